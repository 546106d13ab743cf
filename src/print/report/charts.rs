//! The report's charts, as tables and inline SVG.

use maud::{Markup, html};

use crate::actions::review::overview::Overview;
use crate::actions::review::overview::treemap::Area;
use crate::model::text;
use crate::print::page::OneLine;
use crate::say;
use crate::words::Words;

const WIDTH: f32 = 760.0;
const TREEMAP_HEIGHT: f32 = 300.0;
const TIMELINE_HEIGHT: f32 = 170.0;
/// About how wide a letter of a label is.
const LETTER: f32 = 7.0;

pub fn all(words: &Words, overview: &Overview) -> Markup {
    html! {
        @if overview.totals.files > 0 {
            (formats(words, overview))
            (chart(&words.get("by-size"), TREEMAP_HEIGHT, treemap(words, overview)))
            (chart(&words.get("by-year"), TIMELINE_HEIGHT, timeline(words, overview)))
        }
    }
}

fn chart(heading: &str, height: f32, shapes: Markup) -> Markup {
    html! {
        section {
            h2 { (heading) }
            svg viewBox=(format!("0 0 {WIDTH} {height}")) role="img" aria-label=(heading) { (shapes) }
        }
    }
}

fn formats(words: &Words, overview: &Overview) -> Markup {
    html! {
        h2 { (words.get("by-format")) }
        table.formats {
            tr { @for id in ["column-format", "column-files", "column-size"] { th { (words.get(id)) } } th {} }
            @for (name, totals, _) in words.format_shares(overview) {
                @let share = 100.0 * totals.bytes as f32 / overview.totals.bytes.max(1) as f32;
                tr {
                    td { (OneLine(name)) }
                    td { (say!(words, "number", count = totals.files)) }
                    td { (words.size(totals.bytes)) }
                    td { div.bar style=(format!("width:{share:.1}%")) {} }
                }
            }
        }
    }
}

fn rounded(length: f32) -> String {
    format!("{length:.1}")
}

fn rectangle(class: &str, area: Area, title: &str) -> Markup {
    let [x, y, width, height] = [area.x, area.y, area.width, area.height].map(rounded);
    html! { rect class=(class) x=(x) y=(y) width=(width) height=(height) { title { (OneLine(title)) } } }
}

/// The label is shortened to the width of `room`, and left out where too little of it would remain.
fn label(class: &str, (x, y): (f32, f32), room: f32, label: &str) -> Markup {
    let letters = (room / LETTER) as usize;
    html! {
        @if letters >= 4 || label.len() <= letters {
            text class=(class) x=(rounded(x)) y=(rounded(y)) { (OneLine(text::shortened(label, letters))) }
        }
    }
}

fn treemap(words: &Words, overview: &Overview) -> Markup {
    let tiles = overview.sizes.tiles(Area { x: 0.0, y: 0.0, width: WIDTH, height: TREEMAP_HEIGHT });
    html! {
        @for (number, (branch, area)) in tiles.into_iter().enumerate() {
            @let (name, size) = (words.tile(&branch), words.totals(branch.totals));
            (rectangle(&format!("tile t{}", number % 5), area, &format!("{name} · {size}")))
            @for (class, line, below) in [("name", &name, 18.0), ("", &size, 34.0)] {
                @if area.height > below + 6.0 {
                    (label(class, (area.x + 7.0, area.y + below), area.width - 12.0, line))
                }
            }
        }
    }
}

fn timeline(words: &Words, overview: &Overview) -> Markup {
    let periods = overview.periods(12);
    let most = periods.iter().map(|(_, totals)| totals.files).max().unwrap_or(1) as f32;
    let step = (WIDTH / periods.len() as f32).min(76.0);
    html! {
        @for (index, (years, totals)) in periods.iter().enumerate() {
            @let left = index as f32 * step;
            @let middle = left + step / 2.0;
            @let height = ((TIMELINE_HEIGHT - 44.0) * totals.files as f32 / most).max(totals.files.min(1) as f32);
            @let area = Area { x: left + 3.0, y: TIMELINE_HEIGHT - 22.0 - height, width: step - 6.0, height };
            (rectangle("column", area, &format!("{}: {}", words.years(years), words.totals(*totals))))
            (label("middle", (middle, TIMELINE_HEIGHT - 6.0), step, &words.short_years(years)))
            @if totals.files > 0 {
                (label("middle", (middle, area.y - 5.0), step + 14.0, &say!(words, "number", count = totals.files)))
            }
        }
    }
}
