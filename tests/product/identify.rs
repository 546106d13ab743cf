//! Format identification and technical metadata.

use std::io::{Cursor, Write};

use konvolut::actions::Toolkit;
use serde_json::{Value, json};

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, text};

pub const PDF: &[u8] = include_bytes!("../../assets/sample/delivery/Rathaus/Beschluss.pdf");
const PNG: &[u8] = include_bytes!("../../assets/sample/delivery/Rathaus/Grundriss.png");

/// Two invented formats, of which the second outranks the first.
pub const SIGNATURES: &str = include_str!("../fuzz/signatures.xml");

fn zip_of(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ole2_of(streams: &[(&str, &[u8])]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    streams.iter().for_each(|(name, content)| file.create_stream(name).unwrap().write_all(content).unwrap());
    file.flush().unwrap();
    file.into_inner().into_inner()
}

fn word_97(flags: u8) -> Vec<u8> {
    ole2_of(&[
        ("WordDocument", &[&[0; 10][..], &[0, flags], &[0; 5000]].concat()),
        ("\u{1}CompObj", b"....Word.Document.8\0"),
    ])
}

fn open_document(kind: &str, version: &str) -> Vec<u8> {
    let manifest = format!("<m manifest:media-type=\"application/vnd.oasis.opendocument.{kind}\"/>");
    zip_of(&[
        ("META-INF/manifest.xml", &manifest),
        ("content.xml", &format!("<office:document-content office:version=\"{version}\"/>")),
    ])
}

fn summary(result: &Value) -> String {
    let puids: Vec<&str> = result["puids"].as_array().unwrap().iter().map(text).collect();
    format!(
        "{} {} {}{}",
        puids.join(","),
        text(&result["basis"]),
        text(&result["confidence"]),
        if result["extension_mismatch"] == true { " !" } else { "" }
    )
}

#[test]
fn every_built_in_signature_can_be_read() {
    let toolkit = Toolkit::default();
    assert_eq!(toolkit.unusable_signatures().unwrap(), [""; 0]);
    assert!(toolkit.formats_like("").unwrap().len() >= 2462);
}

#[test]
fn a_file_is_known_by_its_content_and_only_then_by_its_name() {
    let docx = zip_of(&[(
        "[Content_Types].xml",
        "ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml\"",
    )]);
    let cases: [(&str, &[u8], &str); 16] = [
        ("a.PDF", PDF, "fmt/18 signature positive"),
        ("pdf", PDF, "fmt/18 signature positive"),
        ("a.jpg", PNG, "fmt/11 signature positive !"),
        ("b.pdf", b"Brief", " none unknown !"),
        ("a.docx", &docx, "fmt/412 container positive"),
        ("a.zip", &zip_of(&[("a", "b")]), "x-fmt/263 signature positive"),
        ("a.doc", &word_97(0), "fmt/40 container positive"),
        ("b.doc", &word_97(1), "fmt/754 container positive"),
        ("a.odt", &open_document("text", "1.1"), "fmt/290 container positive"),
        ("a.ods", &open_document("spreadsheet", "1.3"), "fmt/1755 container positive"),
        ("b.odt", &open_document("text", "1.4"), "fmt/2044 container positive"),
        ("a.siard", &zip_of(&[("header/siardversion/2.2/", "")]), "fmt/1777 container positive"),
        ("LIESMICH", b"Gr\xfc\xdfe", "x-fmt/111 text tentative"),
        ("a.csv", b"a;b", "x-fmt/18 extension tentative"),
        ("a.qqq", b"\0\x01\x02", " none unknown"),
        ("leer.csv", b"", " none unknown"),
    ];
    let scratch = Scratch::new();
    cases.iter().for_each(|(name, content, _)| scratch.write(name, content));
    let results = scratch.json(&[&["identify"], &cases.map(|(name, ..)| name)[..]].concat());
    assert_eq!(results.iter().map(summary).collect::<Vec<_>>(), cases.map(|(.., expected)| expected));
    assert!(scratch.exits(2, &["identify", "nowhere", "a.csv"]).contains("x-fmt/18"));
}

#[test]
fn damaged_containers_and_pictures_are_taken_in_all_the_same() {
    let scratch = Scratch::new();
    let tiff = b"II*\0\x08\0\0\0\x03\0\0\x01\x03\0\x01\0\0\0\x07\0\0\0\x01\x01\x03\0\x01\0\0\0\x05\0\0\0\x03\x01\x03\0\x01\0\0\0\x04\0\0\0\0\0\0\0";
    let (mut count, mut random) = (0, 1950_usize);
    for original in [word_97(0), open_document("text", "1.2"), PNG.to_vec(), tiff.to_vec()] {
        for _ in 0..60 {
            let mut bytes = original.clone();
            for _ in 0..original.len() / 100 + 1 {
                random = random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                bytes[8 + (random >> 33) % (original.len() - 8)] = [0, 1, 0xff, (random >> 20) as u8][random >> 62];
            }
            bytes.truncate(if count % 4 == 0 { (random >> 40) % original.len() } else { usize::MAX });
            scratch.write(format!("in/{count}"), bytes);
            count += 1;
        }
    }
    scratch.write("in/whole.tif", tiff);
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    assert_eq!(scratch.list("file").iter().filter(|file| file["checksums"]["md5"].is_string()).count(), count + 1);
    let fields = &scratch.node("file", "whole.tif")["fields"];
    assert_eq!(
        [&fields["image_width"], &fields["image_height"], &fields["image_compression"]],
        ["7", "5", "CCITT Group 4"]
    );
}

#[test]
fn a_large_file_gives_the_same_as_a_small_one_wherever_its_marks_lie() {
    use sha2::Digest;
    let xmp = b"xmlns:pdfaid='http://www.aiim.org/pdfa/ns/id/' pdfaid:part='1' pdfaid:conformance='B'";
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    let mut digests = Vec::new();
    // In the middle, across the end of a piece, and across the start of the tail.
    for (number, offset) in [4_500_000, 3 * 1024 * 1024 - 20, 9_000_000 - 256 * 1024 - 50].into_iter().enumerate() {
        let mut bytes = vec![b' '; 9_000_000];
        for (at, part) in [(0, &b"%PDF-1.4\n"[..]), (offset, xmp), (8_999_995, b"%%EOF")] {
            bytes[at..at + part.len()].copy_from_slice(part);
        }
        digests.push(json!({ "md5": hex::encode(md5::Md5::digest(&bytes)), "sha256": hex::encode(sha2::Sha256::digest(&bytes)) }));
        scratch.write(format!("in/{number}.pdf"), bytes);
    }
    scratch.ok(&["add", PROJECT, "in"]);
    for ((file, alone), digests) in scratch.list("file").iter().zip(scratch.json(&["identify", "in"])).zip(digests) {
        assert_eq!(
            (&file["puids"], &alone["puids"], &file["checksums"]),
            (&json!(["fmt/354"]), &json!(["fmt/354"]), &digests)
        );
    }
}

pub fn project_with_a_pdf() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("in/a.pdf", PDF);
    scratch.write("stick/neu.xml", SIGNATURES);
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.describe();
    scratch
}

#[test]
fn signatures_from_a_stick_are_remembered_and_identifying_again_shows_the_change() {
    let scratch = project_with_a_pdf();
    let changes = scratch.json(&["reidentify", PROJECT, "--signatures", "stick"]);
    assert_eq!(
        (&changes[0]["before"], &changes[0]["after"], changes.len()),
        (&json!(["fmt/18"]), &json!(["dev/2"]), 1)
    );
    assert_eq!(scratch.list("file")[0]["fields"]["pronom_signature"], "neu.xml; Konvolut container rules 1");

    scratch.write("stick/neu.xml", &SIGNATURES[..500]);
    assert!(scratch.exits(2, &["identify", "in", "--signatures", "stick"]).contains("neu.xml"));
    assert!(scratch.exits(2, &["identify", "in", "--signatures", "in"]).contains("no DROID signature file"));
    std::fs::remove_dir_all(scratch.path("stick")).unwrap();
    assert_eq!(scratch.json(&["identify", "in"])[0]["formats"][0]["name"], "Geprüft");
    assert_eq!(scratch.json(&["identify", "in", "--signatures", "built-in"])[0]["puids"], json!(["fmt/18"]));
}

#[test]
fn an_override_is_logged_exported_kept_and_undone() {
    let scratch = project_with_a_pdf();
    let file = scratch.id("file", "a.pdf");
    scratch.exits(2, &["override", PROJECT, &file, "fmt/99999"]);
    scratch.ok(&["override", PROJECT, &file, "fmt/95", "--reason", "veraPDF"]);
    scratch.ok(&["reidentify", PROJECT]);
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let xml = scratch.read("out/data/mets.xml");
    assert_eq!(
        [texts(&xml, "formatRegistryKey"), texts(&xml, "formatVersion"), texts(&xml, "record/identified")],
        [["fmt/95"], ["1a"], ["fmt/18"]]
    );
    assert!(texts(&xml, "eventDetail").contains(&"PUID fmt/18 → fmt/95".to_owned()) && xml.contains("veraPDF"));
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.list("file")[0]["puids"], json!(["fmt/18"]));
}

#[test]
fn results_and_doubts_reach_the_fields_the_findings_and_the_packages() {
    let scratch = Scratch::new();
    for (name, content) in [
        ("a.csv", &b"Ort;Stra\xdfe\r\nK\xf6ln;Hohe Stra\xdfe\r\n"[..]),
        ("b.jpg", PNG),
        ("c.qqq", b"\0\x01"),
        ("d.png", PNG),
    ] {
        scratch.write(format!("in/{name}"), content);
    }
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.describe();
    let (table, picture) =
        (scratch.node("file", "a.csv")["fields"].clone(), scratch.node("file", "b.jpg")["fields"].clone());
    assert_eq!([&table["character_encoding"], &table["row_count"], &table["column_count"]], ["windows-1252", "2", "2"]);
    assert_eq!(
        [&picture["media_type"], &picture["image_width"], &picture["image_height"], &picture["image_compression"]],
        ["image/png", "480", "320", "Deflate"]
    );
    assert_eq!(scratch.findings(&[]), ["extension-mismatch", "format-unknown", "duplicate", "files-not-examined"]);
    scratch.ok(&["export", PROJECT, "mets", "--format", "mets"]);
    scratch.ok(&["export", PROJECT, "lmer", "--format", "lmer"]);
    assert_eq!(texts(&scratch.read("mets/data/mets.xml"), "formatName")[2], "unknown");
    assert_eq!(
        texts(&scratch.read("lmer/0001_in/mets.xml"), "xmlData/format"),
        ["x-fmt/18", "fmt/11", "application/octet-stream", "fmt/11"]
    );
}

/// A stand-in for JHOVE, which checks how it is called.
#[cfg(unix)]
#[test]
fn an_outside_program_runs_later_once_and_without_a_shell() {
    use std::os::unix::fs::PermissionsExt;
    let scratch = Scratch::new();
    scratch.write("in/-x $(touch hacked); 'a'.pdf", PDF);
    scratch.write("in/fails.txt", "Text");
    let report = "<jhove release='1.28'><repInfo><format>PDF</format><version>1.4</version><mimeType>application/pdf</mimeType></repInfo></jhove>";
    scratch.write("jhove", format!("#!/bin/sh\necho x >> calls\n[ \"$1 $2 $3 $4\" = '-h xml -m PDF-hul' ] && [ -f \"$5\" ] && echo \"{report}\"\n"));
    std::fs::set_permissions(scratch.path("jhove"), std::fs::Permissions::from_mode(0o755)).unwrap();
    scratch.write("home/settings.toml", "language = 'en'\nprograms = { jhove = './jhove', mediainfo = './absent' }");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    assert!(!scratch.path("calls").exists());
    let said = scratch.exits(1, &["examine", PROJECT]);
    assert!(said.contains("JHOVE could not examine “fails.txt”") && said.contains("MediaInfo was not found"), "{said}");
    scratch.ok(&["examine", PROJECT]);
    assert!(scratch.read("calls") == "x\nx\n" && !scratch.path("hacked").exists());
    assert_eq!(scratch.list("file")[0]["fields"]["jhove_version"], "1.4");
    assert!(scratch.list("agent").iter().any(|agent| agent["title"] == "JHOVE 1.28"));
}

#[test]
fn a_format_is_found_by_its_extension() {
    let first = |search| konvolut::actions::Toolkit::default().formats_like(search).unwrap().remove(0).puid;
    assert_eq!([first("docx"), first("*.MP3"), first("fmt/4")], ["fmt/412", "fmt/134", "fmt/4"]);
}
