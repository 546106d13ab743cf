//! Goes through the tree, and picks what readers may see.

use std::collections::HashSet;

use super::{Choice, Counts};
use crate::actions::Project;
use crate::actions::access::{Access, Rules};
use crate::model::{Error, FieldPath, Kind, Node, NodeNo, Progress, Result, keys};
use crate::profile::Until;

/// With an object come those of its ancestors that are open.
pub enum Picked<'a> {
    Object {
        open_above: Vec<&'a Node>,
        signature: String,
        object: &'a Node,
    },
    Closed {
        open_above: Vec<&'a Node>,
        signature: String,
        until: Until,
    },
    /// It belongs to the last object.
    File(&'a Node),
}

pub type Each<'a> = &'a mut dyn FnMut(Picked<'_>) -> Result<()>;

impl Project {
    pub(super) fn choose_for_readers(&self, choice: &Choice, progress: &Progress, each: Each<'_>) -> Result<Counts> {
        let (rules, mut counts, mut chosen) = (self.access_rules(choice.day)?, Counts::default(), HashSet::new());
        for no in &choice.nodes {
            chosen.insert(self.object_of(*no)?.map_or(*no, |object| object.no));
        }
        let released = choice.release.as_ref().map(|(no, _)| *no);
        self.each_of_kind(Kind::Object, |ancestors, object| {
            if !ancestors.iter().chain([object]).any(|own| chosen.contains(&own.no)) {
                return Ok(());
            }
            let access = rules.of(ancestors, object);
            let is_released = released == Some(object.no) && access != Access::Deleted;
            let signature =
                crate::actions::table::cell(self.schema(), ancestors, object, &FieldPath::of(keys::SIGNATURE));
            let is_open = |(depth, above): &(usize, &Node)| !rules.own(&ancestors[..*depth], above).is_closed();
            let open_above = ancestors.iter().enumerate().take_while(is_open).map(|(_, above)| above).collect();
            *match access {
                Access::Unstated => &mut counts.unstated,
                Access::Open => &mut counts.open,
                Access::Closed(_) | Access::Deleted => &mut counts.closed,
            } += 1;
            if is_released || access == Access::Open || (access == Access::Unstated && choice.takes_unstated) {
                let signature = if object.fields.is_filled(keys::SIGNATURE_PART) { signature } else { String::new() };
                each(Picked::Object { open_above, signature, object })?;
                let before = counts.files.files;
                self.choose_files(&rules, object, is_released, &mut counts, each)?;
                counts.taken += 1;
                counts.released += u64::from(is_released);
                counts.without_files += u64::from(counts.files.files == before);
            } else if let Access::Closed(until) = access
                && choice.lists_closed
                && object.fields.is_filled(keys::SIGNATURE_PART)
            {
                each(Picked::Closed { open_above, signature, until })?;
                counts.listed += 1;
            } else {
                counts.unlisted += u64::from(choice.lists_closed && access.is_closed());
            }
            progress.go_on()
        })?;
        if released.is_some() && counts.released == 0 { Err(Error::NothingToRelease) } else { Ok(counts) }
    }

    /// Where the default representation is closed, no other stands in for it: that has the same content.
    fn choose_files(
        &self,
        rules: &Rules,
        object: &Node,
        is_released: bool,
        counts: &mut Counts,
        each: Each<'_>,
    ) -> Result<()> {
        let representations = self.store().children(object.no, 0, object.child_count)?;
        let Some(representation) = rules.default_representation(object, representations) else { return Ok(()) };
        let closes = |ancestors: &[Node], node: &Node| match rules.own(ancestors, node) {
            Access::Closed(_) => !is_released,
            other => other.is_closed(),
        };
        let (mut walk, mut is_closed) = (self.store().walk(representation.no)?, false);
        while let Some((ancestors, node)) = walk.next_node()? {
            is_closed |= node.no == representation.no && closes(ancestors, node);
            if node.kind == Kind::File {
                let has_closed_part = || {
                    self.parts(node.no, node.child_count).map(|parts| parts.iter().any(|part| closes(ancestors, part)))
                };
                match node.file.as_ref().filter(|_| !is_closed && !closes(ancestors, node)) {
                    Some(file) if !has_closed_part()? => {
                        counts.files.count(file.size);
                        each(Picked::File(node))?;
                    }
                    _ if node.file.is_none() => counts.missing += 1,
                    _ => counts.withheld += 1,
                }
            }
        }
        Ok(())
    }

    fn parts(&self, file: NodeNo, count: u64) -> Result<Vec<Node>> {
        if count == 0 { Ok(Vec::new()) } else { self.store().children(file, 0, count) }
    }
}
