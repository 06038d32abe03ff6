//! The back end for terminals.
//!
//! It remembers what the terminal shows, and sends what differs from the text screen. Plain
//! printing comes out as plain characters and line ends, so the terminal's scrollback is kept.

mod look;
mod remarks;

use std::fmt::Write;
use std::ops::RangeInclusive;

use crate::command::Command;
use crate::geometry::{Position, Size};
use crate::mode::Kind;
use crate::screen::Screen;
use crate::text::{Change, Scroll};
use look::{Look, Style};
use remarks::Remark;

#[derive(Clone, Debug)]
pub(crate) struct Terminal {
    size: Size,
    /// What is believed to be in each of the terminal's cells.
    shown: Vec<Look>,
    /// The first row in view, of a screen that is taller than the terminal.
    top: u8,
    /// Past the last column when the terminal is about to wrap.
    cursor: Position,
    /// Whether `cursor.row` is known to be right. Until it is, all movement is relative.
    anchored: bool,
    style: Style,
    cursor_shown: bool,
    /// Whether a program's own sequences have gone through, and may have left anything set.
    passed_sequences: bool,
    remarks: Vec<Remark>,
}

impl Terminal {
    pub fn new(size: Size, cursor: Position, anchored: bool) -> Self {
        Self {
            size,
            shown: vec![Look::BLANK; usize::from(size.columns) * usize::from(size.rows)],
            top: 0,
            cursor,
            anchored,
            style: Style::DEFAULT,
            cursor_shown: true,
            passed_sequences: false,
            remarks: Vec::new(),
        }
    }

    pub fn size(&self) -> Size {
        self.size
    }

    /// Shows the effect of a command that the screen has just obeyed.
    pub fn follow(&mut self, command: &Command, screen: &Screen, out: &mut String) {
        match command {
            Command::Bell => out.push('\x07'),
            Command::Ansi(sequence) if self.top == 0 => {
                return self.pass_through(sequence, screen, out);
            }
            Command::MoveCursor(_)
            | Command::Home
            | Command::DefaultWindows
            | Command::TextWindow(_) => {
                if let Some(at) = self.place_of(screen.text.cursor) {
                    self.jump(at, out);
                }
            }
            Command::Palette { .. } | Command::DefaultColours => {
                self.repaint(screen, 0..=u8::MAX, out)
            }
            Command::Down => self.bring_into_view(screen, out),
            _ => {}
        }
        self.copy_changes(screen, out);
    }

    fn copy_changes(&mut self, screen: &Screen, out: &mut String) {
        let whole = screen.text.size.area();
        let is_teletext = screen.mode.kind == Kind::Teletext;
        let scrolls_later = matches!(
            screen.text.changes[..],
            [Change::Wrote(..), Change::Scrolled(..)]
        );
        for &change in &screen.text.changes {
            match change {
                Change::Wrote(at, cell) if !is_teletext => {
                    self.paint(at, Look::of_cell(screen, cell), out)
                }
                Change::Wrote(..) if scrolls_later => {}
                Change::Wrote(at, _) => {
                    self.paint(
                        at,
                        Look::of_row(screen, at.row)[usize::from(at.column)],
                        out,
                    );
                    self.repaint(screen, at.row..=at.row.saturating_add(1), out);
                }
                Change::Cleared(area) if area == whole => {
                    self.clear(out);
                    self.repaint(screen, area.rows(), out);
                }
                Change::Scrolled(area, Scroll::Up) if area == whole => {
                    self.scroll(out);
                    let last_in_view = area.bottom.min(self.top.saturating_add(self.size.rows - 1));
                    let first = if is_teletext { 0 } else { last_in_view };
                    self.repaint(screen, first..=last_in_view, out);
                }
                Change::Cleared(area) | Change::Scrolled(area, _) => {
                    self.repaint(screen, area.rows(), out)
                }
            }
        }
        self.place_cursor(screen, out);
        if self.cursor_shown != screen.cursor_shown {
            self.cursor_shown = screen.cursor_shown;
            out.push_str(if self.cursor_shown {
                "\x1B[?25h"
            } else {
                "\x1B[?25l"
            });
        }
    }

    /// Sends a program's own sequence, and notes what it will have done.
    fn pass_through(&mut self, sequence: &[u8], screen: &Screen, out: &mut String) {
        out.push('\x1B');
        out.extend(sequence.iter().map(|&byte| char::from(byte)));
        let (style, anchored) = (self.style, self.anchored);
        self.copy_changes(screen, &mut String::new());
        self.anchored = anchored || matches!(sequence, [b'[', .., b'H' | b'f']);
        self.style = match sequence {
            [b'[', .., b'm'] => Style::of_ansi_pen(screen),
            _ => style,
        };
        self.passed_sequences = true;
    }

    /// Slides the view of a tall screen until the cursor's row is in it.
    pub fn bring_into_view(&mut self, screen: &Screen, out: &mut String) {
        let row = screen.text.cursor.row;
        let top = self.top.clamp(row.saturating_sub(self.size.rows - 1), row);
        if top != self.top {
            (self.top..top).for_each(|_| self.scroll(out));
            self.top = top;
            self.repaint(screen, 0..=u8::MAX, out);
            self.place_cursor(screen, out);
        }
    }

    /// Clears the terminal, which may have changed size, and paints the whole screen.
    pub fn redraw(&mut self, size: Size, screen: &Screen, out: &mut String) {
        self.resize(size, Position::default());
        self.clear(out);
        self.repaint(screen, 0..=u8::MAX, out);
        self.bring_into_view(screen, out);
        self.place_cursor(screen, out);
    }

    /// Paints the cursor's row afresh, on the empty line to which others have brought the terminal.
    pub fn redraw_row(&mut self, screen: &Screen, out: &mut String) {
        let row = screen.text.cursor.row;
        self.resize(self.size, Position::new(0, row));
        self.repaint(screen, row..=row, out);
        self.place_cursor(screen, out);
    }

    fn place_cursor(&mut self, screen: &Screen, out: &mut String) {
        if let Some(at) = self.place_of(screen.text.cursor) {
            self.move_to(at, out);
        }
    }

    /// Notes a new size, at which the terminal will have rearranged its text in its own way.
    pub fn resize(&mut self, size: Size, cursor: Position) {
        let Self {
            style,
            cursor_shown,
            passed_sequences,
            ..
        } = *self;
        *self = Self {
            style,
            cursor_shown,
            passed_sequences,
            ..Self::new(size, cursor, false)
        };
    }

    /// Puts back the terminal's colours and cursor, and starts a line below all that is shown.
    pub fn release(&mut self, out: &mut String) {
        if std::mem::take(&mut self.passed_sequences) {
            out.push_str("\x1B[0m");
            self.style = Style::DEFAULT;
        }
        self.select(Style::DEFAULT, out);
        if !std::mem::replace(&mut self.cursor_shown, true) {
            out.push_str("\x1B[?25h");
        }
        let last_used = self.shown.iter().rposition(|look| look.character != ' ');
        let last_row = last_used.map(|index| (index / usize::from(self.size.columns)) as u8);
        let text_below = last_row.filter(|&row| self.anchored && row > self.cursor.row);
        let remark_below = (self.last_remarked_row()).filter(|&row| row >= self.cursor.row);
        self.remarks.clear();
        if let Some(row) = text_below.max(remark_below) {
            self.move_to(Position::new(1, row), out);
        }
        if self.cursor.column != 0 {
            out.push_str("\r\n");
            self.cursor = Position::new(0, (self.cursor.row + 1).min(self.size.rows - 1));
        }
    }

    /// Where a cell of the screen is on the terminal, if it is in view.
    fn place_of(&self, at: Position) -> Option<Position> {
        let place = Position::new(at.column, at.row.checked_sub(self.top)?);
        self.size.area().contains(place).then_some(place)
    }

    fn index(&self, place: Position) -> usize {
        usize::from(place.row) * usize::from(self.size.columns) + usize::from(place.column)
    }

    fn repaint(&mut self, screen: &Screen, rows: RangeInclusive<u8>, out: &mut String) {
        for row in rows.take_while(|&row| row < screen.text.size.rows) {
            for (column, look) in (0..=u8::MAX).zip(Look::of_row(screen, row)) {
                let at = Position::new(column, row);
                if self
                    .place_of(at)
                    .is_some_and(|place| !self.shown[self.index(place)].matches(look))
                {
                    self.paint(at, look, out);
                }
            }
        }
    }

    fn paint(&mut self, at: Position, look: Look, out: &mut String) {
        if let Some(place) = self.place_of(at) {
            self.lift_remark_from(place.row, out);
            self.put(place, look, out);
        }
    }

    fn put(&mut self, place: Position, look: Look, out: &mut String) {
        self.move_to(place, out);
        self.select(look.style, out);
        out.push(look.character);
        let index = self.index(place);
        self.shown[index] = look;
        self.cursor.column += 1;
    }

    fn select(&mut self, style: Style, out: &mut String) {
        style.select(self.style, out);
        self.style = style;
    }

    /// Most terminals fill new space with the background colour in force.
    fn drop_background(&mut self, out: &mut String) {
        if self.style.background.is_some() {
            self.select(Style::DEFAULT, out);
        }
    }

    fn clear(&mut self, out: &mut String) {
        self.drop_background(out);
        out.push_str("\x1B[2J\x1B[H");
        self.shown.fill(Look::BLANK);
        self.remarks.clear();
        (self.top, self.cursor, self.anchored) = (0, Position::default(), true);
    }

    fn scroll(&mut self, out: &mut String) {
        self.move_to(Position::new(0, self.size.rows - 1), out);
        self.drop_background(out);
        out.push('\n');
        let width = usize::from(self.size.columns);
        self.shown.drain(..width);
        self.shown.extend(std::iter::repeat_n(Look::BLANK, width));
        self.scroll_remarks();
    }

    fn jump(&mut self, to: Position, out: &mut String) {
        let _ = write!(
            out,
            "\x1B[{};{}H",
            u16::from(to.row) + 1,
            u16::from(to.column) + 1
        );
        (self.cursor, self.anchored) = (to, true);
    }

    fn move_to(&mut self, to: Position, out: &mut String) {
        let down = i16::from(to.row) - i16::from(self.cursor.row);
        if self.anchored && !(0..=1).contains(&down) {
            return self.jump(to, out);
        }
        if down < 0 {
            let _ = write!(out, "\x1B[{}A", -down);
        } else if down > 0 {
            // Only a line feed makes room if the terminal is already at its last row.
            self.move_to(Position::new(0, self.cursor.row), out);
            self.drop_background(out);
            (0..down).for_each(|_| out.push('\n'));
        }
        let from = self.cursor.column;
        if to.column == 0 && from != 0 {
            out.push('\r');
        } else if from.checked_sub(to.column) == Some(1) && from < self.size.columns {
            out.push('\x08');
        } else if to.column != from {
            let _ = write!(out, "\x1B[{}G", u16::from(to.column) + 1);
        }
        self.cursor = to;
    }
}
