//! What a package says of the appraisal that came before it. It gives numbers, and no name of anything discarded.

use std::collections::{BTreeSet, HashSet};

use chrono::SecondsFormat;
use uuid::Uuid;

use crate::actions::Project;
use crate::actions::project::outgoing::goes_out_as;
use crate::model::{
    Appraisal, AppraisalTotals, Fields, Kind, Node, NodeNo, Place, Progress, Result, Stamp, Time, derived_id, keys,
};

/// No stored node has this number.
pub const APPRAISAL_EVENT: NodeNo = NodeNo(0);

pub struct PackageAppraisal {
    /// An event on the root, which exists only in the package.
    pub event: Node,
    pub left_out: HashSet<Uuid>,
}

pub fn summary(totals: AppraisalTotals) -> String {
    let parts = [("kept", totals.kept), ("discarded and left out", totals.discarded), ("undecided", totals.undecided)];
    parts.map(|(name, part)| format!("{name}: {} files, {} bytes", part.files, part.bytes)).join("; ")
}

/// `None` where nothing has been decided.
pub fn of(project: &Project, totals: AppraisalTotals, progress: &Progress) -> Result<Option<PackageAppraisal>> {
    let store = project.store();
    if !totals.has_begun() && !store.has_discards()? {
        return Ok(None);
    }
    let (mut left_out, mut names, mut latest) = (HashSet::new(), BTreeSet::new(), None::<Time>);
    let mut walk = store.walk(NodeNo::ROOT)?;
    while let Some((ancestors, node)) = walk.next_node()? {
        for stamp in node.fields.groups(keys::APPRAISED) {
            names.extend(stamp.text(keys::BY).map(str::to_owned));
            latest = latest.max(stamp.text(keys::AT).and_then(|at| at.parse().ok()));
        }
        if !goes_out_as(store, node, Appraisal::of(ancestors, node))? {
            left_out.insert(node.id);
        }
        progress.go_on()?;
    }
    let created =
        Stamp { at: latest.unwrap_or_else(|| project.surroundings().now()), by: Vec::from_iter(names).join(", ") };
    let fields = Fields::default()
        .with(keys::EVENT_TYPE, "appraisal")
        .with(keys::EVENT_TIME, created.at.to_rfc3339_opts(SecondsFormat::Secs, true))
        .with(keys::EVENT_DETAIL, summary(totals))
        .with(keys::OUTCOME, "success")
        .with(keys::OUTCOME_NOTE, created.by.as_str())
        // Such an event reaches the formats that have a package for each object.
        .with(keys::ENTERED, "true")
        .pruned();
    let id = derived_id(store.node(NodeNo::ROOT)?.id, &format!("{fields:?}"));
    let event = Node {
        no: APPRAISAL_EVENT,
        id,
        kind: Kind::Event,
        place: Place::Top,
        child_count: 0,
        fields,
        file: None,
        created,
        changed: None,
    };
    // A project that was imported from such a package has the event already, and nothing more to leave out.
    Ok((!left_out.is_empty() || store.find(id)?.is_none()).then_some(PackageAppraisal { event, left_out }))
}
