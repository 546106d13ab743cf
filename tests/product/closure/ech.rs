//! What eCH-0160 says about access.

use crate::scratch::{PROJECT, Scratch};

const ENDED: &str =
    "<entstehungszeitraum><von><datum>1990</datum></von><bis><datum>1995-03-01</datum></bis></entstehungszeitraum>";

/// A dossier for each pair of its own elements and those of its document. The last file is in no dossier.
fn imported(on_position: &str, dossiers: &[(String, &str)]) -> Scratch {
    let names: Vec<String> = (0..=dossiers.len()).map(|number| format!("content/d{number}")).collect();
    let files: String =
        (0..names.len()).map(|number| format!(r#"<datei id="d{number}"><name>d{number}.txt</name></datei>"#)).collect();
    let dossier = |(number, (own, of_document)): (usize, &(String, &str))| {
        format!(
            "<dossier><titel>D{number}</titel>{own}<dokument><titel>T</titel>{of_document}<dateiRef>d{number}</dateiRef></dokument></dossier>"
        )
    };
    let dossiers: String = dossiers.iter().enumerate().map(dossier).collect();
    let document = format!(
        r#"<paket xmlns="http://bar.admin.ch/arelda/v4"><inhaltsverzeichnis><ordner><name>content</name>{files}</ordner></inhaltsverzeichnis>
        <ablieferung>{ENDED}<ordnungssystem><ordnungssystemposition><titel>P</titel>{on_position}{dossiers}</ordnungssystemposition>
        </ordnungssystem></ablieferung></paket>"#
    );
    Scratch::with_imported(("header/metadata.xml", &document), &names.iter().map(String::as_str).collect::<Vec<_>>())
}

#[test]
fn every_statement_of_a_dossier_or_its_documents_counts() {
    let cases = [
        (format!("{ENDED}<schutzfrist>130</schutzfrist>"), "", "2125-12-31"),
        (format!("{ENDED}<schutzfristenkategorie>Art. 9</schutzfristenkategorie><schutzfrist>20</schutzfrist>"), "", "open"),
        (format!("{ENDED}<schutzfrist>20</schutzfrist>"), "<datenschutz>1</datenschutz>", "unknown"),
        (format!("{ENDED}<schutzfrist>zwanzig</schutzfrist>"), "", "unknown"),
        (format!("{ENDED}<schutzfristenkategorie>Art. 11</schutzfristenkategorie>"), "", "unknown"),
        (format!("{ENDED}<schutzfrist>20</schutzfrist>"), "<registrierdatum><datum>2090</datum></registrierdatum>", "2110-12-31"),
        (format!("{ENDED}<schutzfrist>20</schutzfrist>"), "<entstehungszeitraum><von><datum>2001</datum></von></entstehungszeitraum>", "unknown"),
        ("<schutzfrist>20</schutzfrist>".into(), "", "unknown"),
        ("<schutzfrist>0</schutzfrist>".into(), "", "open"),
        ("<klassifizierungskategorie>INTERN</klassifizierungskategorie>".into(), "", "unknown"),
        (String::new(), "<oeffentlichkeitsstatus>teilweise öffentlich</oeffentlichkeitsstatus>", "unknown"),
        (String::new(), "<oeffentlichkeitsstatus>öffentlich</oeffentlichkeitsstatus>", "unstated"),
        ("<oeffentlichkeitsstatus>Einsehbar</oeffentlichkeitsstatus>".into(), "", "open"),
        ("<datenschutz>false</datenschutz><klassifizierungskategorie>nicht klassifiziert</klassifizierungskategorie>".into(), "", "unstated"),
    ];
    let scratch = imported("", &cases.clone().map(|(own, of_document, _)| (own, of_document)));
    let expected: Vec<&str> = cases.iter().map(|(.., access)| *access).chain(["unknown"]).collect();
    assert_eq!(scratch.access("object"), expected);
}

#[test]
fn what_a_position_says_holds_below_it_and_can_be_settled_for_one_dossier() {
    let scratch = imported("<datenschutz>true</datenschutz>", &[(String::new(), ""), (String::new(), "")]);
    assert_eq!(scratch.for_readers(), [""; 0]);
    scratch.ok(&["settle", PROJECT, &scratch.id("object", "D1"), "--open", "--reason", "ohne Personendaten"]);
    assert_eq!(scratch.for_readers(), ["d1"]);
    assert_eq!(imported("<datenschutz>false</datenschutz>", &[(String::new(), "")]).for_readers(), ["d0", "d1"]);
}
