//! Answers the xdomea messages that a project has imported. An office destroys records on the strength of these
//! replies, so whatever is in doubt is answered as undecided or as failed.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use crate::actions::Project;
use crate::actions::check::content_findings;
use crate::actions::check::file_findings;
use crate::actions::check::fixity::{Depth, check_files};
use crate::actions::export::resolved;
use crate::actions::project::sources::Sources;
use crate::formats::packages::xdomea::IDENTIFIER_TYPE;
use crate::formats::packages::xdomea::message::{MessageHead, OFFER, TRANSFER};
use crate::formats::packages::xdomea::reply::{ImportOutcome, Reply, ReplyContent};
use crate::formats::xml::tag::Tag;
use crate::model::{
    Appraisal, Error, Kind, Node, NodeNo, PackagePath, Problem, Progress, Result, Severity, ShownPath, Visit, keys,
};
use crate::payload::{Container, Staging};

/// The office reads these, so they are in the language of xdomea.
const FILE_NOT_WHOLE: &str = "Eine Datei fehlt, ist nicht lesbar oder weicht von ihrer Prüfsumme ab.";
const MESSAGE_DAMAGED: &str = "Die Nachricht konnte nicht vollständig gelesen werden.";

/// A reply that has been written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answered {
    pub path: ShownPath,
    pub counts: AnswerCounts,
    /// How many of the message's records were deleted or merged since, so that the reply does not name them.
    pub unanswered: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerCounts {
    Appraisal {
        kept: usize,
        discarded: usize,
        undecided: usize,
    },
    /// `unusable` are the records with a file that has arrived whole, but is locked or damaged in itself.
    Confirmation {
        imported: usize,
        failed: usize,
        unusable: usize,
    },
}

struct ReceivedMessage {
    head: MessageHead,
    record_count: u64,
    is_damaged: bool,
    records: Vec<RecordState>,
    /// The places in `records`, by ID.
    places: HashMap<String, usize>,
}

/// What holds for a record and for all that is in it.
#[derive(Clone, Default)]
struct RecordState {
    id: String,
    archive_id: String,
    has_kept: bool,
    has_undecided: bool,
    has_faulty_file: bool,
    has_unusable_file: bool,
}

impl RecordState {
    fn include(&mut self, inner: &Self) {
        self.has_kept |= inner.has_kept;
        self.has_undecided |= inner.has_undecided;
        self.has_faulty_file |= inner.has_faulty_file;
        self.has_unusable_file |= inner.has_unusable_file;
    }

    /// A record is destroyed only if that was decided for it and for everything in it.
    fn appraisal(&self) -> Appraisal {
        match self {
            Self { has_kept: true, .. } => Appraisal::Keep,
            Self { has_undecided: true, .. } => Appraisal::Undecided,
            _ => Appraisal::Discard,
        }
    }
}

/// Writes a ZIP file into `folder` for each transfer, and for each offer whose transfer has not come yet.
pub fn answer(project: &Project, folder: &Path, progress: &Progress) -> Result<Vec<Answered>> {
    let (project, folder) = (&project.frozen()?, resolved(folder)?);
    let mut messages = received_messages(project, progress)?;
    let transferred: HashSet<String> = messages
        .iter()
        .filter(|message| message.head.number == TRANSFER)
        .map(|message| message.head.process.to_lowercase())
        .collect();
    messages.retain(|ReceivedMessage { head, .. }| {
        head.number == TRANSFER || (head.number == OFFER && !transferred.contains(&head.process.to_lowercase()))
    });
    if messages.is_empty() {
        return Err(Error::NoMessageToAnswer);
    }
    Sources::of(project.store())?.ensure_outside(&folder)?;
    let mut faulty = HashSet::new();
    if !transferred.is_empty() {
        check_files(project, Depth::Content, progress, |finding| {
            faulty.extend((finding.severity() == Severity::Error).then_some(finding.node));
            Ok(())
        })?;
    }
    gather_records(project, &mut messages, &faulty, progress)?;
    // Each reply is made ready before the first gets its name.
    let staged: Vec<_> =
        messages.iter().map(|message| stage_reply(project, message, &folder, progress)).collect::<Result<_>>()?;
    staged.into_iter().map(|(staging, answered)| staging.finish().map(|()| answered)).collect()
}

/// A message that was imported twice counts as it came the last time.
fn received_messages(project: &Project, progress: &Progress) -> Result<Vec<ReceivedMessage>> {
    let (mut messages, mut walk) = (Vec::<ReceivedMessage>::new(), project.store().walk(NodeNo::ROOT)?);
    while let Some((_, node)) = walk.next_node()? {
        for received in node.fields.groups(keys::RECEIVED_MESSAGE) {
            let name = received.text(keys::NAME).unwrap_or_default();
            let originals = project.store().originals(node.no)?;
            let mut heads =
                originals.iter().rev().filter_map(|original| MessageHead::read(&Tag::parse(&original.text)?));
            let head = heads
                .find(|head| head.name() == name)
                .ok_or_else(|| Error::MessageNotAnswerable { name: name.to_owned() })?;
            messages.retain(|earlier| earlier.head.name() != name);
            messages.push(ReceivedMessage {
                head,
                record_count: received
                    .text(keys::RECORD_COUNT)
                    .and_then(|count| count.parse().ok())
                    .unwrap_or_default(),
                is_damaged: received.text(keys::IS_DAMAGED) != Some("false"),
                records: Vec::new(),
                places: HashMap::new(),
            });
        }
        progress.go_on()?;
    }
    Ok(messages)
}

fn own_state(ancestors: &[Node], node: &Node, faulty: &HashSet<NodeNo>) -> RecordState {
    let has_error =
        |file| file_findings::findings(node, file).iter().any(|(finding, _)| finding.severity() == Severity::Error);
    let is_unusable = |problem: &Problem| matches!(problem, Problem::FileEncrypted | Problem::FileDamaged { .. });
    let appraisal = Appraisal::of(ancestors, node);
    RecordState {
        has_kept: appraisal == Appraisal::Keep,
        has_undecided: appraisal == Appraisal::Undecided,
        has_faulty_file: node.kind == Kind::File
            && (faulty.contains(&node.no) || node.file.as_ref().is_none_or(has_error)),
        has_unusable_file: node
            .file
            .iter()
            .flat_map(content_findings::of_examination)
            .any(|problem| is_unusable(&problem)),
        ..RecordState::default()
    }
}

fn gather_records(
    project: &Project,
    messages: &mut [ReceivedMessage],
    faulty: &HashSet<NodeNo>,
    progress: &Progress,
) -> Result<()> {
    let (mut walk, mut open) = (project.store().walk(NodeNo::ROOT)?, Vec::<RecordState>::new());
    let names: Vec<String> = messages.iter().map(|message| message.head.name()).collect();
    while let Some((visit, ancestors, node)) = walk.step()? {
        progress.go_on()?;
        if visit == Visit::Enter {
            open.push(own_state(ancestors, node, faulty));
            continue;
        }
        let state = open.pop().unwrap_or_default();
        open.last_mut().into_iter().for_each(|outer| outer.include(&state));
        let mut identifiers = node.fields.groups(keys::IDENTIFIER);
        let identifier = identifiers.find(|entry| entry.text(keys::TYPE) == Some(IDENTIFIER_TYPE));
        let Some(id) = identifier.and_then(|entry| entry.text(keys::VALUE)) else { continue };
        for (message, name) in messages.iter_mut().zip(&names) {
            if node.fields.texts(keys::IN_MESSAGE).any(|named_in| named_in == name) {
                let place = *message.places.entry(id.to_lowercase()).or_insert(message.records.len());
                if place == message.records.len() {
                    let archive_id = node.id.urn().to_string();
                    message.records.push(RecordState { id: id.to_owned(), archive_id, ..RecordState::default() });
                }
                message.records[place].include(&state);
            }
        }
    }
    Ok(())
}

impl ReceivedMessage {
    fn appraisal(&self) -> (ReplyContent, AnswerCounts) {
        // What is lost with the rest of a damaged message may lie in any of its records.
        let decision = |record: &RecordState| match record.appraisal() {
            Appraisal::Discard if self.is_damaged => Appraisal::Undecided,
            appraisal => appraisal,
        };
        let decisions: Vec<_> = self.records.iter().map(|record| (record.id.clone(), decision(record))).collect();
        let count = |wanted| decisions.iter().filter(|(_, appraisal)| *appraisal == wanted).count();
        let counts = AnswerCounts::Appraisal {
            kept: count(Appraisal::Keep),
            discarded: count(Appraisal::Discard),
            undecided: count(Appraisal::Undecided),
        };
        (ReplyContent::Appraisal(decisions), counts)
    }

    fn confirmation(&self) -> (ReplyContent, AnswerCounts) {
        let outcome = |record: &RecordState| {
            let failure =
                self.is_damaged.then_some(MESSAGE_DAMAGED).or(record.has_faulty_file.then_some(FILE_NOT_WHOLE));
            ImportOutcome {
                id: record.id.clone(),
                failure: failure.map(str::to_owned),
                archive_id: record.archive_id.clone(),
            }
        };
        let outcomes: Vec<ImportOutcome> = self.records.iter().map(outcome).collect();
        let failed = outcomes.iter().filter(|outcome| outcome.failure.is_some()).count();
        let unusable = self.records.iter().filter(|record| record.has_unusable_file).count();
        let counts = AnswerCounts::Confirmation { imported: outcomes.len() - failed, failed, unusable };
        (ReplyContent::Confirmation(outcomes), counts)
    }
}

fn stage_reply(
    project: &Project,
    message: &ReceivedMessage,
    folder: &Path,
    progress: &Progress,
) -> Result<(Staging, Answered)> {
    let (head, surroundings) = (&message.head, project.surroundings());
    let is_answerable = !head.process.is_empty() && !message.records.is_empty();
    let (Some(generation), true) = (head.generation(), is_answerable) else {
        return Err(Error::MessageNotAnswerable { name: head.name() });
    };
    let (content, counts) = if head.number == OFFER { message.appraisal() } else { message.confirmation() };
    let reply = Reply { to: head, generation, content, id: surroundings.new_id(), created: surroundings.now() };
    let target = folder.join(format!("{}.zip", reply.file_stem()));
    let mut staging = Staging::begin(&target, Container::Zip, progress)?;
    let mut document = reply.write(staging.scratch()).map_err(Error::writing(&target))?;
    staging.add(
        &PackagePath::made(format!("{}.xml", reply.file_stem())),
        reply.created.to_utc(),
        &mut document,
        |_| {},
    )?;
    let unanswered = message.record_count.saturating_sub(message.records.len() as u64);
    Ok((staging, Answered { path: ShownPath::from(&target), counts, unanswered }))
}
