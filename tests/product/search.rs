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
