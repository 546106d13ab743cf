//! An element that was read, with all that is in it. It remembers whether a field has taken its text.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write as _;
use std::rc::Rc;

use super::stream::Tags;
use super::writer::escape;
use crate::model::{Original, SourcePath, Spot};

/// The XML of most elements fits into this many bytes.
const USUAL_LENGTH: usize = 2048;

/// The namespaces in force, by their prefixes.
pub type Scope = Rc<BTreeMap<Rc<str>, Rc<str>>>;

#[derive(Debug)]
pub enum XmlContent {
    Text(Cow<'static, str>),
    Comment(String),
    Tag(Box<Tag>),
}

#[derive(Debug)]
pub struct Tag {
    /// The element's name with its prefix. The names of attributes are stored in the same way.
    written: String,
    /// The offset in `written` at which the local name starts.
    name_start: usize,
    pub namespace: Rc<str>,
    attributes: Vec<(String, String)>,
    scope: Scope,
    pub content: Vec<XmlContent>,
    pub line: u64,
    pub last_line: u64,
    is_taken: Cell<bool>,
}

/// Most blank texts are indents, for which the first trimming is the quicker.
pub fn is_blank(text: &str) -> bool {
    text.trim_ascii_start().trim_start().is_empty()
}

/// Most texts of a document are a line end and a few spaces, which need no memory of their own.
pub fn text_or_indent(text: &str) -> Cow<'static, str> {
    const INDENT: &str = "\n                                                                ";
    INDENT.get(..text.len()).filter(|indent| *indent == text).map_or_else(|| text.to_owned().into(), Cow::Borrowed)
}

fn local(name: &str) -> &str {
    name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

impl Tag {
    pub fn new(
        written: String,
        namespace: Rc<str>,
        attributes: Vec<(String, String)>,
        scope: Scope,
        line: u64,
    ) -> Self {
        Self {
            name_start: written.len() - local(&written).len(),
            written,
            namespace,
            attributes,
            scope,
            content: Vec::new(),
            line,
            last_line: line,
            is_taken: false.into(),
        }
    }

    /// An element that no document holds. A reader makes such to bring an older form into the one that fields map.
    pub fn around(name: &str, children: impl IntoIterator<Item = Self>) -> Self {
        let content = children.into_iter().map(|child| XmlContent::Tag(Box::new(child))).collect();
        Self { content, ..Self::new(name.to_owned(), Rc::default(), Vec::new(), Scope::default(), 0) }
    }

    /// The same for one that holds only text.
    pub fn leaf(name: &str, text: String) -> Self {
        Self { content: vec![XmlContent::Text(text.into())], ..Self::around(name, []) }
    }

    /// Reads again what [`Tag::to_xml`] gave.
    pub fn parse(xml: &str) -> Option<Self> {
        let mut tags = Tags::new(xml.as_bytes());
        tags.next_child().map(|root| tags.filled(root))
    }

    pub fn name(&self) -> &str {
        &self.written[self.name_start..]
    }

    /// Whether a prefix, or none, stands for the namespace at this element.
    pub fn declares(&self, namespace: &str) -> bool {
        self.scope.values().any(|declared| declared.eq_ignore_ascii_case(namespace))
    }

    pub fn has_prefix(&self) -> bool {
        self.name_start > 0
    }

    /// The attributes under their local names, without the declarations of namespaces.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        let plain = self.attributes.iter().filter(|(name, _)| !name.starts_with("xmlns"));
        plain.map(|(name, value)| (local(name), value.as_str()))
    }

    /// Trimmed, and `None` if it is empty.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        let is_it = |written: &str| written.ends_with(name) && local(written) == name && !written.starts_with("xmlns");
        let (_, value) = self.attributes.iter().find(|(written, _)| is_it(written))?;
        Some(value.trim()).filter(|value| !value.is_empty())
    }

    pub fn children(&self) -> impl Iterator<Item = &Self> {
        self.content.iter().filter_map(|content| if let XmlContent::Tag(tag) = content { Some(&**tag) } else { None })
    }

    pub fn comments(&self) -> impl Iterator<Item = &str> {
        self.content
            .iter()
            .filter_map(|content| if let XmlContent::Comment(text) = content { Some(text.as_str()) } else { None })
    }

    pub fn all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a Self> {
        self.children().filter(move |child| child.name() == name)
    }

    /// The first element at a path of local names, such as `von/datum`.
    pub fn find(&self, path: &str) -> Option<&Self> {
        match path.bytes().position(|byte| byte == b'/') {
            Some(slash) => self.all(&path[..slash]).find_map(|child| child.find(&path[slash + 1..])),
            None => self.all(path).next(),
        }
    }

    /// The element itself and those below it that are wanted, but none inside one of these.
    pub fn outermost(&self, is_wanted: &dyn Fn(&Self) -> bool) -> Vec<&Self> {
        fn gather<'a>(tag: &'a Tag, is_wanted: &dyn Fn(&Tag) -> bool, found: &mut Vec<&'a Tag>) {
            if is_wanted(tag) {
                found.push(tag)
            } else {
                tag.children().for_each(|child| gather(child, is_wanted, found))
            }
        }
        let mut found = Vec::new();
        gather(self, is_wanted, &mut found);
        found
    }

    pub fn below(&self, name: &str) -> Vec<&Self> {
        self.outermost(&|tag| tag.name() == name)
    }

    /// All text at and below the element, as it stands.
    pub fn exact_text(&self) -> String {
        let mut whole = String::new();
        self.append_text(&mut whole);
        whole
    }

    fn append_text(&self, whole: &mut String) {
        for content in &self.content {
            match content {
                XmlContent::Text(text) => whole.push_str(text),
                XmlContent::Comment(_) => {}
                XmlContent::Tag(tag) => tag.append_text(whole),
            }
        }
    }

    /// Trimmed. Where the element holds only others, each has a line.
    pub fn text(&self) -> String {
        if self.has_own_text() {
            return self.exact_text().trim().to_owned();
        }
        self.children().map(Self::text).filter(|text| !text.is_empty()).collect::<Vec<_>>().join("\n")
    }

    pub fn has_own_text(&self) -> bool {
        self.content.iter().any(|content| matches!(content, XmlContent::Text(text) if !is_blank(text)))
    }

    pub fn text_at(&self, path: &str) -> Option<String> {
        self.find(path).map(Self::text).filter(|text| !text.is_empty())
    }

    /// Gives the text, and marks the element as dealt with.
    pub fn take(&self) -> Option<String> {
        self.dismiss();
        Some(self.text()).filter(|text| !text.is_empty())
    }

    pub fn take_at(&self, path: &str) -> Option<String> {
        self.find(path)?.take()
    }

    pub fn dismiss(&self) {
        self.is_taken.set(true);
    }

    pub fn is_taken(&self) -> bool {
        self.is_taken.get()
    }

    /// Drops the needless elements below it, and the white space between elements.
    pub fn prune(&mut self, is_needless: &dyn Fn(&Self) -> bool) {
        if self.children().next().is_some() && !self.has_own_text() {
            self.content.retain_mut(|content| match content {
                XmlContent::Tag(tag) if !is_needless(tag) => {
                    tag.prune(is_needless);
                    true
                }
                _ => false,
            });
        }
    }

    pub fn spot(&self, document: &SourcePath) -> Spot {
        Spot { document: document.clone(), line: self.line }
    }

    pub fn original(&self, document: &SourcePath) -> Original {
        self.original_without(document, &|_| false)
    }

    /// For an element whose children are in part nodes of their own.
    pub fn original_without(&self, document: &SourcePath, is_left_out: &dyn Fn(&Self) -> bool) -> Original {
        let id = self.attribute("ID").or(self.attribute("id")).or(self.attribute("xmlID")).unwrap_or_default();
        let label = format!("{} {id}", self.name()).trim_end().to_owned();
        Original { spot: self.spot(document), last_line: self.last_line, label, text: self.xml_without(is_left_out) }
    }

    /// It can stand alone: it declares the namespaces that it uses.
    pub fn to_xml(&self) -> String {
        self.xml_without(&|_| false)
    }

    fn xml_without(&self, is_left_out: &dyn Fn(&Self) -> bool) -> String {
        let (mut xml, mut prefixes) = (String::with_capacity(USUAL_LENGTH), BTreeSet::new());
        self.write(&mut xml, &mut prefixes, is_left_out);
        let mut declarations = String::new();
        for (prefix, namespace) in prefixes.into_iter().filter_map(|prefix| self.scope.get_key_value(prefix)) {
            let name = if prefix.is_empty() { "xmlns".to_owned() } else { format!("xmlns:{prefix}") };
            if self.attributes.iter().all(|(attribute_name, _)| *attribute_name != name) {
                _ = write!(declarations, " {name}=\"{}\"", escape(namespace, true));
            }
        }
        xml.insert_str(1 + self.written.len(), &declarations);
        xml.shrink_to_fit();
        xml
    }

    fn write<'a>(&'a self, xml: &mut String, prefixes: &mut BTreeSet<&'a str>, is_left_out: &dyn Fn(&Self) -> bool) {
        let prefix = |name: &'a str| name.bytes().position(|byte| byte == b':').map(|colon| &name[..colon]);
        prefixes.insert(&self.written[..self.name_start.saturating_sub(1)]);
        xml.extend(["<", &self.written]);
        for (name, value) in &self.attributes {
            prefixes.extend(prefix(name).into_iter().chain(if name.ends_with(":type") { prefix(value) } else { None }));
            xml.extend([" ", name, "=\"", &escape(value, true), "\""]);
        }
        if self.content.is_empty() {
            return xml.push_str("/>");
        }
        xml.push('>');
        for content in &self.content {
            match content {
                XmlContent::Text(text) => xml.push_str(&escape(text, false)),
                XmlContent::Comment(text) => _ = write!(xml, "<!--{text}-->"),
                XmlContent::Tag(tag) if is_left_out(tag) => xml.truncate(xml.trim_end().len()),
                XmlContent::Tag(tag) => tag.write(xml, prefixes, &|_| false),
            }
        }
        xml.extend(["</", &self.written, ">"]);
    }
}
