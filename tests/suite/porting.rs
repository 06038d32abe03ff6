//! The port in `roms-src/boards/serial`, built as `docs/porting.md` says and run on a model of its board.

use crate::support::{Outcome, Sandbox, have_tool, repository};
use std::collections::VecDeque;
use std::process::Command;

const RAM: u16 = 0x8000;
const STATUS_PORT: u8 = 0x80;
const DATA_PORT: u8 = 0x81;
const RECEIVED: u8 = 1;
const MAY_SEND: u8 = 2;

struct SerialBoard {
    memory: Vec<u8>,
    incoming: VecDeque<u8>,
    sent: String,
}

impl iz80::Machine for SerialBoard {
    fn peek(&mut self, address: u16) -> u8 {
        self.memory[usize::from(address)]
    }

    fn poke(&mut self, address: u16, value: u8) {
        if address >= RAM {
            self.memory[usize::from(address)] = value;
        }
    }

    fn port_in(&mut self, port: u16) -> u8 {
        match port as u8 {
            STATUS_PORT if self.incoming.is_empty() => MAY_SEND,
            STATUS_PORT => MAY_SEND | RECEIVED,
            DATA_PORT => self.incoming.pop_front().unwrap_or(0),
            _ => panic!("there is no port {port:04X}"),
        }
    }

    fn port_out(&mut self, port: u16, value: u8) {
        match port as u8 {
            STATUS_PORT => {}
            DATA_PORT => self.sent.push(value.into()),
            _ => panic!("there is no port {port:04X}"),
        }
    }
}

#[test]
fn the_serial_board_runs_basic() {
    if !have_tool("pasmo") {
        return;
    }
    let sandbox = Sandbox::new();
    let page = std::fs::read_to_string(repository("docs/porting.md")).unwrap();
    let command = page
        .lines()
        .find(|line| line.starts_with("pasmo "))
        .unwrap()
        .strip_suffix(" board.rom")
        .unwrap();
    let mut pasmo = Command::new("pasmo");
    pasmo
        .current_dir(repository(""))
        .args(command.split(' ').skip(1))
        .arg(sandbox.path("board.rom"));
    Outcome::of(&mut pasmo, b"").success();

    // Real RAM does not start as zeros.
    let mut memory = sandbox.read("board.rom");
    let mut rng = fastrand::Rng::with_seed(1);
    memory.resize_with(0x1_0000, || rng.u8(..));
    let mut board = SerialBoard {
        memory,
        incoming: VecDeque::new(),
        sent: String::new(),
    };
    let mut cpu = iz80::Cpu::new_z80();
    let mut answer = |keys: &str| {
        board.incoming.extend(keys.bytes());
        (0..200_000).for_each(|_| cpu.execute_instruction(&mut board));
        std::mem::take(&mut board.sent)
    };

    assert!(answer("").starts_with("lomem BASIC"));
    assert!(
        answer("A$=\"root\":PRINT A$;SQR 2;\" \";INKEY 3;\" \";TIME\r")
            .ends_with("\r\nroot1.41421356 -1 3\r\n>")
    );
    assert!(answer("PRINT TAB(4,2);\r").contains("\x1B[3;5H"));
    assert!(answer("SAVE \"x\"\r").contains("Sorry"));
    assert!(answer("REPEAT UNTIL FALSE\r").ends_with("FALSE\r\n"));
    assert!(answer("\x1B").ends_with("Escape\r\n>"));
}
