//! The consoles that a machine can be given.

mod piped;
mod piped_keys;

pub(crate) use piped::Piped;

use crate::setup::Setup;
use anyhow::Result;
use lomem_machine::{Console, Model};
use lomem_vdu::{Dialect, Mode, Vdu};
use std::fmt::Display;
use std::io::{self, Write};

/// The console on the process's own input and output.
pub(crate) fn open(setup: &Setup) -> Result<Box<dyn Console>> {
    Ok(Box::new(Piped::new(
        vdu_for(setup),
        io::stdin(),
        io::stdout(),
    )))
}

/// The screen that a machine starts with.
pub(crate) fn vdu_for(setup: &Setup) -> Vdu {
    match setup.model {
        Model::Cpm if setup.rom.is_built_in() => {
            Vdu::new(Dialect::Adm3aWithGraphics, Mode::CONSOLE)
        }
        Model::Cpm => Vdu::new(Dialect::Adm3a, Mode::ADM3A),
        Model::Acorn2 | Model::Acorn4 => Vdu::new(Dialect::Acorn, Mode::TELETEXT),
        Model::Z80 | Model::Dos86 | Model::Zx81 => Vdu::new(Dialect::Acorn, Mode::CONSOLE),
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(crate) fn complain(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
