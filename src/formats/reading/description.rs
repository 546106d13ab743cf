//! Takes a node's description from MODS, Dublin Core, EAD or LMER.

use super::Reading;
use super::draft::Draft;
use crate::formats::xml::tag::Tag;
use crate::model::{Format, Period, Span, keys};
use crate::profile::Standard;

const DUBLIN_CORE: [(&str, &str); 5] = [
    ("title", keys::TITLE),
    ("description", keys::DESCRIPTION),
    ("abstract", keys::DESCRIPTION),
    ("creator", keys::PROVENANCE),
    ("rights", keys::RIGHTS),
];
const EAD: [(&str, &str); 5] = [
    ("did/unittitle", keys::TITLE),
    ("scopecontent", keys::DESCRIPTION),
    ("did/abstract", keys::DESCRIPTION),
    ("did/origination", keys::PROVENANCE),
    ("userestrict", keys::RIGHTS),
];

/// Two ends as one text. An end that is unknown is left out.
pub fn span(start: Option<String>, end: Option<String>) -> Option<String> {
    match (start, end) {
        (Some(start), Some(end)) if start == end => Some(start),
        (Some(start), Some(end)) if start.len() == 4 && end.len() == 4 => Some(format!("{start}-{end}")),
        (Some(start), Some(end)) => Some(format!("{start} – {end}")),
        (Some(start), None) => Some(format!("{start} –")),
        (None, end) => end.map(|end| format!("– {end}")),
    }
}

/// A date or a span, with the elements that give it.
struct Dated<'a> {
    text: String,
    tags: Vec<&'a Tag>,
}

impl<'a> Dated<'a> {
    /// The elements that are marked as a start or an end make spans, and each other one stands by itself.
    fn all(dates: &[&'a Tag], attribute: &str, [start, end]: [&str; 2], text: fn(&Tag) -> String) -> Vec<Self> {
        let marked = |mark: &str| -> Vec<&'a Tag> {
            dates.iter().copied().filter(|date| date.attribute(attribute) == Some(mark)).collect()
        };
        let (starts, ends) = (marked(start), marked(end));
        let spans = (0..starts.len().max(ends.len())).filter_map(|index| {
            let ends = [starts.get(index).copied(), ends.get(index).copied()];
            Some(Self { text: span(ends[0].map(text), ends[1].map(text))?, tags: ends.into_iter().flatten().collect() })
        });
        let single =
            dates.iter().filter(|date| date.attribute(attribute).is_none_or(|mark| mark != start && mark != end));
        let (plain, qualified): (Vec<&Tag>, Vec<&Tag>) = single.partition(|date| date.attributes().next().is_none());
        let by_itself = |date: &'a Tag| Self { text: text(date), tags: vec![date] };
        plain.into_iter().map(by_itself).chain(spans).chain(qualified.into_iter().map(by_itself)).collect()
    }
}

/// A closure rule counts from the latest date, so all of them go into the field. One that only repeats
/// an earlier one in another form is left out.
fn offer_dates(reading: &Reading<'_>, draft: &mut Draft, mut dates: Vec<Dated<'_>>) {
    let mut covered: Option<Span> = None;
    dates.retain(|date| {
        let Some(span) = Period::read(&date.text).ok().and_then(|period| period.whole()) else {
            return !date.text.is_empty();
        };
        let years = |span: Span| [span.start, span.end].map(|point| point.map(|point| point.year));
        let joined = covered.map_or(span, |covered| covered.joined(span));
        covered.replace(joined).map(years) != Some(years(joined))
    });
    let text = dates.iter().map(|date| date.text.as_str()).collect::<Vec<_>>().join(", ");
    if !text.is_empty() && draft.offer(&reading.schema, keys::DATES, &text) {
        dates.iter().flat_map(|date| &date.tags).for_each(|tag| tag.dismiss());
    }
}

/// `content` holds the metadata, in whatever wrappers. Gives whether it is a description.
pub fn describe(reading: &Reading<'_>, draft: &mut Draft, content: &Tag) -> bool {
    let (mods, ead) = (content.below("mods"), content.outermost(&|tag| matches!(tag.name(), "archdesc" | "c")));
    let dublin_core = content.outermost(&|tag| tag.namespace.contains("purl.org/dc") && tag.has_own_text());
    mods.iter().for_each(|mods| self::mods(reading, draft, mods));
    ead.iter().take(1).for_each(|unit| self::ead(reading, draft, unit));
    for (name, key) in DUBLIN_CORE {
        let found = dublin_core.iter().filter(|tag| tag.name() == name);
        found.for_each(|tag| draft.offer_tag(&reading.schema, key, Some(tag)));
    }
    for name in ["created", "date", "issued"] {
        let dates = dublin_core.iter().filter(|tag| tag.name() == name && !tag.is_taken());
        offer_dates(reading, draft, dates.map(|date| Dated { text: date.text(), tags: vec![date] }).collect());
    }
    let is_lmer = |tag: &Tag| tag.namespace.contains("/LMER") && !tag.name().starts_with("lmer");
    for section in content.outermost(&|tag| tag.children().any(is_lmer)) {
        draft.unmap(&reading.schema, Standard::Lmer, section);
    }
    !(mods.is_empty() && ead.is_empty() && dublin_core.is_empty())
}

fn mods(reading: &Reading<'_>, draft: &mut Draft, mods: &Tag) {
    for name in ["dateCreated", "dateIssued"] {
        let dates: Vec<&Tag> = mods.all("originInfo").flat_map(|origin| origin.all(name)).collect();
        offer_dates(reading, draft, Dated::all(&dates, "point", ["start", "end"], Tag::text));
    }
    if reading.format == Some(Format::Dla) {
        for condition in mods.all("accessCondition") {
            if let Some(day) = condition.text().strip_prefix("Moving Wall frei ab")
                && draft.offer(&reading.schema, keys::ACCESS, "Moving Wall")
            {
                draft.offer(&reading.schema, keys::ACCESS_FROM, day.trim());
                condition.dismiss();
            }
        }
        draft.unmap(&reading.schema, Standard::Dla, mods);
    }
    draft.unmap(&reading.schema, Standard::Mods, mods);
}

/// Matterhorn wraps the one unit that is meant in an empty finding aid.
fn ead(reading: &Reading<'_>, draft: &mut Draft, unit: &Tag) {
    let is_wrapper = unit.text_at("did/unittitle").is_none();
    let unit = if is_wrapper { unit.find("dsc/c").unwrap_or(unit) } else { unit };
    for (path, key) in EAD {
        draft.offer_tag(&reading.schema, key, unit.find(path));
    }
    let below_did = |name: &'static str| unit.all("did").flat_map(move |did| did.all(name));
    let signature = below_did("unitid").find(|id| id.attribute("type").is_none_or(|kind| kind == "refCode"));
    draft.offer_tag(&reading.schema, keys::SIGNATURE_PART, signature);
    let day = |date: &Tag| {
        let text = date.text();
        match chrono::NaiveDate::parse_from_str(&text, "%Y%m%d") {
            Ok(day) if text.len() == 8 => day.to_string(),
            _ => text,
        }
    };
    offer_dates(reading, draft, Dated::all(&below_did("unitdate").collect::<Vec<_>>(), "label", ["from", "to"], day));
    let closure = unit.all("accessrestrict").find(|tag| tag.attribute("type") == Some("accessRestrictionsClosureYear"));
    draft.offer_tag(&reading.schema, keys::RESTRICTED_UNTIL, closure);
}
