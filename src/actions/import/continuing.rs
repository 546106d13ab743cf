//! Lets a draft complete a node that is there already: the transfer of records that were offered before, the finding
//! aid of a fonds that the list of fonds has named, or a structure that several packages share.

use super::Importer;
use crate::formats::reading::draft::other;
use crate::formats::reading::{Continues, Draft, Placed};
use crate::model::{Node, Result, Value, derived_id, keys};
use crate::profile::{Field, Statement};

impl Importer<'_> {
    pub(super) fn node_continued_by(&self, draft: &Draft) -> Result<Option<Node>> {
        if draft.continues == Continues::Never {
            return Ok(None);
        }
        let Some(wanted) = draft.id else { return Ok(None) };
        // The second is the ID that this import gives where the first is taken.
        for id in [wanted, derived_id(wanted, &self.placing.salt.to_string())] {
            let Some(known) = self.project.store().find(id)? else { continue };
            if known.kind == draft.kind && (draft.continues == Continues::AnyNode || known.child_count == 0) {
                return Ok(Some(known));
            }
        }
        Ok(None)
    }

    /// What the node says already stays, since an archivist may have typed it. A value that differs is kept beside it.
    pub(super) fn continue_node(&mut self, known: &Node, draft: Draft) -> Result<Placed> {
        let mut fields = known.fields.clone();
        Statement::stored_in(&draft.fields).for_each(|statement| statement.add_to(&mut fields));
        for (key, values) in draft.fields.iter().filter(|(key, _)| *key != keys::ACCESS_STATEMENT) {
            let repeats = Field::find(self.schema.fields_for(draft.kind), key).is_none_or(|field| field.repeatable);
            for value in values.iter().filter(|value| !known.fields.get(key).contains(value)) {
                let (key, value) = match value {
                    Value::Text(text) if !repeats && fields.is_filled(key) => {
                        (keys::OTHER_METADATA, other(key, text).into())
                    }
                    _ => (key, value.clone()),
                };
                if !fields.get(key).contains(&value) {
                    fields.entries_mut(key).push(value);
                }
            }
        }
        for (key, values) in fields.iter().filter(|(key, values)| known.fields.get(key) != *values) {
            self.edit.set(known.no, key, values.to_vec())?;
        }
        self.keep_originals(known.no, draft.originals, true)?;
        Ok(Placed { no: known.no, id: known.id })
    }
}
