//! What looking inside a file has shown.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Examination {
    /// Stands for the readers and the word lists that were used. A file is examined again when those change.
    pub method: u32,
    pub condition: FileCondition,
    /// Whether the preview can show the file.
    pub is_viewable: bool,
    pub text: TextExtent,
    /// The values themselves are not kept.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub personal_data: Vec<PersonalData>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum FileCondition {
    Sound,
    /// It opens without a password, but may forbid printing or copying.
    Restricted,
    Encrypted,
    Damaged(Damage),
    /// Konvolut cannot judge files of this format.
    #[default]
    NoReader,
    NotExamined(Hindrance),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Damage {
    CutShort,
    /// The name promises a format, and the content starts like no format at all.
    WrongStart,
    WrongChecksum,
    Inconsistent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Hindrance {
    TooLarge,
    TooSlow,
    /// The process that read the file has died, perhaps at its limit of memory.
    ReaderDied,
    UnsupportedVariant,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TextExtent {
    #[default]
    None,
    Whole,
    /// Some or all of the text could not be read, and is not searched.
    Partial,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum PersonalData {
    Iban,
    TaxNumber,
    SocialInsuranceNumber,
    AhvNumber,
    /// A word from one of the profile's lists.
    Word(String),
}

/// A place in a file's text, with the words around it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Passage {
    /// The page, sheet or message. The first is 0.
    pub part: usize,
    pub before: String,
    pub found: String,
    pub after: String,
    /// What was found as the text has it, with its line breaks.
    pub exact: String,
}

/// Stands between the parts of a file's text.
pub const PART_BREAK: char = '\u{c}';

impl From<Damage> for FileCondition {
    fn from(damage: Damage) -> Self {
        Self::Damaged(damage)
    }
}

impl From<Hindrance> for FileCondition {
    fn from(hindrance: Hindrance) -> Self {
        Self::NotExamined(hindrance)
    }
}

impl Passage {
    /// `place` is a range of bytes in `text`.
    pub fn at(text: &str, place: std::ops::Range<usize>) -> Self {
        const REACH: usize = 70;
        let one_line = |piece: &str| piece.split(char::is_whitespace).collect::<Vec<_>>().join(" ");
        let (start, end) =
            (text.floor_char_boundary(place.start.saturating_sub(REACH)), text.floor_char_boundary(place.end + REACH));
        let (before, after) = (&text[start..place.start], &text[place.end..end]);
        // A word that the reach has cut in two is left out.
        let before = before
            .split_once(char::is_whitespace)
            .filter(|(_, rest)| start > 0 && !rest.is_empty())
            .map_or(before, |(_, rest)| rest);
        let after = after
            .rsplit_once(char::is_whitespace)
            .filter(|(rest, _)| end < text.len() && !rest.is_empty())
            .map_or(after, |(rest, _)| rest);
        Self {
            part: text[..place.start].matches(PART_BREAK).count(),
            before: if start > 0 { "… " } else { "" }.to_owned() + &one_line(before.trim_start()),
            found: one_line(&text[place.clone()]),
            exact: text[place.clone()].to_owned(),
            after: one_line(after.trim_end()) + if end < text.len() { " …" } else { "" },
        }
    }

    pub fn line(&self) -> String {
        format!("{}{}{}", self.before, self.found, self.after)
    }
}
