//! The forms of a path. On Unix they are all the same.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use crate::model::windows_names;

/// The absolute path of something that exists, with all links followed.
pub fn real(path: &Path) -> io::Result<PathBuf> {
    match fs::canonicalize(path) {
        Ok(real) => Ok(plain_if_same(&real)),
        // The drivers of mounted disk images and of RAM disks cannot tell a file's final path. The links on the way
        // to them are followed all the same, so that two paths to one folder compare as equal.
        Err(_) if cfg!(windows) && path.exists() => {
            let path = std::path::absolute(path)?;
            match path.parent().zip(path.file_name()) {
                Some((folder, name)) => Ok(real(folder)?.join(name)),
                None => Ok(plain_if_same(&path)),
            }
        }
        Err(error) => Err(error),
    }
}

fn changed(path: &Path, change: fn(&str) -> std::borrow::Cow<'_, str>) -> PathBuf {
    match path.to_str() {
        Some(text) if cfg!(windows) => change(text).into_owned().into(),
        _ => path.to_owned(),
    }
}

/// Without `\\?\`, for dialogs and other programs.
pub fn plain(path: &Path) -> PathBuf {
    changed(path, windows_names::plain)
}

/// With `\\?\`, so that a C library takes it at any length, and Windows misreads none of its names.
pub fn exact(path: &Path) -> PathBuf {
    // After that prefix, `..` is a name like any other.
    if path.components().any(|component| component == Component::ParentDir) {
        return path.to_owned();
    }
    changed(&path.components().collect::<PathBuf>(), windows_names::verbatim)
}

/// As [`plain`], unless that would lead somewhere else.
pub fn plain_if_same(path: &Path) -> PathBuf {
    if path.iter().any(|name| windows_names::is_misread(name.as_encoded_bytes())) {
        path.to_owned()
    } else {
        plain(path)
    }
}
