//! The `dimag` format: a bag with DIMAG's control file and protocol. DIMAG's own exports are read too.

pub mod export;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport, is_mapped, is_one_of};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{FieldPath, Format, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Schema, Standard};

pub struct DimagExporter;

impl Exporter for DimagExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("dimag"),
            closure: ClosureSupport::OnlyDocumented,
            carries_nodes_without_files: true,
            carries_every_value: false,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        match kind {
            Kind::Event => writer::is_in_protocol(fields) || is_one_of(fields, &[keys::EVENT_AGENT]),
            Kind::Agent => is_one_of(fields, &[keys::TITLE]),
            Kind::Structure | Kind::Object | Kind::Representation | Kind::File => {
                is_mapped(fields, Standard::Dimag)
                    || is_one_of(fields, &[keys::DIMAG_TARGET, keys::UPLOAD_FOLDER, keys::AID])
            }
            _ => false,
        }
    }

    fn fallback(&self, _: Kind) -> Fallback {
        Fallback::Documentation
    }

    fn problems(&self, _: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
        let lacks_target = node.is_root() && !node.fields.is_filled(keys::DIMAG_TARGET);
        let problem = (FieldPath::of(keys::DIMAG_TARGET), Problem::Advised { format: Format::Dimag });
        lacks_target.then_some(problem).into_iter().collect()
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
            name_marks: &[],
            lists_files: true,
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
