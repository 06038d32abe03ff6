//! Comparing texts, and showing what is wrong in a few lines.

use super::files::normalised;
use similar::TextDiff;
use std::time::Duration;

/// A failure shows no more lines of any one difference.
const MOST_LINES: usize = 40;

pub(super) fn is_same(expected: &str, actual: &str) -> bool {
    expected == actual || normalised(expected) == actual
}

pub(super) fn text_difference(expected: &str, actual: &str) -> String {
    let expected = normalised(expected);
    let difference = TextDiff::configure()
        .timeout(Duration::from_secs(1))
        .diff_lines(&*expected, actual);
    let text = difference.unified_diff().context_radius(2).to_string();
    indented(text.lines().map(|line| match line.strip_suffix(' ') {
        // Spaces at the end of a changed line would be invisible.
        Some(_) if line.starts_with(['-', '+']) => {
            let kept = line.trim_end_matches(' ');
            format!("{kept}{}", "·".repeat(line.len() - kept.len()))
        }
        _ => line.to_owned(),
    }))
}

pub(super) fn last_lines(output: &str) -> String {
    let mut lines: Vec<_> = output.lines().rev().take(5).map(str::to_owned).collect();
    lines.reverse();
    match lines.as_slice() {
        [] => String::new(),
        _ => format!("; its output ends{}", indented(lines.into_iter())),
    }
}

/// The first few items, each on a new line and cut to a length that can be read.
pub(super) fn indented(mut items: impl Iterator<Item = String>) -> String {
    const LONGEST_LINE: usize = 400;
    let shown: Vec<_> = items.by_ref().take(MOST_LINES).collect();
    let lines = shown.iter().flat_map(|item| item.lines()).map(|line| {
        match line.char_indices().nth(LONGEST_LINE) {
            Some((cut, _)) => format!("\n  {}...", &line[..cut]),
            None => format!("\n  {line}"),
        }
    });
    let more = match items.count() {
        0 => String::new(),
        count => format!("\n  ... and {count} more"),
    };
    lines.chain([more]).collect()
}
