//! What other systems say about access, in METS and the standards inside it.

use konvolut::actions::access::access_rules;
use konvolut::actions::describe::values::each_of_kind;
use konvolut::actions::{Project, Toolkit, import};
use konvolut::model::{Kind, NodeNo, Progress};
use proptest::prelude::*;

use super::{condition, file, mets, section};
use crate::fixtures::{fixed_surroundings, seeded};
use crate::scratch::{PROJECT, Scratch};

/// One package with an object for each case, which is a section's name and content.
fn package_of(cases: &[(&str, String)]) -> String {
    let (mut sections, mut files, mut divisions) = (String::new(), String::new(), String::new());
    for (number, (name, content)) in cases.iter().enumerate() {
        let own = section(name, &format!("s{number}"), content);
        sections += &if *name == "dmdSec" { own } else { format!("<amdSec>{own}</amdSec>") };
        files += &file(&format!("f{number}"), "");
        divisions += &format!(r#"<div LABEL="{number}" ADMID="s{number}"><div><fptr FILEID="f{number}"/></div></div>"#);
    }
    mets(&format!(
        "{sections}<fileSec><fileGrp>{files}</fileGrp></fileSec><structMap><div>{divisions}</div></structMap>"
    ))
}

#[track_caller]
fn check(cases: &[(&str, String, &str)]) {
    let document = package_of(&cases.iter().map(|(name, content, _)| (*name, content.clone())).collect::<Vec<_>>());
    let names: Vec<String> = (0..cases.len()).map(|number| format!("f{number}")).collect();
    let scratch =
        Scratch::with_imported(("mets.xml", &document), &names.iter().map(String::as_str).collect::<Vec<_>>());
    let access = scratch.access("file");
    let wrong: Vec<_> = cases.iter().zip(&access).filter(|((.., expected), found)| expected != found).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn ead(content: &str) -> String {
    format!(
        r#"<ead xmlns="urn:isbn:1-931666-22-9"><archdesc><did><unittitle>Akte</unittitle></did>{content}</archdesc></ead>"#
    )
}

fn grant(act: &str, rest: &str) -> String {
    let id = "<p:rightsStatementIdentifier><p:rightsStatementIdentifierValue>r</p:rightsStatementIdentifierValue></p:rightsStatementIdentifier>";
    format!(
        "<p:rightsStatement>{id}<p:rightsBasis>statute</p:rightsBasis><p:rightsGranted><p:act>{act}</p:act>{rest}</p:rightsGranted></p:rightsStatement>"
    )
}

fn policy(id: &str, description: &str) -> String {
    let keys = format!(r#"<key id="policyId">{id}</key><key id="policyDescription">{description}</key>"#);
    format!(r#"<dnx xmlns="urn:dnx"><section id="accessRightsPolicy"><record>{keys}</record></section></dnx>"#)
}

#[test]
fn a_description_closes_unless_it_is_known_to_open() {
    let reuse = |text: &str| condition(text).replace("restriction on access", "use and reproduction");
    let filler = "<mods:note>x</mods:note>".repeat(700);
    check(&[
        ("dmdSec", condition("Open Access"), "open"),
        ("dmdSec", condition("Gesperrt bis 30.06.2131"), "2131-06-30"),
        ("dmdSec", condition("nur nach Anmeldung"), "unknown"),
        ("dmdSec", condition("Klausur").replace("<mods:mods>", &format!("<mods:mods>{filler}")), "unknown"),
        ("dmdSec", reuse("CC BY-SA 4.0"), "unstated"),
        ("dmdSec", reuse("Erst nach dem Tod der Stifterin"), "unknown"),
        (
            "dmdSec",
            r#"<mods:mods><mods:location><mods:url access="preview">x</mods:url></mods:location></mods:mods>"#.into(),
            "unstated",
        ),
        ("dmdSec", ead("<accessrestrict><head>Zugang</head><p>Keine</p></accessrestrict>"), "open"),
        ("dmdSec", ead("<accessrestrict><head>Zugang</head></accessrestrict>"), "unstated"),
        ("dmdSec", ead("<dsc><c><c><accessrestrict><p>§ 7 ArchivG</p></accessrestrict></c></c></dsc>"), "unknown"),
        ("dmdSec", ead(r#"<odd><p audience="internal">Diagnose</p></odd>"#), "unknown"),
        ("dmdSec", ead(r#"<odd audience="external"><p>Umfang</p></odd>"#), "unstated"),
        ("dmdSec", ead("<accessrestrict><head>Gesperrt für Dritte</head></accessrestrict>"), "unknown"),
        ("dmdSec", format!("<dc:created>2005</dc:created>{}", condition("Gesperrt bis 1975")), "unknown"),
        ("dmdSec", format!("<![CDATA[{}]]>", condition("intern")), "unknown"),
        ("dmdSec", r#"<x xmlns="urn:x"><webAccess>no</webAccess></x>"#.into(), "unknown"),
        ("dmdSec", r#"<x xmlns="urn:x"><openAccess>true</openAccess><accessionNo>7</accessionNo></x>"#.into(), "open"),
        ("dmdSec", "<dc:accessRights>embargoed</dc:accessRights>".into(), "unknown"),
        ("dmdSec", "<dc:rights>© Stadtarchiv</dc:rights>".into(), "unstated"),
        ("dmdSec", "<dc:rights>© Stadtarchiv</dc:rights><dc:rights>VS-NfD</dc:rights>".into(), "unknown"),
        ("dmdSec", "<dc:available>2140-01-01</dc:available>".into(), "2139-12-31"),
        (
            "dmdSec",
            r#"<record xmlns="urn:m"><datafield tag="506"><subfield>Donor only</subfield></datafield></record>"#.into(),
            "unknown",
        ),
        ("dmdSec", r#"<akte xmlns="urn:x"><feld name="Sperrvermerk">ja</feld></akte>"#.into(), "unknown"),
        ("dmdSec", r#"<akte xmlns="urn:x"><vertraulich>nein</vertraulich></akte>"#.into(), "unstated"),
    ]);
}

#[test]
fn a_section_on_rights_closes_unless_it_is_known_to_open() {
    let restriction = |text: &str| format!("<p:restriction>{text}</p:restriction>");
    let term = |name: &str, start: &str, end: &str| {
        format!("<p:{name}><p:startDate>{start}</p:startDate><p:endDate>{end}</p:endDate></p:{name}>")
    };
    let public = |display: &str| {
        format!(
            r#"<RightsDeclarationMD xmlns="urn:r"><Context CONTEXTCLASS="GENERAL PUBLIC"><Permissions DISPLAY="{display}"/></Context></RightsDeclarationMD>"#
        )
    };
    for cases in [
        vec![("rightsMD", grant("disseminate", &restriction("Allow")), "open")],
        vec![("rightsMD", grant("use", &term("termOfRestriction", "2000", "21200630")), "2120-06-30")],
        vec![("rightsMD", grant("use", &term("termOfRestriction", "2000", "open")), "unknown")],
        vec![("rightsMD", grant("use", &term("termOfGrant", "1990", "1999")), "unknown")],
        vec![
            ("rightsMD", grant("delete", &restriction("Disallow")), "unstated"),
            ("rightsMD", grant("vorlegen", &restriction("Conditional")), "unknown"),
            (
                "rightsMD",
                "<p:rightsStatement><p:rightsBasis>license</p:rightsBasis></p:rightsStatement>".into(),
                "unstated",
            ),
            (
                "rightsMD",
                "<p:rightsStatement><p:rightsBasis>donor</p:rightsBasis></p:rightsStatement>".into(),
                "unknown",
            ),
            ("rightsMD", policy("AR_EVERYONE", "No restrictions"), "open"),
            ("rightsMD", grant("zurückhalten", ""), "unknown"),
            (
                "rightsMD",
                grant("migrate", "<p:rightsGrantedNote>Einsicht nur für die Familie</p:rightsGrantedNote>"),
                "unknown",
            ),
            ("rightsMD", policy("AR_EMBARGO", "Open Access"), "unknown"),
            ("rightsMD", policy("815", "Lesesaal"), "unknown"),
            ("rightsMD", public("true"), "open"),
            ("rightsMD", public("false"), "unknown"),
            (
                "rightsMD",
                r#"<rights xmlns="http://dfg-viewer.de/"><owner>Stadtarchiv</owner></rights>"#.into(),
                "unstated",
            ),
            ("rightsMD", r#"<regel xmlns="urn:x"><stufe>3</stufe></regel>"#.into(), "unknown"),
            ("techMD", r#"<pdf xmlns="urn:x"><pages>3</pages></pdf>"#.into(), "unstated"),
        ],
    ] {
        check(&cases);
    }
}

#[test]
fn a_statement_reaches_its_files_by_every_way_that_mets_has() {
    let closed = section("dmdSec", "zu", &condition("intern"));
    let files = |first: &str| format!("<fileGrp>{}</fileGrp><fileGrp>{}</fileGrp>", file("a", first), file("b", ""));
    let map = r#"<structMap><div><div ID="pa"><fptr FILEID="a"/></div><div><fptr FILEID="b"/></div></div></structMap>"#;
    let document =
        |sections: &str, files: &str, more: &str| mets(&format!("{sections}<fileSec>{files}</fileSec>{map}{more}"));
    let object = "<p:object><p:objectIdentifier><p:objectIdentifierValue>o</p:objectIdentifierValue></p:objectIdentifier></p:object>";
    let link = "<p:linkingObjectIdentifier><p:linkingObjectIdentifierValue>o</p:linkingObjectIdentifierValue></p:linkingObjectIdentifier>";
    let addressed = grant("use", "<p:restriction>Disallow</p:restriction>")
        .replace("</p:rightsStatement>", &format!("{link}</p:rightsStatement>"));
    let entity = format!("<!DOCTYPE mets [<!ENTITY zu '{}'>]>", condition("intern"));
    let logical = r#"<structMap TYPE="LOGICAL"><div><div ID="k" DMDID="zu"/></div></structMap><structLink><smLink xlink:from="k" xlink:to="pa"/></structLink>"#;
    let outer_group = format!(
        r#"<fileGrp ADMID="zu"><fileGrp>{}</fileGrp></fileGrp><fileGrp>{}</fileGrp>"#,
        file("a", ""),
        file("b", "")
    );
    for document in [
        document(&closed, &files(r#"DMDID="zu""#), ""),
        document(
            &closed,
            &files(""),
            r#"<structMap><div><div DMDID="zu"><fptr FILEID="a"/></div><div/></div></structMap>"#,
        ),
        document(&closed, &files(""), logical),
        document(&closed, &outer_group, ""),
        document(
            &format!("<amdSec>{}{}</amdSec>", section("techMD", "t", object), section("rightsMD", "r", &addressed)),
            &files(r#"ADMID="t""#),
            "",
        ),
        entity + &document(&section("dmdSec", "zu", "&zu;"), &files(r#"DMDID="zu""#), ""),
        document("", &files(r#"DMDID="verloren""#), ""),
        document(r#"<dmdSec ID="zu"><mdRef xlink:href="fehlt.xml"/></dmdSec>"#, &files(r#"DMDID="zu""#), ""),
    ] {
        let scratch = Scratch::with_imported(("mets.xml", &document), &["a", "b"]);
        assert_eq!(scratch.access("file"), ["unknown", "unstated"], "{document}");
    }
}

#[test]
fn versions_of_a_closed_file_and_the_strays_of_its_package_are_closed() {
    let files = format!(
        "<fileGrp>{}{}</fileGrp><fileGrp>{}{}{}</fileGrp>",
        file("a", r#"GROUPID="1" DMDID="s""#),
        file("b", r#"GROUPID="2""#),
        file("kopie-a", r#"GROUPID="1""#),
        file("kopie-b", r#"GROUPID="2""#),
        file("lose", "")
    );
    let pointers = ["a", "b", "kopie-a", "kopie-b"].map(|id| format!(r#"<div><fptr FILEID="{id}"/></div>"#)).concat();
    let names = ["a", "b", "kopie-a", "kopie-b", "lose", "unerwaehnt"];
    for (statement, expected) in [("intern", &["kopie-b"][..]), ("frei", &["kopie-a", "kopie-b", "lose", "unerwaehnt"])]
    {
        let sections = section("dmdSec", "s", &condition(statement));
        let document =
            mets(&format!("{sections}<fileSec>{files}</fileSec><structMap><div>{pointers}</div></structMap>"));
        assert_eq!(Scratch::with_imported(("mets.xml", &document), &names).for_readers(), expected);
    }
}

#[test]
fn a_description_that_is_damaged_or_that_nothing_refers_to_closes_its_package() {
    let sound = package_of(&[("dmdSec", condition("Open Access"))]);
    for damaged in [&sound[..sound.len() - 30], &sound.replace("Open Access", "\0\0\0\0"), ""] {
        assert_eq!(Scratch::with_imported(("mets.xml", damaged), &["f0"]).for_readers(), [""; 0]);
    }
    let scratch = Scratch::new();
    scratch.write("bag/bagit.txt", "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n");
    scratch.write("bag/data/akte.txt", "");
    scratch.write("bag/manifest-md5.txt", "d41d8cd98f00b204e9800998ecf8427e  data/akte.txt\n");
    scratch.write("bag/metadata/findbuch.xml", ead("<accessrestrict><p>gesperrt</p></accessrestrict>"));
    scratch.ok(&["new", PROJECT]);
    scratch.run(&["import", PROJECT, "bag"]);
    assert_eq!(scratch.access("file"), ["unknown"]);
}

#[test]
fn a_missing_description_beside_one_that_was_read_closes_only_the_strays() {
    let document =
        package_of(&[("dmdSec", "<dc:title>Chronik</dc:title>".into())]).replace(r#"ADMID="s0""#, r#"DMDID="s0 weg""#);
    assert_eq!(Scratch::with_imported(("mets.xml", &document), &["f0", "lose"]).for_readers(), ["f0"]);
}

#[test]
fn several_dates_are_all_kept() {
    let created = |year| format!("<mods:dateCreated>{year}</mods:dateCreated>");
    let dates = format!("<mods:mods><mods:originInfo>{}{}</mods:originInfo></mods:mods>", created(1931), created(2004));
    let document =
        package_of(&[("dmdSec", dates), ("dmdSec", "<dc:date>1931</dc:date><dc:date>2004</dc:date>".into())]);
    assert_eq!(Scratch::with_imported(("mets.xml", &document), &["f0", "f1"]).column("dates"), ["1931, 2004"; 2]);
}

#[test]
fn settling_is_one_logged_step_and_keeps_the_wording() {
    let document = package_of(&[("dmdSec", condition("intern")), ("dmdSec", condition("auf Antrag"))]);
    let scratch = Scratch::with_imported(("mets.xml", &document), &["f0", "f1"]);
    let (root, second) = (scratch.id("structure", "p"), scratch.id("object", "1"));
    scratch.exits(2, &["settle", PROJECT, &root, "--until", "110", "--reason", "geprüft"]);
    scratch.ok(&["settle", PROJECT, &root, "--open", "--reason", "mit dem Amt geklärt"]);
    assert_eq!(scratch.for_readers(), ["f0", "f1"]);
    assert_eq!(scratch.node("object", "1")["fields"]["access_statement"][0]["text"], "auf Antrag");
    let events = scratch.list("event");
    assert_eq!(events.iter().filter(|event| event.to_string().contains("mit dem Amt geklärt")).count(), 1);
    scratch.ok(&["settle", PROJECT, &second, "--until", "2111", "--reason", "doch nicht"]);
    assert_eq!(scratch.access("object"), ["open", "2111-12-31"]);
    scratch.ok(&["undo", PROJECT]);
    scratch.ok(&["undo", PROJECT]);
    assert_eq!(scratch.access("object"), ["unknown"; 2]);
}

#[test]
fn no_unknown_statement_ever_opens_an_object() {
    // Words that open by themselves are mixed with one that no list has.
    let known = prop::sample::select(
        &["Open Access", "frei", "keine", "CC BY 4.0", "öffentlich", "bis 1999", "Allow", "false", "\n", ";"][..],
    );
    let unknown = "[a-zäßλж]{2,6}(xq|zj)[A-Za-z0-9]{0,4}";
    let wording = (prop::collection::vec(known, 0..3), unknown, any::<prop::sample::Index>()).prop_map(
        |(known, unknown, place)| {
            let mut words: Vec<&str> = known;
            words.insert(place.index(words.len() + 1), &unknown);
            words.join(" ")
        },
    );
    type Form = fn(&str) -> (&'static str, String);
    let forms: [Form; 9] = [
        |text| ("dmdSec", condition(text)),
        |text| ("dmdSec", condition(text).replace("type=", "displayLabel=\"Sperrfrist\" type=")),
        |text| ("dmdSec", condition("Open Access") + &condition(text)),
        |text| ("dmdSec", ead(&format!("<accessrestrict><p>{text}</p></accessrestrict>"))),
        |text| ("dmdSec", format!("<dc:accessRights>{text}</dc:accessRights>")),
        |text| ("dmdSec", format!("<dc:rights>{text}</dc:rights>")),
        |text| ("rightsMD", grant("disseminate", &format!("<p:restriction>{text}</p:restriction>"))),
        |text| ("rightsMD", policy("1", text)),
        |text| ("rightsMD", format!("<x xmlns=\"urn:x\">{text}</x>")),
    ];
    proptest!(seeded(12), |(wordings in prop::collection::vec(wording, 10))| {
        let scratch = Scratch::new();
        let cases: Vec<_> = wordings.iter().flat_map(|text| forms.map(|form| form(text))).collect();
        scratch.write("sip/mets.xml", package_of(&cases));
        let mut project = Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap();
        let request = import::ImportRequest { format: None, package: scratch.path("sip"), into: NodeNo::ROOT, schemas: None, further_files: "more".into() };
        import::import(&mut project, &request, &Toolkit::default(), &Progress::default(), |_| Ok(())).unwrap();
        let (rules, mut closed) = (access_rules(&project, "9000-01-01".parse().unwrap()).unwrap(), Vec::new());
        each_of_kind(&project, Kind::Object, |ancestors, object| {
            closed.push(rules.decide(project.store(), ancestors, object)?.access().is_closed());
            Ok(())
        }).unwrap();
        prop_assert_eq!(closed.len(), cases.len());
        prop_assert_eq!(cases.iter().zip(closed).find(|(_, is_closed)| !is_closed), None);
    });
}
