//! The graphics cursor, window and colours, and what each kind of PLOT does with them.

mod brush;
mod fills;
mod lines;
mod shapes;

use serde::{Deserialize, Serialize};

use crate::canvas::{Canvas, HEIGHT};
use crate::font::Glyph;
use crate::mode::Mode;
use brush::{Brush, Ink, Patterns};
use fills::{Reach, Region};
use lines::Dots;
use shapes::Slice;

/// The screen is this many graphics units wide and high, in every mode.
pub(crate) const UNITS_ACROSS: i32 = 1280;
pub(crate) const UNITS_UP: i32 = 1024;
const PIXEL_HEIGHT: i32 = UNITS_UP / HEIGHT;

/// A place in graphics units from the bottom left of the screen. It wraps, as the original's does.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct Point(i16, i16);

impl Point {
    fn plus(self, x: i16, y: i16) -> Self {
        Self(self.0.wrapping_add(x), self.1.wrapping_add(y))
    }
}

/// A place in pixels from the bottom left of the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Pixel {
    x: i32,
    y: i32,
}

/// A rectangle of pixels that includes all four edges.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Bounds {
    left: i32,
    bottom: i32,
    right: i32,
    top: i32,
}

impl Bounds {
    fn screen(mode: Mode) -> Self {
        Self {
            left: 0,
            bottom: 0,
            right: mode.width() - 1,
            top: HEIGHT - 1,
        }
    }

    fn between(a: Pixel, b: Pixel) -> Self {
        Self {
            left: a.x.min(b.x),
            bottom: a.y.min(b.y),
            right: a.x.max(b.x),
            top: a.y.max(b.y),
        }
    }

    fn contains(self, at: Pixel) -> bool {
        (self.left..=self.right).contains(&at.x) && (self.bottom..=self.top).contains(&at.y)
    }

    fn fits_in(self, outer: Self) -> bool {
        self.left <= self.right
            && self.bottom <= self.top
            && outer.contains(Pixel {
                x: self.left,
                y: self.bottom,
            })
            && outer.contains(Pixel {
                x: self.right,
                y: self.top,
            })
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Graphics {
    mode: Mode,
    origin: Point,
    /// The graphics cursor, and the two places that it visited before.
    visited: [Point; 3],
    window: Bounds,
    foreground: Ink,
    background: Ink,
    patterns: Patterns,
    dots: Dots,
}

impl Graphics {
    pub fn new(mode: Mode) -> Self {
        Self {
            mode,
            origin: Point::default(),
            visited: Default::default(),
            window: Bounds::screen(mode),
            foreground: Ink::plain(mode.default_pen().foreground),
            background: Ink::plain(0),
            patterns: Patterns::new(mode),
            dots: Dots::default(),
        }
    }

    pub fn suits(&self, mode: Mode) -> bool {
        self.mode == mode && self.window.fits_in(Bounds::screen(mode))
    }

    fn pixel_width(&self) -> i32 {
        UNITS_ACROSS / self.mode.width()
    }

    fn pixel(&self, Point(x, y): Point) -> Pixel {
        Pixel {
            x: i32::from(x).div_euclid(self.pixel_width()),
            y: i32::from(y).div_euclid(PIXEL_HEIGHT),
        }
    }

    fn brush<'a>(&'a self, canvas: &'a mut Canvas, ink: Ink) -> Brush<'a> {
        Brush {
            canvas,
            window: self.window,
            mode: self.mode,
            patterns: &self.patterns,
            ink,
        }
    }

    pub fn set_colour(&mut self, action: u8, colour: u8) {
        let ink = if colour < 128 {
            &mut self.foreground
        } else {
            &mut self.background
        };
        *ink = Ink {
            action,
            colour: self.mode.logical(colour),
        };
    }

    pub fn default_colours(&mut self) {
        let defaults = Self::new(self.mode);
        (self.foreground, self.background) = (defaults.foreground, defaults.background);
    }

    pub fn set_dot_pattern(&mut self, pattern: u8) {
        self.dots = Dots::new(pattern);
    }

    pub fn set_fill_pattern(&mut self, number: usize, rows: [u8; 8]) {
        self.patterns.0[number] = rows;
    }

    pub fn origin(&self) -> (i16, i16) {
        (self.origin.0, self.origin.1)
    }

    pub fn set_origin(&mut self, x: i16, y: i16) {
        self.origin = Point(x, y);
    }

    /// A window that does not fit the screen is ignored.
    pub fn set_window(&mut self, left: i16, bottom: i16, right: i16, top: i16) {
        let low = self.pixel(self.origin.plus(left, bottom));
        let high = self.pixel(self.origin.plus(right, top));
        let window = Bounds {
            left: low.x,
            bottom: low.y,
            right: high.x,
            top: high.y,
        };
        if window.fits_in(Bounds::screen(self.mode)) {
            self.window = window;
        }
    }

    pub fn default_window(&mut self) {
        self.window = Bounds::screen(self.mode);
        self.origin = Point::default();
        self.visited = Default::default();
    }

    pub fn clear(&self, canvas: &mut Canvas) {
        self.brush(canvas, self.background).rectangle(self.window);
    }

    /// The logical colour at a place, unless it is outside the window.
    pub fn point(&self, canvas: &Canvas, x: i16, y: i16) -> Option<u8> {
        brush::colour_at(canvas, self.window, self.pixel(self.origin.plus(x, y)))
    }

    /// Bits 0 and 1 of `kind` choose the ink, bit 2 absolute coordinates, and the rest the shape.
    pub fn plot(&mut self, canvas: &mut Canvas, kind: u8, x: i16, y: i16) {
        let [last, before, _] = self.visited;
        let base = if kind & 4 == 0 { last } else { self.origin };
        self.visited = [base.plus(x, y), last, before];
        let [new, last, before] = self.visited.map(|point| self.pixel(point));
        let ink = match kind & 3 {
            0 => Ink::INVISIBLE,
            1 => self.foreground,
            2 => Ink::INVERSE,
            _ => self.background,
        };
        let shape = kind & !7;
        if ink == Ink::INVISIBLE && !matches!(shape, 72 | 88 | 104 | 120) {
            return;
        }
        let (foreground, background) = (self.foreground, self.background);
        let (pixel_width, mut dots) = (self.pixel_width(), self.dots);
        let circle = |centre, edge| shapes::Circle::through(centre, edge, pixel_width);
        let brush = &mut self.brush(canvas, ink);
        let mut filled = None;
        match shape {
            0..64 => lines::draw(brush, last, new, shape, &mut dots),
            64 => brush.point(new),
            72 => {
                filled = Some(fills::line(
                    brush,
                    new,
                    Region::Over(background),
                    Reach::BothWays,
                ))
            }
            80 => shapes::polygon(brush, &[before, last, new]),
            88 => {
                filled = Some(fills::line(
                    brush,
                    new,
                    Region::UpTo(background),
                    Reach::Right,
                ))
            }
            96 => brush.rectangle(Bounds::between(last, new)),
            104 => {
                filled = Some(fills::line(
                    brush,
                    new,
                    Region::UpTo(foreground),
                    Reach::BothWays,
                ))
            }
            112 => {
                let fourth = Pixel {
                    x: before.x + new.x - last.x,
                    y: before.y + new.y - last.y,
                };
                shapes::polygon(brush, &[before, last, new, fourth]);
            }
            120 => {
                filled = Some(fills::line(
                    brush,
                    new,
                    Region::Over(foreground),
                    Reach::Right,
                ))
            }
            128 => fills::flood(brush, new, Region::Over(background)),
            136 => fills::flood(brush, new, Region::UpTo(foreground)),
            144 => circle(last, new).outline(brush),
            152 => circle(last, new).fill(brush),
            160 => circle(before, last).slice(brush, last, new, Slice::Arc),
            168 => circle(before, last).slice(brush, last, new, Slice::Segment),
            176 => circle(before, last).slice(brush, last, new, Slice::Sector),
            184 => {
                brush.ink = if kind & 3 == 1 {
                    Ink::plain(background.colour)
                } else {
                    Ink::INVISIBLE
                };
                brush.copy(Bounds::between(before, last), new, background.colour);
            }
            192 => shapes::Ellipse::new(before, last, new).outline(brush),
            200 => shapes::Ellipse::new(before, last, new).fill(brush),
            _ => {}
        }
        self.dots = dots;
        // A line fill leaves the cursor at its right end, having visited its left end.
        if let Some((left, right)) = filled {
            let y = self.visited[0].1;
            self.visited[0] = Point((right * pixel_width) as i16, y);
            self.visited[1] = Point((left * pixel_width) as i16, y);
        }
    }
}

/// Text at the graphics cursor, which is the top left of the next character.
impl Graphics {
    pub fn draw_character(&self, canvas: &mut Canvas, glyph: Glyph) {
        self.brush(canvas, self.foreground)
            .glyph(self.pixel(self.visited[0]), glyph);
    }

    pub fn erase_character(&self, canvas: &mut Canvas) {
        let ink = Ink::plain(self.background.colour);
        self.brush(canvas, ink)
            .glyph(self.pixel(self.visited[0]), [0xFF; 8]);
    }

    fn place_cursor(&mut self, at: Pixel) {
        self.visited[0] = Point(
            (at.x * self.pixel_width()) as i16,
            (at.y * PIXEL_HEIGHT) as i16,
        );
    }

    /// Moves by whole characters. A cursor that leaves the window comes back at the other side.
    pub fn step(&mut self, right: i32, up: i32) {
        let window = self.window;
        let from = self.pixel(self.visited[0]);
        let mut to = Pixel {
            x: from.x + 8 * right,
            y: from.y + 8 * up,
        };
        if window.contains(from) {
            if to.x > window.right {
                to = Pixel {
                    x: window.left,
                    y: to.y - 8,
                };
            } else if to.x < window.left {
                to = Pixel {
                    x: window.right - 7,
                    y: to.y + 8,
                };
            }
            if to.y < window.bottom {
                to.y = window.top;
            } else if to.y > window.top {
                to.y = window.bottom + 7;
            }
        }
        self.place_cursor(to);
    }

    pub fn carriage_return(&mut self) {
        self.place_cursor(Pixel {
            x: self.window.left,
            ..self.pixel(self.visited[0])
        });
    }

    pub fn tab(&mut self, column: u8, row: u8) {
        let (right, down) = (i32::from(column) * 8, i32::from(row) * 8);
        self.place_cursor(Pixel {
            x: self.window.left + right,
            y: self.window.top - down,
        });
    }
}
