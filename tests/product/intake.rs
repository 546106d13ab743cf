//! Adding a delivery.

use konvolut::actions::intake::add::{self, AddRequest, Arrangement, preview_add};
use konvolut::actions::intake::measure;
use konvolut::actions::{Project, Toolkit};
use konvolut::model::{Error, NodeNo, Progress};

use crate::fixtures::fixed_surroundings;
use crate::scratch::{PROJECT, Scratch, files_below};

fn request(scratch: &Scratch, arrangement: Arrangement) -> AddRequest {
    AddRequest { paths: vec![scratch.path("in")], into: NodeNo::ROOT, arrangement, skip_system_files: false }
}

#[test]
fn each_arrangement_gives_its_tree() {
    for (arrangement, expected) in [
        (
            "mirror",
            "S in(O in(F top.txt), S Akten(O Akten(F a1.txt), O Anlagen(F a2.txt)), O Fotos(F f1.txt, F f2.txt))",
        ),
        ("one", "O in(F top.txt, F a1.txt, F a2.txt, F f1.txt, F f2.txt)"),
        ("per-folder", "S in(O in(F top.txt), O Akten(F a1.txt, F a2.txt), O Fotos(F f1.txt, F f2.txt))"),
        (
            "per-file",
            "S in(O top.txt(F top.txt), S Akten(O a1.txt(F a1.txt), S Anlagen(O a2.txt(F a2.txt))), \
            S Fotos(O f1.txt(F f1.txt), O f2.txt(F f2.txt)))",
        ),
    ] {
        let scratch = Scratch::with_delivery();
        let before = files_below(&scratch.path("in"));
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in", "--as", arrangement]);
        assert_eq!(scratch.outline(), expected.replace("(F ", "(R Original(F ").replace(".txt)", ".txt))"));
        assert_eq!(files_below(&scratch.path("in")), before);
    }
}

#[test]
fn the_preview_counts_what_adding_makes() {
    let scratch = Scratch::with_delivery();
    std::fs::create_dir(scratch.path("in/leer")).unwrap();
    let mut project = Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap();
    let preview = preview_add(&project, &[scratch.path("in")], NodeNo::ROOT, false, &Progress::default()).unwrap();
    assert_eq!(preview.arrangements.len(), 4);
    for (arrangement, counts) in preview.arrangements {
        add::add(&project, &request(&scratch, arrangement), &Progress::default()).unwrap();
        let made = ["structure", "object", "representation", "file"].map(|kind| scratch.list(kind).len() as u64);
        assert_eq!(made, [counts.structures + 1, counts.objects, counts.representations, counts.files.files]);
        project.undo().unwrap();
    }
}

#[test]
fn adding_keeps_the_nesting_rules() {
    let scratch = Scratch::with_project();
    scratch.write("pdf/f1.pdf", "1");
    scratch.write("more/f3.txt", "3");
    let object = scratch.id("object", "Fotos");
    scratch.exits(1, &["add", PROJECT, "pdf", "--into", &scratch.id("file", "top.txt")]);
    scratch.exits(1, &["add", PROJECT, "pdf", "--into", &object, "--as", "per-file"]);
    scratch.ok(&["add", PROJECT, "pdf", "--into", &object]);
    scratch.ok(&["add", PROJECT, "more/f3.txt", "--into", &scratch.id("representation", "pdf")]);
    assert!(scratch.outline().ends_with("O Fotos(R Original(F f1.txt, F f2.txt), R pdf(F f1.pdf, F f3.txt)))"));
}

#[test]
fn a_cancelled_add_leaves_nothing() {
    let scratch = Scratch::with_delivery();
    let (project, progress) =
        (Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap(), Progress::default());
    progress.cancel();
    assert_eq!(add::add(&project, &request(&scratch, Arrangement::Mirror), &progress).unwrap_err(), Error::Cancelled);
    assert_eq!((scratch.outline(), project.store().undoable()), (String::new(), Ok(None)));
}

#[test]
fn a_file_that_vanishes_before_it_is_read_is_named_and_read_later() {
    let scratch = Scratch::with_delivery();
    let project = Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap();
    add::add(&project, &request(&scratch, Arrangement::One), &Progress::default()).unwrap();
    std::fs::remove_file(scratch.path("in/top.txt")).unwrap();
    let mut failures = Vec::new();
    measure::measure(&project, &Toolkit::default(), &Progress::default(), |error| failures.push(error)).unwrap();
    assert!(matches!(&failures[..], [Error::CannotRead { path, .. }] if path.0.ends_with("top.txt")));
    assert_eq!(project.store().unread_totals().unwrap().files, 1);
    scratch.write("in/top.txt", "back");
    measure::measure(&project, &Toolkit::default(), &Progress::default(), |error| panic!("{error:?}")).unwrap();
    assert_eq!(scratch.node("file", "top.txt")["size"], 4);
}

#[test]
fn leaving_out_system_files_is_logged() {
    let scratch = Scratch::with_delivery();
    scratch.write("in/Fotos/Thumbs.db", "x");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in", "--skip-system-files"]);
    scratch.describe();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    assert_eq!(scratch.list("file").len(), 5);
    assert_eq!(
        crate::fixtures::texts(&scratch.read("out/data/mets.xml"), "eventOutcomeDetailNote"),
        ["Fotos/Thumbs.db", "system-file"]
    );
}

#[test]
fn the_project_file_is_not_taken_into_itself() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", "in/p.konvolut"]);
    assert!(scratch.ok(&["add", "in/p.konvolut", "in"]).contains("the project file itself"));
    assert_eq!(scratch.json(&["list", "in/p.konvolut", "--kind", "file"]).len(), 5);
}

#[cfg(unix)]
#[test]
fn unreadable_and_special_entries_are_named_and_the_rest_goes_on() {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT]);
    std::os::unix::fs::symlink(".", scratch.path("in/loop")).unwrap();
    let _socket = std::os::unix::net::UnixListener::bind(scratch.path("in/socket")).unwrap();
    let chmod = |path, mode| fs::set_permissions(scratch.path(path), Permissions::from_mode(mode)).unwrap();
    for (path, mode) in [("", 0o777), (PROJECT, 0o666), ("in/top.txt", 0), ("in/Akten", 0)] {
        chmod(path, mode);
    }
    let output = scratch.unprivileged().args(["add", PROJECT, "in"]).output().unwrap();
    chmod("in/Akten", 0o755);
    let said = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{said}");
    assert!(
        ["top.txt", "Akten", "loop", "socket"].iter().all(|name| said.contains(&format!("{name}: Left out"))),
        "{said}"
    );
    assert_eq!(scratch.outline(), "S in(O Fotos(R Original(F f1.txt, F f2.txt)))");
    assert_eq!(scratch.findings(&[]).iter().filter(|code| *code == "left-out").count(), 4);
}
