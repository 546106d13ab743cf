//! A copy for a later day holds entries that are still closed. The viewer gets a catalogue without them.

use std::path::Path;

use chrono::NaiveDate;

use super::WITHHELD_UNTIL;
use crate::actions::Project;
use crate::model::{Action, Error, Kind, Node, NodeNo, Place, Relocation, Result, Surroundings, Visit};
use crate::profile::Until;

/// Writes the catalogue of the copy in `folder` to `target`, without what is closed today and without the
/// structures that hold nothing else. Gives the number of objects that were left out.
pub fn write_without_closed(folder: &Path, target: &Path, surroundings: Surroundings) -> Result<u64> {
    let source = folder.join(super::CATALOGUE);
    let mut original = std::fs::File::open(&source).map_err(Error::reading(&source))?;
    // Not `fs::copy`, which would make it read-only if the original is.
    std::fs::File::create(target)
        .and_then(|mut copy| std::io::copy(&mut original, &mut copy))
        .map_err(Error::writing(target))?;
    let today = surroundings.now().date_naive();
    let catalogue = Project::open(target, surroundings)?;
    let (mut walk, mut removals, mut objects) = (catalogue.store().walk(NodeNo::ROOT)?, Vec::new(), 0);
    // For each node that has been entered and not yet left: whether something in it is shown.
    let mut shows_something = vec![false];
    while let Some((visit, ancestors, node)) = walk.step()? {
        if visit == Visit::Enter {
            shows_something.push(false);
            continue;
        }
        let is_empty = shows_something.pop() != Some(true) && node.kind == Kind::Structure;
        let is_withheld = ancestors.iter().chain([node]).any(|node| is_withheld(node, today));
        if is_withheld || is_empty {
            objects +=
                u64::from(node.kind == Kind::Object && !node.fields.is_filled(crate::model::keys::RESTRICTED_UNTIL));
            if !node.is_root() {
                removals.push(Relocation { node: node.no, from: node.place, to: Place::Gone });
            }
        } else if let Some(parent) = shows_something.last_mut() {
            *parent = true;
        }
    }
    drop(walk);
    let (mut edit, root) = (catalogue.edit(Action::Note)?, catalogue.store().node(NodeNo::ROOT)?);
    if is_withheld(&root, today) {
        for (key, _) in root.fields.iter() {
            edit.set(NodeNo::ROOT, key, Vec::new())?;
        }
    }
    edit.relocate(topmost(removals))?;
    for source in catalogue.store().sources()? {
        edit.move_source(source.no, &folder.join(source.folder))?;
    }
    edit.commit(NodeNo::ROOT).map(|_| objects)
}

fn is_withheld(node: &Node, today: NaiveDate) -> bool {
    node.fields.text(WITHHELD_UNTIL).is_some_and(|last| Until::from_stored(last).closes(today))
}

/// Removing a node removes all below it.
fn topmost(mut removals: Vec<Relocation>) -> Vec<Relocation> {
    let removed: std::collections::HashSet<NodeNo> = removals.iter().map(|removal| removal.node).collect();
    removals.retain(|removal| !matches!(removal.from, Place::Under { parent, .. } if removed.contains(&parent)));
    removals
}
