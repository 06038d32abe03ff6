//! Giving every line a number, and putting the lines in order.

use super::RawLine;
use crate::{Cause, Dialect, Error, Note, Repeat};
use std::collections::BTreeMap;

type Numbered<'a> = BTreeMap<u16, RawLine<'a>>;

/// The lines, by number. If numbers run short, remarks that have none give way: first those at the
/// top, then all.
pub(super) fn number<'a>(
    mut lines: Vec<RawLine<'a>>,
    notes: &mut Vec<Note>,
) -> Result<Numbered<'a>, Error> {
    let first_numbered = lines.iter().find(|line| line.digits.is_some());
    let mut reaches = [first_numbered.map_or(0, |it| it.source_line), u32::MAX].into_iter();
    loop {
        let error = match enter(&lines) {
            Ok((program, repeats)) => {
                notes.extend(repeats);
                return Ok(program);
            }
            Err(error) => error,
        };
        let (Cause::NoFreeNumber(_), Some(reach)) = (&error.cause, reaches.next()) else {
            return Err(error);
        };
        let spare = lines.extract_if(.., |line| {
            line.source_line < reach && line.digits.is_none() && line.is_remark()
        });
        notes.extend(spare.map(|line| Note::UnnumberedRemark(line.source_line)));
    }
}

/// As at the prompt, a line replaces an earlier one with its number, and a number alone deletes
/// it. A number alone with nothing to delete is an empty line, which GOTO may need.
fn enter<'a>(lines: &[RawLine<'a>]) -> Result<(Numbered<'a>, Vec<Note>), Error> {
    let step = step_for_unnumbered(lines);
    let mut program = Numbered::new();
    let mut repeats = Vec::new();
    let mut previous: Option<(u16, RawLine)> = None;
    for &line in lines {
        let number = match line.digits {
            Some(digits) => digits.parse().ok(),
            None => previous.map_or(0, |(number, _)| number).checked_add(step),
        };
        let number = number.ok_or_else(|| Cause::NumberTooBig(u16::MAX).at(line.place()))?;
        let replaced = program.insert(number, line);
        let overtaken = previous
            .filter(|&(reached, _)| reached >= number)
            .map(|(_, line)| line);
        let clashing = [replaced.and(Some(line)), replaced, overtaken];
        if let Some(unnumbered) = clashing
            .into_iter()
            .flatten()
            .find(|line| line.digits.is_none())
        {
            return Err(Cause::NoFreeNumber(number).at(unnumbered.place()));
        }
        if let Some(earlier) = replaced {
            let repeat = Repeat {
                number,
                earlier: earlier.source_line,
                later: line.source_line,
            };
            repeats.push(repeat.note(line.has_text()));
            if !line.has_text() {
                program.remove(&number);
            }
        }
        previous = Some((number, line));
    }
    Ok((program, repeats))
}

/// Tens, as AUTO gives, unless they would run out on some machine or into the file's own numbers.
fn step_for_unnumbered(lines: &[RawLine]) -> u16 {
    let fits = lines.len() <= usize::from(Dialect::Acorn2.highest_line() / 10);
    if fits && lines.iter().all(|line| line.digits.is_none()) {
        10
    } else {
        1
    }
}
