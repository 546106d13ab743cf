//! What can be shown of a file without another program.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Preview {
    Picture(Picture),
    /// Text, and whether it is code, which is shown in a font of fixed width.
    Text(Excerpt<String>, bool),
    Table(Excerpt<Vec<Vec<String>>>),
    Mail(Mail),
    /// The files in an archive, with their sizes.
    Entries(Excerpt<Vec<(String, u64)>>),
    /// One of several pages, sheets or messages.
    Part {
        count: usize,
        name: String,
        shown: Box<Preview>,
    },
    /// The first bytes, and the reason if a better preview should have been possible.
    Bytes(Excerpt<Vec<u8>>, Option<Obstacle>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Excerpt<T> {
    pub content: T,
    pub is_cut: bool,
}

/// An image, or a page.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Picture {
    pub size: [u32; 2],
    pub pages: usize,
    /// A document's page is fitted to the width, and any other picture is shown whole.
    pub is_page: bool,
    /// Red, green, blue and alpha.
    #[serde(skip)]
    pub pixels: Vec<u8>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mail {
    pub from: String,
    pub to: String,
    pub date: String,
    pub subject: String,
    pub text: Excerpt<String>,
    pub attachments: Vec<(String, u64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Obstacle {
    Damaged,
    TooLarge,
    TooSlow,
    Encrypted,
    /// A variant of the format that cannot be decoded.
    Unsupported,
}

impl Excerpt<String> {
    pub fn of_text(mut text: String) -> Self {
        const LONGEST: usize = 200_000;
        let is_cut = text.len() > LONGEST;
        text.truncate(text.floor_char_boundary(LONGEST));
        Self { content: text, is_cut }
    }
}
