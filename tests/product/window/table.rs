//! The table: typing, filling, pasting, sorting and choosing columns.

use egui::accesskit::Role;
use egui::{Event, Key, Modifiers};

use super::{CTRL, CTRL_SHIFT, Window};
use crate::scratch::{PROJECT, Scratch};

fn table(scratch: &Scratch) -> Window {
    let mut window = Window::on(scratch);
    window.select("Akte 1", Modifiers::NONE);
    window.press(CTRL, Key::T);
    window
}

fn titles(window: &Window) -> Vec<String> {
    window.labels(Some(Role::Cell)).into_iter().filter(|text| text.starts_with("Akte")).collect()
}

fn key(key: Key) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE }
}

#[test]
fn typing_reaches_its_cells_however_fast_it_comes() {
    let scratch = Scratch::with_objects();
    let mut window = table(&scratch);
    let text = |text: &str| Event::Text(text.to_owned());
    let events = [
        key(Key::Tab),
        text("B"),
        text(" 1"),
        key(Key::Tab),
        text("um"),
        text(" 1950"),
        key(Key::Enter),
        text("Zweite"),
        key(Key::Tab),
        key(Key::Tab),
        text("1961"),
        key(Key::Enter),
    ];
    let released = |event: &Event| match event.clone() {
        Event::Key { key, modifiers, .. } => {
            Some(Event::Key { key, physical_key: None, pressed: false, repeat: false, modifiers })
        }
        _ => None,
    };
    window
        .0
        .input_mut()
        .events
        .extend(events.iter().flat_map(|event| [Some(event.clone()), released(event)]).flatten());
    window.settle();
    assert_eq!(scratch.column("signature_part"), ["B 1", "", "", ""]);
    assert_eq!(scratch.column("title"), ["Akte 1", "Zweite", "Akte 3", "Akte 4"]);
    assert_eq!(scratch.column("dates"), ["um 1950", "1961", "", ""]);

    window.keys(&[Key::ArrowUp, Key::ArrowRight, Key::ArrowRight]);
    window.write("Irrtum");
    window.keys(&[Key::Escape, Key::F2]);
    window.write("-1970");
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.column("dates"), ["um 1950", "1961-1970", "", ""]);
}

#[test]
fn filling_down_pasting_and_clearing_are_one_step_each() {
    let scratch = Scratch::with_objects();
    let mut window = table(&scratch);
    window.keys(&[Key::Tab]);
    window.0.event(Event::Paste("007\t1950\r\n\"a\nb\"\t1960\r\n".to_owned()));
    window.settle();
    assert_eq!(scratch.column("signature_part"), ["007", "a\nb", "", ""]);
    window.keys(&[Key::ArrowRight, Key::ArrowDown]);
    window.press(CTRL_SHIFT, Key::ArrowDown);
    window.press(CTRL, Key::D);
    assert_eq!(scratch.column("dates"), ["1950", "1960", "1960", "1960"]);
    window.keys(&[Key::Delete]);
    assert_eq!(scratch.column("dates"), ["1950", "", "", ""]);
    window.0.event(Event::Paste("1\n2\n3\n4".to_owned()));
    window.settle();
    assert!(window.shows("does not fit"));
    for expected in [["1950", "1960", "1960", "1960"], ["1950", "1960", "", ""], [""; 4]] {
        window.press(CTRL, Key::Z);
        assert_eq!(scratch.column("dates"), expected);
    }
}

#[test]
fn columns_are_sorted_filtered_and_chosen_for_good() {
    let scratch = Scratch::with_objects();
    for (title, dates) in [("Akte 1", "1990"), ("Akte 2", "18. Jh."), ("Akte 4", "Juli 1940")] {
        scratch.set_on("object", title, &[&format!("dates={dates}"), "provenance=Bauamt"]);
    }
    let mut window = table(&scratch);
    window.click("Sort by “Dates of creation”");
    assert_eq!(titles(&window), ["Akte 2", "Akte 4", "Akte 1", "Akte 3"]);
    window.fill("Filter by “Dates of creation”", "19");
    assert_eq!(titles(&window), ["Akte 4", "Akte 1"]);
    window.click("Columns");
    window.click("Provenance");
    drop(window);
    assert!(table(&scratch).labels(Some(Role::Cell)).contains(&"Bauamt".to_owned()));
}

#[test]
fn only_the_visible_rows_are_loaded() {
    let scratch = Scratch::with_objects();
    scratch.write("list.csv", (5..=1000).fold("Titel\n".to_owned(), |text, number| text + &format!("Akte {number}\n")));
    scratch.ok(&["sheet", "import", PROJECT, "list.csv", "--into", &scratch.id("structure", "in")]);
    let mut window = table(&scratch);
    window.press(CTRL, Key::End);
    assert!(titles(&window).len() < 100 && titles(&window).contains(&"Akte 1000".to_owned()));
}

#[test]
fn a_click_waits_for_the_keys_before_it() {
    let scratch = Scratch::with_objects();
    let mut window = table(&scratch);
    let pos = window.control("Akte 4").rect().center();
    let button = |pressed| Event::PointerButton {
        pos,
        button: egui::PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    };
    let text = |text: &str| Event::Text(text.to_owned());
    let before = [key(Key::Tab), text("B 1"), key(Key::Tab), text("1950")];
    let after = [Event::PointerMoved(pos), button(true), button(false), text("Vierte"), key(Key::Enter)];
    window.0.input_mut().events.extend(before.into_iter().chain(after));
    window.settle();
    assert_eq!(scratch.column("signature_part"), ["B 1", "", "", ""]);
    assert_eq!(scratch.column("dates"), ["1950", "", "", ""]);
    assert_eq!(scratch.column("title"), ["Akte 1", "Akte 2", "Akte 3", "Vierte"]);
}
