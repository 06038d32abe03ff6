//! The crate as its users see it.

mod hints;
mod pasted;
mod properties;
mod text;
mod tokenised;
mod zx81;

use lomem_formats::{Dialect, Line, Program, Tokenised};

fn program(dialect: Dialect, lines: &[(u16, &[u8])]) -> Tokenised {
    let lines = lines.iter().map(|&(number, text)| Line {
        number,
        text: text.to_vec(),
    });
    Tokenised::new(dialect, lines.collect()).unwrap()
}

#[track_caller]
fn read_tokenised(bytes: &[u8]) -> Tokenised {
    match Program::read(bytes) {
        Ok(Program::Tokenised(program)) => program,
        other => panic!("{bytes:02X?} gave {other:?}"),
    }
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Program::read(bytes.as_ref()).unwrap_err().to_string()
}
