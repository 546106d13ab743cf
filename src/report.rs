//! A report as one HTML file that needs no other, runs no script, and prints well.

mod charts;

use std::fmt::Write as _;

use crate::actions::assessment::{Assessment, REPORT_START};
use crate::actions::check::Group;
use crate::actions::review::Review;
use crate::model::{Language, SOFTWARE, Severity, ShownPath, text};
use crate::say;
use crate::words::Words;

const STYLE: &str = include_str!("../assets/report.css");
const MOST_SIGN_OFFS: usize = 2000;

/// Text that stays text, between tags and inside quotes.
fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(text::one_line(text), |text, (character, entity)| text.replace(*character, entity))
}

/// All text passes through it, so none can be taken for markup.
struct Page(String);

impl Page {
    fn markup(&mut self, markup: &'static str) {
        self.0.push_str(markup);
    }

    fn element(&mut self, name: &'static str, class: &'static str, text: &str) {
        let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
        _ = writeln!(self.0, "<{name}{class}>{}</{name}>", escaped(text));
    }

    fn row(&mut self, cell: &'static str, texts: &[&str]) {
        self.markup("<tr>");
        texts.iter().for_each(|text| self.element(cell, "", text));
        self.markup("</tr>\n");
    }
}

pub fn html(words: &Words, assessment: &Assessment, review: Option<&Review>) -> String {
    let Assessment { made, survey, overview, .. } = assessment;
    let title = review.map_or(&assessment.title, |review| &review.summary.name);
    let mut page = Page(REPORT_START.to_owned());
    page.markup(if words.language() == Language::De { "<html lang=\"de\">" } else { "<html lang=\"en\">" });
    page.markup(
        "<head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
    );
    page.markup(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n",
    );
    page.element("title", "", &format!("{} – {title}", words.get("report")));
    ["<style>\n", STYLE, "</style></head><body>\n"].into_iter().for_each(|markup| page.markup(markup));
    page.element("p", "kind", &words.get("report"));
    page.element("h1", "", title);
    let source = review.map(|review| ShownPath::from(review.request.package.file_name().unwrap_or_default()).0);
    let about = source.into_iter().chain([words.time(made.at), made.by.clone(), SOFTWARE.to_owned()]);
    page.element("p", "quiet", &about.collect::<Vec<_>>().join(" · "));

    page.markup(match survey.worst() {
        Some(Severity::Error) => "<div class=\"verdict error\">",
        Some(Severity::Warning) => "<div class=\"verdict warning\">",
        _ => "<div class=\"verdict\">",
    });
    page.element("strong", "", &words.verdict(survey));
    page.element("p", "", &words.tally(survey));
    page.markup("</div>\n<div class=\"counts\">");
    for (label, value, _) in words.overview_counts(overview) {
        page.markup("<div>");
        page.element("strong", "", &value);
        page.element("span", "quiet", &label);
        page.markup("</div>");
    }
    page.markup("</div>\n");

    page.element("h2", "", &words.get("what-was-checked"));
    page.markup("<ul>");
    let of_project =
        || vec![say!(words, "checked-digests", count = overview.totals.files), words.get("checked-description")];
    review.map_or_else(of_project, |review| words.checked(review)).iter().for_each(|line| page.element("li", "", line));
    page.markup("</ul>\n");
    let (gaps, findings): (Vec<&Group>, Vec<&Group>) =
        survey.groups.iter().partition(|group| group.first().problem.is_gap());
    for (heading, groups) in
        [("what-was-not-checked", gaps), ("findings", findings)].into_iter().filter(|(_, groups)| !groups.is_empty())
    {
        page.element("h2", "", &words.get(heading));
        groups.iter().for_each(|group| write_group(&mut page, words, group));
    }
    write_sign_offs(&mut page, words, assessment);
    charts::write(&mut page, words, overview);
    page.markup("</body></html>\n");
    page.0
}

fn write_group(page: &mut Page, words: &Words, group: &Group) {
    let (first, is_uniform) = (group.first(), group.is_uniform());
    let label = if first.problem.is_gap() { String::new() } else { words.of("severity", first.severity()) + ": " };
    let count = (!group.is_about_whole_package()).then(|| format!(" ({})", say!(words, "number", count = group.count)));
    page.element("h3", first.severity().into(), &(label + &words.heading(first) + &count.unwrap_or_default()));
    if is_uniform {
        page.element("p", "", &words.tell(&first.problem));
    }
    if group.is_about_whole_package() {
        return;
    }
    page.markup("<table class=\"findings\">");
    for finding in &group.findings {
        let spot =
            finding.spot.as_ref().filter(|_| finding.path.is_some()).map(ToString::to_string).unwrap_or_default();
        let (place, detail) = (finding.whereabouts(), (!is_uniform).then(|| words.tell(&finding.problem)));
        page.row(
            "td",
            &[Some(place.as_str()), detail.as_deref(), Some(&spot)].into_iter().flatten().collect::<Vec<_>>(),
        );
    }
    page.markup("</table>\n");
    if let more @ 1.. = group.count - group.findings.len() as u64 {
        page.element("p", "quiet", &say!(words, "more-alike", count = more));
    }
}

fn write_sign_offs(page: &mut Page, words: &Words, assessment: &Assessment) {
    if assessment.sign_offs.is_empty() {
        return;
    }
    page.element("h2", "", &words.get("sign-off"));
    page.element("p", "", &words.sign_off_counts(&assessment.survey));
    page.markup("<table>");
    for (place, own) in assessment.sign_offs.iter().take(MOST_SIGN_OFFS) {
        page.row("td", &[place, &words.decision(own), &own.note]);
    }
    page.markup("</table>\n");
    if let Some(more @ 1..) = assessment.sign_offs.len().checked_sub(MOST_SIGN_OFFS) {
        page.element("p", "quiet", &say!(words, "more-alike", count = more));
    }
}
