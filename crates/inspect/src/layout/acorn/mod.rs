//! The layouts of Acorn's BASIC II and BASIC IV: `acorn2` and `acorn4`.

mod control_stacks;

use lomem_formats::Dialect;

use super::areas::{Areas, Pointer};
use super::fields::{
    self, FieldSpec, decimal, hex, opaque, place_in_program, scratch, some_line, state,
};
use super::heap::{self, Descriptor, Holds, RecordFormat};
use super::{Layout, program, stack::StackFormat};
use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::Decoder;
use crate::image::Image;
use crate::model::{Kind, Real, Value};
use crate::show;

pub(super) struct Acorn {
    name: &'static str,
    dialect: Dialect,
    for_stack: usize,
    repeat_stack: usize,
    page_seven: &'static [FieldSpec],
    /// What &7FE and &7FF hold once a program has been run.
    signature: Option<[u8; 2]>,
}

pub(super) const BASIC_II: Acorn = Acorn {
    name: "acorn2",
    dialect: Dialect::Acorn2,
    for_stack: 0x500,
    repeat_stack: 0x5A4,
    page_seven: &[scratch(
        0x700,
        256,
        "command line",
        fields::typed_line,
        COMMAND,
    )],
    signature: None,
};

pub(super) const BASIC_IV: Acorn = Acorn {
    name: "acorn4",
    dialect: Dialect::Acorn4,
    for_stack: 0x528,
    repeat_stack: 0x500,
    page_seven: &[
        scratch(0x700, 240, "command line", fields::typed_line, COMMAND),
        scratch(
            0x7F0,
            14,
            "real routines",
            opaque,
            "addresses of seven arithmetic routines",
        ),
        state(
            0x7FE,
            2,
            "real pointers",
            hex,
            "page-zero addresses for those routines",
        ),
    ],
    signature: Some([0x4A, 0x2E]),
};

const COMMAND: &str = "the line last typed, tokenised";

const LOMEM: usize = 0x00;
const VARTOP: usize = 0x02;
const STACK_POINTER: usize = 0x04;
const HIMEM: usize = 0x06;
const TOP: usize = 0x12;
const PAGE: usize = 0x18;
const REPEAT_DEPTH: usize = 0x24;
const GOSUB_DEPTH: usize = 0x25;
const FOR_DEPTH: usize = 0x26;
const STRING_LENGTH: usize = 0x36;
const STATICS: usize = 0x400;
const PROC_HEAD: usize = 0x4F6;
const FN_HEAD: usize = 0x4F8;
const SCREEN: usize = 0x7C00;
const ROM: usize = 0x8000;
const PRIVATE_RAM: usize = 0xE000;

const FIELDS: &[FieldSpec] = &[
    state(LOMEM, 2, "LOMEM", hex, "base of the heap"),
    state(VARTOP, 2, "VARTOP", hex, "just past the heap"),
    state(
        STACK_POINTER,
        2,
        "stack pointer",
        hex,
        "lowest byte of the stack in use",
    ),
    state(HIMEM, 2, "HIMEM", hex, "base of the stack"),
    state(0x08, 2, "ERL", decimal, "line of the latest error"),
    scratch(
        0x0A,
        1,
        "text offset",
        decimal,
        "offset from the text pointer",
    ),
    state(0x0B, 2, "current line", some_line, "the text pointer"),
    state(0x0D, 5, "RND", hex, "state of the random numbers"),
    state(TOP, 2, "TOP", hex, "just past the program"),
    scratch(
        0x14,
        1,
        "print width",
        decimal,
        "field width at the end of the latest PRINT",
    ),
    scratch(
        0x15,
        1,
        "print flags",
        hex,
        "bit 7 if that PRINT ended in hex",
    ),
    state(0x16, 2, "ON ERROR", handler, "the error handler"),
    state(
        PAGE,
        1,
        "PAGE",
        page,
        "high byte of the start of the program",
    ),
    scratch(
        0x19,
        3,
        "expression pointer",
        hex,
        "text pointer and offset in an expression",
    ),
    state(0x1C, 2, "DATA", place_in_program, "where READ goes on"),
    state(0x1E, 1, "COUNT", decimal, "characters printed on this line"),
    state(0x1F, 1, "LISTO", decimal, "options for LIST"),
    state(0x20, 1, "TRACE", hex, "&FF while tracing"),
    state(
        0x21,
        2,
        "TRACE limit",
        decimal,
        "lines below this are traced",
    ),
    state(0x23, 1, "WIDTH", width, "stored as WIDTH minus 1"),
    state(REPEAT_DEPTH, 1, "REPEAT depth", decimal, "open REPEATs"),
    state(GOSUB_DEPTH, 1, "GOSUB depth", decimal, "open GOSUBs"),
    state(FOR_DEPTH, 1, "FOR depth", decimal, "15 for each open FOR"),
    scratch(0x27, 1, "value type", hex, "type of the value in hand"),
    state(0x28, 1, "OPT", hex, "&FF outside the assembler"),
    scratch(0x29, 1, "opcode", hex, "the assembler's opcode"),
    scratch(0x2A, 4, "integer accumulator", hex, "the integer in hand"),
    scratch(0x2E, 8, "real accumulator", opaque, "the real in hand"),
    scratch(
        STRING_LENGTH,
        1,
        "string length",
        decimal,
        "length of the string at &600",
    ),
    scratch(0x37, 24, "temporaries", opaque, "pointers and operands"),
    state(
        0xFD,
        2,
        "REPORT",
        report,
        "the latest error's number and message",
    ),
    state(0xFF, 1, "Escape", hex, "bit 7 while Escape is pending"),
    scratch(0x202, 2, "BRK vector", hex, "where an error goes"),
    scratch(0x46C, 20, "real temporaries", opaque, "four reals"),
    scratch(
        0x600,
        256,
        "string buffer",
        string_buffer,
        "the latest string, or CALL's parameters",
    ),
];

const RECORDS: RecordFormat = RecordFormat {
    ends_chain: |link| link < 0x100,
    real: |bytes| Value::Real(Real::exponent_first(bytes)),
    descriptor: |[address @ .., capacity, length]| Descriptor {
        address: u16::from_le_bytes(address),
        length,
        capacity,
    },
    dimensions: |size| (size == 0 || size >= 3 && size % 2 == 1).then_some(usize::from(size / 2)),
    routine_size: |_| 2,
};

const STACK: StackFormat = StackFormat {
    records: &RECORDS,
    saved_real_size: 5,
    has_loops: false,
    saves_are_documented: true,
};

impl Layout for Acorn {
    fn name(&self) -> &'static str {
        self.name
    }

    fn origin(&self, bytes: &[u8]) -> Option<usize> {
        matches!(bytes.len(), 0x4000 | 0x8000).then_some(0)
    }

    fn image_sizes(&self) -> &'static str {
        "65536, 32768 or 16384"
    }

    fn recognises(&self, image: &Image) -> bool {
        let areas = areas(image);
        areas.are_in_order()
            && program::ACORN.ends_at_top(image, &areas)
            && self
                .signature
                .is_none_or(|bytes| image.array(0x7FE) == bytes)
    }

    fn decode(&self, decoder: &mut Decoder) {
        let areas = areas(decoder.image);
        decoder.region("workspace", Kind::Workspace, 0..0x4F);
        decoder.region("user RAM", Kind::User, 0x4F..0x90);
        decoder.region("operating system", Kind::Private, 0x90..STATICS);
        decoder.region("workspace", Kind::Workspace, STATICS..0x800);
        decoder.region("ROM", Kind::Rom, areas.ceiling.max(ROM)..PRIVATE_RAM);
        decoder.region("private RAM", Kind::Private, PRIVATE_RAM..ADDRESS_SPACE);
        decoder.region("screen", Kind::Screen, areas.ceiling..ROM);

        let program_end = program::decode(decoder, &program::ACORN, self.dialect, &areas);
        heap::decode_statics(decoder, STATICS);
        fields::decode(decoder, 0, FIELDS);
        fields::decode(decoder, 0, self.page_seven);

        let letters = ('A'..='Z').chain('_'..='z');
        let heads: Vec<_> = letters
            .map(|letter| (STATICS + 2 * letter as usize, Holds::Variables(letter)))
            .chain([
                (PROC_HEAD, Holds::Routines("PROC")),
                (FN_HEAD, Holds::Routines("FN")),
            ])
            .collect();
        let stack_pointer = decoder.image.word(STACK_POINTER);
        areas.decode(decoder, &STACK, &heads, Some(stack_pointer));
        decoder.claim(
            0x480..0x500,
            Kind::Workspace,
            "unused heads",
            "zeroed with the chain heads",
        );

        self.control_stacks(decoder);

        if areas.heap_is_sound() && !(areas.free.value..=areas.himem.value).contains(&stack_pointer)
        {
            let at = Address::of(stack_pointer);
            decoder.problem(
                STACK_POINTER,
                format!("the stack pointer ({at}) is outside the stack"),
            );
        }
        areas.divide(decoder, program_end, Some(stack_pointer));

        decoder.region("below PAGE", Kind::User, 0x800..areas.page.value);
    }
}

fn areas(image: &Image) -> Areas {
    let pointer = |name, cell| Pointer {
        name,
        cell,
        value: image.word(cell),
    };
    let himem = pointer("HIMEM", HIMEM);
    Areas {
        page: Pointer {
            name: "PAGE",
            cell: PAGE,
            value: usize::from(image.byte(PAGE)) << 8,
        },
        top: pointer("TOP", TOP),
        lomem: pointer("LOMEM", LOMEM),
        free: pointer("VARTOP", VARTOP),
        himem,
        ceiling: himem.value.max(SCREEN),
    }
}

fn page(_: &Decoder, bytes: &[u8]) -> String {
    format!("&{:02X}00", bytes[0])
}

fn width(_: &Decoder, bytes: &[u8]) -> String {
    bytes[0].wrapping_add(1).to_string()
}

/// With no handler, the pointer is somewhere in the ROM.
fn handler(decoder: &Decoder, bytes: &[u8]) -> String {
    match fields::unsigned(bytes) as usize {
        ROM.. => "none".into(),
        _ => place_in_program(decoder, bytes),
    }
}

/// The error record itself, since its address is the ROM's own business.
fn report(decoder: &Decoder, bytes: &[u8]) -> String {
    let (image, at) = (decoder.image, fields::unsigned(bytes) as usize);
    match image
        .until(at + 1, 0, 256)
        .filter(|_| image.present.contains(&at))
    {
        Some(message) => {
            let message = fields::message(Dialect::Acorn4, message);
            format!("error {}, {}", image.byte(at), show::quoted(&message))
        }
        None => hex(decoder, bytes),
    }
}

fn string_buffer(decoder: &Decoder, bytes: &[u8]) -> String {
    show::quoted(&show::latin1(
        &bytes[..decoder.image.byte(STRING_LENGTH).into()],
    ))
}
