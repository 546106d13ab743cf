//! A package that has been through scopeIngest keeps what that said, in today's terms.

use std::io::Read;

use konvolut::model::Algorithm;
use konvolut::payload::Hasher;

use super::identifier;
use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch};

#[test]
fn an_earlier_ingest_keeps_its_digest_and_its_process_and_konvolut_claims_neither() {
    let object = |name: &str, more: &str| {
        let digest = Hasher::of(Algorithm::Md5, name.as_bytes());
        let fixity = |by| {
            format!(
                "<fixity><messageDigestAlgorithm>MD5</messageDigestAlgorithm><messageDigest>{digest}</messageDigest><messageDigestOriginator>{by}</messageDigestOriginator></fixity>"
            )
        };
        format!(
            "<object>{}<objectCharacteristics><compositionLevel>1</compositionLevel>{}{}</objectCharacteristics><storage>{}</storage>{more}</object>",
            identifier("objectIdentifier", "Datei-ID-Name", name),
            fixity("SIP"),
            fixity("ingest"),
            identifier("contentLocation", "URI", &format!("urn:CH-1-2:77/primaerdaten/{name}.txt"))
        )
    };
    let source = format!(
        "<relationship><relationshipType>derivation</relationshipType><relationshipSubType>has_source</relationshipSubType>{}</relationship>",
        identifier("relatedObjectIdentifier", "Datei-ID-Name", "a")
    );
    let agent = identifier("linkingAgentIdentifier", "Kürzel", "mu")
        .replace("</linkingAgentIdentifier>", "<linkingAgentRole>Archivar</linkingAgentRole></linkingAgentIdentifier>");
    let event = format!(
        "<event>{}<eventType>ingest</eventType><eventDateTime>2012-03-04T05:06:07</eventDateTime><eventDetail>4711</eventDetail>{agent}</event>",
        identifier("eventIdentifier", "local", "1")
    );
    let scratch = Scratch::new();
    ["a", "b"].iter().for_each(|name| scratch.write(format!("sip/primaerdaten/{name}.txt"), name));
    scratch.write(
        "sip/metadaten/premis.xml",
        format!(
            r#"<premis xmlns="info:lc/xmlns/premis-v2">{}{}{event}</premis>"#,
            object("a", ""),
            object("b", &source)
        ),
    );
    scratch.import_as("scope");
    assert_eq!(scratch.node("file", "b.txt")["fields"]["source_file"][0], scratch.id("file", "a.txt"));
    scratch.ok(&["export", PROJECT, "out", "--format", "scope"]);
    let (mut jar, mut document) =
        (zip::ZipArchive::new(std::fs::File::open(scratch.path("out/77.jar")).unwrap()).unwrap(), String::new());
    jar.by_name("metadaten/premis.xml").unwrap().read_to_string(&mut document).unwrap();
    assert_eq!(texts(&document, "messageDigestOriginator"), ["SIP", "ingest", "SIP", "ingest"]);
    assert_eq!(texts(&document, "compositionLevel"), ["1", "1"]);
    assert_eq!(texts(&document, "relationshipSubType"), ["has_source"]);
    assert_eq!(texts(&document, "eventType").iter().filter(|name| *name == "ingest").count(), 2);
    assert_eq!(document.matches("Prozess-ID scopeIngest: 4711").count(), 1);
    assert!(!document.contains("Archivar") && !document.contains("Datei-ID-Name") && !document.contains("ingestion"));
}
