//! From a file share and its transfer list to a package.

use egui::{Key, Modifiers};

use super::{CTRL, CTRL_SHIFT, Window};
use crate::appraisal::{SHARE, TRANSFER_LIST};
use crate::scratch::{PROJECT, Scratch, files_below};

#[test]
fn a_share_and_its_list_become_a_package_in_at_most_thirty_steps() {
    let scratch = Scratch::new();
    SHARE.iter().for_each(|(path, content)| scratch.write(format!("in/{path}"), content));
    scratch.write("liste.csv", TRANSFER_LIST);
    let mut window = Window::start(&scratch, None);
    window.drop_path(scratch.path("in"));
    window.fill("Name", "p");
    window.fill("Save in", scratch.path("").to_str().unwrap());
    window.click("Create project");
    window.click("Add");

    window.drop_path(scratch.path("liste.csv"));
    window.click("Read as a transfer list or spreadsheet");
    assert!(window.shows("Rows with a folder: 4") && window.shows("Reference, title and volume"));
    window.choose("Folder of row 6", "in › 6 Bauen › Hochwasser");
    assert!(window.shows("Folders without a row: Neuer Ordner"));
    window.click("Make one object of the matched folder that has subfolders");
    window.click("Apply");

    window.press(CTRL, Key::B);
    window.click("Decide the ticked lines");
    for kind in ["Junk", "Duplicates"] {
        window.click(kind);
        window.click("Decide the ticked lines");
    }
    window.click("Describe");
    window.select("Neuer Ordner", Modifiers::NONE);
    window.keys(&[Key::V]);

    window.click("Export");
    window.fill("Type of record for all that lack it", "Sachakte");
    window.click("Fill in Type of record");
    assert!(window.shows("Appraisal is not finished"));
    window.click("Write the package");
    assert!(window.shows("written and verified"));
    assert!(window.shows("Discarded and left out: 5 files") && window.shows("Undecided and in the package: 1 file"));
    assert!(window.steps() <= 30, "{}", window.steps());
    let contents: Vec<_> = files_below(&scratch.path("p-dimag")).into_values().collect();
    let copies = SHARE.map(|(_, content)| contents.iter().filter(|held| *held == content.as_bytes()).count());
    assert_eq!(copies, [1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0]);
}

#[test]
fn one_key_decides_and_goes_on_to_the_next_undecided_entry() {
    let scratch = Scratch::with_objects();
    scratch.ok(&["appraise", PROJECT, &scratch.id("object", "Akte 2"), "--keep"]);
    let mut window = Window::on(&scratch);
    window.select("Akte 1", Modifiers::NONE);
    window.keys(&[Key::V, Key::A]);
    window.press(Modifiers::SHIFT, Key::V);
    window.write("Vorakte vorhanden");
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.column("appraisal"), ["discard", "keep", "keep", "discard"]);
    assert_eq!(scratch.column("appraisal_reason")[3], "Vorakte vorhanden");
    window.command("Hide or show what is discarded");
    assert_eq!(window.rows(), ["p", "in", "Akte 2", "Akte 3"]);
}

#[test]
fn a_letter_that_is_typed_into_a_field_decides_nothing() {
    let scratch = Scratch::with_objects();
    let mut window = Window::on(&scratch);
    window.select("Akte 1", Modifiers::NONE);
    window.fill("Title", "Va");
    window.keys(&[Key::V, Key::A]);
    assert_eq!(scratch.files_appraised("undecided").len(), 4);
}

#[test]
fn a_line_can_be_unticked_and_ticking_every_copy_is_warned_of() {
    let scratch = Scratch::with_files(&[("A/a.txt", "x"), ("A/a (2).txt", "x"), ("A/a (3).txt", "x")]);
    let mut window = Window::on(&scratch);
    window.command("Find duplicates");
    window.click("a.txt");
    assert!(window.shows("No copy would remain"));
    window.click("a (3).txt");
    window.click("Decide the ticked lines");
    assert_eq!(scratch.files_appraised("undecided"), ["A/a (3).txt"]);
    window.press(CTRL, Key::Z);
    assert_eq!(scratch.files_appraised("undecided").len(), 3);
    window.click("a.txt");
    window.click("Decide the ticked lines");
    assert!(window.shows("no copy remains of 2"));
}

#[test]
fn objects_are_merged_and_a_file_is_split_off_by_keys() {
    let scratch = Scratch::with_objects();
    let mut window = Window::on(&scratch);
    window.select("Akte 1", Modifiers::NONE);
    window.select("Akte 2", CTRL);
    window.press(CTRL, Key::M);
    assert_eq!(scratch.column("title"), ["Akte 1", "Akte 3", "Akte 4"]);
    window.select("Akte 1", Modifiers::NONE);
    window.keys(&[Key::ArrowRight, Key::ArrowDown, Key::ArrowRight, Key::ArrowDown]);
    window.press(CTRL_SHIFT, Key::M);
    assert_eq!(scratch.list("object").len(), 4);
}
