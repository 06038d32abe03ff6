//! The report that `lomem inspect` prints.

use std::collections::{HashMap, HashSet};
use std::fmt;

use super::table::Table;
use crate::model::{Cell, Memory, Value, Variable};
use crate::show::{self, count};

const BYTES_IN_A_ROW: usize = 24;
const STATICS_IN_A_ROW: usize = 4;
const LONGEST_SCRATCH: usize = 24;
const MOST_ELEMENTS: usize = 24;

impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.summary())?;
        let sections = [
            problems, regions, workspace, statics, program, variables, routines, heap, stack,
        ];
        sections.iter().try_for_each(|section| section(self).fmt(f))
    }
}

impl Memory {
    pub(super) fn summary(&self) -> String {
        let variables = self.variables.iter().filter(|variable| !variable.is_static);
        format!(
            "{}: {}, {}, {} free",
            self.machine,
            count(self.lines.len(), "line"),
            count(variables.count(), "variable"),
            count(self.usage.free, "byte")
        )
    }
}

fn problems(memory: &Memory) -> Table {
    let mut table = Table::new("Problems");
    for problem in &memory.problems {
        table.row(&[&problem.address, &problem.message]);
    }
    table
}

fn regions(memory: &Memory) -> Table {
    let mut table = Table::new("Regions");
    for region in &memory.regions {
        table.row(&[
            &show::range(region.range()),
            &format!("{:5}", region.size),
            &region.name,
        ]);
    }
    table
}

fn workspace(memory: &Memory) -> Table {
    let mut table = Table::new("Workspace");
    let mut fields: Vec<_> = memory.fields.iter().collect();
    fields.sort_by_key(|field| field.address);
    for field in fields {
        let bytes = match field.value {
            Some(_) => show::hex(memory.image.slice(field.range())),
            None => count(field.size, "byte"),
        };
        let text = match field.text.char_indices().nth(LONGEST_SCRATCH) {
            Some((cut, _)) if field.scratch => format!("{}...", &field.text[..cut]),
            _ => field.text.clone(),
        };
        table.row(&[&field.address, &field.name, &bytes, &text, &field.about]);
    }
    table
}

fn statics(memory: &Memory) -> Table {
    let mut table = Table::new("Static variables");
    let statics: Vec<_> = memory
        .variables
        .iter()
        .filter(|variable| variable.is_static)
        .collect();
    for row in statics.chunks(STATICS_IN_A_ROW) {
        let cells = row.iter().map(|variable| match variable.value {
            Value::Integer { value } if variable.name == "@%" => format!("@% = &{value:X}"),
            _ => format!("{} = {}", variable.name, variable.value),
        });
        let cells: String = cells.map(|cell| format!("{cell:18}")).collect();
        table.row(&[&row[0].address, &cells]);
    }
    table
}

fn program(memory: &Memory) -> Table {
    let mut table = Table::new("Program");
    for line in &memory.lines {
        table.row(&[
            &line.address,
            &format!("{:5}", line.number),
            &line.text.trim_start(),
        ]);
        for bytes in line.bytes.chunks(BYTES_IN_A_ROW) {
            table.row(&[&"", &"", &show::hex(bytes)]);
        }
    }
    table
}

/// By chain, in the order of the links. Those on no chain follow, in order of address.
fn variables(memory: &Memory) -> Table {
    let mut table = Table::new("Variables");
    let records: HashMap<_, _> = memory.variables.iter().map(|it| (it.address, it)).collect();
    for chain in memory.chains.iter().filter(|chain| chain.name.len() == 1) {
        table.row(&[&chain.head, &format!("head of the {} chain", chain.name)]);
        let members = chain
            .records
            .iter()
            .filter_map(|address| records.get(address));
        members.for_each(|record| variable(&mut table, memory, record));
    }
    let linked: HashSet<_> = memory
        .chains
        .iter()
        .flat_map(|chain| &chain.records)
        .collect();
    let unlinked = memory
        .variables
        .iter()
        .filter(|it| !it.is_static && !linked.contains(&it.address));
    unlinked.for_each(|record| variable(&mut table, memory, record));
    table
}

fn variable(table: &mut Table, memory: &Memory, variable: &Variable) {
    let Variable {
        address,
        name,
        value,
        ..
    } = variable;
    table.row(&[address, &format!("  {name} = {value}"), &value.form()]);
    let record = memory.image.slice(variable.range());
    let more = if record.len() > BYTES_IN_A_ROW {
        " ..."
    } else {
        ""
    };
    let shown = show::hex(&record[..record.len().min(BYTES_IN_A_ROW)]);
    table.row(&[&"", &format!("    {shown}{more}")]);
    if value.as_array().is_none() {
        return;
    }

    let (blank, filled): (Vec<_>, Vec<_>) = variable.cells().partition(|cell| is_blank(*cell));
    for cell in filled.iter().take(MOST_ELEMENTS) {
        let element = format!("    {} = {}", cell.name(), cell.value());
        table.row(&[
            &crate::Address::of(cell.range().start),
            &element,
            &cell.value().form(),
        ]);
    }
    if let Some(left_out @ 1..) = filled.len().checked_sub(MOST_ELEMENTS) {
        table.row(&[
            &"",
            &format!("    {left_out} more, which --json and --html show"),
        ]);
    }
    if let Some(cell) = blank.first() {
        let which = if filled.is_empty() {
            "every element is"
        } else {
            "every other element is"
        };
        table.row(&[&"", &format!("    {which} {}", cell.value())]);
    }
}

/// Whether an element is as DIM left it.
fn is_blank(cell: Cell) -> bool {
    match cell.value() {
        Value::String(text) => text.capacity == 0,
        value => value.as_number() == Some(0.0),
    }
}

fn routines(memory: &Memory) -> Table {
    let mut table = Table::new("FN and PROC records");
    let records: HashMap<_, _> = memory.routines.iter().map(|it| (it.address, it)).collect();
    for chain in memory.chains.iter().filter(|chain| chain.name.len() > 1) {
        table.row(&[&chain.head, &format!("head of the {} chain", chain.name)]);
        for routine in chain
            .records
            .iter()
            .filter_map(|address| records.get(address))
        {
            let line = routine.line.map(|number| format!(", in line {number}"));
            let place = format!("defined at {}{}", routine.target, line.unwrap_or_default());
            table.row(&[&routine.address, &format!("  {}", routine.name), &place]);
            table.row(&[
                &"",
                &format!("    {}", show::hex(memory.image.slice(routine.range()))),
            ]);
        }
    }
    table
}

fn heap(memory: &Memory) -> Table {
    let mut table = Table::new("Heap");
    let usage = memory.usage;
    if memory.chains.is_empty() && memory.blocks.is_empty() && memory.garbage.is_empty() {
        return table;
    }
    table.row(&[&format!(
        "{}, of which {} spare in strings and {} garbage",
        count(usage.heap, "byte"),
        usage.spare,
        usage.garbage
    )]);
    for block in &memory.blocks {
        let name = format!("block at {}", block.name);
        table.row(&[
            &show::range(block.range()),
            &format!("{:5}", block.size),
            &name,
        ]);
    }
    for garbage in &memory.garbage {
        table.row(&[
            &show::range(garbage.range()),
            &format!("{:5}", garbage.size),
            &"garbage",
        ]);
    }
    table
}

fn stack(memory: &Memory) -> Table {
    let mut table = Table::new("Stack");
    if memory.fields.is_empty() {
        return table;
    }
    let free = count(memory.usage.free, "byte");
    table.row(&[&match memory.usage.stack {
        Some(size) => format!("{} in use, with {free} free below", count(size, "byte")),
        None => format!("the stack pointer is unknown; the stack has {free} to grow in"),
    }]);
    for frame in &memory.frames {
        table.row(&[&frame.address, &frame.text]);
    }
    table
}
