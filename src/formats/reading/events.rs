//! Gathers events and agents, and links them once all nodes have been read.

use std::cell::LazyCell;

use serde::{Deserialize, Serialize};

use super::draft::Draft;
use super::record::OwnRecord;
use super::{NAMED, Placed, Reading};
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Flaw, Format, Kind, NodeNo, Original, Result, SourcePath, Spot, TempTable, keys, uuid_in};
use crate::profile::Standard;

/// The nodes that each event concerns, keyed by the event's key or one of its identifiers.
pub const CONCERNED: TempTable<NodeNo> = TempTable::new("concerned");
/// The XML of earlier imports, by the ID of its node.
pub const CARRIED: TempTable<Vec<Original>> = TempTable::new("carried");
const EVENTS: TempTable<Waiting> = TempTable::new("events");
const AGENTS: TempTable<Placed> = TempTable::new("agents");
const WAITING_AGENTS: TempTable<Draft> = TempTable::new("waiting agents");
/// The identifiers of PREMIS entities, each after its kind.
const DEFINED: TempTable<()> = TempTable::new("defined");
/// Each reference has the identifier that it names, its place, its element, and whether it must resolve.
const REFERENCES: TempTable<(String, Spot, String, bool)> = TempTable::new("references");
/// What stands for a type or a time that an event does not state, since PREMIS demands both.
const UNKNOWN: &str = "unknown";

#[derive(Serialize, Deserialize)]
struct Waiting {
    draft: Draft,
    objects: Vec<String>,
    /// Each with its identifier's type and value, and its roles.
    agents: Vec<(String, String, Vec<String>)>,
}

pub fn is_premis(tag: &Tag) -> bool {
    tag.namespace.contains("premis") || tag.namespace.is_empty()
}

/// Whether it is a PREMIS entity of that name.
pub fn is_entity(tag: &Tag, name: &str) -> bool {
    tag.name() == name && (tag.namespace.contains("premis") || tag.find(&format!("{name}Identifier")).is_some())
}

/// The type and value of an identifier, or of a link to one.
pub fn identifier(tag: &Tag) -> Option<(String, String)> {
    let part = |ending| tag.children().find(|child| child.name().ends_with(ending)).map(Tag::text);
    Some((part("Type").unwrap_or_default(), part("Value").filter(|value| !value.is_empty())?))
}

/// All values by which an entity can be linked to.
pub fn names(entity: &Tag) -> Vec<String> {
    let name = format!("{}Identifier", entity.name());
    let values = entity.all(&name).filter_map(identifier).map(|(_, value)| value);
    let mut names: Vec<String> = values.chain(entity.attribute("xmlID").map(str::to_owned)).collect();
    names.dedup();
    names
}

/// Takes note of an element if it is a PREMIS entity, or a link to one. With `is_closed`, the
/// package is known to hold all that it links to.
pub fn note_premis(reading: &Reading<'_>, document: &SourcePath, tag: &Tag, is_closed: bool) -> Result<()> {
    let target = match tag.name() {
        _ if !is_premis(tag) => return Ok(()),
        kind @ ("object" | "event" | "agent") => {
            return names(tag)
                .iter()
                .try_for_each(|name| DEFINED.put(reading.temp_store, &format!("{kind} {name}"), &()));
        }
        "linkingObjectIdentifier" | "relatedObjectIdentifier" | "relatedObjectIdentification" => "object",
        "linkingEventIdentifier" | "relatedEventIdentifier" | "relatedEventIdentification" => "event",
        "linkingAgentIdentifier" => "agent",
        _ => return Ok(()),
    };
    let Some((kind, value)) = identifier(tag) else { return Ok(()) };
    let (key, is_relation) = (format!("{target} {value}"), tag.name().starts_with("related"));
    let is_local = ["xmlid", "local"].contains(&kind.to_lowercase().as_str());
    if (is_relation && !is_local && kind != "UUID") || DEFINED.has(reading.temp_store, &key)? {
        return Ok(());
    }
    let must_hold = !is_relation && (is_closed || is_local);
    REFERENCES.push(reading.temp_store, &(key, tag.spot(document), tag.name().to_owned(), must_hold))
}

/// Sets aside the events and agents in `content`. Gives the keys of the events.
pub fn gather_events(reading: &mut Reading<'_>, document: &SourcePath, content: &Tag) -> Result<Vec<String>> {
    let own = LazyCell::new(|| OwnRecord::within(content).and_then(|record| record.draft()));
    let mut keys = Vec::new();
    let is_process = |tag: &Tag| {
        tag.children().any(|child| child.namespace.ends_with("LMERprocess") && child.name() != "lmerProcess")
    };
    for entity in content.outermost(&|tag| is_entity(tag, "event") || is_entity(tag, "agent") || is_process(tag)) {
        let kind = if entity.name() == "agent" { Kind::Agent } else { Kind::Event };
        let mut draft = own.clone().filter(|draft| draft.kind == kind).unwrap_or_else(|| Draft::new(kind));
        draft.originals.push(entity.original(document));
        draft.names = names(entity);
        draft.id = draft.id.or(draft.names.first().and_then(|name| uuid_in(name)));
        match entity.name() {
            "agent" => gather_agent(reading, draft, entity)?,
            "event" => keys.push(gather_event(reading, draft, entity)?),
            _ => keys.push(gather_process(reading, draft, entity, content.attribute("ID"))?),
        }
        entity.dismiss();
    }
    Ok(keys)
}

/// Archivematica repeats each agent for every file.
fn gather_agent(reading: &mut Reading<'_>, mut draft: Draft, agent: &Tag) -> Result<()> {
    let identifiers: Vec<_> = agent.all("agentIdentifier").filter_map(identifier).collect();
    draft.names.splice(..0, identifiers.iter().map(|(kind, value)| format!("{kind} {value}")));
    if !draft.is_own {
        let is_only_a_key = |tag: &&Tag| identifier(tag).is_some_and(|(_, value)| uuid_in(&value).is_some());
        agent
            .all("agentIdentifier")
            .filter(is_only_a_key)
            .chain(agent.all("linkingEventIdentifier"))
            .for_each(Tag::dismiss);
        draft.unmap(&reading.schema, Standard::Premis, agent);
        draft.title_or(identifiers.first().map_or(UNKNOWN, |(_, value)| value));
        draft.keep_rest(agent, 40);
    }
    WAITING_AGENTS.put_new(reading.temp_store, draft.names.first().map_or("", String::as_str), &draft).map(drop)
}

fn gather_event(reading: &mut Reading<'_>, mut draft: Draft, event: &Tag) -> Result<String> {
    let (mut objects, mut agents) = (Vec::new(), Vec::new());
    if !draft.is_own {
        objects.extend(event.all("linkingObjectIdentifier").filter_map(identifier).map(|(_, value)| value));
        for link in event.all("linkingAgentIdentifier") {
            let roles = link.all("linkingAgentRole").map(Tag::text).collect();
            agents.extend(identifier(link).map(|(kind, value)| (kind, value, roles)));
        }
        event.children().filter(|child| child.name().ends_with("Identifier")).for_each(Tag::dismiss);
        draft.offer_tag(&reading.schema, keys::EVENT_DETAIL, event.find("eventDetail"));
        draft.unmap(&reading.schema, Standard::Premis, event);
        let detail = if event.namespace.ends_with("v1") {
            event.find("eventOutcomeInformation/eventOutcomeDetail")
        } else {
            None
        };
        draft.offer_tag(&reading.schema, keys::OUTCOME_NOTE, detail);
        draft.keep_rest(event, 40);
    }
    reading.events += 1;
    let key = format!("#{}", reading.events);
    EVENTS.put(reading.temp_store, &key, &Waiting { draft, objects, agents }).map(|()| key)
}

fn gather_process(reading: &mut Reading<'_>, mut draft: Draft, process: &Tag, section: Option<&str>) -> Result<String> {
    let creators = process.take_at("processCreator").unwrap_or_default();
    draft.id = section.and_then(uuid_in);
    draft.unmap(&reading.schema, Standard::Lmer, process);
    draft.keep_rest(process, 40);
    gather_entry(reading, draft, &creators)
}

/// For an event that names its agents in one text, and is repeated for each node. Gives its key.
pub fn gather_entry(reading: &mut Reading<'_>, draft: Draft, creators: &str) -> Result<String> {
    let mut agents = Vec::new();
    for name in creators.split("; ").filter(|name| !name.is_empty()) {
        let agent = Draft { names: vec![name.to_owned()], ..Draft::titled(Kind::Agent, name) };
        WAITING_AGENTS.put_new(reading.temp_store, name, &agent)?;
        agents.push((String::new(), name.to_owned(), Vec::new()));
    }
    let key = format!("#{:?} {creators} {:?}", draft.id, draft.fields);
    EVENTS.put_new(reading.temp_store, &key, &Waiting { draft, objects: Vec::new(), agents }).map(|_| key)
}

/// Adds the agents that have been gathered and are not yet added.
pub fn add_agents(reading: &mut Reading<'_>) -> Result<()> {
    for entry in WAITING_AGENTS.all(reading.temp_store) {
        let (key, mut draft) = entry?;
        if !AGENTS.has(reading.temp_store, &key)? {
            let names = std::mem::take(&mut draft.names);
            let placed = reading.receiver.add(None, with_carried(reading, draft)?)?;
            names.iter().chain([&key]).try_for_each(|name| AGENTS.put(reading.temp_store, name, &placed))?;
        }
    }
    Ok(())
}

pub fn with_carried(reading: &Reading<'_>, mut draft: Draft) -> Result<Draft> {
    if let Some(id) = draft.id
        && draft.is_own
    {
        draft.carried = CARRIED.first(reading.temp_store, &id.to_string())?.unwrap_or_default();
    }
    Ok(draft)
}

/// An event that names no node concerns `top`.
pub(super) fn finish_events(reading: &mut Reading<'_>, top: NodeNo) -> Result<()> {
    add_agents(reading)?;
    for entry in EVENTS.all(reading.temp_store) {
        let (key, Waiting { mut draft, objects, agents }) = entry?;
        for (kind, value, roles) in agents {
            match AGENTS
                .first(reading.temp_store, &format!("{kind} {value}"))?
                .or(AGENTS.first(reading.temp_store, &value)?)
            {
                Some(agent) => {
                    let participant = Fields::default().with(keys::AGENT, agent.id.to_string());
                    let participant = roles.into_iter().fold(participant, |fields, role| fields.with(keys::ROLE, role));
                    draft.fields.entries_mut(keys::PARTICIPANT).push(participant.pruned().into());
                }
                None => draft.keep(format!("linkingAgentIdentifier ({kind})").as_str(), &value),
            }
        }
        let (names, is_own) = (std::mem::take(&mut draft.names), draft.is_own);
        if !is_own {
            for key in [keys::EVENT_TYPE, keys::EVENT_TIME] {
                draft.offer(&reading.schema, key, UNKNOWN);
            }
        }
        let (event, mut is_linked) = (reading.receiver.add(None, with_carried(reading, draft)?)?.no, is_own);
        let by_section = [&key].into_iter().chain(&names).flat_map(|key| CONCERNED.under(reading.temp_store, key));
        let by_link =
            objects.iter().flat_map(|name| NAMED.under(reading.temp_store, name)).map(|placed| Ok(placed?.no));
        for node in by_section.chain(by_link) {
            reading.receiver.link_event(node?, event)?;
            is_linked = true;
            reading.progress.go_on()?;
        }
        if !is_linked {
            reading.receiver.link_event(top, event)?;
        }
    }
    check_references(reading)
}

fn check_references(reading: &mut Reading<'_>) -> Result<()> {
    for entry in REFERENCES.all(reading.temp_store) {
        let (_, (key, spot, element, must_hold)) = entry?;
        if !DEFINED.has(reading.temp_store, &key)? {
            let id = key.split_once(' ').unwrap_or_default().1.to_owned();
            let flaw = match must_hold || (reading.format == Some(Format::Dla) && element.starts_with("related")) {
                true => Flaw::DanglingLink { element, id },
                false => Flaw::OutsideLink { element, id },
            };
            reading.receiver.flaw(spot, None, flaw)?;
        }
    }
    Ok(())
}
