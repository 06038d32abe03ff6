//! Program lines in Russell's and Acorn's formats.

use lomem_formats::Dialect;

use super::areas::Areas;
use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::Decoder;
use crate::image::Image;
use crate::model::{Kind, Line};
use crate::show;

const CR: u8 = b'\r';
/// Three bytes of header and a CR, in either format.
const OVERHEAD: usize = 4;

/// Where the parts of a line are, as offsets from its first byte.
pub(super) struct LineFormat {
    length: usize,
    number_low: usize,
    number_high: usize,
    text: usize,
    /// Whether the CR comes before the header, not after the text.
    starts_with_cr: bool,
    end_marker: &'static [u8],
    is_end: fn([u8; 2]) -> bool,
}

pub(super) const RUSSELL: LineFormat = LineFormat {
    length: 0,
    number_low: 1,
    number_high: 2,
    text: 3,
    starts_with_cr: false,
    end_marker: &[0x00, 0xFF, 0xFF],
    is_end: |[length, _]| length == 0,
};

pub(super) const ACORN: LineFormat = LineFormat {
    number_high: 1,
    number_low: 2,
    length: 3,
    text: 4,
    starts_with_cr: true,
    end_marker: &[CR, 0xFF],
    is_end: |[cr, number_high]| cr == CR && number_high >= 0x80,
};

impl LineFormat {
    /// Whether the end marker lies just below TOP. NEW writes only as much of one as matters.
    pub fn ends_at_top(&self, image: &Image, areas: &Areas) -> bool {
        let (page, top) = (areas.page.value, areas.top.value);
        match top.checked_sub(self.end_marker.len()) {
            Some(at) if at == page => (self.is_end)(image.array(at)),
            Some(at) => at > page && image.slice(at..top) == self.end_marker,
            None => false,
        }
    }
}

/// Decodes the lines from PAGE, and returns the address just past the program.
pub(super) fn decode(
    decoder: &mut Decoder,
    format: &LineFormat,
    dialect: Dialect,
    areas: &Areas,
) -> usize {
    let top = areas.top.value;
    let top_is_sound = format.ends_at_top(decoder.image, areas);
    let limit = if top_is_sound { top } else { ADDRESS_SPACE };
    let mut at = areas.page.value;
    loop {
        let is_end = (format.is_end)(decoder.image.array(at));
        let end = at + format.end_marker.len();
        if is_end && (end == top || !top_is_sound) {
            decoder.claim(at..end, Kind::Program, "program", "end marker");
            if end != top {
                let (top, end) = (Address::of(top), Address::of(end));
                decoder.problem(
                    areas.top.cell,
                    format!("TOP is {top}, but the program ends at {end}"),
                );
            }
            return end;
        }
        if let Some(length) = line_length(decoder, format, at, limit) {
            line(decoder, format, dialect, at, length);
            at += length;
            continue;
        }
        let fault = if is_end {
            "an end marker comes before TOP"
        } else {
            "the line's length is wrong"
        };
        decoder.problem(at, format!("the program is broken: {fault}"));
        if !top_is_sound {
            return at;
        }
        let marker = top - format.end_marker.len();
        let resumes = |&next: &usize| starts_line(decoder, format, next, limit);
        let next = (at + 1..marker).find(resumes).unwrap_or(marker);
        decoder.claim(at..next, Kind::Program, "program", "not a sound line");
        if next <= at {
            return top;
        }
        at = next;
    }
}

/// The length of the line at `at`, if it leads to a CR within the program.
fn line_length(decoder: &Decoder, format: &LineFormat, at: usize, limit: usize) -> Option<usize> {
    let image = decoder.image;
    let length = usize::from(image.byte(at + format.length));
    let has_crs = if format.starts_with_cr {
        image.byte(at) == CR && image.byte(at + length) == CR
    } else {
        length > 0 && image.byte(at + length - 1) == CR
    };
    let fits = length >= OVERHEAD && at + length + format.end_marker.len() <= limit;
    (has_crs && fits && !(format.is_end)(image.array(at))).then_some(length)
}

/// Whether decoding can go on from here after a broken line.
fn starts_line(decoder: &Decoder, format: &LineFormat, at: usize, limit: usize) -> bool {
    (format.starts_with_cr || decoder.image.byte(at - 1) == CR)
        && line_length(decoder, format, at, limit).is_some()
}

fn line(decoder: &mut Decoder, format: &LineFormat, dialect: Dialect, at: usize, length: usize) {
    let bytes = decoder.image.slice(at..at + length);
    let number = u16::from_le_bytes([bytes[format.number_low], bytes[format.number_high]]);
    let text = &bytes[format.text..][..length - OVERHEAD];
    let owner = format!("line {number}");
    let mut claim = |offset: usize, size: usize, detail: &str| {
        decoder.claim(
            at + offset..at + offset + size,
            Kind::Program,
            &owner,
            detail,
        );
    };
    claim(
        format.length,
        1,
        &format!("length: {}", show::count(length, "byte")),
    );
    claim(format.number_low.min(format.number_high), 2, "line number");
    let mut offset = format.text;
    for (size, detail) in dialect.explain(text) {
        claim(offset, size, &detail);
        offset += size;
    }
    claim(if format.starts_with_cr { 0 } else { length - 1 }, 1, "CR");

    let (address, text) = (Address::of(at), dialect.list(text));
    decoder.memory.lines.push(Line {
        number,
        address,
        bytes: bytes.into(),
        text,
    });
}
