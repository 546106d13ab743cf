//! The rows of a transfer list find their folders.

use super::{SHARE, TRANSFER_LIST};
use crate::scratch::{PROJECT, Scratch};

fn import(scratch: &Scratch, list: &str, flags: &[&str]) -> String {
    scratch.write("liste.csv", list);
    scratch.ok(&[&["sheet", "import", PROJECT, "liste.csv"], flags].concat())
}

#[test]
fn rows_find_their_folders_and_the_rest_is_listed_from_both_sides() {
    let scratch = Scratch::with_files(&SHARE);
    let before = scratch.outline();
    let said = import(&scratch, TRANSFER_LIST, &["--merge"]);
    assert_eq!(scratch.column("file_reference"), ["009.20", "009.20", "044.10", "61.26.03", "", ""]);
    assert_eq!(scratch.column("dates")[..4], ["2006-2007", "2007-2008", "2010-2013", "2002-2010"]);
    assert_eq!(scratch.column("volume")[..3], ["1", "2", ""]);
    assert_eq!(scratch.column("appraisal_proposal")[..4], ["A", "Archivieren", "V", "A"]);
    assert_eq!(scratch.files_appraised("undecided").len(), SHARE.len());
    for part in ["Überschwemmung", "Friedhofssatzung", "row: in › 6 Bauen › Hochwasser", "row: in › Neuer Ordner"]
    {
        assert!(said.contains(part), "{part}: {said}");
    }
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.outline(), before);
}

#[test]
fn a_doubtful_match_is_named_and_made_only_by_hand() {
    for (folders, rows, reason) in [
        (&["022.31 Gemeinderat"][..], "022.31;Hundesteuer;", "Another title"),
        (&["022.31 Gemeinderat"], "022.32;Gemeinderat;", "Another reference"),
        (&["022.31 Gemeinderat"], "022.31;Gemeinderat;2", "Volume unclear"),
        (&["022.31 Gemeinderat"], "022.31;Gemeinderatswahl;", "Another title"),
        (&["alt/022.31 Gemeinderat", "neu/022.31 Gemeinderat"], "022.31;Gemeinderat;", "Several folders fit"),
        (&["022.31 Gemeinderat"], "022.31;Gemeinderat;\n022.31;Gemeinderat;", "Several rows fit"),
    ] {
        let paths: Vec<String> = folders.iter().map(|folder| format!("{folder}/a.txt")).collect();
        let scratch = Scratch::with_files(&paths.iter().map(|path| (path.as_str(), "a")).collect::<Vec<_>>());
        let list = format!("Az;Titel;Band\n{rows}\n");
        let said = import(&scratch, &list, &[]);
        assert!(said.contains(reason) && scratch.column("file_reference").concat().is_empty(), "{rows}: {said}");
        import(&scratch, &list, &["--pair", &format!("2={}", scratch.id("object", "022.31 Gemeinderat"))]);
        assert_eq!(scratch.column("file_reference").concat(), rows[..6], "{rows}");
    }
}

#[test]
fn a_list_that_is_read_again_finds_the_same_folders_and_changes_nothing() {
    let scratch = Scratch::with_files(&SHARE);
    import(&scratch, TRANSFER_LIST, &["--merge"]);
    let before = scratch.json(&["list", PROJECT]);
    let said = import(&scratch, TRANSFER_LIST, &["--merge"]);
    assert!(said.contains("Rows with a folder: 4") && scratch.json(&["list", PROJECT]) == before, "{said}");
}

#[test]
fn a_pair_with_a_row_or_a_folder_that_does_not_exist_changes_nothing() {
    let scratch = Scratch::with_files(&SHARE);
    scratch.write("liste.csv", TRANSFER_LIST);
    let (folder, file) = (scratch.id("object", "Hochwasser"), scratch.id("file", "pegel.txt"));
    for pair in [format!("99={folder}"), format!("6={file}"), "6=nichts".to_owned(), "sechs".to_owned()] {
        scratch.exits(2, &["sheet", "import", PROJECT, "liste.csv", "--pair", &pair]);
    }
    assert!(scratch.column("file_reference").concat().is_empty());
}

#[test]
fn a_folder_that_is_only_similar_is_never_paired() {
    let pairs = [
        ("90-02 Kita 2. Band", "90-02;Kita;1"),
        ("40-11 Schule Teil 2", "40-11;Schule;1"),
        ("66-10 Straßenbau Bd. 1-3", "66-10;Straßenbau;1"),
        ("90-01 Friedhof Bd.2a", "90-01;Friedhof;2"),
        ("63-03 Bahnhofstraße 1a", "63-03;Bahnhofstraße 1;"),
        ("12-01 Wahl/Presse", "13-05;Presse;"),
    ];
    let paths = pairs.map(|(folder, _)| format!("{folder}/a.txt"));
    let scratch = Scratch::with_files(&paths.each_ref().map(|path| (path.as_str(), "a")));
    let said = import(&scratch, &format!("Az;Titel;Band\n{}", pairs.map(|(_, row)| row).join("\n")), &[]);
    assert!(said.contains("Rows with a folder: 0"), "{said}");
}
