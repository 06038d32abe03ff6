//! The commands that show memory in BASIC's terms.

use crate::debugger::Debugger;
use crate::debugger::operands::{is_variable_name, words};
use crate::debugger::watch;
use anyhow::{Context, Result, ensure};
use lomem_inspect::{Address, Value};

/// How many of the Z80's calls, and of an array's elements, are shown.
const MOST_CALLS: usize = 32;
const MOST_ELEMENTS: usize = 256;

impl Debugger {
    pub(super) fn show_owner(&mut self, text: &str) -> Result<()> {
        let name = text.replace(' ', "");
        let memory = self.memory().ok();
        let last_write = match memory.as_ref().and_then(|it| Some((it, it.value(&name)?))) {
            Some((memory, value)) => {
                self.say(format_args!("{name} = {value}"));
                self.monitor.last_write(watch::addresses(&name, memory))
            }
            None => {
                let address = self.address(name.trim_start_matches('?'))?;
                self.say(self.describe_byte(address));
                self.monitor.last_write([address.into()])
            }
        };
        match last_write {
            Some(write) => self.show_writer(write),
            None => self.say("  not written since the program started"),
        }
        Ok(())
    }

    fn describe_byte(&self, address: u16) -> String {
        let owner = self.map.place(address).or_else(|| {
            let memory = self.memory().ok()?;
            let span = memory.at(Address(address));
            Some(
                format!("{}, {}", span.owner, span.detail)
                    .trim_end_matches([',', ' '])
                    .to_owned(),
            )
        });
        let owner = owner.map_or_else(String::new, |owner| format!(": {owner}"));
        let byte = self.session.machine.peek(address);
        format!("{} = &{byte:02X}{owner}", Address(address))
    }

    pub(super) fn print(&mut self, text: &str) -> Result<()> {
        let name = text.replace(' ', "");
        let memory = self.memory().ok();
        let Some(value) = memory.as_ref().and_then(|memory| memory.value(&name)) else {
            let address = self.address(&name);
            ensure!(
                address.is_ok() || !is_variable_name(&name),
                "there is no variable or ROM symbol `{name}`"
            );
            let address = address?;
            self.say(format_args!("{name} = {} ({address})", Address(address)));
            return Ok(());
        };
        self.say(format_args!("{name} = {value}  ({})", value.form()));
        if let Value::Array(array) = value {
            for (index, element) in array.elements.iter().enumerate().take(MOST_ELEMENTS) {
                self.say(format_args!(
                    "  {} = {element}",
                    array.element_name(&name, index)
                ));
            }
            self.say_how_many_more(array.elements.len(), MOST_ELEMENTS);
        }
        Ok(())
    }

    /// Static variables that are zero are left out.
    pub(super) fn show_variables(&mut self, _: &str) -> Result<()> {
        for variable in self.memory()?.variables {
            if !variable.is_static || variable.value.as_number() != Some(0.0) {
                self.say(format_args!(
                    "{}  {} = {}",
                    variable.value_address, variable.name, variable.value
                ));
            }
        }
        Ok(())
    }

    pub(super) fn show_stack(&mut self, _: &str) -> Result<()> {
        if let Ok(memory) = self.memory() {
            self.say("BASIC, innermost first:");
            let frames = memory.frames.into_iter().rev().map(|frame| frame.text);
            for text in self.quote_running_line().into_iter().chain(frames) {
                self.say(format_args!("  {text}"));
            }
        }
        self.say("Z80, innermost first:");
        let machine = self.session.machine.as_ref();
        let callers = self.monitor.calls.open(machine).map(|call| call.from);
        let places: Vec<u16> = std::iter::once(machine.registers().pc)
            .chain(callers)
            .collect();
        places
            .iter()
            .take(MOST_CALLS)
            .for_each(|&address| self.say(format_args!("  {}", self.describe_code(address))));
        self.say_how_many_more(places.len(), MOST_CALLS);
        Ok(())
    }

    pub(super) fn list(&mut self, text: &str) -> Result<()> {
        let text = text.replace([',', '-'], " ");
        let number = |word: &str| {
            word.parse::<u16>()
                .ok()
                .with_context(|| format!("`{word}` is not a line number"))
        };
        let [first, last] = words(&text)?;
        let range = first.map_or(Ok(0), number)?..=last.or(first).map_or(Ok(u16::MAX), number)?;
        for line in self
            .memory()?
            .lines
            .iter()
            .filter(|line| range.contains(&line.number))
        {
            let marker = if self.running_line() == Some(line.number) {
                "=>"
            } else {
                "  "
            };
            self.say(format_args!("{marker}{:>5} {}", line.number, line.text));
        }
        Ok(())
    }
}
