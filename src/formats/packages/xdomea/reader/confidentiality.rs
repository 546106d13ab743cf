//! What a record says about access. xdomea has no closure period, only degrees of confidentiality.

use crate::formats::reading::Draft;
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::xml::tag::Tag;
use crate::profile::{Statement, Until};

const CODE_LIST: &str = "vertraulichkeitsstufe";
const NOT_CLASSIFIED: &str = "003";
/// The codes are in the order of the alphabet, and not of rank.
const DEGREES: [(&str, &str); 5] = [
    ("001", "Geheim"),
    ("002", "Nur für den Dienstgebrauch"),
    (NOT_CLASSIFIED, "Offen"),
    ("004", "Streng geheim"),
    ("005", "Vertraulich"),
];

fn is_degree(tag: &Tag) -> bool {
    ["Vertraulichkeitsstufe", "Geheimhaltung"].contains(&tag.name())
}

/// Takes those of a document's attachments too. Any degree but "Offen" closes, and that one opens nothing.
pub fn take_statements(draft: &mut Draft, record: &Tag) {
    for element in record.outermost(&is_degree) {
        element.dismiss();
        let degree = element.find("Geheimhaltungsgrad").unwrap_or(element);
        // In another list, the same code may mean anything.
        let is_usual_list = degree.attribute("listURI").is_none_or(|list| list.ends_with(CODE_LIST));
        let code = degree.text_at("code").unwrap_or_else(|| degree.text());
        let name = DEGREES.iter().find(|(known, _)| is_usual_list && *known == code).map(|(_, name)| *name);
        if is_usual_list && code == NOT_CLASSIFIED {
            draft.keep("Einstufung", "Offen");
        } else {
            let text = format!("{} {}", name.unwrap_or_default(), element.text());
            Statement::new(element.name(), &text, Until::Unknown).add_to(&mut draft.fields);
        }
    }
    // An office's own fields have their names in an element, where the search below does not look.
    for field in record.below("Feld") {
        if let Some((name, value)) = field.text_at("Name").zip(field.text_at("Wert")) {
            draft.keep(&name, &value);
            field.dismiss();
        }
    }
    let mut found = access::find(record, SearchDepth::Description);
    found.retain(|element| !is_degree(element.tag));
    draft.take_statements(found);
}
