//! Goes through the tree, and picks what readers may see.

use std::collections::HashSet;

use chrono::NaiveDate;

use super::{CopyCounts, CopySelection, Counted, object_of};
use crate::actions::Project;
use crate::actions::access::{Access, AccessRules, Decider, Decision, access_rules, access_rules_today};
use crate::actions::find::table_rows::cell;
use crate::actions::project::outgoing::each_outgoing;
use crate::model::node::NodeNo;
use crate::model::{Error, FieldPath, Kind, Node, Progress, Result, keys};
use crate::profile::Until;

/// A node that goes into the copy.
#[derive(Clone, Copy)]
pub struct Taken<'a> {
    pub node: &'a Node,
    /// In a copy for a later day: the last day on which it is still closed.
    pub withheld_until: Option<NaiveDate>,
}

/// An object is picked together with its open ancestors.
pub enum PickedForReaders<'a> {
    Object {
        open_above: Vec<Taken<'a>>,
        signature: String,
        object: Taken<'a>,
    },
    Closed {
        open_above: Vec<Taken<'a>>,
        signature: String,
        until: Until,
    },
    /// It belongs to the last object.
    File(Taken<'a>),
}

pub type OnPicked<'a> = &'a mut dyn FnMut(PickedForReaders<'_>) -> Result<()>;

/// Decides for the copy's day and for today, so that the choice of a day opens nothing early.
struct CopyDecider<'a> {
    on_day: Decider<'a>,
    /// `None` if the copy is for today.
    today: Option<Decider<'a>>,
}

#[derive(Clone, Copy)]
struct CopyAccess {
    access: Access,
    withheld_until: Option<NaiveDate>,
}

impl CopyAccess {
    fn of(on_day: &Decision, today: Option<&Decision>) -> Self {
        let access = on_day.access();
        match today.filter(|today| today.access().is_closed()) {
            Some(today) if today.day() > on_day.day() => {
                Self { access: access.max(today.access()), withheld_until: None }
            }
            Some(today) if !access.is_closed() => {
                let day_before = on_day.day().pred_opt().unwrap_or(on_day.day());
                let last = if let Access::Closed(Until::Day(last)) = today.access() {
                    last.min(day_before)
                } else {
                    day_before
                };
                Self { access, withheld_until: Some(last) }
            }
            _ => Self { access, withheld_until: None },
        }
    }
}

impl CopyDecider<'_> {
    fn decide(&mut self, ancestors: &[Node], node: &Node) -> Result<CopyAccess> {
        let today = self.today.as_mut().map(|today| today.decide(ancestors, node)).transpose()?;
        Ok(CopyAccess::of(self.on_day.decide(ancestors, node)?, today))
    }

    /// The ancestors of the node that was last decided, from the root down to the first closed one.
    fn open_above<'n>(&self, ancestors: &'n [Node]) -> Vec<Taken<'n>> {
        let taken = |(depth, node): (usize, &'n Node)| {
            let today = self.today.as_ref().and_then(|today| today.above(depth));
            let CopyAccess { access, withheld_until } = CopyAccess::of(self.on_day.above(depth)?, today);
            (!access.is_closed()).then_some(Taken { node, withheld_until })
        };
        ancestors.iter().enumerate().map_while(taken).collect()
    }
}

pub(super) fn choose_for_readers(
    project: &Project,
    choice: &CopySelection,
    progress: &Progress,
    each: OnPicked<'_>,
) -> Result<CopyCounts> {
    let (rules, rules_today) = (access_rules(project, choice.day)?, access_rules_today(project)?);
    let mut decider = CopyDecider {
        on_day: rules.decider(project.store()),
        today: (rules_today.day() != choice.day).then(|| rules_today.decider(project.store())),
    };
    let (mut counts, mut chosen) = (CopyCounts::default(), HashSet::new());
    for no in &choice.nodes {
        chosen.insert(object_of(project, *no)?.map_or(*no, |object| object.no));
    }
    let released = choice.release.as_ref().map(|(no, _)| *no);
    each_outgoing(project, NodeNo::ROOT, Kind::Object, |ancestors, object| {
        if !ancestors.iter().chain([object]).any(|node| chosen.contains(&node.no)) {
            return Ok(());
        }
        let CopyAccess { access, withheld_until } = decider.decide(ancestors, object)?;
        let is_released = released == Some(object.no) && access != Access::Deleted;
        let mut open_above = decider.open_above(ancestors);
        let has_signature = object.fields.is_filled(keys::SIGNATURE_PART);
        let signature = if has_signature {
            cell(project.schema(), ancestors, object, &FieldPath::of(keys::SIGNATURE))
        } else {
            String::new()
        };
        let counted = match access {
            Access::Unstated => Counted::Unstated,
            Access::Open => Counted::Open,
            Access::Closed(_) | Access::Deleted => Counted::Closed,
        };
        counts.add(counted, object);
        if is_released || access == Access::Open || (access == Access::Unstated && choice.takes_unstated) {
            let taken = Taken { node: object, withheld_until: if is_released { None } else { withheld_until } };
            // The viewer withholds a structure with all that is in it.
            let shown_with_it = open_above.iter().take_while(|above| above.withheld_until <= taken.withheld_until);
            open_above.truncate(shown_with_it.count());
            each(PickedForReaders::Object { open_above, signature, object: taken })?;
            let files_before = counts.files.files;
            choose_files(project, &rules, &mut decider, taken, is_released, &mut counts, each)?;
            let lists = [
                (Counted::Taken, true),
                (Counted::Released, is_released),
                (Counted::OpeningLater, taken.withheld_until.is_some()),
                (Counted::WithoutFiles, counts.files.files == files_before),
            ];
            for (counted, _) in lists.into_iter().filter(|(_, applies)| *applies) {
                counts.add(counted, object);
            }
        } else if let Access::Closed(until) = access
            && choice.lists_closed
            && has_signature
        {
            each(PickedForReaders::Closed { open_above, signature, until })?;
            counts.add(Counted::Listed, object);
        } else if choice.lists_closed && access.is_closed() {
            counts.add(Counted::Unlisted, object);
        }
        progress.go_on()
    })?;
    if released.is_some() && counts.count(Counted::Released) == 0 { Err(Error::NothingToRelease) } else { Ok(counts) }
}

/// Where the default representation is closed, no other stands in for it: that has the same content.
fn choose_files(
    project: &Project,
    rules: &AccessRules,
    decider: &mut CopyDecider<'_>,
    object: Taken<'_>,
    is_released: bool,
    counts: &mut CopyCounts,
    each: OnPicked<'_>,
) -> Result<()> {
    let mut representations = Vec::new();
    each_outgoing(project, object.node.no, Kind::Representation, |_, node| {
        representations.push(node.clone());
        Ok(())
    })?;
    let Some(representation) = rules.default_representation(object.node, representations) else { return Ok(()) };
    each_outgoing(project, representation.no, Kind::File, |ancestors, node| {
        let CopyAccess { access, withheld_until } = decider.decide(ancestors, node)?;
        match &node.file {
            None => counts.add(Counted::MissingFiles, node),
            Some(_) if access == Access::Deleted || (access.is_closed() && !is_released) => {
                counts.add(Counted::ClosedFiles, node);
            }
            Some(file) => {
                let taken = Taken { node, withheld_until: if is_released { None } else { withheld_until } };
                if taken.withheld_until > object.withheld_until {
                    counts.add(Counted::FilesOpeningLater, node);
                }
                let remarks = [
                    (Counted::NotViewable, file.examination().is_some_and(|known| !known.is_viewable)),
                    (Counted::NotExamined, file.awaits_examination()),
                    (
                        Counted::WithPersonalData,
                        file.examination().is_some_and(|known| !known.personal_data.is_empty()),
                    ),
                ];
                remarks.into_iter().filter(|(_, applies)| *applies).for_each(|(counted, _)| counts.add(counted, node));
                counts.files.count(file.size);
                each(PickedForReaders::File(taken))?;
            }
        }
        Ok(())
    })
}
