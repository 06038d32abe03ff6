//! A VDU byte stream as text, ANSI or pixels.
