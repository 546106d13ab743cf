//! xdomea, in which German offices offer and transfer their records. Versions 2.3 to 4.0 are read and answered.

pub mod message;
mod reader;
pub mod reply;

use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{NodeNo, Result, SourcePath};

/// The type of the identifier under which a node has its record's ID.
pub const IDENTIFIER_TYPE: &str = "xdomea";

pub struct XdomeaReader;

impl PackageReader for XdomeaReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "xdomea",
            file_name: "xdomea.xml",
            name_marks: &["_aussonderung.aussonderung.05", "_aussonderung.anbieteverzeichnis.05", "_0501_", "_0503_"],
            lists_files: true,
            folders: &[],
            usually_lies_at_top: true,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, head: &str) -> bool {
        message::number_of(root).is_some() && (root.starts_with("Aussonderung.") || head.contains("xdomea"))
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reader::read_message(reading, document)
    }
}
