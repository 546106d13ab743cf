//! Reads the checksum lists that come with deliveries, and tells a list that it cannot read from other files.

mod lines;
mod structured;
mod table;

use std::borrow::Cow;

use base64::prelude::{BASE64_STANDARD, Engine};
use encoding_rs::WINDOWS_1252;
use oem_cp::code_table::{DECODING_TABLE_CP850, ENCODING_TABLE_CP850};

use super::encoding::code_page::CodePage;
use crate::model::{Algorithm, Digest, text};

/// How much of a file's start shows whether it is a list.
pub const LOOKED_AT: usize = 4096;
/// The extensions of lists whose checksums have the length of a known kind, but are of another.
const OTHER_ALGORITHMS: [&str; 12] =
    ["b2", "b3", "blake2", "blake2b", "blake3", "md4", "rmd160", "sha3", "tiger", "whirlpool", "xxh", "xxh128"];
/// The extensions of lists, beside the names of algorithms.
const EXTENSIONS: [&str; 6] = ["sfv", "crc", "hash", "sha", "cksum", "mhl"];
const TELLING_WORDS: [&str; 10] =
    ["checksum", "cksum", "prüfsumme", "pruefsumme", "hash", "digest", "fixity", "md5", "sha1", "sha2"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedChecksum {
    /// With `/` between the names. Empty where a checksum stands alone.
    pub path: String,
    pub algorithm: Algorithm,
    pub digest: Digest,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct ChecksumList {
    pub entries: Vec<ListedChecksum>,
    /// The numbers of the lines that are neither an entry nor a comment.
    pub unread_lines: Vec<u64>,
    /// Whether it looks like a list, and none of it could be read.
    pub is_unread: bool,
}

impl ChecksumList {
    fn add(&mut self, line: u64, entries: impl IntoIterator<Item = ListedChecksum>) {
        let before = self.entries.len();
        self.entries.extend(entries);
        self.unread_lines.extend((self.entries.len() == before).then_some(line));
    }
}

/// Whether a file starts like a list, be it of a kind that can be read or not.
pub fn is_list(head: &[u8], name: &str) -> bool {
    let head = &head[..head.len().min(LOOKED_AT)];
    if is_named_as_list(name) {
        return !head.trim_ascii().is_empty();
    }
    if head.contains(&0) && text::marked_encoding(head).is_none() {
        return false;
    }
    // The signs are all in ASCII, so most texts are ruled out without a guess at their code page.
    let is_ascii_compatible = text::marked_encoding(head).is_none() && text::encoding_label(head).is_none();
    let rough = if is_ascii_compatible { String::from_utf8_lossy(head) } else { decoded(head) };
    if structured::is_known(&rough) {
        return true;
    }
    let has_word = ["_HASH", "CertUtil:", "CRC"].iter().any(|word| rough.contains(word));
    if !has_word && !has_checksum(&rough) && !is_from_cksum(&rough) {
        return false;
    }
    let start = decoded(head);
    let list = read(&start, name);
    (list.entries.len() > list.unread_lines.len() && list.entries.iter().any(|entry| !entry.path.is_empty()))
        || looks_like_list(&start, name)
        || table::is_from_droid(&start)
}

/// For the bytes of a whole file, in any encoding.
pub fn read_file(bytes: &[u8], name: &str) -> ChecksumList {
    read(&decoded(bytes), name)
}

fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    if text::encoding_label(bytes).is_some() {
        return text::decode_file(bytes);
    }
    let is_dos = str::from_utf8(bytes).is_err() && CodePage::of(bytes).is_ok_and(|found| found == CodePage::Dos);
    if is_dos {
        oem_cp::decode_string_complete_table(bytes, &DECODING_TABLE_CP850).into()
    } else {
        text::decode_lines(bytes)
    }
}

/// `name` is the list's file name, which tells some kinds apart.
pub fn read(text: &str, name: &str) -> ChecksumList {
    let name = name.to_lowercase();
    let is_of_other_algorithm = OTHER_ALGORITHMS.contains(&extension(&name))
        || ["b2sum", "b3sum", "blake2", "blake3", "sha3-", "sha3_", "sha3sum"].iter().any(|word| name.contains(word));
    let mut list = if is_of_other_algorithm {
        ChecksumList::default()
    } else {
        let other = || lines::read_7zip(text).or_else(|| table::read(text));
        structured::read(text).or_else(other).unwrap_or_else(|| lines::read(text, &name))
    };
    let start = &text[..text.floor_char_boundary(LOOKED_AT)];
    let has_unread_entries = !list.unread_lines.is_empty() && structured::is_known(start);
    list.is_unread =
        list.entries.is_empty() && (is_named_as_list(&name) || has_unread_entries || looks_like_list(start, &name));
    list
}

/// The same bytes in the other of Windows' two code pages. A few names may not show which one a list is in.
pub fn in_other_code_page(name: &str) -> impl Iterator<Item = String> {
    let (windows, _, is_unfit) = WINDOWS_1252.encode(name);
    let as_dos = (!is_unfit).then(|| oem_cp::decode_string_complete_table(&windows, &DECODING_TABLE_CP850));
    let dos = oem_cp::encode_string_checked(name, &ENCODING_TABLE_CP850);
    as_dos.into_iter().chain(dos.map(|bytes| WINDOWS_1252.decode_without_bom_handling(&bytes).0.into_owned()))
}

fn extension(name: &str) -> &str {
    name.rsplit_once('.').map_or("", |(_, extension)| extension)
}

/// Whether a list is named after the one file that it speaks of, as `a.pdf.md5` is. That file must then be there.
pub fn is_sidecar(name: &str, entries: &[ListedChecksum]) -> bool {
    let stem = name.rsplit_once('.').map_or("", |(stem, _)| stem);
    has_file_name(stem)
        && !entries.is_empty()
        && entries.iter().all(|entry| entry.path.is_empty() || entry.path == stem)
}

/// Whether the file's extension is that of a checksum list, or its name that of a workbook of checksums.
pub fn is_named_as_list(name: &str) -> bool {
    let name = name.to_lowercase();
    let extension = extension(&name);
    Algorithm::named(extension.trim_end_matches("sum")).is_some()
        || EXTENSIONS.contains(&extension)
        || OTHER_ALGORITHMS.contains(&extension)
        || (["xlsx", "xls", "ods"].contains(&extension) && has_telling_word(&name))
}

fn has_telling_word(text: &str) -> bool {
    let text = text.to_lowercase().replace('-', "");
    TELLING_WORDS.iter().any(|word| text.contains(word))
}

fn has_checksum(text: &str) -> bool {
    text.as_bytes().split(|byte| !byte.is_ascii_hexdigit()).any(|word| word.len() >= 32 && word.len().is_multiple_of(8))
}

/// Whether a word ends in a dot and an extension that some kind of file has.
fn has_file_name(text: &str) -> bool {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '.');
    words.map(extension).any(|extension| mime_guess::from_ext(extension).first_raw().is_some())
}

/// POSIX `cksum` prints a long decimal number, a size and a name.
fn is_from_cksum(start: &str) -> bool {
    let is_number = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    let is_entry = |line: &str| match line.splitn(3, ' ').collect::<Vec<_>>()[..] {
        [sum, size, name] => (7..=10).contains(&sum.len()) && is_number(sum) && is_number(size) && has_file_name(name),
        _ => false,
    };
    start.lines().take(8).filter(|line| is_entry(line)).count() * 2 > start.lines().take(8).count()
}

/// Checksums beside file names: in most lines, or with a word in the text or its name that says what they are.
fn looks_like_list(start: &str, name: &str) -> bool {
    let lines = || start.lines().filter(|line| !line.trim().is_empty());
    let with_checksum = lines().filter(|line| has_checksum(line)).count();
    let entries = lines().filter(|line| has_checksum(line) && has_file_name(line)).count();
    let is_markup = start.trim_start().starts_with(['<', '{', '[']);
    let is_page = ["html", "htm", "svg", "ipynb"].contains(&extension(&name.to_lowercase()));
    let are_frequent = with_checksum * if with_checksum == 1 { 3 } else { 8 } >= lines().count();
    let is_said_so = has_telling_word(name) || (has_telling_word(start) && (is_markup || are_frequent));
    let has_paths = has_file_name(start) || start.contains(":\\");
    is_from_cksum(start)
        || (with_checksum > 0 && is_said_so && (has_telling_word(name) || (has_paths && !is_page)))
        || (entries * 2 > lines().count() && !is_markup)
}

/// `algorithm` is what the list calls it, if anything. The checksum is in hex or Base64.
fn listed(path: &str, algorithm: Option<&str>, checksum: &str) -> Option<ListedChecksum> {
    let checksum = checksum.trim();
    let named = match algorithm {
        Some(name) => Some(Algorithm::named(&name.to_lowercase().replace("sha2-", "sha"))?),
        None => None,
    };
    let hex = match BASE64_STANDARD.decode(checksum) {
        Ok(bytes) if named.is_some() && hex::decode(checksum).is_err() => Cow::Owned(hex::encode(bytes)),
        _ => Cow::Borrowed(checksum),
    };
    let (algorithm, digest) = match named {
        Some(Algorithm::Crc32) if hex.len() == 8 => (Algorithm::Crc32, Digest(hex::decode(&*hex).ok()?)),
        _ => Digest::parse(&hex).filter(|(by_length, _)| named.is_none_or(|named| named == *by_length))?,
    };
    Some(ListedChecksum { path: path.replace('\\', "/"), algorithm, digest })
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
            let expected = ChecksumList {
                entries: vec![listed("Akten/a, b%.txt", None, MD5).unwrap()],
                ..ChecksumList::default()
            };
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
