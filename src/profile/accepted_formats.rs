//! The file formats that an archive takes.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::model::{FileFormat, Problem};

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AcceptedFormats {
    accepted: Vec<Puid>,
    #[serde(default)]
    tolerated: Vec<Puid>,
    /// What to ask the office for, keyed by a PUID, a media type, its first half, or `*`.
    #[serde(default)]
    ask_for: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
struct Puid(String);

impl TryFrom<String> for Puid {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let puid = text.trim().to_lowercase();
        let is_puid =
            puid.split_once('/').is_some_and(|(kind, number)| !kind.is_empty() && number.parse::<u32>().is_ok());
        if is_puid { Ok(Self(puid)) } else { Err(format!("`{text}` is no PUID such as `fmt/354`")) }
    }
}

impl AcceptedFormats {
    /// A file that may be of several formats passes only if all do. One of no known format never does.
    pub fn judge(&self, formats: &[FileFormat]) -> Option<Problem> {
        let is_in = |list: &[Puid], format: &FileFormat| list.iter().any(|puid| puid.0 == format.puid);
        let name = |format: &FileFormat| format!("{} ({})", format.full_name(), format.puid);
        let refused = formats.iter().find(|format| !is_in(&self.accepted, format) && !is_in(&self.tolerated, format));
        if refused.is_some() || formats.is_empty() {
            return Some(Problem::FormatNotAccepted {
                format: refused.map_or_else(|| "none".to_owned(), name),
                wanted: self.wanted_for(refused),
            });
        }
        formats
            .iter()
            .find(|format| !is_in(&self.accepted, format))
            .map(|format| Problem::FormatTolerated { format: name(format) })
    }

    fn wanted_for(&self, format: Option<&FileFormat>) -> String {
        const MOST_NAMED: usize = 12;
        let keys = format.into_iter().flat_map(|format| {
            [format.puid.as_str(), &format.media_type, format.media_type.split('/').next().unwrap_or_default()]
        });
        keys.chain(["*"]).find_map(|key| self.ask_for.get(key)).cloned().unwrap_or_else(|| {
            let named = self.accepted.iter().take(MOST_NAMED).map(|puid| puid.0.as_str());
            named.chain((self.accepted.len() > MOST_NAMED).then_some("…")).collect::<Vec<_>>().join(", ")
        })
    }
}
