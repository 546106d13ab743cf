//! The relationships of PREMIS objects. They wait until all nodes have been read, since their targets may come later.

use serde::{Deserialize, Serialize};

use super::draft::other;
use super::events::{EVENT_IDS, identifier};
use super::{Draft, NAMED, NamedNode, Reading};
use crate::formats::packages::kost::objects::TERMS;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Kind, Result, TempTable, keys};

const RELATIONS: TempTable<(NamedNode, Relation)> = TempTable::new("relations");
/// The representations that have been given their base.
const BASED: TempTable<()> = TempTable::new("based representations");

const HAS_SOURCE: &str = "has source";

/// Between a node and its parent, these subtypes say only what the tree says. They are written without spaces.
const OF_THE_TREE: [&str; 6] = ["ispartof", "haspart", "isincludedin", "includes", "represents", "isrepresentedby"];

/// A relationship to one object.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Relation {
    kind: String,
    subtype: String,
    /// The type and the value of the related object's identifier.
    target: (String, String),
    sequence: Option<String>,
    event: Option<String>,
    event_sequence: Option<String>,
}

fn squeezed(term: &str) -> String {
    term.to_lowercase().replace([' ', '_', '-'], "")
}

/// The term as PREMIS has it, if it is the KOST's or another spelling of one that Konvolut writes.
fn usual_term(stated: String) -> String {
    let is_stated = |term: &str| squeezed(term) == squeezed(&stated);
    // The KOST's "is part of" is a term of PREMIS too.
    let known =
        TERMS.iter().find(|(term, of_kost)| is_stated(term) || (is_stated(of_kost) && *of_kost != "is part of"));
    known.map_or_else(|| stated.clone(), |(term, _)| (*term).to_owned())
}

/// Where the direction of a derivation is not known, each file counts as a version of the other.
pub(super) fn take(draft: &mut Draft, relationship: &Tag) {
    let [kind, subtype] = ["relationshipType", "relationshipSubType"]
        .map(|name| relationship.text_at(name).map_or_else(|| "unspecified".to_owned(), usual_term));
    let is_source = squeezed(&subtype).contains("sourceof");
    let is_undirected = squeezed(&kind).starts_with("deriv") && !is_source && subtype != HAS_SOURCE;
    // PREMIS 1 demands a place in a sequence, and 0 stands for none.
    let sequence =
        |link: &Tag, name| link.text_at(name).filter(|number| number.parse::<u64>().is_ok_and(|number| number > 0));
    let event = relationship.children().find(|child| child.name().starts_with("relatedEventIdentif"));
    for link in relationship.children().filter(|child| child.name().starts_with("relatedObjectIdentif")) {
        let Some(target) = identifier(link) else { continue };
        if draft.kind == Kind::File && (is_source || is_undirected) {
            draft.products.push(target.1.clone());
        }
        if draft.kind == Kind::File && is_undirected {
            draft.links.push((keys::VERSION_OF.to_owned(), target.1.clone()));
        }
        draft.relations.push(Relation {
            kind: kind.clone(),
            subtype: subtype.clone(),
            target,
            sequence: sequence(link, "relatedObjectSequence"),
            event: event.and_then(identifier).map(|(_, value)| value),
            event_sequence: event.and_then(|event| sequence(event, "relatedEventSequence")),
        });
    }
    relationship.dismiss();
}

pub(super) fn set_aside(reading: &Reading<'_>, node: NamedNode, relations: Vec<Relation>) -> Result<()> {
    relations.into_iter().try_for_each(|relation| RELATIONS.push(reading.temp_store, &(node, relation)))
}

/// Call it after the events have been added.
pub(super) fn finish(reading: &mut Reading<'_>) -> Result<()> {
    for entry in RELATIONS.all(reading.temp_store) {
        let (_, (node, relation)) = entry?;
        let target = NAMED.first(reading.temp_store, &relation.target.1)?.filter(|target| target.no != node.no);
        let is_neighbour =
            target.is_some_and(|target| node.parent == Some(target.no) || target.parent == Some(node.no));
        if !(is_neighbour && relation.sequence.is_none() && OF_THE_TREE.contains(&squeezed(&relation.subtype).as_str()))
        {
            let fields = values(reading, node, target, relation)?;
            reading.receiver.append(node.no, &fields.pruned(), &[])?;
        }
        reading.progress.go_on()?;
    }
    Ok(())
}

fn values(reading: &Reading<'_>, node: NamedNode, target: Option<NamedNode>, relation: Relation) -> Result<Fields> {
    let Relation { kind, subtype, target: (target_type, target_value), sequence, event, event_sequence } = relation;
    let mut fields = Fields::default();
    if node.kind < Kind::Representation {
        return Ok(
            fields.with(keys::OTHER_METADATA, other(&format!("relationship ({kind}, {subtype})"), &target_value))
        );
    }
    let event = event.map_or(Ok(None), |name| EVENT_IDS.first(reading.temp_store, &name))?;
    if let Some(source) = target.filter(|source| source.kind == node.kind)
        && subtype == HAS_SOURCE
    {
        let key = match node.kind {
            Kind::File if node.object == source.object => Some(keys::SOURCE_FILE),
            Kind::Representation if BASED.put_new(reading.temp_store, &node.id.to_string(), &())? => {
                Some(keys::BASE_REPRESENTATION)
            }
            _ => None,
        };
        if let Some(key) = key {
            fields = fields.with(key, source.id.to_string());
            if event.is_none() && sequence.is_none() {
                return Ok(fields);
            }
        }
    }
    let mut entry = Fields::default()
        .with(keys::TYPE, kind)
        .with(keys::SUBTYPE, subtype)
        .with(keys::SEQUENCE, sequence.unwrap_or_default());
    entry = match target.filter(|target| matches!(target.kind, Kind::File | Kind::Representation)) {
        Some(target) => entry.with(keys::TARGET, target.id.to_string()),
        None => {
            let target_type = if target_type.is_empty() { "local".to_owned() } else { target_type };
            entry.with(keys::OUTSIDE, Fields::default().with(keys::TYPE, target_type).with(keys::VALUE, target_value))
        }
    };
    if let Some(event) = event {
        entry =
            entry.with(keys::EVENT, event.to_string()).with(keys::EVENT_SEQUENCE, event_sequence.unwrap_or_default());
    }
    Ok(fields.with(keys::RELATIONSHIP, entry))
}
