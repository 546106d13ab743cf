//! The copying of one delivered file.

use std::path::{Path, PathBuf};

use chrono::{DateTime, Utc};

use super::{Extent, Sink};
use crate::model::{Cause, Digest, Error, PackagePath, Result};
use crate::payload::Reader;

pub struct Transfer {
    pub source: PathBuf,
    pub path: PackagePath,
    pub size: u64,
    pub modified: DateTime<Utc>,
    pub sha256: Digest,
}

impl Transfer {
    /// Fails unless the file still has its checksum. `also` sees every piece.
    pub fn carry_out(
        &self,
        reader: &mut Reader,
        sink: &mut dyn Sink,
        target: &Path,
        mut also: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<()> {
        let shown = target.join(self.path.as_str());
        let fail = Error::writing(&shown);
        sink.start(self.path.as_str(), Extent::Delivered(self.size), self.modified).map_err(&fail)?;
        match reader.sha256_of_file(&self.source, |chunk| also(chunk).and_then(|()| sink.write(chunk).map_err(&fail))) {
            Ok(sha256) if sha256 == self.sha256 => sink.end().map_err(&fail),
            Ok(_) => Err(Error::SourceChanged { path: self.source.as_path().into() }),
            Err(Error::CannotRead { path, cause: Cause::NotFound }) => Err(Error::SourceMissing { path }),
            Err(other) => Err(other),
        }
    }
}
