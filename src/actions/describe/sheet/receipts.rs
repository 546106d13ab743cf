//! Remembers the sheets that were exported, so that only one which nobody has changed since is replaced.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::model::{Error, Progress, Result};
use crate::payload::{self, Reader};

const MOST_REMEMBERED: usize = 500;

/// A folder with an empty file for each sheet, named after its SHA-256.
#[derive(Clone, Debug)]
pub struct ExportedSheets(pub PathBuf);

impl ExportedSheets {
    pub fn ensure_replaceable(&self, target: &Path) -> Result<()> {
        let is_empty = payload::stat(target).is_ok_and(|(size, _)| size == 0);
        if target.symlink_metadata().is_err() || is_empty || self.receipt(target).is_ok_and(|receipt| receipt.exists())
        {
            return Ok(());
        }
        Err(Error::SheetWasChanged { path: target.into() })
    }

    /// If this fails, the next export to the same file is refused, and nothing is lost.
    pub fn remember(&self, sheet: &Path) {
        _ = fs::create_dir_all(&self.0);
        _ = self.receipt(sheet).map(File::create);
        let entries = fs::read_dir(&self.0).into_iter().flatten().flatten();
        let mut dated: Vec<_> =
            entries.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()))).collect();
        dated.sort();
        dated.iter().rev().skip(MOST_REMEMBERED).for_each(|(_, oldest)| _ = fs::remove_file(oldest));
    }

    fn receipt(&self, sheet: &Path) -> Result<PathBuf> {
        Ok(self.0.join(Reader::new(&Progress::default()).sha256_of_file(sheet, |_| Ok(()))?.to_string()))
    }
}
