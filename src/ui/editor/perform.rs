//! Carries out commands and intents. What is being typed is saved first.

use std::path::PathBuf;

use egui::Context;

use super::work::Done;
use super::{Editor, Intent, Picking, View};
use crate::actions::access::checks::close_folder_of;
use crate::actions::arrange::delete::delete_nodes;
use crate::actions::arrange::moving::{self, Destination, create_node, step_aside};
use crate::actions::check::{Survey, fixity};
use crate::actions::describe::register::{create_record, delete_record, enter_event};
use crate::actions::describe::values::fill_missing;
use crate::actions::export;
use crate::actions::intake::add;
use crate::actions::intake::checksum_lists::compare_list;
use crate::actions::intake::identify::{accept_changes, identify_again};
use crate::actions::intake::migrate::record_migration;
use crate::actions::project::relink;
use crate::model::{Error, FieldPath, FileFormat, Kind, Node, NodeNo, ProfileRef, Result, keys};
use crate::say;
use crate::ui::commands::Command;
use crate::ui::dialogs::{AcknowledgeDialog, FormatDialog, ProfileChoice};
use crate::ui::job::Job;
use crate::ui::widgets::form::Start;
use crate::ui::widgets::notices::Notices;
use crate::ui::widgets::picker::Wanted;
use crate::ui::widgets::tree::{Tree, TreeIntent};
use crate::words::Words;

/// What carrying out needs beside the editor.
pub struct Outlet<'a> {
    pub context: &'a Context,
    pub words: &'a Words,
    pub notices: &'a mut Notices,
}

impl Editor {
    pub fn perform(&mut self, context: &Context, words: &Words, command: Command, notices: &mut Notices) -> Result<()> {
        if self.blocking.is_running() {
            return Ok(());
        }
        self.save()?;
        let (outlet, selection) = (&mut Outlet { context, words, notices }, self.tree.selection());
        match command {
            Command::AddFolder => {
                self.pick_delivery(outlet, Picking::Delivery, &command.label(words), Wanted::Folder)?
            }
            Command::AddFiles => self.pick_delivery(outlet, Picking::Delivery, &command.label(words), Wanted::Files)?,
            Command::ImportPackage => {
                self.pick(outlet, Picking::Package, &command.label(words), Wanted::FileOrFolder, &self.own_folder())
            }
            Command::SaveReport => self.pick_report(outlet, &command.label(words)),
            Command::Accept | Command::Reject => {
                let nodes = if self.view == View::Describe { selection } else { vec![NodeNo::ROOT] };
                self.ask_for_sign_off(nodes, command == Command::Accept);
            }
            Command::Overview => self.view = View::Overview,
            Command::RecordMigration => {
                let title = say!(words, "migration-folder", source = self.tree.cursor().title());
                self.pick_delivery(outlet, Picking::Migration(self.tree.cursor().no), &title, Wanted::Folder)?;
            }
            Command::EnterEvent => self.follow(outlet, Intent::NewRecord(Kind::Event))?,
            Command::NewBitstream => self.create(words, Kind::Bitstream)?,
            Command::Register => {
                self.view = View::Register;
                self.register.choose(&self.project, self.register.chosen)?;
                self.refresh()?;
            }
            Command::Profiles => {
                self.profile_dialog = Some(ProfileChoice::new(&self.project.profile_refs(), self.dialogs))
            }
            Command::Undo => {
                self.start(outlet, "working", |project, _| Ok(Done::Travelled(project.undo()?, "undone")))?
            }
            Command::Redo => {
                self.start(outlet, "working", |project, _| Ok(Done::Travelled(project.redo()?, "redone")))?
            }
            Command::NewStructure => self.create(words, Kind::Structure)?,
            Command::NewObject => self.create(words, Kind::Object)?,
            Command::NewRepresentation => self.create(words, Kind::Representation)?,
            Command::Rename if self.view == View::Table => {
                self.table.begin_editing(&self.project, &self.form, Start::Appending)
            }
            Command::Rename => self.tree.rename(),
            Command::Cut => {
                // The window reports Ctrl+V only while the clipboard holds text.
                context.copy_text(format!("{} ", self.tree.cursor().title()));
                (self.cut_kind, self.tree.cut) = (Some(self.tree.cursor().kind), selection.into_iter().collect());
            }
            Command::Paste => {
                let cursor = self.tree.cursor();
                let inside = Destination { parent: cursor.no, before: None };
                let destination = self.cut_kind.and_then(|kind| self.place_for(kind, 2)).unwrap_or(inside);
                self.move_nodes(outlet, self.tree.cut.iter().copied().collect(), destination)?;
            }
            Command::Delete => {
                self.start(outlet, "working", move |project, _| delete_nodes(project, &selection).map(Done::Deleted))?
            }
            Command::MoveUp | Command::MoveDown => {
                if let Some(destination) = step_aside(&self.project, &selection, command == Command::MoveDown)? {
                    self.move_nodes(outlet, selection, destination)?;
                }
            }
            Command::SelectSiblings => self.tree.select_siblings(self.project.store())?,
            Command::VerifyAgain => self.follow(outlet, Intent::Verify(selection))?,
            Command::IdentifyAgain => self.follow(outlet, Intent::IdentifyAgain(selection))?,
            Command::OverrideFormat => {
                let node = &self.form.node;
                let found = node
                    .file
                    .as_ref()
                    .and_then(|file| file.measurement.as_ref()?.identification.clone())
                    .unwrap_or_default();
                let chosen = node.fields.groups(keys::FORMAT_OVERRIDE).next().map(FileFormat::from_fields);
                self.format_dialog =
                    Some(FormatDialog::new(selection, words.identification(&found), chosen, &self.toolkit)?);
            }
            Command::Describe if self.view == View::Table => {
                let rows = self.table.selection();
                self.go_to(self.node_to_show())?;
                self.tree.select(self.project.store(), &rows)?;
                self.follow_cursor()?;
                self.form.focus = self.table.field().cloned();
            }
            Command::Describe => self.show_tree(),
            Command::EnlargePreview => self.is_preview_enlarged = true,
            Command::OpenElsewhere => self.preview.open_elsewhere(context),
            Command::SortByColumn => self.table.sort_by_column(),
            Command::FilterColumn => self.table.filter_column(),
            Command::Relink => self.follow(outlet, Intent::PickMoved)?,
            Command::Table => self.show_table()?,
            Command::Search => self.search.wants_focus = true,
            Command::SearchConditions => self.wants_conditions = true,
            Command::Check => self.view = View::Check,
            Command::Export => self.view = View::Export,
            Command::SwitchPane if Tree::has_focus(context) && self.view == View::Table => self.table.focus(),
            Command::SwitchPane if Tree::has_focus(context) => self.form.focus = Some(FieldPath::of(keys::TITLE)),
            Command::SwitchPane => self.tree.focus(),
            _ => self.perform_bulk(outlet, command)?,
        }
        Ok(())
    }

    fn pick_delivery(&mut self, outlet: &Outlet<'_>, purpose: Picking, title: &str, wanted: Wanted) -> Result<()> {
        let store = self.project.store();
        let start = store.sources()?.pop().map_or_else(|| store.path().to_owned(), |source| source.folder);
        self.pick(outlet, purpose, title, wanted, start.parent().unwrap_or(&start));
        Ok(())
    }

    /// Does what the picker was opened for.
    pub(super) fn picked(&mut self, outlet: &mut Outlet<'_>, paths: Vec<PathBuf>) -> Result<()> {
        let path = paths.first().cloned().unwrap_or_default();
        match self.picking {
            Picking::Delivery => self.offer_to_add(paths),
            Picking::Migration(source) => self.start(outlet, "adding", move |project, progress| {
                record_migration(project, source, &path, progress).map(|(added, event)| Done::Migrated(added, event))
            }),
            Picking::ChecksumList => self.start(outlet, "verifying", move |project, progress| {
                compare_list(project, &path, progress).map(Done::Compared)
            }),
            Picking::Package => self.import(outlet, path),
            Picking::Sheet => {
                self.offer_sheet(path);
                Ok(())
            }
            Picking::SheetTarget => self.export_sheet(outlet, path),
            Picking::Moved => self.verify(outlet, vec![NodeNo::ROOT], Some(path)),
            Picking::Report => self.save_report(outlet, path),
            Picking::Comparison(own) => self.compare_with(outlet, own, path),
        }
    }

    pub(super) fn follow_tree(&mut self, outlet: &mut Outlet<'_>, intent: TreeIntent) -> Result<()> {
        self.save_form()?;
        match intent {
            TreeIntent::MoveSelection(destination) => self.move_nodes(outlet, self.tree.selection(), destination)?,
            TreeIntent::Rename(node, title) => self.rename(node, &title)?,
            TreeIntent::EnterForm if !self.is_editable() => {}
            TreeIntent::EnterForm if self.view == View::Table => self.table.focus(),
            TreeIntent::EnterForm => self.form.focus = Some(FieldPath::of(keys::TITLE)),
        }
        Ok(())
    }

    pub(super) fn follow(&mut self, outlet: &mut Outlet<'_>, intent: Intent) -> Result<()> {
        self.save()?;
        if let Intent::GoTo(_, Some(_), Some(format)) | Intent::FillMissing(_, _, Some(format)) = &intent
            && let Some(id) = self.project.profile_lacking_for(*format)
        {
            // The format's fields must be in the form, or what is entered for it could not be seen.
            self.project
                .set_profiles([self.project.profile_refs(), vec![ProfileRef::BuiltIn(id.to_owned())]].concat())?;
            self.changed()?;
            outlet.notices.news(say!(outlet.words, "profile-added", id = id.to_uppercase()));
        }
        match intent {
            Intent::GoTo(node, field, _) => {
                self.go_to(node)?;
                match field {
                    _ if self.view == View::Register => self.form.focus = field,
                    Some(field) => (self.view, self.form.focus) = (View::Describe, Some(field)),
                    None => self.show_tree(),
                }
            }
            Intent::FillMissing(kind, assignment, format) => {
                self.start(outlet, "working", move |project, progress| {
                    fill_missing(project, kind, &assignment, format, progress).map(Done::Filled)
                })?;
            }
            Intent::NewRecord(kind) => {
                let (record, first) = match kind {
                    Kind::Event => (enter_event(&self.project, &self.tree.selection())?, keys::EVENT_TYPE),
                    _ => (create_record(&self.project, kind, "")?, keys::TITLE),
                };
                self.go_to(record)?;
                self.changed()?;
                self.form.focus = Some(FieldPath::of(first));
            }
            Intent::DeleteRecord(record) => {
                delete_record(&self.project, record)?;
                self.changed()?;
                outlet.notices.news(say!(outlet.words, "deleted", count = 1));
            }
            Intent::CloseFolderOf(object) => {
                close_folder_of(&self.project, &self.project.store().node(object)?)?;
                self.changed()?;
                outlet.notices.news(outlet.words.get("folder-was-closed"));
            }
            Intent::ReadFiles => self.reading.want(),
            Intent::Verify(nodes) => self.verify(outlet, nodes, None)?,
            Intent::PickMoved => self.pick(
                outlet,
                Picking::Moved,
                &self.whereabouts.question(outlet.words),
                Wanted::Folder,
                &self.own_folder(),
            ),
            Intent::IdentifyAgain(nodes) => {
                let toolkit = self.toolkit.clone();
                self.start(outlet, "identifying", move |project, progress| {
                    identify_again(project, &nodes, &toolkit, progress).map(Done::Reidentified)
                })?;
            }
            Intent::PickList => self.pick(
                outlet,
                Picking::ChecksumList,
                &outlet.words.get("compare-list"),
                Wanted::File(""),
                &self.own_folder(),
            ),
            Intent::PickComparison(own) => self.pick(
                outlet,
                Picking::Comparison(own),
                &outlet.words.get("comparison"),
                Wanted::FileOrFolder,
                &self.own_folder(),
            ),
            Intent::Filter(name, filter) => self.filter(outlet, name, filter)?,
            Intent::ShowFinding(finding, wants_line) => self.show_finding(outlet, &finding, wants_line)?,
            Intent::ShowInTree(node) => self.go_to(node).map(|()| self.show_tree())?,
            Intent::SignOff(node, is_accepted) => self.ask_for_sign_off(vec![node], is_accepted),
            Intent::Acknowledge(kind) => {
                self.acknowledge_dialog = Some(AcknowledgeDialog { kind, note: String::new() })
            }
            Intent::ReviewAgain(format) => self.wish_to_review = Some(format),
            Intent::Export => {
                let (request, project) = (self.export.request(), self.project.reopen()?);
                self.export.job.get_or_insert_with(|| {
                    Job::start(outlet.context, move |progress| {
                        Ok((export::export(&project, &request, progress, drop)?, request.target.into()))
                    })
                });
            }
        }
        Ok(())
    }

    /// With `moved`, after the sources have followed their files there.
    fn verify(&mut self, outlet: &mut Outlet<'_>, nodes: Vec<NodeNo>, moved: Option<PathBuf>) -> Result<()> {
        let algorithms = self.checks.algorithms.clone();
        self.start(outlet, "verifying", move |project, progress| {
            moved.map(|folder| relink::relink(project, &folder, progress)).transpose()?;
            let mut survey = Survey::default();
            let files = fixity::verify(project, &nodes, &algorithms, progress, |finding| {
                survey.add(&[], finding);
                Ok(())
            })?;
            Ok(Done::Verified(survey, files))
        })
    }

    pub(super) fn add(&mut self, outlet: &mut Outlet<'_>, request: add::Request, accepts_changes: bool) -> Result<()> {
        let toolkit = self.toolkit.clone();
        self.start(outlet, "adding", move |project, progress| {
            let added = add::add(project, &request, progress)?;
            let changed: Vec<NodeNo> =
                added.known.changed.iter().filter(|_| accepts_changes).map(|(node, _)| *node).collect();
            Ok(Done::Added(added, accept_changes(project, &changed, &toolkit, progress)?.failures))
        })
    }

    pub(super) fn show_tree(&mut self) {
        self.view = View::Describe;
        self.tree.focus();
    }

    /// Inside the cursor's node if it can hold the kind, else after it, or after an ancestor within `levels`.
    fn place_for(&self, kind: Kind, levels: usize) -> Option<Destination> {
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

    fn create(&mut self, words: &Words, kind: Kind) -> Result<()> {
        let place =
            self.place_for(kind, usize::MAX).ok_or(Error::Nesting { child: kind, parent: self.form.node.kind })?;
        let node = create_node(&self.project, place, kind, &words.of("new", kind))?;
        self.changed()?;
        self.go_to(node)?;
        self.tree.rename();
        Ok(())
    }

    fn move_nodes(&mut self, outlet: &mut Outlet<'_>, nodes: Vec<NodeNo>, to: Destination) -> Result<()> {
        self.start(outlet, "working", move |project, _| {
            moving::move_nodes(project, &nodes, to).map(|()| Done::Moved(nodes))
        })
    }
}
