//! What the program remembers between runs, apart from projects.

mod desk;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use directories::ProjectDirs;
use serde::{Deserialize, Serialize};

use crate::actions::Toolkit;
use crate::actions::custody::Backups;
use crate::model::{Error, Language, Result, Surroundings, Tool, text};
use crate::words;

/// Beside the program.
const PORTABLE: &str = "konvolut-settings";
const MOST_RECENT: usize = 10;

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
    /// Where a program is that is not on `PATH`.
    pub programs: BTreeMap<Tool, PathBuf>,
    /// The folder with the archive's own XML schemas.
    pub schemas: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Appearance {
    #[default]
    System,
    Light,
    Dark,
}

impl Home {
    /// `KONVOLUT_HOME` if it is set, else the folder for portable use if it is there, else where the system
    /// keeps a user's settings.
    pub fn of_user() -> Self {
        let portable =
            || env::current_exe().ok().map(|own| own.with_file_name(PORTABLE)).filter(|folder| folder.is_dir());
        match (env::var_os("KONVOLUT_HOME").map(PathBuf::from).or_else(portable), ProjectDirs::from("", "", "Konvolut"))
        {
            (Some(folder), _) => Self::at(&folder),
            (None, Some(folders)) => Self { data: folders.data_dir().to_owned(), ..Self::at(folders.config_dir()) },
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

    /// Settings are a convenience: without a readable file, the defaults serve.
    pub fn settings(&self) -> Settings {
        fs::read(self.file()).ok().and_then(|bytes| toml::from_str(&text::decode_file(&bytes)).ok()).unwrap_or_default()
    }

    pub fn save(&self, settings: &Settings) -> Result<()> {
        let write = || {
            fs::create_dir_all(&self.config)?;
            let mut file = tempfile::NamedTempFile::new_in(&self.config)?;
            file.write_all(toml::to_string(settings).map_err(std::io::Error::other)?.as_bytes())?;
            file.persist(self.file()).map(drop).map_err(|failure| failure.error)
        };
        write().map_err(Error::writing(&self.file()))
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
