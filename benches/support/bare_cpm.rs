//! Just enough CP/M to run a .COM on a bare core: a console, and a typist who waits for prompts.
//!
//! It knows nothing of lomem's hooks, so every BASIC meets the same machine.

use super::cores::{Core, Lomem, Ram};

const OUT: u8 = 0xD3;
const JP: u8 = 0xC3;
const RET: u8 = 0xC9;
const BDOS_PORT: u8 = 5;
const WARM_BOOT_PORT: u8 = 0;
const VERSION_2_2: u8 = 0x22;

/// The OUT that stands for the whole BDOS.
const TRAP_T_STATES: u64 = 11;

/// How many polls in a row show that a program is waiting for a key.
const WAITING_POLLS: u32 = 3;

pub struct BareCpm<C> {
    core: C,
    output: Vec<u8>,
    calls: u64,
}

impl<C: Core> BareCpm<C> {
    pub fn new(program: &[u8]) -> Self {
        let mut ram: Ram = [0; _];
        ram[..8].copy_from_slice(&[JP, 0x03, 0xFF, 0, 0, JP, 0x06, 0xFE]);
        ram[0x5D..0x68].fill(b' ');
        ram[0x100..][..program.len()].copy_from_slice(program);
        ram[0xFE06..][..3].copy_from_slice(&[OUT, BDOS_PORT, RET]);
        // Power-on passes through the warm boot once, into the program.
        ram[0xFF03..][..8].copy_from_slice(&[
            OUT,
            WARM_BOOT_PORT,
            0x31,
            0x00,
            0xFF,
            JP,
            0x00,
            0x01,
        ]);
        let mut core = C::new(&ram);
        core.run();
        Self {
            core,
            output: Vec::new(),
            calls: 0,
        }
    }

    /// Runs to the warm boot, and returns the output.
    pub fn finish(mut self) -> String {
        while self.serve(&mut || 0) {}
        self.take_output()
    }

    /// Runs until a BASIC shows its prompt, and returns what it printed before that.
    pub fn await_prompt(&mut self) -> String {
        while !self.output.ends_with(b"\n>") && self.serve(&mut || 0) {}
        self.output.pop();
        self.take_output()
    }

    /// Types a line, and stops just as its Return has been read.
    pub fn type_line(&mut self, line: &str) {
        for key in line.bytes().chain([b'\r']) {
            // A BASIC looks for Escape around each byte that it prints. One that waits asks on.
            let mut polls = 0;
            while polls < WAITING_POLLS {
                let printed = self.output.len();
                let running = self.serve(&mut || {
                    polls += 1;
                    if polls == WAITING_POLLS { key } else { 0 }
                });
                assert!(running, "the program left while `{line}` was being typed");
                if self.output.len() != printed {
                    polls = 0;
                }
            }
        }
        self.output.clear();
    }

    /// Types a listing at a BASIC's prompt, and then RUN.
    pub fn start_listing(&mut self, listing: &str) {
        self.await_prompt();
        for line in listing.lines() {
            self.type_line(line);
            self.await_prompt();
        }
        self.type_line("RUN");
    }

    /// Runs to the next call and answers it. False at a warm boot.
    fn serve(&mut self, next_key: &mut dyn FnMut() -> u8) -> bool {
        if self.core.run() == WARM_BOOT_PORT {
            return false;
        }
        self.calls += 1;
        let mut result = 0;
        match self.core.arguments() {
            (0, _) => return false,
            (12, _) => result = VERSION_2_2,
            (6, argument) if argument as u8 == 0xFF => result = next_key(),
            (2 | 6, argument) => self.output.push(argument as u8),
            (9, text) => self.output.extend(
                self.core.ram()[text.into()..]
                    .iter()
                    .take_while(|&&byte| byte != b'$'),
            ),
            _ => {}
        }
        self.core.set_result(result);
        true
    }

    fn take_output(&mut self) -> String {
        self.output
            .drain(..)
            .filter(|&byte| byte != b'\r')
            .map(char::from)
            .collect()
    }
}

impl BareCpm<Lomem> {
    /// T-states so far, with each BDOS call costing only its CALL, the JP at address 5 and a RET.
    pub fn t_states(&self) -> u64 {
        self.core.t_states() - self.calls * TRAP_T_STATES
    }
}
