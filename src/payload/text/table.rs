//! Counts the rows and columns of delimited text, without holding it.

use std::collections::BTreeMap;

/// Where two fit equally well, the later wins: a comma is the likeliest to be part of a value.
const DELIMITERS: [u8; 4] = *b",|;\t";
/// The delimiter is chosen by this much of the start.
const SAMPLE: usize = 16 * 1024;

#[derive(Default)]
pub struct TableShape {
    start: Vec<u8>,
    counter: Option<Counter>,
}

#[derive(Default)]
struct Counter {
    delimiter: u8,
    place: CellState,
    delimiters_in_row: u64,
    row_has_text: bool,
    /// How many rows have each number of columns.
    rows: BTreeMap<u64, u64>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum CellState {
    /// Here a quote opens a quoted value, or is the second of a doubled one.
    #[default]
    Boundary,
    Plain,
    Quoted,
}

impl TableShape {
    pub fn feed(&mut self, bytes: &[u8]) {
        match &mut self.counter {
            Some(counter) => counter.feed(bytes),
            None => {
                self.start.extend_from_slice(bytes);
                if self.start.len() >= SAMPLE {
                    self.counter = Some(Counter::having_read(&std::mem::take(&mut self.start)));
                }
            }
        }
    }

    /// The rows that hold anything, a header included, and the number of columns that most have.
    pub fn finish(self) -> Option<(u64, u64)> {
        let mut counter = self.counter.unwrap_or_else(|| Counter::having_read(&self.start));
        counter.end_row();
        counter.usual().map(|(_, columns)| (counter.rows.values().sum(), columns))
    }
}

impl Counter {
    fn having_read(start: &[u8]) -> Self {
        let count = |delimiter, bytes| {
            let mut counter = Self { delimiter, ..Self::default() };
            counter.feed(bytes);
            counter
        };
        if let [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', rest @ ..] = start {
            return count(*delimiter, rest);
        }
        let fitness = |delimiter: &u8| {
            let mut counter = count(*delimiter, &start[..start.len().min(SAMPLE)]);
            counter.end_row();
            counter.usual().filter(|(_, columns)| *columns > 1).map(|(rows, _)| rows)
        };
        count(DELIMITERS.into_iter().max_by_key(fitness).unwrap_or(b','), start)
    }

    /// The most rows that share a number of columns, and that number.
    fn usual(&self) -> Option<(u64, u64)> {
        self.rows.iter().map(|(columns, rows)| (*rows, *columns)).max()
    }

    fn feed(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.place = match (self.place, byte) {
                (CellState::Quoted, b'"') => CellState::Boundary,
                (CellState::Boundary, b'"') => CellState::Quoted,
                (CellState::Boundary | CellState::Plain, b'\r' | b'\n') => {
                    self.end_row();
                    CellState::Boundary
                }
                (CellState::Boundary | CellState::Plain, _) if byte == self.delimiter => {
                    self.delimiters_in_row += 1;
                    CellState::Boundary
                }
                (place, _) => {
                    self.row_has_text |= byte > b' ';
                    if place == CellState::Quoted { place } else { CellState::Plain }
                }
            };
        }
    }

    fn end_row(&mut self) {
        if std::mem::take(&mut self.row_has_text) {
            *self.rows.entry(self.delimiters_in_row + 1).or_default() += 1;
        }
        self.delimiters_in_row = 0;
    }
}
