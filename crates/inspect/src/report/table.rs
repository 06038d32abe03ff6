//! Columns of text.

use std::fmt;

use crate::show;

/// A cell that is wider than this pushes the rest of its own row along, and no other.
const WIDEST_COLUMN: usize = 28;

/// A titled table. One with no rows prints nothing.
pub(super) struct Table {
    title: &'static str,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(title: &'static str) -> Self {
        Self {
            title,
            rows: Vec::new(),
        }
    }

    /// The last cell of a row spans the columns that remain.
    pub fn row(&mut self, cells: &[&dyn fmt::Display]) {
        self.rows.push(
            cells
                .iter()
                .map(|cell| show::printable(&cell.to_string()))
                .collect(),
        );
    }

    fn width(&self, column: usize) -> usize {
        let cells = self.rows.iter().filter(|row| column + 1 < row.len());
        let widths = cells.map(|row| row[column].chars().count());
        widths
            .filter(|&width| width <= WIDEST_COLUMN)
            .max()
            .unwrap_or(0)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(columns) = self.rows.iter().map(Vec::len).max() else {
            return Ok(());
        };
        let widths: Vec<_> = (0..columns).map(|column| self.width(column)).collect();
        writeln!(f, "\n{}", self.title)?;
        for row in &self.rows {
            let cells = row
                .iter()
                .zip(&widths)
                .map(|(cell, width)| format!("  {cell:width$}"));
            writeln!(f, "{}", cells.collect::<String>().trim_end())?;
        }
        Ok(())
    }
}
