//! The rows of delivered files and folders, and what concerns them as a whole.

use std::collections::HashSet;

use rusqlite::{OptionalExtension, Params};

use super::Store;
use super::row::{self, Count, Json, Parsed, file_columns, select_nodes};
use crate::model::{
    Details, Digest, FileFacts, Filing, Identification, Node, NodeNo, Result, SourceNo, SourcePath, Totals,
};

impl Store {
    /// Some of a source's files.
    pub fn files_of(&self, source: SourceNo, limit: u64) -> Result<Vec<Node>> {
        let sql = select_nodes!(
            "WHERE n.no IN (SELECT node FROM file CROSS JOIN node own ON own.no = node WHERE source = ? AND own.live LIMIT ?)"
        );
        self.nodes(sql, (source, Count(limit)))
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

    pub fn file_at(&self, source: SourceNo, path: &SourcePath) -> Result<Option<Node>> {
        let sql = select_nodes!("WHERE n.no IN (SELECT node FROM file WHERE source = ? AND path = ?) AND n.live");
        Ok(self.nodes(sql, (source, path.as_bytes()))?.pop())
    }

    /// The files that have one of these SHA-256 checksums, in the order in which they were added.
    pub fn files_with_content(&self, contents: &HashSet<Digest>) -> Result<Vec<NodeNo>> {
        let mut statement =
            self.db.prepare_cached("SELECT node, sha256 FROM file WHERE sha256 IS NOT NULL ORDER BY node")?;
        let rows =
            statement.query_map([], |row| contents.contains(&Digest(row.get(1)?)).then(|| row.get(0)).transpose())?;
        Ok(rows.filter_map(Result::transpose).collect::<Result<_, _>>()?)
    }

    pub fn checksum_lists(&self) -> Result<Vec<Node>> {
        self.nodes(select_nodes!("WHERE n.no IN (SELECT node FROM file WHERE is_list) AND n.live ORDER BY n.no"), [])
    }

    /// Where the folder went at its last intake that was not undone.
    pub fn filing_at(&self, source: SourceNo, path: &SourcePath) -> Result<Option<Filing>> {
        let sql =
            "SELECT holder, representation, inner_folders, arrangement FROM folder CROSS JOIN node e ON e.no = event
            WHERE source = ? AND path = ? AND e.live ORDER BY event DESC LIMIT 1";
        let row: Option<(_, _, u16, _)> =
            self.db.prepare_cached(sql)?.query_one((source, path.as_bytes()), |row| row.try_into()).optional()?;
        Ok(row.map(|(holder, representation, inner, Parsed(arrangement))| Filing {
            holder,
            representation,
            inner_folders: inner.into(),
            arrangement,
        }))
    }

    pub(super) fn file_facts(&self, node: NodeNo) -> Result<Option<FileFacts>> {
        let sql = concat!("SELECT ", file_columns!(), " FROM file f WHERE node = ?");
        Ok(self.db.prepare_cached(sql)?.query_one([node], |row| row::file(row, 0)).optional()?.flatten())
    }

    pub(super) fn insert_file(&self, node: NodeNo, file: &FileFacts) -> Result<()> {
        let sql = "INSERT INTO file (node, source, path, outer_folders, size, modified, modified_nanos) VALUES (?, ?, ?, ?, ?, ?, ?)";
        let (outer, seconds, nanos) =
            (Count(file.outer_folders as u64), file.modified.timestamp(), file.modified.timestamp_subsec_nanos());
        self.db.prepare_cached(sql)?.execute((
            node,
            file.source,
            file.path.as_bytes(),
            outer,
            Count(file.size),
            seconds,
            nanos,
        ))?;
        if file.measurement.is_some() { self.update_file(node, file) } else { Ok(()) }
    }

    /// Stores all but the file's place.
    pub(super) fn update_file(&self, node: NodeNo, file: &FileFacts) -> Result<()> {
        let sql = "UPDATE file SET size = ?, modified = ?, modified_nanos = ?, sha256 = ?, md5 = ?, media_type = ?,
            identification = ?, details = ?, is_list = ? WHERE node = ?";
        let known = file.measurement.as_ref();
        let identification =
            known.and_then(|known| known.identification.as_deref()).map(|found| self.identification_no(found));
        self.db.prepare_cached(sql)?.execute((
            Count(file.size),
            file.modified.timestamp(),
            file.modified.timestamp_subsec_nanos(),
            known.map(|known| &known.sha256.0),
            known.map(|known| &known.md5.0),
            known.map(|known| &known.media_type),
            identification.transpose()?,
            file.details().filter(|details| **details != Details::default()).map(Json),
            file.details().is_some_and(|details| details.list.is_some()),
            node,
        ))?;
        Ok(())
    }

    fn identification_no(&self, identification: &Identification) -> Result<i64> {
        let known = self
            .db
            .prepare_cached("SELECT no FROM identification WHERE body = ?")?
            .query_one([Json(identification)], |row| row.get(0));
        match known.optional()? {
            Some(no) => Ok(no),
            None => Ok(self
                .db
                .prepare_cached("INSERT INTO identification (body) VALUES (?)")?
                .insert([Json(identification)])?),
        }
    }

    fn sum(&self, sql: &str, params: impl Params) -> Result<Totals> {
        let (Count(files), Count(bytes)) = self.db.prepare_cached(sql)?.query_one(params, |row| row.try_into())?;
        Ok(Totals { files, bytes })
    }
}
