//! The package formats that a project can leave in.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Mets,
    Dimag,
    Kost,
    Dla,
    Lmer,
    LmerXml,
    Scope,
}

impl Format {
    /// The built-in profile whose rules a package of this format must meet.
    pub fn profile(self) -> Option<&'static str> {
        match self {
            Self::Mets => None,
            Self::Dimag => Some("dimag"),
            Self::Lmer | Self::LmerXml => Some("lmer"),
            Self::Kost => Some("kost"),
            Self::Dla => Some("dla"),
            Self::Scope => Some("scope"),
        }
    }

    /// Whether the format has a place for a structure or object with no file below it.
    pub fn carries_nodes_without_files(self) -> bool {
        matches!(self, Self::Mets | Self::Kost | Self::Dimag)
    }

    /// Whether a package tells all that closes an object.
    pub fn carries_closure(self) -> bool {
        !matches!(self, Self::Scope | Self::LmerXml | Self::Dla)
    }

    /// Whether Konvolut's record of each node stands beside its description.
    pub fn carries_every_value(self) -> bool {
        matches!(self, Self::Mets | Self::Kost)
    }
}
