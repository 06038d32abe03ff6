//! The consoles that a machine can be given.

mod frontend;
mod history;
mod interactive;
mod key;
mod line_editor;
mod options;
mod piped;
mod piped_keys;
mod remarks;
mod terminal;
mod window;

pub(crate) use options::DisplayOptions;
pub(crate) use piped::Piped;
pub(crate) use terminal::restore_on_failure;

use crate::setup::Setup;
use anyhow::Result;
use interactive::Interactive;
use key::Keyboard;
use lomem_machine::{Console, Model};
use lomem_vdu::{Dialect, Mode, Vdu};
use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, Read, Write};
use std::rc::Rc;
use terminal::Terminal;
use window::Window;

/// Ctrl-C, when it is meant for the debugger and not for the guest.
#[derive(Clone, Default)]
pub(crate) struct BreakKey(Rc<Cell<bool>>);

impl BreakKey {
    fn press(&self) {
        self.0.set(true);
    }

    pub fn is_pressed(&self) -> bool {
        self.0.get()
    }

    /// Returns whether it had been pressed.
    pub fn release(&self) -> bool {
        self.0.take()
    }
}

/// The console on the process's own input and output.
pub(crate) fn open(setup: &Setup, display: &DisplayOptions) -> Result<Box<dyn Console>> {
    open_with(setup, display, crate::signals::stdin(), None)
}

/// The guest's console under the debugger. With `ignores_keyboard` its keys are always `piped`.
pub(crate) fn open_for_debugging(
    setup: &Setup,
    display: &DisplayOptions,
    piped: impl Read + 'static,
    ignores_keyboard: bool,
    break_key: BreakKey,
) -> Result<Box<dyn Console>> {
    if ignores_keyboard && !display.window {
        let console = Piped::new(vdu_for(setup), piped, io::stdout());
        return Ok(Box::new(console.with_warnings()));
    }
    open_with(setup, display, piped, Some(break_key))
}

/// Reads `piped` if there is no keyboard.
fn open_with(
    setup: &Setup,
    display: &DisplayOptions,
    piped: impl Read + 'static,
    break_key: Option<BreakKey>,
) -> Result<Box<dyn Console>> {
    display.prepare()?;
    let mut vdu = vdu_for(setup);
    let is_foreign = setup.model == Model::Cpm && !setup.rom.is_ours();
    let keyboard = if is_foreign {
        Keyboard::Cpm
    } else {
        Keyboard::Basic
    };
    // A screenshot is of the machine's own screen, which is not the size of the terminal.
    let screen = terminal::screen_size().filter(|_| !display.shows_graphics());
    if display.window {
        let name = setup.file.as_ref().and_then(|file| file.file_name());
        let title = name.map_or("lomem".into(), |name| format!("lomem: {}", name.display()));
        let window = Window::open(&title, vdu.picture(), keyboard, break_key.is_none())?;
        return Ok(Box::new(
            Interactive::new(window, vdu, keyboard).with_break_key(break_key),
        ));
    }
    // The ZX81 edits on its screen, so on a terminal that cannot show one it takes whole lines.
    let takes_lines = setup.model == Model::Zx81 && terminal::is_dumb() && break_key.is_none();
    if terminal::has_keyboard() && !takes_lines {
        let terminal = Terminal::open(&mut vdu, screen, keyboard);
        let console = Interactive::new(terminal, vdu, keyboard)
            .with_break_key(break_key)
            .with_hint(!display.shows_graphics())
            .with_fixed_screen(setup.model == Model::Zx81);
        return Ok(Box::new(console));
    }
    if let Some(size) = screen.filter(|_| terminal::is_ansi()) {
        terminal::restore_on_failure();
        vdu.attach_terminal(size, None);
    }
    Ok(Box::new(
        Piped::new(vdu, piped, io::stdout()).with_warnings(),
    ))
}

/// A console for the debugger's own prompt, if a person is at a terminal.
pub(crate) fn open_prompt() -> Option<Box<dyn Console>> {
    let screen = terminal::screen_size().filter(|_| terminal::has_keyboard())?;
    let mut vdu = Vdu::new(Dialect::Acorn, Mode::CONSOLE);
    let terminal = Terminal::open(&mut vdu, Some(screen), Keyboard::Basic);
    Some(Box::new(Interactive::new(terminal, vdu, Keyboard::Basic)))
}

/// The screen that a machine starts with.
pub(crate) fn vdu_for(setup: &Setup) -> Vdu {
    match setup.model {
        Model::Cpm if setup.rom.is_ours() => Vdu::new(Dialect::Adm3aWithGraphics, Mode::CONSOLE),
        Model::Cpm => Vdu::new(Dialect::Adm3a, Mode::ADM3A),
        Model::Acorn2 | Model::Acorn4 => Vdu::new(Dialect::Acorn, Mode::TELETEXT),
        Model::Z80 | Model::Dos86 | Model::Zx81 => Vdu::new(Dialect::Acorn, Mode::CONSOLE),
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(crate) fn complain(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
