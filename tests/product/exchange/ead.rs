use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, files_below, text};

fn imported(document: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("findbuch.xml", document);
    scratch.ok(&["new", PROJECT, "--profile", "ead"]);
    scratch.run(&["import", PROJECT, "findbuch.xml"]);
    scratch
}

fn fonds(units: &str) -> String {
    format!(
        "<ead><eadheader/><archdesc level='fonds'><did><unitid>B 7</unitid><unittitle>Bauamt</unittitle></did>\n\
        <dsc>{units}</dsc></archdesc></ead>"
    )
}

fn published(scratch: &Scratch) -> String {
    scratch.complete("ead");
    scratch.export(PROJECT, "out", "ead");
    let documents = files_below(&scratch.path("out")).into_values().map(|content| String::from_utf8(content).unwrap());
    std::fs::remove_dir_all(scratch.path("out")).unwrap();
    documents.collect()
}

#[test]
fn units_are_read_as_archive_software_writes_them() {
    let scratch = imported(&fonds(
        r#"<c01 level="class"><did><unitid>1.2</unitid><unitid><unittitle>Hochbau</unittitle></unitid></did>
        <c02 level="file"><did><unitid type="altsignatur">I 1</unitid><unitid type="Bestellnummer">44</unitid>
          <unittitle>Rathaus,
             GrÃ¼nanlage</unittitle><unitdate normal="1937-01-01/1937-01-01">1937</unitdate><origination/>
          <abstract type="Enthält">Pläne<lb/>Fotos</abstract><physdesextent>Mappe</physdesextent></did>
          <odd><head>Literatur</head><p>Chronik</p></odd></c02>
        <c02 level="file"><did><unitid>B 7/45</unitid><unittitle>Schule</unittitle><unitdate normal="0000/0000">o. Dat.</unitdate></did>
          <c03 level="item"><did><unitid>46</unitid><unittitle>Plan</unittitle><unitdate normal="19500501/19510630">Frühjahr drauf</unitdate></did></c03>
          <odd><p>Nachtrag</p></odd></c02></c01>"#,
    ));
    assert_eq!(scratch.node("structure", "Hochbau")["fields"]["classification_number"], "1.2");
    let fields = &scratch.node("object", "Rathaus, Grünanlage")["fields"];
    assert_eq!(
        [&fields["signature"], &fields["dates"], &fields["description"]],
        ["B 7 44", "1937", "Enthält: Pläne\nFotos"]
    );
    assert!(["I 1", "Chronik", "Mappe"].iter().all(|value| fields.to_string().contains(value)), "{fields}");
    let fields = &scratch.node("structure", "Schule")["fields"];
    assert!(fields["signature"] == "B 7/45" && fields.to_string().contains("Nachtrag"), "{fields}");
    let fields = &scratch.node("object", "Plan")["fields"];
    assert_eq!([&fields["signature"], &fields["dates"]], ["B 7 46", "1950-05-01 – 1951-06-30"]);
    assert!(fields.to_string().contains("Frühjahr drauf"));
}

#[test]
fn a_note_that_is_called_internal_is_kept_but_not_published() {
    let scratch = Scratch::new();
    let notes = "<odd><head>Interne Bemerkung</head><p>Zwei</p></odd><odd><head>Internat</head><p>Drei</p></odd>";
    let unit = ["<note type='internal'><p>Eins</p></note>", notes]
        .map(|notes| format!("<c level='file'><did><unittitle>Schule</unittitle></did>{notes}</c>"))
        .concat();
    scratch.write(
        "in.xml",
        format!("<ead><archdesc level='fonds'><did><unittitle>Amt</unittitle></did><dsc>{unit}</dsc></archdesc></ead>"),
    );
    scratch.ok(&["new", PROJECT, "--profile", "ead"]);
    scratch.ok(&["import", PROJECT, "in.xml"]);
    scratch.complete("ead");
    scratch.export(PROJECT, "out", "ead");
    let (kept, published) =
        (format!("{:?}", scratch.list("object")), scratch.read(&scratch.file_ending("out", "Amt.xml")));
    assert_eq!(
        ["Eins", "Zwei", "Drei"].map(|text| (kept.contains(text), published.contains(text))),
        [(true, false), (true, false), (true, true)]
    );
}

#[test]
fn the_usual_entities_are_read_where_a_dtd_would_declare_them() {
    let document = fonds("<c><did><unittitle label='&Auml;'>Stra&szlig;e &ndash; Caf&eacute;</unittitle></did></c>");
    for doctype in
        ["SYSTEM 'ead.dtd'", "PUBLIC '-//EAD//EN' 'ead.dtd' []", "[<!ENTITY % lat1 SYSTEM 'lat1.ent'> %lat1;]"]
    {
        assert_eq!(
            imported(&format!("<!DOCTYPE ead {doctype}>{document}")).list("object")[0]["title"],
            "Straße – Café"
        );
    }
    for (doctype, document) in [
        ("", document.clone()),
        ("<!DOCTYPE ead SYSTEM 'ead.dtd'>", document.replace("szlig", "adresse")),
        ("<!DOCTYPE ead SYSTEM 'ead.dtd' [<!ENTITY copy SYSTEM 'rechte.xml'>]>", document.replace("szlig", "copy")),
    ] {
        let faults = imported(&format!("{doctype}{document}")).faults("findbuch.xml");
        assert!(faults.contains(&"entity-not-read".to_owned()), "{doctype}: {faults:?}");
    }
}

#[test]
fn ead3_is_read() {
    let scratch = imported(
        r#"<e:ead xmlns:e="http://ead3.archivists.org/schema/"><e:control/><e:archdesc level="collection">
        <e:did><e:unittitle>Papers</e:unittitle></e:did><e:dsc><e:c><e:did><e:unittitle>Letters</e:unittitle>
        <e:unitdatestructured><e:daterange><e:fromdate standarddate="1901">1901</e:fromdate><e:todate>1905</e:todate></e:daterange></e:unitdatestructured>
        </e:did><e:accessrestrict><e:p>Closed until 2070-12-31</e:p></e:accessrestrict></e:c></e:dsc></e:archdesc></e:ead>"#,
    );
    assert_eq!(scratch.node("object", "Letters")["fields"]["dates"], "1901-1905");
    assert_eq!(scratch.access("object"), ["2070-12-31"]);
}

#[test]
fn whatever_may_close_a_unit_does_and_is_not_published() {
    let unit = |attributes: &str, content: &str| {
        format!("<c level='file' {attributes}><did><unittitle>Geheimnis</unittitle></did>{content}</c>")
    };
    for units in [
        unit("audience='internal'", ""),
        unit("", "<accessrestrict><p>Nach Rücksprache</p></accessrestrict>"),
        unit("", "<odd><head>Sperrvermerk</head><p>ja</p></odd>"),
        unit("", "<odd><p>Wasserschaden. Gesperrt bis 2070</p></odd>"),
        unit("", "").replace("Geheimnis", "Geheimnis (gesperrt)"),
        unit("", "<odd audience='internal'><p>Notiz</p></odd>"),
        format!("<dsc audience='internal'>{}</dsc>", unit("", "")),
        format!("<c><did><unittitle>Reihe</unittitle></did>{}<accessrestrict>zu</accessrestrict></c>", unit("", "")),
    ] {
        let scratch = imported(&fonds(&format!("{units}<c><did><unittitle>Offenes</unittitle></did></c>")));
        let documents = published(&scratch);
        assert!(
            documents.contains("Offenes") && !documents.contains("Geheimnis") && !documents.contains("Reihe"),
            "{units}"
        );
    }
}

#[test]
fn a_document_that_breaks_off_keeps_its_units_and_names_the_line() {
    let whole =
        fonds("<c><did><unittitle>Erste</unittitle></did></c>\n<c><did><unittitle>Zweite</unittitle></did></c>");
    let scratch = imported(&whole[..whole.find("Zweite").unwrap()]);
    assert_eq!(scratch.list("object")[0]["title"], "Erste");
    assert_eq!(scratch.access("object")[0], "unknown");
    let findings = scratch.json(&["check", "findbuch.xml"]);
    assert!(findings.iter().any(|finding| finding["code"] == "malformed-xml" && finding["line"] == 3), "{findings:?}");
}

fn archive() -> Scratch {
    let scratch = Scratch::new();
    for path in ["Amt A/Reihe/Offen/a", "Amt A/Personal/Huber/b", "Amt B/Akte/c", "Lose/d"] {
        scratch.write(format!("in/{path}.txt"), path);
    }
    scratch.ok(&["new", PROJECT, "--profile", "ead"]);
    scratch.ok(&["add", PROJECT, "in"]);
    scratch.set_on("structure", "Amt A", &["structure_type=Bestand", "signature_part=A"]);
    scratch.set_on("structure", "Amt B", &["structure_type=Bestand"]);
    scratch.set_on("object", "Offen", &["signature_part=1", "office_note=Internes", "dates=Mai 1950-1960"]);
    scratch.set_on("object", "Huber", &["signature_part=2", "restricted_until=2090"]);
    scratch
}

#[test]
fn each_fonds_gets_a_findbuch_and_finds_its_place_in_the_tektonik_again() {
    let scratch = archive();
    scratch.complete("ead");
    assert!(scratch.export(PROJECT, "out", "ead").contains("3 finding aids"));
    let findbuch = scratch.read("out/Findbuch_001_Amt_A.xml");
    assert_eq!(texts(&findbuch, "unittitle"), ["Amt A", "Reihe", "Offen"]);
    assert_eq!(texts(&findbuch, "unitid"), ["A", "A 1"]);
    assert!(findbuch.contains(r#"normal="1950-05/1960""#) && !findbuch.contains("Internes"));
    assert!(texts(&scratch.read("out/Findbuch_003_p.xml"), "unittitle").contains(&"Lose".to_owned()));

    let other = Scratch::new();
    other.ok(&["new", PROJECT]);
    other.ok(&["import", PROJECT, scratch.path("out").to_str().unwrap()]);
    let structures = other.list("structure");
    assert_eq!(structures.iter().filter(|node| node["title"] == "Amt A").count(), 1);
    assert_eq!(text(&other.node("object", "Offen")["fields"]["signature"]), "A 1");
}

#[test]
fn what_is_closed_stands_with_its_reference_code_only_on_request() {
    let scratch = archive();
    let findings = scratch.json(&["check", PROJECT, "--quick", "--format", "ead"]);
    assert_eq!(findings.iter().filter(|finding| finding["code"] == "closed-not-published").count(), 1);
    assert!(!published(&scratch).contains("A 2"));
    scratch.set_on("structure", "p", &["lists_closed=ja"]);
    let documents = published(&scratch);
    assert!(documents.contains("A 2") && documents.contains("Gesperrt bis 2090-12-31") && !documents.contains("Huber"));
    scratch.set_on("structure", "p", &["restricted_until=2090"]);
    assert!(!published(&scratch).contains("Amt"));
}

#[test]
fn a_delivery_with_a_finding_aid_among_its_files_is_no_package() {
    let scratch = Scratch::new();
    scratch.write("in/ead.xml", fonds(""));
    scratch.write("in/brief.txt", "a");
    assert!(scratch.exits(2, &["check", "in"]).contains("neither a project nor a package"));
}
