//! Two memories, compared in BASIC's terms.
//!
//! Each comparison reports what changed and marks the bytes that its report accounts for. Whatever
//! else differs, and is not scratch, private or dead, is then reported by address.

mod bytes;
mod change;
mod pair;
mod variables;

use std::ops::Range;

pub use change::{Change, Event, Subject};
use pair::{Pair, pair};

use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::within_memory;
use crate::model::{Frame, Kind, Line, Memory};
use crate::show;

/// Compares by meaning. The result is empty if BASIC could not tell the two apart.
pub fn diff(before: &Memory, after: &Memory) -> Vec<Change> {
    let mut comparison = Comparison::by_meaning(before, after);
    comparison.unexplained_bytes();
    comparison.changes
}

/// Compares by meaning, then lists every byte that differs, whoever owns it.
pub fn diff_with_bytes(before: &Memory, after: &Memory) -> Vec<Change> {
    let mut comparison = Comparison::by_meaning(before, after);
    comparison.all_bytes();
    comparison.changes
}

struct Comparison<'a> {
    before: &'a Memory,
    after: &'a Memory,
    changes: Vec<Change>,
    /// For each address, whether a change that has been reported accounts for it.
    explained: Vec<bool>,
    /// The records that are the same but in another place: name, old address and new.
    moved: Vec<(&'a str, Address, Address)>,
    /// Whether any record came, went or moved, so that links have reason to differ.
    relinked: bool,
    /// The bytes of garbage that strings are reported to have left.
    abandoned: usize,
}

impl<'a> Comparison<'a> {
    fn by_meaning(before: &'a Memory, after: &'a Memory) -> Self {
        let mut comparison = Self {
            before,
            after,
            changes: Vec::new(),
            explained: vec![false; ADDRESS_SPACE],
            moved: Vec::new(),
            relinked: false,
            abandoned: 0,
        };
        comparison.machines();
        comparison.lines();
        comparison.variables();
        comparison.routines();
        comparison.blocks();
        comparison.frames();
        if before.machine == after.machine {
            comparison.garbage();
            comparison.fields();
        }
        comparison.moves();
        comparison.problems();
        comparison
    }

    fn explain(&mut self, range: Range<usize>) {
        self.explained[within_memory(range)].fill(true);
    }

    /// What is on the stack, and so how deep it is, is a ROM's own business.
    fn same_rom(&self) -> bool {
        self.before.image.hints.rom == self.after.image.hints.rom
    }

    fn machines(&mut self) {
        let [old, new] = [self.before, self.after].map(|memory| Some(memory.machine.to_owned()));
        if old != new {
            self.changes
                .push(Change::new(Subject::Machine, "machine", 0, old, new));
            self.explain(0..ADDRESS_SPACE);
        }
    }

    fn lines(&mut self) {
        let same_format = self.before.machine == self.after.machine;
        let mut lines = pair(&self.before.lines, &self.after.lines, |line| line.number);
        lines.sort_by_key(|pair| pair.latest().number);
        for pair in lines {
            let listing = |line: &Line| format!("{} {}", line.number, line.text.trim_start());
            let (name, at) = (
                format!("line {}", pair.latest().number),
                pair.latest().address,
            );
            pair.sides().for_each(|line| self.explain(line.range()));
            let change = match pair {
                Pair::Both(old, new) if same_format && old.bytes == new.bytes => continue,
                Pair::Both(old, new) if !same_format && listing(old) == listing(new) => continue,
                Pair::Both(old, new) => {
                    // Bytes can differ and yet list alike.
                    let alike = listing(old) == listing(new);
                    let [old, new] = [old, new].map(|line| {
                        Some(if alike {
                            show::hex(&line.bytes)
                        } else {
                            listing(line)
                        })
                    });
                    Change::new(Subject::Line, &name, at.index(), old, new)
                        .told_as(Event::Changed, format!("{name} changed"))
                }
                _ => {
                    let (old, new) = pair.map(|line| line.text.trim_start().to_owned());
                    Change::new(Subject::Line, &name, at.index(), old, new)
                }
            };
            self.changes.push(change);
        }
    }

    fn routines(&mut self) {
        for pair in pair(&self.before.routines, &self.after.routines, |routine| {
            &routine.name
        }) {
            let (old, new) = pair.map(|routine| match routine.line {
                Some(number) => format!("line {number}"),
                None => routine.target.to_string(),
            });
            let routine = pair.latest();
            let stayed = self.stayed(&routine.name, pair.map(|routine| routine.range()));
            if old != new || (stayed && self.program_changed()) {
                pair.sides()
                    .for_each(|routine| self.explain(routine.range()));
            }
            if old != new {
                let at = routine.address.index();
                self.changes
                    .push(Change::new(Subject::Routine, &routine.name, at, old, new));
            }
        }
    }

    fn program_changed(&self) -> bool {
        self.changes
            .iter()
            .any(|change| change.subject == Subject::Line)
    }

    /// Whether a record is in the same place on both sides. If not, its bytes cannot be compared.
    fn stayed(
        &mut self,
        name: &'a str,
        ranges: (Option<Range<usize>>, Option<Range<usize>>),
    ) -> bool {
        if ranges.0 == ranges.1 {
            return true;
        }
        if let (Some(old), Some(new)) = &ranges {
            self.moved
                .push((name, Address::of(old.start), Address::of(new.start)));
        }
        self.relinked = true;
        [ranges.0, ranges.1]
            .into_iter()
            .flatten()
            .for_each(|range| self.explain(range));
        false
    }

    /// Records move when something before them grows. That is news only if nothing else is.
    fn moves(&mut self) {
        if !self.changes.is_empty() {
            return;
        }
        for &(name, from, to) in &self.moved {
            let [old, new] = [from, to].map(|address| Some(address.to_string()));
            let change = Change::new(Subject::Variable, name, to.index(), old, new);
            self.changes
                .push(change.told_as(Event::Moved, format!("{name} moved from {from} to {to}")));
        }
    }

    fn frames(&mut self) {
        for pair in pair(&self.before.frames, &self.after.frames, |frame| &frame.text) {
            pair.sides().for_each(|frame| self.explain(frame.range()));
            let Frame { address, text, .. } = pair.latest();
            let memory = if matches!(pair, Pair::Old(_)) {
                self.before
            } else {
                self.after
            };
            if memory.region_at(*address).kind == Kind::Stack && !self.same_rom() {
                continue;
            }
            let (event, verb) = match pair {
                Pair::Both(..) => continue,
                Pair::Old(_) => (Event::Removed, "popped"),
                Pair::New(_) => (Event::Added, "pushed"),
            };
            let change = Change::new(Subject::Frame, text, address.index(), None, None);
            self.changes
                .push(change.told_as(event, format!("{verb}: {text}")));
        }
    }

    fn fields(&mut self) {
        for pair in pair(&self.before.fields, &self.after.fields, |field| &field.name) {
            let field = pair.latest();
            // A field with no text is a table, whose bytes are reported by address.
            if field.scratch || field.text.is_empty() {
                continue;
            }
            pair.sides().for_each(|field| self.explain(field.range()));
            let (old, new) = pair.map(|field| field.text.clone());
            let points_into_stack = ["stack pointer", "error stack"].contains(&&*field.name);
            if old != new && (self.same_rom() || !points_into_stack) {
                let at = field.address.index();
                self.changes
                    .push(Change::new(Subject::Field, &field.name, at, old, new));
            }
        }
    }

    fn problems(&mut self) {
        for pair in pair(&self.before.problems, &self.after.problems, |problem| {
            &problem.message
        }) {
            let (event, verb) = match pair {
                Pair::Both(..) => continue,
                Pair::Old(_) => (Event::Removed, "problem gone"),
                Pair::New(_) => (Event::Added, "new problem"),
            };
            let problem = pair.latest();
            let (old, new) = pair.map(|problem| problem.message.clone());
            let text = format!("{verb} at {}: {}", problem.address, problem.message);
            let change = Change::new(
                Subject::Problem,
                "problem",
                problem.address.index(),
                old,
                new,
            );
            self.changes.push(change.told_as(event, text));
        }
    }
}
