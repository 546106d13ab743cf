//! Reads PRONOM's pattern syntax, and that of DROID's container files.
//!
//! `0A` and `'text'` are bytes, `u'text'` is UTF-16LE. `??`, `{4}`, `{2-8}`, `{2-*}` and `*` are
//! gaps. `(…|…)` are alternatives. `[30:39]` is a range, `[01 03]` a set, `[&0F]` needs all of these
//! bits and `[~0F]` any, and `[!…]` is the opposite.

/// Stands for "no limit", and is low enough that sums of offsets do not overflow.
pub const UNBOUNDED: u64 = 1 << 52;
const MOST_STEPS: usize = 512;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gap {
    pub min: u64,
    pub max: u64,
}

/// A test of a fixed number of bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Test {
    Literal(Vec<u8>),
    /// Compared as big-endian numbers.
    Range(Vec<u8>, Vec<u8>),
    AllBits(Vec<u8>),
    AnyBits(Vec<u8>),
    OneOf(Vec<Test>),
    Not(Box<Test>),
}

/// Each alternative is a run of tests.
pub type PatternPiece = Vec<Vec<Test>>;

#[derive(Debug, PartialEq, Eq)]
pub struct Pattern {
    pub from_end: bool,
    /// In the order in which they are met from the end that the pattern is tied to, each after its gap.
    pub steps: Vec<(Gap, PatternPiece)>,
}

impl Gap {
    pub fn plus(self, min: u64, max: u64) -> Self {
        Self { min: self.min.saturating_add(min).min(UNBOUNDED), max: self.max.saturating_add(max).min(UNBOUNDED) }
    }
}

impl Test {
    pub fn width(&self) -> usize {
        match self {
            Self::Literal(bytes) | Self::Range(bytes, _) | Self::AllBits(bytes) | Self::AnyBits(bytes) => bytes.len(),
            Self::OneOf(tests) => tests.first().map_or(0, Self::width),
            Self::Not(test) => test.width(),
        }
    }

    /// `bytes` must be as wide as the test.
    pub fn accepts(&self, bytes: &[u8]) -> bool {
        match self {
            // Most differ at once, which saves the call to compare them.
            Self::Literal(literal) => bytes.first() == literal.first() && bytes == literal,
            Self::Range(low, high) if let [byte] = bytes => (low[0]..=high[0]).contains(byte),
            Self::Range(low, high) => (low.as_slice()..=high).contains(&bytes),
            Self::AllBits(mask) => mask.iter().zip(bytes).all(|(mask, byte)| byte & mask == *mask),
            Self::AnyBits(mask) => mask.iter().zip(bytes).any(|(mask, byte)| byte & mask != 0),
            Self::OneOf(tests) => tests.iter().any(|test| test.accepts(bytes)),
            Self::Not(test) => !test.accepts(bytes),
        }
    }

    /// The bytes that could stand first, or with `at_end` last, in what passes.
    pub fn edge(&self, at_end: bool) -> Vec<u8> {
        match self {
            Self::Literal(literal) => {
                if at_end { literal.last() } else { literal.first() }.copied().into_iter().collect()
            }
            _ => (0..=u8::MAX).filter(|byte| self.width() != 1 || self.accepts(&[*byte])).collect(),
        }
    }
}

impl Pattern {
    pub fn parse(text: &str) -> Option<Self> {
        let (text, from_end) = text.trim_end().strip_suffix('$').map_or((text, false), |text| (text, true));
        let (mut input, mut gaps, mut pieces) = (PatternText(text), vec![Gap::default()], Vec::new());
        while !input.is_at_end() {
            if input.is_at_gap() {
                let (min, max) = input.gap()?;
                *gaps.last_mut()? = gaps.last()?.plus(min, max);
            } else {
                pieces.push(if input.eat("(") { input.alternatives()? } else { vec![vec![input.test()?]] });
                gaps.push(Gap::default());
            }
        }
        if from_end {
            gaps.reverse();
            pieces.reverse();
        }
        (1..=MOST_STEPS)
            .contains(&pieces.len())
            .then(|| Self { from_end, steps: gaps.into_iter().zip(pieces).collect() })
    }
}

struct PatternText<'a>(&'a str);

impl PatternText<'_> {
    fn is_at_end(&mut self) -> bool {
        self.0 = self.0.trim_start();
        self.0.is_empty()
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn until(&mut self, end: char) -> Option<&str> {
        let (inside, rest) = self.0.split_once(end)?;
        self.0 = rest;
        Some(inside)
    }

    fn is_at_gap(&self) -> bool {
        ["??", "*", "{"].iter().any(|start| self.0.trim_start().starts_with(start))
    }

    /// The least and the greatest length of the gap that comes next.
    fn gap(&mut self) -> Option<(u64, u64)> {
        if self.eat("??") {
            Some((1, 1))
        } else if self.eat("*") {
            Some((0, UNBOUNDED))
        } else if self.eat("{") {
            let inside = self.until('}')?;
            let (min, max) = inside.split_once('-').unwrap_or((inside, inside));
            let min = min.trim().parse().ok()?;
            Some((min, if max.trim() == "*" { UNBOUNDED } else { max.trim().parse::<u64>().ok()?.max(min) }))
        } else {
            None
        }
    }

    fn alternatives(&mut self) -> Option<PatternPiece> {
        let mut alternatives = vec![Vec::new()];
        while !self.eat(")") {
            if self.eat("|") {
                alternatives.push(Vec::new());
            } else {
                let any_byte = || Test::Range(vec![0], vec![u8::MAX]);
                let test = if self.eat("??") { any_byte() } else { self.test()? };
                alternatives.last_mut()?.push(test);
            }
        }
        alternatives.iter().all(|tests| !tests.is_empty()).then_some(alternatives)
    }

    fn test(&mut self) -> Option<Test> {
        if !self.eat("[") {
            let mut literal = self.bytes()?;
            while let Some(more) = self.bytes() {
                literal.extend(more);
            }
            return Some(Test::Literal(literal));
        }
        let (is_negated, mut members) = (self.eat("!"), Vec::new());
        while !self.eat("]") {
            members.push(if self.eat("&") {
                Test::AllBits(self.bytes()?)
            } else if self.eat("~") {
                Test::AnyBits(self.bytes()?)
            } else {
                let low = self.bytes()?;
                if self.eat(":") || self.eat("-") {
                    self.bytes().filter(|high| high.len() == low.len()).map(|high| Test::Range(low, high))?
                } else {
                    Test::Literal(low)
                }
            });
        }
        let width = members.first()?.width();
        let set = members.iter().all(|member| member.width() == width).then_some(Test::OneOf(members))?;
        Some(if is_negated { Test::Not(set.into()) } else { set })
    }

    /// One run of hex digits, or one quoted text.
    fn bytes(&mut self) -> Option<Vec<u8>> {
        let bytes: Vec<u8> = if self.eat("'") {
            self.until('\'')?.chars().map(|c| u8::try_from(c).ok()).collect::<Option<_>>()?
        } else if self.eat("u'") {
            self.until('\'')?.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            let text = self.0.trim_start();
            let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(text.len()));
            let bytes = hex::decode(digits).ok()?;
            self.0 = rest;
            bytes
        };
        Some(bytes).filter(|bytes| !bytes.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_malformed_pattern_is_refused() {
        for text in ["", "*", "0", "0G", "(00|)", "(00", "[!]", "[00:0101]", "{x}00", "'a", "00 ?", "[00 0101]"] {
            assert_eq!(Pattern::parse(text), None, "{text}");
        }
    }
}
