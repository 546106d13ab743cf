//! Takes a node's description from MODS, Dublin Core, EAD or LMER.

use super::Reading;
use super::draft::Draft;
use super::tag::Tag;
use crate::model::{Format, keys};
use crate::profile::Standard;

const DUBLIN_CORE: [(&str, &str); 8] = [
    ("title", keys::TITLE),
    ("description", keys::DESCRIPTION),
    ("abstract", keys::DESCRIPTION),
    ("created", keys::DATES),
    ("date", keys::DATES),
    ("issued", keys::DATES),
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

impl Reading<'_> {
    /// `content` holds the metadata, in whatever wrappers. Gives whether it is a description.
    pub(super) fn describe(&self, draft: &mut Draft, content: &Tag) -> bool {
        let (mods, ead) = (content.below("mods"), content.outermost(&|tag| matches!(tag.name(), "archdesc" | "c")));
        let dublin_core = content.outermost(&|tag| tag.namespace.contains("purl.org/dc") && tag.has_own_text());
        mods.iter().for_each(|mods| self.mods(draft, mods));
        ead.iter().take(1).for_each(|unit| self.ead(draft, unit));
        for (name, key) in DUBLIN_CORE {
            let found = dublin_core.iter().filter(|tag| tag.name() == name);
            found.for_each(|tag| draft.offer_tag(&self.schema, key, Some(tag)));
        }
        let is_lmer = |tag: &Tag| tag.namespace.contains("/LMER") && !tag.name().starts_with("lmer");
        for section in content.outermost(&|tag| tag.children().any(is_lmer)) {
            draft.unmap(&self.schema, Standard::Lmer, section);
        }
        !(mods.is_empty() && ead.is_empty() && dublin_core.is_empty())
    }

    fn mods(&self, draft: &mut Draft, mods: &Tag) {
        for name in ["dateCreated", "dateIssued"] {
            let dates: Vec<&Tag> = mods.all("originInfo").flat_map(|origin| origin.all(name)).collect();
            draft.offer_tag(
                &self.schema,
                keys::DATES,
                dates.iter().copied().find(|date| date.attributes().next().is_none()),
            );
            let [start, end] =
                ["start", "end"].map(|point| dates.iter().find(|date| date.attribute("point") == Some(point)));
            let text = span(start.map(|date| date.text()), end.map(|date| date.text()));
            if text.is_some_and(|text| draft.offer(&self.schema, keys::DATES, &text)) {
                start.into_iter().chain(end).for_each(|date| date.dismiss());
            }
            draft.offer_tag(&self.schema, keys::DATES, dates.first().copied());
        }
        if self.format == Some(Format::Dla) {
            for condition in mods.all("accessCondition") {
                if let Some(day) = condition.text().strip_prefix("Moving Wall frei ab")
                    && draft.offer(&self.schema, keys::ACCESS, "Moving Wall")
                {
                    draft.offer(&self.schema, keys::ACCESS_FROM, day.trim());
                    condition.dismiss();
                }
            }
            draft.unmap(&self.schema, Standard::Dla, mods);
        }
        draft.unmap(&self.schema, Standard::Mods, mods);
    }

    /// Matterhorn wraps the one unit that is meant in an empty finding aid.
    fn ead(&self, draft: &mut Draft, unit: &Tag) {
        let is_wrapper = unit.text_at("did/unittitle").is_none();
        let unit = unit.find("dsc/c").filter(|_| is_wrapper).unwrap_or(unit);
        for (path, key) in EAD {
            draft.offer_tag(&self.schema, key, unit.find(path));
        }
        let below_did = |name: &'static str| unit.all("did").flat_map(move |did| did.all(name));
        let signature = below_did("unitid").find(|id| id.attribute("type").is_none_or(|kind| kind == "refCode"));
        draft.offer_tag(&self.schema, keys::SIGNATURE_PART, signature);
        let [start, end] =
            ["from", "to"].map(|label| below_did("unitdate").find(|date| date.attribute("label") == Some(label)));
        let day = |date: &Tag| {
            let text = date.text();
            chrono::NaiveDate::parse_from_str(&text, "%Y%m%d")
                .ok()
                .filter(|_| text.len() == 8)
                .map_or(text, |day| day.to_string())
        };
        if span(start.map(day), end.map(day)).is_some_and(|text| draft.offer(&self.schema, keys::DATES, &text)) {
            start.into_iter().chain(end).for_each(Tag::dismiss);
        }
        draft.offer_tag(&self.schema, keys::DATES, below_did("unitdate").next());
        let closure =
            unit.all("accessrestrict").find(|tag| tag.attribute("type") == Some("accessRestrictionsClosureYear"));
        draft.offer_tag(&self.schema, keys::RESTRICTED_UNTIL, closure);
    }
}
