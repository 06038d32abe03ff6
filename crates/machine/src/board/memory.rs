//! 64K of memory, part of which may be ROM.

use crate::Peek;
use std::ops::Range;

const SIZE: usize = 0x1_0000;

/// The address space. RAM starts as zeros, so that every run starts alike.
pub(crate) struct Memory {
    bytes: [u8; SIZE],
    rom_start: u16,
    rom_size: u16,
}

impl Memory {
    /// All RAM.
    pub fn new() -> Self {
        Self {
            bytes: [0; SIZE],
            rom_start: 0,
            rom_size: 0,
        }
    }

    /// RAM around a ROM socket. What `image` does not fill reads as erased EPROM.
    pub fn with_rom(socket: Range<u16>, image: &[u8]) -> Self {
        let mut memory = Self {
            rom_start: socket.start,
            rom_size: socket.end - socket.start,
            ..Self::new()
        };
        let rom = &mut memory.bytes[socket.start.into()..socket.end.into()];
        rom.fill(0xFF);
        rom[..image.len()].copy_from_slice(image);
        memory
    }

    #[inline(always)]
    pub fn read(&self, address: u16) -> u8 {
        self.bytes[usize::from(address)]
    }

    #[inline(always)]
    pub fn write(&mut self, address: u16, value: u8) {
        if !self.is_rom(address) {
            self.bytes[usize::from(address)] = value;
        }
    }

    #[inline(always)]
    pub fn is_rom(&self, address: u16) -> bool {
        address.wrapping_sub(self.rom_start) < self.rom_size
    }

    /// Every byte from `address` on, wrapping round at the top.
    pub fn bytes_from(&self, address: u16) -> impl Iterator<Item = u8> {
        (0..=u16::MAX).map(move |offset| self.read(address.wrapping_add(offset)))
    }

    pub fn write_bytes(&mut self, address: u16, bytes: &[u8]) {
        for (offset, &byte) in (0..=u16::MAX).zip(bytes) {
            self.write(address.wrapping_add(offset), byte);
        }
    }

    pub fn image(&self) -> &[u8] {
        &self.bytes[..]
    }

    /// Swaps the first bytes of memory for others.
    pub(super) fn overlay<const N: usize>(&mut self, mut bytes: [u8; N]) -> [u8; N] {
        self.bytes[..N].swap_with_slice(&mut bytes);
        bytes
    }
}

impl Peek for Memory {
    fn peek(&self, address: u16) -> u8 {
        self.read(address)
    }
}
