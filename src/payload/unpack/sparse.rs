//! Restores a file that a TAR archive stores without its runs of zeros, in the PAX forms 0.0, 0.1 and 1.0.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::ops::Range;

use super::tar::BLOCK;

const MOST_PARTS: u64 = 1_000_000;

/// What the PAX header of such a file says.
#[derive(Default)]
pub struct Sparse {
    pub name: Option<Vec<u8>>,
    pub size: u64,
    /// The offset and the length of each stored part, in turn. In form 1.0 they precede the content.
    map: Vec<u64>,
    has_map_in_content: bool,
}

struct Restored<R> {
    stored: R,
    parts: VecDeque<Range<u64>>,
    position: u64,
    size: u64,
}

impl Sparse {
    /// `None` for an ordinary file.
    pub fn of(extensions: ::tar::PaxExtensions<'_>) -> Option<Self> {
        let (mut sparse, mut size) = (Self::default(), None);
        for extension in extensions.flatten() {
            let value = extension.value().unwrap_or_default();
            match extension.key().unwrap_or_default().strip_prefix("GNU.sparse.") {
                Some("name") => sparse.name = Some(extension.value_bytes().to_vec()),
                Some("size" | "realsize") => size = value.parse().ok(),
                Some("major") => sparse.has_map_in_content = value == "1",
                Some("map" | "offset" | "numbytes") => sparse.map.extend(value.split(',').flat_map(str::parse::<u64>)),
                _ => {}
            }
        }
        size.map(|size| Self { size, ..sparse })
    }

    pub fn restore<R: Read>(&self, mut stored: R) -> io::Result<impl Read + use<R>> {
        let map = if self.has_map_in_content { read_map(&mut stored)? } else { self.map.clone() };
        let parts = map.as_chunks().0.iter().map(|[offset, length]| *offset..offset.saturating_add(*length)).collect();
        Ok(Restored { stored, parts, position: 0, size: self.size })
    }
}

/// The number of parts and then the map, one number to a line, padded to whole blocks.
fn read_map(stored: &mut impl Read) -> io::Result<Vec<u64>> {
    let (mut numbers, mut number, mut block) = (Vec::<u64>::new(), 0_u64, [0; BLOCK]);
    loop {
        stored.read_exact(&mut block)?;
        for byte in block {
            match byte {
                b'0'..=b'9' => number = number.saturating_mul(10).saturating_add(u64::from(byte - b'0')),
                b'\n' => numbers.push(std::mem::take(&mut number)),
                _ => return Err(ErrorKind::InvalidData.into()),
            }
            match numbers.split_first() {
                Some((count, _)) if *count > MOST_PARTS => return Err(ErrorKind::InvalidData.into()),
                Some((count, map)) if map.len() as u64 == 2 * count => return Ok(map.to_vec()),
                _ => {}
            }
        }
    }
}

impl<R: Read> Read for Restored<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.parts.pop_front_if(|part| part.end <= self.position).is_some() {}
        let next = self.parts.front().cloned().unwrap_or(self.size..self.size);
        let count = if next.contains(&self.position) {
            self.stored.by_ref().take(next.end - self.position).read(buffer)?
        } else {
            io::repeat(0).take(next.start.saturating_sub(self.position)).read(buffer)?
        };
        self.position += count as u64;
        Ok(count)
    }
}
