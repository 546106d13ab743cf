//! Changes to a project as values, each with its inverse. The history stores them as JSON.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};
use uuid::Uuid;

use super::{FieldPath, Fields, NodeNo, Origin, Place, Stamp, Value};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Change {
    Set {
        node: NodeNo,
        key: String,
        old: Vec<Value>,
        new: Vec<Value>,
    },
    /// Creating, moving and deleting. All nodes leave their places, then all take the new ones.
    Relocate(Vec<Relocation>),
    /// For each file: how many of its folders lay outside its representation before, and how many do now.
    OuterFolders(Vec<(NodeNo, usize, usize)>),
    Profiles {
        old: Vec<ProfileRef>,
        new: Vec<ProfileRef>,
    },
    /// The root of an empty project becomes that of an imported package.
    Root {
        old: (Uuid, Option<Origin>),
        new: (Uuid, Option<Origin>),
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relocation {
    pub node: NodeNo,
    pub from: Place,
    pub to: Place,
}

/// How one step of the history changed one field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revision {
    pub step: StepNo,
    pub action: Action,
    pub stamp: Stamp,
    pub key: String,
    pub old: Vec<Value>,
    pub new: Vec<Value>,
}

/// An active profile of a project.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ProfileRef {
    BuiltIn(String),
    /// An archive's own profile travels inside the project.
    Own {
        file_name: String,
        text: String,
    },
}

impl Change {
    /// The first value that the change alters.
    pub fn field(&self) -> Option<FieldPath> {
        fn first(around: &FieldPath, key: &str, old: &[Value], new: &[Value]) -> Option<FieldPath> {
            let index = (0..old.len().max(new.len())).find(|index| old.get(*index) != new.get(*index))?;
            let (path, none) = (around.join(key, index), Fields::default());
            let [old, new] = [old, new].map(|entries| entries.get(index).and_then(Value::group).unwrap_or(&none));
            old.iter()
                .chain(new.iter())
                .find_map(|(key, _)| first(&path, key, old.get(key), new.get(key)))
                .or(Some(path))
        }
        let Self::Set { key, old, new, .. } = self else { return None };
        first(&FieldPath::default(), key, old, new)
    }

    #[must_use]
    pub fn inverse(self) -> Self {
        match self {
            Self::Set { node, key, old, new } => Self::Set { node, key, old: new, new: old },
            Self::Relocate(moves) => {
                let back = |Relocation { node, from, to }| Relocation { node, from: to, to: from };
                Self::Relocate(moves.into_iter().map(back).collect())
            }
            Self::OuterFolders(files) => {
                Self::OuterFolders(files.into_iter().map(|(node, old, new)| (node, new, old)).collect())
            }
            Self::Profiles { old, new } => Self::Profiles { old: new, new: old },
            Self::Root { old, new } => Self::Root { old: new, new: old },
        }
    }
}

/// What the user did in one step of the history.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Action {
    Add,
    Import,
    SignOff,
    Acknowledge,
    Settle,
    Create,
    Edit,
    Move,
    Delete,
    Merge,
    Split,
    Appraise,
    Profiles,
    /// Facts that the program notes down. They are no edit, and undo passes them by.
    Note,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StepNo(pub i64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub no: StepNo,
    pub action: Action,
    /// The node to select in order to see the step's effect.
    pub subject: NodeNo,
}
