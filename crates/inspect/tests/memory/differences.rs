use crate::ram::{Ram, Sample, word};
use lomem_inspect::{Address, Kind, diff, diff_with_bytes};

fn between(before: &Ram, after: &Ram) -> Vec<String> {
    diff(&before.decode(), &after.decode())
        .iter()
        .map(ToString::to_string)
        .collect()
}

/// What the diff says about an edit to the sample.
fn after(edit: impl FnOnce(&mut Sample)) -> Vec<String> {
    let mut sample = Sample::new();
    edit(&mut sample);
    between(&Sample::new().ram, &sample.ram)
}

fn after_poke(at: impl Fn(&Sample) -> usize, bytes: &[u8]) -> Vec<String> {
    after(|sample| {
        let at = at(sample);
        sample.ram.put(at, bytes);
    })
}

#[test]
fn values_are_named() {
    assert_eq!(after_poke(|it| it.total, &[5]), ["total%: 4 -> 5"]);
    assert_eq!(
        after_poke(|it| it.grid + 68, &[0x40, 0x80]),
        ["grid(2,3): 0 -> 1.5"]
    );
    assert_eq!(
        after_poke(|it| it.name, &[6]),
        [r#"name$: "twelve chars" -> "twelve""#]
    );
    assert_eq!(after_poke(|_| 0xA0FC, &[40]), ["WIDTH: 0 -> 40"]);
}

#[test]
fn a_change_of_form_is_a_change() {
    let expected =
        "tally: 5 (integer held in a real) -> 5 (real, exponent &82, mantissa &20000000)";
    assert_eq!(
        after_poke(|it| it.tally, &[0, 0, 0, 0x20, 0x82]),
        [expected]
    );
}

#[test]
fn a_string_that_moves_leaves_garbage() {
    let expected = [
        r#"name$: "twelve chars" -> "thirteen char""#,
        "name$ moved, leaving 12 bytes of garbage",
        "FREE: &A1EE -> &A1FB",
    ];
    assert_eq!(
        after(|it| it.ram.store_string(it.name, "thirteen char")),
        expected
    );
}

#[test]
fn a_move_is_seen_though_the_whole_heap_has_shifted() {
    let changes = after(|it| {
        *it = Sample::with_line_40(b"\xF4");
        it.ram.store_string(it.name, "thirteen char");
        it.ram.store_string(it.name, "fourteen chars");
    });
    assert_eq!(changes[2], "name$ moved, leaving 12 bytes of garbage");
    assert!(
        changes.contains(&"garbage: 0 bytes -> 25 bytes".into()),
        "{changes:?}"
    );
}

#[test]
fn a_string_may_grow_in_place() {
    let mut before = Ram::z80(&[]);
    let descriptor = before.string("a$", "ab");
    let mut after = before.clone();
    after.put(descriptor, &[3, 3]).allocate(b"c");
    assert_eq!(
        between(&before, &after)[1],
        "a$ grew in place: capacity 2 -> 3"
    );
}

#[test]
fn a_new_variable_accounts_for_its_link_and_its_bytes() {
    let added = after(|it| {
        _ = it
            .ram
            .variable("ticks%(", &[1, 2, 0, 0, 0, 0, 0, 9, 0, 0, 0])
    });
    assert_eq!(
        added,
        [
            "ticks%() added: DIM(1)",
            "ticks%(1): 0 -> 9",
            "FREE: &A1EE -> &A202"
        ]
    );
}

#[test]
fn a_longer_line_moves_the_heap_without_noise() {
    let changes = after(|it| *it = Sample::with_line_40(b"\xF1 \"</script>\";1"));
    let expected = [
        "line 40 changed\n  - 40 PRINT \"</script>\"\n  + 40 PRINT \"</script>\";1",
        "b%: 41437 -> 41439",
        "TOP: &A136 -> &A138",
        "LOMEM: &A136 -> &A138",
        "FREE: &A1EE -> &A1F0",
    ];
    assert_eq!(changes, expected);
}

#[test]
fn lines_come_and_go() {
    let before = Ram::z80(&[(10, b"\xE0"), (30, b"\xFA")]);
    let after = Ram::z80(&[(20, b"\xF4"), (30, b"\xFA")]);
    assert_eq!(
        between(&before, &after)[..2],
        ["line 10 removed: was END", "line 20 added: REM"]
    );
}

#[test]
fn other_bytes_are_told_by_address() {
    assert_eq!(
        after_poke(|it| it.block + 2, &[1, 2]),
        ["&A1DF: 00 00 -> 01 02 (block at b%, byte 2)"]
    );
    let long = "&8000-&80FF: 00 00 00 00 ... -> 07 07 07 07 ... (256 bytes: user RAM)";
    assert_eq!(after_poke(|_| 0x8000, &[7; 256]), [long]);
    assert_eq!(after_poke(|_| 0x8000, &[7]), ["&8000: 00 -> 07 (user RAM)"]);
    assert_eq!(
        after_poke(|_| 0xC000, &[7]),
        ["&C000: 00 -> 07 (free space)"]
    );
    assert_eq!(after_poke(|_| 0xFEF8, &[7]), ["&FEF8: 00 -> 07 (stack)"]);
}

#[test]
fn scratch_private_ram_and_dead_stack_show_only_as_bytes() {
    for at in [
        0x1234, 0x9000, 0x9DFF, 0x9E00, 0x9FFF, 0xFEEF, 0xFC00, 0xFFFF,
    ] {
        let (before, after) = (
            Sample::new().ram.decode(),
            Sample::new().ram.put(at, &[7]).decode(),
        );
        assert_eq!(diff(&before, &after), [], "{at:X}");
        let bytes = diff_with_bytes(&before, &after);
        assert!(
            matches!(&bytes[..], [only] if only.address == Address(at as u16)),
            "{bytes:?}"
        );
    }
}

#[test]
fn the_stack_is_dead_beyond_a_local_block() {
    let changes = after(|it| {
        it.ram.put(0xC010, &word(0xFEF0 - 0xC014)).put(0xC013, &[8]);
        it.ram.put(0xC000, &[7]);
    });
    assert_eq!(changes, [""; 0]);
}

#[test]
fn nothing_that_is_private_to_a_rom_counts_across_roms() {
    let mut before = Sample::new().ram;
    before
        .put(0x1000, b"Mistake")
        .put(0xA0EE, &word(0x1000))
        .put(0xA0F4, &word(0xA103));
    let mut after = Sample::new().ram;
    after
        .put(0x2000, b"Mistake")
        .put(0xA0EE, &word(0x2000))
        .put(0xA0F4, &word(0xA108));
    after.put(0xFEE0, &[1; 32]).hints.stack_pointer = Some(Address(0xFEE8));
    after.hints.rom = Some("another".into());
    assert_eq!(between(&before, &after), [""; 0]);
    assert_eq!(
        between(&before, after.put(0x2000, b"R")),
        [r#"REPORT: "Mistake" -> "Ristake""#]
    );
}

#[test]
fn no_other_byte_can_change_unnoticed() {
    let mut ram = Sample::new().ram;
    let descriptor = ram.string("junk$", "abc");
    ram.variable("k", &[0; 5]);
    ram.store_string(descriptor, "spare");
    ram.put(descriptor, &[2]).put(0xA0F4, &word(0xA103));
    let before = ram.decode();
    for at in 0xA000..ram.free() + 4 {
        assert!(!matches!(
            before.at(Address(at as u16)).kind,
            Kind::Scratch | Kind::Private
        ));
        let mut after = ram.clone();
        after.bytes[at] ^= 0x41;
        assert_ne!(diff(&before, &after.decode()), [], "{at:X}");
    }
}

#[test]
fn machines_are_compared_by_their_variables() {
    let (mut russell, mut acorn) = (Ram::z80(&[(10, b"\xE0")]), Ram::acorn(&[(10, b" \xE0")]));
    russell.variable("x", &[1, 0, 0, 0, 0]);
    acorn
        .put(0x400, &[0x0A, 0x09])
        .variable("x", &[0x81, 0, 0, 0, 0]);
    assert_eq!(between(&russell, &acorn), ["machine: z80 -> acorn2"]);
}
