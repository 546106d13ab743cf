//! What the head of a message says, in any version.

use crate::formats::xml::tag::Tag;

pub const OFFER: &str = "0501";
pub const TRANSFER: &str = "0503";

const NAMESPACE_START: &str = "urn:xoev-de:xdomea:schema:";

/// The versions whose replies have the same form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Generation {
    Two,
    Three,
    Four,
}

#[derive(Clone)]
pub struct MessageHead {
    /// Such as `0501`.
    pub number: String,
    pub namespace: String,
    pub process: String,
    /// Only from version 4 on.
    pub id: String,
    /// Its place among the messages of its kind in the process, and how many these are. 0 where that cannot be read.
    pub part: u64,
    pub parts: u64,
    pub sender_name: String,
    /// The XML of the elements in the two contacts.
    pub sender: Vec<String>,
    pub recipient: Vec<String>,
    pub wants_archive_ids: bool,
}

/// For the name of a root element, such as `Aussonderung.Anbieteverzeichnis.0501`.
pub fn number_of(root: &str) -> Option<&str> {
    let (_, number) = root.rsplit_once('.')?;
    (number.len() == 4 && number.bytes().all(|byte| byte.is_ascii_digit())).then_some(number)
}

pub fn is_true(flag: Option<&Tag>) -> bool {
    flag.is_some_and(|flag| ["1", "true"].contains(&flag.text().as_str()))
}

impl MessageHead {
    /// `None` unless the element is the root of a message.
    pub fn read(root: &Tag) -> Option<Self> {
        let head = root.find("Kopf").or(root.find("nachrichtenkopf"));
        let in_head = |names: [&str; 2]| names.into_iter().find_map(|name| head?.find(name));
        let (sender, recipient) = (in_head(["Absender", "autor"]), in_head(["Empfaenger", "leser"]));
        let content = |contact: Option<&Tag>| contact.into_iter().flat_map(Tag::children).map(Tag::to_xml).collect();
        let names = ["Institution/Name", "NameInstitution/Name", "Behoerdenkennung/name", "Organisationseinheit/Name"];
        let count = |name| root.text_at(name).map_or(1, |number| number.parse().unwrap_or(0));
        let text = |path| head.and_then(|head| head.text_at(path)).unwrap_or_default();
        Some(Self {
            number: number_of(root.name())?.to_owned(),
            namespace: root.namespace.to_string(),
            process: text("ProzessID"),
            id: text("identifikation.nachricht/nachrichtenUUID"),
            part: count("LfdNrNachrichtProTyp"),
            parts: count("GesamtanzahlNachrichtenProTyp"),
            sender_name: names.into_iter().find_map(|path| sender?.text_at(path)).unwrap_or_default(),
            sender: content(sender),
            recipient: content(recipient),
            wants_archive_ids: is_true(root.below("RueckmeldungArchivkennung").first().copied()),
        })
    }

    /// Such as `3.0.0`. `None` for a namespace of another form.
    pub fn version(&self) -> Option<&str> {
        self.namespace.strip_prefix(NAMESPACE_START)
    }

    /// `None` for a version whose replies are not known.
    pub fn generation(&self) -> Option<Generation> {
        match self.version()? {
            "2.3.0" | "2.4.0" => Some(Generation::Two),
            "3.0.0" | "3.1.0" => Some(Generation::Three),
            "4.0.0" => Some(Generation::Four),
            _ => None,
        }
    }

    /// Tells it apart from the other messages in a project.
    pub fn name(&self) -> String {
        let part = if self.parts > 1 { format!(" ({}/{})", self.part, self.parts) } else { String::new() };
        format!("{} {}{part}", self.number, self.process.to_lowercase())
    }
}
