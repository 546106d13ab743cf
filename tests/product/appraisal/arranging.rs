//! Merging, splitting, moving and deleting.

use crate::scratch::{PROJECT, Scratch, files_below};

const CASE_FILE: [(&str, &str); 4] =
    [("Akte/a.txt", "1"), ("Akte/Pläne/a.txt", "2"), ("Akte/Pläne/alt/b.txt", "3"), ("Andere/a.txt", "4")];

/// The paths of the files inside their objects' packages, sorted.
fn exported_paths(scratch: &Scratch) -> Vec<String> {
    scratch.describe();
    scratch.complete("lmer");
    scratch.ok(&["export", PROJECT, "out", "--format", "lmer"]);
    let paths = files_below(&scratch.path("out")).into_keys().map(|path| path.to_str().unwrap().to_owned());
    let mut paths: Vec<_> =
        paths.filter(|path| path.ends_with(".txt")).map(|path| path.split_once('/').unwrap().1.to_owned()).collect();
    paths.sort();
    paths
}

#[test]
fn a_folder_becomes_one_object_whose_inner_folders_stay_as_paths() {
    let scratch = Scratch::with_files(&CASE_FILE);
    let before = scratch.json(&["list", PROJECT]);
    scratch.ok(&["merge", PROJECT, &scratch.id("structure", "Akte")]);
    let merged = "S in(O Akte(R Original(F a.txt, F a.txt, F b.txt)), O Andere(R Original(F a.txt)))";
    assert_eq!(scratch.outline(), merged);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.json(&["list", PROJECT]), before);
    scratch.ok(&["redo", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    assert_eq!(scratch.outline(), merged);
    assert_eq!(exported_paths(&scratch), ["Pläne/a.txt", "Pläne/alt/b.txt", "a.txt", "a.txt"]);
}

#[test]
fn merged_objects_lose_no_value_no_closure_and_no_decision() {
    let scratch = Scratch::with_objects();
    scratch.set_on("object", "Akte 1", &["dates=1950", "provenance=Bauamt", "restricted_until=2050"]);
    scratch.set_on("object", "Akte 2", &["dates=1960", "provenance=Hauptamt", "restricted_until=2070"]);
    scratch.set_on("object", "Akte 1", &["appraisal_proposal=V"]);
    scratch.set_on("object", "Akte 3", &["dates=1970", "description=geheim"]);
    scratch.decide("object", "Akte 3", &["--discard", "--reason", "Entwurf"]);
    let [first, second, third] = ["Akte 1", "Akte 2", "Akte 3"].map(|title| scratch.id("object", title));
    scratch.ok(&["merge", PROJECT, &first, &second, &third]);
    let merged = scratch.node("object", "Akte 1")["fields"].clone();
    assert_eq!([&merged["dates"], &merged["restricted_until"]], ["1950, 1960", "2070"]);
    assert!(["Bauamt", "Hauptamt", "Akte 2"].iter().all(|value| merged.to_string().contains(value)), "{merged}");
    assert!(merged["appraisal_proposal"] == "B" && !merged.to_string().contains("geheim"), "{merged}");
    assert!(scratch.node("file", "brief3.txt").to_string().contains("geheim"));
    assert_eq!(scratch.files_appraised("discard"), ["Akte 3/brief3.txt"]);
    assert_eq!(scratch.node("file", "brief3.txt")["fields"]["appraisal_reason"], "Entwurf");
    assert_eq!(exported_paths(&scratch), ["Akte 1/brief1.txt", "Akte 2/brief2.txt", "brief4.txt"]);
}

#[test]
fn what_was_closed_stays_closed_wherever_it_goes() {
    let holders = [("structure", "Akte"), ("object", "Pläne")];
    for ((kind, title), verb) in
        holders.into_iter().flat_map(|holder| ["merge", "split", "move"].map(|verb| (holder, verb)))
    {
        let scratch =
            Scratch::with_files(&[("Akte/Pläne/a.txt", "1"), ("Akte/Pläne/b.txt", "2"), ("Andere/c.txt", "3")]);
        scratch.set_on(kind, title, &["restricted_until=2090"]);
        let (file, other) = (scratch.id("file", "a.txt"), scratch.id("object", "Andere"));
        match verb {
            "merge" => scratch.ok(&[verb, PROJECT, &other, &scratch.id("object", "Pläne")]),
            "split" => scratch.ok(&[verb, PROJECT, &file, "--title", "Neu"]),
            _ => scratch.ok(&[verb, PROJECT, &file, "--into", &other]),
        };
        assert_eq!(scratch.node("file", "a.txt")["access"], "closed", "{verb} out of {kind}");
    }
}

#[test]
fn an_object_that_is_moved_out_of_a_closed_structure_stays_closed() {
    let scratch = Scratch::with_files(&CASE_FILE);
    scratch.set_on("structure", "Akte", &["restricted_until=2090"]);
    scratch.ok(&["move", PROJECT, &scratch.id("object", "alt"), "--into", &scratch.id("structure", "in")]);
    assert_eq!(scratch.node("file", "b.txt")["closed_until"], "2090-12-31");
}

#[test]
fn files_are_split_off_beside_their_object_and_can_be_moved_onto_an_object() {
    let scratch = Scratch::with_files(&[("A/a.txt", "1"), ("A/b.txt", "2"), ("B/c.txt", "3")]);
    let file = scratch.id("file", "b.txt");
    scratch.ok(&["split", PROJECT, &file, "--title", "Neu"]);
    assert_eq!(scratch.column("title"), ["A", "Neu", "B"]);
    scratch.ok(&["move", PROJECT, &file, "--into", &scratch.id("object", "B")]);
    scratch.ok(&["delete", PROJECT, &scratch.id("object", "Neu")]);
    assert_eq!(scratch.outline(), "S in(O A(R Original(F a.txt)), O B(R Original(F c.txt, F b.txt)))");
    assert_eq!(files_below(&scratch.path("in")).len(), 3);
}

#[test]
fn a_wrong_call_changes_nothing() {
    let scratch = Scratch::with_objects();
    let (object, structure) = (scratch.id("object", "Akte 1"), scratch.id("structure", "in"));
    let [file, other_file] = ["brief1.txt", "brief2.txt"].map(|title| scratch.id("file", title));
    let before = scratch.json(&["list", PROJECT]);
    let root = crate::scratch::text(&before[0]["id"]);
    for call in [
        &["merge", PROJECT, &object][..],
        &["merge", PROJECT, &object, &other_file],
        &["merge", PROJECT, root],
        &["split", PROJECT, &file, &other_file, "--title", "Neu"],
        &["split", PROJECT, &file, "--title", " "],
        &["split", PROJECT, &object, "--title", "Neu"],
        &["move", PROJECT, &structure, "--into", &object],
        &["delete", PROJECT, &object, "nichts"],
        &["appraise", PROJECT, &object, "nichts", "--discard"],
        &["appraise", PROJECT, &object, "--keep", "--discard"],
        &["appraise", PROJECT, "--keep"],
    ] {
        assert!(!scratch.run(call).status.success(), "{call:?}");
    }
    assert_eq!(scratch.json(&["list", PROJECT]), before);
}
