//! A scratch folder in which the real binary runs.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const PROJECT: &str = "p.konvolut";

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

    /// Gives every editable field of a profile a value of its own, twice where it repeats.
    /// Returns the free texts.
    pub fn fill_every_field(&self, profile: &str) -> Vec<String> {
        let mut texts = Vec::new();
        for kind in ["structure", "object", "representation", "file"] {
            let fields = self.json(&["profile", "show", profile]);
            let own = fields.iter().filter(|field| field["kinds"].as_array().unwrap().contains(&kind.into()));
            let mut assignments = Vec::new();
            for field in own.filter(|field| field["set_by"] == "user") {
                let key = text(&field["key"]);
                let repeats = |key: &str| fields.iter().any(|field| field["key"] == key && field["repeatable"] == true);
                let ends = key.match_indices('.').map(|(end, _)| end).chain([key.len()]);
                let seconds =
                    ends.filter(|end| repeats(&key[..*end])).map(|end| format!("{}[2]{}", &key[..end], &key[end..]));
                for path in [key.to_owned()].into_iter().chain(seconds) {
                    let value = match (text(&field["type"]), field["example"].as_str()) {
                        ("group" | "link", _) => continue,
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

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// Every ordinary file below a folder, with its content.
pub fn files_below(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if entry.file_type().unwrap().is_dir() {
            files.extend(files_below(&entry.path()).into_iter().map(|(path, content)| (name.join(path), content)));
        } else if entry.file_type().unwrap().is_file() {
            files.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    files
}
