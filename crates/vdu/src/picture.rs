//! A finished image, and its PNG form.

use std::fmt;

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgb(pub [u8; 3]);

impl Rgb {
    pub const BLACK: Self = Self([0; 3]);
    pub const WHITE: Self = Self([255; 3]);
}

/// An image with square pixels.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: usize,
    height: usize,
    pixels: Vec<Rgb>,
}

/// Why some bytes are not a usable PNG image.
#[derive(Debug, thiserror::Error)]
#[error("not a usable PNG image: {0}")]
pub struct PngError(String);

/// No picture that we read is wider or taller than this.
const LARGEST_SIDE: u32 = 4096;

impl Picture {
    /// Asks `colour(x, y)` for each pixel, from the top left. An image has at least one pixel.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut colour: impl FnMut(usize, usize) -> Rgb,
    ) -> Self {
        let (width, height) = (width.max(1), height.max(1));
        let mut pixels = Vec::with_capacity(width * height);
        for y in 0..height {
            pixels.extend((0..width).map(|x| colour(x, y)));
        }
        Self {
            width,
            height,
            pixels,
        }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    /// Every pixel, row by row from the top left.
    pub fn pixels(&self) -> &[Rgb] {
        &self.pixels
    }

    pub(crate) fn pixels_mut(&mut self) -> &mut [Rgb] {
        &mut self.pixels
    }

    /// Says how this differs from the picture that was expected, if it does.
    pub fn difference_from(&self, expected: &Picture) -> Option<String> {
        if (self.width, self.height) != (expected.width, expected.height) {
            return Some(format!(
                "the picture is {self:?}, but {expected:?} was expected"
            ));
        }
        let mut wrong = (0..self.pixels.len()).filter(|&i| self.pixels[i] != expected.pixels[i]);
        let first = wrong.next()?;
        let (x, y) = (first % self.width, first / self.width);
        Some(match wrong.count() {
            0 => format!("1 pixel differs, at ({x}, {y}) from the top left"),
            more => format!(
                "{} pixels differ, first at ({x}, {y}) from the top left",
                more + 1
            ),
        })
    }

    pub fn to_png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Default);
        encoder.set_filter(png::FilterType::Up);
        let bytes: Vec<u8> = self.pixels.iter().flat_map(|pixel| pixel.0).collect();
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(&bytes))
            .expect("a picture is never empty, and memory takes every write");
        file
    }

    /// Reads a PNG image of any colour type. Transparency is ignored.
    pub fn from_png(file: &[u8]) -> Result<Self, PngError> {
        let unusable = |error: png::DecodingError| PngError(error.to_string());
        let mut decoder = png::Decoder::new(file);
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info().map_err(unusable)?;
        let (width, height) = reader.info().size();
        if width.max(height) > LARGEST_SIDE {
            return Err(PngError(format!(
                "it is over {LARGEST_SIDE} pixels wide or high"
            )));
        }
        let mut bytes = vec![0; reader.output_buffer_size()];
        let frame = reader.next_frame(&mut bytes).map_err(unusable)?;
        let samples = frame.color_type.samples();
        Ok(Self::from_fn(
            frame.width as usize,
            frame.height as usize,
            |x, y| {
                let pixel = &bytes[y * frame.line_size + x * samples..];
                Rgb(if samples < 3 {
                    [pixel[0]; 3]
                } else {
                    [pixel[0], pixel[1], pixel[2]]
                })
            },
        ))
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} by {}", self.width, self.height)
    }
}
