//! Puts messages into the user's language. The texts are in `assets/locales`.

mod access;
mod appraisal;
mod describing;
pub mod notices;
mod overview;
mod packages;
mod reading_room;

use std::sync::Arc;

use chrono::Local;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use serde::Serialize;
use serde_json::Value as Json;

pub use self::packages::PackageRow;
use crate::actions::export::{Exported, Validated};
use crate::actions::intake::add::{Added, AddedCounts, Known};
use crate::actions::intake::checksum_lists::Comparison;
use crate::model::{
    FileFormat, Finding, Identification, Kind, Language, Localized, Problem, ShownPath, Stage, Status, Time, Totals,
    text,
};

const GERMAN: &str = include_str!("../assets/locales/de.ftl");
const ENGLISH: &str = include_str!("../assets/locales/en.ftl");

/// The text with an ID, filled in: `say!(words, "files", count = 3)`.
#[macro_export]
macro_rules! say {
    ($words:expr, $id:expr $(, $name:ident = $value:expr)+ $(,)?) => {
        $words.fill($id, &serde_json::json!({ $(stringify!($name): $value),+ }))
    };
}

#[derive(Clone)]
pub struct Words {
    language: Language,
    bundle: Arc<FluentBundle<FluentResource>>,
}

pub fn system_language() -> Language {
    let is_german = sys_locale::get_locale().is_some_and(|locale| locale.to_lowercase().starts_with("de"));
    if is_german { Language::De } else { Language::En }
}

impl Words {
    pub fn new(language: Language) -> Self {
        let (source, locale) = match language {
            Language::De => (GERMAN, "de"),
            Language::En => (ENGLISH, "en"),
        };
        let mut bundle = FluentBundle::new_concurrent(vec![locale.parse().unwrap_or_default()]);
        // The isolation marks would show as boxes in terminals and in the window.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(match language {
            Language::De => |value, _| grouped(value, '.'),
            Language::En => |value, _| grouped(value, ','),
        }));
        bundle
            .add_resource_overriding(FluentResource::try_new(source.to_owned()).unwrap_or_else(|(partial, _)| partial));
        Self { language, bundle: Arc::new(bundle) }
    }

    pub fn language(&self) -> Language {
        self.language
    }

    pub fn has(&self, id: &str) -> bool {
        self.bundle.has_message(id)
    }

    pub fn get(&self, id: &str) -> String {
        self.fill(id, &Json::Null)
    }

    /// The text whose ID is `family`, a hyphen, and the name of an enum's variant.
    pub fn of(&self, family: &str, variant: impl Into<&'static str>) -> String {
        self.get(&format!("{family}-{}", variant.into()))
    }

    /// The members of `arguments` fill the text's variables. Use [`say!`].
    pub fn fill(&self, id: &str, arguments: &Json) -> String {
        let Some(pattern) = self.bundle.get_message(id).and_then(|message| message.value()) else {
            return id.to_owned();
        };
        let argument = |value: &Json| match value {
            Json::Number(number) => FluentValue::from(number.as_f64()),
            Json::String(text) => text::one_line(text).into(),
            Json::Object(_) => self.tagged(value).into(),
            other => other.to_string().into(),
        };
        let arguments: FluentArgs<'_> =
            arguments.as_object().into_iter().flatten().map(|(name, value)| (name.as_str(), argument(value))).collect();
        self.bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
    }

    /// Words for an error, a problem or a cause: its `code` is the ID, its other members fill it.
    pub fn tell(&self, coded: &impl Serialize) -> String {
        self.tagged(&serde_json::to_value(coded).unwrap_or_default())
    }

    fn tagged(&self, coded: &Json) -> String {
        self.fill(coded["code"].as_str().unwrap_or_default(), coded)
    }

    pub fn pick<'a>(&self, text: &'a Localized) -> &'a str {
        text.get(self.language)
    }

    pub fn kind(&self, kind: Kind) -> String {
        self.of("kind", kind)
    }

    /// What is wrong, with the field's label in front if there is one.
    pub fn finding(&self, finding: &Finding) -> String {
        let mut problem = self.problem(&finding.problem);
        problem.extend(finding.rule.iter().map(|rule| format!(" ({rule})")));
        finding.field_label().map_or_else(|| problem.clone(), |label| format!("{}: {problem}", self.pick(label)))
    }

    pub fn problem(&self, problem: &Problem) -> String {
        match problem {
            Problem::Remembered(remembered) if remembered.more > 0 => {
                format!("{} {}", self.tell(problem), say!(self, "stands-for-more", count = remembered.more))
            }
            _ => self.tell(problem),
        }
    }

    /// What like findings stand under.
    pub fn heading(&self, finding: &Finding) -> String {
        let heading = self.of("heading", &finding.problem);
        finding.field_label().map_or_else(|| heading.clone(), |label| format!("{}: {heading}", self.pick(label)))
    }

    pub fn size(&self, bytes: u64) -> String {
        let mut value = bytes as f64;
        for unit in ["kB", "MB", "GB", "TB", "PB", "EB"].into_iter().take_while(|_| bytes >= 1000) {
            value /= 1000.0;
            if value < 999.95 {
                let text = format!("{value:.1} {unit}");
                return if self.language == Language::De { text.replace('.', ",") } else { text };
            }
        }
        say!(self, "bytes", count = bytes)
    }

    /// A time in this machine's time zone.
    pub fn time(&self, time: Time) -> String {
        let format = if self.language == Language::De { "%d.%m.%Y, %H:%M" } else { "%Y-%m-%d %H:%M" };
        time.with_timezone(&Local).format(format).to_string()
    }

    pub fn totals(&self, totals: Totals) -> String {
        format!("{} · {}", say!(self, "files", count = totals.files), self.size(totals.bytes))
    }

    /// The stage, the files and bytes done, and the time left.
    pub fn status(&self, status: &Status) -> String {
        let mut parts = vec![self.of("stage", status.stage)];
        match status.total {
            _ if status.stage == Stage::Describing => parts.push(say!(self, "number", count = status.done.files)),
            Some(total) => {
                parts.push(say!(self, "files-of", done = status.done.files, total = total.files));
                let (done, size) = (self.size(status.done.bytes.min(total.bytes)), self.size(total.bytes));
                parts.extend((total.bytes > 0).then(|| say!(self, "part-of", done = done, total = size)));
            }
            None => parts.extend((status.done.files > 0).then(|| say!(self, "files", count = status.done.files))),
        }
        parts.extend(status.time_left().map(|left| match left.as_secs() {
            seconds @ ..60 => say!(self, "seconds-left", count = seconds + 1),
            seconds => say!(self, "minutes-left", count = seconds.div_ceil(60)),
        }));
        parts.join(" · ")
    }

    pub fn counts(&self, counts: &AddedCounts) -> String {
        let all = [
            ("structures", counts.structures),
            ("objects", counts.objects),
            ("representations", counts.representations),
        ];
        let some = all.into_iter().filter(|(_, count)| *count > 0).map(|(id, count)| say!(self, id, count = count));
        some.chain([self.totals(counts.files)]).collect::<Vec<_>>().join(" · ")
    }

    pub fn added(&self, added: &Added) -> String {
        let text = say!(self, "added", counts = self.counts(&added.counts), left_out = added.left_out.len());
        if added.known.is_empty() {
            text
        } else {
            format!("{text} {}", self.known(&added.known, added.counts.files.files))
        }
    }

    pub fn known(&self, known: &Known, new: u64) -> String {
        say!(
            self,
            "known-files",
            new = new,
            unchanged = known.unchanged,
            changed = known.changed.len(),
            vanished = known.vanished.len()
        )
    }

    pub fn formats(&self, formats: &[FileFormat]) -> String {
        let names: Vec<String> =
            formats.iter().map(|format| format!("{} ({})", format.full_name(), format.puid)).collect();
        if names.is_empty() { self.get("unknown-format") } else { names.join("; ") }
    }

    /// The formats, and what the result rests on.
    pub fn identification(&self, found: &Identification) -> String {
        let formats = self.formats(&found.formats);
        if found.formats.is_empty() { formats } else { format!("{formats} · {}", self.of("basis", found.basis)) }
    }

    pub fn comparison(&self, comparison: &Comparison) -> String {
        let Comparison { list, agreeing, differing, missing, unread_lines, omitted } = comparison;
        if comparison.is_unrelated() {
            return format!("{list}: {}", self.tell(&Problem::ListUnrelated));
        }
        let counts = say!(
            self,
            "compared",
            list = list,
            agreeing = agreeing,
            differing = differing.len(),
            missing = missing.len()
        );
        let unread = unread_lines
            .first()
            .map(|line| self.tell(&Problem::ListLinesUnread { count: unread_lines.len(), first: line.to_string() }));
        let omitted = (*omitted > 0).then(|| self.tell(&Problem::ListOmitsFiles { count: *omitted }));
        [counts].into_iter().chain(unread).chain(omitted).collect::<Vec<_>>().join(" ")
    }

    pub fn exported(&self, exported: &Exported, path: &ShownPath) -> String {
        let files = self.totals(exported.files);
        let written = if exported.format == crate::model::Format::Ead {
            say!(self, "exported-finding-aids", count = exported.packages, path = path)
        } else {
            say!(self, "exported", packages = exported.packages, files = files, path = path, check = self.read_back())
        };
        let unlisted = exported
            .unlisted
            .first()
            .map(|first| say!(self, "unlisted-archives", count = exported.unlisted.len(), first = first));
        let times = (!exported.keeps_times).then(|| self.get("times-not-kept"));
        let validated = exported.validated.iter().flat_map(|Validated { documents, not_validated }| {
            let parts = not_validated.iter().map(String::as_str).collect::<Vec<_>>().join(", ");
            [
                (*documents > 0).then(|| say!(self, "export-validated", count = *documents)),
                (!parts.is_empty()).then(|| say!(self, "export-not-validated", parts = parts)),
            ]
        });
        let left =
            [("export-discarded", exported.appraised.discarded), ("export-undecided", exported.appraised.undecided)];
        let left = left
            .into_iter()
            .filter(|(_, totals)| exported.appraised.has_begun() && totals.files > 0)
            .map(|(id, totals)| say!(self, id, files = self.totals(totals)));
        [written]
            .into_iter()
            .chain(left)
            .chain(validated.flatten())
            .chain(unlisted)
            .chain(times)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// How well what was written has been checked: the name of a variant in the messages that say so.
    pub fn read_back(&self) -> &'static str {
        if crate::payload::durable::READS_FROM_MEDIUM { "medium" } else { "cache" }
    }
}

/// A whole number with its digits in threes.
fn grouped(value: &FluentValue<'_>, separator: char) -> Option<String> {
    let FluentValue::Number(number) = value else { return None };
    let mut digits = format!("{:.0}", number.value);
    for position in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(position, separator);
    }
    Some(digits)
}
