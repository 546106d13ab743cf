//! The finding aid, the list of discards and the receipt.

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, text};

fn described() -> Scratch {
    let scratch = Scratch::with_objects();
    scratch.set_on("object", "Akte 1", &["signature_part=B 1", "dates=1950", "description=<script>x</script>"]);
    scratch.set_on("object", "Akte 2", &["restricted_until=2090"]);
    scratch.set_on("object", "Akte 4", &["title==1+1", "office_note=vertraulich"]);
    scratch.decide("object", "Akte 3", &["--discard", "--reason", "Massenakte"]);
    scratch
}

/// The page, and the cells of the workbook.
fn printed(scratch: &Scratch, list: &[&str]) -> [String; 2] {
    for out in ["liste.html", "liste.xlsx"] {
        scratch.ok(&[&["print", PROJECT, list[0], out], &list[1..]].concat());
    }
    let mut workbook = zip::ZipArchive::new(std::fs::File::open(scratch.path("liste.xlsx")).unwrap()).unwrap();
    let sheet = std::io::read_to_string(workbook.by_name("xl/worksheets/sheet1.xml").unwrap()).unwrap();
    assert!(texts(&sheet, "c/f").is_empty());
    let cells = texts(&sheet, "t").join("|");
    [scratch.read("liste.html"), cells]
}

#[track_caller]
fn assert_says(forms: &[String], present: &[&str], absent: &[&str]) {
    for form in forms {
        present.iter().for_each(|part| assert!(form.contains(part), "no {part} in {form}"));
        absent.iter().for_each(|part| assert!(!form.contains(part), "{part} in {form}"));
    }
}

#[test]
fn the_finding_aid_has_no_discard_and_its_public_form_nothing_closed() {
    let scratch = described();
    let forms = printed(&scratch, &["finding-aid"]);
    assert_says(&forms, &["B 1", "1950", "=1+1", "Akte 2", "Closed until", "2090"], &["Akte 3", "vertraulich"]);
    assert_says(&forms[..1], &["&lt;script&gt;", "size: A4"], &["<script>"]);
    assert_says(&printed(&scratch, &["finding-aid", "--public"]), &["Akte 1"], &["Akte 2", "Akte 3", "2090"]);
}

#[test]
fn the_list_of_discards_has_reasons_and_checksums() {
    let scratch = described();
    let file = scratch.node("file", "brief3.txt");
    let expected = ["brief3.txt", "Massenakte", text(&file["checksums"]["sha256"])];
    assert_says(&printed(&scratch, &["discards"]), &expected, &["brief1.txt"]);
}

#[test]
fn the_receipt_counts_all_that_was_handed_over_in_either_language() {
    let scratch = described();
    let forms = printed(&scratch, &["receipt"]);
    assert_says(&forms[1..], &["Handed over|4|20|", "discarded|1|5|", "Plain Text"], &[]);
    assert_says(&forms, &["Place, date, signature"], &[]);
    scratch.write("home/settings.toml", "language = 'de'");
    assert_says(&printed(&scratch, &["receipt"]), &["Unterschrift"], &["Handed over"]);
}

#[test]
fn a_list_replaces_no_other_file_and_needs_a_known_ending() {
    let scratch = described();
    scratch.write("eigene.html", "meins");
    for out in ["eigene.html", "liste.pdf", "fehlt/in/brief.txt", PROJECT] {
        assert!(!scratch.run(&["print", PROJECT, "receipt", out]).status.success(), "{out}");
    }
    assert_eq!(scratch.read("eigene.html"), "meins");
}
