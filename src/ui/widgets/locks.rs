//! Remembers which of the rows on show are closed, and draws their lock.

use std::collections::HashMap;
use std::rc::Rc;

use egui::{Align2, Pos2, Rect, Ui};
use lucide_icons::Icon;

use crate::actions::Project;
use crate::actions::access::{AccessRules, Decision, access_rules_today};
use crate::model::{NodeNo, Result};
use crate::ui::theme;

const MOST_REMEMBERED: usize = 2000;
const SIZE: f32 = 13.0;

#[derive(Default)]
pub struct Locks {
    rules: Option<AccessRules>,
    /// `None` for a node that is not closed.
    decisions: HashMap<NodeNo, Option<Rc<Decision>>>,
}

impl Locks {
    /// After any change to the project.
    pub fn forget(&mut self) {
        *self = Self::default();
    }

    /// The decision for a node that is closed today. Without the project, only what is remembered.
    pub fn of(&mut self, project: Option<&Project>, no: NodeNo) -> Result<Option<Rc<Decision>>> {
        if let Some(known) = self.decisions.get(&no) {
            return Ok(known.clone());
        }
        let Some(project) = project else { return Ok(None) };
        let Some(node) = project.reader().live_node(no)? else { return Ok(None) };
        let rules = match &self.rules {
            Some(rules) => rules,
            None => self.rules.insert(access_rules_today(project)?),
        };
        let decision = project.reader().decide_access(rules, &project.reader().ancestors(&node)?, &node)?;
        let closed = decision.access().is_closed().then(|| Rc::new(decision));
        if self.decisions.len() >= MOST_REMEMBERED {
            self.decisions.clear();
        }
        self.decisions.insert(no, closed.clone());
        Ok(closed)
    }
}

/// The lock is coloured where a closure begins, and grey below. Gives the room that it takes.
pub fn paint(ui: &Ui, center: Pos2, decision: &Decision, node: NodeNo) -> Rect {
    let begins_here = decision.closing_reasons().any(|reason| reason.node == node);
    let color = if begins_here { theme::colors(ui).warning } else { theme::colors(ui).quiet };
    ui.painter().text(center, Align2::CENTER_CENTER, Icon::Lock.unicode(), theme::icon_font(SIZE), color)
}
