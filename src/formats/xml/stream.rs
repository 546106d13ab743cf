//! Reads a document element by element. A fault that leaves the rest in doubt ends the reading, and all
//! before it holds.

use std::borrow::Cow;
use std::collections::{BTreeMap, VecDeque};
use std::io::{BufRead, Read, Take};
use std::rc::Rc;

use quick_xml::Reader;
use quick_xml::errors::Error as XmlError;
use quick_xml::events::{BytesStart, Event};

use super::entities::Entities;
use super::plain::{PlainElement, PlainReader};
use super::tag::{Scope, Tag, XmlContent, is_blank, text_or_indent};
use super::well_formed::{self, Tolerated};
use crate::formats::encoding::decode::Decoded;
use crate::model::{Flaw, text};

const DEEPEST: usize = 256;
/// The most bytes of XML that are held in memory as one element.
const LARGEST: u64 = 256_000_000;
/// Small elements take far more memory than they take in the file. Those that are held at once may need this
/// much, and [`MEMORY_PER_BYTE`] more for each of their bytes.
const MEMORY_ALLOWED: u64 = 200_000_000;
const MEMORY_PER_BYTE: u64 = 14;
/// What they need beside their text, in bytes.
const ELEMENT_MEMORY: u64 = 260;
const ATTRIBUTE_MEMORY: u64 = 110;
const TEXT_MEMORY: u64 = 70;
const MOST_TOLERATED: usize = 20;
const MOST_NAMESPACES: usize = 1000;

/// What decides which schemas a document needs.
#[derive(Clone, Debug, Default)]
pub struct Usage {
    pub root_namespace: String,
    /// The namespaces of its elements, each with the version that its first element states.
    pub namespaces: BTreeMap<String, String>,
    /// The schema location that the document gives for each namespace.
    pub locations: BTreeMap<String, String>,
}

enum XmlPiece {
    Start(Tag),
    Content(XmlContent),
    End,
}

/// How far the reading has come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum DocumentPosition {
    Start,
    BeforeDoctype,
    AfterDoctype,
    InOrAfterRoot,
}

fn malformed(detail: impl ToString) -> Flaw {
    Flaw::NotWellFormed { detail: detail.to_string() }
}

/// A text that follows another becomes part of it.
fn append(content: &mut Vec<XmlContent>, more: XmlContent) {
    match (content.last_mut(), more) {
        (Some(XmlContent::Text(text)), XmlContent::Text(more)) => text.to_mut().push_str(&more),
        (_, more) => content.push(more),
    }
}

fn drop_indent(content: &mut Vec<XmlContent>) {
    content.pop_if(|last| matches!(last, XmlContent::Text(text) if is_blank(text)));
}

pub struct Tags<'a> {
    reader: Reader<Take<Decoded<Box<dyn Read + 'a>>>>,
    buffer: Vec<u8>,
    line: u64,
    /// One scope for each open element.
    scopes: Vec<Scope>,
    entities: Entities,
    /// What an entity that holds elements has been read as.
    waiting: VecDeque<XmlPiece>,
    fault: Option<(u64, Flaw)>,
    /// The bytes that the element being filled has taken.
    held: u64,
    /// The memory that is left for the element being filled, and that which each such element starts with.
    memory_left: u64,
    memory_beside_kept: u64,
    tolerated: Vec<(u64, Flaw)>,
    place: DocumentPosition,
    /// The namespace of the element before, which `usage` has already.
    last_namespace: Option<Rc<str>>,
    /// Whether the parser has just given a whole tag, and so has taken nothing of what follows.
    is_after_tag: bool,
    /// How many more bytes are left to the parser, since something unusual stands at their end.
    unusual_ahead: usize,
    plain_content: Vec<XmlContent>,
    pub usage: Usage,
}

impl<'a> Tags<'a> {
    pub fn new(content: impl Read + 'a) -> Self {
        let text = Decoded::new(Box::new(content) as Box<dyn Read>).with_line_feeds();
        let mut reader = Reader::from_reader(text.take(0));
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            buffer: Vec::new(),
            line: 1,
            scopes: Vec::new(),
            entities: Entities::default(),
            waiting: VecDeque::new(),
            fault: None,
            held: 0,
            memory_left: MEMORY_ALLOWED,
            memory_beside_kept: MEMORY_ALLOWED,
            tolerated: Vec::new(),
            place: DocumentPosition::Start,
            last_namespace: None,
            is_after_tag: false,
            unusual_ahead: 0,
            plain_content: Vec::new(),
            usage: Usage::default(),
        }
    }

    /// For a reader that keeps the element which it has just filled, so that it still counts against the limit.
    pub fn count_as_kept(&mut self) {
        self.memory_beside_kept = self.memory_left;
    }

    /// Runs `read`, after which the elements that it has kept no longer count against the limit.
    pub fn keeping_meanwhile<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.memory_beside_kept;
        let outcome = read(self);
        self.memory_beside_kept = before;
        outcome
    }

    /// The local name of the root, with the start of the document. No fault further on hides it.
    pub fn root_name(content: impl Read) -> Option<(String, String)> {
        let head =
            std::io::read_to_string(Decoded::new(content)).ok().filter(|head| head.trim_start().starts_with('<'))?;
        let mut reader = Reader::from_str(&head);
        loop {
            match reader.read_event().ok()? {
                Event::Start(tag) | Event::Empty(tag) => return Some((tag.local_name().as_ref().to_owned(), head)),
                Event::Eof => return None,
                _ => {}
            }
        }
    }

    /// As [`Tags::next_child`], and adds the comments and the text before that element to `parent`.
    pub fn next_child_of(&mut self, parent: &mut Tag) -> Option<Tag> {
        loop {
            self.memory_left = self.memory_beside_kept;
            match self.piece() {
                XmlPiece::Start(tag) => return Some(tag),
                XmlPiece::Content(XmlContent::Text(text)) if is_blank(&text) => {}
                XmlPiece::Content(content) => parent.content.push(content),
                XmlPiece::End => return None,
            }
        }
    }

    /// The next element inside the open one, still empty. It is the open one from now on, until it has
    /// been filled or has given all its children.
    pub fn next_child(&mut self) -> Option<Tag> {
        loop {
            self.memory_left = self.memory_beside_kept;
            match self.piece() {
                XmlPiece::Start(tag) => return Some(tag),
                XmlPiece::Content(_) => {}
                XmlPiece::End => return None,
            }
        }
    }

    /// Reads to the end of the root element, and keeps nothing.
    pub fn skip_root(&mut self) {
        while self.next_child().is_some() || !(self.scopes.is_empty() || self.has_failed()) {}
    }

    pub fn filled(&mut self, tag: Tag) -> Tag {
        self.filled_with(tag, &mut |_| true)
    }

    /// `keep` sees each element below as it ends.
    pub fn filled_with(&mut self, mut tag: Tag, keep: &mut dyn FnMut(&Tag) -> bool) -> Tag {
        self.held = 0;
        self.fill(&mut tag, keep);
        // Working through what was read up to a limit would make the refusal slow.
        if matches!(self.fault, Some((_, Flaw::XmlTooDense | Flaw::XmlTooLarge { .. }))) {
            tag.content.clear();
        }
        tag
    }

    fn fill(&mut self, tag: &mut Tag, keep: &mut dyn FnMut(&Tag) -> bool) {
        loop {
            let held = self.held;
            let child = match self.plain_element(tag) {
                Some(mut child) => {
                    self.sift(&mut child, keep);
                    Some(child)
                }
                None => match self.piece() {
                    XmlPiece::Start(mut child) => {
                        self.fill(&mut child, keep);
                        Some(Box::new(child))
                    }
                    XmlPiece::Content(content) => {
                        append(&mut tag.content, content);
                        None
                    }
                    XmlPiece::End => {
                        tag.content.shrink_to_fit();
                        return tag.last_line = self.line;
                    }
                },
            };
            match child {
                Some(child) if keep(&child) => tag.content.push(XmlContent::Tag(child)),
                Some(_) => {
                    drop_indent(&mut tag.content);
                    self.held = held;
                }
                None => {}
            }
            if self.held > LARGEST {
                self.fault.get_or_insert((self.line, Flaw::XmlTooLarge { limit: LARGEST / 1_000_000 }));
            }
        }
    }

    /// The next element inside `parent`, whole, if it is plain. The white space before it is added to `parent`.
    fn plain_element(&mut self, parent: &mut Tag) -> Option<Box<Tag>> {
        if !self.is_after_tag || self.unusual_ahead > 0 || self.has_failed() || !self.waiting.is_empty() {
            return None;
        }
        let source = self.reader.get_mut().get_mut();
        let (text, levels) = (source.ready_text(), DEEPEST - self.scopes.len());
        let read = PlainReader::new(text, self.line, self.scopes.last()?, &mut self.plain_content).read(levels);
        let PlainElement { tag, indent, length, counts } =
            read.inspect_err(|offset| self.unusual_ahead = *offset).ok()?;
        if indent > 0 {
            append(&mut parent.content, XmlContent::Text(text_or_indent(&text[..indent])));
        }
        source.consume(length);
        self.line = tag.last_line;
        self.held += length as u64 + 8 * (2 * counts.elements + counts.texts);
        self.memory_left += length as u64 * MEMORY_PER_BYTE;
        let texts = counts.texts + u64::from(indent > 0);
        let memory = counts.elements * ELEMENT_MEMORY + counts.attributes * ATTRIBUTE_MEMORY + texts * TEXT_MEMORY;
        self.fault = self.reserve(memory).err().map(|flaw| (tag.line, flaw));
        Some(tag)
    }

    /// Treats a plain element as if it had been read piece by piece.
    fn sift(&mut self, tag: &mut Tag, keep: &mut dyn FnMut(&Tag) -> bool) {
        self.note_usage(tag);
        let mut unwanted = Vec::new();
        for (index, content) in tag.content.iter_mut().enumerate() {
            if let XmlContent::Tag(child) = content {
                self.sift(child, keep);
                unwanted.extend((!keep(child)).then_some(index));
            }
        }
        if !unwanted.is_empty() {
            for (index, content) in std::mem::take(&mut tag.content).into_iter().enumerate() {
                if unwanted.binary_search(&index).is_ok() {
                    drop_indent(&mut tag.content)
                } else {
                    append(&mut tag.content, content)
                }
            }
        }
    }

    pub fn has_failed(&self) -> bool {
        self.fault.is_some()
    }

    /// Call it after the root has ended. Gives the line of a fault.
    pub fn finish(&mut self) -> Result<Usage, (u64, Flaw)> {
        if self.next_child().is_some() {
            return Err((self.line, malformed("a second root element")));
        }
        let is_empty = self.usage.namespaces.is_empty();
        match self.fault.clone().or(is_empty.then_some((self.line, Flaw::XmlCutOff))) {
            Some(fault) => Err(fault),
            None => Ok(std::mem::take(&mut self.usage)),
        }
    }

    /// The first faults that did not end the reading, with their lines.
    pub fn tolerated_faults(&self) -> Vec<(u64, Flaw)> {
        self.reader.get_ref().get_ref().xml_encoding_fault().into_iter().chain(self.tolerated.iter().cloned()).collect()
    }

    fn require(&mut self, is_met: bool, fault: Tolerated) {
        if !is_met && self.tolerated.len() < MOST_TOLERATED {
            self.tolerated.push((self.line, fault.into()));
            self.tolerated.dedup();
        }
    }

    fn reserve(&mut self, memory: u64) -> Result<(), Flaw> {
        self.memory_left = self.memory_left.checked_sub(memory).ok_or(Flaw::XmlTooDense)?;
        Ok(())
    }

    fn piece(&mut self) -> XmlPiece {
        if self.has_failed() {
            return XmlPiece::End;
        }
        if let Some(piece) = self.waiting.pop_front() {
            return piece;
        }
        let (mut buffer, line) = (std::mem::take(&mut self.buffer), self.line);
        buffer.clear();
        self.reader.get_mut().set_limit(LARGEST);
        let event = self.reader.read_event_into(&mut buffer);
        let is_doctype = matches!(event, Ok(Event::DocType(_)));
        let is_tag = matches!(event, Ok(Event::Start(_) | Event::End(_)));
        let mut piece = match event {
            _ if self.reader.get_ref().limit() == 0 => Err(Flaw::XmlTooLarge { limit: LARGEST / 1_000_000 }),
            Ok(event) => self.understood(event, 0),
            Err(XmlError::Syntax(error)) if error.to_string().contains("end of input") => Err(Flaw::XmlCutOff),
            Err(error) => Err(malformed(error)),
        };
        // The end of an empty element is still to come.
        self.is_after_tag = is_tag && !buffer.ends_with(b"/>");
        self.unusual_ahead = self.unusual_ahead.saturating_sub(buffer.len());
        if is_doctype {
            self.require(well_formed::is_doctype(&String::from_utf8_lossy(&buffer)), Tolerated::Doctype);
        }
        let (line_ends, is_suspect) = buffer.iter().fold((0_u32, false), |(line_ends, is_suspect), byte| {
            (line_ends + u32::from(*byte == b'\n'), is_suspect | well_formed::may_be_forbidden(*byte))
        });
        if is_suspect && !String::from_utf8_lossy(&buffer).chars().all(text::fits_xml) {
            // That is what a zeroed part of a file looks like.
            if buffer.contains(&0) {
                piece = Err(Flaw::XmlZeroed);
                self.tolerated.retain(|(own_line, _)| *own_line != line);
            } else {
                self.require(false, Tolerated::Character);
            }
        }
        self.place = self.place.max(DocumentPosition::BeforeDoctype);
        self.memory_left += buffer.len() as u64 * MEMORY_PER_BYTE;
        self.line += u64::from(line_ends);
        self.held += buffer.len() as u64 + 8;
        self.buffer = buffer;
        piece.unwrap_or_else(|flaw| {
            self.fault = Some((line, flaw));
            XmlPiece::End
        })
    }

    /// `depth` is the number of entities around the event.
    fn understood(&mut self, event: Event<'_>, depth: usize) -> Result<XmlPiece, Flaw> {
        let mut text = Cow::Borrowed("");
        match event {
            Event::Start(start) => return self.started(&start).map(XmlPiece::Start),
            Event::Eof if !self.scopes.is_empty() => return Err(Flaw::XmlCutOff),
            Event::End(_) | Event::Eof => {
                self.scopes.pop();
                return Ok(XmlPiece::End);
            }
            Event::Comment(comment) => {
                let content = comment.xml10_content();
                let is_sound = well_formed::is_comment(&content);
                self.require(is_sound, Tolerated::Comment);
                self.reserve(TEXT_MEMORY)?;
                let is_writable = is_sound && content.chars().all(text::fits_xml);
                let content = if is_writable { content.into_owned() } else { well_formed::mended_comment(&content) };
                return Ok(XmlPiece::Content(XmlContent::Comment(content)));
            }
            Event::Text(content) => {
                text = text_or_indent(&content.xml10_content());
                self.require(!self.scopes.is_empty() || well_formed::is_space(&text), Tolerated::Outside);
                self.require(!(text.as_bytes().contains(&b']') && text.contains("]]>")), Tolerated::Brackets);
                self.reserve(TEXT_MEMORY)?;
            }
            Event::CData(content) => {
                self.require(!self.scopes.is_empty(), Tolerated::Outside);
                text = content.xml10_content().into_owned().into();
            }
            Event::GeneralRef(name) => {
                self.require(!self.scopes.is_empty(), Tolerated::Outside);
                match self.entities.replacement(&name, depth)? {
                    Some(replacement) => self.read_entity(&replacement, depth + 1)?,
                    None => self.expand(&format!("&{};", &*name), text.to_mut())?,
                }
            }
            Event::DocType(declaration) => {
                self.require(self.place < DocumentPosition::AfterDoctype, Tolerated::Doctype);
                self.place = self.place.max(DocumentPosition::AfterDoctype);
                self.entities.declare(&declaration);
            }
            Event::Decl(declaration) => {
                let is_sound = well_formed::is_declaration(&format!("<?{}?>", &*declaration));
                self.require(is_sound && self.place == DocumentPosition::Start, Tolerated::Declaration);
            }
            Event::PI(instruction) => self.require(well_formed::is_instruction(&instruction), Tolerated::Instruction),
            // The parser gives a start and an end in its place.
            Event::Empty(_) => {}
        }
        Ok(XmlPiece::Content(XmlContent::Text(text)))
    }

    fn expand(&mut self, written: &str, into: &mut String) -> Result<(), Flaw> {
        self.entities.expand(written, into)?;
        self.require(into.chars().all(text::fits_xml), Tolerated::Character);
        Ok(())
    }

    /// An entity may hold elements, so its text is read as XML.
    fn read_entity(&mut self, replacement: &str, depth: usize) -> Result<(), Flaw> {
        let (mut reader, open_elements) = (Reader::from_str(replacement), self.scopes.len());
        reader.config_mut().expand_empty_elements = true;
        loop {
            match reader.read_event().map_err(malformed)? {
                Event::Eof if self.scopes.len() == open_elements => return Ok(()),
                Event::Eof => {
                    return Err(malformed("an entity ends inside an element"));
                }
                event => {
                    let piece = self.understood(event, depth)?;
                    self.waiting.push_back(piece);
                }
            }
        }
    }

    fn started(&mut self, start: &BytesStart<'_>) -> Result<Tag, Flaw> {
        if self.scopes.len() == DEEPEST {
            return Err(Flaw::XmlTooDeep { limit: DEEPEST });
        }
        self.place = DocumentPosition::InOrAfterRoot;
        self.reserve(ELEMENT_MEMORY)?;
        let name = start.name().as_ref().to_owned();
        if !well_formed::is_name(&name) {
            return Err(malformed(format!("`{}` is no name for an element", text::shortened(&name, 40))));
        }
        if !well_formed::has_spaced_attributes(start.attributes_raw().as_bytes()) {
            return Err(malformed(format!("a value in `{name}` is not followed by a space")));
        }
        let (mut scope, mut attributes) = (self.scopes.last().cloned().unwrap_or_default(), Vec::new());
        for attribute in start.attributes() {
            let (attribute, mut value) = (attribute.map_err(malformed)?, String::new());
            let name: &str = attribute.key.as_ref();
            if !well_formed::is_name(name) {
                return Err(malformed(format!("`{}` is no name for an attribute", text::shortened(name, 40))));
            }
            if attribute.value.contains('<') {
                return Err(malformed(format!("`<` in the value of `{name}`")));
            }
            self.reserve(ATTRIBUTE_MEMORY)?;
            if attribute.value.bytes().all(|byte| byte >= b' ' && byte != b'&') {
                value.push_str(&attribute.value);
            } else {
                let spaced = attribute.value.replace(['\n', '\t'], " ");
                self.expand(&spaced, &mut value)?;
            }
            if let Some(prefix) = name.strip_prefix("xmlns:").or((name == "xmlns").then_some("")) {
                if scope.len() == MOST_NAMESPACES {
                    return Err(malformed(format!("more than {MOST_NAMESPACES} namespaces")));
                }
                // The first declaration of an element copies all that are in force.
                let copied = if Rc::strong_count(&scope) > 1 { scope.len() as u64 + 4 } else { 1 };
                self.reserve(copied * TEXT_MEMORY)?;
                Rc::make_mut(&mut scope).insert(prefix.into(), value.as_str().into());
            }
            attributes.push((name.to_owned(), value));
        }
        attributes.shrink_to_fit();
        let prefix = name.split_once(':').map_or("", |(prefix, _)| prefix);
        let namespace = match scope.get(prefix) {
            None if !prefix.is_empty() => return Err(malformed(format!("the prefix `{prefix}` is not declared"))),
            namespace => namespace.cloned().unwrap_or_default(),
        };
        let tag = Tag::new(name, namespace, attributes, Rc::clone(&scope), self.line);
        self.note_usage(&tag);
        self.scopes.push(scope);
        Ok(tag)
    }

    fn note_usage(&mut self, tag: &Tag) {
        let usage = &mut self.usage;
        if usage.namespaces.is_empty() {
            usage.root_namespace = tag.namespace.to_string();
        }
        let is_as_before = self
            .last_namespace
            .replace(Rc::clone(&tag.namespace))
            .is_some_and(|last| Rc::ptr_eq(&last, &tag.namespace));
        if !is_as_before && !usage.namespaces.contains_key(&*tag.namespace) && usage.namespaces.len() < MOST_NAMESPACES
        {
            let version = tag.attribute("schemaVersion").or(tag.attribute("version")).unwrap_or_default();
            usage.namespaces.insert(tag.namespace.to_string(), version.to_owned());
        }
        let Some(mut words) = tag.attribute("schemaLocation").map(str::split_whitespace) else { return };
        while let Some((namespace, location)) = words.next().zip(words.next()) {
            if !usage.locations.contains_key(namespace) && usage.locations.len() < MOST_NAMESPACES {
                usage.locations.insert(namespace.to_owned(), location.to_owned());
            }
        }
    }
}

#[cfg(test)]
mod tests;
