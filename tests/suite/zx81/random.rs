//! Seeded lines at the prompt. `LOMEM_SEEDS=100..5000` makes these tests longer.

use super::{Rom, rig::Rig};
use fastrand::Rng;
use lomem_formats::zx81::system::{D_FILE, E_LINE, PROGRAM, STKEND, VARS};
use lomem_inspect::{Image, decode};
use lomem_machine::{Access, BusCycle, Flow, Observer, RamSize, View};
use lomem_tools::grammar::{Dialect, Expander, Grammar};
use rayon::prelude::*;
use std::ops::Range;

const STEPS: usize = 20;
/// T-states after which a session is taken to be in an endless BASIC loop.
const PATIENCE: u64 = 400_000_000;
/// No line is damaged in these, which could then loop or poke at large.
const DELICATE: [&str; 6] = ["POKE", "GO", "FOR", "PAUSE", "RAND", "PEEK"];
const SCRAPS: [&str; 24] = [
    "(", ")", ",", ";", "\"", "$", "-", "**", "=", ".", "E", "A$", "1E38", "99999", " TO ",
    " THEN ", " AND ", " NOT ", " AT ", " VAL ", " STR$ ", " ASN ", "\\  ", "\\7E",
];

pub fn seeds(usual_count: u64) -> Range<u64> {
    let Ok(range) = std::env::var("LOMEM_SEEDS") else {
        return 0..usual_count;
    };
    let (first, end) = range.split_once("..").expect("LOMEM_SEEDS is FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

fn session(seed: u64) -> String {
    let grammar = Grammar::parse(&[include_str!("grammar.txt")], Dialect::Classic);
    let mut expander = Expander::new(&grammar, seed);
    let rules = ["opening"].into_iter().chain(["step"; STEPS]);
    rules.map(|rule| expander.expand(rule) + "\n").collect()
}

fn mangle(line: &str, random: &mut Rng) -> String {
    let mut line = line.to_owned();
    if random.bool() && !DELICATE.iter().any(|word| line.contains(word)) {
        let start = random.usize(..=line.len());
        let end = line.len().min(start + random.usize(..3));
        let scrap = random.choice(SCRAPS).unwrap();
        line.replace_range(
            start..end,
            &scrap.repeat(random.choice([0, 1, 1, 20]).unwrap()),
        );
    }
    line + "\n"
}

/// Notices the ROM going astray.
#[derive(Default)]
struct Guard {
    /// STKEND, as it was when its second byte was last written.
    used_up_to: u16,
    has_moved: bool,
    fault: Option<String>,
}

impl Observer for Guard {
    fn instruction(&mut self, view: &View<'_>) -> Flow {
        if std::mem::take(&mut self.has_moved) {
            self.used_up_to = view.memory.peek_word(STKEND);
        }
        let (pc, sp) = (view.registers.pc, view.registers.sp);
        if (0x2000..0xC000).contains(&pc) || sp < self.used_up_to {
            let fault = format!("PC {pc:04X}, SP {sp:04X}, STKEND {:04X}", self.used_up_to);
            self.fault.get_or_insert(fault);
        }
        self.fault.as_ref().map_or(Flow::Continue, |_| Flow::Pause)
    }

    fn cycle(&mut self, cycle: BusCycle) {
        if cycle.access == Access::Write {
            self.has_moved |= cycle.address == STKEND + 1;
            if !(0x4000..0x8000).contains(&cycle.address) {
                self.fault = Some(format!("a write to {:04X}", cycle.address));
            }
        }
    }
}

/// Types under guard, and checks after each line that memory is still sound.
fn type_safely(rig: &mut Rig, lines: &str) -> Option<String> {
    let (mut guard, mut transcript) = (Guard::default(), String::new());
    for line in lines.lines() {
        let answer = rig.type_in(line, PATIENCE, Some(&mut guard));
        assert_eq!(guard.fault, None, "at {line}, after:\n{transcript}");
        transcript += &answer?;
        let memory = decode(&Image::new("zx81", &rig.machine.state().memory).unwrap());
        let problem = memory.problems.first().map(|problem| &problem.message);
        assert_eq!(problem, None, "after:\n{transcript}");
    }
    Some(transcript)
}

fn booted(ram: RamSize) -> Rig {
    let mut rig = Rig::new(Rom::ours(), ram);
    rig.type_in("", PATIENCE, None).unwrap();
    rig
}

fn area(rig: &Rig, addresses: Range<u16>) -> Vec<u8> {
    addresses.map(|at| rig.machine.peek(at)).collect()
}

#[test]
fn no_line_crashes_the_rom() {
    seeds(6).into_par_iter().for_each(|seed| {
        let mut random = Rng::with_seed(seed);
        let mut rig = booted([RamSize::OneK, RamSize::OneK, RamSize::SixteenK][seed as usize % 3]);
        let mut lines = format!(
            "{}\nDIM Z$({})\n",
            ["SLOW", "FAST"][seed as usize % 2],
            random.u16(1..600)
        );
        lines.extend(session(seed).lines().map(|line| mangle(line, &mut random)));
        type_safely(&mut rig, &lines);
    });
}

#[test]
fn a_full_memory_gives_report_4_and_leaves_the_program() {
    let programs = [
        "10 GOSUB 10",
        "10 LET A$=\"\\{VAL}A$\"\n20 PRINT VAL A$",
        "10 LET A$=\"X\"\n20 LET A$=A$+A$\n30 GOTO 20",
        "10 LET A$=\"1\"\n20 LET A$=\"(1+\"+A$+\")\"\n30 LET A=ASN (1/VAL A$)\n40 GOTO 20",
        "10 DIM A(99,99,99)",
        "10 FOR N=1 TO 999 STEP 3\n20 DIM A$(N)\n30 PRINT AT 0,0;ACS (1/N)**PI\n40 NEXT N",
        "10 DIM A(20)\n20 PRINT \"FILL IT \";\n30 GOTO 20",
    ];
    programs.into_par_iter().for_each(|program| {
        let mut rig = booted(RamSize::OneK);
        type_safely(&mut rig, program);
        let stored = |rig: &Rig| area(rig, PROGRAM..rig.machine.peek_word(D_FILE));
        let before = stored(&rig);
        let screen = type_safely(&mut rig, "RUN").unwrap();
        assert!(
            screen.lines().last().unwrap().starts_with("4/"),
            "{program}\n{screen}"
        );
        let answer = type_safely(&mut rig, "CLEAR\nPRINT 6*7").unwrap();
        assert!(answer.ends_with("42\n0/0\n"), "{program}\n{answer}");
        assert_eq!(stored(&rig), before, "{program}");
    });
}

#[test]
fn valid_lines_do_the_same_on_sinclairs_rom() {
    let Some(sinclairs) = Rom::sinclairs() else {
        return;
    };
    seeds(30).into_par_iter().for_each(|seed| {
        let lines = format!("FAST\n{}", session(seed));
        let [theirs, ours] = [sinclairs, Rom::ours()].map(|rom| {
            let mut rig = Rig::new(rom, RamSize::SixteenK);
            let text = rig.type_in(&lines, PATIENCE, None)?;
            let [start, end] = [VARS, E_LINE].map(|pointer| rig.machine.peek_word(pointer));
            Some((text, area(&rig, start..end)))
        });
        if let (Some(theirs), Some(ours)) = (theirs, ours) {
            assert_eq!(ours, theirs, "seed {seed}");
        }
    });
}
