//! Staff see what is closed and why, and settle it.

use egui::Modifiers;
use egui::accesskit::Role;
use egui_kittest::kittest::NodeT;

use super::Window;
use crate::closure::{condition, file, mets, section};
use crate::scratch::{PROJECT, Scratch};

fn is_locked(window: &Window, title: &str) -> bool {
    window.row(title).accesskit_node().description().is_some_and(|description| description.contains("Closed"))
}

#[test]
fn a_statement_is_shown_with_a_lock_until_it_is_settled() {
    let sections = section("dmdSec", "s", &condition("nur mit Vollmacht"));
    let map = r#"<div LABEL="Akte" DMDID="s"><div><fptr FILEID="a"/></div></div>"#;
    let document =
        mets(&format!("{sections}<fileSec><fileGrp>{}</fileGrp></fileSec><structMap>{map}</structMap>", file("a", "")));
    let scratch = Scratch::with_imported(("mets.xml", &document), &["a"]);
    let mut window = Window::on(&scratch);
    window.command("table");
    assert!(window.labels(Some(Role::RowHeader)).iter().any(|lock| lock.contains("nur mit Vollmacht")));
    window.command("describe");
    window.select("Akte", Modifiers::NONE);
    assert!(is_locked(&window, "Akte") && window.shows("Access condition: “nur mit Vollmacht”"));
    window.click("Settle access…");
    window.fill("Reason", "Vollmacht liegt vor");
    assert!(window.control("Settle").accesskit_node().is_disabled());
    window.click("Open");
    window.click("Settle");
    assert!(!is_locked(&window, "Akte") && window.shows("Settled: Open"));
    assert_eq!(scratch.for_readers(), ["a"]);
}

#[test]
fn the_likely_end_and_closing_the_whole_folder_are_one_click_each() {
    let scratch = Scratch::new();
    scratch.write("Personal/liste.txt", "a");
    scratch.write("Personal/Meier/zeugnis.txt", "b");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "Personal"]);
    scratch.set_on("object", "Personal", &["title=Listen", "dates=2010"]);
    let mut window = Window::on(&scratch);
    window.select("Listen", Modifiers::NONE);
    window.fill("Closed until", "110");
    window.click("Enter 2120");
    assert!(is_locked(&window, "Listen") && !is_locked(&window, "Meier"));
    window.click("Close the whole folder “Personal”");
    assert!(is_locked(&window, "Meier"));
    assert_eq!(scratch.access("object"), ["2120-12-31"; 2]);
}
