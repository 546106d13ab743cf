//! What the KOST's data dictionary asks of a PREMIS 1.1 object.

use crate::formats::standards::premis;
use crate::formats::xml::element::Element;
use crate::model::{Kind, Node};

/// The terms for relationships in PREMIS, each with the KOST's own.
pub const TERMS: [(&str, &str); 4] = [
    ("structural", "strukturell"),
    ("derivation", "derivativ"),
    ("is included in", "is part of"),
    ("has source", "is derived of"),
];

/// An information object is no PREMIS object here, so a representation links to it as an intellectual entity.
pub fn adapt(object: &mut Element, node: &Node, parent: Option<&Node>) {
    if let Some(entity) = parent
        && node.kind == Kind::Representation
    {
        object.push(premis::identifier("linkingIntellectualEntityIdentifier", entity.id));
    }
    object.visit(&mut |element| {
        let term = TERMS.iter().find(|(term, _)| element.name.starts_with("relationship") && element.text == *term);
        if let Some((_, term)) = term {
            element.text = (*term).to_owned();
        }
    });
}
