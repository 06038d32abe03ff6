//! The file that our BASIC is in the middle of saving.
//!
//! It writes `NAME.$$~`, and renames that when it is whole. Here such a file is held in memory until
//! the rename, so that a kill leaves nothing behind and two machines in one folder never share one.

use super::directory::RECORD_SIZE;
use super::fcb::Name;
use serde::{Deserialize, Serialize};

const DRAFT_TYPE: &[u8] = b"$$~";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Draft {
    pub name: Name,
    pub bytes: Vec<u8>,
}

impl Draft {
    pub fn is_named(name: Name) -> bool {
        name.0.ends_with(DRAFT_TYPE)
    }

    pub fn new(name: Name) -> Self {
        Self {
            name,
            bytes: Vec::new(),
        }
    }

    pub fn records(&self) -> u32 {
        self.bytes.len().div_ceil(RECORD_SIZE) as u32
    }
}
