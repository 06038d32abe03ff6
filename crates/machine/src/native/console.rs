//! The console calls.

use super::keyboard::KeyTable;
use super::run::announce_ready;
use super::{ConsoleCall, Native, dehl, set_dehl, set_flag, text_at};
use crate::board::{Board, CENTISECOND};
use crate::{Host, Input, Stop};
use lomem_z80::flags;

/// What INKEY(-256) gives, as on a BBC Micro.
const MACHINE_IDENTITY: i32 = -1;

const KEYS_HINT: &str = "Escape interrupts. Ctrl-D leaves.\r\n";

impl Native {
    pub(super) fn console(
        &mut self,
        call: ConsoleCall,
        board: &mut Board,
        host: &mut Host,
    ) -> Option<Stop> {
        let registers = &mut board.cpu.registers;
        match call {
            ConsoleCall::Write => {
                let report = self.report.as_mut();
                if !report.is_some_and(|report| report.takes(registers.a)) {
                    self.shown_report.takes(registers.a);
                    self.screen.write(registers.a, &mut board.memory, host);
                }
                if registers.a == b'\n' && std::mem::take(&mut self.is_greeting) {
                    KEYS_HINT.bytes().for_each(|byte| host.console.write(byte));
                }
            }
            ConsoleCall::ReadKey => {
                let Input::Key(key) = self.next_key(board, host, None) else {
                    return Some(self.leave(Stop::InputEnded));
                };
                board.cpu.registers.a = key;
            }
            ConsoleCall::Inkey => {
                let result = self.inkey(dehl(registers) as i32, board, host);
                set_dehl(&mut board.cpu.registers, result as u32);
            }
            ConsoleCall::InsertKey => self.keyboard.insert(registers.a),
            ConsoleCall::DefineKey => {
                let table = KeyTable {
                    address: registers.de(),
                    last: registers.b,
                };
                let text = text_at(&board.memory, registers.hl());
                let defined = self
                    .keyboard
                    .define(registers.a, &text, table, &mut board.memory);
                set_flag(registers, flags::CARRY, defined.is_err());
            }
            ConsoleCall::FlushKeys => {
                self.keyboard.flush();
                // Piped input is not typed ahead: it is all meant to be read.
                host.console.discard_keys();
            }
            ConsoleCall::Escape => {
                let pressed = host.console.take_escape();
                if pressed {
                    self.screen.escape();
                }
                set_flag(registers, flags::CARRY, pressed);
            }
            ConsoleCall::EditLine => {
                let text = text_at(&board.memory, registers.hl());
                let takes_over = !self.keyboard.has_keys()
                    && match board.stopwatch.is_running() {
                        true => host.console.edit_line(&text, registers.b),
                        false => host.console.edit_command(&text, registers.b),
                    };
                set_flag(registers, flags::CARRY, takes_over);
                announce_ready(board, host);
            }
        }
        None
    }

    fn next_key(&mut self, board: &mut Board, host: &mut Host, timeout: Option<u64>) -> Input {
        self.files.flush();
        self.keyboard.next_key(board, host, timeout)
    }

    /// INKEY: waits up to `argument` centiseconds for a key or, if it is negative, tests one key.
    fn inkey(&mut self, argument: i32, board: &mut Board, host: &mut Host) -> i32 {
        if argument <= 0 {
            board.note_poll(host);
        }
        match argument {
            0.. => match self.next_key(board, host, Some(argument as u64 * CENTISECOND)) {
                Input::Key(key) => key.into(),
                Input::TimedOut | Input::Ended => -1,
            },
            -256 => MACHINE_IDENTITY,
            _ => -i32::from(host.console.key_held(!argument as u8)),
        }
    }
}
