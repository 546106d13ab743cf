//! What has become of the records that a message names. They are nested as in the message, since that is how the
//! office has them.

use std::collections::{HashMap, HashSet};

use crate::actions::Project;
use crate::actions::check::{content_findings, file_findings};
use crate::actions::review::sign_off::sign_offs;
use crate::formats::packages::xdomea::IDENTIFIER_TYPE;
use crate::formats::packages::xdomea::message::{MessageHead, OFFER, TRANSFER};
use crate::model::{Appraisal, Fields, Kind, Node, NodeNo, Problem, Progress, Result, Severity, Visit, keys};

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

    fn of(ancestors: &[Node], node: &Node, faulty: &HashSet<NodeNo>, rejected: &HashSet<NodeNo>) -> Self {
        let has_error =
            |file| file_findings::findings(node, file).iter().any(|(finding, _)| finding.severity() == Severity::Error);
        let is_unusable = |problem: &Problem| matches!(problem, Problem::FileEncrypted | Problem::FileDamaged { .. });
        let (appraisal, file) = (Appraisal::of(ancestors, node), node.file.as_ref());
        Self {
            has_kept: appraisal == Appraisal::Keep,
            has_undecided: appraisal == Appraisal::Undecided,
            has_faulty_file: node.kind == Kind::File && (faulty.contains(&node.no) || file.is_none_or(has_error)),
            has_unusable_file: file
                .is_some_and(|file| file.size == 0 || content_findings::of_examination(file).iter().any(is_unusable)),
            has_rejected: ancestors.iter().chain([node]).any(|holder| rejected.contains(&holder.no)),
            is_incomplete: false,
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

/// `received` are all messages that the project has. `faulty` are the files that are missing or have changed.
pub fn gather_records(
    project: &Project,
    head: &MessageHead,
    received: &[MessageHead],
    faulty: &HashSet<NodeNo>,
    progress: &Progress,
) -> Result<MessageRecords> {
    let of_process = |number| -> Vec<String> {
        let is_of_it =
            |other: &&MessageHead| other.number == number && other.process.eq_ignore_ascii_case(&head.process);
        received.iter().filter(is_of_it).map(MessageHead::name).collect()
    };
    let (name, offers, transfers) = (head.name(), of_process(OFFER), of_process(TRANSFER));
    let rejections = sign_offs(project)?.into_iter().filter(|(_, sign_off)| !sign_off.is_accepted);
    let rejected: HashSet<NodeNo> = rejections.map(|(node, _)| node).collect();
    let (mut records, mut walk) = (MessageRecords::default(), project.store().walk(NodeNo::ROOT)?);
    // For each node that the walk is in, its state so far and the number of its files.
    let (mut open, mut lacking_a_record) = (Vec::<(RecordState, usize)>::new(), Vec::new());
    while let Some((visit, ancestors, node)) = walk.step()? {
        progress.go_on()?;
        if visit == Visit::Enter {
            open.push((RecordState::of(ancestors, node, faulty, &rejected), usize::from(node.kind == Kind::File)));
            continue;
        }
        let ((mut state, files), appraisal) = (open.pop().unwrap_or_default(), Appraisal::of(ancestors, node));
        let identifier =
            node.fields.groups(keys::IDENTIFIER).find(|entry| entry.text(keys::TYPE) == Some(IDENTIFIER_TYPE));
        if let Some((place, id)) = place_in(node, &name).zip(identifier.and_then(|entry| entry.text(keys::VALUE))) {
            state.is_incomplete |= files < count(place, keys::FILE_COUNT);
            let record = MessageRecord {
                id: id.to_owned(),
                archive_id: node.id.urn().to_string(),
                is_discarded: appraisal == Appraisal::Discard,
                state,
                node: node.no,
                outer_records: outer_record(place).into_iter().collect(),
                inner_count: count(place, keys::RECORD_COUNT),
            };
            records.add(record, head.number == TRANSFER);
            continue;
        }
        if let Some(offered) = offers.iter().find_map(|offer| place_in(node, offer))
            && head.number == TRANSFER
            && appraisal == Appraisal::Keep
            && transfers.iter().all(|transfer| place_in(node, transfer).is_none())
        {
            records.undelivered += 1;
            lacking_a_record.extend(outer_record(offered));
        }
        if let Some((outer_state, outer_files)) = open.last_mut() {
            outer_state.include(state);
            *outer_files += files;
        }
    }
    records.pass_states_outwards(&lacking_a_record);
    Ok(records)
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

    /// `lacking_a_record` are the IDs of records that are incomplete whatever they hold.
    fn pass_states_outwards(&mut self, lacking_a_record: &[String]) {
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
