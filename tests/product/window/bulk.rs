//! Many nodes at once, and the helps for one after another.

use egui::{Key, Modifiers};

use super::{CTRL, CTRL_SHIFT, Window};
use crate::scratch::{PROJECT, Scratch};

fn at(scratch: &Scratch, title: &str) -> Window {
    let mut window = Window::on(scratch);
    window.select(title, Modifiers::NONE);
    window
}

#[test]
fn a_form_of_several_changes_only_what_is_touched() {
    for further in [0, 300] {
        let scratch = Scratch::with_objects();
        scratch.write("list.csv", "Titel\n".to_owned() + &"Weitere\n".repeat(further));
        scratch.ok(&["sheet", "import", PROJECT, "list.csv", "--into", &scratch.id("structure", "in")]);
        scratch.set_all("object", &["record_type=Sachakte"]);
        scratch.set_on("object", "Akte 2", &["dates=1950", "description=Eigene"]);
        let mut window = at(&scratch, "Akte 1");
        window.press(CTRL, Key::A);
        assert_eq!(window.control("Type of record").value().as_deref(), Some("Subject file"));
        assert_eq!(window.control("Dates of creation").value().as_deref(), Some(""));
        window.fill("Dates of creation", "19");
        window.write("70");
        assert_eq!(scratch.column("dates"), vec!["1970"; 4 + further]);
        assert_eq!(scratch.column("description")[..3], ["", "Eigene", ""]);
        window.press(CTRL, Key::Z);
        assert_eq!(scratch.column("dates")[..3], ["", "1950", ""]);
        assert_eq!(window.control("Dates of creation").value().as_deref(), Some(""));
    }
}

#[test]
fn replacing_and_numbering_show_their_changes_first() {
    let scratch = Scratch::with_objects();
    let mut window = at(&scratch, "Akte 2");
    window.press(CTRL_SHIFT, Key::N);
    window.write("B 12/##");
    assert!(window.shows("B 12/04") && scratch.column("signature_part") == [""; 4]);
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.column("signature_part"), ["B 12/01", "B 12/02", "B 12/03", "B 12/04"]);
    window.press(CTRL, Key::H);
    window.write("AKTE ");
    window.fill("Replace with", "Bauakte $1");
    assert!(window.shows("4 changes to 4 entries"));
    window.click("Apply");
    assert_eq!(scratch.column("title")[3], "Bauakte $14");
    window.press(CTRL, Key::Z);
    assert_eq!(scratch.column("title"), ["Akte 1", "Akte 2", "Akte 3", "Akte 4"]);
}

#[test]
fn a_sibling_and_a_template_fill_empty_fields_only() {
    let scratch = Scratch::with_objects();
    scratch.set_on("object", "Akte 1", &["dates=1950", "provenance=Bauamt", "signature_part=1"]);
    scratch.set_on("object", "Akte 2", &["dates=1960"]);
    let mut window = at(&scratch, "Akte 2");
    window.press(CTRL_SHIFT, Key::D);
    window.command("save templ");
    window.write("Bauakte");
    window.keys(&[Key::Enter]);
    drop(window);
    let mut window = at(&scratch, "Akte 4");
    window.press(CTRL_SHIFT, Key::T);
    window.keys(&[Key::Enter]);
    assert_eq!(scratch.column("provenance"), ["Bauamt", "Bauamt", "", "Bauamt"]);
    assert_eq!(scratch.column("dates"), ["1950", "1960", "", "1960"]);
    assert_eq!(scratch.column("signature_part"), ["1", "", "", ""]);
}

#[test]
fn the_keyboard_goes_from_gap_to_gap_and_is_offered_what_is_in_use() {
    let scratch = Scratch::with_objects();
    scratch.describe();
    scratch.set_on("object", "Akte 1", &["provenance=Städtisches Bauamt"]);
    scratch.set_on("object", "Akte 3", &["dates="]);
    let mut window = Window::on(&scratch);
    window.keys(&[Key::F4]);
    window.write("1920er Jahre");
    assert!(window.shows("Read as 1920 – 1929") && scratch.column("dates")[2] == "1920er Jahre");
    window.keys(&[Key::F4]);
    assert!(window.shows("All required fields are filled"));
    window.fill("Provenance", "Bau");
    window.press(CTRL, Key::Enter);
    window.write("amt");
    window.keys(&[Key::ArrowDown, Key::Enter]);
    assert_eq!(scratch.column("provenance"), ["Städtisches Bauamt", "", "Bau", "Städtisches Bauamt"]);
}

#[test]
fn dates_are_suggested_and_a_closure_shows_its_source() {
    let scratch = Scratch::new();
    for (name, time) in [("Akte 1/a", "1998-06-01"), ("Akte 1/b", "2003-06-01"), ("Akte 2/c", "1990-06-01")] {
        scratch.write(format!("in/{name}"), name);
        let time: chrono::DateTime<chrono::Utc> = format!("{time}T12:00:00Z").parse().unwrap();
        std::fs::File::options()
            .write(true)
            .open(scratch.path(format!("in/{name}")))
            .unwrap()
            .set_modified(time.into())
            .unwrap();
    }
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.set_on("structure", "p", &["closure_rule.category=Personal", "closure_rule.years=300"]);
    scratch.set_on("object", "Akte 1", &["closure_category=Personal"]);
    scratch.set_on("structure", "in", &["restricted_until=2200"]);
    let mut window = at(&scratch, "Akte 1");
    assert!(window.shows("Closed, end unknown"));
    window.click("Take 1998-2003 (when the files were last changed)");
    assert!(window.shows("Closed until 2303-12-31 · Personal: 300 years after the end of the dates"));
    window.select("Akte 2", Modifiers::NONE);
    assert!(window.shows("Closed until 2200-12-31 · inherited from “in”"));
    window.command("suggest");
    window.click("Apply");
    assert_eq!(scratch.column("dates"), ["1998-2003", "1990"]);
    assert_eq!(scratch.node("structure", "in")["fields"]["dates"], "1990-2003");
}

#[test]
fn a_list_is_mapped_previewed_and_written_back() {
    let scratch = Scratch::with_objects();
    scratch.write("liste.csv", "Abgabeliste\nOrdner;Worum es geht\nAkte 2;Garage\nAkte 9;Schuppen\n");
    let mut window = at(&scratch, "in");
    window.command("import excel");
    window.write(scratch.path("liste.csv").to_str().unwrap());
    window.keys(&[Key::Enter]);
    assert!(window.shows("match no field: Worum es geht") && window.shows("Row 4 matches no entry"));
    window.choose("Column Worum es geht", "Description");
    window.click("Make new objects in “in” of the rows that match no entry");
    assert!(window.shows("New: Akte 9") && scratch.column("description") == [""; 4]);
    window.click("Apply");
    assert_eq!(scratch.column("description"), ["", "Garage", "", "", "Schuppen"]);
    window.command("save excel");
    window.keys(&[Key::Enter]);
    assert!(scratch.ok(&["sheet", "import", PROJECT, "p.xlsx", "--preview"]).contains("No changes"));
}
