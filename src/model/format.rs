//! The package formats that a project can leave in.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// What each one is and does stands in the table of `formats::packages`.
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
    Ech,
    Eark,
    Ead,
}
