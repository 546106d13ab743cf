//! E-ARK. A SIP of version 2.2 is written for each object. The reader of METS reads such packages, and has their
//! requirements checked here.

mod documents;
mod export;
mod media_types;
mod preservation;
pub mod requirements;

use super::export::{
    Capabilities, ClosureSupport, Export, Exporter, Fallback, FileSupport, is_mapped_within, is_one_of,
};
use crate::formats::standards::further_values::{Audience, is_carried};
use crate::formats::standards::premis::PremisVersion;
use crate::model::{FieldPath, Kind, Node, Problem, Result, keys};
use crate::profile::{Derive, Field, Schema, Standard};

const CSIP_NAMESPACE: &str = "https://DILCIS.eu/XML/METS/CSIPExtensionMETS";
const SIP_PROFILE: &str = "https://earksip.dilcis.eu/profile/E-ARK-SIP-v2-2-0.xml";

pub struct EarkExporter;

impl Exporter for EarkExporter {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            profile: Some("eark"),
            closure: ClosureSupport::Full,
            carries_nodes_without_files: false,
            carries_every_value: false,
            files: FileSupport::UnderTheirNames,
            limits: None,
        }
    }

    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool {
        let is_measured = fields.last().is_some_and(|field| matches!(field.derive, Some(Derive::Measured(_))));
        let in_premis =
            is_mapped_within(fields, Standard::Premis, |name| PremisVersion::V3_0.has(kind, name)) || is_measured;
        match kind {
            Kind::Structure | Kind::Object => {
                is_carried(fields, Audience::Archive)
                    || is_one_of(fields, &[keys::RESTRICTED_UNTIL])
                    || is_one_of(
                        fields,
                        &[keys::SIGNATURE, keys::ARCHIVE_NAME, keys::DELIVERING_OFFICE, keys::DELIVERY_NUMBER],
                    )
                    || (kind == Kind::Object && in_premis)
            }
            Kind::Representation => in_premis || is_one_of(fields, &[keys::TITLE]),
            Kind::File => in_premis || is_one_of(fields, &[keys::ORIGINAL_NAME, keys::ORIGINAL_PATH]),
            Kind::Bitstream | Kind::Protocol => false,
            Kind::Event | Kind::Agent | Kind::Environment | Kind::Rights => {
                in_premis || is_one_of(fields, &[keys::EVENT_AGENT, keys::EVENT_AGENT_ROLE])
            }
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
