//! Everything outside the machine.

use crate::{Console, Folder};
use serde::{Deserialize, Serialize};

/// What a running machine may touch.
pub struct Host {
    /// Its keyboard and screen.
    pub console: Box<dyn Console>,
    /// Its only folder.
    pub folder: Folder,
    /// Prepares the files that LOAD and CHAIN ask for.
    pub decode_program: ProgramDecoder,
}

/// Turns the bytes of a program file, in any format, into what the ROM reads, or says why it cannot.
pub type ProgramDecoder = Box<dyn Fn(&[u8]) -> Result<ProgramFile, String>>;

/// A program as the ROM reads it: the machine's own tokenised form, or text with CR line ends.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ProgramFile {
    /// The program.
    pub bytes: Vec<u8>,
    /// For text, the line of the user's file that each line came from. Otherwise empty.
    pub source_lines: Vec<u32>,
}
