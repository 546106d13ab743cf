//! Checksum lists, further checksums, and verifying again.

use serde_json::json;

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch};

/// Of `abc`, from the standards that define them.
pub const MD5: &str = "900150983cd24fb0d6963f7d28e17f72";
const SHA1: &str = "a9993e364706816aba3e25717850c26c9cd0d89d";
const SHA512_START: &str = "ddaf35a193617abacc417349ae204131";

fn with_files(files: &[(&str, &[u8])]) -> Scratch {
    let scratch = Scratch::new();
    files.iter().for_each(|(path, content)| scratch.write(format!("in/{path}"), content));
    scratch.ok(&["new", PROJECT]);
    scratch
}

#[test]
fn a_list_finds_its_files_wherever_it_was_made() {
    let utf16 = |text: String| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let lists: [(&str, Vec<u8>); 10] = [
        (
            "objects/Grün/a.txt.MD5",
            format!("MD5-Hash von a.txt:\r\n{MD5}\r\nCertUtil: -hashfile-Befehl wurde ausgeführt.\r\n").into(),
        ),
        ("padded.md5", format!("{MD5}    objects/Grün/a.txt \t\n").into()),
        ("MD5SUMS", format!("{MD5}  ./objects/Grün/a.txt\n").into()),
        ("metadata/checksum.sha1", format!("{SHA1}  Grün/a.txt\n").into()),
        ("objects/Grün/a.txt.md5", MD5.into()),
        ("mac.txt", format!("{MD5}  /Users/ott/Abgabe/objects/Gru\u{308}n/a.txt\n").into()),
        ("windows.txt", utf16(format!("{} *D:\\Abgabe\\objects\\Grün\\a.txt\r\n", MD5.to_uppercase()))),
        ("ansi.md5", encoding_rs::WINDOWS_1252.encode(&format!("{MD5} *objects\\Grün\\a.txt\r\n")).0.into()),
        ("manifest-md5.txt", format!("{MD5} objects/Grün/a.txt\n").into()),
        (
            "droid.csv",
            format!(
                "\"URI\",\"FILE_PATH\",\"SHA1_HASH\",\"PUID\"\n\"file:/x\",\"\\\\srv\\Grün\\a.txt\",\"{SHA1}\",\"\"\n"
            )
            .into(),
        ),
    ];
    for (name, content) in &lists {
        let scratch = with_files(&[("objects/Grün/a.txt", b"abc"), ("a.txt", b"another"), (name, content)]);
        let said = scratch.ok(&["add", PROJECT, "in"]);
        assert!(said.contains("1 agreeing, 0 differing, 0 missing"), "{name}: {said}");
        let listed: Vec<_> =
            scratch.list("file").into_iter().filter(|file| file["delivered_checksums"] != json!([])).collect();
        assert_eq!(
            (&listed[0]["path"], &listed[0]["delivered_checksums"][0]["originator"]),
            (&json!("objects/Grün/a.txt"), &json!(name))
        );
    }
}

#[test]
fn a_difference_stops_the_export_until_it_is_explained_and_both_values_are_kept() {
    let list = format!("{MD5}  good.txt\n{MD5}  bad.txt\n{MD5}  gone/good.txt\n");
    let scratch = with_files(&[("good.txt", b"abc"), ("bad.txt", b"abd"), ("z.md5", list.as_bytes())]);
    assert!(scratch.exits(1, &["add", PROJECT, "in"]).contains("1 agreeing, 1 differing, 1 missing"));
    scratch.describe();
    assert_eq!(
        scratch.findings(&[]),
        ["checksum-mismatch checksum_note", "file-missing checksum_note", "files-not-examined"]
    );
    scratch.exits(1, &["export", PROJECT, "out", "--format", "mets"]);

    scratch.write("in/gone/good.txt", "abc");
    scratch.exits(1, &["add", PROJECT, "in"]);
    scratch.ok(&["set", PROJECT, &scratch.id("file", "bad.txt"), "checksum_note=Von der Stelle bestätigt"]);
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let xml = scratch.read("out/data/mets.xml");
    assert_eq!(texts(&xml, "messageDigestOriginator").iter().filter(|originator| *originator == "z.md5").count(), 2);
    assert_eq!(
        (texts(&xml, "record/delivered"), texts(&xml, "delivered/@differs").len()),
        (vec![MD5.to_owned(); 3], 1)
    );
    assert!(texts(&xml, "eventOutcome").contains(&"fail".to_owned()));
}

#[test]
fn a_list_of_other_files_is_said_to_be_unrelated_and_stops_nothing() {
    let list = format!("{MD5}  /opt/software/readme.txt\n");
    let scratch = with_files(&[("readme.txt", b"another"), ("software.md5", list.as_bytes())]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.describe();
    assert_eq!(scratch.findings(&[]), ["list-unrelated", "files-not-examined"]);
}

#[test]
fn a_list_that_came_apart_is_compared_on_request() {
    let scratch = with_files(&[("a.txt", b"abc")]);
    scratch.write("mail/liste.txt", format!("{SHA1}  a.txt\nSeite 2\n"));
    scratch.write("mail/brief.txt", "Anbei die Liste.");
    let said = scratch.ok(&["add", PROJECT, "in", "--checksums", "mail/liste.txt"]);
    assert!(said.contains("1 agreeing") && said.contains("first line 2"), "{said}");
    assert!(scratch.exits(2, &["verify", PROJECT, "--checksums", "mail/brief.txt"]).contains("holds no checksums"));
}

#[test]
fn verifying_covers_the_part_named_adds_checksums_and_leaves_events() {
    let scratch = with_files(&[("x/a.txt", b"abc"), ("y/b.txt", b"b")]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.write("in/y/b.txt", "c");
    scratch.ok(&["verify", PROJECT, &scratch.id("object", "x"), "--algorithm", "sha1,sha512"]);
    let checksums = scratch.node("file", "a.txt")["checksums"].clone();
    assert!(checksums["sha1"] == SHA1 && checksums["sha512"].as_str().unwrap().starts_with(SHA512_START));
    let findings = scratch.json(&["verify", PROJECT, "--algorithm", "sha1"]);
    assert_eq!(
        (&findings[0]["code"], &findings[0]["path"], findings.len()),
        (&json!("checksum-mismatch"), &json!("y/b.txt"), 1)
    );
    assert!(scratch.node("file", "b.txt")["checksums"].get("sha1").is_none());
    let checks = scratch.list("event").into_iter().filter(|event| event["fields"]["event_type"] == "fixity check");
    let outcomes: Vec<_> = checks
        .map(|event| (event["fields"]["outcome"].clone(), event["fields"]["participant"].as_array().unwrap().len()))
        .collect();
    assert_eq!(outcomes, ["success", "success", "fail"].map(|outcome| (json!(outcome), 2)));
}

#[test]
fn a_missing_or_changed_file_is_remembered_until_it_is_found_intact() {
    for (look, status) in [(&["verify", PROJECT][..], 1), (&["add", PROJECT, "in"], 0)] {
        let scratch = with_files(&[("a.txt", b"abc"), ("b.txt", b"def")]);
        let remembered = || scratch.findings(&["--quick"]).into_iter().filter(|code| code.starts_with("was-"));
        scratch.ok(&["add", PROJECT, "in"]);
        scratch.write("in/a.txt", "abcd");
        std::fs::remove_file(scratch.path("in/b.txt")).unwrap();
        scratch.exits(status, look);
        scratch.write("in/a.txt", "abc");
        scratch.write("in/b.txt", "def");
        assert!(remembered().eq(["was-changed", "was-missing"]));
        scratch.ok(&["verify", PROJECT]);
        assert_eq!(remembered().count(), 0);
    }
}

#[test]
fn verifying_gives_no_all_clear_while_a_list_disagrees() {
    let scratch = with_files(&[("a.txt", b"other"), ("s.md5", format!("{MD5}  a.txt\n").as_bytes())]);
    scratch.exits(1, &["add", PROJECT, "in"]);
    assert!(scratch.exits(1, &["verify", PROJECT]).contains("s.md5"));
    scratch.ok(&["set", PROJECT, "--kind", "file", "checksum_note=Corrected by the office"]);
    scratch.ok(&["verify", PROJECT]);
}
