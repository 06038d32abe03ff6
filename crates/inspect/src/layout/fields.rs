//! Workspace cells, described by tables.

use lomem_formats::Dialect;

use crate::address::Address;
use crate::decoder::Decoder;
use crate::model::{self, Field, Kind};
use crate::show;

/// Says what the bytes of a cell mean. Two cells are the same to a diff if this text is the same.
pub(crate) type Meaning = fn(&Decoder, &[u8]) -> String;

/// One row of a layout's table.
pub(crate) struct FieldSpec {
    offset: usize,
    size: usize,
    name: &'static str,
    meaning: Meaning,
    about: &'static str,
    kind: Kind,
}

/// A cell that holds documented state.
pub(crate) const fn state(
    offset: usize,
    size: usize,
    name: &'static str,
    meaning: Meaning,
    about: &'static str,
) -> FieldSpec {
    FieldSpec {
        offset,
        size,
        name,
        meaning,
        about,
        kind: Kind::Workspace,
    }
}

/// A cell that a diff ignores.
pub(crate) const fn scratch(
    offset: usize,
    size: usize,
    name: &'static str,
    meaning: Meaning,
    about: &'static str,
) -> FieldSpec {
    FieldSpec {
        kind: Kind::Scratch,
        ..state(offset, size, name, meaning, about)
    }
}

/// Decodes a table whose offsets count from `base`. The program must have been decoded.
pub(crate) fn decode(decoder: &mut Decoder, base: usize, table: &[FieldSpec]) {
    for spec in table {
        let range = base + spec.offset..base + spec.offset + spec.size;
        let bytes = decoder.image.slice(range.clone());
        let text = (spec.meaning)(decoder, bytes);
        let detail = match text.as_str() {
            "" => spec.about.to_owned(),
            text => format!("{text} ({})", spec.about),
        };
        decoder.claim(range.clone(), spec.kind, spec.name, detail);
        decoder.memory.fields.push(Field {
            name: spec.name.into(),
            address: Address::of(range.start),
            size: spec.size,
            value: (spec.size <= 5).then(|| unsigned(bytes)),
            text,
            about: spec.about,
            scratch: spec.kind == Kind::Scratch,
        });
    }
}

/// Low byte first.
pub(crate) fn unsigned(bytes: &[u8]) -> u64 {
    (bytes.iter().rev()).fold(0, |value, &byte| value << 8 | u64::from(byte))
}

pub(crate) fn decimal(_: &Decoder, bytes: &[u8]) -> String {
    unsigned(bytes).to_string()
}

/// Two digits for each byte, so an address looks like one.
pub(crate) fn hex(_: &Decoder, bytes: &[u8]) -> String {
    format!("&{:01$X}", unsigned(bytes), 2 * bytes.len())
}

/// For a buffer whose bytes say nothing on their own.
pub(crate) fn opaque(_: &Decoder, _: &[u8]) -> String {
    String::new()
}

/// The text before the first CR or zero byte.
pub(crate) fn text(_: &Decoder, bytes: &[u8]) -> String {
    let text = bytes.split(|&byte| matches!(byte, 0 | b'\r')).next();
    show::quoted(&show::latin1(text.unwrap_or_default()))
}

/// A line that was typed, and may have been tokenised where it lay.
pub(crate) fn typed_line(_: &Decoder, bytes: &[u8]) -> String {
    let text = bytes.split(|&byte| matches!(byte, 0 | b'\r')).next();
    show::quoted(&Dialect::Acorn4.list(text.unwrap_or_default()))
}

/// An error message, in which keywords may be tokens, even after a quote.
pub(crate) fn message(dialect: Dialect, bytes: &[u8]) -> String {
    let spell = |&byte| match dialect.keyword(byte).filter(|_| !byte.is_ascii()) {
        Some(keyword) => keyword.into(),
        None if byte == 0x8D && dialect == Dialect::Acorn4 => "Missing ".into(),
        None => show::latin1(&[byte]),
    };
    bytes.iter().map(spell).collect::<Vec<String>>().concat()
}

/// A pointer of which only the line is specified.
pub(crate) fn some_line(decoder: &Decoder, bytes: &[u8]) -> String {
    match decoder.line_number_at(unsigned(bytes) as usize) {
        Some(number) => format!("line {number}"),
        None => "not in the program".into(),
    }
}

/// A pointer to one byte of the program. Told so, it stays the same when earlier lines grow.
pub(crate) fn place_in_program(decoder: &Decoder, bytes: &[u8]) -> String {
    place(decoder, unsigned(bytes) as usize).unwrap_or_else(|| hex(decoder, bytes))
}

/// `line 40, byte 5`, if the address is in the program.
pub(crate) fn place(decoder: &Decoder, at: usize) -> Option<String> {
    let line = model::line_at(&decoder.memory.lines, at)?;
    Some(format!(
        "line {}, byte {}",
        line.number,
        at - line.address.index()
    ))
}
