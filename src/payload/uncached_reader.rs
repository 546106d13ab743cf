//! Keeps a large file from filling the system's cache.

use std::fs::File;
use std::io::{self, Read, Write};

/// A shorter file is left alone.
const STRETCH: u64 = 32 * 1024 * 1024;

/// A file that is written or read once, from its start. What has passed is given up: it would only push
/// other programs' data out of memory, and reading it back should try the disk.
pub struct UncachedReader {
    pub file: File,
    passed: u64,
}

impl UncachedReader {
    pub fn new(file: File) -> Self {
        Self { file, passed: 0 }
    }

    fn pass(&mut self, length: usize) {
        let before = self.passed;
        self.passed += length as u64;
        if self.passed / STRETCH > before / STRETCH {
            // This starts writing the latest stretch, and drops those that have been written. It is mere advice.
            #[cfg(target_os = "linux")]
            rustix::fs::fadvise(&self.file, 0, self.passed.try_into().ok(), rustix::fs::Advice::DontNeed).ok();
        }
    }
}

impl Read for UncachedReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.read(buffer).inspect(|length| self.pass(*length))
    }
}

impl Write for UncachedReader {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).inspect(|length| self.pass(*length))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}
