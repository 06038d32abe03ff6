//! Picking a program out of what was typed and shown around it.

use super::RawLine;

/// Drops the prompt's commands, and what they printed.
pub(super) fn program_lines(mut lines: Vec<RawLine>) -> Vec<RawLine> {
    let first_run = lines
        .iter()
        .position(|line| command(line) == Some(Command::Run));
    let before_run = &lines[..first_run.unwrap_or(lines.len())];
    if before_run.iter().any(|line| line.digits.is_some()) {
        return numbered_program(&lines);
    }
    // Here a bare RUN is a statement like any other.
    if let Some(end) = lines
        .iter()
        .position(|line| line.prompted && command(line) == Some(Command::Run))
    {
        lines.truncate(end);
    }
    let preamble = lines
        .iter()
        .take_while(|line| matches!(command(line), Some(Command::New | Command::Auto)))
        .count();
    lines.split_off(preamble)
}

fn numbered_program<'a>(lines: &[RawLine<'a>]) -> Vec<RawLine<'a>> {
    let mut program: Vec<RawLine> = Vec::new();
    let (mut any_numbered, mut all_numbered) = (false, true);
    let mut in_output = false;
    for &line in lines {
        if line.prompted && !any_numbered {
            program.clear(); // It was the banner.
            all_numbered = true;
        }
        if in_output && !line.prompted {
            continue;
        }
        in_output = false;
        match command(&line) {
            Some(Command::New) if line.prompted => program.clear(),
            Some(Command::Run) if line.prompted || all_numbered => in_output = true,
            Some(_) if line.prompted || all_numbered => {}
            None if line.prompted && line.digits.is_none() => in_output = true,
            _ => {
                any_numbered |= line.digits.is_some();
                all_numbered &= line.digits.is_some();
                program.push(line);
            }
        }
    }
    program
}

#[derive(Clone, Copy, PartialEq)]
enum Command {
    Auto,
    New,
    Run,
    /// One that leaves the program as it is.
    Harmless,
}

/// Whether it is one of the prompt's commands that are typed around a listing.
pub(super) fn is_command(line: &RawLine) -> bool {
    command(line).is_some()
}

fn command(line: &RawLine) -> Option<Command> {
    let text = line.text.trim();
    let word = text.trim_end_matches(|c: char| c.is_ascii_digit() || c == ',' || c == ' ');
    let saves = text
        .strip_prefix("SAVE")
        .is_some_and(|name| name.trim_start().starts_with('"'));
    match word {
        _ if line.digits.is_some() => None,
        "AUTO" => Some(Command::Auto),
        "NEW" => Some(Command::New),
        "RUN" | "run" => Some(Command::Run),
        "LIST" | "L." | "LISTO" | "*BASIC" => Some(Command::Harmless),
        _ => saves.then_some(Command::Harmless),
    }
}
