//! Reviewing a package, and signing a project off.

use egui::{Key, Modifiers};

use super::{CTRL, Window};
use crate::scratch::{PROJECT, Scratch, files_below};

#[test]
fn a_dropped_package_shows_its_verdict_and_a_finding_leads_to_its_line() {
    let scratch = Scratch::with_sip();
    scratch.write("sip/mets.xml", scratch.read("sip/mets.xml").replace("\"t e\"", "\"t e x\""));
    let (before, mut window) = (files_below(&scratch.path("sip")), Window::start(&scratch, None));
    window.drop_path(scratch.path("sip"));
    assert!(
        window.shows("Errors were found")
            && window.shows("XML schema: none at hand")
            && window.shows("opened read-only")
    );
    window.click("Reference leads nowhere – mets.xml:9");
    assert!(window.shows("ADMID=\"t e x\"") && window.shows(">     9"));
    window.click("Close");
    assert!(window.shows("Xenon"));
    window.click("Protocol");
    assert!(window.shows("Virus check"));
    window.click("Source XML");
    window.click("techMD t");
    assert!(window.shows("<lamp>Xenon</lamp>"));
    window.click("Close");
    window.keys(&[Key::Delete, Key::F2]);
    assert!(window.rows().contains(&"plän.txt".to_owned()));

    window.press(CTRL, Key::P);
    window.fill("File name", "bericht.html");
    window.click("Save");
    assert!(scratch.read("bericht.html").contains("Reference leads nowhere"));
    assert_eq!(files_below(&scratch.path("sip")), before);
}

#[test]
fn a_package_dropped_on_a_project_can_be_imported() {
    let scratch = Scratch::with_sip();
    scratch.ok(&["new", PROJECT]);
    let mut window = Window::on(&scratch);
    window.drop_path(scratch.path("sip"));
    window.click("Import into the project");
    assert!(window.shows("Oberstadt"));
    assert_eq!(scratch.outline(), "O Brücken <script>(R Master(F plän.txt))");
    window.press(CTRL, Key::Z);
    assert_eq!(scratch.outline(), "");
}

#[test]
fn the_overview_filters_the_tree() {
    let scratch = Scratch::with_delivery();
    scratch.write("in/Akten/copy.txt", "top.txt");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let mut window = Window::on(&scratch);
    window.click("Overview");
    window.click("Duplicate: 1");
    assert!(window.shows("Probably the original") && window.shows("copy.txt"));
    window.click("Overview");
    window.click("Plain Text File (x-fmt/111): 6 files · 70 bytes");
    window.click("Clear the filter");
    assert_eq!(window.rows().len(), 9);
    window.click("Overview");
    window.click("a2.txt: 1 file · 20 bytes");
    assert_eq!(window.rows(), ["p", "in", "Original", "a2.txt"]);
}

#[test]
fn a_sample_is_signed_off_by_keyboard_and_compared_with_its_delivery() {
    let scratch = Scratch::described();
    let mut window = Window::on(&scratch);
    window.click("Check");
    window.click("Draw objects");
    window.keys(&[Key::F7, Key::Enter]);
    window.press(Modifiers::NONE, Key::F8);
    window.write("unvollständig");
    window.keys(&[Key::Enter]);
    window.click("Check");
    assert!(window.shows("1 accepted, 1 rejected"));
    assert_eq!(scratch.findings(&[]), ["rejected"]);

    scratch.write("in/late.txt", "late");
    window.click("Compare with the delivery…");
    window.fill("Path", scratch.path("in").to_str().unwrap());
    window.click("Choose this folder");
    assert!(window.shows("Same: 5 · Renamed: 0 · Added: 0 · Changed: 0 · Missing: 1"));
}

#[test]
fn a_batch_is_signed_off_package_by_package_into_its_report() {
    let scratch = Scratch::with_batch();
    let mut window = Window::start(&scratch, Some("stapel"));
    assert!(window.shows("5 of 8 packages with errors") && window.shows("No readable package"));
    window.click("4 verändert");
    assert!(window.shows("Checksum does not match"));
    window.click("Accept… 4 verändert");
    assert!(window.shows("one error still open"));
    window.keys(&[Key::Enter]);
    window.fill("File name", "bericht.html");
    window.click("Save");
    assert!(scratch.read("bericht.html").contains("Accepted despite 1 error"));
    window.keys(&[Key::F8]);
    window.write("neu liefern");
    window.keys(&[Key::Enter]);
    assert!(scratch.read("bericht.html").contains("neu liefern") && !window.shows("in no report yet"));
}

#[test]
fn what_an_import_left_is_acknowledged_in_the_check_view() {
    let scratch = Scratch::with_batch();
    scratch.ok(&["new", PROJECT]);
    scratch.run(&["import", PROJECT, "stapel/5 halb"]);
    let mut window = Window::on(&scratch);
    window.click("Check");
    window.click("Document is cut off");
    window.click("Acknowledge… Document is cut off");
    window.keys(&[Key::Enter]);
    assert!(!window.shows("Document is cut off") && window.shows("File is not listed"));
    window.click("Acknowledge all…");
    window.keys(&[Key::Enter]);
    assert!(!window.shows("Findings from imported packages"));
}
