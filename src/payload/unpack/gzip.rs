//! Reads gzip files of several members, and those that a tape drive has padded with zeros.

use std::io::{self, BufRead, Read};

use flate2::bufread::GzDecoder;

/// `None` after the last member.
pub struct Gunzipped<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Gunzipped<R> {
    pub fn new(packed: R) -> Self {
        Self(Some(GzDecoder::new(packed)))
    }
}

impl<R: BufRead> Read for Gunzipped<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_more = skip_zeros(member.get_mut())?;
            let packed = self.0.take().map(GzDecoder::into_inner);
            self.0 = if has_more { packed.map(GzDecoder::new) } else { None };
        }
        Ok(0)
    }
}

/// Gives whether anything follows them.
fn skip_zeros(packed: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let piece = packed.fill_buf()?;
        match piece.iter().take_while(|byte| **byte == 0).count() {
            0 => return Ok(!piece.is_empty()),
            zeros => packed.consume(zeros),
        }
    }
}
