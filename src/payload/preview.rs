//! Decodes what a preview shows: pictures, pages, and the files in an archive.

mod entries;
mod pictures;

pub use entries::{entries, entry};
pub use pictures::{image, is_image, jpeg_2000, page_count, pdf};

/// The most that is held in memory of one file.
pub const LARGEST: u64 = 512_000_000;
/// The most that the process which decodes may take.
const MOST_MEMORY: u64 = 3_000_000_000;

/// Past the limit this process ends, and the one that asked goes on.
pub fn limit_memory() {
    #[cfg(unix)]
    for (resource, most) in [(rustix::process::Resource::Data, MOST_MEMORY), (rustix::process::Resource::Core, 0)] {
        // A limit that is lower already stays.
        _ = rustix::process::setrlimit(resource, rustix::process::Rlimit { current: Some(most), maximum: Some(most) });
    }
}
