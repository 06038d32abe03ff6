//! Giving every line a number, and putting the lines in order.

use super::RawLine;
use crate::{Cause, Dialect, Error};
use std::collections::BTreeMap;

/// As at the prompt, a line replaces an earlier one with its number, and a number alone deletes
/// it. A number alone with nothing to delete is an empty line, which GOTO may need.
pub(super) fn number<'a>(
    lines: &'a [RawLine<'a>],
) -> Result<BTreeMap<u16, &'a RawLine<'a>>, Error> {
    let step = step_for_unnumbered(lines);
    let mut program: BTreeMap<u16, &RawLine> = BTreeMap::new();
    let mut previous: Option<(u16, &RawLine)> = None;
    for line in lines {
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
        if replaced.is_some() && !line.has_text() {
            program.remove(&number);
        }
        previous = Some((number, line));
    }
    Ok(program)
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
