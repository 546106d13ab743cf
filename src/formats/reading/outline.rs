//! Takes a document of nested units apart as it streams by, so that a reader holds one unit at a time.
//!
//! A unit is set aside with all of its own elements, also those that follow the units inside it.

use serde::{Deserialize, Serialize};

use super::Reading;
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::{Tag, XmlContent};
use crate::model::{Original, Result, SourcePath, Spot, TempStore, TempTable};

/// The units, by the key of the one around them.
const UNITS: TempTable<OutlineUnit> = TempTable::new("outline units");

/// What an element inside a unit is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    /// It belongs to the unit around it.
    Part,
    /// A unit that holds no others.
    Leaf,
    Branch,
}

/// Gets the local names of a unit and of an element in it.
pub type NestingRule = fn(&str, &str) -> Nesting;

#[derive(Serialize, Deserialize)]
pub struct OutlineUnit {
    /// No other unit of the document has the same.
    pub key: String,
    /// The element's local name.
    pub name: String,
    /// How many units stand directly in it.
    pub inner_count: u64,
    /// Its XML without those units.
    pub original: Original,
}

impl OutlineUnit {
    /// The element without the units in it. Its lines count from its own start, so give findings [`Self::spot`].
    pub fn tag(&self) -> Tag {
        Tag::parse(&self.original.text).unwrap_or_else(|| Tag::around(&self.name, []))
    }

    pub fn spot(&self) -> Spot {
        self.original.spot.clone()
    }

    /// The units that stand directly in it, in their order.
    pub fn inner<'a>(&'a self, temp_store: &'a dyn TempStore) -> impl Iterator<Item = Result<Self>> + use<'a> {
        (self.inner_count > 0).then(|| UNITS.under(temp_store, &self.key)).into_iter().flatten()
    }
}

/// Gives the root as the outermost unit. Of a damaged document, all before the damage is there.
pub fn read_outline(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    nesting: NestingRule,
) -> Result<Option<OutlineUnit>> {
    let Some(mut tags) = reading.open(document)? else { return Ok(None) };
    let root = tags.next_child().map(|root| branch(reading, document, &mut tags, root, nesting)).transpose()?;
    reading.close(document, tags).map(|()| root)
}

fn branch(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    tags: &mut Tags<'_>,
    mut tag: Tag,
    nesting: NestingRule,
) -> Result<OutlineUnit> {
    let (key, mut inner_count) = (reading.new_key(), 0);
    while let Some(child) = tags.next_child_of(&mut tag) {
        let inner = match nesting(tag.name(), child.name()) {
            Nesting::Part => {
                let part = tags.filled(child);
                tags.count_as_kept();
                tag.last_line = if inner_count == 0 { part.last_line } else { tag.last_line };
                tag.content.extend([XmlContent::Text("\n  ".into()), XmlContent::Tag(Box::new(part))]);
                continue;
            }
            Nesting::Leaf => unit(reading.new_key(), &tags.filled(child), 0, document),
            Nesting::Branch => tags.keeping_meanwhile(|tags| branch(reading, document, tags, child, nesting))?,
        };
        inner_count += 1;
        UNITS.put(reading.temp_store, &key, &inner)?;
        reading.progress.go_on()?;
    }
    tag.content.push(XmlContent::Text("\n".into()));
    Ok(unit(key, &tag, inner_count, document))
}

fn unit(key: String, tag: &Tag, inner_count: u64, document: &SourcePath) -> OutlineUnit {
    OutlineUnit { key, name: tag.name().to_owned(), inner_count, original: tag.original(document) }
}
