//! Lists in CSV with a header row, such as the reports of DROID and Siegfried and PowerShell's `Export-Csv`.

use percent_encoding::percent_decode_str;

use super::{ChecksumList, listed};
use crate::model::Algorithm;

const PATHS: [&str; 10] = [
    "filepath",
    "fullname",
    "fullpath",
    "relativepath",
    "path",
    "dateipfad",
    "pfad",
    "folder",
    "ordner",
    "verzeichnis",
];
const NAMES: [&str; 5] = ["filename", "dateiname", "file", "datei", "name"];
/// A column of checksums is headed by one of these, by an algorithm, or by both.
const CHECKSUMS: [&str; 9] =
    ["checksumme", "checksum", "prüfsumme", "pruefsumme", "hashwert", "hash", "digest", "summe", "sum"];
const ALGORITHMS: [&str; 3] = ["algorithm", "algorithmus", "verfahren"];

/// The places of the columns.
struct ListColumns {
    /// The offset of the header row, and the number of lines before it.
    start: (usize, u64),
    delimiter: u8,
    path: Option<usize>,
    name: Option<usize>,
    uri: Option<usize>,
    algorithm: Option<usize>,
    /// The columns that hold checksums.
    checksums: Vec<ChecksumColumn>,
    is_droid: bool,
}

pub fn is_from_droid(text: &str) -> bool {
    ListColumns::of(text).is_some_and(|table| table.is_droid)
}

struct ChecksumColumn {
    index: usize,
    /// The algorithm, if the heading names one.
    algorithm: Option<Algorithm>,
}

impl ChecksumColumn {
    /// `None` for a column that holds no checksums.
    fn headed(index: usize, heading: &str) -> Option<Self> {
        let rest = CHECKSUMS.iter().fold(heading.to_owned(), |rest, word| rest.replace(word, ""));
        let algorithm = match rest.as_str() {
            "" if ["", "sum", "summe"].contains(&heading) => return None,
            "" => None,
            "crc" => Some(Algorithm::Crc32),
            name => Some(Algorithm::named(name)?),
        };
        Some(Self { index, algorithm })
    }
}

impl ListColumns {
    /// The header may stand below a title or a `sep=` line.
    fn of(text: &str) -> Option<Self> {
        let mut offset = 0;
        for line in text.split_inclusive(['\n', '\r']).take(10).take_while(|line| !line.starts_with("%%%%")) {
            let start = (offset, text[..offset].matches('\n').count() as u64);
            if let Some(table) = b",;\t".iter().find_map(|delimiter| Self::headed(line, *delimiter, start)) {
                return Some(table);
            }
            offset += line.len();
        }
        None
    }

    fn headed(line: &str, delimiter: u8, start: (usize, u64)) -> Option<Self> {
        let plain = |heading: &str| heading.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let headings: Vec<String> = line.split(char::from(delimiter)).map(plain).collect();
        let find =
            |wanted: &[&str]| wanted.iter().find_map(|wanted| headings.iter().position(|heading| heading == wanted));
        let columns = headings.iter().enumerate();
        let table = Self {
            start,
            delimiter,
            path: find(&PATHS),
            name: find(&NAMES),
            uri: find(&["uri"]),
            algorithm: find(&ALGORITHMS),
            checksums: columns.filter_map(|(index, heading)| ChecksumColumn::headed(index, heading)).collect(),
            is_droid: find(&["puid"]).is_some(),
        };
        (table.path.or(table.name).is_some() && !table.checksums.is_empty()).then_some(table)
    }
}

/// Rows without a checksum are folders. Files inside archives have no path of their own in DROID.
pub fn read(text: &str) -> Option<ChecksumList> {
    let (table, mut list) = (ListColumns::of(text)?, ChecksumList::default());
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
        let from_uri = uri.map(|uri| percent_decode_str(uri).decode_utf8_lossy().into_owned());
        let path = match (table.path.and_then(column), table.name.and_then(column)) {
            (Some(folder), Some(name)) if !folder.ends_with(name) => Some(format!("{folder}/{name}")),
            (Some(path), _) => Some(path.to_owned()),
            (None, name) => from_uri.or(name.map(str::to_owned)),
        };
        for ChecksumColumn { index, algorithm } in &table.checksums {
            let Some(checksum) = column(*index) else { continue };
            let algorithm = algorithm.map(Algorithm::key).or(table.algorithm.and_then(column));
            // In ASCII, PowerShell writes a question mark for each accented letter.
            let entry = path
                .as_ref()
                .filter(|path| !(path.contains('?') && path.contains('\\')))
                .and_then(|path| listed(path, algorithm, checksum));
            let latest = &list.entries[list.entries.len().saturating_sub(table.checksums.len())..];
            if !entry.as_ref().is_some_and(|entry| latest.contains(entry)) {
                list.add(table.start.1 + row.position().map_or(0, csv::Position::line), entry);
            }
        }
    }
    Some(list)
}
