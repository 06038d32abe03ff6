//! Reads bus traces on standard input, and prints the CPU's table of usual successors.

use lomem_tools::successors::{fetched_opcode, source};
use std::io;

fn main() -> io::Result<()> {
    let mut opcodes = Vec::new();
    for line in io::stdin().lines() {
        opcodes.extend(fetched_opcode(&line?));
    }
    print!("{}", source(&opcodes));
    Ok(())
}
