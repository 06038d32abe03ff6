//! SingleStepTests/z80: registers, RAM, ports and the pins in every T-state.
//!
//! `LOMEM_SINGLE_STEP` names either a gzipped file with one case to a line, or the suite's `v1`
//! folder.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use flate2::read::GzDecoder;
use lomem_z80::{Boundary, Bus, Cpu, InterruptMode};
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    name: String,
    initial: State,
    r#final: State,
    cycles: Vec<Pins>,
    #[serde(default)]
    ports: Vec<(u16, u8, Transfer)>,
}

/// The address, the data and the strobes during one T-state.
type Pins = (u16, Option<u8>, Strobes);

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
enum Strobes {
    #[serde(rename = "----")]
    None,
    #[serde(rename = "r-m-")]
    Read,
    #[serde(rename = "-wm-")]
    Write,
    #[serde(rename = "r--i")]
    Input,
    #[serde(rename = "-w-i")]
    Output,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
enum Transfer {
    #[serde(rename = "r")]
    In,
    #[serde(rename = "w")]
    Out,
}

#[derive(Deserialize)]
struct State {
    a: u8,
    f: u8,
    b: u8,
    c: u8,
    d: u8,
    e: u8,
    h: u8,
    l: u8,
    af_: u16,
    bc_: u16,
    de_: u16,
    hl_: u16,
    ix: u16,
    iy: u16,
    sp: u16,
    pc: u16,
    wz: u16,
    i: u8,
    r: u8,
    im: u8,
    iff1: u8,
    iff2: u8,
    ei: u8,
    p: u8,
    q: u8,
    ram: Vec<(u16, u8)>,
}

impl State {
    fn cpu(&self) -> Cpu {
        let mut cpu = Cpu::new();
        let r = &mut cpu.registers;
        (r.a, r.f, r.b, r.c) = (self.a, self.f, self.b, self.c);
        (r.d, r.e, r.h, r.l) = (self.d, self.e, self.h, self.l);
        (r.af_alt, r.bc_alt, r.de_alt, r.hl_alt) = (self.af_, self.bc_, self.de_, self.hl_);
        (r.ix, r.iy, r.sp, r.pc, r.wz) = (self.ix, self.iy, self.sp, self.pc, self.wz);
        (r.i, r.iff1, r.iff2) = (self.i, self.iff1 != 0, self.iff2 != 0);
        r.set_r(self.r);
        r.interrupt_mode = InterruptMode::from_number(self.im).unwrap();
        cpu.q = self.q;
        cpu.boundary = match (self.ei, self.p) {
            (1, _) => Boundary::AfterEi,
            (_, 1) => Boundary::AfterLoadFromIr,
            _ => Boundary::Ordinary,
        };
        cpu
    }
}

/// Spells out each machine cycle as the suite does: a strobe lasts one T-state, and data that
/// is read shows in the next.
struct Probe {
    ram: BTreeMap<u16, u8>,
    port_value: u8,
    ports: Vec<(u16, u8, Transfer)>,
    pins: Vec<Pins>,
}

impl Bus for Probe {
    fn fetch(&mut self, address: u16, refresh: u16) -> u8 {
        let value = self.ram[&address];
        self.idle(address, 1);
        self.pins.push((address, None, Strobes::Read));
        self.pins.push((refresh, Some(value), Strobes::None));
        self.idle(refresh, 1);
        value
    }

    fn read(&mut self, address: u16) -> u8 {
        let value = self.ram[&address];
        self.idle(address, 1);
        self.pins.push((address, None, Strobes::Read));
        self.pins.push((address, Some(value), Strobes::None));
        value
    }

    fn write(&mut self, address: u16, value: u8) {
        self.ram.insert(address, value);
        self.idle(address, 1);
        self.pins.push((address, Some(value), Strobes::Write));
        self.idle(address, 1);
    }

    fn input(&mut self, port: u16) -> u8 {
        self.ports.push((port, self.port_value, Transfer::In));
        self.idle(port, 2);
        self.pins.push((port, None, Strobes::Input));
        self.pins.push((port, Some(self.port_value), Strobes::None));
        self.port_value
    }

    fn output(&mut self, port: u16, value: u8) {
        self.ports.push((port, value, Transfer::Out));
        self.idle(port, 2);
        self.pins.push((port, Some(value), Strobes::Output));
        self.idle(port, 1);
    }

    fn idle(&mut self, address: u16, t_states: u8) {
        for _ in 0..t_states {
            self.pins.push((address, None, Strobes::None));
        }
    }
}

fn check(case: &Case) {
    check_with(case, Cpu::step);
    check_with(case, |cpu, bus| {
        cpu.run_while(bus, |_, bus| bus.pins.is_empty())
    });
}

fn check_with(case: &Case, run: impl FnOnce(&mut Cpu, &mut Probe)) {
    let mut cpu = case.initial.cpu();
    let mut bus = Probe {
        ram: case.initial.ram.iter().copied().collect(),
        port_value: case.ports.first().map_or(0, |&(_, value, _)| value),
        ports: Vec::new(),
        pins: Vec::new(),
    };
    run(&mut cpu, &mut bus);
    if let Boundary::Halted | Boundary::AfterRestoringIff1 = cpu.boundary {
        // The suite has no field for these.
        cpu.boundary = Boundary::Ordinary;
    }
    let name = &case.name;
    assert_eq!(cpu, case.r#final.cpu(), "registers after {name}");
    assert_eq!(
        bus.ram,
        case.r#final.ram.iter().copied().collect(),
        "RAM after {name}"
    );
    assert_eq!(bus.ports, case.ports, "ports in {name}");
    assert_eq!(bus.pins, case.cycles, "pins in {name}");
}

fn check_lines(path: &Path) -> usize {
    let lines = BufReader::new(GzDecoder::new(File::open(path).unwrap())).lines();
    lines
        .map(|line| check(&serde_json::from_str(&line.unwrap()).unwrap()))
        .count()
}

fn check_folder(path: &Path) -> usize {
    let check_file = |path: PathBuf| {
        let cases: Vec<Case> = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
        cases.iter().for_each(check);
        cases.len()
    };
    fs::read_dir(path)
        .unwrap()
        .map(|entry| check_file(entry.unwrap().path()))
        .sum()
}

#[test]
fn every_case_matches() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../../shared/suites/z80-single-step.jsonl.gz");
    let path = match std::env::var_os("LOMEM_SINGLE_STEP") {
        Some(path) => PathBuf::from(path),
        None if sample.exists() => sample,
        None => return crate::skip("set LOMEM_SINGLE_STEP to run SingleStepTests"),
    };
    let count = if path.is_dir() {
        check_folder(&path)
    } else {
        check_lines(&path)
    };
    eprintln!("{count} cases passed");
    assert!(count > 0, "{} holds no cases", path.display());
}
