//! The system variables. Those that a ROM may use as it likes are scratch.

use lomem_formats::zx81::code;
use lomem_formats::zx81::system::{D_FILE, ERR_NR, VERSN};

use super::{text_of, word};
use crate::decoder::Decoder;
use crate::layout::fields::{self, FieldSpec, decimal, hex, opaque, scratch, state, unsigned};
use crate::show;

#[rustfmt::skip]
const NOT_SAVED: &[FieldSpec] = &[
    state(0x00, 1, "ERR_NR", report, "the report"),
    scratch(0x01, 1, "FLAGS", hex, "the interpreter's flags"),
    state(0x02, 2, "ERR_SP", hex, "where an error resumes; the GOSUB stack is above"),
    state(0x04, 2, "RAMTOP", hex, "the end of BASIC's memory"),
    scratch(0x06, 1, "MODE", hex, "the cursor's mode"),
    state(0x07, 2, "PPC", running_line, "the running line"),
];

#[rustfmt::skip]
const SAVED: &[FieldSpec] = &[
    state(0x00, 1, "VERSN", decimal, "the first byte saved"),
    state(0x01, 2, "E_PPC", decimal, "the line that has the listing's cursor"),
    state(0x03, 2, "D_FILE", hex, "the display file"),
    scratch(0x05, 2, "DF_CC", in_display, "the print position's address"),
    state(0x07, 2, "VARS", hex, "the variables"),
    scratch(0x09, 2, "DEST", hex, "an assignment's target"),
    state(0x0B, 2, "E_LINE", hex, "the edit line"),
    scratch(0x0D, 2, "CH_ADD", fields::place_in_program, "the reading position"),
    scratch(0x0F, 2, "X_PTR", hex, "a syntax error's position"),
    scratch(0x11, 2, "STKBOT", hex, "the operand stack"),
    scratch(0x13, 2, "STKEND", hex, "the end of the operand stack"),
    scratch(0x15, 1, "BERG", hex, "arithmetic"),
    state(0x16, 2, "MEM", hex, "the arithmetic registers"),
    state(0x18, 1, "SPARE1", hex, "free for programs"),
    state(0x19, 1, "DF_SZ", decimal, "rows in the lower screen"),
    scratch(0x1A, 2, "S_TOP", decimal, "the automatic listing's first line"),
    scratch(0x1C, 2, "LAST_K", hex, "the last keyboard scan"),
    scratch(0x1E, 1, "DB_ST", hex, "the keyboard's debounce"),
    state(0x1F, 1, "MARGIN", decimal, "blank scan lines above and below the picture"),
    state(0x20, 2, "NXTLIN", next_line, "the line to run next"),
    state(0x22, 2, "OLDPPC", decimal, "the line for CONT"),
    scratch(0x24, 1, "FLAGX", hex, "an assignment's flags"),
    scratch(0x25, 2, "STRLEN", decimal, "the length of an assignment's target"),
    scratch(0x27, 2, "T_ADDR", hex, "the parser's state"),
    state(0x29, 2, "SEED", decimal, "RND's state"),
    scratch(0x2B, 2, "FRAMES", decimal, "falls by one each frame"),
    state(0x2D, 2, "COORDS", coordinates, "the last pixel plotted"),
    scratch(0x2F, 1, "PR_CC", hex, "the printer's position"),
    state(0x30, 2, "S_POSN", print_position, "the print position"),
    state(0x32, 1, "CDFLAG", speed, "the speed"),
    state(0x33, 33, "PRBUFF", printer_row, "the printer's buffer"),
    scratch(0x54, 30, "MEMBOT", opaque, "the arithmetic registers"),
    state(0x72, 2, "SPARE2", hex, "free for programs"),
];

pub(super) fn decode(decoder: &mut Decoder, is_tape: bool) {
    if !is_tape {
        fields::decode(decoder, ERR_NR.into(), NOT_SAVED);
    }
    fields::decode(decoder, VERSN.into(), SAVED);
}

fn report(_: &Decoder, bytes: &[u8]) -> String {
    format!("report {:X}", bytes[0].wrapping_add(1))
}

fn running_line(_: &Decoder, bytes: &[u8]) -> String {
    match unsigned(bytes) {
        0xFFFE => "a direct command".into(),
        line => format!("line {line}"),
    }
}

fn next_line(decoder: &Decoder, bytes: &[u8]) -> String {
    let line = decoder.line_number_at(unsigned(bytes) as usize);
    line.map_or_else(|| "none".into(), |line| format!("line {line}"))
}

fn in_display(decoder: &Decoder, bytes: &[u8]) -> String {
    let offset = unsigned(bytes) as isize - word(decoder.image, D_FILE) as isize;
    format!("D_FILE{offset:+}")
}

fn coordinates(_: &Decoder, bytes: &[u8]) -> String {
    format!("x {}, y {}", bytes[0], bytes[1])
}

fn print_position(_: &Decoder, bytes: &[u8]) -> String {
    let (column, row) = (33 - i32::from(bytes[0]), 24 - i32::from(bytes[1]));
    format!("row {row}, column {column}")
}

fn speed(_: &Decoder, bytes: &[u8]) -> String {
    if bytes[0] & 0x40 == 0 { "FAST" } else { "SLOW" }.into()
}

/// Programs keep machine code here too.
fn printer_row(_: &Decoder, bytes: &[u8]) -> String {
    let row = bytes.strip_suffix(&[code::NEWLINE]).unwrap_or(bytes);
    if row.iter().copied().all(code::is_cell) {
        show::quoted(text_of(row).trim_end())
    } else {
        show::hex(bytes)
    }
}
