//! Shows what each arrangement would make of a folder, before it is added.

use std::path::PathBuf;
use std::time::Duration;

use egui::{Context, Ui};

use super::{Answer, ask};
use crate::actions::Project;
use crate::actions::intake::add::{AddPreview, AddRequest, Arrangement, Known, preview_add};
use crate::model::{Kind, Node, Result, Severity, ShownPath, text};
use crate::say;
use crate::ui::job::Job;
use crate::ui::widgets::controls::{self, Offer, Suggested, TileMark};
use crate::words::Words;

pub struct AddDialog {
    pub request: AddRequest,
    /// Whether changed files are taken with their present content.
    pub accepts_changes: bool,
    /// The nodes that can take the delivery, from the root down to the selection.
    targets: Vec<Node>,
    scan: Option<Job<AddPreview>>,
    preview: Option<Result<AddPreview>>,
}

impl AddDialog {
    /// Folders go to the nearest structure unless the user says otherwise, files to the selection.
    pub fn new(paths: Vec<PathBuf>, mut targets: Vec<Node>) -> Option<Self> {
        targets.retain(|node| node.kind <= Kind::Representation);
        let has_folders = paths.iter().any(|path| path.is_dir());
        let into = targets.iter().rfind(|node| node.kind == Kind::Structure || !has_folders)?.no;
        let request = AddRequest { paths, into, arrangement: Arrangement::default(), skip_system_files: false };
        Some(Self { request, accepts_changes: false, targets, scan: None, preview: None })
    }

    pub fn is_scanning(&self) -> bool {
        self.scan.is_some() || self.preview.is_none()
    }

    pub fn ask(&mut self, context: &Context, words: &Words, project: &Project) -> Option<Answer> {
        if self.preview.is_none() && self.scan.is_none() {
            self.rescan(context, project);
        }
        if let Some(preview) = Job::finished(&mut self.scan, Duration::ZERO) {
            self.preview = Some(preview);
        }
        let before = (self.request.into, self.request.skip_system_files);
        let is_known = matches!(&self.preview, Some(Ok(preview)) if !preview.known.is_empty());
        let answer = ask(
            context,
            words,
            &words.get(if is_known { "add-again-title" } else { "add-title" }),
            &words.get("add-confirm"),
            |ui| {
                let paths: Vec<String> =
                    self.request.paths.iter().take(3).map(|path| ShownPath::from(path).0).collect();
                controls::quiet(ui, paths.join("\n") + if self.request.paths.len() > paths.len() { "\n…" } else { "" });
                if self.targets.len() > 1 {
                    self.target_row(ui, words);
                }
                self.options(ui, words)
            },
        );
        if before != (self.request.into, self.request.skip_system_files) {
            self.rescan(context, project);
        }
        answer
    }

    fn rescan(&mut self, context: &Context, project: &Project) {
        let (project, AddRequest { paths, into, skip_system_files, .. }) = (project.reopen(), self.request.clone());
        self.scan = Some(Job::start(context, move |progress| {
            preview_add(&project?, &paths, into, skip_system_files, progress)
        }));
    }

    fn target_row(&mut self, ui: &mut Ui, words: &Words) {
        let label = words.get("add-into");
        let offer = |node: &Node| Offer {
            value: node.id.to_string(),
            label: format!("{} ({})", text::one_line(node.title()), words.kind(node.kind)),
        };
        let shown = self
            .targets
            .iter()
            .find(|node| node.no == self.request.into)
            .map(|node| offer(node).label)
            .unwrap_or_default();
        let (_, outcome) = controls::labelled(
            ui,
            |ui| _ = controls::field_label(ui, &label),
            |ui| {
                let (field, outcome) = controls::suggest(ui, ui.make_persistent_id("into"), &shown, "".into(), |_| {
                    self.targets.iter().map(offer).collect()
                });
                (field.accessible_name(&label), outcome)
            },
        );
        if let Some(Suggested::Picked(id)) = outcome {
            self.request.into =
                self.targets.iter().find(|node| node.id.to_string() == id).map_or(self.request.into, |node| node.no);
        }
    }

    /// Gives whether the counts on show are those that adding would give.
    fn options(&mut self, ui: &mut Ui, words: &Words) -> bool {
        let target =
            self.targets.iter().find(|node| node.no == self.request.into).map_or(Kind::Structure, |node| node.kind);
        if let Some(Ok(preview)) = &self.preview {
            let new = preview.arrangements.first().map(|(_, counts)| *counts).unwrap_or_default();
            if !preview.known.is_empty() {
                known_files(ui, words, &preview.known, new.files.files, &mut self.accepts_changes);
            }
            // The choice is not offered where it makes no difference to a known delivery.
            let is_moot = !preview.known.is_empty() && preview.arrangements.iter().all(|(_, counts)| *counts == new);
            if !is_moot {
                for (arrangement, counts) in preview.arrangements.iter() {
                    let name: &str = if target == Kind::Structure { arrangement.into() } else { target.name() };
                    let (title, help) =
                        (words.get(&format!("arrangement-{name}")), words.get(&format!("arrangement-{name}-help")));
                    let is_chosen = self.request.arrangement == *arrangement;
                    if controls::option(ui, TileMark::Choice { is_chosen }, &title, &[&help, &words.counts(counts)])
                        .clicked()
                        || preview.arrangements.len() == 1
                    {
                        self.request.arrangement = *arrangement;
                    }
                }
            }
            if preview.system_files > 0 {
                ui.checkbox(
                    &mut self.request.skip_system_files,
                    say!(words, "add-skip-system-files", count = preview.system_files),
                );
            }
            if preview.left_out > 0 {
                controls::problem(ui, Severity::Warning, &say!(words, "add-left-out", count = preview.left_out));
            }
        }
        match (&self.scan, &self.preview) {
            (Some(scan), _) => _ = ui.label(words.status(&scan.progress.status())),
            (None, Some(Err(error))) => controls::problem(ui, Severity::Error, &words.tell(error)),
            (None, _) => return true,
        }
        false
    }
}

fn known_files(ui: &mut Ui, words: &Words, known: &Known, new: u64, accepts_changes: &mut bool) {
    const MOST_LISTED: usize = 100;
    ui.label(words.known(known, new));
    let changed = known.changed.iter().map(|(_, path)| ("file-is-changed", path)).take(MOST_LISTED);
    let vanished = known.vanished.iter().map(|path| ("file-is-vanished", path)).take(MOST_LISTED);
    let lines: Vec<String> = changed.chain(vanished).map(|(id, path)| format!("{}: {path}", words.get(id))).collect();
    if !lines.is_empty() {
        controls::card(ui, |ui| {
            egui::ScrollArea::vertical()
                .max_height(110.0)
                .auto_shrink([false, true])
                .show(ui, |ui| controls::quiet(ui, lines.join("\n")))
        });
    }
    if !known.changed.is_empty() {
        ui.checkbox(accepts_changes, words.get("accept-changes"));
    }
}
