//! Changes that are told by address.

use std::ops::Range;

use super::{Change, Comparison, Event, Subject};
use crate::address::{ADDRESS_SPACE, Address};
use crate::model::{Kind, Memory};
use crate::show;

const MOST_IN_A_LINE: usize = 8;

impl Comparison<'_> {
    pub(super) fn all_bytes(&mut self) {
        let in_both = |kinds: [Kind; 2]| !kinds.contains(&Kind::Absent);
        self.report_bytes(|comparison, at| in_both(comparison.kinds(at)));
    }

    pub(super) fn unexplained_bytes(&mut self) {
        let same_rom = self.same_rom();
        let program_changed = self.program_changed();
        let reshaped = program_changed || self.relinked;
        self.report_bytes(|comparison, at| {
            let kinds = comparison.kinds(at);
            let either = |kind| kinds.contains(&kind);
            let ignored = [
                Kind::Rom,
                Kind::Private,
                Kind::Scratch,
                Kind::DeadStack,
                Kind::Absent,
            ]
            .map(either);

            let follows_from_a_change = comparison.explained[at]
                || either(Kind::Link) && comparison.relinked
                || either(Kind::Program) && program_changed
                || either(Kind::Garbage) && either(Kind::Free)
                || either(Kind::Garbage) && reshaped && kinds[0] != kinds[1];
            let is_roms_own = either(Kind::Stack) && !same_rom;
            !(ignored.contains(&true) || follows_from_a_change || is_roms_own)
        });
    }

    fn kinds(&self, at: usize) -> [Kind; 2] {
        [self.before, self.after].map(|memory| memory.at(Address::of(at)).kind)
    }

    fn report_bytes(&mut self, wanted: impl Fn(&Self, usize) -> bool) {
        let (old, new) = (self.before.bytes(), self.after.bytes());
        let changed: Vec<_> = (0..ADDRESS_SPACE)
            .filter(|&at| old[at] != new[at] && wanted(self, at))
            .collect();
        let owner = |at| &self.after.at(Address::of(at)).owner;
        let runs = changed.chunk_by(|&a, &b| a + 1 == b && owner(a) == owner(b));
        let changes = runs.flat_map(|run| run.chunks(MOST_IN_A_LINE)).map(|run| {
            let range = run[0]..run[0] + run.len();
            byte_change(
                &place(self.after, run[0]),
                &old[range.clone()],
                self.after,
                range,
            )
        });
        let changes: Vec<_> = changes.collect();
        self.changes.extend(changes);
    }

    /// Compares a block with itself in another place.
    pub(super) fn moved_bytes(&mut self, name: &str, from: Range<usize>, to: Range<usize>) {
        self.explain(from.clone());
        self.explain(to.clone());
        let (old, new) = (&self.before.bytes()[from], &self.after.bytes()[to.clone()]);
        let changed: Vec<_> = (0..old.len().min(new.len()))
            .filter(|&at| old[at] != new[at])
            .collect();
        let runs = changed.chunk_by(|&a, &b| a + 1 == b);
        for run in runs.flat_map(|run| run.chunks(MOST_IN_A_LINE)) {
            let (offset, size) = (run[0], run.len());
            let range = to.start + offset..to.start + offset + size;
            let place = format!("{name}, byte {offset}");
            self.changes.push(byte_change(
                &place,
                &old[offset..][..size],
                self.after,
                range,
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

fn byte_change(place: &str, old: &[u8], after: &Memory, range: Range<usize>) -> Change {
    let (old, new) = (show::hex(old), show::hex(&after.bytes()[range.clone()]));
    let text = format!("{}: {old} -> {new} ({place})", Address::of(range.start));
    Change::new(Subject::Bytes, place, range.start, Some(old), Some(new))
        .told_as(Event::Changed, text)
}
