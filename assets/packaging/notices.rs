//! Part of the build script: gathers the licence notices of the crates that the program is built from.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::Result;

/// A notice is a file whose name holds one of these words.
const NOTICE_NAMES: [&str; 7] = ["license", "licence", "copying", "copyright", "notice", "ofl", "ufl"];
/// What lies in these folders of a crate is not compiled into the program.
const UNUSED_FOLDERS: [&str; 6] = ["tests", "test", "examples", "benches", "testdata", "sqlcipher"];

struct Crate {
    name: String,
    version: String,
    licence: String,
}

/// The list of crates, then each distinct notice once, under the names of the crates that carry it.
pub fn of_crates() -> Result<String> {
    let (mut list, mut notices) = (String::new(), BTreeMap::<String, (String, BTreeSet<String>)>::new());
    for Crate { name, version, licence } in crates()? {
        writeln!(list, "{name} {version}: {licence}")?;
        let folder = source_folder(&name, &version).ok_or(format!("the source of {name} was not found"))?;
        let mut texts = notices_below(&folder)?;
        if texts.is_empty() {
            texts.push(format!("Under the licence {licence}, by its authors{}.", authors(&folder)?));
        }
        for text in texts {
            let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
            notices.entry(words).or_insert((text, BTreeSet::new())).1.insert(name.clone());
        }
    }
    let mut notices: Vec<_> = notices.into_values().map(|(text, names)| (Vec::from_iter(names), text)).collect();
    notices.sort();
    for (names, text) in notices {
        let names: Vec<String> = names.chunks(5).map(|line| line.join(", ")).collect();
        write!(list, "\n{}\n{}\n\n{}\n", "=".repeat(80), names.join(",\n"), text.trim_matches('\n'))?;
    }
    Ok(list)
}

/// Those that are linked for this target, and `file_type`, whose copy of PRONOM is compiled in.
fn crates() -> Result<Vec<Crate>> {
    let mut lines = BTreeSet::new();
    for selection in [&["--edges", "normal,no-proc-macro"][..], &["--edges", "build", "--depth", "1"]] {
        let output = Command::new(env::var("CARGO")?)
            .args(["tree", "--locked", "--offline", "--prefix", "none", "--format", "{p}|{l}|", "--target"])
            .arg(env::var("TARGET")?)
            .args(selection)
            .output()?;
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
        let listed = String::from_utf8(output.stdout)?;
        lines.extend(listed.lines().skip(1).filter_map(|line| Some(line.rsplit_once('|')?.0.to_owned())));
    }
    let read = |line: &String| {
        let (package, licence) = line.split_once('|')?;
        let (name, version) = package.split_once(" v")?;
        Some(Crate { name: name.to_owned(), version: version.to_owned(), licence: licence.to_owned() })
    };
    Ok(lines
        .iter()
        .map(|line| read(line).ok_or(format!("cargo tree printed `{line}`")))
        .collect::<std::result::Result<_, _>>()?)
}

/// In Cargo's own store, or where `cargo vendor` puts it.
fn source_folder(name: &str, version: &str) -> Option<PathBuf> {
    let cargo_home = env::var_os("CARGO_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo")))?;
    let registries = fs::read_dir(cargo_home.join("registry/src")).into_iter().flatten().flatten();
    let stores = registries.map(|registry| registry.path()).chain([PathBuf::from("vendor")]);
    let folders = stores.map(|store| store.join(format!("{name}-{version}")));
    folders.chain([Path::new("vendor").join(name)]).find(|folder| folder.is_dir())
}

fn notices_below(folder: &Path) -> Result<Vec<String>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    let mut texts = Vec::new();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let is_named = name.split(|c: char| !c.is_alphabetic()).any(|word| NOTICE_NAMES.contains(&word));
        let is_beside_font = folder.ends_with("fonts") && name.ends_with(".txt");
        if path.is_dir() {
            if !UNUSED_FOLDERS.contains(&name.as_str()) {
                texts.extend(notices_below(&path)?);
            }
        } else if (is_named || is_beside_font) && !name.ends_with(".rs") {
            texts.push(String::from_utf8_lossy(&fs::read(path)?).replace(['\r', '\u{c}'], ""));
        }
    }
    Ok(texts)
}

/// The names in the crate's manifest in brackets, or nothing.
fn authors(folder: &Path) -> Result<String> {
    let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
    let list =
        manifest.split_once("\nauthors = [").and_then(|(_, rest)| rest.split_once(']')).map_or("", |(list, _)| list);
    let names: Vec<&str> = list.split('"').skip(1).step_by(2).collect();
    Ok(if names.is_empty() { String::new() } else { format!(" ({})", names.join(", ")) })
}
