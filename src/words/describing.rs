//! Words for dates, plans and sheets.

use super::Words;
use crate::actions::arrange::delete::Deleted;
use crate::actions::describe::plan::Plan;
use crate::actions::describe::recipes::DateSources;
use crate::actions::describe::sheet::{ColumnPurpose, Remark, SheetReading};
use crate::model::{Language, Period, Point, Span};
use crate::say;

impl Words {
    pub fn point(&self, point: Point) -> String {
        if self.language == Language::En {
            return point.to_string();
        }
        [point.day, point.month]
            .into_iter()
            .flatten()
            .map(|part| format!("{part:02}."))
            .chain([point.year.to_string()])
            .collect()
    }

    fn span(&self, span: Span) -> String {
        match (span.start.map(|point| self.point(point)), span.end.map(|point| self.point(point))) {
            (Some(start), Some(end)) if start == end => start,
            (Some(start), Some(end)) => format!("{start} – {end}"),
            (Some(start), None) => say!(self, "span-from", point = start),
            (None, end) => say!(self, "span-until", point = end.unwrap_or_default()),
        }
    }

    /// How a period was read.
    pub fn period(&self, period: &Period) -> String {
        let spans = |spans: &[Span]| spans.iter().map(|span| self.span(*span)).collect::<Vec<_>>().join(", ");
        let parts = [
            (true, if period.spans.is_empty() { self.get("undated") } else { spans(&period.spans) }),
            (period.is_approximate, self.get("approximate")),
            (period.is_inferred, self.get("inferred")),
            (!period.enclosures.is_empty(), say!(self, "enclosures", spans = spans(&period.enclosures))),
        ];
        parts.into_iter().filter_map(|(applies, part)| applies.then_some(part)).collect::<Vec<_>>().join(" · ")
    }

    pub fn deleted(&self, Deleted { marked, emptied, removed }: Deleted) -> String {
        let counts = [("marked-for-deletion", marked), ("data-deleted", emptied), ("deleted", removed)];
        let said = counts.iter().filter(|(_, count)| *count > 0).map(|(id, count)| say!(self, id, count = count));
        said.collect::<Vec<_>>().join(" ")
    }

    pub fn plan(&self, plan: &Plan) -> String {
        match plan.lines {
            0 => self.get("plan-empty"),
            lines if plan.date_sources != DateSources::default() => {
                let DateSources { embedded, file_times } = plan.date_sources;
                let counts = say!(self, "plan-counts", lines = lines, nodes = plan.nodes, new = plan.new_objects);
                format!("{counts} {}", say!(self, "date-sources", embedded = embedded, times = file_times))
            }
            lines => say!(self, "plan-counts", lines = lines, nodes = plan.nodes, new = plan.new_objects),
        }
    }

    pub fn sheet_counts(&self, reading: &SheetReading) -> String {
        let unmatched = reading.remarks.iter().filter(|(_, remark)| matches!(remark, Remark::Unmatched(_))).count();
        say!(self, "sheet-counts", rows = reading.rows, unmatched = unmatched)
    }

    /// The columns and the sheets that were left aside, and what else the reader should know.
    pub fn unread_parts(&self, reading: &SheetReading) -> Vec<String> {
        let unknown = reading.columns.iter().filter(|column| {
            column.purpose == ColumnPurpose::Unknown && (column.is_filled || !column.header.starts_with('['))
        });
        let remarks_on_sheet = &reading.remarks_on_sheet;
        let hidden = remarks_on_sheet.hidden_columns.iter().filter_map(|index| reading.columns.get(*index));
        let hidden = hidden.filter(|column| column.is_filled && column.purpose != ColumnPurpose::Unknown);
        let lists = [
            ("columns-unmatched", unknown.map(|column| column.header.clone()).collect()),
            ("sheets-unread", remarks_on_sheet.other_sheets.clone()),
            ("sheets-hidden", remarks_on_sheet.hidden_sheets.clone()),
            ("columns-hidden", hidden.map(|column| column.header.clone()).collect()),
            ("encoding-guessed", remarks_on_sheet.guessed_encoding.map(str::to_owned).into_iter().collect()),
        ];
        lists
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(id, names)| say!(self, id, names = names.join(", ")))
            .collect()
    }

    pub fn remark(&self, row: u64, remark: &Remark) -> String {
        let row = row.to_string();
        match remark {
            Remark::Heading(text) => say!(self, "remark-heading", row = row, text = text),
            Remark::Subheading(text) => say!(self, "remark-subheading", row = row, text = text),
            Remark::Hidden(text) => say!(self, "remark-hidden", row = row, text = text),
            Remark::Unmatched(text) => say!(self, "remark-unmatched", row = row, text = text),
            Remark::NoEntry(text) => say!(self, "remark-no-entry", row = row, text = text),
            Remark::NoSuchField(column, kind) => {
                say!(self, "remark-no-field", row = row, column = column, kind = self.kind(*kind))
            }
            Remark::Doubtful(column, problem) => {
                say!(self, "remark-doubtful", row = row, column = column, problem = problem)
            }
        }
    }
}
