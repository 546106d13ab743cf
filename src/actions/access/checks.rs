//! The findings about closure: periods in doubt, rules that nothing uses, folders that stay open.

use std::collections::HashMap;

use crate::actions::Project;
use crate::actions::describe::values::set_values;
use crate::model::{FieldPath, Kind, Node, Problem, Result, keys};
use crate::profile::{Closure, Statement, Until, category_key, category_of};

/// Gathers the categories of a project's objects, to name the rules for any other.
#[derive(Default)]
pub struct UnusedRules {
    /// How many objects have each.
    used: HashMap<String, u64>,
}

impl UnusedRules {
    /// The category by which a node counts here.
    pub fn category(ancestors: &[Node], node: &Node) -> Option<String> {
        if node.kind == Kind::Object { category_of(ancestors, node).map(category_key) } else { None }
    }

    pub fn add(&mut self, category: &str) {
        *self.used.entry(category.to_owned()).or_default() += 1;
    }

    pub fn remove(&mut self, category: &str) {
        self.used.get_mut(category).into_iter().for_each(|count| *count = count.saturating_sub(1));
    }

    /// Each problem comes with the root's field that holds the rule's category.
    pub fn problems(&self, root: &Node) -> Vec<(FieldPath, Problem)> {
        let rules = root.fields.groups(keys::CLOSURE_RULE).enumerate();
        let categories = rules.filter_map(|(index, rule)| Some((index, rule.text(keys::CATEGORY)?.trim())));
        let unused = categories.filter(|(_, category)| {
            !category.is_empty() && self.used.get(&category_key(category)).is_none_or(|count| *count == 0)
        });
        let problem = |(index, category): (usize, &str)| {
            let path = FieldPath::default().join(keys::CLOSURE_RULE, index).join(keys::CATEGORY, 0);
            (path, Problem::ClosureRuleUnused { category: category.to_owned() })
        };
        unused.map(problem).collect()
    }
}

/// What is in doubt about a node's closure period. The node may hold values that are not yet saved.
pub fn closure_problems(project: &Project, ancestors: &[Node], node: &Node) -> Result<Vec<Problem>> {
    let Some(closure) = Closure::own(ancestors, node) else { return Ok(Vec::new()) };
    let folder = folder_left_open(project, ancestors, node, closure.until)?;
    let folder = folder.map(|folder| Problem::FolderNotClosed { folder: folder.title().to_owned() });
    Ok(closure.doubt.into_iter().chain(folder).collect())
}

/// The statements on the node itself that close it today, and that no archivist has settled.
pub(in crate::actions) fn unsettled_problem(project: &Project, node: &Node) -> Option<Problem> {
    let today = project.surroundings().now().date_naive();
    let stored: Vec<Statement> = Statement::stored_in(&node.fields).collect();
    let others = Statement::among_other_metadata(&node.fields);
    let all = others.filter(|other| !stored.iter().any(|known| known.is_same_as(other))).chain(stored.iter().cloned());
    let count =
        all.filter(|statement| statement.settled.is_none() && statement.until_on(today) == Until::Unknown).count();
    (count > 0).then_some(Problem::AccessUnsettled { count })
}

/// A folder's own files are one object, and its subfolders are that object's siblings. Gives the folder's
/// structure, if `object` is such an object and is closed for longer than the structure.
fn folder_left_open<'a>(
    project: &Project,
    ancestors: &'a [Node],
    object: &Node,
    until: Until,
) -> Result<Option<&'a Node>> {
    let Some((folder, above)) = ancestors.split_last() else { return Ok(None) };
    let is_closed_by_itself = object.kind == Kind::Object
        && until.closes(project.surroundings().now().date_naive())
        && [keys::RESTRICTED_UNTIL, keys::CLOSURE_CATEGORY].iter().any(|key| object.fields.is_filled(key));
    if !is_closed_by_itself || folder.child_count < 2 || folder.is_root() {
        return Ok(None);
    }
    let is_folder_closed = Closure::of(above, folder).is_some_and(|closure| closure.until >= until)
        || (!object.fields.is_filled(keys::RESTRICTED_UNTIL) && category_of(above, folder).is_some());
    Ok((!is_folder_closed && holds_files_of(project, folder, object)?).then_some(folder))
}

/// Either title may have been changed since the intake, which has noted where each folder went.
fn holds_files_of(project: &Project, folder: &Node, object: &Node) -> Result<bool> {
    if folder.title() == object.title() {
        return Ok(true);
    }
    let Some(representation) = project.store().children(object.no, 0, 1)?.pop() else { return Ok(false) };
    let Some(file) = project.store().children(representation.no, 0, 1)?.pop().and_then(|node| node.file) else {
        return Ok(false);
    };
    let filing = project.store().filing_at(file.source, &file.path.folder())?;
    Ok(filing
        .is_some_and(|filing| filing.holder == Some(folder.no) && filing.representation == Some(representation.no)))
}

/// Gives the folder of an object the closure that was entered on the object, as one step.
pub fn close_folder_of(project: &Project, object: &Node) -> Result<()> {
    let key =
        if object.fields.is_filled(keys::RESTRICTED_UNTIL) { keys::RESTRICTED_UNTIL } else { keys::CLOSURE_CATEGORY };
    object.parent().map_or(Ok(()), |folder| set_values(project, folder, key, object.fields.get(key), None).map(drop))
}
