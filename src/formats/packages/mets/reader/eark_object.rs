//! An E-ARK package that holds nothing but representations with documents of their own. It is one object.

use std::collections::HashSet;

use super::divisions::Division;
use super::foreign::Maps;
use super::loading::{self, Loaded};
use super::objects::{add_items, name_after};
use super::{Document, FILES, Pointing, located, pointed_to};
use crate::formats::packages::ead::reader::unit::{self, UnitContext, is_unit};
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::reading::{Continues, Draft, Reading};
use crate::formats::xml::tag::{Tag, XmlContent};
use crate::model::{Kind, NodeNo, Result, keys};
use crate::profile::Field;

pub(super) fn is_one_object(reading: &Reading<'_>, document: &Document, top: &Division<'_>) -> Result<bool> {
    let only_points = |child: &Division<'_>| child.pointers.len() == 1 && child.children.is_empty();
    if !document.is_eark || top.children.is_empty() || !top.pointers.is_empty() || !top.children.iter().all(only_points)
    {
        return Ok(false);
    }
    let targets: Vec<String> =
        top.children.iter().map(|child| located(reading, document, child.pointers[0]).wanted).collect();
    for (id, _) in &document.files {
        let listed = FILES.first(reading.temp_store, &document.key(id))?;
        if !listed.is_some_and(|listed| targets.contains(&listed.located.wanted)) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A project that can export E-ARK gets what the header says about the delivery.
pub(super) fn take_settings(reading: &mut Reading<'_>, document: &Document) -> Result<()> {
    let header = document.parts.iter().find(|part| part.name() == "metsHdr");
    let field = Field::find(reading.schema.fields_for(Kind::Structure), keys::DELIVERING_OFFICE);
    let (Some(header), Some(_)) = (header, field) else { return Ok(()) };
    let organisation = |role: &str| {
        let is_it =
            |agent: &&Tag| agent.attribute("ROLE") == Some(role) && agent.attribute("TYPE") == Some("ORGANIZATION");
        header.all("agent").find(is_it)?.text_at("name")
    };
    let agreement = header.all("altRecordID").find(|id| id.attribute("TYPE") == Some("SUBMISSIONAGREEMENT"));
    let settings = [
        (keys::DELIVERING_OFFICE, organisation("CREATOR")),
        (keys::ARCHIVE_NAME, organisation("PRESERVATION")),
        (keys::DELIVERY_NUMBER, agreement.map(Tag::text)),
    ];
    settings.iter().try_for_each(|(key, value)| value.iter().try_for_each(|value| reading.receiver.setting(key, value)))
}

fn all_sections(top: &Division<'_>) -> Vec<String> {
    let inner = top.children.iter().filter(|child| !child.is_item()).flat_map(all_sections);
    let mut seen = HashSet::new();
    top.sections.iter().cloned().chain(inner).filter(|id| seen.insert(id.clone())).collect()
}

/// `object` has the values of the header. `title` serves where the description has none.
pub(super) fn add_object(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    top: &Division<'_>,
    mut object: Draft,
    title: &str,
) -> Result<NodeNo> {
    let document = maps.document;
    object.kind = Kind::Object;
    let (mut loaded, mut parent) = (loading::load(reading, document, &all_sections(top), false)?, None);
    if let Some(description) = loaded.iter_mut().find(|loaded| loaded.content().is_some_and(is_one_lineage)) {
        parent = add_lineage(reading, description, &mut object)?;
    }
    loading::absorb(reading, &mut object, loaded)?;
    name_after(&mut object, top.tag.attribute("ID"));
    object.title_or(title);
    let no = reading.add(parent, object)?;
    for (id, _) in &document.files {
        FILES
            .under(reading.temp_store, &document.key(id))
            .try_for_each(|listed| listed.and_then(|listed| reading.receiver.claim(&listed.located, listed.claim)))?;
    }
    let pointing = Pointing { is_representation: true, ..maps.pointing };
    top.children.iter().try_for_each(|child| pointed_to(reading, document, child.pointers[0], no, pointing))?;
    Ok(no)
}

/// Whether it is a finding aid in which no unit holds more than one.
fn is_one_lineage(root: &Tag) -> bool {
    fn has_no_branch(tag: &Tag) -> bool {
        let inner: Vec<&Tag> =
            tag.children().flat_map(|child| child.outermost(&|below| is_unit(below.name()))).collect();
        inner.len() <= 1 && inner.into_iter().all(has_no_branch)
    }
    root.name() == "ead" && root.find("archdesc").is_some() && has_no_branch(root)
}

/// Takes the unit out that stands in `tag`, directly or in a `dsc`.
fn take_inner_unit(tag: &mut Tag) -> Option<Tag> {
    let index =
        tag.content.iter().position(|content| matches!(content, XmlContent::Tag(inner) if is_unit(inner.name())));
    if let Some(XmlContent::Tag(unit)) = index.map(|index| tag.content.remove(index)) {
        return Some(*unit);
    }
    tag.content
        .iter_mut()
        .find_map(|content| if let XmlContent::Tag(inner) = content { take_inner_unit(inner) } else { None })
}

/// The innermost unit describes the object, and the others the structures above it. Gives the lowest of those.
fn add_lineage(reading: &mut Reading<'_>, description: &mut Loaded, object: &mut Draft) -> Result<Option<NodeNo>> {
    let Some(mut root) = description.tag.take() else { return Ok(None) };
    description.section.statements.retain(|addressed| addressed.statement.notice().is_some());
    unit::tidy(&mut root);
    let (mut next, mut parent, mut context) = (take_inner_unit(&mut root), None, UnitContext::default());
    object.take_statements(access::find(&root, SearchDepth::Description));
    while let Some(mut tag) = next.take() {
        next = take_inner_unit(&mut tag);
        // The other packages of a delivery describe the same structures.
        let mut structure = Draft { continues: Continues::AnyNode, ..Draft::new(Kind::Structure) };
        let draft = if next.is_some() { &mut structure } else { &mut *object };
        unit::restore_own_values(&reading.schema, draft, &mut tag);
        context = unit::describe(&reading.schema, draft, &tag, &context);
        if next.is_some() {
            parent = Some(reading.add(parent, structure)?);
        }
    }
    Ok(parent)
}

pub(super) fn add_representation(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    object: NodeNo,
    top: &Division<'_>,
    mut draft: Draft,
    title: &str,
) -> Result<NodeNo> {
    let (document, sections) = (maps.document, all_sections(top));
    draft.kind = Kind::Representation;
    // What its header says, that of the package has said too. It stays in the source XML.
    draft.fields = Default::default();
    let groups = document.groups.iter().flat_map(|group| group.sections.iter().cloned());
    let sections: Vec<String> = sections.into_iter().chain(groups).collect();
    let loaded = loading::load(reading, document, &sections, false)?;
    loading::absorb(reading, &mut draft, loaded)?;
    name_after(&mut draft, top.tag.attribute("ID"));
    draft.title_or(title);
    let no = reading.add(Some(object), draft)?;
    let items: Vec<_> = top.items().into_iter().map(|((id, _), item)| (id, item)).collect();
    add_items(reading, &maps.inside(&sections), no, &items, 1)?;
    top.tag
        .below("mptr")
        .into_iter()
        .try_for_each(|pointer| pointed_to(reading, document, pointer, no, maps.pointing))?;
    Ok(no)
}
