//! The report on a project or on the review of a package.

mod charts;
mod packages;
mod sign_off;

use maud::{Markup, html};

use super::page::{self, OneLine};
use crate::actions::check::{FindingGroup, Survey};
use crate::actions::review::Review;
use crate::actions::review::assessment::{Assessment, ONLY_RECORD, REPORT_START};
use crate::model::{SOFTWARE, Severity, ShownPath};
use crate::say;
use crate::words::Words;

/// For each kind of thing that was not checked, at most this many places are listed.
const MOST_GAPS: usize = 30;

pub fn html(words: &Words, assessment: &Assessment, review: Option<&Review>) -> String {
    let Assessment { made, survey, overview, .. } = assessment;
    let title = review.map_or(&assessment.title, |review| &review.summary.name);
    let source = review.map(|review| ShownPath::from(review.request.package.file_name().unwrap_or_default()).0);
    let about: Vec<String> =
        source.into_iter().chain([words.time(made.at), made.by.clone(), SOFTWARE.to_owned()]).collect();
    let batch = review.map(|review| &review.summary).filter(|summary| summary.is_batch());
    let counts: Vec<String> =
        batch.map(|summary| words.batch_tally(summary, survey)).into_iter().chain([words.tally(survey)]).collect();
    let body = html! {
        p.kind { (words.get("report")) }
        h1 { (OneLine(title)) }
        p.quiet { (OneLine(about.join(" · "))) }
        (sign_off::head(words, assessment, batch))
        div class=(verdict_class(survey.verdict().severity())) {
            strong { (words.verdict(survey)) }
            p { (counts.join(" · ")) }
        }
        div.counts {
            @for (label, value, _) in words.overview_counts(overview) {
                div { strong { (value) } span.quiet { (label) } }
            }
        }
        @if let Some(summary) = batch {
            (packages::table(words, summary, assessment))
            @for row in words.package_rows(summary, survey) {
                (findings(words, &say!(words, "findings-of", name = row.name), row.survey, row.key))
            }
        } @else {
            (findings(words, &words.get("findings"), survey, ""))
        }
        (scope_of_check(words, assessment, review))
        (sign_off::rest(words, assessment, batch))
        (charts::all(words, overview))
    };
    let only_record = if review.is_some() && !assessment.sign_offs.is_empty() { ONLY_RECORD } else { "" };
    let document = page::document(words.language(), &format!("{} – {title}", words.get("report")), body);
    format!("{REPORT_START}{only_record}{}\n", document.into_string())
}

/// The style of a box in the colour of a severity.
fn verdict_class(severity: Option<Severity>) -> &'static str {
    match severity {
        Some(Severity::Error) => "verdict error",
        Some(Severity::Warning) => "verdict warning",
        Some(Severity::Note) | None => "verdict",
    }
}

/// What was checked, and what was not.
fn scope_of_check(words: &Words, assessment: &Assessment, review: Option<&Review>) -> Markup {
    let Assessment { survey, overview, folders, .. } = assessment;
    let (mut checked, mut unchecked) = match review {
        Some(review) => (words.checked(review), vec![words.get("unchecked-validity")]),
        None => (words.checked_in_project(overview, folders), words.unchecked_in_project(overview)),
    };
    let [examined, unexamined] = words.examination_scope(overview);
    checked.extend(examined);
    unchecked.extend(unexamined);
    html! {
        h2 { (words.get("what-was-checked")) }
        (page::list(&checked))
        @if !unchecked.is_empty() || survey.gaps() > 0 {
            h2 { (words.get("what-was-not-checked")) }
            (page::list(&unchecked))
            @for group in survey.groups.iter().filter(|group| group.first().problem.is_gap()) {
                (finding_group(words, group, ""))
            }
        }
    }
}

/// All findings except those that name something which was not checked.
fn findings(words: &Words, heading: &str, survey: &Survey, package: &str) -> Markup {
    let groups: Vec<&FindingGroup> = survey.groups.iter().filter(|group| !group.first().problem.is_gap()).collect();
    html! {
        @if !groups.is_empty() {
            h2 { (OneLine(heading)) }
            @for group in groups { (finding_group(words, group, package)) }
        }
    }
}

/// Places are given without the name of `package`, which stands in the heading above.
fn finding_group(words: &Words, group: &FindingGroup, package: &str) -> Markup {
    let inside = |place: String| {
        let rest = ["/", " › "].iter().find_map(|separator| place.strip_prefix(&format!("{package}{separator}")));
        if package.is_empty() { place } else { rest.unwrap_or(&place).to_owned() }
    };
    let (first, is_uniform) = (group.first(), group.is_uniform());
    let is_gap = first.problem.is_gap();
    let listed = &group.findings[..group.findings.len().min(if is_gap { MOST_GAPS } else { usize::MAX })];
    html! {
        h3 class=(<&str>::from(first.severity())) {
            @if !is_gap { (words.of("severity", first.severity())) ": " }
            (OneLine(words.heading(first)))
            @if !group.is_about_whole_package() { " (" (say!(words, "number", count = group.count)) ")" }
        }
        @if is_uniform { p { (OneLine(words.problem(&first.problem))) } }
        @if !group.is_about_whole_package() {
            table.findings {
                @for finding in listed {
                    tr {
                        td { (OneLine(inside(finding.location()))) }
                        @if !is_uniform { td { (OneLine(words.problem(&finding.problem))) } }
                        td {
                            @if let (Some(spot), Some(_)) = (&finding.spot, &finding.path) {
                                (OneLine(inside(spot.to_string())))
                            }
                        }
                    }
                }
            }
            @if let more @ 1.. = group.count - listed.len() as u64 {
                p.quiet { (say!(words, "more-alike", count = more)) }
            }
        }
    }
}
