//! The reading-room copy: what is in it, and above all what is not.

use crate::scratch::{PROJECT, Scratch, files_below, text};

impl Scratch {
    /// All that is not for readers holds the word GEHEIM.
    pub fn with_closures() -> Self {
        let scratch = Self::new();
        scratch.write("home/settings.toml", "language = 'en'\nuser = 'GEHEIMRAT'");
        for (path, content) in [
            ("Bau/Rathaus/plan.txt", "Grundriss"),
            ("Bau/Rathaus/zeugnis.txt", "Zeugnis"),
            ("Bau/Verjährt/brief.txt", "Grüße"),
            ("Bau/GEHEIM eigen/GEHEIM.txt", "GEHEIM 1"),
            ("Bau/GEHEIM unlesbar/a.txt", "GEHEIM 2"),
            ("Bau/GEHEIM gelöscht/b.txt", "GEHEIM 3"),
            ("GEHEIM Personal/GEHEIM geerbt/c.txt", "GEHEIM 4"),
        ] {
            scratch.write(format!("GEHEIMES Laufwerk/{path}"), content);
        }
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "GEHEIMES Laufwerk/Bau", "GEHEIMES Laufwerk/GEHEIM Personal"]);
        scratch.set_on(
            "structure",
            "p",
            &["archive_name=Stadtarchiv", "closure_rule.category=GEHEIM", "closure_rule.years=1"],
        );
        scratch.set_on("structure", "Bau", &["signature_part=B 12"]);
        scratch.set_on("structure", "GEHEIM Personal", &["restricted_until=2200", "description=GEHEIM"]);
        scratch.set_on("object", "Rathaus", &["description=GEHEIMER Entwurf", "acquisition=GEHEIM"]);
        scratch.set_on(
            "object",
            "Rathaus",
            &["description=Neubau am Markt", "signature_part=/1", "dates=1950-65", "record_type=Sachakte"],
        );
        scratch.set_on("object", "Verjährt", &["restricted_until=1999", "subtitle.text=GEHEIM ohne Profil"]);
        scratch.set_on(
            "object",
            "GEHEIM eigen",
            &["restricted_until=31.12.2100", "signature_part=/2", "description=GEHEIM"],
        );
        scratch.set_on("object", "GEHEIM unlesbar", &["restricted_until=bis GEHEIM stirbt", "signature_part=/3"]);
        scratch.set_on("object", "GEHEIM gelöscht", &["status=30", "signature_part=/GEHEIM"]);
        scratch.set_on("object", "GEHEIM geerbt", &["restricted_until=1990"]);
        scratch
    }

    fn copied(&self, arguments: &[&str]) -> Vec<String> {
        _ = std::fs::remove_dir_all(self.path("out"));
        self.ok(&[&["reading-room", PROJECT, "out"], arguments].concat());
        let nodes = self.json(&["list", "out/catalogue.konvolut"]);
        nodes.iter().skip(1).map(|node| text(&node["title"]).to_owned()).collect()
    }

    fn leaks(&self) -> Vec<String> {
        let holds =
            |bytes: &[u8]| bytes.to_ascii_lowercase().windows(6).any(|word| word == b"geheim" || word == b"g\0e\0h\0");
        let files = files_below(&self.path("out")).into_iter();
        let leaking = files.filter(|(path, content)| holds(path.as_os_str().as_encoded_bytes()) || holds(content));
        leaking.map(|(path, _)| path.display().to_string()).collect()
    }
}

#[test]
fn no_byte_of_a_copy_tells_of_what_is_closed() {
    let scratch = Scratch::with_closures();
    scratch.write("list.csv", "Titel\n".to_owned() + &"Offen\n".repeat(400));
    let counts = scratch.ok(&["reading-room", PROJECT, "out", "--preview"]);
    assert!(counts.contains("1 open, 4 closed, 1 without any statement") && !scratch.path("out").exists(), "{counts}");
    assert_eq!(scratch.copied(&[]), ["Bau", "Rathaus", "plan.txt", "zeugnis.txt", "Verjährt", "brief.txt"]);
    assert_eq!(scratch.leaks(), [""; 0]);
    assert_eq!(
        scratch.copied(&["--only-stated", "--list-closed"]),
        ["Bau", "B 12/2", "B 12/3", "Verjährt", "brief.txt"]
    );
    assert_eq!(scratch.leaks(), [""; 0]);
    // So many that the copy has a search index.
    scratch.ok(&["sheet", "import", PROJECT, "list.csv", "--create"]);
    assert_eq!(scratch.copied(&["--on", "2100-12-31"]).len(), 406);
    assert_eq!(scratch.leaks(), [""; 0]);
    assert!(scratch.copied(&["--on", "1.1.2101"]).contains(&"GEHEIM eigen".to_owned()) && scratch.leaks().len() == 4);
}

#[test]
fn a_release_is_for_one_copy_and_stays_on_record() {
    let scratch = Scratch::with_closures();
    let (id, events) =
        (scratch.id("object", "GEHEIM geerbt"), || scratch.node("object", "GEHEIM geerbt")["events"].as_u64().unwrap());
    let before = events();
    assert_eq!(scratch.copied(&["--only", &id, "--release", &id, "--purpose", "Antrag 7"]), ["GEHEIM geerbt", "c.txt"]);
    scratch.ok(&["undo", PROJECT]);
    assert!(
        events() == before + 1
            && scratch.list("event").iter().any(|event| event["fields"]["outcome_note"] == "Antrag 7")
    );
    assert_eq!(scratch.copied(&["--only", &id]), [""; 0]);
}

#[test]
fn consents_and_permissions_close_even_without_their_profile() {
    let scratch = Scratch::new();
    scratch.write("in/a.txt", "a");
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    let grant = |rest: &str| format!("permission.grant.act={}", rest.replace('|', "|permission.grant."));
    for (kind, values, titles) in [
        ("object", "access=Blocked".to_owned(), 0),
        ("object", "access=on Demand".to_owned(), 0),
        ("object", "access=Vielleicht".to_owned(), 0),
        ("object", "access=Domain".to_owned(), 2),
        ("object", "access=Moving Wall".to_owned(), 0),
        ("object", "access=Moving Wall|access_from=2030-06-02".to_owned(), 0),
        ("object", "access=Moving Wall|access_from=1.6.2030".to_owned(), 2),
        ("object", grant("use|start=2020-01-01|end=2030-06-01"), 2),
        ("object", grant("use|start=2020-01-01|end=2030-05-31"), 0),
        ("object", grant("disseminate|start=2030-06-02|end=9999-12-31"), 0),
        ("object", grant("use|start=2020-01-01|end=9999-12-31|restriction=nur mit Erlaubnis"), 0),
        ("object", grant("migrate|start=2020-01-01|end=2021-01-01"), 2),
        ("representation", grant("use|start=2020-01-01|end=2021-01-01"), 1),
        ("file", grant("use|start=irgendwann"), 1),
        ("file", "status=30".to_owned(), 1),
    ] {
        scratch.set_all(kind, &values.split('|').collect::<Vec<_>>());
        assert_eq!(scratch.copied(&["--on", "2030-06-01"]).len(), titles, "{values}");
        scratch.ok(&["undo", PROJECT]);
    }
}

#[test]
fn an_object_brings_its_default_representation() {
    let scratch = Scratch::new();
    ["in/1.txt", "zwei/2.txt", "drei/3.txt"].iter().for_each(|path| scratch.write(path, path));
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.ok(&["add", PROJECT, "zwei", "--into", &scratch.id("object", "in")]);
    scratch.ok(&["add", PROJECT, "drei", "--into", &scratch.id("object", "in")]);
    assert_eq!(scratch.copied(&[]), ["in", "3.txt"]);
    scratch.set_on("representation", "drei", &["non_default=ja", "capture_type=crawl"]);
    assert_eq!(scratch.copied(&[]), ["in", "2.txt"]);
    scratch.set_all("object", &["access=Recent"]);
    assert_eq!(scratch.copied(&[]), ["in", "3.txt"]);
}

#[test]
fn an_export_that_would_open_closed_objects_says_so() {
    let scratch = Scratch::with_closures();
    for (format, count) in [("mets", 0), ("dimag", 4), ("scope", 4), ("lmer-xml", 4), ("dla", 4)] {
        let findings = scratch.findings(&["--quick", "--format", format]);
        assert_eq!(findings.iter().filter(|code| *code == "closure-not-carried").count(), count, "{format}");
    }
    let deleted = scratch.id("object", "GEHEIM gelöscht");
    scratch.exits(2, &["reading-room", PROJECT, "out", "--release", &deleted, "--purpose", "Antrag"]);
}
