//! Where a program's T-states go, seen from the host so that looking costs the guest nothing.
//!
//! Every instruction is charged once to its address, and once to the BASIC line and the chain of
//! calls that it serves. So each view adds up to the same total.

mod calls;
mod flame;
mod lines;
mod peaks;
mod report;
mod table;

pub(crate) use flame::flame_graph;
pub(crate) use report::Report;
pub(crate) use table::{Table, annotate};

use crate::setup::Setup;
use calls::Calls;
use lines::Lines;
use lomem_machine::{Access, BusCycle, Flow, Machine, Observer, View};
use peaks::Peaks;

/// What was spent at one address.
#[derive(Clone, Copy, Default)]
struct Cost {
    count: u64,
    t_states: u64,
}

/// An observer that keeps the accounts.
pub(crate) struct Profiler {
    by_address: Vec<Cost>,
    /// The instruction under way, and when it began.
    pc: u16,
    began_at: u64,
    /// `None` for a program that is not one of our BASICs.
    basic: Option<Basic>,
}

struct Basic {
    lines: Lines,
    calls: Calls,
    peaks: Peaks,
    /// The instruction under way has written the cell that names the running statement.
    statement_changed: bool,
    /// Time before this has been charged to a line.
    charged_until: u64,
}

impl Profiler {
    /// Begins to count from where a machine is now.
    pub fn new(setup: &Setup, machine: &dyn Machine) -> Self {
        let now = machine.t_states();
        let basic = || {
            Some(Basic {
                lines: Lines::new(setup)?,
                calls: Calls::new(&setup.rom),
                peaks: Peaks::new(setup)?,
                statement_changed: false,
                charged_until: now,
            })
        };
        Self {
            by_address: vec![Cost::default(); 0x1_0000],
            pc: machine.registers().pc,
            began_at: now,
            basic: basic(),
        }
    }

    /// Closes the accounts at `now`. A machine may have spent time since its last instruction.
    fn finish(&mut self, machine: &dyn Machine) {
        let now = machine.t_states();
        self.by_address[usize::from(self.pc)].t_states += now - self.began_at;
        self.began_at = now;
        if let Some(basic) = &mut self.basic {
            basic.charge(now);
            basic.calls.leave_all(now);
            basic.peaks.measure(machine);
        }
    }
}

impl Observer for Profiler {
    fn instruction(&mut self, view: &View<'_>) -> Flow {
        let cost = &mut self.by_address[usize::from(self.pc)];
        cost.count += 1;
        cost.t_states += view.t_states - self.began_at;
        (self.pc, self.began_at) = (view.registers.pc, view.t_states);
        if let Some(basic) = &mut self.basic {
            basic.instruction(view);
        }
        Flow::Continue
    }

    fn cycle(&mut self, cycle: BusCycle) {
        if let (Access::Write, Some(basic)) = (cycle.access, &mut self.basic) {
            basic.statement_changed |= cycle.address == basic.lines.last_byte_of_cell();
        }
    }
}

impl Basic {
    fn instruction(&mut self, view: &View<'_>) {
        let stack_pointer = self.peaks.follow_stack(view);
        self.calls
            .watch(view, stack_pointer, self.lines.cell_value());
        self.lines.watch(view);
        if std::mem::take(&mut self.statement_changed) {
            self.charge(view.t_states);
            self.peaks.measure(view.memory);
            let cell_value = self.lines.read_cell(view.memory);
            let is_resumed = self.calls.follow(stack_pointer, cell_value, view.t_states);
            self.lines.go_to(view.memory, cell_value, is_resumed);
        }
    }

    fn charge(&mut self, now: u64) {
        self.calls
            .charge(self.lines.current(), now - self.charged_until);
        self.charged_until = now;
    }
}
