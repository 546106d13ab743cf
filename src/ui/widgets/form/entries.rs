//! Draws one field with all its entries, groups inside groups included.

use std::cell::Cell;

use egui::text::LayoutJob;
use egui::{Frame, Id, Label, Margin, RichText, TextFormat, TextStyle, Ui};
use lucide_icons::Icon;

use super::Form;
use super::access::is_shown_as_access;
use super::input::{FieldInput, readable, text_input};
use crate::actions::Project;
use crate::actions::describe::links;
use crate::actions::describe::suggestions::used_values;
use crate::model::{FieldPath, Fields, Kind, Problem, Value, keys, text};
use crate::profile::{Field, Link, ValueType};
use crate::say;
use crate::ui::theme::{self, CONTROL_HEIGHT, GAP, RADIUS};
use crate::ui::widgets::controls::{self, Offer};
use crate::words::Words;

const MOST_OFFERS: usize = 50;
const MOST_SYSTEM_ENTRIES: usize = 50;

/// What drawing the fields needs, and the changes that it collects.
pub struct FormDrawing<'a> {
    pub words: &'a Words,
    pub form: &'a Form,
    pub project: Option<&'a Project>,
    pub focus: Option<&'a FieldPath>,
    pub changes: Vec<(String, Vec<Value>)>,
    /// The control whose text was typed on. Wiping out text does not count.
    pub typed_at: Cell<Option<FieldPath>>,
    pub focused: Cell<Option<FieldPath>>,
    pub is_cell: bool,
}

impl<'a> FormDrawing<'a> {
    pub fn new(words: &'a Words, form: &'a Form, project: Option<&'a Project>) -> Self {
        let (changes, typed_at, focused) = Default::default();
        Self { words, form, project, focus: None, changes, typed_at, focused, is_cell: false }
    }
}

impl Form {
    pub fn control_id(&self, path: &FieldPath) -> Id {
        Id::unique(("field", self.node.no, path))
    }

    pub(super) fn effective(&self, field: &Field) -> &[Value] {
        if self.node.fields.is_filled(&field.key) { &self.node.fields } else { &self.fallbacks }.get(&field.key)
    }
}

/// The entries in one line.
pub fn summary(words: &Words, form: &Form, field: &Field, entries: &[Value]) -> String {
    let entry = |value: &Value| match value {
        Value::Text(value) => {
            text::one_line(&form.link_titles.get(value).cloned().unwrap_or_else(|| readable(words, field, value)))
        }
        Value::Group(members) => {
            let texts = field.members.iter().map(|member| summary(words, form, member, members.get(&member.key)));
            texts.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" – ")
        }
    };
    entries.iter().filter(|value| !value.is_blank()).take(MOST_SYSTEM_ENTRIES).map(entry).collect::<Vec<_>>().join(", ")
}

impl FormDrawing<'_> {
    /// A field with a value or a finding shows even if it is hidden or its condition no longer holds.
    pub fn shows(&self, field: &Field, siblings: &[Field]) -> bool {
        let values = &self.form.node.fields;
        if self.form.many.is_some() && (!field.is_editable() || field.unique || field.root_only) {
            return false;
        }
        if is_shown_as_access(field) {
            return false;
        }
        if !field.is_editable() {
            let has_value = !self.form.effective(field).is_empty();
            return if field.hidden {
                has_value && (field.derive.is_some() || field.repeatable)
            } else {
                has_value || !field.repeatable
            };
        }
        let has_finding = self
            .form
            .findings
            .iter()
            .filter_map(|finding| finding.field_path())
            .any(|path| path.top_key() == field.key);
        has_finding
            || values.is_filled(&field.key)
            || (!field.hidden
                && (field.applies(siblings, values)
                    || field.applies(siblings, &self.form.fallbacks)
                        && field.when.as_ref().is_some_and(|when| !when.empty && !values.is_filled(&when.field))))
    }

    pub fn top_field(&mut self, ui: &mut Ui, field: &Field) {
        if field.key == keys::OTHER_METADATA {
            return self.form.read_out(ui, self.words, field, self.form.effective(field));
        }
        if !field.is_editable() {
            return self.system_field(ui, field, self.form.effective(field));
        }
        let mut entries = self.form.node.fields.get(&field.key).to_vec();
        let fallback = summary(self.words, self.form, field, self.form.fallbacks.get(&field.key));
        if self.field(ui, field, &mut entries, &FieldPath::default(), "", &fallback) {
            self.changes.push((field.key.clone(), entries));
        }
    }

    fn system_field(&self, ui: &mut Ui, field: &Field, entries: &[Value]) {
        let help = field.help.as_ref().map(|help| self.words.pick(help));
        let label = |ui: &mut Ui| {
            let label = ui.add(Label::new(RichText::new(self.words.pick(&field.label)).weak()).wrap());
            if let Some(help) = help {
                label.on_hover_text(help);
            }
        };
        controls::labelled(ui, label, |ui| {
            for entry in entries.iter().take(MOST_SYSTEM_ENTRIES) {
                let text = summary(self.words, self.form, field, std::slice::from_ref(entry));
                ui.add(Label::new(text).wrap().selectable(true).sense(egui::Sense::CLICK));
            }
            match entries.len() {
                0 => {
                    _ = controls::quiet(
                        ui,
                        help.map_or_else(|| "–".to_owned(), |help| say!(self.words, "empty-with-help", help = help)),
                    )
                }
                1..=MOST_SYSTEM_ENTRIES => {}
                count => _ = controls::quiet(ui, say!(self.words, "more-alike", count = count - MOST_SYSTEM_ENTRIES)),
            }
        });
    }

    /// `outer` is the accessible name of the group around the field. Gives whether the entries changed.
    fn field(
        &self,
        ui: &mut Ui,
        field: &Field,
        entries: &mut Vec<Value>,
        around: &FieldPath,
        outer: &str,
        fallback: &str,
    ) -> bool {
        let (words, label) = (self.words, self.words.pick(&field.label));
        let name = if outer.is_empty() { label.to_owned() } else { format!("{outer} › {label}") };
        // A repeatable group that may stay empty takes no room until it is asked for.
        let may_stay_empty = !field.required || !fallback.is_empty();
        let waits = field.is_group() && field.repeatable && may_stay_empty;
        if entries.is_empty() && !waits {
            entries.push(blank(field));
        }
        let (mut changed, needs_full_width) = (false, field.is_group() && !entries.is_empty());
        let mut content = |ui: &mut Ui| {
            let (mut removed, count) = (None, entries.len());
            for (index, entry) in entries.iter_mut().enumerate() {
                let name = if index == 0 { name.clone() } else { format!("{name} {}", index + 1) };
                let is_removable = count > 1 || (field.repeatable && field.is_group());
                let draw = |ui: &mut Ui| self.entry(ui, field, entry, &around.join(&field.key, index), &name, fallback);
                changed |= controls::row_with_end(ui, if is_removable { CONTROL_HEIGHT } else { 0.0 }, draw, |ui| {
                    if is_removable
                        && controls::icon_button(ui, true, Icon::X, &say!(words, "remove-entry", name = name)).clicked()
                    {
                        removed = Some(index);
                    }
                });
            }
            if entries.is_empty() && !fallback.is_empty() {
                controls::field_label(ui, fallback);
            }
            if entries.is_empty() && fallback.is_empty() {
                ui.add_space(f32::from(controls::FIELD_MARGIN.top));
            }
            changed |= outer.is_empty() && self.remarks(ui, field, entries);
            if let Some(help) = &field.help {
                controls::quiet(ui, words.pick(help));
            }
            let may_add = field.repeatable && entries.last().is_none_or(|last| !last.is_blank());
            if may_add
                && controls::add_link(ui, &say!(words, "add-entry-to", name = label))
                    .accessible_name(say!(words, "add-entry-to", name = name))
                    .clicked()
            {
                let first = std::iter::successors(Some(field), |group| group.members.first()).skip(1);
                let path = first.fold(around.join(&field.key, entries.len()), |path, member| path.join(&member.key, 0));
                ui.memory_mut(|memory| memory.request_focus(self.form.control_id(&path)));
                entries.push(blank_with_first_member(field));
                changed = true;
            }
            changed |= removed.map(|index| entries.remove(index)).is_some();
        };
        if needs_full_width {
            controls::column(ui, ui.available_width(), |ui| {
                ui.spacing_mut().item_spacing.y = 4.0;
                marked_label(ui, words, field);
                content(ui);
            });
        } else {
            controls::labelled(ui, |ui| marked_label(ui, words, field), content);
        }
        changed
    }

    pub fn entry(
        &self,
        ui: &mut Ui,
        field: &Field,
        entry: &mut Value,
        path: &FieldPath,
        name: &str,
        fallback: &str,
    ) -> bool {
        let findings: Vec<_> = self.form.findings.iter().filter(|finding| finding.field_path() == Some(path)).collect();
        if field.is_group() && entry.is_blank() && entry.group().is_none() {
            *entry = blank(field);
        }
        let changed = match entry {
            Value::Group(members) => self.group(ui, field, members, path, name),
            Value::Text(value) => {
                let differing = self.form.differs_at(path).then(|| self.words.get("values-differ"));
                let input = FieldInput {
                    id: self.form.control_id(path),
                    used: &|| self.used(field, path),
                    is_cell: self.is_cell,
                    name,
                    fallback: differing.as_deref().unwrap_or(fallback),
                    link_title: self.form.link_titles.get(value.as_str()).map(String::as_str),
                    link_targets: &|link, search| self.link_targets(link, search),
                    severity: findings.iter().map(|finding| finding.severity()).min(),
                };
                let length_before = value.chars().count();
                let (response, changed) = text_input(ui, self.words, field, value, &input);
                if changed && value.chars().count() + 1 >= length_before {
                    self.typed_at.set(Some(path.clone()));
                }
                if response.has_focus() {
                    self.focused.set(Some(path.clone()));
                }
                if differing.is_some() && value.is_empty() {
                    let (edge, color) = (response.rect.shrink(3.0), theme::colors(ui).warning);
                    ui.painter().vline(edge.left(), edge.y_range(), (2.0, color));
                }
                if self.focus == Some(path) && self.form.only_reveals {
                    response.scroll_to_me(Some(egui::Align::Center));
                } else if self.focus == Some(path) {
                    response.request_focus();
                }
                changed
            }
        };
        for finding in findings {
            controls::problem(ui, finding.severity(), &self.words.tell(&finding.problem));
        }
        changed
    }

    fn group(&self, ui: &mut Ui, field: &Field, members: &mut Fields, path: &FieldPath, name: &str) -> bool {
        let colors = theme::colors(ui);
        let frame = Frame::new()
            .stroke((1.0, colors.line))
            .fill(colors.canvas.gamma_multiply(0.5))
            .corner_radius(RADIUS)
            .inner_margin(Margin::same(10));
        let draw = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            let mut changed = false;
            for member in &field.members {
                if !member.is_editable() {
                    self.system_field(ui, member, members.get(&member.key));
                } else if members.is_filled(&member.key) || (!member.hidden && member.applies(&field.members, members))
                {
                    let default = member
                        .default
                        .as_deref()
                        .map(|default| readable(self.words, member, default))
                        .unwrap_or_default();
                    changed |= self.field(ui, member, members.entries_mut(&member.key), path, name, &default);
                }
            }
            changed
        };
        frame.show(ui, |ui| controls::column(ui, ui.available_width(), draw)).inner
    }

    /// Nothing is offered for what should differ from node to node.
    fn used(&self, field: &Field, path: &FieldPath) -> Vec<String> {
        let is_shared = !field.unique && field.key != keys::SIGNATURE_PART && field.value_type != ValueType::Period;
        let project = if is_shared { self.project } else { None };
        project.and_then(|project| used_values(project, self.form.node.kind, path).ok()).unwrap_or_default()
    }

    /// What follows from the tree around the node: dates to take over, and the closure that holds.
    fn remarks(&self, ui: &mut Ui, field: &Field, entries: &mut Vec<Value>) -> bool {
        if let Some((closure, today)) = self.form.closure.as_ref()
            && field.key == keys::RESTRICTED_UNTIL
        {
            let icon = if closure.until.closes(*today) { Icon::Lock } else { Icon::LockOpen };
            let text = RichText::new(self.words.closure(closure, *today)).size(13.0);
            controls::marked_text(ui, (icon, theme::colors(ui).quiet), text);
        }
        if field.key == keys::RESTRICTED_UNTIL
            && let Some(likely) = self.closure_offers(ui)
        {
            *entries = vec![likely.into()];
            return true;
        }
        let is_undated = field.key == keys::DATES && entries.iter().all(Value::is_blank);
        let suggestion = if is_undated { self.form.suggested_dates.as_ref() } else { None };
        let id = match suggestion.map(|(_, sources)| (sources.embedded, sources.file_times)) {
            _ if self.form.node.kind != Kind::Object => "dates-of-children",
            Some((1.., 0)) => "dates-in-files",
            Some((1.., 1..)) => "dates-in-and-of-files",
            _ => "dates-of-files",
        };
        let mut suggested = suggestion.map(|(dates, _)| dates.as_str());
        let taken = suggested.take_if(|dates| {
            controls::add_link(ui, &say!(self.words, id, dates = dates))
                .accessible_name(say!(self.words, id, dates = dates))
                .clicked()
        });
        taken.inspect(|dates| *entries = vec![(*dates).into()]).is_some()
    }

    /// Offers what a closure period in doubt probably means, and to close the object's whole folder.
    /// Gives the value that was accepted.
    fn closure_offers(&self, ui: &mut Ui) -> Option<&str> {
        let mut accepted = None;
        for problem in self.form.findings.iter().map(|finding| &finding.problem) {
            let mut is_taken = |text: String| controls::add_link(ui, &text).accessible_name(text).clicked();
            if let Some(likely) = problem.likely_value()
                && is_taken(say!(self.words, "use-likely", value = likely))
            {
                accepted = Some(likely);
            }
            if let Problem::FolderNotClosed { folder } = problem
                && is_taken(say!(self.words, "close-folder-too", folder = text::shortened(folder, 30)))
            {
                self.form.wants_folder_closed.set(true);
            }
        }
        accepted
    }

    /// A store that fails here offers nothing, and shows its failure at the next save.
    fn link_targets(&self, link: Link, search: &str) -> Vec<Offer> {
        let found = self.project.and_then(|project| {
            links::link_targets(project, link, &self.form.ancestors, &self.form.node, search, MOST_OFFERS).ok()
        });
        let offer = |(node, parent): (crate::model::Node, String)| Offer {
            value: node.id.to_string(),
            label: text::one_line(&if link.within == Some(Kind::Representation) || parent.is_empty() {
                node.caption()
            } else {
                format!("{parent} › {}", node.title())
            }),
        };
        found.into_iter().flatten().map(offer).collect()
    }
}

fn blank(field: &Field) -> Value {
    if field.is_group() { Fields::default().into() } else { "".into() }
}

/// So that a new entry has a control to take the focus, even if it starts with a repeatable group.
fn blank_with_first_member(field: &Field) -> Value {
    field
        .members
        .first()
        .map_or_else(|| blank(field), |first| Fields::default().with(&first.key, blank_with_first_member(first)).into())
}

fn marked_label(ui: &mut Ui, words: &Words, field: &Field) {
    let (colors, font) = (theme::colors(ui), TextStyle::Body.resolve(ui.style()));
    let mut label =
        LayoutJob::single_section(words.pick(&field.label).to_owned(), TextFormat::simple(font.clone(), colors.text));
    if field.required {
        label.append("\u{a0}*", 0.0, TextFormat::simple(font, colors.error));
    }
    let response = controls::field_label(ui, label);
    if field.required {
        response.on_hover_text(words.get("required-field"));
    }
}
