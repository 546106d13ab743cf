//! Finds a quote that was left open. A CSV reader would close it at the next one, and make one cell of
//! all the rows between.

use std::cell::Cell;
use std::io::{self, Read};

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    CellStart,
    Plain,
    /// With whether a line has ended inside the quotes.
    Quoted(bool),
    AfterQuote(bool),
}

pub struct QuoteWatch<'a, R> {
    text: R,
    delimiter: u8,
    state: State,
    position: u64,
    /// The byte at which such a quote was closed in the middle of a cell.
    found: &'a Cell<Option<u64>>,
}

impl<'a, R> QuoteWatch<'a, R> {
    pub fn new(text: R, delimiter: u8, found: &'a Cell<Option<u64>>) -> Self {
        Self { text, delimiter, state: State::CellStart, position: 0, found }
    }
}

impl<R: Read> Read for QuoteWatch<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.text.read(buffer)?;
        for byte in &buffer[..count] {
            let ends_line = b"\r\n".contains(byte);
            self.state = match (self.state, byte) {
                (State::CellStart, b'"') => State::Quoted(false),
                (State::Quoted(has_lines), b'"') => State::AfterQuote(has_lines),
                (State::AfterQuote(has_lines), b'"') => State::Quoted(has_lines),
                (State::Quoted(has_lines), _) => State::Quoted(has_lines || ends_line),
                _ if ends_line || *byte == self.delimiter => State::CellStart,
                (State::AfterQuote(true), _) if *byte != b' ' => {
                    self.found.set(self.found.get().or(Some(self.position)));
                    State::Plain
                }
                _ => State::Plain,
            };
            self.position += 1;
        }
        Ok(count)
    }
}
