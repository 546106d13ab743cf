//! Gives a draft its ID and its place in the tree, by the rules of nesting.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use uuid::Uuid;

use super::{ImportPurpose, Importer};
use crate::formats::reading::{Draft, FileDraft, OwnFile, Placed, Presence};
use crate::model::{
    Fields, FileFacts, Format, Kind, Moment, Node, NodeNo, Place, Result, ShownPath, SourceNo, SourcePath, Value,
    derived_id, keys,
};
use crate::profile::{Field, ValueType};
use crate::store::NewNode;

pub struct TreePlacement {
    /// The node that is imported into, as it was before the import.
    pub into: Node,
    /// Whether the package is all that the project will hold, and has one top, which can be the root.
    pub is_alone: bool,
    /// Whether the top of Konvolut's own tree may become the root. Other packages would then stand below it.
    pub may_merge: bool,
    /// Makes this import's IDs differ from those of another.
    pub salt: Uuid,
    count: u64,
    /// The ID that the package gives the structure which has become the root.
    merged: Option<Uuid>,
    /// The records that the project had already.
    reused: HashSet<Uuid>,
    /// The last node that was made to stand between a parent and a child.
    between: HashMap<Kind, (NodeNo, NodeNo)>,
    source: Option<(PathBuf, SourceNo)>,
}

impl TreePlacement {
    pub fn new(into: Node, salt: Uuid) -> Self {
        Self {
            into,
            is_alone: false,
            may_merge: false,
            salt,
            count: 0,
            merged: None,
            reused: HashSet::new(),
            between: HashMap::new(),
            source: None,
        }
    }

    pub fn has_merged(&self) -> bool {
        self.merged.is_some()
    }

    fn new_id(&mut self) -> Uuid {
        self.count += 1;
        derived_id(self.salt, &self.count.to_string())
    }
}

impl Importer<'_> {
    pub(super) fn place(&mut self, parent: Option<NodeNo>, mut draft: Draft) -> Result<Placed> {
        if draft.is_own {
            let schema = std::rc::Rc::clone(&self.schema);
            self.follow_links(schema.fields_for(draft.kind), &mut draft.fields)?;
        } else {
            draft.title_or(
                &draft.file.as_ref().map_or_else(|| self.package_name(), |file| file.located.nominal().name()),
            );
            // XML is often wrapped in the middle of a title.
            let title = if draft.kind != Kind::Event { draft.fields.text(keys::TITLE) } else { None };
            let lines = title.map(|title| title.lines().map(str::trim).collect::<Vec<_>>().join(" "));
            draft.fields.set(keys::TITLE, lines.into_iter().map(Value::from).collect());
            draft.fields = draft.fields.pruned();
        }
        if parent.is_none()
            && (draft.is_own || self.placing.is_alone)
            && draft.kind == Kind::Structure
            && self.becomes_root(&draft)?
        {
            return self.merge_with_root(draft);
        }
        if let Some(known) = self.node_continued_by(&draft)? {
            return self.continue_node(&known, draft);
        }
        let id = match self.identify(&draft)? {
            Ok(id) => id,
            Err(known) => return Ok(known),
        };
        let parent = if draft.kind.is_record() {
            None
        } else {
            Some(self.holder(parent.unwrap_or(self.placing.into.no), &draft)?)
        };
        let mut facts = draft.file.as_mut().map(|file| self.facts(file)).transpose()?.flatten();
        if let Some((facts, declared)) = facts.as_mut().zip(draft.fields.text(keys::MODIFIED).and_then(Moment::read)) {
            facts.modified = declared.instant();
            // Only a day, or a time without a zone, says something that the file's own time cannot.
            if matches!(declared, Moment::Zoned(_)) {
                draft.fields.set(keys::MODIFIED, Vec::new());
            }
        }
        if let Some(file) = draft.file.as_ref()
            && facts.is_none()
        {
            draft.fields.set(keys::DECLARED, vec![declared(file).into()]);
        }
        let node = NewNode { id, kind: draft.kind, fields: draft.fields, file: facts };
        let no = self.edit.create_as(parent, &node, draft.number, draft.origin.as_ref())?;
        self.keep_originals(no, draft.originals, !draft.is_own)?;
        for original in &draft.carried {
            self.edit.keep_original(no, original)?;
        }
        if let Some(FileDraft { located, claim, own, .. }) = draft.file {
            if let Some(package) = self.current.map(|index| &mut self.summary.packages[index]) {
                package.described += 1;
                if let Some(file) = node.file {
                    package.files.count(file.size);
                }
            }
            self.file_claim(&located, Some(no), claim, own.or(draft.is_own.then(OwnFile::default)))?;
        }
        if !draft.is_own && !draft.kind.is_record() {
            self.log_ingestion(no)?;
        }
        Ok(Placed { no, id })
    }

    /// The ID for a new node, or the node that the draft describes once more.
    fn identify(&mut self, draft: &Draft) -> Result<Result<Uuid, Placed>> {
        // Where a format has a package for each object, they all repeat what they share.
        let may_repeat = match draft.kind {
            Kind::Structure | Kind::Object => draft.is_own,
            Kind::Event => self.format().is_some(),
            kind => kind.is_record(),
        };
        let by_content =
            || (may_repeat && draft.kind.is_record()).then(|| derived_id(Uuid::nil(), &format!("{:?}", draft.fields)));
        let Some(wanted) = draft.id.or_else(by_content) else { return Ok(Ok(self.placing.new_id())) };
        for id in [wanted, derived_id(wanted, &self.placing.salt.to_string())] {
            let Some(no) = self.edit.holder_of(id)? else { return Ok(Ok(id)) };
            let known = self.project.store().live_node(no)?.filter(|known| known.kind == draft.kind && may_repeat);
            if self.edit.is_new(no) {
                return Ok(known.map_or_else(|| Ok(self.placing.new_id()), |_| Err(Placed { no, id })));
            } else if known.is_some_and(|known| {
                known.fields == draft.fields && known.kind.is_record() && known.kind != Kind::Event
            }) {
                self.placing.reused.insert(id);
                return Ok(Err(Placed { no, id }));
            }
        }
        Ok(Ok(self.placing.new_id()))
    }

    /// A node whose ID the project has already gets another, and links to it follow.
    fn follow_links(&self, fields: &[Field], values: &mut Fields) -> Result<()> {
        for field in fields.iter().filter(|field| field.is_group() || field.value_type == ValueType::Link) {
            if !values.is_filled(&field.key) {
                continue;
            }
            for value in values.entries_mut(&field.key) {
                match value {
                    Value::Group(members) => self.follow_links(&field.members, members)?,
                    Value::Text(text) => {
                        let Some(id) = Uuid::try_parse(text.trim()).ok().filter(|id| !self.placing.reused.contains(id))
                        else {
                            continue;
                        };
                        if self.placing.merged != Some(id)
                            && self.edit.holder_of(id)?.is_some_and(|no| !self.edit.is_new(no))
                        {
                            *text = derived_id(id, &self.placing.salt.to_string()).to_string();
                        }
                    }
                }
            }
        }
        Ok(())
    }

    /// The tree that Konvolut exported fills an empty project, unless that would replace something typed.
    fn becomes_root(&self, draft: &Draft) -> Result<bool> {
        // Each `mets` package is a whole tree of its own.
        if !self.placing.may_merge || (self.summary.is_batch() && self.format() == Some(Format::Mets)) {
            return Ok(false);
        }
        if self.placing.has_merged() {
            return Ok(draft.is_own && self.placing.merged == draft.id);
        }
        let root = &self.placing.into;
        let name = ShownPath::from(self.project.store().path().file_stem().unwrap_or_default()).0;
        let conflicts = |(key, values): (&str, &[Value])| {
            draft.fields.is_filled(key)
                && draft.fields.get(key) != values
                && !(key == keys::TITLE && root.title() == name)
        };
        let is_empty = self.project.store().node(root.no)?.child_count == 0;
        Ok(root.is_root() && is_empty && (self.purpose != ImportPurpose::Import || !root.fields.iter().any(conflicts)))
    }

    fn merge_with_root(&mut self, draft: Draft) -> Result<Placed> {
        let id = draft.id.unwrap_or(self.placing.into.id);
        if self.placing.merged.replace(id).is_none() {
            let is_free = self.edit.holder_of(id)?.is_none();
            self.edit.replace_root(if is_free { id } else { self.placing.into.id }, draft.origin)?;
            draft.fields.iter().try_for_each(|(key, values)| self.edit.adopt(key, values.to_vec()))?;
            self.keep_originals(NodeNo::ROOT, draft.originals, false)?;
        }
        Ok(Placed { no: NodeNo::ROOT, id })
    }

    /// The parent itself if it may hold the draft, else one above it, or a new one between the two.
    fn holder(&mut self, mut parent: NodeNo, draft: &Draft) -> Result<NodeNo> {
        loop {
            let (kind, place) = self.project.store().kind_and_place(parent)?;
            let next = match kind {
                _ if kind.may_hold(draft.kind) => return Ok(parent),
                Kind::Structure => Kind::Object,
                Kind::Object if draft.kind > Kind::Representation => Kind::Representation,
                Kind::Representation if draft.kind > Kind::File => Kind::File,
                _ => {
                    parent = if let Place::Under { parent, .. } = place { parent } else { NodeNo::ROOT };
                    continue;
                }
            };
            parent = match self.placing.between.get(&next).filter(|(holder, _)| *holder == parent) {
                Some((_, between)) => *between,
                None => {
                    let packaging = draft.file.as_ref().filter(|file| file.presence == Presence::Packaging);
                    let folder = packaging.map(|file| file.located.nominal().leading(file.outer_folders).name());
                    let title = if next == Kind::Object {
                        folder.unwrap_or_else(|| self.package_name())
                    } else {
                        keys::ORIGINAL.to_owned()
                    };
                    let between = self.place(Some(parent), Draft::titled(next, &title))?.no;
                    self.placing.between.insert(next, (parent, between));
                    between
                }
            };
        }
    }

    /// `None` for a file that is not there. Konvolut's own record knows the path that the file was
    /// delivered under, and is left with the one at which it lies now.
    fn facts(&mut self, file: &mut FileDraft) -> Result<Option<FileFacts>> {
        let Some((path, entry)) = file.located.path().and_then(|path| Some((path, self.volume.contents.file(path)?)))
        else {
            return Ok(None);
        };
        let (mut folder, mut shown, mut outer_folders) = (SourcePath::default(), path.clone(), file.outer_folders);
        if let Some(own) = &mut file.own {
            folder = path.leading(path.depth().saturating_sub(own.path.depth()));
            shown = std::mem::replace(&mut own.path, path.without_leading(folder.depth()));
            outer_folders = own.outer_folders;
        }
        let folder = folder.below(self.volume.contents.root());
        let source = match self.placing.source.as_ref().filter(|(known, _)| *known == folder) {
            Some((_, source)) => *source,
            None => self.placing.source.insert((folder.clone(), self.edit.source(&folder)?)).1,
        };
        let modified = file
            .own
            .as_ref()
            .and_then(|recorded| recorded.modified)
            .filter(|recorded| recorded.timestamp() != entry.modified.timestamp());
        let outer_folders = outer_folders.min(shown.depth().saturating_sub(1));
        Ok(Some(FileFacts {
            source,
            path: shown,
            outer_folders,
            size: entry.size,
            modified: modified.unwrap_or(entry.modified),
            measurement: None,
        }))
    }
}

fn declared(file: &FileDraft) -> Fields {
    let size = file.claim.size.map(|size| size.to_string()).unwrap_or_default();
    let mut fields = Fields::default().with(keys::PATH, file.located.wanted.as_str()).with(keys::SIZE, size);
    let mut checksums: Vec<Value> = file
        .claim
        .checksums
        .iter()
        .map(|checksum| format!("{} {}", checksum.algorithm, checksum.digest).into())
        .collect();
    checksums.dedup();
    fields.set(keys::CHECKSUM, checksums);
    fields.set(keys::PUID, file.claim.puids.iter().map(|puid| puid.as_str().into()).collect());
    fields.pruned()
}
