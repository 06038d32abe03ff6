//! What the host can tell of the ROM's state. Ours and Sinclair's agree on all of it.

use super::board::Board;
use super::ula::RAM_START;
use crate::Peek;
use lomem_formats::zx81::system::*;
use lomem_formats::zx81::{Line, Screen, code, lines_in};

/// Bits of FLAGS, FLAGX and CDFLAG.
const RUNNING: u8 = 0x80;
const IN_INPUT: u8 = 0x20;
pub(super) const SLOW_NOW: u8 = 0x80;

impl Board {
    /// Whether the keys have been up for long enough that the editor will take another.
    pub fn is_debounced(&self) -> bool {
        self.peek(DB_ST) == 0
    }

    pub fn is_in_input(&self) -> bool {
        self.peek(FLAGX) & IN_INPUT != 0
    }

    /// At [`Landmark::ScanKeyboard`]: whether INKEY$ has called, rather than the frame routine.
    pub fn is_reading_inkey(&self) -> bool {
        let is_making_frame = self.peek(CDFLAG) & SLOW_NOW != 0 && !self.ula.signals.nmi_generator;
        let is_running = self.peek(FLAGS) & RUNNING != 0;
        is_running && !is_making_frame && self.peek(self.peek_word(CH_ADD)) == code::INKEY
    }

    pub fn is_pausing(&self) -> bool {
        !self.ula.signals.seen.progress && self.statement() == Some(code::PAUSE)
    }

    /// At a routine's start: where it will return to.
    pub fn caller(&self) -> u16 {
        self.peek_word(self.cpu.registers.sp)
    }

    pub fn is_called_from_ram(&self) -> bool {
        self.caller() & RAM_START != 0
    }

    /// The keyword of the statement that is running.
    pub fn statement(&self) -> Option<u8> {
        let (place, edit_line) = (self.peek_word(CH_ADD), self.peek_word(E_LINE));
        if place >= edit_line {
            let text = self.ula.peek_bytes(edit_line..place);
            return Line { number: 0, text }.statement_at(usize::MAX);
        }
        let offset = usize::from(place.checked_sub(PROGRAM)?);
        let program = self.ula.ram().get(usize::from(PROGRAM - RAM_START)..)?;
        let (bytes, line) = lines_in(program).find(|(bytes, _)| bytes.contains(&offset))?;
        line.statement_at((offset + line.text.len() + 1).checked_sub(bytes.end)?)
    }

    pub fn screen(&self) -> Screen {
        let start = self.peek_word(D_FILE);
        Screen::read((0..).map(|offset| self.peek(start.wrapping_add(offset))))
    }
}
