//! Closes what was made from something closed: a migrated file, an access copy, a thumbnail.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use uuid::Uuid;

use super::{AccessRules, Decision, ReasonKind};
use crate::model::{Fields, Kind, Node, NodeNo, Result, keys, text};
use crate::profile::{Field, Statement, StatementNotice, Until};
use crate::store::Store;

/// A chain of derivations that is longer than this is not followed, and counts as closed.
const LONGEST_CHAIN: usize = 100;
/// At most this many representations are cached.
const MOST_REMEMBERED: usize = 1000;
/// A file that has values under no other keys than these cannot be closed by itself.
const HARMLESS_KEYS: [&str; 8] = [
    keys::IDENTIFIER,
    keys::MODIFIED,
    keys::ORIGINAL_NAME,
    keys::ORIGINAL_PATH,
    keys::TITLE,
    keys::DESCRIPTION,
    keys::SIGNATURE_PART,
    keys::CHECKSUM_NOTE,
];

/// What has been looked up so far.
#[derive(Default)]
pub struct Derivations {
    /// The nodes that say "is source of", by the node that they say it of.
    sources_by_product: Option<HashMap<Uuid, Vec<NodeNo>>>,
    /// The representations of the object that was last asked about.
    representations: Option<(NodeNo, Rc<[Node]>)>,
    closed_files: HashMap<NodeNo, Rc<ClosedFiles>>,
    /// The nodes whose decision is being made. A derivation may run in a circle.
    chain: HashSet<NodeNo>,
}

/// The files of one representation that are closed by themselves.
#[derive(Default)]
struct ClosedFiles {
    /// The closures of files, keyed by file name without the extension.
    by_stem: HashMap<String, Statement>,
    longest: Option<Statement>,
}

impl AccessRules {
    /// One statement for each closed node that `node` was made from.
    pub(super) fn derived_closures(&self, store: &Store, ancestors: &[Node], node: &Node) -> Result<Vec<Statement>> {
        if !matches!(node.kind, Kind::Representation | Kind::File)
            || !self.derivations.borrow_mut().chain.insert(node.no)
        {
            return Ok(Vec::new());
        }
        let statements = if self.derivations.borrow().chain.len() > LONGEST_CHAIN {
            Ok(vec![Statement::of_notice(StatementNotice::DerivedFromClosed, node.title(), Until::Unknown)])
        } else {
            self.closed_sources(store, ancestors, node)
        };
        self.derivations.borrow_mut().chain.remove(&node.no);
        statements
    }

    fn closed_sources(&self, store: &Store, ancestors: &[Node], node: &Node) -> Result<Vec<Statement>> {
        let sources = self.linked_sources(store, node)?;
        let mut statements = Vec::new();
        for source in &sources {
            statements.extend(self.closure_of_source(store, ancestors, source)?);
        }
        if let [.., object, representation] = ancestors
            && node.kind == Kind::File
            && object.child_count > 1
            && !sources.iter().any(|source| source.kind == Kind::File)
        {
            statements.extend(self.closure_of_presumed_source(store, ancestors, representation, node)?);
        }
        Ok(statements)
    }

    fn linked_sources(&self, store: &Store, node: &Node) -> Result<Vec<Node>> {
        let direct = [keys::SOURCE_FILE, keys::BASE_REPRESENTATION, keys::VERSION_OF];
        let links =
            direct.into_iter().flat_map(|key| node.fields.texts(key)).chain(self.related(&node.fields, "has source"));
        let mut sources = Vec::new();
        for id in links.filter_map(|link| link.trim().parse().ok()) {
            sources.extend(store.find(id)?);
        }
        if self.derivations.borrow().sources_by_product.is_none() {
            let mut sources_by_product: HashMap<Uuid, Vec<NodeNo>> = HashMap::new();
            store.each_related(|source, fields| {
                for product in self.related(fields, "is source of").filter_map(|link| link.trim().parse().ok()) {
                    sources_by_product.entry(product).or_default().push(source);
                }
            })?;
            self.derivations.borrow_mut().sources_by_product = Some(sources_by_product);
        }
        for source in
            self.derivations.borrow().sources_by_product.iter().filter_map(|known| known.get(&node.id)).flatten()
        {
            sources.push(store.node(*source)?);
        }
        Ok(sources)
    }

    /// The targets of the relationships of one subtype.
    fn related<'a>(&'a self, fields: &'a Fields, subtype: &'a str) -> impl Iterator<Item = &'a str> {
        let is_of_subtype = move |relationship: &&Fields| {
            let group = Field::find(self.schema.fields_for(Kind::File), keys::RELATIONSHIP);
            let field = group.and_then(|group| Field::find(&group.members, keys::SUBTYPE));
            field.zip(relationship.text(keys::SUBTYPE)).is_some_and(|(field, typed)| field.canonical(typed) == subtype)
        };
        fields
            .groups(keys::RELATIONSHIP)
            .filter(is_of_subtype)
            .filter_map(|relationship| relationship.text(keys::TARGET))
    }

    /// What closes `source` and does not stand on one of `shared`, the ancestors of the derived node.
    fn closure_of_source(&self, store: &Store, shared: &[Node], source: &Node) -> Result<Option<Statement>> {
        let decision = self.decide(store, &store.ancestors(source)?, source)?;
        let until = passed_on(&decision, shared).filter(|until| until.closes(self.day));
        Ok(until.map(|until| Statement::of_notice(StatementNotice::DerivedFromClosed, source.title(), until)))
    }

    /// A file without a link is taken to come from the file of the same name in an earlier representation.
    /// If its representation names a base, and that has no such file, it may come from any file there.
    fn closure_of_presumed_source(
        &self,
        store: &Store,
        ancestors: &[Node],
        representation: &Node,
        file: &Node,
    ) -> Result<Option<Statement>> {
        let above = &ancestors[..ancestors.len() - 1];
        let base =
            representation.fields.text(keys::BASE_REPRESENTATION).and_then(|link| link.trim().parse::<Uuid>().ok());
        let mut statements = Vec::new();
        for other in self.representations_beside(store, representation)?.iter() {
            let is_base = base == Some(other.id);
            if other.no != representation.no && (is_base || other.position() < representation.position()) {
                let closed = self.closed_files(store, above, other)?;
                let of_any = if is_base { closed.longest.as_ref() } else { None };
                statements
                    .extend(source_stems(file).iter().find_map(|stem| closed.by_stem.get(stem)).or(of_any).cloned());
            }
        }
        Ok(statements.into_iter().max_by_key(|statement| statement.until))
    }

    fn representations_beside(&self, store: &Store, representation: &Node) -> Result<Rc<[Node]>> {
        let object = representation.parent().unwrap_or(representation.no);
        if let Some((known, representations)) = &self.derivations.borrow().representations
            && *known == object
        {
            return Ok(Rc::clone(representations));
        }
        let representations: Rc<[Node]> = store.children(object, 0, u64::from(u32::MAX))?.into();
        self.derivations.borrow_mut().representations = Some((object, Rc::clone(&representations)));
        Ok(representations)
    }

    /// `above` are the ancestors of the representation.
    fn closed_files(&self, store: &Store, above: &[Node], representation: &Node) -> Result<Rc<ClosedFiles>> {
        if let Some(known) = self.derivations.borrow().closed_files.get(&representation.no) {
            return Ok(Rc::clone(known));
        }
        let is_wholly_closed = self.closure_of_source(store, above, representation)?.is_some();
        let candidates = if is_wholly_closed || !self.rejected.is_empty() {
            store.child_numbers(representation.no)?
        } else {
            store.children_with_other_keys(representation.no, &HARMLESS_KEYS)?
        };
        let mut closed = ClosedFiles::default();
        for no in candidates {
            let file = store.node(no)?;
            if let Some(statement) = self.closure_of_source(store, above, &file)? {
                for longest in [
                    closed.by_stem.entry(stem(&file)).or_insert(statement.clone()),
                    closed.longest.get_or_insert(statement.clone()),
                ] {
                    if longest.until < statement.until {
                        *longest = statement.clone();
                    }
                }
            }
        }
        let (closed, remembered) = (Rc::new(closed), &mut self.derivations.borrow_mut().closed_files);
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
        }
        remembered.insert(representation.no, Rc::clone(&closed));
        Ok(closed)
    }
}

/// An original that is to be deleted, as after a migration, does not close its successor.
fn passed_on(decision: &Decision, shared: &[Node]) -> Option<Until> {
    let reasons = decision.reasons.iter().filter(|reason| reason.kind != ReasonKind::Deleted);
    reasons.filter(|reason| shared.iter().all(|above| above.no != reason.node)).map(|reason| reason.until).max()
}

/// A file's name without its extension.
fn stem(file: &Node) -> String {
    let name = text::folded(&file.file.as_ref().map_or_else(|| file.title().to_owned(), |facts| facts.path.name()));
    name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned()
}

/// The stems that the source of a converted file may have had: `brief` for `brief.doc.pdf` and `brief_0001.tif` too.
fn source_stems(file: &Node) -> Vec<String> {
    let stem = stem(file);
    let without_extension = stem.rsplit_once('.').filter(|(_, extension)| extension.starts_with(char::is_alphabetic));
    let without_page = stem
        .rsplit_once(['_', '-', ' ', '.'])
        .filter(|(_, page)| page.trim_start_matches(['p', 's']).parse::<u32>().is_ok());
    let shorter: Vec<String> =
        without_extension.into_iter().chain(without_page).map(|(stem, _)| stem.to_owned()).collect();
    [stem].into_iter().chain(shorter).collect()
}
