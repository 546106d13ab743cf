//! Shrinks notes that resemble one another. Unpacked, those of a METS document are as large as the document.

use lz4_flex::block::{compress_prepend_size_with_dict, decompress_size_prepended_with_dict};

/// A shorter note is not worth the time.
const SHORT: usize = 256;
/// Packing a note takes time for each byte of the patterns.
const MOST_PATTERNS: usize = 16 * 1024;

/// A note as it is stored.
pub struct Packed {
    /// How many bytes of the patterns it was packed against, if it was packed.
    pub patterns: Option<u16>,
    pub bytes: Vec<u8>,
}

/// Holds the first note of each shape, which the later ones refer to.
#[derive(Default)]
pub struct Packer {
    patterns: Vec<u8>,
}

impl Packer {
    pub fn pack(&mut self, note: &str) -> Packed {
        if note.len() < SHORT {
            return Packed { patterns: None, bytes: note.into() };
        }
        let bytes = compress_prepend_size_with_dict(note.as_bytes(), &self.patterns);
        let patterns = Some(self.patterns.len() as u16);
        let is_of_new_shape = bytes.len() > note.len() / 4;
        if is_of_new_shape && self.patterns.len() + note.len() <= MOST_PATTERNS {
            self.patterns.extend(note.as_bytes());
        }
        Packed { patterns, bytes }
    }

    /// Gives nothing for what it has not packed.
    pub fn unpack(&self, Packed { patterns, bytes }: Packed) -> Option<String> {
        let bytes = match patterns {
            Some(length) => decompress_size_prepended_with_dict(&bytes, self.patterns.get(..length.into())?).ok()?,
            None => bytes,
        };
        String::from_utf8(bytes).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Digits that do not repeat, and so cannot be packed by themselves.
    fn shape(seed: u64, numbers: u64) -> String {
        (1..=numbers).map(|at| (seed * 1000 + at).pow(2).wrapping_mul(0x9e37_79b9_7f4a_7c15).to_string()).collect()
    }

    #[test]
    fn notes_come_back_whole_however_the_patterns_have_grown_since() {
        let mut packer = Packer::default();
        let notes: Vec<String> = (0..200).map(|at| shape(at % 70, at % 70 * (at % 3) * 9) + "ä").collect();
        let packed: Vec<Packed> = notes.iter().map(|note| packer.pack(note)).collect();
        assert!(packed.into_iter().map(|packed| packer.unpack(packed).unwrap()).eq(notes));
        assert!(packer.patterns.len() <= MOST_PATTERNS);
    }

    #[test]
    fn a_note_of_a_known_shape_takes_little_room() {
        let mut packer = Packer::default();
        let sizes = [1, 2, 1, 2].map(|seed| packer.pack(&shape(seed, 100)).bytes.len());
        assert!(sizes[1] > 1500 && sizes[2] < 100 && sizes[3] < 100, "{sizes:?}");
    }
}
