//! Finds the file that an address means, without leaving the package.

use percent_encoding::percent_decode_str;

use super::PackageFiles;
use super::draft::{Availability, FileLocation};
use crate::model::{SourcePath, text};

/// Tries the literal name and the decoded ones from each of `bases`, then other spellings, and for an
/// absolute path its ends.
pub fn locate(files: &dyn PackageFiles, bases: &[SourcePath], address: &str) -> FileLocation {
    let unfound = |availability| FileLocation { wanted: text::printable(address), availability };
    let scheme = address
        .split_once(':')
        .map(|(scheme, _)| scheme)
        .filter(|scheme| scheme.len() > 1 && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c)));
    let path = match scheme {
        Some(scheme) if scheme.eq_ignore_ascii_case("file") => &address[scheme.len() + 1..],
        _ => address,
    };
    let literal = bases.first().and_then(|base| base.resolve(path.as_bytes()));
    if let Some(found) = literal.filter(|literal| files.has(literal)) {
        return FileLocation::at(&found);
    }
    let decoded = |path: &str| percent_decode_str(path).collect::<Vec<u8>>();
    let spellings =
        [path.as_bytes().to_vec(), decoded(path), decoded(&path.replace('+', " ")), decoded(&path.replace('\\', "/"))];
    let mut candidates: Vec<SourcePath> =
        bases.iter().flat_map(|base| spellings.iter().filter_map(|spelling| base.resolve(spelling))).collect();
    candidates.dedup();
    if let Some(found) = candidates.iter().find(|candidate| files.has(candidate)) {
        return FileLocation::at(found);
    }
    if address.is_empty() || scheme.is_some_and(|scheme| !scheme.eq_ignore_ascii_case("file")) {
        return unfound(Availability::Remote);
    }
    let Some(wanted) = bases.first().and_then(|base| base.resolve(&spellings[3])) else {
        return unfound(Availability::Outside);
    };
    let is_absolute = matches!(spellings[3].as_slice(), [b'/', ..] | [_, b':', ..]) && !path.starts_with("//./");
    let whole = if is_absolute {
        SourcePath::default().resolve(&spellings[3]).unwrap_or_default()
    } else {
        SourcePath::default()
    };
    let ends = (1..whole.depth().min(32)).map(|skipped| whole.without_leading(skipped));
    let moved = || {
        ends.flat_map(|end| bases.iter().filter_map(move |base| base.resolve(end.as_bytes())))
            .find(|end| files.has(end))
    };
    let found = candidates.iter().find_map(|candidate| files.like(candidate)).or_else(moved);
    FileLocation { wanted: wanted.to_string(), availability: found.map_or(Availability::Missing, Availability::Alike) }
}

/// For a path that is no URL. The first of `spellings` is the one to report.
pub fn locate_plain(files: &dyn PackageFiles, bases: &[SourcePath], spellings: &[&str]) -> FileLocation {
    let resolved =
        bases.iter().flat_map(|base| spellings.iter().filter_map(|spelling| base.resolve(spelling.as_bytes())));
    let candidates: Vec<SourcePath> = resolved.collect();
    match (candidates.iter().find(|candidate| files.has(candidate)), candidates.first()) {
        (Some(found), _) => FileLocation::at(found),
        (None, None) => FileLocation { wanted: text::printable(spellings[0]), availability: Availability::Outside },
        (None, Some(wanted)) => {
            let found = candidates.iter().find_map(|candidate| files.like(candidate));
            FileLocation {
                wanted: wanted.to_string(),
                availability: found.map_or(Availability::Missing, Availability::Alike),
            }
        }
    }
}
