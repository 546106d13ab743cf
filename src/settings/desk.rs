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
pub struct Desk {
    /// By their names.
    pub templates: BTreeMap<Kind, BTreeMap<String, Fields>>,
    /// The keys of the fields.
    pub columns: BTreeMap<Kind, Vec<String>>,
}

impl Home {
    fn desk_file(&self) -> PathBuf {
        self.config.join("templates.json")
    }

    pub fn desk(&self) -> Result<Desk> {
        let path = self.desk_file();
        match fs::read(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Desk::default()),
            read => serde_json::from_str(&text::decode_file(&read.map_err(Error::reading(&path))?))
                .map_err(|_| Error::reading(&path)(Cause::Damaged)),
        }
    }

    /// Reads the file anew, since another window may have changed it. One that cannot be read is not replaced.
    pub fn change_desk(&self, change: impl FnOnce(&mut Desk)) -> Result<()> {
        let (mut desk, path) = (self.desk()?, self.desk_file());
        change(&mut desk);
        fs::create_dir_all(&self.config).map_err(Error::writing(&path))?;
        write_file(
            &path,
            &serde_json::to_vec_pretty(&desk).map_err(std::io::Error::other).map_err(Error::writing(&path))?,
        )
    }
}
