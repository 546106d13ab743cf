//! The versions of PREMIS. Entities are put together as 3.0 has them, with the environments and
//! permission statements of older versions, and this file makes them fit one version.

use crate::formats::xml::element::Element;
use crate::model::{Kind, Moment};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PremisVersion {
    V1_1,
    V2_1,
    V2_3,
    V3_0,
}

impl PremisVersion {
    pub fn number(self) -> &'static str {
        match self {
            Self::V1_1 => "1.1",
            Self::V2_1 => "2.1",
            Self::V2_3 => "2.3",
            Self::V3_0 => "3.0",
        }
    }

    pub fn namespace(self) -> &'static str {
        match self {
            Self::V1_1 => "http://www.loc.gov/standards/premis/v1",
            Self::V2_1 | Self::V2_3 => "info:lc/xmlns/premis-v2",
            Self::V3_0 => "http://www.loc.gov/premis/v3",
        }
    }

    pub fn schema(self) -> &'static str {
        match self {
            Self::V1_1 => "https://www.loc.gov/standards/premis/v1/PREMIS-v1-1.xsd",
            Self::V2_1 => "https://www.loc.gov/standards/premis/v2/premis-v2-1.xsd",
            Self::V2_3 => "https://www.loc.gov/standards/premis/v2/premis-v2-3.xsd",
            Self::V3_0 => "https://www.loc.gov/standards/premis/v3/premis-v3-0.xsd",
        }
    }

    /// The namespace and its schema, for `xsi:schemaLocation`.
    pub fn location(self) -> String {
        format!("{} {}", self.namespace(), self.schema())
    }

    /// Whether this version has the element of that name, for a node of the kind.
    pub fn has(self, kind: Kind, element: &str) -> bool {
        match (self, element) {
            (Self::V3_0, "objectCharacteristics") => kind != Kind::Representation,
            (Self::V3_0, name) => name != "linkingIntellectualEntityIdentifier",
            (_, "agentVersion" | "rightsBasis" | "termOfRestriction") | (Self::V1_1, "agentNote") => false,
            _ => true,
        }
    }

    pub fn adapt(self, entity: &mut Element) {
        entity.visit(&mut |element| element.children.retain(refers_to_something));
        match self {
            Self::V3_0 => for_3(entity),
            Self::V2_1 | Self::V2_3 => entity.visit(&mut before_3),
            Self::V1_1 => {
                entity.visit(&mut before_3);
                entity.visit(&mut for_1);
            }
        }
    }
}

/// A role alone names no entry of a registry, and a place in a sequence no event.
fn refers_to_something(element: &Element) -> bool {
    match element.name.as_str() {
        "formatRegistry" => element.find("formatRegistryKey").is_some(),
        "relatedEventIdentifier" => element.find("relatedEventIdentifierValue").is_some(),
        _ => true,
    }
}

fn for_3(entity: &mut Element) {
    entity.take("linkingIntellectualEntityIdentifier");
    if entity.attributes.iter().any(|(_, category)| category == "premis:representation") {
        entity.take("objectCharacteristics");
    }
}

fn before_3(element: &mut Element) {
    match element.name.as_str() {
        "relatedObjectIdentifier" => element.rename("relatedObjectIdentification"),
        "relatedEventIdentifier" => element.rename("relatedEventIdentification"),
        "agent" => _ = element.take("agentVersion"),
        "dateCreatedByApplication" => _ = take_end_of_interval(element),
        "event" => {
            let time = element.children.iter_mut().find(|child| child.name == "eventDateTime");
            let interval = time.and_then(|time| {
                if time.text == Moment::UNKNOWN {
                    "UNKNOWN/UNKNOWN".clone_into(&mut time.text);
                }
                take_end_of_interval(time)
            });
            element.children.extend(
                interval.map(|text| Element::with_text("eventDetailInformation", format!("eventDateTime: {text}"))),
            );
            let details = joined(&element.take("eventDetailInformation"));
            element.children.extend(details.map(|text| Element::with_text("eventDetail", text)));
        }
        "objectCharacteristics" => element.push_unless_there("compositionLevel", "0"),
        _ => {}
    }
}

/// Before version 3, a time is one point. Leaves the start of an interval, and gives the whole of it.
fn take_end_of_interval(time: &mut Element) -> Option<String> {
    let (start, _) = Moment::read_interval(&time.text)?;
    Some(std::mem::replace(&mut time.text, start.to_string()))
}

fn for_1(element: &mut Element) {
    match element.name.as_str() {
        "agent" => _ = element.take("agentNote"),
        "permissionStatement" => _ = element.take("rightsBasis"),
        "permissionGranted" => _ = element.take("termOfRestriction"),
        "object" => object_for_1(element),
        "preservationLevel" => *element = Element::with_text("preservationLevel", element.joined_text()),
        "relatedObjectIdentification" => element.push_unless_there("relatedObjectSequence", "0"),
        "relatedEventIdentification" => element.push_unless_there("relatedEventSequence", "0"),
        "eventOutcomeInformation" => {
            let details = joined(&element.take("eventOutcomeDetail"));
            element.children.extend(details.map(|text| Element::with_text("eventOutcomeDetail", text)));
        }
        // The schema wants an element of any kind in these, and no text.
        "significantProperties" | "eventOutcomeDetail" | "grantingAgreementInformation" | "permissionNote" => {
            *element = Element::new(&element.name).leaf("konvolut:text", element.joined_text());
        }
        _ => {}
    }
}

/// PREMIS 1.1 has one format, so where the result is ambiguous its registry entries name them all.
fn object_for_1(object: &mut Element) {
    let category = std::mem::take(&mut object.attributes).into_iter().find(|(name, _)| name == "xsi:type");
    let category = category.map(|(_, category)| category.replace("premis:", "")).unwrap_or_default();
    object.push(Element::with_text("objectCategory", category));
    let mut characteristics =
        object.take("objectCharacteristics").pop().unwrap_or_else(|| Element::new("objectCharacteristics"));
    object.children.extend(characteristics.take("creatingApplication"));
    characteristics.children.extend(object.take("significantProperties"));
    let format = characteristics.take("format").into_iter().reduce(|mut first, mut other| {
        first.children.extend(other.take("formatRegistry"));
        first
    });
    match format {
        Some(mut format) => {
            format.take("formatNote");
            characteristics.push(format);
        }
        None => _ = characteristics.take("compositionLevel"),
    }
    object.children.extend((!characteristics.children.is_empty()).then_some(characteristics));
}

fn joined(elements: &[Element]) -> Option<String> {
    (!elements.is_empty()).then(|| elements.iter().map(Element::joined_text).collect::<Vec<_>>().join("\n"))
}
