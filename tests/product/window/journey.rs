//! From the start screen to a package.

use egui::Key;
use egui_kittest::kittest::NodeT;

use super::{CTRL, Window};
use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch};

#[test]
fn a_dropped_folder_is_described_and_exported_in_both_formats() {
    let scratch = Scratch::with_delivery();
    let mut window = Window::start(&scratch, None);
    window.drop_path(scratch.path("in"));
    window.fill("Name", "p");
    window.fill("Save in", scratch.path("").to_str().unwrap());
    window.click("Create project");
    assert!(
        window.shows("2 structures · 4 objects · 4 representations · 5 files")
            && window.shows("4 structures · 5 objects")
    );
    window.click("One object per folder");
    window.click("Add");
    assert_eq!(window.rows(), ["p", "in", "in", "Akten", "Fotos"]);

    window.click("Export");
    assert!(window.control("Write the package").accesskit_node().is_disabled());
    window.click("Dates of creation: required field is empty – in › Fotos");
    assert!(window.control("Dates of creation").is_focused());
    window.write("1972");
    window.press(CTRL, Key::E);
    window.click("METS with PREMIS");
    for (field, value) in [("Dates of creation", "1950"), ("Type of record", "Foto")] {
        window.fill(&format!("{field} for all that lack it"), value);
        window.click(&format!("Fill in {field}"));
    }
    window.click("Write the package");
    assert!(window.shows("Package written and verified (5 files"));
    assert_eq!(texts(&scratch.read("p-mets/data/mets.xml"), "originInfo/dateCreated"), ["1950", "1950", "1972"]);

    window.click("LMER in METS (UOF)");
    window.click("Name of the archive: required field is empty – p");
    window.write("Stadtarchiv");
    window.click("Export");
    window.click("As a ZIP file");
    window.click("Write the package");
    assert!(window.shows("3 packages written and verified") && scratch.path("p-lmer.zip").is_file());
    window.click("Write the package");
    assert!(window.shows("already exists"));
}

#[test]
fn a_folder_is_chosen_inside_the_window() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT]);
    let mut window = Window::on(&scratch);
    window.click("Choose a folder…");
    window.click("in");
    window.0.run_steps(8);
    window.click("Fotos");
    window.click("Choose this folder");
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.outline(), "O Fotos(R Original(F f1.txt, F f2.txt))");
    assert!(scratch.node("file", "f1.txt")["checksums"]["md5"].is_string());
}

#[test]
fn the_sample_is_ready_to_export_and_is_remembered() {
    let scratch = Scratch::new();
    let mut window = Window::start(&scratch, None);
    window.click("Open the sample");
    window.click("Export");
    window.click("Write the package");
    assert!(window.shows("Package written and verified"));
    drop(window);
    let mut window = Window::start(&scratch, None);
    window.click("Stadtarchiv Lindenau");
    assert!(window.rows().contains(&"Neubau des Rathauses".to_owned()));
}

#[test]
fn language_and_colours_change_at_once_and_are_kept() {
    let scratch = Scratch::with_project();
    let mut window = Window::on(&scratch);
    for choice in ["Light", "Deutsch"] {
        window.click("View");
        window.click(choice);
    }
    assert!(window.shows("Strukturtyp") && !window.0.ctx.global_style().visuals.dark_mode);
    drop(window);
    assert!(Window::on(&scratch).shows("Beschreiben"));
}

#[test]
fn the_check_view_tells_unverified_from_verified() {
    let scratch = Scratch::described();
    scratch.write("in/top.txt", "TOP.TXT");
    let mut window = Window::on(&scratch);
    window.click("Check");
    assert!(window.shows("Not verified since"));
    window.click("Verify the files now");
    window.click("File has changed – top.txt");
    assert_eq!(window.control("Title").value().unwrap(), "top.txt");
}

#[test]
fn a_file_that_is_no_project_gets_a_message() {
    let scratch = Scratch::new();
    scratch.write(PROJECT, "Brief");
    assert!(Window::on(&scratch).shows("is not a Konvolut project"));
}

#[test]
fn each_format_is_written_from_the_window() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let words = konvolut::words::Words::new(konvolut::model::Language::En);
    let formats: Vec<_> =
        crate::scratch::formats().map(|format| (format, words.get(&format!("format-{format}")))).collect();
    formats.iter().for_each(|(format, _)| scratch.complete(format));
    scratch.run(&["check", "in", "--schemas", scratch.ech_schemas().to_str().unwrap()]);
    let mut window = Window::on(&scratch);
    window.click("Export");
    for (format, name) in formats {
        window.click(&name);
        window.click("Write the package");
        assert!(
            window.shows(if format == "ead" { "one finding aid written" } else { "written and verified" })
                && scratch.path(format!("p-{format}")).is_dir(),
            "{format}"
        );
    }
}
