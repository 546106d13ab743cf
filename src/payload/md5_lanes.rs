//! MD5 (RFC 1321) of many messages at once, each in one lane of the CPU's vector registers. A single
//! MD5 cannot use them, because every step waits for the one before.

use std::cmp::Reverse;
use std::sync::LazyLock;

use fearless_simd::{Level, Simd, SimdBase, dispatch, u32x16};
use md5::Digest as _;

use crate::model::Digest;

const LANES: usize = 16;
/// With fewer at work, hashing one message after the other is quicker.
const LEAST_BUSY_LANES: usize = 2;
const BLOCK: usize = 64;
const START: [u32; 4] = [0x6745_2301, 0xefcd_ab89, 0x98ba_dcfe, 0x1032_5476];

/// The RFC defines them by the sine.
static ADDENDS: LazyLock<[u32; 64]> =
    LazyLock::new(|| std::array::from_fn(|step| ((step as f64 + 1.0).sin().abs() * 4_294_967_296.0) as u32));

/// The widest vector instructions that this processor has.
static INSTRUCTIONS: LazyLock<Level> = LazyLock::new(Level::new);

struct Lane<'a> {
    message: usize,
    blocks: &'a [[u8; BLOCK]],
    /// The last bytes with the padding, and how many of its blocks are done.
    ending: (Vec<u8>, usize),
}

impl<'a> Lane<'a> {
    fn new(message: usize, bytes: &'a [u8]) -> Self {
        let (blocks, rest) = bytes.as_chunks();
        let mut ending = [rest, &[0x80]].concat();
        ending.resize((ending.len() + 8).next_multiple_of(BLOCK) - 8, 0);
        ending.extend((bytes.len() as u64).wrapping_mul(8).to_le_bytes());
        Self { message, blocks, ending: (ending, 0) }
    }

    /// The blocks that can be taken in one run. Empty at the end of the message.
    fn run(&self) -> &[[u8; BLOCK]] {
        if self.blocks.is_empty() { &self.ending.0.as_chunks().0[self.ending.1..] } else { self.blocks }
    }

    fn advance(&mut self, count: usize) {
        if self.blocks.is_empty() { self.ending.1 += count } else { self.blocks = &self.blocks[count..] }
    }
}

pub fn md5_of_each(messages: &[&[u8]]) -> Vec<Digest> {
    let mut digests = vec![Digest(Vec::new()); messages.len()];
    let mut order: Vec<usize> = (0..messages.len()).collect();
    order.sort_by_key(|index| Reverse(messages[*index].len()));
    // A message that would leave most lanes idle is quicker by itself.
    let (mut waiting, mut total) =
        (order.into_iter().peekable(), messages.iter().map(|bytes| bytes.len()).sum::<usize>());
    while let Some(index) = waiting.next_if(|index| messages[*index].len() * LEAST_BUSY_LANES > total) {
        digests[index] = Digest(md5::Md5::digest(messages[index]).to_vec());
        total -= messages[index].len();
    }
    let (mut lanes, mut state): ([Option<Lane<'_>>; LANES], _) = (Default::default(), [[0; LANES]; 4]);
    loop {
        for (place, lane) in lanes.iter_mut().enumerate() {
            if let Some(done) = lane.take_if(|lane| lane.run().is_empty()) {
                digests[done.message] =
                    Digest(state.iter().flat_map(|words: &[u32; LANES]| words[place].to_le_bytes()).collect());
            }
            if lane.is_none() {
                *lane = waiting.next().map(|index| Lane::new(index, messages[index]));
                state.iter_mut().zip(START).for_each(|(words, start)| words[place] = start);
            }
        }
        let Some(shortest) = lanes.iter().flatten().map(Lane::run).min_by_key(|run| run.len()) else { return digests };
        // An idle lane works on a neighbour's blocks, and its result is not looked at.
        let count = shortest.len();
        let runs = lanes.each_ref().map(|lane| &lane.as_ref().map_or(shortest, Lane::run)[..count]);
        dispatch!(*INSTRUCTIONS, simd => compress(simd, &mut state, runs));
        lanes.iter_mut().flatten().for_each(|lane| lane.advance(count));
    }
}

/// All runs have the same length. Only inlined code gets the instructions of `simd`.
#[inline(always)]
fn compress<S: Simd>(simd: S, state: &mut [[u32; LANES]; 4], runs: [&[[u8; BLOCK]]; LANES]) {
    let addends = &*ADDENDS;
    for index in 0..runs[0].len() {
        let mut words = [u32x16::splat(simd, 0); 16];
        for (words, run) in words.iter_mut().zip(runs) {
            let bytes = run[index].as_chunks::<4>().0;
            *words = u32x16::from_fn(
                simd,
                #[inline(always)]
                |word| u32::from_le_bytes(bytes[word]),
            );
        }
        // Four rounds of interleaving turn a vector for each lane into a vector for each word.
        for _ in 0..4 {
            let rows = words;
            for row in 0..8 {
                let (low, high) = rows[row].interleave(rows[row + 8]);
                words[2 * row] = low;
                words[2 * row + 1] = high;
            }
        }
        let start = [
            u32x16::from_slice(simd, &state[0]),
            u32x16::from_slice(simd, &state[1]),
            u32x16::from_slice(simd, &state[2]),
            u32x16::from_slice(simd, &state[3]),
        ];
        let [mut a, mut b, mut c, mut d] = start;
        macro_rules! round {
            ($first:literal, $mix:expr, $word:expr, [$($shift:literal),*]) => {
                for four in 0..4 {
                    let mut step = $first + 4 * four;
                    $(
                        let sum = a + (words[$word(step) % 16] + addends[step]) + $mix;
                        (a, b, c, d) = (d, b + (sum << $shift | sum >> (32 - $shift)), b, c);
                        step += 1;
                    )*
                    debug_assert_eq!(step % 4, 0);
                }
            };
        }
        round!(0, d ^ (b & (c ^ d)), |step| step, [7, 12, 17, 22]);
        round!(16, (c & !d) + (b & d), |step| 5 * step + 1, [5, 9, 14, 20]);
        round!(32, b ^ (c ^ d), |step| 3 * step + 5, [4, 11, 16, 23]);
        round!(48, c ^ (b | !d), |step| 7 * step, [6, 10, 15, 21]);
        for (part, end) in [a, b, c, d].into_iter().enumerate() {
            (start[part] + end).store_slice(&mut state[part]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_length_and_mix_gives_the_plain_md5() {
        let bytes: Vec<u8> = (0..9000_u32).map(|index| (index.wrapping_mul(2_654_435_761) >> 24) as u8).collect();
        let every_length: Vec<usize> = (0..300).collect();
        for lengths in [&every_length[..], &[], &[0], &[8000, 1, 0], &[64; 9], &[5000, 4999, 700, 3000, 4000, 56, 55]] {
            let messages: Vec<&[u8]> =
                lengths.iter().enumerate().map(|(start, length)| &bytes[start..start + length]).collect();
            let expected: Vec<Digest> =
                messages.iter().map(|message| Digest(md5::Md5::digest(message).to_vec())).collect();
            assert_eq!(md5_of_each(&messages), expected);
        }
    }
}
