//! The file dialog inside the window.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use egui::{Atom, Button, Context, Key, RichText, ScrollArea, Ui, vec2};
use lucide_icons::Icon;

use super::{Wanted, documents_folder, file_name_from, typed_path};
use crate::model::{Cause, Error, Severity, ShownPath, text};
use crate::ui::theme::{self, CONTROL_HEIGHT};
use crate::ui::widgets::controls;
use crate::words::Words;

const LIST_HEIGHT: f32 = 280.0;

pub struct Browser {
    wanted: Wanted,
    folder: PathBuf,
    typed: String,
    /// The name of the file that is to be written.
    name: String,
    /// Folders first; `true` marks them.
    entries: Vec<(PathBuf, bool)>,
    marked: BTreeSet<PathBuf>,
    failure: Option<Error>,
    is_new: bool,
    answer: Option<Vec<PathBuf>>,
}

impl Browser {
    pub fn new(wanted: Wanted, start: &Path) -> Self {
        let (folder, entries, marked) = (PathBuf::new(), Vec::new(), BTreeSet::new());
        let mut browser = Self {
            wanted,
            folder,
            typed: String::new(),
            name: ShownPath::from(start.file_name().unwrap_or_default()).0,
            entries,
            marked,
            failure: None,
            is_new: true,
            answer: None,
        };
        browser.go(&start.ancestors().find(|folder| folder.is_dir()).map_or_else(documents_folder, Path::to_owned));
        browser
    }

    /// Gives the chosen paths when the dialog ends, none of them if it was cancelled.
    pub fn show(&mut self, context: &Context, words: &Words, title: &str) -> Option<Vec<PathBuf>> {
        let body = |ui: &mut Ui, browser: &mut Self| {
            browser.path_row(ui, words);
            if let Some(failure) = &browser.failure {
                controls::problem(ui, Severity::Error, &words.tell(failure));
            }
            controls::card(ui, |ui| browser.list(ui, words));
            if browser.wanted == Wanted::NewFile {
                let label = words.get("picker-name");
                let field = controls::labelled(
                    ui,
                    |ui| _ = controls::field_label(ui, &label),
                    |ui| ui.add(controls::text_field(&mut browser.name)).accessible_name(&label),
                );
                if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
                    browser.take();
                }
            }
        };
        let buttons = |ui: &mut Ui, browser: &mut Self| {
            let wants_folder = matches!(browser.wanted, Wanted::Folder | Wanted::FileOrFolder);
            let is_named = browser.wanted == Wanted::NewFile && !browser.name.trim().is_empty();
            let label = if wants_folder {
                "picker-take-folder"
            } else if browser.wanted == Wanted::NewFile {
                "picker-save"
            } else {
                "picker-take"
            };
            let is_possible = wants_folder || is_named || !browser.marked.is_empty() || browser.has_typed();
            if controls::primary(ui, is_possible, &words.get(label)).clicked() {
                browser.take();
            }
            if ui.button(words.get("cancel")).clicked() {
                browser.answer = Some(Vec::new());
            }
        };
        if controls::dialog(context, title, self, body, buttons) { Some(Vec::new()) } else { self.answer.take() }
    }

    fn path_row(&mut self, ui: &mut Ui, words: &Words) {
        ui.horizontal(|ui| {
            let parent = self.folder.parent().map(Path::to_owned);
            if controls::icon_button(ui, parent.is_some(), Icon::ArrowUp, &words.get("picker-up")).clicked() {
                self.go(&parent.unwrap_or_default());
            }
            if controls::icon_button(ui, true, Icon::House, &words.get("picker-home")).clicked() {
                self.go(&documents_folder());
            }
            let field = ui.add(controls::text_field(&mut self.typed)).accessible_name(words.get("picker-path"));
            if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
                // The first Enter shows a typed folder, and the second takes it.
                if self.has_typed() {
                    self.follow_typed()
                } else {
                    self.take()
                }
                self.is_new = true;
            }
            if self.is_new && !ui.is_sizing_pass() {
                self.is_new = false;
                controls::focus_and_select(ui.ctx(), field.id, &self.typed);
            }
        });
    }

    fn list(&mut self, ui: &mut Ui, words: &Words) {
        ui.set_height(LIST_HEIGHT);
        ui.spacing_mut().item_spacing.y = 0.0;
        if self.entries.is_empty() {
            ui.label(RichText::new(words.get("picker-empty")).weak());
        }
        let mut clicked = None;
        ScrollArea::vertical().id_salt(&self.folder).auto_shrink(false).show_rows(
            ui,
            CONTROL_HEIGHT,
            self.entries.len(),
            |ui, rows| {
                for (path, is_folder) in &self.entries[rows] {
                    let name = ShownPath::from(path.file_name().unwrap_or_default()).0;
                    let icon = theme::icon(if *is_folder { Icon::Folder } else { Icon::File });
                    let row = Button::selectable(self.marked.contains(path), (icon, name.as_str(), Atom::grow()));
                    let row = row.truncate().min_size(vec2(ui.available_width(), CONTROL_HEIGHT));
                    if ui.add_enabled(*is_folder || self.wanted != Wanted::Folder, row).accessible_name(&name).clicked()
                    {
                        clicked = Some((path.clone(), *is_folder));
                    }
                }
            },
        );
        // The second click of a double click would land in the folder that the first has opened.
        let is_second_click = ui.input(|input| input.pointer.button_double_clicked(egui::PointerButton::Primary));
        match (clicked, self.wanted) {
            (Some((path, true)), _) if !is_second_click => self.go(&path),
            (Some((path, false)), Wanted::Files) if !self.marked.remove(&path) => _ = self.marked.insert(path),
            (Some((path, false)), Wanted::NewFile) => {
                self.name = ShownPath::from(path.file_name().unwrap_or_default()).0
            }
            (Some((path, false)), Wanted::File(_) | Wanted::FileOrFolder) => self.answer = Some(vec![path]),
            _ => {}
        }
    }

    fn has_typed(&self) -> bool {
        self.typed != ShownPath::from(&self.folder).0
    }

    fn follow_typed(&mut self) {
        let path = self.folder.join(typed_path(&self.typed));
        match (path.is_file(), self.wanted) {
            (true, Wanted::Folder) => self.failure = Some(Error::reading(&path)(Cause::NotAFolder)),
            (true, _) => self.answer = Some(vec![path]),
            (false, Wanted::NewFile) if !path.exists() && path.extension().is_some() => self.answer = Some(vec![path]),
            (false, _) => self.go(&path),
        }
    }

    fn take(&mut self) {
        if self.has_typed() {
            self.follow_typed();
        }
        if self.has_typed() {
            return;
        }
        if self.wanted == Wanted::NewFile {
            self.answer = Some(vec![self.folder.join(file_name_from(&self.name))]);
        } else if matches!(self.wanted, Wanted::Folder | Wanted::FileOrFolder) {
            self.answer = Some(vec![self.folder.clone()]);
        } else if !self.marked.is_empty() {
            self.answer = Some(self.marked.iter().cloned().collect());
        }
    }

    fn go(&mut self, folder: &Path) {
        let listing = match fs::read_dir(folder) {
            Ok(listing) => listing,
            Err(error) => return self.failure = Some(Error::reading(folder)(error)),
        };
        let is_shown = |(path, is_folder): &(PathBuf, bool)| match self.wanted {
            _ if path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".")) => false,
            Wanted::Folder | Wanted::Files | Wanted::File("") | Wanted::FileOrFolder | Wanted::NewFile => true,
            Wanted::File(extension) => {
                *is_folder || path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case(extension))
            }
        };
        let is_folder = |entry: &fs::DirEntry| {
            entry.file_type().is_ok_and(|kind| kind.is_dir() || (kind.is_symlink() && entry.path().is_dir()))
        };
        self.entries = listing.flatten().map(|entry| (entry.path(), is_folder(&entry))).filter(is_shown).collect();
        self.entries.sort_by(|a, b| {
            b.1.cmp(&a.1).then_with(|| {
                text::natural_order(a.0.as_os_str().as_encoded_bytes(), b.0.as_os_str().as_encoded_bytes())
            })
        });
        self.folder = folder.to_owned();
        self.typed = ShownPath::from(folder).0;
        self.failure = None;
        self.marked.clear();
    }
}
