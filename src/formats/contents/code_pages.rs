//! Text in the character sets that Windows names by number.

use encoding_rs::{UTF_16LE, WINDOWS_1252};

pub const WESTERN: u16 = 1252;

/// A code page that is not known is read as the Western one.
pub fn decode(bytes: &[u8], code_page: u16) -> String {
    if let Some(table) = oem_cp::code_table::DECODING_TABLE_CP_MAP.get(&code_page) {
        return table.decode_string_lossy(bytes);
    }
    codepage::to_encoding(code_page).unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0.into_owned()
}

pub fn decode_utf16(bytes: &[u8]) -> String {
    UTF_16LE.decode_without_bom_handling(bytes).0.into_owned()
}
