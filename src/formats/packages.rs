//! The package formats, each in a folder with its writer and its reader, and the two tables that list them.

pub mod bag;
pub mod dimag;
pub mod dla;
pub mod ead;
pub mod eark;
pub mod ech;
pub mod export;
pub mod kost;
pub mod lmer;
pub mod mets;
pub mod scope;
pub mod xdomea;

use strum::VariantArray;

use self::export::Exporter;
use super::reading::PackageReader;
use crate::model::Format;

pub fn exporter(format: Format) -> &'static dyn Exporter {
    match format {
        Format::Mets => &mets::MetsExporter,
        Format::Dimag => &dimag::DimagExporter,
        Format::Kost => &kost::KostExporter,
        Format::Dla => &dla::DlaExporter,
        Format::Lmer => &lmer::LmerMetsExporter,
        Format::LmerXml => &lmer::LmerXmlExporter,
        Format::Scope => &scope::ScopeExporter,
        Format::Ech => &ech::EchExporter,
        Format::Eark => &eark::EarkExporter,
        Format::Ead => &ead::EadExporter,
    }
}

/// The kinds of document that describe a package. Where a folder holds several, the earliest here is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Dialect {
    Mets,
    Ech,
    Dimag,
    Lmer,
    Premis,
    Xdomea,
    Ead,
}

pub fn reader(dialect: Dialect) -> &'static dyn PackageReader {
    match dialect {
        Dialect::Mets => &mets::MetsReader,
        Dialect::Ech => &ech::EchReader,
        Dialect::Dimag => &dimag::DimagReader,
        Dialect::Lmer => &lmer::LmerReader,
        Dialect::Premis => &scope::PremisReader,
        Dialect::Xdomea => &xdomea::XdomeaReader,
        Dialect::Ead => &ead::EadReader,
    }
}
