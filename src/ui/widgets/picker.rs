//! Asks for a folder or files: with the system's dialog where one comes up, else inside the window.

mod browser;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use egui::{Context, Ui};
use lucide_icons::Icon;

use self::browser::Browser;
use super::controls;
use crate::model::{ShownPath, text};
use crate::system::paths;
use crate::ui::dialogs::ChoiceAnswer;
use crate::ui::job::Job;
use crate::ui::theme::CONTROL_HEIGHT;
use crate::words::Words;

/// A system dialog that ends sooner than a person could have closed it never came up.
const HUMAN_PACE: Duration = Duration::from_millis(700);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialogs {
    Native,
    InWindow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Folder,
    Files,
    /// One file with this extension, or with any if it is empty.
    File(&'static str),
    FileOrFolder,
    /// A file to be written. The picker's start is the path that it offers.
    NewFile,
}

pub struct Picker {
    title: String,
    wanted: Wanted,
    start: PathBuf,
    /// Gives `None` if no dialog came up.
    native: Option<Job<Option<Vec<PathBuf>>>>,
    browser: Option<Browser>,
    /// No system's dialog takes both a file and a folder, so the user is asked first.
    asks_which: bool,
}

pub fn documents_folder() -> PathBuf {
    let folders = directories::UserDirs::new();
    let folder = folders
        .as_ref()
        .map(|folders| folders.document_dir().filter(|folder| folder.is_dir()).unwrap_or(folders.home_dir()));
    folder.map_or_else(std::env::temp_dir, Path::to_owned)
}

/// A path as people type or paste it: with `~`, in quotes, or with a stray space.
pub fn typed_path(text: &str) -> PathBuf {
    if Path::new(text).exists() {
        return text.into();
    }
    let text = text.trim().trim_matches('"');
    match Path::new(text).strip_prefix("~").ok().zip(directories::UserDirs::new()) {
        Some((rest, folders)) => folders.home_dir().join(rest),
        None => text.into(),
    }
}

/// A typed name without what some file system refuses: certain characters, and the names of devices.
pub fn file_name_from(typed: &str) -> String {
    let name = typed.trim().replace(|c: char| c.is_control() || "/\\<>:\"|?*".contains(c), "-");
    if text::is_device_name(name.as_bytes()) { format!("_{name}") } else { name }
}

impl Picker {
    pub fn open(context: &Context, dialogs: Dialogs, title: &str, wanted: Wanted, start: &Path) -> Self {
        let title = title.trim_end_matches('…').trim_end().to_owned();
        let folder = if wanted == Wanted::NewFile { start.parent().unwrap_or(start) } else { start };
        let dialog = rfd::FileDialog::new().set_title(&title).set_directory(paths::plain(folder));
        let name = ShownPath::from(start.file_name().unwrap_or_default()).0;
        let ask = move |_: &_| {
            let opened = Instant::now();
            let paths = match wanted {
                Wanted::Folder => dialog.pick_folder().map(|path| vec![path]),
                Wanted::Files => dialog.pick_files(),
                Wanted::NewFile => dialog.set_file_name(name).save_file().map(|path| vec![path]),
                Wanted::File("") | Wanted::FileOrFolder => dialog.pick_file().map(|path| vec![path]),
                Wanted::File(extension) => {
                    dialog.add_filter(format!("*.{extension}"), &[extension]).pick_file().map(|path| vec![path])
                }
            };
            Ok(paths.or_else(|| (opened.elapsed() > HUMAN_PACE).then(Vec::new)))
        };
        let asks_which = dialogs == Dialogs::Native && wanted == Wanted::FileOrFolder;
        let native = (dialogs == Dialogs::Native && !asks_which).then(|| Job::start(context, ask));
        Self { title, wanted, start: start.to_owned(), native, browser: None, asks_which }
    }

    /// Takes the picker out of `slot` when it ends, and gives what was chosen, if anything.
    pub fn chosen(slot: &mut Option<Self>, context: &Context, words: &Words) -> Option<Vec<PathBuf>> {
        let paths = slot.as_mut()?.answer(context, words)?;
        *slot = None;
        Some(paths).filter(|paths| !paths.is_empty())
    }

    /// `None` while it is open, and no path if it was cancelled.
    pub fn answer(&mut self, context: &Context, words: &Words) -> Option<Vec<PathBuf>> {
        if self.asks_which {
            let options = [(Icon::Folder, "pick-folder"), (Icon::FileArchive, "pick-file")];
            let index = match crate::ui::dialogs::choose(context, words, &self.title, &options) {
                ChoiceAnswer::Waiting => return None,
                ChoiceAnswer::Cancelled => return Some(Vec::new()),
                ChoiceAnswer::Chosen(index) => index,
            };
            *self = Self::open(
                context,
                Dialogs::Native,
                &self.title,
                [Wanted::Folder, Wanted::File("")][index],
                &self.start,
            );
        }
        if let Some(Ok(Some(paths))) = Job::finished(&mut self.native, Duration::ZERO) {
            return Some(paths);
        }
        if self.native.is_none() {
            return self.browser.get_or_insert_with(|| Browser::new(self.wanted, &self.start)).show(
                context,
                words,
                &self.title,
            );
        }
        let buttons = |ui: &mut Ui, native: &mut Option<_>| {
            if ui.button(words.get("picker-in-window")).clicked() {
                *native = None;
            }
        };
        controls::dialog(
            context,
            &self.title,
            &mut self.native,
            |ui, _| _ = ui.label(words.get("picker-waiting")),
            buttons,
        )
        .then(Vec::new)
    }
}

/// A folder that can be typed or picked.
pub struct FolderField {
    text: String,
    /// Kept beside the text, which cannot show every name exactly.
    picked: PathBuf,
    picker: Option<Picker>,
    dialogs: Dialogs,
}

impl FolderField {
    pub fn new(folder: PathBuf, dialogs: Dialogs) -> Self {
        Self { text: ShownPath::from(&folder).0, picked: folder, picker: None, dialogs }
    }

    pub fn folder(&self) -> PathBuf {
        if self.text == ShownPath::from(&self.picked).0 { self.picked.clone() } else { typed_path(&self.text) }
    }

    pub fn is_picking(&self) -> bool {
        self.picker.is_some()
    }

    pub fn show(&mut self, ui: &mut Ui, words: &Words, label: &str) {
        let (choose, mut is_asked) = (words.get("choose-folder"), false);
        controls::labelled(
            ui,
            |ui| _ = controls::field_label(ui, label),
            |ui| {
                let field = |ui: &mut Ui| ui.add(controls::text_field(&mut self.text)).accessible_name(label);
                controls::row_with_end(ui, CONTROL_HEIGHT, field, |ui| {
                    is_asked = controls::icon_button(ui, true, Icon::FolderOpen, &choose).clicked()
                });
            },
        );
        if is_asked {
            self.picker = Some(Picker::open(ui.ctx(), self.dialogs, &choose, Wanted::Folder, &self.folder()));
        }
        if let Some(folder) = Picker::chosen(&mut self.picker, ui.ctx(), words).and_then(|mut paths| paths.pop()) {
            *self = Self::new(folder, self.dialogs);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_name_becomes_one_that_windows_can_create() {
        assert_eq!(
            [" A 3/1: Bau? ", "Aux", "com1.alt", "Auxilia"].map(file_name_from),
            ["A 3-1- Bau-", "_Aux", "_com1.alt", "Auxilia"]
        );
    }
}
