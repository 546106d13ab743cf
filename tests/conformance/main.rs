//! Judges the product by outside material: real files, official schemas and an independent
//! validator. It fails where that material is absent.

mod closure;
mod contents;
mod exchange;
mod packages;
mod previews;
mod pronom;
mod reading;
#[path = "../scratch/mod.rs"]
mod scratch;
mod sheets;
mod verdicts;

use std::path::{Path, PathBuf};

/// `KONVOLUT_SHARED` if it is set, else `shared` beside the checkout.
fn shared(relative: &str) -> String {
    let root = std::env::var_os("KONVOLUT_SHARED")
        .map_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared"), PathBuf::from);
    let path = root.join(relative);
    assert!(path.exists(), "the conformance suite needs {}", path.display());
    path.into_os_string().into_string().unwrap()
}
