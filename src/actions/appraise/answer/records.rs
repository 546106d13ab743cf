//! What has become of the records that a message names. They are nested as in the message, since that is how the
//! office has them.

use std::collections::{HashMap, HashSet};

use crate::actions::Project;
use crate::actions::check::{content_findings, file_findings};
use crate::actions::review::sign_off::sign_offs;
use crate::formats::packages::xdomea::IDENTIFIER_TYPE;
use crate::formats::packages::xdomea::message::{MessageHead, OFFER, TRANSFER};
use crate::model::{Appraisal, Fields, Kind, Node, NodeNo, Problem, Progress, Result, Severity, Visit, keys};

/// No message is read that nests its records deeper.
const DEEPEST: usize = 256;

#[derive(Default)]
pub struct MessageRecords {
    pub list: Vec<MessageRecord>,
    /// For a transfer, how many records of its offer are to be kept and have not come.
    pub undelivered: usize,
    /// The places in `list`, by the ID in lower case.
    places: HashMap<String, usize>,
}

pub struct MessageRecord {
    pub id: String,
    pub archive_id: String,
    pub is_discarded: bool,
    pub state: RecordState,
    node: NodeNo,
    /// Whether the rejection is of the record itself or of what it lies in, and so holds for all that is in it.
    is_rejected: bool,
    /// The IDs of the records that the message has it in, in lower case. There is one, unless its ID is repeated.
    outer_records: Vec<String>,
    /// How many records the message has directly in it.
    inner_count: usize,
}

/// What holds for a record, or for anything in it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct RecordState {
    pub has_kept: bool,
    pub has_undecided: bool,
    pub has_faulty_file: bool,
    pub has_unusable_file: bool,
    pub has_rejected: bool,
    /// The project lacks a file or a record that belongs to it.
    pub is_incomplete: bool,
}

impl RecordState {
    fn include(&mut self, inner: Self) {
        self.has_kept |= inner.has_kept;
        self.has_undecided |= inner.has_undecided;
        self.has_faulty_file |= inner.has_faulty_file;
        self.has_unusable_file |= inner.has_unusable_file;
        self.has_rejected |= inner.has_rejected;
        self.is_incomplete |= inner.is_incomplete;
    }

    fn of(node: &Node, appraisal: Appraisal, faulty: &HashSet<NodeNo>, is_rejected: bool) -> Self {
        let has_error =
            |file| file_findings::findings(node, file).iter().any(|(finding, _)| finding.severity() == Severity::Error);
        let is_unusable = |problem: &Problem| matches!(problem, Problem::FileEncrypted | Problem::FileDamaged { .. });
        let file = node.file.as_ref();
        Self {
            has_kept: appraisal == Appraisal::Keep,
            has_undecided: appraisal == Appraisal::Undecided,
            has_faulty_file: node.kind == Kind::File && (faulty.contains(&node.no) || file.is_none_or(has_error)),
            has_unusable_file: file
                .is_some_and(|file| file.size == 0 || content_findings::of_examination(file).iter().any(is_unusable)),
            has_rejected: is_rejected,
            // What the records in a merged one held can no longer be told.
            is_incomplete: record_ids(node).nth(1).is_some(),
        }
    }
}

/// What a message has said of a node's place. If it was imported twice, the later counts.
fn place_in<'a>(node: &'a Node, message: &str) -> Option<&'a Fields> {
    node.fields.groups(keys::IN_MESSAGE).filter(|place| place.text(keys::NAME) == Some(message)).last()
}

fn count(place: &Fields, key: &str) -> usize {
    place.text(key).and_then(|count| count.parse().ok()).unwrap_or(usize::MAX)
}

fn outer_record(place: &Fields) -> Option<String> {
    place.text(keys::OUTER_RECORD).map(str::to_lowercase)
}

fn record_ids(node: &Node) -> impl Iterator<Item = &str> {
    let identifiers = node.fields.groups(keys::IDENTIFIER);
    identifiers
        .filter(|entry| entry.text(keys::TYPE) == Some(IDENTIFIER_TYPE))
        .filter_map(|entry| entry.text(keys::VALUE))
}

/// The names of the messages of one process, with all their parts.
struct Process {
    offers: Vec<String>,
    transfers: Vec<String>,
}

impl Process {
    fn of(head: &MessageHead, received: &[MessageHead]) -> Self {
        let names = |number| -> Vec<String> {
            let is_of_it =
                |other: &&MessageHead| other.number == number && other.process.eq_ignore_ascii_case(&head.process);
            received.iter().filter(is_of_it).map(MessageHead::name).collect()
        };
        Self { offers: names(OFFER), transfers: names(TRANSFER) }
    }

    fn places<'a>(&'a self, node: &'a Node) -> impl Iterator<Item = &'a Fields> {
        self.offers.iter().chain(&self.transfers).filter_map(|name| place_in(node, name))
    }

    /// Whether a record lies in another one than the office has it in.
    fn is_moved(&self, ancestors: &[Node], node: &Node) -> bool {
        let holder = ancestors.iter().rfind(|above| self.places(above).next().is_some());
        let holder = holder.and_then(|holder| record_ids(holder).next()).map(str::to_lowercase);
        self.places(node).next().is_some() && self.places(node).all(|place| outer_record(place) != holder)
    }
}

/// A node that the walk is in.
struct OpenNode {
    state: RecordState,
    files: usize,
    appraisal: Appraisal,
    is_rejected: bool,
    /// The depth of the innermost record at or above it that was moved.
    moved_at: Option<usize>,
}

/// `received` are all messages that the project has. `faulty` are the files that are missing or have changed.
pub fn gather_records(
    project: &Project,
    head: &MessageHead,
    received: &[MessageHead],
    faulty: &HashSet<NodeNo>,
    progress: &Progress,
) -> Result<MessageRecords> {
    let (name, process, is_transfer) = (head.name(), Process::of(head, received), head.number == TRANSFER);
    let parts = if is_transfer { &process.transfers } else { &process.offers };
    let rejections = sign_offs(project)?.into_iter().filter(|(_, sign_off)| !sign_off.is_accepted);
    let rejected: HashSet<NodeNo> = rejections.map(|(node, _)| node).collect();
    let (mut records, mut walk) = (MessageRecords::default(), project.store().walk(NodeNo::ROOT)?);
    let (mut open, mut offered) = (Vec::<OpenNode>::new(), OfferedRecords::default());
    while let Some((visit, ancestors, node)) = walk.step()? {
        progress.go_on()?;
        if visit == Visit::Enter {
            let moved_here = process.is_moved(ancestors, node).then_some(ancestors.len());
            let moved_at = moved_here.or(open.last().and_then(|outer| outer.moved_at));
            // A record is not discarded by the place that it was moved to.
            let appraisal = match Appraisal::of(ancestors, node) {
                Appraisal::Discard => Appraisal::of(&ancestors[moved_at.unwrap_or(0)..], node),
                appraisal => appraisal,
            };
            let is_rejected = rejected.contains(&node.no) || open.last().is_some_and(|outer| outer.is_rejected);
            let (state, files) =
                (RecordState::of(node, appraisal, faulty, is_rejected), usize::from(node.kind == Kind::File));
            open.push(OpenNode { state, files, appraisal, is_rejected, moved_at });
            continue;
        }
        let Some(mut left) = open.pop() else { continue };
        if is_transfer {
            offered.note(&process, node, &left);
        }
        if let Some((place, id)) = place_in(node, &name).zip(record_ids(node).next()) {
            left.state.is_incomplete |= left.files < count(place, keys::FILE_COUNT);
            let record = MessageRecord {
                id: id.to_owned(),
                archive_id: node.id.urn().to_string(),
                is_discarded: Appraisal::of(ancestors, node) == Appraisal::Discard,
                state: left.state,
                node: node.no,
                is_rejected: left.is_rejected,
                outer_records: outer_record(place).into_iter().collect(),
                inner_count: count(place, keys::RECORD_COUNT),
            };
            records.add(record, is_transfer);
            continue;
        }
        // Another part of the message passes its state to the record around it.
        let is_in_other_part =
            parts.iter().filter_map(|part| place_in(node, part)).any(|place| outer_record(place).is_some());
        if let Some(outer) = open.last_mut()
            && !is_in_other_part
        {
            outer.state.include(left.state);
            outer.files += left.files;
        }
    }
    records.undelivered = offered.undelivered;
    records.pass_states_on(&offered.incomplete());
    Ok(records)
}

/// Compares a transfer with its offer. All IDs are in lower case.
#[derive(Default)]
struct OfferedRecords {
    /// How many should have come, and have not.
    undelivered: usize,
    /// The records that such a one belongs in.
    lacking: Vec<String>,
    /// For each part of the offer and each record, how many it has directly in it, and how many of these the project has.
    inner_counts: HashMap<(String, String), (usize, usize)>,
}

impl OfferedRecords {
    fn note(&mut self, process: &Process, node: &Node, open: &OpenNode) {
        let places = || process.offers.iter().filter_map(|offer| Some((offer, place_in(node, offer)?)));
        let Some(id) = record_ids(node).next() else { return };
        for (offer, place) in places() {
            self.inner_counts.entry((offer.clone(), id.to_lowercase())).or_default().0 =
                count(place, keys::RECORD_COUNT);
            if let Some(outer) = outer_record(place) {
                self.inner_counts.entry((offer.clone(), outer)).or_default().1 += 1;
            }
        }
        // One that was moved may have been kept by the place that it had.
        let is_wanted =
            open.appraisal == Appraisal::Keep || (open.appraisal == Appraisal::Undecided && open.moved_at.is_some());
        if let Some((_, place)) = places().next()
            && is_wanted
            && process.transfers.iter().all(|transfer| place_in(node, transfer).is_none())
        {
            self.undelivered += 1;
            self.lacking.extend(outer_record(place));
        }
    }

    /// What was decided for a record that has been deleted is no longer known, so it counts as lacking too.
    fn incomplete(self) -> Vec<String> {
        let with_deleted = self.inner_counts.into_iter().filter(|(_, (offered, found))| found < offered);
        with_deleted.map(|((_, id), _)| id).chain(self.lacking).collect()
    }
}

impl MessageRecords {
    /// A record that the office has sent again replaces the earlier one. In an offer, both count.
    fn add(&mut self, record: MessageRecord, is_transfer: bool) {
        let place = *self.places.entry(record.id.to_lowercase()).or_insert(self.list.len());
        match self.list.get_mut(place) {
            None => self.list.push(record),
            Some(known) if !is_transfer => {
                known.state.include(record.state);
                known.outer_records.extend(record.outer_records);
                known.inner_count = known.inner_count.saturating_add(record.inner_count);
            }
            Some(known) if record.node > known.node => *known = record,
            Some(_) => {}
        }
    }

    pub fn states(&self) -> Vec<(String, RecordState)> {
        self.list.iter().map(|record| (record.id.to_lowercase(), record.state)).collect()
    }

    /// Adds what another part of the same message says of the records that both name.
    pub fn include(&mut self, states: &[(String, RecordState)]) {
        for (id, state) in states {
            self.places.get(id).into_iter().for_each(|place| self.list[*place].state.include(*state));
        }
    }

    /// `lacking_a_record` are the IDs of records that are incomplete whatever they hold.
    fn pass_states_on(&mut self, lacking_a_record: &[String]) {
        let places_of =
            |ids: &[String]| -> Vec<usize> { ids.iter().filter_map(|id| self.places.get(id).copied()).collect() };
        let outer_places: Vec<Vec<usize>> = self.list.iter().map(|record| places_of(&record.outer_records)).collect();
        let mut found = vec![0; self.list.len()];
        outer_places.iter().flatten().for_each(|outer| found[*outer] += 1);
        for place in places_of(lacking_a_record) {
            self.list[place].state.is_incomplete = true;
        }
        for (record, found) in self.list.iter_mut().zip(found) {
            record.state.is_incomplete |= found < record.inner_count;
        }
        for place in 0..self.list.len() {
            // A repeated ID can make a circle.
            let around = std::iter::successors(Some(place), |inner| outer_places[*inner].first().copied());
            let is_rejected = around.take(DEEPEST).any(|outer| self.list[outer].is_rejected);
            self.list[place].state.has_rejected |= is_rejected;
        }
        let mut waiting: Vec<usize> = (0..self.list.len()).collect();
        while let Some(inner) = waiting.pop() {
            for outer in &outer_places[inner] {
                let (state, before) = (self.list[inner].state, self.list[*outer].state);
                self.list[*outer].state.include(state);
                waiting.extend((self.list[*outer].state != before).then_some(*outer));
            }
        }
    }
}
