//! The lists of Archivematica and AtoM.

use std::path::Path;

use crate::scratch::{PROJECT, Scratch, files_below};
use crate::shared;

#[test]
fn every_row_of_an_outside_list_is_taken_or_named() {
    let folder = shared("corpus/packages/reports/sheets");
    let sheets = files_below(Path::new(&folder));
    assert!(!sheets.is_empty());
    for (name, content) in sheets {
        let (scratch, path) = (Scratch::new(), Path::new(&folder).join(&name));
        let rows = csv::ReaderBuilder::new().flexible(true).from_reader(&content[..]).byte_records().count();
        scratch.ok(&["new", PROJECT]);
        let named = scratch.run(&["sheet", "import", PROJECT, path.to_str().unwrap()]);
        assert_eq!(String::from_utf8_lossy(&named.stderr).matches("matches no entry").count(), rows, "{name:?}");
        let taken = scratch.run(&["sheet", "import", PROJECT, path.to_str().unwrap(), "--create"]);
        let left = String::from_utf8_lossy(&taken.stderr).matches("matches no entry").count();
        assert_eq!(scratch.list("object").len() + left, rows, "{name:?}: {taken:?}");
    }
}

#[test]
fn each_small_case_gives_what_a_person_sees_or_names_its_cell() {
    for (name, expected) in [
        ("merged.xlsx", "|Personalakte Band 1||2060 |Personalakte Band 2||2060"),
        ("formula-without-result.xlsx", "C2"),
        ("two-error-cells.xlsx", "C2"),
        ("from-to.csv", "|Haushalt|1950-1965|"),
        ("two-header-rows.xlsx", "A 1|Haushalt|1950-1965|"),
        ("shown-as-year.xlsx", "1.10|Akte|1965-03|2040"),
        ("before-1900.xlsx", "|openpyxl 1871|1871-03-15| |openpyxl 1648|1648-10-24|"),
        ("quoted-start.csv", "|\"Unser Dorf\" - Festschrift|1975|keine"),
        ("hidden-sheet.xlsx", "|visible|1950|"),
        ("mac-roman.csv", "A 1|Gebühren für Müllabfuhr|1950-1965|"),
    ] {
        let scratch = Scratch::new();
        scratch.ok(&["new", PROJECT]);
        let output = scratch.run(&["sheet", "import", PROJECT, &shared(&format!("cases/sheets/{name}")), "--create"]);
        let line = |object: &serde_json::Value| {
            ["signature_part", "title", "dates", "restricted_until"]
                .map(|key| object["fields"][key].as_str().unwrap_or_default())
                .join("|")
        };
        let objects = scratch.list("object").iter().map(line).collect::<Vec<_>>().join(" ");
        let outcome =
            if output.status.success() { objects } else { String::from_utf8_lossy(&output.stderr).into_owned() };
        assert!(outcome.contains(expected), "{name}: {outcome}");
    }
}

#[test]
fn dates_as_archivists_write_them_are_read() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    let output = scratch.run(&["sheet", "import", PROJECT, &shared("cases/sheets/dates.csv"), "--create"]);
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    let objects = scratch.list("object");
    let spans = objects
        .iter()
        .map(|object| konvolut::model::Period::read(object["fields"]["dates"].as_str().unwrap()).unwrap().whole());
    assert!(objects.len() > 3 && spans.enumerate().all(|(index, span)| span.is_none() == (index < 3)));
}

#[test]
fn the_transfer_list_finds_nineteen_folders() {
    let scratch = Scratch::new();
    for folder in std::fs::read_to_string(shared("cases/transfer-list/folders.txt")).unwrap().lines() {
        std::fs::create_dir_all(scratch.path("in").join(folder)).unwrap();
        std::fs::write(scratch.path("in").join(folder).join("brief.txt"), folder).unwrap();
    }
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    let said = scratch.ok(&["sheet", "import", PROJECT, &shared("cases/transfer-list/Abgabeliste.xlsx"), "--merge"]);
    assert!(said.contains("Row 25 matches no entry") && said.contains("Row 27 has neither"), "{said}");
    let objects = scratch.list("object");
    let matched: Vec<_> = objects.iter().filter(|object| object["fields"]["file_reference"].is_string()).collect();
    assert!(matched.len() == 19 && matched.iter().all(|object| object["fields"]["dates"].as_str().unwrap().len() == 9));
}
