//! Windows' ways with names and paths. They are plain functions of text, so they are tested on every system.

use std::borrow::Cow;

use super::text;

/// A byte that Windows forbids in a name is written as this private-use character plus the byte. WSL and macOS do the
/// same from U+F000 on, and their names must stay as they are.
const ESCAPES: u32 = 0xEE00;
const FORBIDDEN: &[u8] = b"<>:\"|?*\\";
/// After it, Windows takes a path letter by letter, and at any length.
const VERBATIM: &str = r"\\?\";
const VERBATIM_SHARE: &str = r"\\?\UNC\";

/// Whether Windows would take the name for a device, or cut off its end. Such a file can exist all the same.
pub fn is_misread(name: &[u8]) -> bool {
    text::is_device_name(name) || (matches!(name.last(), Some(b'.' | b' ')) && name != b"." && name != b"..")
}

pub fn is_possible(name: &[u8]) -> bool {
    str::from_utf8(name).is_ok() && !name.iter().any(|byte| *byte < b' ' || FORBIDDEN.contains(byte))
}

/// A name that Windows can hold, and from which [`unescaped`] gives this one back.
pub fn escaped(name: &[u8]) -> String {
    let escape = |byte: u8| char::from_u32(ESCAPES + u32::from(byte)).unwrap_or(char::REPLACEMENT_CHARACTER);
    let mut letters = Vec::new();
    for chunk in name.utf8_chunks() {
        let is_forbidden = |byte: &u8| *byte < b' ' || FORBIDDEN.contains(byte);
        letters.extend(
            chunk.valid().chars().map(|letter| u8::try_from(letter).ok().filter(is_forbidden).map_or(letter, escape)),
        );
        letters.extend(chunk.invalid().iter().copied().map(escape));
    }
    if text::is_device_name(name)
        && let Some((letter, byte)) = letters.first_mut().zip(name.first())
    {
        *letter = escape(*byte);
    }
    if let Some((letter, byte @ (b'.' | b' '))) = letters.last_mut().zip(name.last()) {
        *letter = escape(*byte);
    }
    letters.into_iter().collect()
}

/// Any name that [`escaped`] does not give stays as it is.
pub fn unescaped(name: &str) -> Cow<'_, [u8]> {
    let byte_of = |letter: char| u8::try_from(u32::from(letter).checked_sub(ESCAPES)?).ok();
    if name.chars().all(|letter| byte_of(letter).is_none()) {
        return name.as_bytes().into();
    }
    let bytes_of = |letter: char| byte_of(letter).map_or_else(|| letter.to_string().into_bytes(), |byte| vec![byte]);
    let bytes: Vec<u8> = name.chars().flat_map(bytes_of).collect();
    let is_a_name = bytes != b"." && bytes != b"..";
    if is_a_name && escaped(&bytes) == name { bytes.into() } else { name.as_bytes().into() }
}

/// The path as people know it, which is also the only form that dialogs and many programs take.
pub fn plain(path: &str) -> Cow<'_, str> {
    let has_drive = |rest: &&str| matches!(rest.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic());
    match path.strip_prefix(VERBATIM_SHARE) {
        Some(share) => format!(r"\\{share}").into(),
        None => path.strip_prefix(VERBATIM).filter(has_drive).unwrap_or(path).into(),
    }
}

/// The opposite, for an absolute path.
pub fn verbatim(path: &str) -> Cow<'_, str> {
    let path_with_backslashes = || path.replace('/', r"\");
    match path.as_bytes() {
        [b'\\', b'\\', b'?' | b'.', b'\\', ..] => path.into(),
        [b'\\', b'\\', ..] => format!("{VERBATIM_SHARE}{}", &path_with_backslashes()[2..]).into(),
        [_, b':', b'\\' | b'/', ..] => format!("{VERBATIM}{}", path_with_backslashes()).into(),
        _ => path.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_becomes_one_that_windows_holds_and_comes_back() {
        for name in [
            &b"CON"[..],
            b"nul.txt",
            b"Was?.txt",
            b"12:30.txt",
            b"Ende.",
            b"aux ",
            b"a\\b\t",
            b"Gr\xfcn",
            "Grün".as_bytes(),
        ] {
            let on_disk = escaped(name);
            assert!(is_possible(on_disk.as_bytes()) && !is_misread(on_disk.as_bytes()), "{on_disk}");
            assert_eq!(unescaped(&on_disk), name);
        }
        for foreign in ["a\u{f022}b", "\u{ee41}", "\u{ee2f}", ".\u{ee2e}"] {
            assert_eq!(unescaped(foreign), foreign.as_bytes());
        }
    }

    #[test]
    fn a_path_is_shown_without_its_prefix_unless_it_has_no_other_form() {
        for (usual, exact) in [(r"C:\Akten\a", r"\\?\C:\Akten\a"), (r"\\server\archiv\a", r"\\?\UNC\server\archiv\a")] {
            assert_eq!([plain(exact), plain(usual), verbatim(usual), verbatim(exact)], [usual, usual, exact, exact]);
        }
        for unknown in [r"\\?\Volume{1}\a", "akten/a"] {
            assert_eq!([plain(unknown), verbatim(unknown)], [unknown; 2]);
        }
    }
}
