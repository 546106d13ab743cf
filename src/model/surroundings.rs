//! The clock, the source of IDs and the user's name. They are passed in, so work can be repeated.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use chrono::{Local, SubsecRound};
use sha2::{Digest, Sha256};
use uuid::{Builder, Uuid};

use super::{Stamp, Time};

/// How the program names itself in packages.
pub const SOFTWARE: &str = concat!("Konvolut ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Debug)]
pub struct Surroundings {
    user: String,
    fixed: Option<(Time, Arc<AtomicU64>)>,
}

impl Surroundings {
    /// The machine's clock and random IDs.
    pub fn real(user: String) -> Self {
        Self { user, fixed: None }
    }

    /// A clock that stands still, and the same run of IDs every time.
    pub fn fixed(user: &str, now: Time) -> Self {
        Self { user: user.to_owned(), fixed: Some((now, Arc::default())) }
    }

    pub fn user(&self) -> &str {
        &self.user
    }

    pub fn now(&self) -> Time {
        self.fixed.as_ref().map_or_else(|| Local::now().fixed_offset().trunc_subsecs(0), |(now, _)| *now)
    }

    pub fn stamp(&self) -> Stamp {
        Stamp { at: self.now(), by: self.user.clone() }
    }

    pub fn new_id(&self) -> Uuid {
        let Some((_, counter)) = &self.fixed else { return Uuid::new_v4() };
        let mut bytes = [0; 16];
        bytes.copy_from_slice(&Sha256::digest(counter.fetch_add(1, Ordering::Relaxed).to_be_bytes())[..16]);
        Builder::from_random_bytes(bytes).into_uuid()
    }
}
