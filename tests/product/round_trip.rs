//! What Konvolut exports, it reads back.

use konvolut::actions::arrange::moving::{Destination, create_node};
use konvolut::actions::check::fixity::check_files;
use konvolut::actions::describe::register::{self, create_record, enter_event};
use konvolut::actions::describe::values::set_values;
use konvolut::actions::export::{self, Container};
use konvolut::actions::find::filter;
use konvolut::actions::intake::{add, measure};
use konvolut::actions::project::events::events_of;
use konvolut::actions::review::sign_off::sign_off;
use konvolut::actions::{Project, Toolkit, import};
use konvolut::model::{Fields, Format, Kind, Node, NodeNo, ProfileRef, Progress, Severity, Value};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::fixtures::{fixed_surroundings, seeded};
use crate::scratch::{PROJECT, Scratch, text};

const COPY: &str = "copy.konvolut";

/// Every node and record, with its events and all that is known of its file but where that lies.
fn contents(project: &Project) -> Vec<String> {
    let (mut nodes, mut walk) = (Vec::<Node>::new(), project.store().walk(NodeNo::ROOT).unwrap());
    while let Some((_, node)) = walk.next_node().unwrap() {
        nodes.push(node.clone());
    }
    let events: Vec<Node> = nodes.iter().flat_map(|node| events_of(project, node.no).unwrap()).collect();
    let records =
        [Kind::Agent, Kind::Rights, Kind::Environment].map(|kind| register::register(project, kind).unwrap()).concat();
    let line = |node: &Node| {
        let file = node.file.as_ref().map(|file| {
            let known = file.measurement.as_ref().unwrap();
            (
                &file.path,
                file.outer_folders,
                file.modified.timestamp(),
                &known.sha256,
                &known.identification,
                &known.details.properties,
            )
        });
        let events: Vec<_> = events_of(project, node.no).unwrap().iter().map(|event| event.id).collect();
        format!("{:?}", (node.no, node.id, node.place, &node.fields, (&node.created, &node.changed), file, events))
    };
    nodes.iter().chain(&events).chain(&records).map(line).collect()
}

fn file_names() -> impl Strategy<Value = Vec<String>> {
    let name = "[a-c][a-c%+ #&<ä\u{308}日\\\\\n\u{1}]{0,5}(/[a-c%+ é]{0,2}[a-c]){0,2}(\\.txt)?";
    proptest::collection::vec(name, 1..7)
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_tree_comes_back_from_mets_as_it_left(
        names in file_names(),
        edits in proptest::collection::vec((any::<Index>(), 0..7_u8, "(?s).{0,12}[a-z]"), 0..25),
        container in proptest::sample::select(vec![Container::Folder, Container::Zip]),
    ) {
        let (scratch, progress, toolkit) = (Scratch::new(), Progress::default(), Toolkit::default());
        for (number, name) in names.iter().enumerate() {
            scratch.write(format!("in/{}/{name}", number % 3 * number), name);
        }
        let profiles = [ProfileRef::Own { file_name: "own.toml".into(), text: "id = 'own'".into() }];
        let project = Project::create(&scratch.path(PROJECT), &profiles, fixed_surroundings()).unwrap();
        let request = add::AddRequest { paths: vec![scratch.path("in")], into: NodeNo::ROOT, arrangement: Default::default(), skip_system_files: false };
        add::add(&project, &request, &progress).unwrap();
        measure::measure(&project, &toolkit, &progress, |error| panic!("{error:?}")).unwrap();
        for (index, what, text) in edits {
            let all = filter::matching(&project, &konvolut::actions::find::filter::Filter::Below(NodeNo::ROOT), &progress).unwrap();
            let rows = filter::arranged(&project, &all, &progress).unwrap().rows;
            let (node, value) = (index.get(&rows).0, Value::from(text.as_str()));
            let set = |node, key, value| _ = set_values(&project, node, key, &[value], None).unwrap();
            match what {
                0 => set(node, "title", value),
                1 => set(node, "unknown_to_profiles", Fields::default().with("a", value.clone()).with("a", value).into()),
                2 => set(enter_event(&project, &[node]).unwrap(), "event_type", value),
                3 => sign_off(&project, &[node], true, &text, &Default::default()).unwrap(),
                4 => _ = create_record(&project, Kind::Agent, &text).unwrap(),
                5 => {
                    let rights = create_record(&project, Kind::Rights, &text).unwrap();
                    let grant = Fields::default().with("act", "use").with("start", "1.1.2024").with("end", "2030-01-01");
                    set(rights, "grant", grant.into());
                    set(node, "permission", Fields::default().with("shared", project.store().node(rights).unwrap().id.to_string()).into());
                }
                _ => _ = create_node(&project, Destination { parent: NodeNo::ROOT, before: Some(0) }, Kind::Object, &text).unwrap(),
            }
        }
        let request = export::ExportRequest { target: scratch.path("out"), format: Format::Mets, container, schemas: None, schema_folder: None };
        export::export(&project, &request, &progress, |finding| assert_ne!(finding.severity(), Severity::Error, "{finding:?}")).unwrap();

        let mut copy = Project::create(&scratch.path(COPY), &[], konvolut::model::Surroundings::real("other".into())).unwrap();
        let request = import::ImportRequest { format: None, package: scratch.path("out"), into: NodeNo::ROOT, schemas: None, further_files: String::new() };
        import::import(&mut copy, &request, &toolkit, &progress, |finding| {
            assert_eq!(finding.severity(), Severity::Note, "{finding:?}");
            Ok(())
        }).unwrap();
        prop_assert_eq!(contents(&copy), contents(&project));
        prop_assert_eq!(copy.profile_refs(), project.profile_refs());
        check_files(&copy, konvolut::actions::check::fixity::Depth::Content, &progress, |finding| panic!("{finding:?}")).unwrap();
    }
}

#[cfg(target_os = "linux")]
fn any_name() -> impl Strategy<Value = Vec<u8>> {
    let awkward = [
        "CON", "a", "A", "a.", " a ", "ä", "a\u{308}", "%41", "%0A", "*", "~", "-", "C:", "\\", "\r", "...", "\u{feff}",
    ];
    let name = prop_oneof![
        proptest::sample::select(awkward.to_vec()).prop_map(|name| name.as_bytes().to_vec()),
        "(?s).{1,20}".prop_map(String::into_bytes),
        proptest::collection::vec(any::<u8>(), 1..12),
        proptest::collection::vec(any::<u8>(), 255),
    ];
    let allowed = |byte| if matches!(byte, 0 | b'/') { b'_' } else { byte };
    name.prop_map(move |name| name.into_iter().map(allowed).collect())
        .prop_filter("no file is called so", |name: &Vec<u8>| name != b"." && name != b"..")
}

#[cfg(target_os = "linux")]
proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn any_file_name_comes_back(
        folders in proptest::collection::btree_map(any_name(), proptest::collection::btree_set(any_name(), 1..12), 1..4),
        is_zip in any::<bool>(),
    ) {
        let (scratch, os_name) = (Scratch::new(), konvolut::model::SourcePath::os_name);
        for (folder, names) in &folders {
            names.iter().for_each(|name| scratch.write(scratch.path("in").join(os_name(folder)).join(os_name(name)), name));
        }
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in"]);
        scratch.describe();
        scratch.ok(&[&["export", PROJECT, "out", "--format", "mets"][..], if is_zip { &["--zip"] } else { &[] }].concat());
        scratch.ok(&["new", COPY]);
        scratch.ok(&["import", COPY, "out"]);
        scratch.ok(&["check", COPY]);
        prop_assert_eq!(scratch.list("file").len(), folders.values().map(|names| names.len()).sum::<usize>());
        let [project, copy] = [PROJECT, COPY].map(|name| Project::open(&scratch.path(name), fixed_surroundings()).unwrap());
        prop_assert_eq!(contents(&copy), contents(&project));
    }
}

/// Each object's titles from the top down, its values, and the checksums of its files.
fn objects(scratch: &Scratch, project: &str, with_files: bool) -> Vec<String> {
    let project = Project::open(&scratch.path(project), fixed_surroundings()).unwrap();
    let (mut lines, mut walk) = (Vec::<String>::new(), project.store().walk(NodeNo::ROOT).unwrap());
    while let Some((ancestors, node)) = walk.next_node().unwrap() {
        if node.kind == Kind::Object {
            let titles: Vec<&str> = ancestors
                .iter()
                .map(|above| above.title().trim())
                .filter(|title| !["p", "copy"].contains(title))
                .collect();
            let values = ["dates", "description", "file_reference", "extent"].map(|key| node.fields.text(key));
            lines.push(format!("{titles:?} {} {values:?}", node.title().trim()));
        } else if let Some(file) = node.file.as_ref().filter(|_| with_files) {
            let name = node.fields.text("original_name").map_or_else(|| file.path.name(), str::to_owned);
            let name = name.trim().replace(|c: char| c.is_control() || ('\u{2400}'..='\u{241f}').contains(&c), "");
            lines.last_mut().unwrap().push_str(&format!(" {name} {}", file.measurement.as_ref().unwrap().sha256));
        }
    }
    lines.sort();
    lines
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn a_tree_comes_back_from_the_formats_of_exchange(
        names in proptest::collection::vec("[a-c][a-c%+ #&<'ä日]{0,5}(/[a-c%+ é]{0,2}[a-c]){0,2}(\\.txt)?", 1..7),
        edits in proptest::collection::vec((any::<Index>(), 0..5_usize, "[A-Zä<&\"]{1,5}( [a-z日']{1,250})?"), 0..12),
    ) {
        let scratch = Scratch::new();
        for (number, name) in names.iter().enumerate() {
            scratch.write(format!("in/{}/{name}", number % 3 * number), name);
        }
        scratch.ok(&["new", PROJECT, "--profile", "isad"]);
        scratch.ok(&["add", PROJECT, "in"]);
        let all = scratch.list("object");
        for (index, what, value) in edits {
            let dates = ["ca. 1950", "Mai 1950 - 3.4.1961", "1996-", "o. D."][value.len() % 4];
            let key = ["title", "description", "file_reference", "extent", "dates"][what];
            scratch.ok(&["set", PROJECT, text(&index.get(&all)["id"]), &format!("{key}={}", if key == "dates" { dates } else { &value })]);
        }
        for format in ["ech", "eark", "ead"] {
            scratch.complete(format);
            scratch.export(PROJECT, format, format);
            scratch.ok(&["check", format]);
            let copy = format!("{format}-import/{COPY}");
            std::fs::create_dir(scratch.path(format!("{format}-import"))).unwrap();
            scratch.ok(&["new", &copy, "--profile", "isad"]);
            let findbuch = format!("{format}/Findbuch_001_p.xml");
            scratch.ok(&["import", &copy, if format == "ead" { &findbuch } else { format }]);
            prop_assert_eq!(objects(&scratch, &copy, format != "ead"), objects(&scratch, PROJECT, format != "ead"), "{}", format);
        }
    }
}

#[test]
fn a_node_that_has_lost_its_record_keeps_its_xml() {
    let scratch = Scratch::described();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let (document, end) = (scratch.read("out/data/mets.xml"), "</konvolut:record>");
    let start = document.find(&format!("<konvolut:record id=\"{}\"", scratch.id("object", "Fotos"))).unwrap();
    let rest = &document[start + document[start..].find(end).unwrap() + end.len()..];
    scratch.write("out/data/mets.xml", format!("{}{rest}", &document[..start]));
    scratch.ok(&["new", COPY]);
    scratch.exits(1, &["import", COPY, "out"]);
    let project = Project::open(&scratch.path(COPY), fixed_surroundings()).unwrap();
    let objects = scratch.json(&["list", COPY, "--kind", "object"]);
    let object = objects.iter().find(|object| object["title"] == "Fotos").unwrap();
    let originals = project.store().originals(project.node_named(text(&object["id"])).unwrap().no).unwrap();
    let kept: String = originals.into_iter().map(|original| original.text).collect();
    assert!(kept.contains(">Sachakte<") && kept.contains(">is part of<"), "{kept}");
}

/// A project with every profile's required values, links, shared records and events.
fn rich(format: &str) -> Scratch {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT, "--profile", crate::scratch::profile_of(format)]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.link_everything();
    scratch.complete(if format == "mets" { "dimag" } else { format });
    scratch
}

#[test]
fn every_format_checks_without_a_fault_and_can_leave_again_after_an_import() {
    for format in crate::scratch::formats_with_files() {
        let scratch = rich(format);
        scratch.export(PROJECT, "out", format);
        scratch.export(PROJECT, "out.zip", format);
        let sums = |subject: &str| {
            let files = scratch.json(&["list", subject, "--kind", "file"]);
            let mut sums: Vec<String> =
                files.iter().map(|file| text(&file["checksums"]["sha256"]).to_owned()).collect();
            sums.sort();
            sums
        };
        for package in ["out", "out.zip"] {
            let findings = scratch.json(&["check", package]);
            let faults: Vec<_> = findings
                .iter()
                .filter(|finding| finding["severity"] != "note")
                // Where each object has a package, one links to an object in another.
                .filter(|finding| !["scope", "eark"].contains(&format) || finding["reason"] != "outside-link")
                .map(|own| own["message"].to_string())
                .collect();
            assert!(faults.is_empty(), "{format} {package}: {faults:?}");
        }
        scratch.ok(&["new", COPY, "--profile", crate::scratch::profile_of(format)]);
        scratch.ok(&["import", COPY, "out.zip"]);
        assert_eq!(sums(COPY), sums(PROJECT), "{format}");
        let objects = |subject| scratch.json(&["list", subject, "--kind", "object"]).len();
        assert_eq!(objects(COPY), objects(PROJECT), "{format}");
        let has_event = scratch
            .json(&["list", COPY, "--kind", "event"])
            .iter()
            .any(|event| ["Virenprüfung", "virus check"].contains(&text(&event["fields"]["event_type"])));
        assert_eq!(has_event, !["dla", "lmer", "lmer-xml", "ech"].contains(&format), "{format}");
        if ["mets", "kost", "dla", "scope", "ech"].contains(&format) {
            scratch.ok(&["export", COPY, "again", "--format", format]);
        }
    }
}

#[test]
fn every_text_that_a_format_carries_comes_back() {
    for (format, profile) in
        [("lmer-xml", "lmer"), ("lmer", "lmer"), ("dla", "dla"), ("dimag", "dimag"), ("kost", "kost")]
    {
        let scratch = Scratch::with_delivery();
        scratch.ok(&["new", PROJECT, "--profile", profile]);
        scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
        let typed = scratch.fill_every_field(profile);
        scratch.complete(format);
        scratch.ok(&["export", PROJECT, "out", "--format", format]);
        let documents = crate::scratch::files_below(&scratch.path("out"))
            .into_values()
            .flat_map(String::from_utf8)
            .collect::<String>();
        let carried: Vec<&String> = typed
            .iter()
            .filter(|text| documents.contains(&format!(">{}<", text.replace("<&>", "&lt;&amp;&gt;"))))
            .collect();
        let mut nodes = scratch.json(&["list", "out"]);
        nodes.iter_mut().for_each(|node| node["fields"]["other_metadata"] = ().into());
        let listed = serde_json::to_string(&nodes).unwrap();
        let lost: Vec<_> = carried.iter().filter(|text| !listed.contains(text.as_str())).collect();
        assert!(carried.len() > 3 && lost.is_empty(), "{format}: {lost:?}");
    }
}

#[test]
fn a_package_imported_twice_keeps_its_links_within_each_copy_and_is_undone_in_one_step() {
    let scratch = rich("mets");
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let (before, agents) = (scratch.json(&["list", PROJECT]), scratch.list("agent").len());
    scratch.ok(&["import", PROJECT, "out"]);
    scratch.ok(&["check", PROJECT]);
    assert_eq!((scratch.json(&["list", PROJECT]).len(), scratch.list("agent").len()), (2 * before.len(), agents));
    let bases: Vec<_> = scratch
        .list("representation")
        .into_iter()
        .filter_map(|own| own["fields"].get("base_representation").cloned())
        .collect();
    assert!(bases.len() == 2 && bases[0] != bases[1], "{bases:?}");
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.json(&["list", PROJECT]), before);
}

#[test]
fn an_import_does_not_replace_what_was_typed_into_an_empty_project() {
    let scratch = Scratch::described();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    scratch.ok(&["new", COPY]);
    scratch.ok(&["set", COPY, "--kind", "structure", "archive_name=Kreisarchiv"]);
    scratch.ok(&["import", COPY, "out"]);
    let structures = scratch.json(&["list", COPY, "--kind", "structure"]);
    assert_eq!([0, 1].map(|index| &structures[index]["fields"]["archive_name"]), ["Kreisarchiv", "Stadtarchiv"]);
}
