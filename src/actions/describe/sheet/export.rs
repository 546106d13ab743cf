//! Writes nodes into a spreadsheet, one row for each.

use std::collections::BTreeSet;
use std::path::Path;

use super::columns::EFFECTIVE_CLOSURE;
use super::{ExportedSheets, stopped};
use crate::actions::Project;
use crate::actions::access::access_rules_today;
use crate::actions::find::lineage::Lineages;
use crate::actions::find::table_rows;
use crate::actions::project::output::{self, ensure_not_own};
use crate::formats::sheet::{self, SheetFormat, Stop};
use crate::model::{Error, FieldPath, Kind, Language, Node, NodeNo, Progress, Result, Stage, keys};
use crate::profile::{Field, Until};

/// The columns before those of the fields.
const FIXED: [&str; 3] = ["id", "kind", "path"];

/// Without `nodes`, the whole tree. The ending tells the format, and the language the separator that
/// a spreadsheet program expects. Gives the number of rows.
pub fn export_sheet(
    project: &Project,
    target: &Path,
    nodes: Option<&[NodeNo]>,
    language: Language,
    exported: &ExportedSheets,
    progress: &Progress,
) -> Result<u64> {
    let sheet_format = match target.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        "xlsx" => SheetFormat::Xlsx,
        "csv" => SheetFormat::Csv(if language == Language::De { b';' } else { b',' }),
        "tsv" | "txt" => SheetFormat::Csv(b'\t'),
        _ => return Err(Error::SheetEnding { path: target.into() }),
    };
    ensure_not_own(project, target)?;
    exported.ensure_replaceable(target)?;
    let rows = write_sheet(&project.frozen()?, target, nodes, sheet_format, progress)?;
    exported.remember(target);
    Ok(rows)
}

fn write_sheet(
    project: &Project,
    target: &Path,
    nodes: Option<&[NodeNo]>,
    sheet_format: SheetFormat,
    progress: &Progress,
) -> Result<u64> {
    let (schema, mut count) = (project.schema(), 0);
    let paths = sheet_columns(project, nodes, progress)?;
    progress.begin(Stage::Describing, None);
    let keys = paths.iter().map(ToString::to_string).chain([EFFECTIVE_CLOSURE.to_owned()]);
    let header: Vec<String> = FIXED.iter().map(|name| (*name).to_owned()).chain(keys).collect();
    let (rules, period) = (access_rules_today(project)?, FieldPath::of(keys::RESTRICTED_UNTIL));
    let mut decider = rules.decider(project.store());
    let mut cells = |ancestors: &[Node], node: &Node| -> Result<Vec<String>> {
        let until = decider.decide(ancestors, node)?.until().filter(|until| *until != Until::Open);
        let closure = until.map(Until::to_typed).unwrap_or_default();
        let shows_closure =
            !node.fields.is_filled(keys::RESTRICTED_UNTIL) && schema.writable(node.kind, &period).is_ok();
        let value = |path: &FieldPath| match path.top_key() {
            keys::SIGNATURE => table_rows::cell(schema, ancestors, node, path),
            keys::RESTRICTED_UNTIL if shows_closure => closure.clone(),
            _ => node.fields.at(path).unwrap_or_default().to_owned(),
        };
        let fixed = [node.id.to_string(), node.kind.to_string(), node.path().unwrap_or_default()];
        Ok(fixed.into_iter().chain(paths.iter().map(value)).chain([closure.clone()]).collect())
    };
    output::write_with(target, |file| {
        let written = sheet::write(file, sheet_format, |write| {
            write(&header)?;
            let mut outcome = Ok(());
            let walked = each_of(project, nodes, |ancestors, node| {
                outcome = write(&cells(ancestors, node)?);
                count += 1;
                if outcome.is_ok() { progress.advance(1, 0) } else { Err(Error::Cancelled) }
            });
            outcome.and(walked.map_err(Stop::Receiver))
        });
        written.map_err(stopped(target, true))
    })?;
    Ok(count)
}

fn each_of(
    project: &Project,
    nodes: Option<&[NodeNo]>,
    mut each: impl FnMut(&[Node], &Node) -> Result<()>,
) -> Result<()> {
    let Some(nodes) = nodes else {
        // What is discarded is in a sheet too, so that the decision can be seen and changed there.
        let mut walk = project.store().walk(NodeNo::ROOT)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            each(ancestors, node)?;
        }
        return Ok(());
    };
    let mut lineages = Lineages::new(project.store());
    nodes.iter().try_for_each(|no| lineages.get(*no)?.map_or(Ok(()), |(ancestors, node)| each(ancestors, &node)))
}

/// Each plain field of the kinds that occur, and each further entry or member that has a value or needs one.
fn sheet_columns(project: &Project, nodes: Option<&[NodeNo]>, progress: &Progress) -> Result<Vec<FieldPath>> {
    let (schema, mut kinds, mut filled) = (project.schema(), BTreeSet::new(), BTreeSet::new());
    each_of(project, nodes, |_, node| {
        kinds.insert(node.kind);
        let own = node.fields.leaves().into_iter().map(|(path, _)| path);
        filled.extend(own.filter(|path| schema.writable(node.kind, path).is_ok()));
        progress.go_on()
    })?;
    let mut paths = Vec::new();
    let mut fields: Vec<&Field> = [Kind::Object]
        .iter()
        .filter(|kind| kinds.contains(kind))
        .chain(&kinds)
        .flat_map(|kind| schema.fields_for(*kind))
        .collect();
    fields.sort_by_key(|field| (field.key != keys::SIGNATURE, field.key != keys::TITLE));
    for field in fields {
        let own = FieldPath::of(&field.key);
        let is_plain = (field.is_editable() && !field.hidden && !field.root_only && !field.is_group())
            || field.key == keys::SIGNATURE;
        let required = field.members.iter().filter(|member| field.required && member.required && !member.is_group());
        let first = required.map(|member| own.join(&member.key, 0)).chain(is_plain.then(|| own.clone()));
        let all: BTreeSet<FieldPath> =
            first.chain(filled.iter().filter(|path| path.top_key() == field.key).cloned()).collect();
        let new: Vec<FieldPath> = all.into_iter().filter(|path| !paths.contains(path)).collect();
        paths.extend(new);
    }
    Ok(paths)
}

/// For any list whose first row is its header.
pub fn write_workbook(target: &Path, rows: impl IntoIterator<Item = Vec<String>>) -> Result<()> {
    output::write_with(target, |file| {
        sheet::write(file, SheetFormat::Xlsx, |write| rows.into_iter().try_for_each(|row| write(&row)))
            .map_err(stopped(target, true))
    })
}
