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
fn dimag_has_each_field_of_its_reference_on_the_right_kinds() {
    let on_all_kinds = "title description signature_part signature status aid parent_id alternate_id object_type created_by \
        created_at changed_by changed_at version previous_aid protocol_id xml_version";
    let on_structure = "structure_type sort_order";
    let on_object = "restricted_until sort_order dates record_type provenance transferring_office acquisition rights \
        significant_properties playing_time colour internal_reference external_reference quirks";
    let on_representation = "sort_order quirks base_representation representation_type composition presentation non_default \
        hardware_environment software_environment installation_requirements preservation_level";
    let on_file = "quirks original_name size modified md5 puid pronom_format pronom_media_type pronom_confidence \
        pronom_signature character_encoding relative_path jhove_format jhove_version jhove_media_type \
        jhove_compression column_count row_count scan_date av_duration av_container av_bit_rate \
        audio_bit_depth audio_bit_rate audio_channels audio_duration audio_codec audio_sampling_rate \
        video_bit_rate video_colour_space video_aspect_ratio video_codec video_frame_rate video_height \
        video_width";
    let fields = Scratch::new().json(&["profile", "show", "dimag"]);
    let kinds =
        [("structure", on_structure), ("object", on_object), ("representation", on_representation), ("file", on_file)];
    for (kind, keys) in kinds {
        for key in on_all_kinds.split(' ').chain(keys.split(' ')) {
            let is_it = |field: &serde_json::Value| {
                text(&field["key"]) == key && field["kinds"].as_array().unwrap().contains(&kind.into())
            };
            assert!(fields.iter().any(is_it), "{kind} lacks {key}");
        }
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
            ["archive_name", "dates", "record_type"].map(|key| format!("required {key}"))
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
