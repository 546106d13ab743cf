//! The licence notices of all that the program contains. They are legal texts, and are not translated.

pub const NOTICES: &str =
    concat!(include_str!("../../assets/notices.txt"), include_str!(concat!(env!("OUT_DIR"), "/notices.txt")));
