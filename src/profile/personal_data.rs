//! Finds signs of personal data in a text: numbers that their check digits bear out, and the words of a profile's lists.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;
use serde::Deserialize;

use crate::model::PersonalData;
use crate::model::search_form::{place_in_text, search_form};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WordList {
    /// A later list with the same key replaces this one.
    pub key: String,
    pub words: Vec<String>,
}

/// The lengths of the IBANs of Europe's countries.
const IBAN_LENGTHS: &str = "AD24 AL28 AT20 BA20 BE16 BG22 CH21 CY28 CZ24 DE22 DK18 EE20 ES24 FI18 FO18 FR27 GB22 GI23 GL18 GR27 \
    HR21 HU28 IE22 IS26 IT27 LI21 LT20 LU20 LV21 MC27 MD24 ME22 MK19 MT31 NL18 NO15 PL28 PT25 RO24 RS22 SE24 SI19 SK24 SM27 \
    TR26 UA29 VA22 XK20";

/// Gives the number of letters and digits that belong to the number, if its check digits are right.
type NumberCheck = fn(&[u8]) -> Option<usize>;

/// A space in a pattern stands for any of the spaces with which numbers are grouped.
#[rustfmt::skip]
const NUMBERS: [(PersonalData, &str, NumberCheck); 4] = [
    (PersonalData::Iban, r"(?:[A-Z]{2} ?[0-9]{2}(?: ?[0-9A-Z]){11,27}|[A-Za-z][a-z][0-9]{2}(?: ?[0-9]){11,27})", iban),
    (PersonalData::TaxNumber, r"[1-9][0-9](?:[0-9]{9}| [0-9]{3} [0-9]{3} [0-9]{3}|[0-9] [0-9]{3} [0-9]{3} [0-9]{2})", tax_number),
    (PersonalData::SocialInsuranceNumber, r"[0-9]{2} ?[0-9]{2} ?[01][0-9] ?[0-9]{2} ?[A-Z] ?[0-9]{2} ?[0-9]", social_insurance_number),
    (PersonalData::AhvNumber, r"756(?:\.| )?[0-9]{4}(?:\.| )?[0-9]{4}(?:\.| )?[0-9]{2}", ahv_number),
];

static PATTERNS: LazyLock<[Option<Regex>; NUMBERS.len()]> = LazyLock::new(|| {
    NUMBERS.map(|(_, pattern, _)| {
        Regex::new(&format!(r"(?-u:\b){}(?-u:\b)", pattern.replace(' ', "[ \u{a0}\u{2009}\u{202f}\n]"))).ok()
    })
});

/// The first place of each kind of number and of each list's words, in the order of the text.
pub fn find(text: &str, lists: &[WordList]) -> Vec<(PersonalData, Range<usize>)> {
    let mut found = Vec::new();
    for ((kind, _, check), pattern) in NUMBERS.into_iter().zip(&*PATTERNS) {
        found
            .extend(pattern.as_ref().and_then(|pattern| first_number(text, pattern, check)).map(|place| (kind, place)));
    }
    let form = if lists.is_empty() { String::new() } else { search_form(text) };
    for list in lists {
        let places = list.words.iter().filter_map(|word| {
            let sought = Some(search_form(word.trim())).filter(|sought| !sought.is_empty())?;
            let mut starts = form.match_indices(&sought).map(|(start, _)| start);
            let start = starts.find(|start| !form[..*start].ends_with(char::is_alphanumeric))?;
            Some((word, start..start + sought.len()))
        });
        let first = places.min_by_key(|(_, place)| place.start);
        found.extend(first.map(|(word, place)| (PersonalData::Word(word.clone()), place_in_text(text, place))));
    }
    found.sort_by_key(|(_, place)| place.start);
    found
}

fn first_number(text: &str, pattern: &Regex, check: NumberCheck) -> Option<Range<usize>> {
    let mut from = 0;
    while let Some(candidate) = pattern.find_at(text, from) {
        let signs: Vec<(usize, u8)> =
            candidate.as_str().bytes().enumerate().filter(|(_, sign)| sign.is_ascii_alphanumeric()).collect();
        // The decimals of a measurement are no number of their own, and a plus begins a telephone number.
        let is_other_number = text[..candidate.start()].ends_with('+')
            || text[..candidate.start()]
                .strip_suffix(['.', ','])
                .is_some_and(|before| before.ends_with(|c: char| c.is_ascii_digit()));
        if !is_other_number && let Some(length) = check(&signs.iter().map(|(_, sign)| *sign).collect::<Vec<u8>>()) {
            return Some(candidate.start()..candidate.start() + signs[length - 1].0 + 1);
        }
        from = candidate.start() + 1;
    }
    None
}

/// 0 to 9 for a digit, and from 10 on for a letter.
fn value(sign: u8) -> u32 {
    char::from(sign).to_digit(36).unwrap_or(0)
}

/// ISO 13616: with its first four signs moved to the end, the number leaves 1 when divided by 97.
fn iban(signs: &[u8]) -> Option<usize> {
    let length: usize =
        IBAN_LENGTHS.split(' ').find(|entry| entry.as_bytes()[..2].eq_ignore_ascii_case(&signs[..2]))?[2..]
            .parse()
            .ok()?;
    let values = signs.get(4..length)?.iter().chain(&signs[..4]).map(|sign| value(*sign));
    (values.fold(0, |rest, value| (rest * if value < 10 { 10 } else { 100 } + value) % 97) == 1).then_some(length)
}

/// The German tax identification number: of its first ten digits exactly one repeats, and the last follows ISO 7064, MOD 11,10.
fn tax_number(signs: &[u8]) -> Option<usize> {
    let (last, digits) = signs.split_last()?;
    let counts = (b'0'..=b'9').map(|digit| digits.iter().filter(|other| **other == digit).count());
    let repeats: Vec<usize> = counts.filter(|count| *count > 1).collect();
    let product = digits.iter().fold(10, |product, digit| 2 * ((value(*digit) + product + 9) % 10 + 1) % 11);
    (matches!(repeats[..], [2 | 3]) && (11 - product) % 10 == value(*last)).then_some(signs.len())
}

/// The German pension insurance number. Its letter counts as its place in the alphabet, in two digits.
fn social_insurance_number(signs: &[u8]) -> Option<usize> {
    const WEIGHTS: [u32; 12] = [2, 1, 2, 5, 7, 1, 2, 1, 2, 1, 2, 1];
    let (last, rest) = signs.split_last()?;
    let digits = rest
        .iter()
        .map(|sign| value(*sign))
        .flat_map(|value| if value < 10 { vec![value] } else { vec![(value - 9) / 10, (value - 9) % 10] });
    let sum: u32 = digits.zip(WEIGHTS).map(|(digit, weight)| digit * weight / 10 + digit * weight % 10).sum();
    (sum % 10 == value(*last)).then_some(signs.len())
}

/// The Swiss AHV number has the check digit of an EAN-13.
fn ahv_number(signs: &[u8]) -> Option<usize> {
    let sum: u32 = signs.iter().zip([1, 3].into_iter().cycle()).map(|(digit, weight)| value(*digit) * weight).sum();
    sum.is_multiple_of(10).then_some(signs.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_counts_only_with_the_right_check_digit() {
        for (kind, number) in [
            (PersonalData::Iban, "DE89 3704 0044 0532 0130 00"),
            (PersonalData::Iban, "de89 3704 0044 0532 0130 00"),
            (PersonalData::Iban, "CH9300762011623852957"),
            (PersonalData::TaxNumber, "86\u{a0}095\u{a0}742\u{a0}719"),
            (PersonalData::TaxNumber, "47036892816"),
            (PersonalData::SocialInsuranceNumber, "65 170839 J 003"),
            (PersonalData::AhvNumber, "756.9217.0769.85"),
        ] {
            let text = format!("Nr. AB12 {number} BIC COBADEFF");
            let found: Vec<_> = find(&text, &[]).into_iter().map(|(kind, place)| (kind, &text[place])).collect();
            assert_eq!(found, [(kind, number)]);
            assert_eq!(find(&format!("{}1", &number[..number.len() - 1]), &[]), [], "{number}");
        }
        assert_eq!(find("3,47036892816, +47036892816 und 947036892816", &[]), []);
    }

    #[test]
    fn a_listed_word_counts_at_the_start_of_a_word() {
        let lists = [WordList { key: String::new(), words: vec!["Attest".to_owned(), " ".to_owned()] }];
        assert_eq!(find("Die Atteste", &lists), [(PersonalData::Word("Attest".to_owned()), 4..10)]);
        assert_eq!(find("am glattesten", &lists), []);
    }
}
