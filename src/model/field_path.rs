//! The address of one value in a node, written `group[2].member`.

use std::fmt;
use std::str::FromStr;

use super::Error;

/// Keeps a slip such as `key[20000000]` from making millions of blank entries.
const HIGHEST_ENTRY: usize = 10_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FieldPath(Vec<Segment>);

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Segment {
    pub key: String,
    /// Counted from 0 here, and from 1 in the written form.
    pub index: usize,
}

impl FieldPath {
    pub fn of(key: &str) -> Self {
        Self::default().join(key, 0)
    }

    #[must_use]
    pub fn join(&self, key: &str, index: usize) -> Self {
        let mut segments = self.0.clone();
        segments.push(Segment { key: key.to_owned(), index });
        Self(segments)
    }

    pub fn segments(&self) -> &[Segment] {
        &self.0
    }

    /// The path of the group that lies so many steps down.
    #[must_use]
    pub fn leading(&self, count: usize) -> Self {
        Self(self.0.iter().take(count).cloned().collect())
    }

    /// The path that is `by` entries further on at that depth.
    #[must_use]
    pub fn further(&self, depth: usize, by: usize) -> Self {
        let mut path = self.clone();
        path.0.iter_mut().skip(depth).take(1).for_each(|segment| segment.index += by);
        path
    }

    /// Whether both are entries of the same field.
    pub fn is_of_field(&self, other: &Self) -> bool {
        self.0.iter().map(|segment| &segment.key).eq(other.0.iter().map(|segment| &segment.key))
    }

    /// The key under which the node stores the value.
    pub fn top_key(&self) -> &str {
        self.0.first().map_or("", |segment| &segment.key)
    }
}

impl FromStr for FieldPath {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let segment = |part: &str| {
            let (key, number) = match part.split_once('[') {
                Some((key, rest)) => (key, rest.strip_suffix(']')?.parse().ok()?),
                None => (part, 1),
            };
            let is_sound = !key.is_empty() && (1..=HIGHEST_ENTRY).contains(&number);
            is_sound.then(|| Segment { key: key.to_owned(), index: number - 1 })
        };
        let segments: Option<_> = text.trim().split('.').map(segment).collect();
        segments.map(Self).ok_or_else(|| Error::MalformedKey { key: text.to_owned() })
    }
}

impl fmt::Display for FieldPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, Segment { key, index }) in self.0.iter().enumerate() {
            write!(f, "{}{key}", if position > 0 { "." } else { "" })?;
            if *index > 0 {
                write!(f, "[{}]", index + 1)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_written_as_it_is_read() {
        for text in ["title", "a.b.c", "a[2].b[10]"] {
            assert_eq!(text.parse::<FieldPath>().unwrap().to_string(), text);
        }
    }

    #[test]
    fn a_malformed_path_is_refused() {
        for text in ["", "a..b", "a[0]", "a[x]", "a[2", "[1]", "a[99999999]"] {
            assert!(text.parse::<FieldPath>().is_err(), "{text}");
        }
    }
}
