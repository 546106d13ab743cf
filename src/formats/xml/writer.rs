//! Streams XML that stays well-formed whatever text it is given.

use std::borrow::Cow;
use std::fmt::Write as _;
use std::io::{self, BufWriter, Read, Seek};
use std::path::Path;

use lz4_flex::frame::{FrameDecoder, FrameEncoder};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use quick_xml::Writer;
use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};
use quick_xml::name::QName;
use tempfile::SpooledTempFile;

use crate::model::text;

pub const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// More than this goes to a scratch file.
const IN_MEMORY: usize = 1024 * 1024;
const DEEPEST: usize = 100;
const ESCAPED_IN_PATHS: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');

pub type Attributes<'a> = [(&'a str, &'a str)];

/// A run of elements, kept until its place in the document comes. The first failure to write is
/// held back for [`Xml::into_reader`], so that the writers above need not pass it along.
pub struct Xml {
    /// Compressed, or the target would need room for a large document twice.
    writer: Writer<BufWriter<FrameEncoder<SpooledTempFile>>>,
    depth: usize,
    is_empty: bool,
    failure: Option<io::Error>,
}

impl Xml {
    /// `depth` is how far the elements will stand inside the document.
    pub fn new(scratch: &Path, depth: usize) -> Self {
        let spool = BufWriter::new(FrameEncoder::new(tempfile::spooled_tempfile_in(IN_MEMORY, scratch)));
        Self { writer: Writer::new(spool), depth, is_empty: true, failure: None }
    }

    /// A whole document, to be ended with [`Xml::close`].
    pub fn document(scratch: &Path, root: &str, attributes: &Attributes<'_>) -> Self {
        let mut xml = Self::new(scratch, 0);
        xml.declaration();
        xml.start(root, attributes);
        xml
    }

    pub fn close(mut self, root: &str) -> io::Result<impl Read + use<>> {
        self.end(root);
        self.into_reader()
    }

    pub fn is_empty(&self) -> bool {
        self.is_empty
    }

    pub fn declaration(&mut self) {
        self.line([Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None))]);
    }

    /// An attribute with an empty value is left out, here and in the other methods.
    pub fn start(&mut self, name: &str, attributes: &Attributes<'_>) {
        self.line([Event::Start(tag(name, attributes))]);
        self.depth += 1;
    }

    pub fn end(&mut self, name: &str) {
        self.depth = self.depth.saturating_sub(1);
        self.line([Event::End(BytesEnd::new(name))]);
    }

    pub fn within(&mut self, name: &str, attributes: &Attributes<'_>, content: impl FnOnce(&mut Self)) {
        self.start(name, attributes);
        content(self);
        self.end(name);
    }

    pub fn leaf(&mut self, name: &str, attributes: &Attributes<'_>, text: &str) {
        let tag = tag(name, attributes);
        if text.is_empty() {
            self.line([Event::Empty(tag)]);
        } else {
            let text = BytesText::from_escaped(escape(text, false));
            self.line([Event::Start(tag), Event::Text(text), Event::End(BytesEnd::new(name))]);
        }
    }

    /// As [`Xml::leaf`], with an empty element of the name `line_break` between the lines of the text.
    pub fn leaf_of_lines(&mut self, name: &str, attributes: &Attributes<'_>, text: &str, line_break: &str) {
        let lines: Vec<Cow<'_, str>> = text.lines().map(|line| escape(line, false)).collect();
        let text = BytesText::from_escaped(lines.join(&format!("<{line_break}/>")));
        self.line([Event::Start(tag(name, attributes)), Event::Text(text), Event::End(BytesEnd::new(name))]);
    }

    /// Adds the elements that were written apart.
    pub fn append(&mut self, other: Self) {
        self.is_empty &= other.is_empty;
        if self.failure.is_none() {
            self.failure = other.into_reader().and_then(|mut run| io::copy(&mut run, self.writer.get_mut())).err();
        }
    }

    /// Writes what [`fragment`] has accepted.
    pub fn markup(&mut self, fragment: &str) {
        self.line([Event::Text(BytesText::from_escaped(fragment))]);
    }

    pub fn into_reader(self) -> io::Result<impl Read + use<>> {
        if let Some(failure) = self.failure {
            return Err(failure);
        }
        let mut spool = self.writer.into_inner().into_inner().map_err(io::IntoInnerError::into_error)?.finish()?;
        spool.rewind()?;
        Ok(FrameDecoder::new(spool))
    }

    fn line<const N: usize>(&mut self, events: [Event<'_>; N]) {
        const SPACES: &str = "                                                                ";
        let layout = |text| Event::Text(BytesText::from_escaped(text));
        let indent = &SPACES[..(2 * self.depth).min(SPACES.len())];
        self.is_empty = false;
        if self.failure.is_none() {
            let mut line = [layout(indent)].into_iter().chain(events).chain([layout("\n")]);
            self.failure = line.try_for_each(|event| self.writer.write_event(event)).err();
        }
    }
}

fn tag<'a>(name: &'a str, attributes: &Attributes<'_>) -> BytesStart<'a> {
    let filled = attributes.iter().filter(|(_, value)| !value.is_empty());
    BytesStart::new(name)
        .with_attributes(filled.map(|(key, value)| Attribute { key: QName(key), value: escape(value, true) }))
}

/// Escapes what a parser would take as markup or would normalise. A character that XML 1.0 cannot
/// hold at all becomes its visible stand-in.
pub fn escape(text: &str, in_attribute: bool) -> Cow<'_, str> {
    let is_special = |c: char| match c {
        '<' | '>' | '&' => true,
        '"' | '\t' | '\n' => in_attribute,
        _ => c.is_control() || !text::fits_xml(c),
    };
    let is_plain = |byte: u8| (b' '..=b'~').contains(&byte) && !matches!(byte, b'<' | b'>' | b'&' | b'"');
    if text.bytes().all(is_plain) || !text.contains(is_special) {
        return Cow::Borrowed(text);
    }
    let mut escaped = String::with_capacity(text.len() + 16);
    for c in text.chars() {
        match c {
            _ if !is_special(c) => escaped.push(c),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '"' => escaped.push_str("&quot;"),
            _ if text::fits_xml(c) => _ = write!(escaped, "&#{};", u32::from(c)),
            _ => escaped.push(text::stand_in(c)),
        }
    }
    Cow::Owned(escaped)
}

/// Percent-encodes each name of a path and keeps the slashes.
pub fn href(path: &[u8]) -> String {
    percent_encode(path, ESCAPED_IN_PATHS).to_string()
}

/// Parses a whole document that came from outside, or says what is wrong with it.
pub fn parse(text: &str) -> Result<roxmltree::Document<'_>, String> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0);
    // The strict parser below is recursive, so the depth is bounded first.
    loop {
        match reader.read_event() {
            Ok(Event::Start(_)) if depth == DEEPEST => return Err(format!("more than {DEEPEST} levels")),
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(Event::Eof) => break,
            Ok(_) => {}
            Err(error) => {
                let line =
                    1 + text.bytes().take(reader.error_position() as usize).filter(|byte| *byte == b'\n').count();
                return Err(format!("{error} at line {line}"));
            }
        }
    }
    roxmltree::Document::parse(text).map_err(|error| error.to_string())
}

/// As [`fragment`], for XML with no ID, and with no part that is in a well-known standard.
pub fn inert_fragment(text: &str) -> Option<&str> {
    let is_known = |name: &str| {
        ["loc.gov", "info:lc", "w3.org", "purl.org", "urn:isbn", "urn:x-konvolut"]
            .iter()
            .any(|part| name.contains(part))
    };
    let is_inert = |node: roxmltree::Node<'_, '_>| {
        let namespaces = node.attributes().filter_map(|attribute| attribute.namespace());
        !namespaces.chain(node.tag_name().namespace()).any(is_known) && !node.has_attribute("ID")
    };
    parse(text).ok()?.descendants().all(is_inert).then(|| fragment(text).ok())?.filter(|fragment| *fragment == text)
}

/// The elements of XML that a user supplied, fit to stand inside another document, or why not.
pub fn fragment(text: &str) -> Result<&str, String> {
    let text = text.trim_start_matches('\u{feff}').trim();
    match parse(text) {
        Ok(document) => Ok(&text[document.root_element().range()]),
        Err(_) if is_run_of_elements(text) => Ok(text),
        Err(fault) => Err(fault),
    }
}

/// Whether it is several elements side by side, with no text between them.
fn is_run_of_elements(text: &str) -> bool {
    let wrapped = format!("<run>{text}</run>");
    parse(&wrapped).is_ok_and(|document| {
        let parts = || document.root_element().children();
        let is_blank = |part: roxmltree::Node<'_, '_>| part.text().is_none_or(|text| text.trim().is_empty());
        parts().filter(roxmltree::Node::is_element).count() > 1 && parts().all(|part| !part.is_text() || is_blank(part))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fragment_loses_its_declaration() {
        assert_eq!(fragment("\u{feff}<?xml version='1.0'?>\n<a xmlns='u'><b/></a>\n"), Ok("<a xmlns='u'><b/></a>"));
    }

    #[test]
    fn a_fragment_may_be_several_elements_side_by_side() {
        assert_eq!(fragment("<a/> <b/>"), Ok("<a/> <b/>"));
    }

    #[test]
    fn a_fragment_that_would_break_the_document_is_refused() {
        let deep = "<a>".repeat(50_000) + &"</a>".repeat(50_000);
        for text in [
            "text",
            "<a>",
            "<a/>text<b/>",
            "</a><a>",
            "<p:a/>",
            "<a>&x;</a>",
            "<a>\u{1}</a>",
            "<!DOCTYPE a [<!ENTITY x 'y'>]><a>&x;</a>",
            &deep,
        ] {
            assert!(fragment(text).is_err(), "{text:.40}");
        }
    }
}
