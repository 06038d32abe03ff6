//! The line being typed, read and written where the ROM keeps it.

use super::board::Board;
use crate::Peek;
use lomem_formats::zx81::code;
use lomem_formats::zx81::system::{E_LINE, ERR_SP, STKBOT, STKEND};

/// The cursor, the NEWLINE, and the stack that the editor needs to show a line.
const EDITING_ROOM: u16 = 42;

/// The line being typed, on each side of the cursor.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct EditLine {
    pub before: Vec<u8>,
    pub after: Vec<u8>,
}

impl EditLine {
    pub fn ending_with_cursor(before: Vec<u8>) -> Self {
        Self {
            before,
            after: Vec::new(),
        }
    }

    pub fn text(&self) -> Vec<u8> {
        [&self.before[..], &self.after].concat()
    }
}

impl Board {
    pub fn edit_line(&self) -> EditLine {
        let start = self.peek_word(E_LINE);
        let mut text = self.ula.peek_bytes(start..self.peek_word(STKBOT));
        text.pop();
        let cursor = text.iter().position(|&code| code == code::CURSOR);
        let after = cursor.map_or_else(Vec::new, |cursor| text.split_off(cursor)[1..].to_vec());
        EditLine {
            before: text,
            after,
        }
    }

    /// How many codes the edit line has room for.
    pub fn edit_line_room(&self) -> usize {
        let stack = self.peek_word(ERR_SP).min(self.ula.ram_end());
        usize::from(stack.saturating_sub(self.peek_word(E_LINE).saturating_add(EDITING_ROOM)))
    }

    /// Puts a line in the editor as if it had been typed, key by key.
    pub fn set_edit_line(&mut self, line: &EditLine) {
        let bytes = [
            &line.before[..],
            &[code::CURSOR],
            &line.after,
            &[code::NEWLINE],
        ]
        .concat();
        let start = self.peek_word(E_LINE);
        let end = start.wrapping_add(bytes.len() as u16).to_le_bytes();
        self.ula.poke_bytes(start, &bytes);
        self.ula.poke_bytes(STKBOT, &end);
        self.ula.poke_bytes(STKEND, &end);
    }
}
