//! Finds the nodes on which an appraisal was decided, without reading the others.

use super::Store;
use super::row::Count;
use crate::model::{Appraisal, NodeNo, Result};

impl Store {
    pub fn has_discards(&self) -> Result<bool> {
        let sql = r#"SELECT EXISTS (SELECT 1 FROM node INDEXED BY node_appraised
            WHERE instr(fields, '"appraisal":') > 0 AND live AND instr(fields, '"appraisal":["discard"') > 0)"#;
        Ok(self.db.prepare_cached(sql)?.query_one([], |row| row.get(0))?)
    }

    /// The positions of the children that have this decision of their own, in order.
    pub fn positions_appraised(&self, parent: NodeNo, appraisal: Appraisal) -> Result<Vec<u64>> {
        let sql = r#"SELECT position FROM node INDEXED BY node_appraised
            WHERE instr(fields, '"appraisal":') > 0 AND parent = ? AND fields ->> '$.appraisal[0]' = ? ORDER BY position"#;
        let mut statement = self.db.prepare_cached(sql)?;
        let positions = statement.query_map((parent, <&str>::from(appraisal)), |row| Ok(row.get::<_, Count>(0)?.0))?;
        Ok(positions.collect::<Result<_, _>>()?)
    }
}
