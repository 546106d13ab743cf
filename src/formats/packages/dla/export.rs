//! The `dla` export: a bag for each object that has files.

use std::collections::HashMap;

use super::writer::{DlaWriter, FileMap};
use crate::formats::packages::bag::BagWriter;
use crate::formats::packages::export::{Export, ProjectContent, path_in_object};
use crate::model::{Algorithm, Kind, Node, PackagePath, Packing, PathRegister, Result, Visit, text};

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    export.each_with_files(Kind::Object, |export, number, ancestors, object| {
        let folder = PackagePath::from_title(&format!("{number:04} {}", object.title()));
        let mut bag = BagWriter::new(export, folder, &[Algorithm::Sha256, Algorithm::Md5]);
        let writer =
            DlaWriter::new(export.output.scratch(), &export.header, &export.schema.describe(ancestors, object));
        let closure = export.content.latest_closure(object.no)?;
        let document = fill(export, &mut bag, writer, object)?.finish(closure);
        bag.add_tag(export, &PackagePath::made("metadata.xml"), document)?;
        bag.finish(export, object)
    })
}

fn fill(export: &mut Export<'_>, bag: &mut BagWriter, mut writer: DlaWriter, object: &Node) -> Result<DlaWriter> {
    let (content, schema) = (export.content, export.schema);
    let (mut paths, mut file_maps) = (PathRegister::default(), PathRegister::default());
    let namesakes = count_containers_by_name(content, object)?;
    content.walk(object.no, Kind::Bitstream, &mut |visit, ancestors, node| {
        let described = || schema.describe(ancestors, node);
        match (visit, node.kind, &node.file, ancestors.last()) {
            (_, Kind::Representation, ..) if node.child_count == 0 => {}
            (Visit::Enter, Kind::Representation, ..) => writer.enter(&described()),
            (Visit::Leave, Kind::Representation, ..) => writer.leave(&described()),
            (Visit::Enter, _, Some(file), Some(representation)) => {
                let location = paths.claim(&path_in_object(object, representation, file));
                writer.file(&described(), file, representation, &location);
                bag.copy(export, file, &location)?;
                let mut map = FileMap::new(export.output.scratch());
                if export.output.list_container(node, &mut |name, size| map.add(name, size))? {
                    let has_namesake = namesakes.get(&text::folded(&file.path.name())).is_some_and(|count| *count > 1);
                    let name =
                        if has_namesake { location.as_str().replace('/', "_") } else { location.name().to_owned() };
                    let name = file_maps.claim(&PackagePath::named_after(&name, "_structmd.xml"));
                    bag.add_tag(export, &name, map.finish())?;
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(writer)
}

/// A structMD file is tied to its container by name alone. Containers of one name are told apart by their paths.
fn count_containers_by_name(content: &dyn ProjectContent, object: &Node) -> Result<HashMap<String, usize>> {
    let mut counts = HashMap::new();
    content.walk(object.no, Kind::File, &mut |visit, _, node| {
        if let Some(file) = &node.file
            && visit == Visit::Enter
            && Packing::of(node).is_some_and(Packing::is_container)
        {
            *counts.entry(text::folded(&file.path.name())).or_default() += 1;
        }
        Ok(())
    })?;
    Ok(counts)
}
