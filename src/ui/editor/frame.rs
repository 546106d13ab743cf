//! Draws what surrounds the editor's views: tabs, status bar and dialogs.

use egui::{Align, CentralPanel, Frame, Label, Layout, Margin, Panel, RichText, Ui};
use lucide_icons::Icon;

use super::perform::Outlet;
use super::{Editor, View};
use crate::actions::intake::identify::override_format;
use crate::actions::review::acknowledge;
use crate::model::{Problem, Result, Severity};
use crate::say;
use crate::ui::commands::{Command, Scene};
use crate::ui::dialogs::{self, Answer};
use crate::ui::theme::{self, SMALL};
use crate::ui::widgets::controls;
use crate::ui::widgets::notices::Notices;
use crate::ui::widgets::picker::Picker;
use crate::words::Words;

impl Editor {
    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>, notices: &mut Notices) {
        let (context, words) = (ui.ctx().clone(), scene.words);
        let mut outlet = Outlet { context: &context, words, notices };
        let results = [self.show_views(ui, scene, &mut outlet), self.show_dialogs(&mut outlet)];
        if let Some(error) = results.into_iter().find_map(Result::err) {
            notices.error(words, &error);
        }
    }

    fn show_views(&mut self, ui: &mut Ui, scene: &mut Scene<'_>, outlet: &mut Outlet<'_>) -> Result<()> {
        let colors = theme::colors(ui);
        let bar =
            |top, bottom| Frame::new().fill(colors.surface).inner_margin(Margin { left: 8, right: 8, top, bottom });
        Panel::top("tabs").frame(bar(5, 4)).show(ui, |ui| self.tabs(ui, scene));
        Panel::bottom("status").frame(bar(0, 0)).show(ui, |ui| self.status_bar(ui, scene.words));
        let (canvas, mut intents) = (CentralPanel::default().frame(Frame::new().fill(colors.canvas)), Vec::new());
        if !self.blocking.is_running() {
            self.follow_cursor()?;
        }
        match self.view {
            View::Register => self.register_view(ui, canvas, scene.words, &mut intents)?,
            View::Describe => self.describe(ui, canvas, scene, outlet, &mut intents)?,
            View::Table => self.table_view(ui, canvas, scene, outlet)?,
            View::Overview => {
                _ = canvas.show(ui, |ui| {
                    controls::page(ui, "overview", |ui| self.overview.show(ui, scene.words, &mut intents))
                })
            }
            View::Check => {
                let content = |ui: &mut Ui| match self.review.clone() {
                    Some(review) => self.verdict_view(ui, scene, &review, &mut intents),
                    None => self.check_view(ui, scene, &mut intents),
                };
                canvas.show(ui, |ui| controls::page(ui, "check", content));
            }
            View::Export => {
                _ = canvas.show(ui, |ui| self.export.show(ui, scene.words, self.reading.is_active(), &mut intents))
            }
        }
        intents.into_iter().try_for_each(|intent| {
            ui.ctx().request_repaint();
            if self.blocking.is_running() { Ok(()) } else { self.follow(outlet, intent) }
        })
    }

    fn tabs(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        // In a narrow window, Undo and Redo stand in the menu alone.
        let is_narrow = ui.available_width() < 820.0;
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            if is_narrow {
                ui.spacing_mut().button_padding.x = 5.0;
            }
            for (view, command) in [
                (View::Describe, Command::Describe),
                (View::Table, Command::Table),
                (View::Register, Command::Register),
                (View::Overview, Command::Overview),
                (View::Check, Command::Check),
                (View::Export, Command::Export),
            ] {
                let is_contents = view == View::Describe && !self.is_editable();
                let label = if is_contents { scene.words.get("contents") } else { command.label(scene.words) };
                if scene.possible.contains(&command)
                    && controls::tab(ui, self.view == view, &label).clicked()
                    && (self.view, view) != (View::Table, View::Table)
                {
                    scene.given.push(command);
                }
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                [Command::Redo, Command::Undo]
                    .into_iter()
                    .filter(|_| self.is_editable() && !is_narrow)
                    .for_each(|command| scene.icon_button(ui, command));
                self.search_field(ui, scene.words);
            });
        });
    }

    fn status_bar(&mut self, ui: &mut Ui, words: &Words) {
        let small = |text: String| Label::new(RichText::new(text).small().weak()).truncate();
        ui.horizontal(|ui| {
            let colors = theme::colors(ui);
            let ((icon, color), state) = match () {
                () if self.review.is_some() => ((Icon::Lock, colors.quiet), "read-only-package"),
                () if !self.is_editable() => ((Icon::Lock, colors.quiet), "open-to-read"),
                () if self.form.has_failed() => (theme::severity_mark(ui, Severity::Error), "not-saved"),
                () if self.form.is_saved() => ((Icon::Check, colors.accent), "saved"),
                () => ((Icon::Ellipsis, colors.quiet), "saving"),
            };
            ui.add_space(4.0);
            controls::mark(ui, icon, SMALL, color);
            ui.add(small(words.get(state)));
            if let Some(survey) = self.survey.survey() {
                ui.add(small(format!("·  {}", words.totals(survey.totals))));
            }
            if let Some(files) = self.survey.lag().filter(|_| !self.reading.is_active()) {
                ui.add(small(format!("·  {}", say!(words, "renewing-findings", count = files))));
            }
            let groups =
                self.survey.survey().filter(|_| self.survey.is_current()).map_or(&[][..], |survey| &survey.groups);
            if let Some(unread) =
                groups.iter().find(|group| group.first().problem == Problem::FileNotRead && !self.reading.has_work())
            {
                ui.add(small(format!("·  {}", say!(words, "files-unread", count = unread.count))));
                if ui.small_button(RichText::new(words.get("read-files")).small()).clicked() {
                    self.reading.want();
                }
            }
            if let Some(job) = &self.export.job
                && self.view != View::Export
            {
                return super::export::show_progress(ui, words, &job.progress);
            }
            let Some(progress) = self.reading.progress() else { return };
            let status = progress.status();
            if status.total.is_some_and(|total| total.files > 0) {
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if controls::icon_button(ui, !progress.is_cancelled(), Icon::X, &words.get("stop-reading"))
                        .clicked()
                    {
                        progress.cancel();
                    }
                    controls::progress_bar(ui, words, &status, 140.0);
                    ui.add(small(words.status(&status)));
                });
            }
        });
    }

    fn show_dialogs(&mut self, outlet: &mut Outlet<'_>) -> Result<()> {
        let (context, words) = (outlet.context, outlet.words);
        if let Some(job) = &self.blocking.job {
            dialogs::progress(context, words, self.blocking.title, &job.progress);
        }
        self.source.take_if(|source| source.show(context, words));
        if let Some(answer) = self.sign_off_dialog.as_mut().and_then(|dialog| dialog.ask(context, words))
            && let Some(dialog) = self.sign_off_dialog.take().filter(|_| answer == Answer::Confirmed)
        {
            self.sign_off(outlet, &dialog)?;
        }
        if let Some(answer) = self.acknowledge_dialog.as_mut().and_then(|dialog| dialog.ask(context, words))
            && let Some(dialog) = self.acknowledge_dialog.take()
            && answer == Answer::Confirmed
        {
            let count = acknowledge::acknowledge(
                &self.project,
                |flaw| dialog.kind.is_none_or(|kind| kind == <&str>::from(flaw)),
                &dialog.note,
            )?;
            outlet.notices.news(say!(words, "were-acknowledged", count = count));
            self.changed()?;
        }
        if let Some(answer) = self.profile_dialog.as_mut().and_then(|dialog| dialog.ask(context, words))
            && let Some(dialog) = self.profile_dialog.take().filter(|_| answer == Answer::Confirmed)
        {
            self.project.set_profiles(dialog.chosen())?;
            self.changed()?;
        }
        if let Some(answer) = self.add_dialog.as_mut().and_then(|dialog| dialog.ask(context, words, &self.project))
            && let Some(dialog) = self.add_dialog.take().filter(|_| answer == Answer::Confirmed)
        {
            self.add(outlet, dialog.request, dialog.accepts_changes)?;
        }
        if let Some(answer) = self.format_dialog.as_mut().and_then(|dialog| dialog.ask(context, words))
            && let Some(dialog) = self.format_dialog.take().filter(|_| answer == Answer::Confirmed)
        {
            override_format(&self.project, &dialog.files, dialog.chosen.as_ref(), &dialog.reason)?;
            self.reading.want();
            self.tree.focus();
            self.changed()?;
        }
        self.show_bulk_dialog(outlet)?;
        if let Some(paths) = Picker::chosen(&mut self.picker, context, words) {
            context.request_repaint();
            self.picked(outlet, paths)?;
        }
        Ok(())
    }
}
