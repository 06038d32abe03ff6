//! The grid of characters, its window and its cursor.

use serde::{Deserialize, Serialize};

use crate::geometry::{Area, Position, Size};

/// A pair of logical colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Pen {
    pub foreground: u8,
    pub background: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Cell {
    pub code: u8,
    pub pen: Pen,
}

/// The way that the text moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scroll {
    Up,
    Down,
}

/// Something that happened to the grid, for the back ends to copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Wrote(Position, Cell),
    Cleared(Area),
    Scrolled(Area, Scroll),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct TextScreen {
    pub size: Size,
    pub cells: Vec<Cell>,
    pub window: Area,
    /// Counted from the corner of the screen, and always inside the window.
    pub cursor: Position,
    pub pen: Pen,
    /// What the back ends have yet to copy.
    #[serde(skip)]
    pub changes: Vec<Change>,
}

impl TextScreen {
    pub fn new(size: Size, pen: Pen) -> Self {
        let count = usize::from(size.columns) * usize::from(size.rows);
        Self {
            size,
            cells: vec![Cell { code: b' ', pen }; count],
            window: size.area(),
            cursor: Position::default(),
            pen,
            changes: Vec::new(),
        }
    }

    fn index(&self, at: Position) -> usize {
        usize::from(at.row) * usize::from(self.size.columns) + usize::from(at.column)
    }

    pub fn row(&self, row: u8) -> &[Cell] {
        &self.cells[self.index(Position::new(0, row))..][..self.size.columns.into()]
    }

    pub fn cell(&self, at: Position) -> Cell {
        self.cells[self.index(at)]
    }

    pub fn is_consistent(&self) -> bool {
        self.cells.len() == usize::from(self.size.columns) * usize::from(self.size.rows)
            && !self.cells.is_empty()
            && self.window.fits_in(self.size.area())
            && self.window.contains(self.cursor)
    }

    /// Changes size as a terminal does, losing rows from the top only to keep the cursor's.
    pub fn resize(&mut self, size: Size) {
        let mut resized = Self::new(size, self.pen);
        let area = size.area();
        let lost = self.cursor.row.saturating_sub(area.bottom);
        let width = usize::from(size.columns.min(self.size.columns));
        for row in 0..size.rows.min(self.size.rows - lost) {
            let start = resized.index(Position::new(0, row));
            resized.cells[start..][..width].copy_from_slice(&self.row(row + lost)[..width]);
        }
        resized.cursor = Position::new(self.cursor.column.min(area.right), self.cursor.row - lost);
        if self.window != self.size.area() {
            resized.set_window(self.window);
        }
        *self = resized;
    }

    /// The cursor, counted from the corner of the window.
    pub fn cursor_in_window(&self) -> Position {
        Position::new(
            self.cursor.column - self.window.left,
            self.cursor.row - self.window.top,
        )
    }

    /// Writes at the cursor without moving it.
    pub fn put(&mut self, code: u8) {
        let (index, cell) = (
            self.index(self.cursor),
            Cell {
                code,
                pen: self.pen,
            },
        );
        self.cells[index] = cell;
        self.changes.push(Change::Wrote(self.cursor, cell));
    }

    pub fn right(&mut self) {
        if self.cursor.column < self.window.right {
            self.cursor.column += 1;
        } else {
            self.carriage_return();
            self.down();
        }
    }

    pub fn left(&mut self) {
        if self.cursor.column > self.window.left {
            self.cursor.column -= 1;
        } else {
            self.cursor.column = self.window.right;
            self.up();
        }
    }

    pub fn down(&mut self) {
        if self.cursor.row < self.window.bottom {
            self.cursor.row += 1;
        } else {
            self.scroll(self.window, Scroll::Up);
        }
    }

    pub fn up(&mut self) {
        if self.cursor.row > self.window.top {
            self.cursor.row -= 1;
        } else {
            self.scroll(self.window, Scroll::Down);
        }
    }

    pub fn carriage_return(&mut self) {
        self.cursor.column = self.window.left;
    }

    pub fn next_tab_stop(&mut self) {
        self.cursor.column = (self.cursor.column | 7)
            .saturating_add(1)
            .min(self.window.right);
    }

    pub fn home(&mut self) {
        self.cursor = self.window.top_left();
    }

    /// Moves to a place in the window. A place outside it is ignored.
    pub fn move_to(&mut self, to: Position) {
        let at = Position::new(
            to.column.saturating_add(self.window.left),
            to.row.saturating_add(self.window.top),
        );
        if self.window.contains(at) {
            self.cursor = at;
        }
    }

    /// A window that does not fit the screen is ignored.
    pub fn set_window(&mut self, window: Area) {
        if window.fits_in(self.size.area()) {
            self.window = window;
            if !window.contains(self.cursor) {
                self.home();
            }
        }
    }

    pub fn clear(&mut self, area: Area) {
        for row in area.rows() {
            self.blank(area, row);
        }
        self.changes.push(Change::Cleared(area));
    }

    pub fn clear_to_end_of_line(&mut self) {
        let Position { column, row } = self.cursor;
        self.clear(Area {
            left: column,
            top: row,
            bottom: row,
            ..self.window
        });
    }

    pub fn clear_to_end_of_screen(&mut self) {
        self.clear_to_end_of_line();
        if self.cursor.row < self.window.bottom {
            self.clear(Area {
                top: self.cursor.row + 1,
                ..self.window
            });
        }
    }

    /// Scrolls the cursor's row and all below it.
    pub fn scroll_from_cursor(&mut self, way: Scroll) {
        self.scroll(
            Area {
                top: self.cursor.row,
                ..self.window
            },
            way,
        );
    }

    fn scroll(&mut self, area: Area, way: Scroll) {
        let width = area.columns().len();
        for step in 0..area.bottom - area.top {
            let (from, to) = match way {
                Scroll::Up => (area.top + step + 1, area.top + step),
                Scroll::Down => (area.bottom - step - 1, area.bottom - step),
            };
            let [from, to] = [from, to].map(|row| self.index(Position::new(area.left, row)));
            self.cells.copy_within(from..from + width, to);
        }
        self.blank(
            area,
            if way == Scroll::Up {
                area.bottom
            } else {
                area.top
            },
        );
        self.changes.push(Change::Scrolled(area, way));
    }

    fn blank(&mut self, area: Area, row: u8) {
        let start = self.index(Position::new(area.left, row));
        self.cells[start..][..area.columns().len()].fill(Cell {
            code: b' ',
            pen: self.pen,
        });
    }
}
