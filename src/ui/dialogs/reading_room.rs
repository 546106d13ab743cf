//! Asks what goes into a reading-room copy, and shows the counts before anything is written.

use std::path::PathBuf;

use egui::Context;

use super::planned::Forecast;
use super::{Answer, ask, field_row, text_row};
use crate::actions::Project;
use crate::actions::access::Access;
use crate::actions::reading_room::{Choice, Counts, Request};
use crate::model::{NodeNo, Period, Point, Result, Severity, text};
use crate::say;
use crate::ui::commands::Command;
use crate::ui::picker::{Dialogs, FolderField};
use crate::ui::{controls, theme};
use crate::words::Words;

pub struct RoomDialog {
    choice: Choice,
    day: String,
    selection: Vec<NodeNo>,
    /// The one object that is selected, if it is closed, with its title.
    closed_object: Option<(NodeNo, String)>,
    purpose: String,
    may_save: bool,
    with_program: bool,
    target: FolderField,
    forecast: Forecast<Choice, Counts>,
}

impl RoomDialog {
    pub fn new(
        project: &Project,
        words: &Words,
        selection: Vec<NodeNo>,
        target: PathBuf,
        dialogs: Dialogs,
    ) -> Result<Self> {
        let today = project.surroundings().now().date_naive();
        let mut closed_object = None;
        if let [only] = selection[..]
            && let Some(object) = project.object_of(only)?
            && matches!(
                project.access_rules(today)?.of(&project.store().ancestors(&object)?, &object),
                Access::Closed(_)
            )
        {
            closed_object = Some((object.no, text::shortened(&text::one_line(object.title()), 40)));
        }
        let (choice, day, target) =
            (Choice::everything_open_on(today), words.point(Point::of(today)), FolderField::new(target, dialogs));
        let (purpose, may_save, with_program) = Default::default();
        Ok(Self {
            choice,
            day,
            selection,
            closed_object,
            purpose,
            may_save,
            with_program,
            target,
            forecast: Forecast::new(),
        })
    }

    pub fn has_work(&self) -> bool {
        self.forecast.has_work()
    }

    pub fn into_request(mut self, program: PathBuf) -> Option<(Request, Counts)> {
        self.choice.release.iter_mut().for_each(|(_, purpose)| purpose.clone_from(&self.purpose));
        let (target, program) = (self.target.folder(), self.with_program.then_some(program));
        Some((Request { choice: self.choice, target, may_save: self.may_save, program }, self.forecast.latest?.ok()?))
    }

    pub fn ask(&mut self, context: &Context, words: &Words, project: &Project) -> Option<Answer> {
        ask(context, words, &Command::ReadingRoom.title(words), &words.get("write-copy"), |ui| {
            ui.spacing_mut().item_spacing.y = 4.0;
            field_row(ui, &words.get("copy-of"), |ui| {
                ui.horizontal_wrapped(|ui| {
                    ui.radio_value(&mut self.choice.nodes, vec![NodeNo::ROOT], words.get("whole-project"));
                    if !self.selection.contains(&NodeNo::ROOT) {
                        ui.radio_value(
                            &mut self.choice.nodes,
                            self.selection.clone(),
                            say!(words, "the-selection", count = self.selection.len()),
                        );
                    }
                })
            });
            text_row(ui, &words.get("open-on"), &mut self.day, false);
            let day = Period::day(&self.day).inspect(|day| self.choice.day = *day);
            if day.is_none() {
                controls::problem(ui, Severity::Error, &say!(words, "not-a-day", text = self.day));
            }
            self.target.show(ui, words, &words.get("copy-folder"));
            ui.spacing_mut().interact_size.y = 20.0;
            ui.checkbox(&mut self.choice.takes_unstated, words.get("take-unstated"));
            ui.checkbox(&mut self.choice.lists_closed, words.get("list-closed"));
            ui.checkbox(&mut self.may_save, words.get("allow-saving"));
            ui.checkbox(&mut self.with_program, words.get("with-program"));
            if let Some((object, title)) = &self.closed_object {
                let mut releases = self.choice.release.is_some();
                ui.checkbox(&mut releases, say!(words, "release-object", title = title));
                self.choice.release = releases.then(|| (*object, String::new()));
                if releases {
                    text_row(ui, &words.get("release-purpose"), &mut self.purpose, true);
                }
            }
            self.forecast.advance(context, project, &self.choice, Project::count_for_readers);
            controls::card(ui, |ui| {
                let lines = self.forecast.show_state(ui, words).map(|counts| words.for_readers(&self.choice, counts));
                for (index, line) in lines.into_iter().flatten().enumerate() {
                    ui.add(
                        egui::Label::new(if index == 0 { theme::strong(line, theme::BODY) } else { line.into() })
                            .wrap(),
                    );
                }
            });
            let has_purpose = self.choice.release.is_none() || !self.purpose.trim().is_empty();
            day.is_some() && has_purpose && !self.target.is_picking() && self.forecast.of(&self.choice).is_some()
        })
    }
}
