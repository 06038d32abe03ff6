//! Seeded random streams.

use super::*;
use lomem_vdu::{Picture, Size};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Bytes that are often control codes, small parameters, or the extremes of a coordinate.
fn stream() -> impl Strategy<Value = Vec<u8>> {
    let piece = prop_oneof![
        4 => vec(any::<u8>(), 1),
        6 => vec(0u8..32, 1),
        2 => (any::<u8>(), vec(prop::sample::select(vec![0, 1, 2, 3, 127, 128, 255]), 4))
            .prop_map(|(kind, place)| [vec![25, kind], place].concat()),
        1 => "\x1B(\\[[0-9;?]{0,6}[A-Za-z]|[ -~])".prop_map(String::into_bytes),
        1 => Just(vec![6]),
    ];
    vec(piece, 0..300).prop_map(|pieces| pieces.concat())
}

/// Text and the codes that move it about, in one window after another.
fn text_stream() -> impl Strategy<Value = Vec<u8>> {
    let piece = prop_oneof![
        6 => "[a-z ]{1,30}".prop_map(String::into_bytes),
        8 => vec(prop::sample::select(vec![8, 9, 10, 10, 10, 11, 13, 26, 30, 127]), 1),
        2 => (0u8..42, 0u8..34).prop_map(|(x, y)| vec![31, x, y]),
        1 => (0u8..9, 20u8..32, 9u8..40, 0u8..20).prop_map(|(l, b, r, t)| vec![28, l, b, r, t]),
        1 => any::<u8>().prop_map(|colour| vec![17, colour]),
    ];
    vec(piece, 0..150).prop_map(|pieces| pieces.concat())
}

fn dialect() -> impl Strategy<Value = Dialect> {
    prop::sample::select(vec![
        Dialect::Acorn,
        Dialect::Adm3a,
        Dialect::Adm3aWithGraphics,
    ])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn plain_text_holds_no_control_codes(dialect in dialect(), bytes in stream()) {
        let out = send(&mut Vdu::new(dialect, Mode::CONSOLE), &bytes);
        prop_assert!(out.chars().all(|c| !c.is_control() || c == '\n' || c == '\t'), "{out:?}");
    }

    #[test]
    fn a_restored_screen_goes_on_alike(dialect in dialect(), before in stream(), after in stream()) {
        let (mut first, mut second) = (Vdu::new(dialect, Mode::TELETEXT), screen_after(b""));
        send(&mut first, &before);
        second.restore(&first.save(), &mut String::new()).unwrap();
        prop_assert_eq!(send(&mut first, &after), send(&mut second, &after));
        prop_assert_eq!(first.picture(), second.picture());
    }

    #[test]
    fn any_terminal_can_be_resized_and_released(
        dialect in dialect(),
        parts in vec((stream(), 0u16..300, 0u16..300), 1..3),
    ) {
        let mut vdu = Vdu::new(dialect, Mode::CONSOLE);
        vdu.attach_terminal(Size::new(parts[0].2, parts[0].1), None);
        for (bytes, columns, rows) in parts {
            let mut out = send(&mut vdu, &bytes);
            vdu.reveal_cursor(&mut out);
            vdu.resize_terminal(Size::new(columns, rows), &mut out);
            vdu.release_terminal(&mut out);
            prop_assert!(out.rfind("\x1B[?25l") <= out.rfind("\x1B[?25h"), "the cursor is left hidden");
        }
    }

    #[test]
    fn the_terminal_shows_what_the_screen_holds(bytes in text_stream(), columns in 40u16..43, rows in 32u16..35) {
        let mut vdu = Vdu::new(Dialect::Acorn, Mode::CONSOLE);
        vdu.attach_terminal(Size::new(columns, rows), None);
        let mut terminal = vt100::Parser::new(rows, columns, 0);
        terminal.process(send(&mut vdu, &[&[22, 1], &bytes[..], &[26]].concat()).as_bytes());
        for (row, line) in (0..32).zip(terminal.screen().rows(0, 40)) {
            let held: String = (0..40).map(|column| {
                send(&mut vdu, &[31, column, row]);
                char::from(vdu.character_at_cursor())
            }).collect();
            prop_assert_eq!(line.trim_end(), held.trim_end(), "row {}", row);
        }
    }

    #[test]
    fn damaged_files_are_refused(place in 0usize..400, change in 1u8..) {
        let mut vdu = screen_after(b"\x16\x05some text");
        let mut saved = vdu.save();
        let length = saved.len();
        prop_assert!(vdu.restore(&saved[..place.min(length - 2)], &mut String::new()).is_err());
        saved[place % length] ^= change;
        if vdu.restore(&saved, &mut String::new()).is_ok() {
            send(&mut vdu, b"more\x0C\x10\x19\x55\xFF\x7F\xFF\x7F");
        }
        let png = Picture::from_fn(9, 9, |x, y| Rgb([x as u8, y as u8, change])).to_png();
        prop_assert!(Picture::from_png(&png[..place % (png.len() / 2)]).is_err());
    }
}

#[test]
fn a_picture_survives_png() {
    let picture = screen_after(b"\x11\x01some \x11\x84text").picture();
    assert_eq!(
        Picture::from_png(&picture.to_png())
            .unwrap()
            .difference_from(&picture),
        None
    );
    assert!(
        screen_after(b"")
            .picture()
            .difference_from(&picture)
            .unwrap()
            .contains("pixels differ")
    );
}
