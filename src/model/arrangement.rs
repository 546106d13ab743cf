//! How the folders of a delivery become nodes, and what each has become.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::NodeNo;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Arrangement {
    /// A folder with sub-folders is a structure, and each folder's own files are one object.
    #[default]
    Mirror,
    /// The whole folder is one object.
    One,
    /// Each first-level folder is one object.
    PerFolder,
    /// Each file is one object, and each folder a structure.
    PerFile,
}

/// Where a folder went, so that what is added to it later can follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Filing {
    /// Its structure, or the object of an empty folder. Without one, the representation takes the
    /// sub-folders too.
    pub holder: Option<NodeNo>,
    /// The representation that holds the folder's own files.
    pub representation: Option<NodeNo>,
    /// How many folders of its path lie inside the representation.
    pub inner_folders: usize,
    pub arrangement: Arrangement,
}
