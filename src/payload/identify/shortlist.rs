//! Picks the few signatures that the start of a file leaves possible. Every file goes through these
//! tables, so they are packed tightly and hold no pointers to follow.

use super::byte_set::ByteSet;
use super::matching::CompiledSignature;
use super::sieve::{Gram, Sieve};

pub struct Shortlist {
    /// For each first byte, the signatures that ask for it.
    by_first_byte: Vec<Vec<ShortlistEntry>>,
    others: Vec<ShortlistEntry>,
    gates: Vec<(usize, ByteSet)>,
    grams: Vec<[Gram; 2]>,
}

#[derive(Clone, Copy)]
struct ShortlistEntry {
    signature: u32,
    gate: Option<u32>,
    /// The start and end of its range in [`Shortlist::grams`].
    grams: (u32, u32),
}

impl Shortlist {
    pub fn new<'a>(signatures: impl Iterator<Item = &'a CompiledSignature>) -> Self {
        let mut list =
            Self { by_first_byte: vec![Vec::new(); 256], others: Vec::new(), gates: Vec::new(), grams: Vec::new() };
        for (number, signature) in (0..).zip(signatures) {
            let first = list.grams.len() as u32;
            list.grams.extend(signature.grams());
            let entry = ShortlistEntry { signature: number, gate: None, grams: (first, list.grams.len() as u32) };
            match signature.gate() {
                Some((0, bytes)) => (0..=u8::MAX)
                    .filter(|byte| bytes.has(*byte))
                    .for_each(|byte| list.by_first_byte[usize::from(byte)].push(entry)),
                gate => {
                    list.others.push(ShortlistEntry { gate: gate.map(|_| list.gates.len() as u32), ..entry });
                    list.gates.extend(gate);
                }
            }
        }
        list
    }

    /// The places of the signatures among those given to [`Self::new`].
    pub fn of(&self, head: &[u8]) -> Vec<usize> {
        let Some(first) = head.first() else { return Vec::new() };
        let sieve = Sieve::of(head);
        let passes = |entry: &&ShortlistEntry| {
            let grams = &self.grams[entry.grams.0 as usize..entry.grams.1 as usize];
            let is_open = |(offset, bytes): &(usize, ByteSet)| head.get(*offset).is_some_and(|byte| bytes.has(*byte));
            (grams.is_empty() || grams.iter().any(|grams| sieve.may_hold(*grams)))
                && entry.gate.is_none_or(|gate| is_open(&self.gates[gate as usize]))
        };
        self.by_first_byte[usize::from(*first)]
            .iter()
            .chain(&self.others)
            .filter(passes)
            .map(|entry| entry.signature as usize)
            .collect()
    }
}
