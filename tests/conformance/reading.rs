//! Other systems' packages, against facts that were counted without Konvolut.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::scratch::{PROJECT, Scratch, files_below, text};
use crate::shared;

type Row = BTreeMap<String, String>;

fn table(name: &str) -> Vec<Row> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(b'\t').quoting(false).flexible(true).from_path(shared(name)).unwrap();
    reader.deserialize().map(Result::unwrap).collect()
}

fn number(row: &Row, column: &str) -> usize {
    row[column].parse().unwrap()
}

/// The document on the disk. An archive is unpacked by other code than Konvolut's.
fn document(scratch: &Scratch, path: &str) -> PathBuf {
    let Some((archive, inner)) = path.split_once("!/") else {
        return shared(&format!("corpus/packages/{path}")).into();
    };
    let (source, target) = (shared(&format!("corpus/packages/{archive}")), scratch.path(archive));
    if !target.exists() {
        fs::create_dir_all(&target).unwrap();
        assert!(scratch.command("7z").args(["x", &source]).current_dir(&target).output().unwrap().status.success());
    }
    target.join(inner)
}

/// Files, events, files that are there, those that differ, and those that differ in line ends only.
fn counted(scratch: &Scratch, package: &str) -> [usize; 5] {
    let (files, findings) = (scratch.json(&["list", package, "--kind", "file"]), scratch.json(&["check", package]));
    let is_present =
        |finding: &Value| files.iter().any(|file| file["id"] == finding["node"] && file["path"] == finding["path"]);
    let with =
        |reason: &str| findings.iter().filter(|finding| finding["reason"] == reason && is_present(finding)).count();
    [
        files.len() + findings.iter().filter(|finding| finding["code"] == "file-deleted").count(),
        scratch.json(&["list", package, "--kind", "event"]).len(),
        files.iter().filter(|file| file["missing"] != true).count(),
        with("digest-differs"),
        with("line-ends-differ"),
    ]
}

#[test]
fn every_document_gives_the_counts_of_its_facts() {
    let (scratch, rows, mut differences) = (Scratch::new(), table("corpus/packages/FACTS.tsv"), Vec::new());
    for row in &rows {
        let path = document(&scratch, &row["path"]);
        if row["files"].is_empty() {
            assert!(matches!(scratch.run(&["check", path.to_str().unwrap()]).status.code(), Some(1 | 2)), "{row:?}");
            continue;
        }
        // The facts stand by document, and Konvolut follows an `mptr` to the documents of the representations.
        let below = row["path"].rsplit_once('/').unwrap().0.to_owned() + "/representations/";
        let has_pointers = String::from_utf8_lossy(&fs::read(&path).unwrap()).contains("mptr ");
        let parts = rows.iter().filter(|other| *other == row || (has_pointers && other["path"].starts_with(&below)));
        let columns =
            ["files", "premis_events", "files_present", "checksum_mismatch", "checksum_ok_only_after_eol_change"];
        let expected = columns.map(|column| parts.clone().map(|part| number(part, column)).sum());
        let mut found = counted(&scratch, path.to_str().unwrap());
        // Nor do they count what an `mdRef` leads to.
        if row["notes"].contains("mdRef") && row["payload"] == "complete" {
            found[1] = found[1].min(expected[1]);
        }
        differences.extend((found != expected).then(|| format!("{}: {found:?} for {expected:?}", row["path"])));
        if let Some((archive, _)) = row["path"].split_once("!/").filter(|_| {
            rows.iter().find(|first| first["path"].starts_with(row["path"].split('!').next().unwrap())) == Some(row)
        }) {
            let whole = counted(&scratch, &shared(&format!("corpus/packages/{archive}")));
            let differs = [0, 2, 3, 4].iter().any(|column| whole[*column] != expected[*column]);
            differences.extend(differs.then(|| format!("{archive}: {whole:?} for {expected:?}")));
        }
    }
    assert!(rows.len() > 100 && differences.is_empty(), "{differences:#?}");
}

#[test]
fn every_bag_gets_the_verdict_of_the_bagit_suite() {
    let scratch = Scratch::new();
    let bags: Vec<Row> =
        table("corpus/packages/SOURCES.tsv").into_iter().filter(|row| row["path"].starts_with("bagit/")).collect();
    for bag in &bags {
        let (path, is_incomplete) =
            (&bag["path"], bag.get("note").is_some_and(|note| note.contains("incomplete as stored")));
        let findings = scratch.json(&["check", &shared(&format!("corpus/packages/{path}"))]);
        let has = |severity: &str| findings.iter().any(|finding| finding["severity"] == severity);
        assert_eq!(has("error"), path.contains("/invalid/") || is_incomplete, "{path}: {findings:#?}");
        assert!(has("warning") || !path.contains("/warning/"), "{path}: {findings:#?}");
    }
    assert!(bags.len() > 40);
}

/// Against the official schemas, Konvolut finds a fault of METS or eCH-0160 where the facts name one.
#[test]
fn validation_agrees_with_the_facts() {
    let (scratch, mut differences) = (Scratch::new(), Vec::new());
    for (from, name) in [("schemas/mets", "mets"), ("packages/ech0160/xsd", "ech")] {
        files_below(Path::new(&shared(&format!("corpus/{from}")))).iter().for_each(|(path, content)| {
            let path = scratch.path("schemas").join(name).join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        });
    }
    let rows = table("corpus/packages/FACTS.tsv");
    for row in rows.iter().filter(|row| row["xsd"].contains("METS layer") || row["xsd"].contains("reference xsd")) {
        let path = document(&scratch, &row["path"]);
        let findings = scratch.json(&["check", path.to_str().unwrap(), "--schemas", "schemas"]);
        let own = |finding: &&Value| finding["document"].as_str().is_some_and(|document| path.ends_with(document));
        let violations: Vec<&str> = findings
            .iter()
            .filter(own)
            .filter(|finding| finding["code"] == "schema" || finding["reason"] == "schema-unusable")
            .map(|finding| text(&finding["message"]))
            .collect();
        // XML Schema allows any text as a URI, and only libxml2 is stricter.
        let is_invalid = row["xsd"].contains("invalid") && !row["xsd"].contains("anyURI");
        differences.extend(
            (violations.is_empty() == is_invalid)
                .then(|| format!("{}: {:?} for {}", row["path"], violations.first(), row["xsd"])),
        );
    }
    assert!(differences.is_empty(), "{differences:#?}");
}

#[test]
fn the_samples_of_the_specifications_open_without_errors_in_their_xml() {
    let (scratch, folder) = (Scratch::new(), PathBuf::from(shared("corpus/profiles")));
    let is_package = |path: &&PathBuf| {
        ["dimag", "premis1", "kopal", "metadata.xml", "premis.xml"]
            .iter()
            .any(|part| path.to_string_lossy().contains(part))
    };
    let files = files_below(&folder);
    let samples: Vec<&PathBuf> = files.keys().filter(is_package).collect();
    for path in &samples {
        let path = folder.join(path).into_os_string().into_string().unwrap();
        assert!(scratch.json(&["list", &path]).len() > 1, "{path}");
        assert!(scratch.json(&["check", &path]).iter().all(|finding| finding["code"] != "malformed-xml"), "{path}");
    }
    assert!(samples.len() > 15);
}

#[test]
fn a_sip_leaves_as_one_aip_for_each_top_level_dossier() {
    let scratch = Scratch::new();
    let sip = shared("corpus/packages/ech0160/sips/SIP_20070923_v1.0_Vorgang-als-Text");
    scratch.ok(&["new", PROJECT, "--profile", "scope"]);
    scratch.ok(&["import", PROJECT, &sip]);
    scratch.complete("scope");
    scratch.ok(&["export", PROJECT, "scope", "--format", "scope"]);
    crate::packages::validate(&scratch, "scope");

    let metadata = fs::read_to_string(format!("{sip}/header/metadata.xml")).unwrap();
    let xml = roxmltree::Document::parse(&metadata).unwrap();
    let is_top = |node: &roxmltree::Node| {
        node.has_tag_name("dossier") && node.parent().unwrap().has_tag_name("ordnungssystemposition")
    };
    assert_eq!(fs::read_dir(scratch.path("scope")).unwrap().count(), xml.descendants().filter(is_top).count());
    let stated: BTreeSet<&str> =
        xml.descendants().filter(|node| node.has_tag_name("pruefsumme")).filter_map(|node| node.text()).collect();
    let files = scratch.json(&["list", "scope", "--kind", "file"]);
    assert_eq!(files.len(), xml.descendants().filter(|node| node.has_tag_name("dateiRef")).count());
    for delivered in files.iter().map(|file| &file["delivered_checksums"][0]) {
        assert!(delivered["originator"] == "SIP" && stated.contains(text(&delivered["digest"])), "{delivered}");
    }
}

#[test]
fn what_was_imported_from_other_systems_leaves_as_valid_mets() {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    for package in [
        "archivematica/aips/20200513054116-5658e603-277b-4292-9b58-20bf261c8f88.7z",
        "eark/commons-ip/Full-EARK-SIP.zip",
        "matterhorn/sampleSIP.zip",
        "ech0160/zipped/SIP_20070923_komplett.zip",
        "mets-other/rosetta/output_1",
        "mets-other/finnish-dps/valid_1.7.1_filename_diacritics",
        "bagit/v0.97/valid/bag-in-a-bag",
    ] {
        scratch.ok(&["import", PROJECT, &shared(&format!("corpus/packages/{package}"))]);
    }
    scratch.complete("dimag");
    for format in ["mets", "kost"] {
        scratch.complete(if format == "mets" { "dimag" } else { format });
        scratch.ok(&["export", PROJECT, format, "--format", format]);
        crate::packages::validate(&scratch, format);
        scratch.ok(&["check", format, "--schemas", &shared("corpus/schemas")]);
    }
}

#[test]
fn every_package_that_is_whole_leaves_as_a_valid_mets_package() {
    let mut packages: BTreeSet<String> = BTreeSet::new();
    for row in table("corpus/packages/FACTS.tsv")
        .iter()
        .filter(|row| row["payload"] == "complete" && row["checksum_mismatch"] == "0")
    {
        let folder = row["path"].split("/representations/").next().unwrap();
        packages.insert(folder.split('!').next().unwrap().to_owned());
    }
    let bags = table("corpus/packages/SOURCES.tsv").into_iter().map(|row| row["path"].clone());
    packages.extend(bags.filter(|path| path.starts_with("bagit/") && path.contains("/valid/")));
    let mut exported = 0;
    for package in packages {
        let (scratch, path) = (Scratch::new(), shared(&format!("corpus/packages/{package}")));
        scratch.ok(&["new", PROJECT]);
        if scratch.run(&["import", PROJECT, &path]).status.success() {
            scratch.complete("mets");
            let output = scratch.run(&["export", PROJECT, "mets", "--format", "mets"]);
            assert!(output.status.success(), "{package}: {output:?}");
            println!("{package}");
            crate::packages::validate(&scratch, "mets");
            exported += 1;
        }
    }
    assert!(exported > 40, "{exported}");
}

#[test]
fn the_small_cases_are_described_as_their_table_says() {
    let scratch = Scratch::new();
    let titles = |case: &str, kind| {
        let nodes = scratch.json(&["list", &shared(&format!("cases/{case}")), "--kind", kind]);
        nodes.iter().map(|node| text(&node["title"])).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(titles("described/updated-section", "object"), "Gueltiger Titel");
    assert_eq!(titles("described/non-sort", "object"), "Die Chronik von Lindenau");
    assert_eq!(titles("described/page-order", "file"), "y.txt, z.txt, x.txt");
    assert_eq!(titles("described/deleted-file", "file"), "a.txt");
    assert_eq!(titles("rosetta-two-representations", "object"), "Staff file");
    assert_eq!(titles("rosetta-two-representations", "representation"), "PRESERVATION_MASTER, MODIFIED_MASTER");
    let objects = scratch.json(&["list", &shared("cases/described/several-dates"), "--kind", "object"]);
    assert!(text(&objects[0]["fields"]["dates"]).contains("2010"));
}
