//! The `scope` format, and the reader for every document that holds PREMIS alone.

pub mod export;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, is_agent_name_or_type};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{FieldPath, Format, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::Field;

pub struct ScopeExporter;

impl Exporter for ScopeExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("scope"),
            closure: ClosureSupport::Nothing,
            carries_nodes_without_files: false,
            carries_every_value: false,
            packs_files: true,
        }
    }

    fn has_place(&self, node: &Node, key: &str, field: Option<&Field>) -> bool {
        match node.kind {
            Kind::File | Kind::Event | Kind::Agent => {
                is_agent_name_or_type(node, key)
                    || [keys::PARTICIPANT, keys::AGENT, keys::ROLE, keys::OUTCOME].contains(&key)
                    || field.is_some_and(writer::includes)
            }
            _ => [keys::ISIL, keys::AIP_ID, keys::PROCESS_ID].contains(&key),
        }
    }

    fn problem_without_place(&self) -> Problem {
        Problem::ValueNotCarried { format: Format::Scope }
    }

    fn advised_fields(&self, _: &Node) -> Vec<FieldPath> {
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
