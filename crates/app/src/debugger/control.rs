//! The commands that set points, run the machine and change it.

use super::monitor::{Event, Goal};
use super::operands::{self, count, is_variable_name, words};
use super::points::{LineBreak, Point, VariableWatch, Wanted};
use super::{Debugger, with_view};
use crate::disassembly::Instruction;
use crate::dump::Snapshot;
use crate::ending::Ending;
use crate::trace::{Detail, Trace};
use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::ValueEnum;
use lomem_inspect::Line;

/// What to show after a stop.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Instruction,
    Basic,
}

impl Debugger {
    pub(super) fn add_breakpoint(&mut self, text: &str) -> Result<()> {
        let line = text.strip_prefix("line ").map(str::trim);
        let is_line =
            text.bytes().all(|byte| byte.is_ascii_digit()) && self.monitor.lines.is_some();
        let is_routine = self.map.symbol(text).is_none()
            && ["PROC", "FN"].iter().any(|word| text.starts_with(word));
        let point = if line.is_some() || is_line || is_routine {
            Point::Line(self.line_break(line.unwrap_or(text))?)
        } else {
            let address = self.address(text.trim_start_matches('*'))?;
            Point::Address {
                address,
                place: self.map.place(address),
            }
        };
        self.add_point(point, "")
    }

    fn line_break(&self, text: &str) -> Result<LineBreak> {
        let lines = self.memory()?.lines;
        let number = text.parse::<u16>().ok();
        let index = lines
            .iter()
            .position(|line| Some(line.number) == number || defines(line, text));
        match (index, number) {
            (Some(index), _) => {
                LineBreak::at_first_of(&lines[index..]).context("nothing runs there")
            }
            // At the prompt, the program may be yet to come.
            (None, Some(number)) if self.session.setup.file.is_none() => {
                Ok(LineBreak::at_start_of(number))
            }
            (None, Some(number)) => bail!("there is no line {number}"),
            (None, None) => bail!("the program has no line or routine `{text}`"),
        }
    }

    pub(super) fn add_watchpoint(&mut self, text: &str) -> Result<()> {
        let (target, value) = match text.split_once('=') {
            Some((target, value)) => (
                target.replace(' ', ""),
                Some(value.trim_start_matches('=').trim()),
            ),
            None => match text
                .split_once(' ')
                .filter(|(target, _)| !target.ends_with(','))
            {
                Some((target, value)) => (target.to_owned(), Some(value.trim())),
                None => (text.replace(' ', ""), None),
            },
        };
        let memory = self.memory().ok().filter(|_| is_variable_name(&target));
        let Some(memory) = memory
            .filter(|memory| memory.value(&target).is_some() || self.map.symbol(&target).is_none())
        else {
            let address = self.address(target.trim_start_matches(['?', '*']))?;
            return self.add_point(
                Point::Byte {
                    address,
                    wanted: value.map(operands::byte).transpose()?,
                },
                "",
            );
        };
        let wanted = value.map(operands::wanted).transpose()?;
        let is_string = target.contains('$');
        ensure!(
            wanted
                .as_ref()
                .is_none_or(|wanted| matches!(wanted, Wanted::Text(_)) == is_string),
            "{target} can only hold {}",
            if is_string {
                "a string in quotes"
            } else {
                "a number"
            }
        );
        let watch = VariableWatch::new(target, wanted, &memory);
        let note = if watch.exists() {
            ""
        } else {
            " (it does not exist yet)"
        };
        self.add_point(Point::Variable(watch), note)
    }

    fn add_point(&mut self, point: Point, note: &str) -> Result<()> {
        self.points_made += 1;
        self.say(format_args!("{}: {point}{note}", self.points_made));
        self.monitor.points.insert(self.points_made, point);
        Ok(())
    }

    pub(super) fn list_points(&mut self, _: &str) -> Result<()> {
        if self.monitor.points.is_empty() {
            self.say("There are no breakpoints or watchpoints.");
        }
        self.monitor
            .points
            .iter()
            .for_each(|(number, point)| self.say(format_args!("{number}: {point}")));
        Ok(())
    }

    pub(super) fn delete_point(&mut self, text: &str) -> Result<()> {
        if text.is_empty() {
            self.monitor.points.clear();
        } else {
            let removed = text
                .parse()
                .ok()
                .and_then(|number| self.monitor.points.remove(&number));
            removed.with_context(|| format!("there is no point `{text}`; `points` lists them"))?;
        }
        Ok(())
    }

    pub(super) fn resume(&mut self, _: &str) -> Result<()> {
        self.advance(1, Level::Basic, |_| Ok(Goal::Onwards))
    }

    pub(super) fn run_again(&mut self, _: &str) -> Result<()> {
        if self.session.machine.t_states() != self.start.t_states {
            self.session
                .machine
                .restore(&self.start, &mut self.session.host)?;
            with_view(self.session.machine.as_ref(), |view| {
                self.monitor.restart(view)
            });
            self.ending = None;
        }
        self.resume("")
    }

    pub(super) fn step(&mut self, text: &str) -> Result<()> {
        if let Some(rest) = text.strip_prefix("line") {
            return self.step_line(rest);
        }
        let [times] = words(text)?;
        let goal = Goal::Instructions(count(times, 1)?);
        self.advance(1, Level::Instruction, |_| Ok(goal))
    }

    pub(super) fn step_over(&mut self, text: &str) -> Result<()> {
        let [times] = words(text)?;
        self.advance(count(times, 1)?, Level::Instruction, |debugger| {
            let machine = debugger.session.machine.as_ref();
            let registers = machine.registers();
            let instruction = Instruction::at(registers.pc, machine);
            let after = Goal::Address {
                address: instruction.end(),
                stack_pointer: registers.sp,
            };
            Ok(if instruction.comes_back() {
                after
            } else {
                Goal::Instructions(1)
            })
        })
    }

    pub(super) fn finish(&mut self, _: &str) -> Result<()> {
        self.advance(1, Level::Instruction, |debugger| {
            let call = debugger
                .monitor
                .calls
                .open(debugger.session.machine.as_ref())
                .next();
            Ok(Goal::StackAbove(
                call.context("no call is open")?.stack_pointer,
            ))
        })
    }

    pub(super) fn step_line(&mut self, text: &str) -> Result<()> {
        let [times] = words(text)?;
        self.advance(count(times, 1)?, Level::Basic, |debugger| {
            debugger.monitor.lines.context(super::NO_BASIC)?;
            Ok(Goal::NextLine {
                from: debugger.running_line(),
            })
        })
    }

    /// Runs to a goal a number of times, unless something else stops it, and says what happened.
    fn advance(
        &mut self,
        times: u64,
        level: Level,
        goal: impl Fn(&Self) -> Result<Goal>,
    ) -> Result<()> {
        ensure!(
            self.ending.is_none(),
            "the program has ended; `run` starts it again"
        );
        let began = self.session.machine.t_states();
        let mut ending = Ending::Paused;
        for _ in 0..times {
            let goal = goal(self)?;
            with_view(self.session.machine.as_ref(), |view| {
                self.monitor.aim(goal, view)
            });
            ending = self.session.run(Some(&mut self.monitor))?;
            with_view(self.session.machine.as_ref(), |view| {
                self.monitor.conclude(view)
            });
            if ending != Ending::Paused || !self.monitor.events.is_empty() {
                break;
            }
        }
        self.take_terminal();
        let events = std::mem::take(&mut self.monitor.events);
        let was_interrupted = events
            .iter()
            .any(|event| matches!(event, Event::Interrupted));
        let level = if events.is_empty() {
            level
        } else {
            Level::Basic
        };
        events.into_iter().for_each(|event| self.report(event));
        let spent = self.session.machine.t_states() - began;
        self.say(format_args!(
            "{spent} T-states, {} in all",
            self.session.t_states_used()
        ));
        match ending {
            Ending::Paused => self.show_position(level == Level::Basic),
            Ending::InputEnded | Ending::Exit(0) if was_interrupted => self.show_position(true),
            Ending::Closed => self.is_leaving = true,
            ending => {
                let message = ending
                    .message(&self.session)
                    .map(|message| message.replacen("lomem: ", "", 1));
                let cause = message.map_or_else(String::new, |message| format!(": {message}"));
                self.say(format_args!(
                    "The program ended with status {}{cause}",
                    ending.status().0
                ));
                self.ending = Some(ending);
            }
        }
        Ok(())
    }

    fn report(&self, event: Event) {
        match event {
            Event::Breakpoint(number) => self.say(format_args!("Breakpoint {number}")),
            Event::Watchpoint {
                number,
                description,
                write,
            } => {
                self.say(format_args!("Watchpoint {number}: {description}"));
                self.show_writer(write);
            }
            Event::Interrupted => self.say("Interrupted"),
        }
    }

    pub(super) fn poke(&mut self, text: &str) -> Result<()> {
        let (address, bytes) = text.split_once(' ').context("there is no byte to poke")?;
        let start = self.address(address)?;
        let bytes: Vec<u8> = bytes
            .split_whitespace()
            .map(operands::byte)
            .collect::<Result<_>>()?;
        let machine = &mut self.session.machine;
        for (offset, byte) in bytes.into_iter().enumerate() {
            let address = start.wrapping_add(offset as u16);
            machine.poke(address, byte);
            ensure!(machine.peek(address) == byte, "&{address:04X} is not RAM");
        }
        Ok(())
    }

    pub(super) fn set_register(&mut self, text: &str) -> Result<()> {
        let text = text.replace('=', " ");
        let [Some(name), Some(value)] = words(&text)? else {
            bail!("there is no value to set")
        };
        let (.., set) =
            operands::register(name).with_context(|| format!("`{name}` is not a register pair"))?;
        let mut registers = self.session.machine.registers();
        set(&mut registers, self.address(value)?);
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

    pub(super) fn quit(&mut self, _: &str) -> Result<()> {
        self.is_leaving = true;
        Ok(())
    }
}

/// Whether a line is the DEF of a routine, named with its PROC or FN.
fn defines(line: &Line, routine: &str) -> bool {
    let after = line
        .text
        .trim_start()
        .strip_prefix("DEF")
        .and_then(|rest| rest.trim_start().strip_prefix(routine));
    after.is_some_and(|after| !after.starts_with(|c: char| c.is_alphanumeric() || c == '_'))
}
