//! What was wrong with imported packages, and what was not checked in them, until someone acknowledges it.

use serde::{Deserialize, Serialize};

use super::row::Json;
use super::{Edit, Store};
use crate::model::{Flaw, NodeNo, Result, Spot};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PackageFinding {
    pub package: String,
    pub flaw: Flaw,
    pub path: Option<String>,
    pub spot: Option<Spot>,
    /// How many further ones of its kind it stands for.
    pub more: u64,
}

impl Store {
    /// The findings that nobody has acknowledged, each with its number and its node.
    pub fn package_findings(&self) -> Result<Vec<(i64, NodeNo, PackageFinding)>> {
        let mut statement = self.db.prepare_cached(
            "SELECT f.no, f.node, f.body FROM package_finding f CROSS JOIN step s ON s.no = f.step CROSS JOIN node n ON n.no = f.node
            WHERE s.state <> 'undone' AND n.live AND NOT EXISTS (SELECT 1 FROM node WHERE no = f.acknowledged_by AND live) ORDER BY f.no",
        )?;
        let rows = statement.query_map([], |row| Ok((row.get(0)?, row.get(1)?, row.get::<_, Json<_>>(2)?.0)))?;
        Ok(rows.collect::<Result<_, _>>()?)
    }

    /// Each finding comes with the event that acknowledges it and its node, in the order of the events.
    pub fn acknowledged_findings(&self) -> Result<Vec<(NodeNo, NodeNo, PackageFinding)>> {
        let mut statement = self.db.prepare_cached(
            "SELECT n.no, f.node, f.body FROM package_finding f CROSS JOIN node n ON n.no = f.acknowledged_by
            WHERE n.live ORDER BY n.no, f.no",
        )?;
        let rows = statement.query_map([], |row| Ok((row.get(0)?, row.get(1)?, row.get::<_, Json<_>>(2)?.0)))?;
        Ok(rows.collect::<Result<_, _>>()?)
    }
}

impl Edit<'_> {
    pub fn remember_finding(&mut self, node: NodeNo, finding: &PackageFinding) -> Result<()> {
        let sql = "INSERT INTO package_finding (step, node, body) VALUES (?, ?, ?)";
        Ok(self.db().prepare_cached(sql)?.execute((self.step(), node, Json(finding))).map(drop)?)
    }

    /// Undoing the event brings the finding back.
    pub fn acknowledge_finding(&mut self, number: i64, event: NodeNo) -> Result<()> {
        let sql = "UPDATE package_finding SET acknowledged_by = ? WHERE no = ?";
        Ok(self.db().prepare_cached(sql)?.execute((event, number)).map(drop)?)
    }
}
