//! What happened to variables, their strings, and DIM blocks.

use super::{Change, Comparison, Event, Pair, Subject, pair};
use crate::model::{Cell, Kind, Text, Value, Variable};
use crate::show;

impl Comparison<'_> {
    pub(super) fn variables(&mut self) {
        for pair in pair(&self.before.variables, &self.after.variables, |it| &it.name) {
            self.stayed(&pair.latest().name, pair.map(Variable::range));
            match pair {
                Pair::Both(old, new) if shape(old) == shape(new) => {
                    old.cells()
                        .zip(new.cells())
                        .for_each(|(old, new)| self.cell(old, new));
                }
                _ => self.whole_variable(&pair),
            }
        }
    }

    /// A variable that came or went, or an array of another shape.
    fn whole_variable(&mut self, pair: &Pair<Variable>) {
        for variable in pair.sides() {
            self.explain(variable.range());
            if let Some(array) = variable.value.as_array() {
                // Behind an alias, the header is not in the record.
                let elements = array.elements_address.index();
                self.explain(elements.saturating_sub(1 + 2 * array.bounds.len())..elements);
            }
            variable.cells().for_each(|cell| self.explain_cell(cell));
        }
        let (old, new) = pair.map(|variable| variable.value.to_string());
        let Variable {
            name,
            value_address,
            value,
            ..
        } = pair.latest();
        self.changes.push(Change::new(
            Subject::Variable,
            name,
            value_address.index(),
            old,
            new,
        ));

        // A new array began as zeros, so its other elements have changed since.
        if matches!(
            (pair, value),
            (Pair::New(_) | Pair::Both(..), Value::Array(_))
        ) {
            for cell in pair.latest().cells() {
                let blank = match cell.value() {
                    Value::String(text) if text.length > 0 => "\"\"",
                    value if value.as_number().is_some_and(|number| number != 0.0) => "0",
                    _ => continue,
                };
                self.value_changed(cell, blank.into(), cell.value().to_string());
            }
        }
    }

    fn explain_cell(&mut self, cell: Cell) {
        self.explain(cell.range());
        if let Some(text) = cell.value().as_text() {
            self.explain(text.room());
        }
    }

    fn value_changed(&mut self, cell: Cell, old: String, new: String) {
        let at = cell.range().start;
        self.changes.push(Change::new(
            Subject::Variable,
            &cell.name(),
            at,
            Some(old),
            Some(new),
        ));
    }

    fn cell(&mut self, old: Cell, new: Cell) {
        let (before, after) = (old.value(), new.value());
        if before == after && old.range() == new.range() {
            return;
        }
        self.explain_cell(old);
        self.explain_cell(new);
        let same_layout = self.before.machine == self.after.machine;
        if before.to_string() != after.to_string() {
            self.value_changed(new, before.to_string(), after.to_string());
        } else if same_layout && before.as_number().is_some() && before != after {
            let [old, new_text] =
                [before, after].map(|value| format!("{value} ({})", value.form()));
            self.value_changed(new, old, new_text);
        }
        if let (true, Some(before), Some(after)) = (same_layout, before.as_text(), after.as_text())
        {
            let record_stayed = old.range() == new.range();
            self.room(new, before, after, record_stayed);
        }
    }

    /// Says how a string came by its room.
    fn room(&mut self, cell: Cell, before: &Text, after: &Text, record_stayed: bool) {
        let (name, at) = (cell.name(), after.text_address.index());
        let within_record = at >= cell.range().start && after.room().end <= cell.range().end;
        if before.capacity == 0 && before.value != after.value || within_record {
            return;
        }
        let moved = record_stayed && before.text_address != after.text_address;
        let abandoned = (before.room())
            .filter(|&at| self.after.at(crate::Address::of(at)).kind == Kind::Garbage)
            .count();
        let change = |old: String, new: String| {
            Change::new(Subject::Variable, &name, at, Some(old), Some(new))
        };
        if moved && (abandoned > 0 || before.value == after.value) {
            let (from, to) = (before.text_address, after.text_address);
            let text = match abandoned {
                0 => format!("{name} moved from {from} to {to}"),
                size => format!(
                    "{name} moved, leaving {} of garbage",
                    show::count(size, "byte")
                ),
            };
            self.changes
                .push(change(from.to_string(), to.to_string()).told_as(Event::Moved, text));
        } else if before.capacity != after.capacity {
            let (old, new) = (before.capacity, after.capacity);
            let text = match record_stayed && !moved && new > old {
                true => format!("{name} grew in place: capacity {old} -> {new}"),
                false => format!("{name} capacity: {old} -> {new}"),
            };
            self.changes
                .push(change(old.to_string(), new.to_string()).told_as(Event::Resized, text));
        }
    }

    pub(super) fn blocks(&mut self) {
        for pair in pair(&self.before.blocks, &self.after.blocks, |block| &block.name) {
            let block = pair.latest();
            let name = format!("block at {}", block.name);
            let (old, new) = pair.map(|block| show::count(block.size, "byte"));
            // A pointer that is stepped through its block hides the block, but does not free it.
            let in_both_heaps = [self.before, self.after]
                .iter()
                .all(|memory| matches!(memory.at(block.address).kind, Kind::Block | Kind::Garbage));
            match pair {
                Pair::Both(old, new) if old.address != new.address => {
                    self.moved_bytes(old.range(), new.range());
                }
                Pair::Old(_) | Pair::New(_) if in_both_heaps => continue,
                Pair::Old(_) | Pair::New(_) => self.explain(block.range()),
                Pair::Both(..) => {}
            }
            if old != new {
                self.changes.push(Change::new(
                    Subject::Block,
                    &name,
                    block.address.index(),
                    old,
                    new,
                ));
            }
        }
    }
}

/// An array's bounds; nothing for a scalar.
fn shape(variable: &Variable) -> Option<&[usize]> {
    variable
        .value
        .as_array()
        .map(|array| array.bounds.as_slice())
}
