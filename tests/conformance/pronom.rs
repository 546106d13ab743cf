//! Identification agrees with Siegfried, and technical metadata with other programs.

use std::collections::HashMap;
use std::fs;

use konvolut::formats::checksum_list;
use konvolut::formats::contents::tool_report;
use konvolut::model::Property;
use konvolut::model::text::decode_file;

use crate::scratch::{PROJECT, Scratch, files_below, text};
use crate::shared;

/// Of a skeleton, the PUID in its name counts as right too.
fn assert_agreement(folder: &str, arguments: &[&str], least_percent: usize) {
    let (root, table) = (shared("corpus/pronom/"), fs::read_to_string(shared("corpus/pronom/expected.tsv")).unwrap());
    let rows = table.lines().filter_map(|line| line.split_once('\t')).filter(|(path, _)| path.starts_with(folder));
    let expected: HashMap<&str, &str> = rows.map(|(path, rest)| (path, rest.split('\t').next().unwrap())).collect();
    let results = Scratch::new().json(&[&["identify", &format!("{root}{folder}")], arguments].concat());
    assert_eq!(results.len(), expected.len());
    let mut wrong = Vec::new();
    for result in &results {
        let path = text(&result["path"]).strip_prefix(&root).unwrap();
        let puids: Vec<&str> = result["puids"].as_array().unwrap().iter().map(text).collect();
        let is_named = puids.len() == 1
            && path.rsplit('/').next().unwrap().starts_with(&format!("{}-", puids[0].replace('/', "-")));
        if puids.join(" ") != expected[path].replace("UNKNOWN", "") && !(folder == "skeleton" && is_named) {
            wrong.push(format!("{path}: {puids:?}"));
        }
    }
    println!("{folder} {arguments:?}: {} of {}", results.len() - wrong.len(), results.len());
    assert!((results.len() - wrong.len()) * 100 >= results.len() * least_percent, "{wrong:#?}");
}

#[test]
fn the_built_in_signatures_agree_on_95_percent_of_the_real_files() {
    assert_agreement("real", &[], 95);
}

#[test]
fn the_official_signatures_agree_on_99_percent_of_the_real_files_and_of_the_skeletons() {
    for folder in ["real", "skeleton"] {
        assert_agreement(folder, &["--signatures", &shared("corpus/pronom/signatures")], 99);
    }
}

#[test]
fn every_official_signature_can_be_read() {
    let said =
        Scratch::new().ok(&["identify", "home/settings.toml", "--signatures", &shared("corpus/pronom/signatures")]);
    assert_eq!(said.lines().count(), 1, "{said}");
}

/// The dimensions are those that ImageMagick gives.
#[test]
fn pictures_sound_and_film_get_their_technical_metadata() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, &shared("corpus/pronom/real")]);
    assert!(!scratch.ok(&["examine", PROJECT]).contains("MediaInfo was not found"));
    let files = scratch.list("file");
    for (title, values) in [
        ("Benchmark.tif", &[("image_width", "640"), ("image_height", "480"), ("image_compression", "none")][..]),
        ("testTIFF_multipage.tif", &[("image_width", "800"), ("image_compression", "JPEG")]),
        ("Benchmark.bmp", &[("image_height", "480"), ("image_compression", "none")]),
        ("Benchmark.gif", &[("image_width", "640"), ("image_compression", "LZW")]),
        ("testJPEG_EXIF.jpg", &[("image_width", "100"), ("image_height", "68")]),
        ("balloon.jp2", &[("image_width", "2717"), ("image_height", "3701"), ("image_compression", "JPEG 2000")]),
        ("balloon.j2c", &[("image_width", "2717"), ("image_height", "3701")]),
        (
            "testMP4Video.mp4",
            &[
                ("av_container", "MPEG-4"),
                ("av_duration", "00:00:01.000"),
                ("video_codec", "AVC"),
                ("video_width", "16"),
                ("av_bit_rate", "14.48"),
            ],
        ),
        (
            "testWAV.wav",
            &[
                ("audio_codec", "PCM"),
                ("audio_channels", "2"),
                ("audio_bit_depth", "16"),
                ("audio_sampling_rate", "44.1"),
            ],
        ),
    ] {
        let file = files.iter().find(|file| file["title"] == title).unwrap();
        values.iter().for_each(|(key, value)| assert_eq!(file["fields"][key], *value, "{title} {key}"));
    }
    assert!(!scratch.ok(&["examine", PROJECT]).contains("by other programs"));
}

#[test]
fn real_jhove_reports_are_read() {
    let mets = fs::read_to_string(shared("corpus/profiles/lmer-uof/kopal-uof-mets.xml")).unwrap();
    let report = tool_report::jhove(&mets[mets.find("<jhove ").unwrap()..mets.find("</jhove>").unwrap() + 8]).unwrap();
    let expected = [
        (Property::JhoveFormat, "PDF"),
        (Property::JhoveVersion, "1.2"),
        (Property::JhoveStatus, "Well-Formed and valid"),
    ];
    assert_eq!(
        (report.version.as_str(), report.properties),
        ("1.3", expected.map(|(key, value)| (key, value.to_owned())).to_vec())
    );

    let folder = "corpus/pronom/real/format-corpus/office-examples/OpenOffice.org 3.2.0 OSX/pdf-features";
    let later = fs::read_to_string(shared(&format!("{folder}/simple-open-password.pdf.jhove.xml"))).unwrap();
    assert!(
        tool_report::jhove(&later)
            .unwrap()
            .properties
            .contains(&(Property::JhoveMediaType, "application/pdf".to_owned()))
    );
}

#[test]
fn real_checksum_lists_are_recognised_and_read_whole() {
    let mut counts = Vec::new();
    for (path, bytes) in files_below(shared("corpus/packages/reports").as_ref()) {
        let name = path.file_name().unwrap().to_str().unwrap().to_owned();
        let list = checksum_list::read(&decode_file(&bytes), &name);
        if checksum_list::is_list(&bytes, &name) && !list.entries.is_empty() {
            assert_eq!(list.unread_lines, [0; 0], "{name}");
            counts.push(format!("{name} {}", list.entries.len()));
        }
    }
    assert_eq!(
        counts,
        [
            "opf-test-corpus-droid-analysis.csv 324",
            "DemoTransferCSV.checksum.md5 7",
            "DemoTransferCSV.checksum.sha1 7",
            "DemoTransferCSV.checksum.sha256 7",
            "hashdeep.txt 6",
            "md5deep-size.txt 4",
            "md5deep.txt 4"
        ]
    );
}
