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
}
