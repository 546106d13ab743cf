//! A scratch folder in which the real binary runs.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

use konvolut::actions::arrange::moving::create_node;
use konvolut::actions::describe::register::{create_record, enter_event};
use konvolut::actions::intake::migrate::record_migration;
use konvolut::formats::packages::export::FileSupport;
use konvolut::formats::packages::{ech, exporter};
use konvolut::model::Format;
use strum::VariantArray;

pub const PROJECT: &str = "p.konvolut";

pub const ECH_SCHEMAS: &str = "ech-schemas";

const STAND_IN_START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!-- A stand-in that checks nothing. A real package encloses the file of this name that eCH publishes. -->
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="http://bar.admin.ch/arelda/v4"
    targetNamespace="http://bar.admin.ch/arelda/v4" elementFormDefault="qualified">
"#;
const STAND_IN_PACKAGE: &str = r#"  <xs:element name="paket" type="paketSIP"/>
  <xs:complexType name="paketSIP">
    <xs:sequence><xs:any processContents="skip" maxOccurs="unbounded"/></xs:sequence>
    <xs:anyAttribute processContents="skip"/>
  </xs:complexType>
"#;
const STAND_IN_VERSION: &str = r#"  <xs:simpleType name="schemaVersion">
    <xs:restriction base="xs:string"><xs:enumeration value="5.0"/></xs:restriction>
  </xs:simpleType>
"#;

pub struct Scratch {
    folder: tempfile::TempDir,
}

impl Scratch {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap() }
    }

    pub fn path(&self, relative: impl AsRef<Path>) -> PathBuf {
        self.folder.path().join(relative)
    }

    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        let home = self.path("home");
        if !home.exists() {
            fs::create_dir(&home).unwrap();
            fs::write(home.join("settings.toml"), "language = 'en'").unwrap();
        }
        command.current_dir(self.folder.path()).env("KONVOLUT_HOME", home);
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.command(env!("CARGO_BIN_EXE_konvolut")).args(arguments).output().unwrap()
    }

    /// Gives standard output and standard error together.
    #[track_caller]
    pub fn exits(&self, status: i32, arguments: &[&str]) -> String {
        let output = self.run(arguments);
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments:?}: {text}");
        text
    }

    #[track_caller]
    pub fn ok(&self, arguments: &[&str]) -> String {
        self.exits(0, arguments)
    }

    pub fn json(&self, arguments: &[&str]) -> Vec<Value> {
        let output = self.run(&[arguments, &["--json"]].concat());
        assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?}");
        String::from_utf8(output.stdout).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    pub fn list(&self, kind: &str) -> Vec<Value> {
        self.json(&["list", PROJECT, "--kind", kind])
    }

    /// Fills what the built-in profiles and formats require.
    pub fn describe(&self) {
        self.ok(&["set", PROJECT, "--kind", "structure", "archive_name=Stadtarchiv"]);
        self.ok(&["set", PROJECT, "--kind", "object", "dates=1950-1965", "record_type=Sachakte"]);
        self.ok(&["set", PROJECT, "--kind", "representation", "representation_type=Original"]);
    }

    /// Gives what the export has said. A format that must enclose schemas gets stand-ins, unless there are others.
    #[track_caller]
    pub fn export(&self, project: &str, out: &str, format: &str) -> String {
        let mut arguments = vec!["export", project, out, "--format", format];
        arguments.extend(out.ends_with(".zip").then_some("--zip"));
        if format == "ech" {
            self.ech_schemas();
            arguments.extend(["--schemas", ECH_SCHEMAS]);
        }
        self.ok(&arguments)
    }

    /// The schemas of eCH-0160 may not be part of this project. These have their names, and accept any package.
    pub fn ech_schemas(&self) -> PathBuf {
        let folder = self.path(ECH_SCHEMAS);
        if fs::create_dir(&folder).is_ok() {
            for name in ech::schemas::NAMES {
                let content = match name {
                    "arelda.xsd" => STAND_IN_PACKAGE,
                    "paket.xsd" => STAND_IN_VERSION,
                    _ => "",
                };
                fs::write(folder.join(name), format!("{STAND_IN_START}{content}</xs:schema>\n")).unwrap();
            }
        }
        folder
    }

    /// Gives each field that a format misses the example of its profile, as a script would.
    pub fn complete(&self, format: &str) {
        self.complete_as(profile_of(format), format);
    }

    pub fn complete_as(&self, profile: &str, format: &str) {
        let fields = self.json(&["profile", "show", profile]);
        for _ in 0..4 {
            let findings = self.json(&["check", PROJECT, "--quick", "--format", format]);
            let mut missing = BTreeMap::<&str, Vec<String>>::new();
            for finding in findings.iter().filter(|finding| finding["code"] == "required") {
                let field =
                    fields.iter().find(|field| field["key"] == finding["field"] && field["example"].is_string());
                let example = text(&field.unwrap_or_else(|| panic!("no example for {finding}"))["example"]);
                missing
                    .entry(text(&finding["node"]))
                    .or_default()
                    .push(format!("{}={example}", text(&finding["field"])));
            }
            if missing.is_empty() {
                return;
            }
            for (node, values) in missing {
                self.ok(&[vec!["set", PROJECT, node], values.iter().map(String::as_str).collect()].concat());
            }
        }
        panic!("{format} still misses values");
    }

    /// Adds to the first representation a migration from the folder `neu`, a shared environment and
    /// permission, and to its first file a bitstream, an event and a relationship.
    pub fn link_everything(&self) {
        use konvolut::actions::Project;
        use konvolut::actions::arrange::moving::Destination;
        use konvolut::model::{Kind, Progress, Surroundings};
        let (representation, files) = (self.list("representation").remove(0), self.list("file"));
        let migrated = self.path("neu").join(text(&files[0]["path"])).with_extension("neu");
        fs::create_dir_all(migrated.parent().unwrap()).unwrap();
        fs::write(migrated, "migrated").unwrap();
        let project =
            Project::open(&self.path(PROJECT), Surroundings::fixed("archiv", "2024-05-14T09:30:00Z".parse().unwrap()))
                .unwrap();
        let [representation, file] =
            [&representation, &files[0]].map(|node| project.node_named(text(&node["id"])).unwrap());
        record_migration(&project, representation.no, &self.path("neu"), &Progress::default()).unwrap();
        let [agent, environment, rights, event, bitstream] = [
            create_record(&project, Kind::Agent, "Bauamt"),
            create_record(&project, Kind::Environment, "Lesesaal"),
            create_record(&project, Kind::Rights, "Vertrag"),
            enter_event(&project, &[file.no]),
            create_node(&project, Destination { parent: file.no, before: None }, Kind::Bitstream, "Bild"),
        ]
        .map(|no| project.store().node(no.unwrap()).unwrap().id.to_string());
        let set =
            |node: &str, values: &str| self.ok(&[vec!["set", PROJECT, node], values.split('|').collect()].concat());
        set(&agent, "agent_type=organization|other_name=Amt 60|identifier.type=GND|identifier.value=1-2");
        set(
            &environment,
            "software.name=Reader|software.version=6|software.type=renderer|hardware.name=PC|hardware.type=other|hardware.information=1 GHz",
        );
        set(
            &rights,
            &format!(
                "granted_by={agent}|agreement_text=Vertrag 7|grant.act=migrate|grant.start=1.1.2024|grant.end=31.12.9999|grant.note=Risiko gering"
            ),
        );
        set(
            &event,
            &format!(
                "event_type=Virenprüfung|outcome=success|outcome_note=sauber|further_outcome.code=CV-01|participant.role[2]=validator|authorised_by=Leitung|participant[2].agent={agent}"
            ),
        );
        set(
            &bitstream,
            "bitstream_format=JPEG|bitstream_version=1.02|offset=4|length=2|fixity.algorithm=MD5|fixity.value=ab|format_registry.name=FDD|format_registry.key=fdd1",
        );
        set(&representation.id.to_string(), &format!("environment.shared={environment}|permission.shared={rights}"));
        let target = text(&files[1]["id"]);
        set(
            &file.id.to_string(),
            &format!(
                "permission.shared={rights}|relationship.subtype=has data|relationship.target={target}|relationship.event={event}|relationship.event_sequence=3"
            ),
        );
        self.ok(&["verify", PROJECT]);
    }

    /// Gives every editable field of a profile a value of its own, twice where it repeats.
    /// Returns the free texts. The status, the appraisal and unique identifiers stay as they are.
    pub fn fill_every_field(&self, profile: &str) -> Vec<String> {
        let mut texts = Vec::new();
        let fields = self.json(&["profile", "show", profile]);
        for kind in ["structure", "object", "representation", "file"] {
            let own = fields.iter().filter(|field| field["kinds"].as_array().unwrap().contains(&kind.into()));
            let mut assignments = Vec::new();
            for field in own.filter(|field| field["set_by"] == "user") {
                let key = text(&field["key"]);
                let repeats = |key: &str| fields.iter().any(|field| field["key"] == key && field["repeatable"] == true);
                let mut paths = vec![String::new()];
                for (end, name) in key.split('.').scan(0, |end, name| {
                    *end += name.len() + 1;
                    Some((*end - 1, name))
                }) {
                    let marks = if repeats(&key[..end]) { &["", "[2]"][..] } else { &[""] };
                    paths = paths
                        .iter()
                        .flat_map(|path| marks.iter().map(move |mark| format!("{path}.{name}{mark}")))
                        .collect();
                }
                for path in paths.iter().map(|path| &path[1..]) {
                    let value = match (text(&field["type"]), field["example"].as_str()) {
                        ("group" | "link", _) => continue,
                        _ if ["status", "aip_id", "alternate_id", "appraisal"].contains(&key) => continue,
                        (_, Some(example)) => example.to_owned(),
                        ("choice", _) => text(&field["choices"][0]).to_owned(),
                        ("integer", _) => "7".to_owned(),
                        ("flag", _) => "ja".to_owned(),
                        _ => {
                            texts.push(format!("{kind} {path} <&> ä"));
                            texts.last().unwrap().clone()
                        }
                    };
                    assignments.push(format!("{path}={value}"));
                }
            }
            let assignments: Vec<&str> = assignments.iter().map(String::as_str).collect();
            self.ok(&[&["set", PROJECT, "--kind", kind], &assignments[..]].concat());
        }
        texts
    }
}

/// The name of each format that Konvolut exports.
pub fn formats() -> impl Iterator<Item = &'static str> {
    Format::VARIANTS.iter().map(Into::into)
}

/// Those whose packages hold the delivered files.
#[allow(dead_code, reason = "the conformance suite goes through all formats")]
pub fn formats_with_files() -> impl Iterator<Item = &'static str> {
    formats().filter(|format| exporter(format.parse().unwrap()).capabilities().files != FileSupport::Nothing)
}

/// The built-in profile that a format needs. Any will do for a format that needs none.
pub fn profile_of(format: &str) -> &'static str {
    exporter(format.parse().unwrap()).capabilities().profile.unwrap_or("dimag")
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// Every ordinary file below a folder, with its content.
pub fn files_below(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if entry.file_type().unwrap().is_dir() {
            files.extend(
                files_below(&entry.path()).into_iter().map(|(path, content)| (with_slash(&name, &path), content)),
            );
        } else if entry.file_type().unwrap().is_file() {
            files.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    files
}

/// So that a path reads the same on Windows.
fn with_slash(folder: &Path, path: &Path) -> PathBuf {
    [folder.as_os_str(), path.as_os_str()].join("/".as_ref()).into()
}
