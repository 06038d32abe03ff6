//! BASIC program files.
