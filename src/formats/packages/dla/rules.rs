//! The elements that the DLA's application profile calls obligatory, as far as no required field stands for them.

use crate::formats::reading::Reading;
use crate::formats::reading::premis::category;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Kind, Result, SourcePath, Spot};

const IN_HEADER: [&str; 2] = ["agent/name", "metsDocumentID"];
const IN_DESCRIPTION: [&str; 3] = ["titleInfo/title", "physicalDescription/form", "physicalDescription/digitalOrigin"];
const IN_NAME: [&str; 1] = ["role/roleTerm"];
const IN_OBJECT: [&str; 2] = ["objectIdentifier", "relationship"];
const IN_ENVIRONMENT: [&str; 2] = ["environmentCharacteristic", "environmentPurpose"];
const IN_FILE: [&str; 6] = [
    "objectCharacteristics/compositionLevel",
    "objectCharacteristics/fixity/messageDigest",
    "objectCharacteristics/size",
    "objectCharacteristics/format/formatDesignation/formatName",
    "objectCharacteristics/format/formatRegistry/formatRegistryKey",
    "storage/contentLocation/contentLocationValue",
];

fn missing(tag: &Tag, paths: &[&str]) -> Vec<Flaw> {
    let lacking = paths.iter().filter(|path| tag.text_at(path).is_none());
    lacking.map(|path| Flaw::ElementMissing { element: format!("{}/{path}", tag.name()) }).collect()
}

pub fn check_header(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag, header: Option<&Tag>) -> Result<()> {
    let flaws = header.map_or_else(
        || vec![Flaw::ElementMissing { element: "metsHdr".to_owned() }],
        |header| missing(header, &IN_HEADER),
    );
    flaws.into_iter().try_for_each(|flaw| reading.flaw(document, header.unwrap_or(root).line, flaw))
}

/// `section` was read again from its own text, so its lines count from `start`.
pub fn check_section(reading: &mut Reading<'_>, start: &Spot, section: &Tag) -> Result<()> {
    let descriptions = if section.name() == "dmdSec" { section.below("mods") } else { Vec::new() };
    let mut checks: Vec<(&Tag, &[&str])> = Vec::new();
    for mods in descriptions {
        checks.push((mods, &IN_DESCRIPTION));
        checks.extend(mods.all("name").map(|name| (name, &IN_NAME[..])));
    }
    for object in section.below("object") {
        checks.push((object, &IN_OBJECT));
        checks.extend((category(object) == Kind::File).then_some((object, &IN_FILE[..])));
        checks.extend(object.all("environment").map(|environment| (environment, &IN_ENVIRONMENT[..])));
    }
    for (tag, paths) in checks {
        let line = start.line + tag.line - section.line;
        missing(tag, paths).into_iter().try_for_each(|flaw| reading.flaw(&start.document, line, flaw))?;
    }
    Ok(())
}
