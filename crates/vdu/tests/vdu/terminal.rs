//! ANSI output, as a terminal emulator shows it.

use super::*;
use lomem_vdu::{Position, Size};
use vt100::Color;

fn on_terminal(dialect: Dialect, columns: u16, rows: u16) -> Vdu {
    let mut vdu = Vdu::new(dialect, Mode::CONSOLE);
    vdu.attach_terminal(Size::new(columns, rows), None);
    vdu
}

fn shown(dialect: Dialect, columns: u16, rows: u16, bytes: &[u8]) -> vt100::Screen {
    let mut terminal = vt100::Parser::new(rows, columns, 0);
    terminal.process(send(&mut on_terminal(dialect, columns, rows), bytes).as_bytes());
    terminal.screen().clone()
}

fn lines(screen: &vt100::Screen) -> Vec<String> {
    screen
        .rows(0, 255)
        .map(|row| row.trim_end().to_owned())
        .collect()
}

#[test]
fn plain_printing_stays_plain() {
    let text = "one two\r\n".repeat(30);
    assert_eq!(
        send(&mut on_terminal(Dialect::Acorn, 80, 24), text.as_bytes()),
        text
    );
}

#[test]
fn cls_colour_and_tab_become_the_usual_sequences() {
    let out = send(
        &mut on_terminal(Dialect::Acorn, 80, 24),
        b"\x0C\x11\x01\x1F\x0A\x05a\x11\x07\x11\x84b",
    );
    assert_eq!(out, "\x1B[2J\x1B[H\x1B[6;11H\x1B[31ma\x1B[37m\x1B[44mb");
}

#[test]
fn colours_go_through_the_modes_palette() {
    let screen = shown(
        Dialect::Acorn,
        80,
        40,
        b"\x16\x01\x11\x02a\x11\x01b\x13\x01\x04\0\0\0",
    );
    assert_eq!(
        [0, 1].map(|column| screen.cell(0, column).unwrap().fgcolor()),
        [Color::Idx(3), Color::Idx(4)]
    );
}

#[test]
fn a_text_window_wraps_and_scrolls_within_itself() {
    let screen = shown(
        Dialect::Acorn,
        10,
        4,
        b"\x0Ctop\r\n<<   >>\r\n<<   >>\x1C\x02\x02\x04\x01\x0Cabcdefg",
    );
    assert_eq!(lines(&screen), ["top", "<<def>>", "<<g  >>", ""]);
}

#[test]
fn a_mode_taller_than_the_terminal_follows_the_cursor() {
    let numbers: String = (0..28).map(|number| format!("{number}\r\n")).collect();
    let screen = shown(
        Dialect::Acorn,
        80,
        3,
        &[b"\x16\x01", numbers.as_bytes()].concat(),
    );
    assert_eq!(lines(&screen), ["26", "27", ""]);
}

#[test]
fn teletext_and_defined_characters_become_unicode() {
    let screen = shown(Dialect::Acorn, 80, 25, b"\x16\x07\x92\xA3\xB5\xFF\x81`");
    assert_eq!(lines(&screen)[0], " 🬂▌█ £");
    assert_eq!(screen.cell(0, 1).unwrap().fgcolor(), Color::Idx(2));
    let screen = shown(
        Dialect::Acorn,
        80,
        25,
        b"\x17\xE0\xF0\xF0\xF0\xF0\x0F\x0F\x0F\x0F\xE0\xE1",
    );
    assert_eq!(lines(&screen)[0], "▚á");
}

#[test]
fn adm3a_is_translated_and_ansi_passes_through() {
    let out = send(
        &mut on_terminal(Dialect::Adm3a, 80, 24),
        b"\x1A\x1B=%*a\x1B[1;7mb\x1B[3;4Hc\x1B[K",
    );
    assert_eq!(out, "\x1B[2J\x1B[H\x1B[6;11Ha\x1B[1;7mb\x1B[3;4Hc\x1B[K");
}

#[test]
fn releasing_puts_the_terminal_back() {
    let mut vdu = on_terminal(Dialect::Acorn, 80, 24);
    let mut out = send(
        &mut vdu,
        b"\x17\x01\0\0\0\0\0\0\0\0\x11\x01\x11\x82\x1F\x00\x05low\x1Ehigh",
    );
    vdu.release_terminal(&mut out);
    let mut terminal = vt100::Parser::new(24, 80, 0);
    terminal.process(out.as_bytes());
    let screen = terminal.screen();
    assert_eq!(
        (screen.cursor_position(), screen.hide_cursor()),
        ((6, 0), false)
    );
    assert_eq!([screen.fgcolor(), screen.bgcolor()], [Color::Default; 2]);
}

#[test]
fn vpos_starts_where_the_terminals_cursor_is() {
    let mut vdu = Vdu::new(Dialect::Acorn, Mode::CONSOLE);
    vdu.attach_terminal(Size::new(100, 50), Some(Position::new(0, 40)));
    send(&mut vdu, &[b'a'; 190]);
    assert_eq!(vdu.cursor(), Position::new(90, 41));
}

/// The rows of a small terminal after a remark between two pieces of output, and if it is still shown.
fn around_remark(before: &[u8], remark: &str, after: &[u8]) -> (Vec<String>, bool) {
    let mut vdu = on_terminal(Dialect::Acorn, 10, 5);
    let mut out = send(&mut vdu, before);
    vdu.insert_remark(remark, &mut out);
    out += &send(&mut vdu, after);
    let mut terminal = vt100::Parser::new(5, 10, 0);
    terminal.process(out.as_bytes());
    (lines(terminal.screen()), vdu.shows_remark(remark))
}

#[test]
fn a_remark_goes_above_the_unfinished_line() {
    for mode in [&b""[..], b"\x16\x01", b"\x16\x07"] {
        for lines_before in [1, 4, 40] {
            let before = [mode, &b"old\r\n".repeat(lines_before), b">ab"].concat();
            let (rows, is_shown) = around_remark(&before, "123456789日本", b"c\r\n");
            assert_eq!(rows, ["old", "123456789", "日本", ">abc", ""], "{mode:?}");
            assert!(is_shown);
        }
    }
}

#[test]
fn a_remark_goes_whole_when_it_is_written_over_or_scrolled_away() {
    let remark = "a remark of two rows";
    let (rows, is_shown) = around_remark(b"\x16\x01", remark, b"\x1F\x02\x01X");
    assert_eq!(rows, ["", "  X", "", "", ""]);
    assert!(!is_shown);
    assert!(!around_remark(b"", remark, b"\x0C").1);
    assert!(around_remark(b"", remark, b"\n\n").1);
    assert!(!around_remark(b"", remark, b"\n\n\n").1);
}

#[test]
fn a_remark_laid_over_the_screen_can_be_lifted() {
    let mut vdu = on_terminal(Dialect::Acorn, 10, 4);
    let mut terminal = vt100::Parser::new(4, 10, 0);
    let mut out = send(&mut vdu, b"\x0Cone\r\ntwo\r\nthree\r\nfour");
    vdu.overlay_remark("a long remark", &mut out);
    terminal.process(std::mem::take(&mut out).as_bytes());
    assert_eq!(
        lines(terminal.screen()),
        ["a long rem", "ark", "three", "four"]
    );
    vdu.lift_remarks(&mut out);
    terminal.process(out.as_bytes());
    assert_eq!(lines(terminal.screen()), ["one", "two", "three", "four"]);
    assert_eq!(terminal.screen().cursor_position(), (3, 4));
}
