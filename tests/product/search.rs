//! `list --search`, with and without the index.

use crate::scratch::{PROJECT, Scratch, text};

fn found(scratch: &Scratch, words: &str) -> Vec<String> {
    scratch.json(&["list", PROJECT, "--search", words]).iter().map(|node| text(&node["title"]).to_owned()).collect()
}

#[test]
fn words_are_found_as_people_type_them() {
    for further in [0, 400] {
        let scratch = Scratch::with_objects();
        scratch.set_on("object", "Akte 1", &["description=Müller, Hauptstraße 5", "signature_part=B 12/4"]);
        scratch.set_on("object", "Akte 2", &["provenance=Mu\u{308}ller \"AND\" Söhne (NEAR) 100%"]);
        scratch.write("list.csv", "Titel\n".to_owned() + &"Weitere\n".repeat(further));
        scratch.ok(&["sheet", "import", PROJECT, "list.csv", "--create"]);
        scratch.set_on("object", "Akte 3", &["description=Später geändert, Weiterer"]);
        for (words, expected) in [
            ("mueller", &["Akte 1", "Akte 2"][..]),
            ("MULLER", &["Akte 1", "Akte 2"]),
            ("strasse ller", &["Akte 1"]),
            ("12/4", &["Akte 1"]),
            ("\"AND\" (near) 0%", &["Akte 2"]),
            ("müller OR später", &[]),
            ("spaeter", &["Akte 3"]),
            ("weiterer", &["Akte 3"]),
            ("ief3.t", &["brief3.txt"]),
        ] {
            assert_eq!(found(&scratch, words), expected, "{words} beside {further}");
        }
        assert_eq!(found(&scratch, "weitere").len(), 1 + further);
        scratch.ok(&["undo", PROJECT]);
        assert_eq!(found(&scratch, "spaeter"), [""; 0]);
        scratch.set_all("object", &["description=Überall"]);
        assert_eq!([found(&scratch, "ueberall").len(), found(&scratch, "strasse").len()], [4 + further, 0]);
    }
}

#[test]
fn a_bulk_edit_leaves_no_replaced_entries_for_each_search_to_pass_over() {
    let scratch = Scratch::with_objects();
    (0..320).for_each(|number| scratch.write(format!("many/{number}.txt"), "x"));
    scratch.ok(&["add", PROJECT, "many"]);
    scratch.write("list.csv", "Titel\n".to_owned() + &"Weitere\n".repeat(4000));
    scratch.ok(&["sheet", "import", PROJECT, "list.csv", "--create"]);
    scratch.set_all("file", &["title=Umbenannt"]);

    // FTS5 keeps the marks of a segment under its number plus 2^16.
    let marks = "SELECT count(*) FROM search_data WHERE id >> 37 >= 65536";
    let db = rusqlite::Connection::open(scratch.path(PROJECT)).unwrap();
    assert_eq!(db.query_one(marks, [], |row| row.get::<_, i64>(0)).unwrap(), 0);
    assert_eq!(found(&scratch, "umbenannt").len(), scratch.list("file").len());
    assert_eq!(found(&scratch, "weitere").len(), 4000);
}
