//! Brings the text of a finding aid into the form that its authors meant.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

use crate::formats::xml::tag::{Tag, XmlContent};

/// The elements that begin a new line where they stand among text.
const BLOCKS: [&str; 4] = ["p", "item", "head", "addressline"];

/// Joins lines that were only wrapped, makes a line of each `lb`, and mends umlauts that were encoded twice.
/// Gives whether there were any of those.
pub fn tidy(tag: &mut Tag) -> bool {
    let (mut has_mended, has_own_text) = (false, tag.has_own_text());
    let mut is_line_start = true;
    for content in &mut tag.content {
        match content {
            XmlContent::Tag(inner) if inner.name() == "lb" => {
                *content = XmlContent::Text("\n".into());
                is_line_start = true;
            }
            XmlContent::Tag(inner) => {
                has_mended |= tidy(inner);
                is_line_start = has_own_text && BLOCKS.contains(&inner.name());
                if is_line_start {
                    inner.content.insert(0, XmlContent::Text("\n".into()));
                    inner.content.push(XmlContent::Text("\n".into()));
                }
            }
            XmlContent::Text(text) => {
                if let Cow::Owned(mended) = mended(text) {
                    *text = mended.into();
                    has_mended = true;
                }
                *text = with_single_spaces(text, is_line_start).into();
                is_line_start &= text.is_empty();
            }
            XmlContent::Comment(_) => {}
        }
    }
    has_mended
}

fn with_single_spaces(text: &str, is_line_start: bool) -> String {
    let (mut single, mut follows_space) = (String::with_capacity(text.len()), is_line_start);
    for c in text.chars() {
        let is_space = c.is_ascii_whitespace();
        single.extend((!(is_space && follows_space)).then_some(if is_space { ' ' } else { c }));
        follows_space = is_space;
    }
    single
}

/// Reads `Ã¤` as `ä`. A text is changed only if all of its letters are the bytes of UTF-8, and one of them begins a
/// Latin letter there.
pub fn mended(text: &str) -> Cow<'_, str> {
    if !text.contains(['Ã', 'Â', 'Å']) && !text.contains("â\u{80}") && !text.contains("â€") {
        return Cow::Borrowed(text);
    }
    let byte = |c: char| {
        u8::try_from(c).ok().or_else(|| match WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])) {
            (bytes, _, false) => bytes.first().copied(),
            _ => None,
        })
    };
    let bytes: Option<Vec<u8>> = text.chars().map(byte).collect();
    bytes.and_then(|bytes| String::from_utf8(bytes).ok()).map_or(Cow::Borrowed(text), Cow::Owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_was_encoded_twice_is_mended() {
        assert_eq!(mended("StraÃ\u{9f}e, StraÃŸe â€“ MÃ¼ller"), "Straße, Straße – Müller");
        for text in ["SÃO PAULO", "Müller in Åland", "Ã¼ und ü", "Â"] {
            assert_eq!(mended(text), text);
        }
    }
}
