//! Plain text, and the text cursor.

use super::*;
use lomem_vdu::Position;

fn plain(dialect: Dialect, bytes: &[u8]) -> String {
    send(&mut Vdu::new(dialect, Mode::CONSOLE), bytes)
}

#[test]
fn every_control_code_takes_its_parameters_with_it() {
    let counts = [
        (1, 1),
        (17, 1),
        (18, 2),
        (19, 5),
        (22, 1),
        (23, 9),
        (24, 8),
        (25, 5),
        (28, 4),
        (29, 4),
        (31, 2),
    ];
    for code in (0..32).chain([127]).filter(|code| ![10, 21].contains(code)) {
        let count = counts
            .iter()
            .find(|&&(known, _)| known == code)
            .map_or(0, |&(_, count)| count);
        let bytes = [&b"a"[..], &[code], &vec![b'X'; count], b"b"].concat();
        assert_eq!(plain(Dialect::Acorn, &bytes), "ab", "VDU {code}");
    }
}

#[test]
fn lines_end_in_lf_and_characters_are_latin1() {
    assert_eq!(plain(Dialect::Acorn, b"\xA3\xE9\x81\r\nb\n\r"), "£é\nb\n");
}

#[test]
fn vdu_21_silences_all_until_vdu_6() {
    assert_eq!(plain(Dialect::Acorn, b"a\x15b\x11\x06c\x06d"), "ad");
}

#[test]
fn escape_sequences_are_consumed() {
    assert_eq!(
        plain(
            Dialect::Adm3a,
            b"\x1Aa\x1B=%*b\x1B[1;31mc\x1B(Bd\x1BB0e\x17\x18\tf"
        ),
        "abcde\tf"
    );
    assert_eq!(plain(Dialect::Acorn, b"\x1B[2Ja\x1Bb"), "ab");
}

#[test]
fn the_cursor_is_counted_from_the_window() {
    let window = b"\x16\x01\x1C\x0A\x14\x13\x05";
    for (bytes, column, row) in [
        (&b""[..], 0, 0),
        (b"0123456789A", 1, 1),
        (b"\x1F\x09\x0F", 9, 15),
        (b"ab\x1F\x0A\x00", 2, 0),
        (b"\n\x08", 9, 0),
        (b"\x1F\x09\x0Fa", 0, 15),
        (b"ab\x1A\x1F\x27\x1F", 39, 31),
    ] {
        assert_eq!(
            screen_after(&[window, bytes].concat()).cursor(),
            Position::new(column, row),
            "{bytes:?}"
        );
    }
}

#[test]
fn each_mode_has_its_grid() {
    let grids = [
        (80, 32),
        (40, 32),
        (20, 32),
        (80, 25),
        (40, 32),
        (20, 32),
        (40, 25),
        (40, 25),
    ];
    for (mode, (columns, rows)) in (0..).zip(grids) {
        let bytes = [&[22, mode][..], &[10; 40], &[8]].concat();
        assert_eq!(
            screen_after(&bytes).cursor(),
            Position::new(columns - 1, rows - 2),
            "MODE {mode}"
        );
    }
}

#[test]
fn an_adm3a_addresses_its_cursor() {
    let mut vdu = Vdu::new(Dialect::Adm3a, Mode::ADM3A);
    send(&mut vdu, b"\x1B=%*\x0C\x0B");
    assert_eq!(vdu.cursor(), Position::new(11, 4));
    send(&mut vdu, b"\x1B[20;3H\x1B[2C");
    assert_eq!(vdu.cursor(), Position::new(4, 19));
}

#[test]
fn a_text_window_scrolls_only_its_own_pixels() {
    // Red in the left column and green in the next, whose two rows are then a window.
    let mut vdu = screen_after(b"\x16\x02\n\x11\x81 \x11\x82 \x11\x84\x1C\x01\x01\x01\x00");
    send(&mut vdu, b"\x1F\x00\x01\n");
    assert_eq!(
        [seen(&vdu, 0, 16), seen(&vdu, 32, 0), seen(&vdu, 32, 16)],
        [RED, GREEN, BLUE]
    );
}
