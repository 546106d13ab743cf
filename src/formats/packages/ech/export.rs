//! The `ech` export: one SIP for the whole tree. A structure becomes a position of the classification, an object a
//! dossier with a folder of its own, and a file a document.

use super::contents::{self, ContentsEntry};
use super::names::{SafeFolder, safe_name};
use super::writer::{self, EchWriter};
use super::{LONGEST_PATH, schemas};
use crate::formats::packages::export::Export;
use crate::formats::xml::writer::Xml;
use crate::model::{Algorithm, Error, Kind, Node, PackagePath, Result, ShownPath, SourcePath, Visit, keys};
use crate::profile::category_of;

const LONGEST_TITLE_IN_NAME: usize = 24;

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    let (content, schema, root) = (export.content, export.schema, export.root);
    let package = PackagePath::made(package_name(export));
    let mut writer = EchWriter::new(export);
    enclose_schemas(export, &package, &mut writer.contents)?;
    contents::start_folder(&mut writer.contents, "content", "content");
    let mut dossiers = 0;
    content.walk(root.no, Kind::Object, &mut |visit, ancestors, node| {
        match (visit, node.kind) {
            _ if node.is_root() => {}
            (Visit::Enter, Kind::Structure) => {
                writer.enter_position(&schema.describe(ancestors, node), content.closure(ancestors, node)?);
            }
            (Visit::Leave, Kind::Structure) => writer.leave_position(),
            (Visit::Enter, _) => {
                dossiers += 1;
                let closure = content.latest_closure(node.no)?.or(content.closure(ancestors, node)?);
                writer.enter_dossier(&schema.describe(ancestors, node), closure, category_of(ancestors, node));
                let name =
                    safe_name(&format!("{dossiers:04}_{}", node.title().replace('.', "_")), LONGEST_TITLE_IN_NAME + 5);
                add_files(export, &mut writer, &package, SafeFolder::new(name, node.title().to_owned()), node)?;
                writer.leave_dossier();
            }
            (Visit::Leave, _) => {}
        }
        Ok(())
    })?;
    writer.contents.end("ordner");
    let document = writer.finish(export, content.closure(&[], root)?);
    export.add_document(&package.join(&PackagePath::made("header/metadata.xml")), document)?;
    Ok(1)
}

fn package_name(export: &Export<'_>) -> String {
    let number = export.setting(keys::DELIVERY_NUMBER);
    let reference = if number.is_empty() { export.root.title() } else { &number };
    let reference = safe_name(reference, 16).replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', "_");
    format!("SIP_{}_{}_{reference}", export.header.created.format("%Y%m%d"), export.setting(keys::OFFICE_CODE))
}

fn enclose_schemas(export: &mut Export<'_>, package: &PackagePath, table: &mut Xml) -> Result<()> {
    contents::start_folder(table, "header", "header");
    contents::start_folder(table, "xsd", "xsd");
    for (name, content) in export.enclosed_schemas {
        let path = package.join(&PackagePath::made(format!("{}/{name}", schemas::FOLDER)));
        let (_, mut digests) = export.output.add(&path, &mut content.as_slice(), &[Algorithm::Sha256])?;
        let entry = ContentsEntry {
            id: format!("xsd-{name}"),
            name: (*name).to_owned(),
            original_name: (*name).to_owned(),
            original_path: String::new(),
            representation: String::new(),
            sha256: digests.remove(0),
        };
        contents::write_file(table, &entry);
    }
    table.end("ordner");
    table.end("ordner");
    Ok(())
}

fn add_files(
    export: &mut Export<'_>,
    writer: &mut EchWriter,
    package: &PackagePath,
    mut folder: SafeFolder<ContentsEntry>,
    object: &Node,
) -> Result<()> {
    let (content, schema) = (export.content, export.schema);
    let (top, mut has_files) = (format!("{package}/content/{}", folder.name), false);
    content.walk(object.no, Kind::File, &mut |visit, ancestors, node| {
        let (Visit::Enter, Some(file), Some(representation)) = (visit, &node.file, ancestors.last()) else {
            return Ok(());
        };
        let numbered = format!("{} {}", representation.position() + 1, representation.title());
        let outer = if object.child_count > 1 { numbered.replace('/', "_") } else { String::new() };
        let inner = file.path_in_representation();
        let wanted = outer.split_terminator('/').map(str::as_bytes).chain(inner.names());
        let wanted = wanted.fold(SourcePath::default(), |path, name| path.join(name));
        let (holder, placed) = folder.place(&wanted, LONGEST_PATH.saturating_sub(top.len() + 1));
        let path = PackagePath::made(format!("{top}/{placed}"));
        export.output.copy(file, &path, &[])?;
        let sha256 = file.checksum(Algorithm::Sha256).cloned();
        let is_usual = object.child_count == 1 && representation.title() == keys::ORIGINAL;
        holder.files.push(ContentsEntry {
            id: writer::file_id(node),
            name: path.name().to_owned(),
            original_name: node.fields.text(keys::ORIGINAL_NAME).map_or_else(|| file.path.name(), str::to_owned),
            original_path: node.fields.text(keys::ORIGINAL_PATH).map_or_else(|| file.path.to_string(), str::to_owned),
            representation: if is_usual { String::new() } else { numbered },
            sha256: sha256.ok_or_else(|| Error::NotYetRead { path: ShownPath(file.path.to_string()) })?,
        });
        has_files = true;
        writer.document(&schema.describe(ancestors, node), content.closure(ancestors, node)?);
        Ok(())
    })?;
    if has_files {
        contents::write_folder(&mut writer.contents, &folder);
    }
    Ok(())
}
