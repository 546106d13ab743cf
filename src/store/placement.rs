//! Puts nodes in their places and keeps the positions of siblings free of gaps.

use std::collections::BTreeMap;

use rusqlite::Connection;

use super::row::Count;
use crate::model::{NodeNo, Place, Relocation, Result};

/// Moves each sibling at most twice, however many nodes leave or arrive.
pub fn relocate(db: &Connection, moves: &[Relocation]) -> Result<()> {
    for relocation in moves {
        set_place(db, relocation.node, Place::Top)?;
    }
    for (parent, gaps) in by_parent(moves.iter().map(|relocation| relocation.from)) {
        let ends = gaps.iter().skip(1).copied().chain([u64::MAX]);
        for ((closed, gap), end) in (1..).zip(&gaps).zip(ends) {
            shift(db, parent, gap + 1, end, -closed)?;
        }
    }
    for (parent, targets) in by_parent(moves.iter().map(|relocation| relocation.to)) {
        // The sibling that is to follow the k-th arrival stands k places before that one's target.
        let starts: Vec<u64> = (0..).zip(&targets).map(|(earlier, target)| target - earlier).collect();
        let mut end = u64::MAX;
        for (earlier, start) in starts.into_iter().enumerate().rev() {
            shift(db, parent, start, end, earlier as i64 + 1)?;
            end = start;
        }
    }
    for Relocation { node, to, .. } in moves {
        set_place(db, *node, *to)?;
    }
    for Relocation { node, from, to } in moves {
        if (*from == Place::Gone) != (*to == Place::Gone) {
            set_live(db, *node, *to != Place::Gone)?;
        }
    }
    Ok(())
}

/// The parent and position columns for a place.
pub fn columns(place: Place) -> (Option<NodeNo>, Option<Count>) {
    match place {
        Place::Under { parent, position } => (Some(parent), Some(Count(position))),
        Place::Top | Place::Gone => (None, None),
    }
}

fn by_parent(places: impl Iterator<Item = Place>) -> BTreeMap<NodeNo, Vec<u64>> {
    let mut positions: BTreeMap<NodeNo, Vec<u64>> = BTreeMap::new();
    for place in places {
        if let Place::Under { parent, position } = place {
            positions.entry(parent).or_default().push(position);
        }
    }
    positions.values_mut().for_each(|positions| positions.sort_unstable());
    positions
}

fn set_place(db: &Connection, node: NodeNo, place: Place) -> Result<()> {
    let (parent, position) = columns(place);
    db.prepare_cached("UPDATE node SET parent = ?, position = ? WHERE no = ?")?.execute((parent, position, node))?;
    Ok(())
}

fn shift(db: &Connection, parent: NodeNo, start: u64, end: u64, by: i64) -> Result<()> {
    if start < end {
        let sql = "UPDATE node SET position = position + ? WHERE parent = ? AND position >= ? AND position < ?";
        db.prepare_cached(sql)?.execute((by, parent, Count(start), Count(end)))?;
    }
    Ok(())
}

fn set_live(db: &Connection, top: NodeNo, live: bool) -> Result<()> {
    let sql =
        "WITH RECURSIVE below (no) AS (SELECT ? UNION ALL SELECT node.no FROM node JOIN below ON parent = below.no)
        UPDATE node SET live = ? WHERE no IN below";
    db.prepare_cached(sql)?.execute((top, live))?;
    Ok(())
}
