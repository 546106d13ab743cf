//! The ways to change many nodes at once. Each gives a plan.

use chrono::NaiveDate;
use regex::{NoExpand, RegexBuilder};
use unicode_normalization::UnicodeNormalization;

use super::plan::Plan;
use crate::actions::Project;
use crate::actions::arrange::moving::topmost_numbers;
use crate::actions::find::filter;
use crate::actions::find::lineage::Lineages;
use crate::model::{
    Appraisal, FieldPath, Fields, Kind, Node, NodeNo, Period, Point, Progress, Property, Result, Span, Stage, Visit,
    keys,
};
use crate::profile::{Field, ValueType};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Recipe {
    /// Replaces text in the nodes and all below them. Without a key, it does so in every field.
    Replace { find: String, replacement: String, key: Option<String>, matches_case: bool },
    /// A run of `#` in the pattern stands for the number, with as many digits at least.
    Number { key: String, pattern: String, start: u64, step: u64 },
    /// Gives the empty fields of nodes of that kind these values.
    Fill(Kind, Fields),
    /// For the nodes and all below them that have no dates.
    SuggestDates,
    /// A row of texts for each node. One row serves for all.
    Cells(Vec<FieldPath>, Vec<Vec<String>>),
}

pub fn numbered(pattern: &str, number: u64) -> String {
    let (before, rest) = pattern.split_at(pattern.find('#').unwrap_or(pattern.len()));
    let after = rest.trim_start_matches('#');
    format!("{before}{number:0width$}{after}", width = rest.len() - after.len())
}

/// How many files have given the date that they state themselves, and how many the time of their last change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct DateSources {
    pub embedded: u64,
    pub file_times: u64,
}

/// A file's own date holds before its time, which a copy renews. One that lies in the future does not.
fn own_span(project: &Project, node: &Node, sources: &mut DateSources) -> Option<Span> {
    let Some(file) = &node.file else { return Period::read(node.fields.text(keys::DATES)?).ok()?.whole() };
    let embedded = file.property(Property::DocumentCreated).and_then(|time| time.get(..10)?.parse::<NaiveDate>().ok());
    let embedded = embedded.filter(|day| *day <= project.surroundings().now().date_naive());
    *(if embedded.is_some() { &mut sources.embedded } else { &mut sources.file_times }) += 1;
    Some(Span::at(Point::of(embedded.unwrap_or(file.modified.date_naive()))))
}

/// `nodes` are in the order in which they are to be numbered or filled.
pub fn plan(project: &Project, nodes: &[NodeNo], recipe: &Recipe, progress: &Progress) -> Result<Plan> {
    let (mut plan, schema) = (Plan::new()?, project.schema());
    let is_writable = |node: &Node, path: &FieldPath| {
        Field::find(schema.fields_of(node), path.top_key()).is_some() && schema.writable(node.kind, path).is_ok()
    };
    progress.begin(Stage::Describing, None);
    let (mut lineages, mut count) = (Lineages::new(project.store()), 0_u64);
    let tops = if matches!(recipe, Recipe::Replace { .. } | Recipe::SuggestDates) {
        topmost_or_root(project, nodes)?
    } else {
        nodes.to_vec()
    };
    for (index, no) in tops.into_iter().enumerate() {
        let Some((_, node)) = lineages.get(no)? else { continue };
        match recipe {
            Recipe::Replace { find, .. } if find.is_empty() => {}
            Recipe::Replace { find, replacement, key, matches_case } => {
                plan_replacing(project, &mut plan, no, (find, *matches_case), replacement, key.as_deref(), progress)?;
            }
            Recipe::SuggestDates => {
                let mut sources = plan.date_sources;
                suggest_dates(project, no, &mut sources, progress, |node, span| {
                    plan.set(node, &FieldPath::of(keys::DATES), &span.years())
                })?;
                plan.date_sources = sources;
            }
            Recipe::Number { key, pattern, start, step } if is_writable(&node, &FieldPath::of(key)) => {
                plan.set(
                    &node,
                    &FieldPath::of(key),
                    &numbered(pattern, start.saturating_add(count.saturating_mul(*step))),
                )?;
                count += 1;
            }
            Recipe::Fill(kind, values) if node.kind == *kind => {
                let wanted = values
                    .leaves()
                    .into_iter()
                    .filter(|(path, _)| !node.fields.is_filled(path.top_key()) && is_writable(&node, path));
                wanted.into_iter().try_for_each(|(path, text)| plan.set(&node, &path, text))?;
            }
            Recipe::Cells(paths, rows) => {
                let row = rows.get(if rows.len() == 1 { 0 } else { index }).map_or(&[][..], Vec::as_slice);
                for (path, text) in paths.iter().zip(row) {
                    if is_writable(&node, path) {
                        plan.set(&node, path, text)?;
                    } else {
                        plan.skipped += u64::from(!text.is_empty());
                    }
                }
            }
            Recipe::Number { .. } | Recipe::Fill(..) => {}
        }
        progress.go_on()?;
    }
    Ok(plan)
}

fn plan_replacing(
    project: &Project,
    plan: &mut Plan,
    top: NodeNo,
    (find, matches_case): (&str, bool),
    replacement: &str,
    key: Option<&str>,
    progress: &Progress,
) -> Result<()> {
    // The crate folds the case of ASCII only.
    let letter = |c: char| {
        let cases = [c.to_string(), c.to_lowercase().to_string(), c.to_uppercase().to_string()]
            .map(|literal| regex::escape(&literal));
        if matches_case || c == 'ß' { cases[0].clone() } else { format!("(?:{})", cases.join("|")) }
    };
    let Ok(pattern) = RegexBuilder::new(&find.nfc().map(letter).collect::<String>()).build() else { return Ok(()) };
    let mut walk = project.store().walk(top)?;
    while let Some((_, node)) = walk.next_node()? {
        for (path, text) in
            node.fields.leaves().into_iter().filter(|(path, _)| key.is_none_or(|key| key == path.top_key()))
        {
            let composed: String = text.nfc().collect();
            let is_text = || {
                project.schema().field_at(node.kind, &path).is_some_and(|field| field.value_type != ValueType::Link)
                    && project.schema().writable(node.kind, &path).is_ok()
            };
            if pattern.is_match(&composed) && is_text() {
                plan.set(node, &path, &pattern.replace_all(&composed, NoExpand(replacement)))?;
            }
        }
        progress.go_on()?;
    }
    Ok(())
}

/// Calls `each` for the objects and structures without dates, from the bottom up: with the years of an
/// object's files, and those of a structure's children. Junk and what is discarded do not count. Gives those of `top`.
fn suggest_dates(
    project: &Project,
    top: NodeNo,
    sources: &mut DateSources,
    progress: &Progress,
    mut each: impl FnMut(&Node, Span) -> Result<()>,
) -> Result<Option<Span>> {
    let (mut walk, mut open, mut last) = (project.store().walk(top)?, Vec::<Option<Span>>::new(), None);
    while let Some((visit, ancestors, node)) = walk.step()? {
        let is_dated = node.fields.is_filled(keys::DATES);
        if visit == Visit::Enter {
            open.push(None);
            if is_dated && node.kind == Kind::Object {
                walk.skip_children();
            }
            continue;
        }
        last = open.pop().flatten();
        if let Some(span) = last
            && node.kind <= Kind::Object
            && !is_dated
        {
            each(node, span)?;
        }
        let is_junk = node.file.as_ref().is_some_and(|file| project.schema().junk_rule_for(file).is_some());
        let own = match is_dated || node.file.is_some() {
            true if is_junk || Appraisal::of(ancestors, node) == Appraisal::Discard => None,
            true => own_span(project, node, sources),
            false => last,
        };
        if let Some(parent) = open.last_mut() {
            *parent = parent.iter().copied().chain(own).reduce(Span::joined);
        }
        progress.advance(1, 0)?;
    }
    Ok(last)
}

/// What a node's dates could be. `None` too where so much lies below it that finding out would take long.
pub fn suggested_dates(project: &Project, node: &Node) -> Result<Option<(String, DateSources)>> {
    const MOST_LOOKED_AT: u64 = 2000;
    if node.kind > Kind::Object || project.store().count_below(node.no, MOST_LOOKED_AT)? >= MOST_LOOKED_AT {
        return Ok(None);
    }
    let mut sources = DateSources::default();
    Ok(suggest_dates(project, node.no, &mut sources, &Progress::default(), |_, _| Ok(()))?
        .map(|span| (span.years(), sources)))
}

pub fn topmost_or_root(project: &Project, nodes: &[NodeNo]) -> Result<Vec<NodeNo>> {
    if nodes.contains(&NodeNo::ROOT) { Ok(vec![NodeNo::ROOT]) } else { topmost_numbers(project, nodes) }
}

/// The nodes in the order of the tree.
pub fn in_tree_order(project: &Project, nodes: &[NodeNo]) -> Result<Vec<NodeNo>> {
    Ok(filter::arranged(project, nodes, &Progress::default())?.in_order())
}
