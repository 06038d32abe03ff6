//! The monitor behind `lomem debug`.

mod calls;
mod commands;
mod input;
mod monitor;
mod operands;
mod points;
mod pokes;
mod report;
mod script;
mod watch;

pub(crate) use commands::help;
pub(crate) use input::GuestInput;
pub(crate) use script::Script;

use crate::console::{BreakKey, complain};
use crate::ending::Ending;
use crate::printable::printable;
use crate::session::Session;
use crate::status::Status;
use crate::whereabouts::RomMap;
use anyhow::{Context, Result, ensure};
use input::{PROMPT, Source};
use lomem_inspect::Memory;
use lomem_machine::{Machine, State, View};
use monitor::Monitor;
use std::cell::OnceCell;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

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
    /// Why standard output takes no more, if it does not.
    unheard: OnceCell<io::Error>,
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
            unheard: OnceCell::new(),
        }
    }

    /// Obeys commands to the end of input. A script fails if any of its commands did.
    pub fn converse(&mut self) -> Result<Status> {
        self.take_terminal();
        let mut source = Source::open();
        let is_script = matches!(source, Source::Script);
        if !is_script {
            self.say("`help` lists the commands, and Ctrl-D leaves.");
        }
        self.show_position(true);
        let (mut status, mut to_repeat) = (Status::SUCCESS, String::new());
        while !self.is_leaving && self.unheard.get().is_none() {
            let Some(line) = source.next_line().context("cannot read the commands")? else {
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
                self.say(format_args!("{PROMPT}{}", line.replace('\t', " ")));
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
                    complain(printable(&format!("lomem: {error:#}")));
                    status = if is_script { Status::UNUSABLE } else { status };
                }
            }
        }
        match (self.unheard.take(), &self.ending) {
            (Some(error), _) if error.kind() != ErrorKind::BrokenPipe => {
                Err(error).context("cannot write the output")
            }
            (_, Some(Ending::Limit)) if is_script => Ok(Status::LIMIT),
            _ => Ok(status),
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

    /// Prints one line. Whatever of the guest's it quotes cannot move the cursor.
    fn say(&self, text: impl Display) {
        if let Err(error) = writeln!(io::stdout(), "{}", printable(&text.to_string())) {
            self.unheard.get_or_init(|| error);
        }
    }

    fn say_lines(&self, text: &str) {
        text.lines().for_each(|line| self.say(line));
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
