//! A report as one HTML file that needs no other, runs no script, and prints well.

mod charts;
mod packages;
mod sign_off;

use std::fmt::Write as _;

use crate::actions::check::{FindingGroup, Survey};
use crate::actions::review::Review;
use crate::actions::review::assessment::{Assessment, ONLY_RECORD, REPORT_START};
use crate::model::{Language, SOFTWARE, Severity, ShownPath, text};
use crate::say;
use crate::words::Words;

const STYLE: &str = include_str!("../../assets/report.css");
/// Of one kind of thing that was not checked, so many places are listed.
const MOST_GAPS: usize = 30;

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

    fn list(&mut self, lines: &[String]) {
        self.markup("<ul>");
        lines.iter().for_each(|line| self.element("li", "", line));
        self.markup("</ul>\n");
    }

    /// Opens a box in the colour of a severity.
    fn open_box(&mut self, severity: Option<Severity>) {
        self.markup(match severity {
            Some(Severity::Error) => "<div class=\"verdict error\">",
            Some(Severity::Warning) => "<div class=\"verdict warning\">",
            Some(Severity::Note) | None => "<div class=\"verdict\">",
        });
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
    if review.is_some() && !assessment.sign_offs.is_empty() {
        page.markup(ONLY_RECORD);
    }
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

    let batch = review.map(|review| &review.summary).filter(|summary| summary.is_batch());
    sign_off::write_head(&mut page, words, assessment, batch);
    page.open_box(survey.verdict().severity());
    page.element("strong", "", &words.verdict(survey));
    let counts = batch.map(|summary| words.batch_tally(summary, survey)).into_iter().chain([words.tally(survey)]);
    page.element("p", "", &counts.collect::<Vec<_>>().join(" · "));
    page.markup("</div>\n<div class=\"counts\">");
    for (label, value, _) in words.overview_counts(overview) {
        page.markup("<div>");
        page.element("strong", "", &value);
        page.element("span", "quiet", &label);
        page.markup("</div>");
    }
    page.markup("</div>\n");
    batch.inspect(|summary| packages::write_table(&mut page, words, summary, assessment));
    match batch {
        Some(summary) => packages::write_findings(&mut page, words, summary, survey),
        None => write_findings(&mut page, words, &words.get("findings"), survey, ""),
    }

    page.element("h2", "", &words.get("what-was-checked"));
    page.list(
        &review.map_or_else(|| words.checked_in_project(overview, &assessment.folders), |review| words.checked(review)),
    );
    let unchecked =
        if review.is_some() { vec![words.get("unchecked-validity")] } else { words.unchecked_in_project(overview) };
    if !unchecked.is_empty() || survey.gaps() > 0 {
        page.element("h2", "", &words.get("what-was-not-checked"));
        page.list(&unchecked);
        survey
            .groups
            .iter()
            .filter(|group| group.first().problem.is_gap())
            .for_each(|group| write_group(&mut page, words, group, ""));
    }
    sign_off::write_rest(&mut page, words, assessment, batch);
    charts::write(&mut page, words, overview);
    page.markup("</body></html>\n");
    page.0
}

/// All but those that name something which was not checked.
fn write_findings(page: &mut Page, words: &Words, heading: &str, survey: &Survey, package: &str) {
    let groups: Vec<&FindingGroup> = survey.groups.iter().filter(|group| !group.first().problem.is_gap()).collect();
    if !groups.is_empty() {
        page.element("h2", "", heading);
        groups.iter().for_each(|group| write_group(page, words, group, package));
    }
}

/// The places are given without `package`, which the heading above names.
fn write_group(page: &mut Page, words: &Words, group: &FindingGroup, package: &str) {
    let inside = |place: String| {
        let rest = ["/", " › "].iter().find_map(|separator| place.strip_prefix(&format!("{package}{separator}")));
        if package.is_empty() { place } else { rest.unwrap_or(&place).to_owned() }
    };
    let (first, is_uniform) = (group.first(), group.is_uniform());
    let label = if first.problem.is_gap() { String::new() } else { words.of("severity", first.severity()) + ": " };
    let count = (!group.is_about_whole_package()).then(|| format!(" ({})", say!(words, "number", count = group.count)));
    page.element("h3", first.severity().into(), &(label + &words.heading(first) + &count.unwrap_or_default()));
    if is_uniform {
        page.element("p", "", &words.problem(&first.problem));
    }
    if group.is_about_whole_package() {
        return;
    }
    page.markup("<table class=\"findings\">");
    let listed =
        &group.findings[..group.findings.len().min(if first.problem.is_gap() { MOST_GAPS } else { usize::MAX })];
    for finding in listed {
        let spot = finding
            .spot
            .as_ref()
            .filter(|_| finding.path.is_some())
            .map(|spot| inside(spot.to_string()))
            .unwrap_or_default();
        let (place, detail) = (inside(finding.location()), (!is_uniform).then(|| words.problem(&finding.problem)));
        page.row(
            "td",
            &[Some(place.as_str()), detail.as_deref(), Some(&spot)].into_iter().flatten().collect::<Vec<_>>(),
        );
    }
    page.markup("</table>\n");
    if let more @ 1.. = group.count - listed.len() as u64 {
        page.element("p", "quiet", &say!(words, "more-alike", count = more));
    }
}
