//! Tells DIM blocks from garbage.
//!
//! Neither has a record: both are gaps between the records and strings of the heap. A block is a
//! gap into which a variable points. If the program has a DIM with a constant size for that
//! variable, the block ends there; otherwise it runs on to the next block or the end of the gap.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::heap::is_name_character;
use crate::address::Address;
use crate::decoder::Decoder;
use crate::model::{Block, Cell, Kind, Line};
use crate::show;

/// The variables that DIM statements point at blocks, with the size where it is one constant.
type Declared = HashMap<String, Option<usize>>;

pub(super) fn decode(decoder: &mut Decoder, heap: Range<usize>) {
    let declared = declared_blocks(&decoder.memory.lines);
    let pointers = pointers_into(decoder, &heap, &declared);
    for gap in decoder.unclaimed(heap) {
        // An undeclared variable counts only at the start of a gap: elsewhere it is a mere cursor.
        let mut starts = (pointers.range(gap.clone()))
            .filter(|&(&at, name)| at == gap.start || declared.contains_key(stem(name)))
            .peekable();
        while let Some((&start, name)) = starts.next() {
            let room = starts.peek().map_or(gap.end, |&(&next, _)| next) - start;
            let declared_size = declared.get(stem(name)).copied().flatten();
            let size = declared_size.map_or(room, |size| size.min(room));
            let detail = format!("{} reserved by DIM", show::count(size, "byte"));
            decoder.claim(
                start..start + size,
                Kind::Block,
                &format!("block at {name}"),
                detail,
            );
            let (name, address) = (name.clone(), Address::of(start));
            decoder.memory.blocks.push(Block {
                name,
                address,
                size,
            });
        }
        let detail =
            "nothing refers to these bytes; a string that moves leaves its old room behind";
        decoder.claim(gap, Kind::Garbage, "garbage", detail);
    }
}

/// For each address in the heap that some variable holds, the likeliest owner of a block there.
fn pointers_into(
    decoder: &Decoder,
    heap: &Range<usize>,
    declared: &Declared,
) -> BTreeMap<usize, String> {
    let mut pointers = BTreeMap::new();
    for cell in decoder
        .memory
        .variables
        .iter()
        .flat_map(|variable| variable.cells())
    {
        let Some(at) = as_address(cell).filter(|at| heap.contains(at)) else {
            continue;
        };
        let name = cell.name();
        match declared.get(stem(&name)) {
            // `DIM p -1` only reads the heap's end.
            Some(Some(0)) => {}
            Some(_)
                if !pointers
                    .get(&at)
                    .is_some_and(|it: &String| declared.contains_key(stem(it))) =>
            {
                pointers.insert(at, name);
            }
            _ => _ = pointers.entry(at).or_insert(name),
        }
    }
    pointers
}

fn as_address(cell: Cell) -> Option<usize> {
    let number = cell.value().as_number()?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

/// A variable's name, or an element's up to its bracket.
fn stem(name: &str) -> &str {
    name.split_inclusive('(').next().unwrap_or(name)
}

fn declared_blocks(lines: &[Line]) -> Declared {
    let mut declared = Declared::new();
    let statements = lines.iter().flat_map(|line| line.text.split(':'));
    let lists = statements.filter_map(|statement| Some(statement.split_once("DIM")?.1));
    for (name, size) in lists.flat_map(items).filter_map(block_item) {
        let known = declared.entry(name.into()).or_insert(size);
        if *known != size {
            *known = None;
        }
    }
    declared
}

/// Splits a list at the commas that are not in brackets.
fn items(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    list.split(move |character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == ',' && depth == 0
    })
}

/// Reads `name size` or `name(subscripts) size`. An array's DIM has no size after it.
fn block_item(item: &str) -> Option<(&str, Option<usize>)> {
    let item = item.trim();
    let size = item.trim_start_matches(|it| u8::try_from(it).is_ok_and(is_name_character));
    let size = size.strip_prefix('%').unwrap_or(size);
    let (name, size) = match size.strip_prefix('(') {
        Some(subscripts) => (stem(item), subscripts.split_once(')')?.1),
        None => (&item[..item.len() - size.len()], size),
    };
    let size = size.trim();
    if name.is_empty() || size.is_empty() || size.starts_with(['$', ')']) {
        return None;
    }
    let last = match size.strip_prefix('&') {
        Some(digits) => i32::from_str_radix(digits, 16),
        None => size.parse(),
    };
    Some((
        name,
        last.ok()
            .and_then(|last| usize::try_from(i64::from(last) + 1).ok()),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_items_of_a_dim() {
        let list = " a% 9,grid(2,3),b &FF,c%(i) n*2,P%-1,s$(4)";
        let found: Vec<_> = items(list).filter_map(block_item).collect();
        let expected = [
            ("a%", Some(10)),
            ("b", Some(256)),
            ("c%(", None),
            ("P%", Some(0)),
        ];
        assert_eq!(found, expected);
    }
}
