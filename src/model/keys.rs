//! The field keys that the program itself reads or fills. The `base` profile defines them.

pub const TITLE: &str = "title";
pub const ARCHIVE_NAME: &str = "archive_name";
pub const EMPTY_FOLDER: &str = "empty_folder";

/// A group of [`PATH`] and [`REASON`] for each entry of a delivery that was not taken in.
pub const LEFT_OUT: &str = "left_out";
pub const PATH: &str = "path";
pub const REASON: &str = "reason";

pub const EVENT_TYPE: &str = "event_type";
pub const EVENT_TIME: &str = "event_time";
pub const EVENT_DETAIL: &str = "event_detail";
pub const OUTCOME: &str = "outcome";
pub const OUTCOME_NOTE: &str = "outcome_note";

/// A group of [`AGENT`] and [`ROLE`] for each agent of an event.
pub const PARTICIPANT: &str = "participant";
pub const AGENT: &str = "agent";
pub const ROLE: &str = "role";

pub const AGENT_TYPE: &str = "agent_type";

/// A group of [`FORMAT_MEMBERS`]: the format that a user has set in place of the identified one.
pub const FORMAT_OVERRIDE: &str = "format_override";
pub const FORMAT_MEMBERS: [&str; 4] = ["puid", "name", "version", "media_type"];
/// Says why a file differs from a checksum list, or why files of a list are missing.
pub const CHECKSUM_NOTE: &str = "checksum_note";
