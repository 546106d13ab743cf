//! Looking inside the files: their condition, text, embedded metadata, personal data and formats.

pub mod samples;

use image::ImageFormat;

use self::samples::{RTF, compound, doc, docx, mail, msg, pdf, pdf_with_password, ppt, xlsx, zip_with_password};
use crate::fixtures::texts;
use crate::preview::{picture, zip};
use crate::scratch::{PROJECT, Scratch, files_below, text};

impl Scratch {
    pub fn with_contents(files: &[(&str, Vec<u8>)]) -> Self {
        let scratch = Self::new();
        files.iter().for_each(|(name, content)| scratch.write(format!("in/{name}"), content));
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in"]);
        scratch
    }

    fn examined(files: &[(&str, Vec<u8>)]) -> Self {
        let scratch = Self::with_contents(files);
        scratch.ok(&["examine", PROJECT]);
        scratch
    }

    /// The paths of the files that have a finding of this code, sorted.
    fn files_with(&self, code: &str) -> Vec<String> {
        let findings = self.json(&["check", PROJECT, "--quick"]);
        let mut paths: Vec<String> = findings
            .iter()
            .filter(|finding| finding["code"] == code)
            .map(|finding| text(&finding["path"]).to_owned())
            .collect();
        paths.sort();
        paths
    }

    fn found_in_files(&self, subject: &str, words: &str) -> Vec<String> {
        self.json(&["list", subject, "--search", words, "--in-files"])
            .iter()
            .map(|node| text(&node["title"]).to_owned())
            .collect()
    }
}

fn sound_files() -> Vec<(&'static str, Vec<u8>)> {
    vec![
        ("a.doc", doc("Der \u{13} PAGE \u{14}Haushalt\u{15}\r", false)),
        ("a.docx", docx("Bebauungsplan")),
        ("a.jpg", picture(ImageFormat::Jpeg)),
        ("a.msg", msg("Sitzungssaal")),
        ("a.pdf", pdf(&["Erste Seite", "Der Brunnen am Markt"], "")),
        ("a.png", picture(ImageFormat::Png)),
        ("a.ppt", ppt("Entwurf", "Vortrag")),
        ("a.rtf", RTF.to_vec()),
        ("a.tif", picture(ImageFormat::Tiff)),
        ("a.xlsx", xlsx(&["Einnahmen", "Ausgaben"])),
        ("a.zip", zip(&[("a.txt", b"Inhalt")])),
    ]
}

#[test]
fn each_file_that_is_cut_short_is_damaged_and_no_sound_one() {
    let sound = sound_files();
    let names: Vec<String> = sound.iter().map(|(name, _)| format!("cut/{name}")).collect();
    let cut =
        sound.iter().zip(&names).map(|((_, content), name)| (name.as_str(), content[..content.len() * 3 / 4].to_vec()));
    let scratch = Scratch::examined(&sound.iter().cloned().chain(cut).collect::<Vec<_>>());
    assert_eq!(scratch.files_with("file-damaged"), names);
}

#[test]
fn damage_inside_a_file_is_found() {
    let changed = |mut content: Vec<u8>, at: usize| {
        content[at] ^= 0x55;
        content
    };
    let whole = pdf(&["Text"], "");
    let scratch = Scratch::examined(&[
        ("a.docx", docx("<offen>")),
        ("a.pdf", [&whole[..40], &whole[50..]].concat()),
        ("a.png", changed(picture(ImageFormat::Png), 50)),
        ("a.xls", vec![0; 4096]),
        ("a.zip", changed(zip(&[("a", b"Ein Inhalt von einiger Laenge")]), 36)),
        ("early.doc", b"\xcb\x01\x02 Ein Brief aus einem der ersten Schreibprogramme".to_vec()),
        ("~$rief.docx", b"\x07\x01\0\0\0".to_vec()),
    ]);
    assert_eq!(scratch.files_with("file-damaged"), ["a.docx", "a.pdf", "a.png", "a.xls", "a.zip"]);
}

fn mail_with(attachment: &str, end: &str) -> Vec<u8> {
    let part = "Content-Disposition: attachment; filename=a.bin\nContent-Transfer-Encoding: base64";
    mail("Content-Type: multipart/mixed; boundary=b\n", &format!("--b\n\nText\n--b\n{part}\n\n{attachment}\n{end}"))
}

#[test]
fn a_part_that_is_missing_is_found_and_one_that_lies_elsewhere_is_no_fault() {
    let with_picture = |target: &str| {
        let start = br#"<R><R Type="x/officeDocument" Target="word/document.xml"/></R>"#;
        let parts = format!(r#"<R><R Type="x/image" {target}/></R>"#);
        zip(&[
            ("_rels/.rels", start),
            ("word/document.xml", b"<d/>"),
            ("word/_rels/document.xml.rels", parts.as_bytes()),
            ("word/media/Bild 1.png", b""),
        ])
    };
    let mut pages = picture(ImageFormat::Tiff);
    let directory = usize::from(u16::from_le_bytes([pages[4], pages[5]]));
    let (next, end) = (directory + 2 + 12 * usize::from(pages[directory]), pages.len() as u32);
    pages[next..next + 4].copy_from_slice(&end.to_le_bytes());
    let scratch = Scratch::examined(&[
        ("cut.eml", mail_with("AAEC", "")),
        ("lost.docx", with_picture(r#"Target="media/2.png""#)),
        ("unread.docx", with_picture("Target=")),
        ("zeroed.tif", [pages, vec![0; 200]].concat()),
        ("whole.eml", mail_with("AAEC", "--b--")),
        ("whole.docx", with_picture(r#"Target="media/bild%201.png""#)),
        ("linked.docx", with_picture(r#"Target="file:///2.png" TargetMode="External""#)),
        ("volume.zip.001", zip(&[("a", b"Inhalt")])[..35].to_vec()),
    ]);
    assert_eq!(scratch.files_with("file-damaged"), ["cut.eml", "lost.docx", "unread.docx", "zeroed.tif"]);
}

#[test]
fn text_is_found_in_old_code_pages_in_comments_and_in_form_fields() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().insert_note(0, 0, &rust_xlsxwriter::Note::new("Frau Müller fragen")).unwrap();
    let form = String::from_utf8(pdf(&["x"], "")).unwrap();
    let form = form.replace("/MediaBox[0 0 595 842]", "/Annots[<</V(Müller)>>]");
    let scratch = Scratch::examined(&[
        ("a.eml", [mail("", "Herr"), b"M\xfcller".to_vec()].concat()),
        ("a.pdf", form.into_bytes()),
        ("a.txt", b"Gr\x81\xe1e an Herrn M\x81ller".to_vec()),
        ("a.xlsx", workbook.save_to_buffer().unwrap()),
    ]);
    assert_eq!(scratch.found_in_files(PROJECT, "Müller"), ["a.eml", "a.pdf", "a.txt", "a.xlsx"]);
}

#[test]
fn a_zone_that_is_not_known_is_not_taken_for_utc() {
    let sent = |zone: &str| String::from_utf8(mail("", "Text")).unwrap().replace("+0100", zone).into_bytes();
    let scratch = Scratch::examined(&[("a.eml", sent("MET")), ("b.eml", sent("GMT"))]);
    let created = ["a.eml", "b.eml"].map(|name| scratch.node("file", name)["contents"]["created"].clone());
    assert_eq!(created, ["2003-02-01T10:00:00", "2003-02-01T10:00:00Z"]);
}

#[test]
fn what_needs_a_password_or_a_key_is_warned_of_at_the_export() {
    let manifest = b"<m:manifest><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>";
    let envelope = "Content-Type: application/pkcs7-mime\nContent-Transfer-Encoding: base64\n";
    let attached: String = zip_with_password().iter().map(|byte| format!("={byte:02X}")).collect();
    let locked = [
        ("a.doc", doc("geheim", true)),
        ("a.docx", compound(&[("EncryptedPackage", b"geheim")])),
        ("a.eml", mail("", "Guten Tag,\n-----BEGIN PGP MESSAGE-----\nabc")),
        ("a.odt", zip(&[("META-INF/manifest.xml", manifest)])),
        ("a.pdf", pdf_with_password()),
        ("a.zip", zip_with_password()),
        ("b.eml", mail(envelope, "MIAGCSqGSIb3DQEHA6CA")),
        ("c.eml", mail("Content-Type: application/zip\nContent-Transfer-Encoding: quoted-printable\n", &attached)),
    ];
    let scratch =
        Scratch::with_contents(&[&locked[..], &[("signed.eml", mail(envelope, "MIAGCSqGSIb3DQEHAqCA"))]].concat());
    assert!(scratch.findings(&["--quick"]).contains(&"files-not-examined".to_owned()));
    scratch.ok(&["examine", PROJECT]);
    assert_eq!(scratch.files_with("file-encrypted"), locked.each_ref().map(|(name, _)| *name));
    scratch.describe();
    assert!(scratch.ok(&["export", PROJECT, "out", "--format", "mets"]).contains("password or a key"));
    assert_eq!(texts(&scratch.read("out/data/mets.xml"), "inhibitors/inhibitorType").len(), locked.len());
    scratch.ok(&["report", "out", "report.html"]);
    assert!(scratch.read("report.html").contains("Encrypted file"));
}

#[test]
fn a_format_that_is_not_known_says_so() {
    let scratch = Scratch::examined(&[("a.bin", vec![1, 2, 3, 0]), ("b.db", compound(&[("Catalog", b"x")]))]);
    assert_eq!(scratch.files_with("format-not-examined"), ["a.bin", "b.db"]);
}

#[test]
fn a_search_finds_the_text_of_each_kind_with_its_passage() {
    let mut files = sound_files();
    files.extend([
        ("a.html", b"<meta charset=latin1><style>Gestalt</style><td>Stra&szlig;e</td><td>M\xfchle</td>".to_vec()),
        ("a.mbox", [b"From a\n".to_vec(), mail("", "Erstens\n"), b"From b\n".to_vec(), mail("", "Zweitens")].concat()),
    ]);
    let scratch = Scratch::examined(&files);
    for (words, name) in [
        ("der haushalt", "a.doc"),
        ("bauungs", "a.docx"),
        ("Sitzungssaal Tagesordnung", "a.msg"),
        ("vortrag", "a.ppt"),
        ("gruesse € да", "a.rtf"),
        ("ausgaben", "a.xlsx"),
        ("strasse Mühle", "a.html"),
        ("zweitens", "a.mbox"),
    ] {
        assert_eq!(scratch.found_in_files(PROJECT, words), [name], "{words}");
    }
    for unseen in ["PAGE", "Entwurf", "Innereien", "fort", "Gestalt", "\"*"] {
        assert_eq!(scratch.found_in_files(PROJECT, unseen), [""; 0], "{unseen}");
    }
    let passage = &scratch.json(&["list", PROJECT, "--search", "brunnen", "--in-files"])[0]["passage"];
    assert!(passage["part"] == 2 && text(&passage["text"]).ends_with("Der Brunnen am Markt"), "{passage}");
    assert!(scratch.json(&["list", PROJECT, "--search", "brunnen"]).is_empty());
}

#[test]
fn a_lost_or_damaged_index_is_named_and_made_again() {
    let scratch = Scratch::examined(&[("a.docx", docx("Brunnen"))]);
    assert!(scratch.ok(&["examine", PROJECT]).contains("inside 0 files"));
    let events = scratch.list("event").len();
    scratch.write("p.konvolut-texts", "kaputt");
    assert!(scratch.ok(&["list", PROJECT, "--search", "brunnen", "--in-files"]).contains("was not searched"));
    scratch.ok(&["examine", PROJECT]);
    assert!(scratch.found_in_files(PROJECT, "brunnen") == ["a.docx"] && scratch.list("event").len() == events);
}

#[test]
fn a_file_that_has_changed_is_not_examined_in_the_place_of_the_one_taken_in() {
    let scratch = Scratch::with_contents(&[("a.txt", b"Brunnen".to_vec())]);
    scratch.write("in/a.txt", "Rathaus");
    assert!(scratch.exits(1, &["examine", PROJECT]).contains("missing or changed"));
    assert!(scratch.found_in_files(PROJECT, "rathaus").is_empty());
}

#[cfg(unix)]
#[test]
fn a_file_that_kills_its_reader_is_named_and_the_run_goes_on() {
    use konvolut::actions::intake::examine::examine;
    use konvolut::actions::{Project, Toolkit};
    let scratch = Scratch::with_contents(&sound_files());
    let script = format!(
        "#!/bin/sh\nread -r line\ncase $line in *a.docx*) kill -9 $$;; esac\nwhile :; do echo \"$line\" | '{}' \"$1\"\nread -r line\ncase $line in *a.docx*|'') kill -9 $$;; esac; done\n",
        env!("CARGO_BIN_EXE_konvolut")
    );
    scratch.write("script", script);
    assert!(scratch.command("install").args(["script", "reader"]).status().unwrap().success());
    let project = Project::open(&scratch.path(PROJECT), crate::fixtures::fixed_surroundings()).unwrap();
    let (toolkit, mut failures) = (Toolkit::default().with_own_program(&scratch.path("reader")), Vec::new());
    let examined = examine(&project, &toolkit, false, &Default::default(), |error| failures.push(error)).unwrap();
    assert!(examined.files == 11 && failures.len() == 1, "{failures:?}");
    assert_eq!(scratch.files_with("examination-failed"), ["a.docx"]);
}

#[test]
fn embedded_metadata_is_listed_and_stands_in_premis() {
    let scratch = Scratch::examined(&[("a.pdf", pdf(&["a", "b"], "")), ("a.eml", mail("", "Text"))]);
    let (document, message) = (scratch.node("file", "a.pdf"), scratch.node("file", "a.eml"));
    assert_eq!([&document["contents"]["title"], &document["fields"]["embedded_author"]], ["Bericht", "Bauamt"]);
    assert!(document["contents"]["pages"] == 2 && message["contents"]["attachments"] == 0);
    assert_eq!(
        [&message["contents"]["created"], &message["contents"]["sender"]],
        ["2003-02-01T10:00:00+01:00", "a@example.org"]
    );
    scratch.describe();
    scratch.ok(&["export", PROJECT, "out", "--format", "mets"]);
    let package = scratch.read("out/data/mets.xml");
    assert_eq!(texts(&package, "creatingApplication/dateCreatedByApplication"), ["1998-03-04T10:15:00+01:00"]);
    assert!(texts(&package, "significantPropertiesValue").contains(&"Bericht".to_owned()));
    assert!(
        scratch
            .json(&["check", "out"])
            .iter()
            .all(|finding| finding["severity"] == "note" || finding["code"] == "extension-mismatch")
    );
    assert_eq!(scratch.json(&["list", "out", "--search", "a.pdf"])[0]["contents"]["title"], "Bericht");
}

#[test]
fn personal_data_is_a_note_that_never_repeats_the_number() {
    let scratch = Scratch::examined(&[
        ("a.docx", docx("Konto DE89 3704 0044 0532 0130 00")),
        ("b.txt", b"Konto DE88 3704 0044 0532 0130 00".to_vec()),
        ("c.txt", b"Ihre Abmahnungen".to_vec()),
    ]);
    assert_eq!(scratch.files_with("personal-data"), ["a.docx", "c.txt"]);
    assert!(memchr::memmem::find(&std::fs::read(scratch.path(PROJECT)).unwrap(), b"0532").is_none());
    assert!(
        scratch
            .ok(&["reading-room", PROJECT, "out", "--preview"])
            .contains("2 files in the copy seem to hold personal data")
    );
}

#[test]
fn a_profile_lists_formats_and_words() {
    let scratch = Scratch::new();
    let rules = "[[personal_data]]\nkey = 'own'\nwords = ['Kur']\n[formats]\naccepted = ['x-fmt/111']\ntolerated = ['fmt/18']\nask_for.image = 'TIFF'";
    scratch.write("own.toml", format!("id = 'own'\nextends = 'dimag'\n{rules}"));
    for (name, content) in [
        ("a.txt", b"zur Kur".to_vec()),
        ("a.pdf", pdf(&["a"], "")),
        ("a.png", picture(ImageFormat::Png)),
        ("a.bin", vec![1, 0]),
    ] {
        scratch.write(format!("in/{name}"), content);
    }
    scratch.ok(&["new", PROJECT, "--profile", "own.toml"]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.ok(&["examine", PROJECT]);
    assert_eq!(
        ["format-not-accepted", "format-tolerated", "personal-data"].map(|code| scratch.files_with(code).join(" ")),
        ["a.bin a.png", "a.pdf", "a.txt"]
    );
    assert!(scratch.exits(1, &["check", PROJECT]).contains("Ask the office for: TIFF."));
    scratch.write("bad.toml", "id = 'bad'\n[formats]\naccepted = ['PDF/A']");
    assert!(!scratch.run(&["profile", "check", "bad.toml"]).status.success());
}

#[test]
fn the_readers_index_holds_only_the_text_of_open_files() {
    for is_examined in [false, true] {
        let scratch = Scratch::with_contents(&[
            ("Offen/a.docx", docx("Brunnen")),
            ("Zu/b.docx", docx("Qxjvz")),
            ("Offen/c.bin", vec![1, 0]),
        ]);
        scratch.set_on("object", "Zu", &["restricted_until=2090"]);
        if is_examined {
            scratch.ok(&["examine", PROJECT]);
        }
        let said = scratch.ok(&["reading-room", PROJECT, "out"]);
        assert!(
            said.contains(if is_examined { "Readers cannot view one file" } else { "not been examined" }),
            "{said}"
        );
        assert_eq!(scratch.found_in_files("out/catalogue.konvolut", "brunnen"), ["a.docx"]);
        for (path, content) in files_below(&scratch.path("out")) {
            assert!(memchr::memmem::find(&content.to_ascii_lowercase(), b"qxj").is_none(), "{path:?}");
        }
    }
}
