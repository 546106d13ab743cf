//! Versions of a closed node, deleting in stages, migrations and shared records.

use konvolut::actions::Project;
use konvolut::actions::arrange::delete::{Deleted, delete_nodes};
use konvolut::actions::arrange::life_cycle::earlier_versions;
use konvolut::actions::arrange::moving::{Destination, create_node, move_nodes};
use konvolut::actions::describe::register::{self, create_record, delete_record, enter_event};
use konvolut::actions::intake::migrate::record_migration;
use konvolut::actions::project::events::events_of;
use konvolut::model::{Error, Kind, Progress};

use crate::fixtures::fixed_surroundings;
use crate::scratch::{PROJECT, Scratch, files_below, text};

fn open(scratch: &Scratch) -> Project {
    Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap()
}

#[test]
fn editing_a_closed_object_begins_a_version_that_names_the_one_before() {
    let scratch = Scratch::described();
    let (id, fields) = (scratch.id("object", "Fotos"), || scratch.node("object", "Fotos")["fields"].clone());
    let set = |value| scratch.ok(&["set", PROJECT, &id, value]);
    let mut aids = Vec::new();
    for dates in ["dates=1970", "dates=1980"] {
        set("status=Abgeschlossen");
        aids.push(fields()["aid"].clone());
        set(dates);
        set("provenance=Bauamt");
        assert_eq!((&fields()["previous_aid"], text(&fields()["status"])), (aids.last().unwrap(), "10"));
    }
    assert_eq!(fields()["version"], "3");
    let protocol = scratch.ok(&["list", PROJECT, "--kind", "event"]);
    assert!(protocol.contains("Status 10 → 20") && protocol.contains("Version 2 → 3"), "{protocol}");
    assert_eq!(fields()["aid"], format!("{}v3", text(&aids[0])));
    let project = open(&scratch);
    let versions = earlier_versions(&project, &project.node_named(&id).unwrap()).unwrap();
    let then: Vec<_> =
        versions.iter().map(|version| (version.fields.text("dates"), version.fields.text("provenance"))).collect();
    assert_eq!(then, [(Some("1970"), Some("Bauamt")), (Some("1950-1965"), None)]);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!((text(&fields()["version"]), &fields()["aid"]), ("2", &aids[1]));
}

#[test]
fn a_closed_object_is_deleted_in_stages_and_leaves_a_report() {
    let scratch = Scratch::described();
    let (id, delivered) = (scratch.id("object", "Fotos"), files_below(&scratch.path("in")));
    scratch.ok(&["set", PROJECT, &id, "status=20"]);
    let (project, before) = (open(&scratch), scratch.node("object", "Fotos"));
    let delete = || delete_nodes(&project, &[project.node_named(&id).unwrap().no]).unwrap();
    let state = || (text(&scratch.node("object", "Fotos")["fields"]["status"]).to_owned(), scratch.list("file").len());
    assert_eq!((delete().marked, state()), (1, ("30".into(), 5)));
    assert_eq!((delete().emptied, state()), (1, ("40".into(), 3)));
    assert_eq!(delete(), Deleted { removed: 1, ..Deleted::default() });
    let events = events_of(&project, project.node_named(text(&before["parent"])).unwrap().no).unwrap();
    let report: String = events.iter().filter_map(|event| event.fields.text("event_detail")).collect();
    assert!(report.contains(&format!("Fotos (AID {}, Status 50)", text(&before["fields"]["aid"]))), "{report}");
    assert!(report.contains("Fotos/f1.txt"), "{report}");
    assert_eq!(files_below(&scratch.path("in")), delivered);
    (0..3).for_each(|_| _ = scratch.ok(&["undo", PROJECT]));
    assert_eq!(state(), ("20".into(), 5));
}

#[test]
fn a_closed_object_does_not_go_at_once_with_the_structure_around_it() {
    let scratch = Scratch::described();
    scratch.ok(&["set", PROJECT, &scratch.id("object", "Fotos"), "status=20"]);
    let project = open(&scratch);
    assert_eq!(
        delete_nodes(&project, &[project.node_named(&scratch.id("structure", "in")).unwrap().no]).unwrap().marked,
        1
    );
}

#[test]
fn a_migration_is_one_step_that_links_both_representations_and_their_files() {
    let scratch = Scratch::described();
    scratch.write("in/Fotos/f2.doc", "d");
    scratch.ok(&["add", PROJECT, "in"]);
    let same = scratch.id("file", "f2.txt");
    let (old, before) = (scratch.node("file", "f1.txt"), scratch.outline());
    scratch.write("neu/f1.pdf", "a");
    scratch.write("neu/f2.txt", "c");
    scratch.write("neu/dazu.pdf", "b");
    let mut project = open(&scratch);
    let source = project.node_named(text(&old["parent"])).unwrap().no;
    let migrate = |folder| record_migration(&project, source, &scratch.path(folder), &Progress::default());
    assert!(matches!(migrate("in/Fotos"), Err(Error::NothingMigrated { .. })));
    let (added, event) = migrate("neu").unwrap();
    let new = project.store().node(added.first.unwrap()).unwrap();
    assert_eq!(new.fields.text("base_representation"), old["parent"].as_str());
    assert_eq!(scratch.node("file", "f1.pdf")["fields"]["source_file"][0], old["id"]);
    assert_eq!(scratch.list("file").last().unwrap()["fields"]["source_file"][0], same);
    assert!(scratch.node("file", "dazu.pdf")["fields"]["source_file"].is_null());
    assert!([source, new.no].iter().all(|node| project.store().event_numbers(*node).unwrap().contains(&event)));
    project.undo().unwrap();
    assert_eq!((scratch.outline(), register::register(&project, Kind::Event).unwrap()), (before, Vec::new()));
}

#[test]
fn a_shared_record_is_checked_once_and_stays_while_it_is_used() {
    let scratch = Scratch::described();
    let project = open(&scratch);
    let record = project.store().node(create_record(&project, Kind::Environment, "Lesesaal").unwrap()).unwrap();
    scratch.ok(&["set", PROJECT, &record.id.to_string(), "software.name=Reader"]);
    scratch.ok(&["set", PROJECT, "--kind", "representation", &format!("environment.shared={}", record.id)]);
    assert_eq!(scratch.findings(&[]), ["required software.type"]);
    assert_eq!(delete_record(&project, record.no), Err(Error::RecordInUse { count: 4 }));
    scratch.ok(&["set", PROJECT, &record.id.to_string(), "software.type=renderer"]);
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    // It stands beside each link, in the register's record, and once in PREMIS.
    assert_eq!(scratch.read("out/data/mets.xml").matches(">Reader<").count(), 4 + 1 + 1);
    scratch.ok(&["set", PROJECT, "--kind", "representation", "environment.note=daneben"]);
    assert_eq!(scratch.findings(&[]), ["beside-shared environment.note"; 4]);
    scratch.ok(&["set", PROJECT, "--kind", "representation", "environment.shared="]);
    delete_record(&project, record.no).unwrap();
    assert!(scratch.list("environment").is_empty());
}

#[test]
fn a_file_of_a_closed_object_goes_in_stages_and_its_report_outlasts_the_object() {
    let scratch = Scratch::described();
    let (object, file) = (scratch.node("object", "Fotos"), scratch.id("file", "f1.txt"));
    scratch.ok(&["set", PROJECT, text(&object["id"]), "status=20"]);
    let project = open(&scratch);
    let delete = |id| delete_nodes(&project, &[project.node_named(id).unwrap().no]).unwrap();
    assert_eq!((delete(&file).marked, scratch.findings(&[])), (1, vec!["to-be-deleted status".to_owned()]));
    assert_eq!(delete(&file).removed, 1);
    while delete(text(&object["id"])).removed == 0 {}
    let events = events_of(&project, project.node_named(text(&object["parent"])).unwrap().no).unwrap();
    assert!(events.iter().any(|event| event.fields.text("event_detail").unwrap_or_default().contains("Fotos/f1.txt")));
}

#[test]
fn every_change_to_what_a_closed_object_holds_begins_a_version() {
    let scratch = Scratch::described();
    let (object, project) = (scratch.id("object", "Fotos"), open(&scratch));
    let no = |id: &str| project.node_named(id).unwrap().no;
    let into = |file| Destination { parent: no(text(&scratch.node("file", file)["parent"])), before: None };
    let changes: [&dyn Fn(); 4] = [
        &|| move_nodes(&project, &[no(&scratch.id("file", "f1.txt"))], into("top.txt")).unwrap(),
        &|| move_nodes(&project, &[no(&scratch.id("file", "a1.txt"))], into("f2.txt")).unwrap(),
        &|| {
            _ = create_node(&project, Destination { parent: no(&object), before: None }, Kind::Representation, "neu")
                .unwrap()
        },
        &|| {
            scratch.write("in/Fotos/f3.txt", "later");
            scratch.ok(&["add", PROJECT, "in"]);
        },
    ];
    for (version, change) in (2..).zip(changes) {
        scratch.ok(&["set", PROJECT, &object, "status=20"]);
        change();
        assert_eq!(scratch.node("object", "Fotos")["fields"]["version"], version.to_string());
    }
}

#[test]
fn an_event_of_a_bitstream_concerns_its_file_too() {
    let scratch = Scratch::described();
    let project = open(&scratch);
    let file = project.node_named(&scratch.id("file", "f1.txt")).unwrap().no;
    let bitstream = create_node(&project, Destination { parent: file, before: None }, Kind::Bitstream, "Bild").unwrap();
    let event = enter_event(&project, &[bitstream]).unwrap();
    assert!(project.store().event_numbers(file).unwrap().contains(&event));
}
