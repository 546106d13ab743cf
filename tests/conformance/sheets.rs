//! The lists of Archivematica and AtoM.

use std::path::Path;

use crate::scratch::{PROJECT, Scratch, files_below};
use crate::shared;

#[test]
fn every_row_of_an_outside_list_is_taken_or_named() {
    let folder = shared("corpus/packages/reports/sheets");
    let sheets = files_below(Path::new(&folder));
    assert!(!sheets.is_empty());
    for (name, content) in sheets {
        let (scratch, path) = (Scratch::new(), Path::new(&folder).join(&name));
        let rows = csv::ReaderBuilder::new().flexible(true).from_reader(&content[..]).byte_records().count();
        scratch.ok(&["new", PROJECT]);
        let named = scratch.run(&["sheet", "import", PROJECT, path.to_str().unwrap()]);
        assert_eq!(String::from_utf8_lossy(&named.stderr).matches("matches no entry").count(), rows, "{name:?}");
        let taken = scratch.run(&["sheet", "import", PROJECT, path.to_str().unwrap(), "--create"]);
        let left = String::from_utf8_lossy(&taken.stderr).matches("matches no entry").count();
        assert_eq!(scratch.list("object").len() + left, rows, "{name:?}: {taken:?}");
    }
}
