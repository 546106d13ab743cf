//! Deliveries, projects and ways to look into packages, for the other modules.

use std::fs;
use std::path::Path;

use konvolut::actions::Project;
use konvolut::actions::describe::register::enter_event;
use konvolut::actions::describe::values::set_values;
use konvolut::model::Surroundings;
use proptest::test_runner::{Config, RngSeed};
use roxmltree::{Document, Node};

use crate::scratch::{PROJECT, Scratch, text};

pub const DELIVERY: [&str; 5] = ["top.txt", "Akten/a1.txt", "Akten/Anlagen/a2.txt", "Fotos/f1.txt", "Fotos/f2.txt"];

impl Scratch {
    /// The files of [`DELIVERY`] in the folder `in`. Each holds its own path.
    pub fn with_delivery() -> Self {
        let scratch = Self::new();
        DELIVERY.iter().for_each(|path| scratch.write(format!("in/{path}"), path));
        scratch
    }

    pub fn with_project() -> Self {
        let scratch = Self::with_delivery();
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in"]);
        scratch
    }

    /// The objects `Akte 1` to `Akte 4` in the structure `in`, each with one file.
    pub fn with_objects() -> Self {
        let scratch = Self::new();
        (1..=4)
            .for_each(|number| scratch.write(format!("in/Akte {number}/brief{number}.txt"), format!("Nr. {number}")));
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in"]);
        scratch
    }

    pub fn set_all(&self, kind: &str, values: &[&str]) {
        self.ok(&[&["set", PROJECT, "--kind", kind], values].concat());
    }

    pub fn set_on(&self, kind: &str, title: &str, values: &[&str]) {
        self.ok(&[&["set", PROJECT, &self.id(kind, title)], values].concat());
    }

    pub fn enter_event(&self, node: &str, event_type: &str) {
        let project = Project::open(&self.path(PROJECT), Surroundings::real("archiv".to_owned())).unwrap();
        let event = enter_event(&project, &[project.node_named(node).unwrap().no]).unwrap();
        set_values(&project, event, "event_type", &[event_type.into()], None).unwrap();
    }

    /// One field of all objects.
    pub fn column(&self, key: &str) -> Vec<String> {
        self.list("object").iter().map(|node| node["fields"][key].as_str().unwrap_or_default().to_owned()).collect()
    }

    pub fn described() -> Self {
        let scratch = Self::with_project();
        scratch.describe();
        scratch
    }

    pub fn write(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// The program, from a copy in the scratch folder.
    #[cfg(unix)]
    pub fn copy_of_program(&self) -> std::process::Command {
        if !self.path("konvolut").exists() {
            // A handle that this process held for writing could be inherited, and keep the copy from running.
            assert!(self.command("cp").args([env!("CARGO_BIN_EXE_konvolut"), "konvolut"]).status().unwrap().success());
        }
        self.command(self.path("konvolut"))
    }

    /// Root may do everything, so another user then runs the program.
    #[cfg(unix)]
    pub fn unprivileged(&self) -> std::process::Command {
        use std::os::unix::process::CommandExt;
        let mut command = self.copy_of_program();
        if rustix::process::geteuid().is_root() {
            command.uid(65534).gid(65534);
        }
        command
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    pub fn node(&self, kind: &str, title: &str) -> serde_json::Value {
        self.list(kind).into_iter().find(|node| node["title"] == title).unwrap_or_else(|| panic!("no {kind} {title}"))
    }

    pub fn id(&self, kind: &str, title: &str) -> String {
        text(&self.node(kind, title)["id"]).to_owned()
    }

    /// The tree below the root in one line, such as `S in(O in(R Original(F top.txt)))`.
    pub fn outline(&self) -> String {
        fn below(nodes: &[serde_json::Value], parent: &serde_json::Value) -> String {
            let entry = |node: &serde_json::Value| {
                let (label, inside) = (
                    format!("{} {}", text(&node["kind"])[..1].to_uppercase(), text(&node["title"])),
                    below(nodes, node),
                );
                if inside.is_empty() { label } else { format!("{label}({inside})") }
            };
            nodes.iter().filter(|node| node["parent"] == parent["id"]).map(entry).collect::<Vec<_>>().join(", ")
        }
        let nodes = self.json(&["list", PROJECT]);
        below(&nodes, &nodes[0])
    }

    /// The codes of the findings, each with its field if it has one.
    pub fn findings(&self, arguments: &[&str]) -> Vec<String> {
        let line = |finding: &serde_json::Value| {
            format!("{} {}", text(&finding["code"]), finding["field"].as_str().unwrap_or_default())
        };
        self.json(&[&["check", PROJECT], arguments].concat())
            .iter()
            .map(|finding| line(finding).trim().to_owned())
            .collect()
    }
}

pub fn fixed_surroundings() -> Surroundings {
    Surroundings::fixed("archiv", "2024-05-14T09:30:00+02:00".parse().unwrap())
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1950),
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Config::default()
    }
}

/// The elements whose local names, with those of their ancestors, end in `path`.
pub fn elements<'a>(document: &'a Document<'a>, path: &str) -> Vec<Node<'a, 'a>> {
    let ends_in_path =
        |node: &Node| path.rsplit('/').zip(node.ancestors()).all(|(name, above)| above.tag_name().name() == name);
    document.descendants().filter(ends_in_path).collect()
}

/// The texts of those elements, or with `@name` at the end of `path` their attributes.
pub fn texts(xml: &str, path: &str) -> Vec<String> {
    let document = Document::parse(xml).unwrap();
    let (path, attribute) = path.split_once("/@").map_or((path, None), |(path, name)| (path, Some(name)));
    let value = |node: &Node| match attribute {
        Some(name) => {
            node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value().to_owned())
        }
        None => node.text().map(str::to_owned),
    };
    elements(&document, path).iter().filter_map(value).collect()
}
