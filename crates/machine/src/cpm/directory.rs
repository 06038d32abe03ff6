//! The folder, dressed as an 8 MiB disk with 16K blocks for programs that list or measure it.

use super::fcb::{MOST_RECORDS, Name, RECORDS_PER_EXTENT, extent_fields};
use crate::Folder;
use cap_std::fs::File;

pub(super) const RECORD_SIZE: usize = 128;

const BLOCKS: usize = 512;

/// A directory entry names eight blocks, and here a block is one extent.
const EXTENTS_PER_ENTRY: u32 = 8;

/// The disk parameter block.
#[rustfmt::skip]
pub(super) const PARAMETER_BLOCK: [u8; 15] = [
    128, 0,     // records in a track
    7, 127,     // block shift and mask
    7,          // extent mask
    0xFF, 0x01, // last block
    0xFF, 0x01, // last directory entry
    0x80, 0,    // blocks that the directory takes
    0, 0,       // entries to check for a changed disk
    0, 0,       // reserved tracks
];

pub(super) type Entry = [u8; 32];

/// The files that match a pattern, in order, with their host names. Files whose names do not fit
/// CP/M's are out of its sight.
pub(super) fn matching(folder: &Folder, pattern: Name) -> Vec<(Name, String)> {
    let host_names = folder.list().unwrap_or_default().into_iter();
    let mut files: Vec<_> = host_names
        .filter_map(|host_name| Some((Name::of_host_file(&host_name)?, host_name)))
        .filter(|&(name, _)| pattern.matches(name))
        .collect();
    files.sort();
    files.dedup_by_key(|&mut (name, _)| name);
    files
}

/// A file's length in whole records.
pub(super) fn length_of(file: &File) -> u32 {
    let bytes = file.metadata().map_or(0, |metadata| metadata.len());
    bytes.div_ceil(RECORD_SIZE as u64).min(MOST_RECORDS.into()) as u32
}

fn length_of_named(folder: &Folder, host_name: &str) -> u32 {
    folder
        .open_file(host_name, false)
        .map_or(0, |file| length_of(&file))
}

/// The directory entries that match a pattern and cover an extent, or any extent.
pub(super) fn search(folder: &Folder, pattern: Name, extent: Option<u32>, user: u8) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (name, host_name) in matching(folder, pattern) {
        let length = length_of_named(folder, &host_name);
        let all = 0..=length.saturating_sub(1) / RECORDS_PER_EXTENT / EXTENTS_PER_ENTRY;
        let wanted =
            all.filter(|&index| extent.is_none_or(|extent| extent / EXTENTS_PER_ENTRY == index));
        entries.extend(wanted.map(|index| entry(user, name, length, index)));
    }
    entries
}

fn entry(user: u8, name: Name, length: u32, index: u32) -> Entry {
    let first = index * EXTENTS_PER_ENTRY;
    let extents = first
        ..length
            .div_ceil(RECORDS_PER_EXTENT)
            .min(first + EXTENTS_PER_ENTRY);
    let [extent, module, count] = extent_fields(extents.clone().last().unwrap_or(0), length);

    let mut entry = [0; 32];
    entry[0] = user;
    entry[1..12].copy_from_slice(&name.0);
    entry[12..16].copy_from_slice(&[extent, 0, module, count]);
    for (slot, extent) in entry[16..].chunks_exact_mut(2).zip(extents) {
        slot.copy_from_slice(&(extent as u16 + 1).to_le_bytes());
    }
    entry
}

/// A bit for each block, set for as many as the directory and the files would fill.
pub(super) fn allocation_map(folder: &Folder) -> [u8; BLOCKS / 8] {
    let blocks_of = |(_, host_name): (Name, String)| {
        length_of_named(folder, &host_name).div_ceil(RECORDS_PER_EXTENT) as usize
    };
    let used = 1 + matching(folder, Name::ANY)
        .into_iter()
        .map(blocks_of)
        .sum::<usize>();
    std::array::from_fn(|index| (0xFF00_u16 >> used.saturating_sub(8 * index).min(8)) as u8)
}
