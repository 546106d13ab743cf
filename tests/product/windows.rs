//! What Windows does differently. Most of it must hold on every system, since projects and packages move between them.

use std::io::{Cursor, Write};

use konvolut::model::windows_names::escaped;
use sha2::{Digest, Sha256};

use crate::scratch::{PROJECT, Scratch, files_below};

const HARD_NAMES: [&str; 5] = ["12:30.txt", "CON", "Ende.", "Was?.txt", "nul.txt"];

fn bag_with_hard_names() -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, content: &str| {
        archive.start_file(format!("bag/{path}"), zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    };
    add("bagit.txt", "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n");
    add(
        "manifest-sha256.txt",
        &HARD_NAMES.map(|name| format!("{}  data/{name}\n", hex::encode(Sha256::digest(name)))).concat(),
    );
    HARD_NAMES.iter().for_each(|name| add(&format!("data/{name}"), name));
    archive.finish().unwrap().into_inner()
}

fn titles(scratch: &Scratch) -> Vec<String> {
    let mut titles: Vec<String> =
        scratch.list("file").iter().map(|file| file["title"].as_str().unwrap().to_owned()).collect();
    titles.sort();
    titles
}

#[test]
fn a_package_with_names_that_windows_refuses_is_checked_imported_and_exported() {
    let scratch = Scratch::new();
    scratch.write("bag.zip", bag_with_hard_names());
    assert!(scratch.ok(&["check", "bag.zip"]).contains("Present: 5 of 5"));
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["import", PROJECT, "bag.zip"]);
    assert_eq!(titles(&scratch), HARD_NAMES);
    // So they lie in a project that has come from Windows.
    for path in files_below(&scratch.path("p.files")).into_keys().map(|path| scratch.path("p.files").join(path)) {
        std::fs::rename(&path, path.with_file_name(escaped(path.file_name().unwrap().as_encoded_bytes()))).unwrap();
    }
    scratch.describe();
    scratch.export(PROJECT, "out.zip", "mets");
    assert!(scratch.ok(&["check", "out.zip"]).contains("Present: 5 of 5"));
    let archive = zip::ZipArchive::new(std::fs::File::open(scratch.path("out.zip")).unwrap()).unwrap();
    assert!(format!("{:?}", archive.file_names().collect::<Vec<_>>()).contains("/Was?.txt"));
}

#[test]
fn paths_past_260_characters_work_and_are_shown_plainly() {
    let (scratch, deep) = (Scratch::new(), ["Ordner mit einem langen Namen"; 10].join("/"));
    scratch.write(format!("{deep}/in/Akte/a.txt"), "a");
    let [project, delivery, out] = ["p.konvolut", "in", "out"].map(|name| format!("{deep}/{name}"));
    let said = [
        scratch.ok(&["new", &project]),
        scratch.ok(&["add", &project, &delivery]),
        scratch.ok(&["set", &project, "--kind", "object", "dates=1950", "record_type=Sachakte"]),
        scratch.ok(&["export", &project, &out, "--format", "mets"]),
        scratch.ok(&["check", &out]),
        scratch.exits(1, &["export", &project, &format!("{delivery}/out"), "--format", "mets"]),
    ];
    assert!(said[4].contains("Present: 1 of 1") && !said.concat().contains(r"\\?\"), "{said:?}");
}

#[test]
fn a_project_of_format_10_from_windows_finds_the_files_beside_it() {
    let scratch = Scratch::new();
    scratch.write("Eingang/in/Akte/a.txt", "a");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "Eingang/in"]);
    scratch.describe();
    let as_on_windows = r"UPDATE source SET folder = CAST('\\?\Q:\Archiv\Eingang\in' AS BLOB), beside = CAST('Eingang\in' AS BLOB);
        PRAGMA user_version = 10";
    rusqlite::Connection::open(scratch.path(PROJECT)).unwrap().execute_batch(as_on_windows).unwrap();
    scratch.set_on("object", "Akte", &["dates=1951"]);
    scratch.export(PROJECT, "out", "mets");
}

#[test]
fn the_lock_and_its_holder_go_when_the_work_is_done() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", "q.konvolut"]);
    scratch.ok(&["add", "q.konvolut", "in"]);
    assert!(!scratch.path("q.konvolut-lock").exists() && !scratch.path("q.konvolut-lock-holder").exists());
}

#[cfg(windows)]
#[test]
fn a_file_that_another_program_holds_is_named_and_comes_with_the_next_try() {
    use std::os::windows::fs::OpenOptionsExt;
    let scratch = Scratch::new();
    scratch.write("in/Akte/a.txt", "a");
    scratch.write("in/Akte/Post.pst", "b");
    scratch.ok(&["new", PROJECT]);
    let held = std::fs::File::options().write(true).share_mode(0).open(scratch.path("in/Akte/Post.pst")).unwrap();
    let said = scratch.exits(1, &["add", PROJECT, "in"]);
    assert!(said.contains("Post.pst") && said.contains("another program holds"), "{said}");
    drop(held);
    scratch.ok(&["add", PROJECT, "in"]);
    assert_eq!(titles(&scratch), ["Post.pst", "a.txt"]);
}
