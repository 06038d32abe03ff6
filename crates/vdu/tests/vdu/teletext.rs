//! MODE 7.

use super::*;
use std::time::Duration;

fn page(bytes: &[u8]) -> Vdu {
    screen_after(&[&[22, 7], bytes].concat())
}

/// The colours in the middle of a cell's six blocks.
fn blocks(vdu: &Vdu, column: usize, row: usize) -> [Rgb; 6] {
    std::array::from_fn(|block| {
        seen(
            vdu,
            16 * column + 4 + 8 * (block % 2),
            6 + 20 * row + [2, 9, 16][block / 2],
        )
    })
}

const BLACK: Rgb = Rgb::BLACK;

#[test]
fn a_colour_lasts_to_the_end_of_its_row() {
    let vdu = page(b"\x91\xA1\xE4\r\n\x97\xFF");
    assert_eq!(blocks(&vdu, 1, 0), [RED, BLACK, BLACK, BLACK, BLACK, BLACK]);
    assert_eq!(blocks(&vdu, 2, 0), [BLACK, BLACK, RED, BLACK, BLACK, RED]);
    assert_eq!(blocks(&vdu, 1, 1), [Rgb::WHITE; 6]);
}

#[test]
fn a_new_background_begins_in_its_own_cell() {
    let vdu = page(b"\x84\x9D  \x9C");
    assert_eq!(
        [0, 1, 3, 4].map(|column| blocks(&vdu, column, 0)[0]),
        [BLACK, BLUE, BLUE, BLACK]
    );
}

#[test]
fn held_mosaics_cover_a_change_of_colour() {
    let vdu = page(b"\x91\x9E\xFF\x92\xFF");
    assert_eq!(
        [2, 3, 4].map(|column| blocks(&vdu, column, 0)),
        [[RED; 6], [RED; 6], [GREEN; 6]]
    );
}

#[test]
fn separated_mosaics_have_gaps() {
    assert_eq!(
        [b"\x91\x99\xFF", b"\x91\x9A\xFF"].map(|row| seen(&page(row), 32, 8)),
        [RED, BLACK]
    );
}

#[test]
fn double_height_stretches_a_character_over_two_rows() {
    let (single, double) = (page(b" A").picture(), page(b"\x8DA\r\n\x8DA").picture());
    let line =
        |picture: &lomem_vdu::Picture, y: usize| picture.pixels()[(6 + y) * 640..][..640].to_vec();
    assert!(single.pixels().contains(&Rgb::WHITE));
    (0..40).for_each(|y| assert_eq!(line(&double, y), line(&single, y / 2), "line {y}"));
    assert_eq!(page(b"\x8D\r\nhidden").picture(), page(b"").picture());
}

#[test]
fn flashing_text_comes_and_goes() {
    let vdu = page(b"\x91\x88\xFF");
    let colours =
        [0, 1000].map(|time| vdu.live_picture(Duration::from_millis(time)).pixels()[9 * 640 + 36]);
    assert_eq!(colours, [RED, BLACK]);
}

#[test]
fn a_change_of_height_lets_go_of_a_held_mosaic_in_its_own_cell() {
    let vdu = page(b"\x91\x9E\xFF\x8D");
    assert_eq!(blocks(&vdu, 3, 0), [BLACK; 6]);
}
