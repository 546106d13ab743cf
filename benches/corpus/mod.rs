//! Many real files to measure with.

use std::fs;
use std::path::{Path, PathBuf};

use crate::shell::Result;

const FILES: usize = 20_000;

/// Fills `target` with a folder for each run through the corpus's real files.
pub fn copy_many(target: &Path) -> Result<()> {
    let shared = std::env::var_os("KONVOLUT_SHARED")
        .map_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared"), PathBuf::from);
    let (mut files, mut folders) = (Vec::new(), vec![shared.join("corpus/pronom/real")]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(&folder).map_err(|error| format!("{}: {error}", folder.display()))? {
            let path = entry?.path();
            if path.is_dir() { folders.push(path) } else { files.push(path) }
        }
    }
    files.sort();
    let mut bytes = 0;
    for (number, file) in (0..FILES).zip(files.iter().cycle()) {
        let (folder, content) = (target.join((number / files.len()).to_string()), fs::read(file)?);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("{number}-{}", file.file_name().unwrap_or_default().display())), &content)?;
        bytes += content.len() as u64;
    }
    println!("{FILES} files, {} MB", bytes / 1_000_000);
    Ok(())
}
