//! The decisions in a report: at its head the one on the whole, and at its end those on many single entries.

use super::Page;
use crate::actions::import::Summary;
use crate::actions::review::assessment::Assessment;
use crate::actions::review::sign_off::SignOff;
use crate::model::{NodeNo, Severity};
use crate::say;
use crate::words::Words;

/// More decisions on single entries than this stand at the end.
const MOST_AT_HEAD: usize = 10;
const MOST_LISTED: usize = 2000;

/// The decisions that have no place of their own: that on the whole has, and so have those on packages.
fn on_entries<'a>(assessment: &'a Assessment, batch: Option<&Summary>) -> Vec<(&'a str, &'a SignOff)> {
    let is_package = |no: NodeNo| batch.is_some_and(|summary| summary.packages.iter().any(|own| own.node == Some(no)));
    let others = assessment.sign_offs.iter().filter(|(no, ..)| *no != NodeNo::ROOT && !is_package(*no));
    others.map(|(_, place, own)| (place.as_str(), own)).collect()
}

fn severity(own: &SignOff) -> Option<Severity> {
    if own.is_accepted { (own.despite_errors > 0).then_some(Severity::Warning) } else { Some(Severity::Error) }
}

pub fn write_head(page: &mut Page, words: &Words, assessment: &Assessment, batch: Option<&Summary>) {
    let (whole, parts): (Vec<_>, Vec<_>) = assessment.sign_offs.iter().partition(|(no, ..)| *no == NodeNo::ROOT);
    if assessment.sign_offs.is_empty() {
        page.markup("<div class=\"verdict unsigned\">");
        page.element("strong", "", &words.get("not-signed-off"));
        page.element("p", "signature", &words.get("signature-line"));
        return page.markup("</div>\n");
    }
    let doubt = assessment.is_changed_since_sign_off.then_some(Severity::Warning);
    page.open_box(assessment.sign_offs.iter().filter_map(|(.., own)| severity(own)).chain(doubt).min());
    let counts = format!("{}: {}", words.get("sign-off"), words.sign_off_counts(parts.iter().map(|(.., own)| own)));
    match whole.first() {
        Some((.., own)) => {
            page.element("strong", "", &words.decision(own));
            page.element("p", "", &own.note);
            if assessment.is_changed_since_sign_off {
                page.element("p", "name", &words.get("changed-since-sign-off"));
            }
            if !parts.is_empty() {
                page.element("p", "", &counts);
            }
        }
        None => {
            page.element("strong", "", &counts);
            page.element("p", "", &words.get("whole-not-signed-off"));
        }
    }
    let entries = on_entries(assessment, batch);
    if entries.len() <= MOST_AT_HEAD {
        write_table(page, words, &entries);
    }
    page.markup("</div>\n");
}

pub fn write_rest(page: &mut Page, words: &Words, assessment: &Assessment, batch: Option<&Summary>) {
    let entries = on_entries(assessment, batch);
    if entries.len() > MOST_AT_HEAD {
        page.element("h2", "", &words.get("sign-off"));
        write_table(page, words, &entries);
    }
    if !assessment.acknowledgements.is_empty() {
        page.element("h2", "", &words.get("acknowledged-findings"));
        for acknowledgement in &assessment.acknowledgements {
            let (by, at) = (&acknowledgement.stamp.by, words.time(acknowledgement.stamp.at));
            page.element("h3", "", &say!(words, "acknowledged-by", count = acknowledgement.count, by = by, at = at));
            page.element("p", "", &acknowledgement.note);
            page.markup("<table>");
            for finding in acknowledgement.findings.iter().take(MOST_LISTED) {
                page.row("td", &[&words.heading(finding), &finding.location()]);
            }
            page.markup("</table>\n");
        }
    }
}

fn write_table(page: &mut Page, words: &Words, entries: &[(&str, &SignOff)]) {
    page.markup("<table>");
    entries.iter().take(MOST_LISTED).for_each(|(place, own)| page.row("td", &[place, &words.decision(own), &own.note]));
    page.markup("</table>\n");
    if let Some(more @ 1..) = entries.len().checked_sub(MOST_LISTED) {
        page.element("p", "quiet", &say!(words, "more-alike", count = more));
    }
}
