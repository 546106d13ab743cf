//! Counts the files that lie among those of a checksum list, and that it does not name.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::actions::Project;
use crate::actions::project::sources::Sources;
use crate::formats::checksum_list::is_named_as_list;
use crate::model::{NodeNo, Progress, Result, SourcePath};
use crate::payload::Delivery;

/// A list speaks for the folder that holds all its files, or for its own if that lies above them.
/// One that is named after its only file speaks for no folder.
pub fn count(project: &Project, listed: impl Iterator<Item = NodeNo>, list: &Path, progress: &Progress) -> Result<u64> {
    let (sources, mut files) = (Sources::of(project.store())?, Vec::new());
    for no in listed {
        files.extend(project.store().node(no)?.file);
    }
    let Some(first) = files.first() else { return Ok(0) };
    let locations: HashSet<PathBuf> = files.iter().map(|file| sources.locate(file)).collect();
    if locations.len() == 1 && sources.locate(first).with_extension("") == list.with_extension("").with_extension("") {
        return Ok(0);
    }
    let of_one_source = files.iter().filter(|file| file.source == first.source);
    let paths: Vec<SourcePath> = of_one_source.map(|file| file.stored_path().clone()).collect();
    let levels = first.stored_path().depth() - SourcePath::common_folder(&paths).depth();
    let location = sources.locate(first);
    let mut folder = location.ancestors().nth(levels).unwrap_or(&location);
    if let Some(list_folder) = list.parent().filter(|list_folder| folder.starts_with(list_folder))
        && sources.file_at(project.store(), list)?.is_some()
    {
        folder = list_folder;
    }
    let mut omitted = 0;
    // A folder that is gone has its own finding.
    for delivery in Delivery::from_paths(&[folder.to_owned()]).unwrap_or_default() {
        delivery.scan(|found| {
            for path in found.files.iter().map(|entry| found.path.join(&entry.name)) {
                let location = path.below(folder);
                let is_content = location != list && !path.is_system_file() && !is_named_as_list(&path.name());
                if is_content && !locations.contains(&location) {
                    omitted += u64::from(sources.file_at(project.store(), &location)?.is_some());
                }
            }
            progress.go_on()
        })?;
    }
    Ok(omitted)
}
