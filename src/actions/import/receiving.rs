//! Takes what the readers find into the project.

use std::rc::Rc;

use super::{ImportPurpose, Importer};
use crate::actions::project::events::outcome_severity;
use crate::formats::reading::{Claim, Draft, FileLocation, Placed, Presence, Receiver, Scrutiny};
use crate::formats::xml::stream::Usage;
use crate::model::{
    Fields, Flaw, Format, Kind, NodeNo, Original, ProfileRef, Result, Severity, SourcePath, Spot, keys,
};
use crate::profile::Profile;

impl Importer<'_> {
    /// With `is_carried`, the XML goes on into exports. Else it serves only to look at, or to find lines by.
    pub(super) fn keep_originals(&mut self, node: NodeNo, originals: Vec<Original>, is_carried: bool) -> Result<()> {
        if is_carried || self.purpose != ImportPurpose::Import {
            for mut original in originals {
                if self.purpose == ImportPurpose::Check {
                    original.text.clear();
                }
                original.spot.document = self.volume.in_package(&original.spot.document);
                self.edit.keep_original(node, &original)?;
            }
        }
        Ok(())
    }
}

impl Receiver for Importer<'_> {
    fn recognise(&mut self, format: Option<Format>, named: &[ProfileRef]) -> Result<Rc<crate::profile::Schema>> {
        let needed = format
            .and_then(|format| self.project.profile_lacking_for(format))
            .map(|id| ProfileRef::BuiltIn(id.to_owned()));
        if let Some(package) = self.current.map(|index| &mut self.summary.packages[index]) {
            package.format = package.format.or(format);
            package.profiles.extend(named.iter().chain(&needed).cloned());
        }
        for reference in named.iter().chain(&needed) {
            match Profile::load(reference) {
                _ if self.profiles.contains(reference) => {}
                Ok(profile) => {
                    Rc::make_mut(&mut self.schema).unite(&profile.schema);
                    self.profiles.push(reference.clone());
                }
                Err(_) => self.note(None, Spot::default(), None, Flaw::ProfileUnusable),
            }
        }
        Ok(Rc::clone(&self.schema))
    }

    fn demanded_format(&self) -> Option<Format> {
        self.demanded_format
    }

    fn scrutiny(&self) -> Option<Scrutiny> {
        let today = self.project.surroundings().now().date_naive();
        (self.purpose != ImportPurpose::Import).then_some(Scrutiny { today, is_lone_document: self.volume.is_lone })
    }

    fn note_standard(&mut self, standard: &str) {
        if let Some(package) = self.current.map(|index| &mut self.summary.packages[index]) {
            package.standards.retain(|known| !standard.starts_with(known.as_str()));
            package.standards.insert(standard.to_owned());
        }
    }

    fn shows_xml(&self) -> bool {
        self.purpose == ImportPurpose::Review
    }

    fn add(&mut self, parent: Option<NodeNo>, mut draft: Draft) -> Result<Placed> {
        let presence = draft.file.as_ref().map(|file| file.presence);
        let unwanted = if self.purpose == ImportPurpose::Import { Presence::Packaging } else { Presence::Repeated };
        if let Some(file) = draft.file.take_if(|_| presence == Some(unwanted)) {
            if file.presence == Presence::Packaging {
                self.packaging += 1;
                self.claim(&file.located, file.claim)?;
            }
            return Ok(Placed { no: parent.unwrap_or(self.placing.into.no), id: uuid::Uuid::nil() });
        }
        let has_failed = draft.kind == Kind::Event && outcome_severity(&draft.fields) == Some(Severity::Error);
        let failure = has_failed.then(|| {
            let spot = draft.originals.first().map(|original| original.spot.clone());
            (spot.unwrap_or_default(), draft.fields.text(keys::EVENT_TYPE).unwrap_or_default().to_owned())
        });
        let (is_top, is_stray) = (parent.is_none() && !draft.kind.is_record(), draft.is_stray);
        let (kind, is_own) = (draft.kind, draft.is_own);
        let placed = self.place(parent, draft)?;
        if let Some(index) = self.current {
            self.summary.packages[index].is_own |= is_own;
            if placed.no != self.placing.into.no && ![Kind::Representation, Kind::File, Kind::Bitstream].contains(&kind)
            {
                self.summary.assign(placed.no, index);
            }
            if kind == Kind::Object && self.summary.package_of(&[], placed.no) == Some(index) {
                self.first_object.get_or_insert(placed.no);
            }
        }
        self.tops.extend(is_top.then_some(placed.no));
        self.strays.extend(is_stray.then_some(placed.no));
        self.failures.extend(failure.map(|failure| (placed.no, failure)));
        Ok(placed)
    }

    fn append(&mut self, node: NodeNo, fields: &Fields, originals: &[Original]) -> Result<()> {
        let before = self.project.store().node(node)?.fields;
        for (key, values) in fields.iter() {
            let may_repeat = ![keys::ACCESS_STATEMENT, keys::VERSION_OF].contains(&key);
            let new = values.iter().filter(|value| may_repeat || !before.get(key).contains(value));
            self.edit.set(node, key, before.get(key).iter().chain(new).cloned().collect())?;
        }
        self.keep_originals(node, originals.to_vec(), true)
    }

    fn setting(&mut self, key: &str, value: &str) -> Result<()> {
        let is_free = !self.project.store().node(NodeNo::ROOT)?.fields.is_filled(key);
        if is_free { self.edit.set(NodeNo::ROOT, key, vec![value.into()]) } else { Ok(()) }
    }

    fn link_event(&mut self, node: NodeNo, event: NodeNo) -> Result<()> {
        if let Some((spot, event)) = self.failures.get(&event).cloned() {
            let file = self.project.store().node(node)?.file;
            self.note(Some(node), spot, file.map(|file| file.path.to_string()), Flaw::EventFailed { event });
        }
        self.edit.link_event(node, event)
    }

    fn claim(&mut self, located: &FileLocation, claim: Claim) -> Result<()> {
        self.file_claim(located, None, claim, None)
    }

    fn flaw(&mut self, spot: Spot, path: Option<&str>, flaw: Flaw) -> Result<()> {
        self.note(None, spot, path.map(str::to_owned), flaw);
        Ok(())
    }

    fn note_unread_description(&mut self) {
        self.has_unread_description = true;
    }

    fn document(&mut self, path: &SourcePath, usage: &Usage) -> Result<()> {
        self.documents.push((path.clone(), usage.clone()));
        Ok(())
    }
}
