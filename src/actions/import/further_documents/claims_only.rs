//! Takes from a document what it says of files and what is wrong with it, and makes no nodes.

use std::rc::Rc;

use crate::actions::import::Importer;
use crate::formats::reading::{Availability, Claim, Draft, FileLocation, Placed, Presence, Receiver, Scrutiny};
use crate::formats::xml::stream::Usage;
use crate::model::{Fields, Flaw, Format, NodeNo, Original, ProfileRef, Result, Severity, SourcePath, Spot, TempTable};
use crate::profile::Schema;
use crate::store::TempDatabase;

const CLAIMS: TempTable<(FileLocation, Claim)> = TempTable::new("claims");
const FLAWS: TempTable<(Spot, Option<String>, Flaw)> = TempTable::new("flaws");

pub struct ClaimsOnly {
    schema: Rc<Schema>,
    temp_store: TempDatabase,
    documents: Vec<(SourcePath, Usage)>,
    nodes: i64,
    listed: u64,
    present: u64,
}

impl ClaimsOnly {
    pub fn new(schema: Rc<Schema>) -> Result<Self> {
        Ok(Self { schema, temp_store: TempDatabase::new()?, documents: Vec::new(), nodes: 0, listed: 0, present: 0 })
    }

    /// Whether it lists files and none of them is here, as a document from an earlier stage of the package does.
    pub fn is_about_other_files(&self) -> bool {
        self.listed > 0 && self.present == 0
    }

    pub fn hand_over(self, importer: &mut Importer<'_>) -> Result<()> {
        for entry in CLAIMS.all(&self.temp_store) {
            let (_, (located, claim)) = entry?;
            if located.path().is_some()
                || (!self.is_about_other_files() && located.availability != Availability::Remote)
            {
                importer.claim(&located, Claim { is_from_manifest: true, ..claim })?;
            }
        }
        for entry in FLAWS.all(&self.temp_store) {
            let (_, (spot, path, flaw)) = entry?;
            importer.note(None, spot, path, flaw);
        }
        importer.documents.extend(self.documents);
        Ok(())
    }
}

impl Receiver for ClaimsOnly {
    fn recognise(&mut self, _: Option<Format>, _: &[ProfileRef]) -> Result<Rc<Schema>> {
        Ok(Rc::clone(&self.schema))
    }

    fn demanded_format(&self) -> Option<Format> {
        None
    }

    fn scrutiny(&self) -> Option<Scrutiny> {
        None
    }

    fn note_standard(&mut self, _: &str) {}

    fn shows_xml(&self) -> bool {
        false
    }

    fn add(&mut self, _: Option<NodeNo>, draft: Draft) -> Result<Placed> {
        if let Some(file) = draft.file.filter(|file| file.presence != Presence::Repeated) {
            self.listed += 1;
            self.present += u64::from(file.located.path().is_some());
            self.claim(&file.located, file.claim)?;
        }
        self.nodes += 1;
        Ok(Placed { no: NodeNo(self.nodes), id: draft.id.unwrap_or_default() })
    }

    fn append(&mut self, _: NodeNo, _: &Fields, _: &[Original]) -> Result<()> {
        Ok(())
    }

    fn setting(&mut self, _: &str, _: &str) -> Result<()> {
        Ok(())
    }

    fn link_event(&mut self, _: NodeNo, _: NodeNo) -> Result<()> {
        Ok(())
    }

    fn claim(&mut self, located: &FileLocation, claim: Claim) -> Result<()> {
        CLAIMS.push(&self.temp_store, &(located.clone(), claim))
    }

    /// Notes say how the document's content was arranged, and none of that is taken in.
    fn flaw(&mut self, spot: Spot, path: Option<&str>, flaw: Flaw) -> Result<()> {
        if flaw.severity() == Severity::Note || flaw == Flaw::MetadataNotKept {
            return Ok(());
        }
        FLAWS.push(&self.temp_store, &(spot, path.map(str::to_owned), flaw))
    }

    /// Its statements on access are searched for by [`Importer::search_undescribed`].
    fn note_unread_description(&mut self) {}

    fn document(&mut self, path: &SourcePath, usage: &Usage) -> Result<()> {
        self.documents.push((path.clone(), usage.clone()));
        Ok(())
    }
}
