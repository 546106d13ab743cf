//! Part of the build script: gives the Windows program its icon, its version and its manifest.

use std::path::Path;
use std::{env, fs};

use super::Result;

const MANIFEST: &str = "assets/packaging/windows/konvolut.manifest";
const ICON: &str = "assets/packaging/windows/konvolut.ico";

pub fn link(out: &Path) -> Result<()> {
    println!("cargo::rerun-if-changed={MANIFEST}\ncargo::rerun-if-changed={ICON}");
    // Wine maps a program whose parts lie on pages, and copies any other each time that it starts.
    if env::var("CARGO_CFG_TARGET_ENV")? == "gnu" {
        println!("cargo::rustc-link-arg-bins=-Wl,--file-alignment=4096");
    }
    Ok(winresource::WindowsResource::new()
        .set_output_directory(&out.to_string_lossy())
        .set_icon(ICON)
        .set_manifest(&fs::read_to_string(MANIFEST)?)
        .set("ProductName", "Konvolut")
        .set("FileDescription", "Konvolut")
        .set("OriginalFilename", "konvolut.exe")
        .set("LegalCopyright", "The Konvolut developers; MIT or Apache-2.0")
        .compile()?)
}
