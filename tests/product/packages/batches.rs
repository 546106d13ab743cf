//! Several packages at once, and what a project remembers of them.

use super::*;

impl Scratch {
    /// The folder `stapel`: sound packages of three kinds, and one for each way of being broken.
    pub fn with_batch() -> Self {
        let scratch = Self::described();
        scratch.ok(&["export", PROJECT, "stapel/1 eigen.zip", "--format", "mets", "--zip"]);
        std::fs::remove_file(scratch.path(PROJECT)).unwrap();
        scratch.bag("stapel/2 heil");
        scratch.write("stapel/3 fremd/mets.xml", mets("a.txt"));
        scratch.write("stapel/3 fremd/a.txt", "abc");
        scratch.bag("stapel/4 verändert");
        scratch.write("stapel/4 verändert/data/a.txt", "abd");
        scratch.write("stapel/5 halb/mets.xml", &mets("a.txt")[..400]);
        scratch.write("stapel/5 halb/a.txt", "abc");
        scratch.write("stapel/6 null.zip", "");
        scratch.write("stapel/7 ohne/a.txt", "abc");
        std::fs::create_dir(scratch.path("stapel/10 leer")).unwrap();
        std::fs::create_dir(scratch.path("stapel/lost+found")).unwrap();
        scratch
    }
}

#[test]
fn each_package_has_a_row_with_its_own_verdict() {
    let scratch = Scratch::with_batch();
    let lines = scratch.json(&["check", "stapel"]);
    let row = |row: &Value| {
        format!(
            "{}|{}|{}|{}|{}",
            text(&row["package"]),
            text(&row["type"]),
            text(&row["verdict"]),
            row["errors"],
            row["files"]
        )
    };
    assert_eq!(
        lines.iter().filter(|line| line["code"] == "package").map(row).collect::<Vec<_>>(),
        [
            "1 eigen.zip|BagIt 1.0 · METS · format mets|with-gaps|0|5",
            "2 heil|BagIt 1.0|with-gaps|0|1",
            "3 fremd|METS|with-gaps|0|1",
            "4 verändert|BagIt 1.0|errors|1|1",
            "5 halb|METS|errors|2|0",
            "6 null.zip|No readable package|errors|1|0",
            "7 ohne|No readable package|errors|1|0",
            "10 leer|No readable package|errors|1|0",
        ]
    );
    let errors = lines.iter().filter(|line| line["severity"] == "error");
    assert_eq!(errors.map(|line| text(&line["node"])).collect::<std::collections::HashSet<_>>().len(), 5);
    scratch.exits(1, &["report", "stapel", "bericht.html"]);
    let html = scratch.read("bericht.html");
    assert!(
        html.contains("5 of 8 packages with errors")
            && html.contains("Findings: 10 leer")
            && !html.contains("Findings: 2 heil")
    );
    assert!(html.contains("itself gives (manifest-md5.txt") && html.contains("validity was not checked"));
}

#[test]
fn a_project_remembers_what_was_wrong_until_it_is_acknowledged() {
    let scratch = Scratch::with_batch();
    scratch.ok(&["new", PROJECT]);
    scratch.exits(1, &["import", PROJECT, "stapel/5 halb"]);
    let remembered = || {
        let findings = scratch.json(&["check", PROJECT]).into_iter().filter(|finding| finding["package"] == "5 halb");
        findings.map(|finding| format!("{} {}", text(&finding["severity"]), text(&finding["code"]))).collect::<Vec<_>>()
    };
    let all = ["warning malformed-xml", "warning file-unlisted", "warning not-checked"];
    assert_eq!(remembered(), all);
    scratch.run(&["report", PROJECT, "bericht.html"]);
    let html = scratch.read("bericht.html");
    assert!(
        html.contains("Document is cut off")
            && html.contains("calculated at intake")
            && html.contains("no checksum from the sender")
    );

    scratch.ok(&["acknowledge", PROJECT, "--code", "malformed-xml", "--note", "nachgefordert"]);
    assert_eq!(remembered(), all[1..]);
    scratch.run(&["report", PROJECT, "bericht.html"]);
    assert!(["nachgefordert", "Document is cut off"].iter().all(|text| scratch.read("bericht.html").contains(text)));
    assert!(!scratch.run(&["acknowledge", PROJECT, "--code", "malformed-xml"]).status.success());
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(remembered(), all);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(remembered(), [""; 0]);
}

#[test]
fn of_very_many_like_findings_a_project_remembers_the_number() {
    let scratch = Scratch::with_sip();
    (0..230).for_each(|number| scratch.write(format!("sip/{number}.txt"), "mehr"));
    scratch.ok(&["new", PROJECT]);
    scratch.exits(1, &["import", PROJECT, "sip"]);
    assert!(scratch.exits(1, &["check", PROJECT]).contains("The same holds for 30 more"));
    assert!(scratch.ok(&["acknowledge", PROJECT, "--code", "file-unlisted"]).contains("230 findings"));
}

#[test]
fn the_sign_off_heads_the_report_and_names_the_errors_that_it_accepts() {
    let scratch = Scratch::with_batch();
    let head =
        || scratch.read("bericht.html").split_once("<body>").unwrap().1.split_once("</strong>").unwrap().0.to_owned();
    scratch.exits(1, &["report", "stapel/4 verändert", "bericht.html"]);
    assert!(head().contains("Not signed off"));
    let said = scratch.exits(1, &["report", "stapel/4 verändert", "bericht.html", "--accept", "--note", "bekannt"]);
    assert!(said.contains("one error still open") && head().contains("Accepted despite 1 error by"), "{said}");
    assert!(scratch.exits(2, &["report", "stapel/2 heil", "bericht.html"]).contains("recorded nowhere else"));
    std::fs::remove_file(scratch.path("bericht.html")).unwrap();

    scratch.ok(&["new", PROJECT]);
    scratch.exits(1, &["import", PROJECT, "stapel/4 verändert"]);
    assert!(scratch.ok(&["sign", PROJECT, &scratch.id("file", "a.txt"), "--accept"]).contains("still open"));
    scratch.exits(1, &["report", PROJECT, "bericht.html", "--reject", "--note", "neu liefern"]);
    assert!(head().contains("Rejected by") && scratch.read("bericht.html").contains("Accepted despite 1 error"));
    assert!(!scratch.read("bericht.html").contains("changed since"));
    scratch.ok(&["import", PROJECT, "stapel/2 heil"]);
    scratch.exits(1, &["report", PROJECT, "bericht.html"]);
    assert!(scratch.read("bericht.html").contains("changed since"));
}

#[test]
fn a_package_that_is_gone_or_emptied_does_not_pass_among_others() {
    let scratch = Scratch::new();
    ["stapel/a", "stapel/b"].into_iter().for_each(|folder| scratch.bag(folder));
    scratch.write("stapel/c.7z.md5", MD5);
    assert_eq!(scratch.faults("stapel"), ["absent"]);
    std::fs::remove_file(scratch.path("stapel/c.7z.md5")).unwrap();
    std::fs::remove_file(scratch.path("stapel/b/data/a.txt")).unwrap();
    scratch.write("stapel/b/manifest-md5.txt", "");
    assert_eq!(scratch.faults("stapel"), ["package-empty"]);
}
