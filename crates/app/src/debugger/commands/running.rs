//! The commands that run the machine.

use crate::debugger::monitor::{Event, Goal};
use crate::debugger::operands::{count, words};
use crate::debugger::{Debugger, NO_BASIC, with_view};
use crate::disassembly::Instruction;
use crate::ending::Ending;
use anyhow::{Context, Result, ensure};

/// What to show after a stop.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Instruction,
    Basic,
}

impl Debugger {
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
            debugger.monitor.lines.context(NO_BASIC)?;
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
            ending = self.run_to_stop()?;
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
                    .explanation(&self.session)
                    .map(|message| message.replacen("lomem: ", "", 1));
                let cause = message.map_or_else(String::new, |message| format!(": {message}"));
                self.say_lines(&format!(
                    "The program ended with status {}{cause}",
                    ending.status().0
                ));
                self.ending = Some(ending);
            }
        }
        Ok(())
    }

    fn run_to_stop(&mut self) -> Result<Ending> {
        loop {
            let ending = self.session.run(Some(&mut self.monitor))?;
            self.announce_pokes();
            if !std::mem::take(&mut self.monitor.paused_for_pokes) || ending != Ending::Paused {
                return Ok(ending);
            }
        }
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
}
