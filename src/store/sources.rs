//! Where the folders lie that files were added from. A project that was copied or moved together with its
//! files uses those beside it, and not the ones that it left behind.

use std::path::{Component, Path, PathBuf};

use rusqlite::{OptionalExtension, Row};

use super::Store;
use crate::model::{Result, Source, SourceNo, SourcePath};
use crate::system::paths;

/// This many of a source's files are looked for, to tell whether the source was moved with the project.
const PROBED: u64 = 20;
/// The extension of the folder into which a project's archives are unpacked.
const UNPACKED: &str = "files";

struct Recorded {
    source: Source,
    beside: Option<PathBuf>,
}

fn path_from(bytes: &[u8]) -> PathBuf {
    paths::plain_if_same(SourcePath::os_name(bytes).as_ref())
}

/// A relative path with slashes, which every system reads.
pub(super) fn portable(path: &Path) -> Vec<u8> {
    path.iter().map(|name| name.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/')
}

fn recorded(row: &Row<'_>) -> rusqlite::Result<Recorded> {
    let source = Source { no: row.get(0)?, folder: path_from(&row.get::<_, Vec<u8>>(1)?) };
    Ok(Recorded { source, beside: row.get::<_, Option<Vec<u8>>>(2)?.as_deref().map(path_from) })
}

/// Projects before format version 6 did not record `beside`, but a folder of unpacked files is known by its name.
fn unpacked_part(folder: &Path) -> Option<PathBuf> {
    let own = folder
        .ancestors()
        .find(|folder| folder.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"konvolut-")))?;
    let unpacked =
        own.parent().filter(|unpacked| unpacked.extension().is_some_and(|extension| extension == UNPACKED))?;
    folder.strip_prefix(unpacked.parent()?).ok().map(Path::to_owned)
}

impl Store {
    /// The sources that have files.
    pub fn sources(&self) -> Result<Vec<Source>> {
        self.recorded_sources()?.into_iter().map(|recorded| self.located(&recorded)).collect()
    }

    pub fn source(&self, no: SourceNo) -> Result<Option<Source>> {
        let mut statement = self.db.prepare_cached("SELECT no, folder, beside FROM source WHERE no = ?")?;
        statement.query_one([no], recorded).optional()?.map(|recorded| self.located(&recorded)).transpose()
    }

    /// Writes down where the sources are now, so that adding one of them again finds it.
    pub fn follow_sources(&self) -> Result<()> {
        for recorded in self.recorded_sources()? {
            let Source { no, folder } = self.located(&recorded)?;
            // A project that has moved alone may yet be followed by its files.
            let beside = self.beside(&folder).or(recorded.beside.clone());
            if folder != recorded.source.folder || beside != recorded.beside {
                let row = (folder.as_os_str().as_encoded_bytes(), beside.as_deref().map(portable), no);
                self.db.execute("UPDATE OR IGNORE source SET folder = ?, beside = ? WHERE no = ?", row)?;
            }
        }
        Ok(())
    }

    /// The way to a folder that lies in the project's own, or in the one above that.
    pub(super) fn beside(&self, folder: &Path) -> Option<PathBuf> {
        let home = self.origin().parent()?;
        let from_above = || Some(Path::new("..").join(folder.strip_prefix(home.parent()?).ok()?));
        folder.strip_prefix(home).ok().map(Path::to_owned).or_else(from_above)
    }

    fn recorded_sources(&self) -> Result<Vec<Recorded>> {
        let mut statement = self.db.prepare_cached(
            "SELECT no, folder, beside FROM source s
            WHERE EXISTS (SELECT 1 FROM file CROSS JOIN node n ON n.no = node WHERE source = s.no AND n.live) ORDER BY no",
        )?;
        Ok(statement.query_map([], recorded)?.collect::<Result<_, _>>()?)
    }

    fn located(&self, Recorded { source, beside }: &Recorded) -> Result<Source> {
        let beside = beside.clone().or_else(|| unpacked_part(&source.folder));
        let moved = beside.map(|beside| self.come_along(source, &beside)).transpose()?.flatten();
        Ok(Source { no: source.no, folder: moved.unwrap_or_else(|| source.folder.clone()) })
    }

    /// The source's place beside the project, if something of it is there. Its files may be missing all the same.
    fn come_along(&self, source: &Source, beside: &Path) -> Result<Option<PathBuf>> {
        let mut names = beside.components().peekable();
        let steps_up = 1 + usize::from(names.next_if_eq(&Component::ParentDir).is_some());
        let Some(home) = self.origin().ancestors().nth(steps_up) else { return Ok(None) };
        let first = names.next();
        let place = |top: &Path| names.clone().fold(top.to_owned(), |path, name| path.join(name));
        let top = first.map_or_else(|| home.to_owned(), |first| home.join(first));
        let is_unpacked = top.extension().is_some_and(|extension| extension == UNPACKED);
        // The project and its folder of unpacked files may have been given a new name together.
        let renamed = self.origin().with_extension(UNPACKED);
        if is_unpacked && place(&renamed).is_dir() {
            return Ok(Some(place(&renamed)));
        }
        if place(&top) == source.folder || !top.is_dir() {
            return Ok(None);
        }
        let is_there = |file: &crate::model::FileFacts| file.stored_path().below(&place(&top)).is_file();
        // Another folder of that name is no proof, if the source is not one that the project was made beside.
        let is_sure = is_unpacked || (steps_up == 1 && first.is_some() && place(&top).is_dir());
        let has_come =
            is_sure || self.files_of(source.no, PROBED)?.iter().filter_map(|node| node.file.as_ref()).any(is_there);
        Ok(has_come.then(|| place(&top)))
    }
}
