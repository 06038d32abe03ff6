//! The back end for pipes and files: the characters and the line ends, and nothing else.

use crate::command::Command;
use crate::mode::{Kind, Mode};

pub(crate) fn write(command: &Command, mode: Mode, out: &mut String) {
    match *command {
        // A teletext control code shows as a space, and often stands for one.
        Command::Print(0x80..=0x9F) if mode.kind == Kind::Teletext => out.push(' '),
        Command::Print(0x80..=0x9F) => {}
        Command::Print(code) => out.push(char::from(code)),
        Command::Down => out.push('\n'),
        Command::NextTabStop => out.push('\t'),
        _ => {}
    }
}
