//! The corpus's E-ARK packages, finding aids and xdomea messages.

use std::fs;
use std::path::{Path, PathBuf};

use crate::packages::{export, tool, validate};
use crate::scratch::{PROJECT, Scratch, files_below, text};
use crate::shared;

fn documents_below(folder: &str) -> Vec<String> {
    let folder = PathBuf::from(shared(folder));
    let paths = files_below(&folder).into_keys().map(|path| folder.join(path).to_str().unwrap().to_owned());
    paths.filter(|path| path.ends_with(".xml") || path.ends_with(".zip")).collect()
}

#[test]
fn each_eark_test_package_gets_the_verdict_of_its_case() {
    let (scratch, mut judged) = (Scratch::new(), 0);
    for case in documents_below("corpus/packages/eark/corpus").iter().filter(|path| path.ends_with("testCase.xml")) {
        let (folder, content) = (Path::new(case).parent().unwrap(), fs::read_to_string(case).unwrap());
        let (rule, case) =
            (folder.file_name().unwrap().to_str().unwrap(), roxmltree::Document::parse(&content).unwrap());
        for package in case.descendants().filter(|node| node.has_tag_name("package")) {
            let path =
                folder.join(package.children().find(|node| node.has_tag_name("path")).unwrap().text().unwrap().trim());
            if !path.exists() {
                continue;
            }
            let stated = package.ancestors().find_map(|node| node.children().find(|child| child.has_tag_name("error")));
            let level = stated.unwrap().attribute("level").unwrap().to_lowercase();
            let findings = scratch.json(&["check", path.to_str().unwrap()]);
            let mut levels: Vec<&str> = findings
                .iter()
                .filter(|finding| finding["rule"] == rule)
                .map(|finding| text(&finding["severity"]))
                .collect();
            levels.dedup();
            let is_valid = package.attribute("isValid") == Some("TRUE");
            assert_eq!(levels, if is_valid { vec![] } else { vec![level.as_str()] }, "{path:?}");
            judged += 1;
        }
    }
    assert!(judged >= 45, "{judged}");
}

#[test]
fn the_valid_eark_examples_have_no_error() {
    for entry in fs::read_dir(shared("corpus/exchange/eark/examples/valid-2.2")).unwrap() {
        Scratch::new().ok(&["check", entry.unwrap().path().to_str().unwrap()]);
    }
}

#[test]
fn every_unit_of_every_finding_aid_becomes_a_node_and_can_be_published() {
    let unit = regex::Regex::new(r"<c(\d\d)?[\s>]").unwrap();
    let comment = regex::Regex::new(r"(?s)<!--.*?-->").unwrap();
    for path in documents_below("corpus/exchange/ead") {
        let (scratch, content) = (Scratch::new(), fs::read_to_string(&path).unwrap());
        let units = unit.find_iter(&comment.replace_all(&content, "")).count();
        scratch.ok(&["new", PROJECT, "--profile", "ead"]);
        scratch.ok(&["import", PROJECT, &path]);
        // One is the project's root, and another may be the `archdesc`.
        let nodes = scratch.list("structure").len() + scratch.list("object").len();
        assert!((units + 1..=units + 2).contains(&nodes), "{path}: {nodes} of {units}");
        scratch.complete("ead");
        export(&scratch, "ead", "ead");
        validate(&scratch, "ead");
    }
}

#[test]
fn every_message_opens_and_each_offer_and_transfer_gets_a_valid_reply() {
    let messages = ["corpus/exchange/xdomea/examples", "corpus/packages/xdomea"].map(documents_below).concat();
    let (scratch, mut versions) = (Scratch::new(), Vec::new());
    // The corpus has no message of version 3.1, and no offer of version 4.
    for (old, new, ending) in [
        ("3.0.0", "3.1.0", ".0501.xml"),
        ("3.0.0", "3.1.0", ".0503.xml"),
        ("Aussonderung.0503", "Anbieteverzeichnis.0501", "_0503_1.xml"),
    ] {
        let mut contents =
            messages.iter().filter(|path| path.ends_with(ending)).map(|path| fs::read_to_string(path).unwrap());
        let path = scratch.path(format!("{new}{}", ending.replace("_0503_1", ".0501")));
        fs::write(
            &path,
            contents
                .find(|content| content.contains(&format!("schema:{old}")) || old.len() > 5)
                .unwrap()
                .replace(old, new),
        )
        .unwrap();
        versions.push(path.to_str().unwrap().to_owned());
    }
    for path in messages.iter().chain(&versions) {
        let scratch = Scratch::new();
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["import", PROJECT, path]);
        if [".0501.", ".0503.", "_0503_"].iter().any(|number| path.contains(number)) {
            scratch.ok(&["answer", PROJECT, "reply"]);
            tool(&scratch, "validate-exchange", &["xdomea", "reply"]);
        }
    }
}
