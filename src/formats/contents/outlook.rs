//! A message that Outlook has saved as MSG ([MS-OXMSG]).

use chrono::SecondsFormat;

use super::compound::CompoundFile;
use super::mail::{Attachment, Message, is_enveloped};
use super::{FileContent, code_pages, html, little_endian, rtf, summary};
use crate::model::{Damage, Excerpt, Mail};

const PROPERTIES: &str = "__properties_version1.0";

const SUBJECT: u16 = 0x0037;
const SENT: u16 = 0x0039;
const SENDER_NAME: u16 = 0x0c1a;
const SENDER_ADDRESSES: [u16; 2] = [0x5d01, 0x0c1f];
const RECEIVED: u16 = 0x0e06;
const BODY: u16 = 0x1000;
const RTF_BODY: u16 = 0x1009;
const HTML_BODY: u16 = 0x1013;
const DISPLAY_NAME: u16 = 0x3001;
const RECIPIENT_ADDRESSES: [u16; 2] = [0x39fe, 0x3003];
const ATTACHED_DATA: u16 = 0x3701;
const ATTACHED_NAMES: [u16; 3] = [0x3707, 0x3704, DISPLAY_NAME];
const CODE_PAGES: [u16; 2] = [0x3ffd, 0x3fde];
/// Messages inside messages are read to this depth.
const DEEPEST: usize = 4;

pub fn is_message(file: &CompoundFile<'_>) -> bool {
    file.has(PROPERTIES)
}

struct MessageStreams<'a, 'b> {
    file: &'a mut CompoundFile<'b>,
    code_page: u16,
}

impl MessageStreams<'_, '_> {
    fn bytes(&mut self, storage: &str, id: u16, kind: &str) -> Option<Vec<u8>> {
        self.file.stream(&format!("{storage}/__substg1.0_{id:04X}{kind}")).ok()
    }

    /// The first of these properties that is not empty.
    fn text(&mut self, storage: &str, ids: &[u16]) -> String {
        let mut texts = ids.iter().filter_map(|id| {
            let wide = self.bytes(storage, *id, "001F").map(|bytes| code_pages::decode_utf16(&bytes));
            wide.or_else(|| self.bytes(storage, *id, "001E").map(|bytes| code_pages::decode(&bytes, self.code_page)))
        });
        texts.find(|text| !text.trim_matches('\0').trim().is_empty()).unwrap_or_default().replace('\0', "")
    }

    fn person(&mut self, storage: &str, name: u16, addresses: &[u16]) -> String {
        match (self.text(storage, &[name]), self.text(storage, addresses)) {
            (name, address) if name.is_empty() => address,
            (name, address) if address.contains('@') && !name.contains(&address) => format!("{name} <{address}>"),
            (name, _) => name,
        }
    }

    fn body(&mut self, storage: &str) -> String {
        let (plain, mut formatted) = (self.text(storage, &[BODY]), FileContent::default());
        if !plain.is_empty() {
            return plain;
        }
        let page =
            self.bytes(storage, HTML_BODY, "0102").unwrap_or_else(|| self.text(storage, &[HTML_BODY]).into_bytes());
        // What can be read of a faulty body is kept.
        if !page.is_empty() {
            _ = html::read(&page, &mut formatted);
        } else if let Some(Ok(document)) =
            self.bytes(storage, RTF_BODY, "0102").map(|packed| compressed_rtf::decompress_rtf(&packed))
        {
            _ = rtf::read(document.as_bytes(), &mut formatted);
        }
        formatted.text
    }
}

/// `storage` is empty for the message that the file is.
pub fn message(file: &mut CompoundFile<'_>, storage: &str) -> Result<Message, Damage> {
    let table = file.stream(&format!("{storage}/{PROPERTIES}"))?;
    let rows = table.get(if storage.is_empty() { 32 } else { 24 }..).unwrap_or_default().chunks_exact(16);
    let value = |id: u16| rows.clone().find(|row| little_endian::<2>(row, 2) == Ok(id.into())).map(|row| &row[8..]);
    let code_page = CODE_PAGES.into_iter().find_map(|id| little_endian::<2>(value(id)?, 0).ok());
    let below = |start: &str| -> Vec<String> {
        let names = file.names_in(&format!("{storage}/")).into_iter().filter(|name| name.starts_with(start));
        names.map(|name| format!("{storage}/{name}")).collect()
    };
    let (recipients, attached) = (below("__recip_"), below("__attach_"));
    let mut streams = MessageStreams { file, code_page: code_page.map_or(code_pages::WESTERN, |page| page as u16) };
    let mut attachments = Vec::new();
    for place in attached {
        let inner = format!("{place}/__substg1.0_{ATTACHED_DATA:04X}000D");
        let content = match streams.bytes(&place, ATTACHED_DATA, "0102") {
            None if place.matches("__attach_").count() < DEEPEST => {
                message(streams.file, &inner).map(|inner| inner.as_text().into_bytes()).unwrap_or_default()
            }
            data => data.unwrap_or_default(),
        };
        attachments.push(Attachment { name: streams.text(&place, &ATTACHED_NAMES), content });
    }
    let to: Vec<String> =
        recipients.iter().map(|place| streams.person(place, DISPLAY_NAME, &RECIPIENT_ADDRESSES)).collect();
    let date = [SENT, RECEIVED].into_iter().find_map(|id| summary::file_time(value(id)?));
    let mail = Mail {
        from: streams.person(storage, SENDER_NAME, &SENDER_ADDRESSES),
        to: to.join(", "),
        date: date.map(|date| date.to_rfc3339_opts(SecondsFormat::Secs, true)).unwrap_or_default(),
        subject: streams.text(storage, &[SUBJECT]),
        text: Excerpt { content: streams.body(storage), is_cut: false },
        attachments: Vec::new(),
    };
    let is_locked = |attachment: &Attachment| is_enveloped(&attachment.content) || attachment.name.ends_with(".rpmsg");
    Ok(Message::new(mail, attachments.iter().any(is_locked), attachments))
}
