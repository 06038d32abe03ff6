use crate::ram::{Ram, problems, shown, word};
use lomem_inspect::{Image, decode};

#[test]
fn values_are_in_acorns_formats() {
    let mut ram = Ram::acorn(&[(256, b" \xC9")]);
    ram.variable("x", &[0x80, 0xC0, 0, 0, 0]);
    let descriptor = ram.variable("s$", &[0, 0, 16, 8]);
    let text = ram.allocate(b"12345678........");
    ram.put(descriptor, &word(text))
        .variable("g%(", &[5, 1, 0, 2, 0, 1, 0, 0, 0, 2, 0, 0, 0]);
    let memory = ram.decode();
    assert_eq!(
        (memory.lines[0].number, &*memory.lines[0].text),
        (256, " LIST")
    );
    assert_eq!(shown(&memory, "x"), "-0.75");
    assert_eq!(shown(&memory, "s$"), "\"12345678\"");
    assert_eq!(shown(&memory, "g%(0,1)"), "2");
    assert_eq!((memory.usage.spare, problems(&memory)), (8, vec![]));
}

#[test]
fn only_the_high_byte_of_a_link_ends_a_chain() {
    let mut ram = Ram::acorn(&[]);
    let value = ram.variable("x", &[0; 5]);
    assert_eq!(problems(&ram.put(value - 3, &[0xAA]).decode()), []);
}

#[test]
fn the_control_stacks_are_read() {
    let mut ram = Ram::acorn(&[(10, b"\xE3I%=1\xB89:\xF5:\xE4\x8D\x54\x4A\x40")]);
    ram.put(0x24, &[1, 1, 15])
        .put(0x5A4, &[0x0C])
        .put(0x5B8, &[0x0E]);
    ram.put(0x5CC, &[0x0D]).put(0x5E6, &[0x0E]);
    ram.put(
        0x500,
        &[0x24, 4, 4, 1, 0, 0, 0, 0xAA, 9, 0, 0, 0, 0xAA, 0x0B, 0x0E],
    );
    let frames: Vec<_> = ram
        .decode()
        .frames
        .into_iter()
        .map(|frame| frame.text)
        .collect();
    let expected = [
        "FOR I% TO 9 STEP 1, going back to line 10, byte 11",
        "REPEAT, going back to line 10, byte 12",
        "GOSUB, going back to line 10, byte 13",
    ];
    assert_eq!(frames, expected);
}

#[test]
fn saved_values_are_found_among_the_6502s_frames() {
    let mut ram = Ram::acorn(&[]);
    let text = ram.variable("s$", &[0; 4]);
    let stack = [
        &[0x08, 0x04, 4, 0x0F][..],
        &word(text),
        b"\x81\xFF\x02hi",
        &[0xF3, 0x04, 0x04, 0x05, 0xB2, 0x0E],
        &[0x04, 0x04, 4, 0, 7, 0, 0, 0],
        &[0xFD, 0x14, 0x93],
    ]
    .concat();
    let top = 0x7C00 - stack.len();
    let memory = ram.put(top, &stack).put(0x04, &word(top)).decode();
    let frames: Vec<_> = memory.frames.iter().map(|frame| &frame.text).collect();
    assert_eq!(frames, ["saved A% = 7", "saved s$ = \"hi\""]);
}

#[test]
fn impossible_depths_are_problems() {
    let memory = Ram::acorn(&[]).put(0x24, &[21, 0, 16]).decode();
    let expected = [
        (0x24, "the REPEAT depth cannot be 21"),
        (0x26, "the FOR depth cannot be 16"),
    ];
    assert_eq!(problems(&memory), expected);
}

#[test]
fn the_two_versions_are_told_apart() {
    let machine = |ram: &Ram| decode(&Image::recognise(&ram.bytes[..0x8000]).unwrap()).machine;
    let mut ram = Ram::acorn(&[]);
    assert_eq!(machine(&ram), "acorn2");
    assert_eq!(machine(ram.put(0x7FE, &[0x4A, 0x2E])), "acorn4");
}
