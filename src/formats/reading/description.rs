//! Takes a node's description from MODS, Dublin Core, EAD or LMER.

use super::Reading;
use super::draft::Draft;
use crate::formats::xml::tag::Tag;
use crate::model::{Format, Period, Span, keys};
use crate::profile::{Field, Standard};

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
    let years = |span: &Span| [span.start, span.end].map(|point| point.map(|point| point.year));
    let lies_within = |span: &Span, earlier: &Span| match (years(span), years(earlier)) {
        ([Some(start), Some(end)], [Some(first), Some(last)]) => first <= start && end <= last,
        (of_span, of_earlier) => of_span == of_earlier,
    };
    let mut covered: Vec<Span> = Vec::new();
    dates.retain(|date| {
        let spans = Period::read(&date.text).map(|period| period.spans).unwrap_or_default();
        let is_repeat =
            !spans.is_empty() && spans.iter().all(|span| covered.iter().any(|earlier| lies_within(span, earlier)));
        covered.extend(spans);
        !is_repeat && !date.text.is_empty()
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
    for identifier in dublin_core.iter().filter(|tag| tag.name() == "identifier" && !tag.is_taken()) {
        let scheme = identifier.attribute("type").and_then(|name| name.rsplit(':').next());
        draft.add_identifier(scheme.unwrap_or_default(), &identifier.take().unwrap_or_default());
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

/// The title that is marked as primary, else the first that is no alternative or translated one. Gives the
/// elements that went into it. They are left for the fields that take their attributes.
fn offer_title<'a>(reading: &Reading<'_>, draft: &mut Draft, mods: &'a Tag) -> Vec<&'a Tag> {
    let titles = mods.all("titleInfo").filter(|info| info.text_at("title").is_some());
    let primary =
        titles.min_by_key(|info| (info.attribute("usage") != Some("primary"), info.attribute("type").is_some()));
    let Some((info, title)) = primary.and_then(|info| Some((info, info.find("title")?))) else { return Vec::new() };
    let has_field = Field::find(reading.schema.fields_for(draft.kind), keys::NON_SORT).is_some();
    let article = if has_field { None } else { info.find("nonSort") };
    let text = match article.map(Tag::text) {
        Some(article) if article.is_empty() || article.ends_with(['\'', '’', '-']) => article + &title.text(),
        Some(article) => format!("{article} {}", title.text()),
        None => title.text(),
    };
    if draft.offer(&reading.schema, keys::TITLE, &text) {
        article.into_iter().chain([title]).collect()
    } else {
        Vec::new()
    }
}

fn mods(reading: &Reading<'_>, draft: &mut Draft, mods: &Tag) {
    let of_title = offer_title(reading, draft, mods);
    for invalid in mods.all("identifier").filter(|identifier| identifier.attribute("invalid").is_some()) {
        draft.keep(
            &format!("identifier ({}, invalid)", invalid.attribute("type").unwrap_or("local")),
            &invalid.take().unwrap_or_default(),
        );
    }
    for name in ["dateCreated", "dateIssued"] {
        let dates: Vec<&Tag> = mods.all("originInfo").flat_map(|origin| origin.all(name)).collect();
        offer_dates(reading, draft, Dated::all(&dates, "point", ["start", "end"], Tag::text));
    }
    // Beside abstracts of a stated type, one without a type is the plain description.
    if mods.all("abstract").any(|text| text.attribute("type").is_some()) {
        draft.offer_tag(
            &reading.schema,
            keys::DESCRIPTION,
            mods.all("abstract").find(|text| text.attribute("type").is_none()),
        );
    }
    if reading.format != Some(Format::Dla) {
        offer_consent(reading, draft, mods);
    } else {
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
    of_title.into_iter().for_each(Tag::dismiss);
}

/// Matterhorn wraps the one unit that is meant in an empty finding aid.
fn ead(reading: &Reading<'_>, draft: &mut Draft, unit: &Tag) {
    let is_wrapper = unit.text_at("did/unittitle").is_none();
    let unit = if is_wrapper { unit.find("dsc/c").unwrap_or(unit) } else { unit };
    let title = unit.find("did/unittitle");
    let dates_in_title: Vec<&Tag> = title.into_iter().flat_map(|title| title.below("unitdate")).collect();
    if let Some(title) = title
        && let Some(text) = without_closing_dates(title)
        && draft.offer(&reading.schema, keys::TITLE, &text)
    {
        title.dismiss();
    }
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
    offer_dates(
        reading,
        draft,
        Dated::all(&below_did("unitdate").chain(dates_in_title).collect::<Vec<_>>(), "label", ["from", "to"], day),
    );
    let closure = unit.all("accessrestrict").find(|tag| tag.attribute("type") == Some("accessRestrictionsClosureYear"));
    draft.offer_tag(&reading.schema, keys::RESTRICTED_UNTIL, closure);
}

/// A title without the dates at its end. One in the middle is a part of the sentence, and stays.
fn without_closing_dates(title: &Tag) -> Option<String> {
    let is_separator = |c: char| c.is_whitespace() || ",;:.–-()".contains(c);
    let (whole, mut is_cut) = (title.text(), false);
    let mut text = whole.as_str();
    for date in title.below("unitdate").into_iter().rev() {
        let date = date.text();
        let Some(rest) = text.trim_end_matches(is_separator).strip_suffix(date.trim_end_matches(is_separator)) else {
            break;
        };
        text = rest.trim_end_matches(|c: char| c.is_whitespace() || ",;:–-(".contains(c));
        is_cut = true;
    }
    (is_cut && !text.is_empty()).then(|| text.to_owned())
}

/// A term of the DLA's declaration of consent fills that field in any package. It stays a statement on access too.
fn offer_consent(reading: &Reading<'_>, draft: &mut Draft, mods: &Tag) {
    let Some(field) = Field::find(reading.schema.fields_for(draft.kind), keys::ACCESS) else { return };
    let mut stated = mods.all("accessCondition").map(Tag::text);
    if let Some(term) = stated.find(|text| field.choices.iter().any(|choice| choice.value == *text)) {
        draft.offer(&reading.schema, keys::ACCESS, &term);
    }
}
