//! The `mets` format, and the reader for every METS document, whoever wrote it.

pub mod export;
mod physical_map;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::formats::standards::premis::PremisVersion;
use crate::model::{FieldPath, Kind, Node, NodeNo, Problem, Result, SourcePath};
use crate::profile::{Field, Schema};

pub struct MetsExporter;

impl Exporter for MetsExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: None,
            closure: ClosureSupport::Full,
            carries_nodes_without_files: true,
            carries_every_value: true,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        self::writer::has_element(PremisVersion::V3_0, kind, fields)
    }

    fn fallback(&self, _: Kind) -> Fallback {
        Fallback::Record
    }

    fn problems(&self, _: &Schema, _: &Node) -> Vec<(FieldPath, Problem)> {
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
            name_marks: &[],
            lists_files: true,
            folders: &["content", "data"],
            usually_lies_at_top: true,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, _: &str) -> bool {
        root == "mets"
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reader::read_mets(reading, document, reader::Pointing::default())
    }
}
