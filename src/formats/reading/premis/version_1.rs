//! What PREMIS 1 has in other places than later versions, and what the KOST forbids in it.

use crate::formats::reading::Reading;
use crate::formats::standards::premis::PremisVersion;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, ProfileRef, Result, SourcePath};

const FORBIDDEN_BY_KOST: [&str; 2] = ["inhibitors", "signatureInformation"];

pub fn is_version_1(tag: &Tag) -> bool {
    &*tag.namespace == PremisVersion::V1_1.namespace()
}

/// The KOST's profile has a field for each unit of PREMIS 1.
pub(super) fn add_profile(reading: &mut Reading<'_>, content: &Tag) -> Result<()> {
    if !reading.has_premis_1 && !content.outermost(&is_version_1).is_empty() {
        reading.has_premis_1 = true;
        reading.schema = reading.receiver.recognise(None, &[ProfileRef::BuiltIn(Format::Kost.to_string())])?;
    }
    Ok(())
}

/// Other archives use PREMIS 1 too. So the ban is an error only in Konvolut's own package, or where the user asks for it.
pub(super) fn check_ban(reading: &mut Reading<'_>, document: &SourcePath, content: &Tag, is_own: bool) -> Result<()> {
    let is_demanded = reading.receiver.demanded_format() == Some(Format::Kost);
    let is_banned = |tag: &Tag| {
        FORBIDDEN_BY_KOST.contains(&tag.name())
            && (is_version_1(tag) || is_demanded && tag.namespace.contains("premis"))
    };
    for tag in content.outermost(&is_banned) {
        let element = tag.name().to_owned();
        let flaw =
            if is_own || is_demanded { Flaw::ElementForbidden { element } } else { Flaw::ElementUnwelcome { element } };
        reading.flaw(document, tag.line, flaw)?;
    }
    Ok(())
}

/// Takes the units that later versions have moved or wrapped. Gives an object that holds them as the fields map them.
pub(super) fn moved_units(object: &Tag) -> Tag {
    let wrapped = |tag: &Tag| {
        let value = Tag::leaf(&format!("{}Value", tag.name()), tag.take()?);
        Some(Tag::around(tag.name(), [value]))
    };
    let properties = object.all("objectCharacteristics").flat_map(|layer| layer.all("significantProperties"));
    let applications = object.all("creatingApplication").inspect(|application| application.dismiss());
    let characteristics =
        Tag::around("objectCharacteristics", applications.filter_map(|application| Tag::parse(&application.to_xml())));
    Tag::around(
        "object",
        object.all("preservationLevel").chain(properties).filter_map(wrapped).chain([characteristics]),
    )
}
