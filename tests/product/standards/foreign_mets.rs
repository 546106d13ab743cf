//! What the attributes and structure maps of another system's METS mean for the tree.

use super::{file, section};
use crate::scratch::{PROJECT, Scratch};

fn described(sections: &str, links: &str) -> Scratch {
    let scratch = Scratch::with_document(&format!(
        r#"{sections}<fileSec><fileGrp>{}{}</fileGrp></fileSec><structMap><div DMDID="{links}"><fptr FILEID="a"/><fptr FILEID="b"/></div></structMap>"#,
        file("a", ""),
        file("b", "")
    ));
    scratch.import_as("dimag");
    scratch
}

fn mods(id: &str, status: &str, content: &str) -> String {
    section("dmdSec", id, &format!(r#"<mods xmlns="http://www.loc.gov/mods/v3">{content}</mods>"#)).replacen(
        ' ',
        &format!(" {status} "),
        1,
    )
}

fn title(text: &str) -> String {
    format!("<titleInfo><title>{text}</title></titleInfo>")
}

#[test]
fn divisions_are_read_in_their_order() {
    let scratch = Scratch::with_document(&format!(
        r#"<fileSec><fileGrp>{}{}</fileGrp></fileSec><structMap><div LABEL="Heft">
        <div ORDER="10"><fptr FILEID="a"/></div><div ORDER="9"><fptr FILEID="b"/></div></div></structMap>"#,
        file("a", ""),
        file("b", "")
    ));
    scratch.import_as("dimag");
    assert_eq!(scratch.outline(), "O Heft(R Original(F b.txt, F a.txt))");
}

#[test]
fn the_latest_update_describes_and_an_earlier_closure_still_holds() {
    let sections = [
        mods(
            "d1",
            r#"STATUS="original""#,
            &(title("Erster") + "<accessCondition>Sperrfrist bis 2060</accessCondition>"),
        ),
        mods("d2", r#"STATUS="updated" CREATED="2020-01-01T00:00:00""#, &title("Dritter")),
        mods("d3", r#"STATUS="updated" CREATED="2019-01-01T00:00:00""#, &title("Zweiter")),
    ];
    let scratch = described(&sections.concat(), "d1 d2 d3");
    assert_eq!(scratch.column("title"), ["Dritter"]);
    assert!(scratch.list("object")[0]["fields"]["access_statement"].to_string().contains("2060"));
}

#[test]
fn the_primary_title_is_taken_with_its_article() {
    for (titles, expected) in [
        (
            r#"<titleInfo type="alternative"><title>Nebentitel</title></titleInfo><titleInfo><nonSort>Die </nonSort><title>Chronik</title></titleInfo>"#,
            "Die Chronik",
        ),
        (
            r#"<titleInfo><title>Andere</title></titleInfo><titleInfo usage="primary"><nonSort>L'</nonSort><title>Atlas</title></titleInfo>"#,
            "L'Atlas",
        ),
    ] {
        assert_eq!(described(&mods("d", "", titles), "d").column("title"), [expected]);
    }
}

#[test]
fn dates_inside_a_title_are_dates() {
    for (content, expected) in [
        ("Protokolle, <unitdate>1950-1965</unitdate>", "Protokolle"),
        ("Die Jahre <unitdate>1950-1965</unitdate> im Bild", "Die Jahre 1950-1965 im Bild"),
    ] {
        let scratch =
            described(&section("dmdSec", "d", &format!("<c><did><unittitle>{content}</unittitle></did></c>")), "d");
        assert_eq!([scratch.column("title"), scratch.column("dates")], [[expected], ["1950-1965"]]);
    }
}

#[test]
fn a_deleted_file_is_named_and_stops_nothing() {
    let scratch = Scratch::with_document(&format!(
        r#"<fileSec><fileGrp>{}{}</fileGrp><fileGrp USE="deleted"><file ID="gone"/></fileGrp></fileSec><structMap><div LABEL="Akte">
        <div><fptr FILEID="a"/></div><div><fptr FILEID="b"/></div><div><fptr FILEID="gone"/></div></div></structMap>"#,
        file("a", ""),
        file("b", "")
    ));
    assert!(scratch.json(&["check", "sip"]).iter().any(|finding| finding["code"] == "file-deleted"));
    scratch.import_as("dimag");
    assert_eq!(scratch.outline(), "O Akte(R Original(F a.txt, F b.txt))");
    scratch.completed_and_exported("mets", "mets.xml");
    scratch.ok(&["reading-room", PROJECT, "copy"]);
}

#[test]
fn a_map_for_each_group_gives_the_representations_of_one_object() {
    let scratch = Scratch::with_document(&format!(
        r#"<fileSec><fileGrp>{}</fileGrp><fileGrp>{}</fileGrp></fileSec>
        <structMap><div LABEL="Master"><div><fptr FILEID="a"/></div></div></structMap>
        <structMap><div LABEL="Kopie"><div LABEL="Ordner"><div><fptr FILEID="b"/></div></div></div></structMap>"#,
        file("a", ""),
        file("b", "")
    ));
    scratch.import_as("dimag");
    assert_eq!(scratch.outline(), "O sip(R Master(F a.txt), R Kopie(F b.txt))");
}

#[test]
fn a_closure_in_a_superseded_description_still_holds() {
    let earlier = mods(
        "d1",
        r#"STATUS="original-superseded""#,
        &(title("Alt") + "<accessCondition>Gesperrt bis 2060</accessCondition>"),
    );
    let scratch = described(&(earlier + &mods("d2", "", &title("Neu"))), "d1 d2");
    assert_eq!(
        (scratch.column("title"), &scratch.list("object")[0]["access"]),
        (vec!["Neu".to_owned()], &"closed".into())
    );
}
