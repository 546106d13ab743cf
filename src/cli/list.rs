//! The verb `list`.

use serde_json::{Map, Value as Json, json};

use super::arguments::ListArguments;
use super::{Call, ExitStatus};
use crate::actions::Project;
use crate::actions::access::{Access, access_rules_today};
use crate::actions::describe::recipes::in_tree_order;
use crate::actions::describe::values::each_of_kind;
use crate::actions::find::file_texts::FileTexts;
use crate::actions::find::lineage::Lineages;
use crate::actions::find::search::{self, Query};
use crate::model::{Algorithm, Appraisal, Fields, FileFacts, Kind, Node, NodeNo, Property, Result, Value, keys, text};
use crate::profile::{Described, Field};

impl Call {
    pub(super) fn list(&self, arguments: &ListArguments) -> Result<ExitStatus> {
        let subject = self.subject_at(&arguments.subject)?;
        let project = &subject.project;
        let query = Query {
            text: arguments.search.clone().unwrap_or_default(),
            in_files: arguments.in_files,
            kind: arguments.kind,
            ..Query::default()
        };
        if query.in_files
            && let Some(review) = &subject.review
        {
            review.examine(project, &self.toolkit(None)?, &self.terminal.progress, drop)?;
        }
        let texts = query.in_files.then(|| FileTexts::of(project));
        if let Some(count @ 1..) = texts.as_ref().map(|texts| texts.unsearched(project)).transpose()? {
            self.terminal.message(&crate::say!(self.words, "files-not-searched", count = count));
        }
        let search = search::search(project, &query)?;
        let rules = access_rules_today(project)?;
        let mut decider = rules.decider(project.store());
        let mut print = |ancestors: &[Node], node: &Node| {
            let passage = texts.as_ref().map_or(Ok(None), |texts| texts.passage(node, &query.text))?;
            self.terminal.result(&if arguments.json {
                let mut line = as_json(project, ancestors.last(), &project.schema().describe(ancestors, node))?;
                if !node.kind.is_record() {
                    line["appraisal"] = <&str>::from(Appraisal::of(ancestors, node)).into();
                    add_access(&mut line, decider.access(ancestors, node)?);
                }
                if let Some(passage) = passage {
                    line["passage"] = json!({ "text": passage.line(), "part": passage.part + 1 });
                }
                line.to_string()
            } else {
                let indent = if arguments.kind.is_some() { 0 } else { 2 * ancestors.len() };
                let caption = [caption(node)]
                    .into_iter()
                    .chain(passage.map(|passage| passage.line()))
                    .collect::<Vec<_>>()
                    .join(": ");
                format!("{}  {:14}  {:indent$}{}", node.id, node.kind.name(), "", text::one_line(&caption))
            })
        };
        if !query.text.trim().is_empty() && !arguments.kind.is_some_and(Kind::is_record) {
            let mut lineages = Lineages::new(project.store());
            for no in in_tree_order(project, &search.first(usize::MAX, &self.terminal.progress)?)? {
                lineages.get(no)?.map_or(Ok(()), |(ancestors, node)| print(ancestors, &node))?;
            }
        } else if let Some(kind) = arguments.kind {
            each_of_kind(
                project,
                kind,
                |ancestors, node| if search.finds(ancestors, node) { print(ancestors, node) } else { Ok(()) },
            )?;
        } else {
            let mut walk = project.store().walk(NodeNo::ROOT)?;
            while !self.terminal.output_is_closed()
                && let Some((ancestors, node)) = walk.next_node()?
            {
                print(ancestors, node)?;
            }
        }
        Ok(ExitStatus::Done)
    }
}

fn caption(node: &Node) -> String {
    let of_event = [keys::OUTCOME, keys::EVENT_DETAIL].into_iter().filter_map(|key| node.fields.text(key));
    of_event.fold(node.caption(), |caption, text| format!("{caption} · {text}"))
}

fn as_json(project: &Project, parent: Option<&Node>, described: &Described<'_>) -> Result<Json> {
    let node = described.node;
    let mut line = json!({
        "id": node.id,
        "parent": parent.map(|parent| parent.id),
        "kind": node.kind,
        "title": node.title(),
        "fields": fields_as_json(described.fields, &described.values),
        "events": project.store().event_numbers(node.no)?.len(),
    });
    if let Some(file) = &node.file {
        // A name that is valid text is given as it is, so that a program can find the file by it.
        line["path"] = file.path.names().map(text::decode_name).collect::<Vec<_>>().join("/").into();
        line["size"] = file.size.into();
        line["checksums"] = file.checksums().map(|(algorithm, digest)| (algorithm.key(), digest.to_string())).collect();
        line["puids"] = node.identification().unwrap_or_default().puids().into();
        line["delivered_checksums"] = json!(file.delivered());
        line["contents"] = contents_as_json(file);
    } else if let Some(declared) = node.declared() {
        let checksum = |text: &str| {
            text.rsplit_once(' ').and_then(|(name, digest)| Some((Algorithm::named(name)?.key(), digest.to_owned())))
        };
        line["path"] = declared.text(keys::PATH).into();
        line["size"] = declared.text(keys::SIZE).and_then(|size| size.parse::<u64>().ok()).into();
        line["checksums"] = declared.texts(keys::CHECKSUM).filter_map(checksum).collect();
        line["puids"] = declared.texts(keys::PUID).collect();
        line["missing"] = true.into();
    }
    Ok(line)
}

/// It is empty until the file has been examined.
fn contents_as_json(file: &FileFacts) -> Json {
    let texts = [
        ("title", Property::DocumentTitle),
        ("author", Property::DocumentAuthor),
        ("created", Property::DocumentCreated),
        ("application", Property::CreatingApplication),
        ("camera", Property::Camera),
        ("sender", Property::MailSender),
        ("recipients", Property::MailRecipients),
    ];
    let texts = texts.map(|(key, property)| (key, file.property(property).map(Json::from)));
    let counts = [("pages", Property::PageCount), ("attachments", Property::AttachmentCount)];
    let counts = counts.map(|(key, property)| {
        (key, file.property(property).and_then(|count| count.parse::<u64>().ok()).map(Json::from))
    });
    let condition = ("condition", file.condition().map(|condition| <&str>::from(condition).into()));
    texts.into_iter().chain(counts).chain([condition]).filter_map(|(key, value)| Some((key, value?))).collect()
}

fn add_access(line: &mut Json, access: Access) {
    line["access"] = match access {
        Access::Unstated => "unstated",
        Access::Open => "open",
        Access::Closed(_) | Access::Deleted => "closed",
    }
    .into();
    if let Some(until) = access.closed_until() {
        line["closed_until"] = until.to_stored().into();
    }
}

/// A repeatable field is always an array, and a group an object.
fn fields_as_json(fields: &[Field], values: &Fields) -> Json {
    let mut object = Map::new();
    for (key, entries) in values.iter() {
        let field = Field::find(fields, key);
        let entry = |value: &Value| match value {
            Value::Text(text) => text.as_str().into(),
            Value::Group(members) => fields_as_json(field.map_or(&[], |field| &field.members), members),
        };
        object.insert(
            key.to_owned(),
            match entries {
                [only] if !field.is_some_and(|field| field.repeatable) => entry(only),
                _ => entries.iter().map(entry).collect(),
            },
        );
    }
    object.into()
}
