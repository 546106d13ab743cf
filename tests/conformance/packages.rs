//! Exports pass the outside validator.

use std::fs;
use std::path::Path;
use std::time::{Duration, UNIX_EPOCH};

use crate::scratch::{ECH_SCHEMAS, PROJECT, Scratch, files_below, formats, text};
use crate::shared;

#[track_caller]
pub fn tool(scratch: &Scratch, name: &str, arguments: &[&str]) {
    let output = scratch.command("python3").arg(shared(&format!("tools/{name}"))).args(arguments).output().unwrap();
    assert!(
        output.status.success(),
        "{}{}",
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr)
    );
}

#[track_caller]
pub fn validate(scratch: &Scratch, format: &str) {
    validate_at(scratch, format, format);
}

#[track_caller]
fn validate_at(scratch: &Scratch, format: &str, out: &str) {
    let validator = if ["ead", "eark", "ech"].contains(&format) { "validate-exchange" } else { "validate-package" };
    tool(scratch, validator, &[format, out]);
}

/// With the real schemas of eCH-0160.
#[track_caller]
pub fn export(scratch: &Scratch, out: &str, format: &str) {
    if format == "ech" {
        for (name, content) in files_below(Path::new(&shared("corpus/packages/ech0160/xsd/v1.2_schema5.0"))) {
            fs::create_dir_all(scratch.path(ECH_SCHEMAS)).unwrap();
            fs::write(scratch.path(ECH_SCHEMAS).join(name), content).unwrap();
        }
    }
    scratch.export(PROJECT, out, format);
}

fn project_of(scratch: &Scratch, delivery: &str, arrangement: &str) {
    scratch.ok(&["new", PROJECT, "--profile", "dimag", "--profile", "lmer"]);
    scratch.ok(&["add", PROJECT, delivery, "--as", arrangement]);
    scratch.describe();
    scratch.ok(&["set", PROJECT, "--kind", "structure", "isil=CH-000999-1", "storage_medium=Harddisk"]);
    ["ech", "ead"].iter().for_each(|format| scratch.complete(format));
    scratch.ok(&[
        "set",
        PROJECT,
        "--kind",
        "object",
        "name.text=Muster, Erika",
        "abstract.text=Text",
        "resource_type=text",
        "genre=web site",
        "language=ger",
        "access=Free",
        "rights_holder=Muster, Erika",
    ]);
    let environment = [
        "software.name=Firefox",
        "software.version=17",
        "software.type=renderer",
        "hardware.name=PC",
        "hardware.type=other",
        "hardware.information=1 GHz",
    ]
    .map(|value| format!("environment.{value}"));
    scratch.ok(&[
        &["set", PROJECT, "--kind", "representation", "capture_type=crawl"][..],
        &environment.each_ref().map(String::as_str),
    ]
    .concat());
}

/// Exports each format into a folder of its name, and looks for every delivered file in it.
fn export_and_validate(scratch: &Scratch, delivery: &str, formats: impl Iterator<Item = &'static str>) {
    let delivered = files_below(&scratch.path(delivery));
    assert_eq!(scratch.list("file").len(), delivered.len());
    for format in formats {
        export(scratch, format, format);
        validate(scratch, format);
        if format == "ead" {
            continue;
        }
        for jar in files_below(&scratch.path(format)).keys().filter(|_| format == "scope") {
            let file = fs::File::open(scratch.path(format).join(jar)).unwrap();
            zip::ZipArchive::new(file).unwrap().extract(scratch.path(format).join(jar.file_stem().unwrap())).unwrap();
        }
        let mut exported: Vec<_> = files_below(&scratch.path(format)).into_values().collect();
        for (path, content) in &delivered {
            exported.swap_remove(
                exported.iter().position(|other| other == content).unwrap_or_else(|| panic!("{format}: {path:?}")),
            );
        }
    }
}

#[test]
fn the_real_files_leave_in_every_format() {
    let (scratch, delivery) = (Scratch::new(), shared("corpus/pronom/real"));
    project_of(&scratch, &delivery, "mirror");
    export_and_validate(&scratch, &delivery, formats());
}

#[test]
fn the_awkward_delivery_leaves_in_every_format_however_it_is_arranged() {
    for arrangement in ["mirror", "one", "per-folder", "per-file"] {
        let scratch = Scratch::new();
        tool(&scratch, "awkward-delivery", &["in"]);
        project_of(&scratch, "in", arrangement);
        export_and_validate(&scratch, "in", formats());
    }
}

#[test]
fn each_awkward_case_behaves_as_its_script_says() {
    let scratch = Scratch::new();
    tool(&scratch, "awkward-delivery", &["in"]);
    project_of(&scratch, "in", "mirror");
    export_and_validate(&scratch, "in", formats());

    let findings = scratch.json(&["check", PROJECT]);
    for (code, path) in [
        ("unicode-collision", "Grün/Bestände.txt"),
        ("case-collision", "Brief.txt"),
        ("name-changed", "Thérèse.txt"),
        ("name-not-portable", "Ende mit Punkt."),
        ("name-not-portable", "Ende mit Leerzeichen "),
        ("system-file", "Fotos/.DS_Store"),
        ("system-file", "Fotos/Thumbs.db"),
        ("empty-file", "leer.txt"),
        ("left-out", "toter Link"),
        ("left-out", "Schleife"),
    ] {
        assert!(
            findings
                .iter()
                .any(|found| found["code"] == code && text(&found["path"]) == path && found["severity"] == "warning"),
            "{code} {path}"
        );
    }
    for document in ["mets/data/mets.xml", "lmer/0001_in/mets.xml"] {
        let xml = fs::read_to_string(scratch.path(document)).unwrap();
        for part in [
            "Protokoll%2016%20%2B%2014.txt",
            "Plan%20%5BEntwurf%5D%20%232%20%7Balt%7D.txt",
            "Anteil%250A50%2525.txt",
            "Ende%20mit%20Leerzeichen%20\"",
            "path=\"Th%E9r%E8se.txt\"",
            "LABEL=\"Leerer Ordner\"",
        ] {
            assert!(xml.contains(part), "{document}: {part}");
        }
        assert!(!xml.contains(|c: char| c.is_control() && c != '\n'));
    }
    let manifest = fs::read_to_string(scratch.path("mets/manifest-sha256.txt")).unwrap();
    assert!(manifest.contains("Anteil%250A50%2525.txt") && !manifest.contains('\r'));
    let objects = scratch.path("mets/data/objects/in");
    for path in files_below(&objects).keys().filter(|path| *path != Path::new("leer.txt")) {
        assert_eq!(
            fs::metadata(objects.join(path)).unwrap().modified().unwrap(),
            UNIX_EPOCH + Duration::from_secs(1_041_377_400)
        );
        assert!(path.to_str().is_some());
    }
}

#[test]
fn a_zip_unpacked_by_another_program_is_valid() {
    let scratch = Scratch::new();
    tool(&scratch, "awkward-delivery", &["in"]);
    project_of(&scratch, "in", "mirror");
    for format in formats() {
        let zip = format!("{format}.zip");
        export(&scratch, &zip, format);
        assert!(scratch.command("python3").args(["-m", "zipfile", "-e", &zip, format]).status().unwrap().success());
        validate(&scratch, format);
    }
}

#[test]
fn a_project_with_every_field_filled_is_valid() {
    let (scratch, delivery) = (Scratch::new(), concat!(env!("CARGO_MANIFEST_DIR"), "/assets/sample/delivery"));
    project_of(&scratch, delivery, "mirror");
    scratch.fill_every_field("dimag");
    scratch.fill_every_field("lmer");
    let (representations, files) = (scratch.list("representation"), scratch.list("file"));
    let link = |key: &str, node: &serde_json::Value| format!("{key}={}", text(&node["id"]));
    scratch.ok(&[
        "set",
        PROJECT,
        text(&representations[0]["id"]),
        &link("start_file", &files[0]),
        &link("base_representation", &representations[1]),
    ]);
    scratch.ok(&[
        "set",
        PROJECT,
        text(&files[0]["id"]),
        &link("linked_to", &files[1]),
        "description=a\u{1}b\r\n\u{ffff}",
    ]);
    // The DLA allows fewer repeats than were made.
    export_and_validate(&scratch, delivery, formats().filter(|format| *format != "dla"));
}

#[test]
fn each_profile_is_valid_with_only_its_required_fields_and_with_all() {
    let delivery = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/sample/delivery");
    for format in formats().filter(|format| *format != "mets") {
        let (scratch, profile) = (Scratch::new(), format.trim_end_matches("-xml"));
        scratch.ok(&["new", PROJECT, "--profile", profile]);
        scratch.ok(&["add", PROJECT, delivery]);
        scratch.complete(format);
        for fill in ["least", "most"] {
            for format in [format, "mets"] {
                let out = format!("{fill}-{format}");
                export(&scratch, &out, format);
                validate_at(&scratch, format, &out);
            }
            scratch.fill_every_field(profile);
        }
    }
}

#[test]
fn bitstreams_shared_records_events_and_migrations_are_valid_in_every_format() {
    let (scratch, delivery) = (Scratch::new(), concat!(env!("CARGO_MANIFEST_DIR"), "/assets/sample/delivery"));
    scratch.ok(&["new", PROJECT, "--profile", "kost"]);
    scratch.ok(&["add", PROJECT, delivery, "--as", "one"]);
    scratch.link_everything();
    for format in formats() {
        scratch.complete(if format == "mets" { "kost" } else { format });
        export(&scratch, format, format);
        validate(&scratch, format);
    }
}

#[test]
fn the_sample_packages_are_valid() {
    for format in formats() {
        validate_at(&Scratch::new(), format, &format!("{}/sample-packages/{format}", env!("CARGO_MANIFEST_DIR")));
    }
}
