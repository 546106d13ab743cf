//! Ways in which work, or the knowledge of a fault, could be lost.

use std::fs;
use std::process::Stdio;

use konvolut::actions::Project;
use konvolut::actions::export::{self, Container, ExportRequest};
use konvolut::model::{Format, Progress};
use konvolut::settings::Home;

use crate::fixtures::fixed_surroundings;
use crate::scratch::{PROJECT, Scratch, files_below, text};

const PROGRAM: &str = env!("CARGO_BIN_EXE_konvolut");

fn copy_folder(scratch: &Scratch, from: &str, to: &str) {
    files_below(&scratch.path(from))
        .into_iter()
        .for_each(|(path, content)| scratch.write(scratch.path(to).join(path), content));
}

#[cfg(unix)]
#[test]
fn importing_the_folder_that_holds_the_project_keeps_its_locks() {
    use konvolut::actions::{Toolkit, import};
    use konvolut::model::NodeNo;
    let scratch = Scratch::with_sip();
    scratch.ok(&["new", "sip/p.konvolut"]);
    fs::hard_link(scratch.path("sip/p.konvolut"), scratch.path("sip/zweitname.xml")).unwrap();
    let mut project = Project::open(&scratch.path("sip/p.konvolut"), fixed_surroundings()).unwrap();
    let request = import::ImportRequest {
        format: None,
        package: scratch.path("sip"),
        into: NodeNo::ROOT,
        schemas: None,
        further_files: "Weitere".into(),
    };
    let write = "import sqlite3, sys; sqlite3.connect(sys.argv[1], timeout=0).execute('BEGIN IMMEDIATE')";
    let mut attempts = Vec::new();
    let imported = import::import(&mut project, &request, &Toolkit::default(), &Progress::default(), |_| {
        attempts.push(scratch.command("python3").args(["-c", write, "sip/p.konvolut"]).output().unwrap());
        Ok(())
    });
    assert_eq!(imported.unwrap().files().files, 1);
    assert!(
        !attempts.is_empty()
            && attempts.iter().all(|output| String::from_utf8_lossy(&output.stderr).contains("locked"))
    );
    assert_eq!(scratch.json(&["list", "sip/p.konvolut", "--kind", "file"]).len(), 1);
}

#[test]
fn a_project_that_is_copied_with_its_files_vouches_for_the_copies() {
    let scratch = Scratch::with_sip();
    scratch.write("alt/in/brief.txt", "Brief");
    scratch.ok(&["new", "alt/p.konvolut"]);
    scratch.ok(&["add", "alt/p.konvolut", "alt/in"]);
    let mut archive = tar::Builder::new(Vec::new());
    archive.append_dir_all("sip", scratch.path("sip")).unwrap();
    scratch.write("sip.tar", archive.into_inner().unwrap());
    scratch.ok(&["import", "alt/p.konvolut", "sip.tar"]);
    copy_folder(&scratch, "alt", "stick/neu");
    scratch.ok(&["verify", "stick/neu/p.konvolut"]);
    for path in
        files_below(&scratch.path("stick")).into_keys().filter(|path| path.extension().is_some_and(|own| own == "txt"))
    {
        scratch.write(scratch.path("stick").join(path), "xyz");
    }
    assert_eq!(scratch.json(&["verify", "stick/neu/p.konvolut"]).len(), 2);
    fs::rename(scratch.path("alt"), scratch.path("verschoben")).unwrap();
    scratch.ok(&["verify", "verschoben/p.konvolut"]);
}

#[test]
fn a_new_project_is_not_offered_the_backup_of_an_earlier_one() {
    let scratch = Scratch::described();
    let backups = Home::at(&scratch.path("home")).backups(&scratch.path(PROJECT));
    let earlier = fs::read(backups.newest().unwrap().1).unwrap();
    fs::remove_file(scratch.path(PROJECT)).unwrap();
    scratch.ok(&["new", PROJECT]);
    assert!(backups.newest().is_none_or(|(_, path)| fs::read(path).unwrap() != earlier));
    assert!(files_below(&scratch.path("home/backups")).into_values().any(|content| content == earlier));
}

#[test]
fn a_typo_in_the_settings_is_named_and_erases_nothing() {
    let scratch = Scratch::with_sip();
    scratch.write("xsd/a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:x'/>");
    let settings = "user = \"Ott\nlanguage = \"de\"\n";
    scratch.run(&["--version"]);
    scratch.write("home/settings.toml", settings);
    let said = scratch.ok(&["check", "sip", "--schemas", "xsd"]);
    assert!(said.contains("settings.toml") && said.contains("Zeile 1"), "{said}");
    assert_eq!(scratch.read("home/settings.toml"), settings);
}

#[test]
fn a_logged_event_cannot_be_changed() {
    let scratch = Scratch::described();
    let events = scratch.list("event");
    for call in [
        &["set", PROJECT, text(&events[0]["id"]), "event_detail=x"][..],
        &["set", PROJECT, "--kind", "event", "event_detail=x"],
    ] {
        scratch.run(call);
        assert_eq!(scratch.list("event"), events);
    }
    assert!(!scratch.run(&["set", PROJECT, text(&events[0]["id"]), "event_detail=x"]).status.success());
}

#[test]
fn an_edit_during_an_export_is_saved_and_is_not_in_the_package() {
    let scratch = Scratch::described();
    // The empty file gives a finding, which is the moment to edit.
    scratch.write("in/leer.txt", "");
    scratch.ok(&["add", PROJECT, "in"]);
    let project = Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap();
    let request = ExportRequest {
        target: scratch.path("out"),
        format: Format::Mets,
        container: Container::Folder,
        schemas: None,
        schema_folder: None,
    };
    export::export(&project, &request, &Progress::default(), |_| {
        scratch.set_all("object", &["description=Zwischendurch"])
    })
    .unwrap();
    assert!(scratch.column("description").iter().all(|value| value == "Zwischendurch"));
    assert!(!scratch.ok(&["list", "out", "--json"]).contains("Zwischendurch"));
}

#[test]
fn a_closed_pipe_leaves_the_exit_status_true() {
    let scratch = Scratch::with_sip();
    (0..900).for_each(|number| scratch.write(format!("sip/{number}.txt"), "mehr"));
    for (verb, status) in [("check", 1), ("list", 0)] {
        let mut child =
            scratch.command(PROGRAM).args([verb, "sip"]).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        drop(child.stdout.take());
        assert_eq!(child.wait().unwrap().code(), Some(status));
    }
}

/// Nobody reads the output, so the program waits with its folder in use.
#[cfg(target_os = "linux")]
#[test]
fn a_temporary_folder_is_private_and_goes_on_every_signal() {
    use std::io::Read;
    use std::os::unix::fs::PermissionsExt;
    let scratch = Scratch::with_sip();
    (0..2000).for_each(|number| scratch.write(format!("sip/{number}.txt"), "mehr"));
    fs::create_dir(scratch.path("tmp")).unwrap();
    let folders = || {
        fs::read_dir(scratch.path("tmp"))
            .unwrap()
            .map(|entry| entry.unwrap().metadata().unwrap())
            .filter(fs::Metadata::is_dir)
            .collect::<Vec<_>>()
    };
    let check = |package| {
        let mut command = scratch.command(PROGRAM);
        command
            .args(["check", package])
            .env("TMPDIR", scratch.path("tmp"))
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        command.spawn().unwrap()
    };
    for signal in ["TERM", "QUIT", "KILL"] {
        let mut child = check("sip");
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        assert_eq!(folders().iter().map(|folder| folder.permissions().mode() & 0o777).collect::<Vec<_>>(), [0o700]);
        scratch.command("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status().unwrap();
        assert!(!child.wait().unwrap().success());
        if signal == "KILL" {
            check("sip/mets.xml").wait().unwrap();
        }
        assert!(folders().is_empty(), "{signal}");
    }
}
