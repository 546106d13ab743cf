//! What the program remembers between runs, apart from projects.

mod workspace;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use directories::ProjectDirs;
use serde::{Deserialize, Serialize};

use crate::actions::Toolkit;
use crate::actions::describe::sheet::ExportedSheets;
use crate::actions::project::opening::Backups;
use crate::actions::project::output::write_file;
use crate::model::{Error, Language, Result, Surroundings, Tool, text};
use crate::words;

/// Beside the program.
const PORTABLE: &str = "konvolut-settings";
const MOST_RECENT: usize = 10;
/// At most this many lines of a faulty settings file are tried.
const MOST_LINES: usize = 500;

/// The program's own folders.
#[derive(Clone, Debug)]
pub struct Home {
    config: PathBuf,
    data: PathBuf,
    program: PathBuf,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// `None` follows the system.
    pub language: Option<Language>,
    pub appearance: Appearance,
    pub zoom: Option<f32>,
    /// The name under which edits and events are recorded. Empty stands for the login name.
    pub user: String,
    pub recent: Vec<PathBuf>,
    /// The paths of programs that are not on `PATH`.
    pub programs: BTreeMap<Tool, PathBuf>,
    /// The folder with the archive's own XML schemas.
    pub schemas: Option<PathBuf>,
    /// What this version does not know is kept as it is.
    #[serde(flatten)]
    pub unknown: toml::Table,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Appearance {
    #[default]
    System,
    Light,
    Dark,
}

/// Backups hold closed descriptions, so on Windows they stay out of the roaming profile, which is copied to a server.
/// What an earlier version has put there is moved. As long as that fails, it is used where it is.
fn local_data(roaming: &Path, local: &Path) -> PathBuf {
    let is_left_behind = roaming != local && roaming.is_dir() && !local.exists();
    let moved = || local.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::rename(roaming, local));
    if is_left_behind && moved().is_err() { roaming.to_owned() } else { local.to_owned() }
}

impl Home {
    /// `KONVOLUT_HOME` if it is set, else the folder for portable use if it is there, else where the system
    /// keeps a user's settings.
    pub fn of_user() -> Self {
        let portable =
            || env::current_exe().ok().map(|program| program.with_file_name(PORTABLE)).filter(|folder| folder.is_dir());
        match (env::var_os("KONVOLUT_HOME").map(PathBuf::from).or_else(portable), ProjectDirs::from("", "", "Konvolut"))
        {
            (Some(folder), _) => Self::at(&folder),
            (None, Some(folders)) => Self {
                data: local_data(folders.data_dir(), folders.data_local_dir()),
                ..Self::at(folders.config_dir())
            },
            (None, None) => Self::at(&env::temp_dir().join("konvolut")),
        }
    }

    pub fn at(folder: &Path) -> Self {
        Self { config: folder.to_owned(), data: folder.to_owned(), program: env::current_exe().unwrap_or_default() }
    }

    /// For a window that runs inside another program, as in a test.
    #[must_use]
    pub fn with_program(self, program: &Path) -> Self {
        Self { program: program.to_owned(), ..self }
    }

    /// The file of this program, which starts itself to decode previews.
    pub fn program(&self) -> &Path {
        &self.program
    }

    pub fn data(&self) -> &Path {
        &self.data
    }

    pub fn backups(&self, project: &Path) -> Backups {
        Backups::of(&self.data.join("backups"), project)
    }

    /// Where DROID's signature files are kept once they have been loaded.
    pub fn signatures(&self) -> PathBuf {
        self.data.join("signatures")
    }

    pub fn exported_sheets(&self) -> ExportedSheets {
        ExportedSheets(self.data.join("exported-sheets"))
    }

    /// A line that cannot be read is passed over, and without a file the defaults serve.
    pub fn settings(&self) -> Settings {
        self.read_settings().0
    }

    pub fn settings_fault(&self) -> Option<Error> {
        self.read_settings().1
    }

    fn read_settings(&self) -> (Settings, Option<Error>) {
        let (path, mut fault) = (self.file(), None);
        let bytes = match fs::read(&path) {
            Ok(bytes) => bytes,
            Err(_) if !path.exists() => Vec::new(),
            Err(error) => return (Settings::default(), Some(Error::reading(&path)(error))),
        };
        let text = text::decode_file(&bytes);
        if let Ok(settings) = toml::from_str(&text) {
            return (settings, None);
        }
        let mut readable = String::new();
        for (number, line) in (1..=MOST_LINES).zip(text.lines()) {
            let longer = format!("{readable}{line}\n");
            if toml::from_str::<Settings>(&longer).is_ok() {
                readable = longer;
            } else {
                fault.get_or_insert(number);
            }
        }
        let line = fault.unwrap_or(MOST_LINES).to_string();
        (toml::from_str(&readable).unwrap_or_default(), Some(Error::SettingsFaulty { path: path.into(), line }))
    }

    /// A file that cannot be read whole is not replaced.
    pub fn save(&self, settings: &Settings) -> Result<()> {
        self.settings_fault().map_or(Ok(()), Err)?;
        let text = toml::to_string(settings).map_err(std::io::Error::other).map_err(Error::writing(&self.file()))?;
        fs::create_dir_all(&self.config).map_err(Error::writing(&self.file()))?;
        write_file(&self.file(), text.as_bytes())
    }

    fn file(&self) -> PathBuf {
        self.config.join("settings.toml")
    }
}

impl Settings {
    pub fn language(&self) -> Language {
        self.language.unwrap_or_else(words::system_language)
    }

    pub fn toolkit(&self, home: &Home) -> Toolkit {
        Toolkit::new(Some(home.signatures()).filter(|folder| folder.is_dir()), self.programs.clone())
            .with_own_program(home.program())
    }

    /// `None` while it cannot be reached. A check then says which schemas it lacked.
    pub fn schema_folder(&self) -> Option<PathBuf> {
        self.schemas.clone().filter(|folder| folder.is_dir())
    }

    pub fn surroundings(&self) -> Surroundings {
        Surroundings::real(match self.user.trim() {
            "" => login_name(),
            name => name.to_owned(),
        })
    }

    /// A path that is not Unicode cannot stand in the settings file, and is not remembered.
    pub fn remember(&mut self, project: &Path) {
        self.recent.retain(|known| known != project);
        if project.to_str().is_some() {
            self.recent.insert(0, project.to_owned());
        }
        self.recent.truncate(MOST_RECENT);
    }
}

pub fn login_name() -> String {
    whoami::username().unwrap_or_else(|_| "unknown".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn backups_leave_the_roaming_profile() {
        let folder = tempfile::tempdir().unwrap();
        let [roaming, local] = ["Roaming/Konvolut/data", "Local/Konvolut/data"].map(|path| folder.path().join(path));
        fs::create_dir_all(roaming.join("backups")).unwrap();
        assert_eq!([local_data(&roaming, &local), local_data(&roaming, &local)], [local.clone(), local.clone()]);
        assert!(local.join("backups").is_dir() && !roaming.exists());
    }
}
