//! An open project: its store, its profiles and its history.

pub mod events;
pub mod file_work;
pub mod opening;
pub mod outgoing;
pub mod output;
pub mod reader;
pub mod relink;
pub mod sample;
pub mod sources;

use std::path::Path;

use strum::VariantArray;
use uuid::Uuid;

use self::reader::ProjectReader;
use crate::formats::packages::exporter;
use crate::model::{
    Action, Error, Fields, Format, Kind, Node, NodeNo, ProfileRef, Result, ShownPath, Step, Surroundings, derived_id,
    keys, text,
};
use crate::payload;
use crate::profile::{self, Profile, Schema};
use crate::store::{Edit, NewNode, Store};

pub const PROJECT_EXTENSION: &str = "konvolut";
pub const DEFAULT_PROFILE: &str = "dimag";
const LARGEST_PROFILE: u64 = 4 * 1024 * 1024;

pub struct Project {
    store: Store,
    surroundings: Surroundings,
    profiles: Vec<(ProfileRef, Profile)>,
    schema: Schema,
}

/// A built-in profile by its ID, else the profile file at that path.
pub fn profile_named(name: &Path) -> Result<ProfileRef> {
    if let Some(id) = profile::built_in_ids().find(|id| name.as_os_str().eq_ignore_ascii_case(id)) {
        return Ok(ProfileRef::BuiltIn(id.to_owned()));
    }
    if !name.exists() && name.extension().is_none() {
        return Err(Error::UnknownProfile {
            id: ShownPath::from(name).0,
            known: profile::built_in_ids().collect::<Vec<_>>().join(", "),
        });
    }
    let bytes = payload::read_whole(name, LARGEST_PROFILE)?;
    let text = text::with_line_feeds(&text::decode_file(&bytes)).into_owned();
    Ok(ProfileRef::Own { file_name: ShownPath::from(name.file_name().unwrap_or_default()).0, text })
}

impl Project {
    /// The root takes the file's name as its title.
    pub fn create(path: &Path, profiles: &[ProfileRef], surroundings: Surroundings) -> Result<Self> {
        let title = ShownPath::from(path.file_stem().unwrap_or_default()).0;
        Self::create_with(path, &title, surroundings.new_id(), profiles, surroundings)
    }

    /// For looking at a package. Its nodes get the same IDs each time.
    pub(super) fn create_temporary(
        path: &Path,
        title: &str,
        profile: ProfileRef,
        surroundings: Surroundings,
    ) -> Result<Self> {
        let project = Self::create_with(path, title, derived_id(Uuid::nil(), title), &[profile], surroundings)?;
        project.store.skip_flushing().map(|()| project)
    }

    fn create_with(
        path: &Path,
        title: &str,
        id: Uuid,
        profiles: &[ProfileRef],
        surroundings: Surroundings,
    ) -> Result<Self> {
        let profiles = load(profiles.to_vec())?.into_iter().map(|(reference, _)| reference).collect();
        let store = Store::create(path, |store| {
            let fields = Fields::default().with(keys::TITLE, title);
            let mut edit = store.edit(Action::Note, &surroundings.stamp())?;
            edit.create(None, &NewNode { id, kind: Kind::Structure, fields, file: None })?;
            edit.set_profiles(Vec::new(), profiles)?;
            edit.commit(NodeNo::ROOT).map(drop)
        })?;
        Self::around(store, surroundings)
    }

    pub fn open(path: &Path, surroundings: Surroundings) -> Result<Self> {
        Self::around(Store::open(path)?, surroundings)
    }

    /// Nothing is written to the file or beside it, whatever its version.
    pub fn open_to_read(path: &Path, surroundings: Surroundings) -> Result<Self> {
        Self::around(Store::open_to_read(path)?, surroundings)
    }

    /// The same project, for another thread.
    pub fn reopen(&self) -> Result<Self> {
        let (surroundings, profiles, schema) = (self.surroundings.clone(), self.profiles.clone(), self.schema.clone());
        Ok(Self { store: self.store.reopen()?, surroundings, profiles, schema })
    }

    /// A copy that no later edit reaches, for work that takes long and must not keep edits waiting.
    pub fn frozen(&self) -> Result<Self> {
        Self::around(self.store.frozen()?, self.surroundings.clone())
    }

    fn around(store: Store, surroundings: Surroundings) -> Result<Self> {
        let mut project = Self { store, surroundings, profiles: Vec::new(), schema: Schema::default() };
        project.reload_profiles()?;
        Ok(project)
    }

    /// Catches up with a change of profiles, which another connection may have made.
    pub fn reload_profiles(&mut self) -> Result<()> {
        let stored = self.store.profiles()?;
        if stored != self.profile_refs() {
            self.profiles = load(stored)?;
            self.schema = Schema::default();
            self.profiles.iter().for_each(|(_, profile)| self.schema.unite(&profile.schema));
        }
        Ok(())
    }

    pub fn store(&self) -> &Store {
        &self.store
    }

    pub fn reader(&self) -> ProjectReader<'_> {
        ProjectReader(&self.store)
    }

    pub fn schema(&self) -> &Schema {
        &self.schema
    }

    pub fn surroundings(&self) -> &Surroundings {
        &self.surroundings
    }

    pub fn set_surroundings(&mut self, surroundings: Surroundings) {
        self.surroundings = surroundings;
    }

    pub fn profiles(&self) -> &[(ProfileRef, Profile)] {
        &self.profiles
    }

    pub fn profile_refs(&self) -> Vec<ProfileRef> {
        self.profiles.iter().map(|(reference, _)| reference.clone()).collect()
    }

    /// Values of a profile that is dropped stay in the project.
    pub fn set_profiles(&mut self, profiles: Vec<ProfileRef>) -> Result<()> {
        let profiles: Vec<ProfileRef> = load(profiles)?.into_iter().map(|(reference, _)| reference).collect();
        let mut edit = self.edit(Action::Profiles)?;
        edit.set_profiles(self.store.profiles()?, profiles)?;
        edit.commit(NodeNo::ROOT)?;
        self.reload_profiles()
    }

    /// The built-in profile that `format` needs, unless it is active, itself or through another.
    pub fn profile_lacking_for(&self, format: Format) -> Option<&'static str> {
        exporter(format)
            .capabilities()
            .profile
            .filter(|id| !self.profiles.iter().any(|(_, profile)| profile.lineage.iter().any(|known| known == id)))
    }

    /// The format that the first of the project's profiles was made for.
    pub fn usual_format(&self) -> Format {
        let mut ids = self.profiles.iter().flat_map(|(_, profile)| &profile.lineage);
        let format_of = |id: &String| {
            Format::VARIANTS.iter().copied().find(|format| exporter(*format).capabilities().profile == Some(id))
        };
        ids.find_map(format_of).unwrap_or(Format::Mets)
    }

    /// The active profiles together with the one that `format` needs.
    pub fn schema_for(&self, format: Option<Format>) -> Result<Schema> {
        let mut schema = self.schema.clone();
        if let Some(id) = format.and_then(|format| self.profile_lacking_for(format)) {
            schema.unite(&Profile::built_in(id)?.schema);
        }
        Ok(schema)
    }

    /// The node whose UUID a user gave.
    pub fn node_named(&self, id: &str) -> Result<Node> {
        self.linked(id)?.ok_or_else(|| Error::NoSuchNode { id: id.to_owned() })
    }

    /// The node that a link's value points to.
    pub fn linked(&self, value: &str) -> Result<Option<Node>> {
        Uuid::try_parse(value.trim()).map_or(Ok(None), |id| self.store.find(id))
    }

    pub fn undo(&mut self) -> Result<Step> {
        let step = self.store.undo()?;
        self.reload_profiles().map(|()| step)
    }

    pub fn redo(&mut self) -> Result<Step> {
        let step = self.store.redo()?;
        self.reload_profiles().map(|()| step)
    }

    pub(super) fn edit(&self, action: Action) -> Result<Edit<'_>> {
        self.store.edit(action, &self.surroundings.stamp())
    }

    pub(super) fn new_node(&self, kind: Kind, fields: Fields) -> NewNode {
        NewNode { id: self.surroundings.new_id(), kind, fields, file: None }
    }
}

/// Loads each profile once. Of two with one ID the later is taken, and without any the default.
fn load(mut references: Vec<ProfileRef>) -> Result<Vec<(ProfileRef, Profile)>> {
    if references.is_empty() {
        references.push(ProfileRef::BuiltIn(DEFAULT_PROFILE.to_owned()));
    }
    let mut profiles: Vec<(ProfileRef, Profile)> = Vec::new();
    for reference in references {
        let profile = Profile::load(&reference)?;
        profiles.retain(|(_, known)| known.id != profile.id);
        profiles.push((reference, profile));
    }
    Ok(profiles)
}
