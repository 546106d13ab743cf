//! The search field with its conditions. What it finds narrows the tree, and so the table.

use std::time::Duration;

use egui::{Context, Id, Key, Margin, Modifiers, Ui, vec2};
use lucide_icons::Icon;

use super::{Editor, View};
use crate::actions::find::filter::{self, Filtered};
use crate::actions::find::search::{self, Query, catch_up_index, index_lags};
use crate::model::{FileFormat, Result};
use crate::say;
use crate::ui::job::Job;
use crate::ui::theme::{self, BODY};
use crate::ui::widgets::controls::{self, FIELD_MARGIN};
use crate::words::Words;

/// So many matches are shown first, and the rest when they are there.
const FIRST_PAGE: usize = 300;

#[derive(Default)]
pub struct Searching {
    pub query: Query,
    /// What the tree shows, or will.
    asked: Query,
    /// It gives the matches, and whether they are all.
    job: Option<Job<(Filtered, bool)>>,
    is_first_page: bool,
    pub wants_focus: bool,
    /// Those of the project, while the conditions are on show.
    pub formats: Option<Vec<FileFormat>>,
    indexing: Option<Job<()>>,
    pub index_may_lag: bool,
}

impl Searching {
    pub fn has_work(&self) -> bool {
        self.job.is_some() || self.query != self.asked || self.indexing.is_some() || self.index_may_lag
    }

    pub fn is_indexing(&self) -> bool {
        self.indexing.is_some()
    }

    pub fn forget(&mut self) {
        (self.query, self.asked, self.job) = Default::default();
    }

    pub fn stop(&mut self) {
        self.job.take().into_iter().for_each(Job::stop);
        self.stop_indexing();
    }

    pub fn stop_indexing(&mut self) {
        self.indexing.take().into_iter().for_each(Job::stop);
    }
}

impl Editor {
    pub(super) fn advance_search(&mut self, context: &Context, words: &Words) -> Result<()> {
        if self.search.query != self.search.asked {
            self.search.asked = self.search.query.clone();
            self.search.job = None;
            if self.search.asked.is_empty() {
                self.tree.clear_filter(self.project.store())?
            } else {
                self.look_up(context, true)?
            }
        } else if !self.search.asked.is_empty()
            && !self.tree.is_filtered()
            && (self.search.job.is_none() || !self.search.is_first_page)
        {
            self.search.forget();
        }
        if let Some(found) = Job::finished(&mut self.search.job, Duration::ZERO) {
            let ((filtered, is_complete), query) = (found?, &self.search.asked);
            let conditions = (query.conditions() > 0).then(|| say!(words, "conditions", count = query.conditions()));
            let name = Some(query.text.trim().to_owned()).filter(|text| !text.is_empty()).into_iter().chain(conditions);
            if self.search.is_first_page {
                self.tree.filter(self.project.store(), name.collect::<Vec<_>>().join(" · "), filtered)?;
                self.view = if self.view == View::Table { View::Table } else { View::Describe };
            } else {
                self.tree.widen_filter(self.project.store(), filtered)?;
            }
            if !is_complete {
                self.look_up(context, false)?;
            }
        }
        self.tree.is_partial = self.search.job.is_some() && !self.search.is_first_page;
        // The index only speeds the search up, so a project that cannot be written to does without.
        if Job::finished(&mut self.search.indexing, Duration::ZERO).is_some() {
            self.refresh()?;
        }
        let is_free = !self.reading.is_active() && self.search.indexing.is_none();
        self.search.index_may_lag &= !self.project.store().is_read_only();
        if is_free && std::mem::take(&mut self.search.index_may_lag) && index_lags(&self.project)? {
            let project = self.project.reopen()?;
            self.search.indexing = Some(Job::start(context, move |progress| catch_up_index(&project, progress)));
        }
        Ok(())
    }

    fn look_up(&mut self, context: &Context, is_first_page: bool) -> Result<()> {
        self.save()?;
        let (project, query) = (self.project.reopen()?, self.search.asked.clone());
        let limit = if is_first_page { FIRST_PAGE } else { usize::MAX };
        self.search.is_first_page = is_first_page;
        self.search.job = Some(Job::start(context, move |progress| {
            let found = search::search(&project, &query)?.first(limit, progress)?;
            Ok((filter::arranged(&project, &found, progress)?, found.len() < limit))
        }));
        Ok(())
    }

    /// It is laid out from right to left.
    pub(super) fn search_field(&mut self, ui: &mut Ui, words: &Words) {
        let (id, name) = (Id::unique("search"), words.get("search"));
        self.search_conditions(ui, words);
        if std::mem::take(&mut self.search.wants_focus) {
            controls::focus_and_select(ui.ctx(), id, &self.search.query.text);
        }
        let had_focus = ui.memory(|memory| memory.has_focus(id) || memory.had_focus_last_frame(id));
        let pressed = |key| had_focus && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if pressed(Key::Escape) {
            self.search.query = Query::default();
            self.focus_view();
        } else if pressed(Key::Enter) || pressed(Key::ArrowDown) {
            self.focus_view();
        }
        let width = (ui.available_width() - 50.0).clamp(40.0, 230.0);
        let hint = if width < 90.0 { "" } else { &name };
        let field = controls::text_field(&mut self.search.query.text).id(id).hint_text(hint);
        let field = field.margin(Margin { left: 28, ..FIELD_MARGIN }).desired_width(width);
        let field = ui.add(field).accessible_name(&name);
        let icon = if self.search.job.is_some() { Icon::Ellipsis } else { Icon::Search };
        let place = field.rect.left_center() + vec2(15.0, 0.0);
        ui.painter().text(
            place,
            egui::Align2::CENTER_CENTER,
            icon.unicode(),
            theme::icon_font(BODY),
            theme::colors(ui).quiet,
        );
        if self.search.query != self.search.asked {
            ui.ctx().request_repaint();
        }
    }
}
