//! The earlier versions of a node, each compared with the one after it.

use egui::{Id, Label, RichText, Ui};

use super::Form;
use super::entries::summary;
use crate::model::{Fields, Severity, keys};
use crate::profile::Field;
use crate::say;
use crate::ui::widgets::controls;
use crate::words::Words;

impl Form {
    pub(super) fn show_versions(&self, ui: &mut Ui, words: &Words, fields: &[Field]) {
        let later = [&self.node.fields].into_iter().chain(self.versions.iter().map(|version| &version.fields));
        for (version, later) in self.versions.iter().zip(later) {
            let number = version.fields.text(keys::VERSION).unwrap_or("1");
            let id = Id::unique(("version", self.node.no, number));
            let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
            controls::card(ui, |ui| {
                let end = say!(
                    words,
                    "version-superseded",
                    time = words.time(version.superseded.at),
                    user = version.superseded.by
                );
                is_open ^=
                    controls::disclosure(ui, is_open, &say!(words, "earlier-version", number = number), None, &end)
                        .clicked();
                if is_open {
                    let is_shown = |field: &&Field| field.is_editable() && field.key != keys::STATUS;
                    fields
                        .iter()
                        .filter(is_shown)
                        .for_each(|field| self.compare(ui, words, field, &version.fields, later));
                }
            });
            ui.data_mut(|data| _ = data.insert_temp(id, is_open));
        }
    }

    fn compare(&self, ui: &mut Ui, words: &Words, field: &Field, then: &Fields, later: &Fields) {
        if !then.is_filled(&field.key) && !later.is_filled(&field.key) {
            return;
        }
        let [then, later] = [then, later].map(|values| {
            Some(summary(words, self, field, values.get(&field.key)))
                .filter(|text| !text.is_empty())
                .unwrap_or_else(|| "–".to_owned())
        });
        let label = |ui: &mut Ui| _ = ui.add(Label::new(RichText::new(words.pick(&field.label)).weak()).wrap());
        controls::labelled(ui, label, |ui| {
            ui.add(Label::new(&then).wrap().selectable(true));
            if then != later {
                controls::problem(ui, Severity::Note, &say!(words, "changed-to", value = later));
            }
        });
    }
}
