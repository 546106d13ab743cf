//! The tree, by keyboard and by mouse.

use egui::{Event, Key, Modifiers};

use super::{CTRL, CTRL_SHIFT, Window};
use crate::scratch::{PROJECT, Scratch};

#[test]
fn a_tree_is_built_and_rearranged_without_the_mouse() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    let mut window = Window::on(&scratch);
    for (key, title) in [(Key::S, "Serie"), (Key::O, "A"), (Key::R, "Scan"), (Key::O, "B"), (Key::O, "C")] {
        window.press(CTRL_SHIFT, key);
        window.write(title);
        window.keys(&[Key::Enter]);
    }
    assert_eq!(scratch.outline(), "S Serie(O A(R Scan), O B, O C)");
    window.press(Modifiers::SHIFT, Key::ArrowUp);
    window.press(Modifiers::ALT, Key::ArrowUp);
    assert_eq!(scratch.outline(), "S Serie(O B, O C, O A(R Scan))");
    window.0.event(Event::Cut);
    window.keys(&[Key::End]);
    window.press(CTRL, Key::V);
    assert!(window.shows("can only stand in a structure"));
    window.keys(&[Key::Home]);
    window.0.event(Event::Paste("B".into()));
    window.settle();
    assert_eq!(scratch.outline(), "S Serie(O A(R Scan)), O B, O C");
    window.keys(&[Key::End, Key::F2]);
    window.write("nicht");
    window.keys(&[Key::Escape, Key::ArrowUp, Key::F2]);
    window.write("Bau");
    window.keys(&[Key::Enter, Key::Home, Key::ArrowDown, Key::Delete]);
    assert_eq!(scratch.outline(), "O Bau, O C");
    window.press(CTRL, Key::Z);
    assert_eq!(window.rows(), ["p", "Serie", "A", "Scan", "Bau", "C"]);
}

#[test]
fn a_title_being_typed_in_the_tree_is_kept_when_another_row_is_clicked() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    for (from, to, clicked) in [("Fotos", "Bilder", "p"), ("p", "Archiv", "Bilder")] {
        window.select(from, Modifiers::NONE);
        window.keys(&[Key::F2]);
        window.write(to);
        window.select(clicked, Modifiers::NONE);
    }
    assert_eq!(window.rows(), ["Archiv", "in", "in", "Akten", "Bilder"]);
}

#[test]
fn a_selection_is_dragged_into_and_between_rows() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    let drag = |window: &mut Window, from: &str, to: &str, height: f32| {
        let (from, to) = (window.row(from).rect().center(), window.row(to).rect().lerp_inside([0.5, height]));
        window.0.hover_at(from);
        window.0.drag_at(from);
        window.0.hover_at(from.lerp(to, 0.5));
        window.0.hover_at(to);
        window.0.run_steps(2);
        window.0.drop_at(to);
        window.settle();
    };
    let short = || scratch.outline().replace("R Original", "").replace("F ", "").replace(".txt", "");
    drag(&mut window, "Fotos", "Akten", 0.1);
    assert_eq!(short(), "S in(O in((top)), O Fotos((f1, f2)), S Akten(O Akten((a1)), O Anlagen((a2))))");
    window.select("in", CTRL);
    drag(&mut window, "Fotos", "Akten", 0.5);
    assert_eq!(short(), "S in(S Akten(O Akten((a1)), O Anlagen((a2)), O in((top)), O Fotos((f1, f2))))");
}

#[test]
fn deleting_files_is_logged_and_leaves_them_on_the_disk() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    window.keys(&[Key::End, Key::ArrowRight, Key::ArrowRight, Key::ArrowRight, Key::ArrowRight]);
    window.press(CTRL, Key::A);
    window.keys(&[Key::Delete]);
    window.click("Protocol");
    assert!(window.shows("Deletion") && window.shows("Fotos/f1.txt\nFotos/f2.txt"));
    assert!(scratch.list("file").len() == 3 && scratch.path("in/Fotos/f1.txt").is_file());
}

#[test]
fn only_the_visible_rows_are_drawn() {
    let scratch = Scratch::new();
    (1..=1500).for_each(|number| scratch.write(format!("in/{number}"), "x"));
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    let mut window = Window::on(&scratch);
    window.keys(&[Key::End, Key::ArrowRight, Key::End]);
    let rows = window.rows();
    assert!(rows.len() < 100);
    assert_eq!(rows, (1501 - rows.len()..=1500).map(|number| number.to_string()).collect::<Vec<_>>());
}

#[test]
fn a_click_on_a_row_takes_the_keyboard_from_the_form() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    window.click("Description");
    window.select("Fotos", Modifiers::NONE);
    window.keys(&[Key::Delete]);
    window.select("in", Modifiers::NONE);
    window.keys(&[Key::ArrowUp]);
    window.click("Protocol");
    assert!(!scratch.outline().contains("Fotos") && window.shows("Fotos/f1.txt\nFotos/f2.txt"));
}
