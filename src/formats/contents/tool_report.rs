//! Reads what MediaInfo and JHOVE say of a file.

use serde_json::Value as Json;

use crate::formats::xml::writer;
use crate::model::Property;

#[derive(Debug, PartialEq, Eq)]
pub struct ToolReport {
    /// The program's version, as it gives it.
    pub version: String,
    pub properties: Vec<(Property, String)>,
}

/// Reads the output of `mediainfo --Output=JSON`. The first track of each kind counts.
pub fn mediainfo(output: &str) -> Result<ToolReport, String> {
    use Property as P;
    type Conversion = fn(&str) -> Option<String>;
    let (plain, thousands, time): (Conversion, Conversion, Conversion) =
        (|text| Some(text.to_owned()), thousands, playing_time);
    let json: Json = serde_json::from_str(output).map_err(|error| error.to_string())?;
    let tracks = json["media"]["track"].as_array().ok_or("no tracks")?;
    let wanted = [
        (P::AvDuration, "General", "Duration", time),
        (P::AvContainer, "General", "Format", plain),
        (P::AvBitRate, "General", "OverallBitRate", thousands),
        (P::AudioBitDepth, "Audio", "BitDepth", plain),
        (P::AudioBitRate, "Audio", "BitRate", thousands),
        (P::AudioChannels, "Audio", "Channels", plain),
        (P::AudioDuration, "Audio", "Duration", time),
        (P::AudioCodec, "Audio", "Format", plain),
        (P::AudioSamplingRate, "Audio", "SamplingRate", thousands),
        (P::VideoBitRate, "Video", "BitRate", thousands),
        (P::VideoColourSpace, "Video", "ColorSpace", plain),
        (P::VideoAspectRatio, "Video", "DisplayAspectRatio", plain),
        (P::VideoCodec, "Video", "Format", plain),
        (P::VideoFrameRate, "Video", "FrameRate", plain),
        (P::VideoHeight, "Video", "Height", plain),
        (P::VideoWidth, "Video", "Width", plain),
    ];
    let value = |(property, track, key, unit): (P, &str, &str, Conversion)| {
        let text = tracks.iter().find(|candidate| candidate["@type"] == track)?[key].as_str()?;
        Some((property, unit(text).unwrap_or_else(|| text.to_owned())))
    };
    let version = json["creatingLibrary"]["version"].as_str().unwrap_or_default().to_owned();
    Ok(ToolReport { version, properties: wanted.into_iter().filter_map(value).collect() })
}

fn thousands(text: &str) -> Option<String> {
    Some((text.parse::<f64>().ok()? / 1000.0).to_string())
}

/// Turns seconds into `hh:mm:ss.mmm`.
fn playing_time(text: &str) -> Option<String> {
    let millis = (text.parse::<f64>().ok()? * 1000.0).round() as u64;
    Some(format!(
        "{:02}:{:02}:{:02}.{:03}",
        millis / 3_600_000,
        millis / 60_000 % 60,
        millis / 1000 % 60,
        millis % 1000
    ))
}

/// Reads the output of `jhove -h xml`. The compression stands in the MIX block of its picture modules.
pub fn jhove(output: &str) -> Result<ToolReport, String> {
    let document = writer::parse(output.trim_start())?;
    let root = document.root_element();
    let info = root.children().find(|node| node.tag_name().name() == "repInfo").ok_or("no repInfo")?;
    let text =
        |node: roxmltree::Node<'_, '_>| node.text().map(|text| text.trim().to_owned()).filter(|text| !text.is_empty());
    let own = [
        (Property::JhoveFormat, "format"),
        (Property::JhoveVersion, "version"),
        (Property::JhoveMediaType, "mimeType"),
        (Property::JhoveStatus, "status"),
    ];
    let own = own.map(|(property, name)| (property, info.children().find(|node| node.tag_name().name() == name)));
    let compression = info.descendants().find(|node| node.tag_name().name().eq_ignore_ascii_case("compressionScheme"));
    let properties = own
        .into_iter()
        .chain([(Property::JhoveCompression, compression)])
        .filter_map(|(property, node)| Some((property, text(node?)?)));
    Ok(ToolReport {
        version: root.attribute("release").unwrap_or_default().to_owned(),
        properties: properties.collect(),
    })
}
