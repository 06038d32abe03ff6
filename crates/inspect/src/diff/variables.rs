//! What happened to variables, their strings, and DIM blocks.

use super::{Change, Comparison, Event, Pair, Subject, pair};
use crate::address::Address;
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
            let shift = new.range().start.wrapping_sub(old.range().start);
            self.room(new, before, after, shift as u16);
        }
    }

    /// Says how a string came by its room. `shift` is how far the heap around it has moved.
    fn room(&mut self, cell: Cell, before: &Text, after: &Text, shift: u16) {
        let (name, from, to) = (cell.name(), before.text_address, after.text_address);
        let is_in_record = to.index() >= cell.range().start && after.room().end <= cell.range().end;
        if is_in_record || before.capacity == 0 && before.value != after.value {
            return;
        }
        let shifted = |at: usize| Address((at as u16).wrapping_add(shift));
        let moved = to != from && to != shifted(from.index());
        let is_garbage = |&at: &usize| self.after.at(shifted(at)).kind == Kind::Garbage;
        let abandoned = before.room().filter(is_garbage).count();
        let (old, new) = (before.capacity, after.capacity);
        let (event, text) = if moved && abandoned > 0 {
            self.abandoned += abandoned;
            let size = show::count(abandoned, "byte");
            (
                Event::Moved,
                format!("{name} moved, leaving {size} of garbage"),
            )
        } else if moved && shift == 0 && before.value == after.value {
            (Event::Moved, format!("{name} moved from {from} to {to}"))
        } else if !moved && new > old {
            (
                Event::Resized,
                format!("{name} grew in place: capacity {old} -> {new}"),
            )
        } else if new != old {
            (Event::Resized, format!("{name} capacity: {old} -> {new}"))
        } else {
            return;
        };
        let [old, new] = match event {
            Event::Moved => [from, to].map(|address| Some(address.to_string())),
            _ => [old, new].map(|capacity| Some(capacity.to_string())),
        };
        self.changes
            .push(Change::new(Subject::Variable, &name, to.index(), old, new).told_as(event, text));
    }

    /// Any change in garbage that the strings seen to move do not account for.
    pub(super) fn garbage(&mut self) {
        let [old, new] = [self.before, self.after].map(|memory| memory.usage.garbage);
        if old + self.abandoned != new && old != new {
            let at = self
                .after
                .garbage
                .last()
                .map_or(0, |garbage| garbage.address.index());
            let [old, new] = [old, new].map(|size| Some(show::count(size, "byte")));
            self.changes
                .push(Change::new(Subject::Garbage, "garbage", at, old, new));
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
