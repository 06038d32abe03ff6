//! Polynomials of least greatest error, by Remez's exchange algorithm.

use std::ops::RangeInclusive;

const GRID_POINTS: usize = 4000;
const EXCHANGES: usize = 12;

/// A polynomial, and how far it strays from the function that it stands for.
#[derive(Debug)]
pub struct Fit {
    /// Lowest power first.
    pub coefficients: Vec<f64>,
    /// The greatest weighted error over the range.
    pub error: f64,
}

/// Finds the polynomial `p` of `terms` terms that minimises the greatest value of
/// `|weight(z) * (p(z) - target(z))|` over `range`.
pub fn fit(
    target: impl Fn(f64) -> f64,
    weight: impl Fn(f64) -> f64,
    range: RangeInclusive<f64>,
    terms: usize,
) -> Fit {
    let (start, width) = (range.start(), range.end() - range.start());
    let grid: Vec<f64> = (0..=GRID_POINTS)
        .map(|index| start + width * index as f64 / GRID_POINTS as f64)
        .filter(|&z| weight(z) != 0.0)
        .collect();
    let mut nodes: Vec<f64> = (1..=terms + 1)
        .map(|index| grid[index * (grid.len() - 1) / (terms + 1)])
        .collect();
    let mut best = Fit {
        coefficients: Vec::new(),
        error: f64::INFINITY,
    };
    for _ in 0..EXCHANGES {
        let coefficients = level_errors(&nodes, &target, &weight);
        let error_at = |z: f64| weight(z) * (evaluate(&coefficients, z) - target(z));
        nodes = extremes(&grid, error_at, terms + 1);
        let error = nodes.iter().map(|&z| error_at(z).abs()).fold(0.0, f64::max);
        if error < best.error {
            best = Fit {
                coefficients,
                error,
            };
        }
    }
    best
}

/// The value at `z` of a polynomial given lowest power first.
pub fn evaluate(coefficients: &[f64], z: f64) -> f64 {
    coefficients
        .iter()
        .rev()
        .fold(0.0, |sum, coefficient| sum * z + coefficient)
}

/// The polynomial whose errors at `nodes` are equal in size and alternate in sign.
fn level_errors(
    nodes: &[f64],
    target: impl Fn(f64) -> f64,
    weight: impl Fn(f64) -> f64,
) -> Vec<f64> {
    let terms = nodes.len() - 1;
    let rows = nodes
        .iter()
        .zip([1.0, -1.0].into_iter().cycle())
        .map(|(&z, sign)| {
            let powers = std::iter::successors(Some(1.0), |power| Some(power * z));
            powers
                .take(terms)
                .chain([sign / weight(z), target(z)])
                .collect()
        });
    let mut solution = solve(rows.collect());
    solution.truncate(terms);
    solution
}

/// The worst point of each run of errors of one sign, cut down from the ends to `count`.
fn extremes(grid: &[f64], error_at: impl Fn(f64) -> f64, count: usize) -> Vec<f64> {
    let size = |z: f64| error_at(z).abs();
    let mut peaks: Vec<f64> = grid
        .chunk_by(|&a, &b| (error_at(a) < 0.0) == (error_at(b) < 0.0))
        .filter_map(|run| {
            run.iter()
                .copied()
                .max_by(|&a, &b| size(a).total_cmp(&size(b)))
        })
        .collect();
    while peaks.len() > count {
        let last = peaks.len() - 1;
        peaks.remove(if size(peaks[0]) < size(peaks[last]) {
            0
        } else {
            last
        });
    }
    peaks
}

/// Gauss-Jordan elimination with partial pivoting. Each row ends with its right-hand side.
fn solve(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let size = rows.len();
    for column in 0..size {
        let best = (column..size)
            .max_by(|&a, &b| rows[a][column].abs().total_cmp(&rows[b][column].abs()))
            .unwrap_or(column);
        rows.swap(column, best);
        let pivot: Vec<f64> = rows[column]
            .iter()
            .map(|cell| cell / rows[column][column])
            .collect();
        for row in &mut rows {
            let factor = row[column];
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(cell, pivot)| *cell -= factor * pivot);
        }
        rows[column] = pivot;
    }
    rows.iter().map(|row| row[size]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_line_through_a_parabola_is_chebyshevs() {
        let line = fit(|z| z * z, |_| 1.0, 0.0..=1.0, 2);
        assert!((line.coefficients[0] + 0.125).abs() < 1e-6);
        assert!((line.coefficients[1] - 1.0).abs() < 1e-6);
        assert!((line.error - 0.125).abs() < 1e-6);
    }
}
