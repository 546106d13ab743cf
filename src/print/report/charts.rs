//! The report's charts, as tables and inline SVG.

use std::fmt::Write as _;

use super::{Page, escaped};
use crate::actions::review::overview::Overview;
use crate::actions::review::overview::treemap::Area;
use crate::say;
use crate::words::Words;

const WIDTH: f32 = 760.0;
/// About how wide a letter of a label is.
const LETTER: f32 = 7.0;

/// Draws into the given height.
type Chart = fn(&mut Page, &Words, &Overview, f32);

pub fn write(page: &mut Page, words: &Words, overview: &Overview) {
    if overview.totals.files == 0 {
        return;
    }
    formats(page, words, overview);
    let parts: [(&str, f32, Chart); 2] = [("by-size", 300.0, treemap), ("by-year", 170.0, timeline)];
    for (id, height, draw) in parts {
        page.markup("<section>");
        page.element("h2", "", &words.get(id));
        _ = write!(
            page.0,
            "<svg viewBox=\"0 0 {WIDTH} {height}\" role=\"img\" aria-label=\"{}\">",
            escaped(&words.get(id))
        );
        draw(page, words, overview, height);
        page.markup("</svg></section>\n");
    }
}

fn formats(page: &mut Page, words: &Words, overview: &Overview) {
    page.element("h2", "", &words.get("by-format"));
    page.markup("<table class=\"formats\">");
    page.row("th", &[&words.get("column-format"), &words.get("column-files"), &words.get("column-size"), ""]);
    for (name, totals, _) in words.format_shares(overview) {
        page.markup("<tr>");
        [name, say!(words, "number", count = totals.files), words.size(totals.bytes)]
            .iter()
            .for_each(|text| page.element("td", "", text));
        let share = 100.0 * totals.bytes as f32 / overview.totals.bytes.max(1) as f32;
        _ = writeln!(page.0, "<td><div class=\"bar\" style=\"width:{share:.1}%\"></div></td></tr>");
    }
    page.markup("</table>\n");
}

fn rectangle(page: &mut Page, class: &str, Area { x, y, width, height }: Area, title: &str) {
    let title = escaped(title);
    _ = writeln!(
        page.0,
        "<rect class=\"{class}\" x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\"><title>{title}</title></rect>"
    );
}

fn label(page: &mut Page, class: &str, (x, y): (f32, f32), room: f32, text: &str) {
    let letters = (room / LETTER) as usize;
    let short = crate::model::text::shortened(text, letters);
    if letters >= 4 || text.len() <= letters {
        _ = writeln!(page.0, "<text class=\"{class}\" x=\"{x:.1}\" y=\"{y:.1}\">{}</text>", escaped(&short));
    }
}

fn treemap(page: &mut Page, words: &Words, overview: &Overview, height: f32) {
    for (number, (branch, area)) in
        overview.sizes.tiles(Area { x: 0.0, y: 0.0, width: WIDTH, height }).into_iter().enumerate()
    {
        let (name, size) = (words.tile(&branch), words.totals(branch.totals));
        rectangle(page, &format!("tile t{}", number % 5), area, &format!("{name} · {size}"));
        for (class, text, below) in
            [("name", &name, 18.0), ("", &size, 34.0)].into_iter().filter(|(.., below)| area.height > below + 6.0)
        {
            label(page, class, (area.x + 7.0, area.y + below), area.width - 12.0, text);
        }
    }
}

fn timeline(page: &mut Page, words: &Words, overview: &Overview, height: f32) {
    let periods = overview.periods(20);
    let most = periods.iter().map(|(_, totals)| totals.files).max().unwrap_or(1) as f32;
    let step = (WIDTH / periods.len() as f32).min(76.0);
    for (index, (years, totals)) in periods.iter().enumerate() {
        let (x, bar) =
            (index as f32 * step, ((height - 44.0) * totals.files as f32 / most).max(totals.files.min(1) as f32));
        let area = Area { x: x + 3.0, y: height - 22.0 - bar, width: step - 6.0, height: bar };
        rectangle(page, "column", area, &format!("{}: {}", words.years(years), words.totals(*totals)));
        label(page, "middle", (x + step / 2.0, height - 6.0), step, &years.start().to_string());
        if totals.files > 0 {
            label(
                page,
                "middle",
                (x + step / 2.0, area.y - 5.0),
                step + 14.0,
                &say!(words, "number", count = totals.files),
            );
        }
    }
}
