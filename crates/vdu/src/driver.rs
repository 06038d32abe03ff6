//! The driver: parses bytes, has the screen obey them, and tells the back end.

use std::time::Duration;

use crate::ansi::Terminal;
use crate::command::Command;
use crate::geometry::{Position, Size};
use crate::mode::{Kind, Mode};
use crate::palette::Phase;
use crate::parser::{Dialect, ESCAPE, Parser};
use crate::picture::{Picture, Rgb};
use crate::plain;
use crate::saved::{RestoreError, State};
use crate::screen::Screen;

/// A screen that obeys a stream of console bytes.
///
/// It always keeps its text and its pixels. Its text also comes out as it is written: plain at
/// first, or as ANSI once it is [attached to a terminal](Vdu::attach_terminal).
#[derive(Clone, Debug)]
pub struct Vdu {
    state: State,
    terminal: Option<Terminal>,
    /// Whether the text screen takes the terminal's size, as it does until a MODE is chosen.
    fills_terminal: bool,
    /// Whether others may have written to the terminal since we did.
    is_released: bool,
    has_drawn: bool,
    has_had_ansi: bool,
    bytes_written: u64,
}

impl Vdu {
    /// A blank screen.
    pub fn new(dialect: Dialect, mode: Mode) -> Self {
        Self {
            state: State {
                parser: Parser::new(dialect),
                screen: Screen::new(mode),
                enabled: true,
            },
            terminal: None,
            fills_terminal: false,
            is_released: false,
            has_drawn: false,
            has_had_ansi: false,
            bytes_written: 0,
        }
    }

    /// Starts afresh as the whole of an ANSI terminal, whose cursor is at `cursor` if that is known.
    pub fn attach_terminal(&mut self, size: Size, cursor: Option<Position>) {
        let size = Size::new(size.columns.into(), size.rows.into());
        let screen = &mut self.state.screen;
        *screen = Screen::new(Mode::CONSOLE);
        screen.text.resize(size);
        screen.text.move_to(cursor.unwrap_or_default());
        self.terminal = Some(Terminal::new(size, screen.text.cursor, cursor.is_some()));
        self.fills_terminal = true;
    }

    pub fn has_terminal(&self) -> bool {
        self.terminal.is_some()
    }

    /// Follows a change in the size of the terminal.
    pub fn resize_terminal(&mut self, size: Size, out: &mut String) {
        let size = Size::new(size.columns.into(), size.rows.into());
        let (screen, Some(terminal)) = (&mut self.state.screen, &mut self.terminal) else {
            return;
        };
        if self.fills_terminal {
            screen.text.resize(size);
            terminal.resize(size, screen.text.cursor);
        } else {
            terminal.redraw(size, screen, out);
        }
    }

    /// Makes sure that the terminal shows the cursor's row, as it must when someone is to type.
    pub fn reveal_cursor(&mut self, out: &mut String) {
        if self.is_released {
            self.take_back_terminal(out);
        }
        if let Some(terminal) = &mut self.terminal {
            terminal.bring_into_view(&self.state.screen, out);
        }
    }

    /// Leaves the terminal fit for other output: its own colours, and the cursor on a fresh line.
    /// It is taken back when the next byte is written.
    pub fn release_terminal(&mut self, out: &mut String) {
        if let Some(terminal) = &mut self.terminal {
            terminal.release(out);
            self.is_released = true;
        }
    }

    fn take_back_terminal(&mut self, out: &mut String) {
        self.is_released = false;
        let (screen, Some(terminal)) = (&self.state.screen, &mut self.terminal) else {
            return;
        };
        if self.fills_terminal {
            terminal.redraw_row(screen, out);
        } else {
            terminal.redraw(terminal.size(), screen, out);
        }
    }

    /// Shows the host's own remark on the terminal, and moves the cursor's line down to below it.
    pub fn insert_remark(&mut self, remark: &str, out: &mut String) {
        self.reveal_cursor(out);
        let (screen, Some(terminal)) = (&mut self.state.screen, &mut self.terminal) else {
            return;
        };
        let (cursor, window, pen) = (screen.text.cursor, screen.text.window, screen.text.pen);
        let room = (window.bottom - window.top).min(terminal.size().rows - 1);
        let rows = u8::try_from(terminal.rows_for(remark)).ok();
        let Some(rows) = rows.filter(|rows| (1..=room).contains(rows)) else {
            return self.overlay_remark(remark, out);
        };
        let begun = screen.text.row(cursor.row)[window.left.into()..cursor.column.into()].to_vec();
        let mut obey = |command, pen, terminal: &mut Terminal, out: &mut String| {
            screen.text.pen = pen;
            screen.obey(&command);
            terminal.follow(&command, screen, out);
        };
        (0..begun.len()).for_each(|_| obey(Command::Delete, pen, terminal, out));
        (0..rows).for_each(|_| obey(Command::Down, pen, terminal, out));
        terminal.lay_remark_above_cursor(remark, rows, out);
        (begun.iter()).for_each(|cell| obey(Command::Print(cell.code), cell.pen, terminal, out));
        screen.text.pen = pen;
    }

    /// Shows the host's own remark over the top of the terminal, and moves nothing.
    pub fn overlay_remark(&mut self, remark: &str, out: &mut String) {
        self.reveal_cursor(out);
        let Some(terminal) = &mut self.terminal else {
            return;
        };
        match u8::try_from(terminal.rows_for(remark)) {
            Ok(rows) if rows < terminal.size().rows => terminal.lay_remark(remark, 0..rows, out),
            _ => {
                self.release_terminal(out);
                out.extend([remark, "\r\n"]);
            }
        }
    }

    /// Takes the host's remarks off the terminal, and shows what was under them.
    pub fn lift_remarks(&mut self, out: &mut String) {
        if let Some(terminal) = &mut self.terminal {
            terminal.lift_remarks(out);
        }
    }

    /// Whether the whole of a remark can still be seen.
    pub fn shows_remark(&self, remark: &str) -> bool {
        (self.terminal.as_ref()).is_some_and(|terminal| terminal.shows_remark(remark))
    }

    /// Obeys one byte, and adds to `out` what the host should print.
    pub fn write(&mut self, byte: u8, out: &mut String) {
        self.bytes_written += 1;
        if self.is_released {
            self.take_back_terminal(out);
        }
        self.has_had_ansi |= byte == b'[' && self.state.parser.pending == [ESCAPE];
        let State {
            parser,
            screen,
            enabled,
        } = &mut self.state;
        let Some(command) = parser.feed(byte) else {
            return;
        };
        match command {
            Command::Enable(on) => *enabled = on,
            _ if !*enabled => return,
            // A terminal has no graphics cursor, so the text would be lost.
            Command::TextAtGraphicsCursor(true) if self.terminal.is_some() => return,
            Command::Plot { kind, .. } if kind & 3 != 0 => self.has_drawn = true,
            Command::Mode(_) => self.fills_terminal = false,
            _ => {}
        }
        screen.obey(&command);
        match &mut self.terminal {
            Some(terminal) => terminal.follow(&command, screen, out),
            None => plain::write(&command, screen.mode, out),
        }
    }

    /// Whether the next byte would start a command, rather than continue one.
    pub fn is_between_commands(&self) -> bool {
        self.state.parser.pending.is_empty()
    }

    /// The character and the row of it that the next byte would define, in a `VDU 23`.
    pub fn character_row_wanted(&self) -> Option<(u8, u8)> {
        match self.state.parser.pending[..] {
            [23, code @ 32..=255, ref rows @ ..] if self.state.enabled => {
                Some((code, rows.len() as u8))
            }
            _ => None,
        }
    }

    /// A character's shape, top row first.
    pub fn character(&self, code: u8) -> [u8; 8] {
        self.state.screen.font.glyph(code)
    }

    /// Gives a character a shape as `VDU 23` does, or gives it back its own.
    pub fn set_character(&mut self, code: u8, rows: Option<[u8; 8]>) {
        self.state.screen.font.define(code, rows);
    }

    /// Whether anything has been plotted, which only a picture can show.
    pub fn has_drawn(&self) -> bool {
        self.has_drawn
    }

    /// Whether an `ESC [` sequence has ever been written.
    pub fn has_had_ansi(&self) -> bool {
        self.has_had_ansi
    }

    /// A count that changes whenever the screen may have.
    pub fn bytes_written(&self) -> u64 {
        self.bytes_written
    }

    pub fn mode(&self) -> Mode {
        self.state.screen.mode
    }

    /// `POS` and `VPOS`: the text cursor, counted from the corner of the text window.
    pub fn cursor(&self) -> Position {
        self.state.screen.text.cursor_in_window()
    }

    /// The character under the text cursor.
    pub fn character_at_cursor(&self) -> u8 {
        let text = &self.state.screen.text;
        text.cell(text.cursor).code
    }

    /// The graphics origin, in graphics units from the bottom left of the screen.
    pub fn origin(&self) -> (i16, i16) {
        self.state.screen.graphics.origin()
    }

    /// `POINT`: the logical colour at a place in the graphics window.
    pub fn point(&self, x: i16, y: i16) -> Option<u8> {
        let screen = &self.state.screen;
        (screen.mode.kind == Kind::Graphics).then(|| screen.graphics.point(&screen.canvas, x, y))?
    }

    /// `TINT`: the colour that is seen at a place in the graphics window.
    pub fn tint(&self, x: i16, y: i16) -> Option<Rgb> {
        Some(
            self.state
                .screen
                .palette
                .get(self.point(x, y)?)
                .rgb(Phase::First),
        )
    }

    /// A screenshot, 640 by 512 in every mode: no cursor, and flashing colours in their first phase.
    pub fn picture(&self) -> Picture {
        self.state.screen.picture(Duration::ZERO)
    }

    /// What a monitor shows at some time, with the cursor blinking and the colours flashing.
    pub fn live_picture(&self, time: Duration) -> Picture {
        let mut picture = self.state.screen.picture(time);
        self.state.screen.add_cursor(&mut picture, time);
        picture
    }

    /// Everything that a program can set or see, in a versioned form for [`restore`](Vdu::restore).
    pub fn save(&self) -> Vec<u8> {
        self.state.to_bytes()
    }

    /// Takes up a saved state. A terminal keeps its own screen, unless a MODE had been chosen.
    pub fn restore(&mut self, bytes: &[u8], out: &mut String) -> Result<(), RestoreError> {
        let mut state = State::from_bytes(bytes)?;
        match &mut self.terminal {
            Some(_) if state.screen.mode == Mode::ADM3A => state.screen = self.state.screen.clone(),
            Some(_) if state.screen.mode == Mode::CONSOLE => {
                state.screen.text = self.state.screen.text.clone();
            }
            Some(terminal) => {
                state.screen.text_at_graphics_cursor = false;
                terminal.redraw(terminal.size(), &state.screen, out);
                self.fills_terminal = false;
            }
            None => {}
        }
        self.state = state;
        Ok(())
    }
}
