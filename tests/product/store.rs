//! Older projects open whole. Files that are no project, or a newer one, are left as they are.

use konvolut::store::FORMAT_VERSION;
use rusqlite::Connection;
use serde_json::Value;

use crate::scratch::{PROJECT, Scratch, files_below};

#[track_caller]
fn assert_refused(scratch: &Scratch, cause: &str) {
    scratch.run(&["--version"]);
    let before = files_below(&scratch.path(""));
    for arguments in [&["list", PROJECT][..], &["add", PROJECT, "home"], &["undo", PROJECT], &["check", PROJECT]] {
        let said = scratch.exits(2, arguments);
        assert!(said.contains(cause), "{said}");
    }
    assert!(files_below(&scratch.path("")) == before);
}

#[test]
fn a_file_that_is_no_project_is_left_untouched() {
    for content in ["", "Brief", &"SQLite format 3\0".repeat(20)] {
        let scratch = Scratch::new();
        scratch.write(PROJECT, content);
        assert_refused(&scratch, "not a Konvolut project");
    }
}

#[test]
fn another_programs_database_is_left_untouched() {
    let scratch = Scratch::new();
    Connection::open(scratch.path(PROJECT))
        .unwrap()
        .execute_batch("PRAGMA journal_mode = WAL; CREATE TABLE t (a);")
        .unwrap();
    assert_refused(&scratch, "not a Konvolut project");
}

#[test]
fn a_project_from_a_newer_version_is_left_untouched() {
    let scratch = Scratch::with_project();
    Connection::open(scratch.path(PROJECT)).unwrap().pragma_update(None, "user_version", FORMAT_VERSION + 1).unwrap();
    assert_refused(&scratch, "newer version");
}

#[test]
fn a_truncated_project_is_called_damaged() {
    let scratch = Scratch::with_project();
    scratch.write(PROJECT, &std::fs::read(scratch.path(PROJECT)).unwrap()[..9000]);
    assert_refused(&scratch, "damaged");
}

/// `tests/projects` has a project of each format version, with what `list` then gave.
#[test]
fn a_project_of_every_format_version_opens_whole() {
    fn holds(now: &Value, then: &Value) -> bool {
        then.as_object().map_or(now == then, |members| members.iter().all(|(key, value)| holds(&now[key], value)))
    }
    for version in 1..=FORMAT_VERSION {
        let (scratch, kept) =
            (Scratch::new(), format!("{}/tests/projects/version-{version}", env!("CARGO_MANIFEST_DIR")));
        scratch.write(PROJECT, std::fs::read(format!("{kept}.konvolut")).unwrap());
        let (now, then) = (scratch.json(&["list", PROJECT]), std::fs::read_to_string(format!("{kept}.jsonl")).unwrap());
        assert_eq!(now.len(), then.lines().count());
        for (now, then) in now.iter().zip(then.lines()) {
            assert!(holds(now, &serde_json::from_str(then).unwrap()), "{now}\n{then}");
        }
        scratch.ok(&["redo", PROJECT]);
        assert_eq!(scratch.list("file")[0]["fields"]["description"], "zurückgenommen");
        for _ in 0..4 {
            scratch.ok(&["undo", PROJECT]);
        }
        assert_eq!(scratch.outline(), "");
    }
}
