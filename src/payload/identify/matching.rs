//! Matches signatures against content. No place is tried twice for one step of a pattern, so the
//! time is linear in the content, whatever the gaps.

use std::ops::Range;

use memchr::memmem::Finder;

use super::byte_set::ByteSet;
use super::content::FileContent;
use super::pattern::{Gap, Pattern, PatternPiece, Test, UNBOUNDED};
use super::sieve::{Gram, SIEVED};

/// In a window this narrow, comparing at each place is quicker than searching.
const NARROW: u64 = 16;
/// At least this much of the start of any file is held in memory.
const GATED: u64 = 64 * 1024;

pub struct CompiledSignature {
    /// An offset, and the bytes of which one must stand there. Nearly all signatures fail at this.
    gate: Option<(usize, ByteSet)>,
    /// The cheapest first.
    sequences: Vec<Sequence>,
}

#[derive(Clone)]
struct Sequence {
    from_end: bool,
    steps: Vec<MatchStep>,
    /// The step with the longest literal, and how far from the anchor it can start.
    key: Option<(usize, Gap)>,
    /// How far from the anchor the match can end.
    reach: u64,
}

#[derive(Clone)]
struct MatchStep {
    gap: Gap,
    piece: PatternPiece,
    widths: Gap,
    /// The bytes that can stand at its end nearer the anchor.
    edge: ByteSet,
    /// The bytes that can stand next to that one. `None` if the piece can be a single byte.
    second: Option<ByteSet>,
    /// For a piece that is one literal.
    finder: Option<Finder<'static>>,
}

/// Bytes that must occur for a part of a pattern to match, and how much around them that part needs.
pub type Needle = (Vec<u8>, u64);

impl CompiledSignature {
    pub fn compile(patterns: &[String]) -> Option<Self> {
        let mut sequences = Vec::new();
        for pattern in patterns {
            let Pattern { from_end, steps } = Pattern::parse(pattern)?;
            let steps = if from_end { steps } else { with_single_bytes_joined(steps) };
            let steps: Vec<MatchStep> =
                steps.into_iter().map(|(gap, piece)| MatchStep::new(gap, piece, from_end)).collect();
            // The part before the first open gap is a sequence too: it can be judged by the file's ends.
            if let Some(open @ 1..) = steps.iter().position(|step| step.gap.max == UNBOUNDED) {
                sequences.push(Sequence::new(from_end, steps[..open].to_vec()));
            }
            sequences.push(Sequence::new(from_end, steps));
        }
        sequences.sort_by_key(|sequence| (sequence.reach == UNBOUNDED, sequence.slack()));
        let at_start = sequences
            .iter()
            .filter(|sequence| !sequence.from_end && sequence.slack() == 0)
            .map(|sequence| &sequence.steps[0]);
        let gate = at_start
            .min_by_key(|step| step.gap.min)
            .filter(|step| step.gap.min < GATED)
            .map(|step| (step.gap.min as usize, step.edge));
        (!sequences.is_empty()).then_some(Self { gate, sequences })
    }

    /// For each of some literals, of which one must stand in the sieved start of the content.
    /// Empty if the signature has no such literals.
    pub fn grams(&self) -> Vec<[Gram; 2]> {
        let steps = self.sequences.iter().filter(|sequence| !sequence.from_end).flat_map(|sequence| {
            sequence.steps.iter().scan(0, |end, step| {
                *end += step.gap.max + step.widths.max;
                (*end <= SIEVED as u64).then_some(step)
            })
        });
        let best = steps.filter_map(MatchStep::literals).max_by_key(|literals| literals.iter().map(Vec::len).min());
        best.and_then(|literals| literals.iter().map(|literal| Gram::ends_of(literal)).collect()).unwrap_or_default()
    }

    pub fn gate(&self) -> Option<(usize, ByteSet)> {
        self.gate
    }

    /// Whether it asks for something at or near a fixed distance from the start.
    pub fn is_anchored(&self) -> bool {
        self.sequences.iter().any(|sequence| !sequence.from_end && sequence.slack() <= NARROW)
    }

    /// How much of the content's start it can look at.
    pub fn reach(&self) -> u64 {
        self.sequences
            .iter()
            .map(|sequence| if sequence.from_end { UNBOUNDED } else { sequence.reach })
            .max()
            .unwrap_or(0)
    }

    /// For each part of a pattern that can stand anywhere.
    pub fn needles(&self) -> Vec<Needle> {
        let parts =
            self.sequences.iter().flat_map(|sequence| sequence.steps.chunk_by(|_, next| next.gap.max < UNBOUNDED));
        let of_part = |part: &[MatchStep]| {
            let span = part[0].widths.max + part[1..].iter().map(|step| step.gap.max + step.widths.max).sum::<u64>();
            let best =
                part.iter().filter_map(MatchStep::literals).max_by_key(|literals| literals.iter().map(Vec::len).min());
            best.into_iter().flatten().map(move |literal| (literal, span))
        };
        parts.filter(|part| part[0].gap.max == UNBOUNDED).flat_map(of_part).collect()
    }
}

/// The bytes that could stand second, or with `from_end` last but one, in what passes the tests.
fn second_bytes(tests: &[Test], from_end: bool) -> Vec<u8> {
    let nth = |index: usize| tests.get(if from_end { tests.len().checked_sub(index + 1)? } else { index });
    match (nth(0), nth(1)) {
        (Some(Test::Literal(literal)), _) if literal.len() > 1 => {
            vec![literal[if from_end { literal.len() - 2 } else { 1 }]]
        }
        (Some(first), Some(next)) if first.width() == 1 => next.edge(from_end),
        _ => (0..=u8::MAX).collect(),
    }
}

/// A single byte that can stand anywhere, such as the backslash of RTF, is found far too often. It is joined with
/// the alternatives that follow it.
fn with_single_bytes_joined(steps: Vec<(Gap, PatternPiece)>) -> Vec<(Gap, PatternPiece)> {
    let mut joined: Vec<(Gap, PatternPiece)> = Vec::new();
    for (gap, piece) in steps {
        match joined.last_mut() {
            Some((gap_before, before))
                if gap.max == 0
                    && gap_before.max > gap_before.min + NARROW
                    && matches!(&before[..], [tests] if matches!(&tests[..], [Test::Literal(byte)] if byte.len() == 1)) =>
            {
                *before = piece.iter().map(|tests| [&before[0][..], tests].concat()).collect();
            }
            _ => joined.push((gap, piece)),
        }
    }
    joined
}

impl MatchStep {
    fn new(gap: Gap, piece: PatternPiece, from_end: bool) -> Self {
        let outer = piece.iter().filter_map(|tests| if from_end { tests.last() } else { tests.first() });
        let edge = ByteSet::of(outer.flat_map(|test| test.edge(from_end)));
        let widths = || piece.iter().map(|tests| tests.iter().map(Test::width).sum::<usize>() as u64);
        let widths = Gap { min: widths().min().unwrap_or(0), max: widths().max().unwrap_or(0) };
        let finder = match piece.iter().flatten().collect::<Vec<_>>()[..] {
            [Test::Literal(literal)] => Some(Finder::new(literal).into_owned()),
            _ => None,
        };
        let seconds = piece.iter().flat_map(|tests| second_bytes(tests, from_end));
        let second = (widths.min > 1).then(|| ByteSet::of(seconds));
        Self { gap, piece, widths, edge, second, finder }
    }

    /// The longest literal of each alternative, if each has one.
    fn literals(&self) -> Option<Vec<Vec<u8>>> {
        let literal = |test: &Test| if let Test::Literal(bytes) = test { Some(bytes.clone()) } else { None };
        self.piece.iter().map(|tests| tests.iter().filter_map(literal).max_by_key(Vec::len)).collect()
    }
}

impl Sequence {
    fn new(from_end: bool, steps: Vec<MatchStep>) -> Self {
        let (mut distance, mut key) = (Gap::default(), None::<(usize, Gap)>);
        for (index, step) in steps.iter().enumerate() {
            distance = distance.plus(step.gap.min, step.gap.max);
            if step.finder.is_some() && key.is_none_or(|(best, _)| step.widths.max > steps[best].widths.max) {
                key = Some((index, distance));
            }
            distance = distance.plus(step.widths.min, step.widths.max);
        }
        Self { from_end, steps, key, reach: distance.max }
    }

    fn slack(&self) -> u64 {
        self.steps[0].gap.max - self.steps[0].gap.min
    }
}

pub struct Matcher<'a> {
    content: &'a FileContent<'a>,
    /// For each step of the current sequence, the distances that have been tried.
    tried: Vec<Range<u64>>,
    /// Literals that are nowhere in the content. Many signatures of one family share them.
    absent: Vec<Vec<u8>>,
}

impl<'a> Matcher<'a> {
    pub fn new(content: &'a FileContent<'a>) -> Self {
        Self { content, tried: Vec::new(), absent: Vec::new() }
    }

    pub fn matches(&mut self, signature: &CompiledSignature) -> bool {
        signature.sequences.iter().all(|sequence| self.holds(sequence))
    }

    /// Whether all that lies at a bounded distance from the content's ends matches.
    pub fn is_in_play(&mut self, signature: &CompiledSignature) -> bool {
        signature.sequences.iter().all(|sequence| sequence.reach == UNBOUNDED || self.holds(sequence))
    }

    fn holds(&mut self, sequence: &Sequence) -> bool {
        if sequence.slack() > NARROW && !self.has_key(sequence) {
            return false;
        }
        self.tried.clear();
        self.tried.resize(sequence.steps.len(), 0..0);
        self.holds_from(sequence, 0, 0)
    }

    /// Most searches end here, with one fast look for the rarest part.
    fn has_key(&mut self, sequence: &Sequence) -> bool {
        let Some((step, distance)) = sequence.key.map(|(index, distance)| (&sequence.steps[index], distance)) else {
            return true;
        };
        let Some(finder) = &step.finder else { return true };
        let is_anywhere = distance.max == UNBOUNDED;
        if is_anywhere && self.absent.iter().any(|absent| absent == finder.needle()) {
            return false;
        }
        let window = if is_anywhere { 0..UNBOUNDED } else { distance.min..distance.max + 1 };
        let is_there = self.content.next(finder, window, sequence.from_end).is_some();
        if is_anywhere && !is_there {
            self.absent.push(finder.needle().to_vec());
        }
        is_there
    }

    /// `distance` is where the step before has ended.
    fn holds_from(&mut self, sequence: &Sequence, index: usize, distance: u64) -> bool {
        let Some(step) = sequence.steps.get(index) else { return true };
        let window = distance + step.gap.min..(distance + step.gap.max + 1).min(self.content.len());
        if window.is_empty() {
            return false;
        }
        let tried = self.tried[index].clone();
        let touches = window.start <= tried.end && tried.start <= window.end;
        self.tried[index] =
            if touches { tried.start.min(window.start)..tried.end.max(window.end) } else { window.clone() };
        let untried = [window.start..window.end.min(tried.start), window.start.max(tried.end)..window.end];
        untried.into_iter().any(|window| self.holds_within(sequence, index, window))
    }

    fn holds_within(&mut self, sequence: &Sequence, index: usize, mut window: Range<u64>) -> bool {
        let (step, content) = (&sequence.steps[index], self.content);
        if let Some(finder) = step.finder.as_ref()
            && window.end > window.start + NARROW
        {
            while let Some(found) = content.next(finder, window.clone(), sequence.from_end) {
                if self.holds_from(sequence, index + 1, found + step.widths.max) {
                    return true;
                }
                window.start = found + 1;
            }
            return false;
        }
        let from_end = sequence.from_end;
        for part in content.held(window, from_end) {
            let (whole, length, mut skipped) =
                (content.side(part.start, from_end), (part.end - part.start) as usize, 0);
            let after = |skipped: usize| if from_end { &whole[..whole.len() - skipped] } else { &whole[skipped..] };
            while skipped < length.min(whole.len())
                && let Some(more) = step.edge.find(after(skipped), length - skipped, from_end)
            {
                let (side, distance) = (after(skipped + more), part.start + (skipped + more) as u64);
                skipped += more + 1;
                let second = if from_end { side.iter().nth_back(1) } else { side.get(1) };
                if step.second.is_some_and(|bytes| !second.is_some_and(|byte| bytes.has(*byte))) {
                    continue;
                }
                let mut widths = step.piece.iter().filter_map(|tests| fit(tests, side, from_end));
                if widths.any(|width| self.holds_from(sequence, index + 1, distance + width)) {
                    return true;
                }
            }
        }
        false
    }
}

/// The width of the tests if they pass at the start of `bytes`, or with `at_end` at their end.
fn fit(tests: &[Test], bytes: &[u8], at_end: bool) -> Option<u64> {
    let mut rest =
        if at_end { bytes.get(bytes.len().checked_sub(tests.iter().map(Test::width).sum())?..)? } else { bytes };
    let before = rest.len();
    for test in tests {
        let (tested, after) = rest.split_at_checked(test.width())?;
        rest = test.accepts(tested).then_some(after)?;
    }
    Some((before - rest.len()) as u64)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    fn matches(pattern: &str, bytes: &[u8]) -> bool {
        Matcher::new(&FileContent::whole(bytes)).matches(&CompiledSignature::compile(&[pattern.to_owned()]).unwrap())
    }

    #[test]
    fn each_part_of_the_syntax_tells_a_match_from_a_miss() {
        let cases: [(&str, &[u8], &[u8]); 14] = [
            ("6162 'c'", b"abcd", b"xabc"),
            ("u'ab'", b"a\0b\0", b"ab"),
            ("61??63", b"abc", b"ac"),
            ("61{2}64", b"abcd", b"abd"),
            ("{1-2}61", b"xxa", b"a"),
            ("61{2-*}62", b"axxxb", b"axb"),
            ("*61*62", b"xaxb", b"xbxa"),
            ("(61|6263)64", b"bcd", b"bd"),
            ("[30:39]['a'-'c']", b"5b", b"5d"),
            ("[0100:0200]", b"\x01\xff", b"\x02\x01"),
            ("[!6162]", b"ac", b"ab"),
            ("[&03][!&01][~06]", b"\x07\x02\x04", b"\x07\x02\x01"),
            ("[61 63]", b"c", b"b"),
            ("61(62|6364){0-1}$", b"xacdx", b"xacdxx"),
        ];
        for (pattern, hit, miss) in cases {
            assert!(matches(pattern, hit) && !matches(pattern, miss), "{pattern}");
        }
    }

    #[test]
    fn many_wide_gaps_do_not_make_the_search_explode() {
        assert!(!matches(&("*61".to_owned() + &"{0-1000}61".repeat(20) + "[62]"), &[b'a'; 20_000]));
    }

    fn parts() -> impl Strategy<Value = Vec<(&'static str, &'static str)>> {
        let pairs = vec![
            ("61", "a"),
            ("6162", "ab"),
            ("63", "c"),
            ("(61|626162)", "(a|bab)"),
            ("[!61]", "[^a]"),
            ("{0-2}62", ".{0,2}b"),
            ("{3-25}6161", ".{3,25}aa"),
            ("*6363", ".*cc"),
            ("{0-20}61(62|6363)", ".{0,20}a(b|cc)"),
            ("{1-20}(63|6162)", ".{1,20}(c|ab)"),
        ];
        proptest::collection::vec(proptest::sample::select(pairs), 1..6)
    }

    proptest! {
        #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(119), failure_persistence: None, ..Config::default() })]

        #[test]
        fn matching_agrees_with_a_regular_expression(parts in parts(), text in "[abc]{0,60}", slack in 0..30) {
            let (pattern, regex): (String, String) = parts.into_iter().unzip();
            for (pattern, regex) in [
                (format!("{{0-{slack}}}{pattern}"), format!("^.{{0,{slack}}}{regex}")),
                (format!("61{pattern}{{0-{slack}}}$"), format!("a{regex}.{{0,{slack}}}$")),
            ] {
                prop_assert_eq!(matches(&pattern, text.as_bytes()), regex::Regex::new(&regex).unwrap().is_match(&text), "{}", pattern);
            }
        }
    }
}
