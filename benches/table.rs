//! The interpreters' T-states beside those of the originals, as Markdown tables.

mod support;

use clap::Parser;
use std::fs;
use std::path::PathBuf;
use support::programs::{self, Program, SETS};
use support::{chart, geometric_mean};

#[derive(Parser)]
struct Args {
    /// Also draw the table
    #[arg(long, value_name = "OUT.svg")]
    chart: Option<PathBuf>,
    /// Measure these CP/M BASICs instead, and print rows for reference.tsv
    #[arg(long, value_name = "X.COM", num_args = 1..)]
    measure: Vec<PathBuf>,
    /// What `cargo bench` passes to every benchmark
    #[arg(long, hide = true)]
    bench: bool,
    #[arg(hide = true)]
    filter: Option<String>,
}

fn main() {
    let args = Args::parse();
    if !args.measure.is_empty() {
        return measure(&args.measure);
    }
    if args.filter.is_some() {
        return;
    }
    let basic = support::basic_com();
    let groups = SETS.map(|set| compare(set, &basic));
    for set in SETS {
        compare_zx81(&format!("zx81/{set}"));
    }
    if let Some(path) = args.chart {
        fs::write(path, chart::draw(&groups)).unwrap();
    }
}

fn compare(set: &str, basic: &[u8]) -> chart::Group {
    let row = |cells: [&str; 6]| {
        let [name, reference, native, native_gain, cpm, cpm_gain] = cells;
        println!(
            "| {name:<14} | {reference:>9} | {native:>9} | {native_gain:>5} | {cpm:>9} | {cpm_gain:>5} |"
        );
    };
    row([set, "Russell", "z80", "times", "CP/M", "times"]);
    row(["---", "--:", "--:", "--:", "--:", "--:"]);

    let mut gains = Vec::new();
    for program in programs::load(set) {
        let t_states = [program.t_states_on("z80"), program.t_states_in(basic)];
        let gain = t_states.map(|t_states| program.reference as f64 / t_states as f64);
        let ([native, cpm], [native_gain, cpm_gain]) = (
            t_states.map(|t| t.to_string()),
            gain.map(|gain| format!("{gain:.2}")),
        );
        row([
            &program.name,
            &program.reference.to_string(),
            &native,
            &native_gain,
            &cpm,
            &cpm_gain,
        ]);
        gains.push((program.name, gain));
    }
    let [native, cpm] = [0, 1].map(|column| {
        format!(
            "{:.2}",
            geometric_mean(gains.iter().map(|(_, gain)| gain[column]))
        )
    });
    row(["geometric mean", "", "", &native, "", &cpm]);
    println!();
    let title = format!("{set}: {native} times the speed of Russell's BASIC");
    (
        title,
        gains
            .into_iter()
            .map(|(name, [native, _])| (name, native))
            .collect(),
    )
}

fn compare_zx81(set: &str) {
    let row = |[name, reference, ours, gain]: [&str; 4]| {
        println!("| {name:<14} | {reference:>9} | {ours:>9} | {gain:>5} |");
    };
    row([set, "Sinclair", "lomem", "times"]);
    row(["---", "--:", "--:", "--:"]);
    let gains = programs::load(set).into_iter().map(|program| {
        let t_states = program.t_states_on("zx81");
        let gain = program.reference as f64 / t_states as f64;
        row([
            &program.name,
            &program.reference.to_string(),
            &t_states.to_string(),
            &format!("{gain:.2}"),
        ]);
        gain
    });
    let mean = geometric_mean(gains);
    row(["geometric mean", "", "", &format!("{mean:.2}")]);
    println!();
}

fn measure(paths: &[PathBuf]) {
    let basics: Vec<Vec<u8>> = paths
        .iter()
        .map(|path| fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display())))
        .collect();
    let cells = |program: &Program| -> String {
        basics
            .iter()
            .map(|basic| format!("\t{}", program.t_states_in(basic)))
            .collect()
    };
    for program in SETS.into_iter().flat_map(programs::load) {
        println!("{}{}", program.name, cells(&program));
    }
}
