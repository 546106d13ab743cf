//! Reads a picture's dimensions and compression from its header.

use std::io::{BufRead, Seek, SeekFrom};

use memchr::memmem;

use crate::model::Property;

const JP2_MAGIC: &[u8] = b"\0\0\0\x0cjP  ";

/// What cannot be read is left out.
pub fn properties(head: &[u8], mut file: impl BufRead + Seek) -> Vec<(Property, String)> {
    let size = jpeg_2000_size(head).or_else(|| {
        let size = file.rewind().ok().and_then(|()| imagesize::reader_size(&mut file).ok())?;
        Some((u32::try_from(size.width).ok()?, u32::try_from(size.height).ok()?))
    });
    let Some((width, height)) = size else { return Vec::new() };
    let compression = compression(head, file).map(|name| (Property::ImageCompression, name));
    [(Property::ImageWidth, width.to_string()), (Property::ImageHeight, height.to_string())]
        .into_iter()
        .chain(compression)
        .collect()
}

fn jpeg_2000_size(head: &[u8]) -> Option<(u32, u32)> {
    let number = |at: usize| Some(u32::from_be_bytes(*head.get(at..)?.first_chunk()?));
    if head.starts_with(b"\xff\x4f\xff\x51") {
        return Some((number(8)?.checked_sub(number(16)?)?, number(12)?.checked_sub(number(20)?)?));
    }
    let header = memmem::find(head.strip_prefix(JP2_MAGIC)?, b"ihdr")? + JP2_MAGIC.len();
    Some((number(header + 8)?, number(header + 4)?))
}

fn compression(head: &[u8], file: impl BufRead + Seek) -> Option<String> {
    let name = match head {
        [0xff, 0xd8, ..] => "JPEG",
        [0x89, b'P', b'N', b'G', ..] => "Deflate",
        [b'G', b'I', b'F', ..] => "LZW",
        [b'I', b'I', ..] | [b'M', b'M', ..] => return tiff_compression(head, file).map(tiff_name),
        [b'B', b'M', ..] => match (head.get(14)?, head.get(30)) {
            (12, _) | (_, Some(0 | 3 | 6)) => "none",
            (_, Some(1 | 2)) => "RLE",
            _ => return None,
        },
        [b'R', b'I', b'F', b'F', ..] => {
            let first = |chunk: &[u8]| memmem::find(head, chunk).unwrap_or(usize::MAX);
            if first(b"VP8L") < first(b"VP8 ") { "VP8L" } else { "VP8" }
        }
        _ => jpeg_2000_size(head).map(|_| "JPEG 2000")?,
    };
    Some(name.to_owned())
}

/// The value of tag 259 in the first directory, of a classic TIFF or a BigTIFF.
fn tiff_compression(head: &[u8], mut file: impl BufRead + Seek) -> Option<u64> {
    let append = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
    let number =
        |bytes: &[u8]| if head[0] == b'M' { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) };
    let (wide, count_width) = if number(head.get(2..4)?) == 43 { (8, 8) } else { (4, 2) };
    file.seek(SeekFrom::Start(number(head.get(wide..2 * wide)?))).ok()?;
    let mut buffer = [0; 20];
    file.read_exact(&mut buffer[..count_width]).ok()?;
    for _ in 0..number(&buffer[..count_width]).min(u16::MAX.into()) {
        file.read_exact(&mut buffer[..4 + 2 * wide]).ok()?;
        if number(&buffer[..2]) == 259 {
            let is_long = number(&buffer[2..4]) == 4;
            return Some(number(&buffer[4 + wide..][..if is_long { 4 } else { 2 }]));
        }
    }
    Some(1)
}

fn tiff_name(code: u64) -> String {
    let name = match code {
        1 => "none",
        2 => "CCITT 1D",
        3 => "CCITT Group 3",
        4 => "CCITT Group 4",
        5 => "LZW",
        6 | 7 => "JPEG",
        8 | 32946 => "Deflate",
        32773 => "PackBits",
        34712 => "JPEG 2000",
        _ => return format!("TIFF compression {code}"),
    };
    name.to_owned()
}
