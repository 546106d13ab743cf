//! A node as a package describes it, before it is in a project.

use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::access::Addressed;
use super::relationships::Relation;
use crate::formats::xml::tag::Tag;
use crate::model::{
    Algorithm, Basis, DeliveredChecksum, Digest, Fields, Kind, NodeNo, Origin, Original, Property, SourcePath, Spot,
    keys,
};
use crate::profile::{Field, Schema, StatementSubject};

/// Attributes that say nothing to a reader.
const TECHNICAL: [&str; 7] = ["schemaLocation", "version", "xmlID", "encoding", "authorityURI", "lang", "nil"];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Draft {
    pub kind: Kind,
    pub id: Option<Uuid>,
    pub fields: Fields,
    pub file: Option<FileDraft>,
    pub originals: Vec<Original>,
    /// Whether it comes from Konvolut's record, and so is complete as it is.
    pub is_own: bool,
    pub number: Option<NodeNo>,
    pub origin: Option<Origin>,
    /// The XML that an earlier import brought. It goes on with the node.
    pub carried: Vec<Original>,
    /// The identifiers by which the package links to it.
    pub names: Vec<String>,
    /// Each link is a field's key and the identifier of its target.
    pub links: Vec<(String, String)>,
    /// The keys of its events.
    pub events: Vec<String>,
    /// The identifiers of the files that were made from it.
    pub products: Vec<String>,
    /// The statements on access in its sections that name their objects.
    pub addressed: Vec<Addressed>,
    /// The identifiers of the rights statements that it links to.
    pub rights_links: Vec<String>,
    /// The keys of the permissions in its sections.
    pub permissions: Vec<String>,
    pub relations: Vec<Relation>,
    /// Whether it holds what the package's description gives no place.
    pub is_stray: bool,
    pub continues: Continues,
}

/// What becomes of a draft whose ID the project has already, from this import or from an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Continues {
    /// It becomes a new node with another ID.
    Never,
    /// It completes the node that is there, unless that holds something.
    EmptyNode,
    AnyNode,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FileDraft {
    pub located: FileLocation,
    pub claim: Claim,
    /// How many folders of its path lie outside its representation.
    pub outer_folders: usize,
    pub presence: Presence,
    pub own: Option<OwnFile>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Presence {
    Content,
    /// It serves the package itself, as a schema does, and is left out of an import.
    Packaging,
    /// A further object needs it too. The package lists it once, and so does a review.
    Repeated,
}

/// What Konvolut's record says of a file.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct OwnFile {
    pub path: SourcePath,
    pub outer_folders: usize,
    pub modified: Option<DateTime<Utc>>,
    /// The PUIDs, their basis, whether the extension is at odds with them, and the signatures' release.
    pub identified: Option<(Vec<String>, Basis, bool, String)>,
    pub properties: BTreeMap<Property, String>,
    pub delivered: Vec<DeliveredChecksum>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FileLocation {
    /// The path at which the file should be, or the address as it was written.
    pub wanted: String,
    pub availability: Availability,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Availability {
    There(SourcePath),
    /// Under another spelling, or in another folder.
    Alike(SourcePath),
    Missing,
    /// A bag's `fetch.txt` says where it could be had.
    ToBeFetched,
    Remote,
    Outside,
}

/// What one place in a package says of a file.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Claim {
    pub spot: Spot,
    pub checksums: Vec<Stated>,
    pub size: Option<u64>,
    pub puids: Vec<String>,
    pub media_type: Option<String>,
    /// Whether a bag's manifest or another list of checksums says it, and not a description.
    pub is_from_manifest: bool,
    pub rules: Option<ClaimRules>,
}

/// The numbers under which the package's standard demands that a checksum and a size are right.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ClaimRules {
    pub checksum: String,
    pub size: String,
}

/// A checksum as it was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stated {
    pub algorithm: String,
    pub digest: String,
    pub originator: Option<String>,
}

impl FileLocation {
    pub fn at(path: &SourcePath) -> Self {
        Self { wanted: path.to_string(), availability: Availability::There(path.clone()) }
    }

    pub fn path(&self) -> Option<&SourcePath> {
        if let Availability::There(path) | Availability::Alike(path) = &self.availability { Some(path) } else { None }
    }

    /// The path at which the file is or should be.
    pub fn nominal(&self) -> SourcePath {
        self.path().cloned().unwrap_or_else(|| SourcePath::from_bytes(self.wanted.clone().into_bytes()))
    }
}

impl Claim {
    pub fn at(spot: Spot) -> Self {
        Self { spot, ..Self::default() }
    }

    /// Takes hex or Base64. Where no algorithm is named, the length tells it.
    pub fn add_checksum(&mut self, algorithm: Option<&str>, digest: Option<&str>, originator: Option<String>) {
        let Some(digest) = digest.map(str::trim) else { return };
        let is_hex = digest.len().is_multiple_of(2) && digest.bytes().all(|byte| byte.is_ascii_hexdigit());
        let from_base64 = if is_hex { None } else { BASE64_STANDARD.decode(digest).ok().map(hex::encode) };
        let from_base64 = from_base64.filter(|hex| Digest::parse(hex).is_some());
        let digest = from_base64.unwrap_or_else(|| digest.to_ascii_lowercase());
        let by_length = || Digest::parse(&digest).map(|(algorithm, _)| algorithm.label());
        let algorithm = algorithm.filter(|name| !name.is_empty()).or_else(by_length).unwrap_or("?").to_owned();
        let is_crc = Algorithm::named(&algorithm) == Some(Algorithm::Crc32);
        let digest = if is_crc { crc_as_hex(&digest).unwrap_or(digest) } else { digest };
        self.checksums.push(Stated { algorithm, digest, originator });
    }
}

/// Systems write a CRC without its leading zeros, or as a decimal number.
fn crc_as_hex(written: &str) -> Option<String> {
    let value = u32::from_str_radix(written.trim_start_matches("0x"), 16).or_else(|_| written.parse()).ok()?;
    Some(format!("{value:08x}"))
}

impl FileDraft {
    pub fn new(located: FileLocation, claim: Claim) -> Self {
        Self { located, claim, outer_folders: 0, presence: Presence::Content, own: None }
    }
}

pub fn other(name: &str, value: &str) -> Fields {
    Fields::default().with(keys::NAME, name).with(keys::VALUE, value)
}

impl Draft {
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            id: None,
            fields: Fields::default(),
            file: None,
            originals: Vec::new(),
            is_own: false,
            number: None,
            origin: None,
            carried: Vec::new(),
            names: Vec::new(),
            links: Vec::new(),
            events: Vec::new(),
            products: Vec::new(),
            addressed: Vec::new(),
            rights_links: Vec::new(),
            permissions: Vec::new(),
            relations: Vec::new(),
            is_stray: false,
            continues: Continues::Never,
        }
    }

    pub fn titled(kind: Kind, title: &str) -> Self {
        Self { fields: Fields::default().with(keys::TITLE, title), ..Self::new(kind) }
    }

    pub fn of_file(file: FileDraft) -> Self {
        Self { file: Some(file), ..Self::new(Kind::File) }
    }

    /// For where the description gave none.
    pub fn title_or(&mut self, title: &str) {
        if !self.fields.is_filled(keys::TITLE) {
            self.fields.set(keys::TITLE, vec![title.into()]);
        }
    }

    /// Stores a value if the field is there and has room. Gives whether it did.
    pub fn offer(&mut self, schema: &Schema, key: &str, value: &str) -> bool {
        let field = Field::find(schema.fields_for(self.kind), key).filter(|field| !field.is_group());
        let has_room = field.is_some_and(|field| field.repeatable || !self.fields.is_filled(key));
        if has_room {
            self.fields.entries_mut(key).push(value.into());
        }
        has_room
    }

    pub fn offer_tag(&mut self, schema: &Schema, key: &str, tag: Option<&Tag>) {
        let Some(tag) = tag.filter(|tag| !tag.is_taken()) else { return };
        if Some(tag.text()).is_some_and(|text| !text.is_empty() && self.offer(schema, key, &text)) {
            tag.dismiss();
        }
    }

    /// An identifier that another system has given. `kind` may be empty.
    pub fn add_identifier(&mut self, kind: &str, value: &str) {
        let identifier = Fields::default().with(keys::TYPE, kind).with(keys::VALUE, value);
        self.fields.entries_mut(keys::IDENTIFIER).push(identifier.pruned().into());
    }

    /// What a file was called before it came into the package. It may be a whole path.
    pub fn set_original_name(&mut self, original: &str) {
        let Some(path) = self.file.as_ref().map(|file| file.located.nominal()) else { return };
        let name = original.rsplit(['/', '\\']).next().unwrap_or(original);
        if original != path.to_string() {
            self.fields.set(keys::ORIGINAL_PATH, vec![original.into()]);
        }
        if name != path.name() {
            self.fields.set(keys::ORIGINAL_NAME, vec![name.into()]);
        }
    }

    /// As [`Draft::offer`]. A value that finds no room is kept under `name`.
    pub fn offer_or_keep(&mut self, schema: &Schema, key: &str, name: &str, value: &str) {
        if !value.is_empty() && !self.offer(schema, key, value) {
            self.keep(name, value);
        }
    }

    /// A note that readers may see. One whose heading speaks of access is kept apart, where it counts as a statement.
    pub fn add_remark(&mut self, schema: &Schema, heading: &str, text: &str) {
        let has_field = Field::find(schema.fields_for(self.kind), keys::REMARK).is_some();
        if has_field && StatementSubject::of_name(heading).is_none() {
            let remark = Fields::default().with(keys::HEADING, heading).with(keys::TEXT, text);
            self.fields.entries_mut(keys::REMARK).push(remark.pruned().into());
        } else {
            self.keep(if heading.is_empty() { keys::REMARK } else { heading }, text);
        }
    }

    pub fn keep(&mut self, name: &str, value: &str) {
        self.fields.entries_mut(keys::OTHER_METADATA).push(other(name, value).into());
    }

    /// Keeps the values below `tag` that no field took. More than `most` stay in the source XML alone.
    pub fn keep_rest(&mut self, tag: &Tag, most: usize) {
        let mut rest = Vec::new();
        tag.children().for_each(|child| gather(child, "", &mut rest));
        if rest.len() <= most {
            rest.iter().for_each(|(name, value)| self.keep(name, value));
        }
    }
}

/// A value is named by its element, the one around that, and the attributes of both.
fn gather(tag: &Tag, around: &str, rest: &mut Vec<(String, String)>) {
    const LONGEST: usize = 20_000;
    if tag.is_taken() {
        return;
    }
    let telling = tag.attributes().filter(|(name, value)| !TECHNICAL.contains(name) && !value.trim().is_empty());
    let qualifiers = telling.map(|(_, value)| value).collect::<Vec<_>>().join(", ");
    let is_leaf = tag.has_own_text() || tag.children().next().is_none();
    let (own, text) = match if is_leaf { tag.text() } else { String::new() } {
        text if is_leaf && text.is_empty() => (tag.name().to_owned(), qualifiers),
        text if qualifiers.is_empty() => (tag.name().to_owned(), text),
        text => (format!("{} ({qualifiers})", tag.name()), text),
    };
    if !is_leaf {
        tag.children().for_each(|child| gather(child, &own, rest));
    } else if !text.is_empty() && text.len() <= LONGEST {
        rest.push((if around.is_empty() { own } else { format!("{around} › {own}") }, text));
    }
}
