//! Permissions and closures as PREMIS rights.

use std::collections::{BTreeMap, HashSet};

use chrono::NaiveDate;
use sha2::{Digest, Sha256};
use uuid::Uuid;

use super::{PremisVersion, finished, identifier};
use crate::formats::xml::element::Element;
use crate::model::{derived_id, keys};
use crate::profile::Described;
use crate::profile::{Statement, Until};

/// The element of Konvolut's namespace that marks rights as written from its records. An import passes them by as
/// long as the marker's `digest` fits, and so reads only what another system has added or changed.
pub const MARKER: &str = "repeats";

/// The `otherRightsBasis` of the statements that Konvolut writes for closures.
pub const CLOSURE_BASIS: &str = "closure period";

/// What PREMIS writes for a term that has no start or no end.
const OPEN: &str = "OPEN";

/// A permission in the elements of PREMIS 1, with the objects that it holds for.
struct Permission {
    statement: Element,
    objects: Vec<Uuid>,
}

/// Makes the rights entities of one document.
pub struct Rights {
    version: PremisVersion,
    today: NaiveDate,
    /// The permissions from the register. Each is written once, when all its objects are known.
    shared: BTreeMap<Uuid, Permission>,
}

/// What [`Rights::take_from`] finds for one node.
#[derive(Default)]
pub struct NodeRights {
    /// The IDs of all statements that hold for the node.
    pub ids: Vec<Uuid>,
    /// The `rights` entities of those that hold for this node alone, ready to be written.
    pub own: Vec<(Uuid, Element)>,
}

impl Rights {
    pub fn new(version: PremisVersion, today: NaiveDate) -> Self {
        Self { version, today, shared: BTreeMap::new() }
    }

    /// Replaces each `permissionStatement` in `object` by a link. `objects` are the PREMIS objects that stand for
    /// the node. If there is none, a statement could link to nothing, and so none is written.
    pub fn take_from(
        &mut self,
        object: &mut Element,
        described: &Described<'_>,
        objects: &[Uuid],
        closure: Until,
    ) -> NodeRights {
        let (node, mut found) = (described.node, NodeRights::default());
        let entries = described.values.get(keys::PERMISSION).iter().filter(|entry| !entry.is_blank());
        let statements = object.take("permissionStatement");
        if objects.is_empty() {
            return found;
        }
        for (index, (statement, entry)) in statements.into_iter().zip(entries).enumerate() {
            let shared: Option<Uuid> =
                entry.group().and_then(|members| members.text(keys::SHARED)?.trim().parse().ok());
            let id = shared.unwrap_or_else(|| derived_id(node.id, &format!("permission {index}")));
            if found.ids.contains(&id) {
                continue;
            }
            found.ids.push(id);
            if shared.is_some() {
                self.shared.entry(id).or_insert(Permission { statement, objects: Vec::new() }).objects.extend(objects);
            } else {
                found.own.push((id, Permission { statement, objects: objects.to_vec() }.into_rights(id, self.version)));
            }
        }
        let statements = Statement::stored_in(&described.values).map(|stated| stated.until_on(self.today));
        let until = statements.filter(|until| until.closes(self.today)).fold(closure, Until::max);
        if until != Until::Open && self.version == PremisVersion::V3_0 {
            let id = derived_id(node.id, "closure");
            found.ids.push(id);
            found.own.push((
                id,
                rights_3(closure_statement(id, until).child(identifier("linkingObjectIdentifier", node.id))),
            ));
        }
        let is_old = self.version == PremisVersion::V1_1;
        let link = if is_old { "linkingPermissionStatementIdentifier" } else { "linkingRightsStatementIdentifier" };
        object.children.extend(found.ids.iter().map(|id| identifier(link, id)));
        found
    }

    pub fn into_shared(self) -> impl Iterator<Item = (Uuid, Element)> {
        self.shared.into_iter().map(move |(id, permission)| (id, permission.into_rights(id, self.version)))
    }
}

impl Permission {
    fn into_rights(mut self, id: Uuid, version: PremisVersion) -> Element {
        // A representation may have the same permission as its object.
        let mut seen = HashSet::new();
        self.objects.retain(|object| seen.insert(*object));
        if version == PremisVersion::V3_0 {
            return rights_3(self.into_statement_3(id));
        }
        let statement = self.statement.child(identifier("permissionStatementIdentifier", id));
        let statement = statement.leaves("linkingObject", self.objects.iter().map(Uuid::to_string));
        finished(Element::new("rights").child(statement), version)
    }

    fn into_statement_3(self, id: Uuid) -> Element {
        let Self { statement: mut old, objects } = self;
        let basis = old.take("rightsBasis").pop().map_or_else(|| "license".to_owned(), |basis| basis.text);
        let mut new = Element::new("rightsStatement")
            .child(identifier("rightsStatementIdentifier", id))
            .leaf("rightsBasis", &basis);
        new.children.extend(old.find("grantingAgreement").map(|agreement| grounds(&basis, agreement)));
        for grant in old.take("permissionGranted") {
            let terms =
                ["termOfGrant", "termOfRestriction"].into_iter().filter_map(|name| grant.find(name)).map(|term| {
                    let date = |name| term.texts(name).next().unwrap_or(OPEN);
                    Element::new(&term.name).leaf("startDate", date("startDate")).leaf("endDate", date("endDate"))
                });
            let mut granted = Element::new("rightsGranted")
                .leaves("act", grant.texts("act"))
                .leaves("restriction", grant.texts("restriction"));
            granted.children.extend(terms);
            new.push(granted.leaves("rightsGrantedNote", grant.texts("permissionNote")));
        }
        new.children.extend(objects.iter().map(|object| identifier("linkingObjectIdentifier", object)));
        let grantors = old
            .texts("grantingAgent")
            .map(|agent| identifier("linkingAgentIdentifier", agent).leaf("linkingAgentRole", "grantor"));
        grantors.fold(new, Element::child)
    }
}

/// The agreement on which a permission rests. PREMIS 3 demands more of a copyright or a statute than is known here.
fn grounds(basis: &str, agreement: &Element) -> Element {
    let documentation = |prefix: &str| {
        let name = format!("{prefix}DocumentationIdentifier");
        let element =
            |value| Element::new(&name).leaf(&format!("{name}Type"), "local").leaf(&format!("{name}Value"), value);
        agreement.texts("grantingAgreementIdentification").map(element).collect::<Vec<_>>()
    };
    let texts = agreement.texts("grantingAgreementInformation");
    if basis.eq_ignore_ascii_case("license") {
        documentation("license")
            .into_iter()
            .fold(Element::new("licenseInformation"), Element::child)
            .leaves("licenseTerms", texts)
    } else {
        let information =
            documentation("otherRights").into_iter().fold(Element::new("otherRightsInformation"), Element::child);
        information.leaf("otherRightsBasis", basis).leaves("otherRightsNote", texts)
    }
}

/// PREMIS demands the day on which a restriction began, which Konvolut does not ask for.
fn closure_statement(id: Uuid, until: Until) -> Element {
    let end = if let Until::Day(day) = until { day.to_string() } else { OPEN.to_owned() };
    let term = Element::new("termOfRestriction").leaf("startDate", "unknown").leaf("endDate", end);
    Element::new("rightsStatement")
        .child(identifier("rightsStatementIdentifier", id))
        .leaf("rightsBasis", "other")
        .child(Element::new("otherRightsInformation").leaf("otherRightsBasis", CLOSURE_BASIS))
        .child(Element::new("rightsGranted").leaf("act", "disseminate").leaf("restriction", "disallow").child(term))
}

fn rights_3(statement: Element) -> Element {
    Element::new("rights").attribute("version", PremisVersion::V3_0.number()).child(statement)
}

/// The digest of the marker, from the texts of a statement's parts other than its links to objects. Only letters
/// and digits count, so that it outlasts a new layout of the XML.
pub fn digest(texts: impl IntoIterator<Item = String>) -> String {
    let letters: String = texts.into_iter().collect::<String>().chars().filter(|c| c.is_alphanumeric()).collect();
    hex::encode(&Sha256::digest(letters)[..8])
}
