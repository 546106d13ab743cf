//! The `dla` export: a bag for each object that has files.

use super::Export;
use super::bag::Bag;
use crate::actions::access::carrying::latest_closure;
use crate::formats::dla::{FileMap, Writer};
use crate::model::{Algorithm, Format, Kind, Node, PackagePath, PathRegister, Result, ShownPath};
use crate::payload::Archive;
use crate::store::Visit;

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    export.each_object_with_files(|export, number, ancestors, object| {
        let folder = PackagePath::from_title(&format!("{number:04} {}", object.title()));
        let mut bag = Bag::new(export, folder, &[Algorithm::Sha256, Algorithm::Md5]);
        let writer = Writer::new(export.staging.scratch(), &export.header, &export.schema.describe(ancestors, object));
        let closure = latest_closure(export.project, &export.rules, object.no, Format::Dla)?;
        let document = fill(export, &mut bag, writer, object)?.finish(closure);
        bag.add_tag(export, &PackagePath::made("metadata.xml"), document)?;
        bag.finish(export, object)
    })
}

fn fill(export: &mut Export<'_>, bag: &mut Bag, mut writer: Writer, object: &Node) -> Result<Writer> {
    let (mut paths, mut file_maps) = (PathRegister::default(), PathRegister::default());
    let mut walk = export.project.store().walk(object.no)?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        let described = || export.schema.describe(ancestors, node);
        match (visit, node.kind, &node.file, ancestors.last()) {
            (_, Kind::Representation, ..) if node.child_count == 0 => {}
            (Visit::Enter, Kind::Representation, ..) => writer.enter(&described()),
            (Visit::Leave, Kind::Representation, ..) => writer.leave(&described()),
            (Visit::Enter, _, Some(file), Some(representation)) => {
                let location = paths.claim(&super::path_in_object(object, representation, file));
                writer.file(&described(), file, representation, &location);
                bag.copy(export, file, &location)?;
                if let Some(archive) = Archive::of(node) {
                    let mut map = FileMap::new(export.staging.scratch());
                    if archive.list(&export.sources.locate(file), export.progress, |name, size| map.add(name, size))? {
                        let name = file_maps.claim(&PackagePath::named_after(location.name(), "_structmd.xml"));
                        bag.add_tag(export, &name, map.finish())?;
                    } else {
                        export.unlisted.push(ShownPath(file.path.to_string()));
                    }
                }
            }
            _ => {}
        }
    }
    Ok(writer)
}
