//! Carries out what belongs to a review: import, report, comparison, filter and sign-off.

use std::path::{Path, PathBuf};

use super::inspection::{Compared, Side};
use super::perform::Outlet;
use super::work::Done;
use super::{Editor, Picking, View};
use crate::actions::check::Survey;
use crate::actions::find::filter::{self, Filter};
use crate::actions::import;
use crate::actions::project::output::{ensure_not_own, write_file};
use crate::actions::review::assessment::{self, ensure_report_target};
use crate::actions::review::compare::{Inventory, compare};
use crate::actions::review::sign_off::{self, sign_offs};
use crate::model::{Finding, Kind, NodeNo, Result, ShownPath};
use crate::print::report;
use crate::ui::commands::Command;
use crate::ui::dialogs::{SignOffDialog, SourceDialog};
use crate::ui::widgets::picker::{Picker, Wanted, file_name_from};

/// A review has no project, so its report is where its decisions are kept.
#[derive(Default)]
pub struct ReviewReport {
    path: Option<PathBuf>,
    pub lacks_a_decision: bool,
}

impl Editor {
    pub(super) fn ask_for_sign_off(&mut self, nodes: Vec<NodeNo>, is_accepted: bool) {
        let errors = self.survey.survey().map_or(0, |survey| nodes.iter().map(|node| survey.open_errors(*node)).sum());
        let is_in_review = self.review.is_some();
        let mut packages = self.review.iter().flat_map(|review| &review.summary.packages);
        let name = match nodes[..] {
            [node] => packages
                .find(|package| package.node == Some(node))
                .map(|package| package.name.clone())
                .or_else(|| self.project.store().node(node).ok().map(|node| node.caption())),
            _ => None,
        };
        let dialog = SignOffDialog { nodes, name, is_accepted, errors, is_in_review, note: String::new() };
        self.sign_off_dialog = Some(dialog).filter(|dialog| !dialog.nodes.is_empty());
    }

    pub(super) fn sign_off(&mut self, outlet: &mut Outlet<'_>, dialog: &SignOffDialog) -> Result<()> {
        let unchecked = Survey::default();
        sign_off::sign_off(
            &self.project,
            &dialog.nodes,
            dialog.is_accepted,
            &dialog.note,
            self.survey.survey().unwrap_or(&unchecked),
        )?;
        if self.view == View::Describe {
            self.tree.next_match(self.project.store())?;
            self.tree.focus();
        }
        self.changed()?;
        if !dialog.is_in_review {
            return Ok(());
        }
        if let Some((survey, _)) = &mut self.survey.latest {
            survey.sign_offs = sign_offs(&self.project)?;
        }
        self.review_report.lacks_a_decision = true;
        match self.review_report.path.clone() {
            Some(path) => self.save_report(outlet, path)?,
            None => self.pick_report(outlet, &Command::SaveReport.label(outlet.words)),
        }
        Ok(())
    }

    /// The folder of the package or the project.
    pub(super) fn own_folder(&self) -> PathBuf {
        let path = self.review.as_ref().map_or(self.project.store().path(), |review| &review.request.package);
        std::path::absolute(path).ok().and_then(|path| path.parent().map(Path::to_owned)).unwrap_or_default()
    }

    pub(super) fn pick(&mut self, outlet: &Outlet<'_>, purpose: Picking, title: &str, wanted: Wanted, start: &Path) {
        (self.picker, self.picking) = (Some(Picker::open(outlet.context, self.dialogs, title, wanted, start)), purpose);
    }

    pub(super) fn pick_report(&mut self, outlet: &Outlet<'_>, title: &str) {
        let name = file_name_from(&format!("{} {}.html", outlet.words.get("report"), self.name()));
        self.pick(outlet, Picking::Report, title, Wanted::NewFile, &self.own_folder().join(name));
    }

    /// Into the structure at or above the cursor.
    pub fn import(&mut self, outlet: &mut Outlet<'_>, package: PathBuf) -> Result<()> {
        self.save()?;
        let into = self
            .form
            .ancestors
            .iter()
            .chain([&self.form.node])
            .rfind(|node| node.kind == Kind::Structure)
            .map_or(NodeNo::ROOT, |node| node.no);
        let request = import::Request {
            package,
            into,
            schemas: self.schemas.clone(),
            further_files: outlet.words.get("further-files"),
        };
        let toolkit = self.toolkit.clone();
        self.start(outlet, "importing", move |project, progress| {
            let mut survey = Survey::default();
            let summary = import::import(project, &request, &toolkit, progress, |finding| {
                survey.add(&[], finding);
                Ok(())
            })?;
            Ok(Done::Imported(Box::new((summary, survey))))
        })
    }

    pub(super) fn save_report(&mut self, outlet: &mut Outlet<'_>, target: PathBuf) -> Result<()> {
        let (review, words) = (self.review.clone(), outlet.words.clone());
        // The report that this review has saved gets all its decisions again.
        if review.is_none() || self.review_report.path.as_ref() != Some(&target) {
            ensure_report_target(&target, review.as_ref().map(|review| review.request.package.as_path()))?;
        }
        ensure_not_own(&self.project, &target)?;
        self.review_report.path = Some(target.clone());
        let survey = self.survey.survey().filter(|_| review.is_some()).cloned();
        self.start(outlet, "reporting", move |project, progress| {
            let html = report::html(&words, &assessment::assess(project, survey, None, progress)?, review.as_deref());
            write_file(&target, html.as_bytes()).map(|()| Done::Reported(target.into()))
        })
    }

    pub(super) fn compare_with(&mut self, outlet: &mut Outlet<'_>, own: Side, path: PathBuf) -> Result<()> {
        let (toolkit, review) = (self.toolkit.clone(), self.review.clone());
        self.start(outlet, "comparing", move |project, progress| {
            let (here, there) = (
                Inventory::of(project, review.as_deref(), progress)?,
                Inventory::at(&path, project.surroundings().clone(), &toolkit, progress)?,
            );
            let fates = if own == Side::Delivery { compare(here, there) } else { compare(there, here) };
            Ok(Done::Fates(Compared { own, other: ShownPath::from(path.file_name().unwrap_or_default()).0, fates }))
        })
    }

    pub(super) fn filter(&mut self, outlet: &mut Outlet<'_>, name: String, filter: Filter) -> Result<()> {
        self.start(outlet, "working", move |project, progress| {
            Ok(Done::Filtered(
                name,
                filter::arranged(project, &filter::matching(project, &filter, progress)?, progress)?,
            ))
        })
    }

    /// Goes to the finding's node, and shows its line of XML if nothing but that line is at fault.
    pub(super) fn show_finding(&mut self, outlet: &Outlet<'_>, finding: &Finding, wants_line: bool) -> Result<()> {
        self.go_to(finding.node)?;
        if self.view != View::Register {
            self.show_tree();
        }
        self.shows_protocol = false;
        if let Some((review, spot)) = self.review.as_ref().zip(finding.spot.as_ref().filter(|_| wants_line)) {
            let (first_line, text) = review.excerpt(spot)?;
            self.source = Some(SourceDialog::new(
                spot.to_string(),
                first_line,
                &text,
                Some((spot.line, outlet.words.finding(finding))),
            ));
        }
        Ok(())
    }
}
