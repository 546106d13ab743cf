//! Checks the METS documents, finding aids and checksum lists that lie in a package without being its
//! description, or names them as not checked.

mod claims_only;

use self::claims_only::ClaimsOnly;
use super::claims::{MENTIONS, Mention};
use super::{ImportPurpose, Importer};
use crate::actions::intake::checksum_lists::LARGEST_LIST;
use crate::formats::checksum_list::{self, ListedChecksum, in_other_code_page};
use crate::formats::packages::Dialect;
use crate::formats::reading::{self, Availability, Claim, FileLocation, PackageFiles, Reading, dialect_of};
use crate::model::{Flaw, Result, SourcePath, Spot};
use crate::payload::{self, Contents};
use crate::store::TempDatabase;

/// How many entries of a list decide which folder it speaks of.
const SAMPLE: usize = 20;
/// How many folders of a listed path may lie outside the package.
const MOST_OUTER_FOLDERS: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DocumentKind {
    Mets,
    Ead,
    ChecksumList,
}

pub struct FurtherDocument {
    path: SourcePath,
    kind: DocumentKind,
    /// The folder of its package.
    unit_folder: SourcePath,
    /// Whether the package's description names it as one of its files. It is then a record, and what it says
    /// may rightly be out of date.
    is_content: bool,
}

/// The mention that a reader leaves of a document which it has opened.
fn is_opening(mention: &Mention) -> bool {
    mention.node.is_none() && mention.claim.spot.document.is_empty()
}

/// Files of these kinds are known not to be lists or XML, and are not opened.
fn is_media(name: &str) -> bool {
    mime_guess::from_path(name).first_raw().is_some_and(|media_type| {
        ["image/", "audio/", "video/", "application/pdf"].iter().any(|start| media_type.starts_with(start))
    })
}

/// For a file that a scan has just found. `None` if it says nothing about other files.
pub fn document_kind(contents: &Contents, path: &SourcePath) -> Option<DocumentKind> {
    let name = path.name();
    if path.is_system_file() || (is_media(&name) && !checksum_list::is_named_as_list(&name)) {
        return None;
    }
    let head = payload::head_of_scanned(&path.below(contents.root()), checksum_list::LOOKED_AT)?;
    let is_named_xml = name.to_lowercase().ends_with(".xml");
    match reading::root_element(&head).as_deref() {
        Some("mets") => Some(DocumentKind::Mets),
        Some("ead") => Some(DocumentKind::Ead),
        // A long comment may come before the root, and a damaged document is known by its name.
        None if is_named_xml && dialect_of(contents, path) == Some(Dialect::Mets) => Some(DocumentKind::Mets),
        None if name.eq_ignore_ascii_case("mets.xml") => Some(DocumentKind::Mets),
        None if name.eq_ignore_ascii_case("ead.xml") => Some(DocumentKind::Ead),
        _ => checksum_list::is_list(&head, &name).then_some(DocumentKind::ChecksumList),
    }
}

impl FurtherDocument {
    /// `None` for a document that has been read already.
    pub fn new(path: &SourcePath, kind: DocumentKind, unit_folder: SourcePath, mentions: &[Mention]) -> Option<Self> {
        if mentions.iter().any(is_opening) {
            return None;
        }
        let name = path.name();
        let is_described = mentions.iter().any(|mention| mention.node.is_some() && !mention.claim.is_from_manifest);
        // BagIt calls a bag valid whatever the state of another bag in its payload.
        let is_of_inner_bag = !mentions.is_empty() && name.trim_start_matches("tag").starts_with("manifest-");
        let is_content = is_described || is_of_inner_bag;
        Some(Self { path: path.clone(), kind, unit_folder, is_content })
    }
}

impl Importer<'_> {
    pub(super) fn check_further_documents(&mut self, documents: &[FurtherDocument]) -> Result<()> {
        for document in documents {
            // One of them may have led to another.
            let mentions: Vec<Mention> = MENTIONS.under(&self.claims, &document.path.key()).collect::<Result<_>>()?;
            let node = mentions.iter().find_map(|mention| mention.node);
            let gap = match document.kind {
                _ if mentions.iter().any(is_opening) => None,
                // In a project it is compared like a list in any delivery.
                DocumentKind::ChecksumList
                    if document.is_content && self.purpose == ImportPurpose::Import && node.is_some() =>
                {
                    None
                }
                DocumentKind::ChecksumList if document.is_content => Some(Flaw::ChecksumsNotCompared),
                DocumentKind::Mets | DocumentKind::Ead if document.is_content => Some(Flaw::DocumentIsContent),
                DocumentKind::Mets | DocumentKind::Ead => self.check_xml(document)?,
                DocumentKind::ChecksumList => self.compare_list(document)?,
            };
            if let Some(gap) = gap {
                self.note(node, Spot::default(), Some(document.path.to_string()), gap);
            }
            self.progress.go_on()?;
        }
        Ok(())
    }

    /// Gives what was left unchecked.
    fn check_xml(&mut self, document: &FurtherDocument) -> Result<Option<Flaw>> {
        let (mut found, temp_store) = (ClaimsOnly::new(self.schema.clone())?, TempDatabase::new()?);
        let place = (document.unit_folder.clone(), String::new());
        let reading = Reading::new(&mut found, &self.volume.contents, &temp_store, self.progress, place)?;
        match document.kind {
            DocumentKind::Mets => reading.read(Dialect::Mets, &document.path).map(drop)?,
            DocumentKind::Ead | DocumentKind::ChecksumList => reading.check_form(&document.path)?,
        }
        self.compared_lists.insert(document.path.clone());
        let is_about_other_files = found.is_about_other_files();
        found.hand_over(self)?;
        Ok(is_about_other_files.then_some(Flaw::DocumentWithoutFiles))
    }

    /// Gives what was left unchecked.
    fn compare_list(&mut self, document: &FurtherDocument) -> Result<Option<Flaw>> {
        let (contents, path) = (&self.volume.contents, &document.path);
        let Ok(bytes) = payload::read_whole(&path.below(contents.root()), LARGEST_LIST) else {
            return Ok(Some(Flaw::ChecksumsNotCompared));
        };
        let list = checksum_list::read_file(&bytes, &path.name());
        if list.entries.is_empty() && !list.is_unread {
            return Ok(None);
        }
        self.compared_lists.insert(path.clone());
        let beside = checksum_list::is_sidecar(&path.name(), &list.entries).then(|| (path.folder(), 0));
        let Some((folder, outer_folders)) = folder_of(contents, document, &list.entries).or(beside) else {
            return Ok(Some(Flaw::ChecksumsNotCompared));
        };
        for entry in &list.entries {
            let located = locate(contents, path, &folder, outer_folders, entry);
            // A list that names itself was written while it was still empty.
            if located.path() != Some(path) && (located.path().is_some() || !located.nominal().is_system_file()) {
                let mut claim = Claim { is_from_manifest: true, ..Claim::at(Spot { document: path.clone(), line: 0 }) };
                claim.add_checksum(Some(entry.algorithm.label()), Some(&entry.digest.to_string()), None);
                self.file_claim(&located, None, claim, None)?;
            }
        }
        Ok((!list.unread_lines.is_empty()).then_some(Flaw::LinesNotCompared { count: list.unread_lines.len() }))
    }
}

/// The folder in which most entries are found, and how many folders of their paths lie outside it.
fn folder_of(
    files: &dyn PackageFiles,
    list: &FurtherDocument,
    entries: &[ListedChecksum],
) -> Option<(SourcePath, usize)> {
    let sample: Vec<&ListedChecksum> = entries.iter().step_by(entries.len().div_ceil(SAMPLE).max(1)).collect();
    let above = list.path.folder().ancestors().filter(|folder| folder.starts_with(&list.unit_folder));
    let folders: Vec<SourcePath> = above
        .flat_map(|folder| [folder.clone(), folder.join(b"objects"), folder.join(b"data"), folder.join(b"content")])
        .filter(|folder| files.has_folder(folder))
        .collect();
    let found = |folder: &SourcePath, outer| {
        sample.iter().filter(|entry| locate(files, &list.path, folder, outer, entry).path().is_some()).count()
    };
    let ways = (0..MOST_OUTER_FOLDERS).flat_map(|outer| folders.iter().map(move |folder| (folder, outer)));
    let nearest = folders.first().filter(|folder| found(folder, 0) > 0).map(|folder| (folder, 0));
    let mut ways = ways.filter(|(folder, outer)| found(folder, *outer) * 2 > sample.len());
    ways.next().or(nearest).map(|(folder, outer)| (folder.clone(), outer))
}

/// A checksum without a path belongs to the file that the list is named after.
fn locate(
    files: &dyn PackageFiles,
    list: &SourcePath,
    folder: &SourcePath,
    outer_folders: usize,
    entry: &ListedChecksum,
) -> FileLocation {
    let (name, companion) = (list.name(), list.folder());
    let (folder, path) = if entry.path.is_empty() {
        (&companion, name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned())
    } else {
        let names = entry.path.trim().split('/').filter(|name| !name.is_empty()).skip(outer_folders);
        (folder, names.collect::<Vec<_>>().join("/"))
    };
    let Some(wanted) = folder.resolve(path.as_bytes()) else {
        return FileLocation { wanted: path, availability: Availability::Remote };
    };
    let recoded = in_other_code_page(&path).filter_map(|path| folder.resolve(path.as_bytes()));
    let found =
        [wanted.clone()].into_iter().chain(recoded).find(|path| files.has(path)).or_else(|| files.like(&wanted));
    found.map_or(FileLocation { wanted: wanted.to_string(), availability: Availability::Missing }, |path| {
        FileLocation::at(&path)
    })
}
