//! The elements of one record, gathered from field mappings and put in the schema's order.

use std::collections::HashSet;

use super::writer::{self, Xml};
use crate::model::{Fields, Value};
use crate::profile::{Field, MappingStep, Standard, ValueType, XmlMapping};

#[derive(Debug, Default)]
pub struct Element {
    pub name: String,
    pub attributes: Vec<(String, String)>,
    pub text: String,
    /// Whether `text` is a checked fragment of XML.
    is_markup: bool,
    pub children: Vec<Element>,
}

/// How a standard names the node that a link points to, given its UUID.
pub type LinkName = fn(&str) -> String;

impl Element {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn with_text(name: &str, text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::new(name) }
    }

    #[must_use]
    pub fn attribute(mut self, name: &str, value: &str) -> Self {
        self.set_attribute(name, value);
        self
    }

    #[must_use]
    pub fn child(mut self, child: Self) -> Self {
        self.push(child);
        self
    }

    /// Adds a child that holds only text.
    #[must_use]
    pub fn leaf(self, name: &str, text: impl Into<String>) -> Self {
        self.child(Self::with_text(name, text))
    }

    pub fn push(&mut self, child: Self) {
        self.children.push(child);
    }

    pub fn push_unless_there(&mut self, name: &str, text: &str) {
        if self.find(name).is_none() {
            self.push(Self::with_text(name, text));
        }
    }

    pub fn rename(&mut self, name: &str) {
        name.clone_into(&mut self.name);
    }

    /// Of the children with one of these names and the same text, only the first stays.
    pub fn drop_repeats(&mut self, names: &[&str]) {
        let mut seen = HashSet::new();
        self.children.retain(|child| {
            !names.contains(&child.name.as_str()) || seen.insert((child.name.clone(), child.joined_text()))
        });
    }

    /// The texts of the children of that name.
    pub fn texts<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        self.children.iter().filter(move |child| child.name == name).map(|child| child.text.as_str())
    }

    /// Adds a child that holds only text, for each of `texts`.
    #[must_use]
    pub fn leaves<T: Into<String>>(self, name: &str, texts: impl IntoIterator<Item = T>) -> Self {
        texts.into_iter().fold(self, |parent, text| parent.leaf(name, text))
    }

    /// Removes the children of that name, and gives them.
    pub fn take(&mut self, name: &str) -> Vec<Self> {
        self.children.extract_if(.., |child| child.name == name).collect()
    }

    pub fn find(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    /// All the text at and below the element, a line for each piece.
    pub fn joined_text(&self) -> String {
        let pieces = [self.text.clone()].into_iter().chain(self.children.iter().map(Self::joined_text));
        pieces.filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join("\n")
    }

    /// Calls `each` with the element, and then with all that are below it afterwards.
    pub fn visit(&mut self, each: &mut impl FnMut(&mut Self)) {
        each(self);
        self.children.iter_mut().for_each(|child| child.visit(each));
    }

    /// Drops the elements at every depth whose name is not wanted, and those that this leaves empty.
    pub fn retain(&mut self, is_wanted: &impl Fn(&str) -> bool) {
        self.children.retain_mut(|child| {
            child.retain(is_wanted);
            is_wanted(&child.name) && !(child.children.is_empty() && child.text.is_empty())
        });
    }

    /// Adds every value whose field has a place in `standard`.
    pub fn map(&mut self, standard: Standard, fields: &[Field], values: &Fields, link_name: LinkName) {
        for field in fields {
            let mapping = field.maps.get(&standard);
            for value in values.get(&field.key).iter().filter(|value| !value.is_blank()) {
                match (value, mapping) {
                    (Value::Group(members), None) => self.map(standard, &field.members, members, link_name),
                    (Value::Group(members), Some(mapping)) => {
                        self.descend(&mapping.steps).map(standard, &field.members, members, link_name);
                    }
                    (Value::Text(_), None) => {}
                    (Value::Text(text), Some(mapping)) => match (field.value_type, xml_in(field, text)) {
                        (ValueType::Link, _) => self.put(mapping, &link_name(&field.canonical(text)), false),
                        (_, Some(markup)) => self.put(mapping, markup, true),
                        _ => self.put(mapping, &field.canonical(text), false),
                    },
                }
            }
        }
    }

    fn put(&mut self, mapping: &XmlMapping, text: &str, is_markup: bool) {
        let element = self.descend(&mapping.steps);
        match &mapping.attribute {
            Some(name) => element.set_attribute(name, text),
            None => (element.text, element.is_markup) = (text.to_owned(), is_markup),
        }
    }

    fn descend(&mut self, steps: &[MappingStep]) -> &mut Self {
        steps.iter().fold(self, |parent, step| {
            let shared = parent.children.iter().rposition(|child| !step.fresh && child.matches(step));
            let index = shared.unwrap_or_else(|| {
                let mut child = Self::new(&step.name);
                for (mapping, text) in &step.constants {
                    child.put(mapping, text, false);
                }
                parent.push(child);
                parent.children.len() - 1
            });
            &mut parent.children[index]
        })
    }

    fn matches(&self, step: &MappingStep) -> bool {
        self.name == step.name && step.constants.iter().all(|(mapping, text)| self.holds(&mapping.steps, mapping, text))
    }

    fn holds(&self, steps: &[MappingStep], mapping: &XmlMapping, text: &str) -> bool {
        match (steps.split_first(), &mapping.attribute) {
            (Some((step, rest)), _) => {
                self.children.iter().any(|child| child.matches(step) && child.holds(rest, mapping, text))
            }
            (None, Some(name)) => self.attributes.iter().any(|(key, value)| key == name && value == text),
            (None, None) => self.text == text,
        }
    }

    pub fn set_attribute(&mut self, name: &str, value: &str) {
        self.attributes.retain(|(known, _)| known != name);
        self.attributes.push((name.to_owned(), value.to_owned()));
    }

    /// Sorts the children at every depth by `order`. Those it does not name come last.
    pub fn sort(&mut self, order: &[&str]) {
        if self.children.len() > 1 {
            self.children
                .sort_by_cached_key(|child| order.iter().position(|name| *name == child.name).unwrap_or(order.len()));
        }
        self.children.iter_mut().for_each(|child| child.sort(order));
    }

    pub fn write(&self, xml: &mut Xml, prefix: &str) {
        let name = if prefix.is_empty() || self.name.contains(':') {
            self.name.clone()
        } else {
            [prefix, ":", &self.name].concat()
        };
        let attributes: Vec<(&str, &str)> =
            self.attributes.iter().map(|(key, value)| (key.as_str(), value.as_str())).collect();
        if self.is_markup {
            xml.within(&name, &attributes, |xml| xml.markup(&self.text));
        } else if self.children.is_empty() {
            xml.leaf(&name, &attributes, &self.text);
        } else {
            xml.within(&name, &attributes, |xml| self.write_children(xml, prefix));
        }
    }

    pub fn write_children(&self, xml: &mut Xml, prefix: &str) {
        self.children.iter().for_each(|child| child.write(xml, prefix));
    }
}

fn xml_in<'a>(field: &Field, text: &'a str) -> Option<&'a str> {
    (field.value_type == ValueType::Xml).then(|| writer::fragment(text).ok()).flatten()
}
