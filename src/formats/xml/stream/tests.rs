use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

/// All that a reader learns of a document.
fn outcome(document: &str, reads_plain_elements: bool) -> String {
    let mut tags = Tags::new(document.as_bytes());
    tags.unusual_ahead = if reads_plain_elements { 0 } else { usize::MAX };
    let mut seen = Vec::new();
    let root = tags.next_child().map(|root| {
        tags.filled_with(root, &mut |tag| {
            seen.push(tag.to_xml());
            tag.name() != "dropped"
        })
    });
    format!("{root:?} {seen:?} {:?} {:?}", tags.finish(), tags.tolerated_faults())
}

fn content() -> impl Strategy<Value = String> {
    #[rustfmt::skip]
    let texts = vec![
        "\n  ", " ", "\r\n", "Größe", "a]b", "]]", "'\"", ">", "\t", "&amp;", "&e;", "<!-- c -->", "<![CDATA[<]]>", "<?p?>",
        "\u{ffff}", "\u{fb01}", "\u{1}", "]]>", "<a/>", "<p:a\n/>", "<dropped/>", "<a></a >", "<1/>", "<q:a/>", "</b>", "<a / >",
    ];
    #[rustfmt::skip]
    let attributes = vec![
        "", "", "", "", " x='1'", "\n x=\"'/>]\" p:y='ä' ", " x='&lt;\n'", " xmlns='urn:d'", " xmlns:q='urn:q'", " x = '1'",
        " p:schemaLocation='urn:p p.xsd' version='2'", " x='1' x='2'", " x='1'y='2'", " x='<'", " x",
    ];
    let name = proptest::sample::select(vec!["a", "a-1.b", "p:a", "dropped", "ä"]);
    let text = prop_oneof![3 => proptest::sample::select(texts[..9].to_vec()), 1 => proptest::sample::select(texts)];
    text.prop_map(str::to_owned).prop_recursive(4, 24, 4, move |inner| {
        (name.clone(), proptest::sample::select(attributes.clone()), proptest::collection::vec(inner, 0..5))
            .prop_map(|(name, attributes, inner)| format!("<{name}{attributes}>{}</{name}>", inner.concat()))
    })
}

proptest! {
    #![proptest_config(Config { cases: 2000, rng_seed: RngSeed::Fixed(22), failure_persistence: None, ..Config::default() })]

    #[test]
    fn plain_elements_are_read_as_the_parser_reads_them(content in proptest::collection::vec(content(), 1..4)) {
        let document = format!("<!DOCTYPE r [<!ENTITY e '<a>e</a>'>]><r xmlns:p='urn:p'>{}</r>", content.concat());
        prop_assert_eq!(outcome(&document, true), outcome(&document, false), "{}", document);
    }
}
