//! The addresses of the system variables that tools need.

#![allow(missing_docs)]

pub const ERR_NR: u16 = 0x4000;
pub const FLAGS: u16 = 0x4001;
pub const ERR_SP: u16 = 0x4002;
pub const RAMTOP: u16 = 0x4004;
pub const PPC: u16 = 0x4007;
/// The first byte of a `.P` file.
pub const VERSN: u16 = 0x4009;
pub const D_FILE: u16 = 0x400C;
pub const DF_CC: u16 = 0x400E;
pub const VARS: u16 = 0x4010;
pub const E_LINE: u16 = 0x4014;
pub const CH_ADD: u16 = 0x4016;
pub const STKBOT: u16 = 0x401A;
pub const STKEND: u16 = 0x401C;
pub const MEM: u16 = 0x401F;
pub const DF_SZ: u16 = 0x4022;
pub const LAST_K: u16 = 0x4025;
pub const DB_ST: u16 = 0x4027;
pub const MARGIN: u16 = 0x4028;
pub const NXTLIN: u16 = 0x4029;
pub const FLAGX: u16 = 0x402D;
pub const SEED: u16 = 0x4032;
pub const FRAMES: u16 = 0x4034;
pub const PR_CC: u16 = 0x4038;
pub const S_POSN: u16 = 0x4039;
pub const CDFLAG: u16 = 0x403B;
pub const MEMBOT: u16 = 0x405D;
/// The first program line.
pub const PROGRAM: u16 = 0x407D;

/// No line starts with this byte or a higher one.
pub const END_OF_PROGRAM: u8 = 0x40;
pub const END_OF_VARIABLES: u8 = 0x80;
