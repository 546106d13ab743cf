//! What one unit of a finding aid says, in any dialect of EAD.

use super::tidying::mended;
pub use super::tidying::tidy;
use crate::formats::packages::ead::writer::CALL_NUMBER;
use crate::formats::packages::ead::{CASE_FILE, FONDS, SERIES};
use crate::formats::reading::access::{self, SearchDepth, leave_to_statements};
use crate::formats::reading::{Draft, span};
use crate::formats::standards::further_values::restore;
use crate::formats::xml::tag::{Tag, XmlContent};
use crate::model::{Kind, Period, keys, uuid_in};
use crate::profile::{Prose, Schema, Statement, join_part};

const MOST_VALUES: usize = 500;
const CLASS: &str = "Struktur";

/// The types of `unitid`, in lower case.
const CURRENT_CODES: [&str; 6] =
    ["bestellnummer", "bestellsignatur", "signatur", CALL_NUMBER, "refcode", "reference code"];
const FORMER_CODES: [&str; 4] = ["altsignatur", "alte signatur", "former call number", "former reference"];
const FILE_REFERENCES: [&str; 4] = ["aktenzeichen", "registratursignatur", "geschäftszeichen", "file reference"];

/// The notes that are written for readers. Any other element is kept where only the archive sees it.
#[rustfmt::skip]
const NOTES: [&str; 13] = [
    "odd", "note", "didnote", "scopecontent", "abstract", "bioghist", "custodhist", "arrangement", "relatedmaterial",
    "separatedmaterial", "bibliography", "prefercite", "descgrp",
];

/// What a unit takes from those around it.
#[derive(Clone, Default)]
pub struct UnitContext {
    /// The whole reference code of the unit around it, and that of its fonds.
    signature: String,
    of_fonds: String,
}

/// `c01` to `c12` are the numbered forms of `c`.
pub fn is_unit(name: &str) -> bool {
    name == "archdesc"
        || name.strip_prefix('c').is_some_and(|number| matches!(number.as_bytes(), [] | [b'0' | b'1', b'0'..=b'9']))
}

fn is_elsewhere(tag: &Tag) -> bool {
    is_unit(tag.name()) || tag.name() == "dsc"
}

/// `None` for a unit that becomes an object.
pub fn structure_type(level: Option<&str>, holds_units: bool) -> Option<&'static str> {
    match level.map(str::to_lowercase).as_deref() {
        Some("fonds" | "collection") => Some(FONDS),
        Some("series" | "subseries") => Some(SERIES),
        Some("class" | "subfonds" | "recordgrp" | "subgrp") => Some(CLASS),
        Some("file" | "item") => holds_units.then_some(CASE_FILE),
        _ => holds_units.then_some(CLASS),
    }
}

pub fn stand_in_title(draft: &Draft, unit: &Tag) -> String {
    let stated = [keys::SIGNATURE, keys::SIGNATURE_PART, keys::CLASSIFICATION_NUMBER, keys::DATES];
    let stated = stated.into_iter().find_map(|key| draft.fields.text(key));
    stated.or(unit.attribute("level")).unwrap_or(unit.name()).to_owned()
}

/// Gives Konvolut's own further values back to their fields, and takes them out of the unit. Their `audience` says
/// that a field is internal, and not that the records are closed.
pub fn restore_own_values(schema: &Schema, draft: &mut Draft, unit: &mut Tag) {
    unit.content.retain(|content| {
        let XmlContent::Tag(odd) = content else { return true };
        let (key, label) = (odd.attribute("type").unwrap_or_default(), odd.text_at("head").unwrap_or_default());
        !(odd.name() == "odd" && restore(schema, draft, key, &label, &without_heading(odd)))
    });
}

/// Gives the context for the units inside it.
pub fn describe(schema: &Schema, draft: &mut Draft, unit: &Tag, around: &UnitContext) -> UnitContext {
    draft.id = unit.attribute("id").and_then(uuid_in);
    unit.children().filter(|child| is_elsewhere(child)).for_each(Tag::dismiss);
    let found = access::find_outside(unit, SearchDepth::Description, &is_elsewhere);
    leave_to_statements(&found, None);
    // What is internal must not reach a field that readers see, even after its statement has been settled.
    let is_open = |tag: &&Tag| !tag.is_taken() && tag.outermost(&is_internal).is_empty() && !tag.text().is_empty();
    let in_did =
        |name: &str| -> Vec<&Tag> { unit.all("did").flat_map(|did| did.below(name)).filter(is_open).collect() };

    let published =
        unit.all("did").flat_map(Tag::children).chain(unit.children().filter(|tag| NOTES.contains(&tag.name())));
    published.filter(is_open).for_each(|element| take_closure_in_passing(draft, element));
    take_title(draft, &in_did("unittitle"));
    take_dates(schema, draft, [in_did("unitdate"), in_did("unitdatestructured")].concat(), unit);
    let context = take_codes(schema, draft, &in_did("unitid"), around);
    let summaries = [in_did("abstract"), unit.all("scopecontent").filter(is_open).collect()].concat();
    let text = summaries.iter().map(|summary| with_heading(summary)).collect::<Vec<_>>().join("\n");
    if !text.is_empty() && draft.offer(schema, keys::DESCRIPTION, &text) {
        summaries.into_iter().for_each(Tag::dismiss);
    }
    let is_final = |name: &&Tag| {
        name.attribute("label").is_none_or(|label| ["provenienz", "final", "creator"].contains(&&*label.to_lowercase()))
    };
    draft.offer_tag(schema, keys::PROVENANCE, in_did("origination").into_iter().find(is_final));
    draft.offer_tag(schema, keys::RECORD_TYPE, in_did("genreform").first().copied());
    let extents = in_did("extent");
    if !extents.is_empty()
        && draft.offer(schema, keys::EXTENT, &extents.iter().map(|extent| extent.text()).collect::<Vec<_>>().join("; "))
    {
        extents.into_iter().for_each(Tag::dismiss);
    }
    draft.offer_tag(schema, keys::RIGHTS, unit.all("userestrict").find(is_open));
    let speaks_of_access = |note: &Tag| !access::find(note, SearchDepth::Description).is_empty();
    let candidates = unit.all("did").flat_map(Tag::children).chain(unit.children());
    for note in candidates.filter(is_open).filter(|tag| NOTES.contains(&tag.name()) && !speaks_of_access(tag)) {
        draft.add_remark(schema, &heading(note).unwrap_or_default(), &without_heading(note));
        note.dismiss();
    }
    draft.take_statements(found);
    draft.keep_rest(unit, MOST_VALUES);
    context
}

fn take_closure_in_passing(draft: &mut Draft, element: &Tag) {
    let is_single_record = draft.kind == Kind::Object || draft.fields.text(keys::STRUCTURE_TYPE) == Some(CASE_FILE);
    let prose = match element.name() {
        _ if !is_single_record => Prose::OfMany,
        "unittitle" | "abstract" | "scopecontent" => Prose::TitleOfOne,
        _ => Prose::NoteOnOne,
    };
    for statement in Statement::in_passing(element.name(), &without_heading(element), prose) {
        statement.add_to(&mut draft.fields);
    }
}

/// Some programs say so by the type or the heading of a note, such as "Interne Bemerkung".
fn is_internal(tag: &Tag) -> bool {
    let says_so = |word: &str| ["intern", "interne", "interner", "internes", "internal"].contains(&word);
    let is_called_so = |heading: String| heading.to_lowercase().split(|c: char| !c.is_alphabetic()).any(says_so);
    tag.attribute("audience").is_some_and(|audience| audience != "external")
        || (NOTES.contains(&tag.name()) && heading(tag).is_some_and(is_called_so))
}

fn heading(note: &Tag) -> Option<String> {
    let named = ["label", "type", "localtype"].into_iter().find_map(|name| note.attribute(name));
    note.text_at("head").or_else(|| named.map(|name| mended(name).into_owned()))
}

fn without_heading(note: &Tag) -> String {
    let text = note.text();
    note.text_at("head").and_then(|head| Some(text.strip_prefix(&head)?.trim().to_owned())).unwrap_or(text)
}

/// "Enthält" and "Darin" mean different things, so the word stays.
fn with_heading(summary: &Tag) -> String {
    let text = without_heading(summary);
    match heading(summary).filter(|heading| !text.to_lowercase().starts_with(&heading.to_lowercase())) {
        Some(heading) => format!("{}: {text}", heading.trim_end_matches(':')),
        None => text,
    }
}

fn take_title(draft: &mut Draft, titles: &[&Tag]) {
    let Some(first) = titles.first() else { return };
    draft.title_or(&first.text());
    titles.iter().filter(|title| title.text() == first.text()).for_each(|title| title.dismiss());
}

/// The text is trusted before the attribute `normal`, which software often fills with made-up days.
fn take_dates<'a>(schema: &Schema, draft: &mut Draft, mut dates: Vec<&'a Tag>, unit: &'a Tag) {
    let is_blank = |date: &&Tag| date.text().is_empty();
    dates.extend(
        unit.all("did")
            .flat_map(|did| did.children())
            .filter(|date| date.name().starts_with("unitdate"))
            .filter(is_blank),
    );
    let mut texts = Vec::new();
    for date in dates {
        let (stated, normal) = (date_text(date), normal_dates(date));
        let is_read = |text: &String| Period::read(text).is_ok();
        let chosen = stated.clone().filter(is_read).or(normal.filter(is_read)).or(stated.clone());
        if let Some(stated) = stated.filter(|stated| Some(stated) != chosen.as_ref()) {
            draft.keep("unitdate", &stated);
        }
        texts.extend(chosen.filter(|text| !texts.contains(text)));
        date.dismiss();
    }
    draft.offer_or_keep(schema, keys::DATES, "unitdate", &texts.join(", "));
}

/// EAD3 may give a date in elements of its own.
fn date_text(date: &Tag) -> Option<String> {
    let point = |tag: &Tag| {
        tag.attribute("standarddate").map(str::to_owned).or(Some(tag.text()).filter(|text| !text.is_empty()))
    };
    let part = |tag: &Tag| match tag.name() {
        "daterange" => span(tag.find("fromdate").and_then(point), tag.find("todate").and_then(point)),
        _ => point(tag),
    };
    let parts = date.outermost(&|tag| ["daterange", "datesingle"].contains(&tag.name()));
    let text =
        if parts.is_empty() { date.text() } else { parts.into_iter().filter_map(part).collect::<Vec<_>>().join(", ") };
    Some(text.split_whitespace().collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty())
}

fn normal_dates(date: &Tag) -> Option<String> {
    let normal = date.attribute("normal")?;
    let (start, end) = normal.split_once('/').unwrap_or((normal, normal));
    let point = |text: &str| match chrono::NaiveDate::parse_from_str(text, "%Y%m%d") {
        _ if text.is_empty() || text.starts_with("0000") || text.starts_with("9999") => None,
        Ok(day) if text.len() == 8 => Some(day.to_string()),
        _ => Some(text.to_owned()),
    };
    span(point(start), point(end))
}

fn take_codes(schema: &Schema, draft: &mut Draft, codes: &[&Tag], around: &UnitContext) -> UnitContext {
    let kind_of = |code: &Tag| {
        ["type", "localtype", "label"].into_iter().find_map(|name| code.attribute(name)).map(str::to_owned)
    };
    let is_one_of =
        |code: &Tag, kinds: &[&str]| kind_of(code).is_some_and(|kind| kinds.contains(&kind.to_lowercase().as_str()));
    // Some software puts the title into `unitid`.
    let codes: Vec<&Tag> =
        codes.iter().copied().filter(|code| code.has_own_text() && code.find("unittitle").is_none()).collect();
    let is_class = draft.kind == Kind::Structure
        && draft.fields.text(keys::STRUCTURE_TYPE).is_none_or(|kind| [CLASS, SERIES].contains(&kind));
    let untyped = codes.iter().copied().find(|code| kind_of(code).is_none());
    if is_class {
        draft.offer_tag(schema, keys::CLASSIFICATION_NUMBER, untyped);
    }
    let current = codes.iter().copied().find(|code| is_one_of(code, &CURRENT_CODES));
    let mut context = around.clone();
    if let Some(code) = current.or(untyped).filter(|code| !code.is_taken()).and_then(Tag::take) {
        context.signature = take_signature(schema, draft, &code, around);
    }
    if draft.fields.text(keys::STRUCTURE_TYPE) != Some(CASE_FILE) {
        context.of_fonds.clone_from(&context.signature);
    }
    for code in codes.into_iter().filter(|code| !code.is_taken()) {
        if is_one_of(code, &FORMER_CODES) {
            draft.offer_tag(schema, keys::FORMER_SIGNATURE, Some(code));
        } else if is_one_of(code, &FILE_REFERENCES) {
            draft.offer_tag(schema, keys::FILE_REFERENCE, Some(code));
        }
        if !code.is_taken() {
            draft.add_identifier(
                &kind_of(code).unwrap_or_else(|| "unitid".to_owned()),
                &code.take().unwrap_or_default(),
            );
        }
    }
    context
}

/// A unit may state its whole reference code, or only what follows that of its fonds. Gives the whole one.
fn take_signature(schema: &Schema, draft: &mut Draft, code: &str, around: &UnitContext) -> String {
    if draft.fields.is_filled(keys::SIGNATURE_PART) {
        return code.to_owned();
    }
    let after = |start: &str| {
        let rest =
            code.strip_prefix(start).filter(|rest| !start.is_empty() && !rest.starts_with(char::is_alphanumeric))?;
        Some(rest.trim()).filter(|rest| !rest.is_empty())
    };
    let (part, whole) = match after(&around.signature).or_else(|| after(&around.of_fonds)) {
        Some(rest) if code.starts_with(&around.of_fonds) => (rest, code.to_owned()),
        _ if code.contains(&around.of_fonds) && around.of_fonds.len() > 3 => (code, code.to_owned()),
        _ => (code, join_part(around.of_fonds.clone(), code)),
    };
    draft.offer_or_keep(schema, keys::SIGNATURE_PART, "unitid", part);
    if join_part(around.signature.clone(), part) != whole {
        draft.offer(schema, keys::SIGNATURE, &whole);
    }
    whole
}
