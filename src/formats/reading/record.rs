//! Reads Konvolut's own record of a node, which `formats::extension` writes.

use percent_encoding::percent_decode_str;
use serde::de::DeserializeOwned;

use super::Reading;
use super::draft::{Draft, OwnFile};
use crate::formats::standards::own_record::NAMESPACE;
use crate::formats::xml::tag::Tag;
use crate::model::{
    Algorithm, DeliveredChecksum, Digest, Fields, Kind, NodeNo, Origin, Original, ProfileRef, Result, SourcePath, Spot,
    Stamp, TempTable, Value, keys,
};
use crate::profile::Field;

/// The shared records that have been added.
const SHARED: TempTable<()> = TempTable::new("shared");

pub struct OwnRecord<'a>(&'a Tag);

impl<'a> OwnRecord<'a> {
    pub fn all_in(tag: &'a Tag) -> Vec<Self> {
        let own = tag.outermost(&|tag| &*tag.namespace == NAMESPACE && matches!(tag.name(), "record" | "original"));
        own.into_iter().filter(|tag| tag.name() == "record").map(Self).collect()
    }

    pub fn within(tag: &'a Tag) -> Option<Self> {
        Self::all_in(tag).into_iter().next()
    }

    pub fn tag(&self) -> &'a Tag {
        self.0
    }

    pub fn draft(&self) -> Option<Draft> {
        let stamp = |name| {
            let tag = self.0.find(name)?;
            Some(Stamp { at: tag.attribute("at")?.parse().ok()?, by: exact(tag) })
        };
        // The only derived value that is kept, since the receiving project may have other rules.
        let computed = self.0.all("value").filter(|value| value.attribute("key") == Some(keys::COMPUTED_CLOSURE));
        let mut fields = values(self.0);
        fields.set(keys::COMPUTED_CLOSURE, computed.map(|value| exact(value).into()).collect());
        Some(Draft {
            id: Some(self.0.attribute("id")?.parse().ok()?),
            fields,
            is_own: true,
            number: self.0.attribute("number").and_then(|number| number.parse().ok()).map(NodeNo),
            origin: stamp("created").map(|created| Origin { created, changed: stamp("changed") }),
            ..Draft::new(self.0.attribute("kind")?.parse().ok().filter(|kind| *kind != Kind::Protocol)?)
        })
    }

    pub fn profiles(&self) -> Vec<ProfileRef> {
        let profile = |tag: &Tag| match (tag.attribute("id"), tag.attribute("file")) {
            (Some(id), _) => ProfileRef::BuiltIn(id.to_owned()),
            (_, name) => ProfileRef::Own { file_name: name.unwrap_or_default().to_owned(), text: exact(tag) },
        };
        self.0.all("profile").map(profile).collect()
    }

    pub fn file(&self) -> Option<OwnFile> {
        let source = self.0.find("source")?;
        let identified = self.0.find("identified").and_then(|tag| {
            let (puids, release) = (tag.text(), tag.attribute("release").unwrap_or_default().to_owned());
            let puids = puids.split_whitespace().map(str::to_owned).collect();
            Some((puids, named(tag.attribute("basis")?)?, tag.attribute("extensionMismatch").is_some(), release))
        });
        let delivered = |tag: &Tag| {
            Some(DeliveredChecksum {
                algorithm: Algorithm::named(tag.attribute("algorithm")?)?,
                digest: Digest(hex::decode(tag.text()).ok()?),
                originator: tag.attribute("list").unwrap_or_default().to_owned(),
            })
        };
        let measured = |tag: &Tag| Some((named(tag.attribute("key")?)?, tag.exact_text()));
        Some(OwnFile {
            path: path_in(source, "path").filter(|path| !path.is_empty())?,
            outer_folders: source
                .attribute("outerFolders")
                .and_then(|count| count.parse::<u8>().ok())
                .unwrap_or(0)
                .into(),
            modified: None,
            identified,
            properties: self.0.all("measured").filter_map(measured).collect(),
            delivered: self.0.all("delivered").filter_map(delivered).collect(),
        })
    }
}

/// The source XML of earlier imports.
pub fn carried(section: &Tag) -> Vec<Original> {
    let original = |tag: &Tag| {
        let content = tag.children().next()?;
        let text = if &*content.namespace == NAMESPACE { exact(content) } else { content.to_xml() };
        let line: u64 = tag.attribute("line")?.parse::<u32>().ok()?.into();
        let (spot, label) = (Spot { document: path_in(tag, "document")?, line }, tag.attribute("label")?.to_owned());
        Some(Original { spot, last_line: 0, label, text })
    };
    section.below("original").into_iter().filter_map(original).collect()
}

/// Adds an environment or a rights statement, once.
pub fn add_shared(reading: &mut Reading<'_>, draft: Draft) -> Result<()> {
    let is_new = SHARED.put_new(reading.temp_store, &draft.id.unwrap_or_default().to_string(), &())?;
    if is_new { reading.add(None, draft).map(drop) } else { Ok(()) }
}

/// Some formats hold a shared record only as a copy beside each link to it.
pub fn add_copies_of_shared(reading: &mut Reading<'_>, record: &OwnRecord<'_>, kind: Kind) -> Result<()> {
    for copy in record.0.all("group").filter(|group| group.attribute("derived").is_some()) {
        let field = Field::find(reading.schema.fields_for(kind), copy.attribute("key").unwrap_or_default());
        let mut fields = values(copy);
        let id = fields.text(keys::SHARED).and_then(|link| link.parse().ok());
        if let Some(kind) = field.and_then(|field| field.shared)
            && id.is_some()
        {
            fields.set(keys::SHARED, Vec::new());
            add_shared(reading, Draft { id, fields, is_own: true, ..Draft::new(kind) })?;
        }
    }
    Ok(())
}

fn values(tag: &Tag) -> Fields {
    let mut fields = Fields::default();
    for child in tag.children().filter(|child| child.attribute("derived").is_none()) {
        let value: Value = match child.name() {
            "value" => exact(child).into(),
            "group" => values(child).into(),
            _ => continue,
        };
        fields.entries_mut(child.attribute("key").unwrap_or_default()).push(value);
    }
    fields
}

fn exact(tag: &Tag) -> String {
    let text = tag.exact_text();
    if tag.attribute("encoding").is_some() { percent_decode_str(&text).decode_utf8_lossy().into_owned() } else { text }
}

fn path_in(tag: &Tag, attribute: &str) -> Option<SourcePath> {
    SourcePath::default().resolve(&percent_decode_str(tag.attribute(attribute)?).collect::<Vec<u8>>())
}

fn named<T: DeserializeOwned>(name: &str) -> Option<T> {
    serde_json::from_value(name.into()).ok()
}
