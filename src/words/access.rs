//! Words for closure periods, and for the reasons why something is closed.

use chrono::NaiveDate;

use super::Words;
use crate::actions::access::{Access, Decision, Reason, ReasonKind};
use crate::model::{Point, keys};
use crate::profile::{Closure, ClosureSource, Statement, Until};
use crate::say;

impl Words {
    pub fn until(&self, until: Until, today: NaiveDate) -> String {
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

    /// A closure in words, with where it comes from.
    pub fn closure(&self, closure: &Closure, today: NaiveDate) -> String {
        let origin = closure.inherited_from.as_ref().map(|title| say!(self, "inherited-from", title = title));
        let parts = [self.until(closure.until, today)].into_iter().chain(self.closure_source(closure)).chain(origin);
        parts.collect::<Vec<_>>().join(" · ")
    }

    fn closure_source(&self, closure: &Closure) -> Option<String> {
        match &closure.source {
            ClosureSource::Typed => None,
            ClosureSource::Rule { category, years, base } => {
                Some(say!(self, "closure-by-rule", category = category, years = years, base = base))
            }
            ClosureSource::Category(category) => Some(category.clone()),
            ClosureSource::Imported => Some(self.get("closure-imported")),
        }
    }

    /// The answer alone, in a few words.
    pub fn access(&self, decision: &Decision) -> String {
        match decision.access() {
            Access::Unstated => self.get("access-unstated"),
            Access::Open => self.get("access-open"),
            Access::Closed(until) => self.until(until, decision.day()),
            Access::Deleted => self.get("reason-deleted"),
        }
    }

    /// The answer, and the reason that closes for longest.
    pub fn lock(&self, decision: &Decision) -> String {
        match decision.closing_reasons().max_by_key(|reason| reason.until) {
            Some(reason) if decision.access() != Access::Deleted => {
                format!("{} · {}", self.access(decision), self.reason(reason))
            }
            _ => self.access(decision),
        }
    }

    pub fn reason(&self, reason: &Reason) -> String {
        match &reason.kind {
            ReasonKind::Period(closure) => {
                self.closure_source(closure).unwrap_or_else(|| say!(self, "reason-period", value = closure.statement))
            }
            ReasonKind::Consent(value) => say!(self, "reason-consent", value = value),
            ReasonKind::Permission => self.get("reason-permission"),
            ReasonKind::Statement(statement) => self.statement(statement),
            ReasonKind::Rejected(note) => say!(self, "reason-rejected", note = note),
            ReasonKind::Deleted => self.get("reason-deleted"),
        }
    }

    pub fn statement(&self, statement: &Statement) -> String {
        match statement.notice() {
            Some(notice) => say!(self, &format!("notice-{}", <&str>::from(notice)), about = statement.text),
            None if statement.source == keys::RESTRICTED_UNTIL => say!(self, "reason-period", value = statement.text),
            None => {
                // The usual elements have a name that people know.
                let id = format!("element-{}", statement.source.rsplit('@').next().unwrap_or_default().to_lowercase());
                let source = if self.has(&id) { self.get(&id) } else { statement.source.clone() };
                say!(self, "reason-statement", text = statement.text, source = source)
            }
        }
    }

    /// What follows from a reason.
    pub fn effect(&self, reason: &Reason, today: NaiveDate) -> String {
        let effect =
            if reason.until == Until::Open { self.get("access-open") } else { self.until(reason.until, today) };
        match reason.statement() {
            Some(Statement { settled: Some(_), .. }) => say!(self, "effect-settled", effect = effect),
            Some(Statement { until: Until::Unknown, .. }) => self.get("effect-unsettled"),
            Some(Statement { lapses: Some(last), .. }) => {
                format!("{effect} · {}", say!(self, "effect-lapses", day = self.point(Point::of(*last))))
            }
            _ => effect,
        }
    }
}
