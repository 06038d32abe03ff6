//! The ROM's own tape routines, which a real machine needs and lomem steps over.

use super::{Rom, rig::Rig};
use lomem_formats::zx81::system::{D_FILE, E_LINE, PROGRAM, VERSN};
use lomem_machine::{Cpu, RamSize};
use lomem_z80::{Bus, t_states};

const SAVE: u16 = 0x02FC;
const LOAD: u16 = 0x0347;
/// Where both go on when they have finished.
const DONE: u16 = 0x0207;
/// A spare system variable, for the name.
const NAME: u16 = 0x407B;
const INVERSE_A: u8 = 166;

/// Memory and the cassette port, with a tape that is being recorded or played.
struct Deck {
    memory: Vec<u8>,
    now: u64,
    /// When the output rose and fell, by turns.
    recorded: Vec<u64>,
    playing: Vec<u64>,
}

impl Deck {
    /// Runs a tape routine on a 1K machine at which `lines` have been typed.
    fn run(rom: &Rom, lines: &str, routine: u16, playing: Vec<u64>) -> Self {
        let mut rig = Rig::new(rom, RamSize::OneK);
        rig.type_in(&format!("FAST\n{lines}"), u32::MAX.into(), None);
        let mut deck = Self {
            memory: rig.machine.state().memory,
            now: 0,
            recorded: Vec::new(),
            playing,
        };
        deck.memory[usize::from(NAME)] = INVERSE_A;
        let mut cpu = Cpu::new();
        cpu.registers = rig.machine.registers();
        let registers = &mut cpu.registers;
        (registers.pc, registers.iff1) = (routine, false);
        [registers.h, registers.l] = NAME.to_be_bytes();
        [registers.d, registers.e] = NAME.to_be_bytes();
        while cpu.registers.pc != DONE {
            assert!(deck.now < 60_000_000, "{} never finishes", rom.name);
            cpu.step(&mut deck);
        }
        deck
    }

    fn word(&self, address: u16) -> u16 {
        u16::from_le_bytes(*self.memory[address.into()..].first_chunk().unwrap())
    }

    fn program(&self) -> &[u8] {
        &self.memory[PROGRAM.into()..self.word(D_FILE).into()]
    }

    fn set_output(&mut self, is_high: bool) {
        if is_high != (self.recorded.len() % 2 == 1) {
            self.recorded.push(self.now);
        }
    }
}

impl Bus for Deck {
    fn fetch(&mut self, address: u16, _: u16) -> u8 {
        self.now += t_states::FETCH;
        self.memory[usize::from(address)]
    }

    fn read(&mut self, address: u16) -> u8 {
        self.now += t_states::MEMORY;
        self.memory[usize::from(address)]
    }

    fn write(&mut self, address: u16, value: u8) {
        self.now += t_states::MEMORY;
        self.memory[usize::from(address)] = value;
    }

    fn input(&mut self, _: u16) -> u8 {
        self.now += t_states::PORT;
        self.set_output(false);
        let edges = self.playing.partition_point(|&edge| edge <= self.now);
        0x7F | ((edges % 2) as u8) << 7
    }

    fn output(&mut self, _: u16, _: u8) {
        self.now += t_states::PORT;
        self.set_output(true);
    }

    fn idle(&mut self, _: u16, t_states: u8) {
        self.now += u64::from(t_states);
    }

    fn acknowledge(&mut self, _: u16, _: u16) -> u8 {
        unreachable!("interrupts are off")
    }
}

#[test]
fn a_recording_has_the_documented_pulses_and_loads_on_either_rom() {
    let roms = Rom::each();
    for saver in &roms {
        let saved = Deck::run(saver, "10 PRINT 81", SAVE, Vec::new());
        let pulses: Vec<&[u64]> = saved.recorded.chunks_exact(2).collect();
        let microseconds = |from: u64, to: u64| (to - from) * 100 / 325;
        let is_short = |pulse: &&[u64]| (135..165).contains(&microseconds(pulse[0], pulse[1]));
        let bits = pulses.chunk_by(|one, next| microseconds(one[1], next[0]) < 1000);
        let is_bit =
            |burst: &&[&[u64]]| [4, 9].contains(&burst.len()) && burst.iter().all(is_short);
        let size = 1 + saved.word(E_LINE) - VERSN;
        assert_eq!(
            bits.filter(is_bit).count(),
            8 * usize::from(size),
            "{}",
            saver.name
        );

        for loader in &roms {
            let loaded = Deck::run(loader, "", LOAD, saved.recorded.clone());
            assert_eq!(
                loaded.program(),
                saved.program(),
                "{} to {}",
                saver.name,
                loader.name
            );
        }
    }
}
