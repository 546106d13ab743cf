//! The bytes of a file that identification can see: all of a small one, and of a large one its two
//! ends and the places in between that a signature could need.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use memchr::memmem::{self, Finder};

use super::matching::Needle;

/// How much is kept on either side of a needle at the most.
const WIDEST_SPAN: usize = 64 * 1024;
/// How often one needle's surroundings are kept.
const MOST_HITS: usize = 64;

pub struct FileContent<'a> {
    len: u64,
    /// Offsets and bytes, in order, none touching the next.
    extents: Vec<(u64, Cow<'a, [u8]>)>,
}

impl<'a> FileContent<'a> {
    pub fn whole(bytes: &'a [u8]) -> Self {
        Self { len: bytes.len() as u64, extents: vec![(0, bytes.into())] }
    }

    /// The parts may overlap and come in any order.
    pub fn of_parts(len: u64, mut parts: Vec<(u64, Vec<u8>)>) -> Self {
        parts.sort_by_key(|(offset, _)| *offset);
        let mut extents: Vec<(u64, Cow<'_, [u8]>)> = Vec::new();
        for (offset, mut bytes) in parts {
            bytes.truncate(usize::try_from(len.saturating_sub(offset)).unwrap_or(usize::MAX));
            match extents.last_mut().map(|(start, last)| (*start + last.len() as u64, last)) {
                Some((end, last)) if offset <= end => {
                    last.to_mut().extend(bytes.get((end - offset) as usize..).unwrap_or_default())
                }
                _ if bytes.is_empty() => {}
                _ => extents.push((offset, bytes.into())),
            }
        }
        Self { len, extents }
    }

    pub fn into_parts(self) -> Vec<(u64, Vec<u8>)> {
        self.extents.into_iter().map(|(offset, bytes)| (offset, bytes.into_owned())).collect()
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn head(&self) -> &[u8] {
        self.side(0, false)
    }

    /// The bytes that are held from `distance` on, away from the start or from the end.
    pub(super) fn side(&self, distance: u64, from_end: bool) -> &[u8] {
        let Some(cut) = (if from_end { self.len.checked_sub(distance) } else { Some(distance) }) else { return &[] };
        let extent = self.extents[..self.extents.partition_point(|(start, _)| *start <= cut)].last();
        let halves = extent.and_then(|(start, bytes)| bytes.split_at_checked(usize::try_from(cut - start).ok()?));
        halves.map_or(&[], |(before, after)| if from_end { before } else { after })
    }

    /// The parts of a window of distances that are held, nearest first.
    pub(super) fn held(&self, window: Range<u64>, from_end: bool) -> impl Iterator<Item = Range<u64>> {
        (0..self.extents.len()).filter_map(move |index| {
            let (start, bytes) = &self.extents[if from_end { self.extents.len() - 1 - index } else { index }];
            let near = if from_end { self.len - start - bytes.len() as u64 } else { *start };
            Some(window.start.max(near)..window.end.min(near + bytes.len() as u64)).filter(|part| !part.is_empty())
        })
    }

    /// The least distance in `window` at which the finder's bytes stand.
    pub(super) fn next(&self, finder: &Finder<'_>, window: Range<u64>, from_end: bool) -> Option<u64> {
        self.held(window, from_end).find_map(|part| {
            let (side, needle) = (self.side(part.start, from_end), finder.needle());
            let length = side.len().min((part.end - part.start) as usize + needle.len() - 1);
            let found = if from_end {
                // Searching forwards is many times quicker, and mostly finds nothing.
                let bytes = &side[side.len() - length..];
                finder.find(bytes).and_then(|_| memmem::rfind(bytes, needle)).map(|at| length - at - needle.len())
            } else {
                finder.find(&side[..length])
            };
            found.map(|found| part.start + found as u64)
        })
    }
}

/// Watches a file go by, and keeps the surroundings of the needles.
pub struct Collector {
    /// Each with its span and the number of hits that are still to be kept.
    needles: Vec<(Finder<'static>, usize, usize)>,
    /// The last bytes seen, from `offset` on.
    recent: Vec<u8>,
    offset: u64,
    /// Needles that start before this offset have been looked for.
    searched: u64,
    kept: Vec<(u64, Vec<u8>)>,
}

impl Collector {
    pub(super) fn new(needles: impl Iterator<Item = Needle>) -> Self {
        let mut spans: BTreeMap<Vec<u8>, usize> = BTreeMap::new();
        for (needle, span) in needles {
            let widest = spans.entry(needle).or_default();
            *widest = span.min(WIDEST_SPAN as u64).max(*widest as u64) as usize;
        }
        let needles =
            spans.into_iter().map(|(needle, span)| (Finder::new(&needle).into_owned(), span, MOST_HITS)).collect();
        Self { needles, recent: Vec::new(), offset: 0, searched: 0, kept: Vec::new() }
    }

    pub fn is_done(&self) -> bool {
        self.needles.is_empty()
    }

    /// The last [`WIDEST_SPAN`] bytes of the file are not searched. They belong to its tail.
    pub fn feed(&mut self, chunk: &[u8]) {
        if self.is_done() {
            return;
        }
        self.recent.extend_from_slice(chunk);
        let (first, end) = ((self.searched - self.offset) as usize, self.recent.len().saturating_sub(WIDEST_SPAN));
        if end <= first {
            return;
        }
        for (finder, span, hits_left) in &mut self.needles {
            let mut from = first;
            while let Some(hit) =
                finder.find(&self.recent[from..]).map(|found| from + found).filter(|hit| *hit < end && *hits_left > 0)
            {
                let start = hit.saturating_sub(*span);
                self.kept.push((self.offset + start as u64, self.recent[start..hit + *span].to_vec()));
                from = hit + 1;
                *hits_left -= 1;
            }
        }
        self.needles.retain(|(_, _, hits_left)| *hits_left > 0);
        self.searched = self.offset + end as u64;
        self.offset += self.recent.drain(..end.saturating_sub(WIDEST_SPAN)).len() as u64;
    }

    pub fn into_parts(self) -> Vec<(u64, Vec<u8>)> {
        self.kept
    }
}
