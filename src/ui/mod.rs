//! The window. It draws from what it has cached, and turns input into intents that run afterwards.

mod app;
mod commands;
mod dialogs;
mod editor;
mod job;
mod pacing;
mod theme;
mod viewer;
pub mod views;
pub mod widgets;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

use eframe::{NativeOptions, Renderer};
use egui::ViewportBuilder;

pub use app::App;
pub use picker::Dialogs;
pub use viewer::{Kiosk, Viewer};

use self::widgets::picker;
use crate::actions::access::reading_room::looks_like_room;
use crate::model::{Error, Result};
use crate::settings::Home;

/// A reading-room copy opens in the viewer, and so does the program that lies in one.
pub fn run(home: &Home, project: Option<&Path>) -> Result<()> {
    let path = project.unwrap_or(home.program());
    let folder = if path.is_file() { path.parent().unwrap_or(path) } else { path };
    if looks_like_room(folder) {
        return view(home, folder, None);
    }
    open_window(false, &|context| Box::new(App::new(context, home.clone(), Dialogs::Native, project)))
}

pub fn view(home: &Home, path: &Path, kiosk: Option<Kiosk>) -> Result<()> {
    open_window(kiosk.is_some(), &|context| Box::new(Viewer::new(context, home, Dialogs::Native, path, kiosk)))
}

/// For whoever started the program from a menu, and so sees no terminal.
pub fn alert(message: &str) {
    let has_desktop = cfg!(not(target_os = "linux"))
        || ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|name| std::env::var_os(name).is_some());
    if has_desktop && (cfg!(windows) || !std::io::IsTerminal::is_terminal(&std::io::stderr())) {
        rfd::MessageDialog::new()
            .set_level(rfd::MessageLevel::Error)
            .set_title("Konvolut")
            .set_description(message)
            .show();
    }
}

/// Tries wgpu first and OpenGL second: old machines and remote desktops often have only one.
fn open_window(fills_screen: bool, new: &dyn Fn(&egui::Context) -> Box<dyn eframe::App>) -> Result<()> {
    let has_started = Cell::new(false);
    let attempt = |renderer| {
        let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png")).unwrap_or_default();
        let viewport = ViewportBuilder::default()
            .with_app_id("konvolut")
            .with_icon(icon)
            .with_fullscreen(fills_screen)
            .with_inner_size([1280.0, 720.0])
            .with_min_inner_size([640.0, 360.0]);
        let create = |context: &eframe::CreationContext<'_>| -> Box<dyn eframe::App> {
            has_started.set(true);
            new(&context.egui_ctx)
        };
        eframe::run_native(
            "Konvolut",
            NativeOptions { viewport, renderer, ..NativeOptions::default() },
            Box::new(|context| Ok(create(context))),
        )
    };
    let both = || {
        attempt(Renderer::Wgpu)
            .or_else(|first| if has_started.get() { Err(first) } else { attempt(Renderer::Glow).map_err(|_| first) })
    };
    let detail = match panic::catch_unwind(AssertUnwindSafe(both)) {
        Ok(Ok(())) => return Ok(()),
        // The part before the cause names a line in the window library's source.
        Ok(Err(error)) => error.to_string().rsplit(": ").next().unwrap_or_default().trim_end_matches('.').to_owned(),
        Err(cause) if has_started.get() => panic::resume_unwind(cause),
        // The windowing library panics where a system library is missing.
        Err(cause) => cause.downcast_ref::<String>().cloned().unwrap_or_default(),
    };
    Err(Error::NoWindow { detail })
}
