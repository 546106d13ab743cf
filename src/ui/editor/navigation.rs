//! Where the user is: the view, the cursors of the tree and the table, and the form that follows them.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::open_project::OpenProject;
use crate::actions::Project;
use crate::actions::arrange::moving::Destination;
use crate::actions::describe::recipes::in_tree_order;
use crate::actions::find::table_rows::RowSource;
use crate::model::node::{Node, NodeNo};
use crate::model::{Kind, Result};
use crate::settings::Home;
use crate::ui::widgets::form::Form;
use crate::ui::widgets::table::Table;
use crate::ui::widgets::tree::Tree;

pub struct Navigation {
    pub view: View,
    pub tree: Tree,
    pub table: Table,
    /// The record that is chosen in the register.
    pub record: Option<NodeNo>,
    pub form: Form,
    /// Tells apart the selections that the form may show. Zero for a single node.
    pub shown_selection: u64,
    /// The kind of the nodes that were cut, which decides where they are pasted.
    pub cut_kind: Option<Kind>,
    /// Set when leaving a node has saved what was typed there. The editor then renews what depends on it.
    pub has_saved_edits: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Describe,
    Table,
    Appraise,
    Register,
    Overview,
    Check,
    Export,
}

impl Navigation {
    pub fn new(project: &Project, home: &Home) -> Result<Self> {
        Ok(Self {
            view: View::Describe,
            tree: Tree::new(project.reader())?,
            table: Table::new(home.workspace().unwrap_or_default().columns),
            record: None,
            form: Form::load(project, NodeNo::ROOT)?,
            shown_selection: 0,
            cut_kind: None,
            has_saved_edits: false,
        })
    }

    /// The nearest structure at or above the node in the form.
    pub fn structure(&self) -> &Node {
        let mut lineage = self.form.ancestors.iter().chain([&self.form.node]);
        lineage.rfind(|node| node.kind == Kind::Structure).unwrap_or(self.tree.root())
    }

    pub fn node_to_show(&self) -> NodeNo {
        let own = match self.view {
            View::Register => self.record,
            View::Table => self.table.node(),
            _ => None,
        };
        own.unwrap_or(self.tree.cursor().no)
    }

    fn selection_to_show(&self, is_editable: bool) -> u64 {
        let is_for_many = self.view == View::Describe && is_editable && self.tree.selected_alike().nth(1).is_some();
        let scattered = |no: NodeNo| BuildHasherDefault::<DefaultHasher>::default().hash_one(no);
        if is_for_many { self.tree.selected_alike().map(scattered).fold(0, u64::wrapping_add) } else { 0 }
    }

    /// Gives the keyboard to the table or the tree.
    pub fn focus_view(&mut self) {
        if self.view == View::Table { self.table.focus() } else { self.tree.focus() }
    }

    /// After a dialog that has changed nothing.
    pub fn restore_focus(&mut self) {
        match self.form.focused.clone() {
            Some(field) if self.view == View::Describe => self.form.focus = Some(field),
            _ => self.focus_view(),
        }
    }

    /// Shows the cursor's node in the form. If the form cannot be saved, the cursor comes back.
    pub fn follow_cursor(&mut self, open: &OpenProject) -> Result<()> {
        let (shown, wanted) = (self.form.node.no, self.node_to_show());
        let selection = self.selection_to_show(open.is_editable());
        if shown == wanted && selection == self.shown_selection {
            return Ok(());
        }
        let had_edits = match self.form.save(&open.project) {
            Err(error) if self.form.node.kind.is_record() => {
                self.view = View::Register;
                self.record = Some(shown);
                return Err(error);
            }
            Err(error) if self.tree.select(open.project.reader(), &self.form.nodes()).is_ok() => {
                self.view = if self.view == View::Table { View::Describe } else { self.view };
                return Err(error);
            }
            saved => saved,
        };
        self.shown_selection = selection;
        self.form = match selection {
            0 => Form::load(&open.project, wanted)?,
            _ => Form::load_many(&open.project, wanted, self.tree.selected_alike().collect())?,
        };
        self.has_saved_edits |= had_edits?;
        Ok(())
    }

    pub fn show_tree(&mut self) {
        self.view = View::Describe;
        self.tree.focus();
    }

    /// Inside the cursor's node if it can hold the kind, else after it, or after an ancestor within `levels`.
    pub fn place_for(&self, kind: Kind, levels: usize) -> Option<Destination> {
        let lineage: Vec<&Node> = self.form.ancestors.iter().chain([&self.form.node]).collect();
        let depth = lineage
            .iter()
            .rposition(|node| node.kind.may_hold(kind))
            .filter(|depth| lineage.len() - depth <= levels)?;
        Some(Destination {
            parent: lineage[depth].no,
            before: lineage.get(depth + 1).map(|sibling| sibling.position() + 1),
        })
    }

    /// The selected nodes, in the order in which they are shown.
    pub fn chosen_nodes(&self, open: &OpenProject) -> Result<Vec<NodeNo>> {
        if self.view == View::Table {
            Ok(self.table.selection())
        } else {
            in_tree_order(&open.project, &self.tree.selection())
        }
    }

    pub fn table_source(&self) -> RowSource {
        let top = self.tree.cursor().no;
        match (self.tree.matches(), self.table.below) {
            (Some(matches), _) => RowSource::Nodes(matches),
            (None, Some(kind)) => RowSource::Below(top, kind),
            (None, None) => RowSource::Children(top),
        }
    }
}
