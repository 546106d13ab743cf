//! METS documents, finding aids and checksum lists that are not the description of their package.

use super::*;

/// A sound bag around the files.
fn bag_of(files: &[(&str, &str)]) -> Scratch {
    let scratch = Scratch::new();
    scratch.bag("bag");
    for (name, content) in files {
        scratch.write(format!("bag/data/{name}"), content);
        let line = format!("{}  data/{name}\n", Hasher::of(Algorithm::Md5, content.as_bytes()));
        scratch.write("bag/manifest-md5.txt", scratch.read("bag/manifest-md5.txt") + &line);
    }
    scratch
}

fn reasons(scratch: &Scratch, package: &str, path: &str) -> Vec<String> {
    let findings = scratch.json(&["check", package]).into_iter();
    let about = findings.filter(|finding| finding["path"] == path || finding["document"] == path);
    about
        .filter_map(|finding| Some(finding["reason"].as_str()?.to_owned()))
        .filter(|reason| reason != "no-schema")
        .collect()
}

#[test]
fn each_is_checked_wherever_it_lies_or_is_named() {
    let (list, unknown) = (format!("{MD5} *b.txt\n"), format!("b.txt -> {MD5} (ok)\n"));
    for (name, content, expected) in [
        ("tief/innen/meta.xml", mets("b.txt").replace("\"3\"", "\"4\""), &["digest-differs"][..]),
        ("tief/innen/meta.xml", mets("anderswo.txt"), &["document-without-files"]),
        ("tief/innen/findbuch.xml", "<ead><c></ead>".to_owned(), &["not-well-formed"]),
        ("tief/innen/findbuch.xml", "<ead><c/></ead>".to_owned(), &[]),
        ("tief/innen/liste.txt", list.clone(), &["digest-differs"]),
        ("tief/liste.txt", list.replace('*', "*D:\\Abgabe\\innen\\"), &["digest-differs"]),
        ("tief/innen/liste.txt", list.replace("b.txt", "fremd.txt"), &["checksums-not-compared"]),
        ("tief/innen/manifest-md5.txt", list.replace('*', " "), &["checksums-not-compared"]),
        ("tief/innen/liste.txt", unknown, &["checksums-not-compared"]),
        ("tief/innen/brief.txt", "Sehr geehrte Frau Ott".to_owned(), &[]),
    ] {
        let scratch = bag_of(&[("tief/innen/b.txt", "abcd"), (name, &content)]);
        assert_eq!(reasons(&scratch, "bag", &format!("data/{name}")), expected, "{content}");
    }
}

#[test]
fn one_that_is_described_as_content_is_only_named() {
    let (scratch, inner) = (Scratch::new(), mets("lost.txt"));
    let digest = Hasher::of(Algorithm::Md5, inner.as_bytes()).to_string();
    scratch.write("sip/alt/meta.xml", &inner);
    scratch.write("sip/mets.xml", mets("alt/meta.xml").replace(&MD5.to_uppercase(), &digest).replace("SIZE=\"3\"", ""));
    scratch.ok(&["check", "sip"]);
    assert_eq!(reasons(&scratch, "sip", "alt/meta.xml"), ["document-is-content"]);
}

#[test]
fn a_list_beside_the_description_is_compared_and_imported() {
    let scratch = Scratch::with_sip();
    scratch.write("sip/summen.md5", format!("{MD5} \\a b\\plän.txt\n"));
    assert_eq!(scratch.faults("sip"), ["companion"]);
    scratch.write("sip/summen.md5", format!("{} \\a b\\plän.txt\n", MD5.replace('9', "8")));
    assert_eq!(scratch.faults("sip"), ["companion", "digest-differs"]);
    scratch.ok(&["new", PROJECT]);
    scratch.exits(1, &["import", PROJECT, "sip"]);
    assert_eq!(scratch.list("file").len(), 2);
}
