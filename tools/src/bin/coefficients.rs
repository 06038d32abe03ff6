//! Prints `roms-src/basic/numbers/coefficients.asm`.

fn main() {
    print!("{}", lomem_tools::coefficients::assembly());
}
