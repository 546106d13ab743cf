//! The text of a DOCX or ODT document.

use quick_xml::Reader;
use quick_xml::events::Event;

/// The entries of their ZIP files that hold it.
pub const BODIES: [&str; 2] = ["word/document.xml", "content.xml"];

/// As far as it is well-formed. What was deleted under tracked changes is left out, and a run
/// of empty lines is one.
pub fn text(body: &[u8]) -> String {
    const UNSEEN: [&str; 6] = ["delText", "instrText", "tracked-changes", "automatic-styles", "tabs", "Fallback"];
    let body = crate::model::text::decode_file(body);
    let (mut reader, mut text) = (Reader::from_str(&body), String::new());
    let (mut paragraphs, mut cells) = (0_usize, 0_usize);
    while let Ok(event) = reader.read_event() {
        let name = match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                String::from_utf8_lossy(tag.local_name().as_ref().as_ref()).into_owned()
            }
            Event::End(tag) => String::from_utf8_lossy(tag.local_name().as_ref().as_ref()).into_owned(),
            _ => String::new(),
        };
        match (event, name.as_str()) {
            (Event::Eof, _) => break,
            (Event::Start(tag), name) if UNSEEN.contains(&name) => _ = reader.read_to_end(tag.name()),
            (Event::Start(_), "p" | "h") => paragraphs += 1,
            (Event::Start(_), "tc" | "table-cell") => cells += 1,
            (Event::End(_), "p" | "h") => {
                paragraphs = paragraphs.saturating_sub(1);
                text.push(if cells > 0 { ' ' } else { '\n' });
            }
            (Event::End(_), "tc" | "table-cell") => {
                cells = cells.saturating_sub(1);
                text.push('\t');
            }
            (Event::Empty(_), "p" | "br" | "cr" | "line-break") | (Event::End(_), "tr" | "table-row") => {
                text.push('\n')
            }
            (Event::Empty(_), "tab") => text.push('\t'),
            (Event::Empty(_), "s") => text.push(' '),
            (Event::Text(piece), _) if paragraphs > 0 => {
                text.push_str(&String::from_utf8_lossy(piece.as_ref().as_ref()))
            }
            (Event::GeneralRef(reference), _) if paragraphs > 0 => {
                let written = format!("&{};", String::from_utf8_lossy(reference.as_ref().as_ref()));
                text.push_str(&quick_xml::escape::unescape(&written).unwrap_or_default());
            }
            _ => {}
        }
    }
    let lines: Vec<&str> = text.lines().map(str::trim_end).collect();
    let paragraphs =
        lines.chunk_by(|a, b| a.is_empty() && b.is_empty()).map(|run| run[0]).skip_while(|line| line.is_empty());
    paragraphs.flat_map(|line| [line, "\n"]).collect()
}
