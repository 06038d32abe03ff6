//! PLOT and its kin. The drawings are what a BBC Master shows for the same codes.

use super::*;
use std::time::Duration;

/// PLOTs with coordinates in pixels of MODE 1 or 4.
fn plots(list: &[(u8, i16, i16)]) -> Vec<u8> {
    let bytes = |&(kind, x, y): &(u8, i16, i16)| {
        [
            &[25, kind][..],
            &(4 * x).to_le_bytes(),
            &(4 * y).to_le_bytes(),
        ]
        .concat()
    };
    list.iter().flat_map(bytes).collect()
}

/// Checks the bottom left corner of a MODE 1 screen. In the drawing, a dot is colour 0 and `#` is 3.
#[track_caller]
fn assert_draws(bytes: &[u8], drawing: &str) {
    let vdu = screen_after(&[&[22, 1], bytes, &[26]].concat());
    let wanted: Vec<&str> = drawing.split_whitespace().collect();
    let row = |y: usize| -> String {
        let colour = |x: usize| vdu.point(4 * x as i16, 4 * y as i16).unwrap();
        (0..wanted[0].len())
            .map(|x| char::from(b".12#"[usize::from(colour(x))]))
            .collect()
    };
    let drawn: Vec<String> = (0..wanted.len()).rev().map(row).collect();
    assert!(drawn == wanted, "it drew\n{}", drawn.join("\n"));
}

#[test]
fn a_line_is_the_same_from_either_end() {
    for list in [[(4, 0, 0), (5, 8, 1)], [(4, 8, 1), (5, 0, 0)]] {
        assert_draws(&plots(&list), ".....####. #####.....");
    }
    for list in [[(4, 0, 0), (5, 1, 4)], [(4, 1, 4), (1, -1, -4)]] {
        assert_draws(&plots(&list), ".#. .#. #.. #.. #..");
    }
}

#[test]
fn lines_can_lose_their_ends_and_be_dotted() {
    for (kind, drawing) in [
        (13, "######."),
        (37, ".######"),
        (45, ".#####."),
        (21, "#.#.#.#"),
        (29, "#.#.#.."),
    ] {
        assert_draws(&plots(&[(kind, 6, 0)]), drawing);
    }
}

#[test]
fn filled_shapes_paint_each_pixel_once() {
    let exclusive_or = |list| [&[18, 3, 3], &plots(list)[..]].concat();
    assert_draws(
        &exclusive_or(&[(4, 0, 0), (4, 6, 0), (85, 3, 3)]),
        "...#... ..###.. .#####. #######",
    );
    assert_draws(
        &exclusive_or(&[(4, 3, 2), (101, 1, 1)]),
        ".###. .###. .....",
    );
    assert_draws(
        &exclusive_or(&[(4, 0, 0), (4, 2, 0), (117, 4, 2)]),
        "..###. .###.. ###...",
    );
    assert_draws(
        &exclusive_or(&[(4, 2, 2), (153, 2, 0)]),
        ".###. ##### ##### ##### .###.",
    );
}

#[test]
fn circles_and_ellipses_have_outlines() {
    assert_draws(
        &plots(&[(4, 3, 3), (145, 3, 0)]),
        "..###.. .#...#. #.....# #.....# #.....# .#...#. ..###..",
    );
    assert_draws(
        &plots(&[(4, 4, 2), (0, 4, 0), (197, 4, 4)]),
        "....#.... .###.###. #.......# .###.###. ....#....",
    );
}

#[test]
fn parts_of_a_circle_go_anticlockwise() {
    let quarter = |kind| plots(&[(4, 0, 0), (4, 3, 0), (kind, 0, 9)]);
    assert_draws(&quarter(165), "##.. ..#. ...# ...#");
    assert_draws(&quarter(173), "##.. .##. ..## ...#");
    assert_draws(&quarter(181), "##.. ###. #### ####");
}

#[test]
fn a_slices_straight_edges_are_lines() {
    let slice = |kind| {
        [
            &[18, 3, 3],
            &plots(&[(4, 0, 2), (4, 9, 0), (kind, 12, 4)])[..],
        ]
        .concat()
    };
    assert_draws(
        &slice(173),
        ".........#. .........#. .........#. .........#.",
    );
    assert_draws(
        &slice(181),
        ".....#####. ##########. ...#######. .......###.",
    );
}

#[test]
fn a_sheared_ellipse_has_no_gaps() {
    assert_draws(
        &plots(&[(4, 4, 3), (4, 4, 3), (205, 8, 6)]),
        "........# .......## .....###. ...###... .###..... ##....... #........",
    );
}

#[test]
fn a_new_dot_pattern_waits_for_a_line_that_starts_afresh() {
    let line = |kind| {
        [
            &[23, 6, 0xD0, 0, 0, 0, 0, 0, 0, 0],
            &plots(&[(kind, 9, 0)])[..],
        ]
        .concat()
    };
    assert_draws(&line(21), "##.#....##");
    assert_draws(&line(53), ".#.#.#.#.#");
}

#[test]
fn a_new_origin_rounds_the_cursor_to_its_pixel() {
    let (to_3_0, two_units_right) = ([25, 4, 3, 0, 0, 0], [25, 65, 2, 0, 0, 0]);
    assert_draws(&[to_3_0, two_units_right].concat(), ".#");
    assert_draws(
        &[&to_3_0[..], &[29, 9, 0, 9, 0], &two_units_right].concat(),
        "#.",
    );
}

#[test]
fn a_line_fill_that_is_blocked_leaves_its_ends_on_different_rows() {
    assert_draws(&plots(&[(69, 1, 0), (77, 1, 0), (81, 0, 0)]), "... .#. .#.");
}

#[test]
fn fills_stop_at_an_edge() {
    let cup = [(4, 1, 0), (5, 1, 2), (5, 5, 2), (5, 5, 0)];
    let filled = |kind| [&plots(&cup)[..], &[18, 0, 1], &plots(&[(kind, 3, 1)])].concat();
    assert_draws(&filled(77), ".#####. .#111#. .#...#.");
    assert_draws(&filled(133), ".#####. .#111#. .#111#.");
}

#[test]
fn a_rectangle_can_be_copied_or_moved() {
    let to = |kind| plots(&[(5, 1, 1), (4, 0, 0), (4, 1, 1), (kind, 3, 0)]);
    assert_draws(&to(190), ".#..# #..#.");
    assert_draws(&to(189), "....# ...#.");
    assert_draws(&to(188), "....# ...#.");
}

#[test]
fn gcol_actions_combine_colours() {
    for (action, result) in [(0, 6), (1, 7), (2, 2), (3, 5), (4, 12), (5, 3)] {
        let vdu = screen_after(&[22, 2, 18, 0, 131, 16, 18, action, 6, 25, 69, 0, 0, 0, 0]);
        assert_eq!(vdu.point(0, 0), Some(result), "GCOL {action}");
    }
    assert_draws(
        &[&[18, 32, 0], &plots(&[(101, 3, 1)])[..]].concat(),
        "2121 1212",
    );
}

#[test]
fn the_origin_moves_the_window_and_the_window_clips() {
    let window = [29, 8, 0, 4, 0, 24, 0, 0, 0, 0, 8, 0, 4, 0];
    assert_draws(
        &[&window[..], &plots(&[(4, -9, -9), (101, 9, 9)])].concat(),
        "...... ..###. ..###. ......",
    );
    let vdu = screen_after(&window);
    assert_eq!([vdu.point(0, 0), vdu.point(-1, 0)], [Some(0), None]);
}

#[test]
fn vdu_5_draws_only_a_characters_own_pixels() {
    let bytes = [
        &[23, 224, 0xA0, 0x40, 0, 0, 0, 0, 0, 0, 18, 0, 129, 16, 5][..],
        &plots(&[(4, 1, 1)]),
        &[224, 128],
    ];
    assert_draws(&bytes.concat(), "1#1#11111#1# 11#1111111#1");
}

#[test]
fn the_palette_recolours_what_is_drawn() {
    let mut vdu = screen_after(&[22, 1, 18, 0, 129, 16]);
    assert_eq!(seen(&vdu, 9, 9), RED);
    send(&mut vdu, &[19, 1, 16, 1, 2, 3]);
    assert_eq!(seen(&vdu, 9, 9), Rgb([1, 2, 3]));
    send(&mut vdu, &[19, 1, 12, 0, 0, 0]);
    let flashes = [0, 600].map(|time| vdu.live_picture(Duration::from_millis(time)).pixels()[99]);
    assert_eq!(flashes, [BLUE, Rgb([255, 255, 0])]);
    send(&mut vdu, &[20]);
    assert_eq!((seen(&vdu, 9, 9), vdu.point(0, 0)), (RED, Some(1)));
}

#[test]
fn a_circle_is_round_in_every_mode() {
    for mode in [0, 1, 2, 4, 5] {
        let picture =
            screen_after(&[22, mode, 25, 4, 128, 2, 0, 2, 25, 153, 200, 0, 0, 0]).picture();
        let lit = |index: &usize| picture.pixels()[*index] != Rgb::BLACK;
        let across = (256 * 640..257 * 640).filter(lit).count();
        let down = (320..512 * 640).step_by(640).filter(lit).count();
        assert!(
            across.abs_diff(202) <= 2 && down == 202,
            "MODE {mode}: {across} by {down}"
        );
    }
}

#[test]
fn text_modes_have_no_pixels() {
    for mode in [3, 6, 7] {
        let vdu = screen_after(&[22, mode, 25, 101, 255, 0, 255, 0]);
        assert_eq!((vdu.point(0, 0), seen(&vdu, 9, 490)), (None, Rgb::BLACK));
    }
}
