//! The contract of the command line: verbs, JSON keys and exit statuses.

use serde_json::json;

use crate::scratch::{PROJECT, Scratch, text};

#[test]
fn list_gives_a_files_facts() {
    let scratch = Scratch::new();
    scratch.write("in/sub/abc.txt", "abc");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    let file = scratch.node("file", "abc.txt");
    assert_eq!((&file["path"], &file["size"]), (&json!("sub/abc.txt"), &json!(3)));
    assert_eq!(file["checksums"]["md5"], "900150983cd24fb0d6963f7d28e17f72");
    assert_eq!(file["checksums"]["sha256"], "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assert_eq!(
        (&file["fields"]["original_name"], &file["fields"]["media_type"]),
        (&json!("abc.txt"), &json!("text/plain"))
    );
    assert_eq!(file["parent"], scratch.list("representation")[0]["id"]);
    assert!(file["events"].as_u64() >= Some(2) && file["puids"].is_array());
    assert_eq!(scratch.json(&["list", PROJECT, "--search", "ABC.t"]).len(), 1);
}

#[test]
fn the_signature_starts_at_the_archive_and_the_aid_takes_the_prefix() {
    let scratch = Scratch::with_project();
    let root = scratch.id("structure", "p");
    scratch.ok(&["set", PROJECT, &root, "signature_part=Verbund", "aid_prefix=217"]);
    scratch.ok(&["set", PROJECT, &scratch.id("structure", "in"), "signature_part=StA", "structure_type=archive"]);
    scratch.ok(&["set", PROJECT, &scratch.id("structure", "Akten"), "signature_part=B 12"]);
    scratch.ok(&["set", PROJECT, &scratch.id("object", "Anlagen"), "signature_part=/4"]);
    let (object, parent) = (scratch.node("object", "Anlagen"), scratch.node("structure", "Akten"));
    assert_eq!(object["fields"]["signature"], "StA B 12/4");
    assert!(text(&object["fields"]["aid"]).strip_prefix("217-").unwrap().parse::<u32>().is_ok());
    assert_eq!(object["fields"]["parent_id"], parent["fields"]["aid"]);
    assert_eq!(object["fields"]["alternate_id"], object["id"]);
    scratch.ok(&["set", PROJECT, &root, "aid_prefix=2-17"]);
    assert!(scratch.findings(&[]).contains(&"pattern-mismatch aid_prefix".to_owned()));
}

#[test]
fn every_missing_field_is_named_by_a_key_that_set_takes() {
    let scratch = Scratch::with_project();
    scratch.exits(1, &["check", PROJECT]);
    let examples = [scratch.json(&["profile", "show", "dimag"]), scratch.json(&["profile", "show", "lmer"])].concat();
    for finding in scratch.json(&["check", PROJECT, "--format", "lmer"]) {
        assert_eq!((text(&finding["severity"]), text(&finding["code"])), ("error", "required"));
        let example = &examples.iter().find(|field| field["key"] == finding["field"]).unwrap()["example"];
        scratch.ok(&[
            "set",
            PROJECT,
            text(&finding["node"]),
            &format!("{}={}", text(&finding["field"]), text(example)),
        ]);
    }
    scratch.ok(&["check", PROJECT, "--format", "lmer"]);
}

#[test]
fn dotted_keys_fill_groups_and_an_empty_value_clears() {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT, "--profile", "lmer"]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let set = |assignments: &[&str]| scratch.ok(&[&["set", PROJECT, "--kind", "representation"], assignments].concat());
    set(&["transfer.format.name=a=b", "transfer.format[2].name=c"]);
    assert_eq!(
        scratch.list("representation")[0]["fields"]["transfer"],
        json!({ "format": [{ "name": "a=b" }, { "name": "c" }] })
    );
    set(&["transfer.checksum.value=ab"]);
    assert!(scratch.findings(&[]).contains(&"required transfer.checksum.algorithm".to_owned()));
    set(&["transfer.format.name=", "transfer.format[2].name= ", "transfer.checksum.value="]);
    assert!(scratch.list("representation")[0]["fields"].get("transfer").is_none());
}

#[test]
fn a_value_that_fails_its_check_is_stored_and_reported() {
    let scratch = Scratch::described();
    let said = scratch.ok(&[
        "set",
        PROJECT,
        &scratch.id("file", "top.txt"),
        "scan_date=03/04/1950",
        "row_count=viele",
        "status=60",
    ]);
    assert!(said.contains("either way round"), "{said}");
    assert_eq!(
        scratch.findings(&[]),
        ["not-an-integer row_count", "ambiguous-date scan_date", "not-in-vocabulary status"]
    );
}

#[test]
fn a_wrong_call_changes_nothing_and_names_its_cause() {
    let scratch = Scratch::with_project();
    let (before, object) = (scratch.json(&["list", PROJECT]), scratch.id("object", "Fotos"));
    for (arguments, cause) in [
        (&["set", PROJECT, &object, "title=x", "titel=x"][..], "no field “titel”"),
        (&["set", PROJECT, &object, "aid=1-1"], "itself"),
        (&["set", PROJECT, &object, "title[2]=x"], "not repeatable"),
        (&["set", PROJECT, &object, "title"], "KEY=VALUE"),
        (&["set", PROJECT, "title=x"], "--kind"),
        (&["set", PROJECT, "nobody", "title=x"], "no entry"),
        (&["set", PROJECT, &scratch.id("structure", "in"), "archive_name=x"], "whole project"),
        (&["set", PROJECT, "--kind", "file", "format=x"], "is a group"),
        (&["add", PROJECT, "nowhere"], "no such file"),
        (&["new", PROJECT], "already exists"),
        (&["new", "q.konvolut", "--profile", "dimak"], "no profile “dimak”"),
        (&["export", PROJECT, "out", "--format", "pdf"], "possible values"),
    ] {
        let said = scratch.exits(2, arguments);
        assert!(said.contains(cause), "{arguments:?}: {said}");
    }
    assert_eq!(scratch.json(&["list", PROJECT]), before);
    assert!(!scratch.path("q.konvolut").exists());
}

#[test]
fn undo_and_redo_work_from_one_run_to_the_next() {
    let scratch = Scratch::with_project();
    scratch.ok(&["set", PROJECT, "--kind", "object", "title=neu", "dates=1950"]);
    let edited = scratch.json(&["list", PROJECT]);
    scratch.ok(&["undo", PROJECT]);
    assert!(scratch.node("object", "Fotos")["fields"].get("changed_at").is_none());
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.outline(), "");
    scratch.exits(1, &["undo", PROJECT]);
    scratch.ok(&["redo", PROJECT]);
    scratch.ok(&["redo", PROJECT]);
    assert_eq!(scratch.json(&["list", PROJECT]), edited);
    scratch.exits(1, &["redo", PROJECT]);
}

#[test]
fn check_reads_the_files_and_says_so_when_it_does_not() {
    let scratch = Scratch::described();
    scratch.write("in/top.txt", "TOP.TXT");
    assert_eq!(scratch.findings(&[]), ["checksum-mismatch"]);
    assert_eq!(scratch.findings(&["--quick"]), ["content-not-checked"]);
    std::fs::remove_file(scratch.path("in/top.txt")).unwrap();
    assert_eq!(scratch.findings(&[]), ["file-missing"]);
}

#[cfg(unix)]
#[test]
fn a_portable_program_keeps_its_settings_and_backups_beside_it() {
    let scratch = Scratch::described();
    scratch.write("konvolut-settings/settings.toml", "language = 'de'");
    let mut program = scratch.copy_of_program();
    program.env_remove("KONVOLUT_HOME").env("LANGUAGE", "en");
    ["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"].iter().for_each(|name| _ = program.env(name, scratch.path("user")));
    let output = program.args(["undo", PROJECT]).output().unwrap();
    assert!(String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).contains("Rückgängig"));
    assert!(scratch.path("konvolut-settings/backups").is_dir() && !scratch.path("user").exists());
}

#[test]
fn the_licences_name_each_dependency_the_fonts_and_pronom() {
    let notices = Scratch::new().ok(&["licenses"]);
    let manifest: toml::Table = include_str!("../../Cargo.toml").parse().unwrap();
    for name in manifest["dependencies"].as_table().unwrap().keys() {
        assert!(notices.lines().any(|line| line.starts_with(&format!("{name} ")) && line.contains(": ")), "{name}");
    }
    for text in
        ["Open Government Licence", "SIL OPEN FONT LICENSE", "UBUNTU FONT LICENCE", "Permission is hereby granted"]
    {
        assert!(notices.contains(text), "{text}");
    }
}
