//! The VDU driver, through its public interface.

mod fuzz;
mod graphics;
mod teletext;
mod terminal;
mod text;

use lomem_vdu::{Dialect, Mode, Rgb, Vdu};

const RED: Rgb = Rgb([255, 0, 0]);
const GREEN: Rgb = Rgb([0, 255, 0]);
const BLUE: Rgb = Rgb([0, 0, 255]);

/// Sends bytes, and returns what the host would print.
fn send(vdu: &mut Vdu, bytes: &[u8]) -> String {
    let mut out = String::new();
    bytes.iter().for_each(|&byte| vdu.write(byte, &mut out));
    out
}

fn screen_after(bytes: &[u8]) -> Vdu {
    let mut vdu = Vdu::new(Dialect::Acorn, Mode::CONSOLE);
    send(&mut vdu, bytes);
    vdu
}

/// The colour of a screenshot's pixel, from the top left.
fn seen(vdu: &Vdu, x: usize, y: usize) -> Rgb {
    let picture = vdu.picture();
    picture.pixels()[y * picture.width() + x]
}
