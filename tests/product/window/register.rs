//! Shared records, events entered by hand, and versions.

use egui::{Key, Modifiers};

use super::{CTRL, Window};
use crate::scratch::{PROJECT, Scratch};

#[test]
fn an_environment_is_described_once_and_picked_by_its_name() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let mut window = Window::on(&scratch);
    window.click("Register");
    window.click("New environment");
    window.write("Lesesaal");
    window.click("Describe");
    window.select("in", Modifiers::NONE);
    window.keys(&[Key::ArrowRight, Key::ArrowDown]);
    window.click("Environment and permissions");
    window.click("Add Environment");
    window.write("lese");
    window.keys(&[Key::Enter]);
    window.press(CTRL, Key::R);
    assert!(window.shows("Used in 1 entry."));
    assert_eq!(
        scratch.list("representation")[0]["fields"]["environment"][0]["shared"],
        scratch.id("environment", "Lesesaal")
    );
    window.click("Delete from the register");
    assert!(window.shows("An entry still links to it"));
}

#[test]
fn an_event_is_recorded_for_the_selection_and_undone() {
    let scratch = Scratch::described();
    let mut window = Window::on(&scratch);
    window.press(CTRL.plus(Modifiers::SHIFT), Key::E);
    window.write("virus");
    window.keys(&[Key::Enter]);
    assert!(window.shows("Concerns 1 entry in the tree."));
    assert_eq!(scratch.list("event").last().unwrap()["fields"]["event_type"], "virus check");
    while scratch.list("event").last().unwrap()["fields"]["entered"] == "true" {
        window.click("Undo");
    }
    assert!(!window.shows("Concerns 1 entry"));
}

#[test]
fn typing_in_a_closed_node_keeps_the_earlier_version() {
    let scratch = Scratch::described();
    scratch.ok(&["set", PROJECT, &scratch.id("structure", "p"), "description=alt", "status=20"]);
    let mut window = Window::on(&scratch);
    window.fill("Title", "Neu");
    window.click("Earlier version 1");
    assert!(window.shows("In the next version: Neu"));
    assert_eq!(scratch.node("structure", "Neu")["fields"]["version"], "2");
}

#[test]
fn a_code_typed_into_a_long_vocabulary_picks_its_own_entry() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT, "--profile", "dla"]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let mut window = Window::on(&scratch);
    window.select("in", Modifiers::NONE);
    window.fill("Language of the title", "ger");
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.list("object")[0]["fields"]["title_language"], "ger");
}
