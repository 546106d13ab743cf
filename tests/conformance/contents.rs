//! What `examine` finds in real files, against the results of independent tools.

use std::collections::BTreeMap;

use konvolut::actions::Project;
use konvolut::actions::find::file_texts::FileTexts;
use konvolut::actions::find::preview::{PreviewRequest, preview};
use konvolut::model::{Preview, Progress, Surroundings};

use crate::scratch::{PROJECT, Scratch, text};
use crate::shared;

fn expectations() -> Vec<BTreeMap<String, String>> {
    let mut table = csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .quoting(false)
        .from_path(shared("corpus/contents/expected.tsv"))
        .unwrap();
    table.deserialize().map(Result::unwrap).collect()
}

#[test]
fn locked_and_damaged_files_are_found_and_texts_and_embedded_values_are_read() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, &shared("corpus/contents/real")]);
    scratch.ok(&["examine", PROJECT]);
    let (files, findings) = (scratch.list("file"), scratch.json(&["check", PROJECT, "--quick"]));
    let project = Project::open_to_read(&scratch.path(PROJECT), Surroundings::real(String::new())).unwrap();
    // For each kind of expectation, how many there are and which have failed.
    let mut results = BTreeMap::<&str, (usize, Vec<String>)>::new();
    for row in expectations() {
        let file = files.iter().find(|file| row["path"].ends_with(&format!("/{}", text(&file["path"])))).unwrap();
        let mut expect = |kind, holds: bool, detail: String| {
            let (count, failed) = results.entry(kind).or_default();
            *count += 1;
            failed.extend((!holds).then(|| format!("{}: {detail}", row["path"])));
        };
        let codes =
            findings.iter().filter(|finding| finding["node"] == file["id"]).map(|finding| text(&finding["code"]));
        let alarms: Vec<&str> =
            codes.filter(|code| ["file-encrypted", "file-damaged", "examination-failed"].contains(code)).collect();
        match row["condition"].as_str() {
            "sound" => expect("sound", alarms.is_empty(), format!("{alarms:?}")),
            fault => expect("faulty", alarms == [format!("file-{fault}")], format!("{alarms:?}")),
        }
        if !row["words"].is_empty() {
            let mut is_found = false;
            let each = |node: konvolut::model::Node| {
                is_found |= node.id.to_string() == text(&file["id"]);
                Ok(true)
            };
            FileTexts::of(&project).each_with_words(&project, &row["words"], &Progress::default(), each).unwrap();
            expect("texts", is_found, row["words"].clone());
        }
        for key in ["title", "created", "pages", "attachments"].into_iter().filter(|key| !row[*key].is_empty()) {
            let value = &file["contents"][key];
            let found = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            expect(
                "values",
                found == row[key] || (key == "created" && found.starts_with(&row[key])),
                format!("{key} {found}"),
            );
        }
    }
    println!("{results:#?}");
    assert!(results["sound"].1.is_empty() && results["faulty"].1.len() <= 1, "{results:#?}");
    assert!(["texts", "values"].iter().all(|kind| results[kind].1.len() * 20 <= results[kind].0), "{results:#?}");
}

#[test]
fn every_sound_file_but_the_outlook_store_has_a_preview() {
    for row in expectations().iter().filter(|row| row["condition"] == "sound" && !row["path"].ends_with(".pst")) {
        let request = PreviewRequest { name: row["path"].clone(), side: 100, ..PreviewRequest::default() };
        let path = shared(&format!("corpus/contents/{}", row["path"]));
        let shown =
            match preview(env!("CARGO_BIN_EXE_konvolut").as_ref(), path.as_ref(), &request, &Progress::default())
                .unwrap()
            {
                Preview::Part { shown, .. } => *shown,
                whole => whole,
            };
        assert!(!matches!(shown, Preview::Bytes(..) | Preview::Entries(_)), "{}", row["path"]);
        assert_eq!(
            matches!(shown, Preview::Table(_)),
            ["/xls", "/ods"].iter().any(|folder| row["path"].contains(folder))
        );
    }
}
