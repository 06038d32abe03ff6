//! The commands that show things.

use super::monitor::Write;
use super::operands::{REGISTER_PAIRS, count, is_variable_name, words};
use super::{Debugger, table};
use crate::disassembly::Instruction;
use anyhow::{Context, Result, ensure};
use lomem_inspect::{Address, Value};

const BYTES_PER_ROW: usize = 16;
const ADDRESS_SPACE: u64 = 0x10000;

/// How many of the Z80's calls, and of an array's elements, are shown.
const MOST_CALLS: usize = 32;
const MOST_ELEMENTS: usize = 256;

impl Debugger {
    pub(super) fn help(&mut self, _: &str) -> Result<()> {
        self.say(table::help());
        Ok(())
    }

    pub(super) fn show_where(&mut self, _: &str) -> Result<()> {
        self.show_position(true);
        Ok(())
    }

    pub(super) fn show_position(&self, with_basic: bool) {
        if let Some(line) = self.running_line().filter(|_| with_basic) {
            self.say(self.quote_line(line));
        }
        let pc = self.session.machine.registers().pc;
        let listing = Instruction::at(pc, self.session.machine.as_ref()).listing(&self.map);
        let place = self
            .map
            .place(pc)
            .map_or_else(String::new, |place| format!("in {place}"));
        self.say(format!("=> {listing:<48} {place}").trim_end());
    }

    fn quote_line(&self, number: u16) -> String {
        let line = self
            .memory()
            .ok()
            .and_then(|memory| memory.lines.into_iter().find(|line| line.number == number));
        format!(
            "line {number}: {}",
            line.as_ref().map_or("", |line| line.text.trim())
        )
    }

    /// An address, with its routine and its source line if it is in our ROM.
    fn describe_code(&self, address: u16) -> String {
        match (self.map.place(address), self.map.source_at(address)) {
            (Some(place), Some(source)) => format!(
                "{} {place} ({}:{})",
                Address(address),
                source.file,
                source.number
            ),
            _ => Address(address).to_string(),
        }
    }

    pub(super) fn show_writer(&self, write: Write) {
        let statement = self
            .monitor
            .lines
            .and_then(|lines| lines.statement(self.session.machine.as_ref(), write.statement));
        if let Some(statement) = statement {
            self.say(format_args!(
                "  written in {}",
                self.quote_line(statement.line)
            ));
        }
        self.say(format_args!(
            "  written by {}",
            self.describe_code(write.by)
        ));
    }

    pub(super) fn show_registers(&mut self, _: &str) -> Result<()> {
        let registers = self.session.machine.registers();
        let pairs = REGISTER_PAIRS.map(|(name, get, _)| format!("{name}={:04X}", get(&registers)));
        let flag = |(bit, letter): (usize, char)| {
            if registers.f << bit & 0x80 == 0 {
                '-'
            } else {
                letter
            }
        };
        let flags: String = "SZ5H3PNC".chars().enumerate().map(flag).collect();
        self.say(format_args!("{}  {flags}", pairs[..8].join(" ")));
        self.say(format_args!(
            "{} I={:02X} R={:02X} IM={} IFF1={} IFF2={}",
            pairs[8..].join(" "),
            registers.i,
            registers.r(),
            registers.interrupt_mode as u8,
            u8::from(registers.iff1),
            u8::from(registers.iff2),
        ));
        self.say(format_args!(
            "{} T-states since RUN, {} since power-on",
            self.session.t_states_used(),
            self.session.machine.t_states()
        ));
        Ok(())
    }

    pub(super) fn disassemble(&mut self, text: &str) -> Result<()> {
        let [start, length] = words(text)?;
        let machine = self.session.machine.as_ref();
        let pc = machine.registers().pc;
        let mut address = start.map_or(Ok(pc), |start| self.address(start))?;
        for index in 0..count(length, 10)?.min(ADDRESS_SPACE) {
            let is_labelled = self
                .map
                .routine_at(address)
                .is_some_and(|label| label.value == address);
            if let Some(place) = self
                .map
                .place(address)
                .filter(|_| index == 0 || is_labelled)
            {
                self.say(format_args!("{place}:"));
            }
            let instruction = Instruction::at(address, machine);
            let source = self
                .map
                .source_at(address)
                .filter(|source| source.address == address)
                .map(|source| {
                    let text: Vec<&str> = source
                        .text()
                        .unwrap_or_default()
                        .split_whitespace()
                        .collect();
                    format!("{}:{}  {}", source.file, source.number, text.join(" "))
                });
            let marker = if address == pc { "=>" } else { "  " };
            self.say(
                format!(
                    "{marker} {:<48} {}",
                    instruction.listing(&self.map),
                    source.unwrap_or_default()
                )
                .trim_end(),
            );
            address = instruction.end();
        }
        Ok(())
    }

    pub(super) fn show_memory(&mut self, text: &str) -> Result<()> {
        let [start, length] = words(text)?;
        let start = self.address(start.unwrap_or_default())?;
        let addresses: Vec<u16> = (start..=u16::MAX)
            .take(count(length, 64)?.min(ADDRESS_SPACE) as usize)
            .collect();
        for row in addresses.chunks(BYTES_PER_ROW) {
            let bytes = row
                .iter()
                .map(|&address| self.session.machine.peek(address));
            let hex: String = bytes.clone().map(|byte| format!("{byte:02X} ")).collect();
            let text: String = bytes
                .map(|byte| {
                    if (b' '..=b'~').contains(&byte) {
                        byte.into()
                    } else {
                        '.'
                    }
                })
                .collect();
            self.say(format_args!("{:04X}  {hex:<48} {text}", row[0]));
        }
        Ok(())
    }

    pub(super) fn show_owner(&mut self, text: &str) -> Result<()> {
        let address = self.address(text)?;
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
        self.say(format_args!(
            "{} = &{:02X}{owner}",
            Address(address),
            self.session.machine.peek(address)
        ));
        match self.monitor.last_write(address) {
            Some(write) => self.show_writer(write),
            None => self.say("  not written since the program started"),
        }
        Ok(())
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
            self.say(format_args!(
                "{name} = {} ({})",
                Address(address?),
                self.address(&name)?
            ));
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

    fn say_how_many_more(&self, total: usize, shown: usize) {
        if total > shown {
            self.say(format_args!("  and {} more", total - shown));
        }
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
            self.running_line()
                .iter()
                .for_each(|&line| self.say(format_args!("  {}", self.quote_line(line))));
            memory
                .frames
                .iter()
                .rev()
                .for_each(|frame| self.say(format_args!("  {}", frame.text)));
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

    pub(super) fn list_symbols(&mut self, text: &str) -> Result<()> {
        let wanted = text.to_lowercase();
        let mut found = self
            .map
            .symbols()
            .filter(|symbol| symbol.name.to_lowercase().contains(&wanted))
            .peekable();
        ensure!(found.peek().is_some(), "no ROM symbol contains `{text}`");
        found.for_each(|symbol| {
            self.say(format_args!("{}  {}", Address(symbol.value), symbol.name))
        });
        Ok(())
    }
}
