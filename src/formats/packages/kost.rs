//! The `kost` format: the `mets` package with PREMIS 1.1, as the KOST's data dictionary uses it.

pub mod permissions;

use super::export::{Capabilities, ClosureSupport, Export, Exporter};
use crate::formats::standards::premis::PremisVersion;
use crate::model::{FieldPath, Format, Node, Problem, Result};
use crate::profile::Field;

pub struct KostExporter;

impl Exporter for KostExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("kost"),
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
        Problem::ValueNotCarried { format: Format::Kost }
    }

    fn advised_fields(&self, _: &Node) -> Vec<FieldPath> {
        Vec::new()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        super::mets::export::write(export, PremisVersion::V1_1)
    }
}
