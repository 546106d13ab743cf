//! The list of discards: each file with its checksum, under the decision that discarded it.

use maud::{Markup, html};

use super::{header_row, heading, signatures};
use crate::actions::appraise::lists::{Discard, ListHead};
use crate::model::{Moment, Point, Totals};
use crate::print::page::OneLine;
use crate::say;
use crate::words::Words;

fn day_decided(words: &Words, discard: &Discard) -> String {
    Moment::read(&discard.decided_at).map(|time| words.point(Point::of(time.day()))).unwrap_or_default()
}

pub fn rows<'a>(words: &'a Words, discards: &'a [Discard]) -> impl Iterator<Item = Vec<String>> + 'a {
    let header = [
        "column-entry",
        "column-file-reference",
        "column-path",
        "column-bytes",
        "column-sha256",
        "column-reason",
        "column-decided-by",
        "column-decided-on",
    ];
    let row = |discard: &Discard| {
        let size = discard.size.map(|size| size.to_string()).unwrap_or_default();
        let texts = [
            &discard.place,
            &discard.file_reference,
            &discard.path,
            &size,
            &discard.sha256,
            &discard.reason,
            &discard.decided_by,
        ];
        texts.into_iter().cloned().chain([day_decided(words, discard)]).collect()
    };
    [header_row(words, &header)].into_iter().chain(discards.iter().map(row))
}

pub fn body(words: &Words, head: &ListHead, name: &str, discards: &[Discard]) -> Markup {
    let mut totals = Totals::default();
    discards.iter().filter_map(|discard| discard.size).for_each(|size| totals.count(size));
    let is_one_decision = |a: &Discard, b: &Discard| {
        (&a.place, &a.reason, &a.decided_by, &a.decided_at) == (&b.place, &b.reason, &b.decided_by, &b.decided_at)
    };
    html! {
        (heading(words, head, name))
        p { (say!(words, "discards-sum", files = words.totals(totals))) }
        @for group in discards.chunk_by(is_one_decision) {
            @let first = &group[0];
            h3 { (OneLine(&first.place)) @if !first.place.contains(&first.file_reference) { " (" (OneLine(&first.file_reference)) ")" } }
            p.decision {
                (OneLine(if first.reason.is_empty() { words.get("no-reason-given") } else { first.reason.clone() }))
                span.quiet { " · " (OneLine(&first.decided_by)) ", " (day_decided(words, first)) }
            }
            table.discards {
                @for discard in group.iter().filter(|discard| !discard.path.is_empty()) {
                    tr {
                        td { (OneLine(&discard.path)) @if !discard.sha256.is_empty() { code { "SHA-256 " (discard.sha256) } } }
                        td { (discard.size.map(|size| words.size(size)).unwrap_or_default()) }
                    }
                }
            }
        }
        (signatures(words, &["party-archive"]))
    }
}
