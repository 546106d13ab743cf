//! What all printed pages share. A page is one HTML file that needs no other and runs no script.
//!
//! The `html!` templates escape every value, so a user's text cannot become markup.

use maud::{Markup, PreEscaped, Render, html};

use crate::model::{Language, text};

const STYLE: &str = include_str!("../../assets/report.css");

/// A user's text on one line, with its control characters made visible.
pub struct OneLine<T>(pub T);

impl<T: AsRef<str>> Render for OneLine<T> {
    fn render_to(&self, buffer: &mut String) {
        text::one_line(self.0.as_ref()).render_to(buffer);
    }
}

/// The `html` element of a page.
pub fn document(language: Language, title: &str, body: Markup) -> Markup {
    html! {
        html lang=(match language { Language::De => "de", Language::En => "en" }) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                title { (OneLine(title)) }
                style { (PreEscaped(STYLE)) }
            }
            body { (body) }
        }
    }
}

pub fn list(lines: &[String]) -> Markup {
    html! { ul { @for line in lines { li { (OneLine(line)) } } } }
}
