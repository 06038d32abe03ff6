//! The screen's part of a dump: a version byte, then the state as deflated postcard.

use miniz_oxide::{deflate, inflate};
use serde::{Deserialize, Serialize};

use crate::parser::Parser;
use crate::screen::Screen;

const VERSION: u8 = 1;
const FASTEST_COMPRESSION: u8 = 1;
/// Comfortably more than the largest screen takes.
const LARGEST_STATE: usize = 1 << 20;

/// Why a saved screen cannot be restored.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RestoreError {
    #[error("the saved screen is of version {0}, and this release reads only version {VERSION}")]
    Version(u8),
    #[error("the saved screen is damaged")]
    Damaged,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct State {
    pub parser: Parser,
    pub screen: Screen,
    /// False between VDU 21 and VDU 6.
    pub enabled: bool,
}

impl State {
    pub fn to_bytes(&self) -> Vec<u8> {
        let plain = postcard::to_allocvec(self).expect("the state is plain data");
        [
            vec![VERSION],
            deflate::compress_to_vec(&plain, FASTEST_COMPRESSION),
        ]
        .concat()
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, RestoreError> {
        match *bytes {
            [VERSION, ref packed @ ..] => {
                inflate::decompress_to_vec_with_limit(packed, LARGEST_STATE)
                    .ok()
                    .and_then(|plain| postcard::from_bytes::<Self>(&plain).ok())
                    .filter(|state| state.parser.is_consistent() && state.screen.is_consistent())
                    .ok_or(RestoreError::Damaged)
            }
            [version, ..] => Err(RestoreError::Version(version)),
            [] => Err(RestoreError::Damaged),
        }
    }
}
