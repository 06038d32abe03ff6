//! The ZX81's circuit around the CPU: memory, the sync counters, the video shifter and the ports.

use super::keyboard::Matrix;
use super::television::Television;
use crate::{Access, BusCycle, Peek, RamSize};
use lomem_formats::zx81::system::{CH_ADD, FRAMES, LAST_K};
use lomem_z80::{Bus, t_states};
use serde::{Deserialize, Serialize};

pub(super) const ROM_SIZE: usize = 0x2000;
pub(super) const RAM_START: u16 = 0x4000;
const MOST_RAM: usize = 0x4000;

/// The period of the horizontal counter.
pub(super) const LINE: u64 = 207;
/// The count at which the horizontal sync starts, and how long it lasts.
const SYNC_START: u64 = 16;
const SYNC_LENGTH: u64 = 16;

const A0: u16 = 1;
const A1: u16 = 1 << 1;
const A6: u16 = 1 << 6;
const A14: u16 = 1 << 14;
const A15: u16 = 1 << 15;

const NOP: u8 = 0;
const FLOATING_BUS: u8 = 0xFF;
/// Bit 5 is always set, bit 6 says 50 Hz, and bit 7 is a silent tape.
const KEYBOARD_PORT_BITS: u8 = 0x60;

/// Everything that the CPU is wired to.
#[derive(Clone)]
pub(super) struct Ula {
    rom: [u8; ROM_SIZE],
    ram: [u8; MOST_RAM],
    ram_mask: u16,
    pub t_states: u64,
    /// When the run loop is to stop.
    pub until: u64,
    pub signals: Signals,
    pub television: Television,
    /// If there is an observer, the cycles that it has yet to see.
    pub cycles: Option<Vec<BusCycle>>,
}

/// The circuit's counters and latches.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Signals {
    next_sync: u64,
    /// When the latest horizontal sync ends.
    sync_end: u64,
    /// Which of a character's eight scan lines is being drawn.
    line_counter: u8,
    pub vertical_sync: bool,
    pub nmi_generator: bool,
    nmi_pending: bool,
    halted: bool,
    /// What is on the address bus. INT is its bit 6.
    address: u16,
    last_fetch: u16,
    pub keys: Matrix,
    pub seen: Seen,
}

/// What the guest has done since the host last cleared this. The guest cannot tell that it is watched.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Seen {
    /// A program read the keyboard, other than by INKEY$.
    pub keyboard_read: bool,
    /// A program read FRAMES.
    pub clock_read: bool,
    /// The interpreter moved through its text.
    pub progress: bool,
}

impl Ula {
    pub fn new(rom: [u8; ROM_SIZE], ram: RamSize) -> Self {
        Self {
            rom,
            ram: [0; MOST_RAM],
            ram_mask: ram.bytes() - 1,
            t_states: 0,
            until: 0,
            signals: Signals::default(),
            television: Television::default(),
            cycles: None,
        }
    }

    /// The first address above the RAM.
    pub fn ram_end(&self) -> u16 {
        RAM_START + self.ram_mask + 1
    }

    pub fn ram(&self) -> &[u8] {
        &self.ram[..=usize::from(self.ram_mask)]
    }

    #[inline(always)]
    pub fn poke(&mut self, address: u16, value: u8) {
        if address & A14 != 0 {
            self.ram[usize::from(address & self.ram_mask) % MOST_RAM] = value;
        }
    }

    pub fn poke_bytes(&mut self, start: u16, bytes: &[u8]) {
        for (offset, &byte) in bytes.iter().enumerate() {
            self.poke(start.wrapping_add(offset as u16), byte);
        }
    }

    pub fn peek_bytes(&self, addresses: std::ops::Range<u16>) -> Vec<u8> {
        addresses.map(|address| self.peek(address)).collect()
    }

    /// Whether the counters could have come from a machine at `t_states`.
    pub fn is_plausible(signals: &Signals, t_states: u64) -> bool {
        signals.next_sync.abs_diff(t_states) <= 2 * LINE && signals.sync_end <= t_states + LINE
    }

    /// Spends a machine cycle that samples WAIT after `before_wait` T-states. Returns when it began.
    #[inline(always)]
    fn spend(&mut self, length: u64, before_wait: u64) -> u64 {
        let began = self.t_states;
        let sampled = began + before_wait;
        self.t_states += length;
        if self.t_states > self.signals.next_sync || sampled < self.signals.sync_end {
            self.meet_sync(sampled);
        }
        began
    }

    /// The slow path of a cycle that a horizontal sync overlaps.
    #[inline(never)]
    fn meet_sync(&mut self, sampled: u64) {
        self.catch_up();
        let signals = &self.signals;
        let pulse = signals.sync_end.saturating_sub(SYNC_LENGTH)..signals.sync_end;
        if signals.nmi_generator && !signals.halted && pulse.contains(&sampled) {
            self.t_states += pulse.end - sampled;
        }
    }

    /// Makes the horizontal sync, if its time has come.
    #[inline(always)]
    fn catch_up(&mut self) {
        let signals = &mut self.signals;
        if self.t_states > signals.next_sync {
            self.television.horizontal_sync(signals.next_sync);
            signals.sync_end = signals.next_sync + SYNC_LENGTH;
            signals.next_sync += LINE;
            signals.nmi_pending |= signals.nmi_generator;
            if !signals.vertical_sync {
                signals.line_counter = signals.line_counter.wrapping_add(1) % 8;
            }
        }
    }

    /// Sends the eight pixels of a cell that has just been fetched.
    #[inline(never)]
    fn show(&mut self, cell: u8, refresh: u16) {
        let pattern = self.peek(if refresh & A14 == 0 {
            (refresh & 0xFE00) + u16::from(cell & 0x3F) * 8 + u16::from(self.signals.line_counter)
        } else {
            refresh
        });
        let inverse = if cell & 0x80 == 0 { 0 } else { 0xFF };
        self.television.pixels(self.t_states, pattern ^ inverse);
    }

    /// The ROM's own frame routine runs with the NMI generator off.
    #[cold]
    fn note_read(&mut self, address: u16) {
        let signals = &mut self.signals;
        if signals.nmi_generator || signals.last_fetch & A14 != 0 {
            signals.seen.keyboard_read |= matches!(address - LAST_K, 0 | 1);
            signals.seen.clock_read |= address >= FRAMES;
        }
    }

    #[inline(always)]
    fn transfer(&mut self, access: Access, address: u16, data: u8, t_states: u64) -> u8 {
        self.signals.address = address;
        if self.cycles.is_some() {
            self.record(access, address, data, t_states);
        }
        data
    }

    #[cold]
    fn record(&mut self, access: Access, address: u16, data: u8, t_states: u64) {
        self.cycles.get_or_insert_default().push(BusCycle {
            access,
            address,
            data,
            t_states,
        });
    }
}

impl Peek for Ula {
    #[inline(always)]
    fn peek(&self, address: u16) -> u8 {
        if address & A14 == 0 {
            self.rom[usize::from(address) % ROM_SIZE]
        } else {
            self.ram[usize::from(address & self.ram_mask) % MOST_RAM]
        }
    }
}

impl Bus for Ula {
    #[inline]
    fn fetch(&mut self, address: u16, refresh: u16) -> u8 {
        let began = self.spend(t_states::FETCH, 1);
        let mut opcode = self.peek(address);
        if address & A15 != 0 && opcode & 0x40 == 0 && !self.signals.halted {
            self.show(opcode, refresh);
            opcode = NOP;
        }
        self.transfer(Access::Fetch, address, opcode, began);
        (self.signals.address, self.signals.last_fetch) = (refresh, address);
        opcode
    }

    #[inline]
    fn read(&mut self, address: u16) -> u8 {
        let began = self.spend(t_states::MEMORY, 1);
        if (LAST_K..FRAMES + 2).contains(&address) {
            self.note_read(address);
        }
        self.transfer(Access::Read, address, self.peek(address), began)
    }

    #[inline]
    fn write(&mut self, address: u16, value: u8) {
        let began = self.spend(t_states::MEMORY, 1);
        self.poke(address, value);
        self.signals.seen.progress |= address == CH_ADD;
        self.transfer(Access::Write, address, value, began);
    }

    fn input(&mut self, port: u16) -> u8 {
        let began = self.spend(t_states::PORT, 2);
        let signals = &mut self.signals;
        let mut data = FLOATING_BUS;
        if port & A0 == 0 {
            if !signals.nmi_generator && !signals.vertical_sync {
                (signals.vertical_sync, signals.line_counter) = (true, 0);
                self.television.sync_starts(self.t_states);
            }
            signals.seen.keyboard_read |= signals.last_fetch & A14 != 0;
            let keys = signals.keys.read(port.to_be_bytes()[0]);
            data = keys | KEYBOARD_PORT_BITS;
        }
        self.transfer(Access::In, port, data, began)
    }

    fn output(&mut self, port: u16, value: u8) {
        let began = self.spend(t_states::PORT, 2);
        let signals = &mut self.signals;
        if std::mem::take(&mut signals.vertical_sync) {
            self.television.sync_ends(self.t_states);
        }
        if port & A1 == 0 {
            signals.nmi_generator = false;
        } else if port & A0 == 0 && !signals.nmi_generator {
            signals.nmi_generator = true;
            signals.nmi_pending |= self.t_states < signals.sync_end;
        }
        self.transfer(Access::Out, port, value, began);
    }

    #[inline]
    fn idle(&mut self, address: u16, t_states: u8) {
        self.signals.address = address;
        self.t_states += u64::from(t_states);
        if self.t_states > self.signals.next_sync {
            self.meet_sync(u64::MAX);
        }
    }

    fn acknowledge(&mut self, _address: u16, refresh: u16) -> u8 {
        // IORQ falls in the cycle's third T-state, and holds the counter until its fourth.
        self.t_states += 2;
        self.catch_up();
        self.signals.next_sync = self.t_states + 1 + SYNC_START;
        self.spend(t_states::ACKNOWLEDGE - 2, 1);
        self.signals.address = refresh;
        FLOATING_BUS
    }

    #[inline]
    fn int(&mut self) -> bool {
        self.signals.address & A6 == 0
    }

    #[inline]
    fn take_nmi(&mut self) -> bool {
        self.signals.nmi_pending && std::mem::take(&mut self.signals.nmi_pending)
    }

    #[inline]
    fn set_halted(&mut self, halted: bool) {
        self.signals.halted = halted;
    }
}
