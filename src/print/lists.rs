//! The lists of an appraised delivery, each as a page for A4 and as a workbook.

mod discards;
mod finding_aid;
mod receipt;

use std::path::Path;

use maud::{DOCTYPE, Markup, html};
use strum::{IntoStaticStr, VariantArray};

use super::page::{self, OneLine};
use crate::actions::Project;
use crate::actions::appraise::lists::{self, ListHead};
use crate::actions::describe::sheet::{ExportedSheets, export::write_workbook};
use crate::actions::project::output::{ensure_not_own, write_file};
use crate::model::{Error, Point, Progress, Result};
use crate::words::Words;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum PrintedList {
    FindingAid,
    PublicFindingAid,
    Discards,
    Receipt,
}

/// The ending of `target` tells the form. It replaces no file but a list that nobody has changed.
pub fn write_list(
    project: &Project,
    list: PrintedList,
    target: &Path,
    words: &Words,
    written: &ExportedSheets,
    progress: &Progress,
) -> Result<()> {
    let is_workbook = match target.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        "xlsx" => true,
        "html" | "htm" => false,
        _ => return Err(Error::PrintEnding { path: target.into() }),
    };
    ensure_not_own(project, target)?;
    written.ensure_replaceable(target).map_err(|_| Error::AlreadyExists { path: target.into() })?;
    let project = &project.frozen()?;
    let (head, name) = (lists::head(project)?, words.of("list", list));
    let write_page = |body: Markup| {
        let document = page::document(words.language(), &format!("{name} – {}", head.title), body);
        write_file(target, html! { (DOCTYPE) (document) }.into_string().as_bytes())
    };
    match list {
        PrintedList::FindingAid | PrintedList::PublicFindingAid => {
            let entries = lists::finding_aid(project, list == PrintedList::PublicFindingAid, progress)?;
            if is_workbook {
                write_workbook(target, finding_aid::rows(words, &entries))
            } else {
                write_page(finding_aid::body(words, &head, &name, &entries))
            }
        }
        PrintedList::Discards => {
            let discards = lists::discards(project, progress)?;
            if is_workbook {
                write_workbook(target, discards::rows(words, &discards))
            } else {
                write_page(discards::body(words, &head, &name, &discards))
            }
        }
        PrintedList::Receipt => {
            let receipt = lists::receipt(project, progress)?;
            if is_workbook {
                write_workbook(target, receipt::rows(words, &head, &receipt))
            } else {
                write_page(receipt::body(words, &head, &name, &receipt))
            }
        }
    }?;
    written.remember(target);
    Ok(())
}

fn day_made(words: &Words, head: &ListHead) -> String {
    words.point(Point::of(head.made.at.date_naive()))
}

fn heading(words: &Words, head: &ListHead, name: &str) -> Markup {
    let about: Vec<String> =
        [head.archive.clone(), day_made(words, head)].into_iter().filter(|part| !part.is_empty()).collect();
    html! {
        p.kind { (name) }
        h1 { (OneLine(&head.title)) }
        p.quiet { (OneLine(about.join(" · "))) }
    }
}

/// Lines for a place, a date and a signature, one for each of the parties with these IDs.
fn signatures(words: &Words, parties: &[&str]) -> Markup {
    html! { section.signatures { @for party in parties { div { strong { (words.get(party)) } p { (words.get("sign-here")) } } } } }
}

fn header_row(words: &Words, ids: &[&str]) -> Vec<String> {
    ids.iter().map(|id| words.get(id)).collect()
}
