//! Skipping what is written above a program.

use super::fence::IsStatement;
use super::statement::is_statement;
use super::{RawLine, transcript};
use crate::Note;

/// Drops the lines above the first statement that are surely not meant as BASIC. Remarks and the
/// prompt's commands may stand among them, and are kept.
pub(super) fn without_title<'a>(
    mut lines: Vec<RawLine<'a>>,
    notes: &mut Vec<Note>,
) -> Vec<RawLine<'a>> {
    lines.retain(|line| !line.is_blank());
    let stays = |line: &RawLine| line.is_remark() || transcript::is_command(line);
    let has_numbered_title = starts_with_numbered_title(&lines, |text| !may_be_title(text));
    let start = (usize::from(has_numbered_title)..lines.len()).find(|&index| {
        let line = &lines[index];
        line.digits.is_some() || line.prompted || !stays(line) && !may_be_title(line.trimmed())
    });
    let Some(start) = start else {
        return lines;
    };
    let (above, program) = lines.split_at(start);
    let (kept, title): (Vec<_>, Vec<_>) = above.iter().copied().partition(stays);
    let (Some(first), Some(last)) = (title.first(), title.last()) else {
        return lines;
    };
    // Above a prompt it is a banner, which goes without saying. And with no numbers to tell them
    // apart, a misspelt statement must not pass for a title.
    let is_title = !program[0].prompted
        && (program.iter().any(|line| line.digits.is_some())
            || is_statement(program[0].text) && is_prose(first, &lines, last));
    if !is_title {
        return lines;
    }
    notes.push(Note::Title(first.source_line..=last.source_line));
    [&kept, program].concat()
}

fn may_be_title(text: &str) -> bool {
    let is_in_lower_case = (text.starts_with(char::is_lowercase) || text.contains('"'))
        && is_statement(&text.to_uppercase());
    text.chars().nth(1).is_some()
        && !text.contains(|c: char| c.is_control() && !c.is_whitespace())
        && !(is_statement(text) || is_in_lower_case || hides_a_line(text))
}

/// Whether it is a line of the program behind some litter, as in `<pre>10 PRINT`.
fn hides_a_line(text: &str) -> bool {
    let number = text.trim_start_matches(|c: char| !c.is_ascii_digit());
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.trim_start().starts_with(char::is_alphabetic) && is_statement(rest)
}

/// Whether the first line is words such as `3D Maze` or `1984 Olympics`, whose number is unlike the
/// next line's: it touches its text, or is set apart and out of order.
pub(crate) fn starts_with_numbered_title(lines: &[RawLine], is_statement: IsStatement) -> bool {
    let mut written = lines.iter().filter(|line| !line.is_blank());
    let Some(line) = written.next().filter(|line| line.digits.is_some()) else {
        return false;
    };
    let Some(next) = written.find(|line| line.digits.is_some()) else {
        return false;
    };
    let touches_its_text = |line: &RawLine| line.text.starts_with(char::is_alphabetic);
    let is_unlike = touches_its_text(line) && !touches_its_text(next)
        || line.number() >= next.number() && next.source_line > line.source_line + 1;
    is_unlike
        && words(line.text).any(|word| word.len() > 2)
        && !line.text.contains(['"', '='])
        && !is_statement(line.trimmed())
}

/// Whether the title from `first` to `last` is a heading, a phrase, or has a gap or a rule under it.
fn is_prose(first: &RawLine, lines: &[RawLine], last: &RawLine) -> bool {
    let text = first.trimmed();
    let is_set_apart = !lines
        .iter()
        .any(|it| it.source_line == last.source_line + 1)
        || !last.text.contains(char::is_alphanumeric);
    let is_phrase = words(text).filter(|word| word.len() > 1).count() > 1;
    !text.starts_with(char::is_alphanumeric) || !text.contains('"') && (is_set_apart || is_phrase)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
}
