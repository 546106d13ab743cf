//! The Swiss standard eCH-0160. Every version is read, and a FILES SIP of version 1.2 is written.

mod contents;
mod export;
mod names;
pub mod reader;
mod reference;
mod rules;
pub mod schemas;
mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileLimits, FileSupport, is_one_of};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::formats::standards::further_values::{Audience, is_carried};
use crate::model::{FieldPath, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Schema};

const NAMESPACE: &str = "http://bar.admin.ch/arelda/v4";
const LIMITS: FileLimits = FileLimits { most_files: 1_000_000, advised_gibibytes: 8 };
/// Counted from the start of the package's own name.
const LONGEST_PATH: usize = 179;
const MOST_FILES_IN_FOLDER: usize = 5000;

/// The names of the `eigenschaft` and `merkmal` elements for what the standard has no place for.
const ORIGINAL_PATH: &str = "Ursprünglicher Pfad";
const REPRESENTATION: &str = "Repräsentation";
const OFFICE_CODE: &str = "Kürzel der abliefernden Stelle";
const SOFTWARE_NAME: &str = "Erstellt mit";
/// Stands before the dates as they were typed, in the remark on a period.
const TYPED_DATES: &str = "Laufzeit: ";

pub struct EchExporter;

impl Exporter for EchExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("ech"),
            closure: ClosureSupport::Full,
            carries_nodes_without_files: true,
            carries_every_value: false,
            files: FileSupport::Renamed,
            limits: Some(LIMITS),
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        let settings = [keys::DELIVERING_OFFICE, keys::OFFICE_CODE, keys::RECORDS_CREATOR, keys::DELIVERY_NUMBER];
        match kind {
            Kind::Structure | Kind::Object | Kind::File => {
                is_carried(fields, Audience::Archive)
                    || is_one_of(fields, &[keys::RESTRICTED_UNTIL])
                    || (kind == Kind::Object && is_one_of(fields, &[keys::CLOSURE_CATEGORY]))
                    || is_one_of(fields, &settings)
                    || is_one_of(fields, &[keys::ORIGINAL_NAME, keys::ORIGINAL_PATH])
            }
            Kind::Representation => is_one_of(fields, &[keys::TITLE]),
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

pub struct EchReader;

impl PackageReader for EchReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "eCH-0160",
            file_name: "metadata.xml",
            name_marks: &[],
            lists_files: true,
            folders: &["header", "additional", "data/header"],
            usually_lies_at_top: false,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, head: &str) -> bool {
        root == "paket" && (head.contains("bar.admin.ch") || head.contains("inhaltsverzeichnis"))
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reader::read_ech(reading, document)
    }
}
