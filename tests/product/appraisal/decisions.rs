//! Decisions are inherited, and what is discarded never leaves the project.

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, files_below, formats};

const FILES: [(&str, &str); 4] = [
    ("Akte/bleibt.txt", "bleibt"),
    ("Akte/kassiert1.txt", "kassiert"),
    ("kassiert2/Sache/kassiert3.txt", "kassiert!"),
    ("Offen/offen.txt", "offen"),
];

fn appraised() -> Scratch {
    let scratch = Scratch::with_files(&FILES);
    scratch.decide("object", "Akte", &["--keep"]);
    scratch.decide("file", "kassiert1.txt", &["--discard", "--reason", "kassiert, weil leer"]);
    scratch.decide("structure", "kassiert2", &["--discard"]);
    scratch
}

#[track_caller]
fn assert_holds_nothing_discarded(scratch: &Scratch, out: &str) {
    let files = files_below(&scratch.path(out));
    assert!(!files.is_empty(), "{out}");
    for (path, content) in files {
        let all = format!("{} {}", path.display(), String::from_utf8_lossy(&content));
        assert!(!all.contains("kassiert"), "{out}: {path:?}");
    }
}

#[test]
fn a_decision_holds_downwards_until_another_is_made_and_is_signed() {
    let scratch = appraised();
    assert_eq!(scratch.files_appraised("keep"), ["Akte/bleibt.txt"]);
    assert_eq!(scratch.files_appraised("undecided"), ["Offen/offen.txt"]);
    let fields = &scratch.node("file", "kassiert1.txt")["fields"];
    assert_eq!(fields["appraisal_reason"], "kassiert, weil leer");
    assert!(fields["appraised"]["by"].is_string() && fields["appraised"]["at"].is_string(), "{fields}");
    scratch.decide("file", "kassiert1.txt", &["--undecided", "--preview"]);
    assert_eq!(scratch.files_appraised("keep").len(), 1);
    scratch.decide("file", "kassiert1.txt", &["--undecided"]);
    assert_eq!(scratch.files_appraised("keep").len(), 2);
}

#[test]
fn what_is_discarded_needs_no_description_and_is_in_no_package() {
    for format in formats() {
        let scratch = appraised();
        ["Akte", "Offen"].iter().for_each(|title| scratch.set_on("object", title, &["dates=1950", "record_type=Foto"]));
        scratch.complete(format);
        assert!(scratch.node("object", "Sache")["fields"]["dates"].is_null());
        let said = scratch.export(PROJECT, "out", format);
        assert!(said.contains("One file is still undecided"), "{format}: {said}");
        assert_holds_nothing_discarded(&scratch, "out");
        scratch.ok(&["check", "out"]);
        assert_eq!(files_below(&scratch.path("in")).len(), FILES.len());
    }
}

#[test]
fn a_package_records_the_appraisal_and_how_much_was_left_out() {
    let scratch = appraised();
    scratch.describe();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let document = scratch.read("out/data/mets.xml");
    assert!(texts(&document, "eventType").contains(&"appraisal".to_owned()));
    assert!(texts(&document, "eventDetail").concat().contains("discarded and left out: 2 files, 17 bytes"));
}

#[test]
fn a_reading_room_copy_has_nothing_that_is_discarded() {
    let scratch = appraised();
    scratch.ok(&["reading-room", PROJECT, "out"]);
    assert_holds_nothing_discarded(&scratch, "out");
}

#[test]
fn a_file_that_is_kept_inside_a_discarded_folder_goes_out() {
    let scratch = Scratch::with_files(&[("Akte/bleibt.txt", "bleibt"), ("Akte/kassiert.txt", "kassiert")]);
    scratch.decide("object", "Akte", &["--discard"]);
    scratch.describe();
    assert!(!scratch.run(&["export", PROJECT, "out", "--format", "mets"]).status.success());
    scratch.decide("file", "bleibt.txt", &["--keep"]);
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    assert_eq!(scratch.json(&["list", "out", "--kind", "file"]).len(), 1);
    assert_holds_nothing_discarded(&scratch, "out");
}

#[test]
fn decisions_go_out_to_a_sheet_and_come_back() {
    let scratch = appraised();
    scratch.ok(&["sheet", "export", PROJECT, "alles.csv"]);
    let decided = scratch.files_appraised("discard");
    (0..3).for_each(|_| _ = scratch.ok(&["undo", PROJECT]));
    scratch.ok(&["sheet", "import", PROJECT, "alles.csv"]);
    assert_eq!(scratch.files_appraised("discard"), decided);
    assert!(scratch.node("file", "kassiert1.txt")["fields"]["appraised"]["by"].is_string());
}

#[test]
fn a_typed_decision_that_is_not_known_decides_nothing_and_is_reported() {
    let scratch = Scratch::with_files(&FILES);
    scratch.write("liste.csv", "Pfad;Entscheidung\nAkte/bleibt.txt;vielleicht\nOffen/offen.txt;vernichten\n");
    scratch.ok(&["sheet", "import", PROJECT, "liste.csv"]);
    assert_eq!(scratch.files_appraised("discard"), ["Offen/offen.txt"]);
    assert!(scratch.findings(&["--quick"]).iter().any(|finding| finding.ends_with(" appraisal")));
}
