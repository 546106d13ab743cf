//! The preview beside the form, and enlarged.

use egui::{Context, Ui};
use lucide_icons::Icon;

use super::DescribeView;
use crate::model::Result;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::editor::intents::Intent;
use crate::ui::views::ViewContext;
use crate::ui::widgets::controls;

impl DescribeView {
    pub fn preview_pane(
        &mut self,
        editor: &mut ViewContext<'_>,
        ui: &mut Ui,
        commands: &mut CommandInput<'_>,
        intents: &mut Vec<Intent>,
    ) -> Result<()> {
        let (words, project) = (commands.words, (!editor.jobs.exclusive.is_running()).then_some(&editor.open.project));
        let (is_enlarged, has_file) = (self.is_preview_enlarged, self.preview.file().is_some());
        let mut hands_out = false;
        self.preview.fills_window = is_enlarged;
        let tools = |ui: &mut Ui| {
            if !is_enlarged {
                commands.icon_button(ui, Command::EnlargePreview);
            }
            hands_out = has_file
                && controls::icon_button(ui, true, Icon::ExternalLink, &Command::OpenElsewhere.label(words)).clicked();
        };
        intents.extend(self.preview.show(ui, words, project, tools)?.map(Intent::GoTo));
        if hands_out {
            self.preview.open_elsewhere(ui.ctx());
        }
        Ok(())
    }

    pub fn enlarged_preview(
        &mut self,
        editor: &mut ViewContext<'_>,
        context: &Context,
        commands: &mut CommandInput<'_>,
        intents: &mut Vec<Intent>,
    ) -> Result<()> {
        let (words, room) = (commands.words, context.content_rect().size());
        let (title, mut state) = (
            crate::ui::widgets::form::caption(words, editor.open.project.schema(), &editor.navigation.form.node),
            (Ok(()), false),
        );
        let body = |ui: &mut Ui, (drawn, _): &mut (Result<()>, bool)| {
            *drawn = ui
                .allocate_ui(egui::vec2(ui.available_width(), room.y - 170.0), |ui| {
                    self.preview_pane(editor, ui, commands, intents)
                })
                .inner;
        };
        let close = |ui: &mut Ui, (_, is_closed): &mut (_, bool)| {
            *is_closed = controls::primary(ui, true, &words.get("close")).clicked()
        };
        let is_escaped = controls::dialog_of_width(
            context,
            room.x,
            &crate::model::text::shortened(&title, 80),
            &mut state,
            body,
            close,
        );
        if is_escaped || state.1 || context.input(|input| input.key_pressed(egui::Key::F3)) {
            self.is_preview_enlarged = false;
            editor.navigation.restore_focus();
        }
        state.0
    }
}
