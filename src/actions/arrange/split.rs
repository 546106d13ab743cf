//! Makes a new information object of some of an object's files.

use super::absorbing::JoinedClosure;
use super::life_cycle::reopen_around;
use super::moving::topmost_numbers;
use crate::actions::Project;
use crate::actions::access::access_rules_today;
use crate::actions::describe::plan::reusable_values;
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventType, NewEvent, new_event};
use crate::model::{Action, Error, Fields, Kind, Node, NodeNo, Place, Relocation, Result, keys};

/// The new object stands after the old one, and starts with its description, its closure and its decision.
pub fn split_off(project: &Project, files: &[NodeNo], title: &str) -> Result<NodeNo> {
    let (store, rules) = (project.store(), access_rules_today(project)?);
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::Split)?;
    // Each representation, with the moves that take its files out of it.
    let mut sources: Vec<(Node, Vec<Relocation>)> = Vec::new();
    for no in topmost_numbers(project, files)? {
        let (Kind::File, from @ Place::Under { parent, .. }) = store.kind_and_place(no)? else {
            return Err(Error::NothingToSplit);
        };
        if sources.last().is_none_or(|(last, _)| last.no != parent) {
            sources.push((store.node(parent)?, Vec::new()));
        }
        sources.last_mut().into_iter().for_each(|(_, moves)| moves.push(Relocation { node: no, from, to: from }));
    }
    let old = sources.first().and_then(|(first, _)| first.parent());
    let old =
        old.filter(|old| !title.trim().is_empty() && sources.iter().all(|(source, _)| source.parent() == Some(*old)));
    let old = store.node(old.ok_or(Error::NothingToSplit)?)?;
    let like = |model: &Node, title: &str| -> Result<Fields> {
        let (mut fields, ancestors, mut closure) =
            (reusable_values(project, model), store.ancestors(model)?, JoinedClosure::default());
        // A link to one of the representation's files might lead into the other object.
        for field in project
            .schema()
            .fields_of(model)
            .iter()
            .filter(|field| field.link.is_some_and(|link| link.within.is_some()))
        {
            fields.set(&field.key, Vec::new());
        }
        keys::DECISION.iter().for_each(|key| fields.set(key, model.fields.get(key).to_vec()));
        closure.add(&rules.decide(store, &ancestors, model)?, model, &ancestors);
        closure.apply(model.kind, &mut fields);
        Ok(fields.with(keys::TITLE, title))
    };
    let parent = old.parent().unwrap_or(NodeNo::ROOT);
    let new = edit.create(Some(parent), &project.new_node(Kind::Object, like(&old, title.trim())?))?;
    let to = Place::Under { parent, position: old.position() + 1 };
    edit.relocate(vec![Relocation { node: new, from: store.kind_and_place(new)?.1, to }])?;
    for (source, mut moves) in sources {
        let parent = edit.create(Some(new), &project.new_node(Kind::Representation, like(&source, source.title())?))?;
        moves.iter_mut().zip(0..).for_each(|(moved, position)| moved.to = Place::Under { parent, position });
        edit.relocate(moves)?;
        reopen_around(project, &mut edit, source.no, &participants)?;
    }
    let to_log = NewEvent::new(EventType::MetadataModification, format!("{} → {}", old.title(), title.trim()));
    register::log(&mut edit, &new_event(project, &to_log, &participants), &[old.no, new])?;
    edit.commit(new).map(|_| new)
}
