//! Tries the schemas that a SIP encloses on a document that is known to be right. Schemas that were altered to suit
//! a faulty package refuse it.

use super::{NAMESPACE, schemas};
use crate::formats::reading::Reading;
use crate::formats::xml::stream::Usage;
use crate::formats::xml::xsd::Library;
use crate::model::{Flaw, SourcePath};

const DOCUMENT: &str = include_str!("../../../../assets/ech/reference.xml");

/// `None` if they accept it, and also if one is missing or cannot be used, which other findings say.
pub fn refusal(reading: &Reading<'_>, folder: &SourcePath, schema_version: &str) -> Option<Flaw> {
    let mut library = Library::default();
    for path in schemas::NAMES.map(|name| folder.join(name.as_bytes())) {
        library.add(&path, reading.files.open(&path).ok()?, true);
    }
    let usage = Usage {
        root_namespace: NAMESPACE.to_owned(),
        namespaces: [(NAMESPACE.to_owned(), String::new())].into(),
        locations: [(NAMESPACE.to_owned(), "arelda.xsd".to_owned())].into(),
    };
    let refused_at = |element: String| Flaw::SipSchemasAltered { element };
    let Some(compiled) = library.for_document(&usage, true) else { return Some(refused_at("paket".to_owned())) };
    let (document, mut first) = (DOCUMENT.replace("\"VERSION\"", &format!("\"{schema_version}\"")), None);
    compiled.ok()?.validate(document.as_bytes(), reading.progress, &mut |_, flaw| {
        if let Flaw::SchemaViolation { element, .. } = flaw {
            first.get_or_insert(element);
        }
    });
    first.map(refused_at)
}
