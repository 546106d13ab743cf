//! The real application, driven by the names of its controls.

mod appraisal;
mod bulk;
mod closure;
mod contents;
mod custody;
mod exchange;
mod form;
mod intake;
mod journey;
mod reading_room;
mod register;
mod review;
mod search;
mod table;
mod tree;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use egui::accesskit::Role;
use egui::{Event, Key, Modifiers};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use konvolut::settings::Home;
use konvolut::ui::{App, Dialogs};

use crate::scratch::{PROJECT, Scratch};

const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// The window, and the number of clicks, commands and filled-in fields so far.
pub struct Window<A = App>(Harness<'static, A>, usize);

pub trait Working {
    fn is_idle(&self) -> bool;
}

impl Working for App {
    fn is_idle(&self) -> bool {
        self.is_idle()
    }
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

fn home(scratch: &Scratch) -> Home {
    Home::at(&scratch.path("home")).with_program(env!("CARGO_BIN_EXE_konvolut").as_ref())
}

impl Window {
    /// Tall, so that a whole form can be clicked without scrolling.
    fn start(scratch: &Scratch, project: Option<&str>) -> Self {
        scratch.run(&["--version"]);
        let (home, project) = (home(scratch), project.map(|name| scratch.path(name)));
        let harness = Harness::builder().with_size([1280.0, 2400.0]).with_step_dt(0.1).allow_missing_glyphs();
        let mut window = Self(
            harness.build_eframe(|context| App::new(&context.egui_ctx, home, Dialogs::InWindow, project.as_deref())),
            0,
        );
        window.settle();
        window
    }

    fn on(scratch: &Scratch) -> Self {
        Self::start(scratch, Some(PROJECT))
    }

    /// Through the palette.
    fn command(&mut self, name: &str) {
        self.press(CTRL, Key::K);
        self.write(name);
        self.keys(&[Key::Enter]);
    }
}

impl<A: Working> Window<A> {
    fn steps(&self) -> usize {
        self.1
    }

    /// Draws until all work is done.
    fn settle(&mut self) {
        for _ in 0..2 {
            self.draw_until(|window| window.0.state().is_idle());
            if self.0.state().is_idle() {
                break;
            }
        }
    }

    fn draw_until(&mut self, is_reached: impl Fn(&Self) -> bool) {
        for _ in 0..6000 {
            self.0.run_steps(2);
            if is_reached(self) {
                return self.0.run_steps(2);
            }
            std::thread::sleep(Duration::from_millis(10));
        }
        panic!("the window never got there");
    }

    /// The topmost control of that name. Plain text does not count.
    #[track_caller]
    fn control<'a>(&'a self, name: &'a str) -> Node<'a> {
        let is_control =
            |node: &Node| !matches!(node.accesskit_node().role(), Role::Label | Role::TreeItem | Role::TextRun);
        self.0
            .query_all_by_label(name)
            .rfind(is_control)
            .unwrap_or_else(|| panic!("no control {name:?} among {:?}", self.labels(None)))
    }

    fn row<'a>(&'a self, title: &'a str) -> Node<'a> {
        self.0.get_all_by_role_and_label(Role::TreeItem, title).last().unwrap()
    }

    fn rows(&self) -> Vec<String> {
        self.0.query_all_by_role(Role::TreeItem).map(|row| row.accesskit_node().label().unwrap()).collect()
    }

    fn labels(&self, role: Option<Role>) -> Vec<String> {
        let nodes = self.0.query_all_by(move |node| role.is_none_or(|role| node.role() == role));
        nodes.filter_map(|node| node.accesskit_node().label()).collect()
    }

    /// In a drop-down list.
    fn choose(&mut self, list: &str, item: &str) {
        self.1 += 2;
        self.0.get_by_role_and_label(Role::ComboBox, list).click();
        self.settle();
        self.0
            .query_all_by_label(item)
            .rfind(|node| node.accesskit_node().toggled().is_some())
            .unwrap()
            .click_accesskit();
        self.settle();
        egui::Popup::close_all(&self.0.ctx);
        self.settle();
    }

    fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some()
    }

    #[track_caller]
    fn click(&mut self, name: &str) {
        self.1 += 1;
        self.control(name).click();
        self.settle();
    }

    fn select(&mut self, title: &str, modifiers: Modifiers) {
        self.1 += 1;
        self.0.run_steps(8);
        self.row(title).click_modifiers(modifiers);
        self.settle();
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.1 += 1;
        self.0.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn keys(&mut self, keys: &[Key]) {
        keys.iter().for_each(|key| self.press(Modifiers::NONE, *key));
    }

    fn write(&mut self, text: &str) {
        self.1 += 1;
        self.0.event(Event::Text(text.to_owned()));
        self.settle();
    }

    /// Replaces the text of a field.
    #[track_caller]
    fn fill(&mut self, name: &str, text: &str) {
        self.control(name).focus();
        self.0.run_steps(2);
        self.0.key_press_modifiers(CTRL, Key::A);
        self.write(text);
    }

    fn drop_path(&mut self, path: PathBuf) {
        self.1 += 1;
        self.0.input_mut().dropped_files.push(Arc::new(Dropped(path)));
        self.settle();
    }
}
