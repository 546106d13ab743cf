//! What each specification asks of a package, going out and coming in.

mod dimag;
mod dla;
mod foreign_mets;
mod lmer;
mod premis;
mod scope;

use serde_json::Value;

use crate::scratch::{PROJECT, Scratch, text};

const PREMIS_1: &str = "http://www.loc.gov/standards/premis/v1";
const PREMIS_3: &str = "http://www.loc.gov/premis/v3";

fn section(name: &str, id: &str, content: &str) -> String {
    format!(r#"<{name} ID="{id}"><mdWrap MDTYPE="OTHER"><xmlData>{content}</xmlData></mdWrap></{name}>"#)
}

fn identifier(name: &str, kind: &str, value: &str) -> String {
    format!("<{name}><{name}Type>{kind}</{name}Type><{name}Value>{value}</{name}Value></{name}>")
}

impl Scratch {
    /// The package `sip`, with the files `a.txt` and `b.txt`. The first links to all sections.
    fn with_mets(administrative: &[&str], file_attributes: &str) -> Self {
        let ids: Vec<String> = (0..administrative.len()).map(|index| format!("s{index}")).collect();
        let sections: String =
            ids.iter().zip(administrative).map(|(id, content)| section("techMD", id, content)).collect();
        let links = if ids.is_empty() { String::new() } else { format!(r#"ADMID="{}""#, ids.join(" ")) };
        Self::with_document(&format!(
            r#"<amdSec>{sections}</amdSec><fileSec><fileGrp>{}{}</fileGrp></fileSec>
            <structMap><div LABEL="Akte"><fptr FILEID="a"/><fptr FILEID="b"/></div></structMap>"#,
            file("a", &format!("{links} {file_attributes}")),
            file("b", "")
        ))
    }

    fn with_document(content: &str) -> Self {
        let scratch = Self::new();
        ["a", "b"].iter().for_each(|name| scratch.write(format!("sip/{name}.txt"), name));
        scratch.write(
            "sip/mets.xml",
            format!(
                r#"<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">{content}</mets>"#
            ),
        );
        scratch
    }

    fn import_as(&self, profile: &str) {
        self.ok(&["new", PROJECT, "--profile", profile]);
        self.ok(&["import", PROJECT, "sip"]);
    }

    /// Completes the project, exports it into a new folder, and gives the last document with that name.
    fn completed_and_exported(&self, format: &str, name: &str) -> String {
        _ = std::fs::remove_dir_all(self.path("out"));
        // The project may have the default profile beside that of the format.
        if format == "kost" {
            self.describe();
        }
        self.complete(format);
        self.ok(&["export", PROJECT, "out", "--format", format]);
        let documents = crate::scratch::files_below(&self.path("out"));
        String::from_utf8(documents.into_iter().rfind(|(path, _)| path.ends_with(name)).unwrap().1).unwrap()
    }

    /// The errors and warnings of a review, each as its severity, its reason and its message.
    fn objections(&self, arguments: &[&str]) -> Vec<String> {
        let line = |finding: &Value| {
            let reason = finding["reason"].as_str().unwrap_or(text(&finding["code"]));
            format!("{} {reason}: {}", text(&finding["severity"]), text(&finding["message"]))
        };
        let findings = self.json(&[&["check"], arguments].concat());
        findings.iter().filter(|finding| finding["severity"] != "note").map(line).collect()
    }
}

fn file(name: &str, attributes: &str) -> String {
    let md5 = konvolut::payload::Hasher::of(konvolut::model::Algorithm::Md5, name.as_bytes());
    format!(
        r#"<file ID="{name}" CHECKSUMTYPE="MD5" CHECKSUM="{md5}" {attributes}><FLocat LOCTYPE="URL" xlink:href="{name}.txt"/></file>"#
    )
}

#[track_caller]
fn assert_objections(found: &[String], expected: &[&str]) {
    let is_right =
        found.len() == expected.len() && expected.iter().all(|part| found.iter().any(|line| line.contains(part)));
    assert!(is_right, "{found:#?}");
}
