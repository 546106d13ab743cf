//! Tries the schemas that a SIP encloses on a document that is known to be right. Schemas that were altered to suit
//! a faulty package refuse it.

use super::{NAMESPACE, schemas};
use crate::formats::reading::Reading;
use crate::formats::xml::stream::Usage;
use crate::formats::xml::xsd::Library;
use crate::model::{Flaw, SourcePath};

/// Drafts of the standard have a few more than its 14.
const MOST_SCHEMAS: usize = 50;
const DOCUMENT: &str = include_str!("../../../../assets/ech/reference.xml");

/// `None` if they accept it, and also if one is missing, which another finding says.
pub fn refusal(reading: &Reading<'_>, folder: &SourcePath, schema_version: &str) -> Option<Flaw> {
    let (mut library, enclosed) = (Library::default(), reading.files.entries(folder));
    if !schemas::NAMES.iter().all(|name| enclosed.contains(&folder.join(name.as_bytes()))) {
        return None;
    }
    for path in enclosed.iter().take(MOST_SCHEMAS) {
        reading.files.open(path).into_iter().for_each(|content| library.add(path, content, true));
    }
    let usage = Usage {
        root_namespace: NAMESPACE.to_owned(),
        namespaces: [(NAMESPACE.to_owned(), String::new())].into(),
        locations: [(NAMESPACE.to_owned(), "arelda.xsd".to_owned())].into(),
    };
    let refused_at = |element: String| Flaw::SipSchemasAltered { element };
    let Some(Ok(compiled)) = library.for_document(&usage, true) else { return Some(refused_at("paket".to_owned())) };
    let (document, mut first) = (DOCUMENT.replace("\"VERSION\"", &format!("\"{schema_version}\"")), None);
    compiled.validate(document.as_bytes(), reading.progress, &mut |_, flaw| {
        if let Flaw::SchemaViolation { element, .. } = flaw {
            first.get_or_insert(element);
        }
    });
    first.map(refused_at)
}
