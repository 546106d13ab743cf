//! The part of a report that sets several packages side by side.

use super::Page;
use crate::actions::check::Survey;
use crate::actions::import::Summary;
use crate::actions::review::assessment::Assessment;
use crate::model::Severity;
use crate::say;
use crate::words::Words;

pub fn write_table(page: &mut Page, words: &Words, summary: &Summary, assessment: &Assessment) {
    page.element("h2", "", &say!(words, "packages", count = summary.packages.len()));
    page.markup("<table class=\"packages\"><thead>");
    let headings = ["column-package", "column-package-files", "column-verdict", "column-errors", "column-warnings"]
        .map(|id| words.get(id));
    page.row("th", &headings.each_ref().map(String::as_str));
    page.markup("</thead>");
    for row in words.package_rows(summary, &assessment.survey) {
        page.markup("<tr><td>");
        page.element("div", "name", &row.name);
        page.element("div", "quiet", &row.kind);
        page.markup("</td>");
        page.element("td", "", &row.files);
        page.markup("<td>");
        page.element("div", row.survey.verdict().severity().map_or("sound", Into::into), &words.verdict(row.survey));
        let node = row.package.and_then(|package| package.node);
        if let Some((.., own)) = assessment.sign_offs.iter().find(|(no, ..)| Some(*no) == node) {
            page.element("div", "name", &words.decision(own));
            page.element("div", "", &own.note);
        }
        page.markup("</td>");
        for severity in [Severity::Error, Severity::Warning] {
            page.element("td", "", &say!(words, "number", count = row.survey.count(severity)));
        }
        page.markup("</tr>\n");
    }
    page.markup("</table>\n");
}

pub fn write_findings(page: &mut Page, words: &Words, summary: &Summary, survey: &Survey) {
    for row in words.package_rows(summary, survey) {
        super::write_findings(page, words, &say!(words, "findings-of", name = row.name), row.survey, row.key);
    }
}
