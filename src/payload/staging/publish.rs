//! Gives a finished package its name: all of it, or none.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::payload::durable;

/// An empty folder that the user made stays, with its owner and its rights, and is filled. After a failure
/// everything is still in `staged`.
pub fn publish(staged: &Path, target: &Path, mut rename: impl FnMut(&Path, &Path) -> io::Result<()>) -> io::Result<()> {
    let mut moves: Vec<(PathBuf, PathBuf)> = vec![(staged.to_owned(), target.to_owned())];
    if target.exists() {
        if !staged.is_dir()
            || fs::read_dir(target)?.any(|entry| entry.is_ok_and(|entry| !staged.starts_with(entry.path())))
        {
            return Err(ErrorKind::AlreadyExists.into());
        }
        let entries =
            fs::read_dir(staged)?.map(|entry| entry.map(|entry| (entry.path(), target.join(entry.file_name()))));
        moves = entries.collect::<io::Result<_>>()?;
    }
    let mut done = 0;
    let outcome = moves.iter().try_for_each(|(from, to)| rename(from, to).map(|()| done += 1));
    let holder = moves.first().and_then(|(_, to)| to.parent());
    outcome.and_then(|()| holder.map_or(Ok(()), durable::flush_entries)).inspect_err(|_| {
        // The first failure is the one to report.
        moves[..done].iter().for_each(|(from, to)| _ = rename(to, from));
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rename_that_fails_leaves_no_part_of_a_set() {
        let folder = tempfile::tempdir().unwrap();
        let (staged, target) = (folder.path().join("staged"), folder.path().join("target"));
        for path in [staged.join("1"), staged.join("2"), staged.join("3"), target.clone()] {
            fs::create_dir_all(path).unwrap();
        }
        let mut calls = 0;
        let third_fails = |from: &Path, to: &Path| {
            calls += 1;
            if calls == 3 { Err(ErrorKind::PermissionDenied.into()) } else { fs::rename(from, to) }
        };
        assert!(publish(&staged, &target, third_fails).is_err());
        assert_eq!([&staged, &target].map(|path| fs::read_dir(path).unwrap().count()), [3, 0]);
    }
}
