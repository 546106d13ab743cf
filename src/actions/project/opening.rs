//! Opens a project for work: locked against other programs, and with backups.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use uuid::Uuid;

use super::output;
use crate::actions::export::resolved;
use crate::actions::{PROJECT_EXTENSION, Project};
use crate::model::{Cause, Error, Progress, Result, ShownPath, Surroundings, derived_id};
use crate::payload::durable;
use crate::store::{FORMAT_VERSION, LockRefused, Store};
pub use crate::store::{Lock, LockMode};

const MOST_BACKUPS: usize = 5;
/// A backup that is younger needs no successor.
pub const BACKUP_EVERY: Duration = Duration::from_secs(30 * 60);
const BEFORE_MIGRATION: &str = "version-";
/// The file that holds the ID of the project whose backups these are.
const OWNER: &str = "project-id";

/// The folder with the backups of one project.
#[derive(Clone, Debug)]
pub struct Backups(PathBuf);

impl Backups {
    /// `all` holds such a folder for each project, by its path.
    pub fn of(all: &Path, project: &Path) -> Self {
        let path = resolved(project).unwrap_or_else(|_| project.to_owned());
        let name = crate::model::text::shortened(&ShownPath::from(path.file_stem().unwrap_or_default()).0, 40);
        Self(all.join(format!("{name}-{:.8}", derived_id(Uuid::nil(), &ShownPath::from(&path).0).to_string())))
    }

    /// The oldest first.
    fn all(&self) -> Vec<(SystemTime, PathBuf)> {
        let entries = fs::read_dir(&self.0).into_iter().flatten().flatten();
        let dated = entries.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path())));
        let mut all: Vec<_> =
            dated.filter(|(_, path)| path.extension().is_some_and(|ending| ending == PROJECT_EXTENSION)).collect();
        all.sort();
        all
    }

    /// For a new project. The backups of an earlier one at the same path go into a folder of their own,
    /// where they are neither offered nor pushed out.
    pub fn set_earlier_aside(&self) -> Result<()> {
        let (earlier, fail) = (self.all(), Error::writing(&self.0));
        if !earlier.is_empty() {
            let mut names = (1..).map(|number| self.0.join(format!("earlier project {number}")));
            let folder = names.find(|folder| !folder.exists()).unwrap_or_default();
            fs::create_dir(&folder).map_err(&fail)?;
            for (_, backup) in earlier {
                durable::rename(&backup, &folder.join(backup.file_name().unwrap_or_default())).map_err(&fail)?;
            }
        }
        _ = fs::remove_file(self.0.join(OWNER));
        Ok(())
    }

    /// Another project may have been copied to the path of an earlier one.
    fn ensure_they_are_of(&self, project: &Project) -> Result<()> {
        let owner = fs::read_to_string(self.0.join(OWNER)).ok();
        if owner.is_some() && owner != Some(project.store().identity()?) { self.set_earlier_aside() } else { Ok(()) }
    }

    pub fn newest(&self) -> Option<(SystemTime, PathBuf)> {
        self.all().pop()
    }

    /// Says that there is a backup, if the project's file is damaged and there is one.
    pub fn offered(&self, project: &Path, error: Error) -> Error {
        let is_damaged = matches!(
            error,
            Error::Store { cause: Cause::Damaged }
                | Error::CannotRead { cause: Cause::Damaged, .. }
                | Error::NotAProject { .. }
        );
        let backup = if is_damaged && project.is_file() { self.newest() } else { None };
        backup.map_or(error, |(_, backup)| Error::ProjectDamaged { path: project.into(), backup: backup.into() })
    }

    /// Restores the backup as a new project beside the damaged one, which stays as it is. Gives its path.
    pub fn restore(&self, project: &Path) -> Result<PathBuf> {
        let (_, backup) = self.newest().ok_or_else(|| Error::reading(&self.0)(Cause::NotFound))?;
        let mut names = (2..).map(|number| {
            let mut name = project.file_stem().unwrap_or_default().to_owned();
            name.push(format!(" ({number}).{PROJECT_EXTENSION}"));
            project.with_file_name(name)
        });
        let target = names.find(|path| !path.exists()).unwrap_or_default();
        output::copy_file(&backup, &target).map(|()| target)
    }

    /// A damaged project fails, and so never pushes a sound backup out. The ones from before a migration stay.
    pub fn renew(&self, project: &Project, progress: &Progress) -> Result<()> {
        let path = project.store().path();
        let changed = fs::metadata(path).and_then(|metadata| metadata.modified()).map_err(Error::reading(path))?;
        if self.newest().is_some_and(|(made, _)| made >= changed || made.elapsed().is_ok_and(|age| age < BACKUP_EVERY))
        {
            return Ok(());
        }
        fs::create_dir_all(&self.0).map_err(Error::writing(&self.0))?;
        let name = format!("{}.{PROJECT_EXTENSION}", project.surroundings().now().format("%Y-%m-%d %H.%M.%S"));
        let unfinished = self.0.join("unfinished");
        project.store().copy_to(&unfinished, progress).inspect_err(|_| _ = fs::remove_file(&unfinished))?;
        durable::rename(&unfinished, &self.0.join(name)).map_err(Error::writing(&self.0))?;
        output::write_file(&self.0.join(OWNER), project.store().identity()?.as_bytes())?;
        let is_kept = |path: &Path| {
            path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(BEFORE_MIGRATION.as_bytes()))
        };
        let mut rotating = self.all().into_iter().rev().filter(|(_, path)| !is_kept(path)).skip(MOST_BACKUPS);
        rotating.try_for_each(|(_, path)| fs::remove_file(&path).map_err(Error::writing(&path)))
    }
}

/// Fails with [`Error::InUse`] while another program has it.
pub fn open_for_work(
    path: &Path,
    surroundings: Surroundings,
    claim: LockMode,
    backups: &Backups,
) -> Result<(Project, Lock)> {
    let open = || {
        let version = Store::version_of(path)?;
        let lock = lock(path, &surroundings, claim)?;
        if version < FORMAT_VERSION {
            fs::create_dir_all(&backups.0).map_err(Error::writing(&backups.0))?;
            output::copy_file(path, &backups.0.join(format!("{BEFORE_MIGRATION}{version}.{PROJECT_EXTENSION}")))?;
        }
        let project = Project::open(path, surroundings.clone())?;
        project.store().follow_sources()?;
        backups.ensure_they_are_of(&project)?;
        Ok((project, lock))
    };
    open().map_err(|error| backups.offered(path, error))
}

pub fn lock(path: &Path, surroundings: &Surroundings, claim: LockMode) -> Result<Lock> {
    let machine = whoami::hostname().unwrap_or_default();
    let holder = format!("{} ({machine}, {})", surroundings.user(), surroundings.now().format("%Y-%m-%d %H:%M"));
    Lock::take(&resolved(path)?, claim, &holder).map_err(|refusal| match refusal {
        LockRefused::Held { holder } => Error::InUse { path: path.into(), holder },
        LockRefused::InDoubt { holder, lock } => Error::LockInDoubt { path: path.into(), holder, lock: lock.into() },
    })
}
