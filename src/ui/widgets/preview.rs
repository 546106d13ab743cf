//! The preview of a node: one file, or thumbnails of several. This file keeps what has been decoded.

mod file_view;
mod paging;
mod picture;
mod text;
mod thumbnails;

use std::path::PathBuf;
use std::time::Duration;

use egui::{ColorImage, Context, TextureHandle, TextureOptions, Ui};

use self::file_view::FileView;
use self::thumbnails::Thumbnails;
use super::controls;
use crate::actions::Project;
use crate::actions::find::preview::ReadOnlyCopy;
use crate::model::{Error, Kind, Node, NodeNo, Picture, Result, Severity};
use crate::ui::job::Job;
use crate::words::Words;

pub struct PreviewPane {
    program: PathBuf,
    audience: Audience,
    pub fills_window: bool,
    wants_focus: bool,
    /// The pane's width at the normal size of text, beside other panes and when it fills the window. A page keeps
    /// that many points when the text grows, and so grows with it.
    normal_widths: [f32; 2],
    /// The node that it shows, how many children that had, and the words that are looked for in it.
    subject: Option<(NodeNo, u64, String)>,
    file: Option<FileView>,
    thumbnails: Option<Thumbnails>,
    handing_out: Option<Job<ReadOnlyCopy>>,
    /// They stay for as long as the other program may need them.
    handouts: Vec<ReadOnlyCopy>,
    failure: Option<Error>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    Staff,
    /// They get no bytes in place of a preview, and are not led to personal data.
    Readers,
}

/// How the pane is placed and used in this frame.
#[derive(Clone, Copy)]
struct PaneState {
    audience: Audience,
    takes_keys: bool,
    /// The least width of a page, in points.
    page_width: f32,
}

fn texture(context: &Context, picture: &mut Picture) -> TextureHandle {
    let image = ColorImage::from_rgba_unmultiplied(
        picture.size.map(|side| side as usize),
        &std::mem::take(&mut picture.pixels),
    );
    context.load_texture("preview", image, TextureOptions::LINEAR)
}

impl PreviewPane {
    /// `program` is this program's file.
    pub fn new(program: PathBuf, audience: Audience) -> Self {
        Self {
            program,
            audience,
            fills_window: false,
            wants_focus: false,
            normal_widths: [0.0; 2],
            subject: None,
            file: None,
            thumbnails: None,
            handing_out: None,
            handouts: Vec::new(),
            failure: None,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.file.is_none() && self.thumbnails.is_none()
    }

    pub fn has_work(&self) -> bool {
        let is_decoding = self.file.as_ref().is_some_and(FileView::has_work);
        is_decoding || self.handing_out.is_some() || self.thumbnails.as_ref().is_some_and(Thumbnails::has_work)
    }

    pub fn clear(&mut self) {
        self.subject = None;
        self.file = None;
        self.thumbnails = None;
        self.failure = None;
    }

    /// An object shows its last representation, and what holds a single file shows that.
    pub fn follow(&mut self, context: &Context, project: &Project, node: &Node, sought: &str) -> Result<()> {
        let subject = Some((node.no, node.child_count, sought.to_owned()));
        if self.subject == subject {
            return Ok(());
        }
        self.clear();
        self.subject = subject;
        let mut node = node.clone();
        while matches!(node.kind, Kind::Object | Kind::Representation) {
            match project.reader().children(node.no, node.child_count.saturating_sub(1), 1)?.pop() {
                Some(last) if last.kind == Kind::File && node.child_count > 1 => {
                    self.thumbnails = Some(Thumbnails::new(&node));
                    return Ok(());
                }
                Some(last) => node = last,
                None => return Ok(()),
            }
        }
        self.file = FileView::of(context, project, node, sought, self.audience)?;
        Ok(())
    }

    /// The keys then scroll the document and turn its pages.
    pub fn focus(&mut self) {
        self.wants_focus = self.file.is_some();
    }

    pub fn had_focus(&self, context: &Context) -> bool {
        context.memory(|memory| memory.has_focus(paging::area_id()) || memory.had_focus_last_frame(paging::area_id()))
    }

    /// The page on show, from 1, of a document that has several of its own.
    pub fn page(&self) -> Option<usize> {
        self.file.as_ref()?.cited_page()
    }

    /// The location and name of the file on show, if it shows a single file.
    pub fn file(&self) -> Option<(PathBuf, String)> {
        self.file.as_ref().map(|file| (file.location.clone(), file.wanted.name.clone()))
    }

    pub fn open_elsewhere(&mut self, context: &Context) {
        self.handing_out = self
            .file()
            .map(|(location, name)| Job::start(context, move |_| ReadOnlyCopy::of(&location, &name)?.open()));
    }

    /// Collects what has been decoded, whether it is on show or not.
    pub fn collect(&mut self, context: &Context) {
        match Job::finished(&mut self.handing_out, Duration::ZERO) {
            Some(Ok(handout)) => self.handouts.push(handout),
            Some(Err(error)) => self.failure = Some(error),
            None => {}
        }
        if let Some(thumbnails) = &mut self.thumbnails {
            thumbnails.collect(context);
        }
        if let Some(file) = &mut self.file {
            file.collect(context);
        }
    }

    /// It fills the room that there is. Gives the file whose thumbnail was clicked.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        project: Option<&Project>,
        tools: impl FnOnce(&mut Ui),
    ) -> Result<Option<NodeNo>> {
        self.collect(ui.ctx());
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            if let Some(file) = &mut self.file {
                file.show_tools(ui, words);
            }
            tools(ui);
        });
        if let Some(error) = &self.failure {
            controls::problem(ui, Severity::Warning, &words.tell(error));
        }
        if let Some(file) = &mut self.file {
            let normal_width = &mut self.normal_widths[usize::from(self.fills_window)];
            if ui.ctx().zoom_factor() <= 1.0 {
                *normal_width = ui.available_width();
            }
            let has_focus = paging::focus_area(ui, words, std::mem::take(&mut self.wants_focus));
            let takes_keys = has_focus || (self.fills_window && !ui.ctx().text_edit_focused());
            file.show(ui, words, PaneState { audience: self.audience, takes_keys, page_width: *normal_width });
            file.decode_what_is_wanted(ui.ctx(), &self.program);
        }
        self.thumbnails.as_mut().map_or(Ok(None), |thumbnails| thumbnails.show(ui, project, &self.program))
    }
}
