//! What a stream of console bytes can ask for.

use crate::geometry::{Area, Position};

/// One whole request, with its parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    Print(u8),
    Bell,
    Left,
    Right,
    Down,
    Up,
    Return,
    /// To the next multiple of eight columns.
    NextTabStop,
    Delete,
    Home,
    /// `TAB(x,y)`, relative to the text window.
    MoveCursor(Position),
    ClearText,
    ClearToEndOfLine,
    ClearToEndOfScreen,
    InsertLine,
    DeleteLine,
    ShowCursor(bool),
    /// VDU 6 and VDU 21.
    Enable(bool),
    /// VDU 5 and VDU 4.
    TextAtGraphicsCursor(bool),
    Colour(u8),
    GraphicsColour {
        action: u8,
        colour: u8,
    },
    Palette {
        logical: u8,
        physical: u8,
        rgb: [u8; 3],
    },
    DefaultColours,
    Mode(u8),
    DefineCharacter(u8, [u8; 8]),
    /// VDU 23,6: which of every eight points of a dotted line are drawn.
    DotPattern(u8),
    /// VDU 23,2 to 23,5: one of the four fill patterns, counted from 0.
    FillPattern(usize, [u8; 8]),
    TextWindow(Area),
    GraphicsWindow {
        left: i16,
        bottom: i16,
        right: i16,
        top: i16,
    },
    DefaultWindows,
    Origin(i16, i16),
    ClearGraphics,
    Plot {
        kind: u8,
        x: i16,
        y: i16,
    },
    /// An ANSI escape sequence, without its ESC.
    Ansi(Vec<u8>),
}
