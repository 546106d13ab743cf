//! Gives one node the values and the closure of another, for when that is merged into it or split off.

use crate::actions::access::{Decision, ReasonKind};
use crate::formats::reading::draft::other;
use crate::model::{Fields, Kind, Node, NodeNo, Value, keys};
use crate::profile::{Closure, ClosureSource, Field, Schema, Statement, StatementNotice, ValueType};

/// The closure and the decision have rules of their own, and the title stays as a folder or as a part.
const APART: [&str; 9] = [
    keys::TITLE,
    keys::RESTRICTED_UNTIL,
    keys::COMPUTED_CLOSURE,
    keys::ACCESS_STATEMENT,
    keys::EMPTY_FOLDER,
    keys::STATUS,
    keys::APPRAISAL,
    keys::APPRAISAL_REASON,
    keys::APPRAISED,
];

/// These say something of one entry that need not be true of the whole, or could open it.
const NEVER_ADOPTED: [&str; 3] = [keys::PROPOSAL, keys::SIGNATURE_PART, keys::PERMISSION];

/// Adds the values of `from` to those of a node of the kind. A value for which there is no room goes among the
/// further metadata, under the title of `from`.
pub fn absorb_values(schema: &Schema, kind: Kind, into: &mut Fields, from: &Node) {
    for (key, entries) in from.fields.iter().filter(|(key, _)| !APART.contains(key)) {
        let new: Vec<Value> =
            entries.iter().filter(|entry| !entry.is_blank() && !into.get(key).contains(entry)).cloned().collect();
        let field =
            Field::find(schema.fields_for(kind), key).filter(|field| !NEVER_ADOPTED.contains(&field.key.as_str()));
        let separator = match field.map(|field| field.value_type) {
            Some(ValueType::Period) => Some(", "),
            Some(ValueType::Memo) => Some("\n"),
            _ => None,
        };
        match (field, separator) {
            _ if new.is_empty() => {}
            (Some(field), _) if field.repeatable || !into.is_filled(key) => into.entries_mut(key).extend(new),
            (_, Some(separator)) => {
                let known: Vec<&str> = into.texts(key).flat_map(|text| text.split(separator)).collect();
                let added = new.iter().filter_map(Value::text).filter(|text| !known.contains(text));
                let joined = known.iter().copied().chain(added).collect::<Vec<_>>().join(separator);
                into.set(key, vec![joined.into()]);
            }
            _ => {
                let mut rest = Fields::default();
                rest.set(key, new);
                let named = rest
                    .leaves()
                    .into_iter()
                    .map(|(path, text)| other(&format!("{} › {path}", from.title()), text).into());
                into.entries_mut(keys::OTHER_METADATA).extend(named);
            }
        }
    }
}

/// Gathers what closes the nodes that become one. The longest period holds for the whole.
#[derive(Default)]
pub struct JoinedClosure {
    /// The longest period that is in force.
    longest: Option<Closure>,
    statements: Vec<Statement>,
}

impl JoinedClosure {
    /// `decision` is that for `node`. What stands on one of `still_above` goes on holding by itself.
    pub fn add(&mut self, decision: &Decision, node: &Node, still_above: &[Node]) {
        let is_apart = |no: NodeNo| still_above.iter().all(|above| above.no != no);
        for reason in decision.reasons.iter().filter(|reason| is_apart(reason.node)) {
            let is_closing = reason.until.closes(decision.day());
            match &reason.kind {
                ReasonKind::Statement(statement) if is_closing || statement.lapses.is_some() => {
                    self.statements.push(statement.clone())
                }
                _ if !is_closing => {}
                ReasonKind::Period(closure) => {
                    if self.longest.as_ref().is_none_or(|longest| longest.until < closure.until) {
                        self.longest = Some(closure.clone());
                    }
                }
                _ => {
                    self.statements.push(Statement::of_notice(StatementNotice::ClosedPart, node.title(), reason.until))
                }
            }
        }
    }

    /// A period that was computed is now typed, since the dates that it was computed from may change.
    pub fn apply(mut self, kind: Kind, fields: &mut Fields) {
        if let Some(closure) = self.longest.take_if(|_| kind == Kind::Object) {
            let is_typed = closure.source == ClosureSource::Typed && closure.doubt.is_none();
            fields.set(
                keys::RESTRICTED_UNTIL,
                vec![if is_typed { closure.statement } else { closure.until.to_typed() }.into()],
            );
        }
        self.add_as_statements(fields);
    }

    pub fn add_as_statements(&self, fields: &mut Fields) {
        self.statements.iter().for_each(|statement| statement.add_to(fields));
        if let Some(closure) = &self.longest {
            Statement::of_notice(StatementNotice::ClosedPart, &closure.statement, closure.until).add_to(fields);
        }
    }
}
