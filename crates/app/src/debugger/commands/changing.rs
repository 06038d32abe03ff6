//! The commands that change the machine, or write files and logs.

use crate::debugger::Debugger;
use crate::debugger::operands::{self, words};
use crate::dump::Snapshot;
use crate::trace::{Detail, Trace};
use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::ValueEnum;

impl Debugger {
    pub(super) fn poke(&mut self, text: &str) -> Result<()> {
        let (address, bytes) = text
            .split_once(char::is_whitespace)
            .context("there is no byte to poke")?;
        let start = self.address(address)?;
        let bytes: Vec<u8> = bytes
            .split_whitespace()
            .map(operands::byte)
            .collect::<Result<_>>()?;
        for (offset, byte) in bytes.into_iter().enumerate() {
            let address = start.wrapping_add(offset as u16);
            let machine = &mut self.session.machine;
            machine.poke(address, byte);
            ensure!(machine.peek(address) == byte, "&{address:04X} is not RAM");
            self.monitor.pokes.push(address);
            self.announce_pokes();
        }
        Ok(())
    }

    pub(super) fn set_register(&mut self, text: &str) -> Result<()> {
        let text = text.replace('=', " ");
        let [Some(name), Some(value)] = words(&text)? else {
            bail!("there is no value to set")
        };
        let mut registers = self.session.machine.registers();
        if let Some(register) = operands::single_register(name, &mut registers) {
            *register = operands::byte(value)?;
        } else {
            let (.., set) =
                operands::register(name).with_context(|| format!("`{name}` is not a register"))?;
            set(&mut registers, self.address(value)?);
        }
        self.session.machine.set_registers(registers);
        Ok(())
    }

    pub(super) fn set_trace(&mut self, text: &str) -> Result<()> {
        if text == "off" {
            self.session.trace = None;
            return Ok(());
        }
        let detail = Detail::from_str(text, true)
            .map_err(|_| anyhow!("`{text}` is not instructions, bus or off"))?;
        let new = || Trace::new(detail, &self.session.setup.rom, Box::new(std::io::stderr()));
        self.session.trace.get_or_insert_with(new).detail = detail;
        Ok(())
    }

    pub(super) fn save_dump(&mut self, path: &str) -> Result<()> {
        Snapshot::take(&mut self.session, self.ending.as_ref()).write(path.as_ref())?;
        self.say(format_args!("Saved {path}"));
        Ok(())
    }
}
