//! Packages that lead outside, pass a limit, or are destroyed.

use super::*;

#[test]
fn nothing_outside_the_package_is_read_or_written() {
    let scratch = Scratch::with_sip();
    scratch.write("secret.txt", "abc");
    std::fs::remove_file(scratch.path("sip/a b/plän.txt")).unwrap();
    let absolute = scratch.path("secret.txt").into_os_string().into_string().unwrap();
    #[cfg(unix)]
    for (target, link) in [("..", "sip/up"), ("../secret.txt", "sip/link.txt")] {
        std::os::unix::fs::symlink(target, scratch.path(link)).unwrap();
    }
    for href in [
        "../secret.txt",
        "%2e%2e%2fsecret.txt",
        "a b/../../secret.txt",
        &absolute,
        &format!("file://{absolute}"),
        "up/secret.txt",
        "link.txt",
    ] {
        scratch.write("sip/mets.xml", mets(href));
        assert!(scratch.exits(1, &["check", "sip"]).contains("Present: 0 of 1"), "{href}");
    }
    let entity = format!("<!DOCTYPE m [<!ENTITY x SYSTEM \"file://{absolute}\">]>\n<m:mets");
    scratch.write("sip/mets.xml", mets("a").replace("<m:mets", &entity).replace("Brücken", "&x;"));
    let titles = || scratch.ok(&["list", "sip", "--json"]);
    scratch.write("secret.txt", "Kennwort");
    assert!(scratch.faults("sip").contains(&"entity-not-read".to_owned()) && !titles().contains("Kennwort"));
    // The same text in an entity that may be read does show, so a leak would.
    let internal = "<!DOCTYPE m [<!ENTITY x \"Kennwort\">]>\n<m:mets";
    scratch.write("sip/mets.xml", mets("a").replace("<m:mets", internal).replace("Brücken", "&x;"));
    assert!(titles().contains("Kennwort"));
    scratch.write("secret.txt", "abc");

    let (document, file) = (mets("link.txt"), tar::EntryType::Regular);
    let entries = [
        ("mets.xml", file, document.len() as u64, document.as_bytes()),
        ("../../../../out.txt", file, 1, b"x"),
        ("link.txt", tar::EntryType::Symlink, 0, b""),
    ];
    scratch.write("evil.tar", tar(&entries));
    scratch.ok(&["new", PROJECT]);
    let output = scratch.exits(1, &["import", PROJECT, "evil.tar"]);
    assert!(output.contains("leads out of the package") && output.contains("symbolic link"), "{output}");
    assert!(files_below(&scratch.path("")).keys().all(|path| !path.ends_with("out.txt")));
}

#[test]
fn input_past_a_limit_is_refused() {
    let scratch = Scratch::with_sip();
    let sound = scratch.read("sip/mets.xml");
    let laughs: String =
        (1..12).map(|level| format!("<!ENTITY e{level} \"{}\">", format!("&e{};", level - 1).repeat(10))).collect();
    let declaring =
        |entities: &str| sound.replace("<m:mets", &format!("<!DOCTYPE m [<!ENTITY e0 \"Stege\">{entities}]><m:mets"));
    for (document, reason) in [
        (declaring(&laughs).replace("Brücken", "&e11;"), "entities-too-large"),
        (declaring("<!ENTITY a \"&a;\">").replace("\"Master", "\"&a;"), "entities-too-large"),
        (sound.replace("<m:fptr", &"<m:div>".repeat(100_000)), "xml-too-deep"),
    ] {
        scratch.write("sip/mets.xml", document);
        assert!(scratch.faults("sip").contains(&reason.to_owned()), "{reason}");
    }
    scratch.write("sip/mets.xml", declaring("").replace("Brücken", "&e0;"));
    assert!(scratch.ok(&["list", "sip"]).contains("Stege <script>"));

    scratch.write("bomb.tar.gz", gzip(&tar(&[("zeros", tar::EntryType::Regular, 5_000_000_000, &[0; 1024])])));
    assert!(scratch.exits(2, &["check", "bomb.tar.gz"]).contains("past the limit"));
}

#[test]
fn a_file_cut_off_anywhere_gets_a_message() {
    let (scratch, document) = (Scratch::with_sip(), mets("a.txt"));
    let entries = [("mets.xml", document.as_bytes()), ("a.txt", b"abc")];
    scratch.zip("whole.zip", &entries);
    let tarred = tar(&entries.map(|(name, content)| (name, tar::EntryType::Regular, content.len() as u64, content)));
    for whole in [
        document.clone().into_bytes(),
        std::fs::read(scratch.path("whole.zip")).unwrap(),
        gzip(&tarred),
        tarred[..tarred.len() - 1024 - 510].to_vec(),
    ] {
        for length in (0..whole.len()).step_by(whole.len() / 7).chain([whole.len() - 1]) {
            scratch.write("cut", &whole[..length]);
            let output = scratch.run(&["check", "cut"]);
            assert!(matches!(output.status.code(), Some(1 | 2)) && !output.stderr.is_empty(), "{length}: {output:?}");
        }
    }
    scratch.write("cut", &document[..document.find("<m:structMap").unwrap()]);
    assert!(
        scratch.ok(&["list", "cut"]).contains("Brücken") && scratch.faults("cut").contains(&"xml-cut-off".to_owned())
    );
}

#[test]
fn a_destroyed_package_among_others_is_an_error() {
    for (path, content) in [("all/second.jar", "PK"), ("all/second/a b/plän.txt", "abc")] {
        let scratch = Scratch::new();
        scratch.write("all/first/mets.xml", mets("a.txt"));
        scratch.write("all/first/a.txt", "abc");
        scratch.write("all/liesmich.txt", "Zwei Pakete");
        scratch.write(path, content);
        assert_eq!(scratch.faults("all"), ["stray", "undescribed"], "{path}");
    }
}
