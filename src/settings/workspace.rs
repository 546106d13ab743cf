//! What a user has set up for describing: templates, and the table's columns.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::Home;
use crate::actions::project::output::write_file;
use crate::model::{Cause, Error, Fields, Kind, Result, text};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Workspace {
    /// The templates of each kind, keyed by their names.
    pub templates: BTreeMap<Kind, BTreeMap<String, Fields>>,
    /// The keys of the fields.
    pub columns: BTreeMap<Kind, Vec<String>>,
}

impl Home {
    fn desk_file(&self) -> PathBuf {
        self.config.join("templates.json")
    }

    pub fn workspace(&self) -> Result<Workspace> {
        let path = self.desk_file();
        match fs::read(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Workspace::default()),
            read => serde_json::from_str(&text::decode_file(&read.map_err(Error::reading(&path))?))
                .map_err(|_| Error::reading(&path)(Cause::Damaged)),
        }
    }

    /// Reads the file anew, since another window may have changed it. One that cannot be read is not replaced.
    pub fn change_workspace(&self, change: impl FnOnce(&mut Workspace)) -> Result<()> {
        let (mut workspace, path) = (self.workspace()?, self.desk_file());
        change(&mut workspace);
        fs::create_dir_all(&self.config).map_err(Error::writing(&path))?;
        write_file(
            &path,
            &serde_json::to_vec_pretty(&workspace).map_err(std::io::Error::other).map_err(Error::writing(&path))?,
        )
    }
}
