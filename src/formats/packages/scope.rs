//! The `scope` format, and the reader for every document that holds PREMIS alone.

pub mod export;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport, is_one_of};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{FieldPath, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Schema};

pub struct ScopeExporter;

impl Exporter for ScopeExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("scope"),
            closure: ClosureSupport::Nothing,
            carries_nodes_without_files: false,
            carries_every_value: false,
            files: FileSupport::Packed,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        match kind {
            Kind::File => is_one_of(fields, &[keys::ORIGINAL_NAME, keys::ORIGINAL_PATH]) || writer::includes(fields),
            Kind::Event => {
                is_one_of(fields, &[keys::EVENT_AGENT, keys::EVENT_AGENT_ROLE, keys::OUTCOME, "further_outcome.code"])
                    || writer::includes(fields)
            }
            Kind::Agent => writer::includes(fields),
            _ => is_one_of(fields, &[keys::ISIL, keys::AIP_ID, keys::PROCESS_ID]),
        }
    }

    fn fallback(&self, _: Kind) -> Fallback {
        Fallback::Nowhere
    }

    fn problems(&self, _: &Schema, _: &Node) -> Vec<(FieldPath, Problem)> {
        Vec::new()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export)
    }
}

pub struct PremisReader;

impl PackageReader for PremisReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "PREMIS",
            file_name: "premis.xml",
            name_marks: &[],
            lists_files: true,
            folders: &["metadaten"],
            usually_lies_at_top: false,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, head: &str) -> bool {
        root == "premis" || (["object", "event", "agent", "rights"].contains(&root) && head.contains("premis"))
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reading.read_whole(document, |reading, root| reader::read_premis(reading, document, root))
    }
}
