//! The formats `lmer`, which wraps LMER in METS, and `lmer-xml`, which is LMER by itself.

pub mod elements;
pub mod export;
pub mod mets_writer;
pub mod reader;
pub mod standalone_writer;

use super::export::{Capabilities, ClosureSupport, Export, Exporter, is_agent_name_or_type};
use crate::formats::reading::{DocumentLayout, PackageReader, Reading};
use crate::model::{FieldPath, Format, Kind, Node, NodeNo, Problem, Result, SourcePath, keys};
use crate::profile::{Field, Standard};

pub struct LmerMetsExporter;

impl Exporter for LmerMetsExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("lmer"),
            closure: ClosureSupport::Full,
            carries_nodes_without_files: false,
            carries_every_value: false,
            packs_files: false,
        }
    }

    fn has_place(&self, node: &Node, key: &str, field: Option<&Field>) -> bool {
        // The nodes of the tree have Konvolut's record in their MODS.
        !matches!(node.kind, Kind::Event | Kind::Agent | Kind::Bitstream) || has_lmer_element(node, key, field)
    }

    fn problem_without_place(&self) -> Problem {
        Problem::ValueNotCarried { format: Format::Lmer }
    }

    fn advised_fields(&self, _: &Node) -> Vec<FieldPath> {
        Vec::new()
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
            packs_files: false,
        }
    }

    fn has_place(&self, node: &Node, key: &str, field: Option<&Field>) -> bool {
        has_lmer_element(node, key, field)
    }

    fn problem_without_place(&self) -> Problem {
        Problem::ValueNotCarried { format: Format::LmerXml }
    }

    fn advised_fields(&self, _: &Node) -> Vec<FieldPath> {
        Vec::new()
    }

    fn write(&self, export: &mut Export<'_>) -> Result<u64> {
        self::export::write(export, self::export::by_itself)
    }
}

fn has_lmer_element(node: &Node, key: &str, field: Option<&Field>) -> bool {
    is_agent_name_or_type(node, key)
        || (node.kind == Kind::Event && [keys::PARTICIPANT, keys::AGENT, keys::ROLE].contains(&key))
        || (node.kind != Kind::Structure && field.is_some_and(|field| field.is_mapped(Standard::Lmer)))
}

pub struct LmerReader;

impl PackageReader for LmerReader {
    fn layout(&self) -> DocumentLayout {
        DocumentLayout {
            standard: "LMER",
            file_name: "lmer.xml",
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
