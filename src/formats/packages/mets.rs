//! The `mets` format, and the reader for every METS document, whoever wrote it.

pub mod export;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::formats::standards::premis::PremisVersion;
use crate::model::{FieldPath, Format, Node, NodeNo, Problem, Result, SourcePath};
use crate::profile::Field;

pub struct MetsExporter;

impl Exporter for MetsExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: None,
            closure: ClosureSupport::Full,
            carries_nodes_without_files: true,
            carries_every_value: true,
            packs_files: false,
        }
    }

    fn has_place(&self, _: &Node, _: &str, _: Option<&Field>) -> bool {
        true
    }

    fn problem_without_place(&self) -> Problem {
        Problem::ValueNotCarried { format: Format::Mets }
    }

    fn advised_fields(&self, _: &Node) -> Vec<FieldPath> {
        Vec::new()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export, PremisVersion::V3_0)
    }
}

pub struct MetsReader;

impl PackageReader for MetsReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "METS",
            file_name: "mets.xml",
            folders: &["content", "data"],
            usually_lies_at_top: true,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, _: &str) -> bool {
        root == "mets"
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reader::read_mets(reading, document, None, 0)
    }
}
