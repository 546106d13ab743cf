//! Hands files to workers in batches. Those of a batch are alike in size, which keeps all lanes of the MD5 busy.

use std::collections::VecDeque;

use super::round_trips;
use crate::model::{Result, Totals};

/// The most files and bytes that a worker gets at once. A larger file comes alone.
pub type BatchSize = Totals;

/// The files of so many batches are sorted together. More would make a disk seek.
const SORTED_TOGETHER: u64 = 8;

pub struct Batches<T> {
    size: BatchSize,
    waiting: VecDeque<(T, u64)>,
}

impl<T> Batches<T> {
    pub fn new(size: BatchSize) -> Self {
        Self { size, waiting: VecDeque::new() }
    }

    /// `next` gives a file with its size.
    pub fn take(&mut self, mut next: impl FnMut() -> Result<Option<(T, u64)>>) -> Result<Option<Vec<T>>> {
        if self.waiting.is_empty() {
            let wanted = if self.size.files > 1 { self.size.files * SORTED_TOGETHER } else { 1 };
            self.waiting = (0..wanted).map_while(|_| next().transpose()).collect::<Result<_>>()?;
            self.waiting.make_contiguous().sort_by_key(|(_, size)| (size >> 14).checked_ilog2());
        }
        // On a slow drive, each file takes long and many workers share them.
        let most_files = if round_trips::is_slow() { self.size.files / 8 } else { self.size.files };
        let (mut batch, mut totals) = (Vec::new(), Totals::default());
        while let Some((file, _)) = self.waiting.pop_front_if(|(_, size)| {
            totals.count(*size);
            totals.files == 1 || (totals.files <= most_files && totals.bytes <= self.size.bytes)
        }) {
            batch.push(file);
        }
        Ok(Some(batch).filter(|batch| !batch.is_empty()))
    }
}
