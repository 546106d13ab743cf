//! The rules of well-formed XML 1.0 that the parser does not check itself.

use std::sync::LazyLock;

use regex::Regex;

use crate::model::{Flaw, text};

const SPACE: [char; 4] = [' ', '\t', '\n', '\r'];

/// A fault that leaves no doubt about what the document says, so that reading goes on.
#[derive(Clone, Copy, Debug, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Tolerated {
    Declaration,
    Doctype,
    Comment,
    Instruction,
    Character,
    /// Text before or after the root element.
    Outside,
    /// `]]>` in text.
    Brackets,
}

impl From<Tolerated> for Flaw {
    fn from(fault: Tolerated) -> Self {
        Self::XmlFaulty { part: <&str>::from(fault).to_owned() }
    }
}

static DECLARATION: LazyLock<Option<Regex>> = LazyLock::new(|| {
    let setting = |name: &str, value: &str| format!(r#"[ \t\n]+{name}[ \t\n]*=[ \t\n]*("{value}"|'{value}')"#);
    let version = setting("version", r"1\.[0-9]*");
    let encoding = setting("encoding", "[A-Za-z][A-Za-z0-9._-]*");
    let standalone = setting("standalone", "(yes|no)");
    Regex::new(&format!(r"^<\?xml{version}({encoding})?({standalone})?[ \t\n]*\?>$")).ok()
});

/// What an element, attribute list or notation is declared as is not looked into.
static DOCTYPE: LazyLock<Option<Regex>> = LazyLock::new(|| {
    let name = r"[A-Za-z_:\u{c0}-\u{10ffff}][A-Za-z0-9._:\u{b7}-\u{10ffff}-]*";
    let literal = r#"("[^"]*"|'[^']*')"#;
    let external = format!(r"(SYSTEM|PUBLIC\s+{literal})\s+{literal}");
    let value = |quote: char| format!("{quote}([^{quote}&%]|&{name};|&#[0-9]+;|&#x[0-9A-Fa-f]+;)*{quote}");
    let (double, single) = (value('"'), value('\''));
    let entity = format!(r"<!ENTITY\s+(%\s+)?{name}\s+({double}|{single}|{external}(\s+NDATA\s+{name})?)\s*>");
    let other = format!(r#"<!(ELEMENT|ATTLIST|NOTATION)\s+{name}([^<>"']|{literal})*>"#);
    let remark = format!(r"<!--(-?[^-])*-->|<\?{name}(\s([^?]|\?+[^?>])*\?*)?\?>");
    let subset = format!(r"\[(\s|%{name};|{entity}|{other}|{remark})*\]");
    let doctype = format!(r"^<!DOCTYPE\s+{name}(\s+{external})?\s*({subset}\s*)?>$");
    // XML knows only these four kinds of white space.
    Regex::new(&doctype.replace(r"\s", r"[ \t\r\n]")).ok()
});

/// `markup` includes its brackets.
pub fn is_declaration(markup: &str) -> bool {
    DECLARATION.as_ref().is_some_and(|pattern| pattern.is_match(markup))
}

/// `markup` includes its brackets.
pub fn is_doctype(markup: &str) -> bool {
    DOCTYPE.as_ref().is_some_and(|pattern| pattern.is_match(markup))
}

/// `content` is what stands between `<?` and `?>`.
pub fn is_instruction(content: &str) -> bool {
    let target = content.split(SPACE).next().unwrap_or_default();
    is_name(target) && !target.eq_ignore_ascii_case("xml")
}

pub fn is_comment(content: &str) -> bool {
    !content.contains("--") && !content.ends_with('-')
}

/// The comment in a form that may be written into a document again.
pub fn mended_comment(content: &str) -> String {
    let fitting = content.chars().map(|c| if text::fits_xml(c) { c } else { text::stand_in(c) });
    fitting.collect::<String>().replace("--", "- - ") + " "
}

pub fn is_space(content: &str) -> bool {
    content.trim_start_matches(SPACE).is_empty()
}

pub fn is_name(name: &str) -> bool {
    let is_usual = |all: bool, byte: u8| all & (byte.is_ascii_alphabetic() | (byte == b':'));
    let mut characters = name.chars();
    characters.next().is_some_and(may_begin_name)
        && (name.bytes().fold(true, is_usual) || characters.all(|c| may_begin_name(c) || may_continue_name(c)))
}

fn may_begin_name(c: char) -> bool {
    matches!(c,
        'a'..='z' | 'A'..='Z' | ':' | '_' | '\u{c0}'..='\u{d6}' | '\u{d8}'..='\u{f6}' | '\u{f8}'..='\u{2ff}'
        | '\u{370}'..='\u{37d}' | '\u{37f}'..='\u{1fff}' | '\u{200c}'..='\u{200d}' | '\u{2070}'..='\u{218f}'
        | '\u{2c00}'..='\u{2fef}' | '\u{3001}'..='\u{d7ff}' | '\u{f900}'..='\u{fdcf}' | '\u{fdf0}'..='\u{fffd}'
        | '\u{10000}'..='\u{effff}')
}

fn may_continue_name(c: char) -> bool {
    matches!(c, '0'..='9' | '-' | '.' | '\u{b7}' | '\u{300}'..='\u{36f}' | '\u{203f}'..='\u{2040}')
}

/// Whether white space follows each value of a start tag but the last.
pub fn has_spaced_attributes(mut tag: &[u8]) -> bool {
    while let Some(opening) = memchr::memchr2(b'"', b'\'', tag) {
        let Some(length) = memchr::memchr(tag[opening], &tag[opening + 1..]) else { return false };
        tag = &tag[opening + length + 2..];
        if tag.first().is_some_and(|next| !next.is_ascii_whitespace()) {
            return false;
        }
    }
    true
}

/// Whether a byte of UTF-8 can begin a character that XML forbids. It has no branch, so that many are tested at once.
pub const fn may_be_forbidden(byte: u8) -> bool {
    ((byte < b' ') & (byte != b'\t') & (byte != b'\n') & (byte != b'\r')) | (byte == 0xef)
}
