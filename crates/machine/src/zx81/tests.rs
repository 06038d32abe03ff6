//! The circuit, driven by a few bytes of code and no BASIC.

use super::board::Board;
use super::keyboard::Matrix;
use super::ula::{LINE, ROM_SIZE};
use crate::{Peek, RamSize};
use lomem_formats::zx81::code;

const NOP: u8 = 0x00;
const INC_A: u8 = 0x3C;
const LD_B_A: u8 = 0x47;
const HALT: u8 = 0x76;
const EI: u8 = 0xFB;
const NMI_ON: [u8; 2] = [0xD3, 0xFE];
const NMI_OFF: [u8; 2] = [0xD3, 0xFD];
const READ_KEYS: [u8; 2] = [0xDB, 0xFE];
const IM_1: [u8; 2] = [0xED, 0x56];
const INTERRUPT: u16 = 0x38;
const NMI: u16 = 0x66;

/// A board whose ROM has `code` at 0, `handler` at the NMI's address, and otherwise NOPs.
fn board(code: &[&[u8]], handler: &[u8]) -> Board {
    let mut rom = [NOP; ROM_SIZE];
    let code = code.concat();
    rom[..code.len()].copy_from_slice(&code);
    rom[NMI.into()..][..handler.len()].copy_from_slice(handler);
    let mut board = Board::new(&rom, RamSize::SixteenK).unwrap();
    board.cpu.registers.sp = 0x8000;
    board
}

/// The times at which the CPU comes to an address, in ten lines' time.
fn arrivals(board: &mut Board, address: u16) -> Vec<u64> {
    let (mut times, end) = (Vec::new(), board.now() + 10 * LINE);
    while board.now() < end {
        board.step();
        times.extend((board.cpu.registers.pc == address).then(|| board.now()));
    }
    times
}

#[test]
fn memory_repeats_and_the_rom_cannot_be_written() {
    for (ram, size) in [
        (RamSize::OneK, 0x400),
        (RamSize::TwoK, 0x800),
        (RamSize::SixteenK, 0x4000),
    ] {
        let mut board = Board::new(&[7; ROM_SIZE], ram).unwrap();
        board.ula.poke(0x4001, 42);
        board.ula.poke(0x0001, 43);
        let holding = |byte| (0..=u16::MAX).filter(|&at| board.peek(at) == byte).count();
        assert_eq!(
            [holding(7), holding(42), holding(43)],
            [0x8000, 0x8000 / size, 0]
        );
        assert_eq!(
            [0x2001, 0xA001, 0xC001].map(|at| board.peek(at)),
            [7, 7, 42]
        );
    }
}

#[test]
fn above_32k_only_opcodes_with_bit_6_run() {
    for (start, a_and_b) in [(0x4000, (1, 1)), (0xC000, (0, 0))] {
        let mut board = board(&[], &[]);
        board.ula.poke_bytes(0x4000, &[INC_A, LD_B_A]);
        let registers = &mut board.cpu.registers;
        (registers.pc, registers.a, registers.b) = (start, 0, 9);
        board.step();
        board.step();
        let registers = board.cpu.registers;
        assert_eq!(((registers.a, registers.b), board.now()), (a_and_b, 8));
    }
}

#[test]
fn the_interrupt_comes_when_bit_6_of_r_falls() {
    let mut board = board(&[&IM_1, &[EI, HALT]], &[]);
    board.cpu.registers.set_r(0x80 - 20);
    assert_eq!(arrivals(&mut board, INTERRUPT), [21 * 4 + 13]);
}

#[test]
fn wait_puts_every_nmi_from_halt_at_one_point_of_a_207_t_state_line() {
    let mut board = board(&[&NMI_ON, &[HALT]], &[NOP, HALT]);
    let times = arrivals(&mut board, NMI + 1);
    let gaps: Vec<u64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    assert_eq!(gaps[1..], [LINE; 8]);
}

#[test]
fn the_nmi_generator_can_be_stopped() {
    let mut board = board(&[&NMI_ON, &[HALT]], &[NMI_OFF[0], NMI_OFF[1], HALT]);
    assert_eq!(arrivals(&mut board, NMI).len(), 1);
    assert!(board.is_dead());
}

#[test]
fn reading_the_keyboard_starts_the_vertical_sync_and_any_out_ends_it() {
    let mut board = board(&[&READ_KEYS, &[NOP], &NMI_OFF], &[]);
    let levels = [(); 3].map(|()| {
        board.step();
        board.ula.signals.vertical_sync
    });
    assert_eq!(levels, [true, true, false]);
}

#[test]
fn the_port_shows_the_keys_of_the_half_rows_that_are_addressed() {
    let quote = Matrix::for_code(code::QUOTE).unwrap();
    let shift_and_p = [(0xFE, 0x7E), (0xDF, 0x7E), (0xFD, 0x7F), (0x00, 0x7E)];
    for (half_rows, expected) in shift_and_p {
        let mut board = board(&[&READ_KEYS], &[]);
        board.press(quote);
        board.cpu.registers.a = half_rows;
        board.step();
        assert_eq!(board.cpu.registers.a, expected, "{half_rows:02X}");
    }
}
