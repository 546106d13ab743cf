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
use std::sync::Arc;

use eframe::egui_wgpu::WgpuSetup;
use eframe::wgpu::DeviceType;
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

/// A way to draw the window.
#[derive(Clone, Copy)]
enum Graphics {
    /// Vulkan, Direct3D or Metal, on the best device.
    Modern,
    OpenGl,
    /// The system's renderer that needs no graphics card: WARP on Windows, and Mesa's on Linux.
    Software,
}

impl Graphics {
    fn options(self, viewport: ViewportBuilder) -> NativeOptions {
        let renderer = if matches!(self, Self::OpenGl) { Renderer::Glow } else { Renderer::Wgpu };
        let mut options = NativeOptions { viewport, renderer, ..NativeOptions::default() };
        if let (Self::Software, WgpuSetup::CreateNew(setup)) = (self, &mut options.wgpu_options.wgpu_setup) {
            setup.native_adapter_selector = Some(Arc::new(|adapters, _| {
                let software = adapters.iter().find(|adapter| adapter.get_info().device_type == DeviceType::Cpu);
                software.cloned().ok_or_else(|| "no software renderer".to_owned())
            }));
        }
        options
    }
}

/// Old machines and remote desktops often have only one way to draw, so each is tried in turn.
fn open_window(fills_screen: bool, new: &dyn Fn(&egui::Context) -> Box<dyn eframe::App>) -> Result<()> {
    let has_started = Cell::new(false);
    let attempt = |graphics: Graphics| {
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
        eframe::run_native("Konvolut", graphics.options(viewport), Box::new(|context| Ok(create(context))))
    };
    let each = || {
        attempt(Graphics::Modern).or_else(|first| {
            let mut others = [Graphics::OpenGl, Graphics::Software].into_iter().take_while(|_| !has_started.get());
            if others.any(|graphics| attempt(graphics).is_ok()) { Ok(()) } else { Err(first) }
        })
    };
    let detail = match panic::catch_unwind(AssertUnwindSafe(each)) {
        Ok(Ok(())) => return Ok(()),
        // The part before the cause names a line in the window library's source.
        Ok(Err(error)) => error.to_string().rsplit(": ").next().unwrap_or_default().trim_end_matches('.').to_owned(),
        Err(cause) if has_started.get() => panic::resume_unwind(cause),
        // The windowing library panics where a system library is missing.
        Err(cause) => cause.downcast_ref::<String>().cloned().unwrap_or_default(),
    };
    Err(Error::NoWindow { detail })
}
