//! Works out on another thread what a dialog's settings would change, and lists that.

use std::time::Duration;

use egui::{Context, Label, RichText, ScrollArea, Ui};

use crate::actions::Project;
use crate::actions::describe::plan::{Line, Plan, Target};
use crate::model::{Progress, Result, text};
use crate::profile::Schema;
use crate::say;
use crate::ui::job::Job;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::words::Words;

const LINE_HEIGHT: f32 = 22.0;

pub struct BackgroundPreview<Settings, T> {
    asked: Option<Settings>,
    job: Option<Job<T>>,
    /// It stays on show while a newer one is made.
    pub latest: Option<Result<T>>,
}

impl<Settings: Clone + PartialEq + Send + 'static, T: Send + 'static> BackgroundPreview<Settings, T> {
    pub fn new() -> Self {
        Self { asked: None, job: None, latest: None }
    }

    pub fn has_work(&self) -> bool {
        self.asked.is_none() || self.job.is_some()
    }

    /// The result for exactly these settings.
    pub fn of(&self, settings: &Settings) -> Option<&T> {
        if self.job.is_none() && self.asked.as_ref() == Some(settings) {
            self.latest.as_ref()?.as_ref().ok()
        } else {
            None
        }
    }

    pub fn advance(
        &mut self,
        context: &Context,
        project: &Project,
        settings: &Settings,
        work: impl FnOnce(&Project, &Settings, &Progress) -> Result<T> + Send + 'static,
    ) {
        let mut patience = Duration::ZERO;
        if self.asked.as_ref() != Some(settings) {
            let (project, settings) = (project.reopen(), self.asked.insert(settings.clone()).clone());
            self.job = Some(Job::start(context, move |progress| work(&project?, &settings, progress)));
            patience = Duration::from_millis(30);
        }
        self.latest = Job::finished(&mut self.job, patience).or(self.latest.take());
    }

    /// Gives the latest result, and shows what keeps it from being one.
    pub fn show_state(&self, ui: &mut Ui, words: &Words) -> Option<&T> {
        if let Some(job) = self.job.as_ref().filter(|job| self.latest.is_none() || job.progress.status().done.files > 0)
        {
            ui.horizontal(|ui| (ui.spinner(), controls::quiet(ui, words.status(&job.progress.status()))));
        }
        let fault = |error: &&_| controls::problem(ui, crate::model::Severity::Error, &words.tell(*error));
        self.latest.as_ref()?.as_ref().inspect_err(fault).ok()
    }
}

/// Long values are shown from shortly before where they part.
fn excerpts(Line { old, new, .. }: &Line) -> [String; 2] {
    let shared = old.chars().zip(new.chars()).take_while(|(a, b)| a == b).count();
    let skipped = if shared > 24 { shared - 12 } else { 0 };
    [old, new].map(|value| {
        let rest: String = value.chars().skip(skipped).take(200).collect();
        format!("{}{}", if skipped > 0 { "…" } else { "" }, text::one_line(&rest))
    })
}

pub fn show_plan(ui: &mut Ui, words: &Words, schema: &Schema, plan: &Plan) {
    ui.label(theme::strong(words.plan(plan), theme::BODY));
    controls::card(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let width = ui.available_width() - 44.0;
        let row = |ui: &mut Ui, texts: [RichText; 4]| {
            ui.horizontal_top(|ui| {
                ui.set_height(LINE_HEIGHT);
                for (text, share) in texts.into_iter().zip([0.25, 0.23, 0.26, 0.26]) {
                    controls::column(ui, width * share, |ui| ui.add(Label::new(text).truncate()));
                }
            });
        };
        row(
            ui,
            ["plan-entry", "plan-field", "plan-old", "plan-new"].map(|id| RichText::new(words.get(id)).small().weak()),
        );
        let height = 8.0 * LINE_HEIGHT;
        let area =
            ScrollArea::vertical().id_salt("plan").auto_shrink(false).max_height(height).min_scrolled_height(height);
        area.show_rows(ui, LINE_HEIGHT, plan.lines as usize, |ui, rows| {
            for line in rows.filter_map(|index| plan.line(index as u64).ok().flatten()) {
                let label = line.key.parse().map(|path| words.pick(&schema.label_at(line.kind, &path)).to_owned());
                let [old, new] = excerpts(&line);
                let caption = match line.target {
                    Target::Node(_) => line.caption,
                    Target::NewObject { .. } => say!(words, "plan-new-object", title = line.caption),
                };
                let new = if new.is_empty() { RichText::new(words.get("plan-emptied")).italics() } else { new.into() };
                let accent = theme::colors(ui).accent;
                row(
                    ui,
                    [
                        caption.into(),
                        RichText::new(label.unwrap_or(line.key)).weak(),
                        RichText::new(old).weak(),
                        new.color(accent),
                    ],
                );
            }
        });
    });
}
