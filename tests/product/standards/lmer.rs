//! LMER's paths, versions, processes and modifications, and the rules that a review applies.

use konvolut::actions::Project;
use konvolut::actions::intake::migrate::record_migration;
use konvolut::model::Progress;

use super::assert_objections;
use crate::fixtures::{fixed_surroundings, texts};
use crate::scratch::{PROJECT, Scratch, text};

fn with_lmer(object: &str, crc: &str, file: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("sip/content/a.txt", "a");
    scratch.write("sip/lmer.xml", format!(
        r#"<lmerObject xmlns="http://www.ddb.de/LMERobject"><name>Heft</name>{object}<lmerFile xmlns="http://www.ddb.de/LMERfile">
        <fileIdentifier>F1</fileIdentifier><path>/content/</path><name>a.txt</name><fileChecksum CHECKSUMTYPE="CRC32">{crc}</fileChecksum>{file}</lmerFile>
        <lmerModification><modifier>Muster</modifier><dateTime>2005-04-07T10:00:00Z</dateTime><data>Alt</data><comments>Tippfehler</comments></lmerModification></lmerObject>"#
    ));
    scratch
}

const OBJECT: &str = "<persistentIdentifier>urn:nbn:de:1-2</persistentIdentifier><startFile>F1</startFile><numberOfFiles>1</numberOfFiles>";
const FORMAT: &str = r#"<format REGISTRYNAME="PRONOM">x-fmt/111</format>"#;
const CRC: &str = "E8B7BE43";

#[test]
fn a_foreign_document_leaves_as_it_came() {
    let file = format!(
        r#"<fileDateTime>2005-04-07</fileDateTime>{FORMAT}<xmlData MDTYPE="T"><one xmlns="urn:t">1</one><two xmlns="urn:t">2</two></xmlData>"#
    );
    let scratch = with_lmer(OBJECT, CRC, &file);
    assert_objections(&scratch.objections(&["sip"]), &[]);
    scratch.import_as("lmer");
    let document = scratch.completed_and_exported("lmer-xml", "lmer.xml");
    for (path, expected) in [
        ("path", "/content/"),
        ("fileIdentifier", "F1"),
        ("startFile", "F1"),
        ("xmlData/one", "1"),
        ("xmlData/two", "2"),
        ("lmerModification/comments", "Tippfehler"),
        ("lmerFile/comments", "fileDateTime: 2005-04-07"),
    ] {
        assert_eq!(texts(&document, path), [expected], "{path}");
    }
    // Konvolut has read, identified and validated the file, and none of that changed it.
    assert!(texts(&document, "purpose").is_empty());
    assert_eq!(scratch.json(&["list", "out", "--kind", "file"])[0]["fields"]["modified"], "2005-04-07");
}

#[test]
fn a_review_applies_lmers_rules() {
    let objections = |object: &str, crc, file| with_lmer(object, crc, file).objections(&["sip"]);
    assert_objections(&objections(&OBJECT.replace(">1<", ">2<"), CRC, FORMAT), &["error file-count-differs"]);
    assert_objections(&objections(&OBJECT.replace("F1", "a.txt"), CRC, FORMAT), &["error dangling-id: startFile"]);
    assert_objections(&objections(OBJECT, "E8B7BE44", FORMAT), &["error digest-differs"]);
    assert_objections(&objections("", CRC, ""), &["“persistentIdentifier” is missing", "“format” is missing"]);
}

#[test]
fn the_version_counts_migrations_and_not_representations() {
    let scratch = Scratch::new();
    ["in/a.txt", "zwei/a.csv", "drei/a.tsv", "neben/a.md"].iter().for_each(|path| scratch.write(path, path));
    scratch.ok(&["new", PROJECT, "--profile", "lmer"]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let project = Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap();
    let first = project.node_named(text(&scratch.list("representation")[0]["id"])).unwrap().no;
    let migrate = |source, folder| {
        record_migration(&project, source, &scratch.path(folder), &Progress::default()).unwrap().0.first.unwrap()
    };
    migrate(migrate(first, "zwei"), "drei");
    migrate(first, "neben");
    drop(project);
    scratch.completed_and_exported("lmer", "mets.xml");
    let versions =
        (1..=4).map(|number| texts(&scratch.read(&format!("out/000{number}_in/mets.xml")), "objectVersion").concat());
    assert_eq!(versions.collect::<Vec<_>>(), ["1", "2", "3", "2"]);
}

#[test]
fn a_file_of_no_known_format_has_no_pronom_key_and_one_named_like_the_document_moves_aside() {
    let scratch = Scratch::new();
    scratch.write("in/daten.zzq", [0, 159, 146, 150, 0, 1]);
    scratch.ok(&["new", PROJECT, "--profile", "lmer"]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    let document = scratch.completed_and_exported("lmer-xml", "lmer.xml");
    assert_eq!([texts(&document, "format/@REGISTRYNAME"), texts(&document, "path")], [["MediaTypes"], ["/"]]);
    scratch.write("in/METS.xml", "<mets/>");
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    assert!(
        texts(&scratch.completed_and_exported("lmer-xml", "lmer.xml"), "path").iter().all(|path| path == "/content/")
    );
    scratch.ok(&["check", "out"]);
}
