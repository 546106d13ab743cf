//! Lists the asset folders that are compiled into the program, so that a new file needs no Rust.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    embed("assets/profiles", &out.join("profiles.rs"))?;
    embed("assets/sample/delivery", &out.join("sample.rs"))
}

/// Writes an expression of type `&[(&str, &[u8])]`: each file's path below `folder`, and its bytes.
fn embed(folder: &str, target: &Path) -> Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let mut code = String::from("&[\n");
    for path in files_below(Path::new(folder), "")? {
        let asset = format!("/{folder}/{path}");
        writeln!(code, "({path:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {asset:?}))),")?;
    }
    Ok(fs::write(target, code + "]")?)
}

fn files_below(folder: &Path, prefix: &str) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            paths.extend(files_below(&entry.path(), &format!("{path}/"))?);
        } else {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}
