//! Calculates several checksums of one stream.

use std::sync::Arc;
use std::sync::mpsc::{self, SyncSender};
use std::thread::{self, JoinHandle};

use sha2::Digest as _;

use crate::model::{Algorithm, Digest, Error, Result};

/// How many pieces MD5's thread may lag behind.
const LAG: usize = 8;

pub enum Hasher {
    Md5(md5::Md5),
    Sha1(sha1::Sha1),
    Sha256(sha2::Sha256),
    Sha512(sha2::Sha512),
}

impl Hasher {
    pub fn new(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Md5 => Self::Md5(md5::Md5::new()),
            Algorithm::Sha1 => Self::Sha1(sha1::Sha1::new()),
            Algorithm::Sha256 => Self::Sha256(sha2::Sha256::new()),
            Algorithm::Sha512 => Self::Sha512(sha2::Sha512::new()),
        }
    }

    /// The two take turns block by block. Each waits mostly on its own last result, and they use
    /// different parts of the CPU, so it runs them side by side.
    pub fn sha256_and_md5(bytes: &[u8]) -> [Digest; 2] {
        let (mut sha256, mut md5) = (sha2::Sha256::new(), md5::Md5::new());
        let (blocks, rest) = bytes.as_chunks::<64>();
        for block in blocks {
            sha256.update(block);
            md5.update(block);
        }
        [sha256.chain_update(rest).finalize().to_vec(), md5.chain_update(rest).finalize().to_vec()].map(Digest)
    }

    pub fn update(&mut self, bytes: &[u8]) {
        match self {
            Self::Md5(hasher) => hasher.update(bytes),
            Self::Sha1(hasher) => hasher.update(bytes),
            Self::Sha256(hasher) => hasher.update(bytes),
            Self::Sha512(hasher) => hasher.update(bytes),
        }
    }

    pub fn finish(self) -> Digest {
        Digest(match self {
            Self::Md5(hasher) => hasher.finalize().to_vec(),
            Self::Sha1(hasher) => hasher.finalize().to_vec(),
            Self::Sha256(hasher) => hasher.finalize().to_vec(),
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

    pub fn update(&self, piece: Arc<Vec<u8>>) -> Result<()> {
        self.pieces.send(piece).map_err(|_| Error::Crashed)
    }

    pub fn finish(self) -> Result<Digest> {
        drop(self.pieces);
        self.thread.join().map_err(|_| Error::Crashed)
    }
}
