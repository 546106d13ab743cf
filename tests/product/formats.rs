//! Where values stand in the packages of each specification.

use std::io::Write;

use crate::fixtures::{DELIVERY, texts};
use crate::scratch::{PROJECT, Scratch, files_below, text};

/// One object with the five files of the delivery, and all that `format` requires.
fn project_for(format: &str) -> Scratch {
    let scratch = Scratch::with_delivery();
    scratch.ok(&["new", PROJECT, "--profile", format.trim_end_matches("-xml")]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    scratch.complete(format);
    scratch
}

impl Scratch {
    fn set(&self, kind: &str, values: &[&str]) {
        self.ok(&[&["set", PROJECT, text(&self.list(kind)[0]["id"])], values].concat());
    }

    fn exported(&self, format: &str, document: &str) -> String {
        self.ok(&["export", PROJECT, "out", "--format", format]);
        for (name, content) in files_below(&self.path("out")).into_iter().filter(|_| format == "scope") {
            let mut jar = zip::ZipArchive::new(std::io::Cursor::new(content)).unwrap_or_else(|_| panic!("{name:?}"));
            jar.extract(self.path("out/jar")).unwrap();
        }
        self.read(&format!("out/{document}"))
    }
}

#[track_caller]
fn expect(xml: &str, places: &[(&str, &[&str])]) {
    for (path, values) in places {
        assert_eq!(texts(xml, path), *values, "{path}");
    }
}

#[test]
fn dimag_nests_the_tree_and_documents_the_other_values() {
    let scratch = project_for("dimag");
    scratch.set("structure", &["dimag_target=217-5", r"upload_folder=Import\neu", "signature_part=B 12"]);
    scratch.set("object", &["dates=um 1903", "restricted_until=2045"]);
    assert!(scratch.findings(&["--format", "dimag"]).contains(&"only-documented restricted_until".to_owned()));
    let xml = scratch.exported("dimag", "dimag/control.xml");
    expect(
        &xml,
        &[
            ("verzeichnungseinheit/rootid", &["217-5"]),
            ("verz-obj/typ", &["S", "D", "O", "R", "F", "F", "F", "F", "F", "D"]),
            ("verz-obj/aid", &[]),
            ("verz-obj/signatur-anteil", &["B 12"]),
            ("verz-obj/verz-obj/entstehungs-zeitraum", &["um 1903"]),
        ],
    );
    for (path, md5) in texts(&xml, "sftp-dateiname").iter().zip(texts(&xml, "md5")) {
        let line = format!("{md5}  {}\n", path.strip_prefix("Import/neu/").unwrap());
        assert!(scratch.read("out/manifest-md5.txt").contains(&line), "{line}");
    }
    let object = scratch.id("object", "in");
    assert!(
        texts(&scratch.read(&format!("out/data/dokumentation/{object}.xml")), "record/value").contains(&"2045".into())
    );
    let protocol = scratch.read("out/dimag/protocol.xml");
    assert_eq!(texts(&protocol, "protokollobjekt/parent-alternate-id"), [object]);
    assert!(DELIVERY.iter().all(|path| texts(&protocol, "eintrag/bezug").contains(&(*path).into())));
    assert_eq!(scratch.read("out/manifest-sha512.txt").lines().count(), 7);
}

#[test]
fn lmer_by_itself_lists_the_edits_that_stand() {
    let scratch = project_for("lmer-xml");
    let object = scratch.id("object", "in");
    scratch.set("object", &["title=Akte", "persistent_identifier=urn:nbn:de:1"]);
    scratch.set("file", &["comments=erst"]);
    scratch.set("file", &["comments=dann", "description=nicht im Dokument"]);
    scratch.set("file", &["comments=zurückgenommen"]);
    scratch.ok(&["undo", PROJECT]);
    assert!(scratch.findings(&["--format", "lmer-xml"]).contains(&"value-not-carried description".to_owned()));
    ["object", "file"].iter().for_each(|kind| scratch.enter_event(text(&scratch.list(kind)[0]["id"]), "repair"));
    let xml = scratch.exported("lmer-xml", "0001_Akte/lmer.xml");
    let in_file = format!(
        "/lmerObject:lmerObject/lmerFile:lmerFile[lmerFile:fileIdentifier='{}']/lmerFile:comments[1]",
        texts(&xml, "fileIdentifier")[0]
    );
    expect(
        &xml,
        &[
            ("lmerObject/numberOfFiles", &["5"]),
            ("lmerFile/comments", &["dann"]),
            ("lmerModification/data", &[&format!("urn:uuid:{object}"), "in", "erst"]),
            (
                "lmerModification/fieldModified",
                &[
                    "/lmerObject:lmerObject/lmerObject:persistentIdentifier[1]",
                    "/lmerObject:lmerObject/lmerObject:name[1]",
                    &in_file,
                    &in_file,
                ],
            ),
        ],
    );
    for (folder, name) in texts(&xml, "lmerFile/path").iter().zip(texts(&xml, "lmerFile/name")) {
        assert!(scratch.path(format!("out/0001_Akte{folder}{name}")).is_file());
    }
    assert!(
        !texts(&xml, "lmerObject/lmerProcess/purpose").is_empty()
            && !texts(&xml, "lmerFile/lmerProcess/purpose").is_empty()
    );
}

#[test]
fn scope_has_both_checksums_urns_and_nothing_that_it_leaves_out() {
    let scratch = project_for("scope");
    let md5 = scratch.list("file")[0]["checksums"]["md5"].clone();
    scratch.write("list.md5", format!("{}  in/top.txt\n", text(&md5)));
    scratch.ok(&["verify", PROJECT, "--checksums", "list.md5"]);
    scratch.set("object", &["aip_id=aip-1", "process_id=4.711"]);
    scratch.link_everything();
    let xml = scratch.exported("scope", "jar/metadaten/premis.xml");
    assert!(scratch.path("out/aip-1.jar").is_file());
    assert_eq!(texts(&xml, "messageDigestOriginator")[..3], ["SIP", "ingest", "ingest"]);
    assert_eq!(texts(&xml, "messageDigest")[..2], [text(&md5), text(&md5)]);
    assert_eq!(texts(&xml, "contentLocationValue")[0], "urn:CH-000999-1:aip-1/primaerdaten/1_Original/top.txt");
    assert_eq!(scratch.read("out/jar/primaerdaten/1_Original/top.txt"), "top.txt");
    assert_eq!(texts(&xml, "objectIdentifierValue"), texts(&xml, "object/@xmlID"));
    assert_eq!(texts(&xml, "event/eventDetail")[0], "Prozess-ID scopeIngest: 4711");
    assert_eq!(texts(&xml, "eventOutcomeDetailNote")[0], "CH-000999-1:aip-1");
    assert_eq!(texts(&xml, "relationshipSubType"), ["has data", "has_source"]);
    assert_eq!(texts(&xml, "relatedObjectIdentifierValue")[1], texts(&xml, "objectIdentifierValue")[0]);
    for name in ["formatNote", "eventOutcome", "environment", "relatedEventIdentification", "permissionStatement"] {
        assert!(!xml.contains(&format!("<premis:{name}>")), "{name}");
    }
    assert!(scratch.findings(&["--format", "scope"]).contains(&"value-not-carried relationship.event".to_owned()));
}

#[test]
fn two_objects_cannot_have_the_same_aip() {
    let scratch = Scratch::with_project();
    scratch.ok(&["set", PROJECT, "--kind", "object", "aip_id=aip-1"]);
    assert_eq!(scratch.findings(&["--format", "scope"]).iter().filter(|line| *line == "not-unique aip_id").count(), 3);
}

#[test]
fn kost_has_its_defaults_and_writes_a_shared_statement_once() {
    let scratch = project_for("kost");
    scratch
        .set("file", &["significant_properties=Inhalt", "creating_application.name=Word", "storage_medium=Magnetband"]);
    scratch.link_everything();
    let xml = scratch.exported("kost", "data/mets.xml");
    let (representation, file) = (scratch.list("representation").remove(0), scratch.list("file").remove(0));
    expect(
        &xml,
        &[
            ("object/preservationLevel", &["0"; 8]),
            ("objectCharacteristics/compositionLevel", &["0"; 7]),
            ("objectCharacteristics/significantProperties/text", &["Inhalt"]),
            ("object/creatingApplication/creatingApplicationName", &["Word"]),
            // The representation, its five files and the bitstream.
            ("object/environment/software/swName", &["Reader"; 7]),
            ("permissionStatement/linkingObject", &[text(&representation["id"]), text(&file["id"])]),
            ("permissionStatement/grantingAgent", &[&scratch.id("agent", "Bauamt")]),
            ("termOfGrant/endDate", &["9999-12-31"]),
            ("relatedEventIdentification/relatedEventSequence", &["3"]),
        ],
    );
    assert_eq!(texts(&xml, "storage/storageMedium")[..3], ["Magnetband", "Magnetband", "Harddisk"]);
    assert_eq!(texts(&xml, "object/objectCategory")[..3], ["representation", "file", "bitstream"]);
    assert_eq!(texts(&xml, "contentLocationValue")[1], "4");
    assert!(texts(&xml, "relationshipType").iter().all(|term| term == "strukturell" || term == "derivativ"));
    assert!(
        texts(&xml, "event/eventType").contains(&"virus check".into())
            && texts(&xml, "agentName").contains(&"Amt 60".into())
    );
}

#[test]
fn dla_writes_the_prescribed_forms_and_lists_containers() {
    let scratch = Scratch::new();
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("db/dümp.sql", zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(b"SELECT 1;").unwrap();
    scratch.write("in/quelle.zip", zip.finish().unwrap().into_inner());
    let (mut tar, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_gnu());
    header.set_size(2);
    header.set_mode(0o644);
    header.set_uid(0);
    header.set_gid(0);
    header.set_mtime(0);
    tar.append_data(&mut header, "index.php", &b"<?"[..]).unwrap();
    scratch.write("in/seite.tar", tar.into_inner().unwrap());
    scratch.ok(&["new", PROJECT, "--profile", "dla"]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.complete("dla");
    scratch.set("object", &["access=Moving Wall", "dates=Kaiserzeit", "language=Klingonisch?"]);
    let broken = ["pattern-mismatch dates", "not-in-vocabulary language", "required access_from"];
    assert!(broken.iter().all(|line| scratch.findings(&[]).contains(&(*line).to_owned())));
    scratch.set(
        "object",
        &[
            "access_from=31.12.2030",
            "dates=1997 – 2001",
            "language=Deutsch",
            "language[2]=English",
            "title_language=ger",
            "subtitle.text=Roman",
            "name.gnd=https://d-nb.info/gnd/11854023x",
        ],
    );
    let xml = scratch.exported("dla", "0001_in/metadata.xml");
    expect(
        &xml,
        &[
            ("rightsMD/mdWrap/xmlData/mods/accessCondition", &["Moving Wall frei ab 2030-12-31", "Muster, Erika"]),
            ("titleInfo/title/@lang", &["ger"]),
            ("titleInfo/subTitle", &["Roman"]),
            ("name/@valueURI", &["http://d-nb.info/gnd/11854023X"]),
            ("name/role/roleTerm", &["creator"]),
            ("dateCreated", &["1997", "2001"]),
            ("dateCreated/@point", &["start", "end"]),
            ("language/languageTerm", &["ger", "eng"]),
            ("physicalDescription/digitalOrigin", &["born digital"]),
            ("compositionLevel", &["1", "1"]),
            ("messageDigestAlgorithm", &["SHA-256", "MD5 (deprecated)", "SHA-256", "MD5 (deprecated)"]),
            ("formatRegistryKey", &["x-fmt/263", "application/zip", "x-fmt/265", "application/x-tar"]),
            ("environment/environmentCharacteristic", &["known to work"; 3]),
            ("relationshipSubType", &["is part of", "is part of", "has part"]),
            ("fileGrp/@USE", &["crawl"]),
            ("FLocat/@href", &["./data/quelle.zip", "./data/seite.tar"]),
        ],
    );
    for id in ["metsDocumentID", "dmdSec/@ID", "techMD/@ID", "file/@ID", "structMap/@ID"]
        .iter()
        .flat_map(|path| texts(&xml, path))
    {
        assert_eq!(id.strip_prefix('_').unwrap().parse::<uuid::Uuid>().unwrap().get_version_num(), 4);
    }
    expect(
        &scratch.read("out/0001_in/quelle.zip_structmd.xml"),
        &[("file/@name", &["db/dümp.sql"]), ("file/size", &["9"])],
    );
    expect(
        &scratch.read("out/0001_in/seite.tar_structmd.xml"),
        &[("file/@name", &["index.php"]), ("file/size", &["2"])],
    );
}

#[test]
fn a_damaged_container_is_exported_and_said_to_have_no_list() {
    let scratch = project_for("dla");
    scratch.ok(&["override", PROJECT, &scratch.id("file", "top.txt"), "x-fmt/263"]);
    assert!(scratch.ok(&["export", PROJECT, "out", "--format", "dla"]).contains("no structMD file: top.txt"));
    assert!(
        scratch.path("out/0001_in/data/top.txt").is_file()
            && !scratch.path("out/0001_in/top.txt_structmd.xml").exists()
    );
}

#[test]
fn an_event_entered_on_a_structure_reaches_the_packages_below_it() {
    for (format, document) in
        [("lmer", "0001_in/mets.xml"), ("lmer-xml", "0001_in/lmer.xml"), ("scope", "jar/metadaten/premis.xml")]
    {
        let scratch = project_for(format);
        scratch.enter_event(text(&scratch.list("structure")[0]["id"]), "repair");
        assert!(scratch.exported(format, document).contains(">repair<"), "{format}");
    }
}

#[test]
fn impossible_values_are_found_at_their_fields() {
    let scratch = project_for("dimag");
    scratch.link_everything();
    assert!(scratch.findings(&["--format", "lmer"]).contains(&"value-not-carried bitstream_format".to_owned()));
    scratch.set("bitstream", &["length=7"]);
    scratch.set("rights", &["grant.end=1.1.2020"]);
    scratch.set("object", &["status=40"]);
    let findings = scratch.findings(&[]);
    for line in ["beyond-file length", "before-start grant.end", "not-deleted status"] {
        assert!(findings.contains(&line.to_owned()), "{line}: {findings:?}");
    }
}
