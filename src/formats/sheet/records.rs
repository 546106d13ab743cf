//! Splits delimited text into rows and cells. A quote that is part of a text stays, and one that would
//! swallow other cells or rows stops the reading.

use std::io::{self, BufRead};

/// A quote that has not been closed after so many bytes never will be.
const LONGEST_RECORD: usize = 64_000_000;

pub enum DelimitedRecord {
    Cells(Vec<String>),
    StrayQuote,
    End,
}

pub struct DelimitedRecords<R> {
    text: R,
    delimiter: u8,
    /// The most cells that a row has had.
    width: usize,
    /// The row that is being read, as it is written.
    written: Vec<u8>,
}

impl<R: BufRead> DelimitedRecords<R> {
    pub fn new(text: R, delimiter: u8) -> Self {
        Self { text, delimiter, width: 0, written: Vec::new() }
    }

    /// An empty line is a row with one empty cell.
    pub fn read(&mut self) -> io::Result<DelimitedRecord> {
        self.written.clear();
        if self.peek()?.is_none() {
            return Ok(DelimitedRecord::End);
        }
        let (mut cells, mut has_quoted_lines) = (Vec::new(), false);
        loop {
            let start = self.written.len();
            let quoted = if self.peek()? == Some(b'"') { Some(self.quoted()?) } else { None };
            let rest = self.written.len();
            while self.peek()?.is_some_and(|byte| byte != self.delimiter && !b"\r\n".contains(&byte)) {
                self.take()?;
            }
            let ends_at_quote = self.written[rest..].iter().all(|byte| b" \x1a".contains(byte));
            let cell = match quoted {
                Some(None) => return Ok(DelimitedRecord::StrayQuote),
                Some(Some(inner)) if ends_at_quote => inner,
                Some(Some(inner)) if inner.iter().any(|byte| [self.delimiter, b'\r', b'\n'].contains(byte)) => {
                    return Ok(DelimitedRecord::StrayQuote);
                }
                _ => self.written[start..].to_vec(),
            };
            has_quoted_lines |= self.could_be_rows(&cell);
            cells.push(String::from_utf8_lossy(&cell).into_owned());
            match self.take()? {
                Some(byte) if byte == self.delimiter => continue,
                Some(b'\r') if self.peek()? == Some(b'\n') => _ = self.take()?,
                _ => {}
            }
            if has_quoted_lines && self.has_whole_rows() {
                return Ok(DelimitedRecord::StrayQuote);
            }
            self.width = self.width.max(cells.len());
            return Ok(DelimitedRecord::Cells(cells));
        }
    }

    /// The text between two quotes. `None` if the second never comes.
    fn quoted(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut inner = Vec::new();
        self.take()?;
        while inner.len() < LONGEST_RECORD
            && let Some(byte) = self.take()?
        {
            if byte == b'"' {
                if self.peek()? != Some(b'"') {
                    return Ok(Some(inner));
                }
                self.take()?;
            }
            inner.push(byte);
        }
        Ok(None)
    }

    /// In a text, a comma or a semicolon is followed by a space.
    fn could_be_rows(&self, cell: &[u8]) -> bool {
        cell.iter().any(|byte| b"\r\n".contains(byte))
            && (cell.ends_with(&[self.delimiter])
                || cell.windows(2).any(|pair| pair[0] == self.delimiter && pair[1] != b' '))
    }

    /// Whether the lines of this one row would, without their quotes, be rows like those before it.
    fn has_whole_rows(&self) -> bool {
        let lines = self.written.split(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_empty());
        let cells = lines.map(|line| line.split(|byte| *byte == self.delimiter).count());
        self.width > 1 && cells.filter(|count| *count == self.width).count() > 1
    }

    fn peek(&mut self) -> io::Result<Option<u8>> {
        Ok(self.text.fill_buf()?.first().copied())
    }

    fn take(&mut self) -> io::Result<Option<u8>> {
        let byte = self.peek()?;
        self.text.consume(usize::from(byte.is_some()));
        self.written.extend(byte);
        Ok(byte)
    }
}
