//! The XML in which a package described its nodes.

use super::Store;
use super::row::Count;
use crate::model::{NodeNo, Original, Result, SourcePath, Spot};

impl Store {
    pub fn originals(&self, node: NodeNo) -> Result<Vec<Original>> {
        let sql = "SELECT document, line, last_line, label, text FROM original WHERE node = ? ORDER BY no";
        let mut statement = self.db.prepare_cached(sql)?;
        let originals = statement.query_map([node], |row| {
            let (document, Count(line), Count(last_line), label, text) = row.try_into()?;
            Ok(Original { spot: Spot { document: SourcePath::from_bytes(document), line }, last_line, label, text })
        })?;
        Ok(originals.collect::<Result<_, _>>()?)
    }

    /// The node whose XML holds the line. A line on which several begin tells none.
    pub fn node_at(&self, spot: &Spot) -> Result<Option<NodeNo>> {
        let sql = "SELECT min(node) FROM original WHERE document = ?1 AND last_line >= ?2
                   AND line = (SELECT max(line) FROM original WHERE document = ?1 AND line <= ?2)
                   HAVING min(label) = max(label)";
        let mut statement = self.db.prepare_cached(sql)?;
        let mut nodes = statement.query_map((spot.document.as_bytes(), Count(spot.line)), |row| row.get(0))?;
        Ok(nodes.next().transpose()?)
    }

    pub(super) fn insert_original(&self, node: NodeNo, original: &Original) -> Result<()> {
        let Original { spot, last_line, label, text } = original;
        let sql = "INSERT INTO original (node, document, line, last_line, label, text) VALUES (?, ?, ?, ?, ?, ?)";
        let row = (node, spot.document.as_bytes(), Count(spot.line), Count(*last_line), label, text);
        self.db.prepare_cached(sql)?.execute(row)?;
        Ok(())
    }
}
