//! Draws the application frame by frame, and reads the text that it paints.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::App as _;
use egui::{Context, Event, Key, Modifiers, RawInput, Rect, Shape, ViewportCommand, pos2};
use konvolut::settings::Home;
use konvolut::ui::{App, Dialogs};

use crate::shell::Result;

const PATIENCE: Duration = Duration::from_secs(30);
/// Leaves a core to the work that a frame waits for.
const BETWEEN_FRAMES: Duration = Duration::from_micros(500);

pub struct Screen {
    app: App,
    context: Context,
    dropped: Option<PathBuf>,
    texts: Vec<String>,
    title: String,
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> std::result::Result<Vec<u8>, String> {
        Err("only its path is needed".to_owned())
    }
}

pub fn key(modifiers: Modifiers, key: Key) -> Vec<Event> {
    [true, false].map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers }).into()
}

impl Screen {
    /// At the start screen, with its fonts loaded.
    pub fn new(home: &Path) -> Result<Self> {
        std::fs::write(home.join("settings.toml"), "language = 'en'")?;
        let context = Context::default();
        let home = Home::at(home).with_program(env!("CARGO_BIN_EXE_konvolut").as_ref());
        let app = App::new(&context, home, Dialogs::InWindow, None);
        let mut screen = Self { app, context, dropped: None, texts: Vec::new(), title: String::new() };
        screen.settle();
        Ok(screen)
    }

    /// Until the tree shows `row`.
    pub fn open(&mut self, project: &Path, row: &str) -> Result<Duration> {
        self.dropped = Some(project.to_owned());
        let time = self.until(Vec::new(), |screen| screen.shows(row));
        self.settle();
        time
    }

    pub fn frame(&mut self, events: Vec<Event>) -> Duration {
        let screen_rect = Some(Rect::from_min_max(pos2(0.0, 0.0), pos2(1280.0, 720.0)));
        let mut input = RawInput { events, screen_rect, ..RawInput::default() };
        input.dropped_files.extend(self.dropped.take().map(|path| Arc::new(Dropped(path)) as _));
        let (started, mut frame) = (Instant::now(), eframe::Frame::_new_kittest());
        let mut output = self.context.run_ui(input, |ui| {
            self.app.logic(ui.ctx(), &mut frame);
            self.app.ui(ui, &mut frame);
        });
        let time = started.elapsed();
        output.textures_delta.clear();
        let text = |shape| if let Shape::Text(text) = shape { Some(text.galley.text().to_owned()) } else { None };
        self.texts = output.shapes.into_iter().filter_map(|clipped| text(clipped.shape)).collect();
        for command in output.viewport_output.into_values().flat_map(|viewport| viewport.commands) {
            if let ViewportCommand::Title(title) = command {
                self.title = title;
            }
        }
        time
    }

    /// Gives the time of the two frames that take the key and show what it did.
    pub fn press(&mut self, modifiers: Modifiers, pressed: Key) -> Duration {
        let time = self.frame(key(modifiers, pressed)) + self.frame(Vec::new());
        self.settle();
        time
    }

    pub fn until(&mut self, events: Vec<Event>, is_reached: impl Fn(&Self) -> bool) -> Result<Duration> {
        let started = Instant::now();
        self.frame(events);
        while !is_reached(self) {
            if started.elapsed() > PATIENCE {
                return Err(format!("the window is stuck at {:?}", self.texts).into());
            }
            std::thread::sleep(BETWEEN_FRAMES);
            self.frame(Vec::new());
        }
        let time = started.elapsed();
        self.settle();
        Ok(time)
    }

    pub fn shows(&self, text: &str) -> bool {
        self.texts.iter().any(|own| own == text)
    }

    pub fn is_filtered(&self) -> bool {
        self.texts.iter().any(|own| own.contains(" matches"))
    }

    pub fn title(&self) -> &str {
        &self.title
    }

    /// Lets the focus arrive where a key has sent it.
    fn settle(&mut self) {
        (0..8).for_each(|_| _ = self.frame(Vec::new()));
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.app.on_exit(None);
    }
}
