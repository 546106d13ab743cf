//! Finds a closure that a title or a free note states in passing, as in "Personalakte (gesperrt bis 2070)".
//! Such texts mostly speak of the records' content, where a road may be closed too, so the words alone do not count.

use super::wording::words;
use super::{StatementSubject, Until};

#[rustfmt::skip]
const CLOSING: &[&str] = &[
    "gesperrt", "gesperrte", "sperrfrist", "sperrfristen", "schutzfrist", "schutzfristen", "sperrvermerk", "sperre",
    "benutzungssperre", "verschlusssache", "closed", "restricted", "embargo", "embargoed",
];

/// With these and with figures, a clause can only be about the records.
#[rustfmt::skip]
const ABOUT_RECORDS: &[&str] = &[
    "achtung", "hinweis", "akte", "akt", "archivale", "unterlagen", "dossier", "band", "einheit", "bestand", "die", "der", "das",
    "diese", "dieser", "dieses", "ist", "sind", "bleibt", "noch", "teilweise", "derzeit", "fur", "benutzung", "nutzung", "aus",
    "wegen", "gemass", "nach", "datenschutz", "datenschutzgrunden", "personenbezogene", "personenbezogener", "daten",
    "personenschutz", "unterliegt", "einer", "bis", "zum", "ende", "endet", "lauft", "einschliesslich", "jahre", "tod", "geburt",
    "unbefristet", "dauerhaft", "beachten", "this", "the", "file", "item", "folder", "records", "is", "are", "still", "partly",
    "access", "to", "for", "research", "researchers", "public", "until", "years",
];

/// A closure that ended before this year is over, and one of a road or a school is history.
const EARLIEST_END: u32 = 2025;

/// The clauses that close, each with its end. Of a fonds or a series, a long sentence may speak of single files in it,
/// so `is_single_record` says whether such a sentence counts.
pub fn closing_clauses(text: &str, is_single_record: bool) -> impl Iterator<Item = (&str, Until)> {
    let clauses = text.split(['\n', ';', ',', '(', ')', '[', ']', '!']).flat_map(sentences);
    clauses.filter_map(move |clause| {
        let clause = clause.trim().trim_end_matches('.');
        let words = words(clause);
        words.iter().find(|word| CLOSING.contains(&word.as_str()))?;
        let is_known = |word: &String| {
            CLOSING.contains(&word.as_str()) || ABOUT_RECORDS.contains(&word.as_str()) || word.parse::<u32>().is_ok()
        };
        let ends_late = words.iter().any(|word| ["bis", "until"].contains(&word.as_str()))
            && words.iter().any(|word| word.len() == 4 && word.parse().is_ok_and(|year: u32| year >= EARLIEST_END));
        if !(words.iter().all(is_known) || (is_single_record && ends_late)) {
            return None;
        }
        Some((clause, Until::read_if_clear(clause).or_else(|| StatementSubject::Restriction.meaning_of(clause))?))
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
        for (text, is_single_record, expected) in [
            ("Gesperrt bis 2070", false, "2070-12-31"),
            ("Personalakte Ott (gesperrt bis 30.06.2070)", true, "2070-06-30"),
            ("Enthält Fotos. Schutzfrist: 2061. Wasserschaden", true, "2061-12-31"),
            ("Die Akte ist aus Datenschutzgründen gesperrt.", true, "unknown"),
            ("Wegen der Gutachten bis 2070 gesperrt", true, "unknown"),
            ("This file is closed to researchers", true, "unknown"),
            ("Die Personalakten sind bis 2070 gesperrt", false, ""),
            ("Einige Akten unterliegen noch Schutzfristen.", false, ""),
            ("Brücke wegen Hochwasser gesperrt", true, ""),
            ("Hauptstraße gesperrt bis 1952", true, ""),
            ("Bau der Talsperre, Sperrmüll", true, ""),
            ("nicht gesperrt", true, ""),
        ] {
            let found: String = closing_clauses(text, is_single_record).map(|(_, until)| until.to_stored()).collect();
            assert_eq!(found, expected, "{text}");
        }
    }
}
