//! Finds a closure that a title or a free note states in passing, as in "Personalakte (gesperrt bis 2070)".
//! Such texts mostly speak of the records' content, where a road may be closed too, so the words alone do not count.

use super::wording::words;
use super::{StatementSubject, Until};

/// These are said of records and of little else.
#[rustfmt::skip]
const CLOSURE_TERMS: &[&str] = &[
    "sperrfrist", "sperrfristen", "schutzfrist", "schutzfristen", "sperrvermerk", "benutzungssperre", "verschlusssache", "nfd",
    "personenbezug", "datenschutzgrunden", "embargoed",
];
const CLOSING: &[&str] =
    &["gesperrt", "gesperrte", "gesp", "sperre", "vertraulich", "closed", "restricted", "embargo", "confidential"];
/// These close together with one of [`LIMITING`].
const USE: &[&str] = &["benutzbar", "benutzung", "einsehbar", "einsicht", "zuganglich", "access", "accessible"];
const LIMITING: &[&str] = &["nicht", "keine", "nur", "erst", "not", "no", "only"];

/// With these and with figures, a clause can only be about the records.
#[rustfmt::skip]
const ABOUT_RECORDS: &[&str] = &[
    "achtung", "hinweis", "akte", "akt", "archivale", "unterlagen", "dossier", "band", "einheit", "bestand", "die", "der", "das",
    "diese", "dieser", "dieses", "ist", "sind", "bleibt", "noch", "teilweise", "derzeit", "fur", "benutzung", "nutzung", "aus",
    "wegen", "gemass", "nach", "datenschutz", "datenschutzgrunden", "personenbezogene", "personenbezogener", "daten",
    "personenschutz", "unterliegt", "einer", "bis", "zum", "ende", "endet", "lauft", "einschliesslich", "jahre", "tod", "geburt",
    "unbefristet", "dauerhaft", "beachten", "this", "the", "file", "item", "folder", "records", "is", "are", "still", "partly",
    "access", "to", "for", "research", "researchers", "public", "until", "years", "vs", "mit", "genehmigung",
    "zustimmung", "des", "depositars", "eigentumers", "ab", "with", "permission",
];

/// A closure that ended before this year is over, and one of a road or a school is history.
const EARLIEST_END: u32 = 2025;

/// What a text is about, which decides how plainly it must speak of a closure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prose {
    /// A long sentence about a fonds or a series may speak of single files in it.
    OfMany,
    /// It names the subject of the records, which may be a law on closure periods.
    TitleOfOne,
    NoteOnOne,
}

/// The clauses that close, each with its end.
pub fn closing_clauses(text: &str, prose: Prose) -> impl Iterator<Item = (&str, Until)> {
    let parts = text.split(['\n', ';', ',', '(', ')', '[', ']', '!', '–']).flat_map(|part| part.split(" - "));
    let is_about_closure = words(text).iter().any(|word| CLOSURE_TERMS.contains(&word.as_str()));
    parts.flat_map(sentences).filter_map(move |clause| {
        let clause = clause.trim().trim_end_matches('.');
        let words = words(clause);
        let has = |list: &[&str]| words.iter().any(|word| list.contains(&word.as_str()));
        let is_known = |word: &String| {
            [CLOSURE_TERMS, CLOSING, USE, LIMITING, ABOUT_RECORDS].iter().any(|list| list.contains(&word.as_str()))
                || word.parse::<u32>().is_ok()
        };
        let is_late = |word: &String| word.len() == 4 && word.parse().is_ok_and(|year: u32| year >= EARLIEST_END);
        let ends_late = has(&["bis", "ab", "until"]) && words.iter().any(is_late);
        let sounds_closing = has(CLOSURE_TERMS) || has(CLOSING) || (has(USE) && has(LIMITING));
        let closes = (sounds_closing && words.iter().all(is_known))
            || (prose != Prose::OfMany && ends_late && (sounds_closing || is_about_closure))
            || (prose == Prose::NoteOnOne && has(CLOSURE_TERMS));
        let meaning = || Until::read_if_clear(clause).or_else(|| StatementSubject::Restriction.meaning_of(clause));
        Some((clause, closes.then(meaning).flatten().filter(|until| *until != Until::Open)?))
    })
}

/// The full stop after a figure, as in "31. 12. 2070", ends no sentence.
fn sentences(text: &str) -> impl Iterator<Item = &str> {
    let mut figures = 0;
    text.split(move |letter: char| {
        let is_end = letter == '.' && !(1..=2).contains(&figures);
        figures = if letter.is_ascii_digit() { figures + 1 } else { 0 };
        is_end
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_closure_of_the_records_is_told_from_one_in_their_content() {
        use Prose::{NoteOnOne, OfMany, TitleOfOne};
        for (text, prose, expected) in [
            ("Gesperrt bis 2070", OfMany, "2070-12-31"),
            ("Personalakte Ott (gesperrt bis 30.06.2070)", TitleOfOne, "2070-06-30"),
            ("Personalakte Ott - GESPERRT", TitleOfOne, "unknown"),
            ("Akte (gesp. bis 2070)", TitleOfOne, "unknown"),
            ("Akte, VS-NfD", TitleOfOne, "unknown"),
            ("Enthält Fotos. Schutzfrist: 2061. Wasserschaden", NoteOnOne, "2061-12-31"),
            ("Die Akte ist aus Datenschutzgründen gesperrt.", NoteOnOne, "unknown"),
            ("Wegen der Gutachten bis 2070 gesperrt", NoteOnOne, "unknown"),
            ("Unterliegt der Schutzfrist nach § 7 ArchivG", NoteOnOne, "unknown"),
            ("Sperrfrist abgelaufen, verlängert bis 2070", NoteOnOne, "unknown"),
            ("Benutzung erst ab 2071", NoteOnOne, "unknown"),
            ("Nur mit Genehmigung des Depositars einsehbar", NoteOnOne, "unknown"),
            ("This file is closed to researchers", NoteOnOne, "unknown"),
            ("Die Personalakten sind bis 2070 gesperrt", OfMany, ""),
            ("Einige Akten unterliegen noch Schutzfristen.", OfMany, ""),
            ("Schutzfristen im Mutterschutz", TitleOfOne, ""),
            ("Brücke wegen Hochwasser gesperrt", NoteOnOne, ""),
            ("Hauptstraße gesperrt bis 1952", TitleOfOne, ""),
            ("Benutzung der Turnhalle nur für Vereine", TitleOfOne, ""),
            ("Bau der Talsperre, Sperrmüll", TitleOfOne, ""),
            ("nicht gesperrt", NoteOnOne, ""),
            ("Schutzfrist abgelaufen", NoteOnOne, ""),
        ] {
            let found: String = closing_clauses(text, prose).map(|(_, until)| until.to_stored()).collect();
            assert_eq!(found, expected, "{text}");
        }
    }
}
