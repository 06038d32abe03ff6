//! The CPU as bytes. The layout is fixed, so stored snapshots stay readable.

use crate::{Boundary, Cpu, InterruptMode};

const WORDS: usize = 13;

/// Each boundary, at the index that stands for it in a snapshot.
const BOUNDARIES: [Boundary; 7] = [
    Boundary::Ordinary,
    Boundary::AfterEi,
    Boundary::AfterLoadFromIr,
    Boundary::AfterRestoringIff1,
    Boundary::Halted,
    Boundary::PrefixIx,
    Boundary::PrefixIy,
];

impl Cpu {
    /// The length of a snapshot.
    pub const SNAPSHOT_SIZE: usize = 2 * WORDS + 7;

    /// The whole state: AF, BC, DE, HL, their alternates, IX, IY, SP, PC and WZ, low byte first,
    /// then a byte each for I, R, IFF1, IFF2, the interrupt mode, Q and the [`Boundary`].
    pub fn to_bytes(&self) -> [u8; Self::SNAPSHOT_SIZE] {
        let r = &self.registers;
        #[rustfmt::skip]
        let words: [u16; WORDS] = [
            r.af(), r.bc(), r.de(), r.hl(), r.af_alt, r.bc_alt, r.de_alt, r.hl_alt,
            r.ix, r.iy, r.sp, r.pc, r.wz,
        ];
        let mut bytes = [0; Self::SNAPSHOT_SIZE];
        let (head, tail) = bytes.split_at_mut(2 * WORDS);
        head.copy_from_slice(words.map(u16::to_le_bytes).as_flattened());
        tail.copy_from_slice(&[
            r.i,
            r.r(),
            r.iff1.into(),
            r.iff2.into(),
            r.interrupt_mode as u8,
            self.q,
            self.boundary as u8,
        ]);
        bytes
    }

    /// The reverse of [`to_bytes`](Self::to_bytes), or `None` if no CPU gives these bytes.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (head, tail) = bytes.split_at_checked(2 * WORDS)?;
        let &[i, refresh, iff1 @ 0..=1, iff2 @ 0..=1, mode, q, boundary] = tail else {
            return None;
        };
        let word = |index: usize| u16::from_le_bytes([head[2 * index], head[2 * index + 1]]);

        let mut cpu = Self::new();
        let r = &mut cpu.registers;
        r.set_af(word(0));
        r.set_bc(word(1));
        r.set_de(word(2));
        r.set_hl(word(3));
        [r.af_alt, r.bc_alt, r.de_alt, r.hl_alt] = [4, 5, 6, 7].map(word);
        [r.ix, r.iy, r.sp, r.pc, r.wz] = [8, 9, 10, 11, 12].map(word);
        r.i = i;
        r.set_r(refresh);
        (r.iff1, r.iff2) = (iff1 == 1, iff2 == 1);
        r.interrupt_mode = InterruptMode::from_number(mode)?;
        cpu.q = q;
        cpu.boundary = *BOUNDARIES.get(usize::from(boundary))?;
        Some(cpu)
    }
}
