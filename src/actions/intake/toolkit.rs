//! What this machine has for examining files: the signatures, and outside programs.

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::formats::signatures::droid::{self, SignatureFile};
use crate::formats::signatures::pronom;
use crate::model::signature::SignatureSet;
use crate::model::{Cause, Error, FileFormat, Result, ShownPath, Tool, text};
use crate::payload::{FormatIdentifier, read_whole};

const LARGEST_SIGNATURE_FILE: u64 = 64 * 1024 * 1024;

/// The default has the built-in signatures, and looks for programs on `PATH`.
#[derive(Clone, Default)]
pub struct Toolkit {
    signatures: Option<PathBuf>,
    programs: BTreeMap<Tool, PathBuf>,
    identifier: Arc<OnceLock<Result<FormatIdentifier>>>,
    /// This program's file, which is started again to look inside files.
    pub own_program: PathBuf,
}

impl Toolkit {
    /// `signatures` is a folder with DROID's files, or one of them. It is read when first needed.
    pub fn new(signatures: Option<PathBuf>, programs: BTreeMap<Tool, PathBuf>) -> Self {
        Self { signatures, programs, identifier: Arc::default(), own_program: PathBuf::new() }
    }

    pub fn with_own_program(self, program: &Path) -> Self {
        Self { own_program: program.to_owned(), ..self }
    }

    pub fn identifier(&self) -> Result<&FormatIdentifier> {
        let load = || {
            self.signatures
                .as_deref()
                .map_or_else(|| Ok(pronom::built_in()), |place| Ok(official(place)?.0))
                .map(FormatIdentifier::new)
        };
        self.identifier.get_or_init(load).as_ref().map_err(Clone::clone)
    }

    pub fn release(&self) -> Result<&str> {
        self.identifier().map(FormatIdentifier::release)
    }

    /// The PUIDs of the formats whose signatures could not be read.
    pub fn unusable_signatures(&self) -> Result<&[String]> {
        Ok(&self.identifier()?.unusable)
    }

    /// The format with that very PUID, then those with that extension in the registry's order, then
    /// those whose PUID, name or version hold all the words.
    pub fn formats_like(&self, search: &str) -> Result<Vec<FileFormat>> {
        let search = text::folded(search);
        let extension = search.trim_start_matches(['*', '.']).to_owned();
        let mut found = Vec::new();
        for entry in self.identifier()?.formats() {
            let (format, has_extension) = (&entry.format, entry.extensions.contains(&extension));
            let names = format!("{} {}", format.puid, format.full_name()).to_lowercase();
            if has_extension || search.split_whitespace().all(|word| names.contains(word)) {
                let order = if has_extension { format.puid.clone() } else { format.full_name() };
                found.push(((format.puid != search, !has_extension), order, format));
            }
        }
        found.sort_by(|a, b| a.0.cmp(&b.0).then_with(|| text::natural_order(a.1.as_bytes(), b.1.as_bytes())));
        Ok(found.into_iter().map(|(.., format)| format.clone()).collect())
    }

    /// The program from the settings, else from `PATH`.
    pub fn program(&self, tool: Tool) -> Option<PathBuf> {
        which::which(self.programs.get(&tool).cloned().unwrap_or_else(|| tool.name().to_lowercase().into())).ok()
    }

    /// Copies DROID's files from `place` into the folder `kept`, in place of those before, so that
    /// they still serve when the stick is gone. Files that cannot be read change nothing.
    pub fn keep_signatures(place: &Path, kept: &Path) -> Result<()> {
        let (_, files) = official(place)?;
        let copy = || {
            let parent = kept.parent().unwrap_or(kept);
            let new = fs::create_dir_all(parent).and_then(|()| tempfile::tempdir_in(parent))?;
            for file in &files {
                fs::write(new.path().join(file.file_name().unwrap_or_default()), fs::read(file)?)?;
            }
            if kept.exists() {
                fs::remove_dir_all(kept)?;
            }
            fs::rename(new.path(), kept)
        };
        copy().map_err(Error::writing(kept))
    }

    pub fn forget_signatures(kept: &Path) -> Result<()> {
        if kept.exists() { fs::remove_dir_all(kept).map_err(Error::writing(kept)) } else { Ok(()) }
    }
}

/// The newest file of each kind, known by content, with the files that were used. Without a container
/// file the built-in rules serve.
fn official(place: &Path) -> Result<(SignatureSet, Vec<PathBuf>)> {
    let folder =
        if place.is_file() { place.parent().filter(|folder| folder.is_dir()).unwrap_or(Path::new(".")) } else { place };
    let (mut binaries, mut containers) = (BTreeMap::new(), BTreeMap::new());
    for entry in fs::read_dir(folder).map_err(Error::reading(place))? {
        let path = entry.map_err(Error::reading(place))?.path();
        if !path.is_file() || !starts_like_signatures(&path) {
            continue;
        }
        let bytes = read_whole(&path, LARGEST_SIGNATURE_FILE)?;
        let (version, file) =
            droid::read(&text::decode_file(&bytes)).map_err(|detail| Error::reading(&path)(Cause::Other { detail }))?;
        let rank = (path.file_name() == place.file_name(), version, path);
        match file {
            SignatureFile::Binary(formats) if formats.is_empty() => {}
            SignatureFile::Binary(formats) => _ = binaries.insert(rank, formats),
            SignatureFile::Container(rules) => _ = containers.insert(rank, rules),
        }
    }
    let ((_, _, binary), formats) = binaries.pop_last().ok_or_else(|| Error::NoSignatures { path: place.into() })?;
    let name = |path: &Path| ShownPath::from(path.file_name().unwrap_or_default()).0;
    let (second, containers, file) = match containers.pop_last() {
        Some(((_, _, path), rules)) => (name(&path), rules, Some(path)),
        None => (pronom::CONTAINER_RELEASE.to_owned(), pronom::built_in().containers, None),
    };
    Ok((
        SignatureSet { release: format!("{}; {second}", name(&binary)), formats, containers },
        [binary].into_iter().chain(file).collect(),
    ))
}

fn starts_like_signatures(path: &Path) -> bool {
    let mut start = Vec::new();
    let is_xml = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("xml") || extension.eq_ignore_ascii_case("txt"));
    is_xml
        && !path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"._"))
        && crate::payload::open(path).is_ok_and(|file| file.take(8192).read_to_end(&mut start).is_ok())
        && droid::is_signature_file(&text::decode_file(&start))
}
