//! Each value stands in its standard's element, and comes back there without the help of Konvolut's record.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;

use konvolut::actions::Project;
use konvolut::actions::arrange::moving::{Destination, create_node};
use konvolut::actions::check::unsupported_fields::without_element;
use konvolut::actions::describe::links::link_targets;
use konvolut::actions::describe::register::{create_record, enter_event};
use konvolut::actions::describe::values::set_values;
use konvolut::actions::intake::migrate::record_migration;
use konvolut::model::{FieldPath, Fields, Kind, Node, NodeNo, Progress, Value};
use konvolut::profile::{Field, ValueType};

use crate::fixtures::fixed_surroundings;
use crate::scratch::{PROJECT, Scratch, files_below, profile_of, text};

/// A value that was typed, and the text by which it is found in a document.
struct Typed {
    node: Node,
    path: FieldPath,
    sought: String,
    /// A choice from a closed list, or a link, may stand in the document for other reasons too.
    is_distinct: bool,
}

struct Filler<'a> {
    project: &'a Project,
    typed: Vec<Typed>,
}

impl Filler<'_> {
    fn fill(&mut self, no: NodeNo) {
        let node = self.project.store().node(no).unwrap();
        let values = self.values(&node, self.project.schema().fields_of(&node), &FieldPath::default(), true);
        // A comment follows the changes that it is about, and the status closes the node.
        let mut values: Vec<_> = values.iter().collect();
        values.sort_by_key(|(key, _)| (*key == "status", *key == "modification_comment"));
        for (key, entries) in values {
            set_values(self.project, no, key, entries, None).unwrap();
        }
    }

    /// A group that repeats gets a second entry without its optional links, for the members that exclude those.
    fn values(&mut self, node: &Node, fields: &[Field], around: &FieldPath, with_links: bool) -> Fields {
        let mut values = Fields::default();
        // An appraisal decides what a package holds, and is no part of its description.
        let is_filled =
            |field: &&Field| field.is_editable() && field.key != "shared" && !field.key.starts_with("appraisal");
        for field in fields.iter().filter(is_filled) {
            if !field.applies(fields, &values) || (field.link.is_some() && !field.required && !with_links) {
                continue;
            }
            for index in 0..if field.repeatable && field.link.is_none() { 2 } else { 1 } {
                let path = around.join(&field.key, index);
                let entry = match field.is_group() {
                    true => Some(self.values(node, &field.members, &path, with_links && index == 0).into()),
                    false => self.value(node, field, path),
                };
                values.entries_mut(&field.key).extend(entry);
            }
        }
        values
    }

    fn value(&mut self, node: &Node, field: &Field, path: FieldPath) -> Option<Value> {
        let number = self.typed.len();
        let day = chrono::NaiveDate::from_ymd_opt(2061, 1, 1).unwrap() + chrono::Days::new(number as u64);
        let word = format!("Wert{number:04}");
        let same = |text: String, is_distinct| (text.clone(), text, is_distinct);
        let (typed, sought, is_distinct) = match field.value_type {
            _ if field.key == "restricted_until" => same(day.to_string(), true),
            _ if field.key == "status" => same("20".to_owned(), false),
            ValueType::Link => {
                let ancestors = self.project.store().ancestors(node).unwrap();
                let (target, _) = link_targets(self.project, field.link?, &ancestors, node, "", 99).unwrap().pop()?;
                // Some formats know an agent only by its name.
                let sought = if target.kind == Kind::Agent { target.title().to_owned() } else { target.id.to_string() };
                (target.id.to_string(), sought, false)
            }
            ValueType::Period => same((1200 + number).to_string(), true),
            ValueType::Integer => same((7000 + number).to_string(), true),
            ValueType::Date => same(day.to_string(), true),
            ValueType::Datetime => same(format!("{day}T07:15:30+02:00"), true),
            ValueType::Flag => same("true".to_owned(), false),
            ValueType::Choice if !field.open => same(field.choices.last()?.value.clone(), false),
            ValueType::Xml => (format!("<a xmlns='urn:a'/><b xmlns='urn:b'>{word}</b>"), word, true),
            _ => {
                let forms = [
                    word.clone(),
                    format!("DE-{word}"),
                    format!("http://example.org/{word}"),
                    format!("text/{word}"),
                    format!("55{number:04}1"),
                ];
                let fitting = forms.into_iter().find(|form| field.read(form).is_ok());
                same(fitting.unwrap_or_else(|| panic!("nothing fits {path}")), true)
            }
        };
        self.typed.push(Typed { node: node.clone(), path, sought, is_distinct });
        Some(typed.into())
    }
}

/// Fills a node of each kind. There is a second of each kind for links to point to.
fn fill_project(scratch: &Scratch, format: &str, profile: &str) -> Vec<Typed> {
    for path in ["in/Akte/a.txt", "in/Nebenakte/b.txt", "neu/a.csv", "neu/Anlagen/c.txt"] {
        scratch.write(path, path.repeat(2000));
    }
    scratch.ok(&["new", PROJECT, "--profile", profile]);
    scratch.ok(&["add", PROJECT, "in"]);
    let project = Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap();
    let original = project.node_named(text(&scratch.list("representation")[0]["id"])).unwrap();
    let (added, _) = record_migration(&project, original.no, &scratch.path("neu"), &Progress::default()).unwrap();
    scratch.ok(&["verify", PROJECT]);
    scratch.complete_as(profile, format);
    let representation = added.first.unwrap();
    let file = project.store().child_numbers(representation).unwrap()[0];
    // These formats do not tell Konvolut's own tree from another, so an import puts their root one level lower.
    let delivery = project.store().child_numbers(NodeNo::ROOT).unwrap()[0];
    let top = if ["ech", "eark"].contains(&format) { delivery } else { NodeNo::ROOT };
    let nodes = [
        create_record(&project, Kind::Agent, "Bauamt").unwrap(),
        enter_event(&project, &[file]).unwrap(),
        create_node(&project, Destination { parent: file, before: None }, Kind::Bitstream, "Bild").unwrap(),
        file,
        representation,
        original.parent().unwrap(),
        top,
    ];
    let mut filler = Filler { project: &project, typed: Vec::new() };
    nodes.into_iter().for_each(|no| filler.fill(no));
    filler.typed
}

/// Takes Konvolut's records out of an export. Gives the documents that remain.
fn strip_records(scratch: &Scratch, folder: &str) -> Vec<String> {
    let record = regex::Regex::new(r"(?s)<konvolut:record .*?</konvolut:record>|<konvolut:repeats [^>]*>").unwrap();
    let mut documents = Vec::new();
    for (path, content) in files_below(&scratch.path(folder)) {
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("xml") => {
                documents.push(record.replace_all(&String::from_utf8(content).unwrap(), "").into_owned());
                scratch.write(scratch.path(folder).join(path), documents.last().unwrap());
            }
            Some("jar") => {
                let (mut jar, mut document) =
                    (zip::ZipArchive::new(std::io::Cursor::new(content)).unwrap(), String::new());
                jar.by_name("metadaten/premis.xml").unwrap().read_to_string(&mut document).unwrap();
                documents.push(document);
            }
            _ => {}
        }
    }
    documents
}

/// The texts of the documents by their places, such as `mets/dmdSec/…/note[acquisition]`. The XML that an import has
/// kept does not count, nor do the name of the package and the IDs by which a document refers to its own sections.
fn texts_by_place(documents: &[String]) -> BTreeMap<String, Vec<String>> {
    let mut texts = BTreeMap::<String, Vec<String>>::new();
    for document in documents {
        for element in roxmltree::Document::parse(document).unwrap().descendants().filter(|node| node.is_element()) {
            let step = |node: roxmltree::Node| {
                let qualifiers = ["type", "displayLabel"].iter().filter_map(|name| node.attribute(*name));
                let qualifiers: String =
                    qualifiers.filter(|value| !value.starts_with("Wert")).map(|value| format!("[{value}]")).collect();
                format!("{}{qualifiers}", node.tag_name().name())
            };
            let mut steps: Vec<String> = element.ancestors().filter(|node| node.is_element()).map(step).collect();
            steps.reverse();
            steps.dedup();
            let place = steps.join("/");
            if place.contains("sourceMD") || place == "mets" {
                continue;
            }
            texts.entry(place.clone()).or_default().extend(element.text().map(str::to_owned));
            for attribute in element.attributes().filter(|attribute| !attribute.name().ends_with("ID")) {
                texts.entry(format!("{place}/@{}", attribute.name())).or_default().push(attribute.value().to_owned());
            }
        }
    }
    texts
}

fn places_of<'a>(sought: &str, texts: &'a BTreeMap<String, Vec<String>>) -> BTreeSet<&'a str> {
    // A number must not be found inside a UUID or a checksum.
    let word = regex::Regex::new(&format!(r"(^|[\s/:_']|file-|id-){}($|[\s/,;:'])", regex::escape(sought))).unwrap();
    texts
        .iter()
        .filter(|(_, texts)| texts.iter().any(|text| word.is_match(text)))
        .map(|(place, _)| place.as_str())
        .collect()
}

fn faults(format: &str, profile: &str) -> Vec<String> {
    let (first, second) = (Scratch::new(), Scratch::new());
    let typed = fill_project(&first, format, profile);
    first.export(PROJECT, "out", format);
    let before = texts_by_place(&strip_records(&first, "out"));

    second.ok(&["new", PROJECT, "--profile", profile]);
    // The checksums of the documents that were stripped no longer fit, which does not stop an import.
    second.run(&["import", PROJECT, first.path("out").to_str().unwrap()]);
    second.complete_as(profile, format);
    second.export(PROJECT, "out", format);
    let after = texts_by_place(&strip_records(&second, "out"));

    let findings = first.json(&["check", PROJECT, "--quick", "--format", format]);
    let schema = Project::open(&first.path(PROJECT), fixed_surroundings()).unwrap().schema().clone();
    let is_within = |path: &str, key: &str| {
        path == key || path.starts_with(&format!("{key}.")) || path.starts_with(&format!("{key}["))
    };
    let mut faults = Vec::new();
    for Typed { node, path, sought, is_distinct } in typed {
        let keys = path.segments().iter().map(|segment| segment.key.as_str()).collect::<Vec<_>>().join(".");
        let is_listed =
            without_element(format.parse().unwrap(), &schema, node.kind).iter().any(|key| is_within(&keys, key));
        let is_shown = findings.iter().any(|finding| {
            ["value-not-carried", "only-in-record", "only-documented"].contains(&text(&finding["code"]))
                && finding["node"] == node.id.to_string()
                && is_within(&path.to_string(), text(&finding["field"]))
        });
        let (places, again) = (places_of(&sought, &before), places_of(&sought, &after));
        // A representation's title names its folder, and a category is a part of the closure's wording.
        let is_distinct = is_distinct && !["title", "closure_category"].contains(&keys.as_str());
        let fault = match is_listed {
            _ if is_listed != is_shown => format!("listed: {is_listed}, but shown by the check: {is_shown}"),
            true if is_distinct && !places.is_empty() => format!("is listed, but stands at {places:?}"),
            // It is the label of the root element, which is not searched.
            false if format == "eark" && node.kind == Kind::Representation && keys == "title" => continue,
            // These formats carry the closure that holds, which comes back as a statement. The tests of closure follow it.
            false
                if ["ech", "eark"].contains(&format)
                    && ["restricted_until", "closure_category"].contains(&keys.as_str()) =>
            {
                continue;
            }
            // EAD does not tell these from other identifiers, so they come back as such.
            false
                if format == "eark"
                    && !again.is_empty()
                    && (keys.starts_with("identifier.") || keys == "classification_number") =>
            {
                continue;
            }
            false if places.is_empty() => "stands nowhere".to_owned(),
            false if !places.is_subset(&again) => format!("does not come back to {:?}", &places - &again),
            _ => continue,
        };
        faults.push(format!("{format} ({profile}): {} {path} = {sought}: {fault}", node.kind.name()));
    }
    faults
}

#[test]
fn each_value_stands_in_its_standard_place_before_and_after_an_import_or_is_listed() {
    let faults: Vec<String> =
        crate::scratch::formats_with_files().flat_map(|format| faults(format, profile_of(format))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_mets_format_does_so_for_the_fields_of_every_profile() {
    let others = konvolut::profile::built_in_ids().filter(|profile| *profile != profile_of("mets"));
    let faults: Vec<String> = others.flat_map(|profile| faults("mets", profile)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
