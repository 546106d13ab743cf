//! Tells by a file's content how it can be shown, and decodes it.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom};
use std::path::Path;

use super::{LONGEST_SIDE, PreviewRequest};
use crate::actions::intake::examine::reader::{kind_of, read_content};
use crate::formats::contents::mail::Message;
use crate::formats::contents::{ContentKind, ContentLayout, FileContent};
use crate::formats::sheet;
use crate::model::{Error, Excerpt, FileCondition, Hindrance, Mail, Obstacle, PART_BREAK, Preview, Result};
use crate::payload::Archive;
use crate::payload::preview::{self, LARGEST};

/// A ZIP file that has one of these is a document.
const DOCUMENT_ENTRIES: [&str; 3] = ["content.xml", "_rels/.rels", "word/document.xml"];
const HEAD: u64 = 1024 * 1024;
const MOST_BYTES: usize = 16 * 1024;
const MOST_ROWS: usize = 50_000;
const MOST_COLUMNS: usize = 100;

trait PreviewContent: Read + Seek {}

impl<T: Read + Seek> PreviewContent for T {}

/// It limits the memory of the whole process, so that must be one of its own.
pub fn decode(path: &Path, request: &PreviewRequest) -> Result<Preview> {
    preview::limit_memory();
    let mut content: Box<dyn PreviewContent> =
        Box::new(BufReader::new(File::open(path).map_err(Error::reading(path))?));
    let mut head = start(&mut content, HEAD).map_err(Error::reading(path))?;
    let mut name = &request.name;
    for step in &request.inside {
        let inner = match Archive::starting(&head) {
            Some(archive) => preview::entry(archive, &mut content, step.index),
            None => whole(&mut content).and_then(|bytes| {
                let (message, _) =
                    Message::numbered(kind_of(&head, name), &bytes, step.page).ok_or(Obstacle::Damaged)?;
                Ok(message.attachments.into_iter().nth(step.index).ok_or(Obstacle::Damaged)?.content)
            }),
        };
        name = &step.name;
        content = match inner {
            Ok(inner) => Box::new(Cursor::new(inner)),
            Err(obstacle) => return Ok(Preview::Bytes(Excerpt::default(), Some(obstacle))),
        };
        head = start(&mut content, HEAD).map_err(Error::reading(path))?;
    }
    if request.only_counts_pages {
        let count = whole(&mut content).ok().and_then(preview::page_count).unwrap_or(1);
        return Ok(part(count, "", Preview::Bytes(Excerpt::default(), Some(Obstacle::Damaged))));
    }
    let shown = shown(&mut content, &head, &name.to_lowercase(), request);
    let bytes = Excerpt { is_cut: head.len() > MOST_BYTES, content: head[..head.len().min(MOST_BYTES)].to_vec() };
    Ok(shown.unwrap_or_else(|obstacle| Preview::Bytes(bytes, obstacle)))
}

fn start(content: &mut dyn PreviewContent, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    content.rewind()?;
    content.take(length).read_to_end(&mut bytes)?;
    content.rewind().map(|()| bytes)
}

fn whole(content: &mut dyn PreviewContent) -> Result<Vec<u8>, Obstacle> {
    if content.seek(SeekFrom::End(0)).is_ok_and(|size| size > LARGEST) {
        return Err(Obstacle::TooLarge);
    }
    start(content, LARGEST).map_err(|_| Obstacle::Damaged)
}

/// Fails without an obstacle for a format that has no preview.
fn shown(
    content: &mut dyn PreviewContent,
    head: &[u8],
    name: &str,
    request: &PreviewRequest,
) -> Result<Preview, Option<Obstacle>> {
    let (side, page, kind) = (request.side.clamp(16, LONGEST_SIDE), request.page, kind_of(head, name));
    if let Some(archive) = Archive::starting(head) {
        let entries = preview::entries(archive, &mut *content)?;
        let is_document = kind == ContentKind::Zip
            && entries.content.iter().any(|(name, _)| DOCUMENT_ENTRIES.contains(&name.as_str()));
        return match is_document.then(|| document(content, name, page)) {
            None | Some(Err(None)) => Ok(Preview::Entries(entries)),
            Some(shown) => shown,
        };
    }
    let is_table = [".csv", ".tsv", ".tab"].iter().any(|ending| name.ends_with(ending));
    match kind {
        ContentKind::Pdf => Ok(Preview::Picture(preview::pdf(whole(content)?, page, side)?)),
        ContentKind::Jpeg2000 => Ok(Preview::Picture(preview::jpeg_2000(&whole(content)?, side)?)),
        ContentKind::Jpeg | ContentKind::Png | ContentKind::Tiff | ContentKind::Unknown if preview::is_image(head) => {
            Ok(Preview::Picture(preview::image(whole(content)?, page, side)?))
        }
        ContentKind::Mail | ContentKind::Mailbox | ContentKind::Compound => {
            match Message::numbered(kind, &whole(content)?, page) {
                Some((message, 1)) if message.is_encrypted => Err(Some(Obstacle::Encrypted)),
                Some((Message { mail, .. }, count)) => {
                    Ok(part(count, "", Preview::Mail(Mail { text: Excerpt::of_text(mail.text.content), ..mail })))
                }
                None => document(content, name, page),
            }
        }
        ContentKind::Text if is_table => table(content).map_or_else(|| document(content, name, page), Ok),
        _ => document(content, name, page),
    }
}

fn part(count: usize, name: &str, shown: Preview) -> Preview {
    if count > 1 { Preview::Part { count, name: name.to_owned(), shown: Box::new(shown) } } else { shown }
}

/// Of a damaged document, what could be read is shown.
fn document(content: &mut dyn PreviewContent, name: &str, page: usize) -> Result<Preview, Option<Obstacle>> {
    let read = content.rewind().and_then(|()| read_content(content, name, 0));
    let FileContent { condition, text, is_text_partial, layout, mut sheets, .. } =
        read.map_err(|_| Obstacle::Damaged)?;
    match (condition, layout) {
        (FileCondition::Encrypted, _) => Err(Some(Obstacle::Encrypted)),
        (FileCondition::Damaged(_), _) if text.trim().is_empty() => Err(Some(Obstacle::Damaged)),
        (FileCondition::NotExamined(Hindrance::TooLarge), _) => Err(Some(Obstacle::TooLarge)),
        (FileCondition::NotExamined(_), _) => Err(Some(Obstacle::Unsupported)),
        (_, ContentLayout::Sheets) if !sheets.is_empty() => {
            let count = sheets.len();
            let sheet = sheets.swap_remove(page.min(count - 1));
            let is_cut = is_text_partial
                || sheet.rows.len() > MOST_ROWS
                || sheet.rows.iter().any(|row| row.len() > MOST_COLUMNS);
            let content = sheet.rows.iter().take(MOST_ROWS).map(|row| shown_cells(row)).collect();
            Ok(part(count, &sheet.name, Preview::Table(Excerpt { content, is_cut })))
        }
        (_, ContentLayout::Text) => {
            let parts: Vec<&str> = text.split(PART_BREAK).collect();
            let (number, is_markup) = (page.min(parts.len() - 1), text.trim_start().starts_with('<'));
            let mut content = parts[number].to_owned();
            // XML that stands in one line is broken between its elements.
            if is_markup && content.len() > 300 * content.lines().count() {
                content = content.replace("><", ">\n<");
            }
            let is_cut = is_text_partial && number + 1 == parts.len();
            Ok(part(parts.len(), "", Preview::Text(Excerpt { content, is_cut }, is_markup)))
        }
        _ => Err(None),
    }
}

fn shown_cells(row: &[String]) -> Vec<String> {
    row.iter().take(MOST_COLUMNS).map(|cell| crate::model::text::shortened(cell, 2000)).collect()
}

fn table(content: &mut dyn PreviewContent) -> Option<Preview> {
    let mut rows = Excerpt::<Vec<Vec<String>>>::default();
    let read = sheet::read(content, &|_| false, &mut |row| {
        rows.is_cut |= rows.content.len() == MOST_ROWS || row.cells.len() > MOST_COLUMNS;
        if rows.content.len() == MOST_ROWS {
            return Err(());
        }
        rows.content.push(shown_cells(&row.cells));
        Ok(())
    });
    matches!(read, Ok(_) | Err(sheet::Stop::Receiver(()))).then_some(Preview::Table(rows))
}
