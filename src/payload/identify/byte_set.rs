//! A set of byte values, and a quick search for its members.

#[derive(Clone, Copy, Debug, Default)]
pub struct ByteSet {
    bits: [u64; 4],
    /// For a set of up to three, which the CPU's vector instructions can look for.
    few: Option<[u8; 3]>,
}

impl ByteSet {
    pub fn of(bytes: impl Iterator<Item = u8>) -> Self {
        let (mut set, mut members) = (Self::default(), Vec::new());
        for byte in bytes {
            if !set.has(byte) {
                set.bits[usize::from(byte / 64)] |= 1 << (byte % 64);
                members.push(byte);
            }
        }
        set.few = (1..=3).contains(&members.len()).then(|| std::array::from_fn(|index| members[index % members.len()]));
        set
    }

    pub fn has(&self, byte: u8) -> bool {
        self.bits[usize::from(byte / 64)] >> (byte % 64) & 1 == 1
    }

    /// How many bytes stand before the first member, looking at up to `limit` from one end.
    pub fn find(&self, bytes: &[u8], limit: usize, from_end: bool) -> Option<usize> {
        let limit = limit.min(bytes.len());
        let bytes = if from_end { &bytes[bytes.len() - limit..] } else { &bytes[..limit] };
        match (if limit > 16 { self.few } else { None }, from_end) {
            (Some([a, b, c]), false) => memchr::memchr3(a, b, c, bytes),
            (Some([a, b, c]), true) => memchr::memrchr3(a, b, c, bytes).map(|found| limit - 1 - found),
            (None, false) => bytes.iter().position(|byte| self.has(*byte)),
            (None, true) => bytes.iter().rev().position(|byte| self.has(*byte)),
        }
    }
}
