//! Keeps the form on the node or the nodes that the view has selected.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::{Editor, View};
use crate::model::{NodeNo, Result};
use crate::ui::widgets::form::Form;

impl Editor {
    pub(super) fn node_to_show(&self) -> NodeNo {
        let own = match self.view {
            View::Register => self.register.chosen,
            View::Table => self.table.node(),
            _ => None,
        };
        own.unwrap_or(self.tree.cursor().no)
    }

    fn selection_to_show(&self) -> u64 {
        let is_for_many =
            self.view == View::Describe && self.is_editable() && self.tree.selected_alike().nth(1).is_some();
        let scattered = |no: NodeNo| BuildHasherDefault::<DefaultHasher>::default().hash_one(no);
        if is_for_many { self.tree.selected_alike().map(scattered).fold(0, u64::wrapping_add) } else { 0 }
    }

    /// Gives the keyboard to the table or the tree.
    pub(super) fn focus_view(&mut self) {
        if self.view == View::Table { self.table.focus() } else { self.tree.focus() }
    }

    /// After a dialog that has changed nothing.
    pub fn restore_focus(&mut self) {
        match self.form.focused.clone().filter(|_| self.view == View::Describe) {
            Some(field) => self.form.focus = Some(field),
            None => self.focus_view(),
        }
    }

    /// Shows the cursor's node in the form. If the form cannot be saved, the cursor comes back.
    pub(super) fn follow_cursor(&mut self) -> Result<()> {
        let (shown, wanted) = (self.form.node.no, self.node_to_show());
        let selection = self.selection_to_show();
        if shown == wanted && selection == self.shown_selection {
            return Ok(());
        }
        let had_edits = match self.form.save(&self.project) {
            Err(error) if self.form.node.kind.is_record() => {
                (self.view, self.register.chosen) = (View::Register, Some(shown));
                return Err(error);
            }
            Err(error) if self.tree.select(self.project.store(), &self.form.nodes()).is_ok() => {
                self.view = if self.view == View::Table { View::Describe } else { self.view };
                return Err(error);
            }
            saved => saved,
        };
        self.shown_selection = selection;
        self.form = match selection {
            0 => Form::load(&self.project, wanted)?,
            _ => Form::load_many(&self.project, wanted, self.tree.selected_alike().collect())?,
        };
        if had_edits? { self.changed() } else { Ok(()) }
    }

    /// A record is shown in the register, any other node in the tree.
    pub(super) fn go_to(&mut self, node: NodeNo) -> Result<()> {
        if self.project.store().live_node(node)?.is_some_and(|node| node.kind.is_record()) {
            self.view = View::Register;
            self.register.choose(&self.project, Some(node))?;
            self.register.refresh(&self.project)?;
        } else {
            if matches!(self.view, View::Register | View::Table) {
                self.view = View::Describe;
            }
            self.tree.go_to(self.project.store(), node)?;
        }
        self.follow_cursor()
    }
}
