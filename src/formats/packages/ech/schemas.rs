//! The schema files that every eCH-0160 package encloses.

pub const FOLDER: &str = "header/xsd";

#[rustfmt::skip]
pub const NAMES: [&str; 14] = [
    "ablieferung.xsd", "archivischeNotiz.xsd", "archivischerVorgang.xsd", "arelda.xsd", "base.xsd", "datei.xsd",
    "dokument.xsd", "dossier.xsd", "ordner.xsd", "ordnungssystem.xsd", "ordnungssystemposition.xsd", "paket.xsd",
    "provenienz.xsd", "zusatzDaten.xsd",
];

/// The `schemaVersion` of version 1.2, which Konvolut writes.
pub const WRITTEN_VERSION: &str = "5.0";

/// Each `schemaVersion`, and the version of the standard that it stands for.
pub const VERSIONS: [(&str, &str); 4] = [("4.0", "1.0"), ("4.1", "1.1"), (WRITTEN_VERSION, "1.2"), ("5.1", "1.3")];

/// The better one comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SchemaFit {
    SameVersion,
    /// The schemas of a later version accept what Konvolut writes too.
    LaterVersion,
}

/// `None` for schemas that would refuse the version which Konvolut writes. `paket.xsd` lists those that are accepted.
pub fn fit(files: &[(&str, Vec<u8>)]) -> Option<SchemaFit> {
    let (_, content) = files.iter().find(|(name, _)| *name == "paket.xsd")?;
    let schema = crate::model::text::decode_file(content);
    let accepts =
        |version: &str| ['"', '\''].iter().any(|quote| schema.contains(&format!("value={quote}{version}{quote}")));
    accepts(WRITTEN_VERSION).then(|| if accepts("5.1") { SchemaFit::LaterVersion } else { SchemaFit::SameVersion })
}
