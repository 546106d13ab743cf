//! Reads a document element by element. The first fault ends the reading, and all before it holds.

use std::collections::{BTreeMap, VecDeque};
use std::io::{Read, Take};
use std::rc::Rc;

use quick_xml::Reader;
use quick_xml::errors::Error as XmlError;
use quick_xml::events::{BytesStart, Event};

use super::entities::Entities;
use super::tag::{Content, Scope, Tag};
use crate::formats::decode::Decoded;
use crate::model::Flaw;

const DEEPEST: usize = 256;
/// The most bytes of XML that are held in memory as one element.
const LARGEST: u64 = 256_000_000;
const MOST_NAMESPACES: usize = 1000;

/// What decides which schemas a document needs.
#[derive(Clone, Debug, Default)]
pub struct Usage {
    pub root_namespace: String,
    /// The namespaces of its elements, each with the version that its first element states.
    pub namespaces: BTreeMap<String, String>,
    /// Where it says that the schema of a namespace lies.
    pub locations: BTreeMap<String, String>,
}

enum Piece {
    Start(Tag),
    Content(Content),
    End,
}

pub struct Tags<'a> {
    reader: Reader<Take<Decoded<Box<dyn Read + 'a>>>>,
    buffer: Vec<u8>,
    line: u64,
    /// One for each open element.
    scopes: Vec<Scope>,
    entities: Entities,
    /// What an entity that holds elements has been read as.
    waiting: VecDeque<Piece>,
    fault: Option<(u64, Flaw)>,
    /// The bytes that the element being filled has taken.
    held: u64,
    pub usage: Usage,
}

impl<'a> Tags<'a> {
    pub fn new(content: impl Read + 'a) -> Self {
        let text = Decoded::new(Box::new(content) as Box<dyn Read>).with_line_feeds();
        let mut reader = Reader::from_reader(text.take(0));
        reader.config_mut().expand_empty_elements = true;
        let (buffer, scopes, entities, waiting, usage) = Default::default();
        Self { reader, buffer, line: 1, scopes, entities, waiting, fault: None, held: 0, usage }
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

    /// As [`Tags::next_child`], and adds the comments before that element to `parent`.
    pub fn next_child_of(&mut self, parent: &mut Tag) -> Option<Tag> {
        loop {
            match self.piece() {
                Piece::Start(tag) => return Some(tag),
                Piece::Content(comment @ Content::Comment(_)) => parent.content.push(comment),
                Piece::Content(_) => {}
                Piece::End => return None,
            }
        }
    }

    /// The next element inside the open one, still empty. It is the open one from now on, until it has
    /// been filled or has given all its children.
    pub fn next_child(&mut self) -> Option<Tag> {
        loop {
            match self.piece() {
                Piece::Start(tag) => return Some(tag),
                Piece::Content(_) => {}
                Piece::End => return None,
            }
        }
    }

    pub fn filled(&mut self, tag: Tag) -> Tag {
        self.filled_with(tag, &mut |_| true)
    }

    /// `keep` sees each element below as it ends.
    pub fn filled_with(&mut self, mut tag: Tag, keep: &mut dyn FnMut(&Tag) -> bool) -> Tag {
        self.held = 0;
        self.fill(&mut tag, keep);
        tag
    }

    fn fill(&mut self, tag: &mut Tag, keep: &mut dyn FnMut(&Tag) -> bool) {
        loop {
            let held = self.held;
            match (self.piece(), tag.content.last_mut()) {
                (Piece::Start(mut child), _) => {
                    self.fill(&mut child, keep);
                    if keep(&child) {
                        tag.content.push(Content::Tag(child));
                    } else {
                        tag.content.pop_if(|last| matches!(last, Content::Text(text) if text.trim().is_empty()));
                        self.held = held;
                    }
                }
                (Piece::Content(Content::Text(more)), Some(Content::Text(text))) => text.push_str(&more),
                (Piece::Content(content), _) => tag.content.push(content),
                (Piece::End, _) => return tag.last_line = self.line,
            }
            if self.held > LARGEST {
                self.fault.get_or_insert((self.line, Flaw::XmlTooLarge { limit: LARGEST / 1_000_000 }));
            }
        }
    }

    pub fn has_failed(&self) -> bool {
        self.fault.is_some()
    }

    /// Call it after the root has ended. Gives the line of a fault.
    pub fn finish(mut self) -> Result<Usage, (u64, Flaw)> {
        if self.next_child().is_some() {
            return Err((self.line, Flaw::NotWellFormed { detail: "a second root element".to_owned() }));
        }
        let is_empty = self.usage.namespaces.is_empty();
        self.fault.or(is_empty.then_some((self.line, Flaw::XmlCutOff))).map_or(Ok(self.usage), Err)
    }

    fn piece(&mut self) -> Piece {
        if self.has_failed() {
            return Piece::End;
        }
        if let Some(piece) = self.waiting.pop_front() {
            return piece;
        }
        let (mut buffer, line) = (std::mem::take(&mut self.buffer), self.line);
        buffer.clear();
        self.reader.get_mut().set_limit(LARGEST);
        let event = self.reader.read_event_into(&mut buffer);
        let piece = match event {
            _ if self.reader.get_ref().limit() == 0 => Err(Flaw::XmlTooLarge { limit: LARGEST / 1_000_000 }),
            Ok(event) => self.understood(event, 0),
            Err(XmlError::Syntax(error)) if error.to_string().contains("end of input") => Err(Flaw::XmlCutOff),
            Err(error) => Err(Flaw::NotWellFormed { detail: error.to_string() }),
        };
        // Such bytes are what a zeroed or overwritten part of a file looks like.
        let piece = match buffer.iter().find(|byte| **byte < b' ' && !b"\t\n\r".contains(byte)) {
            Some(byte) => Err(Flaw::NotWellFormed { detail: format!("the control character {byte:#04x}") }),
            None => piece,
        };
        self.line += memchr::memchr_iter(b'\n', &buffer).count() as u64;
        self.held += buffer.len() as u64 + 8;
        self.buffer = buffer;
        piece.unwrap_or_else(|flaw| {
            self.fault = Some((line, flaw));
            Piece::End
        })
    }

    /// `depth` is the number of entities around the event.
    fn understood(&mut self, event: Event<'_>, depth: usize) -> Result<Piece, Flaw> {
        let mut text = String::new();
        match event {
            Event::Start(start) => return self.started(&start).map(Piece::Start),
            Event::Eof if !self.scopes.is_empty() => return Err(Flaw::XmlCutOff),
            Event::End(_) | Event::Eof => {
                self.scopes.pop();
                return Ok(Piece::End);
            }
            Event::Comment(comment) => {
                return Ok(Piece::Content(Content::Comment(comment.xml10_content().into_owned())));
            }
            Event::Text(content) => text = content.xml10_content().into_owned(),
            Event::CData(content) => text = content.xml10_content().into_owned(),
            Event::GeneralRef(name) => match self.entities.replacement(&name, depth)? {
                Some(replacement) => self.read_entity(&replacement, depth + 1)?,
                None => self.entities.expand(&format!("&{};", &*name), &mut text)?,
            },
            Event::DocType(declaration) => self.entities.declare(&declaration),
            _ => {}
        }
        Ok(Piece::Content(Content::Text(text)))
    }

    /// An entity may hold elements, so its text is read as XML.
    fn read_entity(&mut self, replacement: &str, depth: usize) -> Result<(), Flaw> {
        let (mut reader, open_elements) = (Reader::from_str(replacement), self.scopes.len());
        reader.config_mut().expand_empty_elements = true;
        loop {
            match reader.read_event().map_err(|error| Flaw::NotWellFormed { detail: error.to_string() })? {
                Event::Eof if self.scopes.len() == open_elements => return Ok(()),
                Event::Eof => {
                    return Err(Flaw::NotWellFormed { detail: "an entity ends inside an element".to_owned() });
                }
                event => {
                    let piece = self.understood(event, depth)?;
                    self.waiting.push_back(piece);
                }
            }
        }
    }

    fn started(&mut self, start: &BytesStart<'_>) -> Result<Tag, Flaw> {
        let malformed = |detail: String| Flaw::NotWellFormed { detail };
        if self.scopes.len() == DEEPEST {
            return Err(Flaw::XmlTooDeep { limit: DEEPEST });
        }
        let (mut scope, mut attributes) = (self.scopes.last().cloned().unwrap_or_default(), Vec::new());
        for attribute in start.attributes() {
            let (attribute, mut value) = (attribute.map_err(|error| malformed(error.to_string()))?, String::new());
            if attribute.value.bytes().all(|byte| byte >= b' ' && byte != b'&') {
                value.push_str(&attribute.value);
            } else {
                let spaced = attribute.value.replace(['\n', '\t'], " ");
                self.entities.expand(&spaced, &mut value)?;
            }
            let name: &str = attribute.key.as_ref();
            if let Some(prefix) = name.strip_prefix("xmlns:").or((name == "xmlns").then_some("")) {
                if scope.len() == MOST_NAMESPACES {
                    return Err(malformed(format!("more than {MOST_NAMESPACES} namespaces")));
                }
                Rc::make_mut(&mut scope).insert(prefix.into(), value.as_str().into());
            }
            attributes.push((name.to_owned(), value));
        }
        let name = start.name().as_ref().to_owned();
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
        if !usage.namespaces.contains_key(&*tag.namespace) && usage.namespaces.len() < MOST_NAMESPACES {
            let version = tag.attribute("schemaVersion").or(tag.attribute("version")).unwrap_or_default();
            usage.namespaces.insert(tag.namespace.to_string(), version.to_owned());
        }
        let mut words = tag.attribute("schemaLocation").unwrap_or_default().split_whitespace();
        while let Some((namespace, location)) = words.next().zip(words.next()) {
            if !usage.locations.contains_key(namespace) && usage.locations.len() < MOST_NAMESPACES {
                usage.locations.insert(namespace.to_owned(), location.to_owned());
            }
        }
    }
}
