//! The register file.

/// How the CPU answers INT.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum InterruptMode {
    /// Execute the instruction that the device puts on the bus.
    #[default]
    Zero = 0,
    /// Call address 0x0038.
    One = 1,
    /// Call through the vector that I and the device's byte address.
    Two = 2,
}

impl InterruptMode {
    /// The mode that `IM number` selects.
    pub const fn from_number(number: u8) -> Option<Self> {
        match number {
            0 => Some(Self::Zero),
            1 => Some(Self::One),
            2 => Some(Self::Two),
            _ => None,
        }
    }
}

/// Every register. The default is all zero.
// The halves of a pair lie apart so that the compiler never joins two byte accesses into one
// wide access: a wide load that follows a narrow store stalls the host.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
#[allow(missing_docs, reason = "the registers have their usual names")]
pub struct Registers {
    pub a: u8,
    pub b: u8,
    pub d: u8,
    pub h: u8,
    pub f: u8,
    pub c: u8,
    pub e: u8,
    pub l: u8,
    pub ix: u16,
    pub iy: u16,
    pub sp: u16,
    pub pc: u16,
    /// The internal address latch, also called MEMPTR. It shows in the flags of `BIT n,(HL)`.
    pub wz: u16,
    pub af_alt: u16,
    pub bc_alt: u16,
    pub de_alt: u16,
    pub hl_alt: u16,
    pub i: u8,
    pub(crate) refresh: Refresh,
    /// Maskable interrupts are enabled.
    pub iff1: bool,
    /// Keeps `iff1` during an NMI.
    pub iff2: bool,
    pub interrupt_mode: InterruptMode,
}

macro_rules! pairs {
    ($($get:ident, $set:ident = $high:ident : $low:ident;)*) => {$(
        #[doc = concat!("The pair `", stringify!($get), "`.")]
        #[inline(always)]
        pub const fn $get(&self) -> u16 {
            (self.$high as u16) << 8 | self.$low as u16
        }

        #[doc = concat!("Sets the pair `", stringify!($get), "`.")]
        #[inline(always)]
        pub const fn $set(&mut self, value: u16) {
            self.$high = (value >> 8) as u8;
            self.$low = value as u8;
        }
    )*};
}

impl Registers {
    pairs! {
        af, set_af = a:f;
        bc, set_bc = b:c;
        de, set_de = d:e;
        hl, set_hl = h:l;
    }

    /// The refresh counter.
    #[inline(always)]
    pub const fn r(&self) -> u8 {
        self.refresh.value()
    }

    /// Sets the refresh counter.
    #[inline(always)]
    pub const fn set_r(&mut self, value: u8) {
        self.refresh = Refresh::new(value);
    }
}

/// R, turned left by one bit so that adding 2 counts in its low seven and spares the eighth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Refresh(u8);

impl Refresh {
    #[inline(always)]
    pub const fn new(value: u8) -> Self {
        Self(value.rotate_left(1))
    }

    #[inline(always)]
    pub const fn value(self) -> u8 {
        self.0.rotate_right(1)
    }

    #[inline(always)]
    pub const fn next(self) -> Self {
        Self(self.0.wrapping_add(2))
    }

    #[inline(always)]
    pub const fn previous(self) -> Self {
        Self(self.0.wrapping_sub(2))
    }
}
