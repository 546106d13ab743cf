//! The decisions in a report: at its head the one on the whole, and at its end those on many single entries.

use maud::{Markup, html};

use super::verdict_class;
use crate::actions::import::Summary;
use crate::actions::review::assessment::Assessment;
use crate::actions::review::sign_off::SignOff;
use crate::model::{NodeNo, Severity};
use crate::print::page::OneLine;
use crate::say;
use crate::words::Words;

/// More decisions on single entries than this stand at the end.
const MOST_AT_HEAD: usize = 10;
const MOST_LISTED: usize = 2000;

/// The decisions on single entries. Those on the whole and on packages are shown elsewhere.
fn on_entries<'a>(assessment: &'a Assessment, batch: Option<&Summary>) -> Vec<(&'a str, &'a SignOff)> {
    let is_package =
        |no: NodeNo| batch.is_some_and(|summary| summary.packages.iter().any(|package| package.node == Some(no)));
    let others = assessment.sign_offs.iter().filter(|(no, ..)| *no != NodeNo::ROOT && !is_package(*no));
    others.map(|(_, place, sign_off)| (place.as_str(), sign_off)).collect()
}

fn severity(sign_off: &SignOff) -> Option<Severity> {
    if sign_off.is_accepted {
        (sign_off.despite_errors > 0).then_some(Severity::Warning)
    } else {
        Some(Severity::Error)
    }
}

/// The box at the head of the report.
pub fn head(words: &Words, assessment: &Assessment, batch: Option<&Summary>) -> Markup {
    if assessment.sign_offs.is_empty() {
        return html! {
            div.verdict.unsigned {
                strong { (words.get("not-signed-off")) }
                p.signature { (words.get("signature-line")) }
            }
        };
    }
    let (whole, parts): (Vec<_>, Vec<_>) = assessment.sign_offs.iter().partition(|(no, ..)| *no == NodeNo::ROOT);
    let doubt = assessment.is_changed_since_sign_off.then_some(Severity::Warning);
    let worst = assessment.sign_offs.iter().filter_map(|(.., sign_off)| severity(sign_off)).chain(doubt).min();
    let counts =
        format!("{}: {}", words.get("sign-off"), words.sign_off_counts(parts.iter().map(|(.., sign_off)| sign_off)));
    let entries = on_entries(assessment, batch);
    html! {
        div class=(verdict_class(worst)) {
            @if let Some((.., sign_off)) = whole.first() {
                strong { (OneLine(words.decision(sign_off))) }
                p { (OneLine(&sign_off.note)) }
                @if assessment.is_changed_since_sign_off { p.name { (words.get("changed-since-sign-off")) } }
                @if !parts.is_empty() { p { (counts) } }
            } @else {
                strong { (counts) }
                p { (words.get("whole-not-signed-off")) }
            }
            @if entries.len() <= MOST_AT_HEAD { (table(words, &entries)) }
        }
    }
}

/// The decisions that were too many for the head, and the acknowledged findings.
pub fn rest(words: &Words, assessment: &Assessment, batch: Option<&Summary>) -> Markup {
    let entries = on_entries(assessment, batch);
    html! {
        @if entries.len() > MOST_AT_HEAD {
            h2 { (words.get("sign-off")) }
            (table(words, &entries))
        }
        @if !assessment.acknowledgements.is_empty() { h2 { (words.get("acknowledged-findings")) } }
        @for acknowledgement in &assessment.acknowledgements {
            @let (by, at) = (&acknowledgement.stamp.by, words.time(acknowledgement.stamp.at));
            h3 { (OneLine(say!(words, "acknowledged-by", count = acknowledgement.count, by = by, at = at))) }
            p { (OneLine(&acknowledgement.note)) }
            table {
                @for finding in acknowledgement.findings.iter().take(MOST_LISTED) {
                    tr { td { (OneLine(words.heading(finding))) } td { (OneLine(finding.location())) } }
                }
            }
        }
    }
}

fn table(words: &Words, entries: &[(&str, &SignOff)]) -> Markup {
    html! {
        table {
            @for (place, sign_off) in entries.iter().take(MOST_LISTED) {
                tr { td { (OneLine(place)) } td { (OneLine(words.decision(sign_off))) } td { (OneLine(&sign_off.note)) } }
            }
        }
        @if let Some(more @ 1..) = entries.len().checked_sub(MOST_LISTED) {
            p.quiet { (say!(words, "more-alike", count = more)) }
        }
    }
}
