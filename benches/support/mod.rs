//! What the benchmarks share.

#![allow(dead_code, reason = "each benchmark uses a part")]

pub mod bare_cpm;
pub mod chart;
pub mod cores;
pub mod programs;
pub mod workloads;

use std::process::{Command, Stdio};

/// The `lomem` that was built with the benchmarks, with no input.
pub fn lomem() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lomem"));
    command.stdin(Stdio::null());
    command
}

/// Our BASIC as a CP/M program.
pub fn basic_com() -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("BASIC.COM");
    let status = lomem()
        .args(["rom", "--machine", "cpm", "-o"])
        .arg(&path)
        .status()
        .unwrap();
    assert!(status.success());
    std::fs::read(path).unwrap()
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}
