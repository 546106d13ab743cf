//! The rows of the table: which nodes they are, and in which order.

use std::collections::BTreeMap;

use super::lineage::Lineages;
use crate::actions::Project;
use crate::model::{FieldPath, Kind, Node, NodeNo, Period, Progress, Result, text};
use crate::profile::{Field, Schema, ValueType};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RowSource {
    Children(NodeNo),
    /// All nodes of a kind at or below a node.
    Below(NodeNo, Kind),
    Nodes(std::sync::Arc<Vec<NodeNo>>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Order {
    /// The column, and whether it runs downwards.
    pub sort: Option<(FieldPath, bool)>,
    /// The text that a column has to hold.
    pub filters: BTreeMap<FieldPath, String>,
}

impl Order {
    /// Steps from ascending to descending order, and then back to the order of the tree.
    pub fn turn(&mut self, path: &FieldPath) {
        let now = self.sort.take().filter(|(sorted_by, _)| sorted_by == path).map(|(_, is_downwards)| is_downwards);
        self.sort = (now != Some(true)).then(|| (path.clone(), now.is_some()));
    }
}

/// The value that holds at `path`: the node's own, else one that is inherited, derived or a default.
pub fn cell(schema: &Schema, ancestors: &[Node], node: &Node, path: &FieldPath) -> String {
    let key = path.top_key();
    let field = match Field::find(schema.fields_of(node), key) {
        Some(field) if !node.fields.is_filled(key) => field,
        _ => {
            return node.fields.at(path).unwrap_or_default().to_owned();
        }
    };
    let mut values = crate::model::Fields::default();
    values.set(key, schema.fallback(ancestors, node, field));
    values.at(path).unwrap_or_default().to_owned()
}

pub fn table_rows(project: &Project, source: &RowSource, order: &Order, progress: &Progress) -> Result<Vec<NodeNo>> {
    let numbers = match source {
        RowSource::Children(parent) => project.store().child_numbers(*parent)?,
        RowSource::Nodes(nodes) => nodes.to_vec(),
        RowSource::Below(top, kind) => {
            let (mut walk, mut numbers) = (project.store().walk(*top)?, Vec::new());
            while let Some((_, node)) = walk.next_node()? {
                numbers.extend((node.kind == *kind).then_some(node.no));
                if node.kind >= *kind && node.kind != Kind::Structure {
                    walk.skip_children();
                }
                progress.go_on()?;
            }
            numbers
        }
    };
    if *order == Order::default() {
        return Ok(numbers);
    }
    let (schema, mut lineages, mut rows) = (project.schema(), Lineages::new(project.store()), Vec::new());
    for no in numbers {
        let Some((ancestors, node)) = lineages.get(no)? else { continue };
        let holds = |(path, wanted): (&FieldPath, &String)| {
            let value = cell(schema, ancestors, &node, path);
            let choice = schema.field_at(node.kind, path).and_then(|field| field.choice(&value));
            let texts = choice.into_iter().flat_map(|choice| [&choice.label.de, &choice.label.en]).chain([&value]);
            texts.into_iter().any(|text| text::folded(text).contains(&text::folded(wanted)))
        };
        if order.filters.iter().all(holds) {
            let key = order
                .sort
                .as_ref()
                .map(|(path, _)| sort_key(schema.field_at(node.kind, path), &cell(schema, ancestors, &node, path)));
            rows.push((key.unwrap_or_default(), no));
        }
        progress.go_on()?;
    }
    if let Some((_, is_downwards)) = order.sort {
        rows.sort_by(|(a, _), (b, _)| {
            let order = text::natural_order(a.as_bytes(), b.as_bytes());
            a.is_empty().cmp(&b.is_empty()).then(if is_downwards { order.reverse() } else { order })
        });
    }
    Ok(rows.into_iter().map(|(_, no)| no).collect())
}

/// Dates sort by time, and umlauts beside their vowels.
fn sort_key(field: Option<&Field>, value: &str) -> Box<str> {
    const LONGEST: usize = 60;
    let start =
        || Period::read(value).ok()?.whole().and_then(|span| span.start.or(span.end)).map(|point| point.to_string());
    let text = match field {
        Some(field) if field.value_type == ValueType::Period => start().unwrap_or_else(|| value.to_owned()),
        Some(field) => field.canonical(value),
        None => value.to_owned(),
    };
    text::unaccented(&text::folded(&text)).chars().take(LONGEST).collect()
}
