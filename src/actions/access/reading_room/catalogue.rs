//! The readers' own project. It gets new IDs, no history, no events, and of each node only the fields
//! that are meant for readers. An object holds its files directly.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::choosing::{PickedForReaders, Taken, choose_for_readers};
use super::{CopyCounts, CopyDescription, CopySelection, VERSION, WITHHELD_UNTIL};
use crate::actions::Project;
use crate::actions::find::search::catch_up_index;
use crate::model::{
    Action, Details, Examination, Fields, FileFacts, Kind, Localized, Measurement, NodeNo, PathRegister, ProfileRef,
    Progress, Result, SourcePath, Surroundings, keys,
};
use crate::profile::{BASE, Field, Schema, Until};
use crate::store::{Edit, NewNode};

/// Gets the number of a file's object, the names that are taken in it, and the file. Gives the folder
/// and the path at which the viewer finds it. An empty folder is the catalogue's own.
pub type CataloguePlace<'a> = &'a mut dyn FnMut(u64, &mut PathRegister, &FileFacts) -> Result<(PathBuf, SourcePath)>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    pub kind: Kind,
    pub key: String,
    pub de: String,
    pub en: String,
}

pub struct Catalogue<'a> {
    schema: &'a Schema,
    own: &'a Project,
    edit: Edit<'a>,
    /// The structures that it has, by their numbers in the project.
    structures: HashMap<NodeNo, NodeNo>,
    /// The last object, and the names of its files.
    object: (NodeNo, PathRegister),
    objects: u64,
    withheld_until: Option<NaiveDate>,
}

impl Catalogue<'_> {
    pub fn write(
        project: &Project,
        path: &Path,
        choice: &CopySelection,
        progress: &Progress,
        place: CataloguePlace<'_>,
    ) -> Result<(CopyDescription, CopyCounts)> {
        let nobody = Surroundings::fixed("", project.surroundings().now());
        let copy = Project::create_temporary(path, "", ProfileRef::BuiltIn(BASE.to_owned()), nobody)?;
        let (structures, object) = (HashMap::new(), (NodeNo::ROOT, PathRegister::default()));
        let mut catalogue = Catalogue {
            schema: project.schema(),
            own: &copy,
            edit: copy.edit(Action::Note)?,
            structures,
            object,
            objects: 0,
            withheld_until: None,
        };
        let counts = choose_for_readers(project, choice, progress, &mut |picked| catalogue.take(picked, place))?;
        let Catalogue { objects, withheld_until, .. } = catalogue;
        catalogue.edit.commit(NodeNo::ROOT)?;
        catch_up_index(&copy, progress)?;
        let mut labels = Vec::new();
        for kind in [Kind::Structure, Kind::Object, Kind::File] {
            let public = project.schema().fields_for(kind).iter().filter(|field| !field.is_internal());
            labels.extend(public.map(|Field { key, label, .. }| Label {
                kind,
                key: key.clone(),
                de: label.de.clone(),
                en: label.en.clone(),
            }));
        }
        let archive =
            project.store().node(NodeNo::ROOT)?.fields.text(keys::ARCHIVE_NAME).unwrap_or_default().to_owned();
        Ok((
            CopyDescription {
                version: VERSION,
                day: choice.day,
                may_save: false,
                archive,
                objects,
                files: 0,
                labels,
                withheld_until,
            },
            counts,
        ))
    }

    fn take(&mut self, picked: PickedForReaders<'_>, place: CataloguePlace<'_>) -> Result<()> {
        match picked {
            PickedForReaders::Object { open_above, signature, object } => {
                let (parent, fields) =
                    (self.structure(&open_above)?, self.public(object).with(keys::SIGNATURE, signature));
                self.object = (self.add(parent, Kind::Object, fields, None)?, PathRegister::default());
                self.objects += 1;
            }
            PickedForReaders::Closed { open_above, signature, until } => {
                let end = if let Until::Day(day) = until { day.to_string() } else { "?".to_owned() };
                let (parent, fields) = (self.structure(&open_above)?, Fields::default().with(keys::TITLE, signature));
                self.add(parent, Kind::Object, fields.with(keys::RESTRICTED_UNTIL, end), None)?;
            }
            PickedForReaders::File(taken) => {
                let node = taken.node;
                let Some(file) = &node.file else { return Ok(()) };
                let (folder, path) = place(self.objects, &mut self.object.1, file)?;
                let measurement = file.measurement.clone().map(|measurement| Measurement {
                    details: Details {
                        examination: file
                            .examination()
                            .map(|known| Examination { personal_data: Vec::new(), ..known.clone() }),
                        ..Details::default()
                    },
                    identification: node.identification(),
                    ..measurement
                });
                // A place outside the copy is no part of what is searched.
                let name = SourcePath::default().join(file.path.names().next_back().unwrap_or_default());
                let mut facts = FileFacts {
                    source: self.edit.source(&folder)?,
                    path: name,
                    outer_folders: 0,
                    measurement,
                    ..file.clone()
                };
                match &mut facts.measurement {
                    Some(known) => known.details.stored_as = Some(path),
                    None => facts.path = path,
                }
                let fields = self.public(taken);
                self.add(self.object.0, Kind::File, fields, Some(facts))?;
            }
        }
        Ok(())
    }

    /// The last of them, which is made with those above it when it first holds something.
    fn structure(&mut self, lineage: &[Taken<'_>]) -> Result<NodeNo> {
        let mut parent = NodeNo::ROOT;
        for taken in lineage {
            parent = match self.structures.get(&taken.node.no) {
                Some(known) => *known,
                None if taken.node.is_root() => {
                    for (key, values) in self.public(*taken).iter() {
                        self.edit.set(NodeNo::ROOT, key, values.to_vec())?;
                    }
                    NodeNo::ROOT
                }
                None => {
                    let fields = self.public(*taken);
                    self.add(parent, Kind::Structure, fields, None)?
                }
            };
            self.structures.insert(taken.node.no, parent);
        }
        Ok(parent)
    }

    fn add(&mut self, parent: NodeNo, kind: Kind, fields: Fields, file: Option<FileFacts>) -> Result<NodeNo> {
        self.edit.create(Some(parent), &NewNode { file, ..self.own.new_node(kind, fields.pruned()) })
    }

    /// Only what was typed on the node itself, into a field that an active profile gives to readers.
    fn public(&mut self, Taken { node, withheld_until }: Taken<'_>) -> Fields {
        let mut fields = Fields::default();
        if let Some(last) = withheld_until {
            fields.set(WITHHELD_UNTIL, vec![last.to_string().into()]);
            self.withheld_until = self.withheld_until.max(withheld_until);
        }
        for field in self.schema.fields_of(node).iter().filter(|field| field.key != keys::RESTRICTED_UNTIL) {
            let value = |Localized { de, en }| {
                if de == en { de.into() } else { Fields::default().with("de", de).with("en", en).into() }
            };
            fields.set(
                &field.key,
                node.fields.get(&field.key).iter().filter_map(|entry| field.for_readers(entry)).map(value).collect(),
            );
        }
        fields.set(keys::TITLE, vec![node.title().into()]);
        fields
    }
}
