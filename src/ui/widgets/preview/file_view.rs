//! One file in the preview: which part of it is wanted, what has been decoded, and the passages that were found in it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use egui::{Button, Context, DragValue, Label, TextureHandle, Ui};
use lucide_icons::Icon;

use super::paging::{END, Scrolling};
use super::text::{self, TextMark};
use super::{Audience, PaneState, picture, texture};
use crate::actions::Project;
use crate::actions::find::file_texts::FileTexts;
use crate::actions::find::preview::{InnerFile, PreviewRequest, has_changed, preview};
use crate::actions::project::sources::file_of;
use crate::model::{Node, Passage, Preview, Result, Severity, text as plain};
use crate::ui::job::Job;
use crate::ui::theme::GAP;
use crate::ui::widgets::controls;
use crate::words::Words;

/// Staff browse deliveries on network shares, so for them only a file up to this size is compared with its checksum.
const MOST_COMPARED: u64 = 50_000_000;

pub struct FileView {
    pub location: PathBuf,
    pub wanted: PreviewRequest,
    pub asked: Option<PreviewRequest>,
    job: Option<Job<Preview>>,
    shown: Option<Result<Preview>>,
    /// The number of its pages, sheets or messages, and the name of the one on show.
    parts: (usize, String),
    pub texture: Option<TextureHandle>,
    /// Whether the picture has no more pixels to give.
    pub is_sharpest: bool,
    /// With `None`, the picture is fitted into the pane.
    pub zoom: Option<f32>,
    pub scrolling: Scrolling,
    locating: Option<Job<Vec<Passage>>>,
    passages: Vec<Passage>,
    /// The words of the passage that was last gone to, and where they stand in what is shown.
    sought: String,
    mark: Option<TextMark>,
    comparing: Option<Job<bool>>,
    is_changed: bool,
}

impl FileView {
    /// It opens at the passage with the `sought` words. Without one, staff get those with personal data.
    pub fn of(
        context: &Context,
        project: &Project,
        node: Node,
        sought: &str,
        audience: Audience,
    ) -> Result<Option<Self>> {
        let (Some((location, name)), Some(file)) = (file_of(project, &node)?, node.file.clone()) else {
            return Ok(None);
        };
        let has_personal_data =
            audience == Audience::Staff && file.examination().is_some_and(|known| !known.personal_data.is_empty());
        let mut locating = None;
        if has_personal_data || !sought.trim().is_empty() {
            let (project, sought) = (project.reopen()?, sought.to_owned());
            locating = Some(Job::start(context, move |_| {
                let texts = FileTexts::of(&project);
                match texts.passage(&node, &sought)? {
                    None if has_personal_data => texts.personal_passages(&project, &node),
                    found => Ok(found.into_iter().collect()),
                }
            }));
        }
        let (path, most_read) = (location.clone(), if audience == Audience::Staff { MOST_COMPARED } else { u64::MAX });
        Ok(Some(Self {
            location,
            wanted: PreviewRequest { name, ..PreviewRequest::default() },
            asked: None,
            job: None,
            shown: None,
            parts: (1, String::new()),
            texture: None,
            is_sharpest: false,
            zoom: None,
            scrolling: Scrolling::default(),
            locating,
            passages: Vec::new(),
            sought: String::new(),
            mark: None,
            comparing: Some(Job::start_modestly(context, move |progress| {
                has_changed(&path, &file, most_read, progress)
            })),
            is_changed: false,
        }))
    }

    pub fn has_work(&self) -> bool {
        self.job.is_some() || self.locating.is_some() || self.comparing.is_some()
    }

    pub fn cited_page(&self) -> Option<usize> {
        let has_pages =
            self.parts.0 > 1 && self.wanted.inside.is_empty() && matches!(self.shown, Some(Ok(Preview::Picture(_))));
        has_pages.then_some(self.wanted.page + 1)
    }

    pub fn collect(&mut self, context: &Context) {
        // A file that cannot be read is reported by its preview, and a faulty index by the search.
        self.is_changed |= Job::finished(&mut self.comparing, Duration::ZERO) == Some(Ok(true));
        if let Some(Ok(passages)) = Job::finished(&mut self.locating, Duration::ZERO) {
            passages.first().into_iter().for_each(|first| self.go_to(first));
            self.passages = passages;
        }
        let Some(mut decoded) = Job::finished(&mut self.job, Duration::ZERO) else { return };
        self.parts = match &decoded {
            Ok(Preview::Part { count, name, .. }) => (*count, name.clone()),
            Ok(Preview::Picture(picture)) => (picture.pages, String::new()),
            _ => (1, String::new()),
        };
        if let Ok(Preview::Part { shown, .. }) = decoded {
            decoded = Ok(*shown);
        }
        self.texture =
            if let Ok(Preview::Picture(picture)) = &mut decoded { Some(texture(context, picture)) } else { None };
        let side = self.asked.as_ref().map_or(0, |asked| asked.side as usize);
        self.is_sharpest =
            self.texture.as_ref().is_some_and(|texture| texture.size().iter().all(|length| length + 2 < side));
        self.mark = decoded.as_mut().ok().and_then(|shown| text::prepare(shown, &self.sought));
        self.shown = Some(decoded);
    }

    pub fn decode_what_is_wanted(&mut self, context: &Context, program: &Path) {
        if self.asked.as_ref() != Some(&self.wanted) && self.locating.is_none() {
            let (program, location, request) =
                (program.to_owned(), self.location.clone(), self.asked.insert(self.wanted.clone()).clone());
            self.job = Some(Job::start(context, move |progress| preview(&program, &location, &request, progress)));
        }
    }

    fn go_to(&mut self, passage: &Passage) {
        self.wanted.inside.clear();
        self.begin_anew(passage.part);
        self.sought.clone_from(&passage.exact);
        self.scrolling.seeks_mark = true;
    }

    fn begin_anew(&mut self, page: usize) {
        self.wanted.page = page;
        self.wanted.side = 0;
        self.asked = None;
        self.job = None;
        self.shown = None;
        self.zoom = None;
        self.scrolling = Scrolling::default();
        self.scrolling.scroll_to(0.0);
    }

    /// `offset` is where the new page is scrolled to.
    fn turn_to(&mut self, page: usize, offset: f32) {
        self.wanted.page = page;
        self.scrolling.scroll_to(offset);
    }

    pub fn show_tools(&mut self, ui: &mut Ui, words: &Words) {
        let button =
            |ui: &mut Ui, is_enabled, icon, id| controls::icon_button(ui, is_enabled, icon, &words.get(id)).clicked();
        if !self.wanted.inside.is_empty() && button(ui, true, Icon::ArrowLeft, "back") {
            let page = self.wanted.inside.pop().map_or(0, |left| left.page);
            self.begin_anew(page);
        }
        if let (pages @ 2.., name) = (self.parts.0, self.parts.1.clone()) {
            let mut page = self.wanted.page + 1;
            page -= usize::from(button(ui, page > 1, Icon::ChevronLeft, "previous-page"));
            ui.add(DragValue::new(&mut page).range(1..=pages).suffix(format!(" / {pages}")))
                .accessible_name(words.get("page"));
            page += usize::from(button(ui, page < pages, Icon::ChevronRight, "next-page"));
            if page != self.wanted.page + 1 {
                self.turn_to(page - 1, 0.0);
            }
            if !name.is_empty() {
                ui.label(plain::one_line(&name));
                ui.add_space(GAP);
            }
        }
        if matches!(self.shown, Some(Ok(Preview::Picture(_)))) {
            self.zoom_tools(ui, words);
        }
    }

    fn show_remarks(&mut self, ui: &mut Ui, words: &Words) {
        if self.is_changed {
            controls::problem(ui, Severity::Error, &words.get("shown-file-changed"));
        }
        let mut clicked = None;
        for passage in &self.passages {
            let line = Button::new(text::passage_line(ui, passage)).frame_when_inactive(false).wrap();
            if ui.add(line).accessible_name(format!("{}: {}", words.get("go-to-passage"), passage.line())).clicked() {
                clicked = Some(passage.clone());
            }
        }
        clicked.iter().for_each(|passage| self.go_to(passage));
        if !self.passages.is_empty() {
            ui.separator();
        }
        if let Some(inner) = self.wanted.inside.last() {
            ui.add(Label::new(plain::one_line(&inner.name)).truncate());
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, words: &Words, pane: PaneState) {
        self.show_remarks(ui, words);
        if self.wanted.side == 0 {
            self.wanted.side = picture::side_for(ui, ui.available_size().min_elem());
        }
        let (page, pages) = (self.wanted.page, self.parts.0);
        // Until the wanted page has come, the old one is on show and must not be scrolled in its place.
        self.scrolling.is_waiting = self.asked.as_ref().is_none_or(|asked| asked.page != page)
            || (self.job.is_some() && self.scrolling.is_waiting);
        if let Some((page, is_at_end)) = self.scrolling.take_input(ui, pane.takes_keys, page, pages) {
            self.turn_to(page, if is_at_end { END } else { 0.0 });
            self.scrolling.is_waiting = true;
        }
        let opened = match &self.shown {
            None => ui.spinner().accessible_name(words.get("preview-loading")).clicked().then_some(None).flatten(),
            Some(Err(error)) => {
                self.scrolling.note_nothing_to_scroll();
                controls::problem(ui, Severity::Warning, &words.tell(error));
                None
            }
            Some(Ok(Preview::Picture(picture))) => {
                return self.show_picture(ui, words, picture.is_page.then_some(pane.page_width));
            }
            Some(Ok(Preview::Bytes(..))) if pages > 1 || pane.audience == Audience::Readers => {
                controls::problem(
                    ui,
                    Severity::Note,
                    &words.get(if pages > 1 { "page-not-viewable" } else { "not-viewable" }),
                );
                self.scrolling.note_nothing_to_scroll();
                None
            }
            Some(Ok(other)) => {
                let id = (&self.location, self.wanted.inside.len(), self.wanted.inside.last().map(|inner| inner.index));
                ui.push_id(id, |ui| text::show(ui, words, other, self.mark.as_ref(), &mut self.scrolling)).inner
            }
        };
        if let Some((index, name)) = opened {
            self.wanted.inside.push(InnerFile { page, index, name });
            self.parts = (1, String::new());
            self.begin_anew(0);
        }
    }
}
