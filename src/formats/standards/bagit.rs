//! The tag files of a bag, by BagIt 1.0 (RFC 8493).

use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::Path;

use tempfile::SpooledTempFile;

use super::mets::PackageHeader;
use crate::model::{Algorithm, Digest, PackagePath, SOFTWARE, Totals, text};

pub const DECLARATION: &str = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n";
const IN_MEMORY: usize = 1024 * 1024;

pub struct Manifest {
    algorithm: Algorithm,
    lines: BufWriter<SpooledTempFile>,
}

impl Manifest {
    pub fn new(algorithm: Algorithm, scratch: &Path) -> Self {
        Self { algorithm, lines: BufWriter::new(tempfile::spooled_tempfile_in(IN_MEMORY, scratch)) }
    }

    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// Of the three characters that BagIt escapes, a package path can hold only `%`.
    pub fn add(&mut self, digest: &Digest, path: &PackagePath) -> io::Result<()> {
        writeln!(self.lines, "{digest}  {}", path.as_str().replace('%', "%25"))
    }

    pub fn into_reader(self) -> io::Result<impl Read> {
        let mut lines = self.lines.into_inner()?;
        lines.rewind()?;
        Ok(lines)
    }
}

pub fn manifest_path(algorithm: Algorithm, of_tags: bool) -> PackagePath {
    PackagePath::made(format!("{}manifest-{}.txt", if of_tags { "tag" } else { "" }, algorithm.key()))
}

pub fn info(header: &PackageHeader, identifier: &str, description: &str, payload: Totals) -> String {
    let entries = [
        ("Source-Organization", header.archive.clone().unwrap_or_default()),
        ("External-Identifier", identifier.to_owned()),
        ("External-Description", description.to_owned()),
        ("Bagging-Date", header.created.date_naive().to_string()),
        ("Bag-Software-Agent", SOFTWARE.to_owned()),
        ("Payload-Oxum", format!("{}.{}", payload.bytes, payload.files)),
    ];
    let line = |(label, value): &(&str, String)| format!("{label}: {}\n", text::one_line(value).trim());
    entries.iter().filter(|(_, value)| !value.trim().is_empty()).map(line).collect()
}
