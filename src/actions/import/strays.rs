//! Closes the files that a package's description gives no place, if anything in the package is closed.

use super::{ImportPurpose, Importer};
use crate::actions::access::access_rules_today;
use crate::formats::reading::{Receiver, in_undescribed_document};
use crate::model::{Fields, NodeNo, Result, SourcePath, keys};
use crate::profile::{Statement, StatementNotice, Until};

impl Importer<'_> {
    /// A description that nothing refers to may hold a closure all the same. It goes to `top`.
    pub(super) fn search_undescribed(&mut self, path: &SourcePath, top: NodeNo) -> Result<()> {
        if self.purpose == ImportPurpose::Check || !path.name().to_lowercase().ends_with(".xml") {
            return Ok(());
        }
        let statements = in_undescribed_document(&self.volume.contents, path);
        statements.iter().try_for_each(|statement| self.append_statement(top, statement))
    }

    /// A description that is damaged has closed its entries by now, and so counts too.
    pub(super) fn close_strays(&mut self) -> Result<()> {
        if !self.strays.is_empty()
            && self.purpose != ImportPurpose::Check
            && (self.has_unread_description || self.has_closed_node()?)
        {
            let statement = Statement::of_notice(StatementNotice::StrayFile, &self.summary.name, Until::Unknown);
            std::mem::take(&mut self.strays)
                .into_iter()
                .try_for_each(|stray| self.append_statement(stray, &statement))?;
        }
        Ok(())
    }

    fn has_closed_node(&self) -> Result<bool> {
        let (store, rules) = (self.project.store(), access_rules_today(self.project)?);
        let mut decider = rules.decider(store);
        for top in &self.tops {
            let mut walk = store.walk(*top)?;
            while let Some((ancestors, node)) = walk.next_node()? {
                if decider.decide(ancestors, node)?.closing_reasons().any(|reason| reason.node == node.no) {
                    return Ok(true);
                }
                self.progress.go_on()?;
            }
        }
        Ok(false)
    }

    pub(super) fn append_statement(&mut self, node: NodeNo, statement: &Statement) -> Result<()> {
        self.append(node, &Fields::default().with(keys::ACCESS_STATEMENT, statement.to_value()), &[])
    }
}
