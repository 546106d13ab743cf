//! The finding aid: a title page, the contents, and the objects under the headings of their structures.

use maud::{Markup, html};

use super::{day_made, header_row};
use crate::actions::appraise::lists::{AidEntry, ListHead};
use crate::model::{Kind, Point};
use crate::print::page::OneLine;
use crate::profile::Until;
use crate::say;
use crate::words::Words;

/// Deeper structures are not indented further, and all have the smallest heading.
const DEEPEST: usize = 4;

fn closure(words: &Words, entry: &AidEntry) -> String {
    match entry.closed_until {
        Some(Until::Day(day)) => say!(words, "aid-closed-until", day = words.point(Point::of(day))),
        Some(_) => words.get("aid-closed"),
        None if entry.has_closed_files => words.get("aid-partly-closed"),
        None => String::new(),
    }
}

pub fn rows<'a>(words: &'a Words, entries: &'a [AidEntry]) -> impl Iterator<Item = Vec<String>> + 'a {
    let header = [
        "column-level",
        "column-signature",
        "column-title",
        "column-file-reference",
        "column-volume",
        "column-dates",
        "column-notes",
        "column-closure",
        "column-files",
        "column-size",
    ];
    let row = |entry: &AidEntry| {
        let texts =
            [&entry.signature, &entry.title, &entry.file_reference, &entry.volume, &entry.dates, &entry.description];
        let extent = [closure(words, entry), entry.totals.files.to_string(), words.size(entry.totals.bytes)];
        [words.kind(entry.kind)].into_iter().chain(texts.map(String::clone)).chain(extent).collect()
    };
    [header_row(words, &header)].into_iter().chain(entries.iter().map(row))
}

pub fn body(words: &Words, head: &ListHead, name: &str, entries: &[AidEntry]) -> Markup {
    let Some((root, entries)) = entries.split_first() else {
        return html! { p.kind { (name) } p { (words.get("aid-all-closed")) } };
    };
    let objects = entries.iter().filter(|entry| entry.kind == Kind::Object).count();
    let structures = || entries.iter().enumerate().filter(|(_, entry)| entry.kind == Kind::Structure);
    html! {
        div.title-page {
            p.archive { (OneLine(&head.archive)) }
            p.kind { (name) }
            h1 { (OneLine(&root.title)) }
            p { (OneLine([root.signature.as_str(), &root.dates].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · "))) }
            p.notes { (root.description) }
            p.quiet { (say!(words, "aid-extent", count = objects, files = words.totals(root.totals))) br; (say!(words, "aid-as-of", day = day_made(words, head))) }
        }
        @if structures().next().is_some() {
            nav.contents {
                h2 { (words.get("aid-contents")) }
                @for (index, entry) in structures() {
                    a class=(format!("depth{}", entry.depth.min(DEEPEST))) href=(format!("#s{index}")) { (OneLine(&entry.title)) }
                }
            }
        }
        @for index in reading_order(entries) {
            @if entries[index].kind == Kind::Structure { (structure(words, index, &entries[index])) } @else { (object(words, &entries[index])) }
        }
    }
}

/// A structure's own objects come before the structures inside it, or they would seem to belong to the last of those.
fn reading_order(entries: &[AidEntry]) -> Vec<usize> {
    let (mut open, mut keyed) = (Vec::<usize>::new(), Vec::new());
    for (index, entry) in entries.iter().enumerate() {
        open.truncate(entry.depth.saturating_sub(1));
        open.extend((entry.kind == Kind::Structure).then_some(index));
        keyed.push((open.last().copied(), index));
    }
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, index)| index).collect()
}

fn structure(words: &Words, index: usize, entry: &AidEntry) -> Markup {
    let facts: Vec<String> = [entry.signature.clone(), entry.dates.clone(), closure(words, entry)]
        .into_iter()
        .filter(|fact| !fact.is_empty())
        .collect();
    html! {
        h2 id=(format!("s{index}")) class=(format!("level{}", entry.depth.min(DEEPEST))) { (OneLine(&entry.title)) }
        @if !facts.is_empty() { p.quiet { (OneLine(facts.join(" · "))) } }
        @if !entry.description.is_empty() { p.notes { (entry.description) } }
    }
}

fn object(words: &Words, entry: &AidEntry) -> Markup {
    let reference =
        (!entry.file_reference.is_empty()).then(|| say!(words, "aid-file-reference", reference = entry.file_reference));
    let extent = (entry.totals.files > 0).then(|| words.totals(entry.totals));
    html! {
        section.entry {
            div.signature { (OneLine(&entry.signature)) }
            div {
                strong { (OneLine(&entry.title)) @if !entry.volume.is_empty() { ", " (OneLine(say!(words, "aid-volume", volume = entry.volume))) } }
                @if !entry.description.is_empty() { p.notes { (entry.description) } }
                p.quiet { (OneLine(reference.into_iter().chain(extent).collect::<Vec<_>>().join(" · "))) }
                @if entry.closed_until.is_some() || entry.has_closed_files { p.closed { (closure(words, entry)) } }
            }
            div.dates { (OneLine(&entry.dates)) }
        }
    }
}
