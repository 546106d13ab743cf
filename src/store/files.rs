//! Reads what concerns the delivered files as a whole: their sources, totals and state.

use rusqlite::Params;

use super::Store;
use super::row::{Count, select_nodes};
use crate::model::{Node, NodeNo, Result, Source, SourcePath, Totals};

impl Store {
    /// The folders in which the project's files lie.
    pub fn sources(&self) -> Result<Vec<Source>> {
        let mut statement = self.db.prepare_cached(
            "SELECT no, folder FROM source s
            WHERE EXISTS (SELECT 1 FROM file CROSS JOIN node n ON n.no = node WHERE source = s.no AND n.live) ORDER BY no",
        )?;
        let sources = statement.query_map([], |row| {
            Ok(Source { no: row.get(0)?, folder: SourcePath::os_name(&row.get::<_, Vec<u8>>(1)?).into() })
        })?;
        Ok(sources.collect::<Result<_, _>>()?)
    }

    pub fn totals(&self) -> Result<Totals> {
        self.sum("SELECT count(*), coalesce(sum(size), 0) FROM file CROSS JOIN node n ON n.no = node WHERE n.live", [])
    }

    pub fn unread_totals(&self) -> Result<Totals> {
        let sql = "SELECT count(*), coalesce(sum(size), 0) FROM file CROSS JOIN node n ON n.no = node
            WHERE sha256 IS NULL AND n.live";
        self.sum(sql, [])
    }

    /// Up to `limit` files without checksums, starting after the number `after`.
    pub fn unread_files(&self, after: NodeNo, limit: u64) -> Result<Vec<Node>> {
        let sql = select_nodes!(
            "WHERE n.no IN (SELECT node FROM file CROSS JOIN node u ON u.no = node
                WHERE sha256 IS NULL AND node > ? AND u.live ORDER BY node LIMIT ?) ORDER BY n.no"
        );
        self.nodes(sql, (after, Count(limit)))
    }

    fn sum(&self, sql: &str, params: impl Params) -> Result<Totals> {
        let (Count(files), Count(bytes)) = self.db.prepare_cached(sql)?.query_one(params, |row| row.try_into())?;
        Ok(Totals { files, bytes })
    }
}
