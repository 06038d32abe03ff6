//! The BDOS and BIOS, called as a program would call them.

use super::bios::BiosFunction;
use super::fcb::CommandWord;
use super::*;
use crate::{Console, Core, Folder, Input};
use lomem_vdu::{Dialect, Mode, Vdu};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::fs;
use std::rc::Rc;
use std::time::Duration;
use tempfile::TempDir;

const FCB: u16 = 0x1000;
const DMA: u16 = system::DEFAULT_DMA;

// BDOS functions.
const READ_LINE: u8 = 10;
const OPEN: u8 = 15;
const CLOSE: u8 = 16;
const SEARCH_FIRST: u8 = 17;
const SEARCH_NEXT: u8 = 18;
const DELETE: u8 = 19;
const READ: u8 = 20;
const WRITE: u8 = 21;
const MAKE: u8 = 22;
const RENAME: u8 = 23;
const READ_RANDOM: u8 = 33;
const WRITE_RANDOM: u8 = 34;
const SIZE: u8 = 35;
const SET_RANDOM: u8 = 36;

#[derive(Default)]
struct Wires {
    keys: VecDeque<u8>,
    printed: Vec<u8>,
}

struct Script(Rc<RefCell<Wires>>, Vdu);

impl Console for Script {
    fn write(&mut self, byte: u8) {
        self.0.borrow_mut().printed.push(byte);
    }

    fn read_key(&mut self, _: Option<Duration>) -> Input {
        self.0
            .borrow_mut()
            .keys
            .pop_front()
            .map_or(Input::Ended, Input::Key)
    }

    fn vdu(&mut self) -> &mut Vdu {
        &mut self.1
    }
}

struct Rig {
    cpm: Cpm,
    board: Board,
    host: Host,
    wires: Rc<RefCell<Wires>>,
    /// What the program adds to a register between polls.
    work: u16,
    /// The guest's folder is `disk` inside this.
    root: TempDir,
}

impl Rig {
    fn new(arguments: &[&str]) -> Self {
        let root = TempDir::new().unwrap();
        fs::create_dir(root.path().join("disk")).unwrap();
        let wires = Rc::default();
        let host = Host {
            console: Box::new(Script(
                Rc::clone(&wires),
                Vdu::new(Dialect::Adm3a, Mode::ADM3A),
            )),
            folder: Folder::open(&root.path().join("disk")).unwrap(),
            decode_program: Box::new(|_| Err(String::new())),
        };
        let mut board = Board::new(Core::Exact, Memory::new());
        let arguments: Vec<String> = arguments.iter().map(|&word| word.into()).collect();
        system::start(&mut board, &[0xC9], &arguments).unwrap();
        Self {
            cpm: Cpm::new(Hooks::default(), Startup::Prompt),
            board,
            host,
            wires,
            work: 1,
            root,
        }
    }

    fn with_file(self, name: &str, bytes: &[u8]) -> Self {
        fs::write(self.root.path().join("disk").join(name), bytes).unwrap();
        self
    }

    fn with_keys(self, keys: &[u8]) -> Self {
        self.wires.borrow_mut().keys.extend(keys);
        self
    }

    fn file(&self, name: &str) -> Vec<u8> {
        fs::read(self.root.path().join("disk").join(name)).unwrap()
    }

    fn try_call(&mut self, function: u8, argument: u16) -> Result<u8, Stop> {
        self.board.cpu.registers.c = function;
        self.board.cpu.registers.set_de(argument);
        let stop = self.cpm.bdos(&mut self.board, &mut self.host);
        stop.map_or(Ok(self.board.cpu.registers.a), Err)
    }

    /// Calls a function on the FCB.
    fn call(&mut self, function: u8) -> u8 {
        self.try_call(function, FCB).unwrap()
    }

    /// Calls a function on a fresh FCB.
    fn call_on(&mut self, function: u8, name: &str) -> u8 {
        self.board.memory.write_bytes(FCB, &[0; 36]);
        self.board
            .memory
            .write_bytes(FCB + 1, &CommandWord::parse(name).name.0);
        self.call(function)
    }

    fn call_at(&mut self, function: u8, record: u32) -> u8 {
        self.board
            .memory
            .write_bytes(FCB + 33, &record.to_le_bytes()[..3]);
        self.call(function)
    }

    fn rename(&mut self, old: &str, new: &str) -> u8 {
        self.call_on(CLOSE, old);
        self.board
            .memory
            .write_bytes(FCB + 17, &CommandWord::parse(new).name.0);
        self.call(RENAME)
    }

    fn bytes(&self, address: u16, length: usize) -> Vec<u8> {
        self.board.memory.bytes_from(address).take(length).collect()
    }

    /// The names that a search finds, from its first result on.
    fn found(&mut self, mut result: u8) -> Vec<String> {
        let mut names = Vec::new();
        while result != 0xFF {
            names
                .push(String::from_utf8(self.bytes(DMA + 32 * u16::from(result) + 1, 11)).unwrap());
            result = self.call(SEARCH_NEXT);
        }
        names
    }

    /// Polls every `gap` T-states until something happens. Returns it, and after how many polls.
    fn poll(&mut self, function: u8, gap: u64, most: u32) -> Option<(Result<u8, Stop>, u32)> {
        (1..=most).find_map(|count| {
            self.board.t_states += gap;
            self.board.cpu.registers.ix += self.work;
            Some((self.try_call(function, 0xFF), count)).filter(|(result, _)| *result != Ok(0))
        })
    }
}

#[test]
fn the_command_tail_is_in_capitals_and_fills_two_fcbs() {
    let rig = Rig::new(&["b:hello.bas", "x*.t?t", "more"]);
    assert_eq!(rig.bytes(0x80, 26), b"\x18 B:HELLO.BAS X*.T?T MORE\0");
    assert_eq!(
        rig.bytes(0x5C, 33),
        b"\x02HELLO   BAS\0\0\0\0\0X???????T?T\0\0\0\0\0"
    );
    assert_eq!(Rig::new(&[]).bytes(0x5C, 12), b"\0           ");
}

#[test]
fn a_tail_that_cpm_cannot_hold_is_refused() {
    let start =
        |word: String| system::start(&mut Board::new(Core::Exact, Memory::new()), &[0], &[word]);
    assert!(start("x".repeat(125)).is_ok());
    assert!(start("x".repeat(126)).is_err());
    assert!(start("é".into()).is_err());
}

#[test]
fn sequential_records_cross_extents_and_come_back() {
    let mut rig = Rig::new(&[]);
    assert_eq!(rig.call_on(MAKE, "DATA.BIN"), 0);
    for record in 0..300_u32 {
        rig.board.memory.write_bytes(DMA, &[record as u8; 128]);
        assert_eq!(rig.call(WRITE), 0);
    }
    assert_eq!(
        (rig.call(CLOSE), rig.file("DATA.BIN").len()),
        (0, 300 * 128)
    );

    assert_eq!(rig.call_on(OPEN, "DATA.BIN"), 0);
    assert_eq!(rig.bytes(FCB + 15, 1), [128], "the first extent is full");
    for record in 0..300_u32 {
        assert_eq!(
            (rig.call(READ), rig.bytes(DMA, 128)),
            (0, vec![record as u8; 128])
        );
    }
    assert_eq!(rig.call(READ), 1);
    rig.call(SET_RANDOM);
    assert_eq!(rig.bytes(FCB + 33, 3), [44, 1, 0]);
}

#[test]
fn random_records_report_each_kind_of_miss() {
    let mut rig = Rig::new(&[]).with_file("r.dat", &[7; 130]);
    rig.call_on(OPEN, "R.DAT");
    assert_eq!(
        [2, 128, 0x1_0000].map(|record| rig.call_at(READ_RANDOM, record)),
        [1, 4, 6]
    );
    assert_eq!(
        (rig.call_at(READ_RANDOM, 1), rig.bytes(DMA, 4)),
        (0, vec![7, 7, 0x1A, 0x1A])
    );
    assert_eq!(rig.call(READ), 0, "a sequential read repeats the record");
    assert_eq!(rig.call(READ), 1);

    assert_eq!(rig.call_at(WRITE_RANDOM, 5000), 0);
    assert_eq!(
        (rig.call(SIZE), rig.bytes(FCB + 33, 3)),
        (0, vec![0x89, 0x13, 0])
    );
    assert_eq!(rig.file("r.dat")[255..257], [0x1A, 0]);
}

#[test]
fn names_match_in_any_case_and_a_make_keeps_the_hosts() {
    let mut rig = Rig::new(&[]).with_file("Mixed.Txt", b"old");
    assert_eq!(
        [rig.call_on(OPEN, "mixed.txt"), rig.call_on(OPEN, "M*.*")],
        [0, 0]
    );
    assert_eq!(rig.call_on(MAKE, "MIXED.TXT"), 0);
    assert_eq!(rig.host.folder.list().unwrap(), ["Mixed.Txt"]);
    assert_eq!(rig.file("Mixed.Txt"), b"");
}

#[test]
fn search_and_delete_see_only_names_that_fit() {
    let names = [
        "b.txt",
        "A.TXT",
        "NOTYPE",
        "much-too-long.txt",
        "two.dots.txt",
        ".hidden",
    ];
    let mut rig = names
        .into_iter()
        .fold(Rig::new(&[]), |rig, name| rig.with_file(name, b"x"));
    let first = rig.call_on(SEARCH_FIRST, "*.*");
    assert_eq!(
        rig.found(first),
        ["A       TXT", "B       TXT", "NOTYPE     "]
    );
    assert_eq!(
        [rig.call_on(DELETE, "*.TXT"), rig.call_on(DELETE, "*.TXT")],
        [0, 0xFF]
    );
    assert_eq!(rig.host.folder.list().unwrap().len(), 4);
}

#[test]
fn a_large_file_has_an_entry_for_each_128k() {
    let mut rig = Rig::new(&[]).with_file("BIG", &vec![0; 300 * 1024]);
    let first = rig.call_on(SEARCH_FIRST, "BIG");
    assert_eq!(rig.found(first).len(), 1);
    rig.board.memory.write(FCB + 12, b'?');
    let first = rig.call(SEARCH_FIRST);
    assert_eq!(rig.found(first).len(), 3);
    assert_eq!(
        rig.bytes(DMA + 12, 4),
        [18, 0, 0, 96],
        "the last extent and its records"
    );
}

#[test]
fn rename_never_replaces_a_file() {
    let mut rig = Rig::new(&[]).with_file("a", b"1").with_file("b", b"2");
    assert_eq!(
        [
            rig.rename("A", "B"),
            rig.rename("X", "Y"),
            rig.rename("A", "C")
        ],
        [0xFF, 0xFF, 0]
    );
    assert_eq!(
        (rig.file("C"), rig.file("b")),
        (b"1".to_vec(), b"2".to_vec())
    );
}

#[test]
fn no_name_leads_out_of_the_folder() {
    let mut rig = Rig::new(&[]);
    fs::write(rig.root.path().join("X"), "outside").unwrap();
    for name in [
        b"../X       ",
        b"..      /X ",
        b"/X         ",
        b"           ",
    ] {
        for function in [OPEN, MAKE, DELETE] {
            rig.board.memory.write_bytes(FCB + 1, name);
            assert_eq!(rig.call(function), 0xFF);
        }
    }
    assert_eq!(fs::read(rig.root.path().join("X")).unwrap(), b"outside");
}

#[test]
fn a_line_is_edited_and_survives_a_gap_in_the_input() {
    let mut rig = Rig::new(&[]).with_keys(b"junk\x15ab\x7Fc");
    rig.board.memory.write(FCB, 20);
    assert_eq!(rig.try_call(READ_LINE, FCB), Err(Stop::InputEnded));
    rig = rig.with_keys(b"d\r\x03");
    rig.call(READ_LINE);
    assert_eq!(rig.bytes(FCB + 1, 4), b"\x03acd");
    assert!(rig.wires.borrow().printed.ends_with(b"ab\x08 \x08cd\r"));
    assert_eq!(rig.try_call(READ_LINE, FCB), Err(Stop::Exit(0)), "Ctrl-C");
}

#[test]
fn printing_expands_tabs_but_direct_output_does_not() {
    let mut rig = Rig::new(&[]);
    rig.board.memory.write_bytes(FCB, b"ab\tc$d");
    rig.call(9);
    rig.try_call(6, 9).unwrap();
    assert_eq!(rig.wires.borrow().printed, b"ab      c\t");
}

#[test]
fn piped_keys_reach_only_a_program_that_waits() {
    let mut rig = Rig::new(&[]).with_keys(b"AB");
    assert_eq!(
        rig.poll(6, 50_000, 1000),
        None,
        "an occasional look for a break key"
    );
    assert_eq!(rig.poll(11, 2_000, 1000), None, "a test at every statement");
    assert_eq!(rig.poll(11, 100, 1000), Some((Ok(0xFF), 64)));
    assert_eq!(rig.call(1), b'A');
    assert_eq!(rig.poll(6, 10_000, 1000), Some((Ok(b'B'), 4)));
    assert_eq!(
        rig.poll(6, 10_000, 100_000),
        Some((Err(Stop::InputEnded), 20_000))
    );
}

#[test]
fn a_slow_loop_that_gets_nowhere_is_waiting() {
    let mut rig = Rig::new(&[]).with_keys(b"A");
    rig.work = 0;
    assert_eq!(rig.poll(11, 2_000, 1000), Some((Ok(0xFF), 512)));
    assert_eq!(rig.call(1), b'A');
    assert_eq!(rig.poll(11, 2_000, 1000), Some((Err(Stop::Polling), 512)));
}

#[test]
fn the_clock_counts_t_states() {
    let mut rig = Rig::new(&[]);
    rig.board.t_states = 4_000 * 0x1_2345 + 3_999;
    rig.call(248);
    let registers = rig.board.cpu.registers;
    assert_eq!((registers.de(), registers.hl()), (1, 0x2345));
}

#[test]
fn calls_that_are_not_supported_are_named() {
    let mut rig = Rig::new(&[]);
    assert_eq!([rig.call(12), rig.call(45)], [0x22, 0]);
    let bdos = rig.try_call(105, 0).err();
    let bios = rig
        .cpm
        .bios(BiosFunction::ReadSector, &mut rig.board, &mut rig.host);
    for (stop, name) in [(bdos, "BDOS function 105"), (bios, "BIOS function READ")] {
        assert!(
            matches!(&stop, Some(Stop::Fault(text)) if text.contains(name)),
            "{stop:?}"
        );
    }
}

/// Bytes for an FCB: mostly names that collide, and positions that are near or absurd.
fn fcb_bytes() -> impl Strategy<Value = Vec<u8>> {
    let name = || {
        let plain = prop::sample::select(vec![
            *b"A          ",
            *b"B       X  ",
            *b"???????????",
            *b"../A       ",
        ]);
        prop_oneof![4 => plain, 1 => any::<[u8; 11]>()]
    };
    let field = || prop_oneof![3 => Just(0), 1 => Just(b'?'), 2 => any::<u8>()];
    let fields = |count| prop::collection::vec(field(), count);
    (field(), name(), fields(5), name(), fields(8)).prop_map(
        |(drive, name, middle, new_name, rest)| {
            [&[drive], &name[..], &middle, &new_name, &rest].concat()
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(22), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn random_calls_never_panic_or_leave_the_folder(
        keys in prop::collection::vec(any::<u8>(), 0..100),
        calls in prop::collection::vec(
            (prop_oneof![9 => 0..=41_u8, 1 => any::<u8>()], prop_oneof![0xFFD0..=0xFFFF_u16, any::<u16>()], fcb_bytes()),
            1..200,
        ),
    ) {
        let mut rig = Rig::new(&[]).with_file("a", &[1; 1000]).with_keys(&keys);
        for (function, address, fcb) in calls {
            rig.board.memory.write_bytes(address, &fcb);
            let _ = rig.try_call(function, address);
            rig.wires.borrow_mut().printed.clear();
        }
        let state = rig.cpm.state();
        prop_assert!(rig.cpm.restore(&state, &mut rig.host).is_ok());
        prop_assert_eq!(rig.cpm.state(), state);
        prop_assert_eq!(fs::read_dir(rig.root.path()).unwrap().count(), 1);
    }
}
