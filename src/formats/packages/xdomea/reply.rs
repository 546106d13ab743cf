//! The archive's replies: its appraisal of an offer (0502), and the confirmation of a transfer's import (0506).

use std::io::{self, Read};
use std::path::Path;

use chrono::SecondsFormat;
use uuid::Uuid;

use super::message::{Generation, MessageHead};
use crate::formats::xml::writer::{Xml, fragment};
use crate::model::{Appraisal, Time};

const PRODUCT: &str = "Konvolut";
const PRODUCT_VERSION: &str = env!("CARGO_PKG_VERSION");

/// What a reply says, for each record's ID.
pub enum ReplyContent {
    Appraisal(Vec<(String, Appraisal)>),
    Confirmation(Vec<ImportOutcome>),
}

pub struct ImportOutcome {
    pub id: String,
    /// Why the record has not arrived whole. `None` if it has.
    pub failure: Option<String>,
    pub archive_id: String,
}

pub struct Reply<'a> {
    pub to: &'a MessageHead,
    pub generation: Generation,
    pub content: ReplyContent,
    pub id: Uuid,
    pub created: Time,
}

fn leaf(xml: &mut Xml, name: &str, text: &str) {
    xml.leaf(&format!("xdomea:{name}"), &[], text);
}

fn within(xml: &mut Xml, name: &str, content: impl FnOnce(&mut Xml)) {
    xml.within(&format!("xdomea:{name}"), &[], content);
}

/// The element `code` has no namespace.
fn coded(xml: &mut Xml, name: &str, (list, version): (&str, &str), code: &str) {
    let list = format!("urn:xoev-de:xdomea:codeliste:{list}");
    xml.within(name, &[("listURI", &list), ("listVersionID", version)], |xml| xml.leaf("code", &[], code));
}

fn contact(xml: &mut Xml, name: &str, elements: &[String]) {
    within(xml, name, |xml| {
        elements.iter().filter_map(|element| fragment(element).ok()).for_each(|element| xml.markup(element))
    });
}

fn success(xml: &mut Xml, failure: Option<&str>) {
    leaf(xml, "Erfolgreich", if failure.is_some() { "false" } else { "true" });
    failure.into_iter().for_each(|failure| leaf(xml, "Fehlermeldung", failure));
}

impl Reply<'_> {
    fn number(&self) -> &'static str {
        if matches!(self.content, ReplyContent::Appraisal(_)) { "0502" } else { "0506" }
    }

    fn root_name(&self) -> String {
        let is_appraisal = matches!(self.content, ReplyContent::Appraisal(_));
        format!(
            "Aussonderung.{}.{}",
            if is_appraisal { "Bewertungsverzeichnis" } else { "AussonderungImportBestaetigen" },
            self.number()
        )
    }

    /// The name of the ZIP file and of the document in it, without an ending.
    pub fn file_stem(&self) -> String {
        let process: String =
            self.to.process.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '-').take(64).collect();
        if self.generation == Generation::Four {
            format!("{process}_{}_{}", self.number(), self.to.part)
        } else {
            format!("{process}_{}", self.root_name())
        }
    }

    pub fn write(&self, scratch: &Path) -> io::Result<impl Read + use<>> {
        let (root, version) = (format!("xdomea:{}", self.root_name()), self.to.version().unwrap_or_default());
        let mut attributes = vec![("xmlns:xdomea", self.to.namespace.as_str())];
        if self.generation == Generation::Four {
            attributes.extend([
                ("produkt", PRODUCT),
                ("produkthersteller", PRODUCT),
                ("produktversion", PRODUCT_VERSION),
            ]);
            attributes.extend([("standard", "xdomea"), ("version", version)]);
        }
        let mut xml = Xml::document(scratch, &root, &attributes);
        if self.generation == Generation::Four {
            self.write_head_4(&mut xml)
        } else {
            self.write_head(&mut xml)
        }
        match &self.content {
            ReplyContent::Appraisal(decisions) => {
                decisions.iter().for_each(|(id, appraisal)| self.write_decision(&mut xml, id, *appraisal));
            }
            ReplyContent::Confirmation(outcomes) => self.write_outcomes(&mut xml, outcomes),
        }
        xml.close(&root)
    }

    fn time(&self) -> String {
        self.created.to_rfc3339_opts(SecondsFormat::Secs, true)
    }

    fn write_head(&self, xml: &mut Xml) {
        within(xml, "Kopf", |xml| {
            leaf(xml, "ProzessID", &self.to.process);
            let list_version = if self.generation == Generation::Two { "1.0" } else { "2.0" };
            coded(xml, "xdomea:Nachrichtentyp", ("nachrichtentyp", list_version), self.number());
            leaf(xml, "Erstellungszeitpunkt", &self.time());
            contact(xml, "Absender", &self.to.recipient);
            contact(xml, "Empfaenger", &self.to.sender);
            within(xml, "SendendesSystem", |xml| {
                leaf(xml, "Produktname", PRODUCT);
                leaf(xml, "Version", PRODUCT_VERSION);
            });
            self.write_receipt_wish(xml);
        });
    }

    fn write_head_4(&self, xml: &mut Xml) {
        within(xml, "nachrichtenkopf", |xml| {
            within(xml, "identifikation.nachricht", |xml| {
                xml.leaf("nachrichtenUUID", &[], &self.id.to_string());
                coded(xml, "nachrichtentyp", ("nachrichtentyp", "3.0"), self.number());
                xml.leaf("erstellungszeitpunkt", &[], &self.time());
            });
            contact(xml, "leser", &self.to.sender);
            contact(xml, "autor", &self.to.recipient);
            leaf(xml, "ProzessID", &self.to.process);
        });
        self.write_receipt_wish(xml);
        leaf(xml, "UUIDUrsprungsnachricht", &self.to.id);
        leaf(xml, "LfdNrNachrichtProTyp", &self.to.part.to_string());
        leaf(xml, "GesamtanzahlNachrichtenProTyp", &self.to.parts.to_string());
    }

    fn write_receipt_wish(&self, xml: &mut Xml) {
        if matches!(self.content, ReplyContent::Appraisal(_)) {
            leaf(xml, "Empfangsbestaetigung", "false");
        }
    }

    fn write_decision(&self, xml: &mut Xml, id: &str, appraisal: Appraisal) {
        let code = match appraisal {
            Appraisal::Keep => "A",
            Appraisal::Discard => "V",
            Appraisal::Undecided => "B",
        };
        let decision = |xml: &mut Xml| coded(xml, "xdomea:Aussonderungsart", ("aussonderungsart", "1.0"), code);
        let (entry, id_name) = if self.generation == Generation::Four {
            ("BewertetesSGO", "xdomeaUUID")
        } else {
            ("BewertetesObjekt", "ID")
        };
        within(xml, entry, |xml| {
            leaf(xml, id_name, id);
            if self.generation == Generation::Two { decision(xml) } else { within(xml, "Aussonderungsart", decision) }
        });
    }

    fn write_outcomes(&self, xml: &mut Xml, outcomes: &[ImportOutcome]) {
        let of_whole = outcomes.iter().find_map(|outcome| outcome.failure.as_deref());
        let archive_id = |xml: &mut Xml, outcome: &ImportOutcome| {
            if self.to.wants_archive_ids && outcome.failure.is_none() {
                leaf(xml, "Archivkennung", &outcome.archive_id);
            }
        };
        match self.generation {
            Generation::Two => within(xml, "ErfolgOderMisserfolg", |xml| {
                success(xml, of_whole);
                for outcome in outcomes.iter().take_while(|_| self.to.wants_archive_ids && of_whole.is_none()) {
                    within(xml, "Rueckgabeparameter", |xml| {
                        leaf(xml, "ID", &outcome.id);
                        archive_id(xml, outcome);
                    });
                }
            }),
            Generation::Three => outcomes.iter().for_each(|outcome| {
                within(xml, "AusgesondertesSGO", |xml| {
                    leaf(xml, "IDSGO", &outcome.id);
                    success(xml, outcome.failure.as_deref());
                    archive_id(xml, outcome);
                });
            }),
            Generation::Four => {
                within(xml, "ErfolgOderMisserfolg", |xml| success(xml, of_whole));
                for outcome in outcomes {
                    within(xml, "AusgesondertesSGO", |xml| {
                        leaf(xml, "xdomeaUUID", &outcome.id);
                        within(xml, "ErfolgOderMisserfolg", |xml| success(xml, outcome.failure.as_deref()));
                        archive_id(xml, outcome);
                    });
                }
            }
        }
    }
}
