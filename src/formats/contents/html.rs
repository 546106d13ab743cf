//! The text and the title of a web page.

use std::sync::LazyLock;

use encoding_rs::Encoding;
use html2text::render::TrivialDecorator;
use regex::Regex;

use super::{FileContent, Reading, tidy_lines};
use crate::model::{Hindrance, Property, text};

/// So wide that no paragraph is broken into lines.
const WIDTH: usize = 100_000;

static CHARSET: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r#"(?i)<meta[^>]+charset\s*=\s*["']?([a-z0-9_-]+)"#).ok());
static TITLE: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"(?i)<title[^>]*>([^<]*)</title").ok());

pub fn looks_like_html(head: &[u8]) -> bool {
    let start = text::decode_file(&head[..head.len().min(256)]).trim_start().to_lowercase();
    start.starts_with("<!doctype html") || start.starts_with("<html")
}

fn first_match<'a>(pattern: &Option<Regex>, text: &'a str) -> Option<&'a str> {
    Some(pattern.as_ref()?.captures(text)?.get(1)?.as_str())
}

fn as_text(page: &str) -> Result<String, Hindrance> {
    let settings = html2text::config::with_decorator(TrivialDecorator::new()).raw_mode(true).allow_width_overflow();
    settings.string_from_read(page.as_bytes(), WIDTH).map_err(|_| Hindrance::UnsupportedVariant)
}

pub fn read(bytes: &[u8], into: &mut FileContent) -> Reading {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
    let declared = first_match(&CHARSET, &start).and_then(|label| Encoding::for_label(label.as_bytes()));
    let encoding =
        text::marked_encoding(bytes).or_else(|| text::legacy_encoding(bytes, declared.map(Encoding::output_encoding)));
    let page = encoding.map_or_else(|| text::decode_mixed(bytes), |encoding| encoding.decode(bytes).0);
    into.offer(Property::DocumentTitle, &as_text(first_match(&TITLE, &page).unwrap_or_default())?);
    into.add_flowing_text(&tidy_lines(&as_text(&page)?));
    Ok(())
}
