//! Reads nodes, a page at a time.

use rusqlite::{OptionalExtension, Params};
use uuid::Uuid;

use super::Store;
use super::row::{self, Count, Json, Parsed, select_nodes};
use crate::model::{Cause, Error, Fields, Kind, Node, NodeNo, Place, ProfileRef, Result};

impl Store {
    pub(super) fn nodes(&self, sql: &str, params: impl Params) -> Result<Vec<Node>> {
        Ok(self.db.prepare_cached(sql)?.query_map(params, row::node)?.collect::<Result<_, _>>()?)
    }

    /// `None` if the node is not in the project, or no longer.
    pub fn live_node(&self, no: NodeNo) -> Result<Option<Node>> {
        Ok(self.nodes(select_nodes!("WHERE n.no = ?"), [no])?.pop().filter(|node| node.place != Place::Gone))
    }

    pub fn node(&self, no: NodeNo) -> Result<Node> {
        self.live_node(no)?.ok_or_else(|| Error::NoSuchNode { id: no.0.to_string() })
    }

    pub fn kind_and_place(&self, no: NodeNo) -> Result<(Kind, Place)> {
        let mut statement = self.db.prepare_cached("SELECT kind, parent, position, live FROM node WHERE no = ?")?;
        Ok(statement.query_one([no], |row| Ok((row.get::<_, Parsed<_>>(0)?.0, row::place(row, 1)?)))?)
    }

    /// Also of a node that has been deleted.
    pub fn id_of(&self, no: NodeNo) -> Result<Option<Uuid>> {
        let mut statement = self.db.prepare_cached("SELECT id FROM node WHERE no = ?")?;
        Ok(statement.query_one([no], |row| row.get(0)).optional()?.map(Uuid::from_bytes))
    }

    pub fn find(&self, id: Uuid) -> Result<Option<Node>> {
        Ok(self.nodes(select_nodes!("WHERE n.id = ? AND n.live"), [id.as_bytes()])?.pop())
    }

    /// Up to `limit` children, starting at position `first`.
    pub fn children(&self, parent: NodeNo, first: u64, limit: u64) -> Result<Vec<Node>> {
        let sql = select_nodes!("WHERE n.parent = ? AND n.position >= ? ORDER BY n.position LIMIT ?");
        self.nodes(sql, (parent, Count(first), Count(limit)))
    }

    pub fn child_numbers(&self, parent: NodeNo) -> Result<Vec<NodeNo>> {
        let mut statement = self.db.prepare_cached("SELECT no FROM node WHERE parent = ? ORDER BY position")?;
        Ok(statement.query_map([parent], |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    /// How many nodes lie at and below one, counted no further than `limit`.
    pub fn count_below(&self, top: NodeNo, limit: u64) -> Result<u64> {
        let mut statement = self.db.prepare_cached("SELECT no FROM node WHERE parent = ? LIMIT ?")?;
        let (mut waiting, mut count) = (vec![top], 1);
        while let Some(parent) = waiting.pop()
            && count < limit
        {
            for child in statement.query_map((parent, Count(limit - count)), |row| row.get(0))? {
                waiting.push(child?);
                count += 1;
            }
        }
        Ok(count)
    }

    pub fn fields(&self, no: NodeNo) -> Result<Fields> {
        super::edit::fields_of(&self.db, no)
    }

    /// The ancestors from the root down to the node's parent.
    pub fn ancestors(&self, node: &Node) -> Result<Vec<Node>> {
        let mut ancestors: Vec<Node> = Vec::new();
        while let Some(parent) = ancestors.last().unwrap_or(node).parent() {
            if ancestors.iter().any(|known| known.no == parent) {
                return Err(Error::Store { cause: Cause::Damaged });
            }
            ancestors.push(self.node(parent)?);
        }
        ancestors.reverse();
        Ok(ancestors)
    }

    /// Up to `limit` records of a kind, starting after the number `after`.
    pub fn records(&self, kind: Kind, after: NodeNo, limit: u64) -> Result<Vec<Node>> {
        let sql = select_nodes!(
            "WHERE n.parent IS NULL AND n.position IS NULL AND n.live AND n.kind = ? AND n.no > ? ORDER BY n.no LIMIT ?"
        );
        self.nodes(sql, (kind.name(), after, Count(limit)))
    }

    /// A node's events in the order in which they were recorded.
    pub fn event_numbers(&self, node: NodeNo) -> Result<Vec<NodeNo>> {
        let sql =
            "SELECT event FROM event_link CROSS JOIN node e ON e.no = event WHERE node = ? AND e.live ORDER BY event";
        Ok(self.db.prepare_cached(sql)?.query_map([node], |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    /// The records of a kind that have a value under `key`.
    pub fn records_with(&self, kind: Kind, key: &str) -> Result<Vec<Node>> {
        let sql = select_nodes!(
            "WHERE n.parent IS NULL AND n.position IS NULL AND n.live AND n.kind = ? AND n.fields -> ? IS NOT NULL
            ORDER BY n.no"
        );
        self.nodes(sql, (kind.name(), key))
    }

    /// The events that may be sign-offs, oldest first.
    pub fn sign_off_events(&self) -> Result<Vec<Node>> {
        let sql = select_nodes!(
            r#"WHERE n.no IN (SELECT no FROM node INDEXED BY node_sign_off
                WHERE kind = 'event' AND instr(fields, '"sign_off"') > 0) AND n.live ORDER BY n.no"#
        );
        self.nodes(sql, [])
    }

    /// Calls `each` with the values of every node that may have a relationship.
    pub fn each_related(&self, mut each: impl FnMut(NodeNo, &Fields)) -> Result<()> {
        let sql =
            r#"SELECT no, fields FROM node INDEXED BY node_related WHERE instr(fields, '"relationship"') > 0 AND live"#;
        for row in self.db.prepare_cached(sql)?.query_map([], |row| row.try_into())? {
            let (no, Json(fields)) = row?;
            each(no, &fields);
        }
        Ok(())
    }

    /// The children that have children themselves, or a value under another key than `usual`.
    pub fn children_with_other_keys(&self, parent: NodeNo, usual: &[&str]) -> Result<Vec<NodeNo>> {
        let sql = "SELECT no FROM node n WHERE parent = ?1 AND (
            EXISTS (SELECT 1 FROM json_each(n.fields) WHERE key NOT IN (SELECT value FROM json_each(?2)))
            OR EXISTS (SELECT 1 FROM node WHERE parent = n.no)) ORDER BY position";
        let mut statement = self.db.prepare_cached(sql)?;
        Ok(statement.query_map((parent, Json(usual)), |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    /// The nodes that hold the ID in a value. It reads them all.
    pub fn linking_to(&self, id: Uuid) -> Result<Vec<Uuid>> {
        let mut statement = self.db.prepare_cached("SELECT id FROM node WHERE live AND fields LIKE ? ORDER BY no")?;
        let ids = statement.query_map([format!("%{id}%")], |row| row.get(0).map(Uuid::from_bytes))?;
        Ok(ids.collect::<Result<_, _>>()?)
    }

    /// Calls `each` with the ID and kind of every node that an event concerns.
    pub fn nodes_of_event(&self, event: NodeNo, each: &mut dyn FnMut(Uuid, Kind) -> Result<()>) -> Result<()> {
        let sql = "SELECT n.id, n.kind FROM event_link CROSS JOIN node n ON n.no = node
            WHERE event = ? AND n.live ORDER BY node";
        let mut statement = self.db.prepare_cached(sql)?;
        for row in statement.query_map([event], |row| row.try_into())? {
            let (id, Parsed(kind)) = row?;
            each(Uuid::from_bytes(id), kind)?;
        }
        Ok(())
    }

    pub fn numbers_of_event(&self, event: NodeNo) -> Result<Vec<NodeNo>> {
        let sql = "SELECT node FROM event_link CROSS JOIN node n ON n.no = node WHERE event = ? AND n.live";
        Ok(self.db.prepare_cached(sql)?.query_map([event], |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    pub fn profiles(&self) -> Result<Vec<ProfileRef>> {
        let sql = "SELECT value FROM setting WHERE key = 'profiles'";
        let stored: Option<Json<_>> = self.db.query_one(sql, [], |row| row.get(0)).optional()?;
        stored.map(|json| json.0).ok_or(Error::Store { cause: Cause::Damaged })
    }
}
