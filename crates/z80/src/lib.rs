//! A cycle-accurate NMOS Z80.
//!
//! The [`Cpu`] has no clock and no memory. It calls a [`Bus`] once for each machine cycle, and
//! time passes only there, so a bus knows the T-state of every access and adds wait states by
//! counting more of them.
//!
//! ```
//! use lomem_z80::{Cpu, FlatBus};
//!
//! let mut bus = FlatBus::new();
//! bus.memory[..5].copy_from_slice(&[0x3E, 20, 0xC6, 22, 0x76]); // ld a,20; add a,22; halt
//!
//! let mut cpu = Cpu::new();
//! cpu.run_while(&mut bus, |cpu, _| !cpu.is_halted());
//!
//! assert_eq!(cpu.registers.a, 42);
//! assert_eq!(bus.t_states, 7 + 7 + 4);
//! ```

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod alu;
mod bus;
mod cpu;
mod execute;
pub mod flags;
mod registers;
mod snapshot;

pub use bus::{Bus, FlatBus, t_states};
pub use cpu::{Boundary, Cpu};
pub use registers::{InterruptMode, Registers};
