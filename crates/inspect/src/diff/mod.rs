//! Two memories, compared in BASIC's terms.
//!
//! Each comparison reports what changed and marks the bytes that its report accounts for. Whatever
//! else differs, and is not scratch, private or dead, is then reported by address.

mod bytes;
mod variables;

use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;
use std::ops::Range;

use serde::Serialize;

use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::within_memory;
use crate::model::{Frame, Kind, Line, Memory};
use crate::show;

/// One difference. It is displayed as a line or two of `lomem diff`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    pub subject: Subject,
    /// Such as `total%`, `grid(2,3)`, `line 40` or `HIMEM`.
    pub name: String,
    pub event: Event,
    /// In the second memory, unless the thing is no longer there.
    pub address: Address,
    pub before: Option<String>,
    pub after: Option<String>,
    /// The whole change in words.
    pub text: String,
}

/// What kind of thing changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Subject {
    Machine,
    Line,
    Variable,
    Routine,
    Block,
    Field,
    Frame,
    Problem,
    Bytes,
}

/// What happened to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    Added,
    Removed,
    Changed,
    Moved,
    Resized,
}

impl Change {
    /// `name: before -> after`, or the like for something that came or went.
    fn new(
        subject: Subject,
        name: &str,
        at: usize,
        before: Option<String>,
        after: Option<String>,
    ) -> Self {
        let (event, text) = match (&before, &after) {
            (Some(old), Some(new)) => (Event::Changed, format!("{name}: {old} -> {new}")),
            (None, Some(new)) => (Event::Added, format!("{name} added: {new}")),
            (Some(old), None) => (Event::Removed, format!("{name} removed: was {old}")),
            (None, None) => (Event::Changed, format!("{name} changed")),
        };
        Self {
            subject,
            name: name.into(),
            event,
            address: Address::of(at),
            before,
            after,
            text,
        }
    }

    fn told_as(self, event: Event, text: String) -> Self {
        Self {
            event,
            text,
            ..self
        }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&show::printable(&self.text))?;
        if let (Subject::Line, Some(old), Some(new)) = (self.subject, &self.before, &self.after) {
            write!(
                f,
                "\n  - {}\n  + {}",
                show::printable(old),
                show::printable(new)
            )?;
        }
        Ok(())
    }
}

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
        };
        comparison.machines();
        comparison.lines();
        comparison.variables();
        comparison.routines();
        comparison.blocks();
        comparison.frames();
        if before.machine == after.machine {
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

/// A thing that is on one side or on both.
enum Pair<'a, T> {
    Old(&'a T),
    New(&'a T),
    Both(&'a T, &'a T),
}

impl<'a, T> Pair<'a, T> {
    fn latest(&self) -> &'a T {
        match *self {
            Self::Old(item) | Self::New(item) | Self::Both(_, item) => item,
        }
    }

    fn map<U>(&self, view: impl Fn(&'a T) -> U) -> (Option<U>, Option<U>) {
        match *self {
            Self::Old(old) => (Some(view(old)), None),
            Self::New(new) => (None, Some(view(new))),
            Self::Both(old, new) => (Some(view(old)), Some(view(new))),
        }
    }

    fn sides(&self) -> impl Iterator<Item = &'a T> + use<'a, T> {
        let (old, new) = self.map(|item| item);
        old.into_iter().chain(new)
    }
}

/// Matches items by key, in order where keys repeat. Those that are only new come last.
fn pair<'a, T, K: Eq + Hash>(
    old: &'a [T],
    new: &'a [T],
    key: impl Fn(&'a T) -> K,
) -> Vec<Pair<'a, T>> {
    let mut waiting: HashMap<K, Vec<usize>> = HashMap::new();
    for (index, item) in new.iter().enumerate().rev() {
        waiting.entry(key(item)).or_default().push(index);
    }
    let mut unmatched: Vec<_> = new.iter().map(Some).collect();
    let mut pairs = Vec::new();
    for item in old {
        let index = waiting.get_mut(&key(item)).and_then(Vec::pop);
        pairs.push(match index.and_then(|index| unmatched[index].take()) {
            Some(partner) => Pair::Both(item, partner),
            None => Pair::Old(item),
        });
    }
    pairs.extend(unmatched.into_iter().flatten().map(Pair::New));
    pairs
}
