//! Duplicates, junk and the office's proposals.

use proptest::prelude::*;

use super::{SHARE, TRANSFER_LIST};
use crate::fixtures::seeded;
use crate::scratch::{PROJECT, Scratch};

fn weed(scratch: &Scratch, flags: &[&str]) -> String {
    scratch.ok(&[&["appraise", PROJECT], flags].concat())
}

const COPIES: [(&str, &str); 8] = [
    ("A/Brief (2).txt", "Brief"),
    ("A/Brief.txt", "Brief"),
    ("A/A Kopie von Brief.txt", "Brief"),
    ("B/Brief.txt", "Brief"),
    ("Fotos/1.txt", "ein großes Bild"),
    ("Fotos/2.txt", "ein zweites Bild"),
    ("Backup Fotos/1.txt", "ein großes Bild"),
    ("Backup Fotos/2.txt", "ein zweites Bild"),
];

#[test]
fn the_likeliest_original_stays_and_so_does_a_copy_in_another_object() {
    let scratch = Scratch::with_files(&COPIES);
    let preview = weed(&scratch, &["--duplicates", "--preview"]);
    assert!(preview.starts_with("Stays: Fotos (Probably the original)\nStays: Backup Fotos"), "{preview}");
    assert!(scratch.files_appraised("discard").is_empty());
    weed(&scratch, &["--duplicates"]);
    assert_eq!(scratch.files_appraised("discard"), ["A/A Kopie von Brief.txt", "A/Brief (2).txt"]);
    scratch.ok(&["undo", PROJECT]);
    weed(&scratch, &["--duplicates", "--across-objects"]);
    assert_eq!(scratch.files_appraised("undecided"), ["A/Brief.txt", "Fotos/1.txt", "Fotos/2.txt"]);
}

#[test]
fn the_last_copy_never_goes_in_silence() {
    for verb in [&["delete"][..], &["appraise", "--discard"]] {
        let scratch = Scratch::with_files(&COPIES[..2]);
        weed(&scratch, &["--duplicates"]);
        let said = scratch.ok(&[&[verb[0], PROJECT, &scratch.id("file", "Brief.txt")], &verb[1..]].concat());
        assert!(said.contains("no copy remains"), "{said}");
        assert!(scratch.findings(&["--quick"]).contains(&"last-copy-discarded".to_owned()));
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn weeding_all_duplicates_leaves_each_content(contents in prop::collection::vec(0..3u8, 12)) {
        let folders = ["A", "A/B", "C", "C/D", "E/F", "E/G"];
        let files: Vec<_> = contents.iter().enumerate().map(|(no, content)| (format!("{}/{no}.txt", folders[no / 2]), content.to_string())).collect();
        let scratch = Scratch::with_files(&files.iter().map(|(path, content)| (path.as_str(), content.as_str())).collect::<Vec<_>>());
        weed(&scratch, &["--duplicates", "--across-objects"]);
        let mut left: Vec<String> = scratch.files_appraised("undecided").iter().map(|path| scratch.read(&format!("in/{path}"))).collect();
        let mut all: Vec<String> = files.into_iter().map(|(_, content)| content).collect();
        left.sort();
        all.sort();
        all.dedup();
        prop_assert_eq!(left, all);
    }
}

#[test]
fn junk_is_found_by_the_profiles_rules_and_what_was_kept_by_hand_stays() {
    let names = ["THUMBS.DB", "~$brief.docx", "x.tmp", "gewollt.tmp", "tmp.txt", "Thumbs.db.txt"];
    let paths = names.map(|name| format!("A/{name}"));
    let mut files: Vec<_> = paths.iter().map(|path| (path.as_str(), "x")).collect();
    files.push(("A/leer.txt", ""));
    let scratch = Scratch::with_files(&files);
    scratch.decide("file", "gewollt.tmp", &["--keep"]);
    weed(&scratch, &["--junk"]);
    assert_eq!(scratch.files_appraised("discard"), ["A/THUMBS.DB", "A/leer.txt", "A/x.tmp", "A/~$brief.docx"]);
    assert_eq!(scratch.node("file", "leer.txt")["fields"]["appraisal_reason"], "Empty file");
}

#[test]
fn an_archive_adds_junk_rules_in_its_own_profile() {
    let scratch = Scratch::new();
    let rule = "[[junk]]\nkey = 'backup'\nlabel = { de = 'Sicherung', en = 'Backup' }\nnames = ['*.wbk']";
    scratch
        .write("own.toml", format!("id = 'own'\nextends = 'dimag'\nname = {{ de = 'Eigenes', en = 'Own' }}\n{rule}"));
    ["a.wbk", "b.tmp", "c.txt"].iter().for_each(|name| scratch.write(format!("in/{name}"), name));
    scratch.ok(&["new", PROJECT, "--profile", "own.toml"]);
    scratch.ok(&["add", PROJECT, "in"]);
    weed(&scratch, &["--junk"]);
    assert_eq!(scratch.files_appraised("discard"), ["a.wbk", "b.tmp"]);
}

#[test]
fn proposals_are_taken_in_one_step_and_never_overrule_the_archivist() {
    let scratch = Scratch::with_files(&SHARE);
    scratch.write("liste.csv", TRANSFER_LIST.replace(";1;A", ";1;eher nicht"));
    scratch.ok(&["sheet", "import", PROJECT, "liste.csv"]);
    scratch.decide("structure", "Bebauungsplan", &["--discard"]);
    let said = weed(&scratch, &["--as-proposed"]);
    assert!(said.contains("One proposal is B or unclear"), "{said}");
    assert_eq!(["keep", "discard", "undecided"].map(|state| scratch.files_appraised(state).len()), [2, 6, 3]);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.files_appraised("undecided").len(), 6);
}
