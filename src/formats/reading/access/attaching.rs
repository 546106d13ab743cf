//! Gives the statements that were found to the nodes that they are about.

use super::{AccessElement, Addressed, Role, SearchDepth, find};
use crate::formats::reading::draft::Draft;
use crate::formats::reading::events::names;
use crate::formats::reading::permissions::is_permission;
use crate::formats::reading::{NAMED, PackageFiles, Reading, dialect_of, root_of};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Format, Kind, NodeNo, Result, SourcePath, TempTable, keys};
use crate::profile::{Statement, StatementNotice, StatementSubject, Until};

/// The statements that name their objects, each with the node whose section held it.
const ADDRESSED: TempTable<(NodeNo, Addressed)> = TempTable::new("addressed statements");
const DISTRIBUTED: TempTable<bool> = TempTable::new("distributed statements");
/// The nodes that link to a rights statement, by its identifier.
const LINKING_NODES: TempTable<NodeNo> = TempTable::new("nodes that link to rights");
/// The identifiers of the rights statements that the package holds.
const RIGHTS_NAMES: TempTable<()> = TempTable::new("rights statements");
/// The sources of statements whose day may be the one before a permission begins.
const GRANTING: [&str; 4] = ["rightsGranted", "permissionGranted", "available", "RightsDeclarationMD"];
/// The roots of documents that describe records, beside those that Konvolut reads as packages.
const DESCRIBING_ROOTS: [&str; 5] = ["mods", "modsCollection", "ead", "dc", "dublin_core"];

/// Keeps the fields from taking the text of a statement. Only the DLA's own packages state its consent.
pub fn leave_to_statements(found: &[AccessElement<'_>], format: Option<Format>) {
    let is_consent =
        |element: &AccessElement<'_>| format == Some(Format::Dla) && element.tag.name() == "accessCondition";
    let is_stated = |element: &&AccessElement<'_>| element.role == Role::Statement && !element.statements.is_empty();
    found.iter().filter(is_stated).filter(|element| !is_consent(element)).for_each(|element| element.tag.dismiss());
}

/// What closes in a description that lies in a package, and that the package's own documents do not refer to.
pub fn in_undescribed_document(files: &dyn PackageFiles, path: &SourcePath) -> Vec<Statement> {
    let is_description = dialect_of(files, path).is_some()
        || root_of(files, path).is_some_and(|(root, _)| DESCRIBING_ROOTS.contains(&root.as_str()));
    let Some(content) = is_description.then(|| files.open(path).ok()).flatten() else { return Vec::new() };
    let mut tags = Tags::new(content);
    let root = tags.next_child().map(|root| tags.filled(root));
    let found =
        root.iter().flat_map(|root| find(root, SearchDepth::Description)).flat_map(|element| element.statements);
    let closing = found.map(|addressed| addressed.statement).filter(|statement| statement.until != Until::Open);
    let mut statements: Vec<Statement> =
        closing.map(|statement| Statement { source: format!("{path}: {}", statement.source), ..statement }).collect();
    if tags.finish().is_err() {
        statements.push(Statement::of_notice(StatementNotice::DescriptionDamaged, &path.to_string(), Until::Unknown));
    }
    statements
}

impl Draft {
    /// Call it after the fields have taken their values.
    pub fn take_statements(&mut self, found: Vec<AccessElement<'_>>) {
        for AccessElement { tag, role, statements } in found {
            let is_in = |key| self.fields.texts(key).any(|value| value == tag.text());
            // A term of a vocabulary beside the text would be lost in the field for rights.
            let is_plain_rights = role == Role::Rights && is_in(keys::RIGHTS) && tag.attributes().count() < 2;
            let is_in_a_field = is_in(keys::RESTRICTED_UNTIL) || is_plain_rights;
            if statements.is_empty() && role == Role::Statement && !tag.is_taken() && tag.children().next().is_some() {
                // Its parts, such as a restriction on copying, would be misread one by one.
                if !is_permission(tag) {
                    self.keep(&format!("rightsMD ({})", tag.name()), &tag.text().replace('\n', " · "));
                }
            } else if statements.is_empty() || role == Role::Marked {
                statements.into_iter().for_each(|addressed| self.add_statement(addressed));
                continue;
            } else if !is_in_a_field {
                statements.into_iter().for_each(|addressed| self.add_statement(addressed));
            }
            tag.dismiss();
        }
    }

    /// A statement that names its objects waits until all nodes have been read.
    pub fn add_statement(&mut self, addressed: Addressed) {
        let has_address = !addressed.names.is_empty() || !addressed.targets.is_empty();
        if !has_address || self.kind >= Kind::Representation {
            addressed.statement.add_to(&mut self.fields);
        }
        if has_address {
            self.addressed.push(addressed);
        }
    }
}

/// For a draft that is about to be added. Whatever standard its field for rights came from, that may close it.
pub(in crate::formats::reading) fn judge_rights(draft: &mut Draft) {
    let stated = |text: &str| Statement::stored_in(&draft.fields).any(|known| known.text == text);
    let texts = draft.fields.texts(keys::RIGHTS).filter(|text| !stated(text));
    let statements: Vec<Statement> =
        texts.filter_map(|text| Statement::read("rights", text, StatementSubject::Rights)).collect();
    statements.iter().for_each(|statement| statement.add_to(&mut draft.fields));
}

/// A closure that ends before the records' own dates is a slip. A permission may well begin before them.
pub(in crate::formats::reading) fn doubt_early_ends(draft: &mut Draft) {
    let is_slip = |statement: &Statement| {
        statement.until.is_before_dates(&draft.fields)
            && statement.notice().is_none()
            && !GRANTING.contains(&statement.source.as_str())
    };
    if Statement::stored_in(&draft.fields).any(|statement| is_slip(&statement)) {
        let doubted = |statement: Statement| {
            if is_slip(&statement) { Statement { until: Until::Unknown, ..statement } } else { statement }
        };
        let values = Statement::stored_in(&draft.fields).map(|statement| doubted(statement).to_value()).collect();
        draft.fields.set(keys::ACCESS_STATEMENT, values);
    }
}

pub fn note_rights_names(reading: &Reading<'_>, found: &[AccessElement<'_>]) -> Result<()> {
    found
        .iter()
        .flat_map(|element| names(element.tag))
        .try_for_each(|name| RIGHTS_NAMES.put(reading.temp_store, &name, &()))
}

pub(in crate::formats::reading) fn set_rights_aside(
    reading: &Reading<'_>,
    node: NodeNo,
    addressed: Vec<Addressed>,
    links: &[String],
) -> Result<()> {
    addressed.into_iter().try_for_each(|addressed| ADDRESSED.push(reading.temp_store, &(node, addressed)))?;
    links.iter().try_for_each(|name| LINKING_NODES.put(reading.temp_store, name, &node))
}

/// A statement holds for the objects that it names. Where one of them cannot be found, it closes all
/// that its section belongs to.
pub(in crate::formats::reading) fn finish_statements(reading: &mut Reading<'_>) -> Result<()> {
    for entry in ADDRESSED.all(reading.temp_store) {
        let (_, (holder, addressed)) = entry?;
        let key = format!("{:?} {:?} {}", addressed.names, addressed.targets, addressed.statement.text);
        let has_found_all = match DISTRIBUTED.first(reading.temp_store, &key)? {
            Some(has_found_all) => has_found_all,
            None => distribute(reading, &addressed)
                .and_then(|all| DISTRIBUTED.put(reading.temp_store, &key, &all).map(|()| all))?,
        };
        if !has_found_all && (addressed.targets.is_empty() || addressed.statement.until != Until::Open) {
            append_statement(reading, holder, &addressed.statement)?;
        }
    }
    for entry in LINKING_NODES.all(reading.temp_store) {
        let (name, node) = entry?;
        if !RIGHTS_NAMES.has(reading.temp_store, &name)? {
            let about = format!("rightsStatement {name}");
            append_statement(
                reading,
                node,
                &Statement::of_notice(StatementNotice::DescriptionUnread, &about, Until::Unknown),
            )?;
        }
    }
    Ok(())
}

/// Gives whether the statement has objects, and all of them were found.
fn distribute(reading: &mut Reading<'_>, addressed: &Addressed) -> Result<bool> {
    let (mut nodes, mut has_found_all) = (Vec::new(), true);
    for target in &addressed.targets {
        let before = nodes.len();
        for placed in NAMED.under(reading.temp_store, target) {
            nodes.push(placed?.no);
        }
        has_found_all &= nodes.len() > before;
    }
    for name in &addressed.names {
        nodes.extend(LINKING_NODES.under(reading.temp_store, name).collect::<Result<Vec<_>>>()?);
    }
    nodes.iter().try_for_each(|node| append_statement(reading, *node, &addressed.statement))?;
    Ok(has_found_all && !nodes.is_empty())
}

pub fn append_statement(reading: &mut Reading<'_>, node: NodeNo, statement: &Statement) -> Result<()> {
    reading.receiver.append(node, &Fields::default().with(keys::ACCESS_STATEMENT, statement.to_value()), &[])
}

/// The statement for a document that could not be read to its end. `None` if it was.
pub fn damage_of(reading: &Reading<'_>, document: &SourcePath) -> Option<Statement> {
    let notice = || Statement::of_notice(StatementNotice::DescriptionDamaged, &document.to_string(), Until::Unknown);
    reading.damaged.contains(document).then(notice)
}

/// Konvolut's note on a package whose format has no place for a closure.
pub fn exported_closure(root: &Tag) -> Option<Statement> {
    let until = root.comments().find_map(crate::formats::standards::closure_note::read)?;
    Some(Statement::of_notice(StatementNotice::ClosedWhenExported, &until.to_stored(), until))
}
