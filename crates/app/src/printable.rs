//! Text that a terminal will show, and not obey.

/// Spells out each control code, a line end included, as `<&1B>`.
pub(crate) fn printable(text: &str) -> String {
    let show = |character: char| match character {
        _ if character.is_control() => format!("<&{:02X}>", u32::from(character)),
        _ => character.to_string(),
    };
    text.chars().map(show).collect()
}

/// The same for text of several lines, which keep their ends.
pub(crate) fn printable_lines(text: &str) -> String {
    let lines: Vec<String> = text.split('\n').map(printable).collect();
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_is_not_sent_control_codes() {
        assert_eq!(printable("\u{1B}\u{81}£\n"), "<&1B><&81>£<&0A>");
        assert_eq!(printable_lines("a\r\nb\n"), "a<&0D>\nb\n");
    }
}
