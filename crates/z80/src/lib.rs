//! A cycle-accurate Z80.
