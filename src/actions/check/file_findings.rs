//! What is wrong with one file, as far as the project knows without reading it.

use crate::model::{FileFacts, Finding, ListState, Node, PackagePath, Problem, ShownPath, Trouble, keys, text};

/// A difference from a checksum list is an error until [`keys::CHECKSUM_NOTE`] explains it. Its
/// finding is marked as one at that field.
pub fn findings(node: &Node, file: &FileFacts) -> Vec<(Finding, bool)> {
    let identification = node.identification();
    let formats = identification.as_ref().map_or(&[][..], |known| &known.formats);
    let is_mismatch = identification.as_ref().is_some_and(|known| known.extension_mismatch);
    let plain = [
        (file.measurement.is_none(), Problem::FileNotRead),
        (file.trouble() == Some(Trouble::Missing), Problem::WasMissing),
        (file.trouble() == Some(Trouble::Changed), Problem::WasChanged),
        (file.size == 0, Problem::EmptyFile),
        (file.path.is_system_file(), Problem::SystemFile),
        (!PackagePath::keeps(&file.path), Problem::NameChanged),
        (!file.path.suits_windows(), Problem::NameNotPortable),
        (formats.is_empty() && file.measurement.is_some() && file.size > 0 && !is_mismatch, Problem::FormatUnknown),
        (formats.len() > 1, Problem::FormatAmbiguous),
    ];
    let mut problems: Vec<Problem> =
        plain.into_iter().filter_map(|(applies, problem)| applies.then_some(problem)).collect();
    let is_list = file.details().is_some_and(|details| details.list.is_some());
    if is_mismatch && !is_list {
        problems.push(Problem::ExtensionMismatch {
            format: formats.first().map_or_else(|| "none".to_owned(), |format| format.full_name()),
        });
    }
    let mut missing: &[String] = &[];
    match file.details().and_then(|details| details.list.as_ref()) {
        Some(ListState::Unrelated) => problems.push(Problem::ListUnrelated),
        Some(ListState::Waiting) => problems.push(Problem::ListNotCompared),
        Some(ListState::Unread) => problems.push(Problem::ListUnread),
        Some(ListState::Compared { missing: paths, unread_lines, omitted }) => {
            missing = paths;
            problems.extend((*omitted > 0).then_some(Problem::ListOmitsFiles { count: *omitted }));
            problems.extend(
                unread_lines
                    .first()
                    .map(|line| Problem::ListLinesUnread { count: unread_lines.len(), first: line.to_string() }),
            );
        }
        None => {}
    }
    let mut findings: Vec<(Finding, bool)> =
        problems.into_iter().map(|problem| (Finding::at(node, problem), false)).collect();

    let is_explained = node.fields.is_filled(keys::CHECKSUM_NOTE);
    let unless_explained = |problem, list: &str| {
        if is_explained { Problem::DifferenceExplained { list: list.to_owned() } } else { problem }
    };
    for delivered in file.delivered().iter().filter(|delivered| file.contradicts(delivered)) {
        let problem =
            Problem::DeliveredDiffers { list: delivered.originator.clone(), algorithm: delivered.algorithm.label() };
        findings.push((Finding::at(node, unless_explained(problem, &delivered.originator)), true));
    }
    for path in missing {
        let list = file.path.to_string();
        let problem = unless_explained(Problem::ListedMissing { list: list.clone() }, &list);
        findings.push((Finding { path: Some(ShownPath(text::printable(path))), ..Finding::at(node, problem) }, true));
    }
    findings
}
