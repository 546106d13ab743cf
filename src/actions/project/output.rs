//! Writes a single file that the user asked for, such as a report or a sheet: whole or not at all.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use super::sources::Sources;
use crate::actions::Project;
use crate::model::{Error, Result};
use crate::payload::{self, durable};
use crate::system::open_projects;

pub fn write_with(target: &Path, write: impl FnOnce(&mut File) -> Result<()>) -> Result<()> {
    let fail = Error::writing(target);
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made like any other file, so that it gets the usual permissions.
    let mut file =
        tempfile::Builder::new().prefix(".konvolut-").make_in(folder, |path| File::create_new(path)).map_err(&fail)?;
    write(file.as_file_mut())?;
    file.as_file().sync_all().map_err(&fail)?;
    // Closed first, since Windows renames no file that is open.
    let written = file.into_temp_path();
    durable::rename(&written, target).and_then(|()| durable::flush_entries(folder)).map_err(&fail)
}

pub fn write_file(target: &Path, content: &[u8]) -> Result<()> {
    write_with(target, |file| file.write_all(content).map_err(Error::writing(target)))
}

pub fn copy_file(file: &Path, target: &Path) -> Result<()> {
    let mut content = payload::open(file)?;
    write_with(target, |copy| std::io::copy(&mut content, copy).map(drop).map_err(Error::writing(target)))
}

/// Refuses the project's own file, and each of its delivered ones.
pub fn ensure_not_own(project: &Project, target: &Path) -> Result<()> {
    let target = crate::actions::export::resolved(target)?;
    if open_projects::is_open(&target)
        || target == project.store().origin()
        || Sources::of(project.store())?.file_at(project.store(), &target)?.is_some()
    {
        return Err(Error::WouldOverwrite { path: target.into() });
    }
    Ok(())
}
