//! The built-in sample: an invented delivery, and a project that describes it.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use chrono::{DateTime, Utc};
use serde::Deserialize;

use crate::actions::describe::values::{self, Assignment, Targets, each_of_kind};
use crate::actions::intake::add::{self, AddRequest, Arrangement};
use crate::actions::intake::measure;
use crate::actions::{Project, Toolkit};
use crate::model::{Cause, Error, Kind, NodeNo, ProfileRef, Progress, Result, Surroundings};

/// Path and content of everything in `assets/sample/delivery`.
const FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/sample.rs"));
const DESCRIPTION: &str = include_str!("../../../assets/sample/description.toml");

#[derive(Deserialize)]
struct Description {
    project: String,
    delivery: String,
    profiles: Vec<String>,
    modified: DateTime<Utc>,
    node: Vec<SampleEntry>,
}

/// Values for the first node of a kind that has this title, or whose parent has.
#[derive(Deserialize)]
struct SampleEntry {
    kind: Kind,
    at: String,
    set: BTreeMap<String, String>,
}

/// The path of the sample project in `folder`. One that is there already keeps its edits.
pub fn find_or_write(folder: &Path, surroundings: Surroundings) -> Result<PathBuf> {
    let description: Description = toml::from_str(DESCRIPTION)
        .map_err(|error| Error::writing(folder)(Cause::Other { detail: error.to_string() }))?;
    let (path, delivery) = (folder.join(&description.project), folder.join(&description.delivery));
    if path.exists() {
        return Ok(path);
    }
    for (name, content) in FILES {
        let path = delivery.join(name);
        let written = fs::create_dir_all(path.parent().unwrap_or(folder)).and_then(|()| {
            let mut file = File::create(&path)?;
            file.write_all(content)?;
            file.set_modified(description.modified.into())
        });
        written.map_err(Error::writing(&path))?;
    }
    let profiles: Vec<ProfileRef> = description.profiles.into_iter().map(ProfileRef::BuiltIn).collect();
    let project = Project::create(&path, &profiles, surroundings)?;
    let progress = Progress::default();
    add::add(
        &project,
        &AddRequest {
            paths: vec![delivery],
            into: NodeNo::ROOT,
            arrangement: Arrangement::Mirror,
            skip_system_files: false,
        },
        &progress,
    )?;
    measure::measure(&project, &Toolkit::default(), &progress, drop)?;
    for entry in description.node {
        describe(&project, entry)?;
    }
    Ok(path)
}

fn describe(project: &Project, entry: SampleEntry) -> Result<()> {
    let mut found = None;
    each_of_kind(project, entry.kind, |ancestors, node| {
        if ancestors.last().into_iter().chain([node]).any(|named| named.title() == entry.at) {
            found.get_or_insert(node.no);
        }
        Ok(())
    })?;
    let node = found.ok_or(Error::NoSuchNode { id: entry.at })?;
    let assignments: Result<Vec<_>> =
        entry.set.into_iter().map(|(key, text)| Ok(Assignment { path: key.parse()?, text })).collect();
    values::assign(project, Targets::Node(node), &assignments?, |_, _| {}).map(drop)
}
