//! The Swiss standard eCH-0160, which is read and not written.

pub mod reader;

use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{NodeNo, Result, SourcePath};

pub struct EchReader;

impl PackageReader for EchReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "eCH-0160",
            file_name: "metadata.xml",
            folders: &["header", "additional", "data/header"],
            usually_lies_at_top: false,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, head: &str) -> bool {
        root == "paket" && (head.contains("bar.admin.ch") || head.contains("inhaltsverzeichnis"))
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reading.read_whole(document, |reading, root| reader::read_ech(reading, document, root))
    }
}
