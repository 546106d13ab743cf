//! The form in which a file's text is compared with the words of a search.
//!
//! It is in lower case, has `ae` for `ä` and `ss` for `ß`, no other accents, and no hyphen where a line broke a word.

use std::ops::Range;

use super::text;

/// Hands each piece of the form to `each`, with the bytes of `text` that it comes from.
fn each_piece(text: &str, mut each: impl FnMut(&str, Range<usize>)) {
    let (mut letters, mut buffer, mut previous) = (text.char_indices().peekable(), [0; 4], ' ');
    while let Some((at, letter)) = letters.next() {
        let place = at..at + letter.len_utf8();
        let breaks_word =
            || text[place.end..].strip_prefix('\n').is_some_and(|rest| rest.starts_with(char::is_lowercase));
        match letter {
            '-' | '\u{ad}' | '\u{2010}' if previous.is_alphabetic() && breaks_word() => _ = letters.next(),
            '\u{ad}' | '\u{200b}' => {}
            '\0' => each(" ", place),
            _ if letter.is_ascii() => each(letter.to_ascii_lowercase().encode_utf8(&mut buffer), place),
            'ä' | 'Ä' => each("ae", place),
            'ö' | 'Ö' => each("oe", place),
            'ü' | 'Ü' => each("ue", place),
            '\u{308}' if "aouAOU".contains(previous) => each("e", place),
            _ => each(&text::unaccented(&letter.to_lowercase().to_string()), place),
        }
        previous = letter;
    }
}

pub fn search_form(text: &str) -> String {
    let mut form = String::with_capacity(text.len());
    each_piece(text, |piece, _| form.push_str(piece));
    form
}

/// The bytes of `text` from which this range of its form comes.
pub fn place_in_text(text: &str, in_form: Range<usize>) -> Range<usize> {
    let (mut length, mut found) = (0, None::<Range<usize>>);
    each_piece(text, |piece, place| {
        if length < in_form.end && length + piece.len() > in_form.start {
            found.get_or_insert(place.clone()).end = place.end;
        }
        length += piece.len();
    });
    found.unwrap_or_default()
}

/// The first place in `text` at which `word` occurs, in any spelling.
pub fn find_word(text: &str, word: &str) -> Option<Range<usize>> {
    let word = Some(search_form(word)).filter(|word| !word.is_empty())?;
    search_form(text).find(&word).map(|start| place_in_text(text, start..start + word.len()))
}

#[cfg(test)]
mod tests {
    use super::find_word;

    #[test]
    fn a_word_is_found_however_it_was_set() {
        for (text, word, found) in [
            ("Herr MÜLLER", "mueller", "MÜLLER"),
            ("Herr Mu\u{308}ller", "Müller", "Mu\u{308}ller"),
            ("die Ge-\nmeinde", "Gemeinde", "Ge-\nmeinde"),
            ("à la Straße, Besançon", "besancon", "Besançon"),
            ("Neueingang ﬁnden", "finden", "ﬁnden"),
        ] {
            assert_eq!(find_word(text, word).map(|place| &text[place]), Some(found));
        }
        assert_eq!(find_word("Baden-\nWürttemberg", "badenwuerttemberg"), None);
    }
}
