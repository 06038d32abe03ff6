//! From the clipboard to keys.

use crate::console::key::{Key, RETURN, RUB_OUT};
use crate::console::terminal::{Decoder, Event};
use arboard::Clipboard;

/// In bytes of UTF-8. It is four times the memory of any machine.
const LONGEST_PASTE: usize = 256 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Source {
    Clipboard,
    /// The text that is selected in another window, or the clipboard if there is none.
    Selection,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Refusal {
    #[error("lomem: there is no text to paste")]
    NoText,
    #[error("lomem: nothing was pasted: the text is over {} KiB", LONGEST_PASTE / 1024)]
    TooLong,
}

pub(super) fn paste(source: Source) -> Result<Vec<Key>, Refusal> {
    let mut clipboard = Clipboard::new().map_err(|_| Refusal::NoText)?;
    let selected = match source {
        Source::Selection => selection(&mut clipboard).filter(|text| !text.is_empty()),
        Source::Clipboard => None,
    };
    let text = selected.or_else(|| clipboard.get_text().ok());
    keys_of(&text.unwrap_or_default())
}

#[cfg(all(unix, not(target_os = "macos")))]
fn selection(clipboard: &mut Clipboard) -> Option<String> {
    use arboard::{GetExtLinux, LinuxClipboardKind::Primary};
    clipboard.get().clipboard(Primary).text().ok()
}

#[cfg(not(all(unix, not(target_os = "macos"))))]
fn selection(_: &mut Clipboard) -> Option<String> {
    None
}

/// Control codes and sequences are left out, so that text cannot edit, interrupt or leave.
fn keys_of(text: &str) -> Result<Vec<Key>, Refusal> {
    if text.len() > LONGEST_PASTE {
        return Err(Refusal::TooLong);
    }
    let mut decoder = Decoder::for_script();
    let events = [decoder.decode(text.as_bytes()), decoder.decode(&[])];
    let keys = events.into_iter().flatten().filter_map(Event::key);
    let keys: Vec<_> = keys.filter(is_text).collect();
    (!keys.is_empty()).then_some(keys).ok_or(Refusal::NoText)
}

fn is_text(key: &Key) -> bool {
    matches!(*key, Key::Code(code @ (b'\t' | RETURN | b' '..)) if code != RUB_OUT)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn only_text_is_typed() {
        let text = "\u{FEFF}a\r\n\t£€\n\x1B[1mb\x03\x04\x7F\x1B[A\0\r\rc\x1B";
        let wanted = b"a\r\t\xA3?\rb\r\rc".map(Key::Code);
        assert_eq!(keys_of(text), Ok(wanted.to_vec()));
        assert_eq!(keys_of(""), Err(Refusal::NoText));
    }

    #[test]
    fn it_is_typed_whole_or_not_at_all() {
        let text = "x".repeat(LONGEST_PASTE);
        assert_eq!(keys_of(&text).unwrap().len(), LONGEST_PASTE);
        assert_eq!(keys_of(&(text + "x")), Err(Refusal::TooLong));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn lines_arrive_as_they_were(lines in prop::collection::vec(("[ -~\u{A0}-ÿ]{1,20}", "\r|\n|\r\n"), 1..9)) {
            let text: String = lines.iter().flat_map(|(line, end)| [&**line, end]).collect();
            let wanted = lines.iter().flat_map(|(line, _)| line.chars().chain(['\r']));
            prop_assert_eq!(keys_of(&text), Ok(wanted.map(Key::typed).collect()));
        }
    }
}
