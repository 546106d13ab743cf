//! Prepares what is compiled into the program: the asset folders, a table of PRONOM, licence notices, and
//! the resources for Windows.

#[path = "assets/packaging/notices.rs"]
mod notices;
#[path = "assets/packaging/windows/resources.rs"]
mod resources;

use std::collections::HashMap;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use file_type::FileType;
use file_type::format::{ByteSequence, FileFormat, PositionType, RelationshipType};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("pronom.tsv"), pronom_table())?;
    fs::write(out.join("notices.txt"), crate_notices())?;
    if env::var_os("CARGO_CFG_WINDOWS").is_some() {
        resources::link(&out)?;
    }
    embed("assets/profiles", &out.join("profiles.rs"))?;
    embed("assets/vocabularies", &out.join("vocabularies.rs"))?;
    embed("assets/sample/delivery", &out.join("sample.rs"))
}

/// A build for one's own use goes on without them, and says so. A test fails on such a build.
fn crate_notices() -> String {
    println!("cargo::rerun-if-changed=Cargo.lock");
    notices::of_crates().unwrap_or_else(|error| {
        println!("cargo::warning=The licence notices were not gathered: {}", error.to_string().replace('\n', " "));
        "This build lacks the notices of its crates. Do not pass it on.\n".to_owned()
    })
}

/// Writes an expression of type `&[(&str, &[u8])]`: each file's path below `folder`, and its bytes.
fn embed(folder: &str, target: &Path) -> Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let mut code = String::from("&[\n");
    for path in files_below(Path::new(folder), "")? {
        let asset = format!("/{folder}/{path}");
        writeln!(code, "({path:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {asset:?}))),")?;
    }
    Ok(fs::write(target, code + "]")?)
}

fn files_below(folder: &Path, prefix: &str) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            paths.extend(files_below(&entry.path(), &format!("{path}/"))?);
        } else {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

/// The columns are described in `src/formats/pronom.rs`.
fn pronom_table() -> String {
    /// Above the highest number in either series of PUIDs.
    const NUMBERS: u32 = 3000;
    let puids =
        ["x-fmt", "fmt"].into_iter().flat_map(|series| (1..NUMBERS).map(move |number| format!("{series}/{number}")));
    let formats: Vec<&FileFormat> = puids.filter_map(FileType::from_id).map(FileType::file_format).collect();
    let puid_of: HashMap<usize, &str> = formats.iter().map(|format| (format.id(), format.puid())).collect();
    let line = |format: &&FileFormat| {
        let lower = format
            .related_formats()
            .iter()
            .filter(|other| matches!(other.relationship_type(), RelationshipType::HasPriorityOver));
        let outranks: Vec<&str> = lower.filter_map(|other| puid_of.get(&other.id()).copied()).collect();
        let (extensions, outranks) = (format.extensions().join(" "), outranks.join(" "));
        let media_type = format.media_types().first().copied().unwrap_or_default();
        let facts = [format.puid(), format.name(), format.version(), media_type, &extensions, &outranks];
        let facts = facts.map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
        // In this copy of PRONOM, fmt/2007 carries the signatures of x-fmt/182.
        let signatures = if format.puid() == "fmt/2007" { &[] } else { format.internal_signatures() };
        let signatures = signatures
            .iter()
            .map(|signature| signature.byte_sequences().iter().map(pattern).collect::<Vec<_>>().join(" "));
        facts.into_iter().chain(signatures).collect::<Vec<_>>().join("\t") + "\n"
    };
    formats.iter().map(line).collect()
}

/// PRONOM counts the greatest offset from the least.
fn pattern(sequence: &ByteSequence) -> String {
    // The copy has lost the bit mask of the one pattern that has any, that of fmt/1105.
    let bytes = sequence.regex().to_string().replace("[!]", "[!&01]");
    let least = sequence.offset().unwrap_or(0);
    let gap = format!("{{{least}-{}}}", least + sequence.max_offset().unwrap_or(0));
    match sequence.position_type() {
        PositionType::AbsoluteFromBOF => gap + &bytes,
        PositionType::AbsoluteFromEOF => format!("{bytes}{gap}$"),
        PositionType::Variable => format!("*{bytes}"),
    }
}
