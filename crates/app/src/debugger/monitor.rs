//! The observer that decides when to stop.

use super::calls::Calls;
use super::points::Point;
use crate::console::BreakKey;
use crate::setup::Setup;
use crate::whereabouts::{LineFinder, Statement};
use lomem_inspect::{Address, Hints, Image, Memory, decode};
use lomem_machine::{Access, BusCycle, Flow, Model, Observer, Registers, View};
use std::collections::BTreeMap;

const ADDRESS_SPACE: usize = 0x10000;

/// How far to go, if no breakpoint or watchpoint comes first.
#[derive(Clone, Copy)]
pub(super) enum Goal {
    Onwards,
    Instructions(u64),
    /// This address with the stack back where it is, or anywhere once the stack is above that.
    Address {
        address: u16,
        stack_pointer: u16,
    },
    /// Any instruction that leaves the stack pointer above this.
    StackAbove(u16),
    /// The start of a BASIC line, or any part of one but this.
    NextLine {
        from: Option<u16>,
    },
}

/// A write to memory.
#[derive(Clone, Copy, Default)]
pub(super) struct Write {
    /// Zero if there has been none.
    pub t_states: u64,
    /// The address of the instruction.
    pub by: u16,
    /// What the [`LineFinder`]'s cell held.
    pub statement: u16,
}

/// Why the machine was paused, other than for reaching its goal.
pub(super) enum Event {
    Breakpoint(usize),
    Watchpoint {
        number: usize,
        description: String,
        write: Write,
    },
    Interrupted,
}

pub(super) struct Monitor {
    pub points: BTreeMap<usize, Point>,
    pub events: Vec<Event>,
    pub calls: Calls,
    pub lines: Option<LineFinder>,
    /// The addresses that have been poked without BASIC's knowing. While there are any, the start
    /// of a statement brings a pause.
    pub pokes: Vec<u16>,
    /// Whether the last instruction began a statement, and whether it paused only for that.
    pub is_at_statement: bool,
    pub paused_for_pokes: bool,
    model: Model,
    /// The identity of the ROM, which tells the decoder that the stack frames are ours.
    rom: String,
    goal: Goal,
    break_key: BreakKey,
    /// The address of the instruction that is running, and the stack pointer before it.
    began: (u16, u16),
    statement: u16,
    /// The writes of that instruction, and the latest to every address.
    writes: Vec<BusCycle>,
    last_writes: Vec<Write>,
    /// Where the interpreter keeps the end of its heap, which moves when a variable is made or lost.
    heap_top: Option<u16>,
    /// The bytes that watched variables depend on, and whether any has been written.
    sensitive: Vec<bool>,
    must_look: bool,
    /// The memory as it was last decoded, unless variables may have come, gone or moved since.
    last_look: Option<Memory>,
}

impl Monitor {
    pub fn new(setup: &Setup, break_key: BreakKey) -> Self {
        Self {
            points: BTreeMap::new(),
            events: Vec::new(),
            calls: Calls::default(),
            lines: LineFinder::new(setup),
            pokes: Vec::new(),
            is_at_statement: false,
            paused_for_pokes: false,
            model: setup.model,
            rom: format!("{:08x}", setup.rom.identity()),
            goal: Goal::Onwards,
            break_key,
            began: (0, 0),
            statement: 0,
            writes: Vec::new(),
            last_writes: vec![Write::default(); ADDRESS_SPACE],
            heap_top: setup.rom.symbol("HEAP_TOP"),
            sensitive: vec![false; ADDRESS_SPACE],
            must_look: false,
            last_look: None,
        }
    }

    /// Gets ready to run from where the machine is. What the user has changed stops nothing.
    pub fn aim(&mut self, goal: Goal, view: &View<'_>) {
        self.goal = goal;
        self.began = (view.registers.pc, view.registers.sp);
        self.statement = self
            .lines
            .map_or(0, |lines| view.memory.peek_word(lines.cell));
        self.break_key.release();
        self.note_sensitive_bytes();
    }

    /// Forgets a run that is to be made again.
    pub fn restart(&mut self, view: &View<'_>) {
        self.calls = Calls::default();
        self.pokes.clear();
        self.is_at_statement = false;
        self.last_writes.fill(Write::default());
        self.look_at_variables(view);
        self.events.clear();
    }

    /// The latest write to any of these addresses.
    pub fn last_write(&self, addresses: impl IntoIterator<Item = usize>) -> Option<Write> {
        latest(&self.last_writes, addresses)
    }

    /// The machine's memory as BASIC uses it, if it is running one.
    pub fn decode(&self, view: &View<'_>) -> Option<Memory> {
        self.lines?;
        let bytes: Vec<u8> = (0..=u16::MAX)
            .map(|address| view.memory.peek(address))
            .collect();
        let mut hints = Hints::default();
        hints.rom = Some(self.rom.clone());
        hints.stack_pointer = Some(Address(view.registers.sp));
        Some(decode(
            &Image::new(self.model.name(), &bytes)
                .ok()?
                .with_hints(hints),
        ))
    }

    /// Notes a break key that ended a wait, or a change that the program's last statement made.
    pub fn conclude(&mut self, view: &View<'_>) {
        if self.must_look {
            self.look_at_variables(view);
        }
        if self.break_key.release() {
            self.events.push(Event::Interrupted);
        }
    }

    /// A value is whole only between statements, so that is when this is done.
    fn look_at_variables(&mut self, view: &View<'_>) {
        self.must_look = false;
        let Some(memory) = self.decode(view) else {
            return;
        };
        for (&number, point) in &mut self.points {
            let Point::Variable(watch) = point else {
                continue;
            };
            let Some(change) = watch.update(&memory) else {
                continue;
            };
            let bytes = change.bytes.into_iter().flatten();
            let write = latest(&self.last_writes, bytes).unwrap_or_default();
            self.events.push(Event::Watchpoint {
                number,
                description: change.description,
                write,
            });
        }
        self.note_sensitive_bytes();
        self.last_look = self.heap_top.and(Some(memory));
    }

    /// Returns whether the heap is as it was, and no watched variable has anything to report.
    fn skim_variables(&mut self, view: &View<'_>) -> bool {
        let Some(layout) = &self.last_look else {
            return false;
        };
        self.points.values_mut().all(|point| match point {
            Point::Variable(watch) => watch.skim(layout, view.memory),
            _ => true,
        })
    }

    fn note_sensitive_bytes(&mut self) {
        self.sensitive.fill(false);
        for point in self.points.values() {
            let Point::Variable(watch) = point else {
                continue;
            };
            match self.heap_top.map(usize::from) {
                // The ZX81 moves its variables about, so any write may matter.
                None => self.sensitive.fill(true),
                Some(heap_top) => {
                    let addresses = watch.addresses().chain([heap_top, heap_top + 1]);
                    addresses.for_each(|address| self.sensitive[address % ADDRESS_SPACE] = true);
                }
            }
        }
    }

    /// Returns whether the instruction began a BASIC statement.
    fn note_writes(&mut self) -> bool {
        let mut began_statement = false;
        for BusCycle {
            address,
            data,
            t_states,
            ..
        } in self.writes.drain(..)
        {
            let write = Write {
                t_states,
                by: self.began.0,
                statement: self.statement,
            };
            self.last_writes[usize::from(address)] = write;
            self.must_look |= self.sensitive[usize::from(address)];
            if Some(address) == self.heap_top {
                self.last_look = None;
            }
            began_statement |= self.lines.is_some_and(|lines| address == lines.cell + 1);
            for (&number, point) in &self.points {
                if let Point::Bytes { addresses, wanted } = point
                    && addresses.contains(&address)
                    && wanted.is_none_or(|byte| byte == data)
                {
                    let description = format!("{} = &{data:02X} ({data})", Address(address));
                    self.events.push(Event::Watchpoint {
                        number,
                        description,
                        write,
                    });
                }
            }
        }
        began_statement
    }

    fn begin_statement(&mut self, view: &View<'_>) -> Option<Statement> {
        let lines = self.lines?;
        self.statement = view.memory.peek_word(lines.cell);
        if std::mem::take(&mut self.must_look) && !self.skim_variables(view) {
            self.look_at_variables(view);
        }
        lines.arriving(view)
    }

    fn has_reached_goal(
        &mut self,
        &Registers { pc, sp, .. }: &Registers,
        statement: Option<Statement>,
    ) -> bool {
        match &mut self.goal {
            Goal::Onwards => false,
            Goal::Instructions(count) => {
                *count = count.saturating_sub(1);
                *count == 0
            }
            Goal::Address {
                address,
                stack_pointer,
            } => (pc, sp) == (*address, *stack_pointer) || sp > *stack_pointer,
            Goal::StackAbove(stack_pointer) => sp > *stack_pointer,
            Goal::NextLine { from } => {
                statement.is_some_and(|now| now.offset == 0 || Some(now.line) != *from)
            }
        }
    }
}

fn latest(writes: &[Write], addresses: impl IntoIterator<Item = usize>) -> Option<Write> {
    let writes = addresses
        .into_iter()
        .filter_map(|at| writes.get(at).copied());
    writes
        .max_by_key(|write| write.t_states)
        .filter(|write| write.t_states != 0)
}

impl Observer for Monitor {
    fn instruction(&mut self, view: &View<'_>) -> Flow {
        let registers = view.registers;
        self.calls.follow(self.began.0, self.began.1, view);
        self.is_at_statement = !self.writes.is_empty() && self.note_writes();
        let statement = if self.is_at_statement {
            self.begin_statement(view)
        } else {
            None
        };
        self.began = (registers.pc, registers.sp);
        for (&number, point) in &mut self.points {
            let stops = match point {
                Point::Address { address, .. } => *address == registers.pc,
                Point::Line(line) => statement.is_some_and(|statement| line.stops_at(statement)),
                Point::Bytes { .. } | Point::Variable(_) => false,
            };
            if stops {
                self.events.push(Event::Breakpoint(number));
            }
        }
        let stops = self.has_reached_goal(registers, statement)
            || !self.events.is_empty()
            || self.break_key.is_pressed();
        self.paused_for_pokes = !stops && self.is_at_statement && !self.pokes.is_empty();
        if stops || self.paused_for_pokes {
            Flow::Pause
        } else {
            Flow::Continue
        }
    }

    fn cycle(&mut self, cycle: BusCycle) {
        if cycle.access == Access::Write {
            self.writes.push(cycle);
        }
    }
}
