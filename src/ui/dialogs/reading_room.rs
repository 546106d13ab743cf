//! Asks what goes into a reading-room copy, and shows what that would be before anything is written.

mod lists;

use std::path::PathBuf;

use chrono::NaiveDate;
use egui::{Context, Ui};

use self::lists::CountLists;
use super::planned::BackgroundPreview;
use super::{Answer, ask_in, field_row, text_row};
use crate::actions::Project;
use crate::actions::access::reading_room::{CopyCounts, CopyRequest, CopySelection, Counted, counts, object_of};
use crate::actions::access::{Access, access_rules_today};
use crate::model::{NodeNo, Period, Point, Result, Severity, text};
use crate::say;
use crate::ui::commands::Command;
use crate::ui::widgets::controls;
use crate::ui::widgets::picker::{Dialogs, FolderField};
use crate::words::Words;

const WIDTH: f32 = 680.0;
/// The confirmation of a later day names so many entries. Its list has them all.
const MOST_NAMED: usize = 3;

pub struct RoomDialog {
    choice: CopySelection,
    day: String,
    selection: Vec<NodeNo>,
    /// The one object that is selected, if it is closed, with its title.
    closed_object: Option<(NodeNo, String)>,
    purpose: String,
    /// `None` until the user has decided.
    takes_unstated: Option<bool>,
    /// The day and the extent for which the user has agreed to take in what is still closed.
    confirmed: Option<(NaiveDate, Vec<NodeNo>)>,
    may_save: bool,
    with_program: bool,
    target: FolderField,
    forecast: BackgroundPreview<CopySelection, CopyCounts>,
    lists: CountLists,
}

impl RoomDialog {
    pub fn new(
        project: &Project,
        words: &Words,
        selection: Vec<NodeNo>,
        target: PathBuf,
        dialogs: Dialogs,
    ) -> Result<Self> {
        let (rules, reader) = (access_rules_today(project)?, project.reader());
        let mut closed_object = None;
        if let [only] = selection[..]
            && let Some(object) = object_of(project, only)?
            && matches!(reader.decide_access(&rules, &reader.ancestors(&object)?, &object)?.access(), Access::Closed(_))
        {
            closed_object = Some((object.no, text::shortened(&text::one_line(object.title()), 40)));
        }
        Ok(Self {
            choice: CopySelection { takes_unstated: false, ..CopySelection::everything_open_on(rules.day()) },
            day: words.point(Point::of(rules.day())),
            selection,
            closed_object,
            purpose: String::new(),
            takes_unstated: None,
            confirmed: None,
            may_save: false,
            with_program: false,
            target: FolderField::new(target, dialogs),
            forecast: BackgroundPreview::new(),
            lists: CountLists::default(),
        })
    }

    pub fn has_work(&self) -> bool {
        self.forecast.has_work()
    }

    pub fn into_request(mut self, program: PathBuf) -> Option<(CopyRequest, CopyCounts)> {
        if let Some((_, purpose)) = &mut self.choice.release {
            *purpose = self.purpose;
        }
        let (target, program) = (self.target.folder(), self.with_program.then_some(program));
        Some((
            CopyRequest { choice: self.choice, target, may_save: self.may_save, program },
            self.forecast.latest?.ok()?,
        ))
    }

    pub fn ask(&mut self, context: &Context, words: &Words, project: &Project) -> Option<Answer> {
        ask_in(context, WIDTH, words, &Command::ReadingRoom.title(words), &words.get("write-copy"), |ui| {
            ui.spacing_mut().item_spacing.y = 4.0;
            let is_filled_in = self.show_settings(ui, words);
            self.forecast.advance(context, project, &self.choice, counts::count_for_readers);
            ui.add_space(4.0);
            controls::card(ui, |ui| {
                if let Some(counts) = self.forecast.show_state(ui, words) {
                    self.lists.show(ui, words, project, &self.choice, counts, self.takes_unstated.is_some());
                }
            });
            let is_confirmed = self.show_confirmation(ui, words, project);
            let is_decided =
                |counts: &CopyCounts| self.takes_unstated.is_some() || counts.count(Counted::Unstated) == 0;
            is_filled_in && is_confirmed && self.forecast.of(&self.choice).is_some_and(is_decided)
        })
    }

    fn latest_counts(&self) -> Option<&CopyCounts> {
        self.forecast.latest.as_ref()?.as_ref().ok()
    }

    /// Gives whether all that is needed has been entered.
    fn show_settings(&mut self, ui: &mut Ui, words: &Words) -> bool {
        field_row(ui, &words.get("copy-of"), |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.radio_value(&mut self.choice.nodes, vec![NodeNo::ROOT], words.get("whole-project"));
                if !self.selection.contains(&NodeNo::ROOT) {
                    let label = say!(words, "the-selection", count = self.selection.len());
                    ui.radio_value(&mut self.choice.nodes, self.selection.clone(), label);
                }
            })
        });
        text_row(ui, &words.get("open-on"), &mut self.day, false);
        let day = Period::day(&self.day);
        match day {
            Some(day) => self.choice.day = day,
            None => controls::problem(ui, Severity::Error, &say!(words, "not-a-day", text = self.day)),
        }
        self.target.show(ui, words, &words.get("copy-folder"));
        if self.latest_counts().is_some_and(|counts| counts.count(Counted::Unstated) > 0) {
            field_row(ui, &words.get("unstated-question"), |ui| {
                ui.horizontal_wrapped(|ui| {
                    ui.radio_value(&mut self.takes_unstated, Some(true), words.get("take-unstated"));
                    ui.radio_value(&mut self.takes_unstated, Some(false), words.get("leave-unstated"));
                })
            });
        }
        self.choice.takes_unstated = self.takes_unstated == Some(true);
        ui.spacing_mut().interact_size.y = 20.0;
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
        let has_purpose = self.choice.release.is_none() || !self.purpose.trim().is_empty();
        day.is_some() && has_purpose && !self.target.is_picking()
    }

    /// Gives whether the user has agreed to what a later day opens, or nothing needs that.
    fn show_confirmation(&mut self, ui: &mut Ui, words: &Words, project: &Project) -> bool {
        let Some(counts) = self.latest_counts().filter(|counts| counts.opening_later() > 0) else { return true };
        let opening =
            [Counted::OpeningLater, Counted::FilesOpeningLater].into_iter().flat_map(|counted| counts.list(counted));
        let titles = opening.take(MOST_NAMED).filter_map(|no| project.reader().node(*no).ok());
        let mut names = titles.map(|node| text::shortened(node.title(), 40)).collect::<Vec<_>>().join(", ");
        if counts.opening_later() > MOST_NAMED {
            names = say!(words, "names-and-more", names = names, count = counts.opening_later() - MOST_NAMED);
        }
        let asked = (self.choice.day, self.choice.nodes.clone());
        let mut is_confirmed = self.confirmed.as_ref() == Some(&asked);
        ui.checkbox(&mut is_confirmed, say!(words, "confirm-later-day", names = names));
        controls::quiet(ui, words.get("later-day-help"));
        self.confirmed = is_confirmed.then_some(asked);
        is_confirmed
    }
}
