//! E-mail, as its headers, its text and its attachments. HTML is turned into text, so nothing in it is fetched.

use chrono::{DateTime, SecondsFormat};
use mail_parser::mailbox::mbox::MessageIterator;
use mail_parser::{Address, MessageParser, MessagePart, MimeHeaders};
use memchr::memmem;

use super::compound::CompoundFile;
use super::{ContentKind, ContentLayout, FileContent, Reading, outlook};
use crate::model::{Damage, Excerpt, FileCondition, Mail, PART_BREAK, Property, text};

const PGP_START: &str = "-----BEGIN PGP MESSAGE-----";
/// The object identifiers of enveloped data, with and without authentication, in DER.
const ENVELOPES: [&[u8]; 2] =
    [b"\x2a\x86\x48\x86\xf7\x0d\x01\x07\x03", b"\x2a\x86\x48\x86\xf7\x0d\x01\x09\x10\x01\x17"];

pub struct Attachment {
    pub name: String,
    pub content: Vec<u8>,
}

pub struct Message {
    pub mail: Mail,
    pub attachments: Vec<Attachment>,
    pub is_encrypted: bool,
    /// It ends in the middle of an attachment.
    is_cut_short: bool,
}

fn header_lines(head: &[u8]) -> Vec<String> {
    let head = String::from_utf8_lossy(&head[..head.len().min(32 * 1024)]).to_lowercase();
    head.lines().take_while(|line| !line.is_empty()).map(str::to_owned).collect()
}

pub(super) fn looks_like_mail(head: &[u8]) -> bool {
    let headers = header_lines(head);
    let has = |name: &str| headers.iter().any(|line| line.starts_with(name));
    has("from:") && (has("date:") || has("message-id:")) && (has("subject:") || has("to:"))
}

pub(super) fn looks_like_mailbox(head: &[u8]) -> bool {
    head.starts_with(b"From ")
        && header_lines(head)
            .iter()
            .any(|line| ["from:", "date:", "subject:", "received:"].iter().any(|name| line.starts_with(name)))
}

/// Whether it is S/MIME that needs a key. What is only signed has another identifier.
pub(super) fn is_enveloped(content: &[u8]) -> bool {
    let start = &content[..content.len().min(24)];
    start.first() == Some(&0x30) && ENVELOPES.iter().any(|identifier| memmem::find(start, identifier).is_some())
}

fn addresses<'a>(lists: impl IntoIterator<Item = &'a Address<'a>>) -> String {
    let each = lists.into_iter().flat_map(Address::iter).map(|mailbox| match (mailbox.name(), mailbox.address()) {
        (Some(name), Some(address)) => format!("{name} <{address}>"),
        (name, address) => name.or(address).unwrap_or_default().to_owned(),
    });
    each.collect::<Vec<_>>().join(", ")
}

/// A zone whose name is not known, such as MET, is left out, since the parsers take it for UTC.
fn date(message: &mail_parser::Message<'_>) -> String {
    let written = message.header_raw("Date").unwrap_or_default().trim();
    // The first parser does not read a zone's name after a time without seconds.
    let time = message.date().map(mail_parser::DateTime::to_rfc3339).or_else(|| {
        let (clock, _) = written.rsplit_once(' ')?;
        let read =
            DateTime::parse_from_rfc2822(written).or_else(|_| DateTime::parse_from_rfc2822(&format!("{clock} +0000")));
        Some(read.ok()?.to_rfc3339_opts(SecondsFormat::Secs, true))
    });
    let time = time.unwrap_or_default();
    let is_utc = ["0000", "GMT", "UT"].iter().any(|zone| written.to_uppercase().contains(zone));
    if is_utc { time } else { time.trim_end_matches('Z').to_owned() }
}

fn shown_parts(message: &mail_parser::Message<'_>) -> Mail {
    let texts: Vec<_> = (0..message.text_body_count()).filter_map(|index| message.body_text(index)).collect();
    Mail {
        from: addresses(message.from()),
        to: addresses([message.to(), message.cc(), message.bcc()].into_iter().flatten()),
        date: date(message),
        subject: message.subject().unwrap_or_default().to_owned(),
        text: Excerpt { content: texts.join("\n\n"), is_cut: false },
        attachments: Vec::new(),
    }
}

/// Old programs wrote umlauts in Windows-1252 without saying so.
fn mend_undeclared_letters(mail: &mut Mail, bytes: &[u8]) {
    fn texts(mail: &mut Mail) -> [&mut String; 4] {
        [&mut mail.from, &mut mail.to, &mut mail.subject, &mut mail.text.content]
    }
    let is_garbled = |text: &str| text.contains(char::REPLACEMENT_CHARACTER);
    if texts(mail).iter().any(|text| is_garbled(text))
        && let Some(message) = MessageParser::default().parse(text::decode_mixed(bytes).as_bytes())
    {
        for (text, decoded) in texts(mail).into_iter().zip(texts(&mut shown_parts(&message))) {
            if is_garbled(text) {
                *text = std::mem::take(decoded);
            }
        }
    }
}

/// Some programs forget the last boundary after a text. After an attachment it is missing only from a file that was cut.
fn ends_in_attachment(message: &mail_parser::Message<'_>, bytes: &[u8]) -> bool {
    let Some(boundary) = message.content_type().and_then(|kind| kind.attribute("boundary")) else { return false };
    let last_part =
        memmem::rfind(bytes, format!("--{boundary}").as_bytes()).map(|at| &bytes[at + 2 + boundary.len()..]);
    last_part.is_some_and(|part| {
        let headers = header_lines(part.trim_ascii_start());
        !part.starts_with(b"--") && headers.iter().any(|line| line.contains("encoding") && line.contains("base64"))
    })
}

impl Message {
    pub(super) fn new(mut mail: Mail, is_encrypted: bool, attachments: Vec<Attachment>) -> Self {
        let listed = |attachment: &Attachment| {
            (
                if attachment.name.is_empty() { "?" } else { &attachment.name }.to_owned(),
                attachment.content.len() as u64,
            )
        };
        mail.attachments = attachments.iter().map(listed).collect();
        let is_encrypted = is_encrypted || mail.text.content.lines().any(|line| line.trim() == PGP_START);
        Self { mail, attachments, is_encrypted, is_cut_short: false }
    }

    /// The message of this number in a file of the kind, and how many the file has. `None` if it is no mail.
    pub fn numbered(kind: ContentKind, bytes: &[u8], number: usize) -> Option<(Self, usize)> {
        match kind {
            ContentKind::Mail => Some((Self::parse(bytes).ok()?, 1)),
            ContentKind::Mailbox => {
                let messages: Vec<_> = MessageIterator::new(bytes).flatten().collect();
                let message = Self::parse(messages.get(number).or(messages.last())?.contents());
                Some((message.unwrap_or_else(|_| Self::new(Mail::default(), false, Vec::new())), messages.len()))
            }
            _ => Some((outlook::message(&mut CompoundFile::open(bytes).ok()?, "").ok()?, 1)),
        }
    }

    pub(super) fn parse(bytes: &[u8]) -> Result<Self, FileCondition> {
        let message = MessageParser::default().parse(bytes).ok_or(Damage::Inconsistent)?;
        let attachment = |part: &MessagePart<'_>| Attachment {
            name: part.attachment_name().or_else(|| part.message()?.subject()).unwrap_or_default().to_owned(),
            content: part.contents().to_vec(),
        };
        let is_locked = |part: &MessagePart<'_>| {
            part.is_content_type("multipart", "encrypted")
                || part.is_content_type("application", "x-microsoft-rpmsg-message")
                || is_enveloped(part.contents())
        };
        let mut mail = shown_parts(&message);
        mend_undeclared_letters(&mut mail, bytes);
        let whole =
            Self::new(mail, message.parts.iter().any(is_locked), message.attachments().map(attachment).collect());
        Ok(Self { is_cut_short: ends_in_attachment(&message, bytes), ..whole })
    }

    pub(super) fn as_text(&self) -> String {
        let Mail { from, to, subject, text, .. } = &self.mail;
        format!("{subject}\n{from}\n{to}\n\n{}", text.content)
    }

    /// Adds its text, with that of its attachments. It counts as encrypted if one of those is.
    fn add_text(&self, number: usize, into: &mut FileContent, inner: &dyn Fn(&str, &[u8]) -> FileContent) -> Reading {
        let (mut text, mut is_encrypted) = (self.as_text(), self.is_encrypted);
        for Attachment { name, content } in &self.attachments {
            let attached = inner(name, content);
            // A signature of this kind has the message inside it.
            let is_wrapped = name.to_lowercase().ends_with(".p7m");
            is_encrypted |= attached.condition == FileCondition::Encrypted;
            into.is_text_partial |= attached.is_text_partial
                || is_wrapped
                || matches!(attached.condition, FileCondition::Damaged(_) | FileCondition::NotExamined(_));
            text += &format!("\n\n{name}\n{}", attached.text.replace(PART_BREAK, "\n"));
        }
        into.layout = ContentLayout::Messages;
        into.add_part(number, &text);
        match (is_encrypted, self.is_cut_short) {
            (true, _) => Err(FileCondition::Encrypted),
            (false, true) => Err(Damage::CutShort.into()),
            (false, false) => Ok(()),
        }
    }

    pub(super) fn describe(&self, into: &mut FileContent, inner: &dyn Fn(&str, &[u8]) -> FileContent) -> Reading {
        let names: Vec<&str> = self.mail.attachments.iter().map(|(name, _)| name.as_str()).collect();
        into.offer(Property::DocumentTitle, &self.mail.subject);
        into.offer(Property::MailSender, &self.mail.from);
        into.offer(Property::MailRecipients, &self.mail.to);
        into.offer(Property::AttachmentCount, &names.len().to_string());
        into.offer(Property::AttachmentNames, &names.join("; "));
        into.offer_created(&self.mail.date);
        self.add_text(0, into, inner)
    }
}

/// A mailbox has the condition of the first of its messages that is not sound.
pub(super) fn read_mailbox(
    bytes: &[u8],
    into: &mut FileContent,
    inner: &dyn Fn(&str, &[u8]) -> FileContent,
) -> Reading {
    let mut outcome = Ok(());
    for (number, entry) in MessageIterator::new(bytes).flatten().enumerate() {
        match Message::parse(entry.contents()) {
            Ok(message) => outcome = outcome.and(message.add_text(number, into, inner)),
            Err(_) => into.add_part(number, &String::from_utf8_lossy(entry.contents())),
        }
    }
    outcome
}
