//! The driver: obeys commands, and passes their effects to the back ends.

use crate::command::Command;
use crate::geometry::Position;
use crate::mode::Mode;
use crate::parser::{Dialect, Parser};
use crate::plain;
use crate::text::{Pen, Scroll, TextScreen};

const PEN: Pen = Pen {
    foreground: 7,
    background: 0,
};

/// A screen that obeys a stream of console bytes.
#[derive(Clone, Debug)]
pub struct Vdu {
    parser: Parser,
    mode: Mode,
    text: TextScreen,
    enabled: bool,
}

impl Vdu {
    /// A blank screen whose text comes out plain.
    pub fn new(dialect: Dialect, mode: Mode) -> Self {
        Self {
            parser: Parser::new(dialect),
            mode,
            text: TextScreen::new(mode.text, PEN),
            enabled: true,
        }
    }

    /// Obeys one byte, and adds to `out` what the host should print.
    pub fn write(&mut self, byte: u8, out: &mut String) {
        let Some(command) = self.parser.feed(byte) else {
            return;
        };
        if !self.enabled && command != Command::Enable(true) {
            return;
        }
        plain::write(&command, self.mode, out);
        let text = &mut self.text;
        match command {
            Command::Print(code) => {
                text.put(code);
                text.right();
            }
            Command::Left | Command::Delete => text.left(),
            Command::Right => text.right(),
            Command::Down => text.down(),
            Command::Up => text.up(),
            Command::Return => text.carriage_return(),
            Command::NextTabStop => text.next_tab_stop(),
            Command::Home | Command::ClearText => text.home(),
            Command::MoveCursor(to) => text.move_to(to),
            Command::ClearToEndOfScreen => text.clear_to_end_of_screen(),
            Command::InsertLine => text.scroll_from_cursor(Scroll::Down),
            Command::TextWindow(window) => text.set_window(window),
            Command::Enable(on) => self.enabled = on,
            Command::Mode(number) => {
                self.mode = Mode::numbered(number);
                self.text = TextScreen::new(self.mode.text, PEN);
            }
            _ => {}
        }
        self.text.changes.clear();
    }

    /// `POS` and `VPOS`: the text cursor, counted from the corner of the text window.
    pub fn cursor(&self) -> Position {
        self.text.cursor_in_window()
    }

    /// The character under the text cursor.
    pub fn character_at_cursor(&self) -> u8 {
        self.text.row(self.text.cursor.row)[usize::from(self.text.cursor.column)].code
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }
}
