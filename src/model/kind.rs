//! The kinds of node, and which may stand inside which.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    Structure,
    Object,
    Representation,
    File,
    Bitstream,
    Protocol,
    Event,
    Agent,
    Rights,
    Environment,
}

impl Kind {
    /// The kinds that stand in the register, and not in the tree.
    pub const RECORDS: [Self; 4] = [Self::Agent, Self::Event, Self::Environment, Self::Rights];

    /// Records stand beside the tree, and nodes link to them.
    pub fn is_record(self) -> bool {
        matches!(self, Self::Event | Self::Agent | Self::Rights | Self::Environment)
    }

    pub fn may_hold(self, child: Self) -> bool {
        match child {
            Self::Structure | Self::Object => self == Self::Structure,
            Self::Representation => self == Self::Object,
            Self::File => self == Self::Representation,
            Self::Bitstream => self == Self::File,
            Self::Protocol => !self.is_record() && self != Self::Protocol,
            Self::Event | Self::Agent | Self::Rights | Self::Environment => false,
        }
    }

    pub fn name(self) -> &'static str {
        self.into()
    }
}
