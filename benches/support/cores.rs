//! Three Z80 emulators on the same flat RAM, each driven in the fastest way that it offers.

use lomem_z80::{Bus, Cpu, t_states};
use std::num::NonZeroU16;
use z80emu::host::TsCounter;
use z80emu::{Cpu as _, Reg8, StkReg16};

pub type Ram = [u8; 0x1_0000];

/// A CPU with 64K of RAM, switched on at address 0.
pub trait Core {
    const NAME: &str;

    fn new(ram: &Ram) -> Self;

    /// Runs until an OUT, and returns the low byte of its port.
    fn run(&mut self) -> u8;

    fn ram(&self) -> &Ram;

    /// C and DE.
    fn arguments(&self) -> (u8, u16);

    /// Sets A and HL.
    fn set_result(&mut self, value: u8);
}

/// What all three are wired to.
struct Board {
    ram: Ram,
    t_states: u64,
    /// Zero once a port has been written.
    until: u64,
    port: u8,
}

impl Board {
    fn new(ram: &Ram) -> Box<Self> {
        Box::new(Self {
            ram: *ram,
            t_states: 0,
            until: 0,
            port: 0,
        })
    }

    #[inline]
    fn stop_at(&mut self, port: u16) {
        (self.port, self.until) = (port as u8, 0);
    }
}

pub struct Lomem(Cpu, Box<Board>);

impl Lomem {
    pub fn t_states(&self) -> u64 {
        self.1.t_states
    }
}

impl Core for Lomem {
    const NAME: &str = "lomem";

    fn new(ram: &Ram) -> Self {
        Self(Cpu::new(), Board::new(ram))
    }

    fn run(&mut self) -> u8 {
        self.1.until = u64::MAX;
        self.0
            .run_while(&mut *self.1, |_, board| board.t_states < board.until);
        self.1.port
    }

    fn ram(&self) -> &Ram {
        &self.1.ram
    }

    fn arguments(&self) -> (u8, u16) {
        (self.0.registers.c, self.0.registers.de())
    }

    fn set_result(&mut self, value: u8) {
        self.0.registers.a = value;
        self.0.registers.set_hl(value.into());
    }
}

impl Bus for Board {
    #[inline]
    fn fetch(&mut self, address: u16, _refresh: u16) -> u8 {
        self.t_states += t_states::FETCH;
        self.ram[usize::from(address)]
    }

    #[inline]
    fn read(&mut self, address: u16) -> u8 {
        self.t_states += t_states::MEMORY;
        self.ram[usize::from(address)]
    }

    #[inline]
    fn write(&mut self, address: u16, value: u8) {
        self.t_states += t_states::MEMORY;
        self.ram[usize::from(address)] = value;
    }

    #[inline]
    fn input(&mut self, _port: u16) -> u8 {
        self.t_states += t_states::PORT;
        0xFF
    }

    #[inline]
    fn output(&mut self, port: u16, _value: u8) {
        self.t_states += t_states::PORT;
        self.stop_at(port);
    }

    #[inline]
    fn idle(&mut self, _address: u16, t_states: u8) {
        self.t_states += u64::from(t_states);
    }
}

pub struct Iz80(iz80::Cpu, Box<Board>);

impl Core for Iz80 {
    const NAME: &str = "iz80";

    fn new(ram: &Ram) -> Self {
        Self(iz80::Cpu::new_z80(), Board::new(ram))
    }

    fn run(&mut self) -> u8 {
        self.1.until = u64::MAX;
        while self.1.until != 0 {
            self.0.execute_instruction(&mut *self.1);
        }
        self.1.port
    }

    fn ram(&self) -> &Ram {
        &self.1.ram
    }

    fn arguments(&self) -> (u8, u16) {
        let registers = self.0.immutable_registers();
        (
            registers.get8(iz80::Reg8::C),
            registers.get16(iz80::Reg16::DE),
        )
    }

    fn set_result(&mut self, value: u8) {
        self.0.registers().set_a(value);
        self.0.registers().set16(iz80::Reg16::HL, value.into());
    }
}

impl iz80::Machine for Board {
    fn peek(&mut self, address: u16) -> u8 {
        self.ram[usize::from(address)]
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.ram[usize::from(address)] = value;
    }

    fn port_in(&mut self, _port: u16) -> u8 {
        0xFF
    }

    fn port_out(&mut self, port: u16, _value: u8) {
        self.stop_at(port);
    }
}

pub struct Z80emu(z80emu::Z80NMOS, Box<Board>, TsCounter<u64>);

impl Core for Z80emu {
    const NAME: &str = "z80emu";

    fn new(ram: &Ram) -> Self {
        Self(
            z80emu::Z80NMOS::default(),
            Board::new(ram),
            TsCounter::default(),
        )
    }

    fn run(&mut self) -> u8 {
        while self
            .0
            .execute_with_limit(&mut *self.1, &mut self.2, u64::MAX)
            .is_ok()
        {}
        self.1.port
    }

    fn ram(&self) -> &Ram {
        &self.1.ram
    }

    fn arguments(&self) -> (u8, u16) {
        (
            self.0.get_reg(Reg8::C, None),
            self.0.get_reg16(StkReg16::DE),
        )
    }

    fn set_result(&mut self, value: u8) {
        self.0.set_acc(value);
        self.0.set_reg16(StkReg16::HL, value.into());
    }
}

impl z80emu::Memory for Board {
    type Timestamp = u64;

    #[inline]
    fn read_debug(&self, address: u16) -> u8 {
        self.ram[usize::from(address)]
    }

    #[inline]
    fn write_mem(&mut self, address: u16, value: u8, _now: u64) {
        self.ram[usize::from(address)] = value;
    }
}

impl z80emu::Io for Board {
    type Timestamp = u64;
    type WrIoBreak = ();
    type RetiBreak = ();

    #[inline]
    fn write_io(&mut self, port: u16, _value: u8, _now: u64) -> (Option<()>, Option<NonZeroU16>) {
        self.stop_at(port);
        (Some(()), None)
    }
}
