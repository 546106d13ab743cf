//! Compares a row of a transfer list with a folder's name as an office writes it, such as
//! `Az. 61-26-03_Bebauungsplan` or `009.20 750-Jahr-Feier Bd. 2`.

use crate::model::text;

const VOLUME_WORDS: [&str; 8] = ["bd", "band", "vol", "volume", "teilband", "teil", "part", "heft"];
const REFERENCE_WORDS: [&str; 4] = ["az", "aktenzeichen", "gz", "akz"];
const ROMAN: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/// A run of letters or of figures.
#[derive(Clone, Debug)]
pub struct Word {
    pub text: String,
    /// Whether it goes on from the word before it as the parts of a reference do: a number after a number, with
    /// one `.`, `-` or `/` between them, or with nothing between a number and a letter.
    continues: bool,
}

/// A folder's name, or a row's reference or title.
#[derive(Clone, Debug, Default)]
pub struct OfficeName {
    pub words: Vec<Word>,
    pub volume: Option<String>,
}

/// How well two titles agree, the best last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agreement {
    Different,
    /// One has no title, or only some of the words of the other.
    Compatible,
    Same,
}

fn is_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// `2`, `02`, `II` and `Bd. 2` are one volume.
pub fn volume_number(typed: &str) -> Option<String> {
    let name = OfficeName::read(typed);
    let numbers: Vec<String> = name.words.iter().map(|word| plain_number(&word.text)).collect();
    name.volume.or_else(|| Some(numbers.join("-")).filter(|number| !number.is_empty()))
}

fn plain_number(text: &str) -> String {
    ROMAN
        .iter()
        .position(|roman| *roman == text)
        .map_or_else(|| text.trim_start_matches('0').to_owned(), |index| (index + 1).to_string())
}

/// Takes `Bd. 2`, `Bd. 2a`, `Bd. 1-3` or a final `2. Band` out of the words, and gives the number.
fn take_volume(words: &mut Vec<Word>) -> Option<String> {
    let at = words.iter().rposition(|word| VOLUME_WORDS.contains(&word.text.as_str()))?;
    let is_numeral = |word: &Word| is_number(&word.text) || ROMAN.contains(&word.text.as_str());
    let taken: Vec<Word> = if words.get(at + 1).is_some_and(is_numeral) {
        let further = words[at + 2..].iter().take_while(|word| word.continues).count();
        words.drain(at..at + 2 + further).skip(1).collect()
    } else if at > 1 && is_numeral(&words[at - 1]) && !words[at - 1].continues {
        words.drain(at - 1..=at).take(1).collect()
    } else {
        return None;
    };
    Some(taken.iter().map(|word| plain_number(&word.text)).collect::<Vec<_>>().join("-"))
}

pub fn joined(words: &[Word]) -> String {
    words.iter().map(|word| word.text.as_str()).collect()
}

impl OfficeName {
    /// Case and accents do not count, and `ü` is the same as `ue`.
    pub fn read(name: &str) -> Self {
        let plain = text::unaccented(&text::folded(name)).replace("ae", "a").replace("oe", "o").replace("ue", "u");
        let (mut words, mut gap) = (Vec::<Word>::new(), String::new());
        for c in plain.chars() {
            let follows_number = words.last().is_some_and(|last| is_number(&last.text));
            match words.last_mut() {
                _ if !c.is_alphanumeric() => {
                    gap.push(c);
                    continue;
                }
                Some(last) if gap.is_empty() && follows_number == c.is_ascii_digit() => last.text.push(c),
                _ => {
                    let is_joined =
                        if c.is_ascii_digit() { [".", "-", "/"].contains(&gap.as_str()) } else { gap.is_empty() };
                    words.push(Word { text: c.to_string(), continues: follows_number && is_joined });
                }
            }
            gap.clear();
        }
        if words.len() > 1 && REFERENCE_WORDS.contains(&words[0].text.as_str()) {
            words.remove(0);
        }
        let volume = take_volume(&mut words);
        Self { words, volume }
    }

    /// The name without `reference`, if it holds that as a whole, and not as a part of a longer one.
    pub fn without(&self, reference: &[Word]) -> Option<Vec<Word>> {
        let fits = |start: &usize| {
            let (found, rest) = self.words[*start..].split_at(reference.len());
            let is_same = found.iter().zip(reference).all(|(a, b)| a.text == b.text);
            // A whole word after a number starts the title, even with no space before it.
            let goes_on =
                rest.first().is_some_and(|next| next.continues && (is_number(&next.text) || next.text.len() < 3));
            is_same && !found[0].continues && !goes_on
        };
        let last_start = self.words.len().checked_sub(reference.len())?;
        let start = (0..=last_start).take_while(|_| !reference.is_empty()).find(fits)?;
        Some([&self.words[..start], &self.words[start + reference.len()..]].concat())
    }

    /// The words after a reference at the start of the name.
    pub fn after_leading_number(&self) -> &[Word] {
        let is_numbered = self.words.first().is_some_and(|first| is_number(&first.text));
        let length = 1 + self.words.iter().skip(1).take_while(|word| word.continues && is_number(&word.text)).count();
        if is_numbered { &self.words[length..] } else { &self.words }
    }
}

pub fn agreement(a: &[Word], b: &[Word]) -> Agreement {
    // Numbers tell case files apart, as in `Bahnhofstraße 1` and `Bahnhofstraße 1a`.
    let numbers = |words: &[Word]| -> Vec<String> {
        words.iter().filter(|word| is_number(&word.text) || word.continues).map(|word| word.text.clone()).collect()
    };
    let is_within = |short: &[Word], long: &[Word]| {
        short.iter().all(|word| long.iter().any(|other| other.text == word.text))
            && (numbers(short).is_empty() || numbers(short) == numbers(long))
    };
    match () {
        () if !a.is_empty() && joined(a) == joined(b) => Agreement::Same,
        () if is_within(a, b) || is_within(b, a) => Agreement::Compatible,
        () => Agreement::Different,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reference_is_found_as_offices_write_it_and_never_inside_a_longer_one() {
        for (folder, reference, rest) in [
            ("Az. 61-26-03_Bebauungsplan", "61.26.03", Some("bebauungsplan")),
            ("009.20 750-Jahr-Feier Bd. 2", "009.20", Some("750jahrfeier")),
            ("Mühlwiesen (621.41)", "Az 621.41", Some("muhlwiesen")),
            ("362.10Stadtfest", "362.10", Some("stadtfest")),
            ("022.31 Gemeinderat", "022", None),
            ("1.022.31 Gemeinderat", "022.31", None),
            ("022.31a Gemeinderat", "022.31", None),
            ("Gemeinderat", "", None),
        ] {
            let found = OfficeName::read(folder).without(&OfficeName::read(reference).words);
            assert_eq!(found.map(|words| joined(&words)).as_deref(), rest, "{folder}");
        }
    }

    #[test]
    fn a_volume_has_one_form() {
        assert_eq!(OfficeName::read("Feier_Band II").volume.as_deref(), Some("2"));
        for typed in ["2", "02", "II", "Bd.2"] {
            assert_eq!(volume_number(typed).as_deref(), Some("2"), "{typed}");
        }
    }
}
