//! The part that each object plays in an event.

use std::collections::HashMap;

use uuid::Uuid;

use crate::model::{Node, keys};

const SOURCE: &str = "source";
const OUTCOME: &str = "outcome";

/// The events that bring their objects into being, or into the archive.
const BRINGING: [&str; 4] = ["ingestion", "ingest", "creation", "capture"];

/// The events that make one object from another.
const DERIVING: [&str; 2] = ["migration", "normalization"];

pub struct ObjectRoles {
    usual: &'static str,
    others: HashMap<Uuid, Vec<String>>,
}

/// The role of an object in an event of this type, unless more is known.
pub fn usual_role(event_type: &str) -> &'static str {
    if BRINGING.contains(&event_type) { OUTCOME } else { SOURCE }
}

pub fn is_deriving(event_type: &str) -> bool {
    DERIVING.contains(&event_type)
}

impl ObjectRoles {
    /// `concerned` are the event's nodes. They are needed only for an event that [`is_deriving`].
    pub fn new(event: &Node, event_type: &str, concerned: &[Node]) -> Self {
        let mut others: HashMap<Uuid, Vec<String>> =
            products(concerned).into_iter().map(|id| (id, vec![OUTCOME.to_owned()])).collect();
        for stated in event.fields.groups(keys::OBJECT_ROLE) {
            let target = stated.text(keys::TARGET).and_then(|link| link.parse::<Uuid>().ok());
            others.extend(target.map(|id| (id, stated.texts(keys::ROLE).map(str::to_owned).collect())));
        }
        Self { usual: usual_role(event_type), others }
    }

    pub fn of(&self, object: Uuid) -> Vec<&str> {
        self.others.get(&object).map_or_else(|| vec![self.usual], |roles| roles.iter().map(String::as_str).collect())
    }
}

/// The nodes that were made from another of these. Where the event names no such pair, those that were made from any.
fn products(concerned: &[Node]) -> Vec<Uuid> {
    let ids: std::collections::HashSet<Uuid> = concerned.iter().map(|node| node.id).collect();
    let made_from = |is_source: &dyn Fn(Uuid) -> bool| -> Vec<Uuid> {
        let is_product = |node: &&Node| {
            let links = node.fields.texts(keys::BASE_REPRESENTATION).chain(node.fields.texts(keys::SOURCE_FILE));
            links.filter_map(|link| link.trim().parse().ok()).any(is_source)
        };
        concerned.iter().filter(is_product).map(|node| node.id).collect()
    };
    Some(made_from(&|source| ids.contains(&source)))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| made_from(&|_| true))
}
