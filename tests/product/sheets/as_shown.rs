//! A sheet gives what a person sees in it, or stops and names the cell.

use super::workbooks::Cell::{self, Date, Empty, Error, Number, Text, Uncalculated};
use super::workbooks::{Sheet, in_all_formats, ods_of};
use crate::scratch::{PROJECT, Scratch, text};

const KEYS: [&str; 4] = ["signature_part", "title", "dates", "restricted_until"];
const HEADER: &[Cell] = &[Text("Signatur"), Text("Titel"), Text("Laufzeit"), Text("Sperrfrist")];

/// The new objects, each as its [`KEYS`] between bars, and what the import said.
fn created(name: &str, content: impl AsRef<[u8]>) -> (Vec<String>, String) {
    let scratch = Scratch::new();
    scratch.write(name, content);
    scratch.ok(&["new", PROJECT]);
    let output = scratch.run(&["sheet", "import", PROJECT, name, "--create"]);
    let line = |object: &serde_json::Value| KEYS.map(|key| object["fields"].get(key).map_or("", text)).join("|");
    (scratch.list("object").iter().map(line).collect(), String::from_utf8_lossy(&output.stderr).into_owned())
}

#[track_caller]
fn check(sheets: &[Sheet], objects: &[&str], said: &[&str]) {
    for (name, content) in in_all_formats(sheets) {
        let (made, message) = created(name, content);
        assert_eq!(made, objects, "{name}: {message}");
        assert!(
            said.iter().all(|part| message.contains(part)) && said.is_empty() == message.is_empty(),
            "{name}: {message}"
        );
    }
}

fn year(year: f64, shown: &'static str) -> Cell {
    Number(year, "General", shown)
}

#[test]
fn a_merged_cell_holds_for_all_its_rows_and_a_heading_across_them_is_no_entry() {
    let rows: [&[Cell]; 5] = [
        HEADER,
        &[Text("Personalamt")],
        &[Text("P 1"), Text("Adler"), Text("1980"), year(2080.0, "2080")],
        &[Text("P 2"), Text("Berger")],
        &[Text("P 3"), Text("Haushalt"), Text("1981")],
    ];
    let sheet = Sheet { merges: vec![[1, 0, 1, 3], [2, 3, 3, 3]], ..Sheet::of(&rows) };
    check(&[sheet], &["P 1|Adler|1980|2080", "P 2|Berger||2080", "P 3|Haushalt|1981|"], &["Row 2 is a heading"]);
}

#[test]
fn a_cell_without_a_value_of_its_own_stops_the_import_and_is_named() {
    let header = [Text("Titel"), Text("Hilfe"), Text("Laufzeit"), Text("Sperrfrist")];
    for (last, said) in [(Error, "#DIV/0!"), (Uncalculated, "without a result")] {
        check(&[Sheet::of(&[&header, &[Text("Adler")], &[Text("Berger"), Error, Empty, last]])], &[], &["D3", said]);
    }
    let sheet = Sheet { merges: vec![[1, 2, 1, 3]], ..Sheet::of(&[&header, &[Text("Adler"), Empty, Text("1990")]]) };
    check(&[sheet], &[], &["merged cell C2"]);
}

#[test]
fn numbers_and_dates_are_taken_as_they_are_shown() {
    let rows: [&[Cell]; 5] = [
        HEADER,
        &[
            Number(7.0, "000", "007"),
            Text("a"),
            Date("1972-08-01", "mmmm yyyy", "August 1972"),
            Date("2071-01-01", "yyyy", "2071"),
        ],
        &[Number(2.3, "0.00", "2.30"), Text("b"), Date("1848-03-18", "dd.mm.yyyy", "18.03.1848"), Empty],
        &[Number(4.0, "\"Nr. \"0", "Nr. 4"), Text("c"), Date("1905-12-01", "mm/yyyy", "12/1905"), Empty],
        &[
            Number(0.1 + 0.2, "General", "0.3"),
            Text("d"),
            Date("1925-06-02", "dd.mm.yy", "02.06.25"),
            Date("1935-12-31", "dd.mm.yy", "31.12.35"),
        ],
    ];
    let objects = ["007|a|1972-08|2071", "2.30|b|1848-03-18|", "Nr. 4|c|12.1905|", "0.3|d|1925-06-02|31.12.35"];
    check(&[Sheet::of(&rows)], &objects, &["Is 31.12.2035 meant?"]);
}

#[test]
fn what_is_hidden_is_named() {
    let old = Sheet { is_hidden: true, ..Sheet::of(&[HEADER, &[Empty, Text("alt")]]) };
    let new = Sheet { hidden_row: Some(2), ..Sheet::of(&[&[Text("Titel")], &[Text("neu")], &[Text("gefiltert")]]) };
    check(
        &[old.clone(), new],
        &["|neu||", "|gefiltert||"],
        &["Hidden sheets that were not read: Sheet1", "Row 3 is hidden"],
    );
    check(&[old, Sheet::default()], &[], &["Only the hidden sheet"]);
}

#[test]
fn a_header_may_reach_over_two_rows_and_a_period_over_two_columns() {
    let rows: [&[Cell]; 5] = [
        &[Text("Abgabeliste")],
        &[Text("Titel"), Text("Laufzeit"), Empty, Text("Sperrfrist")],
        &[Empty, Text("von"), Text("bis"), Text("bis")],
        &[Text("a"), year(1961.0, "1961"), year(1974.0, "1974"), Text("2075")],
        &[Text("b"), year(1980.0, "1980"), year(1980.0, "1980")],
    ];
    let sheet = Sheet { merges: vec![[0, 0, 0, 3], [1, 0, 2, 0], [1, 1, 1, 2]], ..Sheet::of(&rows) };
    check(&[sheet], &["|a|1961-1974|2075", "|b|1980|"], &["Row 1 stands above the header"]);
}

#[test]
fn a_list_in_csv_is_read_as_a_person_reads_it() {
    for (list, objects) in [
        (&b"Titel;Laufzeit;;Sperr-\n;von;bis;frist\na;1961;1974;2075\n"[..], &["|a|1961-1974|2075"][..]),
        (b"Titel;Von;Bis;Sperrfrist (Jahr)\na;1961;;2075\n", &["|a|1961 –|2075"]),
        (b"Titel,Anfangsjahr,Endjahr,Restricted Until\na,1961,1974,2075\n", &["|a|1961-1974|2075"]),
        (b"Titel;Zugang\nOrdner;x\nAkte;gesperrt\nTitel;Zugang\n", &["|Ordner||", "|Akte||"]),
        (b"Titel;Zugang\nAkte;gesperrt\n", &["|Akte||"]),
        (b"Titel;Sperrfrist;\n;von;bis\na;2001;2075\n", &["|a||2075"]),
        (b"Abgabe\nTitel;von;bis\na;1961;1974\n", &["|a|1961-1974|"]),
        (b"Titel;Von\nBrief;Meier\nOrdner;\n", &["|Brief||", "|Ordner||"]),
        (b"Signatur;Titel\n=\"007\";\"Heimat\" e. V., 5\" breit\n", &["007|\"Heimat\" e. V., 5\" breit||"]),
        (b"Titel,Laufzeit\n\"eins,\nzwei, drei\",1950\n", &["|eins,\nzwei, drei|1950|"]),
        (b"Titel\r\nB\x84ckerei M\x81ller, Hauptstra\xe1e\r\n", &["|Bäckerei Müller, Hauptstraße||"]),
        (b"Titel\rK\x8ammerei K\x9aln\r", &["|Kämmerei Köln||"]),
    ] {
        assert_eq!(created("list.csv", list).0, objects);
    }
    for (list, said) in [
        ("Titel;Laufzeit;Sperrfrist\n\"Dorf;1950;keine\nRohre 2\";1960;2070\n", "row 2"),
        ("Titel;Sperrfrist\na;2070\nb;\"\nc;\"\n", "row 3"),
        ("Titel;Sperrfrist\na;#BEZUG!\n", "B2"),
        ("Titel;Sperrfrist;Schutzfrist\na;2001;2070\n", "different values"),
    ] {
        let (objects, message) = created("list.csv", list);
        assert!(objects.is_empty() && message.contains(said), "{message}");
    }
}

#[test]
fn an_ods_is_read_whatever_its_empty_extent_and_refused_if_it_repeats_without_end() {
    let cell = |text: &str, repeats: u32| {
        format!(
            r#"<table:table-cell table:number-columns-repeated="{repeats}"><text:p>{text}</text:p></table:table-cell>"#
        )
    };
    let row = |cells: String, repeats: u32| {
        format!(r#"<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>"#)
    };
    let table = |rows: &[String]| ods_of(&format!("<table:table>{}</table:table>", rows.concat()));
    let far = [
        row(cell("Titel", 1), 1),
        row(cell("a", 1), 1),
        row(cell("", 16_384), 1_000_000),
        row(cell("", 16_000) + &cell("x", 1), 1),
    ];
    let (objects, message) = created("list.ods", table(&far));
    assert!(objects == ["|a||"] && message.contains("Row 1000003"), "{message}");
    assert!(created("list.ods", table(&[row(cell("x", 20_000), 1)])).1.contains("more than"));
}
