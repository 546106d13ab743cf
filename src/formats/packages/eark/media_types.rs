//! E-ARK allows only the media types that IANA has registered, and its validators look each one up.

const ANY_BYTES: &str = "application/octet-stream";

/// The registered types that are common in archives, without `message/rfc822`, which the validator of commons-ip
/// refuses. PREMIS still has the exact format of any other file.
#[rustfmt::skip]
const REGISTERED: &[&str] = &[
    "application/epub+zip", "application/gzip", "application/json", "application/mbox", "application/msword",
    "application/mxf", "application/ogg", "application/pdf", "application/postscript", "application/rtf", "application/sql",
    "application/vnd.ms-excel", "application/vnd.ms-powerpoint", "application/vnd.ms-project",
    "application/vnd.oasis.opendocument.graphics", "application/vnd.oasis.opendocument.presentation",
    "application/vnd.oasis.opendocument.spreadsheet", "application/vnd.oasis.opendocument.text",
    "application/vnd.openxmlformats-officedocument.presentationml.presentation",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document", "application/vnd.visio",
    "application/vnd.wordperfect", "application/xhtml+xml", "application/xml", "application/zip",
    "audio/aac", "audio/mp4", "audio/mpeg", "audio/ogg",
    "image/bmp", "image/gif", "image/heic", "image/jp2", "image/jpeg", "image/png", "image/svg+xml", "image/tiff",
    "image/vnd.adobe.photoshop", "image/vnd.dwg", "image/vnd.dxf",
    "text/calendar", "text/css", "text/csv", "text/html", "text/markdown", "text/plain", "text/rtf",
    "text/tab-separated-values", "text/vcard", "text/xml",
    "video/mp4", "video/mpeg", "video/ogg", "video/quicktime",
];

#[rustfmt::skip]
const TOP_LEVEL_TYPES: [&str; 11] =
    ["application", "audio", "example", "font", "haptics", "image", "message", "model", "multipart", "text", "video"];

pub fn registered(media_type: Option<&str>) -> &'static str {
    REGISTERED.iter().copied().find(|known| Some(*known) == media_type).unwrap_or(ANY_BYTES)
}

/// Whether a text has the form of a media type. IANA's list grows, so the second half is not looked up.
pub fn has_form(text: &str) -> bool {
    let essence = text.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
    essence.split_once('/').is_some_and(|(top_level, subtype)| {
        let is_name =
            !subtype.is_empty() && subtype.chars().all(|c| c.is_ascii_alphanumeric() || "!#$&-^_.+".contains(c));
        TOP_LEVEL_TYPES.contains(&top_level) && is_name
    })
}
