//! Writes the nodes of one delivery into the project, or only counts them.

use std::collections::BTreeMap;

use super::arranger::Builder;
use super::{Added, AddedCounts};
use crate::actions::Project;
use crate::model::{Fields, FileFacts, Kind, NodeNo, Progress, Result, ShownPath, SourceNo, SourcePath, Value, keys};
use crate::payload::FileEntry;
use crate::store::Edit;

impl Builder for AddedCounts {
    fn node(&mut self, parent: NodeNo, kind: Kind, _: &str) -> Result<NodeNo> {
        match kind {
            Kind::Structure => self.structures += 1,
            Kind::Object => self.objects += 1,
            _ => self.representations += 1,
        }
        Ok(parent)
    }

    fn file(&mut self, _: NodeNo, _: &SourcePath, _: usize, entry: &FileEntry) -> Result<()> {
        self.files.count(entry.size);
        Ok(())
    }

    fn note(&mut self, _: NodeNo, _: &'static str, _: Value) {}
}

pub struct Intake<'a, 'e> {
    pub project: &'a Project,
    pub edit: &'a mut Edit<'e>,
    pub added: &'a mut Added,
    pub source: SourceNo,
    pub event: NodeNo,
    pub notes: BTreeMap<(NodeNo, &'static str), Vec<Value>>,
    pub progress: &'a Progress,
}

impl Intake<'_, '_> {
    fn create(&mut self, parent: NodeNo, kind: Kind, title: &str, file: Option<FileFacts>) -> Result<NodeNo> {
        let mut node = self.project.new_node(kind, Fields::default().with(keys::TITLE, title));
        node.file = file;
        let no = self.edit.create(Some(parent), &node)?;
        self.edit.link_event(no, self.event)?;
        if parent < *self.added.first.get_or_insert(no) {
            self.added.parents.insert(parent);
        }
        Ok(no)
    }

    /// What an earlier intake left out of the folder no longer counts as such if it is taken now.
    pub fn forget_left_out(&mut self, node: NodeNo, is_taken: impl Fn(&str) -> bool) -> Result<()> {
        let known = self.project.store().node(node)?;
        let still_out =
            known.fields.groups(keys::LEFT_OUT).filter(|entry| !entry.text(keys::PATH).is_some_and(&is_taken));
        self.edit.set(node, keys::LEFT_OUT, still_out.cloned().map(Value::from).collect())
    }

    pub fn store_notes(self) -> Result<()> {
        for ((node, key), mut values) in self.notes {
            let known = self.project.store().node(node)?;
            values.retain(|value| !known.fields.get(key).contains(value));
            self.edit.set(node, key, [known.fields.get(key), &values].concat())?;
        }
        Ok(())
    }
}

impl Builder for Intake<'_, '_> {
    fn node(&mut self, parent: NodeNo, kind: Kind, title: &str) -> Result<NodeNo> {
        self.added.counts.node(parent, kind, title)?;
        self.create(parent, kind, title, None)
    }

    fn file(
        &mut self,
        representation: NodeNo,
        folder: &SourcePath,
        outer_folders: usize,
        entry: &FileEntry,
    ) -> Result<()> {
        self.added.counts.files.count(entry.size);
        let path = folder.join(&entry.name);
        let title = path.name();
        if !self.added.known.is_empty() {
            self.added.new.push(ShownPath(path.to_string()));
        }
        let facts = FileFacts {
            source: self.source,
            path,
            outer_folders,
            size: entry.size,
            modified: entry.modified,
            measurement: None,
        };
        self.create(representation, Kind::File, &title, Some(facts))?;
        self.progress.advance(1, entry.size)
    }

    fn note(&mut self, node: NodeNo, key: &'static str, value: Value) {
        self.notes.entry((node, key)).or_default().push(value);
    }
}
