//! The window. It draws from what it has cached, and turns input into intents that run afterwards.

mod app;
mod commands;
mod controls;
mod dialogs;
mod editor;
mod form;
mod job;
mod menu;
mod notices;
mod picker;
mod start;
mod table;
mod theme;
mod tree;

use std::cell::Cell;
use std::path::Path;

use eframe::{NativeOptions, Renderer};
use egui::ViewportBuilder;

pub use app::App;
pub use picker::Dialogs;

use crate::model::{Error, Result};
use crate::settings::Home;

/// Tries wgpu first and OpenGL second: old machines and remote desktops often have only one.
pub fn run(home: &Home, project: Option<&Path>) -> Result<()> {
    let has_started = Cell::new(false);
    let attempt = |renderer| {
        let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png")).unwrap_or_default();
        let viewport = ViewportBuilder::default()
            .with_app_id("konvolut")
            .with_icon(icon)
            .with_inner_size([1280.0, 720.0])
            .with_min_inner_size([640.0, 360.0]);
        let create = |context: &eframe::CreationContext<'_>| -> Box<dyn eframe::App> {
            has_started.set(true);
            Box::new(App::new(&context.egui_ctx, home.clone(), Dialogs::Native, project))
        };
        eframe::run_native(
            "Konvolut",
            NativeOptions { viewport, renderer, ..NativeOptions::default() },
            Box::new(|context| Ok(create(context))),
        )
    };
    let outcome = attempt(Renderer::Wgpu)
        .or_else(|first| if has_started.get() { Err(first) } else { attempt(Renderer::Glow).map_err(|_| first) });
    outcome.map_err(|error| Error::NoWindow { detail: error.to_string() })
}
