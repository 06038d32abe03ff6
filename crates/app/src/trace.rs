//! `--trace`: a log of every instruction or bus cycle.

use crate::disassembly::Instruction;
use crate::output::Output;
use crate::roms::Rom;
use crate::whereabouts::RomMap;
use anyhow::{Context, Result};
use clap::ValueEnum;
use lomem_machine::{Access, BusCycle, Flow, Host, Machine, Observer, Registers, Stop, View};
use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::PathBuf;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Detail {
    /// Each instruction, with the registers before it
    #[value(aliases = ["instruction", "cpu"])]
    Instructions,
    /// Each fetch, read, write, input and output
    #[value(alias = "cycles")]
    Bus,
}

#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Tracing")]
pub(crate) struct TraceOptions {
    /// Log what the CPU does to standard error, from the moment that the program starts
    #[arg(long, value_name = "WHAT", num_args = 0..=1, default_missing_value = "instructions")]
    trace: Option<Detail>,
    /// Write the log to this file instead
    #[arg(long, value_name = "OUT")]
    trace_file: Option<PathBuf>,
}

impl TraceOptions {
    /// Keeps a bare `--trace` from taking a file or a command that follows it as its value.
    pub fn settle_value(arguments: &mut [OsString]) {
        let is_detail = |word: &OsString| Detail::from_str(&word.to_string_lossy(), false).is_ok();
        let options = arguments.iter().take_while(|&word| word != "--").count();
        for index in 1..options {
            if arguments[index - 1] == "--trace" && !is_detail(&arguments[index]) {
                arguments[index - 1] = "--trace=instructions".into();
            }
        }
    }

    pub fn open(&self, rom: &Rom) -> Result<Option<Trace>> {
        let log: Box<dyn Write> = match &self.trace_file {
            Some(path) => Box::new(Output::Trace.create(path)?),
            None if self.trace.is_some() => Box::new(io::stderr()),
            None => return Ok(None),
        };
        Ok(Some(Trace::new(
            self.trace.unwrap_or(Detail::Instructions),
            rom,
            log,
        )))
    }
}

pub(crate) struct Trace {
    pub detail: Detail,
    map: RomMap,
    log: BufWriter<Box<dyn Write>>,
    /// The line for the instruction that is next, to be logged if it does run.
    coming: Option<String>,
    failure: Option<io::Error>,
}

impl Trace {
    pub fn new(detail: Detail, rom: &Rom, log: Box<dyn Write>) -> Self {
        Self {
            detail,
            map: RomMap::new(rom),
            log: BufWriter::new(log),
            coming: None,
            failure: None,
        }
    }

    /// As [`Machine::run`], but logged. `None` means that the log's reader has gone away.
    pub fn run(
        &mut self,
        machine: &mut dyn Machine,
        host: &mut Host,
        until: u64,
        other: Option<&mut dyn Observer>,
    ) -> Result<Option<Stop>> {
        self.prepare(&View {
            registers: &machine.registers(),
            t_states: machine.t_states(),
            memory: machine,
        });
        let stop = machine.run(host, until, Some(&mut Tracing { trace: self, other }));
        match self.failure.take().map_or_else(|| self.log.flush(), Err) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(None),
            written => written
                .context("cannot write the trace")
                .map(|()| Some(stop)),
        }
    }

    fn prepare(&mut self, view: &View<'_>) {
        if self.detail == Detail::Instructions {
            let &Registers { pc, ix, iy, sp, .. } = view.registers;
            let [af, bc, de, hl] = [Registers::af, Registers::bc, Registers::de, Registers::hl]
                .map(|pair| pair(view.registers));
            let line = format!(
                "{:>10}  {:<48}  AF={af:04X} BC={bc:04X} DE={de:04X} HL={hl:04X} IX={ix:04X} IY={iy:04X} SP={sp:04X}  {}",
                view.t_states,
                Instruction::at(pc, view.memory).listing(&self.map),
                self.map.place(pc).unwrap_or_default(),
            );
            self.coming = Some(line);
        }
    }

    fn log(
        &mut self,
        BusCycle {
            access,
            address,
            data,
            t_states,
        }: BusCycle,
    ) {
        let written = match (self.coming.take(), self.detail) {
            (Some(line), Detail::Instructions) => writeln!(self.log, "{}", line.trim_end()),
            (None, Detail::Instructions) => return,
            (_, Detail::Bus) => {
                let access = match access {
                    Access::Fetch => "fetch",
                    Access::Read => "read",
                    Access::Write => "write",
                    Access::In => "in",
                    Access::Out => "out",
                };
                writeln!(
                    self.log,
                    "{t_states:>10}  {access:<5} {address:04X} {data:02X}"
                )
            }
        };
        self.failure = self.failure.take().or(written.err());
    }
}

/// A trace, and whatever else is watching.
struct Tracing<'a, 'b> {
    trace: &'a mut Trace,
    other: Option<&'b mut dyn Observer>,
}

impl Observer for Tracing<'_, '_> {
    fn instruction(&mut self, view: &View<'_>) -> Flow {
        self.trace.prepare(view);
        let flow = self
            .other
            .as_mut()
            .map_or(Flow::Continue, |other| other.instruction(view));
        if self.trace.failure.is_some() {
            Flow::Pause
        } else {
            flow
        }
    }

    fn cycle(&mut self, cycle: BusCycle) {
        self.trace.log(cycle);
        if let Some(other) = &mut self.other {
            other.cycle(cycle);
        }
    }
}
