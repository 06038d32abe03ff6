//! What the common ANSI sequences do to the screen. The rest mean something only to a terminal.

use crate::geometry::{Area, Position};
use crate::screen::Screen;
use crate::text::Scroll;

/// The bit of a logical colour that makes it flash in a sixteen-colour mode.
const FLASH: u8 = 8;

impl Screen {
    /// `sequence` is what followed the ESC.
    pub fn obey_ansi(&mut self, sequence: &[u8]) {
        match *sequence {
            [b'7'] | [b'[', b's'] => self.saved_cursor = self.text.cursor_in_window(),
            [b'8'] | [b'[', b'u'] => self.text.move_to(self.saved_cursor),
            [b'D'] => self.text.down(),
            [b'M'] => self.text.up(),
            [b'[', b'?', b'2', b'5', last @ (b'h' | b'l')] => self.cursor_shown = last == b'h',
            [b'[', ref parameters @ .., last] => {
                if let Some(numbers) = numbers(parameters) {
                    self.obey_control_sequence(last, &numbers);
                }
            }
            _ => {}
        }
    }

    fn obey_control_sequence(&mut self, last: u8, numbers: &[u8]) {
        let text = &mut self.text;
        let count = |index| numbers.get(index).map_or(1, |&number: &u8| number.max(1));
        let Position { column, row } = text.cursor_in_window();
        let window = text.window;
        let this_row = Area {
            top: text.cursor.row,
            bottom: text.cursor.row,
            ..window
        };
        let mut go = |column: u8, row: u8| {
            let column = column.min(window.right - window.left);
            text.move_to(Position::new(column, row.min(window.bottom - window.top)));
        };
        match (last, numbers[0]) {
            (b'A', _) => go(column, row.saturating_sub(count(0))),
            (b'B', _) => go(column, row.saturating_add(count(0))),
            (b'C', _) => go(column.saturating_add(count(0)), row),
            (b'D', _) => go(column.saturating_sub(count(0)), row),
            (b'E', _) => go(0, row.saturating_add(count(0))),
            (b'F', _) => go(0, row.saturating_sub(count(0))),
            (b'G', _) => go(count(0) - 1, row),
            (b'd', _) => go(column, count(0) - 1),
            (b'H' | b'f', _) => go(count(1) - 1, count(0) - 1),
            (b'J', 0) => text.clear_to_end_of_screen(),
            (b'J', 1) => {
                text.clear(Area {
                    right: text.cursor.column,
                    ..this_row
                });
                if row > 0 {
                    text.clear(Area {
                        bottom: text.cursor.row - 1,
                        ..window
                    });
                }
            }
            (b'J', 2) => text.clear(window),
            (b'K', 0) => text.clear_to_end_of_line(),
            (b'K', 1) => text.clear(Area {
                right: text.cursor.column,
                ..this_row
            }),
            (b'K', 2) => text.clear(this_row),
            (b'L' | b'M', _) => {
                let way = if last == b'L' {
                    Scroll::Down
                } else {
                    Scroll::Up
                };
                (0..count(0).min(text.size.rows)).for_each(|_| text.scroll_from_cursor(way));
            }
            (b'm', _) => self.select_colours(numbers),
            _ => {}
        }
    }

    fn select_colours(&mut self, numbers: &[u8]) {
        let (default, pen) = (self.mode.default_pen(), &mut self.text.pen);
        for &number in numbers {
            match number {
                0 => *pen = default,
                5 => pen.foreground |= FLASH,
                25 => pen.foreground &= !FLASH,
                30..=37 => pen.foreground = pen.foreground & FLASH | (number - 30),
                39 => pen.foreground = pen.foreground & FLASH | default.foreground,
                40..=47 => pen.background = number - 40,
                49 => pen.background = default.background,
                // The numbers after these belong to them.
                38 | 48 => break,
                _ => {}
            }
        }
        pen.foreground = self.mode.logical(pen.foreground);
        pen.background = self.mode.logical(pen.background);
    }
}

/// The numbers between the semicolons, of which there is always one. Large ones become 255.
fn numbers(parameters: &[u8]) -> Option<Vec<u8>> {
    let number = |digits: &[u8]| {
        digits.iter().try_fold(0u8, |number, &digit| {
            digit
                .is_ascii_digit()
                .then(|| number.saturating_mul(10).saturating_add(digit - b'0'))
        })
    };
    parameters.split(|&byte| byte == b';').map(number).collect()
}
