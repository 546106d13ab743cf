//! The field keys that the program itself reads or fills. The `base` profile defines them, or
//! that of the format which reads them.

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

pub const ALTERNATE_ID: &str = "alternate_id";
/// The AID under which DIMAG is to file the root.
pub const DIMAG_TARGET: &str = "dimag_target";
pub const UPLOAD_FOLDER: &str = "upload_folder";

pub const ISIL: &str = "isil";
pub const AIP_ID: &str = "aip_id";
pub const PROCESS_ID: &str = "process_id";

pub const CAPTURE_TYPE: &str = "capture_type";
pub const ACCESS_FROM: &str = "access_from";

/// In a group that can be shared, the link to the record that stands for the other members.
pub const SHARED: &str = "shared";
pub const PERMISSION: &str = "permission";
/// Marks an event that a user has entered.
pub const ENTERED: &str = "entered";

pub const BASE_REPRESENTATION: &str = "base_representation";
pub const SOURCE_FILE: &str = "source_file";
/// What LMER says of a representation, and of the one before it in the event of a migration.
pub const OBJECT_IDENTIFIER: &str = "object_identifier";
pub const OBJECT_VERSION: &str = "object_version";
pub const METADATA_CREATOR: &str = "metadata_creator";
pub const OLD_IDENTIFIER: &str = "old_identifier";
pub const OLD_VERSION: &str = "old_version";
pub const OLD_CREATOR: &str = "old_creator";

pub const STATUS: &str = "status";
pub const VERSION: &str = "version";
pub const AID: &str = "aid";
pub const PREVIOUS_AID: &str = "previous_aid";

/// Where a bitstream lies in its file.
pub const OFFSET: &str = "offset";
pub const LENGTH: &str = "length";

pub const DESCRIPTION: &str = "description";
pub const DATES: &str = "dates";
pub const RESTRICTED_UNTIL: &str = "restricted_until";
pub const SIGNATURE_PART: &str = "signature_part";
pub const PROVENANCE: &str = "provenance";
pub const TRANSFERRING_OFFICE: &str = "transferring_office";
pub const RIGHTS: &str = "rights";
/// A group of [`NAME`] and [`VALUE`] for each value of an imported package that no field took.
pub const OTHER_METADATA: &str = "other_metadata";
pub const NAME: &str = "name";
pub const VALUE: &str = "value";
/// A group of [`LEVEL`], [`TITLE`], [`DATES`] and [`RESTRICTED_UNTIL`] for a subdivision of an object.
pub const PART: &str = "part";
pub const LEVEL: &str = "level";
/// A group of [`PATH`], [`SIZE`], [`CHECKSUM`] and [`PUID`] for a file that a package did not hold.
pub const DECLARED: &str = "declared";
pub const SIZE: &str = "size";
pub const CHECKSUM: &str = "checksum";
pub const PUID: &str = "puid";
/// Marks an event whose outcome accepts or rejects its nodes.
pub const SIGN_OFF: &str = "sign_off";
pub const ACCESS: &str = "access";
pub const ENVIRONMENT: &str = "environment";
pub const PERSISTENT_IDENTIFIER: &str = "persistent_identifier";

/// No key, but the title of a representation that holds files as they were delivered, in either language.
pub const ORIGINAL: &str = "Original";

/// A group of [`CATEGORY`], [`YEARS`] and [`BASE`] on the root, for each rule of the archive's closure periods.
pub const CLOSURE_RULE: &str = "closure_rule";
pub const CATEGORY: &str = "category";
pub const YEARS: &str = "years";
pub const BASE: &str = "base";
pub const CLOSURE_CATEGORY: &str = "closure_category";
/// The end that an object's category gives. It is stored only where it came with an import.
pub const COMPUTED_CLOSURE: &str = "computed_closure";
/// A group of [`SOURCE`], [`TEXT`], [`UNTIL`], [`LAPSES`] and [`SETTLED`] for each statement of a package on access.
pub const ACCESS_STATEMENT: &str = "access_statement";
pub const SOURCE: &str = "source";
pub const TEXT: &str = "text";
pub const UNTIL: &str = "until";
pub const LAPSES: &str = "lapses";
pub const SETTLED: &str = "settled";
/// Links a file to another of which, by its package, it is a version.
pub const VERSION_OF: &str = "version_of";
/// A group of [`SUBTYPE`] and [`TARGET`], among others.
pub const RELATIONSHIP: &str = "relationship";
pub const SUBTYPE: &str = "subtype";
pub const TARGET: &str = "target";
pub const BIRTH: &str = "birth";
pub const DEATH: &str = "death";
pub const SIGNATURE: &str = "signature";
pub const AID_PREFIX: &str = "aid_prefix";
pub const ORIGINAL_PATH: &str = "original_path";
pub const ORIGINAL_NAME: &str = "original_name";
pub const NON_DEFAULT: &str = "non_default";
pub const GRANT: &str = "grant";
pub const ACT: &str = "act";
pub const RESTRICTION: &str = "restriction";
pub const START: &str = "start";
pub const END: &str = "end";
pub const NOTE: &str = "note";
pub const GRANTED_BY: &str = "granted_by";
pub const AGREEMENT: &str = "agreement";
pub const AGREEMENT_TEXT: &str = "agreement_text";
pub const BASIS: &str = "basis";
/// In a permission, the text of its grants as a package stated them.
pub const AS_IMPORTED: &str = "as_imported";

/// The time of a file. It is stored only where a package declared it.
pub const MODIFIED: &str = "modified";
pub const CHANGED_BY: &str = "changed_by";
pub const CHANGED_AT: &str = "changed_at";
/// A group of [`TYPE`] and [`VALUE`] for each identifier that another system gave.
pub const IDENTIFIER: &str = "identifier";
pub const TYPE: &str = "type";
/// In a relationship, a group of [`TYPE`] and [`VALUE`] that names an object outside the project.
pub const OUTSIDE: &str = "outside";
pub const SEQUENCE: &str = "sequence";
pub const EVENT: &str = "event";
pub const EVENT_SEQUENCE: &str = "event_sequence";
/// In an event, a group of [`TARGET`] and [`ROLE`] for each object whose role a package stated.
pub const OBJECT_ROLE: &str = "object_role";
pub const CREATING_APPLICATION: &str = "creating_application";
pub const COMPOSITION_LEVEL: &str = "composition_level";
pub const STORAGE_MEDIUM: &str = "storage_medium";
pub const REGISTRY_ROLE: &str = "registry_role";
pub const NON_SORT: &str = "non_sort";
pub const FILE_IDENTIFIER: &str = "file_identifier";
pub const MODIFICATION_COMMENT: &str = "modification_comment";
pub const EARLIER_MODIFICATION: &str = "earlier_modification";
pub const PRONOM_VERSION: &str = "pronom_version";
pub const EVENT_AGENT: &str = "participant.agent";
pub const EVENT_AGENT_ROLE: &str = "participant.role";
pub const FURTHER_OUTCOME: &str = "further_outcome";
pub const CODE: &str = "code";
pub const AUTHORISED_AT: &str = "authorised_at";
pub const MASTER_CREATED: &str = "master_created";
pub const COMMENTS: &str = "comments";
pub const FORMAT: &str = "format";

pub const FILE_REFERENCE: &str = "file_reference";
pub const VOLUME: &str = "volume";
pub const PARENT_TITLE: &str = "parent_title";
pub const PROPOSAL: &str = "appraisal_proposal";
pub const APPRAISAL: &str = "appraisal";
pub const APPRAISAL_REASON: &str = "appraisal_reason";
/// A group of [`BY`], [`AT`] and, for a copy that was weeded out, [`DUPLICATE_OF`].
pub const APPRAISED: &str = "appraised";
pub const BY: &str = "by";
pub const AT: &str = "at";
pub const DUPLICATE_OF: &str = "duplicate_of";
/// Together these are one decision.
pub const DECISION: [&str; 3] = [APPRAISAL, APPRAISAL_REASON, APPRAISED];
pub const RESTRICTED_FROM: &str = "restricted_from";
pub const RESTRICTED_TO: &str = "restricted_to";
pub const OBJECT_TYPE: &str = "object_type";
pub const REPRESENTATION_TYPE: &str = "representation_type";

pub const STRUCTURE_TYPE: &str = "structure_type";
pub const RECORD_TYPE: &str = "record_type";
pub const FORMER_SIGNATURE: &str = "former_signature";
pub const CLASSIFICATION_NUMBER: &str = "classification_number";
pub const EXTENT: &str = "extent";
pub const REMARK: &str = "remark";
pub const HEADING: &str = "heading";
pub const DELIVERING_OFFICE: &str = "delivering_office";
pub const OFFICE_CODE: &str = "office_code";
pub const RECORDS_CREATOR: &str = "records_creator";
pub const DELIVERY_NUMBER: &str = "delivery_number";
pub const ARCHIVE_KIND: &str = "archive_kind";
pub const FEDERAL_STATE: &str = "federal_state";
pub const LISTS_CLOSED: &str = "lists_closed";
pub const RECEIVED_MESSAGE: &str = "received_message";
pub const IN_MESSAGE: &str = "in_message";
pub const OUTER_RECORD: &str = "outer_record";
pub const FILE_COUNT: &str = "file_count";
pub const RECORD_COUNT: &str = "record_count";
pub const IS_DAMAGED: &str = "is_damaged";
pub const OFFICE_NOTE: &str = "office_note";
