//! The window for readers: search, tree, description and preview. It has no way to change anything, and
//! keeps no settings.

mod frame;
mod record;

use std::path::{Path, PathBuf};
use std::time::Duration;

use egui::{Context, ThemePreference, Ui};

use super::job::{Job, PROGRESS_REDRAW};
use super::theme;
use super::widgets::notices::Notices;
use super::widgets::picker::{Dialogs, Picker};
use super::widgets::preview::{Audience, PreviewPane};
use super::widgets::tree::Tree;
use crate::actions::Toolkit;
use crate::actions::access::reading_room::reader_search::find_for_reader;
use crate::actions::access::reading_room::{CopyVerification, Room};
use crate::actions::find::filter::{self, Filtered};
use crate::actions::find::preview::save_copy;
use crate::model::{Error, Kind, Language, Node, NodeNo, Result, ShownPath};
use crate::say;
use crate::settings::{Appearance, Home};
use crate::words::Words;

/// A search that finds more shows only so many.
const MOST_FOUND: usize = 2000;

/// How long before it returns to its start page the kiosk says so.
const WARNING_TIME: Duration = Duration::from_secs(30);

/// For a workstation that the public uses.
#[derive(Clone, Copy, Debug)]
pub struct Kiosk {
    /// After this time without input, it returns to its start page.
    pub idle: Duration,
}

pub struct Viewer {
    words: Words,
    /// The language and the size of the text that each reader starts with.
    defaults: (Language, f32),
    kiosk: Option<Kiosk>,
    dialogs: Dialogs,
    opening: Option<Job<Room>>,
    failure: Option<Error>,
    visit: Option<ReaderSession>,
    preview: PreviewPane,
    verifying: Option<Job<CopyVerification>>,
    wholeness: Option<Result<CopyVerification>>,
    toolkit: Toolkit,
    indexing_texts: Option<Job<()>>,
    picker: Option<Picker>,
    saving: Option<Job<PathBuf>>,
    notices: Notices,
    /// `None` while nobody has been here since the start page was shown.
    last_input: Option<f64>,
}

/// What a reader is looking at.
struct ReaderSession {
    tree: Tree,
    ancestors: Vec<Node>,
    node: Node,
    typed: String,
    asked: String,
    searching: Option<Job<Filtered>>,
    wants_search: bool,
    /// Which of the two is on show where description and preview take turns.
    shows_preview: bool,
    /// Last, since the jobs read from it.
    room: Room,
}

impl ReaderSession {
    fn new(room: Room) -> Result<Self> {
        let mut tree = Tree::new(room.catalogue.reader())?;
        tree.serve_readers();
        let (node, (ancestors, typed, asked)) = (tree.root().clone(), Default::default());
        Ok(Self {
            tree,
            ancestors,
            node,
            typed,
            asked,
            searching: None,
            wants_search: true,
            shows_preview: false,
            room,
        })
    }

    fn go_to(&mut self, no: NodeNo) -> Result<()> {
        self.tree.go_to(self.room.catalogue.reader(), no)
    }

    fn advance(&mut self, context: &Context) -> Result<()> {
        let reader = self.room.catalogue.reader();
        if self.typed != self.asked {
            self.asked = self.typed.clone();
            self.searching = None;
            let (typed, project) = (self.typed.clone(), self.room.catalogue.reopen()?);
            if typed.trim().is_empty() {
                self.tree.clear_filter(reader)?;
            } else {
                let find = move |progress: &_| {
                    filter::arranged(&project, &find_for_reader(&project, &typed, MOST_FOUND, progress)?, progress)
                };
                self.searching = Some(Job::start(context, find));
            }
        } else if self.searching.is_none() && !self.tree.is_filtered() && !self.typed.trim().is_empty() {
            self.typed.clear();
            self.asked.clear();
        }
        if let Some(found) = Job::finished(&mut self.searching, Duration::ZERO) {
            self.tree.filter(reader, self.asked.clone(), found?)?;
        }
        if self.tree.cursor().no != self.node.no {
            self.node = self.tree.cursor().clone();
            self.ancestors = reader.ancestors(&self.node)?;
            self.shows_preview = self.node.kind == Kind::File;
        }
        Ok(())
    }
}

impl Viewer {
    pub fn new(context: &Context, home: &Home, dialogs: Dialogs, path: &Path, kiosk: Option<Kiosk>) -> Self {
        theme::install(context);
        let settings = home.settings();
        context.options_mut(|options| options.fallback_theme = egui::Theme::Light);
        context.set_theme(match settings.appearance {
            Appearance::System => ThemePreference::System,
            Appearance::Light => ThemePreference::Light,
            Appearance::Dark => ThemePreference::Dark,
        });
        if kiosk.is_some() {
            context.options_mut(|options| options.quit_shortcuts.clear());
        }
        let defaults = (settings.language(), settings.zoom.unwrap_or(1.0).clamp(0.8, 2.5));
        context.set_zoom_factor(defaults.1);
        let (path, surroundings, toolkit) = (path.to_owned(), settings.surroundings(), settings.toolkit(home));
        Self {
            words: Words::new(defaults.0),
            defaults,
            kiosk,
            dialogs,
            toolkit: toolkit.clone(),
            indexing_texts: None,
            opening: Some(Job::start(context, move |progress| Room::open(&path, surroundings, &toolkit, progress))),
            failure: None,
            visit: None,
            preview: PreviewPane::new(home.program().to_owned(), Audience::Readers),
            verifying: None,
            wholeness: None,
            picker: None,
            saving: None,
            notices: Notices::default(),
            last_input: None,
        }
    }

    /// Whether no work is running or waiting.
    pub fn is_idle(&self) -> bool {
        let is_searching =
            self.visit.as_ref().is_some_and(|visit| visit.searching.is_some() || visit.typed != visit.asked);
        self.opening.is_none()
            && self.verifying.is_none()
            && self.indexing_texts.is_none()
            && self.saving.is_none()
            && !is_searching
            && !self.preview.has_work()
    }

    /// Whether files may leave the viewer.
    fn may_hand_out(&self) -> bool {
        self.kiosk.is_none() && self.visit.as_ref().is_some_and(|visit| visit.room.copy_description.may_save)
    }

    fn start_page(&mut self) -> Result<()> {
        self.preview.clear();
        self.preview.fills_window = false;
        self.visit = self.visit.take().map(|visit| ReaderSession::new(visit.room)).transpose()?;
        Ok(())
    }

    /// Nothing stays of the last reader: not the searches, which a text field could undo, nor what was copied.
    fn watch_idleness(&mut self, context: &Context) -> Result<()> {
        let Some(Kiosk { idle }) = self.kiosk else { return Ok(()) };
        let (now, has_input) = context.input(|input| (input.time, !input.events.is_empty()));
        self.last_input = has_input.then_some(now).or(self.last_input);
        let Some(left) = self.last_input.map(|last| last + idle.as_secs_f64() - now) else { return Ok(()) };
        if left > 0.0 {
            let warning = WARNING_TIME.min(idle / 3).as_secs_f64();
            if left <= warning {
                frame::warn_of_reset(context, &self.words, left.ceil() as u64);
            }
            context.request_repaint_after(Duration::from_secs_f64(if left > warning {
                left - warning
            } else {
                left.min(1.0)
            }));
            return Ok(());
        }
        self.last_input = None;
        self.words = Words::new(self.defaults.0);
        context.set_zoom_factor(self.defaults.1);
        context.data_mut(egui::util::IdTypeMap::clear);
        context.copy_text(" ".to_owned());
        self.notices.clear();
        self.start_page()
    }

    fn advance(&mut self, context: &Context) -> Result<()> {
        match Job::finished(&mut self.opening, Duration::ZERO).map(|room| room.and_then(ReaderSession::new)) {
            Some(Ok(visit)) => {
                self.verifying = visit.room.verification().map(|work| Job::start(context, work));
                self.indexing_texts =
                    visit.room.text_indexing(self.toolkit.clone()).map(|work| Job::start_modestly(context, work));
                self.visit = Some(visit);
            }
            Some(Err(error)) => self.failure = Some(error),
            None => {}
        }
        self.wholeness = Job::finished(&mut self.verifying, Duration::ZERO).or(self.wholeness.take());
        if Job::finished(&mut self.indexing_texts, Duration::ZERO).transpose()?.is_some() {
            // What was asked meanwhile is asked again, of all texts.
            self.visit.iter_mut().for_each(|visit| visit.asked.clear());
        }
        self.preview.collect(context);
        self.watch_idleness(context)?;
        if let Some(visit) = &mut self.visit {
            visit.advance(context)?;
        }
        let target = Picker::chosen(&mut self.picker, context, &self.words).and_then(|mut paths| paths.pop());
        if let Some((target, (file, _))) = target.zip(self.preview.file()) {
            self.saving = Some(Job::start(context, move |_| save_copy(&file, &target).map(|()| target)));
        }
        if let Some(target) = Job::finished(&mut self.saving, Duration::ZERO).transpose()? {
            self.notices.news(say!(self.words, "copy-saved", path = ShownPath::from(target)));
        }
        Ok(())
    }
}

impl eframe::App for Viewer {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        if let Err(error) = self.advance(&ui.ctx().clone()).and(self.draw(ui)) {
            self.notices.error(&self.words, &error);
        }
        self.notices.show(ui.ctx(), &self.words);
        if !self.is_idle() {
            ui.ctx().request_repaint_after(PROGRESS_REDRAW);
        }
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.indexing_texts.take().into_iter().for_each(Job::stop);
        if let Some(job) = self.opening.take() {
            job.stop();
        }
    }
}
