//! The monitor behind `lomem debug`.

mod calls;
mod commands;
mod input;
mod monitor;
mod operands;
mod points;
mod report;
mod watch;

pub(crate) use commands::help;
pub(crate) use input::GuestInput;

use crate::console::{BreakKey, complain};
use crate::ending::Ending;
use crate::session::Session;
use crate::status::Status;
use crate::whereabouts::RomMap;
use anyhow::{Context, Result, ensure};
use input::{PROMPT, Source};
use lomem_inspect::Memory;
use lomem_machine::{Machine, State, View};
use monitor::Monitor;
use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, Write};

const NO_BASIC: &str = "this machine is not running a BASIC that lomem knows";

pub(crate) struct Debugger {
    pub session: Session,
    map: RomMap,
    monitor: Monitor,
    /// The machine as it was handed over, for `run`.
    start: State,
    /// How the program ended, if it has.
    pub ending: Option<Ending>,
    points_made: usize,
    /// How much the guest had printed when it last stopped.
    guest_bytes: u64,
    is_leaving: bool,
    /// Set when standard output takes no more.
    is_unheard: Cell<bool>,
}

impl Debugger {
    pub fn new(session: Session, break_key: BreakKey) -> Self {
        Self {
            map: RomMap::new(&session.setup.rom),
            monitor: Monitor::new(&session.setup, break_key),
            start: session.machine.state(),
            session,
            ending: None,
            points_made: 0,
            guest_bytes: 0,
            is_leaving: false,
            is_unheard: Cell::new(false),
        }
    }

    /// Obeys commands to the end of input. A script fails if any of its commands did.
    pub fn converse(&mut self) -> Status {
        self.take_terminal();
        let mut source = Source::open();
        let is_script = matches!(source, Source::Script);
        if !is_script {
            self.say("`help` lists the commands, and Ctrl-D leaves.");
        }
        self.show_position(true);
        let (mut status, mut to_repeat) = (Status::SUCCESS, String::new());
        while !self.is_leaving && !self.is_unheard.get() {
            let Some(line) = source.next_line() else {
                break;
            };
            let line = match line.trim() {
                "" if !is_script => &to_repeat,
                line => line,
            };
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            if is_script {
                self.say(format_args!("{PROMPT}{line}"));
            }
            match self.obey(line) {
                Ok(repeats) => {
                    to_repeat = if repeats {
                        line.to_owned()
                    } else {
                        String::new()
                    }
                }
                Err(error) => {
                    complain(format_args!("lomem: {error:#}"));
                    status = if is_script { Status::UNUSABLE } else { status };
                }
            }
        }
        match self.ending {
            Some(Ending::Limit) if is_script => Status::LIMIT,
            _ => status,
        }
    }

    /// Returns whether the command is one that an empty line repeats.
    fn obey(&mut self, line: &str) -> Result<bool> {
        let (name, operands) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let (command, operands) = (commands::find(name)?, operands.trim());
        let is_well_formed = if operands.is_empty() {
            !command.needs_operands()
        } else {
            command.takes_operands()
        };
        ensure!(is_well_formed, "usage: {}", command.usage());
        (command.action)(self, operands)?;
        Ok(command.repeats)
    }

    fn say(&self, text: impl Display) {
        if writeln!(io::stdout(), "{text}").is_err() {
            self.is_unheard.set(true);
        }
    }

    /// Starts a fresh line below whatever the guest has printed.
    fn take_terminal(&mut self) {
        let console = &mut self.session.host.console;
        console.release();
        let vdu = console.vdu();
        let has_printed =
            std::mem::replace(&mut self.guest_bytes, vdu.bytes_written()) != vdu.bytes_written();
        if has_printed && vdu.cursor().column != 0 && !vdu.has_terminal() {
            self.say("");
        }
    }

    fn memory(&self) -> Result<Memory> {
        with_view(self.session.machine.as_ref(), |view| {
            self.monitor.decode(view)
        })
        .context(NO_BASIC)
    }

    fn running_line(&self) -> Option<u16> {
        Some(
            self.monitor
                .lines?
                .running(self.session.machine.as_ref())?
                .line,
        )
    }
}

fn with_view<T>(machine: &dyn Machine, action: impl FnOnce(&View<'_>) -> T) -> T {
    action(&View {
        registers: &machine.registers(),
        t_states: machine.t_states(),
        memory: machine,
    })
}
