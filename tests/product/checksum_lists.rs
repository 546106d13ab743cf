//! The checksum lists of other programs, and files that only look like one.

use konvolut::formats::checksum_list::{is_list, read_file};

use crate::scratch::{PROJECT, Scratch};

/// Of "abc".
const SUMS: [(&str, &str); 5] = [
    ("{md5}", "900150983cd24fb0d6963f7d28e17f72"),
    ("{spaced}", "90 01 50 98 3c d2 4f b0 d6 96 3f 7d 28 e1 7f 72"),
    ("{base64}", "kAFQmDzST7DWlj99KOF/cg=="),
    ("{sha1}", "A9993E364706816ABA3E25717850C26C9CD0D89D"),
    ("{crc}", "352441C2"),
];

fn filled(template: &str) -> String {
    SUMS.iter().fold(template.to_owned(), |text, (place, sum)| text.replace(place, sum))
}

fn list_findings(scratch: &Scratch) -> Vec<String> {
    scratch.findings(&[]).into_iter().filter(|code| code.starts_with("list-") || code.contains("missing")).collect()
}

#[test]
fn each_kind_of_list_passes_a_sound_file_and_fails_a_changed_one() {
    for (name, template) in [
        (
            "h.txt",
            "MD5 hash of D:\\Ab\\Akten\\Übersicht.txt:\r\n{md5}\r\nCertUtil: -hashfile command completed successfully.\r\n",
        ),
        (
            "h.txt",
            "MD5-Hash der Datei Akten\\Übersicht.txt:\r\n{spaced}\r\nCertUtil: -hashfile-Befehl wurde erfolgreich ausgeführt.\r\n",
        ),
        (
            "h.txt",
            "\r\nAlgorithm   Hash   Path\r\n---------   ----   ----\r\nSHA1        {sha1}   D:\\Ab\\Akten\\Übersicht.txt\r\n",
        ),
        (
            "h.txt",
            "\r\nAlgorithm : SHA1\r\nHash      : {sha1}\r\nPath      : D:\\Ab\\Akten\\Über\r\n            sicht.txt\r\n",
        ),
        (
            "h.csv",
            "#TYPE FileHash\r\n\"Algorithm\",\"Hash\",\"Path\"\r\n\"SHA1\",\"{sha1}\",\"D:\\Akten\\Übersicht.txt\"\r\n",
        ),
        ("h.csv", "Ordner;Dateiname;MD5-Prüfsumme\r\nAkten;Übersicht.txt;{md5}\r\n"),
        ("h.txt", "Akten\\Übersicht.txt\t{md5}\r\n"),
        (
            "h.txt",
            "7-Zip 16.02\n\nScanning\n\nCRC32    Size  Name\n-------- ----  ----\n               Akten\\\n{crc}    3  Akten\\Übersicht.txt\n-------- ----  ----\n{crc} 3\n",
        ),
        ("h.sfv", "; Liste\r\nAkten\\Übersicht.txt {crc}\r\n"),
        (
            "h.txt",
            "//\r\n// File Checksum Integrity Verifier\r\n//\r\n\tMD5\tSHA-1\r\n------\r\n{md5} {sha1} d:\\akten\\übersicht.txt\r\n",
        ),
        ("h.xml", "<FCIV><FILE_ENTRY><name>Akten\\Übersicht.txt</name><MD5>{base64}</MD5></FILE_ENTRY></FCIV>"),
        ("h.mhl", "<hashlist><hash><file>Akten/Übersicht.txt</file><size>3</size><md5>{md5}</md5></hash></hashlist>"),
        ("inventory.json", r#"{"digestAlgorithm": "md5", "manifest": {"{md5}": ["Akten/Übersicht.txt"]}}"#),
        (
            "m.xml",
            "<ArchiveTransfer><BinaryDataObject><Uri>Akten/%C3%9Cbersicht.txt</Uri><MessageDigest algorithm='MD5'>{base64}</MessageDigest></BinaryDataObject></ArchiveTransfer>",
        ),
        ("m.xml", "<mets><file CHECKSUM='{md5}'><FLocat href='Akten/Übersicht.txt'/></file></mets>"),
        ("Akten/Übersicht.txt.opex", "<OPEXMetadata><Fixity type='SHA-1' value='{sha1}'/></OPEXMetadata>"),
        ("Listen/h.md5", "{md5}  Übersicht.txt\n"),
    ] {
        let text = filled(template);
        let dos = oem_cp::encode_string_checked(&text, &oem_cp::code_table::ENCODING_TABLE_CP850).unwrap();
        let legacy = if text.starts_with(['<', '{']) { text.clone().into_bytes() } else { dos };
        for (list, content, status) in [(text.as_bytes(), "abc", 0), (&legacy, "abd", 1)] {
            let scratch = Scratch::new();
            scratch.write("in/Akten/Übersicht.txt", content);
            scratch.write(format!("in/{name}"), list);
            scratch.ok(&["new", PROJECT]);
            let said = scratch.exits(status, &["add", PROJECT, "in"]);
            assert!(
                said.contains(&format!("{} agreeing, {status} differing, 0 missing", 1 - status)),
                "{text}: {said}"
            );
        }
    }
}

#[test]
fn a_list_that_cannot_be_read_is_known_as_one_and_other_text_is_not() {
    let is_unread = |name, template| {
        let text = filled(template);
        is_list(text.as_bytes(), name) && read_file(text.as_bytes(), name).is_unread
    };
    for (name, template) in [
        ("h.txt", "a.txt -> {md5} (ok)\nb.txt -> {md5} (ok)\n"),
        ("h.json", r#"[{"file": "a.txt", "checksum": "{md5}"}]"#),
        ("h.xml", "<liste><datei name='a.pdf' md5='{md5}'/></liste>"),
        ("h.yaml", "- name: a.txt\n  sha1: {sha1}\n- name: b.txt\n  sha1: {sha1}\n"),
        ("h.txt", "Algorithm Hash Path\nSHA1      {sha1}  D:\\Ab...\n"),
        ("h.txt", "RIPEMD160 {sha1} D:\\Ab\\a.txt\n"),
        ("SHA3-256SUMS.txt", "{md5}{md5}  a.txt\n"),
        ("summen.txt", "1219131554 3 a.txt\n"),
        ("Pruefsummen.html", "<td>a.txt</td><td>{md5}</td>"),
        ("h.b3", "{md5}{md5}  a.txt\n"),
        ("h.mhl", "<hashlist><hash><file>a.txt</file><xxhash64>44bc2cf5ad770999</xxhash64></hash></hashlist>"),
        ("Prüfsummen.xlsx", "PK\u{3}\u{4}\0\0"),
    ] {
        assert!(is_unread(name, template), "{template}");
    }
    for (name, template) in [
        ("brief.txt", "Sehr geehrte Frau Ott,\nIhr Vorgang {md5} ist eingegangen.\nSiehe Anlage.pdf\nGruß\n"),
        ("log.txt", "commit {sha1}\nAuthor: A\n\n  Mend main.c\n\ncommit {sha1}\nAuthor: B\n\n  Add notes.txt\n"),
        ("personen.csv", "Kennung;Ort\n{md5};Lindenau\n{md5};Oberstadt\n"),
        ("akte.xml", "<akte id='{md5}'><datei>a.pdf</datei></akte>"),
        ("seite.html", "<script src='a.js?hash={md5}'></script>"),
        ("mets.xml", "<mets><file><FLocat href='a.txt'/></file></mets>"),
    ] {
        let text = filled(template);
        let list = read_file(text.as_bytes(), name);
        assert!(!is_list(text.as_bytes(), name) || (list.entries.is_empty() && !list.is_unread), "{template}");
    }
}

#[test]
fn a_project_names_an_unread_list_and_counts_what_a_list_omits() {
    let scratch = Scratch::new();
    ["a.txt", "b.txt", "Akten/c.txt", "Thumbs.db"].iter().for_each(|name| scratch.write(format!("in/{name}"), "abc"));
    scratch.write("in/liste.md5", filled("{md5}  a.txt\n"));
    scratch.write("in/b.txt.xxh", "44bc2cf5ad770999");
    scratch.ok(&["new", PROJECT]);
    assert!(scratch.ok(&["add", PROJECT, "in"]).contains("does not name 2 files"));
    assert!(list_findings(&scratch).contains(&"list-not-compared".to_owned()));
    assert!(scratch.json(&["check", PROJECT]).iter().any(|finding| finding["code"] == "list-omits-files"));
}

#[test]
fn the_file_that_a_list_is_named_after_must_be_there() {
    let scratch = Scratch::new();
    scratch.write("in/b.pdf.md5", filled("{md5}  b.pdf\n"));
    scratch.ok(&["new", PROJECT]);
    assert!(scratch.exits(1, &["add", PROJECT, "in"]).contains("1 missing"));
}
