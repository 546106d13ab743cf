//! XML that other programs refuse is refused here too.

use super::*;

#[test]
fn a_fault_that_leaves_no_doubt_is_named_and_the_rest_is_read() {
    let scratch = Scratch::with_sip();
    let sound = mets("a b/pl%C3%A4n.txt");
    let changed = |old: &str, new: &str| sound.replacen(old, new, 1).into_bytes();
    for (document, reason, line) in [
        (changed("<?xml", "\n<?xml"), "xml-faulty", 2),
        (changed("<m:amdSec>", "<!-- a -- b --><m:amdSec>"), "xml-faulty", 5),
        (changed("Xenon", "Xe&#11;non"), "xml-faulty", 5),
        (changed("Xenon", "]]>"), "xml-faulty", 5),
        (changed("</m:mets>", "</m:mets>Ende"), "xml-faulty", 12),
        (changed("UTF-8", "UTF-16"), "encoding-differs", 1),
        (changed("UTF-8", "US-ASCII"), "encoding-differs", 4),
        (encoding_rs::WINDOWS_1252.encode(&sound).0.into_owned(), "encoding-differs", 4),
        (changed("UTF-8", "Haus-7"), "encoding-unknown", 1),
    ] {
        scratch.write("sip/mets.xml", document);
        let findings = scratch.json(&["check", "sip"]);
        let errors: Vec<&Value> = findings.iter().filter(|finding| finding["severity"] == "error").collect();
        let [error] = errors[..] else { panic!("{reason}: {errors:?}") };
        assert!(error["code"] == "malformed-xml" && error["reason"] == reason && error["line"] == line, "{error}");
        assert_eq!(scratch.json(&["list", "sip", "--kind", "object"])[0]["title"], "Brücken <script>");
    }
    assert!(scratch.exits(1, &["check", "sip"]).contains("Haus-7"));
}

#[test]
fn a_document_whose_root_is_garbled_is_known_by_its_name() {
    let scratch = Scratch::with_sip();
    scratch.write("sip/mets.xml", mets("a b/plän.txt").replace("<m:mets", "<m:mxts"));
    assert!(scratch.faults("sip").contains(&"not-well-formed".to_owned()));
}

#[test]
fn a_flood_of_tiny_elements_is_refused() {
    let scratch = Scratch::with_sip();
    scratch.write("sip/mets.xml", mets("a b/plän.txt").replace("Xenon", &"<a/>".repeat(1_200_000)));
    assert!(scratch.faults("sip").contains(&"xml-too-dense".to_owned()));
}

#[test]
fn a_link_may_lead_into_wrapped_xml_and_takes_its_closure_along() {
    let scratch = Scratch::with_sip();
    let linked =
        mets("a b/plän.txt").replace("<dc:date>", "<dc:date ID=\"inner\">").replace("DMDID=\"d\"", "DMDID=\"inner\"");
    scratch.write("sip/mets.xml", &linked);
    assert_eq!(scratch.faults("sip"), [""; 0]);
    assert_ne!(scratch.json(&["list", "sip", "--kind", "file"])[0]["access"], "closed");
    scratch.write("sip/mets.xml", linked.replace("<dc:coverage>", "<dc:rights>gesperrt</dc:rights><dc:coverage>"));
    assert_eq!(scratch.json(&["list", "sip", "--kind", "file"])[0]["access"], "closed");
}
