//! A Z80 computer that boots BASIC.
