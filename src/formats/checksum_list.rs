//! Reads the checksum lists that come with deliveries: md5sum and its kin, BSD tags, md5deep,
//! hashdeep, bag manifests, and the CSV reports of DROID and Siegfried.

use percent_encoding::percent_decode_str;

use crate::model::{Algorithm, Digest, text};

/// How much of a file's start shows whether it is a list.
const LOOKED_AT: usize = 4096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listed {
    /// With `/` between the names. Empty where a checksum stands alone.
    pub path: String,
    pub algorithm: Algorithm,
    pub digest: Digest,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct ChecksumList {
    pub entries: Vec<Listed>,
    /// The numbers of the lines that are neither an entry nor a comment.
    pub unread_lines: Vec<u64>,
}

/// Whether a file starts like a list: most of its lines are entries, or it is named after the
/// algorithm of one.
pub fn is_list(head: &[u8], name: &str) -> bool {
    let start = text::decode_file(&head[..head.len().min(LOOKED_AT)]);
    let has_checksum = || start.split(|c: char| !c.is_ascii_hexdigit()).any(|word| word.len() >= 32);
    if !has_checksum() && !start.contains("_HASH") {
        return false;
    }
    let list = read(&start, name);

    let has_extension = |entry: &Listed| name.to_lowercase().ends_with(&format!(".{}", entry.algorithm.key()));
    (list.entries.len() > list.unread_lines.len() && list.entries.iter().any(|entry| !entry.path.is_empty()))
        || list.entries.iter().any(has_extension)
        || table(&start).is_some_and(|table| table.is_droid)
}

/// `name` is the list's file name, which tells a bag manifest from md5sum's output.
pub fn read(text: &str, name: &str) -> ChecksumList {
    if let Some(table) = table(text) {
        return read_table(text, &table);
    }
    let mut list = ChecksumList::default();
    let mut hashdeep_columns = None;
    let is_manifest = name.starts_with("manifest-") || name.starts_with("tagmanifest-");
    for (number, line) in (1..).zip(text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'))) {
        if let Some(header) = line.strip_prefix("%%%%") {
            hashdeep_columns = Some(
                header
                    .split(',')
                    .map(|column| column.trim().replace('-', "").parse::<Algorithm>().is_ok())
                    .collect::<Vec<_>>(),
            );
        } else if !line.trim().trim_matches('\u{1a}').is_empty() && !is_remark(line) {
            let entries = match &hashdeep_columns {
                Some(columns) => hashdeep_line(line, columns),
                None => sum_line(line, is_manifest).into_iter().collect(),
            };
            list.unread_lines.extend(entries.is_empty().then_some(number));
            list.entries.extend(entries);
        }
    }
    list
}

/// A comment, or one of the lines that Windows' `certutil` puts around a checksum.
fn is_remark(line: &str) -> bool {
    let is_heading = line.trim_end().ends_with(':') && ["MD5", "SHA"].iter().any(|start| line.starts_with(start));
    line.starts_with(['#', ';']) || line.starts_with("CertUtil:") || is_heading
}

fn listed(path: &str, hex: &str) -> Option<Listed> {
    let (algorithm, digest) = Digest::parse(hex.trim())?;
    Some(Listed { path: path.replace('\\', "/"), algorithm, digest })
}

fn hashdeep_line(line: &str, is_checksum: &[bool]) -> Vec<Listed> {
    let values: Vec<&str> = line.splitn(is_checksum.len(), ',').collect();
    let path = values.get(is_checksum.len() - 1);
    values
        .iter()
        .zip(is_checksum)
        .filter(|(_, is_checksum)| **is_checksum)
        .filter_map(|(hex, _)| listed(path?, hex))
        .collect()
}

fn sum_line(line: &str, is_manifest: bool) -> Option<Listed> {
    let line = line.trim_start();
    // GNU's tools put a backslash before a line whose name has escapes.
    let (line, is_escaped) = line.strip_prefix('\\').map_or((line, false), |line| (line, true));
    let (first, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
    let (hex, path) = match Digest::parse(first) {
        Some(_) => (first, rest),
        None if first.bytes().all(|byte| byte.is_ascii_digit()) => rest.trim_start().split_once([' ', '\t'])?,
        None => {
            let (tagged, hex) = line.rsplit_once('=')?;
            let (tag, path) = tagged.trim_end().strip_suffix(')')?.split_once('(')?;
            let is_known =
                tag.trim().to_lowercase().replace("sha2-", "sha").replace('-', "").parse::<Algorithm>().is_ok();
            return listed(path, hex).filter(|_| is_known);
        }
    };
    if is_manifest {
        let escapes = [("%0A", "\n"), ("%0a", "\n"), ("%0D", "\r"), ("%0d", "\r"), ("%25", "%")];
        return listed(
            &escapes.iter().fold(path.trim_start().to_owned(), |path, (escape, plain)| path.replace(escape, plain)),
            hex,
        );
    }
    let path = path.strip_prefix([' ', '*']).unwrap_or(path);
    if !is_escaped {
        return listed(path, hex);
    }
    let path =
        path.split("\\\\").map(|part| part.replace("\\n", "\n").replace("\\r", "\r")).collect::<Vec<_>>().join("\\");
    listed(&path, hex)
}

/// The layout of a report with a header row.
struct Table {
    /// The offset of the header row, and the number of lines before it.
    start: (usize, u64),
    delimiter: u8,
    path: usize,
    uri: Option<usize>,
    checksums: Vec<usize>,
    is_droid: bool,
}

/// The header may stand below a title or a `sep=` line.
fn table(text: &str) -> Option<Table> {
    const PATHS: [&str; 6] = ["filepath", "filename", "path", "file", "pfad", "datei"];
    const CHECKSUMS: [&str; 3] = ["hash", "checksum", "prüfsumme"];
    let mut offset = 0;
    for (number, line) in (0..10).zip(text.split_inclusive(['\n', '\r'])) {
        for delimiter in [b',', b';', b'\t'].into_iter().filter(|_| !line.starts_with("%%%%")) {
            let names: Vec<String> = line
                .split(char::from(delimiter))
                .map(|name| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), ""))
                .collect();
            let position = |wanted: &str| names.iter().position(|name| name == wanted);
            let is_checksum =
                |name: &str| CHECKSUMS.contains(&name) || name.trim_end_matches("hash").parse::<Algorithm>().is_ok();
            let checksums: Vec<usize> = (0..names.len()).filter(|column| is_checksum(&names[*column])).collect();
            if let Some(path) = PATHS.iter().find_map(|name| position(name)).filter(|_| !checksums.is_empty()) {
                let lines = text[..offset].matches('\n').count().min(number) as u64;
                return Some(Table {
                    start: (offset, lines),
                    delimiter,
                    path,
                    uri: position("uri"),
                    checksums,
                    is_droid: position("puid").is_some(),
                });
            }
        }
        offset += line.len();
    }
    None
}

/// Rows without a checksum are folders. Files inside archives have no path of their own in DROID.
fn read_table(text: &str, table: &Table) -> ChecksumList {
    let mut list = ChecksumList::default();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(table.delimiter)
        .flexible(true)
        .from_reader(&text.as_bytes()[table.start.0..]);
    for row in reader.records().flatten() {
        let column = |index: usize| row.get(index).filter(|value| !value.trim().is_empty());
        let uri = table.uri.and_then(column);
        if uri.is_some_and(|uri| uri.contains("!/")) {
            continue;
        }
        let path = column(table.path).map(Into::into).or_else(|| Some(percent_decode_str(uri?).decode_utf8_lossy()));
        for hex in table.checksums.iter().filter_map(|index| column(*index)) {
            match path.as_ref().and_then(|path| listed(path, hex)) {
                Some(entry) if list.entries.iter().rev().take(table.checksums.len()).any(|known| *known == entry) => {}
                Some(entry) => list.entries.push(entry),
                None => list.unread_lines.push(table.start.1 + row.position().map_or(0, csv::Position::line)),
            }
        }
    }
    list
}

#[cfg(test)]
mod tests {
    use super::*;

    const MD5: &str = "900150983cd24fb0d6963f7d28e17f72";

    #[test]
    fn every_kind_of_list_gives_the_same_entry() {
        for (name, text) in [
            ("a.md5", "MD5  Akten/a, b%.txt\n"),
            ("a.md5", "; made by a Windows tool\r\nUPPER *Akten\\a, b%.txt\r\n\r\n"),
            ("a.md5", "MD5 Akten/a, b%.txt"),
            ("a.txt", "     3  MD5  Akten/a, b%.txt\n"),
            ("a.txt", "BSD (Akten/a, b%.txt) = MD5\n"),
            ("a.txt", "%%%% HASHDEEP-1.0\n%%%% size,md5,tiger,filename\n## $ hashdeep\n3,MD5,00,Akten/a, b%.txt\n"),
            ("manifest-md5.txt", "MD5 \t Akten/a, b%25.txt\n"),
            (
                "a.csv",
                "\"URI\",\"FILE_PATH\",\"MD5_HASH\",\"PUID\"\n\"file:/x/\",\"Akten\",,\n\"file:/x\",\"Akten\\a, b%.txt\",\"MD5\",\"\"\n\"zip:file:/x!/y\",,MD5,\n",
            ),
            ("a.csv", "filename,filesize,md5,id\n\"Akten/a, b%.txt\",3,MD5,fmt/1\n\"Akten/a, b%.txt\",3,MD5,fmt/2\n"),
            ("a.csv", "sep=;\r\nfilename;md5\r\nAkten/a, b%.txt;MD5\r\n;\r\n"),
        ] {
            let text = text
                .replace("MD5_HASH", "md5_HASH")
                .replace("MD5", MD5)
                .replace("UPPER", &MD5.to_uppercase())
                .replace("BSD", "MD5");
            let expected =
                ChecksumList { entries: vec![listed("Akten/a, b%.txt", MD5).unwrap()], unread_lines: Vec::new() };
            assert_eq!(read(&text, name), expected, "{text}");
            assert!(is_list(text.as_bytes(), name), "{text}");
        }
    }

    #[test]
    fn other_text_is_no_list_and_a_broken_line_is_named() {
        for text in ["", "Brief", MD5, &format!("Sehr geehrte Frau Ott,\ndie Prüfsumme:\n{MD5}  a\n")] {
            assert!(!is_list(text.as_bytes(), "a.txt"), "{text}");
        }
        assert_eq!(read(&format!("{MD5}  a\n9001  b\n"), "a.md5").unread_lines, [2]);
    }
}
