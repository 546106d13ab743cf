//! A package as one ZIP file.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::path::Path;

use chrono::{DateTime, Utc};
use zip::write::FullFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::{Extent, Sink};

/// Seconds from 1601, where NTFS time starts, to 1970.
const NTFS_EPOCH: i64 = 11_644_473_600;

pub struct ZipSink {
    writer: Option<ZipWriter<BufWriter<File>>>,
    archive: Option<ZipArchive<BufReader<File>>>,
}

impl ZipSink {
    pub fn new(path: &Path) -> io::Result<Self> {
        let file = BufWriter::new(File::create_new(path)?);
        Ok(Self { writer: Some(ZipWriter::new(file)), archive: None })
    }

    fn writer(&mut self) -> io::Result<&mut ZipWriter<BufWriter<File>>> {
        Ok(self.writer.as_mut().ok_or(io::ErrorKind::NotConnected)?)
    }
}

impl Sink for ZipSink {
    /// Delivered files are stored as they are: most are compressed already, and a damaged byte
    /// then costs a byte. ZIP's own time has no zone, so the two usual extra fields carry it too.
    fn start(&mut self, path: &str, extent: Extent, modified: DateTime<Utc>) -> io::Result<()> {
        // An entry can pass 4 GB only if its header has made room for that.
        let (method, may_be_large) = match extent {
            Extent::Delivered(size) => (CompressionMethod::Stored, size >= u64::from(u32::MAX)),
            Extent::ShortDocument => (CompressionMethod::Deflated, false),
            Extent::LongDocument => (CompressionMethod::Deflated, true),
        };
        let mut options = FullFileOptions::default()
            .compression_method(method)
            .last_modified_time(modified.naive_utc().try_into().unwrap_or_default())
            .large_file(may_be_large)
            .unix_permissions(0o644);
        if let Ok(seconds) = u32::try_from(modified.timestamp()) {
            options = options.with_extended_timestamp(Some(seconds), None, None)?;
        }
        if let Ok(seconds) = u64::try_from(modified.timestamp() + NTFS_EPOCH) {
            let ticks = seconds * 10_000_000 + u64::from(modified.timestamp_subsec_nanos() / 100);
            options = options.with_ntfs_times(ticks, ticks, ticks)?;
        }
        Ok(self.writer()?.start_file(path, options)?)
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.writer()?.write_all(bytes)
    }

    fn end(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn close(&mut self) -> io::Result<()> {
        let file = self.writer.take().ok_or(io::ErrorKind::NotConnected)?.finish()?.into_inner()?;
        file.sync_all()?;
        crate::payload::durable::forget_cached(&file);
        self.archive = Some(ZipArchive::new(BufReader::new(file))?);
        Ok(())
    }

    fn open(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>> {
        Ok(Box::new(self.archive.as_mut().ok_or(io::ErrorKind::NotConnected)?.by_name(path)?))
    }
}
