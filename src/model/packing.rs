//! How a delivered file is packed: as a container of other files, compressed, or both.

use super::Node;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    Zip,
    SevenZip,
    Rar,
    Tar,
    CompressedTar(Compression),
    /// One file by itself.
    Compressed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Gzip,
    Bzip2,
    Xz,
}

impl Packing {
    /// Goes by the format that was identified or set. An office document is a format of its own, not a ZIP file.
    pub fn of(node: &Node) -> Option<Self> {
        let name = node.file.as_ref()?.path.name().to_lowercase();
        let holds_tar =
            name.contains(".tar.") || [".tgz", ".tbz", ".tbz2", ".txz"].iter().any(|ending| name.ends_with(ending));
        let compressed = |compression| if holds_tar { Self::CompressedTar(compression) } else { Self::Compressed };
        Some(match *node.identification()?.puids().first()? {
            "x-fmt/263" => Self::Zip,
            "fmt/484" => Self::SevenZip,
            "x-fmt/264" | "fmt/411" | "fmt/613" => Self::Rar,
            "x-fmt/265" => Self::Tar,
            "x-fmt/266" => compressed(Compression::Gzip),
            "x-fmt/268" => compressed(Compression::Bzip2),
            "fmt/1098" => compressed(Compression::Xz),
            _ => return None,
        })
    }

    pub fn is_container(self) -> bool {
        self != Self::Compressed
    }

    /// How many steps of unpacking lead to the content. PREMIS calls this the composition level.
    pub fn composition_level(self) -> u8 {
        if matches!(self, Self::CompressedTar(_)) { 2 } else { 1 }
    }
}
