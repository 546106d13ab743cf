//! The search field with its conditions. What it finds narrows the tree, and so the table.

pub mod conditions;

use std::time::Duration;

use egui::{Context, Id, Key, Margin, Modifiers, Ui, vec2};
use lucide_icons::Icon;

use self::conditions::search_conditions;
use super::Editor;
use super::navigation::View;
use crate::actions::find::filter::{self, Filtered};
use crate::actions::find::search::{self, Query, catch_up_index, index_lags};
use crate::model::{FileFormat, Result};
use crate::say;
use crate::ui::job::Job;
use crate::ui::theme::{self, BODY};
use crate::ui::widgets::controls::{self, FIELD_MARGIN};
use crate::words::Words;

/// This many matches are shown first, and the rest when they have been found.
const FIRST_PAGE: usize = 300;

#[derive(Default)]
pub struct SearchField {
    pub query: Query,
    /// What the tree shows, or will.
    asked: Query,
    /// It gives the matches, and whether they are all.
    job: Option<Job<(Filtered, bool)>>,
    is_first_page: bool,
    /// Whether the user has turned the search in the text of files off.
    pub skips_files: bool,
    pub wants_focus: bool,
    pub wants_conditions: bool,
    /// The project's file formats, loaded while the conditions are on show.
    pub formats: Option<Vec<FileFormat>>,
    indexing: Option<Job<()>>,
    pub index_may_lag: bool,
}

impl SearchField {
    pub fn has_work(&self) -> bool {
        self.job.is_some() || self.query != self.asked || self.indexing.is_some() || self.index_may_lag
    }

    pub fn searched_in_files(&self) -> String {
        if self.asked.in_files { self.asked.text.clone() } else { String::new() }
    }

    pub fn is_indexing(&self) -> bool {
        self.indexing.is_some()
    }

    pub fn forget(&mut self) {
        self.query = Query::default();
        self.asked = Default::default();
        self.job = None;
    }

    pub fn stop(&mut self) {
        if let Some(job) = self.job.take() {
            job.stop();
        }
        self.stop_indexing();
    }

    pub fn stop_indexing(&mut self) {
        if let Some(job) = self.indexing.take() {
            job.stop();
        }
    }
}

pub fn advance_search(editor: &mut Editor, context: &Context, words: &Words) -> Result<()> {
    editor.search.query.in_files = !editor.search.skips_files && !editor.search.query.text.is_empty();
    if editor.search.query != editor.search.asked {
        editor.search.asked = editor.search.query.clone();
        editor.search.job = None;
        if editor.search.asked.is_empty() {
            editor.navigation.tree.clear_filter(editor.open.project.reader())?
        } else {
            look_up(editor, context, true)?
        }
    } else if !editor.search.asked.is_empty()
        && !editor.navigation.tree.is_filtered()
        && (editor.search.job.is_none() || !editor.search.is_first_page)
    {
        editor.search.forget();
    }
    if let Some(found) = Job::finished(&mut editor.search.job, Duration::ZERO) {
        let ((filtered, is_complete), query) = (found?, &editor.search.asked);
        let conditions = (query.conditions() > 0).then(|| say!(words, "conditions", count = query.conditions()));
        let name = Some(query.text.trim().to_owned()).filter(|text| !text.is_empty()).into_iter().chain(conditions);
        if editor.search.is_first_page {
            editor.navigation.tree.filter(
                editor.open.project.reader(),
                name.collect::<Vec<_>>().join(" · "),
                filtered,
            )?;
            editor.navigation.view = if editor.navigation.view == View::Table { View::Table } else { View::Describe };
        } else {
            editor.navigation.tree.widen_filter(editor.open.project.reader(), filtered)?;
        }
        if !is_complete {
            look_up(editor, context, false)?;
        }
    }
    editor.navigation.tree.is_partial = editor.search.job.is_some() && !editor.search.is_first_page;
    // The index only speeds the search up, so a project that cannot be written to does without.
    if Job::finished(&mut editor.search.indexing, Duration::ZERO).is_some() {
        editor.refresh()?;
    }
    let is_free = !editor.jobs.reading.is_active() && editor.search.indexing.is_none();
    editor.search.index_may_lag &= !editor.open.project.reader().is_read_only();
    if is_free && std::mem::take(&mut editor.search.index_may_lag) && index_lags(&editor.open.project)? {
        let project = editor.open.project.reopen()?;
        editor.search.indexing = Some(Job::start(context, move |progress| catch_up_index(&project, progress)));
    }
    Ok(())
}

fn look_up(editor: &mut Editor, context: &Context, is_first_page: bool) -> Result<()> {
    editor.save()?;
    let (project, query) = (editor.open.project.reopen()?, editor.search.asked.clone());
    let limit = if is_first_page { FIRST_PAGE } else { usize::MAX };
    editor.search.is_first_page = is_first_page;
    editor.search.job = Some(Job::start(context, move |progress| {
        let found = search::search(&project, &query)?.first(limit, progress)?;
        Ok((filter::arranged(&project, &found, progress)?, found.len() < limit))
    }));
    Ok(())
}

/// It is laid out from right to left.
pub fn search_field(editor: &mut Editor, ui: &mut Ui, words: &Words) {
    let (id, name) = (Id::unique("search"), words.get("search"));
    search_conditions(editor, ui, words);
    if std::mem::take(&mut editor.search.wants_focus) {
        controls::focus_and_select(ui.ctx(), id, &editor.search.query.text);
    }
    let had_focus = ui.memory(|memory| memory.has_focus(id) || memory.had_focus_last_frame(id));
    let pressed = |key| had_focus && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
    if pressed(Key::Escape) {
        editor.search.query = Query::default();
        editor.navigation.focus_view();
    } else if pressed(Key::Enter) || pressed(Key::ArrowDown) {
        editor.navigation.focus_view();
    }
    let width = (ui.available_width() - 50.0).clamp(40.0, 230.0);
    let hint = if width < 90.0 { "" } else { &name };
    let field = controls::text_field(&mut editor.search.query.text).id(id).hint_text(hint);
    let field = field.margin(Margin { left: 28, ..FIELD_MARGIN }).desired_width(width);
    let field = ui.add(field).accessible_name(&name);
    let icon = if editor.search.job.is_some() { Icon::Ellipsis } else { Icon::Search };
    let place = field.rect.left_center() + vec2(15.0, 0.0);
    ui.painter().text(
        place,
        egui::Align2::CENTER_CENTER,
        icon.unicode(),
        theme::icon_font(BODY),
        theme::colors(ui).quiet,
    );
    if editor.search.query != editor.search.asked {
        ui.ctx().request_repaint();
    }
}
