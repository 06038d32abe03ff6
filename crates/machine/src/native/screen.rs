//! The screen, the mouse and sound. `asm/screen.asm` lists the requests.

use super::sound::{Note, SoundQueues};
use super::{dehl, set_dehl};
use crate::board::{Board, CENTISECOND, Memory};
use crate::{Host, Mouse};
use lomem_vdu::Rgb;
use serde::{Deserialize, Serialize};

/// The port that takes a request.
pub(super) const PORT: u8 = 0x40;

const FRAME: u64 = 2 * CENTISECOND;

/// The longest that one request waits, so that the ROM can look for Escape in between.
const LONGEST_WAIT: u64 = 10 * CENTISECOND;

/// What POINT and TINT say of a place outside the graphics window.
const OFF_SCREEN: i32 = -1;

/// ADVAL's reading of a joystick at rest.
const CENTRED: i32 = 32768;

const FIRST_RAM_CHARACTER: u8 = 128;

#[derive(Clone, Copy)]
enum Request {
    Pos,
    Vpos,
    Mode,
    Point,
    Tint,
    Mouse,
    Adval,
    Sound,
    Wait,
    Character,
}

impl Request {
    fn numbered(number: u8) -> Option<Self> {
        use Request::*;
        let all = [
            Pos, Vpos, Mode, Point, Tint, Mouse, Adval, Sound, Wait, Character,
        ];
        all.get(usize::from(number)).copied()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Screen {
    /// Where the shapes of characters 128 to 255 are, if the machine keeps them in its own RAM.
    pub character_ram: Option<u16>,
    sound: SoundQueues,
    #[serde(skip)]
    pointer: Mouse,
}

impl Screen {
    /// Sends one byte to the display, which reads and writes the character RAM as it needs.
    pub fn write(&self, byte: u8, memory: &mut Memory, host: &mut Host) {
        if let Some(base) = self.character_ram {
            let shape_of = |code: u8| {
                Some(base.wrapping_add(8 * u16::from(code.checked_sub(FIRST_RAM_CHARACTER)?)))
            };
            let vdu = host.console.vdu();
            if let Some((code, row)) = vdu.character_row_wanted() {
                if let Some(shape) = shape_of(code) {
                    memory.write(shape.wrapping_add(row.into()), byte);
                }
            } else if let Some(shape) = shape_of(byte).filter(|_| vdu.is_between_commands()) {
                let rows = std::array::from_fn(|row| memory.read(shape.wrapping_add(row as u16)));
                vdu.set_character(byte, Some(rows).filter(|&rows| rows != [0; 8]));
            }
        }
        host.console.write(byte);
    }

    /// Escape silences every channel.
    pub fn escape(&mut self) {
        self.sound = SoundQueues::default();
    }

    pub fn call(&mut self, board: &mut Board, host: &mut Host) {
        let registers = board.cpu.registers;
        let Some(request) = Request::numbered(registers.a) else {
            return;
        };
        let number = dehl(&registers) as i32;
        let words: [i16; 4] = std::array::from_fn(|index| {
            let address = registers.hl().wrapping_add(2 * index as u16);
            i16::from_le_bytes([address, address.wrapping_add(1)].map(|at| board.memory.read(at)))
        });
        let [x, y, ..] = words;
        let vdu = host.console.vdu();
        let answer = match request {
            Request::Pos => vdu.cursor().column.into(),
            Request::Vpos => vdu.cursor().row.into(),
            Request::Mode => vdu.mode().number().into(),
            Request::Character => vdu.character_at_cursor().into(),
            Request::Point => vdu.point(x, y).map_or(OFF_SCREEN, i32::from),
            Request::Tint => vdu
                .tint(x, y)
                .map_or(OFF_SCREEN, |Rgb([red, green, blue])| {
                    i32::from_le_bytes([red, green, blue, 0])
                }),
            Request::Mouse => {
                board.note_poll(host);
                self.mouse(registers.h, host)
            }
            Request::Adval => self.adval(number, board.t_states, host),
            Request::Sound => self.sound(words, board, host),
            Request::Wait => wait(number, board, host),
        };
        set_dehl(&mut board.cpu.registers, answer as u32);
    }

    /// The pointer is read when x is asked for, so that y and the buttons belong with it.
    fn mouse(&mut self, part: u8, host: &mut Host) -> i32 {
        let (origin_x, origin_y) = host.console.vdu().origin();
        match part {
            3 => {
                self.pointer = host.console.mouse();
                self.pointer.x.wrapping_sub(origin_x).into()
            }
            2 => self.pointer.y.wrapping_sub(origin_y).into(),
            _ => self.pointer.buttons.into(),
        }
    }

    fn adval(&mut self, argument: i32, now: u64, host: &mut Host) -> i32 {
        match argument {
            1..=4 => CENTRED,
            -1 => host.console.keys_waiting().min(255) as i32,
            -8..=-5 => self.sound.free_bytes((-5 - argument) as usize, now).into(),
            _ => 0,
        }
    }

    /// Returns 0 once the note is in its queue.
    fn sound(
        &mut self,
        [control, _volume, _pitch, duration]: [i16; 4],
        board: &mut Board,
        host: &mut Host,
    ) -> i32 {
        let now = board.t_states;
        match self
            .sound
            .offer(Note::new(control as u16, duration as u8), now)
        {
            Ok(()) => 0,
            Err(busy_until) => {
                let wait = busy_until.checked_sub(now).filter(|&wait| wait > 0);
                board.wait(host, wait.unwrap_or(CENTISECOND).min(LONGEST_WAIT));
                1
            }
        }
    }
}

/// Waits for part of a time, and returns the centiseconds that remain.
fn wait(centiseconds: i32, board: &mut Board, host: &mut Host) -> i32 {
    let Ok(wanted) = u64::try_from(centiseconds) else {
        board.wait(host, FRAME - board.t_states % FRAME);
        return 0;
    };
    let part = wanted.min(LONGEST_WAIT / CENTISECOND);
    board.wait(host, part * CENTISECOND);
    (wanted - part) as i32
}
