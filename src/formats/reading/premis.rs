//! PREMIS objects of every version, and documents that hold PREMIS alone, as those of `scope` do.

use std::collections::BTreeSet;

use super::Reading;
use super::access::{self, Search};
use super::draft::{Claim, Draft, FileDraft};
use super::events::{identifier, is_entity, names};
use super::href::locate;
use super::tag::Tag;
use crate::model::{Flaw, Format, Kind, NodeNo, Result, SourcePath, Value, keys, uuid_in};
use crate::profile::{Field, Standard};

/// How the files of a scopeIngest package are introduced in their URNs.
const PRIMARY_DATA: &str = "/primaerdaten/";
const PROCESS_ID: &str = "Prozess-ID scopeIngest:";

/// The kind of node that a PREMIS object describes.
pub fn category(object: &Tag) -> Kind {
    let stated = object.attribute("type").map(str::to_owned).or_else(|| object.text_at("objectCategory"));
    match stated.unwrap_or_default().to_lowercase().rsplit(':').next() {
        Some("representation") => Kind::Representation,
        Some("bitstream") => Kind::Bitstream,
        Some("intellectualentity" | "intellectual entity") => Kind::Object,
        _ => Kind::File,
    }
}

/// Where an object says that its file lies, or else what the file was called.
pub fn location(object: &Tag) -> Option<String> {
    object.text_at("storage/contentLocation/contentLocationValue").or_else(|| object.text_at("originalName"))
}

/// Of several layers, as of a packed file, the outermost describes the file as it is.
pub fn add_facts(claim: &mut Claim, object: &Tag) {
    let level = |layer: &&Tag| layer.text_at("compositionLevel").and_then(|level| level.parse::<u32>().ok());
    let outermost = object.all("objectCharacteristics").map(|layer| level(&layer)).max();
    for layer in object.all("objectCharacteristics").filter(|layer| Some(level(layer)) == outermost) {
        for fixity in layer.all("fixity") {
            let [algorithm, digest, originator] =
                ["messageDigestAlgorithm", "messageDigest", "messageDigestOriginator"].map(|name| fixity.text_at(name));
            claim.add_checksum(algorithm.as_deref(), digest.as_deref(), originator);
            fixity.dismiss();
        }
        claim.size = claim.size.or(layer.take_at("size").and_then(|size| size.parse().ok()));
        for format in layer.all("format") {
            let keys = format.all("formatRegistry").filter_map(|registry| registry.text_at("formatRegistryKey"));
            for key in keys {
                match key.find("x-fmt/").or_else(|| key.find("fmt/")) {
                    Some(start) => claim.puids.push(key[start..].to_owned()),
                    None if key.parse::<mime_guess::Mime>().is_ok() => claim.media_type = Some(key),
                    None => continue,
                }
                format.dismiss();
            }
        }
    }
}

impl Reading<'_> {
    /// Takes all but what [`add_facts`] does.
    pub(super) fn describe_object(
        &mut self,
        document: &SourcePath,
        line: u64,
        draft: &mut Draft,
        object: &Tag,
    ) -> Result<()> {
        let own_names = names(object);
        if category(object) == draft.kind {
            draft.id = draft.id.or(own_names.iter().find_map(|name| uuid_in(name)));
        }
        draft.names.extend(own_names);
        draft.events.extend(object.all("linkingEventIdentifier").filter_map(identifier).map(|(_, value)| value));
        let rights_links =
            object.all("linkingRightsStatementIdentifier").chain(object.all("linkingPermissionStatementIdentifier"));
        draft.rights_links.extend(rights_links.filter_map(identifier).map(|(_, value)| value));
        let is_recognised = self.format.is_some();
        for child in object.children() {
            let says_nothing_new = match child.name() {
                "linkingEventIdentifier" | "objectCategory" => true,
                "objectIdentifier" => {
                    identifier(child).is_some_and(|(_, value)| uuid_in(&value).is_some_and(|id| draft.id == Some(id)))
                }
                "storage" => is_recognised,
                "originalName" => draft.file.as_ref().is_some_and(|file| file.located.nominal().name() == child.text()),
                "relationship" => self.format == Some(Format::Dla),
                _ => false,
            };
            if says_nothing_new {
                child.dismiss();
            }
        }
        for relationship in object.all("relationship").filter(|relationship| !relationship.is_taken()) {
            self.take_relationship(draft, relationship);
        }
        object.below("objectCharacteristicsExtension").into_iter().for_each(Tag::dismiss);
        object.below("compositionLevel").into_iter().filter(|level| level.text() == "0").for_each(Tag::dismiss);
        draft.unmap(&self.schema, Standard::Premis, object);
        if self.format == Some(Format::Dla) {
            self.mend_dla(document, line, draft, object)?;
        }
        Ok(())
    }

    /// A derivation from a file becomes a link. Any other stays with the further metadata. Where the direction of a
    /// derivation is not known, each file counts as a version of the other.
    fn take_relationship(&self, draft: &mut Draft, relationship: &Tag) {
        let [kind_name, subtype] = ["relationshipType", "relationshipSubType"]
            .map(|name| relationship.text_at(name).unwrap_or_default().to_lowercase().replace([' ', '_', '-'], ""));
        let is_derived = subtype == "hassource";
        let is_source = subtype.contains("sourceof");
        let targets = relationship.children().filter(|child| child.name().starts_with("relatedObjectIdentif"));
        let kind = [relationship.text_at("relationshipType"), relationship.text_at("relationshipSubType")];
        for (_, target) in targets.filter_map(identifier) {
            if is_derived && draft.kind == Kind::File {
                draft.links.push((keys::SOURCE_FILE.to_owned(), target));
            } else {
                if draft.kind == Kind::File && (is_source || kind_name.starts_with("deriv")) {
                    draft.products.push(target.clone());
                }
                if draft.kind == Kind::File && !is_source && kind_name.starts_with("deriv") {
                    draft.links.push((keys::VERSION_OF.to_owned(), target.clone()));
                }
                draft.keep(
                    &format!("relationship ({})", kind.iter().flatten().cloned().collect::<Vec<_>>().join(", ")),
                    &target,
                );
            }
        }
        relationship.dismiss();
    }

    /// The archive's own tool strays from its profile in three ways.
    fn mend_dla(&mut self, document: &SourcePath, line: u64, draft: &mut Draft, object: &Tag) -> Result<()> {
        let mut odd: BTreeSet<String> = object.below("messageDigestAlgorithm").into_iter().map(Tag::text).collect();
        odd.retain(|name| name.starts_with(char::is_lowercase));
        odd.extend(location(object).filter(|path| path.starts_with("data/")));
        let path = [keys::ENVIRONMENT, "hardware", "type"];
        let field = path.iter().try_fold((None, self.schema.fields_for(draft.kind)), |(_, fields), key| {
            Field::find(fields, key).map(|field| (Some(field), field.members.as_slice()))
        });
        fn groups<'a>(entries: &'a mut [Value], key: &'a str) -> impl Iterator<Item = &'a mut Vec<Value>> {
            entries.iter_mut().filter_map(move |entry| {
                if let Value::Group(members) = entry { Some(members.entries_mut(key)) } else { None }
            })
        }
        if let Some((Some(field), _)) = field {
            let types =
                groups(draft.fields.entries_mut(path[0]), path[1]).flat_map(|hardware| groups(hardware, path[2]));
            for value in types.flatten().filter(|value| value.text().is_some_and(|text| field.read(text).is_err())) {
                odd.extend(std::mem::replace(value, "other".into()).text().map(str::to_owned));
            }
        }
        odd.into_iter().try_for_each(|value| self.flaw(document, line, Flaw::Outdated { value }))
    }

    /// One information object. A file goes to the representation that it is related to, if there is one.
    pub(super) fn premis(&mut self, document: &SourcePath, root: &Tag) -> Result<NodeNo> {
        let objects = root.outermost(&|tag| is_entity(tag, "object"));
        let of_kind = |kind| objects.iter().copied().filter(move |object| category(object) == kind);
        let mut top = Draft::new(Kind::Object);
        self.recognise_scope(document, root, &objects, &mut top)?;
        self.note_all_premis(document, root)?;
        self.gather_events(document, root)?;
        let is_node = |tag: &Tag| ["object", "event", "agent"].contains(&tag.name());
        top.originals.push(root.original_without(document, &is_node));
        for object in of_kind(Kind::Object).chain(of_kind(Kind::Bitstream)) {
            top.offer_tag(&self.schema, keys::TITLE, object.find("originalName"));
            self.take_object(document, &mut top, object)?;
        }
        let found = access::find(root, Search::RightsStandards);
        self.note_rights_names(&found)?;
        top.take_statements(found);
        root.outermost(&|tag| is_entity(tag, "rights")).into_iter().for_each(|rights| top.keep_rest(rights, 200));
        top.title_or(&self.name);
        let top = self.add(None, top)?;

        let related = |object: &Tag| -> Vec<String> {
            let links = object.outermost(&|tag| tag.name().starts_with("relatedObjectIdentif"));
            links.into_iter().filter_map(identifier).map(|(_, value)| value).collect()
        };
        let (mut representations, mut unnamed) = (Vec::new(), None);
        for object in of_kind(Kind::Representation) {
            let mut draft = Draft::new(Kind::Representation);
            self.take_object(document, &mut draft, object)?;
            draft.title_or(
                &object
                    .text_at("originalName")
                    .or_else(|| names(object).pop())
                    .unwrap_or_else(|| keys::ORIGINAL.to_owned()),
            );
            representations.push((self.add(Some(top), draft)?, names(object), BTreeSet::from_iter(related(object))));
        }
        for object in of_kind(Kind::File) {
            let (own, targets) = (names(object), related(object));
            let holder = representations.iter().find(|(_, names, parts)| {
                own.iter().any(|name| parts.contains(name)) || targets.iter().any(|target| names.contains(target))
            });
            let parent = match holder.map(|(no, ..)| *no).or(unnamed) {
                Some(no) => no,
                None => *unnamed.insert(self.add(Some(top), Draft::titled(Kind::Representation, keys::ORIGINAL))?),
            };
            let mut draft = Draft::of_file(self.premis_file(document, object));
            self.take_object(document, &mut draft, object)?;
            self.add(Some(parent), draft)?;
        }
        Ok(top)
    }

    fn premis_file(&self, document: &SourcePath, object: &Tag) -> FileDraft {
        let address = location(object).or_else(|| names(object).pop()).unwrap_or_default();
        let address = address.split_once(PRIMARY_DATA).map_or(address.as_str(), |(_, path)| path);
        let data = self.folder.join(PRIMARY_DATA.trim_matches('/').as_bytes());
        let is_scope = self.format == Some(Format::Scope);
        let bases = if is_scope { vec![data] } else { vec![document.folder(), self.folder.clone(), data] };
        let mut claim = Claim::at(object.spot(document));
        add_facts(&mut claim, object);
        FileDraft { outer_folders: bases[0].depth(), ..FileDraft::new(locate(self.files, &bases, address), claim) }
    }

    fn take_object(&mut self, document: &SourcePath, draft: &mut Draft, object: &Tag) -> Result<()> {
        self.describe_object(document, object.line, draft, object)?;
        draft.keep_rest(object, 200);
        draft.originals.push(object.original(document));
        Ok(())
    }

    pub(super) fn note_all_premis(&self, document: &SourcePath, tag: &Tag) -> Result<()> {
        tag.children().try_for_each(|child| self.note_all_premis(document, child))?;
        self.note_premis(document, tag, false)
    }

    fn recognise_scope(&mut self, document: &SourcePath, root: &Tag, objects: &[&Tag], top: &mut Draft) -> Result<()> {
        let urn = objects.iter().filter_map(|object| location(object)).find(|address| address.contains(PRIMARY_DATA));
        if urn.is_none() && document.folder().name() != "metadaten" {
            return Ok(());
        }
        self.recognise(Format::Scope, &[])?;
        let aip = urn.as_deref().and_then(|urn| urn.split(PRIMARY_DATA).next()?.strip_prefix("urn:")?.rsplit_once(':'));
        if let Some((isil, id)) = aip {
            self.receiver.setting(keys::ISIL, isil)?;
            top.offer(&self.schema, keys::AIP_ID, id);
        }
        let mut reported = BTreeSet::new();
        let outdated = [
            ("objectIdentifierType", "Datei-ID-Name"),
            ("contentLocationType", "URL"),
            ("linkingAgentRole", "Archivar"),
        ];
        for tag in
            root.outermost(&|tag| tag.name() == "eventDetail" || outdated.iter().any(|(name, _)| *name == tag.name()))
        {
            let value = tag.text();
            let is_bare_number = tag.name() == "eventDetail" && value.parse::<u64>().is_ok();
            if let Some(number) = value.strip_prefix(PROCESS_ID).or(is_bare_number.then_some(&value)) {
                top.offer(&self.schema, keys::PROCESS_ID, number.trim());
            }
            if (is_bare_number || outdated.contains(&(tag.name(), &value))) && reported.insert(tag.name()) {
                self.flaw(document, tag.line, Flaw::Outdated { value })?;
            }
        }
        Ok(())
    }
}
