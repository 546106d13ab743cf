//! A second window, a damaged project, and a delivery that has moved.

use egui::{Key, Modifiers};

use super::{CTRL, Window};
use crate::scratch::{PROJECT, Scratch};

#[test]
fn a_second_program_may_only_read_and_is_told_who_has_the_project() {
    let scratch = Scratch::with_objects();
    scratch.write("home/settings.toml", "language = 'en'\nuser = 'Frau Muster'");
    let (mut first, mut second) = (Window::on(&scratch), Window::on(&scratch));
    assert!(second.shows("Frau Muster") && scratch.exits(1, &["undo", PROJECT]).contains("Frau Muster"));
    second.select("Akte 1", Modifiers::NONE);
    second.keys(&[Key::Delete]);
    first.select("Akte 1", Modifiers::NONE);
    first.fill("Description", "Neubau");
    second.settle();
    assert!(second.shows("Neubau") && scratch.list("object").len() == 4);
    first.press(CTRL, Key::W);
    assert!(!scratch.path("p.konvolut-lock").exists());
    scratch.ok(&["undo", PROJECT]);
}

#[test]
fn a_damaged_project_is_left_alone_and_its_backup_offered() {
    let scratch = Scratch::with_objects();
    let damaged = std::fs::read(scratch.path(PROJECT)).unwrap()[..9000].to_vec();
    scratch.write(PROJECT, &damaged);
    assert!(scratch.exits(2, &["list", PROJECT]).contains("newest backup"));
    let mut window = Window::on(&scratch);
    window.click("Open the backup");
    assert!(window.rows().len() == 6 && scratch.path("p (2).konvolut").exists());
    assert!(window.shows("p (2).konvolut”. Work with this file"));
    assert!(std::fs::read(scratch.path(PROJECT)).unwrap() == damaged);
}

#[test]
fn a_moved_delivery_is_found_again() {
    let scratch = Scratch::with_objects();
    std::fs::rename(scratch.path("in"), scratch.path("moved")).unwrap();
    let mut window = Window::on(&scratch);
    assert!(window.shows("in” cannot be found"));
    for (folder, is_wrong) in [("home", true), ("moved", false)] {
        window.command("moved");
        assert!(window.shows("Where is the folder “in” now?"));
        window.press(CTRL, Key::A);
        window.write(scratch.path(folder).to_str().unwrap());
        window.click("Choose this folder");
        assert_eq!(window.shows("None of the"), is_wrong);
    }
    assert!(window.shows("found again"));
    assert!(!scratch.findings(&[]).contains(&"file-missing".to_owned()));
}

#[test]
fn an_idle_window_asks_for_no_frame() {
    let scratch = Scratch::described();
    let mut window = Window::on(&scratch);
    window.select("in", egui::Modifiers::NONE);
    window.0.run_steps(40);
    window.settle();
    let delays: Vec<_> = window.0.output().viewport_output.values().map(|viewport| viewport.repaint_delay).collect();
    assert_eq!(delays, [std::time::Duration::MAX]);
}

#[test]
fn an_all_clear_ends_when_an_export_meets_a_changed_file() {
    let scratch = Scratch::described();
    let mut window = Window::on(&scratch);
    window.click("Check");
    window.click("Verify the files now");
    assert!(!window.shows("Not verified since"));
    scratch.write("in/top.txt", "TOP.txt");
    window.click("Export");
    window.click("Write the package");
    assert!(window.shows("top.txt” has changed"));
    window.click("Check");
    assert!(window.shows("Not verified since"));
}
