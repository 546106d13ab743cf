//! The `lmer-xml` format's document: LMER 1.2 by itself, for one representation.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, Read};
use std::path::Path;

use chrono::SecondsFormat;

use super::elements::{NAMESPACES, file_id, finish, map, process};
use super::rules::FILE_LINKS;
use crate::formats::standards::mets::PackageHeader;
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::Xml;
use crate::model::{Fields, FileFacts, Node, PackagePath, Revision};
use crate::profile::{Described, Field, Standard, Until};

const ROOT: &str = "lmerObject:lmerObject";

/// An event, and the names of its agents.
pub type Process<'a> = (Described<'a>, String);

pub struct LmerXmlWriter {
    xml: Xml,
    /// They come last: those that an import brought, then the others in the order of their nodes and of time.
    modifications: Xml,
    /// The identifiers that an imported document gave to files, by those that Konvolut would give.
    imported_ids: HashMap<String, String>,
}

impl LmerXmlWriter {
    /// `object` is the information object and the representation, which share LMER's object section.
    pub fn new(
        scratch: &Path,
        object: &[Described<'_>],
        processes: &[Process<'_>],
        imported_ids: HashMap<String, String>,
    ) -> Self {
        let modification = [("xmlns:lmerModification", "http://www.ddb.de/LMERmodification")];
        let xml = Xml::document(scratch, ROOT, &[NAMESPACES, &modification].concat());
        let (mut writer, mut element) =
            (Self { xml, modifications: Xml::new(scratch, 1), imported_ids }, Element::default());
        for described in object {
            map(&mut element, described);
        }
        for earlier in element.take("lmerModification") {
            earlier.write(&mut writer.modifications, "lmerModification");
        }
        writer.finish_section(&mut element);
        element.write_children(&mut writer.xml, "lmerObject");
        write_processes(&mut writer.xml, processes);
        writer
    }

    fn identifier_of(&self, file: &Node) -> String {
        let id = file_id(&file.id.to_string());
        self.imported_ids.get(&id).cloned().unwrap_or(id)
    }

    fn finish_section(&self, section: &mut Element) {
        for link in section.children.iter_mut().filter(|child| FILE_LINKS.contains(&child.name.as_str())) {
            if let Some(imported) = self.imported_ids.get(&link.text) {
                link.text.clone_from(imported);
            }
        }
        finish(section);
    }

    pub fn note_appraisal(&mut self, header: &PackageHeader) {
        header.note_appraisal(&mut self.xml);
    }

    pub fn note_closure(&mut self, until: Option<Until>) {
        crate::formats::standards::closure_note::write(&mut self.xml, until);
    }

    pub fn file(
        &mut self,
        described: &Described<'_>,
        file: &FileFacts,
        location: &PackagePath,
        processes: &[Process<'_>],
    ) {
        let mut own = Element::default()
            .leaf("fileIdentifier", self.identifier_of(described.node))
            .leaf("path", format!("/{}", location.as_str().strip_suffix(location.name()).unwrap_or_default()))
            .leaf("name", location.name())
            .leaf("size", file.size.to_string());
        let mut mapped = Element::default();
        // A day by itself goes into the comments, which are among the mapped elements.
        if let Some(time) = described.node.file_time() {
            (if time.has_time() { &mut own } else { &mut mapped })
                .push(Element::with_text("fileDateTime", time.to_string()));
        }
        for (algorithm, digest) in file.checksums() {
            own.push(
                Element::with_text("fileChecksum", digest.to_string()).attribute("CHECKSUMTYPE", algorithm.label()),
            );
        }
        own = own.leaf("mimeType", described.node.media_type().unwrap_or_default());
        map(&mut mapped, described);
        self.finish_section(&mut mapped);
        self.xml.within("lmerFile:lmerFile", &[], |xml| {
            own.write_children(xml, "lmerFile");
            mapped.write_children(xml, "lmerFile");
            write_processes(xml, processes);
        });
    }

    /// Writes a modification for each element or attribute of this document that `revision` changed.
    pub fn modification(
        &mut self,
        described: &Described<'_>,
        field: &Field,
        revision: &Revision,
        comment: Option<&str>,
    ) {
        let (section, prefix) = match described.node.file {
            Some(_) => {
                let id = self.identifier_of(described.node);
                (format!("/{ROOT}/lmerFile:lmerFile[lmerFile:fileIdentifier='{id}']"), "lmerFile")
            }
            None => (format!("/{ROOT}"), "lmerObject"),
        };
        let [old, new] = [&revision.old, &revision.new].map(|entries| {
            let (mut values, mut element, mut texts) = (Fields::default(), Element::default(), BTreeMap::new());
            values.set(&field.key, entries.clone());
            element.map(Standard::Lmer, std::slice::from_ref(field), &values, file_id);
            addressed(&element, &section, prefix, &mut texts);
            texts
        });
        let added = new.keys().filter(|path| !old.contains_key(*path));
        for path in old.keys().chain(added).filter(|path| old.get(*path) != new.get(*path)) {
            let mut element = Element::new("lmerModification")
                .leaf("modifier", &revision.stamp.by)
                .leaf("dateTime", revision.stamp.at.to_rfc3339_opts(SecondsFormat::Secs, true))
                .leaf("fieldModified", path);
            element.children.extend(old.get(path).map(|text| Element::with_text("data", text)));
            element.leaves("comments", comment).write(&mut self.modifications, "lmerModification");
        }
    }

    pub fn finish(self) -> io::Result<impl Read> {
        Ok(self.xml.into_reader()?.chain(self.modifications.close(ROOT)?))
    }
}

fn write_processes(xml: &mut Xml, processes: &[Process<'_>]) {
    for (event, creator) in processes {
        process(event, creator).write(xml, "lmerProcess");
    }
}

/// Gathers the texts and attributes below `parent` by their XPaths.
fn addressed(parent: &Element, path: &str, prefix: &str, texts: &mut BTreeMap<String, String>) {
    let mut counts = BTreeMap::<&str, usize>::new();
    for child in &parent.children {
        let count = counts.entry(&child.name).and_modify(|count| *count += 1).or_insert(1);
        let path = format!("{path}/{prefix}:{}[{count}]", child.name);
        texts.extend(child.attributes.iter().map(|(name, value)| (format!("{path}/@{name}"), value.clone())));
        addressed(child, &path, prefix, texts);
        texts.extend((!child.text.is_empty()).then(|| (path, child.text.clone())));
    }
}
