//! Which commands can be given in the editor as it is now.

use super::{Editor, View};
use crate::model::Kind;
use crate::ui::commands::Command;

impl Editor {
    pub fn possible(&self) -> Vec<Command> {
        use Command as C;
        let previews =
            [(C::EnlargePreview, !self.preview.is_empty()), (C::OpenElsewhere, self.preview.file().is_some())];
        let previews = previews
            .into_iter()
            .filter(|(_, is_possible)| *is_possible && self.view == View::Describe)
            .map(|(own, _)| own);
        if !self.is_editable() {
            return previews
                .chain([
                    C::CloseProject,
                    C::Search,
                    C::SearchConditions,
                    C::ExportSheet,
                    C::Describe,
                    C::Register,
                    C::Overview,
                    C::Check,
                    C::SaveReport,
                ])
                .chain(self.review.iter().flat_map(|_| [C::ImportIntoNew, C::Accept, C::Reject]))
                .collect();
        }
        let (in_tree, in_table) = (self.view == View::Describe, self.view == View::Table);
        let is_movable = in_tree && self.tree.has_movable_selection();
        let groups: [(&[Command], bool); 15] = [
            (
                &[
                    C::Table,
                    C::Search,
                    C::SearchConditions,
                    C::NextIncomplete,
                    C::ExportSheet,
                    C::ImportSheet,
                    C::ReadingRoom,
                    C::Relink,
                ],
                true,
            ),
            (
                &[
                    C::CopyFromSibling,
                    C::ApplyTemplate,
                    C::SaveTemplate,
                    C::Replace,
                    C::Number,
                    C::SuggestDates,
                    C::SettleAccess,
                ],
                in_tree || in_table,
            ),
            (&[C::FillDown, C::SortByColumn, C::FilterColumn, C::Rename, C::SwitchPane], in_table),
            (&[C::NextEntry], in_tree),
            (
                &[
                    C::AddFolder,
                    C::AddFiles,
                    C::Profiles,
                    C::CloseProject,
                    C::Describe,
                    C::Register,
                    C::Check,
                    C::Export,
                    C::Overview,
                    C::ImportPackage,
                    C::SaveReport,
                ],
                true,
            ),
            (&[C::Undo], self.undoable.is_some() || !self.form.is_saved()),
            (&[C::Redo], self.redoable.is_some()),
            (&[C::NewStructure, C::NewObject, C::Rename, C::SwitchPane, C::EnterEvent, C::Accept, C::Reject], in_tree),
            (&[C::NewRepresentation], in_tree && self.tree.cursor().kind != Kind::Structure),
            (&[C::Cut, C::Delete, C::MoveUp, C::MoveDown], is_movable),
            (&[C::SelectSiblings], in_tree && !self.tree.cursor().is_root() && !self.tree.is_partial),
            (&[C::VerifyAgain, C::IdentifyAgain], in_tree && !self.reading.is_active()),
            (&[C::RecordMigration], in_tree && self.tree.cursor().kind == Kind::Representation),
            (&[C::OverrideFormat, C::NewBitstream], in_tree && self.tree.cursor().kind == Kind::File),
            (&[C::Paste], in_tree && !self.tree.cut.is_empty()),
        ];
        groups
            .into_iter()
            .filter(|(_, is_possible)| *is_possible)
            .flat_map(|(commands, _)| commands)
            .copied()
            .chain(previews)
            .collect()
    }
}
