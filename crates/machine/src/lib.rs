//! The buses, memory maps and devices of lomem's computers.
//!
//! [`boot`] builds a [`Machine`] around a ROM image. The machine reaches the outside world only
//! through the [`Host`] that is lent to it each time it runs.

mod board;
mod console;
mod cpm;
mod event;
mod folder;
mod host;
mod keys;
mod machine;
mod model;
mod native;
mod observer;
mod report;
mod state;
mod stopwatch;
mod zx81;

pub use console::{Console, ESCAPE, Input, Mouse};
pub use event::Event;
pub use folder::{FileError, Folder, replace_file};
pub use host::{Host, ProgramDecoder, ProgramFile};
pub use keys::{CONTROL_KEY, SHIFT_KEY, key_number};
pub use lomem_z80::{Cpu, Registers};
pub use machine::{BootError, Config, Failure, Machine, Startup, Stop, boot};
pub use model::{Core, Model, RamSize};
pub use observer::{Access, BusCycle, Flow, Observer, Peek, View};
pub use state::{DeviceState, State};
pub use stopwatch::Stopwatch;
pub use zx81::enter_zx81_listing;
