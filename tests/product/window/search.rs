//! Searching as one types, and editing what was found.

use egui::Key;

use super::{CTRL, Window};
use crate::scratch::Scratch;

#[test]
fn what_is_found_is_edited_together() {
    let scratch = Scratch::with_objects();
    scratch.set_on("object", "Akte 2", &["description=Müller, Hauptstraße"]);
    scratch.set_on("object", "Akte 4", &["description=Garage Mueller"]);
    let mut window = Window::on(&scratch);
    window.press(CTRL, Key::F);
    window.write("müll");
    assert_eq!(window.rows(), ["p", "in", "Akte 2", "Akte 4"]);
    window.keys(&[Key::Enter]);
    window.press(CTRL, Key::A);
    window.fill("Provenance", "Bauamt");
    assert_eq!(scratch.column("provenance"), ["", "Bauamt", "", "Bauamt"]);
    window.fill("Search", "strasse \"müll*\" OR");
    assert!(window.shows("0 matches"));
    window.keys(&[Key::Escape]);
    assert_eq!(window.rows().len(), 6);
}

#[test]
fn conditions_narrow_the_tree() {
    let scratch = Scratch::with_objects();
    scratch.set_on("object", "Akte 1", &["dates=1950-65", "restricted_until=2999"]);
    scratch.set_on("object", "Akte 2", &["dates=um 1960", "provenance=Bauamt"]);
    scratch.set_on("object", "Akte 3", &["dates=1961", "restricted_until=1999"]);
    let mut window = Window::on(&scratch);
    window.click("Narrow the search");
    window.fill("From (year)", "1960");
    assert_eq!(window.rows()[2..], ["Akte 1", "Akte 2", "Akte 3"]);
    window.choose("Access", "Open today");
    assert_eq!(window.rows()[2..], ["Akte 2", "Akte 3"]);
    window.choose("Empty field", "Provenance");
    assert_eq!(window.rows()[2..], ["Akte 3"]);
    window.click("Clear all conditions");
    window.choose("Kind", "File");
    assert!(window.shows("4 matches") && window.rows().contains(&"brief4.txt".to_owned()));
}

#[test]
fn a_first_page_is_not_passed_off_as_all_matches() {
    let scratch = Scratch::with_objects();
    scratch.write("list.csv", "Titel\n".to_owned() + &"Weitere\n".repeat(3000));
    scratch.ok(&["sheet", "import", crate::scratch::PROJECT, "list.csv", "--create"]);
    let mut window = Window::on(&scratch);
    window.press(CTRL, Key::F);
    window.0.event(egui::Event::Text("weitere".to_owned()));
    window.draw_until(|window| {
        assert!(!window.labels(None).contains(&"300 matches".to_owned()));
        window.shows("3,000 matches")
    });
}
