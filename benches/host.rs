//! The emulator's speed, start-up time and memory, each beside a peer in the same run.
//!
//! The rivals take turns and each keeps its best time, so a busy host moves the ratios little.

mod support;

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use support::cores::{Iz80, Lomem, Z80emu};
use support::workloads::Workload;
use support::{lomem, programs};

fn main() {
    if std::env::args()
        .skip(1)
        .any(|argument| !argument.starts_with('-'))
    {
        return; // a filter, meant for the Criterion benchmarks
    }
    for workload in Workload::all() {
        let rounds = if matches!(workload, Workload::Zexdoc(_)) {
            3
        } else {
            15
        };
        let [ours, iz80, z80emu] = best_of(
            rounds,
            [
                &|| workload.time::<Lomem>(),
                &|| workload.time::<Iz80>(),
                &|| workload.time::<Z80emu>(),
            ],
        );
        let name = workload.name();
        println!(
            "core on {name}: {ours:.3} s, {:.2} times iz80, {:.2} times z80emu",
            iz80 / ours,
            z80emu / ours
        );
    }
    whole_machine();
    start_up();
}

/// The shortest time of each rival, in seconds.
fn best_of<const N: usize>(rounds: u32, rivals: [&dyn Fn() -> Duration; N]) -> [f64; N] {
    let mut best = [Duration::MAX; N];
    for _ in 0..rounds {
        for (best, rival) in best.iter_mut().zip(rivals) {
            *best = rival().min(*best);
        }
    }
    best.map(|time| time.as_secs_f64())
}

fn time(command: &mut Command) -> Duration {
    let began = Instant::now();
    assert!(
        command.stdout(Stdio::null()).status().unwrap().success(),
        "{command:?}"
    );
    began.elapsed()
}

fn whole_machine() {
    let programs = programs::load("classic");
    let all_on = |core| {
        programs
            .iter()
            .map(|program| time(lomem().args(["run", "--core", core]).arg(&program.path)))
            .sum()
    };
    let [exact, iz80] = best_of(5, [&|| all_on("exact"), &|| all_on("iz80")]);
    let megahertz = programs
        .iter()
        .map(|program| program.t_states_on("z80"))
        .sum::<u64>() as f64
        / exact
        / 1e6;
    println!(
        "z80 machine on the classic set: {exact:.3} s, {megahertz:.0} MHz, {:.2} times --core iz80",
        iz80 / exact
    );
}

fn start_up() {
    let folder = tempfile::tempdir().unwrap();
    let (quick, waiting) = (
        folder.path().join("quick.bas"),
        folder.path().join("waiting.bas"),
    );
    std::fs::write(&quick, "10 PRINT 6*7\n").unwrap();
    std::fs::write(&waiting, "10 PRINT 6*7:A=GET\n").unwrap();

    let [run, version] = best_of(
        50,
        [&|| time(lomem().arg("run").arg(&quick)), &|| {
            time(lomem().arg("--version"))
        }],
    );
    println!(
        "a one-line program: {:.1} ms, {:.2} times --version",
        run * 1e3,
        run / version
    );
    match peak_memory(&waiting) {
        Some(peak) => println!("its peak resident memory: {peak}"),
        None => println!("its peak resident memory: skipped, with no /proc"),
    }
}

/// Looks at a run that has printed a line and is waiting for a key.
fn peak_memory(program: &Path) -> Option<String> {
    let mut child = lomem()
        .arg("run")
        .arg(program)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    BufReader::new(child.stdout.take()?)
        .read_line(&mut String::new())
        .ok()?;
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id()));
    child.wait().ok()?;
    status
        .ok()?
        .lines()
        .find_map(|line| Some(line.strip_prefix("VmHWM:")?.trim().to_owned()))
}
