//! The graphics cursor, window and colours.

mod brush;
mod circle;
mod convex;
mod ellipse;
mod fills;
mod lettering;
mod lines;
mod plot;

use serde::{Deserialize, Serialize};

use crate::canvas::{Canvas, HEIGHT};
use crate::mode::Mode;
use brush::{Brush, Ink, Patterns};
use lines::Dots;

/// The screen is this many graphics units wide and high, in every mode.
const UNITS_ACROSS: i32 = 1280;
const UNITS_UP: i32 = 1024;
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Pixel {
    x: i32,
    y: i32,
}

impl Pixel {
    fn plus(self, right: i32, up: i32) -> Self {
        Self {
            x: self.x + right,
            y: self.y + up,
        }
    }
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

    /// The bottom left of a pixel.
    fn corner_of(&self, at: Pixel) -> Point {
        Point(
            (at.x * self.pixel_width()) as i16,
            (at.y * PIXEL_HEIGHT) as i16,
        )
    }

    fn place_cursor(&mut self, at: Pixel) {
        self.visited[0] = self.corner_of(at);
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
        self.dots.pattern = pattern;
    }

    pub fn set_fill_pattern(&mut self, number: usize, rows: [u8; 8]) {
        self.patterns.0[number] = rows;
    }

    pub fn origin(&self) -> (i16, i16) {
        (self.origin.0, self.origin.1)
    }

    /// The cursor stays on its pixel, but forgets where in the pixel it was.
    pub fn set_origin(&mut self, x: i16, y: i16) {
        self.place_cursor(self.pixel(self.visited[0]));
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
}
