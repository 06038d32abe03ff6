//! What each kind of PLOT draws.

use super::brush::Ink;
use super::circle::{Circle, Slice};
use super::convex::{Convex, Polygon};
use super::ellipse::Ellipse;
use super::fills::{self, Reach, Region};
use super::{Bounds, Graphics, Pixel, lines};
use crate::canvas::Canvas;

// The parts of a PLOT number.
const INK: u8 = 0b011;
const ABSOLUTE: u8 = 0b100;
const SHAPE: u8 = !0b111;

const POINT: u8 = 64;
const FILL_OVER_BACKGROUND: u8 = 72;
const TRIANGLE: u8 = 80;
const FILL_RIGHT_TO_BACKGROUND: u8 = 88;
const RECTANGLE: u8 = 96;
const FILL_TO_FOREGROUND: u8 = 104;
const PARALLELOGRAM: u8 = 112;
const FILL_RIGHT_OVER_FOREGROUND: u8 = 120;
const FLOOD_OVER_BACKGROUND: u8 = 128;
const FLOOD_TO_FOREGROUND: u8 = 136;
const CIRCLE: u8 = 144;
const DISC: u8 = 152;
const ARC: u8 = 160;
const SEGMENT: u8 = 168;
const SECTOR: u8 = 176;
const TRANSFER: u8 = 184;
const ELLIPSE: u8 = 192;
const FILLED_ELLIPSE: u8 = 200;

/// The bit of a transfer that leaves its source as it is.
const COPY: u8 = 0b10;

impl Graphics {
    pub fn plot(&mut self, canvas: &mut Canvas, kind: u8, x: i16, y: i16) {
        let [last, before, _] = self.visited;
        let base = if kind & ABSOLUTE == 0 {
            last
        } else {
            self.origin
        };
        self.visited = [base.plus(x, y), last, before];
        let (foreground, background) = (self.foreground, self.background);
        let ink = [Ink::INVISIBLE, foreground, Ink::INVERSE, background][usize::from(kind & INK)];
        let mut fill = |region, reach| self.fill_row(canvas, ink, region, reach);
        match kind & SHAPE {
            FILL_OVER_BACKGROUND => fill(Region::Over(background), Reach::BothWays),
            FILL_RIGHT_TO_BACKGROUND => fill(Region::UpTo(background), Reach::Right),
            FILL_TO_FOREGROUND => fill(Region::UpTo(foreground), Reach::BothWays),
            FILL_RIGHT_OVER_FOREGROUND => fill(Region::Over(foreground), Reach::Right),
            TRANSFER => self.transfer(canvas, kind & COPY != 0),
            _ if kind & INK == 0 => {}
            shape @ ..POINT => {
                let ([new, last, _], mut dots) = (self.visited_pixels(), self.dots);
                lines::draw(&mut self.brush(canvas, ink), last, new, shape, &mut dots);
                self.dots = dots;
            }
            shape => self.draw(canvas, ink, shape),
        }
    }

    fn visited_pixels(&self) -> [Pixel; 3] {
        self.visited.map(|point| self.pixel(point))
    }

    fn draw(&self, canvas: &mut Canvas, ink: Ink, shape: u8) {
        let [new, last, before] = self.visited_pixels();
        let circle = |centre, edge| Circle::through(centre, edge, self.pixel_width());
        let brush = &mut self.brush(canvas, ink);
        match shape {
            POINT => brush.point(new),
            TRIANGLE => Polygon::new(&[before, last, new]).fill(brush),
            RECTANGLE => brush.rectangle(Bounds::between(last, new)),
            PARALLELOGRAM => {
                let fourth = before.plus(new.x - last.x, new.y - last.y);
                Polygon::new(&[before, last, new, fourth]).fill(brush);
            }
            FLOOD_OVER_BACKGROUND => fills::flood(brush, new, Region::Over(self.background)),
            FLOOD_TO_FOREGROUND => fills::flood(brush, new, Region::UpTo(self.foreground)),
            CIRCLE => circle(last, new).outline(brush),
            DISC => circle(last, new).fill(brush),
            ARC => circle(before, last).slice(brush, last, new, Slice::Arc),
            SEGMENT => circle(before, last).slice(brush, last, new, Slice::Segment),
            SECTOR => circle(before, last).slice(brush, last, new, Slice::Sector),
            ELLIPSE => Ellipse::new(before, last, new).outline(brush),
            FILLED_ELLIPSE => Ellipse::new(before, last, new).fill(brush),
            _ => {}
        }
    }

    /// It leaves the cursor at the right end of what it filled, having visited the left end.
    /// If it could fill nothing, the ends are the wrong way round or on different rows.
    fn fill_row(&mut self, canvas: &mut Canvas, ink: Ink, region: Region, reach: Reach) {
        let start = self.pixel(self.visited[0]);
        let ends = match fills::line(&mut self.brush(canvas, ink), start, region, reach) {
            Some((left, right)) => [right, left].map(|x| Pixel { x, ..start }),
            None if reach == Reach::Right && self.window.contains(start) => {
                [start.plus(-1, 0), start]
            }
            None => [start, start.plus(0, 1)],
        };
        [self.visited[0], self.visited[1]] = ends.map(|end| self.corner_of(end));
    }

    fn transfer(&self, canvas: &mut Canvas, copies: bool) {
        let [new, last, before] = self.visited_pixels();
        let blank = self.background.colour;
        let left_behind = if copies {
            Ink::INVISIBLE
        } else {
            Ink::plain(blank)
        };
        (self.brush(canvas, left_behind)).copy(Bounds::between(before, last), new, blank);
    }
}
