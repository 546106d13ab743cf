//! The `dla` format of the Deutsches Literaturarchiv Marbach. The METS reader reads it.

pub mod export;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, is_agent_name_or_type};
use crate::model::{FieldPath, Format, Kind, Node, Problem, Result, keys};
use crate::profile::{Field, Standard};

pub struct DlaExporter;

impl Exporter for DlaExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("dla"),
            closure: ClosureSupport::ConsentOnly,
            carries_nodes_without_files: false,
            carries_every_value: false,
            packs_files: false,
        }
    }

    fn has_place(&self, node: &Node, key: &str, field: Option<&Field>) -> bool {
        match node.kind {
            Kind::Object => key == keys::ACCESS_FROM || field.is_some_and(|field| field.is_mapped(Standard::Dla)),
            Kind::Representation | Kind::File | Kind::Environment => {
                key == keys::CAPTURE_TYPE || field.is_some_and(writer::includes)
            }
            _ => is_agent_name_or_type(node, key),
        }
    }

    fn problem_without_place(&self) -> Problem {
        Problem::ValueNotCarried { format: Format::Dla }
    }

    fn advised_fields(&self, _: &Node) -> Vec<FieldPath> {
        Vec::new()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export)
    }
}
