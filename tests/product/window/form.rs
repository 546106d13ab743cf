//! The form: made from definitions, and saved as it is typed.

use egui::{Event, Key, Modifiers};
use serde_json::json;

use super::{CTRL, Window};
use crate::profiles::OWN_PROFILE;
use crate::scratch::{PROJECT, Scratch};

#[test]
fn a_field_added_to_a_profile_file_appears_in_the_form() {
    let scratch = Scratch::with_project();
    scratch.write("own.toml", OWN_PROFILE);
    let mut window = Window::on(&scratch);
    assert!(!window.shows("Shelf"));
    window.click("File");
    window.click("Project profiles…");
    window.click("Load your own profile…");
    window.write(scratch.path("own.toml").to_str().unwrap());
    window.keys(&[Key::Enter]);
    window.click("Apply");
    assert!(window.shows("Shelf: This required field is empty.") && !window.shows("Carrier"));

    window.fill("Shelf", "R 9");
    window.click("Add Carrier");
    window.write("red");
    window.keys(&[Key::Enter]);
    window.click("Add Carrier › Label");
    window.write("blue");
    assert!(window.shows("“blue” is not in the list of allowed values."));
    window.fill("Carrier › Label 2 › Colour", "gr");
    window.keys(&[Key::ArrowDown, Key::Enter]);
    let carriers = || scratch.node("structure", "p")["fields"]["carrier"].clone();
    assert_eq!(carriers(), json!([{ "label": [{ "colour": "red" }, { "colour": "green" }] }]));
    window.click("Remove Carrier › Label");
    assert_eq!(carriers(), json!([{ "label": [{ "colour": "green" }] }]));
    window.press(CTRL, Key::Z);
    assert_eq!(carriers(), json!([{ "label": [{ "colour": "red" }, { "colour": "green" }] }]));
    assert!(window.shows("Undone: edit (Carrier › Label › Colour)"));
}

#[test]
fn typing_is_saved_unasked_and_undone_as_one_step_after_a_restart() {
    let scratch = Scratch::with_project();
    let description = || scratch.node("structure", "p")["fields"]["description"].clone();
    let mut window = Window::on(&scratch);
    window.fill("Description", "Akten");
    window.write(" des Bauamts");
    assert_eq!(description(), "Akten des Bauamts");
    drop(window);
    let mut window = Window::on(&scratch);
    window.press(CTRL, Key::Z);
    assert_eq!(description(), json!(null));
    window.click("Redo");
    assert_eq!(window.control("Description").value().unwrap(), "Akten des Bauamts");
}

#[test]
fn the_last_keystroke_is_saved_on_leaving_the_node_or_the_program() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    for (text, leaves_program) in [("a", false), ("b", true)] {
        window.control("Description").focus();
        window.settle();
        window.0.event(Event::Text(text.to_owned()));
        window.0.step();
        if leaves_program {
            eframe::App::on_exit(window.0.state_mut(), None);
        } else {
            window.row("Fotos").click();
            window.0.step();
        }
    }
    assert_eq!(scratch.node("structure", "p")["fields"]["description"], "a");
    assert_eq!(scratch.node("object", "Fotos")["fields"]["description"], "b");
}

#[test]
fn an_edit_that_cannot_be_saved_stays_in_the_form_until_it_can() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    let db = rusqlite::Connection::open(scratch.path(PROJECT)).unwrap();
    db.execute_batch("CREATE TRIGGER broken BEFORE INSERT ON change BEGIN SELECT RAISE(ABORT, 'drive gone'); END")
        .unwrap();
    window.fill("Description", "wichtig");
    window.select("Fotos", Modifiers::NONE);
    assert!(window.shows("Not saved") && window.shows("drive gone"));
    assert_eq!(window.control("Description").value().unwrap(), "wichtig");
    db.execute_batch("DROP TRIGGER broken").unwrap();
    window.select("Fotos", Modifiers::NONE);
    assert_eq!(scratch.node("structure", "p")["fields"]["description"], "wichtig");
}

#[test]
fn a_link_is_picked_by_title_and_outlasts_its_profile() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT, "--profile", "lmer"]);
    scratch.ok(&["add", PROJECT, "in/Fotos"]);
    let mut window = Window::on(&scratch);
    window.select("Original", Modifiers::NONE);
    window.fill("Start file", "f2");
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.list("representation")[0]["fields"]["start_file"], scratch.id("file", "f2.txt"));
    assert_eq!(window.control("Start file").value().unwrap(), "f2.txt");
    for name in ["File", "Project profiles…", "DIMAG", "LMER", "Apply"] {
        window.click(name);
    }
    assert!(window.shows("Further values") && window.shows("start_file"));
}

#[test]
fn text_that_was_wiped_out_comes_back_by_itself() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    window.fill("Description", "Ein langer Text");
    window.fill("Description", "x");
    window.press(CTRL, Key::Z);
    assert_eq!(window.control("Description").value().unwrap(), "Ein langer Text");
}
