//! Tests of the whole product, in one binary so that it is linked once.

mod assembler;
mod command_line;
mod docs;
mod faults;
mod files;
mod porting;
mod program_files;
mod random_lines;
mod roms;
mod running;
mod support;
mod system_calls;
