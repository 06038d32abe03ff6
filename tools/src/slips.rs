//! The slips of a careless typist: a piece of a statement left out, doubled, misplaced or wrong.

use fastrand::Rng;

/// Starts the text that is to have a slip. Spaces divide it into pieces.
const OPEN: char = '«';
const CLOSE: char = '»';

/// What a slip may put in.
const STRAYS: [&str; 18] = [
    ",", ";", ":", "(", ")", "=", "-", "*", "#", "\"", "9", "\"a\"", "v", "v$", "o()", "unknown",
    "TO", "ELSE",
];

/// Makes one slip in each marked part of `text`, and takes the marks out.
pub(crate) fn make(text: &str, random: &mut Rng) -> String {
    let mut rest = text;
    let mut made = String::new();
    while let Some((before, after)) = rest.split_once(OPEN) {
        let (marked, after) = after.split_once(CLOSE).expect("a closing mark");
        let sound: Vec<&str> = marked.split(' ').collect();
        let pieces = loop {
            let pieces = slip(sound.clone(), random);
            if !meets_known_difference(&pieces) {
                break pieces;
            }
        };
        made += before;
        made += &if random.bool() {
            pieces.join(" ")
        } else {
            crowd(&pieces)
        };
        rest = after;
    }
    made + rest
}

fn slip<'a>(mut pieces: Vec<&'a str>, random: &mut Rng) -> Vec<&'a str> {
    let place = random.usize(..pieces.len());
    let stray = STRAYS[random.usize(..STRAYS.len())];
    match random.u8(..10) {
        0 => drop(pieces.remove(place)),
        1 => pieces.truncate(place),
        2 => pieces.insert(place, pieces[place]),
        3 => pieces.swap(place, place.saturating_sub(1)),
        4..7 => pieces[place] = stray,
        _ => pieces.insert(random.usize(..=pieces.len()), stray),
    }
    pieces
}

/// Whether version 5 may differ in a way that docs/differential-testing.md lists.
fn meets_known_difference(pieces: &[&str]) -> bool {
    let is_name = |piece: &str| piece.starts_with(|c: char| c.is_lowercase());
    let ends_target = |piece: &str| {
        !piece.ends_with('(')
            && (is_name(piece) || piece.starts_with([')', '$']) || piece.contains('?'))
    };
    let differs = |rest: &[&str]| match *rest {
        [target, operator, "=", ..] if ends_target(target) && operator != "=" => true,
        ["o()", "=" | "+=", ..] => true,
        ["READ" | "INPUT#F%", ..] => rest.contains(&"o()"),
        [array, ")", ..] => is_name(array) && array.ends_with('('),
        ["ON" | "LOCAL"] | ["ON" | "LOCAL", ":" | "ELSE", ..] => true,
        ["THEN", "\"a\"", ..] => true,
        _ => false,
    };
    (0..pieces.len()).any(|start| differs(&pieces[start..]))
}

/// Joins pieces with a space only where two would run into one name or number.
fn crowd(pieces: &[&str]) -> String {
    let joins = |c: char| c.is_alphanumeric() || c.is_control() || "%$&._".contains(c);
    let mut text = String::new();
    for piece in pieces {
        if text.ends_with(joins) && piece.starts_with(joins) {
            text.push(' ');
        }
        text += piece;
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn every_kind_of_slip_is_made_and_only_between_the_marks() {
        let mut random = Rng::with_seed(0);
        let made: BTreeSet<String> = (0..5000)
            .map(|_| make("A B «LET u = 1» C", &mut random))
            .map(|text| {
                let inside = text.strip_prefix("A B ").unwrap().strip_suffix(" C");
                inside.unwrap().to_owned()
            })
            .collect();
        for wanted in [
            "LET = 1",
            "LET u",
            "LET u = = 1",
            "LET = u 1",
            "LET u = TO",
            "( LET u = 1",
            "LET u = 1 9",
            "LET u=1,",
        ] {
            assert!(made.contains(wanted), "{wanted}");
        }
    }

    #[test]
    fn no_slip_puts_a_stray_operator_in_an_assignment() {
        let mut random = Rng::with_seed(0);
        for _ in 0..2000 {
            let made = make("«u = 1»", &mut random).replace(' ', "");
            assert!(!["u,=1", "uu=1", "vu=1"].contains(&made.as_str()), "{made}");
        }
    }

    #[test]
    fn crowding_makes_no_new_name_or_number() {
        let pieces = ["FOR", "v%", "=", "1", "9", "TO", "z(", "1", ")"];
        assert_eq!(crowd(&pieces), "FOR v%=1 9 TO z(1)");
    }
}
