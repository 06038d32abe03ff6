//! The jobs of Acorn's OSWORD that only move a device's data in or out of the block at HL.

use super::Native;
use crate::board::Board;
use crate::{Host, Peek};

pub(super) const PORT: u8 = 0x41;

const READ_CLOCK: u8 = 1;
const SET_CLOCK: u8 = 2;
const READ_POINT: u8 = 9;
const READ_CHARACTER: u8 = 10;

const OFF_SCREEN: u8 = 0xFF;

impl Native {
    pub(super) fn osword(&mut self, board: &mut Board, host: &mut Host) {
        let (block, memory) = (board.cpu.registers.hl(), &mut board.memory);
        let words = [0, 2].map(|offset| memory.peek_word(block.wrapping_add(offset)));
        let vdu = host.console.vdu();
        match board.cpu.registers.a {
            READ_CLOCK => {
                let time = u64::from(self.clock.time(board.t_states));
                memory.write_bytes(block, &time.to_le_bytes()[..5]);
            }
            SET_CLOCK => self.clock.set_time(
                u32::from(words[1]) << 16 | u32::from(words[0]),
                board.t_states,
            ),
            READ_POINT => {
                let colour = vdu.point(words[0] as i16, words[1] as i16);
                memory.write(block.wrapping_add(4), colour.unwrap_or(OFF_SCREEN));
            }
            READ_CHARACTER => {
                memory.write_bytes(block.wrapping_add(1), &vdu.character(memory.read(block)))
            }
            _ => {}
        }
    }
}
