//! The documents that are ZIP files of XML: DOCX, XLSX, PPTX and OpenDocument.

use std::collections::HashSet;
use std::io::{Read, Seek};

use percent_encoding::percent_decode_str;
use quick_xml::Reader;
use quick_xml::events::Event;
use zip::ZipArchive;

use super::{FileContent, LARGEST_FILE, tidy_lines};
use crate::model::{Damage, FileCondition, Hindrance, Property, text};

/// The parts beside a Word document's body that hold text.
const WORD_PARTS: [&str; 5] = ["word/footnotes", "word/endnotes", "word/header", "word/footer", "word/comments."];
const SLIDE_PARTS: [&str; 2] = ["ppt/slides/slide", "ppt/notesSlides/notesSlide"];

fn part(zip: &mut ZipArchive<impl Read + Seek>, name: &str) -> Result<String, FileCondition> {
    let (mut entry, mut bytes) = (zip.by_name(name).map_err(|_| Damage::Inconsistent)?, Vec::new());
    if entry.size() > LARGEST_FILE {
        return Err(Hindrance::TooLarge.into());
    }
    entry.by_ref().take(LARGEST_FILE).read_to_end(&mut bytes).map_err(|_| Damage::WrongChecksum)?;
    Ok(text::decode_file(&bytes).into_owned())
}

/// OpenDocument encrypts its parts itself, and says so in its manifest.
pub fn is_encrypted(zip: &mut ZipArchive<impl Read + Seek>) -> bool {
    part(zip, "META-INF/manifest.xml").is_ok_and(|manifest| manifest.contains(":encryption-data"))
}

/// Does nothing for a ZIP file that is no document. Gives whether it is a workbook, whose cells are still to be read.
pub fn read(zip: &mut ZipArchive<impl Read + Seek>, into: &mut FileContent) -> Result<bool, FileCondition> {
    // Without the entry for it, the media type is the first in the manifest.
    let manifest_start =
        |manifest: String| manifest.split("media-type=").nth(1).unwrap_or_default().chars().take(60).collect();
    let media_type: String =
        part(zip, "mimetype").or_else(|_| part(zip, "META-INF/manifest.xml").map(manifest_start)).unwrap_or_default();
    if media_type.contains("opendocument") || media_type.contains("vnd.sun.xml") {
        part(zip, "meta.xml").iter().for_each(|meta| take_properties(meta, into));
        if media_type.contains("spreadsheet") || media_type.contains(".calc") {
            return Ok(true);
        }
        let names = ["content.xml"].into_iter().chain(zip.index_for_name("styles.xml").map(|_| "styles.xml"));
        return take_text(zip, names.map(str::to_owned).collect(), into).map(|()| false);
    }
    let Some(main) = part(zip, "_rels/.rels").ok().and_then(|relationships| main_part(&relationships)) else {
        let lacks_its_start =
            zip.index_for_name("[Content_Types].xml").is_some() && zip.index_for_name("_rels/.rels").is_none();
        let is_document = ["word/document.xml", "xl/workbook.xml", "ppt/presentation.xml"]
            .iter()
            .any(|name| zip.index_for_name(name).is_some());
        if zip.index_for_name("word/document.xml").is_some() {
            take_text(zip, vec!["word/document.xml".to_owned()], into)?;
        }
        return if lacks_its_start && is_document { Err(Damage::Inconsistent.into()) } else { Ok(false) };
    };
    for name in ["docProps/core.xml", "docProps/app.xml"] {
        part(zip, name).iter().for_each(|properties| take_properties(properties, into));
    }
    zip.index_for_name(&main).ok_or(Damage::Inconsistent)?;
    let all = entry_names(zip);
    let starting = |starts: &[&str]| -> Vec<String> {
        let of_one = |start: &&str| {
            let mut names: Vec<String> =
                all.iter().filter(|name| name.starts_with(start) && name.ends_with(".xml")).cloned().collect();
            names.sort_by(|a, b| text::natural_order(a.as_bytes(), b.as_bytes()));
            names
        };
        starts.iter().flat_map(of_one).collect()
    };
    let is_complete = has_its_parts(zip, &main, &all);
    match main.split('/').next().unwrap_or_default() {
        "xl" if main.ends_with(".xml") => return Ok(true),
        "word" => take_text(zip, [vec![main], starting(&WORD_PARTS)].concat(), into)?,
        "ppt" => take_text(zip, starting(&SLIDE_PARTS), into)?,
        _ => into.is_text_partial = true,
    }
    if is_complete { Ok(false) } else { Err(Damage::Inconsistent.into()) }
}

/// Whether the slides, pictures and other content that the main part refers to are among `names`.
fn has_its_parts(zip: &mut ZipArchive<impl Read + Seek>, main: &str, names: &[String]) -> bool {
    const CONTENT: [&str; 7] = ["/slide", "/image", "/styles", "/header", "/footer", "/footnotes", "/endnotes"];
    // Programs differ in how they write folders, letter case and escapes, so only the file's name is compared.
    let file_name = |path: &str| {
        percent_decode_str(path.rsplit(['/', '\\']).next().unwrap_or(path)).decode_utf8_lossy().to_lowercase()
    };
    let present: HashSet<String> = names.iter().map(|name| file_name(name)).collect();
    let (folder, name) = main.rsplit_once('/').unwrap_or_default();
    let list = format!("{folder}/_rels/{name}.rels");
    if zip.index_for_name(&list).is_none() {
        return true;
    }
    let relationships = part(zip, &list).unwrap_or_default();
    let Ok(document) = roxmltree::Document::parse(&relationships) else { return false };
    document
        .descendants()
        .filter(|node| node.attribute("Type").is_some_and(|kind| CONTENT.iter().any(|ending| kind.ends_with(ending))))
        .filter(|node| node.attribute("TargetMode") != Some("External"))
        .filter_map(|node| node.attribute("Target").map(file_name))
        // Word writes NULL for a picture that it has not saved.
        .all(|name| name == "null" || present.contains(&name))
}

/// The comments on the cells of an XLSX file.
pub fn cell_comments(zip: &mut ZipArchive<impl Read + Seek>) -> Result<String, FileCondition> {
    let mut text = String::new();
    for name in entry_names(zip).iter().filter(|name| name.starts_with("xl/comments") && name.ends_with(".xml")) {
        append_text(&part(zip, name)?, &mut text)?;
    }
    Ok(text)
}

fn entry_names(zip: &mut ZipArchive<impl Read + Seek>) -> Vec<String> {
    (0..zip.len())
        .filter_map(|index| Some(String::from_utf8_lossy(zip.by_index_data(index).ok()?.name_raw()).into_owned()))
        .collect()
}

fn main_part(relationships: &str) -> Option<String> {
    let document = roxmltree::Document::parse(relationships).ok()?;
    let main = document
        .descendants()
        .find(|node| node.attribute("Type").is_some_and(|kind| kind.ends_with("/officeDocument")))?;
    Some(main.attribute("Target")?.trim_start_matches("./").trim_start_matches('/').to_owned())
}

fn take_properties(xml: &str, into: &mut FileContent) {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let Ok(document) = roxmltree::Document::parse_with_options(xml, options) else { return };
    let named = |name: &'static str| document.descendants().filter(move |node| node.tag_name().name() == name);
    // OpenDocument's `creator` is who changed the file last, so its `initial-creator` comes first.
    for (name, property) in [
        ("title", Property::DocumentTitle),
        ("initial-creator", Property::DocumentAuthor),
        ("creator", Property::DocumentAuthor),
        ("generator", Property::CreatingApplication),
        ("Application", Property::CreatingApplication),
        ("Pages", Property::PageCount),
        ("Slides", Property::PageCount),
    ] {
        let values = named(name).filter_map(|node| node.text());
        values
            .filter(|value| property != Property::PageCount || is_count(value))
            .for_each(|value| into.offer(property, value));
    }
    let statistics = named("document-statistic").flat_map(|node| node.attributes());
    statistics
        .filter(|count| count.name() == "page-count" && is_count(count.value()))
        .for_each(|count| into.offer(Property::PageCount, count.value()));
    named("created")
        .chain(named("creation-date"))
        .filter_map(|node| node.text())
        .for_each(|time| into.offer_created(time));
}

fn is_count(text: &str) -> bool {
    text.parse::<u32>().is_ok_and(|count| count > 0)
}

fn take_text(
    zip: &mut ZipArchive<impl Read + Seek>,
    names: Vec<String>,
    into: &mut FileContent,
) -> Result<(), FileCondition> {
    let mut text = String::new();
    let outcome = names.iter().try_for_each(|name| {
        let outcome = append_text(&part(zip, name)?, &mut text);
        text.push('\n');
        outcome.map_err(FileCondition::from)
    });
    into.add_flowing_text(&format!("{}\n", tidy_lines(&text).trim_end()));
    outcome
}

/// As far as the XML is well-formed. What was deleted under tracked changes is left out.
fn append_text(xml: &str, text: &mut String) -> Result<(), Damage> {
    #[rustfmt::skip]
    const UNSEEN: [&str; 12] = [
        "delText", "instrText", "delInstrText", "tracked-changes", "automatic-styles", "tabs", "Fallback", "positionH",
        "positionV", "sizeRelH", "sizeRelV", "binary-data",
    ];
    let (mut reader, mut depth) = (Reader::from_str(xml), 0_usize);
    let (mut paragraphs, mut cells) = (0_usize, 0_usize);
    loop {
        let event = reader.read_event().map_err(|_| Damage::Inconsistent)?;
        let name = match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                String::from_utf8_lossy(tag.local_name().as_ref().as_ref()).into_owned()
            }
            Event::End(tag) => String::from_utf8_lossy(tag.local_name().as_ref().as_ref()).into_owned(),
            _ => String::new(),
        };
        match &event {
            Event::Start(_) if !UNSEEN.contains(&name.as_str()) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        match (event, name.as_str()) {
            (Event::Eof, _) => return if depth == 0 { Ok(()) } else { Err(Damage::CutShort) },
            (Event::Start(tag), name) if UNSEEN.contains(&name) => {
                _ = reader.read_to_end(tag.name()).map_err(|_| Damage::Inconsistent)?
            }
            (Event::Start(_), "p" | "h" | "comment") => paragraphs += 1,
            (Event::Start(_), "tc" | "table-cell") => cells += 1,
            (Event::End(_), "p" | "h" | "comment") => {
                paragraphs = paragraphs.saturating_sub(1);
                text.push(if cells > 0 { ' ' } else { '\n' });
            }
            (Event::End(_), "tc" | "table-cell") => {
                cells = cells.saturating_sub(1);
                text.push('\t');
            }
            (Event::Empty(_), "p" | "br" | "cr" | "line-break") | (Event::End(_), "br" | "tr" | "table-row") => {
                text.push('\n')
            }
            (Event::Empty(_), "tab") => text.push('\t'),
            (Event::Empty(_), "s") | (Event::End(_), "note-citation") => text.push(' '),
            (Event::Empty(_), "noBreakHyphen") => text.push('-'),
            (Event::Text(piece), _) if paragraphs > 0 => {
                let piece = String::from_utf8_lossy(piece.as_ref().as_ref()).into_owned();
                // Some programs indent their XML.
                text.extend((!piece.contains('\n') || !piece.trim().is_empty()).then_some(piece));
            }
            (Event::GeneralRef(reference), _) if paragraphs > 0 => {
                let written = format!("&{};", String::from_utf8_lossy(reference.as_ref().as_ref()));
                text.push_str(&quick_xml::escape::unescape(&written).unwrap_or_default());
            }
            _ => {}
        }
    }
}
