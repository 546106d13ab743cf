//! Draws what surrounds the editor's views: tabs, status bar and dialogs.

use egui::{Align, CentralPanel, Frame, Label, Layout, Margin, Panel, RichText, Ui};
use lucide_icons::Icon;

use super::dialog::show_dialog;
use super::intents::{Intent, follow};
use super::navigation::View;
use super::search::search_field;
use super::{Editor, WindowServices};
use crate::model::{Problem, Result, Severity};
use crate::say;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::dialogs::{self};
use crate::ui::theme::{self, SMALL};
use crate::ui::views::{self, ViewContext};
use crate::ui::widgets::controls;
use crate::ui::widgets::notices::Notices;
use crate::words::Words;

pub fn show(editor: &mut Editor, ui: &mut Ui, commands: &mut CommandInput<'_>, notices: &mut Notices) {
    let (context, words) = (ui.ctx().clone(), commands.words);
    let mut window = WindowServices { context: &context, words, notices };
    let results = [show_views(editor, ui, commands, &mut window), show_dialog(editor, &mut window)];
    if let Some(job) = &editor.jobs.exclusive.job {
        dialogs::progress(&context, words, editor.jobs.exclusive.title, &job.progress);
    }
    if let Some(error) = results.into_iter().find_map(Result::err) {
        notices.error(words, &error);
    }
}

fn show_views(
    editor: &mut Editor,
    ui: &mut Ui,
    commands: &mut CommandInput<'_>,
    window: &mut WindowServices<'_>,
) -> Result<()> {
    let colors = theme::colors(ui);
    let bar = |top, bottom| Frame::new().fill(colors.surface).inner_margin(Margin { left: 8, right: 8, top, bottom });
    Panel::top("tabs").frame(bar(5, 4)).show(ui, |ui| self::tabs(editor, ui, commands));
    Panel::bottom("status").frame(bar(0, 0)).show(ui, |ui| status_bar(editor, ui, commands.words));
    if !editor.jobs.exclusive.is_running() {
        editor.follow_cursor()?;
    }
    let mut intents = Vec::new();
    let drawn = show_view(editor, ui, commands, &mut intents);
    editor.catch_up_with_form()?;
    drawn?;
    intents.into_iter().try_for_each(|intent| {
        ui.ctx().request_repaint();
        if editor.jobs.exclusive.is_running() { Ok(()) } else { follow(editor, window, intent) }
    })
}

fn show_view(
    editor: &mut Editor,
    ui: &mut Ui,
    commands: &mut CommandInput<'_>,
    intents: &mut Vec<Intent>,
) -> Result<()> {
    let (words, is_blocked) = (commands.words, editor.is_blocked());
    let canvas = CentralPanel::default().frame(Frame::new().fill(theme::colors(ui).canvas));
    let Editor { navigation, views, search, jobs, workstation, open, dialog: _ } = editor;
    let (is_searching, searched_in_files) = (!search.query.is_empty(), search.searched_in_files());
    let mut context = ViewContext {
        open,
        navigation,
        jobs,
        workstation,
        is_blocked,
        is_searching,
        searched_in_files: &searched_in_files,
        verified: None,
    };
    match context.navigation.view {
        View::Describe => {
            context.verified = views.check.verified.as_ref().map(|(survey, ..)| survey);
            views.describe.show(&mut context, ui, canvas, commands, intents)?;
        }
        View::Table => views::table::show(&mut context, ui, canvas, commands, intents)?,
        View::Appraise => views.appraise.show(&context, ui, canvas, words, intents),
        View::Register => views.register.show(&mut context, ui, canvas, words, intents)?,
        View::Overview => {
            _ = canvas.show(ui, |ui| controls::page(ui, "overview", |ui| views.overview.show(ui, words, intents)))
        }
        View::Check => {
            let content = |ui: &mut Ui| match context.open.review.as_deref() {
                Some(review) => views.check.show_review(&mut context, ui, commands, review, intents),
                None => views.check.show_project(&mut context, ui, commands, intents),
            };
            canvas.show(ui, |ui| controls::page(ui, "check", content));
        }
        View::Export => {
            _ = canvas.show(ui, |ui| views.export.show(ui, words, jobs.reading.is_active(), intents, commands))
        }
    }
    Ok(())
}

fn tabs(editor: &mut Editor, ui: &mut Ui, commands: &mut CommandInput<'_>) {
    // In a narrow window, Undo and Redo stand in the menu alone.
    let is_narrow = ui.available_width() < 920.0;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        if is_narrow {
            ui.spacing_mut().button_padding.x = 5.0;
        }
        for (view, command) in [
            (View::Describe, Command::Describe),
            (View::Table, Command::Table),
            (View::Appraise, Command::Appraise),
            (View::Register, Command::Register),
            (View::Overview, Command::Overview),
            (View::Check, Command::Check),
            (View::Export, Command::Export),
        ] {
            let is_contents = view == View::Describe && !editor.open.is_editable();
            let label = if is_contents { commands.words.get("contents") } else { command.label(commands.words) };
            if commands.enabled.contains(&command)
                && controls::tab(ui, editor.navigation.view == view, &label).clicked()
                && (editor.navigation.view, view) != (View::Table, View::Table)
            {
                commands.given.push(command);
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if editor.open.is_editable() && !is_narrow {
                commands.icon_button(ui, Command::Redo);
                commands.icon_button(ui, Command::Undo);
            }
            search_field(editor, ui, commands.words);
        });
    });
}

fn status_bar(editor: &mut Editor, ui: &mut Ui, words: &Words) {
    let small = |text: String| Label::new(RichText::new(text).small().weak()).truncate();
    ui.horizontal(|ui| {
        let colors = theme::colors(ui);
        let ((icon, color), state) = match () {
            () if editor.open.review.is_some() => ((Icon::Lock, colors.quiet), "read-only-package"),
            () if !editor.open.is_editable() => ((Icon::Lock, colors.quiet), "open-to-read"),
            () if editor.navigation.form.has_failed() => (theme::severity_mark(ui, Severity::Error), "not-saved"),
            () if editor.navigation.form.is_saved() => ((Icon::Check, colors.accent), "saved"),
            () => ((Icon::Ellipsis, colors.quiet), "saving"),
        };
        ui.add_space(4.0);
        controls::mark(ui, icon, SMALL, color);
        ui.add(small(words.get(state)));
        if let Some(survey) = editor.jobs.findings.survey() {
            let sums = if survey.appraised.has_begun() {
                words.appraised(survey.appraised)
            } else {
                words.totals(survey.totals)
            };
            ui.add(small(format!("·  {sums}")));
        }
        if let Some(files) = editor.jobs.findings.lag()
            && !editor.jobs.reading.is_active()
        {
            ui.add(small(format!("·  {}", say!(words, "renewing-findings", count = files))));
        }
        let groups = match editor.jobs.findings.survey() {
            Some(survey) if editor.jobs.findings.is_current() => &survey.groups[..],
            _ => &[],
        };
        if let Some(unread) =
            groups.iter().find(|group| group.first().problem == Problem::FileNotRead && !editor.jobs.reading.has_work())
        {
            ui.add(small(format!("·  {}", say!(words, "files-unread", count = unread.count))));
            if ui.small_button(RichText::new(words.get("read-files")).small()).clicked() {
                editor.jobs.reading.want();
            }
        }
        if let Some(job) = &editor.views.export.job
            && editor.navigation.view != View::Export
        {
            return crate::ui::views::export::show_progress(ui, words, &job.progress);
        }
        let Some(progress) = editor.jobs.reading.progress().or(editor.jobs.review_examination.progress()) else {
            return;
        };
        let status = progress.status();
        if status.total.is_some_and(|total| total.files > 0) {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if controls::icon_button(ui, !progress.is_cancelled(), Icon::X, &words.get("stop-reading")).clicked() {
                    progress.cancel();
                }
                controls::progress_bar(ui, words, &status, 140.0);
                ui.add(small(words.status(&status)));
            });
        }
    });
}
