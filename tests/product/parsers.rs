//! The fuzzer's targets, on a few seeded mutations of the project's own files.

#[path = "../fuzz/targets.rs"]
mod targets;

use proptest::prelude::*;
use proptest::sample::Index;

use crate::fixtures::seeded;

const SEEDS: [(&str, &[u8]); 10] = [
    ("documents", include_bytes!("../../sample-packages/mets/data/mets.xml")),
    ("documents", include_bytes!("../../sample-packages/dimag/dimag/control.xml")),
    ("documents", include_bytes!("../../sample-packages/lmer-xml/0002_Neubau_des_Rathauses/lmer.xml")),
    ("documents", include_bytes!("../../sample-packages/mets/manifest-md5.txt")),
    ("packages", include_bytes!("../../sample-packages/dla/0002_Neubau_des_Rathauses/metadata.xml")),
    ("signatures", include_bytes!("../fuzz/signatures.xml")),
    ("contents", crate::identify::PDF),
    ("dates", b"ca. 1.3.1950 - Ende 1965, (1948)"),
    ("sheets", b"id;Titel\r\n1;\"a;\"\"b\"\"\nc\"\r\n"),
    ("profiles", include_bytes!("../../assets/profiles/scope.toml")),
];

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn no_parser_fails_on_a_file_with_a_piece_cut_out_or_repeated(a in any::<Index>(), b in any::<Index>()) {
        for (target, seed) in SEEDS {
            targets::run(target, &[&seed[..a.index(seed.len())], &seed[b.index(seed.len())..]].concat());
        }
    }

    #[test]
    fn no_reader_of_contents_fails_on_changed_bytes(changes in prop::collection::vec((any::<Index>(), any::<u8>()), 40)) {
        use crate::contents::samples::{RTF, doc, msg, pdf, ppt};
        let tiff = crate::preview::picture(image::ImageFormat::Tiff);
        for mut file in [RTF.to_vec(), doc("a\u{13}b\u{15}", false), msg("a"), pdf(&["a"], ""), ppt("a", "b"), tiff] {
            for (place, byte) in &changes {
                let at = place.index(file.len());
                let before = std::mem::replace(&mut file[at], *byte);
                targets::run("inside", &file);
                file[at] = before;
            }
        }
    }
}
