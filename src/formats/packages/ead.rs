//! Finding aids in EAD. EAD 2002, EAD(DDB), apeEAD and EAD3 are read, and EAD(DDB) 1.2 is written.

mod export;
pub mod reader;
pub mod writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport, is_one_of};
use crate::formats::reading::{DocumentLayout, PackageFiles, PackageReader, Reading, root_of};
use crate::formats::standards::further_values::{Audience, is_carried};
use crate::model::{FieldPath, Format, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Schema};

/// The profile that has a field for each of EAD's main elements.
pub const DESCRIPTION_PROFILE: &str = "isad";

/// The values of `structure_type` that have a level of their own in EAD.
const ARCHIVE: &str = "Archiv";
const FONDS: &str = "Bestand";
const SERIES: &str = "Serie";
/// A file in the archivists' sense whose parts are described by themselves.
pub const CASE_FILE: &str = "Akte";

pub struct EadExporter;

impl Exporter for EadExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("ead"),
            closure: ClosureSupport::Withheld,
            carries_nodes_without_files: true,
            carries_every_value: false,
            files: FileSupport::Nothing,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        let settings = [keys::ARCHIVE_NAME, keys::ISIL, keys::ARCHIVE_KIND, keys::FEDERAL_STATE, keys::LISTS_CLOSED];
        let closure = [keys::RESTRICTED_UNTIL, keys::CLOSURE_CATEGORY, keys::CLOSURE_RULE];
        matches!(kind, Kind::Structure | Kind::Object)
            && (is_carried(fields, Audience::Public)
                // They decide what is published.
|| fields.first().is_some_and(|field| closure.contains(&field.key.as_str()))
                || is_one_of(fields, &settings)
                || is_one_of(fields, &[keys::SIGNATURE_PART, keys::SIGNATURE]))
    }

    fn fallback(&self, _: Kind) -> Fallback {
        Fallback::Nowhere
    }

    fn problems(&self, _: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
        let lacks_signature = node.kind == Kind::Object && !writer::has_signature(node);
        let advice = (FieldPath::of(keys::SIGNATURE_PART), Problem::Advised { format: Format::Ead });
        lacks_signature.then_some(advice).into_iter().collect()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export)
    }
}

pub struct EadReader;

impl PackageReader for EadReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "EAD",
            file_name: "ead.xml",
            name_marks: &[],
            lists_files: false,
            folders: &[],
            usually_lies_at_top: true,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, _: &str) -> bool {
        root == "ead"
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reader::read_ead(reading, document)
    }
}

/// Whether a document is an archive's list of its fonds.
pub fn is_tektonik(files: &dyn PackageFiles, path: &SourcePath) -> bool {
    root_of(files, path).is_some_and(|(_, head)| head.contains("type=\"Tektonik\"") || head.contains("type='Tektonik'"))
}
