//! Changes that are told by address.

use std::ops::Range;

use super::{Change, Comparison, Event, Subject};
use crate::address::{ADDRESS_SPACE, Address};
use crate::model::{Kind, Memory};
use crate::show;

const MOST_IN_A_LINE: usize = 8;

impl Comparison<'_> {
    pub(super) fn all_bytes(&mut self) {
        self.report_bytes(MOST_IN_A_LINE, |it, at| {
            !it.kinds(at).contains(&Kind::Absent)
        });
    }

    pub(super) fn unexplained_bytes(&mut self) {
        let (same_rom, program_changed) = (self.same_rom(), self.program_changed());
        self.report_bytes(ADDRESS_SPACE, |comparison, at| {
            let kinds = comparison.kinds(at);
            let is_ignored = |kind| match kind {
                Kind::Rom | Kind::Private | Kind::Scratch | Kind::DeadStack | Kind::Absent => true,
                Kind::Stack => !same_rom,
                // These follow from a change that has been reported.
                Kind::Link => comparison.relinked,
                Kind::Program => program_changed,
                Kind::Garbage if kinds[0] == kinds[1] => program_changed,
                Kind::Garbage => {
                    program_changed || comparison.relinked || kinds.contains(&Kind::Free)
                }
                _ => false,
            };
            !comparison.explained[at] && !kinds.into_iter().any(is_ignored)
        });
    }

    fn kinds(&self, at: usize) -> [Kind; 2] {
        [self.before, self.after].map(|memory| memory.at(Address::of(at)).kind)
    }

    /// Reports each run of changed bytes that has one owner, in pieces no longer than `longest`.
    fn report_bytes(&mut self, longest: usize, wanted: impl Fn(&Self, usize) -> bool) {
        let (old, after) = (self.before.bytes(), self.after);
        let differs = |&at: &usize| old[at] != after.bytes()[at] && wanted(self, at);
        let changed: Vec<_> = (0..ADDRESS_SPACE).filter(differs).collect();
        let owner = |at| &after.at(Address::of(at)).owner;
        let runs = changed.chunk_by(|&a, &b| a + 1 == b && owner(a) == owner(b));
        for run in runs.flat_map(|run| run.chunks(longest)) {
            self.changes
                .push(byte_change(&old[run[0]..][..run.len()], after, run[0]));
        }
    }

    /// Compares a block with itself in another place.
    pub(super) fn moved_bytes(&mut self, from: Range<usize>, to: Range<usize>) {
        self.explain(from.clone());
        self.explain(to.clone());
        let (old, new) = (&self.before.bytes()[from], &self.after.bytes()[to.clone()]);
        let changed: Vec<_> = (0..old.len().min(new.len()))
            .filter(|&at| old[at] != new[at])
            .collect();
        for run in changed.chunk_by(|&a, &b| a + 1 == b) {
            self.changes.push(byte_change(
                &old[run[0]..][..run.len()],
                self.after,
                to.start + run[0],
            ));
        }
    }
}

/// A byte's owner, with its offset if that is a block.
fn place(memory: &Memory, at: usize) -> String {
    let span = memory.at(Address::of(at));
    match span.kind {
        Kind::Block => format!("{}, byte {}", span.owner, at - span.address.index()),
        Kind::Link => format!("{}, link", span.owner),
        Kind::Spare => format!("{}, spare room", span.owner),
        _ => span.owner.clone(),
    }
}

/// A long run is shown by its first bytes.
fn byte_change(old: &[u8], after: &Memory, at: usize) -> Change {
    let (range, place) = (at..at + old.len(), place(after, at));
    let sides = [old, &after.bytes()[range.clone()]];
    let text = if old.len() > MOST_IN_A_LINE {
        let [old, new] = sides.map(|bytes| show::hex(&bytes[..MOST_IN_A_LINE / 2]));
        format!(
            "{}: {old} ... -> {new} ... ({} bytes: {place})",
            show::range(range.clone()),
            range.len()
        )
    } else {
        let [old, new] = sides.map(show::hex);
        format!("{}: {old} -> {new} ({place})", Address::of(at))
    };
    let [old, new] = sides.map(|bytes| Some(show::hex(bytes)));
    Change::new(Subject::Bytes, &place, at, old, new).told_as(Event::Changed, text)
}
