//! Closures as other systems write them, in small cases and in real packages.

use std::path::{Path, PathBuf};

use crate::scratch::{PROJECT, Scratch, files_below};
use crate::shared;

/// How many files the project has after an import, and how many of them readers get.
fn imported_and_copied(package: &Path) -> (usize, usize) {
    let scratch = Scratch::new();
    scratch.ok(&["new", PROJECT]);
    scratch.run(&["import", PROJECT, package.to_str().unwrap()]);
    scratch.ok(&["reading-room", PROJECT, "copy"]);
    (
        scratch.list("file").len(),
        files_below(&scratch.path("copy")).keys().filter(|path| path.starts_with("files")).count(),
    )
}

#[test]
fn no_file_of_a_closed_or_damaged_package_reaches_readers() {
    let cases = std::fs::read_dir(shared("cases/closed")).unwrap().map(|entry| entry.unwrap().path());
    for package in cases.chain([PathBuf::from(shared("cases/broken/zeroed-sector"))]) {
        assert!(matches!(imported_and_copied(&package), (1.., 0)), "{}", package.display());
    }
}
