//! What is broken never passes, and what is whole never fails: small cases, and XML as xmllint judges it.

use std::process::Command;

use konvolut::formats::reading::is_well_formed;
use konvolut::model::SourcePath;
use konvolut::payload::Contents;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::scratch::{PROJECT, Scratch, text};
use crate::shared;

const DOCUMENT: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!DOCTYPE mets [<!ENTITY ort "Oberstadt"> <!-- Orte -->]>
<?stil href="a.css"?>
<mets xmlns="http://www.loc.gov/METS/" LABEL='Brücken &amp; Stege' ID="m">
<!-- Eine Bemerkung - mit Strich -->
<dmdSec ID="d"><titel art="a &#228; &ort;">Pläne &lt;1950&gt; &#x41; &ort;<![CDATA[ <roh> ]]></titel></dmdSec>
<structMap><div TYPE = "Akte" ORDER="1"/></structMap >
</mets>
"#;
const INSERTED: [&[u8]; 24] = [
    b"<",
    b">",
    b"&",
    b";",
    b"\"",
    b"'",
    b"=",
    b"/",
    b" ",
    b"\n",
    b"-",
    b"--",
    b"]]>",
    b"?",
    b"!",
    b"\0",
    b"\x0b",
    b"\xe4",
    b"\xef\xbf\xbe",
    b"&#1;",
    b"&#xD800;",
    b"1",
    b"<?xml version='1.0'?>",
    b"<a>",
];

fn cases(folder: &str) -> Vec<String> {
    let entries = std::fs::read_dir(shared(&format!("cases/{folder}"))).unwrap();
    let cases: Vec<String> = entries.map(|entry| entry.unwrap().path().to_str().unwrap().to_owned()).collect();
    assert!(!cases.is_empty());
    cases
}

#[test]
fn each_small_case_gets_its_verdict() {
    let scratch = Scratch::new();
    for (folder, status) in [("broken", 1), ("whole", 0)] {
        cases(folder).iter().for_each(|case| _ = scratch.exits(status, &["check", case]));
    }
    for (case, code) in [
        ("broken/mets-in-subfolder", "file-missing"),
        ("broken/mets-in-subfolder", "checksum-mismatch"),
        ("broken/tag-manifest-incomplete", "bag"),
        ("broken/zeroed-sector", "malformed-xml"),
        ("broken/zeroed-header.tar", "archive-damaged"),
        ("broken/entry-count.zip", "archive-damaged"),
        ("whole/plus-for-space", "name-differs"),
    ] {
        let findings = scratch.json(&["check", &shared(&format!("cases/{case}"))]);
        assert!(findings.iter().any(|finding| text(&finding["code"]) == code), "{case}: {findings:?}");
    }
    for case in cases("checksum-lists") {
        let scratch = Scratch::new();
        scratch.ok(&["new", PROJECT]);
        assert!(scratch.exits(1, &["add", PROJECT, &case]).contains("Differs from the checksum list"), "{case}");
    }
}

fn mutated(random: &mut TestRng) -> Vec<u8> {
    let mut bytes = DOCUMENT.as_bytes().to_vec();
    for _ in 0..random.random_range(1..=2) {
        let start = random.random_range(0..bytes.len());
        let end = bytes.len().min(start + [0, 0, 1, 1, 2, 9][random.random_range(0..6)]);
        let inserted =
            if start == end || random.random() { INSERTED[random.random_range(0..INSERTED.len())] } else { b"" };
        bytes.splice(start..end, inserted.iter().copied());
    }
    bytes
}

#[test]
fn mutated_documents_are_judged_as_xmllint_judges_them() {
    let (scratch, mut random) = (Scratch::new(), TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let (files, name) = (Contents::new(scratch.path("")), SourcePath::from_bytes(b"a.xml".into()));
    let (mut missed, mut stricter, mut ill_formed) = (Vec::new(), Vec::new(), 0);
    for _ in 0..4000 {
        let document = mutated(&mut random);
        std::fs::write(scratch.path("a.xml"), &document).unwrap();
        let judged = Command::new("xmllint").args(["--noout", "--nonet"]).arg(scratch.path("a.xml")).output().unwrap();
        ill_formed += usize::from(!judged.status.success());
        let shown = String::from_utf8_lossy(&document).into_owned();
        match (judged.status.success(), is_well_formed(&files, &name)) {
            (false, true) => missed.push(shown),
            // Where xmllint only warns, as of a namespace, either answer is right.
            (true, false) if judged.stderr.is_empty() => stricter.push(shown),
            _ => {}
        }
    }
    assert!((1000..3800).contains(&ill_formed), "{ill_formed}");
    assert!(missed.is_empty(), "{}", missed.join("\n"));
    // xmllint lets these pass, and the standard does not.
    let lenient = ["<!DOCTYPEets", "UTF--8", "\"standalone", "mets >[", "]]>dt", "O]]>"];
    stricter.retain(|document| !lenient.iter().any(|part| document.contains(part)));
    assert!(stricter.is_empty(), "{}", stricter.join("\n"));
}
