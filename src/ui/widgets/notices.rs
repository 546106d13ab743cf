//! Messages in the window's lower corner. News fades by itself; an error stays until it is closed.

use std::time::Duration;

use egui::{Align2, Area, Context, Frame, Id, Order, RichText, vec2};
use lucide_icons::Icon;

use super::controls;
use crate::model::{Error, Severity};
use crate::ui::theme::{self, CONTROL_HEIGHT};
use crate::words::Words;

const SHOWN_FOR: f64 = 6.0;

#[derive(Default)]
pub struct Notices {
    current: Option<ShownNotice>,
}

struct ShownNotice {
    text: String,
    /// `None` for good news.
    severity: Option<Severity>,
    shown_since: Option<f64>,
}

impl Notices {
    pub fn news(&mut self, text: String) {
        if self.current.as_ref().is_none_or(|notice| notice.severity != Some(Severity::Error)) {
            self.current = Some(ShownNotice { text, severity: None, shown_since: None });
        }
    }

    pub fn warn(&mut self, text: String) {
        self.current = Some(ShownNotice { text, severity: Some(Severity::Warning), shown_since: None });
    }

    pub fn error(&mut self, words: &Words, error: &Error) {
        let is_passing = matches!(
            error,
            Error::Cancelled
                | Error::Nesting { .. }
                | Error::IntoItself
                | Error::RootIsFixed
                | Error::NothingToUndo
                | Error::NothingToRedo
        );
        let severity = Some(if is_passing { Severity::Note } else { Severity::Error });
        self.current = Some(ShownNotice { text: words.tell(error), severity, shown_since: None });
    }

    /// For when later work has succeeded.
    pub fn clear_error(&mut self) {
        self.current.take_if(|notice| notice.severity == Some(Severity::Error));
    }

    pub fn clear(&mut self) {
        self.current = None;
    }

    pub fn show(&mut self, context: &Context, words: &Words) {
        let Some(notice) = &mut self.current else { return };
        let mut is_over = false;
        if matches!(notice.severity, None | Some(Severity::Note)) {
            let now = context.input(|input| input.time);
            let left = *notice.shown_since.get_or_insert(now) + SHOWN_FOR - now;
            context.request_repaint_after(Duration::from_secs_f64(left.max(0.0)));
            is_over = left <= 0.0;
        }
        Area::new(Id::unique("notice")).order(Order::Foreground).anchor(Align2::LEFT_BOTTOM, vec2(12.0, -38.0)).show(
            context,
            |ui| {
                let mark = notice.severity.map_or((Icon::CircleCheck, theme::colors(ui).accent), |severity| {
                    theme::severity_mark(ui, severity)
                });
                Frame::popup(ui.style()).stroke((1.0, mark.1)).inner_margin(10).show(ui, |ui| {
                    ui.set_width((context.content_rect().width() - 60.0).min(440.0));
                    let text = |ui: &mut egui::Ui| {
                        ui.add_space(5.0);
                        controls::marked_text(ui, mark, RichText::new(&notice.text));
                    };
                    controls::row_with_end(ui, CONTROL_HEIGHT, text, |ui| {
                        is_over |= controls::icon_button(ui, true, Icon::X, &words.get("close-message")).clicked();
                    });
                });
            },
        );
        if is_over {
            self.clear();
        }
    }
}
