//! Work goes on where it stopped, and a folder that is added again is not added twice.

use std::fs::{self, File};

use std::time::SystemTime;

use crate::scratch::{PROJECT, Scratch};

#[test]
fn adding_again_reports_new_changed_and_vanished_files() {
    let scratch = Scratch::described();
    let (before, checksums) = (scratch.json(&["list", PROJECT]), scratch.node("file", "top.txt")["checksums"].clone());
    let touch = |path| {
        File::options().write(true).open(scratch.path(path)).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap()
    };
    touch("in/Akten/a1.txt");
    assert!(scratch.ok(&["add", PROJECT, "in"]).contains("0 new, 5 unchanged, 0 changed, 0 vanished"));
    assert_eq!(scratch.json(&["list", PROJECT]), before);

    scratch.write("in/top.txt", "TOP.TXT");
    touch("in/top.txt");
    fs::remove_file(scratch.path("in/Fotos/f1.txt")).unwrap();
    scratch.write("in/Fotos/f3.txt", "3");
    scratch.write("in/Akten/Neu/n.txt", "n");
    let said = scratch.ok(&["add", PROJECT, "in", "--as", "per-file"]);
    for line in [
        "New: Fotos/f3.txt",
        "New: Akten/Neu/n.txt",
        "Changed: top.txt",
        "Vanished: Fotos/f1.txt",
        "2 new, 3 unchanged, 1 changed, 1 vanished",
    ] {
        assert!(said.contains(line), "{said}");
    }
    let outline = scratch.outline();
    assert!(
        outline.ends_with("O Neu(R Original(F n.txt))), O Fotos(R Original(F f1.txt, F f2.txt, F f3.txt)))"),
        "{outline}"
    );
    assert_eq!(scratch.node("file", "top.txt")["checksums"], checksums);

    scratch.ok(&["add", PROJECT, "in", "--accept-changes"]);
    assert!(!scratch.findings(&[]).contains(&"checksum-mismatch".to_owned()));
    assert!(
        scratch.ok(&["list", PROJECT, "--kind", "event", "--json"]).contains(checksums["sha256"].as_str().unwrap())
    );
}

#[test]
fn a_folder_inside_or_around_a_known_one_adds_nothing_twice() {
    for arrangement in ["mirror", "one", "per-folder", "per-file"] {
        let scratch = Scratch::with_delivery();
        fs::create_dir(scratch.path("in/leer")).unwrap();
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in/Akten", "--as", arrangement]);
        scratch.ok(&["add", PROJECT, "in", "--as", arrangement]);
        let outline = scratch.outline();
        for again in ["in", "in/Akten/Anlagen", "in/Fotos/f1.txt", "in/Fotos/../leer"] {
            scratch.ok(&["add", PROJECT, again, "--as", arrangement]);
        }
        assert_eq!((scratch.outline(), scratch.list("file").len()), (outline, 5));
        scratch.write("in/leer/l.txt", "l");
        scratch.ok(&["add", PROJECT, "in"]);
        assert!(scratch.outline().contains("R Original(") && scratch.list("file").len() == 6);
        assert_eq!(scratch.node("file", "l.txt")["fields"]["relative_path"].is_string(), arrangement == "one");
    }
}

#[test]
fn an_undone_intake_can_be_made_anew_in_another_arrangement() {
    let scratch = Scratch::with_project();
    scratch.ok(&["undo", PROJECT]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    assert_eq!((scratch.list("object").len(), scratch.list("file").len()), (1, 5));
}

#[test]
#[cfg(unix)]
fn after_a_kill_only_the_unread_files_are_read() {
    let scratch = Scratch::new();
    scratch.write("in/a.txt", "abc");
    // Sparse, so it costs no room, and too long to be read before the kill.
    File::create(scratch.path("in/z.bin")).unwrap().set_len(200 << 30).unwrap();
    scratch.ok(&["new", PROJECT]);
    let mut add = scratch
        .command(env!("CARGO_BIN_EXE_konvolut"))
        .args(["add", PROJECT, "in"])
        .stderr(std::process::Stdio::null())
        .spawn()
        .unwrap();
    while !scratch.list("file").first().is_some_and(|file| file["checksums"]["md5"].is_string())
        && add.try_wait().unwrap().is_none()
    {
        std::thread::sleep(std::time::Duration::from_millis(50));
    }
    scratch.ok(&["set", PROJECT, "--kind", "object", "title=Beschrieben"]);
    add.kill().unwrap();
    add.wait().unwrap();
    let read = scratch.node("file", "a.txt");
    assert!(scratch.findings(&["--quick"]).contains(&"file-not-read".to_owned()));

    scratch.write("in/z.bin", "kurz");
    scratch.ok(&["add", PROJECT, "in"]);
    assert_eq!(scratch.outline(), "O Beschrieben(R Original(F a.txt, F z.bin))");
    assert_eq!((scratch.node("file", "a.txt"), scratch.node("file", "z.bin")["size"].as_u64()), (read, Some(4)));
}
