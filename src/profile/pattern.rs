//! The regular expression in a field definition.

use regex::{Error, Regex, RegexBuilder};

/// Enough for about a thousand repetitions of `\w`, which stands for the letters of all scripts.
const LARGEST_COMPILED: usize = 64 << 20;
const LATIN_WORD_CHARACTER: &str = r"[0-9A-Za-z_\u{c0}-\u{24f}]";

/// Compiles a pattern that must match the whole value.
pub fn compile(pattern: &str) -> Result<Regex, Error> {
    match anchored(pattern) {
        // A stored profile with `\w{1,5000}` must still open, so there `\w` is narrowed to the Latin script.
        Err(Error::CompiledTooBig(_)) => anchored(&pattern.replace(r"\w", LATIN_WORD_CHARACTER)),
        compiled => compiled,
    }
}

fn anchored(pattern: &str) -> Result<Regex, Error> {
    // Alone, `a)|(b` is no pattern. Inside the anchors it would pass for one.
    regex_syntax::parse(pattern).map_err(|error| Error::Syntax(error.to_string()))?;
    RegexBuilder::new(&format!("^(?:{pattern})$")).size_limit(LARGEST_COMPILED).build()
}

#[cfg(test)]
mod tests {
    use super::compile;

    #[test]
    fn a_word_character_may_be_any_letter_however_often_it_repeats() {
        for pattern in [r"\w+", r"[\w-]{1,40}", r"\w{1,5000}"] {
            let compiled = compile(pattern).unwrap();
            assert!(compiled.is_match("Brücke") && !compiled.is_match("Brücke 2"), "{pattern}");
        }
        assert!(compile("a)|(b").is_err());
    }
}
