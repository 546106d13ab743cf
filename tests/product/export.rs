//! What the packages hold, and that a failed export leaves nothing.

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::path::PathBuf;

use konvolut::actions::Project;
use konvolut::actions::arrange::moving::{Destination, create_node};
use konvolut::actions::describe::values::set_values;
use konvolut::actions::export::{self, Container, ExportRequest};
use konvolut::actions::project::sample;
use konvolut::model::text::fits_xml;
use konvolut::model::{Error, Format, Kind, NodeNo, Progress, Value};
use percent_encoding::percent_decode_str;
use proptest::prelude::*;

use crate::fixtures::{DELIVERY, elements, fixed_surroundings, seeded, texts};
use crate::scratch::{PROJECT, Scratch, files_below};

fn entries(scratch: &Scratch) -> Vec<PathBuf> {
    let mut entries: Vec<_> = fs::read_dir(scratch.path("")).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries
}

fn export(project: &Project, target: PathBuf, format: Format) {
    export::export(
        project,
        &ExportRequest { target, format, container: Container::Folder, schemas: None, schema_folder: None },
        &Progress::default(),
        drop,
    )
    .unwrap();
}

#[test]
fn mets_carries_description_objects_events_and_agents() {
    let scratch = Scratch::described();
    scratch.ok(&[
        "set",
        PROJECT,
        &scratch.id("object", "Fotos"),
        "provenance=Bauamt",
        "colour=black and white",
        "restricted_until=2045",
    ]);
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let xml = scratch.read("out/data/mets.xml");
    assert_eq!(texts(&xml, "mods/name/namePart"), ["Bauamt"]);
    assert_eq!(texts(&xml, "mods/accessCondition"), ["2045"]);
    let properties = texts(&xml, "significantProperties/significantPropertiesValue");
    assert_eq!(properties, ["US-ASCII", "US-ASCII", "US-ASCII", "schwarz/weiß", "US-ASCII", "US-ASCII"]);
    assert_eq!(texts(&xml, "object/originalName"), DELIVERY);
    assert_eq!(texts(&xml, "object/@type").iter().filter(|kind| *kind == "premis:representation").count(), 4);
    assert_eq!(
        texts(&xml, "event/eventType"),
        ["ingestion", "message digest calculation", "format identification", "metadata extraction"]
    );
    assert_eq!(texts(&xml, "agent/agentType"), ["person", "software"]);
    for (links, targets) in
        [("linkingAgent", "agent"), ("linkingEvent", "event"), ("linkingObject", "object"), ("relatedObject", "object")]
    {
        let (links, targets) =
            (texts(&xml, &format!("{links}IdentifierValue")), texts(&xml, &format!("{targets}IdentifierValue")));
        assert!(!links.is_empty() && links.iter().all(|link| targets.contains(link)));
    }
    for path in DELIVERY {
        let (copy, source) = (scratch.path(format!("out/data/objects/in/{path}")), scratch.path(format!("in/{path}")));
        assert_eq!(fs::read_to_string(&copy).unwrap(), path);
        assert_eq!(fs::metadata(copy).unwrap().modified().unwrap(), fs::metadata(source).unwrap().modified().unwrap());
    }
    let payload = files_below(&scratch.path("out/data"));
    let oxum = format!("Payload-Oxum: {}.{}\n", payload.values().map(Vec::len).sum::<usize>(), payload.len());
    assert!(scratch.read("out/bag-info.txt").contains(&oxum));
}

#[test]
fn lmer_follows_the_universal_object_format() {
    let scratch = Scratch::described();
    let (object, file) = (scratch.id("object", "Fotos"), scratch.node("file", "f2.txt"));
    let (representation, file) = (file["parent"].as_str().unwrap(), file["id"].as_str().unwrap());
    scratch.ok(&[
        "set",
        PROJECT,
        representation,
        &format!("start_file={file}"),
        "transfer.url=ftp://x",
        "transfer.checksum.value=ab",
        "transfer.checksum.algorithm=md5",
    ]);
    scratch.ok(&[
        "set",
        PROJECT,
        file,
        "format.name=fmt/95",
        "format.registry=PRONOM",
        "xml_data.type=MIX",
        "xml_data.content=<mix><a>1</a></mix>",
    ]);
    ["repair", "normalization"].iter().for_each(|name| scratch.enter_event(&scratch.id("file", "f1.txt"), name));
    scratch.ok(&["export", PROJECT, "out", "--format", "lmer"]);
    let xml = scratch.read("out/0004_Fotos/mets.xml");
    assert_eq!(texts(&xml, "xmlData/persistentIdentifier"), [format!("urn:uuid:{object}")]);
    assert_eq!(
        (texts(&xml, "xmlData/name"), texts(&xml, "xmlData/numberOfFiles")),
        (vec!["Fotos".into()], vec!["2".into()])
    );
    assert_eq!(texts(&xml, "xmlData/startFile"), texts(&xml, "file/@ID")[1..]);
    assert_eq!(texts(&xml, "transferChecksum/@CHECKSUMTYPE"), ["MD5"]);
    assert_eq!((&*texts(&xml, "xmlData/format")[1], texts(&xml, "format/@REGISTRYNAME").len()), ("fmt/95", 2));
    assert_eq!(texts(&xml, "xmlData/xmlData/mix/a"), ["1"]);
    assert_eq!(texts(&xml, "FLocat/@href"), ["file://./f1.txt", "file://./f2.txt"]);
    assert_eq!(texts(&xml, "structMap/div/@DMDID")[0], texts(&xml, "dmdSec/@ID").join(" "));
    assert_eq!(texts(&xml, "structMap/div/fptr/@FILEID"), texts(&xml, "file/@ID"));
    let mut processes = texts(&xml, "digiprovMD/@ID");
    assert_eq!(processes.len(), 2);
    processes.reverse();
    assert_eq!(texts(&xml, "file/@ADMID")[0], format!("{} {}", processes.join(" "), texts(&xml, "techMD/@ID")[1]));
}

#[test]
fn every_typed_text_arrives_in_both_formats() {
    let scratch = Scratch::described();
    let typed = [scratch.fill_every_field("dimag"), scratch.fill_every_field("lmer")];
    for (format, document) in [("mets", "mets/data/mets.xml"), ("lmer", "lmer/0001_Neubau_des_Rathauses/mets.xml")] {
        scratch.ok(&["export", PROJECT, format, "--format", format]);
        let found = texts(&scratch.read(document), "value");
        assert!(typed.concat().len() > 30 && typed.concat().iter().all(|text| found.contains(text)), "{format}");
    }
}

#[test]
fn a_failed_export_names_its_cause_and_leaves_nothing() {
    type Spoil = fn(&Scratch);
    let cases: [(Spoil, &str); 5] = [
        (|scratch| scratch.write("in/Fotos/f2.txt", "Fotos/F2.txt"), "f2.txt” has changed"),
        (|scratch| fs::remove_file(scratch.path("in/Fotos/f2.txt")).unwrap(), "f2.txt” is missing"),
        (|scratch| _ = scratch.ok(&["set", PROJECT, "--kind", "object", "dates="]), "Dates of creation"),
        (|scratch| _ = scratch.ok(&["set", PROJECT, "--kind", "file", "title= "]), "Title"),
        (|scratch| scratch.write("out/mine.txt", "x"), "not empty"),
    ];
    for (spoil, cause) in cases {
        let scratch = Scratch::described();
        spoil(&scratch);
        let before = (entries(&scratch), files_below(&scratch.path("")));
        for arguments in [&["mets"][..], &["lmer"], &["mets", "--zip"]] {
            let said = scratch.exits(1, &[&["export", PROJECT, "out", "--format"], arguments].concat());
            assert!(said.contains(cause), "{said}");
            assert!(before == (entries(&scratch), files_below(&scratch.path(""))), "{cause}");
        }
    }
}

#[test]
fn a_cancelled_export_leaves_nothing() {
    let scratch = Scratch::described();
    scratch.write("late/leer.txt", "");
    scratch.ok(&["add", PROJECT, "late"]);
    scratch.describe();
    let (project, progress, before) =
        (Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap(), Progress::default(), entries(&scratch));
    let request = ExportRequest {
        target: scratch.path("out"),
        format: Format::Mets,
        container: Container::Folder,
        schemas: None,
        schema_folder: None,
    };
    assert_eq!(export::export(&project, &request, &progress, |_| progress.cancel()), Err(Error::Cancelled));
    assert_eq!(entries(&scratch), before);
}

#[test]
fn an_empty_folder_is_a_target_and_the_delivery_is_none() {
    let scratch = Scratch::described();
    fs::create_dir(scratch.path("out")).unwrap();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    assert!(scratch.path("out/bagit.txt").is_file());
    assert!(
        scratch.exits(1, &["export", PROJECT, "nowhere/../in/out", "--format", "mets"]).contains("inside the delivery")
    );
}

#[test]
fn a_link_to_a_file_elsewhere_and_broken_xml_are_errors() {
    let scratch = Scratch::described();
    let link = format!("linked_to={}", scratch.id("file", "top.txt"));
    scratch.ok(&[
        "set",
        PROJECT,
        &scratch.id("file", "f1.txt"),
        &link,
        "xml_data.type=X",
        "xml_data.content=</lmerFile:xmlData>",
    ]);
    assert_eq!(
        scratch.findings(&["--format", "lmer"]),
        ["dangling-reference linked_to", "malformed-xml xml_data.content"]
    );
}

#[test]
fn files_of_one_name_are_all_kept() {
    let scratch = Scratch::new();
    scratch.write("a/in/mets.xml", "a");
    scratch.write("b/in/mets.xml", "b");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "a/in"]);
    scratch.ok(&["add", PROJECT, "b/in", "--into", &scratch.id("representation", "Original")]);
    scratch.describe();
    for (format, first, second) in [
        ("mets", "mets/data/objects/in/mets.xml", "mets/data/objects/in~2/mets.xml"),
        ("lmer", "lmer/0001_in/content/mets.xml", "lmer/0001_in/content/mets~2.xml"),
    ] {
        scratch.ok(&["export", PROJECT, format, "--format", format]);
        assert_eq!([scratch.read(first), scratch.read(second)], ["a", "b"]);
    }
}

#[test]
fn a_project_without_files_leaves_as_mets_and_not_as_lmer() {
    let scratch = Scratch::new();
    let project = Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap();
    create_node(&project, Destination { parent: NodeNo::ROOT, before: None }, Kind::Object, "Papierakte").unwrap();
    scratch.describe();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    assert!(!scratch.read("out/data/mets.xml").contains("fileSec"));
    assert_eq!(scratch.findings(&["--format", "lmer"]), ["not-carried", "nothing-to-export"]);
}

#[test]
fn a_zip_holds_what_the_folder_holds() {
    let scratch = Scratch::new();
    let project =
        Project::open(&sample::find_or_write(&scratch.path("s"), fixed_surroundings()).unwrap(), fixed_surroundings())
            .unwrap();
    export(&project, scratch.path("out"), Format::Mets);
    let request = ExportRequest {
        target: scratch.path("out.zip"),
        format: Format::Mets,
        container: Container::Zip,
        schemas: None,
        schema_folder: None,
    };
    export::export(&project, &request, &Progress::default(), drop).unwrap();
    let mut archive = zip::ZipArchive::new(fs::File::open(&request.target).unwrap()).unwrap();
    let mut unpacked = BTreeMap::new();
    for index in 0..archive.len() {
        let (mut entry, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut content).unwrap();
        unpacked.insert(entry.enclosed_name().unwrap(), content);
    }
    assert!(unpacked == files_below(&scratch.path("out")));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_text_keeps_the_xml_well_formed_and_arrives_exactly(typed in "x(\\PC|[\\x00-\\x1f<>&\"'%\\x7f-\\x9f\u{2028}\u{fffe}\u{ffff}]|]]>){0,30}") {
        let scratch = Scratch::new();
        let project = Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap();
        for key in ["title", "archive_name"] {
            set_values(&project, NodeNo::ROOT, key, &[Value::from(typed.clone())], None).unwrap();
        }
        export(&project, scratch.path("out"), Format::Mets);
        let xml = scratch.read("out/data/mets.xml");
        let document = roxmltree::Document::parse(&xml).unwrap();
        let value = elements(&document, "record/value").into_iter().find(|value| value.attribute("key") == Some("title")).unwrap();
        let stored = value.text().unwrap();
        let stored = if value.has_attribute("encoding") { percent_decode_str(stored).decode_utf8().unwrap() } else { stored.into() };
        prop_assert_eq!(&stored, &typed);
        prop_assert_eq!(texts(&xml, "titleInfo/title")[0] == typed, typed.chars().all(fits_xml));
        prop_assert_eq!(scratch.read("out/bag-info.txt").split(['\n', '\r']).count(), 7);
    }
}
