//! Formats, checksum lists and a second intake, in the window.

use egui::{Key, Modifiers};
use serde_json::json;

use super::{CTRL, Window};
use crate::fixity::MD5;
use crate::identify::project_with_a_pdf;
use crate::scratch::Scratch;

#[test]
fn signatures_are_loaded_in_the_settings_and_identifying_again_shows_the_change() {
    let scratch = project_with_a_pdf();
    let mut window = Window::on(&scratch);
    window.press(CTRL, Key::Comma);
    window.click("Load a folder of DROID signatures…");
    window.write(scratch.path("stick").to_str().unwrap());
    window.click("Choose this folder");
    assert!(window.shows("neu.xml"));
    for name in ["Close", "Check", "Identify all again"] {
        window.click(name);
    }
    assert!(window.shows("one result has changed") && window.shows("(fmt/18) → Geprüft 2 (dev/2)"));
}

#[test]
fn a_format_is_set_by_hand_and_the_form_says_what_would_fill_its_empty_fields() {
    let scratch = project_with_a_pdf();
    let mut window = Window::on(&scratch);
    window.keys(&[Key::End, Key::ArrowRight, Key::End]);
    window.click("Set format…");
    window.write("pdf/a 1b");
    window.fill("Reason", "veraPDF");
    window.click("Apply");
    window.click("Audio and video");
    assert!(window.shows("MediaInfo fills this in for sound and film formats, where it is installed."));
    window.click("Protocol");
    assert!(window.shows("set by hand") && window.shows("PUID fmt/18 → fmt/354") && window.shows("veraPDF"));
}

#[test]
fn a_difference_from_a_list_leads_to_the_field_that_explains_it() {
    let scratch = Scratch::described();
    scratch.write("liste.md5", format!("{MD5}  in/top.txt\n"));
    let mut window = Window::on(&scratch);
    for name in ["Check", "Compare a checksum list…", "liste.md5"] {
        window.click(name);
    }
    assert!(window.shows("0 agreeing, 1 differing"));
    window.click("Differs from the checksum list – top.txt");
    window.write("Bestätigt");
    assert_eq!(scratch.findings(&[]), ["difference-explained checksum_note"]);
}

#[test]
fn a_selection_is_verified_again_with_a_further_checksum() {
    let scratch = Scratch::described();
    let mut window = Window::on(&scratch);
    for name in ["Check", "Also calculate SHA-512", "Describe"] {
        window.click(name);
    }
    window.select("Fotos", Modifiers::NONE);
    window.click("Edit");
    window.click("Verify again");
    assert!(window.shows("2 files verified, nothing changed") && window.shows("3 further files were not verified"));
    assert_eq!(scratch.list("file").iter().filter(|file| file["checksums"]["sha512"].is_string()).count(), 2);
}

#[test]
fn dropping_a_known_folder_shows_what_has_become_of_it() {
    let scratch = Scratch::with_project();
    scratch.write("in/top.txt", "abc");
    scratch.write("in/Fotos/f3.txt", "3");
    let mut window = Window::on(&scratch);
    window.drop_path(scratch.path("in"));
    assert!(window.shows("1 new, 4 unchanged, 1 changed") && window.shows("Changed: top.txt"));
    window.click("Take changed files with their present content (this is logged)");
    window.click("Add");
    assert_eq!((scratch.list("file").len(), &scratch.node("file", "top.txt")["checksums"]["md5"]), (6, &json!(MD5)));
}

#[test]
#[cfg(unix)]
fn the_tree_is_edited_while_files_are_read_and_the_reading_is_stopped_and_resumed() {
    use crate::scratch::PROJECT;
    let scratch = Scratch::new();
    scratch.write("in/a.txt", "abc");
    std::fs::File::create(scratch.path("in/z.bin")).unwrap().set_len(200 << 30).unwrap();
    scratch.ok(&["new", PROJECT]);
    let mut window = Window::on(&scratch);
    window.drop_path(scratch.path("in"));
    window.control("Add").click();
    window.draw_until(|window| window.shows("1 of 2 files"));
    window.control("Dates of creation").focus();
    window.0.run_steps(2);
    window.0.event(egui::Event::Text("1950".into()));
    window.draw_until(|_| scratch.list("object")[0]["fields"]["dates"] == "1950");
    window.click("Stop");
    assert!(window.shows("1 not read yet"));
    scratch.write("in/z.bin", "abc");
    window.click("Calculate checksums now");
    assert_eq!(scratch.node("file", "z.bin")["checksums"]["md5"], MD5);
}
