//! The `dimag` format: a bag with DIMAG's control file and protocol. DIMAG's own exports are read too.

pub mod export;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{FieldPath, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Standard};

pub struct DimagExporter;

impl Exporter for DimagExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("dimag"),
            closure: ClosureSupport::Full,
            carries_nodes_without_files: true,
            carries_every_value: false,
            packs_files: false,
        }
    }

    fn has_place(&self, node: &Node, key: &str, field: Option<&Field>) -> bool {
        node.kind.is_record()
            || [keys::DIMAG_TARGET, keys::UPLOAD_FOLDER, keys::ARCHIVE_NAME].contains(&key)
            || (node.kind != Kind::Bitstream && field.is_some_and(|field| field.is_mapped(Standard::Dimag)))
    }

    fn problem_without_place(&self) -> Problem {
        Problem::OnlyDocumented
    }

    fn advised_fields(&self, node: &Node) -> Vec<FieldPath> {
        let lacks_target = node.is_root() && !node.fields.is_filled(keys::DIMAG_TARGET);
        if lacks_target { vec![FieldPath::of(keys::DIMAG_TARGET)] } else { Vec::new() }
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export)
    }
}

pub struct DimagReader;

impl PackageReader for DimagReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "DIMAG",
            file_name: "control.xml",
            folders: &["dimag"],
            usually_lies_at_top: false,
            has_one_top: false,
        }
    }

    fn recognises(&self, root: &str, head: &str) -> bool {
        root == "verzeichnungseinheit" || (root == "metadaten" && head.contains("allgemeine"))
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reading.read_whole(document, |reading, root| reader::read_dimag(reading, document, root))
    }
}
