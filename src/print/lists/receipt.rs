//! The receipt for the office: what it has handed over, what became of that, and places to sign.

use maud::{Markup, html};
use strum::VariantArray;

use super::{day_made, header_row, heading, signatures};
use crate::actions::appraise::lists::{ListHead, Receipt};
use crate::model::{Appraisal, Totals};
use crate::print::page::OneLine;
use crate::say;
use crate::words::Words;

const PARTIES: [&str; 2] = ["party-office", "party-archive"];

/// Each table has the ID of its first column's heading, and its rows.
fn tables(words: &Words, receipt: &Receipt) -> [(&'static str, Vec<(String, Totals)>); 2] {
    let decisions = Appraisal::VARIANTS
        .iter()
        .filter(|appraisal| receipt.totals.has_begun() && receipt.totals.of(**appraisal).files > 0);
    let decisions = decisions.map(|appraisal| (words.of("receipt", *appraisal), receipt.totals.of(*appraisal)));
    let formats = words.format_shares(&receipt.overview).into_iter().map(|(name, totals, _)| (name, totals));
    [
        ("column-extent", [(words.get("receipt-all"), receipt.totals.all())].into_iter().chain(decisions).collect()),
        ("column-format", formats.collect()),
    ]
}

fn offices(receipt: &Receipt) -> String {
    receipt.offices.iter().map(String::as_str).collect::<Vec<_>>().join("; ")
}

pub fn rows(words: &Words, head: &ListHead, receipt: &Receipt) -> Vec<Vec<String>> {
    let facts = [
        ("list-receipt", head.title.clone()),
        ("party-archive", head.archive.clone()),
        ("party-office", offices(receipt)),
        ("column-date", day_made(words, head)),
    ];
    let mut rows: Vec<Vec<String>> = facts.map(|(id, value)| vec![words.get(id), value]).into();
    for (first, lines) in tables(words, receipt) {
        rows.extend([Vec::new(), header_row(words, &[first, "column-files", "column-bytes"])]);
        rows.extend(
            lines.into_iter().map(|(name, totals)| vec![name, totals.files.to_string(), totals.bytes.to_string()]),
        );
    }
    rows.extend(PARTIES.into_iter().flat_map(|party| [Vec::new(), header_row(words, &[party, "sign-here"])]));
    rows
}

pub fn body(words: &Words, head: &ListHead, name: &str, receipt: &Receipt) -> Markup {
    html! {
        (heading(words, head, name))
        @if !receipt.offices.is_empty() { p { (words.get("party-office")) ": " strong { (OneLine(offices(receipt))) } } }
        p.statement { (words.get("receipt-text")) }
        @for (first, lines) in tables(words, receipt) {
            table.sums {
                thead { tr { @for id in [first, "column-files", "column-size"] { th { (words.get(id)) } } } }
                @for (name, totals) in lines {
                    tr { td { (OneLine(name)) } td { (say!(words, "number", count = totals.files)) } td { (words.size(totals.bytes)) } }
                }
            }
        }
        (signatures(words, &PARTIES))
    }
}
