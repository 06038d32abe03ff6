//! Damage is reported at its address, and the rest is still decoded.

use crate::ram::{FREE_CELL, PAGE, Sample, problems, shown, word};
use lomem_inspect::Memory;

/// The link at the start of the record of `total%`, which leads to `tally`.
fn total_link(sample: &Sample) -> usize {
    sample.total - 8
}

#[track_caller]
fn assert_one_problem(memory: &Memory, address: usize, words: &str) {
    let found = problems(memory);
    assert!(
        matches!(found[..], [(at, text)] if at == address && text.contains(words)),
        "{found:X?}"
    );
    assert_eq!(shown(memory, "total%"), "4");
    assert_eq!(memory.routines.len(), 1);
}

#[test]
fn a_cycle() {
    let mut sample = Sample::new();
    let (first, last) = (total_link(&sample), sample.tally - 7);
    let memory = sample.ram.put(last, &word(first)).decode();
    assert_one_problem(
        &memory,
        last,
        "the t chain has a cycle: this link goes back to &A136",
    );
    assert_eq!(shown(&memory, "tally"), "5");
}

#[test]
fn a_link_out_of_range() {
    let mut sample = Sample::new();
    let link = total_link(&sample);
    let memory = sample.ram.put(link, &word(0x1234)).decode();
    assert_one_problem(
        &memory,
        link,
        "leads to &1234, which is outside the heap (&A136-&A1ED)",
    );
}

#[test]
fn a_link_into_another_record() {
    let mut sample = Sample::new();
    let link = total_link(&sample);
    let memory = sample.ram.put(link, &word(sample.grid + 9)).decode();
    assert_one_problem(&memory, link, "overlaps grid()");
}

#[test]
fn a_name_that_is_not_a_name() {
    let mut sample = Sample::new();
    let link = total_link(&sample);
    assert_one_problem(
        &sample.ram.put(sample.tally - 3, &[0x1B]).decode(),
        link,
        "not a name",
    );
}

#[test]
fn a_string_out_of_range_or_too_long() {
    let Sample { ram, name, .. } = Sample::new();
    let moved = ram.clone().put(name + 2, &word(0xFFFE)).decode();
    assert_one_problem(
        &moved,
        name,
        "name$ has its text at &FFFE, which is outside the heap",
    );
    let long = ram.clone().put(name, &[99]).decode();
    assert_one_problem(&long, name, "name$ is longer (99) than its room (12)");
}

#[test]
fn an_array_too_big_for_the_heap() {
    let Sample { ram, grid, .. } = Sample::new();
    let large = ram.clone().put(grid - 2, &[0, 1]).decode();
    assert_one_problem(
        &large,
        grid - 5,
        "grid() has a size of 5125, which runs out of the heap",
    );
    let huge = ram.clone().put(grid - 4, &[0xFF; 4]).decode();
    assert_one_problem(&huge, grid - 5, "impossible dimensions");
}

#[test]
fn a_line_with_the_wrong_length_loses_only_itself() {
    for length in [0, 1, 7, 255] {
        let memory = Sample::new().ram.put(PAGE, &[length]).decode();
        assert_one_problem(&memory, PAGE, "the program is broken");
        assert_eq!(
            memory
                .lines
                .iter()
                .map(|line| line.number)
                .collect::<Vec<_>>(),
            [20, 40, 50]
        );
    }
}

#[test]
fn a_wrong_top() {
    let memory = Sample::new().ram.put(0xA0DE, &word(0xA105)).decode();
    assert_one_problem(
        &memory,
        0xA0DE,
        "TOP is &A105, but the program ends at &A136",
    );
    assert_eq!(memory.lines.len(), 4);
}

#[test]
fn pointers_out_of_order() {
    let low = Sample::new().ram.put(FREE_CELL, &word(0)).decode();
    assert_one_problem(&low, FREE_CELL, "FREE (&0000) is below LOMEM (&A136)");
    let high = Sample::new().ram.put(FREE_CELL, &word(0xFFFF)).decode();
    assert_one_problem(&high, 0xA0E4, "HIMEM (&FF00) is below FREE (&FFFF)");
}
