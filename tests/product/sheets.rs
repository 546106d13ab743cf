//! Spreadsheets: the round trip, and lists as offices save them.

mod as_shown;
mod workbooks;

use konvolut::actions::Project;
use konvolut::actions::describe::sheet::export::export_sheet;
use konvolut::actions::describe::sheet::{ExportedSheets, SheetRequest, read_sheet};
use konvolut::actions::describe::values::{self, Targets};
use konvolut::model::{Kind, Language, Progress};
use proptest::prelude::*;

use crate::fixtures::{fixed_surroundings, seeded};
use crate::scratch::{PROJECT, Scratch};

const LIST: &str = "Pfad;Beschreibung;Entstehungszeitraum\nAkte 1;Grüße, „Tür“;1950\nAkte 2;\"a;b\";20.07.1940\n";

fn imported(content: impl AsRef<[u8]>) -> Vec<Vec<String>> {
    let scratch = Scratch::with_objects();
    scratch.write("list.csv", content);
    scratch.ok(&["sheet", "import", PROJECT, "list.csv"]);
    vec![scratch.column("description"), scratch.column("dates")]
}

#[test]
fn a_list_as_people_save_it_reads_like_a_clean_one() {
    let expected = [["Grüße, „Tür“", "a;b", "", ""], ["1950", "20.07.1940", "", ""]];
    let tabbed = LIST.replace(';', "\t").replace("\"a\tb\"", "a;b");
    for content in [
        LIST.as_bytes().to_vec(),
        encoding_rs::WINDOWS_1252.encode(&LIST.replace('\n', "\r\n")).0.into_owned(),
        format!("\u{feff}{tabbed}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        format!("\u{feff}sep=;\n{LIST}").into_bytes(),
        format!("Abgabe des Bauamts, 2024;;\n;;\n{}\n\n;;\n", LIST.replace("\nAkte 2", "\n\nAkte 2")).into_bytes(),
        LIST.replace("Akte ", "Akte\u{a0}").into_bytes(),
        LIST.replace('ü', "u\u{308}").replace("Beschreibung", " DESCRIPTION ").into_bytes(),
    ] {
        assert_eq!(imported(&content), expected, "{}", String::from_utf8_lossy(&content));
    }
}

#[test]
fn a_date_cell_is_a_date() {
    use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
    let (scratch, mut workbook) = (Scratch::with_objects(), Workbook::new());
    let (sheet, day) = (workbook.add_worksheet(), ExcelDateTime::from_ymd(1950, 4, 3).unwrap());
    sheet.write_row(2, 1, ["Dateiname", "dates"]).unwrap().write_column(3, 1, ["brief1.txt", "brief2.txt"]).unwrap();
    sheet.write_with_format(3, 2, &day, &Format::new().set_num_format("mm/dd/yy")).unwrap().write(4, 2, 1961).unwrap();
    workbook.save(scratch.path("list.xlsx")).unwrap();
    scratch.ok(&["sheet", "import", PROJECT, "list.xlsx"]);
    assert_eq!(scratch.column("dates"), ["1950-04-03", "1961", "", ""]);
}

#[test]
fn what_is_ambiguous_is_named_and_changes_nothing() {
    let scratch = Scratch::with_objects();
    for (rest, named) in [
        ("Akte 3;;03/04/1950\n", &["row 4", "Entstehungszeitraum", "ambiguous"][..]),
        ("Akte 1;Anders;\n", &["row 4", "Row 2", "Beschreibung"]),
        ("Akte 3;a;b;c\n", &["row 4", "Column D"]),
        ("Akte 3;\"offen;\nAkte 4;\"zu\";\n", &["row 4", "never closed"]),
        ("Akte 3;\"offen\n", &["row 4", "never closed"]),
    ] {
        scratch.write("list.csv", format!("{LIST}{rest}"));
        let output = scratch.run(&["sheet", "import", PROJECT, "list.csv"]);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && named.iter().all(|part| message.contains(part)), "{message}");
        assert_eq!(scratch.column("description"), [""; 4]);
    }
}

#[test]
fn an_export_replaces_only_an_export_that_is_unchanged() {
    let scratch = Scratch::with_objects();
    for description in ["description=eins", "description=zwei"] {
        scratch.set_all("object", &[description]);
        scratch.ok(&["sheet", "export", PROJECT, "list.csv"]);
    }
    for content in [scratch.read("list.csv").replace("zwei", "ausgefüllt"), LIST.to_owned()] {
        scratch.write("list.csv", &content);
        assert!(scratch.exits(2, &["sheet", "export", PROJECT, "list.csv"]).contains("already exists"));
        assert_eq!(scratch.read("list.csv"), content);
    }
}

#[test]
fn into_matches_only_below_its_entry() {
    let scratch = Scratch::new();
    for path in ["in/Bauamt/Band 1/a.txt", "in/Sozialamt/Band 1/b.txt", "in/Sozialamt/Band 2/c.txt"] {
        scratch.write(path, path);
    }
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.write("list.csv", "Ordner;Restricted Until\nBand 1;keine\nBand 2;keine\n");
    scratch.ok(&["sheet", "import", PROJECT, "list.csv", "--into", &scratch.id("structure", "Bauamt")]);
    assert_eq!(scratch.column("title"), ["Band 1", "Band 2", "Band 1", "Band 2"]);
    assert_eq!(scratch.column("restricted_until"), ["keine", "keine", "", ""]);
}

#[test]
fn a_computed_end_stands_in_an_export_and_does_not_come_back_as_typed() {
    let scratch = Scratch::with_objects();
    scratch.set_on("structure", "p", &["closure_rule.category=Personal", "closure_rule.years=100"]);
    scratch.set_on("object", "Akte 1", &["closure_category=Personal", "dates=1990"]);
    scratch.ok(&["sheet", "export", PROJECT, "out.csv"]);
    assert!(scratch.read("out.csv").lines().any(|line| line.contains("Akte 1") && line.contains(",2090-12-31,")));
    scratch.set_on("structure", "p", &["closure_rule.years=110"]);
    scratch.write("out.csv", scratch.read("out.csv").replace(",100,", ",110,"));
    scratch.ok(&["sheet", "import", PROJECT, "out.csv"]);
    assert_eq!(scratch.column("restricted_until")[0], "2100-12-31");

    let other = Scratch::new();
    other.ok(&["new", PROJECT]);
    other.write("list.csv", "title,restricted_until,effective_closure\nA,2090-12-31,2090-12-31\nB,2000,2070-12-31\n");
    other.ok(&["sheet", "import", PROJECT, "list.csv", "--create"]);
    assert_eq!(other.column("restricted_until"), ["2090-12-31", "2070-12-31"]);
}

#[test]
fn a_formula_and_leading_zeros_stay_text_and_come_back() {
    for file in ["out.csv", "out.xlsx"] {
        let scratch = Scratch::with_objects();
        scratch.set_on("object", "Akte 1", &["description==SUMME(A1)", "signature_part=007"]);
        scratch.ok(&["sheet", "export", PROJECT, file]);
        scratch.set_all("object", &["description=", "signature_part=x"]);
        scratch.ok(&["sheet", "import", PROJECT, file]);
        assert_eq!([&scratch.column("description")[0], &scratch.column("signature_part")[0]], ["=SUMME(A1)", "007"]);
        assert!(
            file != "out.csv"
                || scratch.read(file).starts_with("\u{feff}id,") && scratch.read(file).contains(",'=SUMME(A1),")
        );
    }
}

#[test]
fn an_export_that_is_imported_unchanged_changes_nothing() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT, "--profile", "dimag", "--profile", "lmer"]);
    scratch.ok(&["add", PROJECT, "in/Fotos"]);
    let (project, progress) =
        (Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap(), Progress::default());
    let keys = ["title", "description", "dates", "signature_part", "transfer.format.name", "transfer.format[2].name"];
    let text = prop_oneof!["[ =+@'\"\\-;,\t\r\n0-9aä_x]{0,8}", "\\PC{0,12}", Just("_x000D_\u{1}".to_owned())];
    proptest!(seeded(24), |(texts in proptest::collection::vec(text, keys.len()))| {
        for (index, (key, text)) in keys.iter().zip(&texts).enumerate() {
            let kind = if index < 4 { Kind::Object } else { Kind::Representation };
            values::assign(&project, Targets::Kind(kind), &[format!("{key}={text}").parse().unwrap()], |_, _| {}).unwrap();
        }
        for (name, language) in [("a.csv", Language::De), ("b.csv", Language::En), ("c.xlsx", Language::De)] {
            let request = SheetRequest::new(scratch.path(name));
            export_sheet(&project, &request.file, None, language, &ExportedSheets(scratch.path("receipts")), &progress).unwrap();
            let reading = read_sheet(&project, &request, &progress).unwrap();
            prop_assert!(reading.plan.lines == 0 && reading.remarks.is_empty() && reading.fault.is_none(), "{name}: {:?} {:?} {:?}", reading.plan.line(0), reading.remarks, reading.fault);
        }
    });
    scratch.set_all("representation", &["transfer.format.name=a", "transfer.format[2].name=b"]);
    scratch.ok(&["sheet", "export", PROJECT, "d.csv"]);
    scratch.set_all("representation", &["transfer.format[2].name="]);
    scratch.ok(&["sheet", "import", PROJECT, "d.csv"]);
    assert_eq!(scratch.list("representation")[0]["fields"]["transfer"]["format"][1]["name"], "b");
}
