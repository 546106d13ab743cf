//! The documents of the `dimag` format: the import's control file, the protocol, and the
//! documentation files that hold what the control file has no element for.

use std::io::{self, Read};
use std::path::Path;

use crate::formats::standards::own_record;
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::Xml;
use crate::model::{Digest, Kind, Node, PackagePath, ProfileRef, derived_id, keys};
use crate::profile::{Described, Field, Standard};

const ROOT: &str = "verzeichnungseinheit";
const ENTRY: &str = "verz-obj";
pub(super) const DOCUMENTATION_TYPE: &str = "D";
pub(super) const DOCUMENTATION_TITLE: &str = "Metadaten aus Konvolut";

/// `control.xml`, with its entries nested like the tree.
pub struct ControlWriter {
    xml: Xml,
    upload_folder: String,
}

impl ControlWriter {
    pub fn new(scratch: &Path, root: &Described<'_>) -> Self {
        let setting = |key| root.values.text(key).unwrap_or_default().trim();
        let mut xml = Xml::document(scratch, ROOT, &[]);
        xml.leaf("rootid", &[], setting(keys::DIMAG_TARGET));
        let mut upload_folder = setting(keys::UPLOAD_FOLDER).replace('\\', "/");
        if !upload_folder.is_empty() && !upload_folder.ends_with('/') {
            upload_folder.push('/');
        }
        Self { xml, upload_folder }
    }

    /// `location` is where a file lies in the bag's `data`.
    pub fn enter(&mut self, described: &Described<'_>, location: Option<&PackagePath>) {
        let letter = match described.node.kind {
            Kind::Structure => "S",
            Kind::Object => "O",
            Kind::Representation => "R",
            _ if is_documentation(described.node) => DOCUMENTATION_TYPE,
            _ => "F",
        };
        let mut entry = Element::default();
        entry.map(Standard::Dimag, described.fields, &described.values, str::to_owned);
        if let Some(version) = described.values.text(keys::PRONOM_VERSION) {
            entry.push_unless_there("format-version", version);
        }
        // An AID that DIMAG knows updates its entry. Any other is Konvolut's own, and DIMAG gives out a new one.
        self.start(entry.leaves("aid", described.node.fields.text(keys::AID)), letter, location);
    }

    /// `subject` is the node that the file documents, and that must be the open entry.
    pub fn documentation(&mut self, subject: &Node, location: &PackagePath, md5: &Digest) {
        let entry = Element::default()
            .leaf("alternate-id", derived_id(subject.id, "documentation").to_string())
            .leaf("titel", DOCUMENTATION_TITLE)
            .leaf("dateiname", location.name())
            .leaf("md5", md5.to_string());
        self.start(entry, DOCUMENTATION_TYPE, Some(location));
        self.leave();
    }

    /// DIMAG writes its elements in the order of the alphabet.
    fn start(&mut self, entry: Element, letter: &str, location: Option<&PackagePath>) {
        let mut entry = entry.leaf("typ", letter);
        entry.push_unless_there("aid", "");
        if let Some(location) = location {
            entry = entry.leaf("sftp-dateiname", format!("{}data/{location}", self.upload_folder));
        }
        entry.children.sort_by(|a, b| a.name.cmp(&b.name));
        self.xml.start(ENTRY, &[]);
        entry.write_children(&mut self.xml, "");
    }

    pub fn leave(&mut self) {
        self.xml.end(ENTRY);
    }

    pub fn finish(self) -> io::Result<impl Read> {
        self.xml.close(ROOT)
    }
}

/// Konvolut's records of a structure, or of an object and all that is in it.
pub struct Documentation(Xml);

impl Documentation {
    const ROOT: &str = "konvolut:records";

    pub fn new(scratch: &Path) -> Self {
        Self(Xml::document(scratch, Self::ROOT, &[("xmlns:konvolut", own_record::NAMESPACE)]))
    }

    pub fn add(&mut self, described: &Described<'_>, profiles: &[ProfileRef]) {
        own_record::write(&mut self.0, described, profiles);
    }

    pub fn finish(self) -> io::Result<impl Read> {
        self.0.close(Self::ROOT)
    }
}

/// `protocol.xml`. Each structure and object has the events of its own, and an object also those of
/// its representations and files.
pub struct Protocol {
    xml: Xml,
    /// The alternate ID of a subject that has no entry yet.
    waiting: Option<String>,
    is_open: bool,
}

impl Protocol {
    const ROOT: &str = "protokollierung";
    const SUBJECT: &str = "protokollobjekt";

    pub fn new(scratch: &Path) -> Self {
        Self { xml: Xml::document(scratch, Self::ROOT, &[]), waiting: None, is_open: false }
    }

    pub fn turn_to(&mut self, subject: &Described<'_>) {
        self.end_subject();
        self.waiting = subject.values.text(keys::ALTERNATE_ID).map(|id| id.trim().to_owned());
    }

    /// `agents` names those of the event.
    pub fn entry(&mut self, event: &Described<'_>, agents: &str, concerned: &Node) {
        if let Some(id) = self.waiting.take() {
            self.xml.start(Self::SUBJECT, &[]);
            self.xml.leaf("parent-alternate-id", &[], &id);
            self.is_open = true;
        }
        let said = |key: &str| {
            let (field, text) = Field::find(event.fields, key).zip(event.values.text(key))?;
            Some(field.choice(text).map_or_else(|| field.canonical(text), |choice| choice.label.de.clone()))
        };
        let details: Vec<String> = event
            .fields
            .iter()
            .filter(|field| {
                is_in_protocol(&[field]) && ![keys::EVENT_TYPE, keys::EVENT_TIME].contains(&field.key.as_str())
            })
            .filter_map(|field| Some(format!("{}: {}", field.label.de, said(&field.key)?)))
            .collect();
        let path = concerned.file.as_ref().map(|file| file.path.to_string());
        let parts = [
            ("prozess-ende", said(keys::EVENT_TIME).unwrap_or_default()),
            ("prozess-ausfuehrender", agents.to_owned()),
            ("prozess", said(keys::EVENT_TYPE).unwrap_or_default()),
            ("bezug", path.unwrap_or_else(|| concerned.title().to_owned())),
            ("naehere-angaben", details.join("; ")),
        ];
        self.xml.within("eintrag", &[], |xml| {
            parts.iter().filter(|(_, text)| !text.is_empty()).for_each(|(name, text)| xml.leaf(name, &[], text));
        });
    }

    fn end_subject(&mut self) {
        if std::mem::take(&mut self.is_open) {
            self.xml.end(Self::SUBJECT);
        }
    }

    pub fn finish(mut self) -> io::Result<impl Read> {
        self.end_subject();
        self.xml.close(Self::ROOT)
    }
}

/// Whether a value of an event reaches the protocol, which has no place for groups.
pub fn is_in_protocol(fields: &[&Field]) -> bool {
    matches!(fields, [field] if field.is_editable() && !field.is_group())
}

/// Whether a node came from DIMAG as a documentation file, or was made to hold one.
fn is_documentation(node: &Node) -> bool {
    node.fields.text(keys::OBJECT_TYPE) == Some(DOCUMENTATION_TYPE)
}

pub fn has_entry(node: &Node) -> bool {
    node.kind != Kind::Bitstream && !(node.kind == Kind::Representation && is_documentation(node))
}
