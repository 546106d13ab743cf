//! Records a migration: a new representation from a folder, its link to the source, and the event.

use std::collections::HashMap;
use std::path::Path;

use uuid::Uuid;

use super::add::{AddRequest, Added, Arrangement, add_and};
use crate::actions::Project;
use crate::actions::describe::register::{self, entered_event};
use crate::actions::project::events::EventType;
use crate::actions::project::file_work::each_file;
use crate::formats::packages::lmer::elements::object_version;
use crate::model::{Error, FileFacts, Kind, NodeNo, Progress, Result, SOFTWARE, keys, text};
use crate::store::Edit;

/// One step of the history. Gives the event, for the user to complete. The new files are read by
/// `measure`.
pub fn record_migration(
    project: &Project,
    source: NodeNo,
    folder: &Path,
    progress: &Progress,
) -> Result<(Added, NodeNo)> {
    let source = project.store().node(source)?;
    let object = match source.parent() {
        Some(object) if source.kind == Kind::Representation => object,
        _ => {
            return Err(Error::Nesting { child: Kind::File, parent: source.kind });
        }
    };
    let mut event = entered_event(project, EventType::Migration)?;
    let own = |key, otherwise: String| vec![source.fields.text(key).map_or(otherwise, str::to_owned).into()];
    event.fields.set(keys::OLD_IDENTIFIER, own(keys::OBJECT_IDENTIFIER, source.id.to_string()));
    event.fields.set(keys::OLD_VERSION, vec![object_version(&source, |link| project.linked(link))?.into()]);
    event.fields.set(keys::OLD_CREATOR, own(keys::METADATA_CREATOR, SOFTWARE.to_owned()));
    let request = AddRequest {
        paths: vec![folder.to_owned()],
        into: object,
        arrangement: Arrangement::One,
        skip_system_files: false,
    };
    add_and(project, &request, progress, |edit, added| {
        let new = match added.first {
            Some(new) if added.counts.files.files > 0 => new,
            _ => {
                return Err(Error::NothingMigrated { path: folder.into() });
            }
        };
        edit.set(new, keys::BASE_REPRESENTATION, vec![source.id.to_string().into()])?;
        link_files(project, edit, source.no, new)?;
        register::log(edit, &event, &[source.no, new])
    })
}

/// A new file comes from the source's file of the same path, else from the only one whose path
/// differs just in the extension.
fn link_files(project: &Project, edit: &mut Edit<'_>, source: NodeNo, new: NodeNo) -> Result<()> {
    let (mut by_path, mut by_stem) = (HashMap::new(), HashMap::<String, Option<Uuid>>::new());
    each_file(project, source, |node, file| {
        by_path.insert(file.path_in_representation(), node.id);
        by_stem.entry(stem(file)).and_modify(|only| *only = None).or_insert(Some(node.id));
        Ok(())
    })?;
    each_file(project, new, |node, file| {
        match by_path.get(&file.path_in_representation()).or_else(|| by_stem.get(&stem(file))?.as_ref()) {
            Some(original) => edit.set(node.no, keys::SOURCE_FILE, vec![original.to_string().into()]),
            None => Ok(()),
        }
    })
}

fn stem(file: &FileFacts) -> String {
    let (path, name) = (file.path_in_representation(), file.path.name());
    text::folded(&format!("{}/{}", path.folder(), name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem)))
}
