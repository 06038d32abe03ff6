//! `.P` files: memory from VERSN up to E_LINE, as SAVE records it.

use super::system::*;
use super::{
    Error, Line, Screen,
    code::{NEWLINE, SPACE, USR},
    lines_in,
};

const SYSTEM_BYTES: usize = (PROGRAM - VERSN) as usize;
const MARGIN_50HZ: u16 = 55;
const RAM_FOR_FULL_ROWS: usize = 0xD00;
const SLOW: u16 = 0x40;

/// A `.P` file whose parts fit together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PFile {
    bytes: Vec<u8>,
}

/// Whether a file starts as a `.P` file does, even if the rest is damaged.
pub fn is_p_file(bytes: &[u8]) -> bool {
    let pointer = |address| word(bytes, address).unwrap_or(0);
    let areas = [PROGRAM, pointer(D_FILE), pointer(VARS), pointer(E_LINE)];
    bytes.first().is_some_and(|&version| version <= 1) && areas.is_sorted() && areas[2] < areas[3]
}

fn word(bytes: &[u8], address: u16) -> Option<u16> {
    let bytes = bytes.get(usize::from(address - VERSN)..)?;
    Some(u16::from_le_bytes(*bytes.first_chunk()?))
}

impl PFile {
    /// Checks a file, and drops whatever follows its true end.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        let need = |needed, reason| {
            let size = bytes.len();
            bytes.get(..needed).ok_or(Error::Truncated {
                size,
                needed,
                reason,
            })
        };
        let start = Self {
            bytes: need(SYSTEM_BYTES, "the block of system variables")?.to_vec(),
        };
        let end = start.end();
        if end <= PROGRAM {
            let problem = format!("E_LINE is {end}, but the program starts at {PROGRAM}");
            return Err(Error::Inconsistent(problem));
        }
        let file = Self {
            bytes: need(usize::from(end - VERSN), "its E_LINE")?.to_vec(),
        };
        match file.check_areas() {
            Err(problem) if !file.starts_machine_code() => Err(Error::Inconsistent(problem)),
            _ => Ok(file),
        }
    }

    fn check_areas(&self) -> Result<(), String> {
        let [display, variables, end] = [D_FILE, VARS, E_LINE].map(|at| self.word(at));
        if display < PROGRAM {
            return Err(format!(
                "D_FILE is {display}, below the program at {PROGRAM}"
            ));
        }
        if variables < display || end <= variables {
            return Err(format!(
                "D_FILE ({display}), VARS ({variables}) and E_LINE ({end}) are out of order"
            ));
        }
        self.check_program()?;
        if display < variables && self.from(display)[0] != NEWLINE {
            return Err(format!("there is no display file at D_FILE ({display})"));
        }
        Ok(())
    }

    /// Games for 1K keep code and data in every byte that BASIC does not need to reach their USR.
    fn starts_machine_code(&self) -> bool {
        const HEADER_AND_STATEMENT: usize = 5;
        self.starts_itself() && self.from(self.word(NXTLIN)).get(HEADER_AND_STATEMENT) == Some(&USR)
    }

    /// A program may end early, to hide machine code. No line may run into the display file, unless
    /// it could be such code: one of the whole lines before it has a USR.
    fn check_program(&self) -> Result<(), String> {
        let area = self.program_area();
        let end = lines_in(area).last().map_or(0, |(bytes, _)| bytes.end);
        match area[end..] {
            _ if lines_in(area).any(|(_, line)| line.has_keyword(USR)) => Ok(()),
            [high @ ..END_OF_PROGRAM, ref rest @ ..] => Err(format!(
                "line {}, at {}, runs past D_FILE ({})",
                u16::from_be_bytes([high, rest.first().copied().unwrap_or(0)]),
                usize::from(PROGRAM) + end,
                self.word(D_FILE)
            )),
            _ => Ok(()),
        }
    }

    /// A file with these lines, an empty screen and no variables, as a machine with `ram` bytes
    /// would save it. It loads in SLOW, and does not start by itself.
    pub fn from_lines(lines: &[Line], ram: usize) -> Result<Self, Error> {
        let program: Vec<u8> = lines.iter().flat_map(Line::to_bytes).collect();
        let columns = if ram < RAM_FOR_FULL_ROWS {
            0
        } else {
            Screen::COLUMNS
        };
        let row = [vec![SPACE; columns], vec![NEWLINE]].concat();
        let display_file = [vec![NEWLINE], row.repeat(Screen::ROWS)].concat();
        let bytes = [
            &[0; SYSTEM_BYTES],
            &program[..],
            &display_file,
            &[END_OF_VARIABLES],
        ]
        .concat();
        let end = u16::try_from(usize::from(VERSN) + bytes.len());
        let end = end.map_err(|_| Error::TooBig(program.len()))?;
        let display = PROGRAM + program.len() as u16;
        let mut file = Self { bytes };
        for (address, value) in [
            (D_FILE, display),
            (DF_CC, display + 1),
            (VARS, end - 1),
            (E_LINE, end),
            (CH_ADD, end),
            (STKBOT, end),
            (STKEND, end),
            (MEM, MEMBOT),
            (DF_SZ, 2),
            (LAST_K, 0xFFFF),
            (MARGIN, MARGIN_50HZ),
            (NXTLIN, display),
            (FRAMES, 0xFFFF),
            (PR_CC, 0xBC),
            (S_POSN, u16::from_le_bytes([33, 24])),
            (CDFLAG, SLOW),
            (MEMBOT - 1, NEWLINE.into()),
        ] {
            let at = usize::from(address - VERSN);
            file.bytes[at..at + 2].copy_from_slice(&value.to_le_bytes());
        }
        Ok(file)
    }

    /// The file's bytes, which load at VERSN.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The address after its last byte.
    pub fn end(&self) -> u16 {
        self.word(E_LINE)
    }

    /// The program.
    pub fn lines(&self) -> Vec<Line> {
        lines_in(self.program_area())
            .map(|(_, line)| line)
            .collect()
    }

    /// Whether it runs as soon as it has loaded.
    pub fn starts_itself(&self) -> bool {
        let next = self.word(NXTLIN);
        (VERSN..self.end()).contains(&next) && self.from(next)[0] < END_OF_PROGRAM
    }

    fn program_area(&self) -> &[u8] {
        let end = self.word(D_FILE).clamp(PROGRAM, self.end());
        &self.from(PROGRAM)[..usize::from(end - PROGRAM)]
    }

    fn from(&self, address: u16) -> &[u8] {
        &self.bytes[usize::from(address - VERSN)..]
    }

    fn word(&self, address: u16) -> u16 {
        word(&self.bytes, address).unwrap_or(0)
    }
}
