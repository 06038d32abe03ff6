//! The layouts of R. T. Russell's interpreters: `z80`, `cpm` and `dos86`.

use std::ops::Range;

use lomem_formats::Dialect;

use super::areas::{Areas, Pointer};
use super::fields::{
    self, FieldSpec, decimal, hex, opaque, place_in_program, scratch, some_line, state,
};
use super::heap::{self, Descriptor, Holds, RecordFormat};
use super::{
    Layout, program,
    stack::{self, StackFormat},
};
use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::Decoder;
use crate::image::Image;
use crate::model::{Kind, Real, Value};
use crate::show;

type FixedRegion = (&'static str, Kind, Range<usize>);

pub(super) struct Russell {
    name: &'static str,
    /// Where the workspace starts, unless it has to be sought.
    workspace: Option<usize>,
    workspace_size: usize,
    /// The offset in the workspace of the page that holds the statics, heads and pointers.
    variable_page: usize,
    /// The cells that are not on that page, from the start of the workspace.
    other_fields: &'static [FieldSpec],
    /// The cells of that page that differ between the editions.
    edition_fields: &'static [FieldSpec],
    /// These hold while the workspace is in its usual place.
    regions: &'static [FixedRegion],
    /// Where a 32K image belongs.
    half_image: usize,
}

pub(super) const Z80: Russell = Russell {
    name: "z80",
    workspace: Some(0x9E00),
    workspace_size: 0x300,
    variable_page: 0x200,
    other_fields: &[
        scratch(0x000, 256, "string accumulator", fields::text, ACCUMULATOR),
        scratch(0x100, 256, "input buffer", fields::typed_line, INPUT),
    ],
    edition_fields: &[
        state(0xE6, 2, "unused", hex, "always 0"),
        state(0xE8, 2, "TRACE", trace, "highest line traced"),
    ],
    regions: &[
        ("ROM", Kind::Rom, 0..0x8000),
        ("user RAM", Kind::User, 0x8000..0x9000),
        ("private RAM", Kind::Private, 0x9000..0x9E00),
        ("OS entry points", Kind::Private, 0xFF00..ADDRESS_SPACE),
    ],
    half_image: 0x8000,
};

pub(super) const CPM: Russell = Russell {
    name: "cpm",
    workspace: None,
    regions: &[],
    half_image: 0,
    ..Z80
};

pub(super) const DOS86: Russell = Russell {
    name: "dos86",
    workspace: Some(0),
    workspace_size: 0x900,
    variable_page: 0,
    other_fields: &[
        scratch(0x100, 256, "string accumulator", fields::text, ACCUMULATOR),
        scratch(0x200, 256, "input buffer", fields::typed_line, INPUT),
        scratch(
            0x300,
            0x70,
            "graphics state",
            opaque,
            "graphics and sundry state",
        ),
        scratch(
            0x370,
            0x30,
            "sound queue",
            opaque,
            "notes that wait to be played",
        ),
        state(0x3A0, 0x20, "envelopes", opaque, "set by ENVELOPE"),
        state(0x3C0, 0x40, "path", fields::text, "the latest file name"),
        state(0x400, 0x100, "function keys", opaque, "set by *KEY"),
        state(
            0x500,
            0x400,
            "characters",
            opaque,
            "codes 128 to 255, set by VDU 23",
        ),
    ],
    edition_fields: &[
        state(
            0xE6,
            2,
            "error stack",
            hex,
            "stack pointer saved by ON ERROR LOCAL",
        ),
        state(0xE8, 2, "TRACE", trace, "TRACE's line number"),
    ],
    regions: &[
        ("private RAM", Kind::Private, 0x8A00..0x9800),
        ("ROM", Kind::Rom, 0x9800..0xFF00),
        ("OS entry points", Kind::Private, 0xFF00..ADDRESS_SPACE),
    ],
    half_image: 0,
};

const ACCUMULATOR: &str = "the latest string result";
const INPUT: &str = "the line last typed";

const LETTER_HEADS: usize = 0x6C;
const FN_HEAD: usize = 0xD8;
const PROC_HEAD: usize = 0xDA;
const PAGE: usize = 0xDC;
const TOP: usize = 0xDE;
const LOMEM: usize = 0xE0;
const FREE: usize = 0xE2;
const HIMEM: usize = 0xE4;

const VARIABLE_PAGE: &[FieldSpec] = &[
    state(PAGE, 2, "PAGE", hex, "start of the program"),
    state(TOP, 2, "TOP", hex, "just past the program"),
    state(LOMEM, 2, "LOMEM", hex, "base of the heap"),
    state(FREE, 2, "FREE", hex, "just past the heap"),
    state(HIMEM, 2, "HIMEM", hex, "base of the stack"),
    state(0xEA, 2, "AUTO", decimal, "AUTO's line number"),
    state(0xEC, 2, "ON ERROR", handler, "the error handler"),
    state(0xEE, 2, "REPORT", report, "the latest error message"),
    state(0xF0, 2, "DATA", next_data, "where READ goes on"),
    state(0xF2, 2, "ERL", decimal, "line of the latest error"),
    state(
        0xF4,
        2,
        "current line",
        some_line,
        "an address in the line being run",
    ),
    state(0xF6, 5, "RND", hex, "state of the random numbers"),
    state(0xFB, 1, "COUNT", decimal, "characters printed on this line"),
    state(0xFC, 1, "WIDTH", decimal, "where output wraps; 0 for never"),
    state(0xFD, 1, "ERR", decimal, "number of the latest error"),
    state(0xFE, 1, "LISTO", hex, "LISTO, in the low four bits"),
    state(0xFF, 1, "AUTO step", decimal, "AUTO's step"),
];

const RECORDS: RecordFormat = RecordFormat {
    ends_chain: |link| link == 0,
    real: |[mantissa @ .., exponent]| match exponent {
        0 => Value::IntegerInReal {
            value: i32::from_le_bytes(mantissa),
        },
        _ => Value::Real(Real::new(exponent, u32::from_le_bytes(mantissa), 0x80)),
    },
    descriptor: |[length, capacity, address @ ..]| Descriptor {
        address: u16::from_le_bytes(address),
        length,
        capacity,
    },
    dimensions: |count| Some(count.into()),
    routine_size: |name| if name.contains(['%', '$', '&']) { 4 } else { 5 },
};

const STACK: StackFormat = StackFormat {
    records: &RECORDS,
    saved_real_size: 6,
    has_loops: true,
    saves_are_documented: false,
};

impl Russell {
    fn areas(&self, image: &Image, workspace: usize) -> Areas {
        let pointer = |name, offset| {
            let cell = workspace + self.variable_page + offset;
            Pointer {
                name,
                cell,
                value: image.word(cell),
            }
        };
        let mut himem = pointer("HIMEM", HIMEM);
        if himem.value == 0 {
            // The 8086 edition's HIMEM of &10000 does not fit its cell.
            himem.value = ADDRESS_SPACE;
        }
        let ceiling = if self.workspace == Some(workspace) {
            let starts = self.regions.iter().map(|(_, _, range)| range.start);
            starts
                .filter(|&start| start > workspace)
                .min()
                .unwrap_or(ADDRESS_SPACE)
        } else {
            bdos_page(image).unwrap_or(himem.value)
        };
        Areas {
            page: pointer("PAGE", PAGE),
            top: pointer("TOP", TOP),
            lomem: pointer("LOMEM", LOMEM),
            free: pointer("FREE", FREE),
            himem,
            ceiling: ceiling.max(himem.value),
        }
    }

    fn fits(&self, image: &Image, workspace: usize) -> bool {
        let areas = self.areas(image, workspace);
        areas.are_in_order()
            && areas.page.value >= workspace + self.workspace_size
            && areas.page.value.is_multiple_of(0x100)
            && program::RUSSELL.ends_at_top(image, &areas)
    }

    fn pages(&self) -> impl Iterator<Item = usize> + use<> {
        (0..ADDRESS_SPACE - self.workspace_size).step_by(0x100)
    }

    fn seek_workspace(&self, image: &Image) -> Option<usize> {
        self.pages().find(|&start| self.fits(image, start))
    }

    fn choose_workspace(&self, image: &Image) -> Option<usize> {
        if let Some(given) = image.workspace.map(Address::index) {
            // Some descriptions count from the variable page.
            let start = given.checked_sub(self.variable_page);
            return start
                .filter(|&start| self.fits(image, start))
                .or(Some(given));
        }
        // In a damaged image, PAGE's cell alone betrays the workspace.
        let is_below_page = |&start: &usize| {
            let Areas { page, top, .. } = self.areas(image, start);
            page.value == start + self.workspace_size && top.value > page.value
        };
        (self.workspace.filter(|&usual| self.fits(image, usual)))
            .or_else(|| self.seek_workspace(image))
            .or(self.workspace)
            .or_else(|| self.pages().find(is_below_page))
    }

    fn fixed_regions(&self, decoder: &mut Decoder, workspace: usize, areas: &Areas) {
        decoder.region(
            "workspace",
            Kind::Workspace,
            workspace..workspace + self.workspace_size,
        );
        if self.workspace == Some(workspace) {
            // An image from the original may have a higher HIMEM, and no ROM.
            for (name, kind, range) in self.regions {
                let start = if range.start > workspace {
                    areas.ceiling
                } else {
                    0
                };
                decoder.region(name, *kind, range.start.max(start)..range.end);
            }
        } else {
            decoder.region("system page", Kind::Private, 0..workspace.min(0x100));
            decoder.region("interpreter", Kind::Private, 0x100..workspace);
            decoder.region(
                "operating system",
                Kind::Private,
                areas.ceiling..ADDRESS_SPACE,
            );
        }
    }
}

impl Layout for Russell {
    fn name(&self) -> &'static str {
        self.name
    }

    fn origin(&self, bytes: &[u8]) -> Option<usize> {
        (bytes.len() == 0x8000).then_some(self.half_image)
    }

    fn image_sizes(&self) -> &'static str {
        "65536 or 32768"
    }

    fn movable_workspace(&self) -> Option<usize> {
        Some(self.workspace_size)
    }

    fn local_block_size(&self, image: &Image, at: usize) -> Option<usize> {
        stack::local_block_size(image, at)
    }

    fn recognises(&self, image: &Image) -> bool {
        let workspace = self.workspace.or_else(|| self.seek_workspace(image));
        workspace.is_some_and(|start| self.fits(image, start))
    }

    fn decode(&self, decoder: &mut Decoder) {
        let image = decoder.image;
        let Some(workspace) = self.choose_workspace(image) else {
            return decode_without_basic(decoder);
        };
        if !self.fits(image, workspace)
            && let Some(other) = self.seek_workspace(image)
        {
            let hint = format!("try --workspace '{}'", Address::of(other));
            decoder.problem(
                workspace,
                format!("this does not look like the workspace: {hint}"),
            );
        }
        let page = workspace + self.variable_page;
        let areas = self.areas(image, workspace);
        self.fixed_regions(decoder, workspace, &areas);

        let program_end = program::decode(decoder, &program::RUSSELL, Dialect::Russell5, &areas);
        heap::decode_statics(decoder, page);
        fields::decode(decoder, workspace, self.other_fields);
        fields::decode(decoder, page, VARIABLE_PAGE);
        fields::decode(decoder, page, self.edition_fields);

        let letters = ('A'..='Z').chain('_'..='z').enumerate();
        let heads: Vec<_> = letters
            .map(|(index, letter)| (page + LETTER_HEADS + 2 * index, Holds::Variables(letter)))
            .chain([
                (page + FN_HEAD, Holds::Routines("FN")),
                (page + PROC_HEAD, Holds::Routines("PROC")),
            ])
            .collect();
        let stack_pointer = image.hints.stack_pointer.map(Address::index);
        areas.decode(decoder, &STACK, &heads, stack_pointer);
        areas.divide(decoder, program_end, stack_pointer);
        decoder.region("below PAGE", Kind::User, workspace..areas.page.value);
    }
}

/// The page on which CP/M's BDOS starts, from the jump at address 5.
fn bdos_page(image: &Image) -> Option<usize> {
    const JUMP: u8 = 0xC3;
    (image.byte(5) == JUMP).then(|| image.word(6) & 0xFF00)
}

/// A CP/M machine that runs some other program.
fn decode_without_basic(decoder: &mut Decoder) {
    let system = bdos_page(decoder.image).unwrap_or(ADDRESS_SPACE);
    decoder.region("system page", Kind::User, 0..0x100);
    decoder.region("program area", Kind::User, 0x100..system);
    decoder.region("operating system", Kind::Private, system..ADDRESS_SPACE);
    decoder.problem(
        0,
        "there is no sign of BASIC's workspace; --workspace says where it is",
    );
}

fn trace(decoder: &Decoder, bytes: &[u8]) -> String {
    match fields::unsigned(bytes) {
        0 => "off".into(),
        0xFFFF => "on".into(),
        _ => decimal(decoder, bytes),
    }
}

fn handler(decoder: &Decoder, bytes: &[u8]) -> String {
    match fields::unsigned(bytes) {
        0 => "none".into(),
        _ => place_in_program(decoder, bytes),
    }
}

/// With no DATA to read it points to the program's last byte, wherever an edit has put that.
fn next_data(decoder: &Decoder, bytes: &[u8]) -> String {
    let end = decoder.memory.lines.last().map(|line| line.range().end);
    if end == Some(fields::unsigned(bytes) as usize + 1) {
        "no more".into()
    } else {
        place_in_program(decoder, bytes)
    }
}

/// The message itself, since its address is the ROM's own business.
fn report(decoder: &Decoder, bytes: &[u8]) -> String {
    let at = fields::unsigned(bytes) as usize;
    match decoder
        .image
        .until(at, 0, 256)
        .filter(|_| decoder.image.present.contains(&at))
    {
        _ if at == 0 => "none".into(),
        Some(message) => show::quoted(&fields::message(Dialect::Russell5, message)),
        None => hex(decoder, bytes),
    }
}
