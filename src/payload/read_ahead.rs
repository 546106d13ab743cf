//! Reads a long document on a thread of its own, and calculates its checksums on the way.

use std::io::{self, Cursor, Read};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use super::Hasher;
use crate::model::{Algorithm, Digest};

const CHUNK: u64 = 256 * 1024;
const CHUNKS_AHEAD: usize = 16;
/// The algorithms that most packages use.
const USUAL: [Algorithm; 2] = [Algorithm::Sha256, Algorithm::Md5];

pub type Digests = Vec<(Algorithm, Digest)>;

/// Dropping it stops the thread.
pub struct ReadAhead {
    /// An empty chunk marks the end, so that a thread that has failed is not taken for one that is done.
    chunks: Receiver<io::Result<Vec<u8>>>,
    current: Cursor<Vec<u8>>,
    has_ended: bool,
}

impl ReadAhead {
    /// `at_end` is called only if all was read, and before the reader learns of the end.
    pub fn start(
        mut content: impl Read + Send + 'static,
        at_end: impl FnOnce(Digests) + Send + 'static,
    ) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(CHUNKS_AHEAD);
        thread::Builder::new().spawn(move || {
            let mut hashers = USUAL.map(Hasher::new);
            let last = loop {
                let mut chunk = Vec::with_capacity(CHUNK as usize);
                match content.by_ref().take(CHUNK).read_to_end(&mut chunk) {
                    Ok(0) => {
                        at_end(USUAL.into_iter().zip(hashers.map(Hasher::finish)).collect());
                        break Ok(chunk);
                    }
                    Ok(_) => hashers.iter_mut().for_each(|hasher| hasher.update(&chunk)),
                    Err(error) => break Err(error),
                }
                if sender.send(Ok(chunk)).is_err() {
                    return;
                }
            };
            _ = sender.send(last);
        })?;
        Ok(Self { chunks, current: Cursor::default(), has_ended: false })
    }
}

impl Read for ReadAhead {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if !self.has_ended && self.current.position() == self.current.get_ref().len() as u64 {
            let chunk = self.chunks.recv().map_err(|_| io::ErrorKind::BrokenPipe)??;
            self.has_ended = chunk.is_empty();
            self.current = Cursor::new(chunk);
        }
        self.current.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the reader got, how it ended, and the checksums if there are any.
    fn read(content: impl Read + Send + 'static) -> (Vec<u8>, bool, Option<Digests>) {
        let ((sender, digests), mut bytes) = (mpsc::channel(), Vec::new());
        let mut reader = ReadAhead::start(content, move |digests| sender.send(digests).unwrap()).unwrap();
        let is_whole = reader.read_to_end(&mut bytes).is_ok();
        assert_eq!(reader.read(&mut [0]).ok(), is_whole.then_some(0));
        (bytes, is_whole, digests.try_recv().ok())
    }

    #[test]
    fn content_and_checksums_are_those_of_a_plain_reading() {
        for size in [0, 1, CHUNK, CHUNK * 20 + 1] {
            let content: Vec<u8> = (0..size).map(|at| (at % 251) as u8).collect();
            let digests = USUAL.map(|algorithm| (algorithm, Hasher::of(algorithm, &content))).to_vec();
            assert!(read(Cursor::new(content.clone())) == (content, true, Some(digests)), "{size}");
        }
    }

    #[test]
    fn a_failure_midway_is_no_end_and_gives_no_checksums() {
        struct Failing;
        impl Read for Failing {
            fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
                Err(io::ErrorKind::TimedOut.into())
            }
        }
        let (_, is_whole, digests) = read(io::repeat(1).take(CHUNK * 2).chain(Failing));
        assert!(!is_whole && digests.is_none());
    }
}
