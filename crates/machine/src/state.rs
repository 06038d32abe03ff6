//! A whole machine as plain data.

use crate::{Cpu, Model, Stopwatch, cpm::CpmState, native::NativeState, zx81::Zx81State};
use serde::{Deserialize, Serialize};

/// Enough to go on exactly where a run left off, given the same ROM and folder.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct State {
    /// Which computer.
    pub model: Model,
    /// The CPU.
    #[serde(with = "cpu_bytes")]
    pub cpu: Cpu,
    /// T-states since power-on.
    pub t_states: u64,
    /// When the program started and ended.
    pub stopwatch: Stopwatch,
    /// The 64K address space as the CPU reads it, ROM included.
    pub memory: Vec<u8>,
    /// The port of a host call that is still waiting for input.
    pub pending_call: Option<u8>,
    /// Everything else.
    pub devices: DeviceState,
}

/// The state of a machine's devices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DeviceState {
    /// `z80`, `dos86`, `acorn2` and `acorn4`.
    Native(NativeState),
    /// `cpm`.
    Cpm(CpmState),
    /// `zx81`.
    Zx81(Zx81State),
}

/// The CPU in its own fixed layout.
pub(crate) mod cpu_bytes {
    use super::*;
    use serde::{Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(cpu: &Cpu, serializer: S) -> Result<S::Ok, S::Error> {
        cpu.to_bytes().as_slice().serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Cpu, D::Error> {
        Cpu::from_bytes(&Vec::deserialize(deserializer)?)
            .ok_or_else(|| D::Error::custom("not the state of a Z80"))
    }
}
