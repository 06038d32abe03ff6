//! A profile as text.

use super::Report;
use crate::printable::printable;
use crate::whereabouts::RomMap;
use std::fmt::{self, Display, Formatter, Write};

/// The longest part of a line's text that is shown.
const TEXT_WIDTH: usize = 60;

/// A report with at most `rows` rows in each table, and one more that sums up the rest.
pub(crate) struct Table<'a> {
    pub report: &'a Report,
    pub rows: usize,
}

/// T-states, and their share of a total.
struct Share(u64, u64);

impl Display for Share {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{:>12} {:>5.1}%",
            self.0,
            100.0 * self.0 as f64 / self.1.max(1) as f64
        )
    }
}

impl Table<'_> {
    /// Writes rows that each give their T-states, and what follows them on the line.
    fn section(
        &self,
        f: &mut Formatter<'_>,
        heading: &str,
        mut rows: impl ExactSizeIterator<Item = (u64, String)>,
    ) -> fmt::Result {
        if rows.len() == 0 {
            return Ok(());
        }
        writeln!(f, "\n{heading}")?;
        for (t_states, rest) in rows.by_ref().take(self.rows) {
            writeln!(f, "{} {rest}", self.share(t_states))?;
        }
        match rows.len() {
            0 => Ok(()),
            more => writeln!(
                f,
                "{} {:>10}  ({more} more)",
                self.share(rows.map(|(t_states, _)| t_states).sum()),
                ""
            ),
        }
    }

    fn share(&self, t_states: u64) -> Share {
        Share(t_states, self.report.t_states)
    }
}

impl Display for Table<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let report = self.report;
        let (machine, hertz) = (report.machine, report.machine.clock_hz() as f64);
        let seconds = report.t_states as f64 / hertz;
        writeln!(
            f,
            "{} T-states on {machine}: {seconds:.3} s at {} MHz",
            report.t_states,
            hertz / 1e6
        )?;
        if let (Some(stack), Some(heap)) = (report.peak_stack, report.peak_heap) {
            writeln!(f, "Peak stack {stack} bytes, peak heap {heap} bytes")?;
        }

        let lines = report.lines.iter().map(|row| {
            let number = row.line.map_or_else(String::new, |line| line.to_string());
            (
                row.t_states,
                format!("{:>10}  {number:>5} {}", row.count, shortened(&row.text)),
            )
        });
        self.section(f, "    T-states  share      count   line", lines)?;

        if report.procedures.len() > 1 {
            let procedures = report.procedures.iter().map(|row| {
                let inclusive = self.share(row.inclusive_t_states);
                (
                    row.own_t_states,
                    format!("{:>10} {inclusive}  {}", row.calls, shortened(&row.name)),
                )
            });
            self.section(
                f,
                "own T-states  share      calls    inclusive  share  PROC or FN",
                procedures,
            )?;
        }

        let routines = report
            .routines
            .iter()
            .map(|row| (row.t_states, format!("{:>10}  {}", row.count, row.name)));
        self.section(f, "    T-states  share      count  ROM routine", routines)
    }
}

/// Text that is safe for a terminal and fits on a line.
fn shortened(text: &str) -> String {
    let mut shown = printable(&text.chars().take(TEXT_WIDTH).collect::<String>());
    if text.chars().count() > TEXT_WIDTH {
        shown += "...";
    }
    shown
}

/// The source of a ROM routine with the cost of each line, or `None` if it has no such label.
pub(crate) fn annotate(report: &Report, rom: &RomMap, name: &str) -> Option<String> {
    let start = rom.symbol(name).filter(|symbol| symbol.is_label)?.value;
    let addresses: Vec<u16> = (start..=u16::MAX)
        .take_while(|&address| {
            rom.routine_at(address)
                .is_some_and(|label| label.value == start)
        })
        .collect();
    let mut text = format!("\n    T-states  share      count  {name}\n");
    for line in addresses.chunk_by(|&a, &b| rom.source_at(a) == rom.source_at(b)) {
        let cost = |address: &u16| report.by_address[usize::from(*address)];
        let share = Share(
            line.iter().map(|address| cost(address).t_states).sum(),
            report.t_states,
        );
        let source = rom
            .source_at(line[0])
            .and_then(|source| source.text())
            .unwrap_or("");
        writeln!(
            text,
            "{share} {:>10}  {:04X} {source}",
            cost(&line[0]).count,
            line[0]
        )
        .ok()?;
    }
    Some(text)
}
