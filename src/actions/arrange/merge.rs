//! Makes one information object of a structure with all below it, or of several objects.

use std::collections::HashMap;

use uuid::Uuid;

use super::absorbing::{JoinedClosure, absorb_values};
use super::life_cycle::{self, LifeStage};
use super::moving::topmost_numbers;
use crate::actions::Project;
use crate::actions::access::{AccessRules, access_rules_today};
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventType, NewEvent, new_event};
use crate::actions::project::outgoing::{goes_out, goes_out_as};
use crate::formats::reading::draft::other;
use crate::model::{
    Action, Appraisal, Error, Fields, Kind, Node, NodeNo, Place, Progress, Relocation, Result, SourcePath, Value, keys,
};
use crate::store::Edit;

/// A node of the result, while it is put together.
struct MergedNode {
    no: NodeNo,
    id: Uuid,
    kind: Kind,
    fields: Fields,
    closure: JoinedClosure,
    /// The nodes that have gone into it.
    sources: Vec<NodeNo>,
}

struct MergedRepresentation {
    node: MergedNode,
    /// Each file with its place and its number of outer folders.
    files: Vec<(NodeNo, Place, usize)>,
    /// The deepest folder that holds all of the files, and lies outside each one's former representation.
    common_folder: Option<SourcePath>,
    /// Each with the folder that it was relative to.
    empty_folders: Vec<(SourcePath, String)>,
}

struct Merge<'a, 'e> {
    project: &'a Project,
    edit: &'a mut Edit<'e>,
    /// The nodes from the root down to the merged object's parent.
    above: Vec<Node>,
    appraisal: Appraisal,
    object: MergedNode,
    representations: Vec<MergedRepresentation>,
    /// The IDs of the representations that are gone, each with that of the one in its place.
    replaced: HashMap<String, String>,
    empty_folders: Vec<String>,
    /// Discarded entries, whose values go to the next file. The merged object would carry them into packages.
    left_out: Vec<Node>,
}

/// Gives the merged object. It stands in the place of the first node that is not discarded.
pub fn merge_nodes(project: &Project, nodes: &[NodeNo], progress: &Progress) -> Result<NodeNo> {
    let (participants, rules) = (events::participants(project, None)?, access_rules_today(project)?);
    let mut edit = project.edit(Action::Merge)?;
    let object = merge_in(project, &mut edit, &rules, nodes, &participants, progress)?;
    edit.commit(object).map(|_| object)
}

/// The same, as a part of another edit.
pub fn merge_in(
    project: &Project,
    edit: &mut Edit<'_>,
    rules: &AccessRules,
    nodes: &[NodeNo],
    participants: &[Value],
    progress: &Progress,
) -> Result<NodeNo> {
    let store = project.store();
    let mut tops = Vec::new();
    for no in topmost_numbers(project, nodes)? {
        let node = store.node(no)?;
        tops.push((Appraisal::of(&store.ancestors(&node)?, &node), node));
    }
    let mut outgoing = Vec::new();
    for (index, (appraisal, top)) in tops.iter().enumerate() {
        outgoing.extend(goes_out_as(store, top, *appraisal)?.then_some(index));
    }
    let first = outgoing.first().copied().unwrap_or(0);
    let is_one_object = matches!(&tops[..], [(_, only)] if only.kind == Kind::Object);
    if tops.is_empty() || is_one_object || tops.iter().any(|(_, node)| node.kind > Kind::Object) {
        return Err(Error::NothingToMerge);
    }
    tops[..=first].rotate_right(1);
    let (appraisal, first) = tops[0].clone();
    let (no, id) = if first.kind == Kind::Object {
        (first.no, first.id)
    } else {
        create(project, edit, first.parent().unwrap_or(NodeNo::ROOT), Kind::Object)?
    };
    let object = MergedNode::new(project, no, id, Kind::Object, &first);
    let (representations, replaced, empty_folders) = Default::default();
    let mut merge = Merge {
        project,
        edit,
        above: store.ancestors(&first)?,
        appraisal,
        object,
        representations,
        replaced,
        empty_folders,
        left_out: Vec::new(),
    };
    let mut decider = rules.decider(store);
    for (_, top) in &tops {
        let (mut walk, mut representation) = (store.walk(top.no)?, 0);
        while let Some((ancestors, node)) = walk.next_node()? {
            if node.kind < Kind::File && life_cycle::status(project, node) != LifeStage::InProgress {
                return Err(Error::MergeFinished { title: node.title().to_owned() });
            }
            let is_left_out = node.kind < Kind::File && !outgoing.is_empty() && !goes_out(store, ancestors, node)?;
            if is_left_out {
                merge.leave_out(node)?;
            }
            match node.kind {
                Kind::Structure | Kind::Object => {
                    merge.object.closure.add(decider.decide(ancestors, node)?, node, &merge.above);
                    if !is_left_out && node.no != first.no {
                        merge.take_folder(ancestors, node, node.no == top.no);
                    }
                }
                Kind::Representation => {
                    representation = merge.take_representation(ancestors, node, is_left_out)?;
                    merge.representations[representation].node.closure.add(
                        decider.decide(ancestors, node)?,
                        node,
                        ancestors,
                    );
                }
                Kind::File => merge.take_file(ancestors, node, representation)?,
                _ => {}
            }
            progress.go_on()?;
        }
    }
    let lone_folders = if tops.len() == 1 { lone_folders(project, &first)? } else { Vec::new() };
    merge.finish(&lone_folders)?;
    let mut moves = Vec::new();
    for (_, top) in tops.iter().filter(|(_, top)| top.no != no) {
        moves.push(Relocation { node: top.no, from: store.kind_and_place(top.no)?.1, to: Place::Gone });
    }
    if first.no != no {
        edit.relocate(vec![Relocation { node: no, from: store.kind_and_place(no)?.1, to: first.place }])?;
        moves.iter_mut().try_for_each(|gone| store.kind_and_place(gone.node).map(|(_, place)| gone.from = place))?;
    }
    edit.relocate(moves)?;
    let titles: Vec<&str> =
        tops.iter().filter(|(appraisal, _)| *appraisal != Appraisal::Discard).map(|(_, top)| top.title()).collect();
    let event = new_event(
        project,
        &NewEvent::new(EventType::MetadataModification, format!("{} → 1", titles.join(" + "))),
        participants,
    );
    register::log(edit, &event, &[no]).map(|_| no)
}

fn create(project: &Project, edit: &mut Edit<'_>, parent: NodeNo, kind: Kind) -> Result<(NodeNo, Uuid)> {
    let new = project.new_node(kind, Fields::default());
    Ok((edit.create(Some(parent), &new)?, new.id))
}

/// The titles of the folders of which each is all that the one above it holds, from `top` down.
fn lone_folders(project: &Project, top: &Node) -> Result<Vec<String>> {
    let (mut titles, mut node) = (Vec::new(), top.clone());
    while node.kind == Kind::Structure
        && let Ok([only]) = <[Node; 1]>::try_from(project.store().children(node.no, 0, 2)?)
    {
        titles.extend((only.title() != node.title()).then(|| only.title().to_owned()));
        node = only;
    }
    Ok(titles)
}

impl MergedNode {
    /// It starts with those values of `first` that its own kind has a field for.
    fn new(project: &Project, no: NodeNo, id: Uuid, kind: Kind, first: &Node) -> Self {
        let (mut fields, mut rest) =
            (Fields::default(), Node { fields: Fields::default().with(keys::TITLE, first.title()), ..first.clone() });
        for (key, entries) in first.fields.iter() {
            let has_field =
                kind == first.kind || project.schema().fields_for(kind).iter().any(|field| field.key == key);
            (if has_field { &mut fields } else { &mut rest.fields }).set(key, entries.to_vec());
        }
        absorb_values(project.schema(), kind, &mut fields, &rest);
        Self { no, id, kind, fields, closure: JoinedClosure::default(), sources: vec![first.no] }
    }

    fn absorb(&mut self, project: &Project, node: &Node) {
        absorb_values(project.schema(), self.kind, &mut self.fields, node);
        self.sources.push(node.no);
    }

    /// The events and the imported XML of its sources come along.
    fn store(mut self, project: &Project, edit: &mut Edit<'_>) -> Result<()> {
        self.closure.apply(self.kind, &mut self.fields);
        let before = project.store().fields(self.no)?;
        for (key, _) in before.iter().chain(self.fields.iter()) {
            edit.set(self.no, key, Value::pruned(self.fields.get(key)))?;
        }
        for source in self.sources.into_iter().filter(|source| *source != self.no) {
            project.store().event_numbers(source)?.into_iter().try_for_each(|event| edit.link_event(self.no, event))?;
            project.store().originals(source)?.iter().try_for_each(|original| edit.keep_original(self.no, original))?;
        }
        Ok(())
    }
}

impl Merge<'_, '_> {
    fn leave_out(&mut self, node: &Node) -> Result<()> {
        let is_described = node.fields.iter().any(|(key, _)| key != keys::TITLE && !keys::DECISION.contains(&key));
        if is_described && !self.has_files(node)? {
            return Err(Error::MergeDiscarded { title: node.title().to_owned() });
        }
        self.left_out.extend(is_described.then(|| node.clone()));
        Ok(())
    }

    fn has_files(&self, node: &Node) -> Result<bool> {
        let mut walk = self.project.store().walk(node.no)?;
        while let Some((_, below)) = walk.next_node()? {
            if below.kind == Kind::File {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The office's proposal for one entry must not decide for another.
    fn weigh_proposal(&mut self, node: &Node, is_top: bool) {
        let Some(proposal) = self.object.fields.text(keys::PROPOSAL).map(str::to_owned) else { return };
        let meaning = Appraisal::from_proposal(&proposal);
        let differs =
            node.fields.text(keys::PROPOSAL).map_or(is_top, |other| Appraisal::from_proposal(other) != meaning);
        if differs && meaning != Some(Appraisal::Undecided) {
            self.object.fields.entries_mut(keys::OTHER_METADATA).push(other(keys::PROPOSAL, &proposal).into());
            self.object.fields.set(keys::PROPOSAL, vec!["B".into()]);
        }
    }

    /// A structure or object that was described stays as a part of the merged object.
    fn take_folder(&mut self, ancestors: &[Node], node: &Node, is_top: bool) {
        self.object.absorb(self.project, node);
        self.weigh_proposal(node, is_top);
        if node.kind == Kind::Structure && node.child_count == 0 {
            let below_top = ancestors.iter().skip(self.above.len() + 1).chain([node]);
            self.empty_folders.push(below_top.map(Node::title).collect::<Vec<_>>().join("/"));
        }
        let is_described = node.changed.is_some()
            || node.fields.iter().count() > 1
            || (node.kind == Kind::Object && node.child_count == 0);
        if is_described {
            let part = [keys::TITLE, keys::DATES, keys::RESTRICTED_UNTIL]
                .into_iter()
                .fold(Fields::default(), |part, key| part.with(key, node.fields.text(key).unwrap_or_default()));
            self.object.fields.entries_mut(keys::PART).push(part.into());
        }
    }

    /// Representations of one title become one, and the only one of an object joins the first. Gives its index.
    fn take_representation(&mut self, ancestors: &[Node], node: &Node, is_left_out: bool) -> Result<usize> {
        let (is_own, is_only) =
            (node.parent() == Some(self.object.no), ancestors.last().is_some_and(|object| object.child_count == 1));
        let same_title =
            self.representations.iter().position(|merged| merged.node.fields.text(keys::TITLE) == Some(node.title()));
        let bare = Node { fields: Fields::default().with(keys::TITLE, node.title()), ..node.clone() };
        let node = if is_left_out { &bare } else { node };
        let index = match same_title.or((is_only && !self.representations.is_empty()).then_some(0)) {
            Some(index) if !is_own => {
                self.representations[index].node.absorb(self.project, node);
                index
            }
            _ => {
                let (no, id) = if is_own {
                    (node.no, node.id)
                } else {
                    create(self.project, self.edit, self.object.no, Kind::Representation)?
                };
                let mut merged = MergedNode::new(self.project, no, id, Kind::Representation, node);
                // Its decision goes to its files, since those of other representations may join them.
                keys::DECISION.iter().for_each(|key| merged.fields.set(key, Vec::new()));
                self.representations.push(MergedRepresentation {
                    node: merged,
                    files: Vec::new(),
                    common_folder: None,
                    empty_folders: Vec::new(),
                });
                self.representations.len() - 1
            }
        };
        let merged = &mut self.representations[index];
        self.replaced.insert(node.id.to_string(), merged.node.id.to_string());
        let first_file = self.project.store().children(node.no, 0, 1)?.pop().and_then(|first| first.file);
        let folder = first_file.map(|file| file.path.leading(file.outer_folders)).unwrap_or_default();
        merged
            .empty_folders
            .extend(node.fields.texts(keys::EMPTY_FOLDER).map(|path| (folder.clone(), path.to_owned())));
        Ok(index)
    }

    /// A file keeps the decision that held for it.
    fn take_file(&mut self, ancestors: &[Node], node: &Node, representation: usize) -> Result<()> {
        if let Some(decided) = Appraisal::decided_on(ancestors, node)
            && Appraisal::stated_on(decided) != Some(self.appraisal)
        {
            keys::DECISION.iter().try_for_each(|key| self.edit.set(node.no, key, decided.fields.get(key).to_vec()))?;
        }
        if !self.left_out.is_empty() {
            let mut fields = self.project.store().fields(node.no)?;
            self.left_out
                .drain(..)
                .for_each(|holder| absorb_values(self.project.schema(), Kind::File, &mut fields, &holder));
            fields.iter().try_for_each(|(key, entries)| self.edit.set(node.no, key, entries.to_vec()))?;
        }
        let merged = &mut self.representations[representation];
        merged.files.push((node.no, node.place, node.file.as_ref().map_or(0, |file| file.outer_folders)));
        if let Some(outer) = node.file.as_ref().map(|file| file.path.leading(file.outer_folders)) {
            let shared = |known: &SourcePath| known.names().zip(outer.names()).take_while(|(a, b)| a == b).count();
            merged.common_folder = Some(outer.leading(merged.common_folder.as_ref().map_or(outer.depth(), shared)));
        }
        Ok(())
    }

    fn finish(mut self, lone_folders: &[String]) -> Result<()> {
        for MergedRepresentation { mut node, files, common_folder, empty_folders } in self.representations {
            let mut folder = common_folder.unwrap_or_default();
            for title in lone_folders.iter().rev() {
                folder = if folder.depth() > 0 && folder.name() == *title { folder.folder() } else { folder };
            }
            let depth = folder.depth();
            let is_moved = |(_, place, _): &&(NodeNo, Place, usize)| !matches!(place, Place::Under { parent, .. } if *parent == node.no);
            let places = (files.len() - files.iter().filter(is_moved).count()) as u64..;
            let moves = files.iter().filter(is_moved).zip(places);
            self.edit.relocate(
                moves
                    .map(|((file, from, _), position)| Relocation {
                        node: *file,
                        from: *from,
                        to: Place::Under { parent: node.no, position },
                    })
                    .collect(),
            )?;
            self.edit.set_outer_folders(
                files
                    .iter()
                    .filter(|(.., outer)| *outer > depth)
                    .map(|(file, _, outer)| (*file, *outer, depth))
                    .collect(),
            )?;
            let inside =
                |(outer, path): (SourcePath, String)| outer.without_leading(depth).join(path.as_bytes()).to_string();
            node.fields.set(
                keys::EMPTY_FOLDER,
                empty_folders.into_iter().map(inside).chain(self.empty_folders.drain(..)).map(Value::from).collect(),
            );
            let base = node
                .fields
                .text(keys::BASE_REPRESENTATION)
                .map(|link| self.replaced.get(link).map_or(link, String::as_str).to_owned());
            node.fields.set(
                keys::BASE_REPRESENTATION,
                base.into_iter().filter(|base| *base != node.id.to_string()).map(Value::from).collect(),
            );
            node.store(self.project, self.edit)?;
        }
        // Without a representation, only a part can tell of an empty folder.
        let parts = self.empty_folders.into_iter().map(|path| Fields::default().with(keys::TITLE, path).into());
        self.object.fields.entries_mut(keys::PART).extend(parts);
        self.object.store(self.project, self.edit)
    }
}
