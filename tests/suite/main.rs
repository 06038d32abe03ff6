//! Tests of the whole product, in one binary so that it is linked once.

mod advice;
mod assembler;
#[cfg(unix)]
mod browser;
mod budgets;
mod caches;
mod command_line;
mod conformance;
mod cpm;
mod debugger;
mod docs;
mod dumps;
mod editor;
mod examples;
mod faults;
mod files;
mod fixtures;
mod generator;
mod graphics;
mod harness;
#[cfg(unix)]
mod history;
mod host_calls;
mod inspecting;
mod library;
mod maps;
mod names;
mod numbers;
mod outputs;
mod porting;
mod profile;
mod program_files;
#[cfg(unix)]
mod pseudo_terminal;
mod random_lines;
mod roms;
mod running;
mod support;
mod system_calls;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod unsaved;
#[cfg(unix)]
mod window;
mod zx81;
