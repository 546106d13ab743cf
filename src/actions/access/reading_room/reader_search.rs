//! The search as a reader means it.

use crate::actions::Project;
use crate::actions::find::search::{self, Query};
use crate::model::{Kind, NodeNo, Progress, Result, keys, text};

fn compact(signature: &str) -> String {
    text::folded(signature).split_whitespace().collect()
}

/// In a catalogue. A whole reference code finds that object alone, and a year also finds the spans around it.
pub fn find_for_reader(project: &Project, typed: &str, limit: usize, progress: &Progress) -> Result<Vec<NodeNo>> {
    let mut found = search::search(project, &Query { text: typed.to_owned(), in_files: true, ..Query::default() })?
        .first(limit, progress)?;
    for no in &found {
        let fields = project.store().fields(*no)?;
        let code = if fields.is_filled(keys::RESTRICTED_UNTIL) { keys::TITLE } else { keys::SIGNATURE };
        if fields.text(code).is_some_and(|stored| compact(stored) == compact(typed)) {
            return Ok(vec![*no]);
        }
    }
    let words: Vec<&str> = typed.split_whitespace().collect();
    if let Some((word, year)) =
        words.iter().filter(|word| word.len() == 4).find_map(|word| Some((word, word.parse().ok()?)))
    {
        let text = words.iter().filter(|other| *other != word).copied().collect::<Vec<_>>().join(" ");
        let query = Query { text, kind: Some(Kind::Object), years: [Some(year); 2], ..Query::default() };
        found.extend(search::search(project, &query)?.first(limit, progress)?);
    }
    Ok(found)
}
