//! The signal that the CPU and the ROM make between them.

use super::{Rom, rig::Rig};
use crate::support::Sandbox;
use lomem_formats::zx81::{Screen, system::D_FILE};
use lomem_machine::{Access, BusCycle, Flow, Machine, Observer, RamSize, View};
use lomem_vdu::{Picture, Rgb};

const LINE: u64 = 207;
const FRAME: u64 = 310 * LINE;
const FONT: u16 = 0x1E00;
/// Where the display file's first pixel is in the picture.
const LEFT: usize = 32;
const TOP: usize = 24;

/// Every cell that can be shown, in rows of many lengths, and all four corners.
const TEST_CARD: &str = "\
10 FOR C=0 TO 63
20 PRINT CHR$ C;CHR$ (C+128);
30 IF C=20 OR C=50 THEN PRINT
40 NEXT C
50 PLOT 0,43
60 PLOT 63,43
70 PLOT 63,0
";

/// The times of the signal's landmarks.
#[derive(Default)]
struct Oscilloscope {
    vertical_syncs: Vec<(u64, u64)>,
    sync_since: Option<u64>,
    nmi_generator: bool,
    /// When each scan line's first cell is fetched.
    scan_lines: Vec<u64>,
    in_row: bool,
}

impl Observer for Oscilloscope {
    fn instruction(&mut self, _: &View<'_>) -> Flow {
        Flow::Continue
    }

    fn cycle(&mut self, cycle: BusCycle) {
        match cycle.access {
            Access::In if !self.nmi_generator => _ = self.sync_since.get_or_insert(cycle.t_states),
            Access::Out => {
                let sync = self.sync_since.take().map(|since| (since, cycle.t_states));
                self.vertical_syncs.extend(sync);
                self.nmi_generator = cycle.address & 1 == 0;
            }
            Access::Fetch => {
                let in_row = cycle.address >= 0x8000;
                let is_cell = cycle.data == 0;
                if in_row && is_cell && !self.in_row {
                    self.scan_lines.push(cycle.t_states);
                }
                self.in_row = in_row;
            }
            _ => {}
        }
    }
}

/// A machine that has shown the test card and has then been at `last_line` for a while.
fn showing(rom: &Rom, ram: RamSize, speed: &str, last_line: &str) -> Rig {
    let mut rig = Rig::new(rom, ram);
    let lines = format!("{speed}\n{TEST_CARD}80 {last_line}\nRUN");
    assert_eq!(
        rig.type_in(&lines, 1500 * FRAME, None),
        None,
        "{}",
        rom.name
    );
    rig
}

/// Checks five whole frames, and returns their lengths.
fn frame_lengths(rom: &Rom, mut rig: Rig) -> Vec<u64> {
    let mut scope = Oscilloscope::default();
    rig.type_in("", 9 * FRAME, Some(&mut scope));
    let frames = scope.vertical_syncs[2..8].windows(2).map(|pair| {
        let [(start, sync_end), (end, _)] = [pair[0], pair[1]];
        assert_eq!(sync_end - start, 1232, "{}", rom.name);
        let lines = scope.scan_lines.iter().copied();
        let lines: Vec<u64> = lines.filter(|at| (start..end).contains(at)).collect();
        let lengths: Vec<u64> = lines.windows(2).map(|pair| pair[1] - pair[0]).collect();
        assert_eq!(lengths, [LINE; 191], "{}", rom.name);
        end - start
    });
    frames.collect()
}

#[test]
fn in_slow_a_line_is_207_t_states_and_a_frame_310_lines() {
    for rom in Rom::each() {
        let rig = showing(rom, RamSize::SixteenK, "SLOW", "GOTO 80+0*SIN 1");
        for length in frame_lengths(rom, rig) {
            assert!(length.abs_diff(FRAME) <= 3, "{}: {length}", rom.name);
        }
    }
}

#[test]
fn in_fast_a_pause_makes_the_same_frames() {
    for rom in Rom::each() {
        let rig = showing(rom, RamSize::SixteenK, "FAST", "PAUSE 9999");
        for length in frame_lengths(rom, rig) {
            assert!(length.abs_diff(FRAME) <= 16, "{}: {length}", rom.name);
        }
    }
}

/// The display file drawn with the ROM's font, with no help from the video circuit.
fn drawing_of_display_file(machine: &dyn Machine) -> Picture {
    let screen = Screen::read((machine.peek_word(D_FILE)..).map(|at| machine.peek(at)));
    assert!(screen.upper_text().contains("YyZz"));
    let is_black = |x: usize, y: usize| {
        let (x, y) = (x.checked_sub(LEFT)?, y.checked_sub(TOP)?);
        let cell = *screen.rows.get(y / 8)?.get(x / 8)?;
        let pattern = machine.peek(FONT + u16::from(cell % 64) * 8 + y as u16 % 8);
        Some((pattern << (x % 8) >= 0x80) != (cell >= 0x80))
    };
    Picture::from_fn(320, 240, |x, y| match is_black(x, y) {
        Some(true) => Rgb::BLACK,
        _ => Rgb::WHITE,
    })
}

#[test]
fn the_picture_is_the_display_file_in_every_frame() {
    for rom in Rom::each() {
        for ram in [RamSize::OneK, RamSize::SixteenK] {
            for (speed, last_line) in [("SLOW", "GOTO 80"), ("FAST", "PAUSE 9999")] {
                let mut rig = showing(rom, ram, speed, last_line);
                let drawing = drawing_of_display_file(&*rig.machine);
                for _ in 0..5 {
                    rig.type_in("", FRAME, None);
                    let difference = rig.machine.picture().unwrap().difference_from(&drawing);
                    assert_eq!(difference, None, "{}, {ram}, {speed}", rom.name);
                }
            }
        }
    }
}

#[test]
fn in_fast_a_running_program_has_no_picture() {
    for rom in Rom::each() {
        let rig = showing(rom, RamSize::SixteenK, "FAST", "GOTO 80");
        let picture = rig.machine.picture().unwrap();
        let pixels = picture.pixels();
        assert!(
            pixels.iter().all(|&pixel| pixel == pixels[0]),
            "{}",
            rom.name
        );
    }
}

/// `LD A,n; LD I,A; RET` points the circuit at other glyphs, and changes no cell.
#[test]
fn a_screenshot_shows_the_signal() {
    let inked = |page: u8| {
        let sandbox = Sandbox::new();
        let listing = format!("1 REM \\3E\\{page:02X}\\ED\\47\\C9\n2 RAND USR 16514\n3 GOTO 3\n");
        let options = ["--screenshot=out.png", "--max-t-states=3000000"];
        sandbox
            .write("test.bas", listing)
            .lomem(&[&["run", "-m", "zx81", "test.bas"][..], &options].concat())
            .assert_fails(124, &[]);
        let picture = Picture::from_png(&sandbox.read("out.png")).unwrap();
        picture.pixels().contains(&Rgb::BLACK)
    };
    assert_eq!([inked(0x1E), inked(0x04)], [false, true]);
}
