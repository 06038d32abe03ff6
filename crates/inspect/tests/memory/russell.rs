use crate::ram::{PAGE, Ram, Sample, problems, shown, word};
use lomem_inspect::{Address, Image, ImageError, Kind, decode};

#[test]
fn regions_cover_the_address_space() {
    let memory = Sample::new().ram.decode();
    let regions: Vec<_> = memory
        .regions
        .iter()
        .map(|it| (it.name, it.address.0, it.size))
        .collect();
    let expected = [
        ("ROM", 0, 0x8000),
        ("user RAM", 0x8000, 0x1000),
        ("private RAM", 0x9000, 0xE00),
        ("workspace", 0x9E00, 0x300),
        ("program", 0xA100, 54),
        ("heap", 0xA136, 184),
        ("free space", 0xA1EE, 0x5D02),
        ("stack", 0xFEF0, 16),
        ("OS entry points", 0xFF00, 0x100),
    ];
    assert_eq!(regions, expected);
    assert_eq!((memory.usage.free, memory.usage.stack), (0x5D02, Some(16)));
    assert_eq!(problems(&memory), []);
}

#[test]
fn lines_are_listed() {
    let memory = Ram::z80(&[(10, b"\xE5 \x8D\x64\x68\x43"), (1000, b"\xC7\"\xF1\"")]).decode();
    let lines: Vec<_> = memory
        .lines
        .iter()
        .map(|it| (it.number, it.address.0, &*it.text))
        .collect();
    assert_eq!(
        lines,
        [(10, 0xA100, "GOTO 1000"), (1000, 0xA10A, "WHILE\"ñ\"")]
    );
    assert_eq!(
        memory.at(Address(0xA107)).detail,
        "encoded line number 1000"
    );
}

#[test]
fn numbers_keep_their_form() {
    let mut ram = Ram::z80(&[]);
    ram.variable("a", &[0xFB, 0xFF, 0xFF, 0xFF, 0]);
    ram.variable("ab", &[0, 0, 0, 0xA0, 0x82]);
    ram.variable("a&", &[200]);
    let memory = ram.decode();
    let form = |name| (shown(&memory, name), memory.value(name).unwrap().form());
    assert_eq!(form("a"), ("-5".into(), "integer held in a real".into()));
    assert_eq!(
        form("ab"),
        ("-5".into(), "real, exponent &82, mantissa &A0000000".into())
    );
    assert_eq!(form("a&"), ("200".into(), "byte".into()));
    assert_eq!(form("@%"), ("2314".into(), "integer".into()));
    assert_eq!(
        memory.chains[0].records,
        [0xA103, 0xA10B, 0xA114].map(Address)
    );
}

#[test]
fn elements_are_found_by_subscript() {
    let Sample { mut ram, grid, .. } = Sample::new();
    let memory = ram.put(grid + 13 * 5, &[0, 0, 0, 0x40, 0x80]).decode();
    assert_eq!(shown(&memory, "grid(2, 3)"), "1.5");
    assert_eq!(shown(&memory, "grid()"), "DIM(3,4)");
    for name in [
        "grid(4,0)",
        "grid(0,5)",
        "grid(1)",
        "grid(a,b)",
        "grid",
        "tally(0)",
    ] {
        assert_eq!(shown(&memory, name), "missing");
    }
}

#[test]
fn garbage_is_told_from_the_block_beside_it() {
    let mut ram = Ram::z80(&[(10, b"\xDE B% 3")]);
    let descriptor = ram.variable("a$", &[0; 4]);
    let block = ram.allocate(&[1; 4]);
    ram.put(0xA008, &word(block))
        .store_string(descriptor, "old");
    ram.variable("b", &[0; 5]);
    ram.store_string(descriptor, "newer");
    let memory = ram.put(descriptor, &[3]).decode();
    assert_eq!((&*memory.blocks[0].name, memory.blocks[0].size), ("B%", 4));
    assert_eq!(memory.garbage[0].address.0 as usize, block + 4);
    assert_eq!((memory.usage.garbage, memory.usage.spare), (3, 2));
}

#[test]
fn a_routine_knows_its_line() {
    let memory = Sample::new().ram.decode();
    assert_eq!(
        (&*memory.routines[0].name, memory.routines[0].line),
        ("PROCp", Some(20))
    );
}

#[test]
fn aliases_lead_to_their_arrays() {
    let mut ram = Ram::z80(&[]);
    let real = ram.variable("a%(", &[1, 1, 0, 7, 0, 0, 0]);
    ram.variable("p%(", &[&[0][..], &word(real)].concat());
    ram.variable("hidden(", &[0, 0, 0]);
    ram.variable("local&(", &[0, 0xF4, 0xFE]);
    let memory = ram.put(0xFEF4, &[1, 2, 0, 8, 9]).decode();
    assert_eq!(shown(&memory, "p%()"), "the same as a%()");
    assert_eq!(shown(&memory, "p%(0)"), "7");
    assert_eq!(shown(&memory, "hidden()"), "no DIM yet");
    assert_eq!(shown(&memory, "local&(1)"), "9");
    assert_eq!(problems(&memory), []);
}

#[test]
fn new_leaves_an_empty_program() {
    let memory = Ram::z80(&[]).put(PAGE, &[0, 10, 0, 0xF1]).decode();
    assert_eq!((memory.lines.len(), problems(&memory)), (0, vec![]));
}

/// The empty machine as it would be under CP/M, with its workspace at &3B00.
fn relocated() -> Vec<u8> {
    let mut bytes = vec![0; 0x10000];
    bytes[0x3D04] = 42;
    bytes[0x3DDC..0x3DE6]
        .copy_from_slice(&[0x3E00, 0x3E03, 0x3E03, 0x3E03, 0xDC00].map(word).concat());
    bytes[0x3E00..0x3E03].copy_from_slice(&[0, 0xFF, 0xFF]);
    bytes
}

#[test]
fn the_workspace_is_sought_or_given() {
    let sought = decode(&Image::recognise(&relocated()).unwrap());
    assert_eq!((sought.machine, shown(&sought, "A%")), ("cpm", "42".into()));

    let image = Image::new("z80", &relocated()).unwrap();
    let given = |start| decode(&image.clone().with_workspace(Address(start)).unwrap());
    for memory in [decode(&image), given(0x3B00), given(0x3D00)] {
        assert_eq!(
            (shown(&memory, "A%"), problems(&memory)),
            ("42".into(), vec![])
        );
    }
    let hint = "this does not look like the workspace: try --workspace '&3B00'";
    assert!(problems(&given(0x3C00)).contains(&(0x3C00, hint)));
}

#[test]
fn an_image_may_hold_only_the_ram() {
    let memory = decode(&Image::new("z80", &Sample::new().ram.bytes[0x8000..]).unwrap());
    assert_eq!(shown(&memory, "name$"), "\"twelve chars\"");
    assert_eq!(memory.at(Address(0)).kind, Kind::Absent);
    assert!(matches!(
        Image::new("z80", &[0; 40000]),
        Err(ImageError::WrongSize { .. })
    ));
}

#[test]
fn the_8086_edition_may_have_all_of_memory() {
    let mut bytes = vec![0; 0x10000];
    bytes[0xDC..0xE6].copy_from_slice(&[0x900, 0x903, 0x903, 0x903, 0].map(word).concat());
    bytes[0x900..0x903].copy_from_slice(&[0, 0xFF, 0xFF]);
    let memory = decode(&Image::recognise(&bytes).unwrap());
    assert_eq!(
        (memory.machine, memory.usage.free),
        ("dos86", 0x10000 - 0x903)
    );
}
