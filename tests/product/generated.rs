//! Files in the repository that the product writes. `KONVOLUT_UPDATE=1 cargo test` renews them.

use std::fs;
use std::path::Path;

use konvolut::actions::export::{Container, Request};
use konvolut::actions::{Project, sample};
use konvolut::model::{Format, Progress};
use strum::VariantArray;

use crate::fixtures::fixed_surroundings;
use crate::scratch::{Scratch, files_below};

fn is_updating() -> bool {
    std::env::var_os("KONVOLUT_UPDATE").is_some()
}

#[test]
fn the_sample_packages_are_what_the_product_writes() {
    let scratch = Scratch::new();
    let path = sample::find_or_write(&scratch.path("sample"), fixed_surroundings()).unwrap();
    let project = Project::open(&path, fixed_surroundings()).unwrap();
    for format in Format::VARIANTS {
        let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("sample-packages").join(format.to_string());
        let export = |target| {
            let request = Request { target, format: *format, container: Container::Folder };
            project.export(&request, &Progress::default(), |finding| panic!("{finding:?}")).unwrap();
            files_below(&request.target)
        };
        if is_updating() {
            _ = fs::remove_dir_all(&kept);
            export(kept.clone());
        }
        assert!(
            export(scratch.path(format.to_string())) == files_below(&kept),
            "sample-packages/{format} is out of date"
        );
    }
}
