//! The ZX81: system variables, program, display file, variables and work space with no gaps, and
//! the stacks under RAMTOP.

mod system;
mod variables;

use std::ops::Range;

use lomem_formats::zx81::system::*;
use lomem_formats::zx81::{Piece, Screen, code, is_p_file, lines_in};

use super::Layout;
use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::Decoder;
use crate::image::Image;
use crate::model::{Field, Kind, Line, Real};
use crate::show;

const RAM: usize = ERR_NR as usize;
const RAM_SIZES: [usize; 3] = [0x400, 0x800, 0x4000];
const ROM_SIZE: usize = 0x2000;
const LINE_HEADER: usize = 4;
const NUMBER_SIZE: usize = 5;
const END_OF_GOSUBS: u8 = 0x3E;

/// The pointers that divide the memory, lowest first.
const POINTERS: [(&str, u16); 5] = [
    ("D_FILE", D_FILE),
    ("VARS", VARS),
    ("E_LINE", E_LINE),
    ("STKBOT", STKBOT),
    ("STKEND", STKEND),
];

pub(super) struct Zx81;

impl Layout for Zx81 {
    fn name(&self) -> &'static str {
        "zx81"
    }

    fn origin(&self, bytes: &[u8]) -> Option<usize> {
        let is_ram = RAM_SIZES.contains(&bytes.len());
        match is_p_file(bytes) {
            true if !is_ram || !is_p_file(&bytes[usize::from(VERSN) - RAM..]) => Some(VERSN.into()),
            _ => is_ram.then_some(RAM),
        }
    }

    fn image_sizes(&self) -> &'static str {
        "1024, 2048, 16384 or 65536, unless it is a .P file"
    }

    fn recognises(&self, image: &Image) -> bool {
        is_p_file(image.slice(VERSN.into()..PROGRAM.into()))
            && image.byte(word(image, D_FILE)) == code::NEWLINE
            && image.byte(word(image, E_LINE) - 1) == END_OF_VARIABLES
    }

    fn decode(&self, decoder: &mut Decoder) {
        let is_tape = decoder.image.present.start == usize::from(VERSN);
        let end = ram_end(decoder.image);
        decoder.region("ROM", Kind::Rom, 0..ROM_SIZE);
        decoder.region("echo of the ROM", Kind::Rom, ROM_SIZE..RAM);
        decoder.region("echoes", Kind::Rom, end..ADDRESS_SPACE);
        decoder.region("system variables", Kind::Workspace, RAM..PROGRAM.into());

        let [display, variables, edit_line, operands, free] = boundaries(decoder, end, is_tape);
        decoder.region("program", Kind::Program, PROGRAM.into()..display);
        decoder.region("display file", Kind::Screen, display..variables);
        decoder.region("variables", Kind::Value, variables..edit_line);
        decoder.region(
            "edit line and work space",
            Kind::Scratch,
            edit_line..operands,
        );
        decoder.region("operand stack", Kind::Scratch, operands..free);
        decoder.memory.usage.program = display - usize::from(PROGRAM);
        decoder.memory.usage.heap = edit_line - variables;

        program(decoder, PROGRAM.into()..display);
        system::decode(decoder, is_tape);
        display_file(decoder, display..variables);
        variables::decode(decoder, variables..edit_line);
        if is_tape {
            decoder.region("after the end of the file", Kind::Scratch, free..end);
        } else {
            stacks(decoder, free..end);
        }
    }
}

fn word(image: &Image, address: u16) -> usize {
    image.word(address.into())
}

fn text_of(codes: &[u8]) -> String {
    let spell = |&code: &u8| match code::keyword(code) {
        Some(keyword) => keyword.to_owned(),
        None if code == code::QUOTES => '"'.into(),
        None => code::to_char(code).into(),
    };
    codes.iter().map(spell).collect()
}

fn number_at(image: &Image, at: usize) -> Real {
    Real::exponent_first(image.array(at))
}

/// Where the RAM starts to repeat, or the image ends.
fn ram_end(image: &Image) -> usize {
    if image.present.len() < ADDRESS_SPACE {
        return image.present.end;
    }
    let repeats =
        |&size: &usize| image.slice(RAM..RAM + size) == image.slice(RAM + size..RAM + 2 * size);
    RAM + RAM_SIZES.into_iter().find(repeats).unwrap_or(RAM_SIZES[2])
}

/// The values of [`POINTERS`], forced into order. A `.P` file stops at E_LINE.
fn boundaries(decoder: &mut Decoder, end: usize, is_tape: bool) -> [usize; 5] {
    let mut least = usize::from(PROGRAM);
    POINTERS.map(|(name, cell)| {
        let value = word(decoder.image, cell);
        if is_tape && cell > E_LINE {
            return least;
        }
        if (least..=end).contains(&value) {
            least = value;
        } else {
            let (value, range) = (Address::of(value), show::range(least..end));
            decoder.problem(cell.into(), format!("{name} is {value}, outside {range}"));
        }
        least
    })
}

fn program(decoder: &mut Decoder, area: Range<usize>) {
    let image = decoder.image;
    let mut end = area.start;
    for (bytes, line) in lines_in(image.slice(area.clone())) {
        let start = end;
        end = area.start + bytes.end;
        let owner = format!("line {}", line.number);
        let mut claim = |range, detail: &str| decoder.claim(range, Kind::Program, &owner, detail);
        let length = show::count(bytes.len() - LINE_HEADER, "byte");
        claim(start..start + 2, "line number, high byte first");
        claim(start + 2..start + LINE_HEADER, &format!("length: {length}"));
        let text = start + LINE_HEADER;
        for (offsets, piece) in line.pieces() {
            let range = text + offsets.start..text + offsets.end;
            let detail = match piece {
                Piece::Keyword(keyword) => format!("token: {keyword}"),
                Piece::HiddenNumber => {
                    let value = number_at(image, range.start + 1).value;
                    format!("hidden number: {}", show::real(value))
                }
                _ => format!("text: {}", text_of(&line.text[offsets])),
            };
            claim(range, &detail);
        }
        claim(text + line.text.len()..end, "NEWLINE");
        decoder.memory.lines.push(Line {
            number: line.number,
            address: Address::of(start),
            bytes: image.slice(start..end).into(),
            text: line.listed_text(),
        });
    }
    if end < area.end && image.byte(end) < END_OF_PROGRAM {
        decoder.problem(end, "the program is broken: this line runs past D_FILE");
    }
    decoder.claim(
        end..area.end,
        Kind::Program,
        "program",
        "after the last line",
    );
}

/// Each row is a field, so that a diff compares what it shows.
fn display_file(decoder: &mut Decoder, area: Range<usize>) {
    let bytes = decoder.image.slice(area.clone());
    let mut rows = bytes.split_inclusive(|&code| code == code::NEWLINE);
    if rows.next() != Some(&[code::NEWLINE]) {
        return decoder.problem(area.start, "the display file does not start with a NEWLINE");
    }
    decoder.claim(
        area.start..area.start + 1,
        Kind::Screen,
        "display file",
        "its first NEWLINE",
    );
    let mut at = area.start + 1;
    for number in 0..Screen::ROWS {
        let Some([cells @ .., code::NEWLINE]) = rows.next() else {
            let rows = show::count(number, "row");
            return decoder.problem(at, format!("the display file ends after {rows}"));
        };
        let name = format!("row {number}");
        if cells.len() > Screen::COLUMNS || !cells.iter().copied().all(code::is_cell) {
            decoder.problem(
                at,
                format!("{name} is too long, or holds a code that cannot be shown"),
            );
        }
        let shown: String = cells.iter().copied().map(code::to_char).collect();
        let (text, size) = (show::quoted(shown.trim_end()), cells.len() + 1);
        decoder.claim(at..at + size, Kind::Screen, &name, &text);
        decoder.memory.fields.push(Field {
            name,
            address: Address::of(at),
            size,
            value: None,
            text,
            about: "a row of the display file",
            scratch: false,
        });
        at += size;
    }
}

fn stacks(decoder: &mut Decoder, room: Range<usize>) {
    let image = decoder.image;
    let (resume, top) = (word(image, ERR_SP), word(image, RAMTOP));
    // A RAMTOP that has been poked moves nothing until NEW, so the stack's own mark decides.
    let mark = (resume + 2..room.end - 1)
        .step_by(2)
        .find(|at| image.byte(at + 1) == END_OF_GOSUBS);
    let Some(mark) = mark.filter(|_| room.contains(&resume)) else {
        let resume = Address::of(resume);
        decoder.problem(
            ERR_SP.into(),
            format!("ERR_SP is {resume}, which is not in a sound stack"),
        );
        return decoder.stack_and_free_space(room, None);
    };
    decoder.claim(
        mark..mark + 2,
        Kind::Stack,
        "GOSUB stack",
        "the mark at its bottom",
    );
    for at in (resume + 2..mark).step_by(2).rev() {
        let line = image.word(at).saturating_sub(1);
        decoder.frame(at..at + 2, "GOSUB stack", format!("GOSUB in line {line}"));
    }
    decoder.region("above RAMTOP", Kind::User, top.max(mark + 2)..room.end);
    decoder.region("above the stack", Kind::User, mark + 2..room.end);
    // The Z80's own stack holds only the interpreter's temporaries, and the display's.
    let pointer = image.hints.stack_pointer.map(Address::index);
    let pointer = pointer.filter(|at| (room.start..=resume + 2).contains(at));
    let lowest = pointer.unwrap_or(resume);
    decoder.claim(
        lowest..resume + 2,
        Kind::Scratch,
        "Z80 stack",
        "return addresses and temporaries",
    );
    decoder.stack_and_free_space(room.start..mark + 2, Some(lowest));
}
