//! Having a ROM enter a listing: it checks each line's syntax and makes its hidden numbers.

use super::board::{Board, FRAME, Landmark};
use super::edit_line::EditLine;
use super::keyboard::Matrix;
use crate::{BootError, Peek, RamSize};
use lomem_formats::zx81::system::{D_FILE, PROGRAM};
use lomem_formats::zx81::{Line, Listing, PFile, SourceLine, code, lines_in};

/// No ROM takes longer to start, or to take a line.
const ALLOWANCE: u64 = 1500 * FRAME;
/// `1`, the number under which each line is entered.
const LINE_ONE: u8 = code::ZERO + 1;

/// The `.P` file of a listing, as a machine with `rom` and `ram` would store it.
///
/// Each line is entered on its own copy of one machine, which is stopped as it takes a NEWLINE.
pub fn enter_zx81_listing(rom: &[u8], ram: RamSize, listing: &Listing) -> Result<PFile, BootError> {
    let machine = about_to_enter(rom)?;
    let enter = |source: &SourceLine| {
        enter(machine.clone(), &source.line).map_err(|cause| {
            let SourceLine {
                source_line, line, ..
            } = source;
            BootError::Unsuitable(format!("line {source_line}: {cause}: {line}"))
        })
    };
    let lines: Vec<Line> = listing
        .lines()
        .iter()
        .map(enter)
        .collect::<Result<_, _>>()?;
    PFile::from_lines(&lines, ram.bytes().into())
        .map_err(|error| BootError::Unsuitable(error.to_string()))
}

fn about_to_enter(rom: &[u8]) -> Result<Board, BootError> {
    let mut board = Board::new(rom, RamSize::SixteenK)?;
    let mut is_ready = take_newline(&mut board);
    board.set_edit_line(&EditLine::ending_with_cursor(vec![code::FAST]));
    is_ready = is_ready && take_newline(&mut board);
    let mute = || BootError::Unsuitable("the ROM does not answer its keyboard".into());
    is_ready.then_some(board).ok_or_else(mute)
}

/// Waits for the editor, and presses NEWLINE until it is taken.
fn take_newline(board: &mut Board) -> bool {
    if !board.run_to(Landmark::AwaitKey, ALLOWANCE) {
        return false;
    }
    board.run_for(12 * FRAME);
    board.press(Matrix::for_code(code::NEWLINE).unwrap_or_default());
    let is_taken = board.run_to(Landmark::ResetDebounce, ALLOWANCE);
    board.press(Matrix::NONE);
    is_taken
}

/// The text of a REM may hold codes that no editor could take, so it is added afterwards.
fn enter(mut board: Board, line: &Line) -> Result<Line, &'static str> {
    let (typed, remark) = line.text.split_at(line.remark_start());
    if typed.len() > board.edit_line_room() / 2 {
        return Err("the line is too long");
    }
    if typed.first().is_some_and(|&first| code::is_digit(first))
        || typed.contains(&code::NEWLINE)
        || typed.contains(&code::CURSOR)
    {
        return Err("syntax error");
    }
    board.set_edit_line(&EditLine::ending_with_cursor([&[LINE_ONE], typed].concat()));
    board.run_to(Landmark::AwaitKey, ALLOWANCE);
    let program = board.ula.peek_bytes(PROGRAM..board.peek_word(D_FILE));
    let (_, stored) = lines_in(&program).next().ok_or("syntax error")?;
    Ok(Line {
        number: line.number,
        text: [&stored.text, remark].concat(),
    })
}
