//! The XMP packet that pictures and PDF files carry.

use memchr::memmem;

use super::FileContent;
use crate::model::Property;

/// Reads the first packet in `bytes`, if there is one.
pub fn read(bytes: &[u8], into: &mut FileContent) -> Option<()> {
    const END: &[u8] = b"</rdf:RDF>";
    let start = memmem::find(bytes, b"<rdf:RDF")?;
    let packet = String::from_utf8_lossy(&bytes[start..start + memmem::find(&bytes[start..], END)? + END.len()]);
    let document = roxmltree::Document::parse(&packet).ok()?;
    // A value is an attribute of a description, an element's text, or the first entry of a list in that element.
    let value = |name: &str| {
        document.root_element().children().find_map(|description| {
            let attribute =
                description.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value());
            let element = description.children().find(|child| child.tag_name().name() == name);
            attribute
                .or_else(|| element?.descendants().filter_map(|node| node.text()).find(|text| !text.trim().is_empty()))
        })
    };
    let creators = document.descendants().find(|node| node.tag_name().name() == "creator");
    let entries = creators.iter().flat_map(roxmltree::Node::descendants).filter(|node| node.tag_name().name() == "li");
    into.offer(Property::DocumentAuthor, &entries.filter_map(|entry| entry.text()).collect::<Vec<_>>().join("; "));
    for (name, property) in [
        ("title", Property::DocumentTitle),
        ("creator", Property::DocumentAuthor),
        ("CreatorTool", Property::CreatingApplication),
    ] {
        into.offer(property, value(name).unwrap_or_default());
    }
    ["DateTimeOriginal", "DateCreated", "CreateDate"]
        .into_iter()
        .filter_map(value)
        .for_each(|time| into.offer_created(time));
    Some(())
}
