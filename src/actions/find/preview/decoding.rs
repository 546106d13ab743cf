//! Tells by a file's content how it can be shown, and decodes it.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom};
use std::path::Path;

use super::{LONGEST_SIDE, PreviewRequest};
use crate::formats::contents::office;
use crate::formats::encoding::decode::Decoded;
use crate::formats::sheet;
use crate::model::{Error, Excerpt, Obstacle, Preview, Result};
use crate::payload::preview::{self, LARGEST};
use crate::payload::{Archive, looks_like_text};

const HEAD: u64 = 1024 * 1024;
const MOST_BYTES: usize = 16 * 1024;
const MOST_ROWS: usize = 1000;
const MOST_COLUMNS: usize = 100;

trait PreviewContent: Read + Seek {}

impl<T: Read + Seek> PreviewContent for T {}

/// It limits the memory of the whole process, so that must be one of its own.
pub fn decode(path: &Path, request: &PreviewRequest) -> Result<Preview> {
    preview::limit_memory();
    let mut content: Box<dyn PreviewContent> =
        Box::new(BufReader::new(File::open(path).map_err(Error::reading(path))?));
    let mut head = start(&mut content, HEAD).map_err(Error::reading(path))?;
    for (index, _) in &request.inside {
        let inner = match Archive::starting(&head) {
            Some(archive) => preview::entry(archive, &mut content, *index),
            None => whole(&mut content).and_then(|mail| preview::attachment(&mail, *index)),
        };
        content = match inner {
            Ok(inner) => Box::new(Cursor::new(inner)),
            Err(obstacle) => return Ok(Preview::Bytes(Excerpt::default(), Some(obstacle))),
        };
        head = start(&mut content, HEAD).map_err(Error::reading(path))?;
    }
    let name = request.inside.last().map_or(&request.name, |(_, name)| name).to_lowercase();
    let shown = shown(&mut content, &head, &name, request);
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
    let (side, is_text) = (request.side.clamp(16, LONGEST_SIDE), looks_like_text(head));
    let pdf_at = memchr::memmem::find(&head[..head.len().min(1024)], b"%PDF-");
    if let Some(archive) = Archive::starting(head) {
        let entries = preview::entries(archive, &mut *content)?;
        let is_odt = memchr::memmem::find(&head[..head.len().min(128)], b"opendocument.text").is_some()
            || name.ends_with(".odt");
        let bodies = &office::BODIES[..=usize::from(is_odt)];
        let Some(body) = entries.content.iter().position(|(name, _)| bodies.contains(&name.as_str())) else {
            return Ok(Preview::Entries(entries));
        };
        content.rewind().map_err(|_| Obstacle::Damaged)?;
        Ok(Preview::Text(Excerpt::of_text(office::text(&preview::entry(archive, content, body)?)), false))
    } else if pdf_at.is_some_and(|at| at == 0 || !is_text || name.ends_with(".pdf")) {
        Ok(Preview::Picture(preview::pdf(whole(content)?, request.page, side)?))
    } else if !is_text && preview::is_image(head) {
        Ok(Preview::Picture(preview::image(whole(content)?, request.page, side)?))
    } else if is_text && (name.ends_with(".eml") || preview::looks_like_mail(head)) {
        Ok(Preview::Mail(preview::mail(&whole(content)?)?))
    } else if is_text
        || head.is_empty()
        || crate::model::text::marked_encoding(head).is_some_and(|_| name.ends_with(".txt") || name.ends_with(".xml"))
    {
        let is_table = [".csv", ".tsv", ".tab"].iter().any(|ending| name.ends_with(ending));
        Ok(is_table.then(|| table(content)).flatten().unwrap_or_else(|| text(head)))
    } else {
        Err(None)
    }
}

fn table(content: &mut dyn PreviewContent) -> Option<Preview> {
    let mut rows = Excerpt::<Vec<Vec<String>>>::default();
    let read = sheet::read(content, &|_| false, &mut |row| {
        rows.is_cut |= rows.content.len() == MOST_ROWS || row.cells.len() > MOST_COLUMNS;
        if rows.content.len() == MOST_ROWS {
            return Err(());
        }
        let cells = row.cells.iter().take(MOST_COLUMNS).map(|cell| crate::model::text::shortened(cell, 300));
        rows.content.push(cells.collect());
        Ok(())
    });
    matches!(read, Ok(_) | Err(sheet::Stop::Receiver(()))).then_some(Preview::Table(rows))
}

/// XML that stands in one line is broken between its elements.
fn text(head: &[u8]) -> Preview {
    let mut text = io::read_to_string(Decoded::new(head)).unwrap_or_default();
    let is_markup = text.trim_start().starts_with('<');
    if is_markup && text.len() > 300 * text.lines().count() {
        text = text.replace("><", ">\n<");
    }
    Preview::Text(Excerpt::of_text(text), is_markup)
}
