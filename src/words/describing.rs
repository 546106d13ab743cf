//! Words for dates, closure periods, plans and sheets.

use super::Words;
use crate::actions::plan::Plan;
use crate::actions::sheet::{Purpose, Reading, Remark};
use crate::model::{Language, Period, Point, Span};
use crate::profile::{Closure, Until};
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

    pub fn until(&self, until: Until, today: chrono::NaiveDate) -> String {
        match until {
            Until::Open => self.get("closure-none"),
            Until::Unknown => self.get("closure-unknown"),
            Until::Day(day) => say!(
                self,
                if until.closes(today) { "closure-runs" } else { "closure-ended" },
                day = self.point(Point::of(day))
            ),
        }
    }

    /// With where it comes from.
    pub fn closure(&self, closure: &Closure, today: chrono::NaiveDate) -> String {
        let rule = closure.category.as_ref().map(|category| match closure.rule {
            Some((years, base)) => say!(self, "closure-by-rule", category = category, years = years, base = base),
            None => category.clone(),
        });
        let source = closure.inherited_from.as_ref().map(|title| say!(self, "inherited-from", title = title));
        [self.until(closure.until, today)].into_iter().chain(rule).chain(source).collect::<Vec<_>>().join(" · ")
    }

    pub fn plan(&self, plan: &Plan) -> String {
        match plan.lines {
            0 => self.get("plan-empty"),
            lines => say!(self, "plan-counts", lines = lines, nodes = plan.nodes, new = plan.new_objects),
        }
    }

    pub fn sheet_counts(&self, reading: &Reading) -> String {
        let unmatched = reading.remarks.iter().filter(|(_, remark)| matches!(remark, Remark::Unmatched(_))).count();
        say!(self, "sheet-counts", rows = reading.rows, unmatched = unmatched)
    }

    /// The columns and the sheets that were left aside.
    pub fn unread_parts(&self, reading: &Reading) -> Vec<String> {
        let unknown = reading.columns.iter().filter(|column| {
            column.purpose == Purpose::Unknown && (column.is_filled || !column.header.starts_with('['))
        });
        let lists = [
            ("columns-unmatched", unknown.map(|column| column.header.clone()).collect()),
            ("sheets-unread", reading.other_sheets.clone()),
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
            Remark::Unmatched(text) => say!(self, "remark-unmatched", row = row, text = text),
            Remark::NoSuchField(column, kind) => {
                say!(self, "remark-no-field", row = row, column = column, kind = self.kind(*kind))
            }
            Remark::Doubtful(column, problem) => {
                say!(self, "remark-doubtful", row = row, column = column, problem = problem)
            }
        }
    }
}
