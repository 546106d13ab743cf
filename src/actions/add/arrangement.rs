//! Decides which nodes the folders and files of a delivery become.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::model::{Fields, Kind, Node, NodeNo, Result, SourcePath, Value, keys};
use crate::payload::{Delivery, Entry, Folder};

/// The title of a representation that holds files as they were delivered, in either language.
const ORIGINAL: &str = "Original";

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

pub trait Builder {
    fn node(&mut self, parent: NodeNo, kind: Kind, title: &str) -> Result<NodeNo>;
    fn file(&mut self, representation: NodeNo, folder: &SourcePath, outer_folders: usize, entry: &Entry) -> Result<()>;
    fn note(&mut self, node: NodeNo, key: &'static str, value: Value);
}

/// What a folder above the current one became.
#[derive(Clone, Copy)]
enum Level {
    /// A structure, or the object of an empty folder, with the representation of its own files if it has any.
    Holder(NodeNo, Option<NodeNo>),
    /// Takes everything below, sub-folders included.
    Representation { node: NodeNo, depth: usize },
}

pub struct Arranger {
    arrangement: Arrangement,
    target: (NodeNo, Kind),
    name: String,
    levels: Vec<Level>,
}

impl Arranger {
    pub fn new(arrangement: Arrangement, target: &Node, delivery: &Delivery) -> Self {
        Self { arrangement, target: (target.no, target.kind), name: delivery.name(), levels: Vec::new() }
    }

    /// Folders must come parents first.
    pub fn place(&mut self, folder: &Folder, builder: &mut impl Builder) -> Result<()> {
        let depth = folder.path.names().count();
        self.levels.truncate(depth);
        let title = if depth == 0 { self.name.clone() } else { folder.path.name() };
        let above = self.levels.last().copied();
        let level = match (above, self.target) {
            (Some(level @ Level::Representation { .. }), _) => level,
            (None, (node, Kind::Representation)) => Level::Representation { node, depth },
            (None, (object, Kind::Object)) => {
                Level::Representation { node: builder.node(object, Kind::Representation, &title)?, depth }
            }
            (Some(Level::Holder(parent, _)), _) | (None, (parent, _)) => {
                self.open(parent, &title, depth, folder, builder)?
            }
        };
        let holder = match level {
            Level::Representation { node, depth } => {
                folder.files.iter().try_for_each(|entry| builder.file(node, &folder.path, depth, entry))?;
                node
            }
            Level::Holder(node, _) => node,
        };
        for (path, reason) in &folder.left_out {
            let entry = Fields::default().with(keys::PATH, path.to_string()).with(keys::REASON, <&str>::from(reason));
            builder.note(holder, keys::LEFT_OUT, entry.into());
        }
        // Noted beside the files of the folder above, for formats that hold only representations.
        if folder.files.is_empty() && folder.subfolders.is_empty() {
            match above {
                Some(Level::Representation { node, depth }) => {
                    builder.note(node, keys::EMPTY_FOLDER, folder.path.without_leading(depth).to_string().into());
                }
                Some(Level::Holder(_, Some(node))) => builder.note(node, keys::EMPTY_FOLDER, title.into()),
                _ => {}
            }
        }
        self.levels.push(level);
        Ok(())
    }

    fn open(
        &self,
        parent: NodeNo,
        title: &str,
        depth: usize,
        folder: &Folder,
        builder: &mut impl Builder,
    ) -> Result<Level> {
        let is_object = match self.arrangement {
            Arrangement::One => true,
            Arrangement::PerFolder if depth > 0 => true,
            Arrangement::Mirror | Arrangement::PerFolder => folder.subfolders.is_empty() && !folder.files.is_empty(),
            Arrangement::PerFile => false,
        };
        if is_object && folder.files.is_empty() && folder.subfolders.is_empty() {
            return Ok(Level::Holder(builder.node(parent, Kind::Object, title)?, None));
        } else if is_object {
            return Ok(Level::Representation { node: object(builder, parent, title)?, depth });
        }
        let structure = builder.node(parent, Kind::Structure, title)?;
        let mut own = None;
        for entry in &folder.files {
            let representation = match own {
                Some(representation) => representation,
                None if self.arrangement == Arrangement::PerFile => {
                    object(builder, structure, &folder.path.join(&entry.name).name())?
                }
                None => *own.insert(object(builder, structure, title)?),
            };
            builder.file(representation, &folder.path, depth, entry)?;
        }
        Ok(Level::Holder(structure, own))
    }
}

/// Makes an object, and gives its one representation.
fn object(builder: &mut impl Builder, parent: NodeNo, title: &str) -> Result<NodeNo> {
    let object = builder.node(parent, Kind::Object, title)?;
    builder.node(object, Kind::Representation, ORIGINAL)
}
