//! Looking inside files in the editor and in a review, and reading them in the viewer.

use egui::accesskit::Role;
use egui::{Event, Key, Modifiers, MouseWheelUnit, TouchPhase, vec2};
use egui_kittest::kittest::Queryable;

use super::reading_room::viewer;
use super::{CTRL, Window};
use crate::contents::samples::{doc, docx, pdf, pdf_with_password, xlsx};
use crate::scratch::{PROJECT, Scratch};

#[test]
fn locked_and_damaged_files_get_their_tiles_in_a_project_and_in_a_review() {
    let scratch = Scratch::with_contents(&[("a.pdf", pdf_with_password()), ("b.docx", docx("Text")[..90].to_vec())]);
    scratch.describe();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    for subject in [PROJECT, "out"] {
        let mut window = Window::start(&scratch, Some(subject));
        window.click("Check");
        assert!(window.shows("Encrypted file") && window.shows("Damaged file"), "{subject}");
        window.click("Overview");
        assert!(window.shows("Encrypted: 1"));
        window.click("Damaged: 1");
        assert_eq!(window.rows().last().unwrap(), "b.docx");
    }
}

#[test]
fn a_search_opens_the_preview_at_its_passage() {
    let scratch = Scratch::with_contents(&[
        ("a.pdf", pdf(&["Eins", "Am Brunnen", "Drei"], "")),
        ("b.xlsx", xlsx(&["Eins", "Rathaus"])),
    ]);
    let mut window = Window::on(&scratch);
    window.press(CTRL, Key::F);
    window.write("brunnen");
    assert!(window.shows("Go to the passage: Eins Am Brunnen Drei") && window.shows("a.pdf, page 2"));
    window.fill("Search", "rathaus");
    assert!(window.shows("Sheet2") && !window.rows().contains(&"a.pdf".to_owned()));
}

#[test]
fn personal_data_leads_to_its_passage_and_to_the_closure_and_embedded_dates_are_suggested() {
    let scratch = Scratch::with_contents(&[("a.pdf", pdf(&["Eins", "AHV 756.9217.0769.85"], ""))]);
    let mut window = Window::on(&scratch);
    window.click("Overview");
    window.click("Personal data: 1");
    assert!(window.shows("a Swiss AHV number") && window.shows("a.pdf, page 2") && window.shows("Bauamt"));
    window.click("Give the object a closure period");
    window.write("2090");
    window.click("Take 1998 (as the files state it)");
    assert_eq!([scratch.column("restricted_until"), scratch.column("dates")], [["2090"], ["1998"]]);
}

#[test]
fn a_reader_finds_a_word_in_a_word_file_and_reads_to_its_end_by_keyboard() {
    let text = format!(
        "Anfang\r{}Der Brunnen\r{}Schlusswort",
        "Eine Zeile\r".repeat(100),
        "Noch eine lange Zeile, ".repeat(2000)
    );
    let scratch = Scratch::with_contents(&[("a.doc", doc(&text, false)), ("b.txt", b"Anderes".to_vec())]);
    scratch.ok(&["reading-room", PROJECT, "copy"]);
    for subject in ["copy", PROJECT] {
        let mut window = viewer(&scratch, subject, None);
        window.write("brunnen");
        assert!(window.shows("Go to the passage") && !window.shows("Schlusswort"), "{subject}");
        assert!(!window.shows("missing or"));
        window.keys(&[Key::Enter, Key::Enter, Key::F3]);
        assert!(window.rows().is_empty());
        let end_is_seen = |window: &Window<_>| {
            window.0.query_by_label_contains("Schlusswort").is_some_and(|text| text.rect().bottom() <= 900.0)
        };
        assert!((0..40).any(|_| {
            window.keys(&[Key::PageDown]);
            end_is_seen(&window)
        }));
        window.keys(&[Key::Home, Key::Escape]);
        assert!(window.shows("Anfang") && window.row("a.doc").rect().is_positive());
    }
}

#[test]
fn pages_turn_by_key_and_wheel_grow_with_the_text_and_are_cited() {
    let scratch = Scratch::with_contents(&[("a.pdf", pdf(&["Eins", "Zwei", "Drei"], ""))]);
    let mut window = viewer(&scratch, PROJECT, None);
    window.write("eins");
    window.keys(&[Key::Enter, Key::Enter, Key::ArrowRight]);
    assert!(window.shows("a.pdf, page 2") && window.shows("a.pdf, p. 2"));
    window.0.get_by_role(Role::Image).hover();
    for _ in 0..2 {
        window.0.event(Event::MouseWheel {
            unit: MouseWheelUnit::Point,
            delta: vec2(0.0, 80.0),
            phase: TouchPhase::Move,
            source: egui::MouseWheelSource::Wheel,
            modifiers: Modifiers::NONE,
        });
        window.settle();
    }
    assert!(window.shows("a.pdf, page 1"));
    let width = |window: &Window<_>| window.0.get_by_role(Role::Image).rect().width() * window.0.ctx.pixels_per_point();
    for _ in 0..4 {
        let before = width(&window);
        window.click("Larger text");
        assert!(width(&window) > before);
    }
}

#[test]
fn a_reader_gets_no_bytes_and_is_told_of_a_changed_file() {
    let scratch = Scratch::with_contents(&[("roh.bin", vec![1, 2, 0]), ("brief.txt", b"Alt".to_vec())]);
    scratch.ok(&["reading-room", PROJECT, "copy"]);
    scratch.write("copy/files/1/brief.txt", "Neu");
    let mut window = viewer(&scratch, "copy", None);
    window.write("roh");
    assert!(window.shows("Please ask the staff") && !window.shows("01 02 00") && !window.shows("has been changed"));
    window.press(CTRL, Key::A);
    window.write("brief");
    assert!(window.shows("has been changed"));
}
