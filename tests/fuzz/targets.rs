//! What the fuzzer calls. A target takes any bytes, and panics only where the product has a fault.
//! The product's tests call them too.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::path::Path;
use std::rc::Rc;
use std::sync::LazyLock;

use konvolut::actions::intake::examine::reader::read_content;
use konvolut::actions::review::{self, Review};
use konvolut::actions::{Project, Toolkit};
use konvolut::formats::reading::bag::{Bag, BagContext};
use konvolut::formats::reading::{
    Claim, Draft, FileLocation, PackageFiles, Placed, Reading, Receiver, Scrutiny, dialect_of,
};
use konvolut::formats::xml::stream::Usage;
use konvolut::formats::{checksum_list, sheet};
use konvolut::model::{
    Error, Fields, Flaw, Format, Kind, Node, NodeNo, Original, Passage, Period, ProfileRef, Progress, Result,
    SourcePath, Spot, Surroundings, text,
};
use konvolut::profile::{Profile, Schema, Until, WordList, personal_data};
use konvolut::store::TempDatabase;

/// Parts a signature file from the content that is identified by it.
const DIVIDER: u8 = 0x1e;

static TOOLKIT: LazyLock<Toolkit> = LazyLock::new(Toolkit::default);

pub fn run(target: &str, data: &[u8]) {
    match target {
        "documents" => document(data),
        "packages" => package(data),
        "signatures" => signatures(data),
        "contents" => content(&TOOLKIT, data),
        "inside" => inside(data),
        "dates" => date(data),
        "sheets" => spreadsheet(data),
        "profiles" => profile(data),
        _ => panic!("there is no target {target}"),
    }
}

fn inside(data: &[u8]) {
    let text = read_content(Cursor::new(data), "", 0).unwrap().text;
    let list = WordList { key: String::new(), words: vec!["ä".to_owned()] };
    personal_data::find(&text, &[list]).into_iter().for_each(|(_, place)| _ = Passage::at(&text, place));
}

fn surroundings() -> Surroundings {
    Surroundings::fixed("archiv", "2024-05-14T09:30:00Z".parse().unwrap())
}

fn with_file(name: &str, data: &[u8], work: impl FnOnce(&Path)) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), data).unwrap();
    work(&folder.path().join(name));
}

/// A package in which every file has the same content. It holds those whose names have an even length.
struct Uniform(Rc<[u8]>);

impl PackageFiles for Uniform {
    fn top_name(&self) -> String {
        "SIP".to_owned()
    }

    fn has(&self, path: &SourcePath) -> bool {
        path.as_bytes().len().is_multiple_of(2)
    }

    fn has_folder(&self, _: &SourcePath) -> bool {
        true
    }

    fn size(&self, _: &SourcePath) -> Option<u64> {
        Some(self.0.len() as u64)
    }

    fn like(&self, _: &SourcePath) -> Option<SourcePath> {
        None
    }

    fn entries(&self, folder: &SourcePath) -> Vec<SourcePath> {
        vec![folder.join(b"manifest-md5.txt")]
    }

    fn open(&self, path: &SourcePath) -> Result<Box<dyn Read>> {
        let is_read = !path.name().ends_with(".xml") || path.as_bytes() == b"mets.xml";
        Ok(Box::new(Cursor::new(if is_read { Rc::clone(&self.0) } else { Rc::default() })))
    }
}

/// It keeps nothing but the number of nodes.
struct Counter(i64);

impl Receiver for Counter {
    fn note_unread_description(&mut self) {}

    fn recognise(&mut self, _: Option<Format>, _: &[ProfileRef]) -> Result<Rc<Schema>> {
        thread_local! {
            static SCHEMA: Rc<Schema> = Rc::new(konvolut::profile::built_in_ids().fold(Schema::default(), |mut all, id| {
                all.unite(&Profile::built_in(id).unwrap().schema);
                all
            }));
        }
        Ok(SCHEMA.with(Rc::clone))
    }

    fn demanded_format(&self) -> Option<Format> {
        None
    }

    fn scrutiny(&self) -> Option<Scrutiny> {
        Some(Scrutiny { today: surroundings().now().date_naive(), is_lone_document: false })
    }

    fn note_standard(&mut self, _: &str) {}

    fn shows_xml(&self) -> bool {
        false
    }

    fn add(&mut self, parent: Option<NodeNo>, draft: Draft) -> Result<Placed> {
        assert!(parent.is_none_or(|parent| parent.0 <= self.0));
        self.0 += 1;
        Ok(Placed { no: NodeNo(self.0), id: draft.id.unwrap_or_default() })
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

    fn claim(&mut self, located: &FileLocation, _: Claim) -> Result<()> {
        assert!(located.path().is_none_or(|path| path.names().all(|name| name != b"..")));
        Ok(())
    }

    fn flaw(&mut self, _: Spot, _: Option<&str>, _: Flaw) -> Result<()> {
        Ok(())
    }

    fn document(&mut self, _: &SourcePath, _: &Usage) -> Result<()> {
        Ok(())
    }
}

/// The readers alone, which is many times quicker than a whole package.
fn document(data: &[u8]) {
    let (files, temp_store, progress) = (&Uniform(data.into()), &TempDatabase::new().unwrap(), &Progress::default());
    let (top, receiver) = (SourcePath::default(), &mut Counter(0));
    let path = top.join(b"mets.xml");
    match dialect_of(files, &path) {
        Some(dialect) => {
            let reading = Reading::new(receiver, files, temp_store, progress, (top, "name".to_owned())).unwrap();
            reading.read(dialect, &path).unwrap();
        }
        None => _ = Bag::read(&mut BagContext { receiver, files, temp_store, progress }, &top, None).unwrap(),
    }
}

/// An archive or a lone document. Whatever is wrong with it must not be blamed on the project store.
fn package(data: &[u8]) {
    with_file("package", data, |path| {
        let request =
            review::ReviewRequest { package: path.to_owned(), format: None, schemas: None, is_thorough: true };
        let error = Review::open(request, surroundings(), &TOOLKIT, &Progress::default(), |_, _| Ok(())).err();
        assert!(!matches!(error, Some(Error::Store { .. })), "{error:?}");
    });
}

fn signatures(data: &[u8]) {
    let mut parts = data.splitn(2, |byte| *byte == DIVIDER);
    with_file("signatures.xml", parts.next().unwrap(), |path| {
        let toolkit = Toolkit::new(Some(path.to_owned()), BTreeMap::new());
        if toolkit.release().is_ok() {
            content(&toolkit, parts.next().unwrap_or(b"%PDF-1.4 %%EOF"));
        }
    });
}

/// A delivered file.
fn content(toolkit: &Toolkit, data: &[u8]) {
    with_file("file.doc", data, |path| {
        toolkit.identify(path, &Progress::default(), |_, found| found.map(drop)).unwrap();
    });
    checksum_list::is_list(data, "sums.md5");
    checksum_list::read(&text::decode_lines(data), "sums.md5");
}

fn date(data: &[u8]) {
    let typed = String::from_utf8_lossy(data);
    Until::read(&typed);
    let Ok(period) = Period::read(&typed) else { return };
    for span in period.spans.iter().chain(&period.enclosures) {
        let first = span.start.map(|point| point.first_day().unwrap());
        let last = span.end.map(|point| point.last_day().unwrap());
        assert!(first.zip(last).is_none_or(|(first, last)| first <= last), "{typed:?} ends before it starts");
        span.years();
    }
}

fn spreadsheet(data: &[u8]) {
    _ = sheet::read::<()>(Cursor::new(data), &|cell| ["id", "title", "Titel"].contains(&cell), &mut |_| Ok(()));
    sheet::block(&String::from_utf8_lossy(data));
}

/// One that is accepted can describe and check a node of each kind, with its own examples as values.
fn profile(data: &[u8]) {
    static ROOT: LazyLock<Node> = LazyLock::new(|| {
        let folder = tempfile::tempdir().unwrap();
        let project = Project::create(&folder.path().join("p"), &[], surroundings()).unwrap();
        project.store().node(NodeNo::ROOT).unwrap()
    });
    let reference = ProfileRef::Own { file_name: "own.toml".to_owned(), text: text::decode_file(data).into_owned() };
    let Ok(Profile { schema, .. }) = Profile::load(&reference) else { return };
    for kind in [Kind::Structure, Kind::Object, Kind::Representation, Kind::File, Kind::Event] {
        let mut node = Node { kind, no: NodeNo(2), ..ROOT.clone() };
        schema.describe(std::slice::from_ref(&ROOT), &node).check();
        for field in schema.fields_for(kind) {
            node.fields.set(&field.key, field.example.iter().map(|example| example.as_str().into()).collect());
        }
        schema.describe(std::slice::from_ref(&ROOT), &node).check();
    }
}
