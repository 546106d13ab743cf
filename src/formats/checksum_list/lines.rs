//! Lists in plain text: md5sum and its kin, BSD tags, md5deep, hashdeep, bag manifests, SFV, and what certutil,
//! FCIV, PowerShell and 7-Zip print.

use std::iter::Peekable;

use super::{ChecksumList, ListedChecksum, has_file_name, listed};
use crate::model::{Algorithm, Digest};

/// What stands between the algorithm and the path in certutil's heading, in English, German and French.
const CERTUTIL_HEADINGS: [&str; 6] =
    [" hash of file ", " hash of ", "-Hash der Datei ", "-Hash von Datei ", "-Hash von ", " de "];
/// The words in the headings of the tables that FCIV and PowerShell print.
const HEADINGS: [&str; 5] = ["Algorithm", "Hash", "Path", "MD5", "SHA-1"];

/// `name` is the list's file name in lower case.
pub fn read(text: &str, name: &str) -> ChecksumList {
    let (mut list, mut hashdeep_columns) = (ChecksumList::default(), None);
    let is_manifest = name.starts_with("manifest-") || name.starts_with("tagmanifest-");
    let is_sfv = name.ends_with(".sfv");
    let mut lines = (1..).zip(text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'))).peekable();
    while let Some((number, line)) = lines.next() {
        if let Some(header) = line.strip_prefix("%%%%") {
            hashdeep_columns = Some(header.split(',').map(Algorithm::named).collect::<Vec<_>>());
        } else if let Some((algorithm, path)) = certutil_heading(line) {
            let checksum = lines.next().map_or_else(String::new, |(_, line)| line.replace(' ', ""));
            list.add(number, listed(path, Some(algorithm), &checksum));
        } else if let Some(algorithm) = property(line, "Algorithm") {
            let (checksum, path) = (wrapped_property(&mut lines, "Hash"), wrapped_property(&mut lines, "Path"));
            list.add(number, checksum.zip(path).and_then(|(checksum, path)| listed(&path, Some(algorithm), &checksum)));
        } else if is_remark(line) {
        } else if let Some(columns) = &hashdeep_columns {
            list.add(number, hashdeep_line(line, columns));
        } else if is_sfv {
            let parts = line.trim_end().rsplit_once([' ', '\t']);
            list.add(number, parts.and_then(|(path, crc)| listed(path.trim_end(), Some("CRC32"), crc)));
        } else if let Some(both) = two_checksums(line) {
            list.add(number, both);
        } else {
            list.add(number, sum_line(line, is_manifest).or_else(|| other_line(line)));
        }
    }
    list
}

/// The table that `7z h` prints. A folder has no checksum.
pub fn read_7zip(text: &str) -> Option<ChecksumList> {
    let mut lines = (1..).zip(text.lines());
    let algorithm =
        lines.by_ref().take(12).find_map(|(_, line)| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [algorithm, "Size", "Name"] => Some(algorithm),
            _ => None,
        })?;
    let mut list = ChecksumList::default();
    for (number, line) in lines.skip(1).take_while(|(_, line)| !line.starts_with("---")) {
        let Some((hex, rest)) = line.split_once(' ').filter(|(hex, _)| !hex.is_empty()) else { continue };
        list.add(number, rest.trim_start().split_once("  ").and_then(|(_, path)| listed(path, Some(algorithm), hex)));
    }
    Some(list)
}

/// A blank line, a comment, or what a program prints around its checksums.
fn is_remark(line: &str) -> bool {
    let is_heading = |word: &str| HEADINGS.contains(&word) || word.trim_matches(['-', '\u{1a}']).is_empty();
    let is_title = line.trim_end().ends_with(':') && ["MD5", "SHA"].iter().any(|start| line.starts_with(start));
    line.starts_with(['#', ';'])
        || line.starts_with("//")
        || line.starts_with("CertUtil:")
        || is_title
        || line.split_whitespace().all(is_heading)
}

/// The algorithm and the path.
fn certutil_heading(line: &str) -> Option<(&str, &str)> {
    let line = line.trim_end().strip_suffix(':')?.trim_start_matches("Hachage ");
    let mut parts = CERTUTIL_HEADINGS.iter().filter_map(|words| line.split_once(words));
    let (algorithm, path) = parts.find(|(algorithm, _)| algorithm.len() < 8 && !algorithm.contains(' '))?;
    Some((algorithm, path.trim()))
}

/// The value in a line of PowerShell's `Format-List`.
fn property<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    line.strip_prefix(name)?.trim_start().strip_prefix(": ")
}

/// A long value goes on in indented lines.
fn wrapped_property<'a>(lines: &mut Peekable<impl Iterator<Item = (u64, &'a str)>>, name: &str) -> Option<String> {
    let (_, line) = lines.next_if(|(_, line)| property(line, name).is_some())?;
    let mut value = property(line, name)?.to_owned();
    while let Some((_, more)) = lines.next_if(|(_, line)| line.starts_with("  ")) {
        value.push_str(more.trim_start());
    }
    Some(value)
}

fn hashdeep_line(line: &str, columns: &[Option<Algorithm>]) -> Vec<ListedChecksum> {
    let values: Vec<&str> = line.splitn(columns.len(), ',').collect();
    let path = values.get(columns.len() - 1);
    values.iter().zip(columns).filter_map(|(hex, algorithm)| listed(path?, Some((*algorithm)?.key()), hex)).collect()
}

/// FCIV prints both MD5 and SHA-1 before the path.
fn two_checksums(line: &str) -> Option<[ListedChecksum; 2]> {
    let (md5, rest) = line.split_once(' ')?;
    let (sha1, path) = rest.split_once(' ')?;
    Some([listed(path, Some("MD5"), md5)?, listed(path, Some("SHA-1"), sha1)?])
}

fn sum_line(line: &str, is_manifest: bool) -> Option<ListedChecksum> {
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
            return listed(path, Some(tag.trim()), hex);
        }
    };
    if is_manifest {
        let escapes = [("%0A", "\n"), ("%0a", "\n"), ("%0D", "\r"), ("%0d", "\r"), ("%25", "%")];
        let path =
            escapes.iter().fold(path.trim_start().to_owned(), |path, (escape, plain)| path.replace(escape, plain));
        return listed(&path, None, hex);
    }
    let path = path.strip_prefix([' ', '*']).unwrap_or(path);
    if !is_escaped {
        return listed(path, None, hex);
    }
    let parts: Vec<String> = path.split("\\\\").map(|part| part.replace("\\n", "\n").replace("\\r", "\r")).collect();
    listed(&parts.join("\\"), None, hex)
}

/// A row of PowerShell's table, or a file name with its checksum after it.
fn other_line(line: &str) -> Option<ListedChecksum> {
    let line = line.trim();
    let row = || {
        let (algorithm, rest) = line.split_once(' ')?;
        let (hex, path) = rest.trim_start().split_once(' ')?;
        // PowerShell cuts off what is wider than its window.
        let is_whole = !path.ends_with("...") && !path.ends_with('…');
        if is_whole { listed(path.trim_start(), Some(algorithm), hex) } else { None }
    };
    let name_first = || {
        let (path, hex) = line.rsplit_once([' ', '\t', ';', ','])?;
        let path = path.trim_end_matches([' ', '\t', ':', ';', ',', '=']).trim_matches('"');
        let is_only_a_path = has_file_name(path.rsplit([' ', '\t', ';', ',']).next()?) && !path.contains([';', '\t']);
        if is_only_a_path { listed(path, None, hex.trim_matches('"')) } else { None }
    };
    row().or_else(name_first)
}
