//! A value as people read it, outside the form.

use super::{Field, ValueType};
use crate::model::{Localized, Value};

impl Field {
    /// `None` for a value that is kept from readers. A choice or a flag stands by its labels, and a group in one line.
    pub fn for_readers(&self, entry: &Value) -> Option<Localized> {
        match entry {
            _ if self.is_internal() || entry.is_blank() => None,
            Value::Text(text) if self.value_type == ValueType::Flag => {
                let [de, en] =
                    if self.canonical(text) == "true" { ["Ja", "Yes"] } else { ["Nein", "No"] }.map(str::to_owned);
                Some(Localized { de, en })
            }
            Value::Text(text) => {
                Some(self.choice(text).map_or_else(|| Localized::same(text), |choice| choice.label.clone()))
            }
            Value::Group(members) => {
                let parts = self
                    .members
                    .iter()
                    .flat_map(|member| members.get(&member.key).iter().filter_map(|value| member.for_readers(value)));
                parts
                    .reduce(|a, b| Localized {
                        de: format!("{} – {}", a.de, b.de), en: format!("{} – {}", a.en, b.en)
                    })
            }
        }
    }
}
