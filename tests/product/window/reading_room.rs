//! The preview beside the form, the copy's dialog, and the viewer.

use std::time::Duration;

use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::NodeT;
use konvolut::ui::{Dialogs, Kiosk, Viewer};

use super::{CTRL, Window, Working, home};
use crate::preview::{pdf, picture};
use crate::scratch::{PROJECT, Scratch, files_below};

impl Working for Viewer {
    fn is_idle(&self) -> bool {
        self.is_idle()
    }
}

pub fn viewer(scratch: &Scratch, subject: &str, kiosk: Option<Kiosk>) -> Window<Viewer> {
    let harness = Harness::builder().with_size([1280.0, 900.0]).with_step_dt(0.1).allow_missing_glyphs();
    let (home, path) = (home(scratch), scratch.path(subject));
    let mut window = Window(
        harness.build_eframe(|context| Viewer::new(&context.egui_ctx, &home, Dialogs::InWindow, &path, kiosk)),
        0,
    );
    window.settle();
    window
}

const SEARCH: &str = "Search for a word, a name or a year";

#[test]
fn thumbnails_lead_to_a_file_that_is_paged_through() {
    let scratch = Scratch::new();
    scratch.write("in/a.png", picture(image::ImageFormat::Png));
    scratch.write("in/b.pdf", pdf());
    scratch.write("in/c.png", b"\x89PNG\r\n\x1a\n\0\0");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    let mut window = Window::on(&scratch);
    window.select("in", Modifiers::NONE);
    assert_eq!(window.labels(Some(Role::Image)), ["a.png", "b.pdf"]);
    window.click("b.pdf");
    window.keys(&[Key::F3]);
    window.click("Next page");
    assert_eq!(window.labels(Some(Role::Image)), ["b.pdf, page 2"]);
    window.keys(&[Key::Escape]);
    window.select("c.png", Modifiers::NONE);
    assert!(window.shows("It may be damaged") && window.shows("89 50 4e 47"));
}

#[test]
fn a_closed_object_is_released_into_a_copy_of_the_selection() {
    let scratch = Scratch::with_closures();
    let mut window = Window::on(&scratch);
    window.fill("Search", "eigen");
    window.command("reading-room");
    assert!(["1 open", "4 closed", "1 without a statement"].iter().all(|count| window.shows(count)));
    window.click("Selection (1)");
    window.click("Release “GEHEIM eigen” for a purpose");
    assert!(window.control("Write the copy").accesskit_node().is_disabled());
    window.fill("Purpose of the release", "Antrag 7");
    window.click("Write the copy");
    assert_eq!(viewer(&scratch, "Reading room", None).rows(), ["p", "Bau", "GEHEIM eigen"]);
}

#[test]
fn the_dialog_lists_what_it_counts_and_presets_nothing_for_objects_without_a_statement() {
    let scratch = Scratch::with_closures();
    let mut window = Window::on(&scratch);
    window.command("reading-room");
    assert!(window.control("Write the copy").accesskit_node().is_disabled());
    window.click("4 closed");
    assert!(window.shows("GEHEIM geerbt") && window.shows("Closed until 2200-12-31"));
    window.click("Leave them out");
    window.click("Write the copy");
    assert_eq!(viewer(&scratch, "Reading room", None).rows(), ["p", "Bau", "Verjährt"]);
}

#[test]
fn a_later_day_needs_a_confirmation_and_the_viewer_withholds_what_it_opens() {
    let scratch = Scratch::with_closures();
    let mut window = Window::on(&scratch);
    window.command("reading-room");
    window.click("Take them in");
    window.fill("Open on", "2201-01-01");
    assert!(window.control("Write the copy").accesskit_node().is_disabled());
    let confirmation =
        window.labels(Some(Role::CheckBox)).into_iter().find(|label| label.contains("closed today")).unwrap();
    assert!(confirmation.contains("GEHEIM eigen, GEHEIM geerbt"), "{confirmation}");
    window.click(&confirmation);
    window.click("Write the copy");
    assert!(files_below(&scratch.path("Reading room")).values().any(|content| content == b"GEHEIM 1"));
    let mut window = viewer(&scratch, "Reading room", None);
    assert_eq!(window.rows(), ["p", "Bau", "Rathaus", "Verjährt"]);
    assert!(window.shows("Still closed, and not shown: 2") && window.shows("whole and unchanged"));
    window.fill(SEARCH, "geheim");
    assert!(window.shows("Nothing found"));
    window.fill(SEARCH, "plan.txt");
    window.select("plan.txt", Modifiers::NONE);
    assert!(window.shows("Grundriss"));
}

#[test]
fn a_reader_finds_reads_and_cites_only_what_is_open() {
    let scratch = Scratch::with_closures();
    scratch.ok(&["reading-room", PROJECT, "copy"]);
    scratch.describe();
    scratch.ok(&["export", PROJECT, "package", "--format", "mets"]);
    let before = files_below(&scratch.path(""));
    for subject in ["copy", PROJECT, "package"] {
        let mut window = viewer(&scratch, subject, None);
        assert_eq!(window.rows(), ["p", "Bau", "Rathaus", "Verjährt"], "{subject}");
        assert_eq!(window.shows("The copy is whole"), subject == "copy");
        window.write("geheim");
        assert!(window.shows("Nothing found"), "{subject}");
        window.fill(SEARCH, "1955 markt");
        assert_eq!(window.rows(), ["p", "Bau", "Rathaus"]);
        window.fill(SEARCH, "b 12/1");
        assert!(
            window.shows("Stadtarchiv, B 12/1, Rathaus (1950-")
                && window.shows("Subject file")
                && !window.shows("Provenance")
        );
        window.click("plan.txt");
        assert!(window.shows("Grundriss") && !window.shows("Save a copy") && !window.shows("another program"));
        window.click("Larger text");
        assert!(window.0.ctx.zoom_factor() > 1.0);
    }
    assert!(files_below(&scratch.path("")) == before);
}

#[test]
fn in_large_text_description_and_preview_take_turns() {
    let scratch = Scratch::with_closures();
    let mut window = viewer(&scratch, PROJECT, None);
    window.0.set_size(egui::vec2(640.0, 360.0));
    window.select("Rathaus", Modifiers::NONE);
    assert!(window.shows("Subject file") && !window.shows("plan.txt"));
    window.click("Preview");
    window.click("plan.txt");
    assert!(window.shows("Grundriss") && !window.shows("How to cite"));
}

#[test]
fn a_copy_that_is_not_whole_says_so() {
    let scratch = Scratch::with_closures();
    scratch.ok(&["reading-room", PROJECT, "copy", "--list-closed"]);
    scratch.write("copy/files/1/plan.txt", "anders");
    std::fs::remove_file(scratch.path("copy/files/2/brief.txt")).unwrap();
    let mut window = viewer(&scratch, "copy", None);
    window.select("B 12/2", Modifiers::NONE);
    assert!(window.shows("2 files are missing or changed") && window.shows("Closed until 2100-12-31"));
    drop(window);
    scratch.write("copy/reading-room.json", scratch.read("copy/reading-room.json").replace("false", "true"));
    assert!(viewer(&scratch, "copy", None).shows("This copy is not whole"));
}

#[test]
fn a_kiosk_hands_nothing_out_and_forgets_its_reader() {
    let scratch = Scratch::with_closures();
    scratch.ok(&["reading-room", PROJECT, "copy", "--allow-saving"]);
    let mut window = viewer(&scratch, "copy", None);
    window.write("plan");
    window.click("Save a copy…");
    window.press(CTRL, Key::A);
    window.write(scratch.path("mine.txt").to_str().unwrap());
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.read("mine.txt"), "Grundriss");
    drop(window);

    let mut window = viewer(&scratch, "copy", Some(Kiosk { idle: Duration::from_secs(600) }));
    window.write("plan");
    assert!(window.shows("Grundriss") && !window.shows("Save a copy") && !window.shows("another program"));
    window.0.input_mut().time = Some(window.0.ctx.input(|input| input.time) + 575.0);
    window.settle();
    assert!(window.shows("returns to the start page") && window.shows("Grundriss"));
    window.0.input_mut().time = Some(window.0.ctx.input(|input| input.time) + 26.0);
    window.settle();
    window.press(CTRL, Key::Z);
    assert_eq!(window.control(SEARCH).value().as_deref(), Some(""));
    assert!(window.shows("2 records can be read here") && !window.shows("Grundriss"));
}
