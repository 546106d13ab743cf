//! Whether a node may be shown to readers on a day. Where a statement cannot be read, it may not.

use chrono::NaiveDate;

use super::Project;
use crate::model::{Fields, Kind, Node, Result, Value, keys, text};
use crate::profile::{self, Closure, Field, Profile, Schema, Until};

const OPEN_ACCESS: [&str; 3] = ["Free", "Domain", RECENT];
const RECENT: &str = "Recent";
/// The acts that a reading room needs to be permitted.
const USES: [&str; 2] = ["use", "disseminate"];
/// What other systems write where they mean closed.
const CLOSING: [&str; 8] =
    ["disallow", "disallowed", "conditional", "closed", "restricted", "embargo", "embargoed", "gesperrt"];

/// Ordered by how much it closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    /// Nothing is said about it.
    Unstated,
    Open,
    Closed(Until),
    /// It is marked for deletion, and cannot be released.
    Deleted,
}

/// The rules of all built-in profiles, since a value closes even after its profile has been dropped.
pub struct Rules {
    schema: Schema,
    day: NaiveDate,
}

impl Access {
    pub fn is_closed(self) -> bool {
        self > Self::Open
    }
}

impl Project {
    pub fn access_rules(&self, day: NaiveDate) -> Result<Rules> {
        let mut schema = self.schema().clone();
        for id in profile::built_in_ids() {
            schema.unite(&Profile::built_in(id)?.schema);
        }
        self.register(Kind::Rights)?.iter().for_each(|record| schema.resolve(record));
        Ok(Rules { schema, day })
    }
}

impl Rules {
    /// The strictest of what the node and those above it say.
    pub fn of(&self, ancestors: &[Node], node: &Node) -> Access {
        let above = ancestors.iter().enumerate().map(|(depth, above)| self.own(&ancestors[..depth], above));
        above.fold(self.own(ancestors, node), Access::max)
    }

    pub fn own(&self, ancestors: &[Node], node: &Node) -> Access {
        let parts = node.fields.groups(keys::PART).filter_map(|part| part.text(keys::RESTRICTED_UNTIL));
        let typed = node.fields.texts(keys::RESTRICTED_UNTIL).chain(parts).filter(|text| !text.trim().is_empty());
        let periods =
            Closure::own(ancestors, node).map(|closure| closure.until).into_iter().chain(typed.map(Until::read));
        let foreign = node.fields.groups(keys::OTHER_METADATA).any(closes).then_some(Until::Unknown);
        let until = periods.chain(self.consent(node)).chain(self.permitted(ancestors, node)).chain(foreign).max();
        match until {
            _ if self.is_deleted(node) => Access::Deleted,
            Some(until) if until.closes(self.day) => Access::Closed(until),
            Some(_) => Access::Open,
            None => Access::Unstated,
        }
    }

    /// The one that readers get: the last that is not passed over, or under `Recent` the last crawl.
    pub fn default_representation(&self, object: &Node, representations: Vec<Node>) -> Option<Node> {
        let is_crawl = |own: &Node| self.read(own, keys::CAPTURE_TYPE).is_some_and(|kind| kind == "crawl");
        let wants_crawl =
            self.read(object, keys::ACCESS).is_some_and(|own| own == RECENT) && representations.iter().any(is_crawl);
        let is_passed_over = |own: &Node| self.read(own, keys::NON_DEFAULT).is_some_and(|flag| flag != "false");
        let mut present = representations.into_iter().filter(|own| own.child_count > 0 && !self.is_deleted(own));
        present.rfind(|own| if wants_crawl { is_crawl(own) } else { !is_passed_over(own) })
    }

    /// Whether the DLA's statement on access closes the object by itself.
    pub fn lacks_consent(&self, object: &Node) -> bool {
        self.consent(object).is_some_and(|until| until.closes(self.day))
    }

    fn consent(&self, node: &Node) -> Option<Until> {
        self.read(node, keys::ACCESS).map(|access| match access.as_str() {
            "Moving Wall" => {
                let from = self.read(node, keys::ACCESS_FROM).and_then(|from| from.parse::<NaiveDate>().ok());
                from.and_then(|from| from.pred_opt()).map_or(Until::Unknown, Until::Day)
            }
            open if OPEN_ACCESS.contains(&open) => Until::Open,
            _ => Until::Unknown,
        })
    }

    fn read(&self, node: &Node, key: &str) -> Option<String> {
        let text = node.fields.text(key).filter(|text| !text.trim().is_empty())?;
        Some(
            Field::find(self.schema.fields_of(node), key)
                .map_or_else(|| text.to_owned(), |field| field.canonical(text)),
        )
    }

    fn is_deleted(&self, node: &Node) -> bool {
        self.read(node, keys::STATUS).is_some_and(|status| !["10", "20"].contains(&status.as_str()))
    }

    /// Where a use is spoken of, one grant of it must be in force, and without a restriction.
    fn permitted(&self, ancestors: &[Node], node: &Node) -> Option<Until> {
        if !node.fields.is_filled(keys::PERMISSION) {
            return None;
        }
        let described = self.schema.describe(ancestors, node);
        let members = &Field::find(&Field::find(described.fields, keys::PERMISSION)?.members, keys::GRANT)?.members;
        let read = |grant: &Fields, key| Some(Field::find(members, key)?.canonical(grant.text(key)?));
        let permissions: Vec<&Fields> = described.values.groups(keys::PERMISSION).collect();
        if permissions.iter().any(|own| own.is_filled(keys::SHARED) && own.iter().count() == 1) {
            return Some(Until::Unknown);
        }
        let until = |grant: &Fields| {
            let day = |key| read(grant, key).map(|text| text.parse::<NaiveDate>().ok());
            let restrictions = grant.get(keys::RESTRICTION).iter().filter_map(Value::text);
            let is_restricted =
                restrictions.into_iter().any(|text| !text.trim().is_empty() && Until::read(text) != Until::Open);
            match (day(keys::START), day(keys::END)) {
                (Some(None), _) | (_, Some(None)) => Until::Unknown,
                (_, Some(Some(end))) if end < self.day => Until::Unknown,
                _ if is_restricted => Until::Unknown,
                (start, _) => start.flatten().and_then(|start| start.pred_opt()).map_or(Until::Open, Until::Day),
            }
        };
        let of_act = |act: &str| {
            let grants = permissions.iter().flat_map(|own| own.groups(keys::GRANT));
            grants.filter(|grant| read(grant, keys::ACT).is_some_and(|own| own == act)).map(until).min()
        };
        USES.into_iter().filter_map(of_act).max()
    }
}

/// For a value from a package that no field has taken.
fn closes(other: &Fields) -> bool {
    let [name, value] = [keys::NAME, keys::VALUE].map(|key| text::folded(other.text(key).unwrap_or_default()));
    (name.contains("restrict") || name.contains("access"))
        && value.split(|c: char| !c.is_alphabetic()).any(|word| CLOSING.contains(&word))
}
