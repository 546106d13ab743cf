//! The formats `lmer`, which wraps LMER in METS, and `lmer-xml`, which is LMER by itself.

pub mod elements;
pub mod export;
pub mod mets_writer;
pub mod reader;
pub mod rules;
pub mod standalone_writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport, is_mapped, is_one_of};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{FieldPath, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Schema, Standard};

pub struct LmerMetsExporter;

impl Exporter for LmerMetsExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("lmer"),
            closure: ClosureSupport::Full,
            carries_nodes_without_files: false,
            carries_every_value: false,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        match kind {
            _ if fields.first().is_some_and(|field| field.key == keys::EARLIER_MODIFICATION) => false,
            Kind::Structure | Kind::Object | Kind::Representation | Kind::File => {
                has_lmer_element(kind, fields)
                    || is_mapped(fields, Standard::Mods)
                    || is_one_of(fields, &[keys::ARCHIVE_NAME, keys::EMPTY_FOLDER])
            }
            _ => has_lmer_element(kind, fields),
        }
    }

    fn fallback(&self, kind: Kind) -> Fallback {
        // The nodes of the tree have Konvolut's record in their MODS, and shared records stand beside each link to them.
        if matches!(kind, Kind::Event | Kind::Agent | Kind::Bitstream) { Fallback::Nowhere } else { Fallback::Record }
    }

    fn problems(&self, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
        event_left_out(schema, node)
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export, self::export::in_mets)
    }
}

pub struct LmerXmlExporter;

impl Exporter for LmerXmlExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("lmer"),
            closure: ClosureSupport::Nothing,
            carries_nodes_without_files: false,
            carries_every_value: false,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        has_lmer_element(kind, fields) || is_one_of(fields, &[keys::MODIFICATION_COMMENT, keys::FILE_IDENTIFIER])
    }

    fn fallback(&self, _: Kind) -> Fallback {
        Fallback::Nowhere
    }

    fn problems(&self, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
        event_left_out(schema, node)
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export, self::export::by_itself)
    }
}

fn has_lmer_element(kind: Kind, fields: &[&Field]) -> bool {
    match kind {
        Kind::Agent => is_one_of(fields, &[keys::TITLE]),
        Kind::Event => is_one_of(fields, &[keys::EVENT_AGENT]) || is_mapped(fields, Standard::Lmer),
        Kind::Object | Kind::Representation | Kind::File => is_mapped(fields, Standard::Lmer),
        _ => false,
    }
}

fn event_left_out(schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
    let is_left_out = node.kind == Kind::Event && !elements::is_process(node, schema.fields_of(node));
    is_left_out.then(|| (FieldPath::of(keys::EVENT_TYPE), Problem::EventIsNoChange)).into_iter().collect()
}

pub struct LmerReader;

impl PackageReader for LmerReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "LMER",
            file_name: "lmer.xml",
            name_marks: &[],
            lists_files: true,
            folders: &[],
            usually_lies_at_top: true,
            has_one_top: true,
        }
    }

    fn recognises(&self, root: &str, _: &str) -> bool {
        root == "lmerObject"
    }

    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
        reading.read_whole(document, |reading, root| reader::read_lmer(reading, document, root))
    }
}
