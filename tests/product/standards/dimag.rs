//! What comes from DIMAG goes back as it came, and a finished version stays as it was.

use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, text};

fn imported() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("sip/data/f1.bin", "a");
    scratch.write("sip/data/d.txt", "d");
    scratch.write("sip/control.xml", "<verzeichnungseinheit><verz-obj><aid>lin-7</aid><typ>O</typ><titel>Akte</titel>
        <entstehungs-zeitraum>1950</entstehungs-zeitraum><signatur>StA B 12 Nr. 4</signatur><signatur-anteil>Nr. 4</signatur-anteil>
        <status-code>20</status-code><versions-nummer>3</versions-nummer><ersteller>muster</ersteller><geaendert-durch>beispiel</geaendert-durch>
        <erstellungs-datum>2015-04-23 10:00:00</erstellungs-datum>
        <verz-obj><aid>lin-8</aid><typ>R</typ><titel>Original</titel><status-code>20</status-code>
        <verz-obj><aid>lin-9</aid><typ>F</typ><titel>Brief</titel><dateiname>Brief 1.txt</dateiname><sftp-dateiname>data/f1.bin</sftp-dateiname>
        <md5>0cc175b9c0f1b6a831c399e269772661</md5><aenderungs-datum-datei>1999-12-31T10:00:00Z</aenderungs-datum-datei>
        </verz-obj></verz-obj><verz-obj><aid>lin-10</aid><typ>D</typ><titel>Vermerk</titel><sftp-dateiname>data/d.txt</sftp-dateiname></verz-obj>
        </verz-obj></verzeichnungseinheit>");
    scratch.import_as("dimag");
    scratch
}

fn state(scratch: &Scratch, title: &str) -> String {
    let fields = scratch.node("object", title)["fields"].clone();
    format!("version {}, status {}", text(&fields["version"]), text(&fields["status"]))
}

#[test]
fn an_import_keeps_what_dimag_has_set_and_completing_it_begins_no_version() {
    let scratch = imported();
    let document = scratch.completed_and_exported("dimag", "control.xml");
    assert_eq!(state(&scratch, "Akte"), "version 3, status 20");
    assert_eq!(texts(&document, "typ"), ["S", "D", "O", "R", "F", "D", "D"]);
    for (name, expected) in [
        ("aid", "lin-7"),
        ("aid", "lin-9"),
        ("signatur", "StA B 12 Nr. 4"),
        ("ersteller", "muster"),
        ("geaendert-durch", "beispiel"),
        ("erstellungs-datum", "2015-04-23T10:00:00"),
        ("dateiname", "Brief 1.txt"),
        ("aenderungs-datum-datei", "1999-12-31T10:00:00Z"),
    ] {
        assert!(texts(&document, name).contains(&expected.to_owned()), "{name}");
    }
    scratch.set_on("object", "Akte", &["signature_part=Nr. 5"]);
    assert_eq!(state(&scratch, "Akte"), "version 4, status 10");
    let fields = scratch.node("object", "Akte")["fields"].clone();
    assert_eq!((text(&fields["signature"]), fields["changed_by"] == "beispiel"), ("StA B 12 Nr. 5", false));
}

#[test]
fn no_way_round_a_finished_object_avoids_a_new_version() {
    let ways: [&[(&str, &str, &str)]; 5] = [
        &[("object", "Fotos", "status=10")],
        &[("object", "Fotos", "status=30"), ("object", "Fotos", "status=10")],
        &[("object", "Fotos", "status=30"), ("object", "Fotos", "dates=1999"), ("object", "Fotos", "status=10")],
        &[("file", "f1.txt", "description=Neu")],
        &[("object", "Fotos", "rights=Frei")],
    ];
    for steps in ways {
        let scratch = Scratch::described();
        scratch.set_on("object", "Fotos", &["status=20"]);
        steps.iter().for_each(|(kind, title, value)| scratch.set_on(kind, title, &[value]));
        assert_eq!(state(&scratch, "Fotos"), "version 2, status 10", "{steps:?}");
    }
}

#[test]
fn a_closure_that_dimag_will_not_read_is_the_first_warning() {
    let scratch = Scratch::described();
    scratch.set_on("object", "Fotos", &["restricted_until=2060"]);
    let project =
        konvolut::actions::Project::open(&scratch.path(PROJECT), crate::fixtures::fixed_surroundings()).unwrap();
    let survey =
        konvolut::actions::check::survey::survey(&project, Some(konvolut::model::Format::Dimag), &Default::default())
            .unwrap();
    assert_eq!(survey.groups[0].first().problem.code(), "closure-not-carried");
}
