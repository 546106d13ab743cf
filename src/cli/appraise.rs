//! The verbs `appraise`, `answer` and `print`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueEnum};

use super::arrange::nodes_named;
use super::{Call, ExitStatus};
use crate::actions::Project;
use crate::actions::appraise::answer::answer;
use crate::actions::appraise::weeding::{self, WeedingKind};
use crate::actions::appraise::{self, ensure_appraisable};
use crate::actions::find::search::catch_up_index;
use crate::model::{Appraisal, Node, Result, ShownPath, text};
use crate::print::lists::{PrintedList, write_list};
use crate::say;

#[derive(Args)]
#[command(group(ArgGroup::new("what").required(true).args(["keep", "discard", "undecided", "duplicates", "junk", "as_proposed"])))]
pub struct AppraiseArguments {
    pub project: PathBuf,
    #[arg(value_name = "NODE", conflicts_with_all = ["duplicates", "junk", "as_proposed"])]
    pub nodes: Vec<String>,
    #[arg(long, requires = "nodes")]
    pub keep: bool,
    #[arg(long, requires = "nodes")]
    pub discard: bool,
    #[arg(long, requires = "nodes")]
    pub undecided: bool,
    #[arg(long)]
    pub duplicates: bool,
    #[arg(long)]
    pub junk: bool,
    #[arg(long)]
    pub as_proposed: bool,
    #[arg(long, conflicts_with_all = ["nodes", "junk", "as_proposed"])]
    pub across_objects: bool,
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with = "undecided")]
    pub reason: Option<String>,
    #[arg(long)]
    pub preview: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ListName {
    FindingAid,
    Discards,
    Receipt,
}

#[derive(Args)]
pub struct PrintArguments {
    pub project: PathBuf,
    pub list: ListName,
    #[arg(value_name = "OUT.html|OUT.xlsx")]
    pub out: PathBuf,
    #[arg(long)]
    pub public: bool,
}

#[derive(Args)]
pub struct AnswerArguments {
    pub project: PathBuf,
    pub out: PathBuf,
}

fn name_of(node: &Node) -> String {
    text::one_line(&node.path().unwrap_or_else(|| node.title().to_owned()))
}

impl Call {
    pub(super) fn appraise(&self, arguments: &AppraiseArguments) -> Result<ExitStatus> {
        let project = if arguments.preview { self.read(&arguments.project) } else { self.open(&arguments.project) }?;
        let progress = &self.terminal.progress;
        let count = match arguments {
            AppraiseArguments { duplicates: true, .. } => self.weed(&project, WeedingKind::Duplicates, arguments),
            AppraiseArguments { junk: true, .. } => self.weed(&project, WeedingKind::Junk, arguments),
            AppraiseArguments { as_proposed: true, .. } => self.weed(&project, WeedingKind::Proposals, arguments),
            AppraiseArguments { keep: true, .. } => self.decide(&project, Appraisal::Keep, arguments),
            AppraiseArguments { discard: true, .. } => self.decide(&project, Appraisal::Discard, arguments),
            _ => self.decide(&project, Appraisal::Undecided, arguments),
        }?;
        if arguments.preview {
            self.terminal.message(&self.words.get("only-previewed"));
            return Ok(ExitStatus::Done);
        }
        catch_up_index(&project, progress)?;
        let state = appraise::state(&project, progress)?;
        self.warn_of_last_copies(state.last_copies);
        self.terminal.message(&say!(self.words, "appraised", count = count));
        self.terminal.result(&self.words.appraised(state.totals)).map(|()| ExitStatus::Done)
    }

    pub(super) fn look_for_last_copies(&self, project: &Project) -> Result<()> {
        if project.store().has_discards()? {
            self.warn_of_last_copies(appraise::state(project, &self.terminal.progress)?.last_copies);
        }
        Ok(())
    }

    fn warn_of_last_copies(&self, count: u64) {
        if count > 0 {
            self.terminal.message(&say!(self.words, "last-copies", count = count));
        }
    }

    fn decide(&self, project: &Project, appraisal: Appraisal, arguments: &AppraiseArguments) -> Result<u64> {
        let nodes = nodes_named(project, &arguments.nodes)?;
        if !arguments.preview {
            return appraise::appraise(
                project,
                &nodes,
                appraisal,
                arguments.reason.as_deref().unwrap_or_default(),
                &self.terminal.progress,
            );
        }
        for no in &nodes {
            let node = project.store().node(*no)?;
            ensure_appraisable(&node)?;
            self.terminal.result(&format!("{}: {}", self.words.of("appraisal", appraisal), name_of(&node)))?;
        }
        Ok(nodes.len() as u64)
    }

    fn weed(&self, project: &Project, kind: WeedingKind, arguments: &AppraiseArguments) -> Result<u64> {
        let (words, progress) = (&self.words, &self.terminal.progress);
        let mut weeding = weeding::propose(project, kind, progress)?;
        weeding.tick_copies_elsewhere(arguments.across_objects);
        words.weeding_remarks(&weeding).iter().for_each(|remark| self.terminal.message(remark));
        if !arguments.preview {
            let reason = |ground| arguments.reason.clone().unwrap_or_else(|| words.ground(&weeding, ground));
            return weeding::carry_out(project, &weeding, reason, progress);
        }
        for line in &weeding.lines {
            let what = if line.is_ticked {
                words.of("appraisal", line.ground.appraisal())
            } else {
                words.get("weeding-stays")
            };
            self.terminal.result(&format!(
                "{what}: {} ({})",
                name_of(&project.store().node(line.node)?),
                words.ground(&weeding, line.ground)
            ))?;
        }
        self.terminal.message(&words.ticked(&weeding));
        Ok(0)
    }

    pub(super) fn answer(&self, arguments: &AnswerArguments) -> Result<ExitStatus> {
        for answered in answer(&self.read(&arguments.project)?, &arguments.out, &self.terminal.progress)? {
            self.terminal.result(&self.words.answered(&answered))?;
            self.words.answer_warnings(&answered).iter().for_each(|warning| self.terminal.message(warning));
        }
        Ok(ExitStatus::Done)
    }

    pub(super) fn print_list(&self, arguments: &PrintArguments) -> Result<ExitStatus> {
        let list = match arguments.list {
            ListName::FindingAid if arguments.public => PrintedList::PublicFindingAid,
            ListName::FindingAid => PrintedList::FindingAid,
            _ if arguments.public => return Err(crate::model::Error::NoPublicForm),
            ListName::Discards => PrintedList::Discards,
            ListName::Receipt => PrintedList::Receipt,
        };
        write_list(
            &self.read(&arguments.project)?,
            list,
            &arguments.out,
            &self.words,
            &self.home.exported_sheets(),
            &self.terminal.progress,
        )?;
        let written = say!(self.words, "list-written", path = ShownPath::from(&arguments.out));
        self.terminal.result(&written).map(|()| ExitStatus::Done)
    }
}
