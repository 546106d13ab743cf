//! Closed stays closed, however the closure was written.

mod ech;
mod statements;
mod travelling;

use crate::scratch::{PROJECT, Scratch, files_below, text};

const NAMESPACES: &str = r#"xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:mods="http://www.loc.gov/mods/v3" xmlns:dc="http://purl.org/dc/terms/" xmlns:p="http://www.loc.gov/premis/v3""#;

pub fn mets(content: &str) -> String {
    format!("<mets {NAMESPACES}>{content}</mets>")
}

pub fn section(name: &str, id: &str, content: &str) -> String {
    format!(r#"<{name} ID="{id}"><mdWrap MDTYPE="OTHER"><xmlData>{content}</xmlData></mdWrap></{name}>"#)
}

/// Its name is its ID with `.txt`.
pub fn file(id: &str, attributes: &str) -> String {
    format!(r#"<file ID="{id}" {attributes}><FLocat LOCTYPE="URL" xlink:href="{id}.txt"/></file>"#)
}

pub fn condition(text: &str) -> String {
    format!(
        r#"<mods:mods><mods:accessCondition type="restriction on access">{text}</mods:accessCondition></mods:mods>"#
    )
}

impl Scratch {
    /// A project into which a package with this document and these text files has been imported.
    pub fn with_imported(document: (&str, &str), files: &[&str]) -> Self {
        let scratch = Self::new();
        scratch.write(format!("sip/{}", document.0), document.1);
        files.iter().for_each(|name| scratch.write(format!("sip/{name}.txt"), name));
        scratch.ok(&["new", PROJECT]);
        scratch.run(&["import", PROJECT, "sip"]);
        assert_eq!(scratch.list("file").len(), files.len(), "{}", document.1);
        scratch
    }

    /// The names of the files that readers get, without their extensions.
    pub fn for_readers(&self) -> Vec<String> {
        _ = std::fs::remove_dir_all(self.path("copy"));
        self.ok(&["reading-room", PROJECT, "copy"]);
        let files = files_below(&self.path("copy")).into_keys().filter(|path| path.starts_with("files"));
        let mut names: Vec<String> =
            files.map(|path| path.file_stem().unwrap().to_string_lossy().into_owned()).collect();
        names.sort();
        names
    }

    /// For each node of a kind: `open`, `unstated`, or the end of its closure.
    pub fn access(&self, kind: &str) -> Vec<String> {
        self.list(kind)
            .iter()
            .map(|node| text(node.get("closed_until").unwrap_or(&node["access"])).to_owned())
            .collect()
    }

    /// What a call that succeeds says on the error stream.
    fn warnings(&self, arguments: &[&str]) -> String {
        let output = self.run(arguments);
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stderr).unwrap()
    }
}

#[test]
fn a_typed_period_in_doubt_closes_and_its_likely_meaning_is_offered() {
    let scratch = Scratch::with_objects();
    let id = scratch.id("object", "Akte 1");
    for (typed, likely) in
        [("90", "2098"), ("207", "2070"), ("1075", "2075"), ("2009 (2080)", "2080"), ("1995", "2095")]
    {
        let said = scratch.warnings(&["set", PROJECT, &id, "dates=2001-2008", &format!("restricted_until={typed}")]);
        assert!(said.contains(likely) && scratch.access("object")[0] == "unknown", "{typed}: {said}");
    }
    assert!(scratch.findings(&[]).iter().any(|finding| finding.contains("closure-unread")));
    assert!(!scratch.warnings(&["set", PROJECT, &id, "restricted_until=2010"]).contains("closed"));
    assert_eq!(scratch.access("object")[0], "open");
}

#[test]
fn a_rule_counts_from_the_latest_date_and_one_that_nothing_uses_is_named() {
    let scratch = Scratch::with_objects();
    let rules = [
        "closure_rule.category=Sozial",
        "closure_rule.years=60",
        "closure_rule[2].category=Steur",
        "closure_rule[2].years=80",
    ];
    scratch.set_on("structure", "p", &rules);
    scratch.set_on("object", "Akte 1", &["closure_category=sozial", "dates=2020, 1931-1940"]);
    assert_eq!(scratch.access("object")[0], "2080-12-31");
    let said = scratch.warnings(&["reading-room", PROJECT, "copy", "--preview"]);
    assert!(said.contains("“Steur”") && !said.contains("Sozial"), "{said}");
    assert!(scratch.findings(&[]).iter().any(|finding| finding.contains("closure-rule-unused")));
}

#[test]
fn what_was_rejected_or_made_from_a_closed_file_is_closed() {
    let scratch = Scratch::new();
    for path in ["in/Akte/brief.txt", "in/Akte/attest.txt", "in/Plan/plan.txt", "neu/brief.md", "neu/attest_001.md"] {
        scratch.write(path, path);
    }
    scratch.ok(&["new", PROJECT, "--profile", "dimag"]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.ok(&["add", PROJECT, "neu", "--into", &scratch.id("object", "Akte")]);
    scratch.ok(&[
        "sign",
        PROJECT,
        &scratch.id("file", "attest.txt"),
        &scratch.id("object", "Plan"),
        "--reject",
        "--note",
        "fremd",
    ]);
    assert_eq!(scratch.for_readers(), ["brief"]);
    scratch.ok(&["sign", PROJECT, &scratch.id("file", "attest.txt"), "--accept"]);
    assert_eq!(scratch.for_readers(), ["attest_001", "brief"]);
}

#[test]
fn staff_are_warned_of_equal_files_open_subfolders_and_what_a_later_day_opens() {
    let scratch = Scratch::new();
    for (path, content) in [("Personal/a.txt", "Attest"), ("Personal/Meier/b.txt", "b"), ("Bau/Kopie.txt", "Attest")] {
        scratch.write(format!("in/{path}"), content);
    }
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    let said = scratch.warnings(&["set", PROJECT, &scratch.id("object", "Personal"), "restricted_until=2150"]);
    assert!(said.contains("To close its subfolders too"), "{said}");
    let said = scratch.warnings(&["reading-room", PROJECT, "copy", "--preview"]);
    assert!(said.contains("equal to a closed file: 1") && said.contains("Bau › Kopie.txt"), "{said}");
    let said = scratch.warnings(&["reading-room", PROJECT, "copy", "--on", "2151-01-01"]);
    assert!(said.contains("still closed today: 1") && said.contains("Personal › Personal"), "{said}");
}
