//! Finds nodes by words and by conditions. The index names candidates, and each is then judged as it is now.

mod words;

use std::collections::HashSet;

use chrono::NaiveDate;

use self::words::{Word, indexed_text};
use super::file_texts::FileTexts;
use super::lineage::Lineages;
use crate::actions::Project;
use crate::actions::access::{AccessRules, access_rules};
use crate::model::{Kind, Node, NodeNo, Period, Progress, Result, keys};
use crate::profile::Field;

const PAGE: u64 = 512;
/// Up to this many changed nodes are searched directly, which is quicker than indexing them first.
const TOLERATED_LAG: u64 = 300;
const INDEXED_AT_ONCE: u64 = 4096;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Query {
    /// Every word of it has to occur. No sign in it is an operator.
    pub text: String,
    /// Whether the words are looked for in the text of files too.
    pub in_files: bool,
    pub kind: Option<Kind>,
    pub puid: Option<String>,
    pub status: Option<String>,
    /// The first and the last year that the dates have to touch.
    pub years: [Option<i32>; 2],
    /// Whether the node is to be closed or open on that day.
    pub closed_on: Option<(NaiveDate, bool)>,
    /// The key of a field that the node has, and that is empty.
    pub empty: Option<String>,
}

/// A query that is ready to judge nodes.
pub struct Search<'a> {
    project: &'a Project,
    query: &'a Query,
    words: Vec<Word>,
    rules: Option<AccessRules>,
}

impl Query {
    pub fn is_empty(&self) -> bool {
        self.text.trim().is_empty() && self.conditions() == 0
    }

    pub fn conditions(&self) -> usize {
        let set = [
            self.kind.is_some(),
            self.puid.is_some(),
            self.status.is_some(),
            self.years != [None; 2],
            self.closed_on.is_some(),
            self.empty.is_some(),
        ];
        set.into_iter().filter(|is_set| *is_set).count()
    }
}

impl Search<'_> {
    pub fn finds(&self, ancestors: &[Node], node: &Node) -> bool {
        self.meets_conditions(ancestors, node) && self.has_words(ancestors, node)
    }

    /// The same, but most candidates that lack a word are turned down before their ancestors are read.
    fn finds_in(&self, lineages: &mut Lineages<'_>, node: &Node) -> Result<bool> {
        Ok(if words::is_found_by_code(node) {
            self.finds(lineages.above(node)?, node)
        } else {
            self.has_words(&[], node) && self.meets_conditions(lineages.above(node)?, node)
        })
    }

    fn has_words(&self, ancestors: &[Node], node: &Node) -> bool {
        words::all_occur(&self.words, self.project.schema(), ancestors, node)
    }

    fn meets_conditions(&self, ancestors: &[Node], node: &Node) -> bool {
        let (query, schema) = (self.query, self.project.schema());
        let field = |key: &str| Field::find(schema.fields_of(node), key);
        let value = |key: &str| node.fields.text(key).or(field(key)?.default.as_deref());
        let has_format =
            |puid: &String| node.identification().is_some_and(|found| found.puids().contains(&puid.as_str()));
        let has_status = |status: &String| {
            field(keys::STATUS).zip(value(keys::STATUS)).is_some_and(|(field, text)| field.canonical(text) == *status)
        };
        let is_in_years = || {
            let period = value(keys::DATES).and_then(|text| Period::read(text).ok()).unwrap_or_default();
            period.spans.iter().chain(&period.enclosures).any(|span| span.touches(query.years[0], query.years[1]))
        };
        // What cannot be decided counts as closed.
        let is_closed = |rules: &AccessRules| {
            rules.decide(self.project.store(), ancestors, node).map_or(true, |decision| decision.access().is_closed())
        };
        let lacks = |key: &String| {
            field(key)
                .is_some_and(|field| !node.fields.is_filled(key) && schema.fallback(ancestors, node, field).is_empty())
        };
        query.kind.is_none_or(|kind| kind == node.kind)
            && query.puid.as_ref().is_none_or(has_format)
            && query.status.as_ref().is_none_or(has_status)
            && (query.years == [None; 2] || is_in_years())
            && self.rules.as_ref().map(is_closed) == query.closed_on.map(|(_, wanted)| wanted)
            && query.empty.as_ref().is_none_or(lacks)
    }

    /// The first `limit` nodes of the tree that it finds, in the order in which they were made.
    pub fn first(&self, limit: usize, progress: &Progress) -> Result<Vec<NodeNo>> {
        let store = self.project.store();
        let (mut lineages, mut found) = (Lineages::new(store), Vec::new());
        let (spellings, mut always) = self.way_in()?;
        let mut indexed = if spellings.is_empty() { NodeNo(0) } else { store.indexed_of()?.0 };
        if !spellings.is_empty() {
            always.extend(store.stale(u64::MAX)?);
        }
        let mut after = NodeNo(0);
        while found.len() < limit {
            // The file is locked once for a page, not for each node. An edit waits no longer than that.
            let _snapshot = store.snapshot()?;
            let (mut page, last) = if after < indexed {
                let page = store.indexed_with(&spellings, after, PAGE)?;
                // The index may have been begun anew in the meantime.
                let now = store.indexed_of()?.0;
                if now < indexed {
                    indexed = now;
                    continue;
                }
                let last = if page.len() as u64 == PAGE { page.last().copied().unwrap_or(indexed) } else { indexed };
                (page.into_iter().chain(always.iter().copied().filter(|no| after < *no && *no <= last)).collect(), last)
            } else {
                let page =
                    store.numbers(self.query.kind.or(self.query.puid.as_ref().map(|_| Kind::File)), after, PAGE)?;
                let Some(last) = page.last().copied() else { break };
                (page, last)
            };
            page.sort_unstable();
            page.dedup();
            for no in page {
                if found.len() < limit
                    && let Some(node) = store.live_node(no)?.filter(|node| !node.kind.is_record())
                    && self.finds_in(&mut lineages, &node)?
                {
                    found.push(no);
                }
            }
            after = last;
            progress.go_on()?;
        }
        if self.query.in_files && found.len() < limit {
            self.add_found_in_files(&mut found, limit, progress)?;
        }
        Ok(found)
    }

    /// A search for another kind of node finds the one that holds the file.
    fn add_found_in_files(&self, found: &mut Vec<NodeNo>, limit: usize, progress: &Progress) -> Result<()> {
        let (mut known, kind) =
            (found.iter().copied().collect::<HashSet<NodeNo>>(), self.query.kind.unwrap_or(Kind::File));
        FileTexts::of(self.project).each_with_words(self.project, &self.query.text, progress, |file| {
            let mut lineage = self.project.store().ancestors(&file)?;
            lineage.push(file);
            if let Some(at) = lineage.iter().rposition(|node| node.kind == kind)
                && self.meets_conditions(&lineage[..at], &lineage[at])
                && known.insert(lineage[at].no)
            {
                found.push(lineage[at].no);
            }
            Ok(found.len() < limit)
        })
    }

    /// The words by which the index narrows the search, and the nodes that are candidates besides.
    /// Without words, every node is one.
    fn way_in(&self) -> Result<(Vec<&[String]>, Vec<NodeNo>)> {
        let store = self.project.store();
        let formats: String = store.identifications()?.iter().map(words::format_text).collect();
        let plain = self.words.iter().filter(|word| word.is_indexed(&formats));
        let spellings: Vec<&[String]> = plain.map(Word::spellings).collect();
        if !spellings.is_empty() {
            return Ok((spellings, Vec::new()));
        }
        let named = self.words.iter().find_map(|word| Some((word, word.identifier.as_ref()?.named()?)));
        let Some((word, named)) = named else { return Ok((spellings, Vec::new())) };
        let node = named.map_or_else(|no| store.live_node(no), |id| store.find(id))?;
        let mut candidates: Vec<NodeNo> = node.iter().map(|node| node.no).collect();
        if named.is_err()
            && let Some(node) = &node
        {
            candidates.extend(store.child_numbers(node.no)?);
        }
        Ok((vec![word.spellings()], candidates))
    }
}

pub fn search<'a>(project: &'a Project, query: &'a Query) -> Result<Search<'a>> {
    let root = project.store().node(NodeNo::ROOT)?;
    let prefix = project.schema().describe(&[], &root).values.text(keys::AID_PREFIX).map(str::to_owned);
    Ok(Search {
        project,
        query,
        rules: query.closed_on.map(|(day, _)| access_rules(project, day)).transpose()?,
        words: query.text.split_whitespace().filter_map(|word| Word::new(word, prefix.as_deref())).collect(),
    })
}

pub fn index_lags(project: &Project) -> Result<bool> {
    let (indexed, last) = project.store().indexed_of()?;
    // A node may count twice towards that limit.
    let stale = project.store().stale(2 * TOLERATED_LAG + 2)?.len() as u64;
    Ok(u64::try_from(last.0 - indexed.0).unwrap_or(0) + stale > TOLERATED_LAG)
}

/// Brings the index up to date if it lags, in short transactions.
pub fn catch_up_index(project: &Project, progress: &Progress) -> Result<()> {
    while index_lags(project)? {
        let mut lineages = Lineages::new(project.store());
        while project
            .store()
            .index_some(INDEXED_AT_ONCE, |node| Ok(indexed_text(project.schema(), lineages.above(node)?, node)))?
            > 0
        {
            lineages = Lineages::new(project.store());
            progress.go_on()?;
        }
        while project.store().compact_index()? {
            progress.go_on()?;
        }
    }
    Ok(())
}

/// The formats of the project's files, by name.
pub fn known_formats(project: &Project) -> Result<Vec<crate::model::FileFormat>> {
    let mut formats: Vec<_> = project.store().identifications()?.into_iter().flat_map(|found| found.formats).collect();
    formats.sort_by_cached_key(|format| (format.full_name(), format.puid.clone()));
    formats.dedup_by(|a, b| a.puid == b.puid);
    Ok(formats)
}
