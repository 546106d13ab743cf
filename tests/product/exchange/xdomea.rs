use std::io::Read;

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, files_below};

const PROCESS: &str = "00000000-0000-4000-8000-00000000000a";
const FILE: &str = "00000000-0000-4000-8000-00000000000f_Bescheid.txt";

fn id(number: u8) -> String {
    format!("00000000-0000-4000-8000-{number:012}")
}

fn record(name: &str, number: u8, title: &str, general: &str, rest: &str) -> String {
    format!(
        "<{name}><Identifikation><ID>{}</ID></Identifikation><AllgemeineMetadaten><Betreff>{title}</Betreff>\
        <Kennzeichen>63-{number}</Kennzeichen>{general}</AllgemeineMetadaten>{rest}</{name}>\n",
        id(number)
    )
}

fn message(name: &str, records: &[String]) -> String {
    format!(
        "<Aussonderung.{name} xmlns='urn:xoev-de:xdomea:schema:3.0.0'><Kopf><ProzessID>{PROCESS}</ProzessID>\
        <Absender><Institution><Name>Bauamt</Name></Institution></Absender>\
        <Empfaenger><Institution><Name>Stadtarchiv</Name></Institution></Empfaenger></Kopf>\n{}</Aussonderung.{name}>",
        records.iter().map(|record| format!("<Schriftgutobjekt>{record}</Schriftgutobjekt>")).collect::<String>()
    )
}

fn case_file(general: &str, document: &str) -> String {
    let process = record("Vorgang", 2, "Genehmigung", "", &record("Dokument", 3, "Bescheid", "", document));
    let rest = format!(
        "<ArchivspezifischeMetadaten><Bewertungsvorschlag><code xmlns=''>A</code></Bewertungsvorschlag></ArchivspezifischeMetadaten>\
        <Laufzeit><Beginn>2001-02-03</Beginn><Ende>2004-05-06</Ende></Laufzeit><Akteninhalt>{process}</Akteninhalt>"
    );
    record("Akte", 1, "Rathaus", general, &rest)
}

pub fn offer() -> String {
    message(
        "Anbieteverzeichnis.0501",
        &[case_file("", ""), record("Akte", 4, "Garage", "", ""), record("Akte", 5, "Zaun", "", "")],
    )
}

/// Writes the folder `abgabe`.
fn write_transfer(scratch: &Scratch, general: &str, name: &str) {
    let version =
        format!("<Version><Format><Primaerdokument><Dateiname>{name}</Dateiname></Primaerdokument></Format></Version>");
    let document = message("Aussonderung.0503", &[case_file(general, &version)]);
    scratch.write(format!("abgabe/{PROCESS}_Aussonderung.Aussonderung.0503.xml"), document);
    scratch.write(format!("abgabe/{FILE}"), "genehmigt");
}

pub fn reply(scratch: &Scratch, folder: &str) -> String {
    let (mut files, mut document) = (files_below(&scratch.path(folder)), String::new());
    assert_eq!(files.len(), 1);
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(files.pop_first().unwrap().1)).unwrap();
    archive.by_index(0).unwrap().read_to_string(&mut document).unwrap();
    document
}

fn offered() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("anbietung.xml", offer());
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["import", PROJECT, "anbietung.xml"]);
    scratch
}

fn codes(document: &str) -> Vec<(String, String)> {
    let mut codes: Vec<_> = texts(document, "ID").into_iter().zip(texts(document, "code").split_off(1)).collect();
    codes.sort();
    codes
}

#[test]
fn a_disposal_runs_from_the_offer_to_a_dimag_package() {
    let scratch = offered();
    let fields = &scratch.node("structure", "Rathaus")["fields"];
    assert_eq!(
        [&fields["file_reference"], &fields["appraisal_proposal"], &fields["dates"]],
        ["63-1", "A", "2001-02-03 – 2004-05-06"]
    );
    scratch.ok(&["appraise", PROJECT, "--as-proposed"]);
    scratch.decide("structure", "Garage", &["--discard"]);
    assert!(scratch.ok(&["answer", PROJECT, "bewertung"]).contains("3 to keep, 1 to destroy, 1 still to appraise"));
    let appraisal = reply(&scratch, "bewertung");
    assert_eq!(
        codes(&appraisal),
        [(1, "A"), (2, "A"), (3, "A"), (4, "V"), (5, "B")].map(|(number, code)| (id(number), code.to_owned()))
    );
    assert_eq!(texts(&appraisal, "Name"), ["Stadtarchiv", "Bauamt"]);
    scratch.exits(1, &["answer", PROJECT, "bewertung"]);

    scratch.set_on("object", "Bescheid", &["title=Baubescheid", "record_type=Sachakte"]);
    write_transfer(&scratch, "", FILE);
    let before = scratch.outline();
    scratch.ok(&["import", PROJECT, "abgabe"]);
    assert_eq!(scratch.list("object").len(), 1);
    assert_eq!(scratch.files_appraised("keep"), [FILE]);
    assert!(scratch.ok(&["answer", PROJECT, "import"]).contains("3 imported, 0 not imported"));
    assert_eq!(texts(&reply(&scratch, "import"), "Erfolgreich"), ["true"; 3]);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.outline(), before);
    scratch.ok(&["redo", PROJECT]);
    scratch.complete("dimag");
    scratch.export(PROJECT, "dimag", "dimag");
    assert!(files_below(&scratch.path("dimag")).values().any(|content| content == b"genehmigt"));
}

#[test]
fn nothing_is_destroyed_that_holds_something_kept_or_came_in_a_damaged_offer() {
    let scratch = offered();
    scratch.decide("structure", "Rathaus", &["--discard"]);
    scratch.decide("object", "Bescheid", &["--keep"]);
    scratch.ok(&["delete", PROJECT, &scratch.id("structure", "Zaun")]);
    assert!(scratch.ok(&["answer", PROJECT, "out"]).contains("are not in the reply: 1"));
    assert_eq!(codes(&reply(&scratch, "out"))[0], (id(1), "A".to_owned()));

    let (scratch, whole) = (Scratch::new(), offer());
    scratch.write("anbietung.xml", &whole[..whole.find("<Dokument>").unwrap()]);
    scratch.ok(&["new", PROJECT]);
    scratch.exits(1, &["import", PROJECT, "anbietung.xml"]);
    scratch.decide("structure", "Rathaus", &["--discard"]);
    assert!(scratch.ok(&["answer", PROJECT, "out"]).contains("0 to destroy, 2 still"));
}

#[test]
fn a_reply_follows_the_nesting_of_the_offer_however_the_tree_is_rearranged() {
    let scratch = offered();
    scratch.ok(&["move", PROJECT, &scratch.id("object", "Bescheid"), "--into", &scratch.id("structure", "Garage")]);
    scratch.decide("object", "Bescheid", &["--keep"]);
    ["Rathaus", "Garage"].iter().for_each(|title| _ = scratch.decide("structure", title, &["--discard"]));
    let letters = |folder: &str| {
        assert!(scratch.ok(&["answer", PROJECT, folder]).contains("not released to be destroyed: 2"));
        codes(&reply(&scratch, folder)).into_iter().map(|(_, code)| code).collect::<String>()
    };
    assert_eq!(letters("moved"), "AAAVB");
    scratch.ok(&["delete", PROJECT, &scratch.id("object", "Bescheid")]);
    assert_eq!(letters("deleted"), "BBVB");
}

#[test]
fn a_record_is_not_destroyed_by_the_place_that_it_was_moved_to() {
    let scratch = offered();
    scratch.decide("structure", "Garage", &["--discard"]);
    scratch.ok(&[
        "move",
        PROJECT,
        &scratch.id("structure", "Genehmigung"),
        "--into",
        &scratch.id("structure", "Garage"),
    ]);
    assert!(scratch.ok(&["answer", PROJECT, "moved"]).contains("1 to destroy, 4 still"));
    scratch.decide("structure", "Genehmigung", &["--discard"]);
    assert!(scratch.ok(&["answer", PROJECT, "decided"]).contains("3 to destroy, 2 still"));
}

#[test]
fn no_rearranging_confirms_what_is_incomplete_or_rejected() {
    let scratch = offered();
    scratch.decide("structure", "Rathaus", &["--keep"]);
    let empty = record("Akte", 1, "Rathaus", "", &record("Vorgang", 2, "Genehmigung", "", ""));
    scratch.write("abgabe.xml", message("Aussonderung.0503", &[empty]));
    scratch.ok(&["import", PROJECT, "abgabe.xml"]);
    let [file, process, elsewhere] = ["Rathaus", "Genehmigung", "Zaun"].map(|title| scratch.id("structure", title));
    let document = scratch.id("object", "Bescheid");
    for edit in [
        &["move", PROJECT, &document, "--into", &elsewhere][..],
        &["delete", PROJECT, &document],
        &["merge", PROJECT, &file],
    ] {
        scratch.ok(edit);
        assert!(scratch.ok(&["answer", PROJECT, edit[0]]).contains(" 0 imported"), "{edit:?}");
        scratch.ok(&["undo", PROJECT]);
    }
    write_transfer(&scratch, "", FILE);
    scratch.ok(&["import", PROJECT, "abgabe"]);
    scratch.ok(&["sign", PROJECT, &file, "--reject", "--note", "falsch"]);
    scratch.ok(&["move", PROJECT, &process, "--into", &elsewhere]);
    assert!(scratch.ok(&["answer", PROJECT, "rejected"]).contains(" 0 imported"));
}

#[test]
fn a_message_in_parts_is_answered_as_a_whole() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    let import = |part: u8, title: &str| {
        let file = record("Akte", 1, "Rathaus", "", &record("Vorgang", part + 1, title, "", ""));
        let numbers = format!(
            "</Kopf><LfdNrNachrichtProTyp>{part}</LfdNrNachrichtProTyp><GesamtanzahlNachrichtenProTyp>2</GesamtanzahlNachrichtenProTyp>"
        );
        let document =
            message("Anbieteverzeichnis.0501", &[file]).replace("3.0.0", "4.0.0").replace("</Kopf>", &numbers);
        scratch.write(format!("{part}.xml"), document);
        scratch.ok(&["import", PROJECT, &format!("{part}.xml")]);
    };
    import(1, "Neubau");
    scratch.decide("structure", "Rathaus", &["--discard"]);
    let said = scratch.ok(&["answer", PROJECT, "half"]);
    assert!(said.contains("0 to destroy") && said.contains("are missing: 1"), "{said}");
    import(2, "Umbau");
    scratch.decide("structure", "Umbau", &["--keep"]);
    let said = scratch.ok(&["answer", PROJECT, "whole"]);
    assert!(said.contains("1 to keep, 1 to destroy") && said.contains("2 to keep, 0 to destroy"), "{said}");
}

#[test]
fn a_message_whose_number_of_parts_cannot_be_read_releases_nothing() {
    let scratch = Scratch::new();
    let total = "</Kopf><GesamtanzahlNachrichtenProTyp>zwei</GesamtanzahlNachrichtenProTyp>";
    scratch.write("anbietung.xml", offer().replace("</Kopf>", total));
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["import", PROJECT, "anbietung.xml"]);
    scratch.decide("structure", "Garage", &["--discard"]);
    let said = scratch.ok(&["answer", PROJECT, "out"]);
    assert!(said.contains("0 to destroy") && said.contains("are missing: 1"), "{said}");
}

#[test]
fn a_record_without_a_uuid_is_named_and_keeps_the_one_around_it_from_being_destroyed() {
    let scratch = Scratch::new();
    scratch.write("anbietung.xml", offer().replace(&id(3), "4711"));
    scratch.ok(&["new", PROJECT]);
    assert!(scratch.exits(1, &["import", PROJECT, "anbietung.xml"]).contains("“4711” is no UUID"));
    scratch.decide("structure", "Rathaus", &["--discard"]);
    assert!(scratch.ok(&["answer", PROJECT, "out"]).contains("0 to destroy, 4 still"));
}

#[test]
fn what_is_deleted_rejected_or_never_sent_is_not_confirmed_until_it_comes_again() {
    let confirmed = |scratch: &Scratch, folder: &str| {
        scratch.ok(&["answer", PROJECT, folder]);
        texts(&reply(scratch, folder), "Erfolgreich").iter().filter(|text| *text == "true").count()
    };
    let scratch = offered();
    write_transfer(&scratch, "", FILE);
    scratch.ok(&["import", PROJECT, "abgabe"]);
    scratch.ok(&["sign", PROJECT, &scratch.id("structure", "Rathaus"), "--reject", "--note", "falsch"]);
    assert_eq!(confirmed(&scratch, "rejected"), 0);
    scratch.ok(&["undo", PROJECT]);
    scratch.ok(&["delete", PROJECT, &scratch.id("file", "Bescheid.txt")]);
    assert_eq!(confirmed(&scratch, "deleted"), 0);
    scratch.ok(&["import", PROJECT, "abgabe"]);
    assert_eq!(confirmed(&scratch, "again"), 3);

    let scratch = offered();
    scratch.decide("structure", "Rathaus", &["--keep"]);
    scratch.write("abgabe.xml", message("Aussonderung.0503", &[record("Akte", 1, "Rathaus", "", "")]));
    scratch.ok(&["import", PROJECT, "abgabe.xml"]);
    assert!(scratch.ok(&["answer", PROJECT, "out"]).contains("but not in the transfer: 2"));
    assert_eq!(confirmed(&scratch, "omitted"), 0);
}

#[test]
fn an_import_is_confirmed_only_while_its_files_are_whole() {
    for (name, change) in
        [("00000000-0000-4000-8000-00000000000e_fehlt.txt", false), ("../anbietung.xml", false), (FILE, true)]
    {
        let scratch = offered();
        write_transfer(&scratch, "", name);
        scratch.exits(i32::from(!change), &["import", PROJECT, "abgabe"]);
        if change {
            scratch.write(format!("abgabe/{FILE}"), "abgelehnt");
        }
        scratch.ok(&["answer", PROJECT, "out"]);
        assert_eq!(texts(&reply(&scratch, "out"), "Erfolgreich"), ["false"; 3], "{name}");
    }
}

#[test]
fn every_degree_of_confidentiality_but_the_open_one_closes() {
    let degree = |code: &str| format!("<Vertraulichkeitsstufe><code xmlns=''>{code}</code></Vertraulichkeitsstufe>");
    for (general, is_open) in [
        (degree("003"), true),
        (degree("002"), false),
        (degree("777"), false),
        ("<Geheimhaltung><Geheimhaltungsgrad listURI='urn:andere'><code>003</code></Geheimhaltungsgrad></Geheimhaltung>".to_owned(), false),
        ("<Datenschutzstufe>3</Datenschutzstufe>".to_owned(), false),
        ("<Feld><Name>Sperrvermerk</Name><Wert>ja</Wert></Feld>".to_owned(), false),
    ] {
        let scratch = offered();
        write_transfer(&scratch, &general, FILE);
        scratch.ok(&["import", PROJECT, "abgabe"]);
        assert_eq!(scratch.for_readers().len(), usize::from(is_open), "{general}");
    }
}

#[test]
fn what_is_not_known_is_named_and_not_answered() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    assert!(scratch.exits(2, &["answer", PROJECT, "out"]).contains("no xdomea offer"));
    scratch.write(
        "neu.xml",
        offer().replace("3.0.0", "9.0.0").replacen("<Schriftgutobjekt>", "<Schriftgutobjekt><Kiste/>", 1),
    );
    assert_eq!(scratch.found("neu.xml", "warning", "reason"), ["message-version-unknown"]);
    assert_eq!(scratch.found("neu.xml", "error", "reason"), ["record-unknown"]);
    scratch.exits(1, &["import", PROJECT, "neu.xml"]);
    assert!(scratch.exits(2, &["answer", PROJECT, "out"]).contains("cannot be answered"));
}
