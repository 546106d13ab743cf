//! Turns the model's types into SQL values and rows back into them.

use std::str::FromStr;

use chrono::DateTime;
use rusqlite::types::{Assign, FromSql, FromSqlError, FromSqlResult, ValueRef};
use rusqlite::{Result, Row, ToSql};
use serde::Serialize;
use serde::de::DeserializeOwned;
use uuid::Uuid;

use crate::model::{Digest, FileFacts, Measurement, Node, NodeNo, Origin, Place, SourceNo, SourcePath, Stamp, StepNo};

macro_rules! file_columns {
    () => {
        "f.source, f.path, f.outer_folders, f.size, f.modified, f.modified_nanos, f.sha256, f.md5, f.media_type,
        (SELECT body FROM identification WHERE no = f.identification), f.details"
    };
}
pub(super) use file_columns;

/// A query that [`node`] can read. The node's table is `n`, its file's `f`.
macro_rules! select_nodes {
    ($tail:literal) => {
        concat!(
            "SELECT n.no, n.id, n.kind, n.parent, n.position, n.live, n.fields,
                (SELECT max(position) + 1 FROM node WHERE parent = n.no),
                made.at, made.by, changed.at, changed.by, n.origin, ",
            $crate::store::row::file_columns!(),
            "
            FROM node n
            CROSS JOIN step made ON made.no = n.step
            LEFT JOIN step changed ON changed.no = (
                SELECT step FROM change CROSS JOIN step s ON s.no = change.step
                WHERE change.node = n.no AND s.state = 'done' ORDER BY change.no DESC LIMIT 1)
            LEFT JOIN file f ON f.node = n.no ",
            $tail
        )
    };
}
pub(super) use select_nodes;

pub fn node(row: &Row<'_>) -> Result<Node> {
    let origin = row.get::<_, Option<Json<Origin>>>(12)?.map(|json| json.0);
    Ok(Node {
        no: row.get(0)?,
        id: Uuid::from_bytes(row.get(1)?),
        kind: row.get::<_, Parsed<_>>(2)?.0,
        place: place(row, 3)?,
        fields: row.get::<_, Json<_>>(6)?.0,
        child_count: row.get::<_, Option<Count>>(7)?.map_or(0, |count| count.0),
        created: match &origin {
            Some(origin) => origin.created.clone(),
            None => Stamp { at: row.get::<_, Parsed<_>>(8)?.0, by: row.get(9)? },
        },
        changed: match row.get::<_, Option<Parsed<_>>>(10)? {
            Some(Parsed(at)) => Some(Stamp { at, by: row.get(11)? }),
            None => origin.and_then(|origin| origin.changed),
        },
        file: file(row, 13)?,
    })
}

/// Reads the columns `parent, position, live`, starting at `first`.
pub fn place(row: &Row<'_>, first: usize) -> Result<Place> {
    Ok(match (row.get(first)?, row.get(first + 2)?) {
        (_, false) => Place::Gone,
        (None, true) => Place::Top,
        (Some(parent), true) => Place::Under { parent, position: row.get::<_, Count>(first + 1)?.0 },
    })
}

/// Reads [`file_columns`], starting at `first`.
pub fn file(row: &Row<'_>, first: usize) -> Result<Option<FileFacts>> {
    let Some(source) = row.get(first)? else { return Ok(None) };
    let measurement = match row.get(first + 6)? {
        Some(sha256) => Some(Measurement {
            sha256: Digest(sha256),
            md5: Digest(row.get(first + 7)?),
            media_type: row.get(first + 8)?,
            identification: row.get::<_, Option<Json<_>>>(first + 9)?.map(|json| json.0),
            details: row.get::<_, Option<Json<_>>>(first + 10)?.map(|json| json.0).unwrap_or_default(),
        }),
        None => None,
    };
    Ok(Some(FileFacts {
        source,
        path: SourcePath::from_bytes(row.get(first + 1)?),
        outer_folders: row.get::<_, u16>(first + 2)?.into(),
        size: row.get::<_, Count>(first + 3)?.0,
        modified: DateTime::from_timestamp(row.get(first + 4)?, row.get(first + 5)?).unwrap_or_default(),
        measurement,
    }))
}

macro_rules! stored_as_integer {
    ($($number:ident),*) => {$(
        impl ToSql for $number {
            fn to_sql(&self, slot: Assign<'_>) -> Result<()> {
                slot.assign_int(self.0)
            }
        }

        impl FromSql for $number {
            fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
                value.as_i64().map(Self)
            }
        }
    )*};
}
stored_as_integer!(NodeNo, SourceNo, StepNo);

/// SQLite's integers are signed.
pub struct Count(pub u64);

impl ToSql for Count {
    fn to_sql(&self, slot: Assign<'_>) -> Result<()> {
        slot.assign_int(i64::try_from(self.0).unwrap_or(i64::MAX))
    }
}

impl FromSql for Count {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        u64::try_from(value.as_i64()?).map(Self).map_err(FromSqlError::other)
    }
}

pub struct Json<T>(pub T);

impl<T: Serialize> ToSql for Json<T> {
    fn to_sql(&self, slot: Assign<'_>) -> Result<()> {
        let json =
            serde_json::to_string(&self.0).map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))?;
        slot.assign_transient_text(json)
    }
}

impl<T: DeserializeOwned> FromSql for Json<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        serde_json::from_str(value.as_str()?).map(Self).map_err(FromSqlError::other)
    }
}

pub struct Parsed<T>(pub T);

impl<T: FromStr<Err: std::error::Error + Send + Sync + 'static>> FromSql for Parsed<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        value.as_str()?.parse().map(Self).map_err(FromSqlError::other)
    }
}
