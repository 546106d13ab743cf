use crate::scratch::{PROJECT, Scratch, files_below};

/// Gives the folder of the one package.
fn exported() -> (Scratch, String) {
    let scratch = Scratch::new();
    scratch.write("in/Reihe/Akte/a+b.txt", "a");
    scratch.ok(&["new", PROJECT, "--profile", "eark"]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.set_all("object", &["office_note=nur für uns"]);
    scratch.complete("eark");
    scratch.export(PROJECT, "out", "eark");
    let package = scratch.file_ending("out", "ead.xml").replace("/metadata/descriptive/ead.xml", "");
    (scratch, package)
}

#[test]
fn each_broken_requirement_is_named_by_its_number() {
    let (scratch, package) = exported();
    assert_eq!(scratch.faults(&package), [""; 0]);
    let (path, whole) = (format!("{package}/METS.xml"), scratch.read(&format!("{package}/METS.xml")));
    for (rule, old, new) in [
        ("CSIP1", "OBJID=", "ID="),
        ("CSIP2", r#"TYPE="Mixed""#, r#"TYPE="Allerlei""#),
        ("SIP2", "https://earksip.dilcis.eu/", "https://example.org/"),
        ("SIP4", r#"PACKAGETYPE="SIP""#, r#"PACKAGETYPE="AIP""#),
        ("CSIP13", r#"OTHERTYPE="SOFTWARE""#, ""),
        ("CSIP16", "SOFTWARE VERSION", "VERSION"),
        ("SIP15", r#"TYPE="ORGANIZATION""#, r#"TYPE="OTHER""#),
        ("CSIP22", r#"LOCTYPE="URL""#, r#"LOCTYPE="OTHER""#),
        ("CSIP26", "application/xml", "Text"),
        ("CSIP27", r#"SIZE=""#, r#"SIZE="9"#),
        ("CSIP29", r#"CHECKSUM=""#, r#"CHECKSUM="00"#),
        ("CSIP64", "USE=", "VERSDATE="),
        ("CSIP80", r#"LABEL="CSIP""#, ""),
        ("CSIP81", "PHYSICAL", "physical"),
        ("CSIP108", r#"xlink:title=""#, r#"xlink:title="x"#),
    ] {
        scratch.replace_in(&path, old, new);
        assert_eq!(scratch.found(&package, "error", "rule"), [rule]);
        scratch.write(&path, &whole);
    }
    scratch.write(format!("{package}/representations/rep1/data/a+b.txt"), "b");
    assert_eq!(scratch.found(&package, "error", "rule"), ["CSIP71"]);
}

#[test]
fn an_internal_value_neither_closes_the_object_nor_reaches_readers_after_an_import() {
    let (scratch, package) = exported();
    assert!(scratch.read(&format!("{package}/metadata/descriptive/ead.xml")).contains(r#"audience="internal""#));
    let other = Scratch::new();
    other.ok(&["new", PROJECT]);
    other.ok(&["import", PROJECT, scratch.path(&package).to_str().unwrap()]);
    assert_eq!(other.node("object", "Akte")["fields"]["office_note"], "nur für uns");
    other.ok(&["reading-room", PROJECT, "room"]);
    let copy = files_below(&other.path("room"));
    assert!(copy.keys().any(|path| path.ends_with("a+b.txt")));
    assert!(!copy.values().any(|content| String::from_utf8_lossy(content).contains("nur für uns")));
}

#[test]
fn a_statement_that_another_system_adds_to_the_description_closes() {
    let (scratch, package) = exported();
    let statement = "</did><accessrestrict><p>Nur mit Genehmigung</p></accessrestrict>";
    scratch.replace_in(&format!("{package}/metadata/descriptive/ead.xml"), "</did>", statement);
    let other = Scratch::new();
    other.ok(&["new", PROJECT]);
    other.exits(1, &["import", PROJECT, scratch.path(&package).to_str().unwrap()]);
    assert_eq!(other.for_readers(), [""; 0]);
}
