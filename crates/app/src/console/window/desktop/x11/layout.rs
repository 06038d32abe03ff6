//! Which key of any X11 layout stands for each key of an American keyboard's main block.

use x11rb::protocol::xproto::{Keycode, Keysym};

/// The first keycode of each run of keys, and what they bear on an American keyboard.
const AMERICAN: [(Keycode, &[u8]); 4] = [
    (10, b"1234567890-="),
    (24, b"qwertyuiop[]"),
    (38, b"asdfghjkl;'`"),
    (51, b"\\zxcvbnm,./"),
];

/// The keys that bear one of the American characters, each with that character.
pub(super) struct Layout(Vec<(Keycode, u8)>);

impl Layout {
    /// From each key's symbols: the plain one, then the one with Shift.
    pub fn new<'a>(keys: impl Iterator<Item = (Keycode, &'a [Keysym])>) -> Self {
        let labelled = keys.filter_map(|(key, symbols)| Some((key, label(symbols)?)));
        Self(labelled.collect())
    }

    /// A key stands for the character that it bears, and otherwise for the one in whose place it is.
    /// If that has moved, it stands for the one that was pushed out, so each has a key of its own.
    pub fn character(&self, key: Keycode) -> Option<u8> {
        if let Some(&(_, label)) = self.0.iter().find(|(other, _)| *other == key) {
            return Some(label);
        }
        let mut character = american(key)?;
        while let Some(&(bearer, _)) = self.0.iter().find(|(_, label)| *label == character) {
            character = american(bearer)?;
        }
        Some(character)
    }
}

fn american(key: Keycode) -> Option<u8> {
    let in_run =
        |&(first, run): &(Keycode, &[u8])| run.get(usize::from(key.checked_sub(first)?)).copied();
    AMERICAN.iter().find_map(in_run)
}

/// A digit counts even if it needs Shift. The keysyms of ASCII are its codes.
fn label(symbols: &[Keysym]) -> Option<u8> {
    let level = |index| u8::try_from(*symbols.get(index)?).ok();
    let digit = (0..2).filter_map(level).find(u8::is_ascii_digit);
    let character = digit.or(level(0))?.to_ascii_lowercase();
    let is_american = AMERICAN.iter().any(|(_, run)| run.contains(&character));
    is_american.then_some(character)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    const ALL: &str = "1234567890-=qwertyuiop[]asdfghjkl;'`\\zxcvbnm,./";

    /// What the main block stands for, if it bears `plain`, and begins with `shifted`.
    fn characters(plain: &str, shifted: &str) -> String {
        let keys = || (0..=Keycode::MAX).filter(|&key| american(key).is_some());
        let shifted = shifted.chars().chain(std::iter::repeat('\0'));
        let pairs = plain.chars().zip(shifted);
        let symbols: Vec<_> = pairs.map(|(a, b)| [a, b].map(Keysym::from)).collect();
        let layout = Layout::new(keys().zip(symbols.iter().map(|it| &it[..])));
        let characters = keys().filter_map(|key| layout.character(key));
        characters.map(char::from).collect()
    }

    #[test]
    fn keys_go_by_what_they_bear_and_then_by_their_place() {
        assert_eq!(characters(ALL, "!@#$%^&*()"), ALL);
        let french = "&é\"'(-è_çà)=azertyuiop^$qsdfghjklmù²*wxcvbn,;:!";
        assert_eq!(
            characters(french, "1234567890"),
            "1234567890-=azertyuiop[]qsdfghjklm'`\\wxcvbn,;./"
        );
        let german = "1234567890ß´qwertzuiopü+asdfghjklöä^#yxcvbnm,.-";
        assert_eq!(
            characters(german, ""),
            "1234567890/=qwertzuiop[]asdfghjkl;'`\\yxcvbnm,.-"
        );
        let greek = "1234567890-=;ςερτυθιοπ[]ασδφγηξκλ´'`\\ζχψωβνμ,./";
        assert_eq!(
            characters(greek, ""),
            "1234567890-=;wertyuiop[]asdfghjklq'`\\zxcvbnm,./"
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn every_character_has_a_key_in_any_layout(
            plain in Just((' '..='ÿ').filter(|it| !it.is_uppercase()).collect::<Vec<_>>()).prop_shuffle(),
        ) {
            let found = characters(&String::from_iter(plain), "");
            prop_assert!(ALL.chars().all(|character| found.contains(character)));
        }
    }
}
