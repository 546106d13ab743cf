//! A disposal with xdomea, and an export that needs schemas.

use egui::{Key, Modifiers};

use super::Window;
use crate::exchange::xdomea::{offer, reply};
use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch};

#[test]
fn an_offer_is_imported_appraised_and_answered() {
    let scratch = Scratch::new();
    scratch.write("anbietung.xml", offer());
    std::fs::create_dir(scratch.path("antwort")).unwrap();
    scratch.ok(&["new", PROJECT]);
    let mut window = Window::on(&scratch);
    window.drop_path(scratch.path("anbietung.xml"));
    window.click("Import into the project");
    window.select("Aussonderung Bauamt", Modifiers::NONE);
    window.keys(&[Key::ArrowRight]);
    window.select("Garage", Modifiers::NONE);
    window.keys(&[Key::V]);
    window.command("Answer the xdomea message");
    window.fill("Path", scratch.path("antwort").to_str().unwrap());
    window.click("Choose this folder");
    assert!(window.shows("0 to keep, 1 to destroy, 4 still to appraise"));
    assert!(texts(&reply(&scratch, "antwort"), "code").contains(&"V".to_owned()));
}

#[test]
fn a_swiss_package_names_the_schemas_that_it_lacks_and_is_written_once_they_are_chosen() {
    let scratch = Scratch::described();
    scratch.complete("ech");
    let mut window = Window::on(&scratch);
    window.click("Export");
    window.click("eCH-0160");
    assert!(window.shows("arelda.xsd") && window.shows("ech.ch"));
    window.click("Settings…");
    window.click("Choose a folder of schemas…");
    window.fill("Path", scratch.ech_schemas().to_str().unwrap());
    window.click("Choose this folder");
    window.keys(&[Key::Escape]);
    window.click("Write the package");
    assert!(window.shows("written and verified"));
}
