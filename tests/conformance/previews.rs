//! Every real file of the corpus is previewed, or declined with its bytes.

use std::path::Path;

use konvolut::actions::find::preview::{PreviewRequest, preview};
use konvolut::model::{Preview, Progress};

use crate::scratch::files_below;
use crate::shared;

#[test]
fn every_real_file_previews_or_declines() {
    let (folder, mut promised, mut declined) = (shared("corpus/pronom/real"), 0, Vec::new());
    for (path, content) in files_below(Path::new(&folder)) {
        let request = PreviewRequest {
            name: path.file_name().unwrap().display().to_string(),
            side: 200,
            ..PreviewRequest::default()
        };
        let shown = preview(
            env!("CARGO_BIN_EXE_konvolut").as_ref(),
            &Path::new(&folder).join(&path),
            &request,
            &Progress::default(),
        );
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        let is_promised =
            "jpg jpeg png tif tiff gif bmp webp pdf txt csv xml eml docx odt zip".split(' ').any(|own| ending == own);
        promised += usize::from(is_promised);
        if let Preview::Bytes(bytes, obstacle) = shown.unwrap() {
            assert!(
                !bytes.content.is_empty() && content.starts_with(&bytes.content),
                "the decoder died of {path:?}: {obstacle:?}"
            );
            declined.extend(is_promised.then_some((path, obstacle)));
        }
    }
    println!("{} of {promised} files of a promised format were declined: {declined:?}", declined.len());
    assert!(declined.len() * 10 < promised, "{declined:?}");
}
