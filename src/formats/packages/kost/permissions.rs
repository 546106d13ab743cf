//! What the KOST's data dictionary asks beyond PREMIS 1.1: its terms, and its permission statements.

use std::collections::BTreeMap;

use uuid::Uuid;

use crate::formats::standards::premis;
use crate::formats::xml::element::Element;
use crate::model::{Kind, Node, derived_id, keys};
use crate::profile::Described;

const TERMS: [(&str, &str); 4] = [
    ("structural", "strukturell"),
    ("derivation", "derivativ"),
    ("is included in", "is part of"),
    ("has source", "is derived of"),
];

/// Holds each permission statement once, with all the nodes that it applies to.
#[derive(Default)]
pub struct Permissions(BTreeMap<Uuid, Element>);

impl Permissions {
    /// The node's PREMIS object, if it has one. Its permission statements are kept for the end.
    pub fn object(
        &mut self,
        described: &Described<'_>,
        parent: Option<&Node>,
        href: &str,
        events: &[Uuid],
    ) -> Option<Element> {
        let node = described.node;
        let mut object =
            premis::object(described, if node.kind > Kind::Representation { parent } else { None }, href, events);
        let entries = described.values.groups(keys::PERMISSION).enumerate();
        for ((index, entry), statement) in entries.zip(object.take("permissionStatement")) {
            let shared = entry.text(keys::SHARED).and_then(|link| link.trim().parse().ok());
            let id = shared.unwrap_or_else(|| derived_id(node.id, &format!("permission {index}")));
            let known = self
                .0
                .entry(id)
                .or_insert_with(|| statement.child(premis::identifier("permissionStatementIdentifier", id)));
            known.push(Element::with_text("linkingObject", node.id.to_string()));
            object.push(premis::identifier("linkingPermissionStatementIdentifier", id));
        }
        let entity = if node.kind == Kind::Representation { parent } else { None };
        object
            .children
            .extend(entity.map(|entity| premis::identifier("linkingIntellectualEntityIdentifier", entity.id)));
        object.visit(&mut |element| {
            let term = TERMS.iter().find(|(term, _)| element.name.starts_with("relationship") && element.text == *term);
            if let Some((_, term)) = term {
                element.text = (*term).to_owned();
            }
        });
        (node.kind >= Kind::Representation).then_some(object)
    }

    /// A `rights` entity for each statement, with the statement's ID.
    pub fn into_rights(self) -> impl Iterator<Item = (Uuid, Element)> {
        self.0.into_iter().map(|(id, statement)| (id, Element::new("rights").child(statement)))
    }
}
