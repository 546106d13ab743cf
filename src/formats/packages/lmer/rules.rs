//! What LMER demands of a document, whether it stands alone or inside METS.

use crate::formats::reading::Reading;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Result, SourcePath};

/// The elements that name a file by its identifier.
pub const FILE_LINKS: [&str; 2] = ["startFile", "linkedTo"];

/// What can be judged only when the whole document has been read.
#[derive(Default)]
pub struct LmerRules {
    /// Each with its line, its element, and the identifier that it names.
    links: Vec<(u64, String, String)>,
    /// Each `numberOfFiles`, with its line. The sections of earlier versions may give other numbers.
    counts: Vec<(u64, String)>,
    files: u64,
}

impl LmerRules {
    pub fn count_file(&mut self) {
        self.files += 1;
    }

    /// For a section of METS, which may hold LMER of any kind.
    pub fn check_sections(&mut self, reading: &mut Reading<'_>, document: &SourcePath, content: &Tag) -> Result<()> {
        let holds = |tag: &Tag, namespace| {
            tag.children().any(|child| child.namespace.ends_with(namespace) && !child.name().starts_with("lmer"))
        };
        for section in content.outermost(&|tag| holds(tag, "LMERobject") || holds(tag, "LMERfile")) {
            if holds(section, "LMERobject") {
                self.check_object(reading, document, section)?;
            } else {
                self.check_file(reading, document, section)?;
            }
        }
        Ok(())
    }

    pub fn check_object(&mut self, reading: &mut Reading<'_>, document: &SourcePath, object: &Tag) -> Result<()> {
        self.counts.extend(object.all("numberOfFiles").map(|count| (count.line, count.text())));
        self.check(reading, document, object, "persistentIdentifier")
    }

    pub fn check_file(&mut self, reading: &mut Reading<'_>, document: &SourcePath, file: &Tag) -> Result<()> {
        self.check(reading, document, file, "format")
    }

    fn check(
        &mut self,
        reading: &mut Reading<'_>,
        document: &SourcePath,
        section: &Tag,
        obligatory: &str,
    ) -> Result<()> {
        let links = section.children().filter(|child| FILE_LINKS.contains(&child.name()) && child.has_own_text());
        self.links.extend(links.map(|link| (link.line, link.name().to_owned(), link.text())));
        match section.text_at(obligatory) {
            Some(_) => Ok(()),
            None => reading.flaw(document, section.line, Flaw::ElementMissing { element: obligatory.to_owned() }),
        }
    }

    /// `is_file` says whether the document has a file with an identifier.
    pub fn finish(
        &self,
        reading: &mut Reading<'_>,
        document: &SourcePath,
        is_file: impl Fn(&str) -> Result<bool>,
    ) -> Result<()> {
        for (line, element, id) in &self.links {
            if !is_file(id)? {
                reading.flaw(document, *line, Flaw::DanglingId { attribute: element.clone(), id: id.clone() })?;
            }
        }
        match self.counts.first() {
            Some((line, declared)) if self.counts.iter().all(|(_, count)| count.parse() != Ok(self.files)) => {
                reading.flaw(document, *line, Flaw::FileCountDiffers { declared: declared.clone(), files: self.files })
            }
            _ => Ok(()),
        }
    }
}
