//! Calculates several checksums of one stream.

use std::sync::Arc;
use std::sync::mpsc::{self, SyncSender, TrySendError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use sha2::Digest as _;

use crate::model::{Algorithm, Digest, Error, Result};

/// How many pieces MD5's thread may lag behind.
const LAG: usize = 16;
const PAUSE: Duration = Duration::from_millis(2);

pub enum Hasher {
    Crc32(crc32fast::Hasher),
    Md5(md5::Md5),
    Sha1(sha1::Sha1),
    Sha224(sha2::Sha224),
    Sha256(sha2::Sha256),
    Sha384(sha2::Sha384),
    Sha512(sha2::Sha512),
}

impl Hasher {
    pub fn new(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Crc32 => Self::Crc32(crc32fast::Hasher::new()),
            Algorithm::Md5 => Self::Md5(md5::Md5::new()),
            Algorithm::Sha1 => Self::Sha1(sha1::Sha1::new()),
            Algorithm::Sha256 => Self::Sha256(sha2::Sha256::new()),
            Algorithm::Sha224 => Self::Sha224(sha2::Sha224::new()),
            Algorithm::Sha384 => Self::Sha384(sha2::Sha384::new()),
            Algorithm::Sha512 => Self::Sha512(sha2::Sha512::new()),
        }
    }

    pub fn of(algorithm: Algorithm, bytes: &[u8]) -> Digest {
        let mut hasher = Self::new(algorithm);
        hasher.update(bytes);
        hasher.finish()
    }

    pub fn update(&mut self, bytes: &[u8]) {
        match self {
            Self::Crc32(hasher) => hasher.update(bytes),
            Self::Md5(hasher) => hasher.update(bytes),
            Self::Sha1(hasher) => hasher.update(bytes),
            Self::Sha256(hasher) => hasher.update(bytes),
            Self::Sha224(hasher) => hasher.update(bytes),
            Self::Sha384(hasher) => hasher.update(bytes),
            Self::Sha512(hasher) => hasher.update(bytes),
        }
    }

    pub fn finish(self) -> Digest {
        Digest(match self {
            Self::Crc32(hasher) => hasher.finalize().to_be_bytes().to_vec(),
            Self::Md5(hasher) => hasher.finalize().to_vec(),
            Self::Sha1(hasher) => hasher.finalize().to_vec(),
            Self::Sha256(hasher) => hasher.finalize().to_vec(),
            Self::Sha224(hasher) => hasher.finalize().to_vec(),
            Self::Sha384(hasher) => hasher.finalize().to_vec(),
            Self::Sha512(hasher) => hasher.finalize().to_vec(),
        })
    }
}

/// A hasher on a thread of its own. MD5 is slower than all else that is done with a large file
/// together, and cannot be split, so it gets a core to itself.
pub struct HasherThread {
    pieces: SyncSender<Arc<Vec<u8>>>,
    thread: JoinHandle<Digest>,
}

impl HasherThread {
    pub fn start(algorithm: Algorithm) -> Self {
        let (pieces, received) = mpsc::sync_channel::<Arc<Vec<u8>>>(LAG);
        let thread = thread::spawn(move || {
            let mut hasher = Hasher::new(algorithm);
            received.iter().for_each(|piece| hasher.update(&piece));
            hasher.finish()
        });
        Self { pieces, thread }
    }

    /// Waits by the clock while the thread is behind. If that thread did the waking, the system would
    /// tend to move both to one core.
    pub fn update(&self, piece: &Arc<Vec<u8>>) -> Result<()> {
        loop {
            match self.pieces.try_send(Arc::clone(piece)) {
                Ok(()) => return Ok(()),
                Err(TrySendError::Full(_)) => thread::sleep(PAUSE),
                Err(TrySendError::Disconnected(_)) => return Err(Error::Crashed),
            }
        }
    }

    pub fn finish(self) -> Result<Digest> {
        drop(self.pieces);
        self.thread.join().map_err(|_| Error::Crashed)
    }
}
