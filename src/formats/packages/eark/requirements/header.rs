//! The requirements for the root element and the header of an E-ARK document.

use super::{Examiner, csip};
use crate::formats::packages::eark::SIP_PROFILE;
use crate::formats::xml::tag::Tag;
use crate::model::Result;

const PACKAGE_TYPES: [&str; 5] = ["SIP", "AIP", "DIP", "AIU", "AIC"];
/// The profiles of all versions of the SIP begin like this.
const SIP_PROFILES: &str = "https://earksip.dilcis.eu/profile/E-ARK-SIP";

/// The vocabulary of content categories. Its dashes vary, so all stand here as hyphens.
#[rustfmt::skip]
const CATEGORIES: [&str; 42] = [
    "Textual works - Print", "Textual works - Digital", "Textual works - Electronic Serials",
    "Digital Musical Composition (score-based representations)", "Musical Scores - Print", "Musical Scores - Digital",
    "Photographs - Print", "Photographs - Digital", "Other Graphic Images - Print", "Other Graphic Images - Digital",
    "Microforms", "Audio - On Tangible Medium (digital or analog)", "Audio - Media-independent (digital)",
    "Motion Pictures - Digital and Physical Media", "Video - File-based and Physical Media", "Software",
    "Software and Video Games", "Email", "Datasets", "Geospatial Data", "Geographic Information System (GIS) - Vector Data",
    "GIS Raster and Georeferenced Images", "GIS Vector and Raster Combined", "Non-GIS Cartographic",
    "2D and 3D Computer Aided Design", "Design (schematics, architectural drawings) - Print",
    "Scanned 3D Objects (output from photogrammetry scanning)", "Databases", "Websites", "Web Archives", "Collection", "Event",
    "Image", "Interactive resource", "Moving image", "Sound", "Still image", "Text", "Physical object", "Service", "Mixed",
    "Other",
];

fn sip(number: u32) -> String {
    format!("SIP{number}")
}

/// `is_demanded` if the user has asked for the rules of the `eark` format, whatever the package says it is.
pub(super) fn check(
    examiner: &mut Examiner<'_, '_>,
    root: &Tag,
    header: Option<&Tag>,
    is_lone_document: bool,
    is_demanded: bool,
) -> Result<()> {
    examiner.require(root, "OBJID", csip(1))?;
    let folder = if examiner.is_root { examiner.reading.folder_name() } else { examiner.path.folder().name() };
    if !is_lone_document && root.attribute("OBJID").is_some_and(|id| id != folder) {
        examiner.advise(root, "OBJID", csip(1), &folder)?;
    }
    let is_category = |value: &str| CATEGORIES.iter().any(|known| known.eq_ignore_ascii_case(&value.replace('–', "-")));
    examiner.require_that(root, "TYPE", csip(2), "Mixed, Datasets, Textual works – Digital, …", is_category)?;
    examiner.require(root, "PROFILE", csip(6))?;
    let Some(header) = header else { return examiner.missing(root, csip(117), "metsHdr") };
    examiner.require(header, "CREATEDATE", csip(7))?;
    examiner.require_that(header, "OAISPACKAGETYPE", csip(9), &PACKAGE_TYPES.join(", "), |kind| {
        PACKAGE_TYPES.contains(&kind)
    })?;
    // Validators accept the document of a representation without agents.
    if !examiner.is_root {
        return Ok(());
    }
    check_software(examiner, header)?;
    let profile = root.attribute("PROFILE").unwrap_or_default();
    let (says_sip, has_sip_profile) =
        (header.attribute("OAISPACKAGETYPE") == Some("SIP"), profile.starts_with(SIP_PROFILES));
    // A package under another of E-ARK's profiles, such as the common one, has not claimed to meet the SIP's.
    if !is_demanded && !has_sip_profile && (!says_sip || profile.contains("dilcis.eu")) {
        return if says_sip && profile.contains("earkcsip") {
            examiner.advise(root, "PROFILE", sip(2), SIP_PROFILE)
        } else {
            Ok(())
        };
    }
    examiner.require_that(root, "PROFILE", sip(2), SIP_PROFILE, |profile| profile.starts_with(SIP_PROFILES))?;
    examiner.require_value(header, "OAISPACKAGETYPE", sip(4), "SIP")?;
    check_agents(examiner, header)
}

/// The agent that comes closest to the one that is demanded is held to the requirements.
fn check_software(examiner: &mut Examiner<'_, '_>, header: &Tag) -> Result<()> {
    let wanted = [("ROLE", "CREATOR"), ("TYPE", "OTHER"), ("OTHERTYPE", "SOFTWARE")];
    let misses = |agent: &&Tag| wanted.iter().filter(|(name, value)| agent.attribute(name) != Some(value)).count();
    let Some(agent) = header.all("agent").min_by_key(misses) else {
        return examiner.missing(header, csip(10), "agent");
    };
    for ((name, value), rule) in wanted.into_iter().zip(11..) {
        examiner.require_value(agent, name, csip(rule), value)?;
    }
    require_name(examiner, agent, csip(14))?;
    let version = agent.all("note").max_by_key(|note| note.attribute("NOTETYPE") == Some("SOFTWARE VERSION"));
    match version.filter(|note| !note.text().is_empty()) {
        Some(note) => examiner.require_value(note, "NOTETYPE", csip(16), "SOFTWARE VERSION"),
        None => examiner.missing(agent, csip(15), "note"),
    }
}

fn require_name(examiner: &mut Examiner<'_, '_>, agent: &Tag, rule: String) -> Result<()> {
    if agent.text_at("name").is_some() { Ok(()) } else { examiner.missing(agent, rule, "name") }
}

fn check_agents(examiner: &mut Examiner<'_, '_>, header: &Tag) -> Result<()> {
    let is_body = |kind: &str| ["ORGANIZATION", "INDIVIDUAL"].contains(&kind);
    let mut has_submitter = false;
    for agent in header.all("agent").filter(|agent| agent.attribute("OTHERTYPE") != Some("SOFTWARE")) {
        let (name_rule, note_rule) = match (agent.attribute("ROLE"), agent.attribute("TYPE")) {
            (Some("ARCHIVIST"), _) => {
                examiner.require_that(agent, "TYPE", sip(11), "ORGANIZATION, INDIVIDUAL", is_body)?;
                (12, Some(14))
            }
            (Some("PRESERVATION"), _) => {
                examiner.require_value(agent, "TYPE", sip(28), "ORGANIZATION")?;
                (29, Some(31))
            }
            // It may be a contact person, whose notes are free.
            (Some(_), Some("INDIVIDUAL")) => (24, None),
            (Some(_), Some("ORGANIZATION")) => (18, Some(20)),
            _ => continue,
        };
        has_submitter |= [18, 24].contains(&name_rule);
        require_name(examiner, agent, sip(name_rule))?;
        for (note, rule) in note_rule.iter().flat_map(|rule| agent.all("note").map(|note| (note, *rule))) {
            examiner.require_value(note, "NOTETYPE", sip(rule), "IDENTIFICATIONCODE")?;
        }
    }
    if has_submitter {
        Ok(())
    } else {
        examiner.missing(header, sip(15), "agent[@TYPE='ORGANIZATION' or 'INDIVIDUAL']")
    }
}
