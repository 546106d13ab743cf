//! Profiles are data: the built-in ones are whole, and an archive's own works without any Rust.

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, text};

pub const OWN_PROFILE: &str = r#"id = "lindenau"
extends = "dimag"

[[field]]
key = "shelf"
kinds = ["structure"]
type = "text"
required = true
label = { de = "Magazinfach für Träger", en = "Shelf" }
example = "R 7"
maps = { mods = "location/physicalLocation" }

[[field]]
key = "carrier"
kinds = ["structure"]
type = "group"
repeatable = true
label = "Carrier"
when = { field = "shelf" }

[[field]]
key = "carrier.label"
type = "group"
repeatable = true
label = "Label"

[[field]]
key = "carrier.label.colour"
type = "choice"
choices = ["red", "green"]
label = "Colour"
"#;

#[test]
fn dimag_has_as_many_fields_per_kind_as_its_reference() {
    // The reference lists 17 fields for all kinds, then 2, 14, 11 and 35 for each.
    let not_in_reference = [
        ("structure", 19, &["restricted_until", "dates", "archive_name", "left_out", "aid_prefix"][..]),
        ("object", 31, &["left_out"]),
        ("representation", 28, &["left_out", "empty_folder"]),
        (
            "file",
            52,
            &[
                "original_path",
                "media_type",
                "sha256",
                "delivered_checksum",
                "pronom_version",
                "pronom_basis",
                "jhove_status",
            ],
        ),
    ];
    let additions = [
        "dimag_target",
        "upload_folder",
        "related_object",
        "source_file",
        "relationship",
        "environment",
        "permission",
        "closure_category",
        "closure_rule",
        "birth",
        "death",
    ];
    let fields = Scratch::new().json(&["profile", "show", "dimag"]);
    for (kind, count, others) in not_in_reference {
        let keys = fields
            .iter()
            .filter(|field| field["kinds"].as_array().unwrap().contains(&kind.into()))
            .map(|field| text(&field["key"]));
        assert_eq!(
            keys.filter(|key| !key.contains('.') && !others.contains(key) && !additions.contains(key)).count(),
            count,
            "{kind}"
        );
    }
}

#[test]
fn an_own_profile_travels_in_the_project_and_reaches_the_package() {
    let scratch = Scratch::new();
    scratch.write("own.toml", OWN_PROFILE);
    scratch.ok(&["new", PROJECT, "--profile", "own.toml"]);
    std::fs::remove_file(scratch.path("own.toml")).unwrap();
    assert_eq!(scratch.findings(&[]), ["required shelf"]);
    scratch.ok(&["set", PROJECT, "--kind", "structure", "shelf=R 9", "signature_part=A"]);
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let xml = scratch.read("out/data/mets.xml");
    assert_eq!(texts(&xml, "mods/location/physicalLocation"), ["R 9"]);
    assert_eq!(texts(&xml, "record/profile"), [OWN_PROFILE]);
}

#[test]
fn of_two_profiles_the_stricter_rule_holds_in_either_order() {
    for [first, second] in [["dimag", "lmer"], ["lmer", "dimag"]] {
        let scratch = Scratch::with_delivery();
        scratch.ok(&["new", PROJECT, "--profile", first, "--profile", second]);
        scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
        assert_eq!(
            scratch.findings(&[]),
            ["archive_name", "dates", "record_type", "representation_type"].map(|key| format!("required {key}"))
        );
    }
}

#[test]
fn a_profile_reads_the_same_however_it_was_saved() {
    let scratch = Scratch::new();
    let windows = OWN_PROFILE.replace('\n', "\r\n");
    let saved = [
        OWN_PROFILE.as_bytes().to_vec(),
        format!("\u{feff}{windows}").into_bytes(),
        encoding_rs::WINDOWS_1252.encode(&windows).0.to_vec(),
        format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for bytes in saved {
        scratch.write("own.toml", bytes);
        assert!(
            scratch
                .json(&["profile", "show", "own.toml"])
                .iter()
                .any(|field| field["label"]["de"] == "Magazinfach für Träger")
        );
    }
}

#[test]
fn a_mistake_in_a_profile_is_named_with_file_line_and_cause() {
    let scratch = Scratch::new();
    for (from, to, message) in [
        ("\"dimag\"", "\"dimak\"", "line 2: “extends” names “dimak”"),
        ("required", "requird", "line 8: There is no property “requird”"),
        ("example = \"R 7\"", "", "line 5: The field “shelf” lacks “example”"),
        ("example = \"R 7\"", "example = \"R\"\npattern = '\\d'", "line 5: The “example” of “shelf” fails"),
        ("example = \"R 7\"", "example = \"R\"\npattern = '('", "line 5: The pattern of “shelf”"),
        ("location/physicalLocation", "location/<", "line 5: The mapping"),
        ("field = \"shelf\"", "field = \"shelve\"", "line 14: The condition of “carrier”"),
        ("key = \"carrier.label\"", "key = \"carier.label\"", "line 22: The group of “carier.label”"),
        ("key = \"carrier\"", "key = \"shelf\"", "line 14: The field “shelf” is defined twice"),
    ] {
        scratch.write("own.toml", OWN_PROFILE.replacen(from, to, 1));
        let said = scratch.exits(1, &["profile", "check", "own.toml"]);
        assert!(said.starts_with(&format!("own.toml, {message}")), "{said}");
    }
}
