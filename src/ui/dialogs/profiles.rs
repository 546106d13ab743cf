//! Chooses a project's profiles, among the built-in ones and an archive's own files.

use egui::{Context, Ui};
use lucide_icons::Icon;

use super::{Answer, ask};
use crate::actions::project::profile_named;
use crate::model::{Error, ProfileRef, Result, Severity};
use crate::profile::{self, Profile};
use crate::ui::widgets::controls;
use crate::ui::widgets::picker::{Dialogs, Picker, Wanted, documents_folder};
use crate::words::Words;

pub struct ProfileChoice {
    /// Each profile, and whether it is ticked.
    offered: Vec<(ProfileRef, Profile, bool)>,
    picker: Option<Picker>,
    failure: Option<Error>,
    dialogs: Dialogs,
}

impl ProfileChoice {
    pub fn new(active: &[ProfileRef], dialogs: Dialogs) -> Self {
        let others = profile::built_in_ids()
            .map(|id| ProfileRef::BuiltIn(id.to_owned()))
            .filter(|other| !active.contains(other));
        let offer = |reference: ProfileRef| {
            Profile::load(&reference).ok().map(|profile| (reference.clone(), profile, active.contains(&reference)))
        };
        Self {
            offered: active.iter().cloned().chain(others).filter_map(offer).collect(),
            picker: None,
            failure: None,
            dialogs,
        }
    }

    pub fn chosen(&self) -> Vec<ProfileRef> {
        self.offered.iter().filter(|(_, _, is_ticked)| *is_ticked).map(|(reference, _, _)| reference.clone()).collect()
    }

    /// Shows the choice as a dialog of its own.
    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        ask(context, words, &words.get("profiles"), &words.get("apply"), |ui| {
            ui.label(words.get("profiles-help"));
            self.show(ui, words)
        })
    }

    /// Gives whether any profile is ticked.
    pub fn show(&mut self, ui: &mut Ui, words: &Words) -> bool {
        for (_, profile, is_ticked) in &mut self.offered {
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                ui.checkbox(is_ticked, words.pick(&profile.name));
                ui.horizontal_top(|ui| {
                    ui.add_space(24.0);
                    controls::quiet(ui, words.pick(&profile.description));
                });
            });
        }
        let load = words.get("profiles-load");
        if controls::button(ui, Icon::FilePlus, &load).clicked() {
            self.picker = Some(Picker::open(ui.ctx(), self.dialogs, &load, Wanted::File("toml"), &documents_folder()));
        }
        if let Some(paths) = Picker::chosen(&mut self.picker, ui.ctx(), words) {
            self.failure = paths.iter().try_for_each(|path| self.load(path)).err();
        }
        if let Some(failure) = &self.failure {
            controls::problem(ui, Severity::Error, &words.tell(failure));
        }
        self.offered.iter().any(|(_, _, is_ticked)| *is_ticked)
    }

    /// The new profile takes the place of those that it extends, so that its changes to them show.
    fn load(&mut self, path: &std::path::Path) -> Result<()> {
        let reference = profile_named(path)?;
        let profile = Profile::load(&reference)?;
        self.offered.retain(|(known, other, _)| matches!(known, ProfileRef::BuiltIn(_)) || other.id != profile.id);
        for (_, other, is_ticked) in &mut self.offered {
            *is_ticked &= !profile.lineage.contains(&other.id);
        }
        self.offered.push((reference, profile, true));
        Ok(())
    }
}
