//! Reads packages of any origin. What is found goes to a [`Receiver`] piece by piece, faults included,
//! so a broken package opens as far as it can.

pub mod access;
pub mod bag;
pub mod description;
pub mod draft;
pub mod events;
pub mod folders;
pub mod href;
pub mod outline;
pub mod permissions;
pub mod premis;
pub mod record;
pub mod relationships;
mod tidy;
mod unmap;

use std::collections::HashSet;
use std::io::Read;
use std::rc::Rc;

use chrono::NaiveDate;
use strum::VariantArray;
use uuid::Uuid;

use self::access::attaching::{
    append_statement, damage_of, doubt_early_ends, exported_closure, finish_statements, judge_rights, set_rights_aside,
};
pub use self::access::in_undescribed_document;
pub use self::description::span;
pub use self::draft::{Availability, Claim, Continues, Draft, FileDraft, FileLocation, OwnFile, Presence, Stated};
use self::events::finish_events;
use super::packages::{self, Dialect};
use super::xml::stream::{Tags, Usage};
use super::xml::tag::Tag;
use crate::model::{
    Error, Fields, Flaw, Format, Kind, NodeNo, Original, ProfileRef, Progress, Result, SourcePath, Spot, TempStore,
    TempTable, keys, text,
};
use crate::profile::Schema;
use crate::profile::closure::Statement;

/// How much of a file may lie before its root element.
const LOOKED_AT: u64 = 256 * 1024;

/// The files of a package. Paths are relative to its top.
pub trait PackageFiles {
    /// The name of the folder that is their top.
    fn top_name(&self) -> String;
    fn has(&self, path: &SourcePath) -> bool;
    fn has_folder(&self, path: &SourcePath) -> bool;
    /// `None` for what is no file.
    fn size(&self, path: &SourcePath) -> Option<u64>;
    /// The one file whose path is another spelling of this one.
    fn like(&self, path: &SourcePath) -> Option<SourcePath>;
    fn entries(&self, folder: &SourcePath) -> Vec<SourcePath>;
    fn open(&self, path: &SourcePath) -> Result<Box<dyn Read>>;
}

#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
pub struct Placed {
    pub no: NodeNo,
    pub id: Uuid,
}

/// The circumstances under which a package is held to the rules of the archives that would receive it.
#[derive(Clone, Copy, Debug)]
pub struct Scrutiny {
    pub today: NaiveDate,
    /// Whether only a document was named, so that the folders around it say nothing.
    pub is_lone_document: bool,
}

pub trait Receiver {
    /// Takes note of the package's format and of the profiles that it names. Gives the fields to fill.
    fn recognise(&mut self, format: Option<Format>, profiles: &[ProfileRef]) -> Result<Rc<Schema>>;
    /// Whether XML is wanted even where Konvolut's own record says it all.
    fn shows_xml(&self) -> bool;
    /// The format whose rules the user wants the package held to.
    fn demanded_format(&self) -> Option<Format>;
    /// `None` for an import, since a later export makes a package of its own.
    fn scrutiny(&self) -> Option<Scrutiny>;
    /// Names the standard more closely than [`DocumentLayout::standard`], as with its version.
    fn note_standard(&mut self, standard: &str);

    /// Without a parent, a node stands at the top of what is read.
    fn add(&mut self, parent: Option<NodeNo>, draft: Draft) -> Result<Placed>;
    /// Adds to what a node has.
    fn append(&mut self, node: NodeNo, fields: &Fields, originals: &[Original]) -> Result<()>;
    /// A setting of the whole project. It does not replace one that is there.
    fn setting(&mut self, key: &str, value: &str) -> Result<()>;
    fn link_event(&mut self, node: NodeNo, event: NodeNo) -> Result<()>;
    /// What the package says of a file that is no node.
    fn claim(&mut self, located: &FileLocation, claim: Claim) -> Result<()>;
    fn flaw(&mut self, spot: Spot, path: Option<&str>, flaw: Flaw) -> Result<()>;
    /// A part of the description is missing or was not read, so a file that nothing describes may be closed.
    fn note_unread_description(&mut self);
    /// A well-formed document that has been read to its end.
    fn document(&mut self, path: &SourcePath, usage: &Usage) -> Result<()>;
}

/// Reads one kind of document that describes a package. No method has a default, so a new kind must answer each question.
pub trait PackageReader {
    fn layout(&self) -> DocumentLayout;

    /// Decides by the local name of the root element, and by the text with which the document begins.
    fn recognises(&self, root: &str, head: &str) -> bool;

    /// Gives the topmost node, or `None` if the document is too damaged to have one.
    fn read(&self, reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>>;
}

#[derive(Clone, Copy, Debug)]
pub struct DocumentLayout {
    /// The name by which users know it.
    pub standard: &'static str,
    /// A document that is too damaged to be recognised is still known by this name.
    pub file_name: &'static str,
    /// It is also known by a name that ends in `.xml` and has one of these in it, in lower case.
    pub name_marks: &'static [&'static str],
    /// Whether it lists files. If not, it is read only where nothing else lies beside it.
    pub lists_files: bool,
    /// The subfolders of a package in which the document is looked for, besides the package's own folder.
    pub folders: &'static [&'static str],
    /// If not, a lone document in one of those folders has its files beside that folder.
    pub usually_lies_at_top: bool,
    /// Whether a document has a single topmost node.
    pub has_one_top: bool,
}

impl DocumentLayout {
    /// `name` is in lower case.
    pub fn has_mark(&self, name: &str) -> bool {
        name.ends_with(".xml") && self.name_marks.iter().any(|mark| name.contains(mark))
    }
}

/// `None` for a file that is no XML, or describes no package.
pub fn dialect_of(files: &dyn PackageFiles, path: &SourcePath) -> Option<Dialect> {
    let (root, head) = root_of(files, path)?;
    Dialect::VARIANTS.iter().copied().find(|dialect| packages::reader(*dialect).recognises(&root, &head))
}

/// Whether a file starts like XML of any kind.
pub fn is_xml(files: &dyn PackageFiles, path: &SourcePath) -> bool {
    root_of(files, path).is_some()
}

/// Whether a file is well-formed XML of any kind.
pub fn is_well_formed(files: &dyn PackageFiles, path: &SourcePath) -> bool {
    files.open(path).is_ok_and(|content| {
        let mut tags = Tags::new(content);
        tags.skip_root();
        tags.finish().is_ok() && tags.tolerated_faults().is_empty()
    })
}

/// The name of the root element, and the start of the document.
pub fn root_of(files: &dyn PackageFiles, path: &SourcePath) -> Option<(String, String)> {
    Tags::root_name(files.open(path).ok()?.take(LOOKED_AT))
}

/// The name of the root element, if the bytes are the start of an XML document.
pub fn root_element(head: &[u8]) -> Option<String> {
    // Guessing the encoding of every other file would take long.
    let may_be_xml = text::marked_encoding(head).is_some() || head.trim_ascii_start().starts_with(b"<");
    if may_be_xml { Tags::root_name(head).map(|(name, _)| name) } else { None }
}

/// A link that waits until its target has been read: the node, its field, and the target's identifier.
const LINKS: TempTable<(NodeNo, String, String)> = TempTable::new("links");
/// The ID of a file, and the identifier of one that was made from it.
const PRODUCTS: TempTable<(Uuid, String)> = TempTable::new("products");
/// The nodes, by every identifier that the package gives them.
const NAMED: TempTable<NamedNode> = TempTable::new("named");

/// A node that has been added, and where it stands.
#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
struct NamedNode {
    no: NodeNo,
    id: Uuid,
    kind: Kind,
    parent: Option<NodeNo>,
    /// For a file, the parent of its representation.
    object: Option<NodeNo>,
}

/// The reading of one package, which may have several documents.
pub struct Reading<'a> {
    pub receiver: &'a mut dyn Receiver,
    pub files: &'a dyn PackageFiles,
    pub temp_store: &'a dyn TempStore,
    pub progress: &'a Progress,
    /// The package's own folder, and the name that it goes by.
    pub folder: SourcePath,
    pub name: String,
    pub schema: Rc<Schema>,
    pub format: Option<Format>,
    pub visited: HashSet<SourcePath>,
    /// The documents that could not be read to their end.
    damaged: HashSet<SourcePath>,
    /// The nodes of the tree that were added without a parent.
    tops: Vec<NodeNo>,
    /// How many keys have been given out.
    keys: u64,
    /// The representation that was added last, and its parent.
    representation: Option<(NodeNo, Option<NodeNo>)>,
    /// Whether PREMIS 1 has been met, whose units have their fields in the KOST's profile.
    has_premis_1: bool,
    /// The closure that Konvolut has noted in a comment of the main document.
    noted_closure: Option<Statement>,
}

impl<'a> Reading<'a> {
    /// The name of the package's own folder. That of a ZIP file around it may be another.
    pub fn folder_name(&self) -> String {
        if self.folder.is_empty() { self.files.top_name() } else { self.folder.name() }
    }

    pub fn new(
        receiver: &'a mut dyn Receiver,
        files: &'a dyn PackageFiles,
        temp_store: &'a dyn TempStore,
        progress: &'a Progress,
        (folder, name): (SourcePath, String),
    ) -> Result<Self> {
        let schema = receiver.recognise(None, &[])?;
        let (visited, damaged, tops) = Default::default();
        Ok(Self {
            receiver,
            files,
            temp_store,
            progress,
            folder,
            name,
            schema,
            format: None,
            visited,
            damaged,
            tops,
            keys: 0,
            representation: None,
            has_premis_1: false,
            noted_closure: None,
        })
    }

    /// Gives the topmost node.
    pub fn read(mut self, dialect: Dialect, document: &SourcePath) -> Result<NodeNo> {
        let top = match packages::reader(dialect).read(&mut self, document)? {
            Some(top) => top,
            None => self.add(None, Draft::titled(Kind::Structure, &self.name))?,
        };
        for statement in damage_of(&self, document).into_iter().chain(self.noted_closure.take()) {
            self.tops.clone().into_iter().try_for_each(|top| append_statement(&mut self, top, &statement))?;
        }
        finish_statements(&mut self)?;
        finish_events(&mut self, top)?;
        permissions::finish(&mut self)?;
        relationships::finish(&mut self)?;
        for link in LINKS.all(self.temp_store) {
            let (_, (node, key, target)) = link?;
            let fields = match NAMED.first(self.temp_store, &target)? {
                Some(target) => Fields::default().with(&key, target.id.to_string()),
                None => Fields::default().with(keys::OTHER_METADATA, draft::other(&key, &target)),
            };
            self.receiver.append(node, &fields, &[])?;
        }
        for entry in PRODUCTS.all(self.temp_store) {
            let (_, (source, product)) = entry?;
            if let Some(product) = NAMED.first(self.temp_store, &product)?.filter(|product| product.id != source) {
                self.receiver.append(product.no, &Fields::default().with(keys::VERSION_OF, source.to_string()), &[])?;
            }
        }
        Ok(top)
    }

    /// For a kind of document that is small enough to be held in memory. `read` gets its root element.
    pub fn read_whole(
        &mut self,
        document: &SourcePath,
        read: impl FnOnce(&mut Self, &Tag) -> Result<NodeNo>,
    ) -> Result<Option<NodeNo>> {
        let Some(root) = self.whole(document)? else { return Ok(None) };
        self.noted_closure = exported_closure(&root);
        read(self, &root).map(Some)
    }

    /// Checks that a document of any kind is well-formed, and takes nothing from it.
    pub fn check_form(mut self, document: &SourcePath) -> Result<()> {
        let Some(mut tags) = self.open(document)? else { return Ok(()) };
        tags.skip_root();
        self.close(document, tags)
    }

    pub fn recognise(&mut self, format: Format, profiles: &[ProfileRef]) -> Result<()> {
        self.schema = self.receiver.recognise(Some(format), profiles)?;
        self.format = Some(format);
        Ok(())
    }

    /// Makes a built-in profile's fields available, without holding the package to the rules of a format.
    pub fn use_profile(&mut self, id: &str) -> Result<()> {
        self.schema = self.receiver.recognise(None, &[ProfileRef::BuiltIn(id.to_owned())])?;
        Ok(())
    }

    /// Whether a document that was read broke off.
    pub fn is_damaged(&self, document: &SourcePath) -> bool {
        self.damaged.contains(document)
    }

    pub fn add(&mut self, parent: Option<NodeNo>, mut draft: Draft) -> Result<NodeNo> {
        self.progress.advance(u64::from(draft.kind == Kind::File), 0)?;
        let (names, links, events) =
            (std::mem::take(&mut draft.names), std::mem::take(&mut draft.links), std::mem::take(&mut draft.events));
        let (products, addressed, rights_links) = (
            std::mem::take(&mut draft.products),
            std::mem::take(&mut draft.addressed),
            std::mem::take(&mut draft.rights_links),
        );
        let (relations, permissions, kind) =
            (std::mem::take(&mut draft.relations), std::mem::take(&mut draft.permissions), draft.kind);
        if !draft.is_own {
            tidy::tidy(self, &mut draft);
            judge_rights(&mut draft);
            doubt_early_ends(&mut draft);
        }
        let is_top = parent.is_none() && !draft.kind.is_record();
        let placed = self.receiver.add(parent, draft)?;
        self.tops.extend(is_top.then_some(placed.no));
        set_rights_aside(self, placed.no, addressed, &rights_links)?;
        products.into_iter().try_for_each(|product| PRODUCTS.push(self.temp_store, &(placed.id, product)))?;
        if kind == Kind::Representation {
            self.representation = Some((placed.no, parent));
        }
        let object = self
            .representation
            .filter(|(representation, _)| Some(*representation) == parent)
            .and_then(|(_, object)| object);
        let named = NamedNode { no: placed.no, id: placed.id, kind, parent, object };
        names.iter().try_for_each(|name| NAMED.put(self.temp_store, name, &named))?;
        relationships::set_aside(self, named, relations)?;
        permissions::note_holder(self, named, &rights_links, &permissions)?;
        links.into_iter().try_for_each(|(key, target)| LINKS.push(self.temp_store, &(placed.no, key, target)))?;
        events.iter().try_for_each(|event| events::CONCERNED.put(self.temp_store, event, &placed.no))?;
        Ok(placed.no)
    }

    /// A key for an event or a permission, which no identifier in a package is likely to equal.
    fn new_key(&mut self) -> String {
        self.keys += 1;
        format!("#{}", self.keys)
    }

    pub fn flaw(&mut self, document: &SourcePath, line: u64, flaw: Flaw) -> Result<()> {
        self.receiver.flaw(Spot { document: document.clone(), line }, None, flaw)
    }

    /// `None` for a document that cannot be opened.
    pub fn open(&mut self, document: &SourcePath) -> Result<Option<Tags<'static>>> {
        self.visited.insert(document.clone());
        self.receiver.claim(&FileLocation::at(document), Claim::default())?;
        match self.files.open(document) {
            Ok(content) => Ok(Some(Tags::new(content))),
            Err(Error::CannotRead { cause, .. }) => {
                self.damaged.insert(document.clone());
                self.flaw(document, 0, Flaw::Unreadable { cause }).map(|()| None)
            }
            Err(error) => Err(error),
        }
    }

    /// Reports what is not well-formed in a document.
    pub fn close(&mut self, document: &SourcePath, mut tags: Tags<'_>) -> Result<()> {
        let (outcome, tolerated) = (tags.finish(), tags.tolerated_faults());
        if !tolerated.is_empty() {
            self.receiver.note_unread_description();
        }
        tolerated.iter().try_for_each(|(line, flaw)| self.flaw(document, *line, flaw.clone()))?;
        match outcome {
            Ok(usage) if tolerated.is_empty() => self.receiver.document(document, &usage),
            Ok(_) => Ok(()),
            Err((line, flaw)) => {
                self.damaged.insert(document.clone());
                self.flaw(document, line, flaw)
            }
        }
    }

    /// Reads a document into memory, as far as it can be read.
    pub fn whole(&mut self, document: &SourcePath) -> Result<Option<Tag>> {
        let Some(mut tags) = self.open(document)? else { return Ok(None) };
        let root = tags.next_child().map(|root| tags.filled(root));
        self.close(document, tags).map(|()| root)
    }
}
