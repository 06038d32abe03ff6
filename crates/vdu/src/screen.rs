//! Everything that is on the screen, and what each command does to it.

use serde::{Deserialize, Serialize};

use crate::canvas::Canvas;
use crate::command::Command;
use crate::font::Font;
use crate::geometry::Position;
use crate::graphics::Graphics;
use crate::mode::{Kind, Mode};
use crate::palette::Palette;
use crate::text::{Change, Scroll, TextScreen};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Screen {
    pub mode: Mode,
    /// The size of the mode's grid, except on a terminal where no MODE has been chosen.
    pub text: TextScreen,
    pub canvas: Canvas,
    pub graphics: Graphics,
    pub palette: Palette,
    pub font: Font,
    pub cursor_shown: bool,
    pub text_at_graphics_cursor: bool,
    /// Where an ANSI sequence asked for the cursor to be remembered.
    pub saved_cursor: Position,
}

impl Screen {
    pub fn new(mode: Mode) -> Self {
        Self {
            mode,
            text: TextScreen::new(mode.text, mode.default_pen()),
            canvas: Canvas::new(mode),
            graphics: Graphics::new(mode),
            palette: Palette::new(mode),
            font: Font::default(),
            cursor_shown: true,
            text_at_graphics_cursor: false,
            saved_cursor: Position::default(),
        }
    }

    pub fn is_consistent(&self) -> bool {
        self.mode.exists()
            && self.text.is_consistent()
            && self.canvas.suits(self.mode)
            && self.graphics.suits(self.mode)
    }

    /// Afterwards `text.changes` lists what the command did to the text.
    pub fn obey(&mut self, command: &Command) {
        self.text.changes.clear();
        if self.text_at_graphics_cursor && self.obey_at_graphics_cursor(command) {
            return;
        }
        self.obey_text(command);
        self.obey_settings(command);
        if self.mode.kind == Kind::Graphics {
            self.obey_graphics(command);
        }
        if self.mode.kind != Kind::Teletext && self.text.size == self.mode.text {
            self.paint_text();
        }
    }

    fn obey_text(&mut self, command: &Command) {
        let text = &mut self.text;
        match *command {
            Command::Print(code) => {
                text.put(code);
                text.right();
            }
            Command::Delete => {
                text.left();
                text.put(b' ');
            }
            Command::Left => text.left(),
            Command::Right => text.right(),
            Command::Down => text.down(),
            Command::Up => text.up(),
            Command::Return => text.carriage_return(),
            Command::NextTabStop => text.next_tab_stop(),
            Command::Home => text.home(),
            Command::MoveCursor(to) => text.move_to(to),
            Command::ClearText => {
                text.clear(text.window);
                text.home();
            }
            Command::ClearToEndOfLine => text.clear_to_end_of_line(),
            Command::ClearToEndOfScreen => text.clear_to_end_of_screen(),
            Command::InsertLine => text.scroll_from_cursor(Scroll::Down),
            Command::DeleteLine => text.scroll_from_cursor(Scroll::Up),
            Command::TextWindow(window) => text.set_window(window),
            Command::Ansi(ref sequence) => self.obey_ansi(sequence),
            _ => {}
        }
    }

    fn obey_settings(&mut self, command: &Command) {
        match *command {
            Command::ShowCursor(shown) => self.cursor_shown = shown,
            Command::Colour(colour @ ..128) => self.text.pen.foreground = self.mode.logical(colour),
            Command::Colour(colour) => self.text.pen.background = self.mode.logical(colour),
            Command::Palette {
                logical,
                physical,
                rgb,
            } => {
                self.palette.set(self.mode.logical(logical), physical, rgb);
            }
            Command::DefaultColours => {
                self.text.pen = self.mode.default_pen();
                self.palette = Palette::new(self.mode);
                self.graphics.default_colours();
            }
            Command::DefaultWindows => {
                self.text.set_window(self.text.size.area());
                self.text.home();
                self.graphics.default_window();
            }
            Command::Mode(number) => {
                let font = std::mem::take(&mut self.font);
                *self = Self {
                    font,
                    ..Self::new(Mode::numbered(number))
                };
                self.text.clear(self.text.window);
            }
            Command::DefineCharacter(code, glyph) => self.font.define(code, Some(glyph)),
            Command::Origin(x, y) => self.graphics.set_origin(x, y),
            _ => {}
        }
    }

    fn obey_graphics(&mut self, command: &Command) {
        let graphics = &mut self.graphics;
        match *command {
            Command::TextAtGraphicsCursor(on) => self.text_at_graphics_cursor = on,
            Command::GraphicsColour { action, colour } => graphics.set_colour(action, colour),
            Command::DotPattern(pattern) => graphics.set_dot_pattern(pattern),
            Command::FillPattern(number, rows) => graphics.set_fill_pattern(number, rows),
            Command::GraphicsWindow {
                left,
                bottom,
                right,
                top,
            } => {
                graphics.set_window(left, bottom, right, top);
            }
            Command::ClearGraphics => graphics.clear(&mut self.canvas),
            Command::Plot { kind, x, y } => graphics.plot(&mut self.canvas, kind, x, y),
            _ => {}
        }
    }

    /// Returns whether VDU 5 gives the command a meaning of its own.
    fn obey_at_graphics_cursor(&mut self, command: &Command) -> bool {
        let (graphics, canvas) = (&mut self.graphics, &mut self.canvas);
        match *command {
            Command::Print(code) => {
                graphics.draw_character(canvas, self.font.glyph(code));
                graphics.step(1, 0);
            }
            Command::Delete => {
                graphics.step(-1, 0);
                graphics.erase_character(canvas);
            }
            Command::Left => graphics.step(-1, 0),
            Command::Right => graphics.step(1, 0),
            Command::Down => graphics.step(0, -1),
            Command::Up => graphics.step(0, 1),
            Command::Return => graphics.carriage_return(),
            Command::Home => graphics.tab(0, 0),
            Command::MoveCursor(to) => graphics.tab(to.column, to.row),
            Command::ClearText => {
                graphics.clear(canvas);
                graphics.tab(0, 0);
            }
            _ => return false,
        }
        true
    }

    fn paint_text(&mut self) {
        let background = self.text.pen.background;
        for &change in &self.text.changes {
            match change {
                Change::Wrote(at, cell) => {
                    self.canvas
                        .draw_character(at, self.font.glyph(cell.code), cell.pen);
                }
                Change::Cleared(area) => self.canvas.clear(area, background),
                Change::Scrolled(area, way) => self.canvas.scroll(area, way, background),
            }
        }
    }
}
