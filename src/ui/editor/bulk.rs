//! Carries out the commands that describe many nodes at once, or speed up describing one after another.

use std::path::PathBuf;

use super::perform::Outlet;
use super::work::Done;
use super::{Editor, Picking, View};
use crate::actions::access::reading_room::write_reading_room;
use crate::actions::access::settle;
use crate::actions::describe::plan::{self, Plan, reusable_values};
use crate::actions::describe::recipes::{self, Recipe, in_tree_order};
use crate::actions::describe::sheet::export;
use crate::actions::describe::suggestions::{next_incomplete, next_of_kind, sibling_of};
use crate::model::{Kind, NodeNo, Result, keys};
use crate::say;
use crate::ui::commands::Command;
use crate::ui::dialogs::{Answer, RecipeDialog, RoomDialog, SettleDialog, SheetDialog, TemplateDialog};
use crate::ui::widgets::picker::{Wanted, file_name_from};

pub enum BulkDialog {
    Recipe(Box<RecipeDialog>),
    Sheet(Box<SheetDialog>),
    Template(TemplateDialog),
    Room(Box<RoomDialog>),
    Settle(Box<SettleDialog>),
}

impl BulkDialog {
    pub fn has_work(&self) -> bool {
        match self {
            Self::Recipe(dialog) => dialog.has_work(),
            Self::Sheet(dialog) => dialog.has_work(),
            Self::Room(dialog) => dialog.has_work(),
            Self::Settle(dialog) => dialog.has_work(),
            Self::Template(_) => false,
        }
    }
}

impl Editor {
    /// In the order in which they are shown.
    fn chosen_nodes(&self) -> Result<Vec<NodeNo>> {
        if self.view == View::Table {
            Ok(self.table.selection())
        } else {
            in_tree_order(&self.project, &self.tree.selection())
        }
    }

    /// One node alone stands for the rows around it, or for a structure's children.
    fn series(&self) -> Result<Vec<NodeNo>> {
        let (chosen, cursor) = (self.chosen_nodes()?, self.tree.cursor());
        match (chosen.len(), self.tree.matches()) {
            (2.., _) => Ok(chosen),
            _ if self.view == View::Table => Ok(self.table.rows().to_vec()),
            (_, Some(matches)) => Ok(matches.to_vec()),
            _ => {
                let holder = cursor.parent().filter(|_| cursor.kind != Kind::Structure).unwrap_or(cursor.no);
                self.project.store().child_numbers(holder)
            }
        }
    }

    pub(super) fn perform_bulk(&mut self, outlet: &mut Outlet<'_>, command: Command) -> Result<()> {
        let (title, node) = (command.label(outlet.words), self.project.store().node(self.form.node.no)?);
        let ask = |nodes, recipe| Some(BulkDialog::Recipe(Box::new(RecipeDialog::new(command, nodes, recipe))));
        match command {
            Command::Replace => {
                let (find, replacement) = Default::default();
                self.bulk_dialog =
                    ask(self.chosen_nodes()?, Recipe::Replace { find, replacement, key: None, matches_case: false });
            }
            Command::Number => {
                self.bulk_dialog = ask(
                    self.series()?,
                    Recipe::Number { key: keys::SIGNATURE_PART.to_owned(), pattern: "#".to_owned(), start: 1, step: 1 },
                );
            }
            Command::SuggestDates => self.bulk_dialog = ask(self.chosen_nodes()?, Recipe::SuggestDates),
            Command::ApplyTemplate => {
                let dialog = RecipeDialog::for_templates(self.chosen_nodes()?, node.kind, &self.home)?;
                self.bulk_dialog = Some(BulkDialog::Recipe(Box::new(dialog)));
            }
            Command::SaveTemplate => {
                let values = reusable_values(&self.project, &node);
                self.bulk_dialog = Some(BulkDialog::Template(TemplateDialog::new(node.kind, values, &self.home)?));
            }
            Command::CopyFromSibling => {
                let nodes = self.chosen_nodes()?;
                match sibling_of(&self.project, nodes.first().copied().unwrap_or(node.no))? {
                    Some(sibling) => self.follow_recipe(
                        outlet,
                        nodes,
                        Recipe::Fill(sibling.kind, reusable_values(&self.project, &sibling)),
                    )?,
                    None => outlet.notices.news(outlet.words.get("no-sibling")),
                }
            }
            Command::FillDown => {
                self.table.fill_down(&self.project)?.map_or(Ok(()), |intent| self.follow_table(outlet, intent))?
            }
            Command::NextIncomplete => {
                let field = self.form.focused.clone().filter(|_| self.view == View::Describe);
                self.start(outlet, "working", move |project, progress| {
                    next_incomplete(project, node.no, field.as_ref(), progress).map(Done::Incomplete)
                })?;
            }
            Command::NextEntry => {
                let field = self.form.focused.clone();
                if self.tree.is_filtered() {
                    self.tree.next_match(self.project.store())?;
                } else if let Some(next) = next_of_kind(&self.project, &node)? {
                    self.tree.go_to(self.project.store(), next)?;
                }
                if self.tree.cursor().no == node.no {
                    outlet.notices.news(outlet.words.get("no-next-entry"));
                }
                self.follow_cursor()?;
                self.form.focus = field;
            }
            Command::ExportSheet => {
                let name = file_name_from(&format!("{}.xlsx", self.name()));
                self.pick(outlet, Picking::SheetTarget, &title, Wanted::NewFile, &self.own_folder().join(name));
            }
            Command::ReadingRoom => {
                let target = self.own_folder().join(file_name_from(&outlet.words.get("reading-room")));
                let dialog = RoomDialog::new(&self.project, outlet.words, self.chosen_nodes()?, target, self.dialogs)?;
                self.bulk_dialog = Some(BulkDialog::Room(Box::new(dialog)));
            }
            Command::SettleAccess => {
                self.bulk_dialog = Some(BulkDialog::Settle(Box::new(SettleDialog::new(self.chosen_nodes()?))));
            }
            Command::ImportSheet => self.pick(outlet, Picking::Sheet, &title, Wanted::File(""), &self.own_folder()),
            _ => {}
        }
        Ok(())
    }

    /// Without a preview.
    pub(super) fn follow_recipe(&mut self, outlet: &mut Outlet<'_>, nodes: Vec<NodeNo>, recipe: Recipe) -> Result<()> {
        self.start(outlet, "working", move |project, progress| {
            let plan = recipes::plan(project, &nodes, &recipe, progress)?;
            plan::carry_out(project, &plan, progress).map(|()| Done::Planned(plan))
        })
    }

    fn carry_out(&mut self, outlet: &mut Outlet<'_>, plan: Plan) -> Result<()> {
        self.start(outlet, "working", move |project, progress| {
            plan::carry_out(project, &plan, progress).map(|()| Done::Planned(plan))
        })
    }

    /// The table's rows if it is on show, else what a search has found, else the whole tree.
    pub(super) fn export_sheet(&mut self, outlet: &mut Outlet<'_>, target: PathBuf) -> Result<()> {
        let nodes =
            if self.view == View::Table { Some(self.table.rows().to_vec().into()) } else { self.tree.matches() };
        let (language, exported) = (outlet.words.language(), self.home.exported_sheets());
        self.start(outlet, "exporting", move |project, progress| {
            let rows = export::export_sheet(
                project,
                &target,
                nodes.as_deref().map(Vec::as_slice),
                language,
                &exported,
                progress,
            )?;
            Ok(Done::SheetWritten(rows, target.into()))
        })
    }

    pub(super) fn offer_sheet(&mut self, file: PathBuf) {
        let holder = self.form.ancestors.iter().chain([&self.form.node]).rfind(|node| node.kind == Kind::Structure);
        let holder = holder.unwrap_or(self.tree.root());
        self.bulk_dialog = Some(BulkDialog::Sheet(Box::new(SheetDialog::new(file, holder))));
    }

    pub(super) fn show_bulk_dialog(&mut self, outlet: &mut Outlet<'_>) -> Result<()> {
        let (context, words) = (outlet.context, outlet.words);
        let answer = match &mut self.bulk_dialog {
            Some(BulkDialog::Recipe(dialog)) => dialog.ask(context, words, &self.project, &self.home),
            Some(BulkDialog::Sheet(dialog)) => dialog.ask(context, words, &self.project),
            Some(BulkDialog::Template(dialog)) => dialog.ask(context, words, self.project.schema()),
            Some(BulkDialog::Room(dialog)) => dialog.ask(context, words, &self.project),
            Some(BulkDialog::Settle(dialog)) => dialog.ask(context, words, &self.project),
            None => None,
        };
        let Some(dialog) = self.bulk_dialog.take_if(|_| answer.is_some()) else { return Ok(()) };
        self.focus_view();
        let plan = match dialog {
            _ if answer == Some(Answer::Cancelled) => None,
            BulkDialog::Recipe(dialog) => dialog.into_plan(),
            BulkDialog::Sheet(dialog) => dialog.into_plan(),
            BulkDialog::Room(dialog) => {
                let Some((request, counts)) = dialog.into_request(self.home.program().to_owned()) else {
                    return Ok(());
                };
                return self.start(outlet, "exporting", move |project, progress| {
                    write_reading_room(project, &request, &counts, progress)
                        .map(|()| Done::CopyWritten(request.target.into()))
                });
            }
            BulkDialog::Settle(dialog) => {
                let Some(settlement) = dialog.settlement() else { return Ok(()) };
                return self.start(outlet, "working", move |project, progress| {
                    settle::settle(project, &settlement, progress).map(|settled| Done::Settled(settled.entries))
                });
            }
            BulkDialog::Template(dialog) => {
                let name = dialog.save(&self.home)?;
                outlet.notices.news(say!(words, "template-saved", name = name));
                None
            }
        };
        plan.map_or(Ok(()), |plan| self.carry_out(outlet, plan))
    }
}
