//! Brings a project file up to the current format version.

use rusqlite::{Connection, Transaction, TransactionBehavior};

use crate::model::Result;

/// Entry `n` leads from version `n` to `n + 1`. A released entry is never changed.
const MIGRATIONS: &[&str] = &[
    include_str!("migrations/1.sql"),
    include_str!("migrations/2.sql"),
    include_str!("migrations/3.sql"),
    include_str!("migrations/4.sql"),
    include_str!("migrations/5.sql"),
    include_str!("migrations/6.sql"),
    include_str!("migrations/7.sql"),
    include_str!("migrations/8.sql"),
    include_str!("migrations/9.sql"),
    include_str!("migrations/10.sql"),
    include_str!("migrations/11.sql"),
];

pub const FORMAT_VERSION: i32 = MIGRATIONS.len() as i32;

pub fn version(db: &Connection) -> Result<i32> {
    Ok(db.pragma_query_value(None, "user_version", |row| row.get(0))?)
}

pub fn to_current(db: &Connection) -> Result<()> {
    apply(db, MIGRATIONS)
}

/// Applies all missing migrations or none, so the program that wrote the file can still open it.
fn apply(db: &Connection, migrations: &[&str]) -> Result<()> {
    let missing =
        |version: i32| usize::try_from(version).ok().and_then(|done| migrations.get(done..)).unwrap_or_default();
    if missing(version(db)?).is_empty() {
        return Ok(());
    }
    let transaction = Transaction::new_unchecked(db, TransactionBehavior::Immediate)?;
    // Another program may have migrated the file while this one waited for the lock.
    let before = version(db)?;
    for (reached, sql) in (before + 1..).zip(missing(before)) {
        db.execute_batch(sql)?;
        db.pragma_update(None, "user_version", reached)?;
    }
    Ok(transaction.commit()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: &str = "CREATE TABLE t (a); INSERT INTO t VALUES ('kept');";
    const SECOND: &str = "ALTER TABLE t ADD b DEFAULT 'new';";

    fn at_first_version() -> Connection {
        let db = Connection::open_in_memory().unwrap();
        apply(&db, &[FIRST]).unwrap();
        db
    }

    #[test]
    fn only_the_missing_migrations_run() {
        let db = at_first_version();
        apply(&db, &[FIRST, SECOND]).unwrap();
        apply(&db, &[FIRST, SECOND]).unwrap();
        let row: String = db.query_one("SELECT a || b FROM t", [], |row| row.get(0)).unwrap();
        assert_eq!((row.as_str(), version(&db).unwrap()), ("keptnew", 2));
    }

    #[test]
    fn a_failing_migration_leaves_the_old_version_whole() {
        let db = at_first_version();
        assert!(apply(&db, &[FIRST, SECOND, "DROP TABLE missing"]).is_err());
        assert_eq!(version(&db).unwrap(), 1);
        assert!(db.prepare("SELECT b FROM t").is_err());
    }
}
