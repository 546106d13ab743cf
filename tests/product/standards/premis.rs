//! Events, identifiers, relationships, rights and environments, in `mets` and in `kost`.

use super::{PREMIS_1, PREMIS_3, assert_objections, identifier};
use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, files_below, text};

fn event(content: &str) -> String {
    let id = identifier("eventIdentifier", "local", "E-17");
    format!(r#"<event xmlns="{PREMIS_3}">{id}<eventType>virus check</eventType>{content}</event>"#)
}

fn object(namespace: &str, content: &str) -> String {
    let id = identifier("objectIdentifier", "hdl", "11858/7");
    format!(r#"<object xmlns="{namespace}">{id}<objectCategory>file</objectCategory>{content}</object>"#)
}

#[test]
fn the_time_of_an_imported_event_leaves_in_a_valid_form_and_gains_nothing() {
    for (stated, in_mets, in_kost) in [
        ("20050704T071530-0500", "2005-07-04T07:15:30-05:00", "2005-07-04T07:15:30-05:00"),
        ("20050704", "2005-07-04", "2005-07-04"),
        ("2005-07-04T07:15:30", "2005-07-04T07:15:30", "2005-07-04T07:15:30"),
        ("20050704/20050706", "2005-07-04/2005-07-06", "2005-07-04"),
    ] {
        let scratch = Scratch::with_mets(&[&event(&format!("<eventDateTime>{stated}</eventDateTime>"))], "");
        scratch.import_as("dimag");
        for (format, expected) in [("mets", in_mets), ("kost", in_kost)] {
            assert_eq!(
                texts(&scratch.completed_and_exported(format, "mets.xml"), "eventDateTime")
                    .iter()
                    .filter(|time| *time == expected)
                    .count(),
                1,
                "{stated}"
            );
        }
    }
}

#[test]
fn an_event_without_a_readable_time_is_reported_and_can_be_corrected() {
    for time in ["", "<eventDateTime>im Sommer</eventDateTime>"] {
        let scratch = Scratch::with_mets(&[&event(time)], "");
        assert_objections(&scratch.objections(&["sip"]), &["warning event-time-"]);
        scratch.import_as("dimag");
        assert!(
            texts(&scratch.completed_and_exported("mets", "mets.xml"), "eventDateTime").contains(&"unknown".to_owned())
        );
        assert!(scratch.findings(&["--quick", "--format", "kost"]).contains(&"required event_time".to_owned()));
        let event =
            scratch.list("event").into_iter().find(|event| event["fields"]["event_type"] == "virus check").unwrap();
        scratch.ok(&["set", PROJECT, text(&event["id"]), "event_time=4.7.2005"]);
        assert!(
            texts(&scratch.completed_and_exported("kost", "mets.xml"), "eventDateTime")
                .contains(&"2005-07-04".to_owned())
        );
    }
}

#[test]
fn a_declared_file_time_holds_in_place_of_the_disks() {
    for (declared, expected) in
        [("1999-12-31T23:00:00+01:00", "1999-12-31T22:00:00Z"), ("1999-12-31T23:00:00", "1999-12-31T23:00:00")]
    {
        let scratch = Scratch::with_mets(&[], &format!(r#"CREATED="{declared}""#));
        scratch.import_as("dimag");
        assert_eq!(texts(&scratch.completed_and_exported("mets", "mets.xml"), "file/@CREATED")[0], expected);
        scratch.ok(&["check", PROJECT]);
    }
}

#[test]
fn foreign_identifiers_names_agents_roles_and_relationships_reach_their_elements() {
    let related = identifier("relatedObjectIdentifier", "URN", "urn:nbn:de:1-2");
    let object = object(
        PREMIS_3,
        &format!(
            r"<originalName>C:\Akten\Brief 1.txt</originalName>
        <relationship><relationshipType>reference</relationshipType><relationshipSubType>documents</relationshipSubType>{related}</relationship>"
        ),
    );
    let role = identifier("linkingObjectIdentifier", "hdl", "11858/7").replace(
        "</linkingObjectIdentifier>",
        "<linkingObjectRole>sample</linkingObjectRole></linkingObjectIdentifier>",
    );
    let event = event(&format!(
        "<eventDateTime>2005-07-04</eventDateTime>{}{role}",
        identifier("linkingAgentIdentifier", "ORCID", "0000-1")
    ));
    let scratch = Scratch::with_mets(&[&object, &event], "");
    scratch.import_as("dimag");
    let document = scratch.completed_and_exported("mets", "mets.xml");
    for (path, expected) in [
        ("objectIdentifierValue", "11858/7"),
        ("originalName", r"C:\Akten\Brief 1.txt"),
        ("relatedObjectIdentifierValue", "urn:nbn:de:1-2"),
        ("agentIdentifierValue", "0000-1"),
        ("linkingObjectRole", "sample"),
    ] {
        assert!(texts(&document, path).contains(&expected.to_owned()), "{path}");
    }
}

#[test]
fn premis_1_comes_back_with_all_its_units() {
    let registry = |name, key| {
        format!(
            "<formatRegistry><formatRegistryName>{name}</formatRegistryName><formatRegistryKey>{key}</formatRegistryKey></formatRegistry>"
        )
    };
    let object = object(
        PREMIS_1,
        &format!(
            "<preservationLevel>full</preservationLevel><objectCharacteristics><format>{}{}</format>
        <significantProperties>Zeilenfall</significantProperties></objectCharacteristics>
        <creatingApplication><creatingApplicationName>Edlin</creatingApplicationName></creatingApplication>
        <storage>{}<storageMedium>Harddisk</storageMedium></storage>",
            registry("PRONOM", "x-fmt/111"),
            registry("FDD", "fdd000284"),
            identifier("contentLocation", "URI", "a.txt")
        ),
    );
    let rights = format!(
        r#"<rights xmlns="{PREMIS_1}"><permissionStatement>{}<linkingObject>11858/7</linkingObject><permissionGranted><act>migrate</act>
        <termOfGrant><startDate>2005-01-01</startDate><endDate>2105-01-01</endDate></termOfGrant></permissionGranted></permissionStatement></rights>"#,
        identifier("permissionStatementIdentifier", "local", "Vertrag 3")
    );
    let scratch = Scratch::with_mets(&[&object, &rights], "");
    scratch.import_as("dimag");
    let document = scratch.completed_and_exported("kost", "mets.xml");
    for (path, expected) in [
        ("preservationLevel", "full"),
        ("formatRegistryKey", "fdd000284"),
        ("significantProperties/text", "Zeilenfall"),
        ("creatingApplicationName", "Edlin"),
        ("act", "migrate"),
    ] {
        assert!(texts(&document, path).contains(&expected.to_owned()), "{path}");
    }
    assert_eq!(texts(&document, "storageMedium"), ["Harddisk", "Harddisk"]);
    assert_eq!(texts(&document, "linkingObject"), [scratch.id("file", "a.txt")]);
}

#[test]
fn inhibitors_are_an_error_where_the_kosts_rules_hold() {
    let scratch = Scratch::with_mets(
        &[&object(
            PREMIS_1,
            "<objectCharacteristics><inhibitors><inhibitorType>PGP</inhibitorType></inhibitors></objectCharacteristics>",
        )],
        "",
    );
    assert_objections(&scratch.objections(&["sip"]), &["warning element-unwelcome"]);
    assert_objections(&scratch.objections(&["sip", "--format", "kost"]), &["error element-forbidden"]);
}

#[test]
fn in_kost_the_permission_of_an_object_links_to_its_representation() {
    let scratch = Scratch::described();
    scratch.set_on(
        "object",
        "Fotos",
        &["permission.grant.act=migrate", "permission.grant.start=1.1.2024", "permission.grant.end=1.1.2124"],
    );
    let document = scratch.completed_and_exported("kost", "mets.xml");
    let (linked, section) = (texts(&document, "linkingObject").remove(0), texts(&document, "rightsMD/@ID").remove(0));
    assert!(texts(&document, "objectIdentifierValue").contains(&linked));
    assert!(texts(&document, "div/@ADMID").concat().contains(&section));
}

#[test]
fn a_closure_is_a_premis_restriction_that_closes_without_the_record_and_is_not_read_twice_with_it() {
    let scratch = Scratch::described();
    scratch.set_on("object", "Fotos", &["restricted_until=2060"]);
    let document = scratch.completed_and_exported("mets", "mets.xml");
    assert_eq!(texts(&document, "termOfRestriction/endDate"), ["2060-12-31"]);
    let statements = |document: &str| {
        scratch.write("out/data/mets.xml", document);
        let objects = scratch.json(&["list", "out", "--kind", "object"]);
        objects.iter().map(|object| object["fields"]["access_statement"].to_string()).collect::<String>()
    };
    assert!(!statements(&document).contains("20"));
    // Another system has lengthened it in PREMIS alone.
    assert!(statements(&document.replace("<premis:endDate>2060", "<premis:endDate>2090")).contains("2090-12-31"));
}

#[test]
fn an_imported_permission_closes_only_through_its_statement_until_it_is_edited() {
    let rights = format!(
        r#"<rights xmlns="{PREMIS_3}"><rightsStatement>{}<rightsBasis>license</rightsBasis>
        <rightsGranted><act>use</act><restriction>Allow</restriction></rightsGranted></rightsStatement></rights>"#,
        identifier("rightsStatementIdentifier", "local", "Vertrag 3")
    );
    let scratch = Scratch::with_mets(&[&rights], "");
    scratch.import_as("dimag");
    let for_readers = |copy: &str| {
        scratch.ok(&["reading-room", PROJECT, copy]);
        files_below(&scratch.path(copy)).keys().filter(|path| path.starts_with("files")).count()
    };
    assert_eq!(for_readers("first"), 2);
    scratch.ok(&["set", PROJECT, &scratch.id("rights", "Vertrag 3"), "grant.start=1.1.2090"]);
    assert_eq!(for_readers("second"), 1);
}

#[test]
fn mets_gives_the_roles_of_a_migration_each_environment_once_and_the_folders() {
    let scratch = Scratch::described();
    scratch.link_everything();
    let document = scratch.completed_and_exported("mets", "mets.xml");
    let parsed = roxmltree::Document::parse(&document).unwrap();
    let events = crate::fixtures::elements(&parsed, "event");
    let migration =
        events.iter().find(|event| event.children().any(|child| child.text() == Some("migration"))).unwrap();
    let mut roles: Vec<_> = migration
        .descendants()
        .filter(|node| node.has_tag_name("linkingObjectRole"))
        .filter_map(|role| role.text())
        .collect();
    roles.sort_unstable();
    assert_eq!(roles, ["outcome", "source"]);
    assert_eq!(texts(&document, "environmentName"), ["Lesesaal", "Reader", "PC"]);
    assert_eq!(texts(&document, "structMap/@TYPE"), ["LOGICAL", "PHYSICAL"]);
    assert_eq!(texts(&document, "fptr/@FILEID").len(), 2 * scratch.list("file").len());
}

#[test]
fn with_schemas_an_export_is_validated_and_one_that_breaks_them_leaves_nothing() {
    let scratch = Scratch::described();
    let schema = |content: &str| {
        format!(
            r#"<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.loc.gov/METS/"><element name="mets"><complexType>
        <sequence><any processContents="skip" maxOccurs="unbounded"/></sequence>{content}<anyAttribute processContents="skip"/></complexType></element></schema>"#
        )
    };
    scratch.write("lenient/mets.xsd", schema(""));
    scratch.write("strict/mets.xsd", schema(r#"<attribute name="PROFILE" use="required"/>"#));
    let said = scratch.ok(&["export", PROJECT, "first", "--format", "mets", "--schemas", "lenient"]);
    assert!(said.contains("your schemas: 1 document") && said.contains("http://www.loc.gov/premis/v3"), "{said}");
    let said = scratch.exits(1, &["export", PROJECT, "second", "--format", "mets", "--schemas", "strict"]);
    assert!(said.contains("PROFILE") && !scratch.path("second").exists(), "{said}");
}

#[test]
fn a_grant_leaves_with_its_terms_and_closes_only_where_it_has_lapsed() {
    for (act, term, start, end, expected, closures) in [
        ("disseminate", "termOfGrant", "1990-01-01", "2000", "2000-12-31", 1),
        ("disseminate", "termOfGrant", "2000-01-01", "OPEN", "OPEN", 0),
        ("delete", "termOfRestriction", "2005", "2060", "2060", 0),
    ] {
        let rights = format!(
            r#"<rights xmlns="{PREMIS_3}"><rightsStatement>{}<rightsBasis>license</rightsBasis><rightsGranted><act>{act}</act>
            <{term}><startDate>{start}</startDate><endDate>{end}</endDate></{term}></rightsGranted></rightsStatement></rights>"#,
            identifier("rightsStatementIdentifier", "local", "Vertrag 3")
        );
        let scratch = Scratch::with_mets(&[&rights], "");
        scratch.import_as("dimag");
        let document = scratch.completed_and_exported("mets", "mets.xml");
        assert_eq!(texts(&document, &format!("{term}/endDate")), [expected]);
        assert_eq!(
            (texts(&document, "otherRightsBasis").len(), texts(&document, "accessCondition").len()),
            (closures, closures),
            "{act} {end}"
        );
    }
}
