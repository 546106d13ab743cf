//! Checksum algorithms and their results.

use std::fmt;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Algorithm {
    Crc32,
    Md5,
    Sha1,
    Sha224,
    Sha256,
    Sha384,
    Sha512,
}

impl Algorithm {
    /// Reads `SHA-256`, `sha256` and `MD5 (deprecated)` alike.
    pub fn named(name: &str) -> Option<Self> {
        if let Some(usual) =
            [Self::Sha256, Self::Md5].into_iter().find(|usual| [usual.label(), usual.key()].contains(&name))
        {
            return Some(usual);
        }
        let name = name.rsplit('/').next()?.split('(').next()?;
        name.replace(['-', '_', ' '], "").to_ascii_lowercase().trim().parse().ok()
    }

    /// The name in BagIt and on the command line.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// The name in METS and PREMIS.
    pub fn label(self) -> &'static str {
        match self {
            Self::Crc32 => "CRC32",
            Self::Md5 => "MD5",
            Self::Sha1 => "SHA-1",
            Self::Sha224 => "SHA-224",
            Self::Sha256 => "SHA-256",
            Self::Sha384 => "SHA-384",
            Self::Sha512 => "SHA-512",
        }
    }
}

/// Shown as lower-case hex.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Digest(#[serde(with = "hex")] pub Vec<u8>);

impl Digest {
    /// Whether `text` is its hex in lower case.
    pub fn is_written_as(&self, text: &str) -> bool {
        let digits = self.0.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        text.bytes().eq(digits.map(|digit| b"0123456789abcdef"[usize::from(digit)]))
    }

    /// Reads hex in either case. The length tells the algorithm, unless it is as short as that of CRC32.
    pub fn parse(text: &str) -> Option<(Algorithm, Self)> {
        let algorithm = match text.len() {
            32 => Algorithm::Md5,
            40 => Algorithm::Sha1,
            56 => Algorithm::Sha224,
            64 => Algorithm::Sha256,
            96 => Algorithm::Sha384,
            128 => Algorithm::Sha512,
            _ => return None,
        };
        Some((algorithm, Self(hex::decode(text).ok()?)))
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode(&self.0))
    }
}

/// A checksum that came with a delivery.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DeliveredChecksum {
    pub algorithm: Algorithm,
    pub digest: Digest,
    /// The name of the list.
    pub originator: String,
}
