//! The display file as text.

use super::code::{self, NEWLINE, SPACE};

const UPPER_ROWS: usize = 22;

/// The cells of a display file, with short rows padded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Screen {
    /// From the top.
    pub rows: [[u8; Screen::COLUMNS]; Screen::ROWS],
}

impl Screen {
    /// The rows on the screen.
    pub const ROWS: usize = 24;
    /// The cells in a full row.
    pub const COLUMNS: usize = 32;

    /// Reads a display file from its first NEWLINE. Rows that are missing are blank.
    pub fn read(display_file: impl IntoIterator<Item = u8>) -> Self {
        let mut bytes = display_file.into_iter().skip(1).peekable();
        let mut screen = Self::default();
        for row in &mut screen.rows {
            row.fill_with(|| bytes.next_if(|&code| code != NEWLINE).unwrap_or(SPACE));
            bytes.next_if_eq(&NEWLINE);
        }
        screen
    }

    /// One row, without its trailing spaces.
    pub fn row_text(&self, row: usize) -> String {
        let text: String = self.rows[row].iter().copied().map(code::to_char).collect();
        text.trim_end().to_owned()
    }

    /// The rows above the lower screen, down to the last that is not blank. Each ends in LF.
    pub fn upper_text(&self) -> String {
        self.text_above(UPPER_ROWS)
    }

    /// The same for the whole screen.
    pub fn whole_text(&self) -> String {
        self.text_above(Self::ROWS)
    }

    fn text_above(&self, end: usize) -> String {
        let is_used = |row: &[u8; Self::COLUMNS]| row.iter().any(|&cell| cell != SPACE);
        let used = self.rows[..end].iter().rposition(is_used);
        let rows = 0..used.map_or(0, |last| last + 1);
        rows.map(|row| self.row_text(row) + "\n").collect()
    }
}
