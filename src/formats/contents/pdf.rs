//! Whether a PDF file is whole and opens, and its summary and text.

mod page_text;
mod structure;

use std::panic::{AssertUnwindSafe, catch_unwind};

use hayro::hayro_interpret::InterpreterCache;
use hayro::hayro_syntax::object::{Array, Dict, Stream, String as PdfString};
use hayro::hayro_syntax::page::Page;
use hayro::hayro_syntax::{LoadPdfError, Pdf};

use super::{ContentLayout, FileContent, Reading, xmp};
use crate::model::{Damage, FileCondition, Property, text};

pub fn read(bytes: Vec<u8>, into: &mut FileContent) -> Reading {
    let (frame, is_protected) = (structure::check_frame(&bytes), structure::names_an_encryption(&bytes));
    let pdf = Pdf::new(bytes).map_err(|error| match (error, frame) {
        (_, Err(damage)) => FileCondition::from(damage),
        (LoadPdfError::Decryption(_), _) => FileCondition::Encrypted,
        (LoadPdfError::Invalid, _) => Damage::Inconsistent.into(),
    })?;
    into.layout = ContentLayout::Picture;
    take_summary(&pdf, into);
    let cache = InterpreterCache::new();
    for (number, page) in pdf.pages().iter().enumerate() {
        // One page on which the interpreter fails does not hide the others.
        let text = catch_unwind(AssertUnwindSafe(|| page_text::of(page, &cache) + &annotations(page)));
        into.is_text_partial |= text.is_err();
        into.add_part(number, &text.unwrap_or_default());
    }
    frame.and_then(|()| structure::check_objects(&pdf))?;
    if is_protected { Err(FileCondition::Restricted) } else { Ok(()) }
}

/// The comments on a page, and what has been typed into its form fields.
fn annotations(page: &Page<'_>) -> String {
    let all = page.raw().get::<Array<'_>>("Annots").unwrap_or_default();
    let texts = |annotation: Dict<'_>| {
        let field = annotation.get::<Dict<'_>>("Parent").unwrap_or_default();
        let strings = [annotation.get::<PdfString<'_>>("Contents"), annotation.get("V").or_else(|| field.get("V"))];
        strings.into_iter().flatten().flat_map(|text| ["\n".to_owned(), decode(text.as_bytes())]).collect::<String>()
    };
    all.iter::<Dict<'_>>().map(texts).collect()
}

fn take_summary(pdf: &Pdf, into: &mut FileContent) {
    let summary = pdf.metadata();
    for (value, property) in [
        (&summary.title, Property::DocumentTitle),
        (&summary.author, Property::DocumentAuthor),
        (&summary.creator, Property::CreatingApplication),
        (&summary.producer, Property::CreatingApplication),
    ] {
        value.iter().for_each(|value| into.offer(property, &decode(value)));
    }
    if let Some(time) = &summary.creation_date {
        let day = format!("{:04}-{:02}-{:02}", time.year, time.month, time.day);
        // A time without a zone cannot be told from one in UTC here, so neither gets one.
        let has_zone = time.utc_offset_hour != 0;
        let zone = if has_zone {
            format!("{:+03}:{:02}", time.utc_offset_hour, time.utc_offset_minute)
        } else {
            String::new()
        };
        into.offer_created(&format!("{day}T{:02}:{:02}:{:02}{zone}", time.hour, time.minute, time.second));
    }
    let catalogue = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id());
    if let Some(stream) = catalogue.and_then(|catalogue| catalogue.get::<Stream<'_>>("Metadata")) {
        xmp::read(&stream.decoded().unwrap_or_default(), into);
    }
    into.offer(Property::PageCount, &pdf.pages().len().to_string());
}

/// A string is Unicode with a byte-order mark, or in PDF's own character set, which differs from Latin-1 in these signs.
fn decode(bytes: &[u8]) -> String {
    const FROM_0X80: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž €";
    if encoding_rs::Encoding::for_bom(bytes).is_some() || str::from_utf8(bytes).is_ok() {
        return text::decode_file(bytes).into_owned();
    }
    let letter = |byte: &u8| {
        byte.checked_sub(0x80).and_then(|index| FROM_0X80.chars().nth(index.into())).unwrap_or(char::from(*byte))
    };
    bytes.iter().map(letter).collect()
}
