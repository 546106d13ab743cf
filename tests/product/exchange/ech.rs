use std::fs;

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, files_below};

/// Gives the folder of the SIP.
fn exported(scratch: &Scratch) -> String {
    scratch.complete("ech");
    scratch.export(PROJECT, "out", "ech");
    scratch.file_ending("out", "/header/metadata.xml").replace("/header/metadata.xml", "")
}

fn project(files: &[&str]) -> Scratch {
    let scratch = Scratch::new();
    files.iter().for_each(|path| scratch.write(format!("in/{path}"), path));
    scratch.ok(&["new", PROJECT, "--profile", "ech"]);
    scratch.ok(&["add", PROJECT, "in", "--as", "per-folder"]);
    scratch
}

#[test]
fn names_are_made_safe_and_the_delivered_ones_come_back() {
    let deep = format!("Akte/{}{}.txt", "Ein sehr langer Name für einen Ordner/".repeat(6), "x".repeat(200));
    let scratch = project(&["Akte/Müller & Söhne.txt", "Akte/Mueller _ Soehne.txt", &deep]);
    let sip = exported(&scratch);
    for path in files_below(&scratch.path("out")).keys().map(|path| path.to_str().unwrap()) {
        assert!(path.len() <= 179 && path.is_ascii() && !path.contains('&'), "{path}");
    }
    assert_eq!(scratch.faults(&sip), [""; 0]);
    let files = scratch.json(&["list", &sip, "--kind", "file"]);
    for delivered in ["Akte/Müller & Söhne.txt", &deep] {
        assert!(files.iter().any(|file| file["fields"]["original_path"] == delivered), "{delivered}: {files:?}");
    }
}

#[test]
fn a_closure_becomes_whole_years_that_never_end_earlier() {
    for (dates, until, years, status) in [
        ("1950-1965", "30.06.2060", vec!["95"], vec!["Gesperrt bis 2060-06-30"]),
        ("1950-1965", "1995", vec!["30"], vec![]),
        ("o. D.", "2060", vec![], vec!["Gesperrt bis 2060-12-31"]),
        ("1950-2999", "gesperrt", vec![], vec!["Gesperrt"]),
    ] {
        let scratch = project(&["Akte/a.txt"]);
        scratch.set_all("object", &[&format!("dates={dates}"), &format!("restricted_until={until}")]);
        let sip = exported(&scratch);
        let document = scratch.read(&format!("{sip}/header/metadata.xml"));
        let mut statuses = texts(&document, "oeffentlichkeitsstatus");
        statuses.dedup();
        assert_eq!(texts(&document, "schutzfrist"), years, "{dates}");
        assert_eq!(statuses, status, "{dates}");
        assert_eq!(scratch.faults(&sip), [""; 0], "{dates}");
    }
}

#[test]
fn the_schemas_come_from_a_folder_or_an_imported_sip_and_are_named_where_they_lack() {
    let scratch = project(&["Akte/a.txt"]);
    let sip = exported(&scratch);
    let said = scratch.exits(2, &["export", PROJECT, "again", "--format", "ech"]);
    assert!(said.contains("arelda.xsd") && said.contains("ech.ch") && !scratch.path("again").exists(), "{said}");
    scratch.ok(&["import", PROJECT, &sip]);
    scratch.ok(&["export", PROJECT, "again", "--format", "ech"]);
    scratch.replace_in(&format!("{sip}/header/xsd/paket.xsd"), "5.0", "4.1");
    scratch.exits(2, &["export", PROJECT, "older", "--format", "ech"]);
}

#[test]
fn each_rule_for_a_sip_is_checked() {
    let scratch = project(&["Akte/a.txt"]);
    scratch.set_all("object", &["dates=1950-1965"]);
    let sip = exported(&scratch);
    assert!(scratch.ok(&["check", &sip]).contains("eCH-0160 1.2"));
    let (files, document) = (files_below(&scratch.path(&sip)), "header/metadata.xml");
    let period =
        "<entstehungszeitraum><von><datum>1940</datum></von><bis><datum>1955</datum></bis></entstehungszeitraum>";
    let long = format!("content/{}", "x".repeat(170));
    let cases: [(&str, &str, &str, &str); 13] = [
        ("sip-entry-forbidden", "liesmich.txt", "", ""),
        ("sip-entry-forbidden", "header/xsd/mehr.xsd", "", ""),
        ("sip-name-characters", "content/ä.txt", "", ""),
        ("sip-path-too-long", &long, "", ""),
        ("sip-unlisted", "content/Ordner/b.txt", "", ""),
        ("sip-date-in-future", document, "1965", "2965"),
        ("sip-dates-reversed", document, "1965", "1949-12-31"),
        ("sip-dates-outside", document, "<dateiRef>", &format!("{period}<dateiRef>")),
        ("sip-unreferenced", document, "<dateiRef>", "<dateiRef>x"),
        ("sip-attachment", document, "<provenienz>", "<unstrukturierterAnhang/><provenienz>"),
        ("sip-schemas-altered", "header/xsd/arelda.xsd", "maxOccurs=\"unbounded\"", "maxOccurs=\"2\""),
        ("sip-schemas-altered", "header/xsd/arelda.xsd", "", ""),
        ("duplicate-id", document, "xsd-base.xsd", "xsd-datei.xsd"),
    ];
    for (number, (reason, path, old, new)) in cases.into_iter().enumerate() {
        let copy = format!("{number}/SIP_20260131_ABC");
        files.iter().for_each(|(path, content)| scratch.write(scratch.path(&copy).join(path), content));
        let path = format!("{copy}/{path}");
        match old {
            "" => scratch.write(path, "mehr"),
            "1965" => scratch.replace_in(&path, "<datum>1965", &format!("<datum>{new}")),
            _ => scratch.replace_in(&path, old, new),
        }
        assert!(scratch.found(&copy, "error", "reason").contains(&reason.to_owned()), "{reason}");
    }
    fs::rename(scratch.path(&sip), scratch.path("Ablieferung")).unwrap();
    fs::remove_file(scratch.path("Ablieferung/header/xsd/base.xsd")).unwrap();
    assert_eq!(scratch.found("Ablieferung", "error", "reason"), ["sip-name", "sip-entry-missing", "absent"]);
}

#[test]
fn a_closure_that_stands_after_the_documents_of_its_dossier_is_read() {
    let scratch = project(&["Akte/a.txt"]);
    scratch.set_all("object", &["dates=1990"]);
    let sip = exported(&scratch);
    scratch.replace_in(&format!("{sip}/header/metadata.xml"), "</dossier>", "<schutzfrist>110</schutzfrist></dossier>");
    let files = scratch.json(&["list", &sip, "--kind", "object"]);
    assert_eq!(files[0]["fields"]["restricted_until"], "2100-12-31");
}
