//! A set of schema files, and the choice among them for a document.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::Arc;

use xsd_schema::{
    EmbeddedLoader, LocationRequest, SchemaError, SchemaLoader, SchemaResolver, SchemaResult, SchemaSet,
    SchemaSetBuilder,
};

use crate::formats::xml::stream::Usage;
use crate::formats::xml::tag::Tag;
use crate::model::{SourcePath, text};

const LARGEST_SCHEMA: u64 = 16_000_000;
/// Under this scheme the validator asks for a schema by its number.
const SCHEME: &str = "konvolut:///";

/// The schemas, or why they cannot be used.
type CompileOutcome = Result<Rc<Compiled>, String>;

#[derive(Debug)]
struct SchemaFile {
    path: SourcePath,
    is_from_package: bool,
    namespace: String,
    version: String,
    includes: Vec<SourcePath>,
    /// The schema as UTF-8, with its entities expanded.
    text: Arc<str>,
}

#[derive(Default)]
pub struct Library {
    files: Vec<Arc<SchemaFile>>,
    compiled: RefCell<HashMap<Vec<usize>, CompileOutcome>>,
}

pub struct Compiled {
    pub(super) schemas: SchemaSet,
    pub namespaces: BTreeSet<String>,
    /// The files that were chosen.
    pub names: Vec<String>,
}

#[derive(Debug)]
struct Loader(Vec<Arc<SchemaFile>>);

fn number_in(location: &str) -> Option<usize> {
    location.strip_prefix(SCHEME)?.parse().ok()
}

impl SchemaLoader for Loader {
    fn load(&self, location: &str) -> SchemaResult<String> {
        match number_in(location).and_then(|number| self.0.get(number)) {
            Some(file) => Ok(file.text.to_string()),
            None if EmbeddedLoader.can_load(location) => EmbeddedLoader.load(location),
            None => Err(SchemaError::resolution(format!("{location} is not among the schemas"))),
        }
    }

    fn can_load(&self, _: &str) -> bool {
        true
    }
}

impl Library {
    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    pub fn len(&self) -> usize {
        self.files.len()
    }

    /// A library with the same files, to which more can be added.
    #[must_use]
    pub fn branch(&self) -> Self {
        Self { files: self.files.clone(), compiled: RefCell::default() }
    }

    /// Passes by a file that is no schema.
    pub fn add(&mut self, path: &SourcePath, content: impl Read, is_from_package: bool) {
        let mut tags = crate::formats::xml::stream::Tags::new(content.take(LARGEST_SCHEMA));
        let Some(root) = tags.next_child().filter(|root| root.name() == "schema").map(|root| tags.filled(root)) else {
            return;
        };
        let include =
            |tag: &Tag| path.folder().resolve(tag.attribute("schemaLocation")?.rsplit("://").next()?.as_bytes());
        self.files.push(Arc::new(SchemaFile {
            path: path.clone(),
            is_from_package,
            namespace: root.attribute("targetNamespace").unwrap_or_default().to_owned(),
            version: root.attribute("version").unwrap_or_default().to_owned(),
            includes: root.all("include").chain(root.all("redefine")).filter_map(include).collect(),
            text: root.to_xml().into(),
        }));
    }

    /// The schemas for a document, from the package first or from the archive's folder first. `None` if
    /// that side has none that it needs, or if there is none for its root.
    pub fn for_document(&self, usage: &Usage, from_package: bool) -> Option<CompileOutcome> {
        let namespaces: BTreeSet<&str> = self.files.iter().map(|file| file.namespace.as_str()).collect();
        let chosen: BTreeMap<String, usize> = namespaces
            .into_iter()
            .filter_map(|namespace| Some((namespace.to_owned(), self.choose(namespace, usage, from_package)?)))
            .collect();
        // A schema without a namespace could be for anything.
        let needed =
            usage.namespaces.keys().filter(|namespace| !namespace.is_empty() || usage.root_namespace.is_empty());
        let roots: Vec<usize> = needed.filter_map(|namespace| chosen.get(namespace).copied()).collect();
        chosen.get(&usage.root_namespace)?;
        roots.iter().find(|number| self.files[**number].is_from_package == from_package)?;
        let key = roots.iter().chain(chosen.values()).copied().collect();
        Some(self.compiled.borrow_mut().entry(key).or_insert_with(|| self.compile(&roots, chosen)).clone())
    }

    /// Never a file that another includes. Then the stated version decides, the stated name, and the newest.
    fn choose(&self, namespace: &str, usage: &Usage, from_package: bool) -> Option<usize> {
        let stated_name = usage.locations.get(namespace).and_then(|location| location.rsplit(['/', '\\']).next());
        let rank = |file: &SchemaFile| {
            let is_part = self
                .files
                .iter()
                .any(|other| other.is_from_package == file.is_from_package && other.includes.contains(&file.path));
            let has_version = !file.version.is_empty() && usage.namespaces.get(namespace) == Some(&file.version);
            let has_name = stated_name.is_some_and(|name| name.eq_ignore_ascii_case(&file.path.name()));
            (file.is_from_package == from_package, !is_part, has_version, has_name)
        };
        let candidates = self.files.iter().enumerate().filter(|(_, file)| file.namespace == namespace);
        let newer = |a: &SchemaFile, b: &SchemaFile| {
            text::natural_order(a.version.as_bytes(), b.version.as_bytes())
                .then_with(|| text::natural_order(a.path.as_bytes(), b.path.as_bytes()))
        };
        // A profile of a standard has a longer name than the standard itself.
        let stem = |file: &SchemaFile| file.path.name().replace(|c: char| !c.is_alphabetic(), "").len();
        candidates
            .max_by(|(_, a), (_, b)| {
                rank(a).cmp(&rank(b)).then_with(|| stem(b).cmp(&stem(a))).then_with(|| newer(a, b))
            })
            .map(|(number, _)| number)
    }

    fn compile(&self, roots: &[usize], chosen: BTreeMap<String, usize>) -> CompileOutcome {
        let files = self.files.clone();
        // An import gets the one schema that was chosen for its namespace, and an include the file beside it.
        let rewrite = move |request: &LocationRequest<'_>, _: &SchemaResolver| {
            let from = files.get(number_in(request.base_uri)?)?;
            let beside = || {
                let name = request.location.rsplit("://").next()?;
                let paths = [name, name.rsplit('/').next()?].map(|path| from.path.folder().resolve(path.as_bytes()));
                files.iter().position(|file| {
                    file.is_from_package == from.is_from_package && paths.contains(&Some(file.path.clone()))
                })
            };
            let number = request.namespace.and_then(|namespace| chosen.get(namespace).copied()).or_else(beside)?;
            Some(format!("{SCHEME}{number}"))
        };
        let build = AssertUnwindSafe(|| {
            let mut builder = SchemaSetBuilder::with_loader(Box::new(Loader(self.files.clone())));
            builder.set_location_rewriter(rewrite);
            roots.iter().try_for_each(|number| builder.try_add(&format!("{SCHEME}{number}")).map(drop))?;
            builder.compile()
        });
        let named = |error: SchemaError| {
            let replace = |text: String, (number, file): (usize, &Arc<SchemaFile>)| {
                text.replace(&format!("{SCHEME}{number}"), &file.path.name())
            };
            self.files.iter().enumerate().rev().fold(error.to_string(), replace)
        };
        let schemas = catch_unwind(build).map_err(|_| "internal error".to_owned())?.map_err(named)?.into_schema_set();
        let files = || roots.iter().map(|number| &self.files[*number]);
        let (namespaces, names) =
            (files().map(|file| file.namespace.clone()).collect(), files().map(|file| file.path.to_string()).collect());
        Ok(Rc::new(Compiled { schemas, namespaces, names }))
    }
}
