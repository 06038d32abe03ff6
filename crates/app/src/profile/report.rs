//! A finished profile, as plain data.

use super::calls::{Calls, PathId};
use super::{Basic, Cost, Profiler};
use crate::printable::printable;
use crate::whereabouts::RomMap;
use lomem_machine::{Machine, Model};
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Each list has its costliest row first.
#[derive(Serialize)]
pub(crate) struct Report {
    pub machine: Model,
    pub t_states: u64,
    /// In bytes. Unknown unless the machine runs one of our BASICs.
    pub peak_stack: Option<u16>,
    pub peak_heap: Option<u16>,
    pub lines: Vec<LineRow>,
    pub procedures: Vec<ProcedureRow>,
    pub routines: Vec<RoutineRow>,
    /// T-states by chain of calls, from the outermost to the line.
    #[serde(skip)]
    pub stacks: BTreeMap<Vec<String>, u64>,
    #[serde(skip)]
    pub(super) by_address: Vec<Cost>,
}

#[derive(Default, Serialize)]
pub(crate) struct LineRow {
    /// `None` for the time before the first statement.
    pub line: Option<u16>,
    pub t_states: u64,
    /// How often the line's busiest statement ran.
    pub count: u64,
    pub text: String,
}

#[derive(Serialize)]
pub(crate) struct ProcedureRow {
    pub name: String,
    pub calls: u64,
    pub own_t_states: u64,
    pub inclusive_t_states: u64,
}

/// The code from one label to the next. Code with no labels is grouped by 256-byte page.
#[derive(Serialize)]
pub(crate) struct RoutineRow {
    pub name: String,
    pub address: u16,
    pub t_states: u64,
    /// How often its first instruction ran.
    pub count: u64,
    pub instructions: u64,
}

impl Report {
    pub fn new(mut profiler: Profiler, machine: &dyn Machine, rom: &RomMap) -> Self {
        profiler.finish(machine);
        let basic = profiler.basic.as_ref();
        let routines = routine_rows(&profiler.by_address, rom);
        let by_routine = || {
            routines
                .iter()
                .map(|row| (vec![row.name.clone()], row.t_states))
                .collect()
        };
        Self {
            machine: machine.model(),
            t_states: routines.iter().map(|row| row.t_states).sum(),
            peak_stack: basic.map(|basic| basic.peaks.stack),
            peak_heap: basic.map(|basic| basic.peaks.heap),
            lines: basic.map(line_rows).unwrap_or_default(),
            procedures: basic
                .map(|basic| procedure_rows(&basic.calls))
                .unwrap_or_default(),
            stacks: basic.map_or_else(by_routine, stacks),
            routines,
            by_address: profiler.by_address,
        }
    }

    /// The stacks as flame graph tools read them.
    pub fn folded(&self) -> String {
        self.stacks
            .iter()
            .map(|(stack, t_states)| format!("{} {t_states}\n", printable(&stack.join(";"))))
            .collect()
    }
}

fn line_rows(Basic { lines, calls, .. }: &Basic) -> Vec<LineRow> {
    let mut rows: Vec<LineRow> = (lines.lines.iter())
        .map(|line| LineRow {
            line: Some(line.number),
            text: line.text.clone(),
            ..LineRow::default()
        })
        .collect();
    let mut outside = LineRow {
        text: "(starting)".into(),
        count: 1,
        ..LineRow::default()
    };
    for statement in &lines.statements {
        let row = &mut rows[statement.line];
        row.count = row.count.max(statement.count);
    }
    for (&(_, line), t_states) in &calls.t_states {
        line.map_or(&mut outside, |line| &mut rows[line]).t_states += t_states;
    }
    rows.push(outside);
    rows.sort_by_key(|row| (Reverse(row.t_states), row.line));
    rows
}

fn procedure_rows(calls: &Calls) -> Vec<ProcedureRow> {
    let mut rows: Vec<ProcedureRow> = (calls.routines.iter())
        .map(|routine| ProcedureRow {
            name: routine.name.clone(),
            calls: routine.calls,
            own_t_states: 0,
            inclusive_t_states: routine.inclusive,
        })
        .collect();
    for (&(path, _), t_states) in &calls.t_states {
        rows[calls.paths[path].routine].own_t_states += t_states;
    }
    rows.retain(|row| row.calls > 0);
    rows.sort_by_key(|row| Reverse(row.inclusive_t_states));
    rows
}

fn routine_rows(by_address: &[Cost], rom: &RomMap) -> Vec<RoutineRow> {
    let mut rows = BTreeMap::new();
    for (address, cost) in (0..=u16::MAX)
        .zip(by_address)
        .filter(|(_, cost)| cost.t_states > 0)
    {
        let label = rom.routine_at(address);
        let start = label.map_or(address & 0xFF00, |label| label.value);
        let row = rows
            .entry((start, label.is_some()))
            .or_insert_with(|| RoutineRow {
                name: label.map_or_else(|| format!("&{start:04X}"), |label| label.name.into()),
                address: start,
                t_states: 0,
                count: cost.count,
                instructions: 0,
            });
        row.t_states += cost.t_states;
        row.instructions += cost.count;
    }
    let mut rows: Vec<RoutineRow> = rows.into_values().collect();
    rows.sort_by_key(|row| Reverse(row.t_states));
    rows
}

fn stacks(Basic { lines, calls, .. }: &Basic) -> BTreeMap<Vec<String>, u64> {
    let mut stacks = BTreeMap::new();
    for (&(path, line), t_states) in calls.t_states.iter().filter(|&(_, &t_states)| t_states > 0) {
        let mut stack = names_along(calls, path);
        stack.extend(line.map(|line| format!("line {}", lines.lines[line].number)));
        *stacks.entry(stack).or_default() += t_states;
    }
    stacks
}

fn names_along(calls: &Calls, path: PathId) -> Vec<String> {
    let outwards = std::iter::successors(Some(path), |&path| calls.paths[path].caller);
    let mut names: Vec<String> = outwards
        .map(|path| calls.routines[calls.paths[path].routine].name.clone())
        .collect();
    names.reverse();
    names
}
