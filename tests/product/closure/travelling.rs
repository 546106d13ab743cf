//! A closure goes out with every export, and no project that imports it makes it shorter.

use super::{condition, file, mets, section};
use crate::scratch::{PROJECT, Scratch, files_below};

/// A project with a rule of one year for the category, after it has imported the package.
fn receiving(package: &std::path::Path) -> Scratch {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    scratch.set_on("structure", "p", &["closure_rule.category=Personal", "closure_rule.years=1"]);
    scratch.ok(&["import", PROJECT, package.to_str().unwrap()]);
    scratch
}

#[test]
fn a_computed_end_stands_in_every_export_and_is_never_shortened() {
    let scratch = Scratch::new();
    scratch.write("in/Akte/a.txt", "a");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in/Akte"]);
    ["dimag", "kost", "lmer", "dla", "scope", "ech", "eark"].iter().for_each(|format| scratch.complete(format));
    scratch.set_on("structure", "p", &["closure_rule.category=Personal", "closure_rule.years=150"]);
    scratch.set_all("object", &["closure_category=Personal", "dates=1980", "restricted_until=", "access=Free"]);
    for format in crate::scratch::formats_with_files() {
        scratch.export(PROJECT, format, format);
        let holds_end = |content: Vec<u8>| String::from_utf8_lossy(&content).contains("2130-12-31");
        assert!(format == "scope" || files_below(&scratch.path(format)).into_values().any(holds_end), "{format}");
        let other = receiving(&scratch.path(format));
        assert_eq!(other.access("file"), ["2130-12-31"], "{format}");
        other.set_all("object", &["dates=1900"]);
        assert_eq!(other.access("file"), ["2130-12-31"], "{format}");
    }
}

#[test]
fn a_statement_and_a_rejection_close_after_every_export() {
    let sections = section("dmdSec", "s", &condition("nur intern"));
    let map = r#"<div><div DMDID="s"><div><fptr FILEID="a"/></div></div><div LABEL="B"><div><fptr FILEID="b"/></div></div>
        <div><div><fptr FILEID="c"/></div></div></div>"#;
    let files = ["a", "b", "c"].map(|id| file(id, "")).concat();
    let document =
        mets(&format!("{sections}<fileSec><fileGrp>{files}</fileGrp></fileSec><structMap>{map}</structMap>"));
    let scratch = Scratch::with_imported(("mets.xml", &document), &["a", "b", "c"]);
    scratch.ok(&["sign", PROJECT, &scratch.id("object", "B"), "--reject", "--note", "fremd"]);
    ["dimag", "kost", "lmer", "dla", "scope", "ech", "eark"].iter().for_each(|format| scratch.complete(format));
    scratch.set_all("object", &["restricted_until=", "access=Free"]);
    for format in crate::scratch::formats_with_files() {
        scratch.export(PROJECT, format, format);
        assert_eq!(receiving(&scratch.path(format)).for_readers(), ["c"], "{format}");
    }
}

#[test]
fn a_statement_that_another_system_adds_to_an_export_closes_and_so_does_a_lost_documentation_file() {
    let scratch = Scratch::new();
    scratch.write("in/Akte/a.txt", "a");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in/Akte"]);
    scratch.complete("dimag");
    scratch.ok(&["export", PROJECT, "dimag", "--format", "dimag"]);
    scratch.ok(&["export", PROJECT, "mets", "--format", "mets"]);
    let imported = |package: &str| {
        let other = Scratch::new();
        other.ok(&["new", PROJECT]);
        other.run(&["import", PROJECT, scratch.path(package).to_str().unwrap()]);
        other.for_readers()
    };
    assert_eq!([imported("dimag"), imported("mets")], [["a"]; 2]);
    let path = |package: &str, part: &str| {
        let mut names = files_below(&scratch.path(package)).into_keys();
        names
            .rfind(|path| path.to_string_lossy().to_lowercase().contains(part))
            .map(|path| scratch.path(package).join(path))
            .unwrap()
    };
    std::fs::remove_file(path("dimag", "dokumentation")).unwrap();
    let (document, added) =
        (path("mets", "mets.xml"), "<mods:accessCondition>Sperre</mods:accessCondition><mods:extension>");
    std::fs::write(&document, std::fs::read_to_string(&document).unwrap().replace("<mods:extension>", added)).unwrap();
    assert_eq!([imported("dimag"), imported("mets")], [[""; 0]; 2]);
}
