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
    // Windows counts memory as soon as it is asked for, so a large request is seen before it is filled.
    #[cfg(windows)]
    std::thread::spawn(|| {
        let used =
            || winsafe::HPROCESS::GetCurrentProcess().GetProcessMemoryInfo().map(|info| info.PrivateUsage as u64);
        while used().unwrap_or(0) <= MOST_MEMORY {
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        std::process::exit(2);
    });
    #[cfg(unix)]
    for (resource, most) in [(rustix::process::Resource::Data, MOST_MEMORY), (rustix::process::Resource::Core, 0)] {
        // A limit that is lower already stays.
        _ = rustix::process::setrlimit(resource, rustix::process::Rlimit { current: Some(most), maximum: Some(most) });
    }
}
