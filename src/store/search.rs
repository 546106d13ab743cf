//! The search index, and other ways to find nodes by their values.

use rusqlite::{Transaction, TransactionBehavior};

use super::Store;
use super::row::{Count, Json, select_nodes};
use crate::model::{Fields, Kind, Node, NodeNo, Result};

impl Store {
    /// Up to `limit` numbers after `after`, of the indexed nodes whose text may have one spelling
    /// of each word. A spelling needs three characters.
    pub fn indexed_with(&self, words: &[&[String]], after: NodeNo, limit: u64) -> Result<Vec<NodeNo>> {
        let mut parts = Vec::new();
        for spellings in words {
            let each: Vec<String> =
                spellings.iter().map(|spelling| self.trigram_query(spelling)).collect::<Result<_>>()?;
            parts.push(format!("({})", each.join(" OR ")));
        }
        let query = parts.join(" AND ");
        let mut statement = self
            .db
            .prepare_cached("SELECT rowid FROM search WHERE search MATCH ? AND rowid > ? ORDER BY rowid LIMIT ?")?;
        Ok(statement.query_map((query, after, Count(limit)), |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    /// A trigram that most nodes have narrows nothing and takes the longest to read, so it is left out.
    fn trigram_query(&self, spelling: &str) -> Result<String> {
        let letters: Vec<char> = spelling.chars().collect();
        let quoted = |three| format!("\"{}\"", String::from_iter(three).replace('"', "\"\""));
        let (mut all, mut telling): (Vec<String>, _) = (letters.windows(3).map(quoted).collect(), Vec::new());
        all.sort_unstable();
        all.dedup();
        let indexed = self.indexed_of()?.0;
        for trigram in &all {
            if !self.is_everywhere(trigram, indexed)? {
                telling.push(trigram.clone());
            }
        }
        Ok(format!("({})", if telling.is_empty() { all } else { telling }.join(" AND ")))
    }

    /// Judges by 32 nodes at each of three places: half of them must have it.
    fn is_everywhere(&self, trigram: &str, indexed: NodeNo) -> Result<bool> {
        let sql = "SELECT 1 FROM search WHERE search MATCH ?1 AND rowid > ?2 AND rowid <= ?2 + 32 LIMIT 1 OFFSET 15";
        for quarter in 1..4 {
            if !self.db.prepare_cached(sql)?.exists((trigram, indexed.0 / 4 * quarter))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The highest number that has been indexed, and the highest that there is.
    pub fn indexed_of(&self) -> Result<(NodeNo, NodeNo)> {
        let sql = "SELECT CAST(value AS INTEGER), (SELECT max(no) FROM node) FROM setting WHERE key = 'indexed'";
        Ok(self.db.prepare_cached(sql)?.query_one([], |row| row.try_into())?)
    }

    /// Up to `limit` nodes whose entry in the index may be out of date, in order.
    pub fn stale(&self, limit: u64) -> Result<Vec<NodeNo>> {
        let sql = "WITH RECURSIVE stale (no, deep) AS (
                       SELECT * FROM (SELECT node, deep FROM search_stale LIMIT ?1)
                       UNION SELECT n.no, 1 FROM stale JOIN node n ON n.parent = stale.no
                       WHERE deep AND (n.kind != 'file' OR n.fields -> 'signature_part' IS NOT NULL)
                       LIMIT ?1)
                   SELECT DISTINCT no FROM stale ORDER BY no";
        Ok(self.db.prepare_cached(sql)?.query_map([Count(limit)], |row| row.get(0))?.collect::<Result<_, _>>()?)
    }

    /// Indexes up to `limit` nodes, outside the history. Gives how many there were.
    pub fn index_some(&self, limit: u64, mut text_of: impl FnMut(&Node) -> Result<String>) -> Result<usize> {
        let transaction = Transaction::new_unchecked(&self.db, TransactionBehavior::Immediate)?;
        if self.db.query_one("SELECT EXISTS (SELECT 1 FROM search_stale WHERE deep)", [], |row| row.get(0))? {
            let mut statement = self.db.prepare_cached("REPLACE INTO search_stale VALUES (?, 0)")?;
            self.stale(u64::MAX)?.into_iter().try_for_each(|no| statement.execute([no]).map(drop))?;
        }
        // Taking an entry out costs more in a larger index, so one that is mostly stale is begun anew.
        let stale: i64 = self.db.query_one("SELECT count(*) FROM search_stale", [], |row| row.get(0))?;
        if 2 * stale > self.indexed_of()?.0.0 {
            self.db.execute_batch(
                "INSERT INTO search (search) VALUES ('delete-all'); DELETE FROM search_stale;
                 UPDATE setting SET value = '0' WHERE key = 'indexed'",
            )?;
        }
        let mut taken = self.db.prepare_cached(
            "DELETE FROM search_stale WHERE node IN (SELECT node FROM search_stale LIMIT ?) RETURNING node",
        )?;
        let stale: Vec<NodeNo> = taken.query_map([Count(limit)], |row| row.get(0))?.collect::<Result<_, _>>()?;
        let mut nodes =
            self.nodes(select_nodes!("WHERE n.no > ? ORDER BY n.no LIMIT ?"), (self.indexed_of()?.0, Count(limit)))?;
        let count = stale.len() + nodes.len();
        if let Some(last) = nodes.last() {
            self.db.execute("UPDATE setting SET value = CAST(? AS TEXT) WHERE key = 'indexed'", [last.no])?;
        }
        for no in stale {
            nodes.extend(self.nodes(select_nodes!("WHERE n.no = ?"), [no])?);
        }
        nodes.sort_by_key(|node| node.no);
        for node in nodes {
            self.db
                .prepare_cached("REPLACE INTO search (rowid, text) VALUES (?, ?)")?
                .execute((node.no, text_of(&node)?))?;
        }
        drop(taken);
        transaction.commit().map(|()| count).map_err(Into::into)
    }

    /// Merges a part of the index, and gives whether there may be more to merge. A replaced entry stays in
    /// it under a mark until then, and each trigram of each search has to read those marks.
    pub fn compact_index(&self) -> Result<bool> {
        let transaction = Transaction::new_unchecked(&self.db, TransactionBehavior::Immediate)?;
        // In per cent. SQLite bears 10, at which a search among a million files takes four times as long.
        self.db.execute("INSERT INTO search (search, rank) VALUES ('deletemerge', 1)", [])?;
        let before = self.db.total_changes();
        self.db.execute("INSERT INTO search (search, rank) VALUES ('merge', 256)", [])?;
        // The command itself counts as one change.
        let has_merged = self.db.total_changes() - before > 1;
        transaction.commit()?;
        Ok(has_merged)
    }

    /// Up to `limit` numbers after `after`, of the nodes of a kind or of all.
    pub fn numbers(&self, kind: Option<Kind>, after: NodeNo, limit: u64) -> Result<Vec<NodeNo>> {
        let mut statement = self.db.prepare_cached(match kind {
            None | Some(Kind::File) => {
                "SELECT no FROM node WHERE coalesce(kind = ?, 1) AND no > ? AND live ORDER BY no LIMIT ?"
            }
            Some(_) => "SELECT no FROM node WHERE kind = ? AND kind != 'file' AND no > ? AND live ORDER BY no LIMIT ?",
        })?;
        Ok(statement
            .query_map((kind.map(Kind::name), after, Count(limit)), |row| row.get(0))?
            .collect::<Result<_, _>>()?)
    }

    /// The values of the nodes of a kind that were edited last, and of the newest ones.
    pub fn recent_fields(&self, kind: Kind, limit: u64) -> Result<Vec<Fields>> {
        let sql = "SELECT fields FROM node WHERE live AND kind = ?1 AND no IN (
                       SELECT node FROM (SELECT node FROM change ORDER BY no DESC LIMIT ?2)
                       UNION SELECT no FROM (SELECT no FROM node WHERE kind = ?1 AND kind != 'file' ORDER BY no DESC LIMIT ?2))";
        let mut statement = self.db.prepare_cached(sql)?;
        let fields =
            statement.query_map((kind.name(), Count(limit)), |row| row.get::<_, Json<_>>(0).map(|json| json.0))?;
        Ok(fields.collect::<Result<_, _>>()?)
    }

    /// Every result of an identification that has ever been stored.
    pub fn identifications(&self) -> Result<Vec<crate::model::Identification>> {
        let mut statement = self.db.prepare_cached("SELECT body FROM identification")?;
        Ok(statement.query_map([], |row| row.get::<_, Json<_>>(0).map(|json| json.0))?.collect::<Result<_, _>>()?)
    }
}
