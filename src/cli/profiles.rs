//! The verb `profile`.

use serde_json::json;

use super::arguments::ProfileVerb;
use super::{Call, ExitStatus};
use crate::actions::project::profile_named;
use crate::model::{Error, Result};
use crate::profile::{self, ListedField, Profile};
use crate::say;

impl Call {
    pub(super) fn profile(&self, verb: &ProfileVerb) -> Result<ExitStatus> {
        match verb {
            ProfileVerb::List => {
                for id in profile::built_in_ids() {
                    self.terminal.result(&format!("{id:8}{}", self.words.pick(&Profile::built_in(id)?.description)))?;
                }
            }
            ProfileVerb::Show { profile, json } => {
                let profile = Profile::load(&profile_named(profile)?)?;
                for listed in &profile.schema.listing() {
                    self.terminal.result(&if *json { as_json(listed) } else { self.as_row(listed) })?;
                }
            }
            ProfileVerb::Check { file } => match Profile::load(&profile_named(file)?) {
                Ok(profile) => self.terminal.result(&say!(self.words, "profile-is-sound", id = profile.id))?,
                Err(fault @ Error::Profile { .. }) => {
                    self.terminal.message(&self.words.tell(&fault));
                    return Ok(ExitStatus::FoundErrors);
                }
                Err(error) => return Err(error),
            },
        }
        Ok(ExitStatus::Done)
    }

    fn as_row(&self, ListedField { key, kinds, field }: &ListedField<'_>) -> String {
        let kinds: Vec<&str> = kinds.iter().map(|kind| kind.name()).collect();
        let mark = match () {
            () if !field.is_editable() => format!(" ({})", self.words.get("set-by-system")),
            () if field.required => " *".to_owned(),
            () => String::new(),
        };
        format!(
            "{key:28} {:9} {}{mark}  [{}]",
            field.value_type.to_string(),
            self.words.pick(&field.label),
            kinds.join(", ")
        )
    }
}

fn as_json(ListedField { key, kinds, field }: &ListedField<'_>) -> String {
    let choices: Vec<&str> = field.choices.iter().map(|choice| choice.value.as_str()).collect();
    json!({
        "key": key,
        "kinds": kinds,
        "type": field.value_type,
        "required": field.required,
        "label": field.label,
        "example": field.example,
        "help": field.help,
        "repeatable": field.repeatable,
        "set_by": field.set_by,
        "root_only": field.root_only,
        "default": field.default,
        "choices": choices,
    })
    .to_string()
}
