//! Other systems' packages: what is read from them, and what is found wrong.

mod archives;
mod bad_input;
mod batches;
mod further_documents;
mod signing_off;
mod well_formed;

use std::io::Write;

use konvolut::model::Algorithm;
use konvolut::payload::Hasher;
use serde_json::Value;

use crate::scratch::{PROJECT, Scratch, files_below, text};

/// Of "abc".
const MD5: &str = "900150983cd24fb0d6963f7d28e17f72";

pub fn mets(href: &str) -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<m:mets xmlns:m="http://www.loc.gov/METS/" xmlns:l="http://www.w3.org/1999/xlink" xmlns:p="info:lc/xmlns/premis-v2">
<m:dmdSec ID="d"><m:mdWrap MDTYPE="DC"><m:xmlData xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>Brücken &lt;script&gt;</dc:title><dc:date>1950</dc:date><dc:coverage>Oberstadt</dc:coverage></m:xmlData></m:mdWrap></m:dmdSec>
<m:amdSec><m:techMD ID="t"><m:mdWrap MDTYPE="OTHER"><m:xmlData><scan xmlns="urn:x-haus"><lamp>Xenon</lamp></scan></m:xmlData></m:mdWrap></m:techMD>
<m:digiprovMD ID="e"><m:mdWrap MDTYPE="PREMIS"><m:xmlData><p:event><p:eventType>virus check</p:eventType>
<p:eventDateTime>2020-01-02T03:04:05+0200</p:eventDateTime></p:event></m:xmlData></m:mdWrap></m:digiprovMD></m:amdSec>
<m:fileSec><m:fileGrp USE="Master">
<m:file ID="f" ADMID="t e" SIZE="3" CHECKSUMTYPE="MD5" CHECKSUM="{}"><m:FLocat LOCTYPE="URL" l:href="{href}"/></m:file>
</m:fileGrp></m:fileSec>
<m:structMap><m:div DMDID="d"><m:fptr FILEID="f"/></m:div></m:structMap>
</m:mets>"#,
        MD5.to_uppercase()
    )
}

impl Scratch {
    /// The folder `sip` with a METS document and one file.
    pub fn with_sip() -> Self {
        let scratch = Self::new();
        scratch.write("sip/mets.xml", mets("a%20b/pl%C3%A4n.txt"));
        scratch.write("sip/a b/plän.txt", "abc");
        scratch
    }

    /// A bag with the one file `a.txt`.
    pub fn bag(&self, folder: &str) {
        for (name, content) in bag_entries("") {
            self.write(format!("{folder}/{name}"), content);
        }
    }

    /// The reasons of the errors and warnings in a package.
    pub fn faults(&self, package: &str) -> Vec<String> {
        let findings = self.json(&["check", package]).into_iter().filter(|finding| finding["severity"] != "note");
        findings.map(|finding| text(finding.get("reason").unwrap_or(&finding["code"])).to_owned()).collect()
    }

    fn zip(&self, name: &str, entries: &[(&str, &[u8])]) {
        let mut zip = zip::ZipWriter::new(std::fs::File::create(self.path(name)).unwrap());
        for (path, content) in entries {
            zip.start_file(*path, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(content).unwrap();
        }
        zip.finish().unwrap();
    }
}

fn bag_entries(prefix: &str) -> [(String, String); 3] {
    let declaration = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n".to_owned();
    [("bagit.txt", declaration), ("manifest-md5.txt", format!("{MD5}  data/a.txt\n")), ("data/a.txt", "abc".to_owned())]
        .map(|(name, content)| (format!("{prefix}{name}"), content))
}

fn tar(entries: &[(&str, tar::EntryType, u64, &[u8])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (name, kind, size, content) in entries {
        let mut header = tar::Header::new_gnu();
        header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
        header.set_entry_type(*kind);
        header.set_size(*size);
        header.set_link_name("../secret.txt").unwrap();
        header.set_cksum();
        bytes.extend([header.as_bytes(), *content].concat());
        bytes.resize(bytes.len().next_multiple_of(512), 0);
    }
    bytes.extend([0; 1024]);
    bytes
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_package_reads_alike_in_every_container_whatever_its_name() {
    let (scratch, document) = (Scratch::with_sip(), mets("a%20b/pl%C3%A4n.txt"));
    let entries = [("top/mets.xml", document.as_bytes()), ("top/a b/plän.txt", b"abc")];
    let tarred = tar(&entries.map(|(name, content)| (name, tar::EntryType::Regular, content.len() as u64, content)));
    scratch.write("tar.bin", &tarred);
    scratch.write("gzip.bin", gzip(&tarred));
    scratch.zip("zip.bin", &entries);
    scratch.zip(
        "windows.bin",
        &[("mets.xml", document.as_bytes()), ("a b\\plän.txt", b"abc"), ("__MACOSX/._mets.xml", b"")],
    );
    let before = files_below(&scratch.path("sip"));
    for package in ["sip", "sip/mets.xml", "tar.bin", "gzip.bin", "zip.bin", "windows.bin"] {
        assert_eq!(scratch.faults(package), [""; 0], "{package}");
        let [.., object, representation, file] = &scratch.json(&["list", package])[..] else { panic!("{package}") };
        assert_eq!(
            [&object["title"], &object["fields"]["dates"], &representation["title"]],
            ["Brücken <script>", "1950", "Master"]
        );
        assert!(file["path"] == "a b/plän.txt" && file["events"] == 1 && file["checksums"]["md5"] == MD5, "{file}");
    }
    assert_eq!(files_below(&scratch.path("sip")), before);
}

#[test]
fn a_document_reads_alike_in_every_encoding() {
    let (scratch, document) = (Scratch::with_sip(), mets("a b/plän.txt").replace('\n', "\r\n"));
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{document}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let legacy = encoding_rs::ISO_8859_15.encode(&document.replace("UTF-8", "ISO-8859-15")).0.into_owned();
    for bytes in [
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, ""),
        format!("\u{feff}{document}").into_bytes(),
        legacy,
    ] {
        scratch.write("sip/mets.xml", bytes);
        assert_eq!(scratch.faults("sip"), [""; 0]);
        assert_eq!(scratch.json(&["list", "sip", "--kind", "object"])[0]["title"], "Brücken <script>");
    }
}

#[test]
fn an_address_finds_its_file_as_systems_really_write_it() {
    let scratch = Scratch::with_sip();
    for (href, expected) in [
        ("file:///a b/plän.txt", &[][..]),
        ("a+b%2Fpl%C3%A4n.txt", &[]),
        ("file://./a%20b/pl%C3%A4n.txt", &[]),
        ("a b\\plän.txt", &[]),
        ("a b/pla\u{308}n.txt", &["name-differs"]),
        ("A B/Plän.TXT", &["name-differs"]),
        ("/srv/ingest/a b/plän.txt", &["name-differs"]),
        ("a b/other.txt", &["renamed"]),
        ("https://example.org/plan.txt", &["unlisted"]),
    ] {
        scratch.write("sip/mets.xml", mets(href));
        let mut faults = scratch.faults("sip");
        faults.sort();
        assert_eq!(faults, expected, "{href}");
    }
}

#[test]
fn each_fault_is_named_with_its_code_node_and_line() {
    let scratch = Scratch::with_sip();
    let sound = scratch.read("sip/mets.xml");
    let link = "<p:linkingObjectIdentifier><p:type_Type>local</p:type_Type><p:Value>x</p:Value></p:linkingObjectIdentifier></p:event>";
    let file = scratch.json(&["list", "sip", "--kind", "file"]).remove(0);
    for (old, new, code, line, is_at_file) in [
        ("\"900", "\"800", "checksum-mismatch", 9, true),
        ("SIZE=\"3\"", "SIZE=\"4\"", "size-mismatch", 9, true),
        ("SIZE=\"3\"", "MIMETYPE=\"image/tiff\"", "format-mismatch", 9, true),
        ("\"t e\"", "\"t e x\"", "dangling-reference", 9, true),
        ("<m:div ", "<m:div ID=\"d\" ", "duplicate-id", 11, false),
        ("</p:event>", link, "dangling-reference", 7, false),
        ("</m:structMap>", "</m:map>", "malformed-xml", 11, false),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            scratch.write("sip/mets.xml", sound.replace(old, new).replace('\n', line_end));
            let findings: Vec<Value> =
                scratch.json(&["check", "sip"]).into_iter().filter(|finding| finding["severity"] != "note").collect();
            let [finding] = &findings[..] else { panic!("{new}: {findings:#?}") };
            assert!(
                finding["code"] == code && finding["line"] == line && finding["document"] == "mets.xml",
                "{finding}"
            );
            assert_eq!(finding["node"] == file["id"], is_at_file, "{finding}");
        }
    }
}

#[test]
fn a_check_says_what_it_left_out() {
    let scratch = Scratch::with_sip();
    let gaps = |package| {
        let findings = scratch.json(&["check", package]).into_iter().filter(|finding| finding["code"] == "not-checked");
        findings.map(|finding| text(&finding["reason"]).to_owned()).collect::<Vec<_>>().join(" ")
    };
    scratch.write("sip/mets.xml", scratch.read("sip/mets.xml").replace("\"MD5\"", "\"TIGER\""));
    assert_eq!(gaps("sip"), "algorithm-unknown formats-not-compared no-schema no-profile");
    scratch.write("alone/m.xml", mets("a.txt"));
    assert_eq!(gaps("alone/m.xml"), "surroundings-not-searched content-not-read no-schema no-profile");
    assert!(scratch.ok(&["check", "alone/m.xml"]).contains("4 things not checked"));
    assert!(
        scratch.json(&["check", "sip", "--format", "dimag"]).iter().any(|finding| finding["field"] == "record_type")
    );
}

#[test]
fn schemas_come_from_the_package_or_from_a_folder_that_is_remembered() {
    let scratch = Scratch::with_sip();
    let schema = r#"<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.loc.gov/METS/" elementFormDefault="qualified">
<import namespace="urn:x-far" schemaLocation="http://127.0.0.1:9/far.xsd"/>
<element name="mets"><complexType><sequence><element name="dmdSec"/><element name="amdSec"/><element name="structMap"/></sequence></complexType></element></schema>"#;
    let violations = |arguments: &[&str]| {
        let findings = scratch.json(&[&["check", "sip"], arguments].concat());
        findings
            .iter()
            .filter(|finding| finding["code"] == "schema")
            .map(|finding| finding["line"].as_u64().unwrap())
            .min()
    };
    scratch.write("xsd/any name.xsd", schema);
    assert_eq!(
        [violations(&[]), violations(&["--schemas", "xsd"]), violations(&[]), violations(&["--schemas", "none"])],
        [None, Some(8), Some(8), None]
    );
    scratch.write("sip/schemas/mets.xsd", schema);
    assert_eq!(violations(&[]), Some(8));
    assert!(scratch.exits(2, &["check", "sip", "--schemas", "home"]).contains("no XML schema"));
}

#[test]
fn what_no_field_takes_is_shown_and_carried_through_two_exports() {
    let scratch = Scratch::with_sip();
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["import", PROJECT, "sip"]);
    assert!(
        scratch.list("object")[0]["fields"]["other_metadata"]
            .to_string()
            .contains(r#"{"name":"coverage","value":"Oberstadt"}"#)
    );
    scratch.describe();
    scratch.ok(&["export", PROJECT, "first", "--format", "mets"]);
    scratch.ok(&["new", "second.konvolut"]);
    scratch.ok(&["import", "second.konvolut", "first"]);
    scratch.ok(&["export", "second.konvolut", "second", "--format", "mets"]);
    let sources = |package: &str| {
        let xml = scratch.read(&format!("{package}/data/mets.xml"));
        xml[xml.find("<mets:sourceMD").unwrap()..xml.rfind("</mets:sourceMD").unwrap()].to_owned()
    };
    assert!(sources("first").contains("Xenon") && sources("first") == sources("second"));
}

#[test]
fn a_broken_package_is_imported_as_far_as_it_goes_and_stays_marked() {
    let scratch = Scratch::with_sip();
    scratch.write("sip/a b/plän.txt", "abd");
    scratch.write("sip/extra.txt", "more");
    scratch.ok(&["new", PROJECT]);
    assert!(scratch.exits(1, &["import", PROJECT, "sip"]).contains("2 errors"));
    assert_eq!(
        scratch.outline(),
        "O Brücken <script>(R Master(F plän.txt)), O Further files of the package(R Original(F extra.txt))"
    );
    assert!(scratch.findings(&[]).contains(&"checksum-mismatch checksum_note".to_owned()));
    assert!(scratch.list("event").iter().any(|event| event["fields"]["outcome"] == "fail"
        && text(&event["fields"]["outcome_note"]).contains("file-unlisted extra.txt")));

    scratch.write("alone/m.xml", mets("a.txt"));
    scratch.ok(&["import", PROJECT, "alone/m.xml"]);
    assert!(scratch.findings(&[]).contains(&"file-missing".to_owned()));
    let absent = scratch.node("file", "a.txt");
    assert!(absent["missing"] == true && absent["size"] == 3 && absent["checksums"]["md5"] == MD5, "{absent}");
}

#[test]
fn a_dossier_is_one_object_closed_for_as_long_as_any_of_its_parts() {
    let scratch = Scratch::new();
    let period = |year| {
        format!(
            "<entstehungszeitraum><von><datum>1990</datum></von><bis><datum>{year}</datum></bis></entstehungszeitraum>"
        )
    };
    scratch.write("sip/content/a.txt", "abc");
    scratch.write("sip/header/metadata.xml", format!(
        r#"<paket xmlns="http://bar.admin.ch/arelda/v4" schemaVersion="5.1"><inhaltsverzeichnis><ordner><name>content</name>
<datei id="a"><name>a.txt</name><pruefalgorithmus>MD5</pruefalgorithmus><pruefsumme>{MD5}</pruefsumme></datei></ordner></inhaltsverzeichnis>
<ablieferung><ablieferndeStelle>Bauamt</ablieferndeStelle><schutzfrist>30</schutzfrist><ordnungssystem><name>Plan</name>
<ordnungssystemposition><nummer>1</nummer><titel>Bauten</titel>
<dossier id="d"><titel>Eins</titel>{}<dossier id="s"><titel>Personal</titel><schutzfrist>80</schutzfrist><dokument id="k"><titel>Brief</titel><dateiRef>a</dateiRef></dokument></dossier></dossier>
<dossier id="e"><titel>Zwei</titel>{}<dateiRef>a</dateiRef></dossier>
</ordnungssystemposition></ordnungssystem></ablieferung></paket>"#,
        period("2000-05-01"), period("keine Angabe"),
    ));
    assert_eq!(scratch.json(&["list", "sip", "--kind", "file"]).len(), 1);
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["import", PROJECT, "sip"]);
    assert_eq!(scratch.outline(), "S Plan(S Bauten(O Eins(R Original(F Brief)), O Zwei(R Original(F a.txt))))");
    let [first, second] = ["Eins", "Zwei"].map(|title| scratch.node("object", title)["fields"].clone());
    assert_eq!(
        [&first["dates"], &first["restricted_until"], &first["transferring_office"]],
        ["1990 – 2000-05-01", "2080-12-31", "Bauamt"]
    );
    assert_eq!([&second["dates"], &second["restricted_until"]], ["1990 –", "Schutzfrist 30"]);
}

#[test]
fn a_flat_dimag_file_is_nested_by_its_parents() {
    let scratch = Scratch::new();
    let entry = |aid, pid, typ| {
        format!("<verz-obj><aid>{aid}</aid><pid>{pid}</pid><typ>{typ}</typ><titel>{aid}</titel></verz-obj>")
    };
    let entries = [entry("r", "o", "R"), entry("s", "root", "S"), entry("o", "s", "O"), entry("x", "x", "S")].concat();
    scratch.write("load.xml", format!("<verzeichnungseinheit>{entries}</verzeichnungseinheit>"));
    scratch.ok(&["new", PROJECT]);
    assert!(scratch.exits(1, &["import", PROJECT, "load.xml"]).contains("pid refers to “x”"));
    assert_eq!(scratch.outline(), "S s(O o(R r)), S x");
}

#[test]
fn a_bag_is_judged_by_its_rules() {
    let scratch = Scratch::new();
    let sound = format!("{MD5}  data/100%25 a.txt\n");
    scratch.write("bag/bagit.txt", "BagIt-Version: 1.0\r\nTag-File-Character-Encoding: UTF-8\r\n");
    scratch.write("bag/data/100% a.txt", "abc");
    scratch.write("secret.txt", "abc");
    for (manifest, info, expected) in [
        (sound.clone(), "Payload-Oxum: 3.1", &[][..]),
        (sound.clone(), "Payload-Oxum: 4.1", &["bag-oxum-differs"]),
        (sound.repeat(2), "", &["bag-lists-twice"]),
        // Bare returns end lines too, in a manifest that is longer than the longest line.
        ("\r".repeat(70_000) + &sound, "", &[]),
        (
            format!("{sound}{MD5}  ../secret.txt\n{MD5}  ~/x\n"),
            "",
            &["bag-line-unusual", "path-outside", "path-outside"],
        ),
        (format!("{sound}nonsense\n"), "", &["bag-line-faulty"]),
        (String::new(), "", &["unlisted"]),
    ] {
        scratch.write("bag/manifest-md5.txt", &manifest);
        scratch.write("bag/bag-info.txt", info);
        assert_eq!(scratch.faults("bag"), expected, "{manifest}");
    }
}

#[test]
fn loose_statements_about_a_file_are_read_or_named() {
    let (scratch, sound, upper) = (Scratch::with_sip(), mets("a b/plän.txt"), MD5.to_uppercase());
    let copy = r#"<m:FLocat l:href="kopie.txt"/></m:file>"#;
    let failure =
        "<p:eventOutcomeInformation><p:eventOutcome>Fail</p:eventOutcome></p:eventOutcomeInformation></p:event>";
    for (document, expected) in [
        (sound.replace(&upper, "kAFQmDzST7DWlj99KOF/cg=="), &[][..]),
        (sound.replace(r#"CHECKSUMTYPE="MD5""#, "").replace("9001", "1111"), &["digest-differs"]),
        (sound.replace(r#"SIZE="3""#, r#"SIZE="3 MB""#), &["size-unreadable"]),
        (sound.replace("</m:file>", copy), &["copy-absent"]),
        (sound.replace("</p:event>", failure), &["event-failed"]),
        (sound.replace(">1950<", ">1990-02-30<"), &["period-unread"]),
    ] {
        scratch.write("sip/mets.xml", document);
        assert_eq!(scratch.faults("sip"), expected);
    }
    scratch.write("sip/mets.xml", sound.replace("</m:file>", copy));
    scratch.write("sip/kopie.txt", "abd");
    assert_eq!(scratch.faults("sip"), ["digest-differs"]);
}

#[test]
fn a_long_document_is_compared_with_its_checksum_too() {
    let (scratch, document) = (Scratch::new(), mets("a.txt") + &"\n".repeat(1_100_000));
    scratch.write("bag/bagit.txt", "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n");
    scratch.write("bag/data/a.txt", "abc");
    for (name, algorithm) in [("sha256", Algorithm::Sha256), ("sha512", Algorithm::Sha512)] {
        let line = |content: &str, path| format!("{}  data/{path}\n", Hasher::of(algorithm, content.as_bytes()));
        scratch.write(format!("bag/manifest-{name}.txt"), line(&document, "mets.xml") + &line("abc", "a.txt"));
        scratch.write("bag/data/mets.xml", &document);
        assert_eq!(scratch.faults("bag"), [""; 0], "{name}");
        scratch.write("bag/data/mets.xml", document.replace(">1950<", ">1951<"));
        assert_eq!(scratch.faults("bag"), ["digest-differs"], "{name}");
    }
}

#[test]
fn a_hard_link_in_a_tar_is_a_second_copy() {
    let (scratch, document) =
        (Scratch::new(), mets("a.txt").replace("</m:file>", r#"<m:FLocat l:href="b.txt"/></m:file>"#));
    let (mut builder, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_gnu());
    for (name, content) in [("mets.xml", document.as_str()), ("a.txt", "abc")] {
        header.set_size(content.len() as u64);
        builder.append_data(&mut header, name, content.as_bytes()).unwrap();
    }
    header.set_size(0);
    header.set_entry_type(tar::EntryType::Link);
    builder.append_link(&mut header, "b.txt", "a.txt").unwrap();
    scratch.write("sip.tar", builder.into_inner().unwrap());
    assert_eq!(scratch.faults("sip.tar"), [""; 0]);
}

#[test]
fn a_second_map_on_the_same_line_goes_on_and_an_unlisted_file_is_compared() {
    let scratch = Scratch::with_sip();
    let second =
        r#"<m:structMap LABEL="Zweite"><m:div LABEL="Deckel"><m:fptr FILEID="f"/></m:div></m:structMap></m:mets>"#;
    scratch.write("sip/mets.xml", mets("a b/plän.txt").replace("</m:mets>", second).replace('\n', ""));
    scratch.ok(&["new", PROJECT, "--profile", "dimag"]);
    scratch.ok(&["import", PROJECT, "sip"]);
    scratch.describe();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let exported = std::fs::read_to_string(scratch.path("out/data/mets.xml")).unwrap();
    assert!(exported.contains("Zweite") && exported.contains("Deckel"));

    scratch.write("delivery/plän.txt", "abc");
    scratch.write("sip/dazu.txt", "neu");
    let statuses = scratch.json(&["compare", "delivery", "sip"]);
    assert_eq!(statuses.iter().map(|status| text(&status["status"])).collect::<Vec<_>>(), ["added", "same"]);
}

#[test]
fn every_sample_package_checks_without_an_error() {
    let samples = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("sample-packages");
    for format in crate::scratch::formats() {
        assert_eq!(Scratch::new().faults(samples.join(format).to_str().unwrap()), [""; 0], "{format}");
    }
}
