//! The choices that define a machine.

use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// Defines an enum of choices, each with the name that users type.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum $name {
            $($(#[$about])* #[serde(rename = $text)] $variant,)+
        }

        impl $name {
            /// Every choice.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The name that users type.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }

        impl FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                let found = Self::ALL.iter().find(|choice| choice.name() == text);
                found.copied().ok_or_else(|| format!("`{text}` is not one of {}", [$($text),+].join(", ")))
            }
        }
    };
}

choices! {
    /// Which computer.
    Model {
        /// ROM below &8000 and the memory layout of BBC BASIC (Z80).
        #[default]
        Z80 = "z80",
        /// 64K of RAM under CP/M 2.2.
        Cpm = "cpm",
        /// The memory layout of BBCBASIC(86).
        Dos86 = "dos86",
        /// The memory layout of Acorn's BASIC II.
        Acorn2 = "acorn2",
        /// The memory layout of Acorn's BASIC IV.
        Acorn4 = "acorn4",
        /// The Sinclair ZX81.
        Zx81 = "zx81",
    }
}

choices! {
    /// Which Z80 emulator.
    Core {
        /// lomem's own, exact to the T-state.
        #[default]
        Exact = "exact",
        /// The `iz80` crate, as an independent witness. Its T-states are approximate.
        Iz80 = "iz80",
    }
}

choices! {
    /// How much RAM a ZX81 has.
    RamSize {
        /// 1K, as built.
        OneK = "1k",
        /// 2K, as the Timex Sinclair 1000.
        TwoK = "2k",
        /// The 16K pack.
        #[default]
        SixteenK = "16k",
    }
}

impl RamSize {
    /// How many bytes.
    pub const fn bytes(self) -> u16 {
        match self {
            Self::OneK => 0x400,
            Self::TwoK => 0x800,
            Self::SixteenK => 0x4000,
        }
    }
}

impl Model {
    /// T-states in a second.
    pub const fn clock_hz(self) -> u64 {
        match self {
            Self::Zx81 => 3_250_000,
            _ => 4_000_000,
        }
    }
}
