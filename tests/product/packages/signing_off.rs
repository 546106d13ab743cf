//! What a review ends in: the report, the sign-off and the comparison.

use super::*;

#[test]
fn a_report_keeps_names_as_text_and_replaces_only_a_report() {
    let scratch = Scratch::with_sip();
    scratch.write("sip/<img src=x onerror=alert(1)>.txt", "more");
    scratch.exits(1, &["report", "sip", "report.html"]);
    scratch.exits(1, &["report", "sip", "report.html"]);
    let html = scratch.read("report.html");
    assert!(
        html.contains("Errors were found")
            && html.contains("&lt;img src=x")
            && html.contains("Not checked")
            && html.contains("<svg")
    );
    assert!(!html.contains("<img") && !html.contains("<script") && !html.contains("href="));
    scratch.write("letter.html", "<p>mine</p>");
    assert!(scratch.exits(2, &["report", "sip", "letter.html"]).contains("already"));
    assert!(scratch.exits(2, &["report", "sip", "sip/report.html"]).contains("not written to"));
}

#[test]
fn a_sign_off_is_an_event_and_the_latest_one_holds() {
    let scratch = Scratch::described();
    let drawn = scratch.ok(&["sample", PROJECT, "--size", "2", "--seed", "a"]);
    assert!(drawn.lines().count() == 2 && drawn == scratch.ok(&["sample", PROJECT, "--size", "2", "--seed", "a"]));
    assert!(
        ["b", "c", "d"].iter().any(|seed| drawn != scratch.ok(&["sample", PROJECT, "--size", "2", "--seed", seed]))
    );
    let file = scratch.id("file", "f1.txt");
    scratch.ok(&["sign", PROJECT, &file, "--reject", "--note", "unscharf"]);
    assert_eq!(scratch.findings(&[]), ["rejected"]);
    scratch.ok(&["report", PROJECT, "report.html"]);
    assert!(
        scratch.read("report.html").contains("0 accepted, 1 rejected")
            && scratch.read("report.html").contains("unscharf")
    );
    scratch.ok(&["sign", PROJECT, &file, "--accept"]);
    assert_eq!(scratch.findings(&[]), [""; 0]);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.findings(&[]), ["rejected"]);
}

#[test]
fn a_comparison_tells_what_became_of_each_file() {
    let scratch = Scratch::described();
    scratch.ok(&["export", PROJECT, "out.zip", "--format", "dimag", "--zip"]);
    std::fs::rename(scratch.path("in/top.txt"), scratch.path("in/Akten/oben.txt")).unwrap();
    std::fs::remove_file(scratch.path("in/Fotos/f2.txt")).unwrap();
    scratch.write("in/Fotos/f1.txt", "other");
    scratch.write("in/new.txt", "new");
    let line = |pair: &Value| {
        format!(
            "{} {} {}",
            text(&pair["status"]),
            pair["delivery"].as_str().unwrap_or("-"),
            pair["result"].as_str().unwrap_or("-")
        )
    };
    assert_eq!(
        scratch.json(&["compare", "in", "out.zip"]).iter().map(line).collect::<Vec<_>>(),
        [
            "missing new.txt -",
            "changed Fotos/f1.txt Fotos/f1.txt",
            "added - Fotos/f2.txt",
            "renamed Akten/oben.txt top.txt",
            "same Akten/a1.txt Akten/a1.txt",
            "same Akten/Anlagen/a2.txt Akten/Anlagen/a2.txt",
        ]
    );
    scratch.write("around/x/y/Akten/a1.txt", "Akten/a1.txt");
    assert_eq!(scratch.json(&["compare", PROJECT, "around"]).last().unwrap()["status"], "same");
}
