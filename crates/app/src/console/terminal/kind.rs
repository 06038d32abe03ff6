//! Whether the terminal obeys ANSI sequences, or takes only plain text.

use std::sync::OnceLock;

static IS_ANSI: OnceLock<bool> = OnceLock::new();

/// What TERM says, if it says anything. Windows has no need of it.
fn is_named_as_ansi() -> Option<bool> {
    let name = std::env::var("TERM").ok().filter(|name| !name.is_empty());
    let is_ansi = |name: String| !(name.starts_with("dumb") || name == "unknown");
    name.map(is_ansi).or(cfg!(not(unix)).then_some(true))
}

/// A terminal with no name is plain until it has [answered](settle) a question.
pub(in crate::console) fn is_ansi() -> bool {
    is_named_as_ansi().or(IS_ANSI.get().copied()) == Some(true)
}

pub(in crate::console) fn is_dumb() -> bool {
    is_named_as_ansi() == Some(false)
}

/// Whether only asking the terminal can tell.
pub(super) fn is_in_doubt() -> bool {
    is_named_as_ansi().is_none() && IS_ANSI.get().is_none()
}

pub(super) fn settle(has_answered: bool) {
    let _ = IS_ANSI.set(has_answered);
}

/// Default colours, a visible cursor and a fresh line, for when there is no tidying up as usual.
pub(super) fn reset_sequence() -> &'static [u8] {
    if is_ansi() {
        b"\x1B[0m\x1B[?25h\r\n"
    } else {
        b"\r\n"
    }
}
