//! Reads an element at one go if there is nothing unusual in it, which is several times quicker than the parser.
//! It judges nothing: at a comment, an entity, a declaration of a namespace or any fault it gives up, and leaves the
//! element to the parser.

use std::rc::Rc;

use super::tag::{Scope, Tag, XmlContent, text_or_indent};
use super::well_formed::may_be_forbidden;

/// Each is compared with all before it.
const MOST_ATTRIBUTES: usize = 32;

pub struct PlainElement {
    pub tag: Box<Tag>,
    /// The length of the white space before it.
    pub indent: usize,
    /// The bytes that it takes, with that white space.
    pub length: usize,
    pub counts: PieceCounts,
}

#[derive(Clone, Copy, Default)]
pub struct PieceCounts {
    pub elements: u64,
    pub attributes: u64,
    pub texts: u64,
}

pub struct PlainReader<'a> {
    text: &'a str,
    offset: usize,
    line: u64,
    scope: &'a Scope,
    /// The prefix of the element before, with its namespace.
    last_prefix: Option<(&'a str, &'a Rc<str>)>,
    /// The content of all open elements, so that each gets a list of the right size at its end.
    content: &'a mut Vec<XmlContent>,
    counts: PieceCounts,
}

/// For each byte, whether it may stand in a name, and whether it needs no attention in a text or a value.
const IN_NAME: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0_u8);
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b':' | b'_' | b'-' | b'.');
        byte += 1;
    }
    table
};
const ORDINARY: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], b' ' as usize);
    while byte < 256 {
        table[byte] = !may_be_forbidden(byte as u8) && !matches!(byte as u8, b'<' | b'&' | b']' | b'"' | b'\'');
        byte += 1;
    }
    table
};

impl<'a> PlainReader<'a> {
    /// `text` begins in `line`, and has only line feeds for line ends. `content` is lent as room to work in.
    pub fn new(text: &'a str, line: u64, scope: &'a Scope, content: &'a mut Vec<XmlContent>) -> Self {
        content.clear();
        Self { text, offset: 0, line, scope, last_prefix: None, content, counts: PieceCounts::default() }
    }

    /// The element with which the text begins, nested no deeper than `levels`. Fails with the offset at which it gave up.
    pub fn read(mut self, levels: usize) -> Result<PlainElement, usize> {
        let indent = self.skip_space();
        let tag = self.element(levels).ok_or(self.offset)?;
        Ok(PlainElement { tag, indent, length: self.offset, counts: self.counts })
    }

    fn rest(&self) -> &'a [u8] {
        self.text.as_bytes().get(self.offset..).unwrap_or_default()
    }

    fn skip(&mut self, table: &[bool; 256]) {
        let rest = self.rest();
        self.offset += rest.iter().position(|byte| !table[usize::from(*byte)]).unwrap_or(rest.len());
    }

    fn eat(&mut self, token: &str) -> Option<()> {
        self.rest().starts_with(token.as_bytes()).then(|| self.offset += token.len())
    }

    /// Gives how much there was.
    fn skip_space(&mut self) -> usize {
        let start = self.offset;
        while let Some(byte @ (b' ' | b'\n' | b'\t')) = self.rest().first() {
            self.line += u64::from(*byte == b'\n');
            self.offset += 1;
        }
        self.offset - start
    }

    fn name(&mut self) -> Option<&'a str> {
        let start = self.offset;
        self.rest().first().filter(|first| first.is_ascii_alphabetic())?;
        self.skip(&IN_NAME);
        self.text.get(start..self.offset)
    }

    fn namespace_of(&mut self, name: &'a str) -> Option<Rc<str>> {
        let prefix = name.bytes().position(|byte| byte == b':').map_or("", |colon| &name[..colon]);
        let known = self.last_prefix.filter(|(last, _)| *last == prefix).map(|(_, namespace)| namespace);
        match known.or_else(|| self.scope.get(prefix)) {
            Some(namespace) => Some(Rc::clone(self.last_prefix.insert((prefix, namespace)).1)),
            None => prefix.is_empty().then(Rc::default),
        }
    }

    fn element(&mut self, levels: usize) -> Option<Box<Tag>> {
        let (line, levels_below) = (self.line, levels.checked_sub(1)?);
        self.eat("<")?;
        let name = self.name()?;
        let (namespace, attributes) = (self.namespace_of(name)?, self.attributes()?);
        let mut tag = Box::new(Tag::new(name.to_owned(), namespace, attributes, Rc::clone(self.scope), line));
        if self.eat(">").is_some() {
            tag.content = self.content(levels_below)?;
            self.eat(name)?;
            self.eat(">")?;
        } else {
            self.eat("/>")?;
        }
        tag.last_line = self.line;
        self.counts.elements += 1;
        Some(tag)
    }

    fn attributes(&mut self) -> Option<Vec<(String, String)>> {
        let mut attributes: Vec<(String, String)> = Vec::new();
        while self.skip_space() > 0 && !matches!(self.rest().first()?, b'>' | b'/') {
            let name = self.name().filter(|name| !name.starts_with("xmlns"))?;
            if attributes.len() == MOST_ATTRIBUTES || attributes.iter().any(|(earlier, _)| earlier == name) {
                return None;
            }
            self.eat("=")?;
            attributes.push((name.to_owned(), self.value()?.to_owned()));
        }
        attributes.shrink_to_fit();
        self.counts.attributes += attributes.len() as u64;
        Some(attributes)
    }

    fn value(&mut self) -> Option<&'a str> {
        let (quote, start) = (*self.rest().first().filter(|quote| matches!(quote, b'"' | b'\''))?, self.offset + 1);
        loop {
            self.offset += 1;
            self.skip(&ORDINARY);
            match *self.rest().first()? {
                byte if byte == quote => break,
                b'"' | b'\'' | b']' => {}
                _ => return None,
            }
        }
        self.offset += 1;
        self.text.get(start..self.offset - 1)
    }

    /// Reads up to the name in the end tag.
    fn content(&mut self, levels: usize) -> Option<Vec<XmlContent>> {
        let first = self.content.len();
        loop {
            let text = self.text_before_tag()?;
            if !text.is_empty() {
                self.counts.texts += 1;
                self.content.push(XmlContent::Text(text_or_indent(text)));
            }
            if self.eat("</").is_some() {
                return Some(self.content.drain(first..).collect());
            }
            let child = self.element(levels)?;
            self.content.push(XmlContent::Tag(child));
        }
    }

    fn text_before_tag(&mut self) -> Option<&'a str> {
        let start = self.offset;
        loop {
            self.skip(&ORDINARY);
            match self.rest() {
                [b'<', ..] => return self.text.get(start..self.offset),
                [b'\n', ..] => self.line += 1,
                [b']', b']', ..] => return None,
                [b'\t' | b'"' | b'\'' | b']', ..] => {}
                _ => return None,
            }
            self.offset += 1;
        }
    }
}
