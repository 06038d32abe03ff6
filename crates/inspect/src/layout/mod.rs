//! How each machine lays out its memory.
//!
//! A layout is a table of workspace [`fields`] and a few facts about records. The five that are
//! compatible with BBC BASIC share the code that walks the [`program`] and the [`heap`].

mod acorn;
mod areas;
mod blocks;
mod fields;
mod heap;
mod program;
mod russell;
mod stack;
mod zx81;

use crate::decoder::Decoder;
use crate::image::Image;

pub(crate) trait Layout: Sync {
    /// As `--machine` spells it.
    fn name(&self) -> &'static str;

    /// Where an image that is smaller than 64K belongs, if this machine has one like it.
    fn origin(&self, bytes: &[u8]) -> Option<usize>;

    /// The sizes that an image may have, for an error message.
    fn image_sizes(&self) -> &'static str;

    /// The size of the workspace, if `--workspace` can move it.
    fn movable_workspace(&self) -> Option<usize> {
        None
    }

    /// The size of the room on the stack whose frame is, or was, at this address.
    fn local_block_size(&self, _image: &Image, _at: usize) -> Option<usize> {
        None
    }

    /// Whether the image's main pointers make sense in this layout.
    fn recognises(&self, image: &Image) -> bool;

    /// Writes down all that the bytes say. It must finish soon, whatever they are.
    fn decode(&self, decoder: &mut Decoder);
}

/// In the order in which they are tried on an image of an unknown machine.
pub(crate) const ALL: &[&dyn Layout] = &[
    &zx81::Zx81,
    &russell::Z80,
    &russell::DOS86,
    &acorn::BASIC_IV,
    &acorn::BASIC_II,
    &russell::CPM,
];

pub(crate) fn named(name: &str) -> Option<&'static dyn Layout> {
    ALL.iter().copied().find(|layout| layout.name() == name)
}
