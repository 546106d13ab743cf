//! Rules out most signatures at one glance, by what stands anywhere in the start of a file.

/// How much of the start is sieved. Most signatures that may lie anywhere near it stay within this.
pub const SIEVED: usize = 4096 + 256;

/// The hash of four bytes in a row.
#[derive(Clone, Copy)]
pub struct Gram(u16);

/// The grams that occur. It may hold others too.
pub struct Sieve([u64; 1024]);

impl Gram {
    fn of(bytes: [u8; 4]) -> Self {
        Self((u32::from_le_bytes(bytes).wrapping_mul(0x9E37_79B1) >> 16) as u16)
    }

    /// The two ends of a literal, if it is long enough.
    pub fn ends_of(literal: &[u8]) -> Option<[Self; 2]> {
        Some([Self::of(*literal.first_chunk()?), Self::of(*literal.last_chunk()?)])
    }
}

impl Sieve {
    pub fn of(head: &[u8]) -> Self {
        let mut bits = [0; 1024];
        for Gram(hash) in head[..head.len().min(SIEVED)].array_windows().map(|bytes| Gram::of(*bytes)) {
            bits[usize::from(hash / 64)] |= 1 << (hash % 64);
        }
        Self(bits)
    }

    pub fn may_hold(&self, grams: [Gram; 2]) -> bool {
        grams.iter().all(|Gram(hash)| self.0[usize::from(hash / 64)] >> (hash % 64) & 1 == 1)
    }
}
