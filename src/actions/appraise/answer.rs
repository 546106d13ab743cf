//! Answers the xdomea messages that a project has imported. An office destroys records on the strength of these
//! replies, so whatever is in doubt is answered as undecided or as failed.

mod records;

use std::collections::HashSet;
use std::path::Path;

use self::records::{MessageRecords, RecordState, gather_records};
use crate::actions::Project;
use crate::actions::check::fixity::{Depth, check_files};
use crate::actions::export::resolved;
use crate::actions::project::sources::Sources;
use crate::formats::packages::xdomea::message::{MessageHead, OFFER, TRANSFER};
use crate::formats::packages::xdomea::reply::{ImportOutcome, Reply, ReplyContent};
use crate::formats::xml::tag::Tag;
use crate::model::{Appraisal, Error, NodeNo, PackagePath, Progress, Result, Severity, ShownPath, keys};
use crate::payload::{Container, Staging};

/// The office reads these, so they are in the language of xdomea.
const FILE_NOT_WHOLE: &str = "Eine Datei fehlt, ist nicht lesbar oder weicht von ihrer Prüfsumme ab.";
const INCOMPLETE: &str = "Im Archiv liegt nicht alles vor, was dazu gehört.";
const REJECTED: &str = "Das Archiv hat die Abgabe beanstandet.";
const MESSAGE_DAMAGED: &str = "Die Nachricht liegt nicht vollständig oder nicht lesbar vor.";

/// A reply that has been written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answered {
    pub path: ShownPath,
    pub counts: AnswerCounts,
    /// How many of the message's records have no usable ID or were deleted or merged since, so that the reply does not name them.
    pub unanswered: u64,
    /// How many parts of a message in several have not been imported.
    pub missing_parts: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerCounts {
    Appraisal {
        kept: usize,
        discarded: usize,
        undecided: usize,
        /// Discarded in the project, and yet not to be destroyed.
        held_back: usize,
    },
    /// `unusable` are the records with a file that has arrived whole, but is locked, damaged or empty.
    Confirmation {
        imported: usize,
        failed: usize,
        unusable: usize,
        /// The records of the offer that are to be kept, and that no transfer has brought.
        undelivered: usize,
    },
}

struct ReceivedMessage {
    head: MessageHead,
    record_count: u64,
    /// Whether it, or another of its parts, is missing or could not be read whole.
    is_damaged: bool,
    missing_parts: u64,
    records: MessageRecords,
}

/// Writes a ZIP file into `folder` for each transfer, and for each offer whose transfer has not come yet.
pub fn answer(project: &Project, folder: &Path, progress: &Progress) -> Result<Vec<Answered>> {
    let (project, folder) = (&project.frozen()?, resolved(folder)?);
    let mut messages = received_messages(project, progress)?;
    let heads: Vec<MessageHead> = messages.iter().map(|message| message.head.clone()).collect();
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
    for message in &mut messages {
        message.records = gather_records(project, &message.head, &heads, &faulty, progress)?;
    }
    unite_parts(&mut messages);
    // Each reply is made ready before the first gets its name.
    let staged: Vec<_> =
        messages.iter().map(|message| stage_reply(project, message, &folder, progress)).collect::<Result<_>>()?;
    staged.into_iter().map(|(staging, answered)| staging.finish().map(|()| answered)).collect()
}

/// From version 4 on, a record can be spread over several messages. Each reply says the same of it.
fn unite_parts(messages: &mut [ReceivedMessage]) {
    let whole = |message: &ReceivedMessage| (message.head.number.clone(), message.head.process.to_lowercase());
    messages.sort_by_key(whole);
    for parts in messages.chunk_by_mut(|one, other| whole(one) == whole(other)) {
        let stated = parts.iter().map(|part| part.head.parts).fold(1, u64::max);
        // A part whose numbers make no sense counts as missing.
        let numbered = parts.iter().map(|part| &part.head).filter(|head| (1..=head.parts).contains(&head.part));
        let present: HashSet<u64> = numbered.map(|head| head.part).collect();
        let missing_parts = stated.saturating_sub(present.len() as u64);
        let is_damaged = missing_parts > 0 || parts.iter().any(|part| part.is_damaged);
        let states: Vec<_> = parts.iter().flat_map(|part| part.records.states()).collect();
        for part in parts {
            part.records.include(&states);
            part.is_damaged = is_damaged;
            part.missing_parts = missing_parts;
        }
    }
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
                missing_parts: 0,
                records: MessageRecords::default(),
            });
        }
        progress.go_on()?;
    }
    Ok(messages)
}

impl ReceivedMessage {
    fn appraisal(&self) -> (ReplyContent, AnswerCounts) {
        // A record is destroyed only if that was decided for it and for everything in it. What is lost with the rest
        // of a damaged message may lie in any of its records.
        let decision = |state: &RecordState| match state {
            RecordState { has_kept: true, .. } => Appraisal::Keep,
            _ if state.has_undecided || state.is_incomplete || self.is_damaged => Appraisal::Undecided,
            _ => Appraisal::Discard,
        };
        let records = &self.records.list;
        let decisions: Vec<_> = records.iter().map(|record| (record.id.clone(), decision(&record.state))).collect();
        let count = |wanted| decisions.iter().filter(|(_, appraisal)| *appraisal == wanted).count();
        let held_back =
            records.iter().filter(|record| record.is_discarded && decision(&record.state) != Appraisal::Discard);
        let counts = AnswerCounts::Appraisal {
            kept: count(Appraisal::Keep),
            discarded: count(Appraisal::Discard),
            undecided: count(Appraisal::Undecided),
            held_back: held_back.count(),
        };
        (ReplyContent::Appraisal(decisions), counts)
    }

    fn confirmation(&self) -> (ReplyContent, AnswerCounts) {
        let failure = |state: &RecordState| {
            let causes = [
                (self.is_damaged, MESSAGE_DAMAGED),
                (state.has_faulty_file, FILE_NOT_WHOLE),
                (state.is_incomplete, INCOMPLETE),
                (state.has_rejected, REJECTED),
            ];
            causes.into_iter().find(|(holds, _)| *holds).map(|(_, cause)| cause.to_owned())
        };
        let records = self.records.list.iter();
        let outcomes: Vec<ImportOutcome> = records
            .clone()
            .map(|record| ImportOutcome {
                id: record.id.clone(),
                failure: failure(&record.state),
                archive_id: record.archive_id.clone(),
            })
            .collect();
        let failed = outcomes.iter().filter(|outcome| outcome.failure.is_some()).count();
        let counts = AnswerCounts::Confirmation {
            imported: outcomes.len() - failed,
            failed,
            unusable: records.filter(|record| record.state.has_unusable_file).count(),
            undelivered: self.records.undelivered,
        };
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
    let is_answerable = !head.process.is_empty() && !message.records.list.is_empty();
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
    let unanswered = message.record_count.saturating_sub(message.records.list.len() as u64);
    Ok((staging, Answered { path: ShownPath::from(&target), counts, unanswered, missing_parts: message.missing_parts }))
}
