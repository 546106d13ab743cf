//! The table of a report that sets several packages side by side.

use maud::{Markup, html};

use crate::actions::import::Summary;
use crate::actions::review::assessment::Assessment;
use crate::model::Severity;
use crate::print::page::OneLine;
use crate::say;
use crate::words::Words;

const HEADINGS: [&str; 5] =
    ["column-package", "column-package-files", "column-verdict", "column-errors", "column-warnings"];

pub fn table(words: &Words, summary: &Summary, assessment: &Assessment) -> Markup {
    html! {
        h2 { (say!(words, "packages", count = summary.packages.len())) }
        table.packages {
            thead { tr { @for id in HEADINGS { th { (words.get(id)) } } } }
            @for row in words.package_rows(summary, &assessment.survey) {
                @let node = row.package.and_then(|package| package.node);
                tr {
                    td { div.name { (OneLine(&row.name)) } div.quiet { (OneLine(&row.kind)) } }
                    td { (row.files) }
                    td {
                        div class=(row.survey.verdict().severity().map_or("sound", <&str>::from)) {
                            (words.verdict(row.survey))
                        }
                        @if let Some((.., sign_off)) = assessment.sign_offs.iter().find(|(no, ..)| Some(*no) == node) {
                            div.name { (OneLine(words.decision(sign_off))) }
                            div { (OneLine(&sign_off.note)) }
                        }
                    }
                    @for severity in [Severity::Error, Severity::Warning] {
                        td { (say!(words, "number", count = row.survey.count(severity))) }
                    }
                }
            }
        }
    }
}
