//! The `dla` format of the Deutsches Literaturarchiv Marbach. The METS reader reads it.

pub mod export;
pub mod rules;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport, is_mapped, is_one_of};
use crate::model::{FieldPath, Kind, Node, Problem, Result, keys};
use crate::profile::{Field, Schema, Standard};

pub struct DlaExporter;

impl Exporter for DlaExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("dla"),
            closure: ClosureSupport::ConsentOnly,
            carries_nodes_without_files: false,
            carries_every_value: false,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        match kind {
            Kind::Object => is_one_of(fields, &[keys::ACCESS_FROM]) || is_mapped(fields, Standard::Dla),
            Kind::Representation | Kind::File | Kind::Environment => {
                is_one_of(fields, &[keys::CAPTURE_TYPE]) || writer::includes(fields)
            }
            _ => false,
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
