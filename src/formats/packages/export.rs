//! What a format must say to be exported, and what its exporter is given to work with.

use std::io::{self, Read};
use std::path::Path;

use uuid::Uuid;

use crate::formats::standards::mets::PackageHeader;
use crate::model::{
    Algorithm, Digest, Error, FieldPath, FileFacts, Kind, Node, NodeNo, Original, PackagePath, Problem, ProfileRef,
    Result, Revision, Source, Visit, keys,
};
use crate::profile::{Field, Schema, Standard, Until};

/// No method has a default, so a new format must answer each question.
pub trait Exporter {
    fn capabilities(&self) -> Capabilities;

    /// Whether a value is written into an element that the format's standards define. `fields` runs from the
    /// outermost group to the value's own field.
    fn has_element(&self, kind: Kind, fields: &[&Field]) -> bool;

    /// Where the values without an element go.
    fn fallback(&self, kind: Kind) -> Fallback;

    /// What else keeps a node from reaching the receiving system as it is.
    fn problems(&self, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)>;

    /// Writes the whole project to `export.output`. Gives the number of packages that this made.
    fn write(&self, export: &mut Export<'_>) -> Result<u64>;
}

#[derive(Clone, Copy, Debug)]
pub struct Capabilities {
    /// The built-in profile whose rules a package must meet.
    pub profile: Option<&'static str>,
    pub closure: ClosureSupport,
    /// Whether it has a place for a structure or object with no file below it.
    pub carries_nodes_without_files: bool,
    /// Whether an import brings back the whole project: all nodes, events and agents, each with Konvolut's record.
    pub carries_every_value: bool,
    pub files: FileSupport,
    pub limits: Option<FileLimits>,
}

/// How the delivered files stand in a package.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileSupport {
    /// The target's drive must accept these names.
    UnderTheirNames,
    /// They keep their names inside an archive file.
    Packed,
    /// Each gets a name that every drive accepts.
    Renamed,
    /// The format only describes.
    Nothing,
}

/// For a format whose one package needs at least one file, and cannot hold any number of them.
#[derive(Clone, Copy, Debug)]
pub struct FileLimits {
    pub most_files: u64,
    pub advised_gibibytes: u64,
}

/// Where a value goes that has no element in the format's standards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fallback {
    /// Into Konvolut's record, inside the document.
    Record,
    /// Into a file of its own, which the receiving system stores but does not read.
    Documentation,
    Nowhere,
}

/// How much of what closes an object the receiving system can read in a package.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClosureSupport {
    Full,
    /// Only the DLA's declaration of consent.
    ConsentOnly,
    /// It stands in a documentation file, which the receiving system does not read.
    OnlyDocumented,
    /// The format is published, so what is closed stays out.
    Withheld,
    Nothing,
}

/// Gets each visit, with the node's ancestors and the node.
pub type Visitor<'a> = &'a mut dyn FnMut(Visit, &[Node], &Node) -> Result<()>;

/// The project as an exporter sees it. Nodes of the tree are reached only through [`ProjectContent::walk`].
pub trait ProjectContent {
    /// Visits what leaves the project, at and below `top`: each node on entering it, and again on leaving it. It
    /// does not look inside a node of the kind `down_to`, so `Kind::Bitstream` visits everything.
    fn walk(&self, top: NodeNo, down_to: Kind, each: Visitor<'_>) -> Result<()>;
    /// The register's agents, environments or rights statements, or the events that were entered by hand.
    fn records(&self, kind: Kind) -> Result<Vec<Node>>;
    fn event(&self, event: NodeNo) -> Result<Node>;

    /// The node that the value of a link field points to.
    fn linked(&self, link: &str) -> Result<Option<Node>>;
    /// Oldest first.
    fn event_numbers(&self, node: NodeNo) -> Result<Vec<NodeNo>>;
    fn nodes_of_event(&self, event: NodeNo, each: &mut dyn FnMut(Uuid, Kind) -> Result<()>) -> Result<()>;
    fn agents_of(&self, event: &Node) -> Result<Vec<Node>>;
    /// The XML that a node was imported from.
    fn originals(&self, node: NodeNo) -> Result<Vec<Original>>;
    fn revisions(&self, node: NodeNo) -> Result<Vec<Revision>>;
    fn profiles(&self) -> Vec<ProfileRef>;
    fn sources(&self) -> &[Source];
    /// The latest end of the closures on, above or below `top` that the format has no element for. Give it to
    /// `closure_note::write`, so that an import into Konvolut closes the package again.
    fn latest_closure(&self, top: NodeNo) -> Result<Option<Until>>;
    /// The latest end of the closures on or above a node, even if it has passed. `None` if nothing is said about access.
    fn closure(&self, ancestors: &[Node], node: &Node) -> Result<Option<Until>>;
    /// Whether a node is marked for deletion, or lies in one that is.
    fn is_deleted(&self, ancestors: &[Node], node: &Node) -> Result<bool>;
}

/// Where an exporter writes. All that goes there is read back and verified before the export ends.
pub trait PackageOutput {
    /// A folder for temporary files, on the target's drive.
    fn scratch(&self) -> &Path;
    /// Copies a delivered file, and gives its checksums in the order of `algorithms`.
    fn copy(&mut self, file: &FileFacts, path: &PackagePath, algorithms: &[Algorithm]) -> Result<Vec<Digest>>;
    /// Adds a document, and gives its size and its checksums in the order of `algorithms`.
    fn add(
        &mut self,
        path: &PackagePath,
        content: &mut dyn Read,
        algorithms: &[Algorithm],
    ) -> Result<(u64, Vec<Digest>)>;
    /// Until [`PackageOutput::end_archive`], all goes into a ZIP file that will lie at `path`.
    fn begin_archive(&mut self, path: &PackagePath) -> Result<()>;
    fn end_archive(&mut self) -> Result<()>;
    /// Calls `each` with the name and size of the files inside a delivered container. Gives `false` for
    /// another file, and for one that is too damaged to be listed.
    fn list_container(&mut self, node: &Node, each: &mut dyn FnMut(&str, u64)) -> Result<bool>;
    fn write_error(&self, error: io::Error) -> Error;
}

pub struct Export<'a> {
    pub content: &'a dyn ProjectContent,
    pub output: &'a mut dyn PackageOutput,
    pub schema: &'a Schema,
    pub root: &'a Node,
    pub header: PackageHeader,
    /// The schema files that the format's packages must enclose, each with its name.
    pub enclosed_schemas: &'a [(&'static str, Vec<u8>)],
}

impl Export<'_> {
    /// For a document as its writer gives it, where no checksum of it is needed.
    pub fn add_document(&mut self, path: &PackagePath, content: io::Result<impl Read>) -> Result<()> {
        let mut content = content.map_err(|error| self.output.write_error(error))?;
        self.output.add(path, &mut content, &[]).map(drop)
    }

    /// A setting of the whole project, in its canonical form. Empty if it is not set.
    pub fn setting(&self, key: &str) -> String {
        self.schema.describe(&[], self.root).canonical(key).unwrap_or_default()
    }

    /// Oldest first.
    pub fn events_of(&self, node: NodeNo) -> Result<Vec<Node>> {
        self.content.event_numbers(node)?.into_iter().map(|event| self.content.event(event)).collect()
    }

    /// The events of a node that hold for the files below it. Of a structure's events, only those that were
    /// entered by hand do: the others are about the structure itself.
    pub fn events_for_files(&self, node: &Node) -> Result<Vec<Node>> {
        let mut events = self.events_of(node.no)?;
        events.retain(|event| node.kind != Kind::Structure || event.fields.is_filled(keys::ENTERED));
        Ok(events)
    }

    pub fn agent_names(&self, event: &Node) -> Result<String> {
        Ok(self.content.agents_of(event)?.iter().map(Node::title).collect::<Vec<_>>().join("; "))
    }

    /// For a format with a package for each object or for each representation, as `kind` says. `each` gets a
    /// number from 1, the ancestors and the node of those that have files. Gives how many there were.
    pub fn each_with_files(
        &mut self,
        kind: Kind,
        mut each: impl FnMut(&mut Self, u64, &[Node], &Node) -> Result<()>,
    ) -> Result<u64> {
        let (content, mut count, mut has_files) = (self.content, 0, false);
        content.walk(NodeNo::ROOT, Kind::Representation, &mut |visit, ancestors, node| {
            has_files |= visit == Visit::Enter && node.kind == Kind::Representation && node.child_count > 0;
            if visit == Visit::Leave && node.kind == kind && std::mem::take(&mut has_files) {
                count += 1;
                each(self, count, ancestors, node)?;
            }
            Ok(())
        })?;
        Ok(count)
    }
}

/// Where an object has several representations, each gets a folder.
pub fn path_in_object(object: &Node, representation: &Node, file: &FileFacts) -> PackagePath {
    let name = format!("{} {}", representation.position() + 1, representation.title());
    let folder = if object.child_count > 1 { PackagePath::from_title(&name) } else { PackagePath::default() };
    folder.join(&PackagePath::from_source(&file.path_in_representation()))
}

/// Whether the last of `fields`, which run from the outermost group inwards, has a mapping for `standard`.
pub fn is_mapped(fields: &[&Field], standard: Standard) -> bool {
    is_mapped_within(fields, standard, |_| true)
}

/// The same, where the way to the value may lead only through elements that `is_included`.
pub fn is_mapped_within(fields: &[&Field], standard: Standard, is_included: impl Fn(&str) -> bool) -> bool {
    let mut steps = fields.iter().filter_map(|field| field.maps.get(&standard)).flat_map(|mapping| &mapping.steps);
    fields.last().is_some_and(|field| field.maps.contains_key(&standard)) && steps.all(|step| is_included(&step.name))
}

/// Whether the keys of `fields`, joined by dots, are one of `keys`.
pub fn is_one_of(fields: &[&Field], keys: &[&str]) -> bool {
    keys.iter().any(|key| key.split('.').eq(fields.iter().map(|field| field.key.as_str())))
}
