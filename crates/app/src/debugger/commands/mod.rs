//! The commands, and their help.

mod basic;
mod changing;
mod machine;
mod running;
mod stopping;

use super::Debugger;
use anyhow::{Context, Result};

pub(super) struct Command {
    /// The full name, and then others.
    names: &'static [&'static str],
    operands: &'static str,
    summary: &'static str,
    /// Whether an empty line at the keyboard does it again.
    pub repeats: bool,
    pub action: fn(&mut Debugger, &str) -> Result<()>,
}

const fn command(
    names: &'static [&'static str],
    operands: &'static str,
    summary: &'static str,
    action: fn(&mut Debugger, &str) -> Result<()>,
) -> Command {
    Command {
        names,
        operands,
        summary,
        repeats: false,
        action,
    }
}

const fn repeating(command: Command) -> Command {
    Command {
        repeats: true,
        ..command
    }
}

#[rustfmt::skip]
const COMMANDS: &[Command] = &[
    command(&["break", "b"], "LINE | PROCname | ADDRESS", "Stop at a BASIC line, a routine, a ROM symbol or an &address", Debugger::add_breakpoint),
    command(&["watch", "w"], "NAME | ADDRESS [= VALUE]", "Stop when a variable changes or a byte is written", Debugger::add_watchpoint),
    command(&["points", "info", "breakpoints"], "", "List the breakpoints and watchpoints", Debugger::list_points),
    command(&["delete"], "[NUMBER]", "Remove one of them, or all", Debugger::delete_point),
    repeating(command(&["continue", "c", "cont", "go"], "", "Run until something stops it; Ctrl-C does", Debugger::resume)),
    command(&["run"], "", "Go back to the start, and run", Debugger::run_again),
    repeating(command(&["step", "s", "stepi", "si"], "[COUNT]", "Run one instruction", Debugger::step)),
    repeating(command(&["next", "n", "over"], "[COUNT]", "Run one instruction, or the whole of a call", Debugger::step_over)),
    repeating(command(&["finish"], "", "Run until the Z80 routine returns", Debugger::finish)),
    repeating(command(&["line", "l"], "[COUNT]", "Run to the next BASIC line", Debugger::step_line)),
    command(&["where"], "", "Show the BASIC line and the instruction that are next", Debugger::show_where),
    command(&["registers", "r", "regs"], "", "Show the registers and the T-states", Debugger::show_registers),
    command(&["disassemble", "d", "dis", "disasm"], "[ADDRESS [COUNT]]", "Show instructions, with symbols and source", Debugger::disassemble),
    command(&["memory", "m", "mem", "x"], "ADDRESS [COUNT]", "Show bytes", Debugger::show_memory),
    command(&["who"], "NAME | ADDRESS", "Say what wrote a variable or a byte last", Debugger::show_owner),
    command(&["print", "p"], "NAME | ADDRESS", "Show a variable, an element, an array() or an address", Debugger::print),
    command(&["variables", "v", "vars"], "", "Show the BASIC variables", Debugger::show_variables),
    command(&["stack", "bt", "backtrace"], "", "Show BASIC's open calls and loops, and the Z80's calls", Debugger::show_stack),
    command(&["list"], "[FIRST [LAST]]", "List the BASIC program", Debugger::list),
    command(&["symbols"], "TEXT", "List the ROM symbols that contain some text", Debugger::list_symbols),
    command(&["poke"], "ADDRESS BYTE...", "Change memory", Debugger::poke),
    command(&["set"], "REGISTER VALUE", "Change a register", Debugger::set_register),
    command(&["trace"], "instructions | bus | off", "Log what runs to standard error", Debugger::set_trace),
    command(&["dump", "save"], "FILE", "Save a dump, or a RAM image if FILE ends in .bin", Debugger::save_dump),
    command(&["help", "h", "?"], "[COMMAND]", "Show this", Debugger::help),
    command(&["quit", "q", "exit"], "", "Leave, as the end of input does", Debugger::quit),
];

pub(super) fn find(name: &str) -> Result<&'static Command> {
    let found = COMMANDS.iter().find(|command| {
        command
            .names
            .iter()
            .any(|known| known.eq_ignore_ascii_case(name))
    });
    found.with_context(|| format!("there is no command `{name}`; `help` lists them"))
}

impl Command {
    pub fn usage(&self) -> String {
        format!("{} {}", self.names[0], self.operands)
            .trim_end()
            .to_owned()
    }

    fn help(&self) -> String {
        let short = self.names[1..].iter().find(|name| name.len() <= 2);
        format!(
            "  {:<3}{:<32}{}",
            short.unwrap_or(&""),
            self.usage(),
            self.summary
        )
    }

    pub fn takes_operands(&self) -> bool {
        !self.operands.is_empty() || self.names[0] == "points"
    }

    pub fn needs_operands(&self) -> bool {
        !self.operands.is_empty() && !self.operands.starts_with('[')
    }
}

const ABOUT_ADDRESSES: &str =
    "An ADDRESS is numbers (&A100 or 41216), registers, ROM symbols and variables, joined by + and -.
^name is where a variable is.";

pub(crate) fn help() -> String {
    let lines: String = COMMANDS.iter().map(|it| it.help() + "\n").collect();
    format!("Commands:\n{lines}\n{ABOUT_ADDRESSES}")
}

impl Debugger {
    fn help(&mut self, name: &str) -> Result<()> {
        self.say_lines(&match name {
            "" => help(),
            name => find(name)?.help(),
        });
        Ok(())
    }

    fn quit(&mut self, _: &str) -> Result<()> {
        self.is_leaving = true;
        Ok(())
    }
}
