//! The `kost` format: the `mets` package with PREMIS 1.1, as the KOST's data dictionary uses it.

pub mod objects;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport};
use crate::formats::standards::premis::PremisVersion;
use crate::model::{FieldPath, Format, Kind, Moment, Node, Problem, Result, keys};
use crate::profile::{Field, Schema};

pub struct KostExporter;

impl Exporter for KostExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("kost"),
            closure: ClosureSupport::Full,
            carries_nodes_without_files: true,
            carries_every_value: true,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        super::mets::writer::has_element(PremisVersion::V1_1, kind, fields)
    }

    fn fallback(&self, _: Kind) -> Fallback {
        Fallback::Record
    }

    fn problems(&self, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
        let time = if node.kind == Kind::Event { schema.describe(&[], node).canonical(keys::EVENT_TIME) } else { None };
        let is_unknown =
            time.is_some_and(|time| Moment::read(&time).is_none() && Moment::read_interval(&time).is_none());
        let problem = (FieldPath::of(keys::EVENT_TIME), Problem::TimeUnknown { format: Format::Kost });
        is_unknown.then_some(problem).into_iter().collect()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        super::mets::export::write(export, PremisVersion::V1_1)
    }
}
