//! The bytes to be decoded, with the little that is known about them from outside.

use std::ops::Range;

use crate::address::{ADDRESS_SPACE, Address};
use crate::layout::{self, Layout};

/// Why some bytes cannot be taken as a machine's memory.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImageError {
    #[error("there is no memory layout called `{0}`")]
    UnknownMachine(String),
    #[error("it has {size} bytes, but a RAM image for {machine} has {expected}")]
    WrongSize {
        machine: &'static str,
        size: usize,
        expected: &'static str,
    },
    #[error("the workspace of {0} cannot be moved")]
    FixedWorkspace(&'static str),
    #[error("a workspace at {0} would not fit in the image")]
    WorkspaceOutside(Address),
}

/// What a dump knows and a plain RAM image does not.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hints {
    /// The processor's stack pointer.
    pub stack_pointer: Option<Address>,
    /// The identity of the ROM. Stack frames hold its addresses, so they compare only under one ROM.
    pub rom: Option<String>,
}

/// A machine's address space at one moment.
#[derive(Clone)]
pub struct Image {
    pub(crate) layout: &'static dyn Layout,
    pub(crate) hints: Hints,
    pub(crate) workspace: Option<Address>,
    /// The part that was supplied. The rest reads as zero.
    pub(crate) present: Range<usize>,
    bytes: Vec<u8>,
}

impl Image {
    /// Takes all 64K, or just the RAM of a machine that has less.
    pub fn new(machine: &str, bytes: &[u8]) -> Result<Self, ImageError> {
        let layout =
            layout::named(machine).ok_or_else(|| ImageError::UnknownMachine(machine.into()))?;
        let origin = match bytes.len() {
            ADDRESS_SPACE => 0,
            size => layout
                .origin(bytes)
                .filter(|origin| origin + size <= ADDRESS_SPACE)
                .ok_or(ImageError::WrongSize {
                    machine: layout.name(),
                    size,
                    expected: layout.image_sizes(),
                })?,
        };
        let present = origin..origin + bytes.len();
        let mut space = vec![0; ADDRESS_SPACE];
        space[present.clone()].copy_from_slice(bytes);
        Ok(Self {
            layout,
            hints: Hints::default(),
            workspace: None,
            present,
            bytes: space,
        })
    }

    /// Takes the bytes as the memory of the first machine whose pointers make sense in them.
    pub fn recognise(bytes: &[u8]) -> Option<Self> {
        layout::ALL
            .iter()
            .filter_map(|layout| Self::new(layout.name(), bytes).ok())
            .find(|image| image.layout.recognises(image))
    }

    /// Says where the workspace starts, for a layout in which it can move.
    pub fn with_workspace(mut self, start: Address) -> Result<Self, ImageError> {
        let size = (self.layout.movable_workspace())
            .ok_or(ImageError::FixedWorkspace(self.layout.name()))?;
        if start.index() < self.present.start || start.index() + size > self.present.end {
            return Err(ImageError::WorkspaceOutside(start));
        }
        self.workspace = Some(start);
        Ok(self)
    }

    #[must_use]
    pub fn with_hints(mut self, hints: Hints) -> Self {
        self.hints = hints;
        self
    }

    /// The machine's name, as `--machine` spells it.
    pub fn machine(&self) -> &'static str {
        self.layout.name()
    }

    /// The whole address space.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Reads as zero beyond 64K, so that no pointer can lead outside the image.
    pub(crate) fn byte(&self, at: usize) -> u8 {
        self.bytes.get(at).copied().unwrap_or(0)
    }

    pub(crate) fn array<const N: usize>(&self, at: usize) -> [u8; N] {
        std::array::from_fn(|offset| self.byte(at + offset))
    }

    /// Two bytes, low first.
    pub(crate) fn word(&self, at: usize) -> usize {
        u16::from_le_bytes(self.array(at)).into()
    }

    /// As much of the range as lies below 64K.
    pub(crate) fn slice(&self, range: Range<usize>) -> &[u8] {
        let end = range.end.min(ADDRESS_SPACE);
        &self.bytes[range.start.min(end)..end]
    }

    /// The bytes before `terminator`, if it comes within `limit` bytes.
    pub(crate) fn until(&self, at: usize, terminator: u8, limit: usize) -> Option<&[u8]> {
        let bytes = self.slice(at..at + limit);
        Some(&bytes[..bytes.iter().position(|&byte| byte == terminator)?])
    }
}

impl std::fmt::Debug for Image {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Image")
            .field("machine", &self.machine())
            .field("hints", &self.hints)
            .finish_non_exhaustive()
    }
}
