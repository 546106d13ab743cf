//! Gathers events and agents, and links them once all nodes have been read.

use std::cell::LazyCell;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::draft::Draft;
use super::premis::version_1::is_version_1;
use super::record::OwnRecord;
use super::tidy::tidy_identifiers;
use super::{NAMED, Placed, Reading};
use crate::formats::packages::lmer;
use crate::formats::standards::premis::roles::usual_role;
use crate::formats::xml::tag::Tag;
use crate::model::{
    Fields, Flaw, Format, Kind, Moment, NodeNo, Original, Result, SourcePath, Spot, TempTable, keys, uuid_in,
};
use crate::profile::{Field, Standard};

/// The nodes that each event concerns, keyed by the event's key or one of its identifiers.
pub const CONCERNED: TempTable<NodeNo> = TempTable::new("concerned");
/// The XML of earlier imports, by the ID of its node.
pub const CARRIED: TempTable<Vec<Original>> = TempTable::new("carried");
const EVENTS: TempTable<Waiting> = TempTable::new("events");
/// The IDs that the events have been given, by their identifiers.
pub(super) const EVENT_IDS: TempTable<Uuid> = TempTable::new("event ids");
const AGENTS: TempTable<Placed> = TempTable::new("agents");
const WAITING_AGENTS: TempTable<Draft> = TempTable::new("waiting agents");
/// The identifiers of PREMIS entities, each after its kind.
const DEFINED: TempTable<()> = TempTable::new("defined");
/// Each reference has the identifier that it names, its place, its element, and whether it must resolve.
const REFERENCES: TempTable<(String, Spot, String, bool)> = TempTable::new("references");
/// What stands for the type of an event or the name of an agent that a package does not give.
const UNKNOWN: &str = "unknown";

#[derive(Serialize, Deserialize)]
struct Waiting {
    draft: Draft,
    /// Each with its identifier and its roles.
    objects: Vec<(String, Vec<String>)>,
    /// PREMIS demands the time of an event. LMER and DIMAG do not.
    needs_time: bool,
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
        tidy_identifiers(&mut draft.fields);
        draft.title_or(identifiers.first().map_or(UNKNOWN, |(_, value)| value));
        draft.keep_rest(agent, 40);
    }
    WAITING_AGENTS.put_new(reading.temp_store, draft.names.first().map_or("", String::as_str), &draft).map(drop)
}

fn gather_event(reading: &mut Reading<'_>, mut draft: Draft, event: &Tag) -> Result<String> {
    let (mut objects, mut agents) = (Vec::new(), Vec::new());
    if !draft.is_own {
        for link in event.all("linkingObjectIdentifier") {
            let roles = link.all("linkingObjectRole").map(Tag::text).collect();
            objects.extend(identifier(link).map(|(_, value)| (value, roles)));
        }
        for link in event.all("linkingAgentIdentifier") {
            let roles = link.all("linkingAgentRole").map(Tag::text).collect();
            agents.extend(identifier(link).map(|(kind, value)| (kind, value, roles)));
        }
        // An event has one identifier, which becomes its UUID. One that is no UUID stays among its further metadata.
        let is_kept = |child: &Tag| child.name() == "eventIdentifier" && draft.id.is_none();
        event.children().filter(|child| child.name().ends_with("Identifier") && !is_kept(child)).for_each(Tag::dismiss);
        let details: Vec<String> = event.below("eventDetail").into_iter().filter_map(Tag::take).collect();
        draft.offer(&reading.schema, keys::EVENT_DETAIL, &details.join("\n"));
        take_outcomes(&mut draft, event);
        draft.unmap(&reading.schema, Standard::Premis, event);
        draft.keep_rest(event, 40);
    }
    let key = reading.new_key();
    EVENTS.put(reading.temp_store, &key, &Waiting { draft, objects, needs_time: true, agents }).map(|()| key)
}

/// Each note stays with its own outcome. In PREMIS 1, the detail itself is the note.
fn take_outcomes(draft: &mut Draft, event: &Tag) {
    let name = if is_version_1(event) { "eventOutcomeDetail" } else { "eventOutcomeDetailNote" };
    for (index, information) in event.all("eventOutcomeInformation").enumerate() {
        let code = information.take_at("eventOutcome").unwrap_or_default();
        let note = information.below(name).into_iter().filter_map(Tag::take).collect::<Vec<_>>().join("\n");
        if index == 0 {
            draft.fields.set(keys::OUTCOME, vec![code.into()]);
            draft.fields.set(keys::OUTCOME_NOTE, vec![note.into()]);
        } else {
            let further = Fields::default().with(keys::CODE, code).with(keys::NOTE, note);
            draft.fields.entries_mut(keys::FURTHER_OUTCOME).push(further.into());
        }
    }
}

fn gather_process(reading: &mut Reading<'_>, mut draft: Draft, process: &Tag, section: Option<&str>) -> Result<String> {
    let creators = process.take_at("processCreator").unwrap_or_default();
    draft.id = section.and_then(uuid_in);
    draft.unmap(&reading.schema, Standard::Lmer, process);
    lmer::reader::tidy(&mut draft);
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
    EVENTS
        .put_new(reading.temp_store, &key, &Waiting { draft, objects: Vec::new(), needs_time: false, agents })
        .map(|_| key)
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
        let (key, Waiting { mut draft, objects, needs_time, agents }) = entry?;
        for (kind, value, roles) in agents {
            let participant = Fields::default().with(keys::AGENT, agent_named(reading, &kind, &value)?.id.to_string());
            let participant = roles.into_iter().fold(participant, |fields, role| fields.with(keys::ROLE, role));
            draft.fields.entries_mut(keys::PARTICIPANT).push(participant.pruned().into());
        }
        let (names, mut is_linked) = (std::mem::take(&mut draft.names), draft.is_own);
        if !draft.is_own {
            draft.offer(&reading.schema, keys::EVENT_TYPE, UNKNOWN);
            add_roles(reading, &mut draft, &objects)?;
        }
        settle_time(reading, &mut draft, needs_time)?;
        let Placed { no: event, id } = reading.receiver.add(None, with_carried(reading, draft)?)?;
        if !is_linked {
            names.iter().try_for_each(|name| EVENT_IDS.put(reading.temp_store, name, &id))?;
        }
        let by_section = [&key].into_iter().chain(&names).flat_map(|key| CONCERNED.under(reading.temp_store, key));
        let by_link =
            objects.iter().flat_map(|(name, _)| NAMED.under(reading.temp_store, name)).map(|placed| Ok(placed?.no));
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

/// An agent that the package links to but does not describe is known by its identifier.
pub(super) fn agent_named(reading: &mut Reading<'_>, kind: &str, value: &str) -> Result<Placed> {
    let key = format!("{kind} {value}");
    if let Some(known) = AGENTS.first(reading.temp_store, &key)?.or(AGENTS.first(reading.temp_store, value)?) {
        return Ok(known);
    }
    let mut agent = Draft::titled(Kind::Agent, value);
    agent.add_identifier(kind, value);
    tidy_identifiers(&mut agent.fields);
    let placed = reading.receiver.add(None, agent)?;
    AGENTS.put(reading.temp_store, &key, &placed).map(|()| placed)
}

/// Only the roles are stored that an export would not give anyway.
fn add_roles(reading: &Reading<'_>, event: &mut Draft, objects: &[(String, Vec<String>)]) -> Result<()> {
    let usual = usual_role(event.fields.text(keys::EVENT_TYPE).unwrap_or_default());
    for (name, roles) in objects.iter().filter(|(_, roles)| roles.iter().any(|role| role != usual)) {
        if let Some(object) = NAMED.first(reading.temp_store, name)? {
            let entry = Fields::default().with(keys::TARGET, object.id.to_string());
            let entry = roles.iter().fold(entry, |entry, role| entry.with(keys::ROLE, role.as_str()));
            event.fields.entries_mut(keys::OBJECT_ROLE).push(entry.into());
        }
    }
    Ok(())
}

/// A time that is missing or cannot be read counts as unknown. The event then goes into the register, as one that
/// was entered by hand does, so that an archivist can supply the time.
fn settle_time(reading: &mut Reading<'_>, event: &mut Draft, needs_time: bool) -> Result<()> {
    let stated = event.fields.text(keys::EVENT_TIME).map(str::to_owned);
    let field = Field::find(reading.schema.fields_for(Kind::Event), keys::EVENT_TIME);
    let read = stated.as_deref().and_then(|text| match Moment::read(text) {
        Some(moment) => Some(moment.to_string()),
        None => field?.read(if text == "UNKNOWN/UNKNOWN" { Moment::UNKNOWN } else { text }).ok(),
    });
    if read.as_deref().is_none_or(|time| Moment::read(time).is_none() && Moment::read_interval(time).is_none()) {
        event.fields.set(keys::ENTERED, vec!["true".into()]);
    }
    if event.is_own {
        return Ok(());
    }
    event.fields.set(keys::EVENT_TIME, vec![read.as_deref().unwrap_or(Moment::UNKNOWN).into()]);
    let flaw = match stated {
        _ if read.is_some() => None,
        Some(value) => {
            event.keep("eventDateTime", &value);
            Some(Flaw::EventTimeUnread { value })
        }
        None => needs_time.then_some(Flaw::EventTimeMissing),
    };
    let spot = event.originals.first().map(|original| original.spot.clone()).unwrap_or_default();
    flaw.map_or(Ok(()), |flaw| reading.receiver.flaw(spot, None, flaw))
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
