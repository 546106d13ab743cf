//! Searches the text inside files, and gives the passage in which something was found.

use crate::actions::Project;
use crate::actions::project::file_work::each_file;
use crate::model::search_form::{find_word, search_form};
use crate::model::{Algorithm, Node, NodeNo, Passage, Progress, Result, TextExtent};
use crate::profile::personal_data;
use crate::store::TextIndex;

const QUOTES: [char; 8] = ['"', '„', '“', '”', '«', '»', '‚', '‘'];

fn words_of(typed: &str) -> impl Iterator<Item = &str> {
    typed.split_whitespace().map(|word| word.trim_matches(QUOTES)).filter(|word| !word.is_empty())
}

/// A project without an index has no texts.
pub struct FileTexts(Option<TextIndex>);

impl FileTexts {
    pub fn of(project: &Project) -> Self {
        Self(TextIndex::open_to_read(project.store().origin()))
    }

    pub fn text(&self, node: &Node) -> Result<Option<String>> {
        let content = node.file.as_ref().and_then(|file| file.checksum(Algorithm::Sha256));
        self.0.as_ref().zip(content).map_or(Ok(None), |(index, content)| index.text(content))
    }

    /// Calls `each` for the files whose text has every word, for as long as it gives `true`.
    pub fn each_with_words(
        &self,
        project: &Project,
        typed: &str,
        progress: &Progress,
        mut each: impl FnMut(Node) -> Result<bool>,
    ) -> Result<()> {
        let words: Vec<String> = words_of(typed).map(search_form).collect();
        if words.is_empty() {
            return Ok(());
        }
        let Some(index) = self.0.as_ref() else { return Ok(()) };
        let candidates = index.candidates(&words)?;
        if candidates.is_empty() {
            return Ok(());
        }
        for no in project.store().files_with_content(&candidates)? {
            progress.go_on()?;
            let Some(node) = project.store().live_node(no)? else { continue };
            let form = search_form(&self.text(&node)?.unwrap_or_default());
            if words.iter().all(|word| form.contains(word)) && !each(node)? {
                break;
            }
        }
        Ok(())
    }

    /// Where the words stand together, or else where the longest of them first stands.
    pub fn passage(&self, node: &Node, typed: &str) -> Result<Option<Passage>> {
        let (text, mut words) = (self.text(node)?.unwrap_or_default(), words_of(typed).collect::<Vec<_>>());
        let together = words.join(" ");
        words.sort_by_key(|word| std::cmp::Reverse(word.len()));
        let place = [together.as_str()].into_iter().chain(words).find_map(|word| find_word(&text, word));
        Ok(place.map(|place| Passage::at(&text, place)))
    }

    /// The first passage of each kind of personal data.
    pub fn personal_passages(&self, project: &Project, node: &Node) -> Result<Vec<Passage>> {
        let text = self.text(node)?.unwrap_or_default();
        let found = personal_data::find(&text, &project.schema().file_rules.word_lists);
        Ok(found.into_iter().map(|(_, place)| Passage::at(&text, place)).collect())
    }

    /// The number of files that may have text which a search does not reach.
    pub fn unsearched(&self, project: &Project) -> Result<u64> {
        let mut count = 0;
        each_file(project, NodeNo::ROOT, |_, file| {
            let content = self.0.as_ref().zip(file.checksum(Algorithm::Sha256));
            let is_indexed = content.map_or(Ok(false), |(index, content)| index.has(content))?;
            count += u64::from(!is_indexed && file.examination().is_none_or(|known| known.text != TextExtent::None));
            Ok(())
        })?;
        Ok(count)
    }
}
