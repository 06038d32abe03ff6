//! The display file, drawn on a terminal.

use crate::Console;
use lomem_formats::zx81::{Screen, code};

const COLOUR: u8 = 17;
const DEFINE: u8 = 23;
const MOVE: u8 = 31;
const CLEAR: u8 = 12;
const BLACK: u8 = 0;
const WHITE: u8 = 7;
const BACKGROUND: u8 = 128;
/// The VDU's characters from here stand for the graphics.
const FIRST_GRAPHIC: u8 = 224;

/// What the terminal is showing.
#[derive(Clone, Debug, Default)]
pub(super) struct Monitor {
    shown: Option<Screen>,
    has_remark: bool,
}

impl Monitor {
    /// Draws the cells that have changed, and leaves the cursor under them.
    pub fn show(&mut self, screen: Screen, console: &mut dyn Console) {
        if self.shown.as_ref() == Some(&screen) {
            return;
        }
        let mut bytes = Vec::new();
        if self.shown.is_none() {
            bytes.push(CLEAR);
            for graphic in 1..code::QUOTE {
                bytes.extend([DEFINE, FIRST_GRAPHIC + graphic]);
                bytes.extend(shape(graphic));
            }
        }
        for (row, cells) in screen.rows.iter().enumerate() {
            if self
                .shown
                .as_ref()
                .is_none_or(|shown| shown.rows[row] != *cells)
            {
                bytes.extend([MOVE, 0, row as u8]);
                bytes.extend(cells.iter().flat_map(|&cell| vdu_bytes(cell)));
            }
        }
        let below = Screen::ROWS as u8 - 1;
        bytes.extend([
            COLOUR,
            WHITE,
            COLOUR,
            BACKGROUND + BLACK,
            MOVE,
            Screen::COLUMNS as u8,
            below,
        ]);
        bytes.into_iter().for_each(|byte| console.write(byte));
        self.shown = Some(screen);
    }

    pub fn clear_remark(&mut self, console: &mut dyn Console) {
        if self.has_remark {
            self.remark("", console);
        }
    }

    /// Shows a message to the right of the screen's last row.
    pub fn remark(&mut self, text: &str, console: &mut dyn Console) {
        const WIDTH: usize = 46;
        self.has_remark = !text.is_empty();
        let text: Vec<u8> = text
            .chars()
            .map(|c| u8::try_from(c).unwrap_or(b'?'))
            .collect();
        for row in 0..4 {
            let mut piece = text.chunks(WIDTH).nth(row).unwrap_or_default().to_vec();
            piece.resize(WIDTH, b' ');
            let start = [
                MOVE,
                Screen::COLUMNS as u8 + 1,
                (Screen::ROWS - 4 + row) as u8,
            ];
            start
                .into_iter()
                .chain(piece)
                .for_each(|byte| console.write(byte));
        }
    }
}

fn vdu_bytes(cell: u8) -> [u8; 5] {
    let (ink, paper) = if cell & code::INVERSE == 0 {
        (BLACK, WHITE)
    } else {
        (WHITE, BLACK)
    };
    let character = match cell & !code::INVERSE {
        graphic @ 1..code::QUOTE => FIRST_GRAPHIC + graphic,
        plain => u8::try_from(code::to_char(plain)).unwrap_or(b'?'),
    };
    [COLOUR, ink, COLOUR, BACKGROUND + paper, character]
}

/// The rows of a graphic: quarters for codes 1 to 7, and then the three greys.
fn shape(graphic: u8) -> [u8; 8] {
    let quarter = |bit: u8, pixels: u8| if graphic & bit == 0 { 0 } else { pixels };
    std::array::from_fn(|row| match (graphic, row < 4) {
        (..=7, true) => quarter(1, 0xF0) | quarter(2, 0x0F),
        (..=7, false) => quarter(4, 0xF0),
        (9, true) | (10, false) => 0,
        _ => 0xAA >> (row % 2),
    })
}
