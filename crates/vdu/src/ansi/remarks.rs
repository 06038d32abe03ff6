//! The host's own remarks, laid over rows of the terminal.
//!
//! They are no part of the screen: they scroll with it, and go whole when anything is written there.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::Terminal;
use super::look::{Look, Style};
use crate::geometry::Position;

const ERASE_LINE: &str = "\x1B[K";

#[derive(Clone, Debug)]
pub(super) struct Remark {
    rows: Range<u8>,
    /// Forgotten once part of it has scrolled away.
    text: Option<String>,
}

impl Terminal {
    /// How many rows a text takes when the terminal wraps it.
    pub fn rows_for(&self, text: &str) -> usize {
        let columns = usize::from(self.size.columns);
        let rows_of_line = |line: &str| {
            let widths = line.chars().filter_map(UnicodeWidthChar::width);
            let (rows, _) = widths.fold((1, 0), |(rows, used), width| match used + width {
                used if used <= columns => (rows, used),
                _ => (rows + 1, width),
            });
            rows
        };
        text.lines().map(rows_of_line).sum()
    }

    /// Covers the `count` rows above the cursor.
    pub fn lay_remark_above_cursor(&mut self, text: &str, count: u8, out: &mut String) {
        self.lay_remark(
            text,
            self.cursor.row.saturating_sub(count)..self.cursor.row,
            out,
        );
    }

    /// Covers some rows, which must not include the last.
    pub fn lay_remark(&mut self, text: &str, rows: Range<u8>, out: &mut String) {
        let cursor = self.cursor;
        rows.clone().for_each(|row| self.lift_remark_from(row, out));
        rows.clone().rev().for_each(|row| self.erase_row(row, out));
        text.lines().for_each(|line| out.extend([line, "\r\n"]));
        self.cursor = Position::new(0, rows.end);
        self.move_to(cursor, out);
        let text = Some(text.to_owned());
        self.remarks
            .extend((!rows.is_empty()).then_some(Remark { rows, text }));
    }

    pub fn lift_remarks(&mut self, out: &mut String) {
        let cursor = self.cursor;
        while let Some(remark) = self.remarks.last() {
            self.lift_remark_from(remark.rows.start, out);
        }
        self.move_to(cursor, out);
    }

    pub fn shows_remark(&self, text: &str) -> bool {
        self.remarks
            .iter()
            .any(|remark| remark.text.as_deref() == Some(text))
    }

    pub(super) fn last_remarked_row(&self) -> Option<u8> {
        let last_rows = self.remarks.iter().map(|remark| remark.rows.clone().last());
        last_rows.max()?
    }

    /// Takes away the remark that covers a row, if one does, and shows what was under it.
    pub(super) fn lift_remark_from(&mut self, row: u8, out: &mut String) {
        let Some(index) = self.remarks.iter().position(|it| it.rows.contains(&row)) else {
            return;
        };
        for row in self.remarks.remove(index).rows {
            self.erase_row(row, out);
            for place in (0..self.size.columns).map(|column| Position::new(column, row)) {
                let look = self.shown[self.index(place)];
                if !look.matches(Look::BLANK) {
                    self.put(place, look, out);
                }
            }
        }
    }

    pub(super) fn scroll_remarks(&mut self) {
        self.remarks.retain_mut(|Remark { rows, text }| {
            text.take_if(|_| rows.start == 0);
            *rows = rows.start.saturating_sub(1)..rows.end.saturating_sub(1);
            rows.end > 0
        });
    }

    fn erase_row(&mut self, row: u8, out: &mut String) {
        self.move_to(Position::new(0, row), out);
        self.select(Style::DEFAULT, out);
        out.push_str(ERASE_LINE);
    }
}
