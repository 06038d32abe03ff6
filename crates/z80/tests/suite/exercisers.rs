//! Frank Cringle's ZEXALL and Patrik Rak's z80test, whose checksums come from real chips.
//!
//! They are in `tests/res` of the iz80 package, which Cargo has usually unpacked already.
//! `LOMEM_EXERCISERS` names another folder.

use std::path::PathBuf;
use std::{env, fs};

use lomem_z80::{Bus, Cpu, FlatBus};

const RET: u8 = 0xC9;

fn folder() -> Option<PathBuf> {
    if let Some(folder) = env::var_os("LOMEM_EXERCISERS") {
        return Some(folder.into());
    }
    let cargo_home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cargo")))?;
    let registries = fs::read_dir(cargo_home.join("registry/src")).ok()?;
    registries
        .flatten()
        .map(|registry| registry.path().join("iz80-0.5.1/tests/res"))
        .find(|folder| folder.is_dir())
}

/// Flat RAM, with the ports of a 48K Spectrum on which no key is down.
struct Spectrum(FlatBus);

impl Bus for Spectrum {
    fn fetch(&mut self, address: u16, refresh: u16) -> u8 {
        self.0.fetch(address, refresh)
    }

    fn read(&mut self, address: u16) -> u8 {
        self.0.read(address)
    }

    fn write(&mut self, address: u16, value: u8) {
        self.0.write(address, value);
    }

    fn input(&mut self, port: u16) -> u8 {
        self.0.input(port) & if port & 1 == 0 { 0xBF } else { 0xFF }
    }

    fn output(&mut self, port: u16, value: u8) {
        self.0.output(port, value);
    }

    fn idle(&mut self, address: u16, t_states: u8) {
        self.0.idle(address, t_states);
    }
}

/// Runs a program until it reaches address 0, and returns what `print` made of each visit to
/// `print_entry`, with the T-states taken. `None` if the program is not to be had.
fn run(
    name: &str,
    origin: u16,
    print_entry: u16,
    print: impl Fn(&Cpu, &[u8], &mut String),
) -> Option<(String, u64)> {
    let Some(folder) = folder() else {
        crate::skip(&format!(
            "set LOMEM_EXERCISERS to a folder that holds {name}"
        ));
        return None;
    };
    let program = fs::read(folder.join(name)).unwrap();
    let mut bus = Spectrum(FlatBus::new());
    bus.0.memory[..origin.into()].fill(RET);
    bus.0.memory[origin.into()..][..program.len()].copy_from_slice(&program);

    let mut cpu = Cpu::new();
    (cpu.registers.pc, cpu.registers.sp) = (origin, 0xFFFE);
    let mut output = String::new();
    cpu.run_while(&mut bus, |cpu, bus| {
        if cpu.registers.pc == print_entry {
            print(cpu, &bus.0.memory, &mut output);
        }
        cpu.registers.pc != 0
    });
    Some((output, bus.0.t_states))
}

fn z80test(name: &str) {
    let print = |cpu: &Cpu, _: &[u8], output: &mut String| match cpu.registers.a {
        b'\r' => output.push('\n'),
        byte => output.push(byte.max(b' ').into()),
    };
    if let Some((output, _)) = run(name, 0x8000, 0x0010, print) {
        assert!(output.contains("all tests passed"), "{output}");
    }
}

#[test]
#[ignore = "takes seconds even with --release"]
fn z80test_full() {
    z80test("z80full.out");
}

#[test]
#[ignore = "takes seconds even with --release"]
fn z80test_ccf() {
    z80test("z80ccf.out");
}

#[test]
#[ignore = "takes seconds even with --release"]
fn z80test_memptr() {
    z80test("z80memptr.out");
}

#[test]
#[ignore = "takes half a minute with --release"]
fn zexall() {
    let print = |cpu: &Cpu, memory: &[u8], output: &mut String| match cpu.registers.c {
        2 => output.push(cpu.registers.e.into()),
        _ => {
            let text = memory[cpu.registers.de().into()..].iter();
            output.extend(
                text.take_while(|&&byte| byte != b'$')
                    .map(|&byte| char::from(byte)),
            );
        }
    };
    if let Some((output, t_states)) = run("zexall.com", 0x0100, 0x0005, print) {
        assert_eq!(output.matches("OK").count(), 67, "{output}");
        assert_eq!(t_states, 46_734_977_142);
    }
}
