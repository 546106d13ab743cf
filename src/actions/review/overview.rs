//! What a project or package holds, in sums: by format, by year and by place.

pub mod treemap;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use chrono::Datelike;

use self::treemap::Branch;
use crate::actions::Project;
use crate::actions::check::duplicates::Duplicates;
use crate::actions::find::filter::Filter;
use crate::model::{FileFormat, Kind, Node, NodeNo, Progress, Property, Result, Totals, Visit};

/// How many of the documents that give checksums are named.
pub const MOST_SOURCES: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Overview {
    pub totals: Totals,
    pub objects: u64,
    /// The largest first. A file of several formats counts for the first.
    pub formats: Vec<(FileFormat, Totals)>,
    /// The files, summed up by the year in which they were last changed.
    pub years: BTreeMap<i32, Totals>,
    /// The later copies.
    pub duplicates: Totals,
    pub empty: u64,
    pub unidentified: Totals,
    /// Described in a package, and not in it.
    pub absent: u64,
    /// The files that came with a checksum, and the names of the first lists that gave one.
    pub with_delivered_checksum: u64,
    pub checksum_sources: BTreeSet<String>,
    /// The files whose validity JHOVE has judged.
    pub validated: u64,
    pub encrypted: u64,
    pub damaged: u64,
    pub with_personal_data: u64,
    /// The files that were looked into with a verdict, and those that may be locked or damaged without anyone knowing.
    pub examined: u64,
    pub unexamined: u64,
    pub sizes: Branch,
}

/// The format that a file counts for.
pub fn main_format(node: &Node) -> Option<FileFormat> {
    node.identification()?.formats.first().cloned()
}

impl Overview {
    /// Runs of years from the first file to the last, at most `most` and all of one length.
    pub fn periods(&self, most: usize) -> Vec<(std::ops::RangeInclusive<i32>, Totals)> {
        let (Some(first), Some(last)) = (self.years.keys().next(), self.years.keys().last()) else { return Vec::new() };
        let fits = |step: &i32| ((last.div_euclid(*step) - first.div_euclid(*step)) as usize) < most;
        let step = [1, 2, 5, 10, 20, 50, 100, 200, 500].into_iter().find(fits).unwrap_or(1000);
        let period = |number: i32| {
            let years = number * step..=number * step + step - 1;
            let totals = self.years.range(years.clone()).fold(Totals::default(), |sum, (_, totals)| sum.plus(*totals));
            (years, totals)
        };
        (first.div_euclid(step)..=last.div_euclid(step)).map(period).collect()
    }
}

pub fn overview(project: &Project, progress: &Progress) -> Result<Overview> {
    let (mut overview, mut formats) = (Overview::default(), HashMap::<FileFormat, Totals>::new());
    let (mut duplicates, mut open) = (Duplicates::default(), Vec::<Branch>::new());
    let mut walk = project.store().walk(NodeNo::ROOT)?;
    while let Some((visit, _, node)) = walk.step()? {
        if visit == Visit::Leave {
            let branch = open.pop().unwrap_or_default();
            match open.last_mut() {
                Some(parent) => parent.add(branch),
                None => overview.sizes = branch,
            }
            continue;
        }
        open.push(Branch::of(node));
        overview.objects += u64::from(node.kind == Kind::Object);
        overview.absent += u64::from(node.kind == Kind::File && node.file.is_none());
        let Some(file) = &node.file else { continue };
        overview.totals.count(file.size);
        overview.years.entry(file.modified.year()).or_default().count(file.size);
        match main_format(node) {
            Some(format) => formats.entry(format).or_default().count(file.size),
            None if file.size == 0 => {}
            None => overview.unidentified.count(file.size),
        }
        overview.with_delivered_checksum += u64::from(!file.delivered().is_empty());
        let room = MOST_SOURCES.saturating_sub(overview.checksum_sources.len());
        overview
            .checksum_sources
            .extend(file.delivered().iter().take(room).map(|checksum| checksum.originator.clone()));
        overview.validated +=
            u64::from(file.details().is_some_and(|known| known.properties.contains_key(&Property::JhoveStatus)));
        overview.encrypted += u64::from(Filter::Encrypted.holds_for_contents(file));
        overview.damaged += u64::from(Filter::Damaged.holds_for_contents(file));
        overview.with_personal_data += u64::from(Filter::PersonalData.holds_for_contents(file));
        let is_unexamined = Filter::Unexamined.holds_for_contents(file);
        overview.unexamined += u64::from(is_unexamined);
        overview.examined += u64::from(!is_unexamined && file.examination().is_some());
        overview.empty += u64::from(file.size == 0);
        if duplicates.first_of(project.store(), node.no, file)?.is_some() {
            overview.duplicates.count(file.size);
        }
        progress.advance(1, 0)?;
    }
    overview.formats = formats.into_iter().collect();
    overview.formats.sort_by_key(|(format, totals)| (Reverse(totals.bytes), format.puid.clone()));
    Ok(overview)
}
