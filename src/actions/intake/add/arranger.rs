//! Decides which nodes the folders and files of a delivery become.

use crate::model::{Arrangement, Fields, Filing, Kind, Node, NodeNo, Result, SourcePath, Value, keys};
use crate::payload::{Delivery, FileEntry, Folder};

pub trait Builder {
    fn node(&mut self, parent: NodeNo, kind: Kind, title: &str) -> Result<NodeNo>;
    fn file(
        &mut self,
        representation: NodeNo,
        folder: &SourcePath,
        outer_folders: usize,
        entry: &FileEntry,
    ) -> Result<()>;
    fn note(&mut self, node: NodeNo, key: &'static str, value: Value);
}

/// Where a folder went at an earlier intake, and whether its holder is an object.
pub type Earlier = (Filing, bool);

pub struct Arranger {
    /// Stands for the folder above the delivery.
    target: Filing,
    target_kind: Kind,
    name: String,
    /// The folders above the current one.
    levels: Vec<Filing>,
}

impl Arranger {
    pub fn new(arrangement: Arrangement, target: &Node, delivery: &Delivery) -> Self {
        let filing = Filing { holder: Some(target.no), representation: None, inner_folders: 0, arrangement };
        Self { target: filing, target_kind: target.kind, name: delivery.name(), levels: Vec::new() }
    }

    /// Folders must come parents first.
    pub fn place(&mut self, folder: &Folder, earlier: Option<Earlier>, builder: &mut impl Builder) -> Result<Filing> {
        let depth = folder.path.names().count();
        self.levels.truncate(depth);
        let title = if depth == 0 { self.name.clone() } else { folder.path.name() };
        let above = self.levels.last().copied().unwrap_or(self.target);
        let is_empty = folder.files.is_empty() && folder.subfolders.is_empty();
        let taking_all =
            |node, arrangement| Filing { holder: None, representation: Some(node), inner_folders: 0, arrangement };
        let mut filing = match (earlier, above.holder) {
            (Some((Filing { holder: Some(object), arrangement, .. }, true)), _) if !is_empty => {
                taking_all(builder.node(object, Kind::Representation, keys::ORIGINAL)?, arrangement)
            }
            (Some((filing, _)), _) => filing,
            (None, None) => Filing { inner_folders: above.inner_folders + 1, ..above },
            (None, Some(parent)) => match self.target_kind {
                Kind::Representation => taking_all(parent, above.arrangement),
                Kind::Object => taking_all(builder.node(parent, Kind::Representation, &title)?, above.arrangement),
                _ if is_object(above.arrangement, depth, folder) && !is_empty => {
                    taking_all(object(builder, parent, &title)?, above.arrangement)
                }
                _ => {
                    let kind = if is_object(above.arrangement, depth, folder) { Kind::Object } else { Kind::Structure };
                    Filing { holder: Some(builder.node(parent, kind, &title)?), representation: None, ..above }
                }
            },
        };
        for entry in &folder.files {
            let representation = match (filing.representation, filing.holder.unwrap_or(NodeNo::ROOT)) {
                (Some(representation), _) => representation,
                (None, holder) if filing.arrangement == Arrangement::PerFile => {
                    object(builder, holder, &folder.path.join(&entry.name).name())?
                }
                (None, holder) => *filing.representation.insert(object(builder, holder, &title)?),
            };
            builder.file(representation, &folder.path, depth.saturating_sub(filing.inner_folders), entry)?;
        }
        for (path, reason) in &folder.left_out {
            let entry = Fields::default().with(keys::PATH, path.to_string()).with(keys::REASON, <&str>::from(reason));
            builder.note(filing.holder.or(filing.representation).unwrap_or(NodeNo::ROOT), keys::LEFT_OUT, entry.into());
        }
        // Noted beside the files of the folder above, for formats that hold only representations.
        if let Some(representation) = above.representation
            && is_empty
            && earlier.is_none()
        {
            let inside = folder.path.without_leading(depth.saturating_sub(above.inner_folders + 1));
            builder.note(representation, keys::EMPTY_FOLDER, inside.to_string().into());
        }
        self.levels.push(filing);
        Ok(filing)
    }
}

fn is_object(arrangement: Arrangement, depth: usize, folder: &Folder) -> bool {
    match arrangement {
        Arrangement::One => true,
        Arrangement::PerFolder if depth > 0 => true,
        Arrangement::Mirror | Arrangement::PerFolder => folder.subfolders.is_empty() && !folder.files.is_empty(),
        Arrangement::PerFile => false,
    }
}

/// Makes an object, and gives its one representation.
fn object(builder: &mut impl Builder, parent: NodeNo, title: &str) -> Result<NodeNo> {
    let object = builder.node(parent, Kind::Object, title)?;
    builder.node(object, Kind::Representation, keys::ORIGINAL)
}
