//! E-mail, as its headers, its text and its attachments. HTML is shown as text, so nothing in it is fetched.

use mail_parser::{Address, MessageParser, MimeHeaders};

use crate::model::{Excerpt, Mail, Obstacle};

pub fn looks_like_mail(head: &[u8]) -> bool {
    let head = String::from_utf8_lossy(&head[..head.len().min(32 * 1024)]).to_lowercase();
    let headers: Vec<&str> = head.lines().take_while(|line| !line.is_empty()).collect();
    let has = |name: &str| headers.iter().any(|line| line.starts_with(name));
    has("from:") && (has("date:") || has("message-id:")) && (has("subject:") || has("to:"))
}

fn addresses(address: Option<&Address<'_>>) -> String {
    let each = address.into_iter().flat_map(Address::iter).map(|mailbox| match (mailbox.name(), mailbox.address()) {
        (Some(name), Some(address)) => format!("{name} <{address}>"),
        (name, address) => name.or(address).unwrap_or_default().to_owned(),
    });
    each.collect::<Vec<_>>().join(", ")
}

pub fn mail(content: &[u8]) -> Result<Mail, Obstacle> {
    let message = MessageParser::default().parse(content).ok_or(Obstacle::Damaged)?;
    let texts: Vec<_> = (0..message.text_body_count()).filter_map(|index| message.body_text(index)).collect();
    let attachment =
        |part: &mail_parser::MessagePart<'_>| (part.attachment_name().unwrap_or("?").to_owned(), part.len() as u64);
    let to = [addresses(message.to()), addresses(message.cc())].into_iter().filter(|addresses| !addresses.is_empty());
    Ok(Mail {
        from: addresses(message.from()),
        to: to.collect::<Vec<_>>().join(", "),
        date: message.date().map(mail_parser::DateTime::to_rfc3339).unwrap_or_default(),
        subject: message.subject().unwrap_or_default().to_owned(),
        text: Excerpt::of_text(texts.join("\n\n")),
        attachments: message.attachments().map(attachment).collect(),
    })
}

pub fn attachment(content: &[u8], index: usize) -> Result<Vec<u8>, Obstacle> {
    let message = MessageParser::default().parse(content).ok_or(Obstacle::Damaged)?;
    message.attachments().nth(index).map(|part| part.contents().to_vec()).ok_or(Obstacle::Damaged)
}
