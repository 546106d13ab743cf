//! PRONOM's priorities between formats, followed through any number of steps.

use std::collections::{BTreeSet, HashMap};

use super::FormatNo;
use crate::model::signature::FormatEntry;

pub struct Ranking {
    /// For each format, all that give way to it.
    below: Vec<Vec<FormatNo>>,
}

impl Ranking {
    pub fn new(formats: &[FormatEntry], by_puid: &HashMap<String, FormatNo>) -> Self {
        let direct = |no: FormatNo| formats[no].outranks.iter().filter_map(|puid| by_puid.get(puid).copied());
        let all_below = |no| {
            let (mut below, mut waiting) = (BTreeSet::new(), vec![no]);
            while let Some(next) = waiting.pop() {
                waiting.extend(direct(next).filter(|lower| below.insert(*lower)));
            }
            below.into_iter().collect()
        };
        Self { below: (0..formats.len()).map(all_below).collect() }
    }

    /// Formats in a circle of priorities do not outrank one another.
    pub fn outranks(&self, higher: FormatNo, lower: FormatNo) -> bool {
        self.below[higher].contains(&lower) && !self.below[lower].contains(&higher)
    }

    /// The formats that no other of them has priority over, each once.
    pub fn highest(&self, found: &[FormatNo]) -> Vec<FormatNo> {
        let stands = |no: &&FormatNo| !found.iter().any(|other| self.outranks(*other, **no));
        found.iter().filter(stands).copied().collect::<BTreeSet<_>>().into_iter().collect()
    }
}
