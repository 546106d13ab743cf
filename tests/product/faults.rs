//! Kills, full disks, moved folders, second programs and damaged files.

use std::fs;
use std::process::Stdio;
use std::time::{Duration, Instant, SystemTime};

use konvolut::actions::Project;
use konvolut::actions::export::{self, Container, ExportRequest};
use konvolut::actions::project::opening::{LockMode, open_for_work};
use konvolut::model::{Error, Format, Progress};
use konvolut::settings::Home;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::fixtures::fixed_surroundings;
use crate::scratch::{PROJECT, Scratch, files_below};

const PROGRAM: &str = env!("CARGO_BIN_EXE_konvolut");

fn with_many_files() -> Scratch {
    let scratch = Scratch::new();
    (0..60).for_each(|number| scratch.write(format!("in/{}/{number}.txt", number / 3), number.to_string()));
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.describe();
    scratch
}

fn backups(scratch: &Scratch) -> Vec<std::path::PathBuf> {
    files_below(&scratch.path("home/backups"))
        .into_keys()
        .filter(|path| path.extension().is_some())
        .map(|path| scratch.path("home/backups").join(path))
        .collect()
}

#[test]
fn a_kill_at_any_moment_leaves_all_or_nothing_and_no_lock() {
    let (scratch, mut random) = (with_many_files(), TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    (0..60).for_each(|number| scratch.write(format!("more/{number}.txt"), "mehr"));
    scratch.ok(&["export", PROJECT, "package", "--format", "mets"]);
    let object = scratch.id("object", "1");
    scratch.ok(&["set", PROJECT, &object, "description=bestätigt"]);
    let current = fs::read(scratch.path(PROJECT)).unwrap();
    let old = fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/projects/version-1.konvolut")).unwrap();
    let state = || {
        let nodes = scratch.json(&["list", PROJECT]);
        let values = nodes.iter().map(|node| {
            [&node["title"], &node["fields"]["description"], &node["fields"]["provenance"]].map(Clone::clone)
        });
        (values.collect::<Vec<_>>(), scratch.path("out").exists().then(|| files_below(&scratch.path("out")).len()))
    };
    let unfinished_packages = || {
        let entries = fs::read_dir(scratch.path("")).unwrap().map(|entry| entry.unwrap().path());
        entries.filter(|path| path.to_string_lossy().contains(".konvolut-unfinished")).collect::<Vec<_>>()
    };
    // A change holds the lock file from its start to its end. An export takes no lock, but has its unfinished package.
    let is_at_work = || scratch.path("p.konvolut-lock").exists() || !unfinished_packages().is_empty();
    for (start, call) in [
        (&current, &["add", PROJECT, "more"][..]),
        (&current, &["set", PROJECT, &object, "provenance=Bauamt"]),
        (&current, &["set", PROJECT, "--kind", "file", "description=alle"]),
        (&current, &["import", PROJECT, "package"]),
        (&old, &["redo", PROJECT]),
        (&current, &["export", PROJECT, "out", "--format", "mets"]),
    ] {
        let reset = || {
            _ = (fs::remove_dir_all(scratch.path("out")), fs::remove_file(scratch.path("p.konvolut-journal")));
            unfinished_packages().iter().for_each(|folder| fs::remove_dir_all(folder).unwrap());
            scratch.write(PROJECT, start);
        };
        reset();
        let (before, began) = (state(), Instant::now());
        scratch.ok(call);
        let (whole, after) = (began.elapsed(), state());
        assert!(before != after);
        let (mut killed_at_work, mut tries) = (0, 0);
        while killed_at_work < 3 {
            tries += 1;
            assert!(tries < 200, "no kill landed while {call:?} was at work");
            reset();
            let mut child =
                scratch.command(PROGRAM).args(call).stderr(Stdio::null()).stdout(Stdio::null()).spawn().unwrap();
            while !is_at_work() && child.try_wait().unwrap().is_none() {
                std::thread::yield_now();
            }
            std::thread::sleep(whole.mul_f64(random.random_range(0.0..0.8) / f64::from(1 + tries / 4)));
            child.kill().unwrap();
            let is_acknowledged = child.wait().unwrap().success();
            killed_at_work += u32::from(!is_acknowledged && is_at_work());
            let now = state();
            assert!(now == after || (now == before && !is_acknowledged), "{call:?}");
            let backups = Home::at(&scratch.path("home")).backups(&scratch.path(PROJECT));
            drop(open_for_work(&scratch.path(PROJECT), fixed_surroundings(), LockMode::Alone, &backups).unwrap());
            assert!(!scratch.path("p.konvolut-lock").exists());
        }
    }
}

/// A limit on the size of files stands in for the full disk.
#[cfg(unix)]
#[test]
fn a_disk_that_takes_no_more_loses_nothing_and_the_work_goes_on() {
    let scratch = with_many_files();
    let (before, long) = (scratch.json(&["list", PROJECT]), format!("description={}", "x".repeat(20_000)));
    let blocks = fs::metadata(scratch.path(PROJECT)).unwrap().len() / 512 + 8;
    for call in [&["export", PROJECT, "out", "--format", "mets"][..], &["set", PROJECT, "--kind", "file", &long]] {
        let script = format!("trap '' XFSZ; ulimit -f {blocks}; exec \"$0\" \"$@\"");
        let output = scratch.command("sh").args(["-c", &script, PROGRAM]).args(call).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && (said.contains("too large") || said.contains("may be full")),
            "{said}"
        );
        assert!(scratch.json(&["list", PROJECT]) == before && !scratch.path("out").exists());
        scratch.ok(call);
        _ = fs::remove_dir_all(scratch.path("out"));
    }
}

#[cfg(unix)]
#[test]
fn a_place_that_may_not_be_written_to_is_named_and_the_work_goes_on() {
    use std::os::unix::fs::PermissionsExt;
    let scratch = Scratch::described();
    let chmod = |path, mode| fs::set_permissions(scratch.path(path), fs::Permissions::from_mode(mode)).unwrap();
    let call = |arguments: &str| {
        let output = scratch.unprivileged().args(arguments.split(' ')).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    };
    fs::create_dir(scratch.path("locked")).unwrap();
    [("", 0o777), ("locked", 0o555), (PROJECT, 0o444)].into_iter().for_each(|(path, mode)| chmod(path, mode));
    let before = fs::read(scratch.path(PROJECT)).unwrap();
    let calls = [
        ("export p.konvolut locked/out --format mets", "permission"),
        ("export p.konvolut locked/out.zip --format mets --zip", "permission"),
        ("sheet export p.konvolut locked/liste.csv", "permission"),
        ("set p.konvolut --kind object dates=1960", "write-protected"),
    ];
    for (arguments, cause) in calls {
        let (status, said) = call(arguments);
        assert!(status == 2 && said.contains(cause), "{arguments}: {said}");
        assert!(fs::read(scratch.path(PROJECT)).unwrap() == before && files_below(&scratch.path("locked")).is_empty());
    }
    [("locked", 0o777), (PROJECT, 0o666)].into_iter().for_each(|(path, mode)| chmod(path, mode));
    calls.into_iter().for_each(|(arguments, _)| assert_eq!(call(arguments).0, 0, "{arguments}"));
}

#[test]
fn a_file_that_changes_or_vanishes_during_an_export_is_named_and_the_work_goes_on() {
    let scratch = Scratch::new();
    // The empty file gives a finding, which is the moment to strike.
    (0..150).for_each(|number| scratch.write(format!("in/{number}.txt"), "x".repeat(number)));
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.describe();
    let project = Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap();
    let request = ExportRequest {
        target: scratch.path("export/out"),
        format: Format::Mets,
        container: Container::Folder,
        schemas: None,
        schema_folder: None,
    };
    for (number, vanishes) in [(1, true), (70, false), (149, true)] {
        let file = fs::canonicalize(scratch.path(format!("in/{number}.txt"))).unwrap();
        let strike = |_| _ = if vanishes { fs::remove_file(&file) } else { fs::write(&file, "y".repeat(number)) };
        let path = file.as_path().into();
        let expected = if vanishes { Error::SourceMissing { path } } else { Error::SourceChanged { path } };
        assert_eq!(export::export(&project, &request, &Progress::default(), strike), Err(expected));
        assert_eq!(fs::read_dir(scratch.path("export")).unwrap().count(), 0);
        fs::write(&file, "x".repeat(number)).unwrap();
    }
    assert_eq!(export::export(&project, &request, &Progress::default(), drop).unwrap().files.files, 150);
    scratch.ok(&["check", "export/out"]);
}

#[test]
fn a_closed_project_is_one_file_that_needs_no_shared_memory() {
    let scratch = Scratch::described();
    let names = fs::read_dir(scratch.path("")).unwrap().map(|entry| entry.unwrap().file_name());
    assert_eq!(names.filter(|name| name.to_str().unwrap().starts_with(PROJECT)).collect::<Vec<_>>(), [PROJECT]);
    let content = fs::read(scratch.path(PROJECT)).unwrap();
    // These two bytes of SQLite's header would be 2 with WAL, which is unsafe on a network share.
    assert_eq!(content[18..20], [1, 1]);
    scratch.write("stick/kopie.konvolut", content);
    assert_eq!(scratch.json(&["list", "stick/kopie.konvolut"]), scratch.json(&["list", PROJECT]));
}

#[test]
fn a_moved_folder_is_relinked_in_one_step_and_verified() {
    for named in ["stick/neu", "stick"] {
        let scratch = Scratch::described();
        fs::create_dir(scratch.path("stick")).unwrap();
        let moved = if named == "stick" { "stick/in" } else { named };
        fs::rename(scratch.path("in"), scratch.path(moved)).unwrap();
        scratch.write("anders/top.txt", "anders");
        assert!(scratch.exits(1, &["relink", PROJECT, "anders"]).contains("None of the"));
        scratch.write(format!("{moved}/top.txt"), "changed");
        assert!(scratch.exits(1, &["relink", PROJECT, named]).contains("top.txt"));
        scratch.write(format!("{moved}/top.txt"), "top.txt");
        scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    }
}

#[test]
fn backups_rotate_and_one_from_before_a_migration_stays() {
    let (scratch, old) =
        (Scratch::new(), fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/projects/version-2.konvolut")).unwrap());
    scratch.write(PROJECT, &old);
    scratch.ok(&["list", PROJECT]);
    assert!(fs::read(scratch.path(PROJECT)).unwrap() == old);
    for round in 0..7_u64 {
        scratch.set_all("object", &[&format!("description={round}")]);
        for path in backups(&scratch)
            .into_iter()
            .filter(|path| path.metadata().unwrap().modified().unwrap().elapsed().unwrap().as_secs() < 3600)
        {
            let aged = if round == 0 { path.clone() } else { path.with_file_name(format!("{round}.konvolut")) };
            fs::rename(&path, &aged).unwrap();
            fs::File::options()
                .write(true)
                .open(aged)
                .unwrap()
                .set_modified(SystemTime::now() - Duration::from_secs(3600 * (10 - round)))
                .unwrap();
        }
    }
    let kept = backups(&scratch);
    let names: Vec<_> = kept.iter().map(|path| path.file_stem().unwrap()).collect();
    assert_eq!(names, ["2", "3", "4", "5", "6", "version-2"]);
    assert!(fs::read(&kept[5]).unwrap() == old);
    assert_eq!(scratch.json(&["list", kept[4].to_str().unwrap(), "--kind", "object"])[0]["fields"]["description"], "6");
}
