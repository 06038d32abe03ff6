//! Writes memory as the interpreters would.

use lomem_inspect::{Address, Hints, Image, Memory, decode};

pub const PAGE: usize = 0xA100;
pub const FREE_CELL: usize = 0xA0E2;

/// Where a layout keeps what this builder writes.
#[derive(Clone, Copy)]
struct Map {
    machine: &'static str,
    free: usize,
    /// The head of the chain for `a`.
    head_of_a: usize,
}

#[derive(Clone)]
pub struct Ram {
    pub bytes: Vec<u8>,
    pub hints: Hints,
    map: Map,
}

impl Ram {
    /// The `z80` machine with a program and an empty heap.
    pub fn z80(lines: &[(u16, &[u8])]) -> Self {
        let mut ram = Self::new(Map {
            machine: "z80",
            free: FREE_CELL,
            head_of_a: 0xA0A4,
        });
        let mut program = Vec::new();
        for (number, text) in lines {
            program.extend(
                [
                    &[text.len() as u8 + 4][..],
                    &number.to_le_bytes(),
                    text,
                    b"\r",
                ]
                .concat(),
            );
        }
        program.extend([0, 0xFF, 0xFF]);
        let top = PAGE + program.len();
        ram.put(PAGE, &program).put(0xA000, &[0x0A, 0x09]);
        ram.put(0xA0DC, &[PAGE, top, top, top, 0xFF00].map(word).concat());
        ram.hints.stack_pointer = Some(Address(0xFEF0));
        ram
    }

    /// The `acorn2` machine with a program and an empty heap.
    pub fn acorn(lines: &[(u16, &[u8])]) -> Self {
        let mut ram = Self::new(Map {
            machine: "acorn2",
            free: 2,
            head_of_a: 0x4C2,
        });
        let mut program = Vec::new();
        for (number, text) in lines {
            program.extend(
                [
                    b"\r",
                    &number.to_be_bytes()[..],
                    &[text.len() as u8 + 4],
                    text,
                ]
                .concat(),
            );
        }
        program.extend(b"\r\xFF");
        let top = 0xE00 + program.len();
        ram.put(0xE00, &program)
            .put(0x12, &word(top))
            .put(0x18, &[0x0E]);
        ram.put(0, &[top, top, 0x7C00, 0x7C00].map(word).concat());
        ram
    }

    fn new(map: Map) -> Self {
        Self {
            bytes: vec![0; 0x10000],
            hints: Hints::default(),
            map,
        }
    }

    pub fn put(&mut self, at: usize, bytes: &[u8]) -> &mut Self {
        self.bytes[at..at + bytes.len()].copy_from_slice(bytes);
        self
    }

    pub fn word_at(&self, at: usize) -> usize {
        u16::from_le_bytes([self.bytes[at], self.bytes[at + 1]]).into()
    }

    pub fn free(&self) -> usize {
        self.word_at(self.map.free)
    }

    /// Adds bytes to the heap, and returns their address.
    pub fn allocate(&mut self, bytes: &[u8]) -> usize {
        let at = self.free();
        self.put(self.map.free, &word(at + bytes.len()))
            .put(at, bytes);
        at
    }

    /// Adds a record to the end of a chain, and returns the address of its value.
    pub fn record(&mut self, mut link: usize, stored_name: &str, value: &[u8]) -> usize {
        while self.word_at(link) != 0 {
            link = self.word_at(link);
        }
        let record = self.allocate(&[&[0, 0], stored_name.as_bytes(), &[0]].concat());
        self.put(link, &word(record)).allocate(value)
    }

    /// Adds a variable whose name begins with a small letter.
    pub fn variable(&mut self, name: &str, value: &[u8]) -> usize {
        let head = self.map.head_of_a + 2 * usize::from(name.as_bytes()[0] - b'a');
        self.record(head, &name[1..], value)
    }

    /// Gives a Russell descriptor new room at the top of the heap.
    pub fn store_string(&mut self, descriptor: usize, text: &str) {
        let address = self.allocate(text.as_bytes());
        self.put(descriptor, &[text.len() as u8; 2])
            .put(descriptor + 2, &word(address));
    }

    pub fn string(&mut self, name: &str, text: &str) -> usize {
        let descriptor = self.variable(name, &[0; 4]);
        self.store_string(descriptor, text);
        descriptor
    }

    pub fn decode(&self) -> Memory {
        decode(
            &Image::new(self.map.machine, &self.bytes)
                .unwrap()
                .with_hints(self.hints.clone()),
        )
    }
}

pub fn word(value: usize) -> [u8; 2] {
    (value as u16).to_le_bytes()
}

/// A `z80` machine with one of everything, and the addresses of the values.
pub struct Sample {
    pub ram: Ram,
    pub total: usize,
    pub name: usize,
    pub grid: usize,
    pub tally: usize,
    pub block: usize,
}

impl Sample {
    pub fn new() -> Self {
        Self::with_line_40(b"\xF1 \"</script>\"")
    }

    pub fn with_line_40(text: &[u8]) -> Self {
        let dim = b"\xDE grid(3,4),b% 7";
        let mut ram = Ram::z80(&[
            (10, dim),
            (20, b"\xDD\xF2p:\xE1"),
            (40, text),
            (50, b"\xE0"),
        ]);
        let total = ram.variable("total%", &[4, 0, 0, 0]);
        let name = ram.string("name$", "twelve chars");
        let grid = ram.variable("grid(", &[&[2, 4, 0, 5, 0][..], &[0; 100]].concat()) + 5;
        let tally = ram.variable("tally", &[5, 0, 0, 0, 0]);
        let pointer = ram.variable("b%", &[0; 4]);
        let block = ram.allocate(&[0; 8]);
        ram.put(pointer, &word(block));
        ram.record(
            0xA0DA,
            "p",
            &[&word(PAGE + dim.len() + 10)[..], &[0; 3]].concat(),
        );
        Self {
            ram,
            total,
            name,
            grid,
            tally,
            block,
        }
    }
}

/// A value as it is shown, or `missing`.
pub fn shown(memory: &Memory, name: &str) -> String {
    memory
        .value(name)
        .map_or("missing".into(), ToString::to_string)
}

/// Each problem's address and message.
pub fn problems(memory: &Memory) -> Vec<(usize, &str)> {
    memory
        .problems
        .iter()
        .map(|it| (it.address.0.into(), it.message.as_str()))
        .collect()
}
