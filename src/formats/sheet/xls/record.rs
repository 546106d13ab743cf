//! The records of an XLS workbook, and the numbers and texts in them.

use encoding_rs::Encoding;

/// The type of a record that continues the one before it.
const CONTINUATION: u16 = 0x003c;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextEncoding {
    /// Since Excel 97.
    Unicode,
    Bytes(&'static Encoding),
}

pub struct XlsRecords<'a>(&'a [u8]);

/// It is used up as it is read.
pub struct XlsRecord<'a> {
    pub kind: u16,
    current: &'a [u8],
    /// The last first.
    continuations: Vec<&'a [u8]>,
}

impl<'a> XlsRecords<'a> {
    pub fn at(stream: &'a [u8], start: usize) -> Self {
        Self(stream.get(start..).unwrap_or_default())
    }

    fn piece(&mut self) -> Option<(u16, &'a [u8])> {
        let ([a, b, c, d], rest) = self.0.split_first_chunk()?;
        let (content, rest) = rest.split_at_checked(u16::from_le_bytes([*c, *d]).into())?;
        self.0 = rest;
        Some((u16::from_le_bytes([*a, *b]), content))
    }
}

impl<'a> Iterator for XlsRecords<'a> {
    type Item = XlsRecord<'a>;

    fn next(&mut self) -> Option<XlsRecord<'a>> {
        let ((kind, current), mut continuations) = (self.piece()?, Vec::new());
        while self.0.starts_with(&CONTINUATION.to_le_bytes()) {
            continuations.push(self.piece()?.1);
        }
        continuations.reverse();
        Some(XlsRecord { kind, current, continuations })
    }
}

impl<'a> XlsRecord<'a> {
    fn byte(&mut self) -> Option<u8> {
        while self.current.is_empty() {
            self.current = self.continuations.pop()?;
        }
        self.current.split_off_first().copied()
    }

    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Some(bytes)
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    pub fn rest(&self) -> &'a [u8] {
        self.current
    }

    /// `length` counts characters.
    pub fn text(&mut self, length: u16, encoding: TextEncoding) -> Option<String> {
        if let TextEncoding::Bytes(encoding) = encoding {
            let bytes: Vec<u8> = (0..length).map(|_| self.byte()).collect::<Option<_>>()?;
            return Some(encoding.decode_without_bom_handling(&bytes).0.into_owned());
        }
        let Some(flags) = self.byte() else { return (length == 0).then(String::new) };
        let runs = if flags & 8 != 0 { self.u16()? } else { 0 };
        let phonetic_bytes = if flags & 4 != 0 { self.u32()? } else { 0 };
        let (mut is_wide, mut units) = (flags & 1 != 0, Vec::with_capacity(length.into()));
        for _ in 0..length {
            // Each continuation says anew whether its characters have one byte or two.
            if self.current.is_empty() {
                is_wide = self.byte()? & 1 != 0;
            }
            units.push(if is_wide { self.u16()? } else { self.byte()?.into() });
        }
        for _ in 0..u64::from(runs) * 4 + u64::from(phonetic_bytes) {
            self.byte()?;
        }
        Some(String::from_utf16_lossy(&units))
    }
}
