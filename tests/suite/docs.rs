//! The examples in the README and under `docs/`. Each page runs in a folder of its own, which starts
//! with a copy of `examples/`. Three kinds of fenced block count:
//!
//! - `basic NAME` is written to the file NAME.
//! - `console` is a shell transcript. Lines that begin `$ ` are run; the rest are their output.
//! - `session [MACHINE]` is a transcript of the prompt. Lines that begin `>` are typed.
//!
//! In expected output, `...` stands for any text within a line or, on its own, for any lines.

#![cfg(unix)]

use crate::support::{Outcome, Sandbox, repository};
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const ELLIPSIS: &str = "...";

struct Block<'a> {
    line_number: usize,
    /// The words after the opening fence.
    kind: Vec<&'a str>,
    lines: Vec<&'a str>,
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain([repository("README.md")])
        .collect()
}

fn blocks(page: &str) -> Vec<Block<'_>> {
    let mut lines = page.lines().zip(1..);
    let mut blocks = Vec::new();
    while let Some((fence, line_number)) = lines.find(|(line, _)| line.starts_with("```")) {
        let body = lines
            .by_ref()
            .map(|(line, _)| line)
            .take_while(|line| !line.starts_with("```"));
        blocks.push(Block {
            line_number,
            kind: fence[3..].split_whitespace().collect(),
            lines: body.collect(),
        });
    }
    blocks
}

/// Separates a shell transcript into its script and its output.
fn split_transcript<'a>(lines: &[&'a str]) -> (String, Vec<&'a str>) {
    let (mut script, mut output) = (vec!["exec 2>&1"], Vec::new());
    let mut lines = lines.iter().copied();
    while let Some(line) = lines.next() {
        let Some(mut command) = line.strip_prefix("$ ") else {
            output.push(line);
            continue;
        };
        script.push(command);
        while command.ends_with('\\') {
            command = lines.next().unwrap_or_default();
            script.push(command);
        }
        if let Some(marker) = command
            .split_once("<<")
            .and_then(|(_, rest)| rest.split_whitespace().next())
        {
            let marker = marker.trim_matches(['\'', '"']);
            script.extend(lines.by_ref().take_while(|&line| line != marker));
            script.push(marker);
        }
    }
    (script.join("\n"), output)
}

fn run_shell(sandbox: &Sandbox, script: &str) -> String {
    let ours = Path::new(env!("CARGO_BIN_EXE_lomem"))
        .parent()
        .unwrap()
        .to_owned();
    let path = env::join_paths(
        [ours]
            .into_iter()
            .chain(env::split_paths(&env::var_os("PATH").unwrap_or_default())),
    );
    let mut shell = Command::new("sh");
    shell
        .args(["-c", script])
        .env("PATH", path.unwrap())
        .current_dir(sandbox.path(""));
    Outcome::of(&mut shell, b"").stdout
}

fn line_matches(pattern: &str, line: &str) -> bool {
    let Some((start, rest)) = pattern.split_once(ELLIPSIS) else {
        return pattern.trim_end() == line.trim_end();
    };
    line.strip_prefix(start).is_some_and(|line| {
        (0..=line.len())
            .filter_map(|at| line.get(at..))
            .any(|tail| line_matches(rest, tail))
    })
}

fn lines_match(patterns: &[&str], lines: &[&str]) -> bool {
    match (patterns, lines) {
        ([], _) => lines.is_empty(),
        ([pattern, rest @ ..], _) if pattern.trim() == ELLIPSIS => {
            (0..=lines.len()).any(|at| lines_match(rest, &lines[at..]))
        }
        ([pattern, rest @ ..], [line, others @ ..]) => {
            line_matches(pattern, line) && lines_match(rest, others)
        }
        (_, []) => false,
    }
}

/// Runs a block. For one that is an example, gives what it should print and what it did.
fn run_block<'a>(sandbox: &Sandbox, block: &Block<'a>) -> Option<(Vec<&'a str>, String)> {
    match block.kind[..] {
        ["basic", name] => {
            sandbox.write(name, block.lines.join("\n") + "\n");
            None
        }
        ["console"] => {
            let (script, expected) = split_transcript(&block.lines);
            Some((expected, run_shell(sandbox, &script)))
        }
        ["session", ..] => {
            let lines = block.lines.strip_suffix(&[">"]).unwrap_or(&block.lines);
            let keys: String = lines
                .iter()
                .filter_map(|line| Some(format!("{}\n", line.strip_prefix('>')?)))
                .collect();
            let output = sandbox
                .type_in(block.kind.get(1).unwrap_or(&"z80"), keys)
                .stdout;
            Some((
                lines.to_vec(),
                output.strip_suffix('>').unwrap_or(&output).to_owned(),
            ))
        }
        _ => None,
    }
}

/// For each example on a page, what is wrong with it, if anything.
fn check_page(path: &Path) -> Vec<Option<String>> {
    let sandbox = Sandbox::new();
    let copied = Command::new("cp")
        .arg("-R")
        .args([repository("examples"), sandbox.path("")])
        .status();
    assert!(copied.unwrap().success());
    let page = fs::read_to_string(path).unwrap();
    let check = |block: &Block<'_>| {
        let (expected, output) = run_block(&sandbox, block)?;
        let is_right = lines_match(&expected, &output.lines().collect::<Vec<_>>());
        Some((!is_right).then(|| {
            format!(
                "{}:{}: it printed\n{output}",
                path.display(),
                block.line_number
            )
        }))
    };
    blocks(&page).iter().filter_map(check).collect()
}

#[test]
fn examples_print_what_they_show() {
    let results: Vec<_> = pages()
        .par_iter()
        .flat_map(|page| check_page(page))
        .collect();
    assert!(
        results.len() >= 10,
        "only {} examples were found",
        results.len()
    );
    let failures: Vec<String> = results.into_iter().flatten().collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn links_lead_somewhere() {
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        let prose = page
            .split("```")
            .step_by(2)
            .flat_map(|text| text.split('`').step_by(2));
        let targets = prose
            .flat_map(|text| text.split("](").skip(1))
            .filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.contains("://")) {
            assert!(
                path.parent().unwrap().join(target).exists(),
                "{} links to {target}",
                path.display()
            );
        }
    }
}

#[test]
fn an_ellipsis_matches_only_what_it_should() {
    assert!(lines_match(
        &["a ... c", "...", "z"],
        &["a b c", "x", "y", "z"]
    ));
    assert!(!lines_match(&["a ... c"], &["a b d"]));
    assert!(!lines_match(&["a", "..."], &["b"]));
    assert!(!lines_match(&["a"], &["a", "b"]));
}
