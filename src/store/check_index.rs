//! What a check has found for each node, in a temporary database, so that an edit need not check all nodes again.

use rusqlite::{Connection, OptionalExtension, Params, Row};

use super::open::keep_statements_compiled;
use super::row::{Count, Parsed};
use crate::model::{Appraisal, CheckShare, NodeNo, Result};

/// Orders the nodes as a check meets them. There are gaps between ranks, so that a node can be put between two others.
pub type Rank = i64;

/// The rank of a finding's node, and its number among that node's findings.
pub type FindingPlace = (Rank, u32);

const COLUMNS: &str =
    "rank, node, parent, depth, appraisal, size, is_unexamined, category, errors, groups, holds, asks";

pub struct CheckIndex {
    db: Connection,
}

#[derive(Clone, Debug)]
pub struct CheckedNode {
    pub rank: Rank,
    pub node: NodeNo,
    pub parent: Option<NodeNo>,
    pub depth: u32,
    pub share: CheckShare,
    pub errors: u32,
    /// For each of its findings, the number of that finding's group.
    pub groups: Vec<i64>,
    /// The keys under which [`CheckIndex::holders`] finds it.
    pub holds: Vec<i64>,
    /// The keys of the nodes that must be checked together with it.
    pub asks: Vec<i64>,
}

fn packed(numbers: &[i64]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn checked_node(row: &Row<'_>) -> rusqlite::Result<CheckedNode> {
    let numbers = |column| {
        row.get(column).map(|bytes: Vec<u8>| bytes.as_chunks().0.iter().copied().map(i64::from_le_bytes).collect())
    };
    let (appraisal, Count(size)): (Option<Parsed<Appraisal>>, _) = (row.get(4)?, row.get(5)?);
    Ok(CheckedNode {
        rank: row.get(0)?,
        node: row.get(1)?,
        parent: row.get(2)?,
        depth: row.get(3)?,
        share: CheckShare {
            file: appraisal.map(|Parsed(appraisal)| (appraisal, size)),
            is_unexamined: row.get(6)?,
            category: row.get(7)?,
        },
        errors: row.get(8)?,
        groups: numbers(9)?,
        holds: numbers(10)?,
        asks: numbers(11)?,
    })
}

impl CheckIndex {
    pub fn new() -> Result<Self> {
        let db = Connection::open("")?;
        keep_statements_compiled(&db)?;
        db.execute_batch(&format!(
            "PRAGMA journal_mode = OFF; PRAGMA cache_size = -4096; BEGIN;
             CREATE TABLE checked ({COLUMNS}, PRIMARY KEY (rank)) WITHOUT ROWID;
             CREATE TABLE holder (key, rank, node);
             CREATE TABLE finding (finding_group, rank, number, PRIMARY KEY (finding_group, rank, number)) WITHOUT ROWID"
        ))?;
        Ok(Self { db })
    }

    /// Call it after the first nodes have been put. Sorting them once is quicker than keeping them sorted.
    pub fn prepare_look_ups(&self) -> Result<()> {
        let sql = "CREATE INDEX checked_by_node ON checked (node); CREATE INDEX holder_by_key ON holder (key, rank)";
        Ok(self.db.execute_batch(sql)?)
    }

    pub fn put(&self, checked: &CheckedNode) -> Result<()> {
        let CheckedNode { rank, node, parent, depth, share, errors, groups, holds, asks } = checked;
        let (appraisal, size) = share.file.unzip();
        let (appraisal, size) = (appraisal.map(<&str>::from), Count(size.unwrap_or(0)));
        let [groups_column, holds_column, asks_column] = [groups, holds, asks].map(|numbers| packed(numbers));
        #[rustfmt::skip]
        let row = (
            rank, node, parent, depth, appraisal, size, share.is_unexamined, &share.category, errors,
            groups_column, holds_column, asks_column,
        );
        self.run("INSERT INTO checked VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row)?;
        holds.iter().try_for_each(|key| self.run("INSERT INTO holder VALUES (?, ?, ?)", (key, rank, node)))?;
        let mut findings = groups.iter().zip(0_u32..);
        findings.try_for_each(|(group, number)| self.run("INSERT INTO finding VALUES (?, ?, ?)", (group, rank, number)))
    }

    pub fn remove(&self, CheckedNode { rank, groups, holds, .. }: &CheckedNode) -> Result<()> {
        self.run("DELETE FROM checked WHERE rank = ?", [rank])?;
        holds.iter().try_for_each(|key| self.run("DELETE FROM holder WHERE key = ? AND rank = ?", (key, rank)))?;
        let sql = "DELETE FROM finding WHERE finding_group = ? AND rank = ?";
        groups.iter().try_for_each(|group| self.run(sql, (group, rank)))
    }

    pub fn of_node(&self, node: NodeNo) -> Result<Option<CheckedNode>> {
        self.first("SELECT * FROM checked WHERE node = ?", [node])
    }

    pub fn after(&self, rank: Rank) -> Result<Option<CheckedNode>> {
        self.first("SELECT * FROM checked WHERE rank > ? ORDER BY rank LIMIT 1", [rank])
    }

    pub fn holders(&self, key: i64, limit: usize) -> Result<Vec<NodeNo>> {
        let mut statement = self.db.prepare_cached("SELECT node FROM holder WHERE key = ? LIMIT ?")?;
        Ok(statement.query_map((key, Count(limit as u64)), |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    /// The first findings of a group that lie after a place, with their nodes.
    pub fn findings_after(&self, group: i64, place: FindingPlace, limit: usize) -> Result<Vec<(FindingPlace, NodeNo)>> {
        let sql = "SELECT rank, number, node FROM finding CROSS JOIN checked USING (rank)
            WHERE finding_group = ? AND (rank, number) > (?, ?) ORDER BY finding.rank, number LIMIT ?";
        let mut statement = self.db.prepare_cached(sql)?;
        let rows = statement.query_map((group, place.0, place.1, Count(limit as u64)), |row| {
            Ok(((row.get(0)?, row.get(1)?), row.get(2)?))
        })?;
        Ok(rows.collect::<Result<_, _>>()?)
    }

    fn first(&self, sql: &str, params: impl Params) -> Result<Option<CheckedNode>> {
        Ok(self.db.prepare_cached(sql)?.query_row(params, checked_node).optional()?)
    }

    fn run(&self, sql: &str, params: impl Params) -> Result<()> {
        Ok(self.db.prepare_cached(sql)?.execute(params).map(drop)?)
    }
}
