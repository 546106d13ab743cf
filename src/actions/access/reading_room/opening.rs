//! Opens something for a reader. A project or a package is only seen through a temporary catalogue, made by
//! the rules of a copy.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use super::catalogue::Catalogue;
use super::texts::ReaderTexts;
use super::{CATALOGUE, CopyDescription, CopySelection, Counted, DESCRIPTION, MANIFEST, TEXTS, VERSION, withholding};
use crate::actions::import::looks_like_project;
use crate::actions::project::sources::Sources;
use crate::actions::review::{self, Review};
use crate::actions::{Project, Toolkit};
use crate::model::{
    Algorithm, Cause, Digest, Error, Language, Node, Progress, Result, SourcePath, Stage, Surroundings, Totals, Value,
};
use crate::payload::{self, Reader};
use crate::store::TextIndex;
use crate::system::temporary::TemporaryFolder;

pub struct Room {
    pub catalogue: Project,
    pub copy_description: CopyDescription,
    /// The folder of a copy.
    pub copy: Option<PathBuf>,
    /// When a project or package is viewed: how many objects are shown only because nothing closes them.
    pub unstated: usize,
    /// In a copy for a later day: how many objects are still closed, and so are not shown.
    pub withheld: u64,
    /// For a temporary catalogue, which has no index of texts yet: the project or the catalogue that it was made from.
    made_from: Option<PathBuf>,
    _temporary: Option<(TemporaryFolder, Option<Review>)>,
}

/// What comparing a copy with its manifest gave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CopyVerification {
    pub sound: u64,
    pub faulty: u64,
}

pub fn looks_like_room(path: &Path) -> bool {
    path.join(DESCRIPTION).is_file() || path.join(CATALOGUE).is_file() && path.join(MANIFEST).is_file()
}

/// Each file that the manifest lists, with whether it is as listed.
fn compare<'a>(folder: &'a Path, progress: &Progress) -> Result<impl Iterator<Item = (String, bool)> + use<'a>> {
    let (path, mut reader) = (folder.join(MANIFEST), Reader::new(progress));
    let lines = BufReader::new(File::open(&path).map_err(Error::reading(&path))?).lines().map_while(|line| line.ok());
    Ok(lines.map(move |line| {
        let (listed, name) = line.split_once("  ").unwrap_or_default();
        let path = SourcePath::default().resolve(name.as_bytes()).map(|path| path.below(folder));
        let found = path.and_then(|path| {
            if name == TEXTS { sha256_of_index(&path).ok() } else { reader.sha256_of_file(&path, |_| Ok(())).ok() }
        });
        (name.to_owned(), found.is_some_and(|found| found.to_string() == listed))
    }))
}

/// Delivered files are read by a reader that refuses whatever belongs to an open project. Nobody writes to a copy's index,
/// so no lock on it can be lost.
fn sha256_of_index(path: &Path) -> std::io::Result<Digest> {
    let (mut content, mut hasher) = (BufReader::new(File::open(path)?), payload::Hasher::new(Algorithm::Sha256));
    while let chunk @ [_, ..] = content.fill_buf()? {
        hasher.update(chunk);
        let length = chunk.len();
        content.consume(length);
    }
    Ok(hasher.finish())
}

impl Room {
    pub fn open(path: &Path, surroundings: Surroundings, toolkit: &Toolkit, progress: &Progress) -> Result<Self> {
        let is_part = [CATALOGUE, DESCRIPTION, MANIFEST].iter().any(|name| path.ends_with(name));
        let folder = std::path::absolute(path).map_err(Error::reading(path))?;
        if let Some(folder) = folder.ancestors().nth(usize::from(is_part)).filter(|folder| looks_like_room(folder)) {
            return Self::of_copy(folder, surroundings, progress);
        }
        let (review, project) = if looks_like_project(path) {
            (None, Project::open_to_read(path, surroundings)?)
        } else {
            let request =
                review::ReviewRequest { package: path.to_owned(), format: None, schemas: None, is_thorough: true };
            Review::open(request, surroundings, toolkit, progress, |_, _| Ok(()))
                .map(|(review, project)| (Some(review), project))?
        };
        progress.begin(Stage::Opening, None);
        let folder = TemporaryFolder::new()?;
        let (sources, path) = (Sources::of(project.store())?, folder.path().join(CATALOGUE));
        let choice = CopySelection::everything_open_on(project.surroundings().now().date_naive());
        let (copy_description, counts) = Catalogue::write(&project, &path, &choice, progress, &mut |_, _, file| {
            let location = sources.locate(file);
            let name = SourcePath::default().join(location.file_name().unwrap_or_default().as_encoded_bytes());
            Ok((location.parent().unwrap_or(&location).to_owned(), name))
        })?;
        let catalogue = Project::open_to_read(&path, project.surroundings().clone())?;
        let unstated = counts.count(Counted::Unstated);
        Ok(Self {
            catalogue,
            copy_description,
            copy: None,
            unstated,
            withheld: 0,
            made_from: Some(project.store().origin().to_owned()),
            _temporary: Some((folder, review)),
        })
    }

    /// The catalogue and the copy's description must match their checksums. The files are compared later.
    fn of_copy(folder: &Path, surroundings: Surroundings, progress: &Progress) -> Result<Self> {
        let (path, mut compared) = (folder.join(DESCRIPTION), compare(folder, progress)?);
        for name in [DESCRIPTION, CATALOGUE] {
            if compared.next() != Some((name.to_owned(), true)) {
                return progress.go_on().and(Err(Error::CopyNotWhole { path: folder.join(name).into() }));
            }
        }
        let mut copy_description: CopyDescription = serde_json::from_slice(&payload::read_whole(&path, 16_000_000)?)
            .map_err(|_| Error::reading(&path)(Cause::Damaged))?;
        if copy_description.version > VERSION {
            return Err(Error::NewerProject {
                path: folder.into(),
                version: copy_description.version as i32,
                known: VERSION as i32,
            });
        }
        let today = surroundings.now().date_naive();
        copy_description.day = copy_description.day.min(today);
        let (mut path, mut withheld, mut temporary) = (folder.join(CATALOGUE), 0, None);
        if copy_description.withheld_until.is_some_and(|last| today <= last) || TextIndex::open_to_read(&path).is_none()
        {
            let (own_folder, _) = temporary.insert((TemporaryFolder::new()?, None));
            path = own_folder.path().join(CATALOGUE);
            withheld = withholding::write_without_closed(folder, &path, surroundings.clone())?;
            copy_description.objects = copy_description.objects.saturating_sub(withheld);
        }
        let catalogue = Project::open_to_read(&path, surroundings)?;
        Ok(Self {
            catalogue,
            copy_description,
            copy: Some(folder.to_owned()),
            unstated: 0,
            withheld,
            made_from: temporary.as_ref().map(|_| folder.join(CATALOGUE)),
            _temporary: temporary,
        })
    }

    /// Work for another thread. A project or a package has no manifest.
    pub fn verification(&self) -> Option<impl FnOnce(&Progress) -> Result<CopyVerification> + use<>> {
        let (folder, files, totals) =
            (self.copy.clone()?, self.copy_description.files, self.catalogue.store().totals().ok());
        Some(move |progress: &Progress| {
            progress.begin(Stage::Checking, totals.or(Some(Totals::default())));
            let mut sound = 0;
            for (_, is_sound) in compare(&folder, progress)?.skip(2) {
                sound += u64::from(is_sound);
                progress.advance(1, 0)?;
            }
            Ok(CopyVerification { sound, faulty: files.saturating_sub(sound) })
        })
    }

    /// Work for another thread, after which the text of all files can be searched. A copy brings its own index.
    pub fn text_indexing(&self, toolkit: Toolkit) -> Option<impl FnOnce(&Progress) -> Result<()> + use<>> {
        let (origin, catalogue) = (self.made_from.clone()?, self.catalogue.reopen());
        Some(move |progress: &Progress| {
            let catalogue = catalogue?;
            ReaderTexts::beside(catalogue.store().origin(), &origin, &toolkit, progress)?.add_all(&catalogue, progress)
        })
    }

    /// The filled fields of a node, each with its label.
    pub fn description(&self, node: &Node, language: Language) -> Vec<(&str, &str, Vec<String>)> {
        let code = if language == Language::De { "de" } else { "en" };
        let text = |value: &Value| value.text().or_else(|| value.group()?.text(code)).map(str::to_owned);
        let filled = self
            .copy_description
            .labels
            .iter()
            .filter(|label| label.kind == node.kind && node.fields.is_filled(&label.key));
        let line = |label: &'_ super::Label| node.fields.get(&label.key).iter().filter_map(text).collect();
        filled
            .map(|label| {
                (
                    label.key.as_str(),
                    if language == Language::De { label.de.as_str() } else { label.en.as_str() },
                    line(label),
                )
            })
            .collect()
    }
}
