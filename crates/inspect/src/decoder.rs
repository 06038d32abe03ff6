//! The notebook in which a layout writes down what it finds.
//!
//! Every byte can be claimed once. That is what exposes cycles and overlaps, and what makes the
//! work on any 64K of bytes finite. Bytes that nobody claims belong to their region.

use std::ops::Range;

use crate::address::{ADDRESS_SPACE, Address};
use crate::image::Image;
use crate::model::{self, Extent, Frame, Kind, Memory, Problem, Real, Region, Span, Usage, Value};

/// Decodes an image. It cannot fail: what makes no sense is listed in [`Memory::problems`].
pub fn decode(image: &Image) -> Memory {
    let mut decoder = Decoder::new(image);
    image.layout.decode(&mut decoder);
    decoder.finish()
}

pub(crate) struct Decoder<'a> {
    pub(crate) image: &'a Image,
    /// Push lines, variables and the like here, and claim their bytes.
    pub(crate) memory: Memory,
    /// For each byte, the span that claimed it.
    claims: Vec<Option<u32>>,
    /// For each byte, its region's place in `region_names`.
    regions: Vec<Option<u8>>,
    region_names: Vec<(&'static str, Kind)>,
}

impl<'a> Decoder<'a> {
    fn new(image: &'a Image) -> Self {
        let mut decoder = Self {
            image,
            memory: Memory {
                machine: image.machine(),
                regions: Vec::new(),
                fields: Vec::new(),
                lines: Vec::new(),
                chains: Vec::new(),
                variables: Vec::new(),
                routines: Vec::new(),
                blocks: Vec::new(),
                garbage: Vec::new(),
                frames: Vec::new(),
                usage: Usage::default(),
                problems: Vec::new(),
                spans: Vec::new(),
                image: image.clone(),
                real: |bytes| Value::Real(Real::exponent_first(bytes)),
            },
            claims: vec![None; ADDRESS_SPACE],
            regions: vec![None; ADDRESS_SPACE],
            region_names: Vec::new(),
        };
        for absent in [0..image.present.start, image.present.end..ADDRESS_SPACE] {
            decoder.region("not in the image", Kind::Absent, absent);
        }
        decoder
    }

    /// Names an area. Where two overlap the earlier wins, so give fixed areas first.
    pub(crate) fn region(&mut self, name: &'static str, kind: Kind, range: Range<usize>) {
        let names = &mut self.region_names;
        let index = names.iter().position(|&known| known == (name, kind));
        let index = index.unwrap_or_else(|| {
            names.push((name, kind));
            names.len() - 1
        });
        for region in &mut self.regions[within_memory(range)] {
            region.get_or_insert(index as u8);
        }
    }

    /// Explains those of the bytes that nothing has claimed yet.
    pub(crate) fn claim(
        &mut self,
        range: Range<usize>,
        kind: Kind,
        owner: &str,
        detail: impl AsRef<str>,
    ) {
        for run in self.unclaimed(range) {
            self.claims[run.clone()].fill(Some(self.memory.spans.len() as u32));
            self.memory.spans.push(Span {
                address: Address::of(run.start),
                size: run.len(),
                kind,
                owner: owner.into(),
                detail: detail.as_ref().into(),
            });
        }
    }

    /// The first claim on any of these bytes.
    pub(crate) fn claimant(&self, range: Range<usize>) -> Option<&Span> {
        let index = self.claims[within_memory(range)].iter().flatten().next()?;
        Some(&self.memory.spans[*index as usize])
    }

    /// The runs of bytes in the range that nothing has claimed.
    pub(crate) fn unclaimed(&self, range: Range<usize>) -> Vec<Range<usize>> {
        let range = within_memory(range);
        runs(&self.claims[range.clone()], range.start)
            .filter_map(|(run, claim)| claim.is_none().then_some(run))
            .collect()
    }

    pub(crate) fn problem(&mut self, at: usize, message: impl Into<String>) {
        self.memory.problems.push(Problem {
            address: Address::of(at),
            message: message.into(),
        });
    }

    /// Records an open loop or call, and claims its bytes.
    pub(crate) fn frame(&mut self, range: Range<usize>, owner: &str, text: String) {
        self.claim(range.clone(), Kind::Stack, owner, &text);
        self.memory.frames.push(Frame {
            address: Address::of(range.start),
            size: range.len(),
            text,
        });
    }

    /// The number of the line, among those decoded so far, in which an address lies.
    pub(crate) fn line_number_at(&self, at: usize) -> Option<u16> {
        model::line_at(&self.memory.lines, at).map(|line| line.number)
    }

    /// Marks the stack from `pointer` up to the end of `room`, and below it what the stack has
    /// left behind. The rest of `room` is free.
    ///
    /// Memory starts as zeros, so the dead stack is taken to end where a long run of them begins,
    /// unless that run was a LOCAL array.
    pub(crate) fn stack_and_free_space(&mut self, room: Range<usize>, pointer: Option<usize>) {
        const UNTOUCHED_RUN: usize = 1024;
        let room = within_memory(room);
        let pointer = pointer.filter(|at| (room.start..=room.end).contains(at));
        let top = pointer.unwrap_or(room.end);
        let mut reached = top;
        for at in (room.start..top).rev() {
            let block = self.image.layout.local_block_size(self.image, at);
            let end = at + block.filter(|size| at + size <= room.end).unwrap_or(0);
            if (end > at || self.image.byte(at) != 0) && end + UNTOUCHED_RUN >= reached {
                reached = at;
            }
        }
        let (owner, detail) = match pointer {
            Some(_) => ("dead stack", "left behind below the stack pointer"),
            None => ("stack", "in use or dead: the image has no stack pointer"),
        };
        self.claim(reached..top, Kind::DeadStack, owner, detail);
        self.region("free space", Kind::Free, room.start..top);
        self.region("stack", Kind::Stack, top..room.end);
        self.memory.usage.free = top - room.start;
        self.memory.usage.stack = pointer.map(|at| room.end - at);
    }

    fn finish(mut self) -> Memory {
        self.region("unmapped", Kind::Absent, 0..ADDRESS_SPACE);
        let regions: Vec<Region> = runs(&self.regions, 0)
            .filter_map(|(run, region)| {
                let (name, kind) = self.region_names[usize::from(region?)];
                Some(Region {
                    name,
                    address: Address::of(run.start),
                    size: run.len(),
                    kind,
                })
            })
            .collect();
        for region in &regions {
            self.claim(region.range(), region.kind, region.name, "");
        }

        let mut memory = self.memory;
        memory.regions = regions;
        memory.spans.sort_by_key(|span| span.address);
        memory.problems.sort_by_key(|problem| problem.address);
        (memory.variables).sort_by_key(|variable| (!variable.is_static, variable.address));
        memory.routines.sort_by_key(|routine| routine.address);
        let of_kind = |kind| memory.spans.iter().filter(move |span| span.kind == kind);
        memory.garbage = of_kind(Kind::Garbage)
            .map(|span| Extent {
                address: span.address,
                size: span.size,
            })
            .collect();
        memory.usage.garbage = of_kind(Kind::Garbage).map(|span| span.size).sum();
        memory.usage.spare = of_kind(Kind::Spare).map(|span| span.size).sum();
        memory
    }
}

/// The part of a range that exists. A backward range is empty.
pub(crate) fn within_memory(range: Range<usize>) -> Range<usize> {
    let end = range.end.min(ADDRESS_SPACE);
    range.start.min(end)..end
}

/// Each run of equal items, with its addresses if the first item is at `start`.
fn runs<T: PartialEq + Copy>(
    items: &[T],
    mut start: usize,
) -> impl Iterator<Item = (Range<usize>, T)> {
    items.chunk_by(PartialEq::eq).map(move |run| {
        start += run.len();
        (start - run.len()..start, run[0])
    })
}
