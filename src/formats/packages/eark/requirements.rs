//! The obligatory requirements of E-ARK's CSIP and SIP, applied to a METS document as it streams by.

mod header;

use std::collections::HashSet;

use super::media_types;
use crate::formats::reading::draft::ClaimRules;
use crate::formats::reading::{PackageFiles, Reading};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, Result, SourcePath, text};

const LONGEST_MEDIA_TYPE: usize = 256;
const LONGEST_VALUE_SHOWN: usize = 80;

/// The attributes of an `mdRef`, in the order in which their requirements are numbered.
const REFERENCE: [&str; 9] =
    ["LOCTYPE", "type", "href", "MDTYPE", "MIMETYPE", "SIZE", "CREATED", "CHECKSUM", "CHECKSUMTYPE"];
/// Each kind of section, with the requirement for its ID and that for the first attribute of its `mdRef`.
const SECTIONS: [(&str, u32, u32); 3] = [("dmdSec", 18, 22), ("digiprovMD", 33, 36), ("rightsMD", 46, 49)];
/// The divisions with a fixed label, each with the requirements for its ID and for the groups that it points to.
const DIVISIONS: [(&str, u32, Option<u32>); 4] = [
    ("Metadata", 89, None),
    ("Documentation", 94, Some(116)),
    ("Schemas", 98, Some(118)),
    ("Representations", 102, Some(119)),
];

fn csip(number: u32) -> String {
    format!("CSIP{number}")
}

/// Decides by the start of a METS document. Its profile or its namespaces name E-ARK or the board that keeps it.
pub fn is_eark(files: &dyn PackageFiles, path: &SourcePath) -> bool {
    let start = files.open(path).ok().and_then(|content| Tags::new(content).next_child());
    let declares = |root: &Tag| {
        let profile = root.attribute("PROFILE").unwrap_or_default().to_lowercase();
        profile.contains("dilcis.eu") || profile.contains("eark") || root.declares(super::CSIP_NAMESPACE)
    };
    start.is_some_and(|root| declares(&root))
}

/// The requirements that the checksum and the size in an element must meet. `around` is a section, or `fileGrp`.
pub fn claim_rules(around: &str) -> Option<ClaimRules> {
    let of_section = SECTIONS.iter().find(|(name, ..)| *name == around).map(|(.., first)| (first + 7, first + 5));
    let (checksum, size) = of_section.or((around == "fileGrp").then_some((71, 69)))?;
    Some(ClaimRules { checksum: csip(checksum), size: csip(size) })
}

/// Gathers what one document breaks.
struct Examiner<'a, 'b> {
    reading: &'a mut Reading<'b>,
    path: &'a SourcePath,
    /// Whether it is the package's own document, and not that of a representation.
    is_root: bool,
    /// The IDs of the groups of files.
    groups: HashSet<String>,
    has_metadata: bool,
}

/// Whether the document is well-formed is left to the reader of METS.
pub fn check(reading: &mut Reading<'_>, path: &SourcePath, is_root: bool) -> Result<()> {
    let (Some(scrutiny), Ok(content)) = (reading.receiver.scrutiny(), reading.files.open(path)) else { return Ok(()) };
    let mut tags = Tags::new(content);
    let Some(root) = tags.next_child() else { return Ok(()) };
    let is_demanded = reading.receiver.demanded_format() == Some(Format::Eark);
    let mut examiner = Examiner { reading, path, is_root, groups: HashSet::new(), has_metadata: false };
    let (mut header, mut maps) = (None, 0);
    while let Some(tag) = tags.next_child() {
        match tag.name() {
            "fileSec" => {
                examiner.require(&tag, "ID", csip(59))?;
                examiner.files(&mut tags)?;
            }
            "metsHdr" => header = Some(tags.filled(tag)),
            "structMap" if tag.attribute("LABEL") == Some("CSIP") => {
                maps += 1;
                examiner.map(&tags.filled(tag), maps)?;
            }
            _ => examiner.sections(&mut tags, tag)?,
        }
    }
    if tags.has_failed() {
        return Ok(());
    }
    if maps == 0 {
        examiner.missing(&root, csip(80), "structMap[@LABEL='CSIP']")?;
    }
    header::check(&mut examiner, &root, header.as_ref(), scrutiny.is_lone_document, is_demanded)
}

impl Examiner<'_, '_> {
    fn report(&mut self, tag: &Tag, flaw: Flaw) -> Result<()> {
        self.reading.flaw(self.path, tag.line, flaw)
    }

    fn missing(&mut self, tag: &Tag, rule: String, place: &str) -> Result<()> {
        self.report(tag, Flaw::RequirementMissing { rule, place: format!("{}/{place}", tag.name()) })
    }

    fn require(&mut self, tag: &Tag, attribute: &str, rule: String) -> Result<()> {
        self.require_that(tag, attribute, rule, "", |_| true)
    }

    fn require_value(&mut self, tag: &Tag, attribute: &str, rule: String, wanted: &str) -> Result<()> {
        self.require_that(tag, attribute, rule, wanted, |value| value == wanted)
    }

    /// `wanted` shows the user what would be right.
    fn require_that(
        &mut self,
        tag: &Tag,
        attribute: &str,
        rule: String,
        wanted: &str,
        is_right: impl Fn(&str) -> bool,
    ) -> Result<()> {
        let prefix = if ["type", "href", "title"].contains(&attribute) { "xlink:" } else { "" };
        match tag.attribute(attribute) {
            None => self.missing(tag, rule, &format!("@{prefix}{attribute}")),
            Some(value) if is_right(value) => Ok(()),
            Some(value) => {
                let (place, value) =
                    (format!("{}/@{prefix}{attribute}", tag.name()), text::shortened(value, LONGEST_VALUE_SHOWN));
                self.report(tag, Flaw::RequirementValue { rule, place, value, wanted: wanted.to_owned() })
            }
        }
    }

    /// For what the requirement only recommends.
    fn advise(&mut self, tag: &Tag, attribute: &str, rule: String, wanted: &str) -> Result<()> {
        let value = text::shortened(tag.attribute(attribute).unwrap_or_default(), LONGEST_VALUE_SHOWN);
        let place = format!("{}/@{attribute}", tag.name());
        self.report(tag, Flaw::RequirementAdvised { rule, place, value, wanted: wanted.to_owned() })
    }

    /// For attributes whose requirements are numbered in a row.
    fn require_all(&mut self, tag: &Tag, attributes: &[&str], first: u32) -> Result<()> {
        for (attribute, rule) in attributes.iter().zip((first..).map(csip)) {
            match *attribute {
                "LOCTYPE" => self.require_value(tag, attribute, rule, "URL")?,
                "type" => self.require_value(tag, attribute, rule, "simple")?,
                "MIMETYPE" if tag.attribute(attribute).is_some_and(|value| value.len() > LONGEST_MEDIA_TYPE) => {
                    self.advise(tag, attribute, rule, &format!("≤ {LONGEST_MEDIA_TYPE}"))?;
                }
                "MIMETYPE" => {
                    self.require_that(tag, attribute, rule, "text/plain, application/pdf, …", media_types::has_form)?
                }
                "SIZE" => {
                    self.require_that(tag, attribute, rule, "0, 1, 2, …", |size| size.parse::<u64>().is_ok())?
                }
                _ => self.require(tag, attribute, rule)?,
            }
        }
        Ok(())
    }

    fn sections(&mut self, tags: &mut Tags<'_>, tag: Tag) -> Result<()> {
        let Some((name, id_rule, first)) = SECTIONS.iter().find(|(name, ..)| *name == tag.name()) else {
            while let Some(inner) = tags.next_child() {
                self.sections(tags, inner)?;
            }
            return Ok(());
        };
        self.has_metadata = true;
        self.require(&tag, "ID", csip(*id_rule))?;
        if *name == "dmdSec" {
            self.require(&tag, "CREATED", csip(19))?;
        }
        let section = tags.filled_with(tag, &mut |inner| inner.name() == "mdRef");
        section.all("mdRef").try_for_each(|reference| self.require_all(reference, &REFERENCE, *first))
    }

    /// Goes through the open `fileSec` or `fileGrp`, and gives the number of files in it.
    fn files(&mut self, tags: &mut Tags<'_>) -> Result<u64> {
        let mut count = 0;
        while let Some(tag) = tags.next_child() {
            if tag.name() == "fileGrp" {
                self.require_all(&tag, &["USE", "ID"], 64)?;
                self.groups.extend(tag.attribute("ID").map(str::to_owned));
                let inner = self.files(tags)?;
                if inner == 0 && !tags.has_failed() {
                    self.missing(&tag, csip(66), "file")?;
                }
                count += inner;
                continue;
            }
            let file = tags.filled(tag);
            if file.name() == "file" && !tags.has_failed() {
                count += 1;
                self.require_all(&file, &["ID", "MIMETYPE", "SIZE", "CREATED", "CHECKSUM", "CHECKSUMTYPE"], 67)?;
                self.exactly_one(&file, "FLocat", csip(76))?;
                file.all("FLocat").try_for_each(|place| self.require_all(place, &REFERENCE[..3], 77))?;
            }
            self.reading.progress.go_on()?;
        }
        Ok(count)
    }

    fn exactly_one(&mut self, tag: &Tag, name: &str, rule: String) -> Result<()> {
        match tag.all(name).count() {
            0 => self.missing(tag, rule, name),
            1 => Ok(()),
            _ => self.report(tag, Flaw::RequirementRepeated { rule, place: format!("{}/{name}", tag.name()) }),
        }
    }

    /// `number` counts the maps with the label `CSIP`.
    fn map(&mut self, map: &Tag, number: u32) -> Result<()> {
        if number > 1 {
            return self.report(
                map,
                Flaw::RequirementRepeated { rule: csip(80), place: "structMap[@LABEL='CSIP']".to_owned() },
            );
        }
        self.require_value(map, "TYPE", csip(81), "PHYSICAL")?;
        self.require(map, "ID", csip(83))?;
        self.exactly_one(map, "div", csip(84))?;
        let Some(top) = map.find("div") else { return Ok(()) };
        self.require(top, "ID", csip(85))?;
        if self.has_metadata && top.all("div").all(|division| division.attribute("LABEL") != Some("Metadata")) {
            self.missing(top, csip(88), "div[@LABEL='Metadata']")?;
        }
        top.all("div").try_for_each(|division| self.division(division))
    }

    fn division(&mut self, division: &Tag) -> Result<()> {
        let groups = std::mem::take(&mut self.groups);
        let is_group = |id: &str| groups.contains(id);
        match DIVISIONS.iter().find(|(label, ..)| division.attribute("LABEL") == Some(label)) {
            Some((_, id_rule, pointer_rule)) => {
                self.require(division, "ID", csip(*id_rule))?;
                for (pointer, rule) in
                    pointer_rule.iter().flat_map(|rule| division.all("fptr").map(|pointer| (pointer, *rule)))
                {
                    self.require_that(pointer, "FILEID", csip(rule), "fileGrp/@ID", is_group)?;
                }
            }
            None => self.require_all(division, &["ID", "LABEL"], 106)?,
        }
        if division.find("mptr").is_some() {
            self.exactly_one(division, "mptr", csip(109))?;
        }
        for pointer in division.all("mptr") {
            self.require_that(pointer, "title", csip(108), "fileGrp/@ID", is_group)?;
            self.require_all(pointer, &["href", "type", "LOCTYPE"], 110)?;
        }
        self.groups = groups;
        Ok(())
    }
}
