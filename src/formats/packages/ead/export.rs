//! The `ead` export: a Findbuch for each fonds, and the Tektonik that lists them. They are published, so they hold
//! what the reading room would show.

use std::path::Path;

use super::writer::{self, NAMESPACE, UnitPlace, unit_id};
use super::{CASE_FILE, FONDS, SERIES};
use crate::formats::packages::export::Export;
use crate::formats::standards::further_values::Audience;
use crate::formats::xml::writer::Xml;
use crate::model::{Kind, Node, NodeNo, PackagePath, Result, Visit, keys};
use crate::profile::{Field, Schema, Until};

/// A document whose units are opened only when something is put into them, so that a structure with nothing but
/// closed records stays out.
struct OpenDocument {
    xml: Xml,
    /// The nodes whose `c` is open, from the outermost inwards.
    open: Vec<NodeNo>,
}

struct FindingAids<'a> {
    schema: &'a Schema,
    tektonik: OpenDocument,
    /// That of the fonds that the walk is in.
    current: Option<(NodeNo, OpenDocument)>,
    /// That of the root, for what lies in no fonds.
    rest: Option<OpenDocument>,
    written: u64,
    has_fonds: bool,
    lists_closed: bool,
}

fn structure_type(schema: &Schema, node: &Node) -> Option<String> {
    let field = Field::find(schema.fields_of(node), keys::STRUCTURE_TYPE)?;
    node.fields.text(keys::STRUCTURE_TYPE).map(|text| field.canonical(text))
}

fn is_of_type(schema: &Schema, node: &Node, wanted: &str) -> bool {
    structure_type(schema, node).is_some_and(|kind| kind == wanted)
}

/// `within` are the nodes between the fonds and this one. Only files and items may stand in a file.
fn level(schema: &Schema, within: &[Node], node: &Node) -> &'static str {
    let is_in_file = within.iter().any(|above| is_of_type(schema, above, CASE_FILE));
    match node.kind {
        Kind::Object if is_in_file => "item",
        Kind::Structure if is_in_file || is_of_type(schema, node, CASE_FILE) => "file",
        Kind::Structure if is_of_type(schema, node, SERIES) => "series",
        Kind::Structure => "class",
        _ => "file",
    }
}

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    let (content, schema, root) = (export.content, export.schema, export.root);
    let (today, mut has_fonds) = (export.header.created.date_naive(), false);
    content.walk(root.no, Kind::Object, &mut |_, _, node| {
        has_fonds |= is_of_type(schema, node, FONDS);
        Ok(())
    })?;
    let lists_closed = export.setting(keys::LISTS_CLOSED) == "true";
    let mut aids = FindingAids {
        schema,
        tektonik: begin_tektonik(export),
        current: None,
        rest: None,
        written: 0,
        has_fonds,
        lists_closed,
    };
    // How many of the ancestors, counted from the root, are open.
    let mut open_depth = 0;
    content.walk(root.no, Kind::Object, &mut |visit, ancestors, node| {
        open_depth = open_depth.min(ancestors.len());
        if visit == Visit::Leave {
            return aids.leave(export, node);
        }
        match content.closure(ancestors, node)?.filter(|until| until.closes(today)) {
            None if open_depth == ancestors.len() => {
                open_depth += 1;
                aids.enter(export, ancestors, node);
            }
            // As in the reading room, it stands under the nearest structure that is open.
            Some(until) if aids.lists_closed && open_depth > 0 && !content.is_deleted(ancestors, node)? => {
                aids.list_closed(export, ancestors, open_depth, node, until);
            }
            _ => {}
        }
        Ok(())
    })?;
    if let Some(rest) = aids.rest.take() {
        aids.tektonik.open_units(schema, std::slice::from_ref(root), 0, |_| "file", UnitPlace::Tektonik);
        aids.finish_findbuch(export, rest, root)?;
    }
    export.add_document(&PackagePath::made("Tektonik.xml"), aids.tektonik.finish())?;
    Ok(aids.written)
}

impl FindingAids<'_> {
    fn enter(&mut self, export: &Export<'_>, ancestors: &[Node], node: &Node) {
        let (schema, is_outside) = (self.schema, self.current.is_none());
        let lineage = || [ancestors, std::slice::from_ref(node)].concat();
        let is_fonds = is_outside && node.kind == Kind::Structure && is_of_type(schema, node, FONDS);
        let is_leaf = node.kind == Kind::Object || node.child_count == 0;
        if is_fonds || (is_outside && self.has_fonds && is_leaf && node.kind == Kind::Structure) {
            let (lineage, first) = (lineage(), usize::from(!node.is_root()));
            let level = |depth| if is_fonds && depth == ancestors.len() { "file" } else { "class" };
            self.tektonik.open_units(schema, &lineage, first, level, UnitPlace::Tektonik);
            self.current = is_fonds.then(|| (node.no, begin_findbuch(export, ancestors, node)));
        } else if is_leaf && !node.is_root() {
            self.open_in_findbuch(export, &lineage());
        }
    }

    /// Opens the units down to the last of `lineage`. Gives the document, and the depth of its fonds.
    fn open_in_findbuch(&mut self, export: &Export<'_>, lineage: &[Node]) -> (&mut Xml, usize) {
        let (depth, document) = match &mut self.current {
            Some((fonds, document)) => {
                (lineage.iter().position(|node| node.no == *fonds).unwrap_or_default(), document)
            }
            None => (0, self.rest.get_or_insert_with(|| begin_findbuch(export, &[], export.root))),
        };
        let level = |index: usize| level(self.schema, &lineage[depth + 1..index], &lineage[index]);
        document.open_units(self.schema, lineage, depth + 1, level, UnitPlace::Other);
        (&mut document.xml, depth)
    }

    /// A closed object stands with nothing but its reference code and the end of its closure.
    fn list_closed(&mut self, export: &Export<'_>, ancestors: &[Node], open_depth: usize, node: &Node, until: Until) {
        let (schema, open) = (self.schema, &ancestors[..open_depth]);
        let signature = writer::signature(&schema.describe(ancestors, node), Audience::Public);
        let (Some(signature), Kind::Object) = (signature, node.kind) else { return };
        let (xml, depth) = self.open_in_findbuch(export, open);
        xml.within("c", &[("level", level(schema, &open[depth + 1..], node)), ("id", &unit_id(node))], |xml| {
            xml.within("did", &[], |xml| {
                ["unitid", "unittitle"].iter().for_each(|name| xml.leaf(name, &[], &signature))
            });
            writer::write_closure(xml, until);
        });
    }

    fn leave(&mut self, export: &mut Export<'_>, node: &Node) -> Result<()> {
        let documents = self.current.iter_mut().map(|(_, document)| document).chain(&mut self.rest);
        documents.chain([&mut self.tektonik]).for_each(|document| document.close_unit(node.no));
        match self.current.take_if(|(fonds, _)| *fonds == node.no) {
            Some((_, document)) => self.finish_findbuch(export, document, node),
            None => Ok(()),
        }
    }

    fn finish_findbuch(&mut self, export: &mut Export<'_>, document: OpenDocument, fonds: &Node) -> Result<()> {
        self.written += 1;
        let name = PackagePath::from_title(&format!("Findbuch {:03} {}", self.written, fonds.title()));
        export.add_document(&PackagePath::named_after(name.as_str(), ".xml"), document.finish())
    }
}

impl OpenDocument {
    fn new(scratch: &Path) -> Self {
        Self { xml: Xml::document(scratch, "ead", &[("xmlns", NAMESPACE), ("audience", "external")]), open: Vec::new() }
    }

    /// Opens those of `lineage`, from the place `first` on, that are not open yet. `level` gets a place in it.
    fn open_units(
        &mut self,
        schema: &Schema,
        lineage: &[Node],
        first: usize,
        level: impl Fn(usize) -> &'static str,
        place: UnitPlace,
    ) {
        for (index, node) in lineage.iter().enumerate().skip(first + self.open.len()) {
            self.xml.start("c", &[("level", level(index)), ("id", &unit_id(node))]);
            writer::write_description(
                &mut self.xml,
                &schema.describe(&lineage[..index], node),
                Audience::Public,
                place,
            );
            self.open.push(node.no);
        }
    }

    fn close_unit(&mut self, node: NodeNo) {
        if self.open.pop_if(|last| *last == node).is_some() {
            self.xml.end("c");
        }
    }

    fn finish(mut self) -> std::io::Result<impl std::io::Read> {
        (0..=self.open.len()).for_each(|_| self.xml.end("c"));
        self.xml.end("dsc");
        self.xml.end("archdesc");
        self.xml.close("ead")
    }
}

fn write_archive(xml: &mut Xml, export: &Export<'_>, id: &str) {
    let attributes = [("role", export.setting(keys::ARCHIVE_KIND)), ("id", id.to_owned())];
    let attributes = attributes.each_ref().map(|(name, value)| (*name, value.as_str()));
    xml.within("repository", &[], |xml| xml.leaf("corpname", &attributes, &export.setting(keys::ARCHIVE_NAME)));
}

fn begin_findbuch(export: &Export<'_>, ancestors: &[Node], fonds: &Node) -> OpenDocument {
    let (mut document, id, isil) =
        (OpenDocument::new(export.output.scratch()), unit_id(fonds), export.setting(keys::ISIL));
    let xml = &mut document.xml;
    writer::write_header(xml, &id, &isil, fonds.title(), export.header.created.date_naive());
    xml.start("archdesc", &[("level", "collection"), ("type", "Findbuch")]);
    xml.within("did", &[], |xml| write_archive(xml, export, &isil));
    xml.start("dsc", &[]);
    xml.start("c", &[("level", "collection"), ("id", &id)]);
    writer::write_description(xml, &export.schema.describe(ancestors, fonds), Audience::Public, UnitPlace::Fonds);
    document
}

fn begin_tektonik(export: &Export<'_>) -> OpenDocument {
    let (mut document, isil) = (OpenDocument::new(export.output.scratch()), export.setting(keys::ISIL));
    // Here both must be names of XML, which an ISIL need not be.
    let name = isil.replace([':', '/'], "-");
    let (id, title) = (format!("tektonik-{name}"), format!("{} (Archivtektonik)", export.setting(keys::ARCHIVE_NAME)));
    let xml = &mut document.xml;
    writer::write_header(xml, &id, &isil, &title, export.header.created.date_naive());
    xml.start("archdesc", &[("level", "collection"), ("type", "Tektonik")]);
    xml.within("did", &[], |xml| xml.leaf("repository", &[("label", &export.setting(keys::FEDERAL_STATE))], ""));
    xml.start("dsc", &[]);
    xml.start("c", &[("level", "collection"), ("id", &id)]);
    xml.within("did", &[], |xml| {
        write_archive(xml, export, if name == isil { &isil } else { "" });
        xml.leaf("unittitle", &[], &title);
    });
    document
}
