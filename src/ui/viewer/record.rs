//! What a reader sees of one entry: its description, its citation, what it holds, and its preview.

use egui::{CentralPanel, Frame, Label, Margin, Panel, RichText, Ui};
use lucide_icons::Icon;

use super::{ReaderSession, Viewer};
use crate::model::{Kind, NodeNo, Period, Point, Result, keys, text};
use crate::say;
use crate::ui::commands::Command;
use crate::ui::theme::{self, BODY, HEADING};
use crate::ui::widgets::controls::{self, TileMark};
use crate::ui::widgets::notices::Notices;
use crate::ui::widgets::picker::{Picker, Wanted, documents_folder, file_name_from};
use crate::words::Words;

/// From this width on, the preview stands beside the description, and else below it.
const WIDE: f32 = 700.0;
/// In less height than this there is no room below it either, and the two take turns.
const TALL: f32 = 500.0;
const MOST_LISTED: u64 = 60;

impl Viewer {
    pub(super) fn record(&mut self, ui: &mut Ui, canvas: Frame) -> Result<()> {
        let (may_hand_out, room) = (self.may_hand_out(), ui.available_size());
        let (Some(visit), words) = (&mut self.visit, &self.words) else { return Ok(()) };
        let (mut clicked, mut saves, mut opens) = (Ok(None), false, false);
        let (fills_window, page, mut resizes) = (self.preview.fills_window, self.preview.page(), false);
        let takes_turns = !self.preview.is_empty() && !fills_window && room.x < WIDE && room.y < TALL;
        if takes_turns {
            visit.tabs(ui, words);
        }
        let mut describe = |ui: &mut Ui| {
            controls::page(ui, visit.node.no, |ui| clicked = visit.describe(ui, words, page, &mut self.notices))
        };
        if self.preview.is_empty() || (takes_turns && !visit.shows_preview) {
            CentralPanel::default().frame(canvas).show(ui, describe);
        } else {
            let panel = if room.x >= WIDE {
                Panel::left("beside").default_size(360.0).size_range(240.0..=room.x / 2.0)
            } else {
                Panel::top("above").exact_size(room.y * 0.4)
            };
            if !takes_turns && !fills_window {
                panel.frame(canvas).resizable(room.x >= WIDE).show(ui, &mut describe);
            }
            let has_file = may_hand_out && self.preview.file().is_some();
            let is_one_file = self.preview.file().is_some();
            let tools = |ui: &mut Ui| {
                let (icon, id) =
                    if fills_window { (Icon::Minimize2, "leave-full-view") } else { (Icon::Maximize2, "full-view") };
                resizes = is_one_file && controls::button(ui, icon, &words.get(id)).clicked();
                saves = has_file && controls::button(ui, Icon::Download, &words.get("save-copy")).clicked();
                opens = has_file
                    && controls::icon_button(ui, true, Icon::ExternalLink, &Command::OpenElsewhere.label(words))
                        .clicked();
            };
            let pane = CentralPanel::default()
                .frame(Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::symmetric(12, 8)));
            let file = pane.show(ui, |ui| self.preview.show(ui, words, Some(&visit.room.catalogue), tools)).inner?;
            clicked = clicked.map(|node| node.or(file));
        }
        self.preview.fills_window ^= resizes;
        if opens {
            self.preview.open_elsewhere(ui.ctx());
        }
        if let Some((_, name)) = self.preview.file()
            && saves
        {
            let start = documents_folder().join(file_name_from(&name));
            self.picker = Some(Picker::open(ui.ctx(), self.dialogs, &words.get("save-copy"), Wanted::NewFile, &start));
        }
        clicked?.inspect(|_| ui.ctx().request_repaint()).map_or(Ok(()), |no| visit.go_to(no))
    }
}

impl ReaderSession {
    fn tabs(&mut self, ui: &mut Ui, words: &Words) {
        let bar = Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::symmetric(8, 4));
        Panel::top("turns").frame(bar).show(ui, |ui| {
            ui.horizontal(|ui| {
                for (is_preview, id) in [(false, "tab-description"), (true, "tab-preview")] {
                    if controls::tab(ui, self.shows_preview == is_preview, &words.get(id)).clicked() {
                        self.shows_preview = is_preview;
                    }
                }
            });
        });
    }

    /// Gives the entry that was clicked.
    fn describe(
        &self,
        ui: &mut Ui,
        words: &Words,
        page: Option<usize>,
        notices: &mut Notices,
    ) -> Result<Option<NodeNo>> {
        let (node, copy_description, mut clicked) = (&self.node, &self.room.copy_description, None);
        if self.tree.matches().is_some_and(|found| found.is_empty()) {
            ui.label(theme::strong(words.get("nothing-found"), HEADING));
            ui.label(words.get("nothing-found-help"));
            return Ok(None);
        }
        if let Some(parent) = self.ancestors.last().filter(|parent| !parent.is_root()) {
            clicked = ui
                .link(format!("‹ {}", text::shortened(&text::one_line(parent.title()), 60)))
                .clicked()
                .then_some(parent.no);
        }
        let title = if node.is_root() && !copy_description.archive.is_empty() {
            &copy_description.archive
        } else {
            node.title()
        };
        let title = if title.trim().is_empty() { words.get("reading-room") } else { title.to_owned() };
        ui.add(
            Label::new(theme::strong(title, if node.is_root() { theme::DISPLAY } else { HEADING }))
                .wrap()
                .selectable(true),
        );
        if node.is_root() {
            ui.label(say!(words, "welcome", count = copy_description.objects));
        }
        if let Some(end) = node.fields.text(keys::RESTRICTED_UNTIL) {
            let until = Period::day(end).map_or_else(
                || words.get("closure-unknown"),
                |day| say!(words, "closure-runs", day = words.point(Point::of(day))),
            );
            controls::card(ui, |ui| {
                controls::marked_text(
                    ui,
                    (Icon::Lock, theme::colors(ui).warning),
                    format!("{until}. {}", words.get("ask-the-staff")).into(),
                )
            });
            return Ok(clicked);
        }
        self.show_fields(ui, words);
        if !node.is_root() {
            let citation = words.citation(&copy_description.archive, &self.ancestors, node, page);
            controls::card(ui, |ui| {
                controls::quiet(ui, words.get("cite-as"));
                ui.add(Label::new(&citation).wrap().selectable(true));
                if controls::button(ui, Icon::Copy, &words.get("copy-citation")).clicked() {
                    ui.ctx().copy_text(citation);
                    notices.news(words.get("citation-copied"));
                }
            });
        }
        if node.kind == Kind::Object && node.child_count == 0 {
            controls::quiet(ui, words.get("no-files-here"));
        }
        if node.kind == Kind::Structure {
            for child in self.room.catalogue.reader().children(node.no, 0, MOST_LISTED)? {
                let is_closed = child.fields.is_filled(keys::RESTRICTED_UNTIL);
                let facts: Vec<&str> =
                    [keys::SIGNATURE, keys::DATES].iter().filter_map(|key| child.fields.text(key)).collect();
                let facts = if is_closed { words.get("is-closed-today") } else { facts.join(" · ") };
                let (icon, lines) =
                    (if is_closed { Icon::Lock } else { theme::kind_icon(child.kind) }, [facts.as_str()]);
                let tile = controls::option(
                    ui,
                    TileMark::Icon(icon),
                    &text::one_line(child.title()),
                    &lines[..usize::from(!facts.is_empty())],
                );
                clicked = clicked.or(tile.clicked().then_some(child.no));
            }
            if let Some(more @ 1..) = node.child_count.checked_sub(MOST_LISTED) {
                controls::quiet(ui, say!(words, "more-in-tree", count = more));
            }
        }
        Ok(clicked)
    }

    fn show_fields(&self, ui: &mut Ui, words: &Words) {
        let mut lines: Vec<(String, Vec<String>)> = Vec::new();
        for (key, label, values) in
            self.room.description(&self.node, words.language()).into_iter().filter(|(key, ..)| *key != keys::TITLE)
        {
            lines.insert(if key == keys::SIGNATURE { 0 } else { lines.len() }, (label.to_owned(), values));
        }
        if let Some(file) = &self.node.file {
            let format = self
                .node
                .identification()
                .and_then(|found| found.formats.first().map(crate::model::FileFormat::full_name));
            lines.push((
                words.kind(Kind::File),
                vec![format.into_iter().chain([words.size(file.size)]).collect::<Vec<_>>().join(" · ")],
            ));
        }
        if lines.is_empty() {
            return;
        }
        controls::card(ui, |ui| {
            ui.spacing_mut().interact_size.y = 0.0;
            for (label, values) in lines {
                let name = |ui: &mut Ui| _ = ui.add(Label::new(RichText::new(label).size(BODY - 1.0).weak()).wrap());
                controls::labelled(ui, name, |ui| {
                    values.iter().for_each(|value| _ = ui.add(Label::new(value).wrap().selectable(true)))
                });
            }
        });
    }
}
