//! Reads a finding aid. A unit that holds others, or is a level of the classification, becomes a structure, and any
//! other an object.

mod tidying;
pub mod unit;

use self::unit::{UnitContext, describe, is_unit};
use super::{ARCHIVE, CASE_FILE, DESCRIPTION_PROFILE, FONDS};
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::reading::outline::{Nesting, OutlineUnit, read_outline};
use crate::formats::reading::{Continues, Draft, Reading};
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Kind, NodeNo, Original, Result, SourcePath, TempStore, derived_id, keys};
use crate::profile::Statement;

fn nesting(around: &str, name: &str) -> Nesting {
    if is_unit(name) || (name == "dsc" && around != "ead") { Nesting::Branch } else { Nesting::Part }
}

struct FindingAid {
    is_tektonik: bool,
    /// Stands in for the title of the topmost unit.
    title: String,
    has_mended_text: bool,
}

/// What the elements around a unit say that are no nodes themselves.
#[derive(Clone, Default)]
struct Wrappers {
    draft: Option<Draft>,
    statements: Vec<Statement>,
    originals: Vec<Original>,
}

pub fn read_ead(reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
    let Some(root) = read_outline(reading, document, nesting)? else { return Ok(None) };
    reading.use_profile(DESCRIPTION_PROFILE)?;
    let mut tag = root.tag();
    tidying::tidy(&mut tag);
    let title = tag.below("titleproper").into_iter().map(Tag::text).find(|title| !title.is_empty());
    let mut aid =
        FindingAid { is_tektonik: false, title: title.unwrap_or_else(|| reading.name.clone()), has_mended_text: false };
    let wrappers = Wrappers { draft: None, statements: statements_in(&tag), originals: vec![root.original.clone()] };
    let mut top = None;
    for unit in root.inner(reading.temp_store) {
        let no = aid.read_top(reading, &unit?, wrappers.clone())?;
        top.get_or_insert(no);
    }
    if top.is_none() && !reading.is_damaged(document) {
        reading.receiver.flaw(root.spot(), None, Flaw::ElementMissing { element: "archdesc".to_owned() })?;
    }
    Ok(top)
}

fn statements_in(tag: &Tag) -> Vec<Statement> {
    let found = access::find(tag, SearchDepth::Description).into_iter().flat_map(|element| element.statements);
    found.map(|addressed| addressed.statement).collect()
}

/// The one unit in an `archdesc`, with the `dsc` around it. `None` if there are more.
fn only_unit(temp_store: &dyn TempStore, archdesc: &OutlineUnit) -> Result<Option<(OutlineUnit, OutlineUnit)>> {
    let only =
        |unit: &OutlineUnit| if unit.inner_count == 1 { unit.inner(temp_store).next().transpose() } else { Ok(None) };
    let Some(list) = only(archdesc)?.filter(|list| list.name == "dsc") else { return Ok(None) };
    Ok(only(&list)?.filter(|unit| is_unit(&unit.name)).map(|unit| (list, unit)))
}

impl FindingAid {
    /// In EAD(DDB), `archdesc` has no title, and only wraps the unit of the fonds or of the archive.
    fn read_top(
        &mut self,
        reading: &mut Reading<'_>,
        archdesc: &OutlineUnit,
        mut wrappers: Wrappers,
    ) -> Result<NodeNo> {
        let tag = self.tidied(reading, archdesc)?;
        self.is_tektonik = tag.attribute("type") == Some("Tektonik");
        let has_title = tag.below("unittitle").iter().any(|title| !title.text().is_empty());
        let (Some((list, unit)), false) = (only_unit(reading.temp_store, archdesc)?, has_title) else {
            return self.read_unit(reading, None, archdesc, &UnitContext::default(), wrappers);
        };
        let mut draft = Draft::new(Kind::Structure);
        // The unit inside has the same, and goes first.
        tag.below("unitid").into_iter().for_each(Tag::dismiss);
        describe(&reading.schema, &mut draft, &tag, &UnitContext::default());
        wrappers.draft = Some(draft);
        wrappers.statements.extend(statements_in(&list.tag()));
        wrappers.originals.push(archdesc.original.clone());
        self.read_unit(reading, None, &unit, &UnitContext::default(), wrappers)
    }

    fn tidied(&mut self, reading: &mut Reading<'_>, unit: &OutlineUnit) -> Result<Tag> {
        let mut tag = unit.tag();
        if tidying::tidy(&mut tag) && !std::mem::replace(&mut self.has_mended_text, true) {
            reading.receiver.flaw(unit.spot(), None, Flaw::TextMended)?;
        }
        Ok(tag)
    }

    fn read_unit(
        &mut self,
        reading: &mut Reading<'_>,
        parent: Option<NodeNo>,
        unit: &OutlineUnit,
        around: &UnitContext,
        wrappers: Wrappers,
    ) -> Result<NodeNo> {
        let tag = self.tidied(reading, unit)?;
        let structure_type = match (parent, self.is_tektonik, tag.attribute("level")) {
            (None, true, _) => Some(ARCHIVE),
            (Some(_), true, Some("file")) => Some(FONDS),
            (None, false, Some("file" | "item")) => Some(CASE_FILE),
            (None, false, _) => Some(FONDS),
            (Some(_), _, level) => unit::structure_type(level, unit.inner_count > 0),
        };
        let kind = if structure_type.is_some() { Kind::Structure } else { Kind::Object };
        let mut draft = wrappers.draft.unwrap_or_else(|| Draft::new(kind));
        structure_type.iter().for_each(|name| _ = draft.offer(&reading.schema, keys::STRUCTURE_TYPE, name));
        let context = describe(&reading.schema, &mut draft, &tag, around);
        draft.title_or(&if parent.is_none() { self.title.clone() } else { unit::stand_in_title(&draft, &tag) });
        // A list of fonds and the finding aid of one of them name it by the same ID and title.
        if let (Some(id), Some(FONDS)) = (tag.attribute("id"), structure_type) {
            let title = draft.fields.text(keys::TITLE).unwrap_or_default();
            draft.id = draft.id.or(Some(derived_id(uuid::Uuid::nil(), &format!("fonds {id} {title}"))));
            draft.continues = if self.is_tektonik { Continues::AnyNode } else { Continues::EmptyNode };
        }
        wrappers.statements.iter().for_each(|statement| statement.add_to(&mut draft.fields));
        draft.originals.extend(wrappers.originals.into_iter().chain([unit.original.clone()]));
        let no = reading.add(parent, draft)?;
        self.read_inner(reading, no, unit, &context, &[]).map(|()| no)
    }

    /// `statements` are those of the lists around the units.
    fn read_inner(
        &mut self,
        reading: &mut Reading<'_>,
        parent: NodeNo,
        holder: &OutlineUnit,
        around: &UnitContext,
        statements: &[Statement],
    ) -> Result<()> {
        for unit in holder.inner(reading.temp_store) {
            let unit = unit?;
            if is_unit(&unit.name) {
                let wrappers = Wrappers { statements: statements.to_vec(), ..Wrappers::default() };
                self.read_unit(reading, Some(parent), &unit, around, wrappers)?;
            } else {
                let tag = unit.tag();
                if tag.children().next().is_some() {
                    reading.receiver.append(parent, &Default::default(), std::slice::from_ref(&unit.original))?;
                }
                self.read_inner(reading, parent, &unit, around, &[statements, &statements_in(&tag)].concat())?;
            }
        }
        Ok(())
    }
}
