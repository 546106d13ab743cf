//! What another system's words about access mean. Only wordings that are known to be safe do not close.

use super::{Until, typed};
use crate::model::text;

/// Whole statements that open, as [`words`] gives them.
#[rustfmt::skip]
const OPENING: &[&str] = &[
    "open", "open access", "openaccess", "public", "public access", "publicly accessible", "publicly available", "free",
    "free access", "freely accessible", "unrestricted", "unrestricted access", "not restricted", "no restriction",
    "no restrictions", "no access restrictions", "no known restrictions", "no restrictions on access",
    "there are no restrictions on access", "open for research", "collection is open for research",
    "the collection is open for research", "this collection is open for research", "open to the public", "ar everyone",
    "accessible to all", "allow", "allowed",
    "offen", "frei", "offentlich", "oeffentlich", "offentlich zuganglich", "frei zuganglich", "freier zugang",
    "frei benutzbar", "frei einsehbar", "einsehbar", "benutzbar", "zuganglich", "uneingeschrankt", "unbeschrankt",
    "uneingeschrankt benutzbar", "uneingeschrankt zuganglich", "uneingeschrankt einsehbar", "ohne einschrankung",
    "ohne einschrankungen", "keine einschrankung", "keine einschrankungen", "keine beschrankung", "keine beschrankungen",
    "keine zugangsbeschrankung", "keine zugangsbeschrankungen", "keine benutzungsbeschrankung",
    "keine benutzungsbeschrankungen", "keine sperrfrist", "keine sperrfristen", "keine schutzfrist", "keine schutzfristen",
    "nicht gesperrt", "schutzfrist abgelaufen", "sperrfrist abgelaufen", "schutzfristen abgelaufen", "sperrfristen abgelaufen",
    "collection is open for research use", "the collection is open for research use", "this collection is open for research use",
    "open for research use", "there are no restrictions on access to this collection", "there are no access restrictions",
    "publique", "libre acces", "acces libre", "librement consultable", "librement communicable", "pubblico",
    "info eu repo semantics openaccess", "http purl org coar access right c abf2", "https purl org coar access right c abf2",
    "http purl org eprint accessrights openaccess",
];

/// They open where they answer the question of a restriction: "Zugangsbeschränkung: keine".
const NO_RESTRICTION: &[&str] = &["keine", "none", "aucune", "nessuna"];

/// They deny one reason for closing, and say nothing about the others.
#[rustfmt::skip]
const DENYING: &[&str] = &[
    "false", "0", "nein", "no", "non", "nicht klassifiziert", "unklassifiziert", "nicht eingestuft", "unclassified",
    "not classified", "non classifie", "non classificato",
];

/// A clause that is made of these words and figures names a licence, if one of them is a [`LICENCE_NAMES`].
#[rustfmt::skip]
const LICENCE_WORDS: &[&str] = &[
    "by", "sa", "nc", "nd", "de", "ch", "at", "eu", "us", "deed", "legalcode", "international", "universal", "unported",
    "generic", "deutschland", "germany", "schweiz", "osterreich", "commons", "public", "domain", "mark", "dedication",
    "zero", "attribution", "sharealike", "share", "alike", "noncommercial", "non", "commercial", "noderivatives",
    "noderivs", "derivatives", "namensnennung", "weitergabe", "unter", "gleichen", "bedingungen", "nicht", "kommerziell",
    "keine", "no", "bearbeitung", "bearbeitungen", "license", "licence", "licenses", "licensed", "lizenz", "lizenziert",
    "version", "v", "under", "a", "the", "this", "work", "is", "einer", "der", "dieses", "werk", "ist", "steht", "http",
    "https", "www", "org", "vocab", "page", "ow", "edu", "dl", "weltweit", "frei", "von", "bekannten",
    "urheberrechtlichen", "einschrankungen", "verwaistes",
];
#[rustfmt::skip]
const LICENCE_NAMES: &[&str] = &[
    "cc", "cc0", "creative", "creativecommons", "publicdomain", "domain", "pdm", "pd", "gemeinfrei", "rightsstatements",
    "inc", "noc", "odbl", "gpl", "mit", "apache", "datenlizenz",
];

/// A clause with a word that begins like this is about copyright or reproduction.
#[rustfmt::skip]
const COPYRIGHT_STEMS: &[&str] = &[
    "copyright", "urheber", "rechte", "rechtsinhaber", "rights", "nutzungsrecht", "verwertungsrecht", "bildrecht",
    "reprodu", "vervielfaltig", "veroffentlich", "publication", "redistribut", "distributed", "zitier", "citation",
    "licen", "lizenz", "droits",
];

/// Beside names and figures, such a clause may hold only these words.
#[rustfmt::skip]
const COPYRIGHT_WORDS: &[&str] = &[
    "alle", "der", "die", "das", "des", "dem", "den", "und", "oder", "von", "vom", "bei", "beim", "ist", "sind", "liegt", "liegen",
    "vorbehalten", "geschutzt", "unbekannt", "frei", "all", "the", "of", "and", "or", "by", "in", "is", "are", "reserved", "held",
    "holder", "protected", "unknown", "undetermined", "status", "this", "material", "item", "c", "de", "van", "tous", "reserves", "e",
];
/// And these, where it speaks of reproducing or publishing.
#[rustfmt::skip]
const PERMISSION_WORDS: &[&str] = &[
    "nur", "nicht", "mit", "ohne", "nach", "durch", "fur", "zur", "gestattet", "erlaubt", "schriftlicher", "vorheriger", "only", "not",
    "no", "with", "without", "for", "may", "be", "permission", "permitted", "requires", "written", "prior", "from",
];
const REPRODUCING_STEMS: &[&str] =
    &["reprodu", "vervielfaltig", "veroffentlich", "publication", "redistribut", "zitier", "citation"];

/// A name in such a clause, or a free note, speaks of access if it holds one of these.
#[rustfmt::skip]
const ACCESS_STEMS: &[&str] = &[
    "sperr", "frist", "geheim", "vertraul", "verschluss", "dienstgebrauch", "embargo", "restrict", "closed", "closure",
    "confiden", "secret", "classified", "access", "zugang", "zugriff", "einsicht", "einseh", "benutz", "datenschutz",
    "privat", "privacy", "person", "staff", "offentlichkeit",
];
const ACCESS_WORDS: &[&str] = &["intern", "internal", "bis", "ab", "until", "offentlich"];

/// An element with one of these in its name says why something is closed.
#[rustfmt::skip]
const RESTRICTING_NAMES: &[&str] = &[
    "restrict", "embargo", "sperr", "schutzfrist", "datenschutz", "klassifizierung", "geheim", "vertraulich",
    "confidential", "privacy", "zugangsbeschr", "benutzungsbeschr", "closureperiod", "closureyear", "closeduntil",
];
/// An element with one of these in its name says whether something is open.
#[rustfmt::skip]
const ACCESS_NAMES: &[&str] = &[
    "offentlichkeit",
    "zugangsbeding", "zugangsbestimm", "zugriffsrecht", "benutzbarkeit", "zuganglichkeit", "zugaenglichkeit",
];
const OPENNESS_NAMES: &[&str] = &["openaccess", "publicaccess", "publiclyaccessible", "opentothepublic"];
/// Any other name with "access" in it is taken to be about access.
#[rustfmt::skip]
const NOT_ABOUT_ACCESS: &[&str] = &[
    "accession", "accessed", "accessib", "accessor", "accesspoint", "controlaccess", "accessterm", "accessurl", "accessuri",
    "accessdate", "accesstime", "lastaccess", "accesscopy", "accessfile", "accessformat", "accessmode", "accessservice",
];
const AFFIRMING: &[&str] = &["true", "1", "yes", "ja", "oui"];
/// An element whose name ends like this only explains a statement beside it.
const EXPLAINING_ENDINGS: &[&str] = &["begruendung", "begrundung", "formular"];

/// The question that a statement answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatementSubject {
    /// Whether the records may be seen. "No" closes.
    Access,
    /// Whether something closes the records. "No" does not close.
    Restriction,
    /// Whether the records are open. "Yes" opens.
    Openness,
    /// Copyright and reuse.
    Rights,
    /// A remark beside a statement, such as the terms of a licence. It counts only if it speaks of access.
    Note,
}

impl StatementSubject {
    /// For the name of an element of any standard. `None` if it is about something else.
    pub fn of_name(name: &str) -> Option<Self> {
        let name = words(name).concat();
        let holds = |stems: &[&str]| stems.iter().any(|stem| name.contains(stem));
        match name.as_str() {
            _ if EXPLAINING_ENDINGS.iter().any(|ending| name.ends_with(ending)) => None,
            "rights" | "userestrict" | "useandreproduction" | "sonstigebestimmungen" => Some(Self::Rights),
            "access" | "zugang" | "zugriff" | "oeffentlichkeitsstatus" => Some(Self::Access),
            "public" | "ispublic" | "offentlich" | "oeffentlich" => Some(Self::Openness),
            _ if holds(RESTRICTING_NAMES) => Some(Self::Restriction),
            _ if holds(OPENNESS_NAMES) => Some(Self::Openness),
            _ if name.contains("access") && !holds(NOT_ABOUT_ACCESS) => Some(Self::Access),
            _ if holds(ACCESS_NAMES) => Some(Self::Access),
            _ => None,
        }
    }

    /// Decides by the `type` of MODS' element. One without a type is often a notice of copyright.
    pub fn of_access_condition(kind: &str) -> Self {
        match kind.to_lowercase() {
            kind if kind.is_empty() || kind.contains("reproduction") || kind.contains("licen") => Self::Rights,
            kind if kind.starts_with("restriction") => Self::Restriction,
            _ => Self::Access,
        }
    }

    /// `name` has the form `outer (attributes) › inner (attributes)`.
    pub(super) fn of_other_metadata(name: &str, value: &str) -> Option<Self> {
        let (outer, inner) = name.rsplit_once(" › ").unwrap_or(("", name));
        let [(outer, outer_attributes), (inner, attributes)] =
            [outer, inner].map(|part| part.split_once(" (").unwrap_or((part, "")));
        let is_internal =
            |attributes: &str| attributes.trim_end_matches(')').split(", ").any(|value| value == "internal");
        match inner {
            _ if is_internal(attributes) || is_internal(outer_attributes) => Some(Self::Access),
            "accessCondition" => Some(Self::of_access_condition(attributes)),
            "key" if attributes.starts_with("policy") && !value.is_empty() => Some(Self::Access),
            // eCH-0160's period has become the closure period, and a category is judged together with it.
            "schutzfrist" | "schutzfristenkategorie" | "head" => None,
            _ => Self::of_name(inner).or(Self::of_name(outer).filter(|subject| *subject != Self::Rights)),
        }
    }

    /// `None` if the text is known to say nothing about access.
    pub fn meaning_of(self, text: &str) -> Option<Until> {
        let paragraphs = text.lines().map(str::trim).filter(|line| !line.is_empty());
        // XML is often wrapped in the middle of a sentence, so the text is tried as one first.
        let as_one = self.meaning_of_paragraph(&paragraphs.clone().collect::<Vec<_>>().join(" "));
        if as_one != Some(Until::Unknown) {
            return as_one;
        }
        paragraphs.filter_map(|paragraph| self.meaning_of_paragraph(paragraph)).max()
    }

    fn meaning_of_paragraph(self, paragraph: &str) -> Option<Until> {
        let phrase = words(paragraph).join(" ");
        let is_one_of = |phrases: &[&str]| phrases.contains(&phrase.as_str());
        if paragraph.is_empty() || (self == Self::Restriction && is_one_of(DENYING)) {
            return None;
        }
        if (is_one_of(OPENING) && !paragraph.contains('?')) || (self == Self::Restriction && is_one_of(NO_RESTRICTION))
        {
            return Some(Until::Open);
        }
        if self == Self::Openness && is_one_of(AFFIRMING) {
            return Some(Until::Open);
        }
        if self == Self::Note && !speaks_of_access(&words(paragraph)) {
            return None;
        }
        if let Some(until) = typed::read_sentence(paragraph) {
            return Some(until);
        }
        if names_licence(&words(paragraph)) || (self == Self::Rights && is_one_of(NO_RESTRICTION)) {
            return None;
        }
        let is_only_copyright =
            self == Self::Rights && clauses(paragraph).iter().all(|clause| is_about_copyright(clause));
        if is_only_copyright { None } else { Some(Until::Unknown) }
    }
}

/// The runs of letters and figures, in lower case and without accents.
pub(super) fn words(text: &str) -> Vec<String> {
    let plain = text::unaccented(&text::folded(text));
    plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// A year could be the end of a closure, so only short figures count as a version number.
fn names_licence(words: &[String]) -> bool {
    let is_version = |word: &str| word.len() <= 2 && word.bytes().all(|byte| byte.is_ascii_digit());
    let fits = |word: &String| {
        LICENCE_NAMES.contains(&word.as_str()) || LICENCE_WORDS.contains(&word.as_str()) || is_version(word)
    };
    words.iter().all(fits) && words.iter().any(|word| LICENCE_NAMES.contains(&word.as_str()))
}

/// The sentences of a paragraph. The full stop of an initial or a short abbreviation ends none.
fn clauses(paragraph: &str) -> Vec<String> {
    let mut clauses = vec![String::new()];
    for word in paragraph.split_whitespace() {
        if let Some(clause) = clauses.last_mut() {
            clause.extend([word, " "]);
        }
        if word.ends_with([';', '!', '|']) || (word.ends_with('.') && word.chars().count() > 3) {
            clauses.push(String::new());
        }
    }
    clauses.retain(|clause| !clause.is_empty());
    clauses
}

fn is_about_copyright(clause: &str) -> bool {
    let words = words(clause);
    let begins_like = |word: &String, stems: &[&str]| stems.iter().any(|stem| word.starts_with(stem));
    let is_notice = clause.contains('©')
        || clause.to_lowercase().starts_with("(c)")
        || words.iter().any(|word| begins_like(word, COPYRIGHT_STEMS));
    let is_about_reproducing = words.iter().any(|word| begins_like(word, REPRODUCING_STEMS));
    let is_known = |word: &String| {
        [COPYRIGHT_WORDS, LICENCE_WORDS, LICENCE_NAMES]
            .iter()
            .any(|known| known.contains(&word.as_str()) && !PERMISSION_WORDS.contains(&word.as_str()))
            || begins_like(word, COPYRIGHT_STEMS)
            || (is_about_reproducing && PERMISSION_WORDS.contains(&word.as_str()))
    };
    let in_lower_case =
        clause.split_whitespace().filter(|word| word.starts_with(char::is_lowercase) && !word.contains(['/', '@']));
    let has_only_known_words = in_lower_case.flat_map(self::words).all(|word| is_known(&word));
    let speaks_of_time = words.iter().any(|word| ACCESS_WORDS.contains(&word.as_str()));
    names_licence(&words)
        || OPENING.contains(&words.join(" ").as_str())
        || (is_notice && has_only_known_words && !speaks_of_time && !speaks_of_access(&words))
}

fn speaks_of_access(words: &[String]) -> bool {
    words.iter().any(|word| ACCESS_STEMS.iter().any(|stem| word.contains(stem)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_known_to_be_safe_does_not_close() {
        use StatementSubject::{Access, Restriction, Rights};
        for (subject, text, expected) in [
            (Access, "Open Access", "none"),
            (Access, " Öffentlich. ", "none"),
            (Access, "frei\n   zugänglich", "none"),
            (Access, "info:eu-repo/semantics/openAccess", "none"),
            (Access, "CC BY-NC-SA 4.0 International", "silent"),
            (Access, "Sperrfrist bis 31.12.2060.", "2060-12-31"),
            (Access, "frei\nGesperrt bis 2040", "2040-12-31"),
            (Access, "nicht öffentlich", "unknown"),
            (Access, "öffentlich?", "unknown"),
            (Access, "Open Access ab 2060", "unknown"),
            (Access, "Sperrfrist 2010", "unknown"),
            (Access, &Until::read("dauerhaft").in_german(), "9999-12-31"),
            (Access, "gesperrt bis 206", "unknown"),
            (Access, "1990", "unknown"),
            (Access, "false", "unknown"),
            (Access, "none", "unknown"),
            (Access, "???", "unknown"),
            (Access, "閲覧不可", "unknown"),
            (Restriction, "false", "silent"),
            (Restriction, "Nicht Klassifiziert", "silent"),
            (Restriction, "Keine", "none"),
            (Restriction, "true", "unknown"),
            (Rights, "https://creativecommons.org/licenses/by/4.0/", "silent"),
            (Rights, "Public Domain Mark 1.0", "silent"),
            (Rights, "© 1998 H. Müller, Lindenau. Alle Rechte vorbehalten.", "silent"),
            (Rights, "Reproduktion nur mit Genehmigung", "silent"),
            (Rights, "CC BY 4.0 ab 2060", "unknown"),
            (Rights, "CC BY 4.0; nur für die Familie", "unknown"),
            (Rights, "© Stadt Lindenau, Sperrfrist 2060", "unknown"),
            (Rights, "© Familie Ott, darf keiner sehen", "unknown"),
            (Rights, "All rights reserved, Board of Trustees of the University", "silent"),
            (StatementSubject::Openness, "yes", "none"),
            (StatementSubject::Openness, "no", "unknown"),
            (StatementSubject::Note, "Attribution required", "silent"),
            (StatementSubject::Note, "No access until 2070", "unknown"),
            (Rights, "Nur für den Hausgebrauch", "unknown"),
        ] {
            assert_eq!(subject.meaning_of(text).map_or("silent".to_owned(), Until::to_stored), expected, "{text}");
        }
    }
}
