//! The preview of a node: one file, or thumbnails of several. This file keeps what has been decoded.

mod picture;
mod text;
mod thumbnails;

use std::path::PathBuf;
use std::time::Duration;

use egui::{ColorImage, Context, Label, TextureHandle, TextureOptions, Ui};
use lucide_icons::Icon;

use self::thumbnails::Thumbnails;
use super::controls;
use crate::actions::Project;
use crate::actions::find::preview::{PreviewRequest, ReadOnlyCopy, preview};
use crate::actions::project::sources::file_of;
use crate::model::{Error, Kind, Node, NodeNo, Picture, Preview, Result, Severity, text as plain};
use crate::ui::job::Job;
use crate::words::Words;

pub struct PreviewPane {
    program: PathBuf,
    /// The node that it shows, and how many children that had.
    subject: Option<(NodeNo, u64)>,
    file: Option<FileView>,
    thumbnails: Option<Thumbnails>,
    handing_out: Option<Job<ReadOnlyCopy>>,
    /// They stay for as long as the other program may need them.
    handouts: Vec<ReadOnlyCopy>,
    failure: Option<Error>,
}

struct FileView {
    location: PathBuf,
    wanted: PreviewRequest,
    asked: Option<PreviewRequest>,
    job: Option<Job<Preview>>,
    shown: Option<Result<Preview>>,
    texture: Option<TextureHandle>,
    /// Whether the picture has no more pixels to give.
    is_sharpest: bool,
    /// With `None`, the picture is fitted into the pane.
    zoom: Option<f32>,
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
    pub fn new(program: PathBuf) -> Self {
        Self {
            program,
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
        let is_decoding = self.file.as_ref().is_some_and(|file| file.job.is_some());
        is_decoding || self.handing_out.is_some() || self.thumbnails.as_ref().is_some_and(Thumbnails::has_work)
    }

    pub fn clear(&mut self) {
        self.subject = None;
        self.file = None;
        self.thumbnails = None;
        self.failure = None;
    }

    /// An object shows its last representation, and what holds a single file shows that.
    pub fn follow(&mut self, project: &Project, node: &Node) -> Result<()> {
        if self.subject == Some((node.no, node.child_count)) {
            return Ok(());
        }
        self.clear();
        self.subject = Some((node.no, node.child_count));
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
        self.file = file_of(project, &node)?.map(|(location, name)| {
            let wanted = PreviewRequest { name, ..PreviewRequest::default() };
            FileView {
                location,
                wanted,
                asked: None,
                job: None,
                shown: None,
                texture: None,
                is_sharpest: false,
                zoom: None,
            }
        });
        Ok(())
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
        if let Some(file) = &mut self.file
            && let Some(mut decoded) = Job::finished(&mut file.job, Duration::ZERO)
        {
            file.texture =
                if let Ok(Preview::Picture(picture)) = &mut decoded { Some(texture(context, picture)) } else { None };
            let side = file.asked.as_ref().map_or(0, |asked| asked.side as usize);
            file.is_sharpest =
                file.texture.as_ref().is_some_and(|texture| texture.size().iter().all(|length| length + 2 < side));
            file.shown = Some(decoded);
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
            file.show(ui, words);
            if file.asked.as_ref() != Some(&file.wanted) {
                let (program, location, request) =
                    (self.program.clone(), file.location.clone(), file.asked.insert(file.wanted.clone()).clone());
                file.job = Some(Job::start(ui.ctx(), move |progress| preview(&program, &location, &request, progress)));
            }
        }
        self.thumbnails.as_mut().map_or(Ok(None), |thumbnails| thumbnails.show(ui, project, &self.program))
    }
}

impl FileView {
    fn show_tools(&mut self, ui: &mut Ui, words: &Words) {
        if !self.wanted.inside.is_empty()
            && controls::icon_button(ui, true, Icon::ArrowLeft, &words.get("back")).clicked()
        {
            self.wanted.inside.pop();
            self.begin_anew();
        }
        if let Some(Ok(Preview::Picture(Picture { pages, .. }))) = self.shown {
            self.picture_tools(ui, words, pages);
        }
    }

    fn begin_anew(&mut self) {
        self.wanted.page = 0;
        self.wanted.side = 0;
        self.shown = None;
        self.zoom = None;
    }

    fn show(&mut self, ui: &mut Ui, words: &Words) {
        if self.wanted.side == 0 {
            self.wanted.side = picture::side_for(ui, ui.available_size().min_elem());
        }
        if let Some((_, name)) = self.wanted.inside.last() {
            ui.add(Label::new(plain::one_line(name)).truncate());
        }
        let opened = match &self.shown {
            None => ui.spinner().accessible_name(words.get("preview-loading")).clicked().then_some(None).flatten(),
            Some(Err(error)) => {
                controls::problem(ui, Severity::Warning, &words.tell(error));
                None
            }
            Some(Ok(Preview::Picture(_))) => return self.show_picture(ui, words),
            Some(Ok(other)) => {
                ui.push_id((&self.location, &self.wanted.inside), |ui| text::show(ui, words, other)).inner
            }
        };
        if let Some(entry) = opened {
            self.wanted.inside.push(entry);
            self.begin_anew();
        }
    }
}
