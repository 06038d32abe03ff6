//! Assembles every ROM, and writes the table of them that `src/roms.rs` includes.

#[path = "build/assemble.rs"]
mod assemble;
#[path = "build/lint.rs"]
mod lint;

use assemble::{Assembly, Recipe};
use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs, process, thread};

const RECIPES: [Recipe; 6] = [
    Recipe::basic("z80", 0),
    Recipe::basic("cpm", 1),
    Recipe::basic("dos86", 2),
    Recipe::basic("acorn2", 3),
    Recipe::basic("acorn4", 4),
    Recipe {
        machine: "zx81",
        source: "roms-src/zx81/zx81.asm",
        variant: None,
    },
];

fn main() {
    println!("cargo::rerun-if-changed=asm");
    println!("cargo::rerun-if-changed=roms-src");
    if let Err(errors) = build() {
        // One mistake in shared source is reported once, not once for each ROM.
        for error in errors {
            eprintln!("error: {error}");
        }
        process::exit(1);
    }
}

fn build() -> Result<(), BTreeSet<String>> {
    let results: Vec<_> = thread::scope(|scope| {
        let jobs: Vec<_> = RECIPES
            .iter()
            .map(|recipe| scope.spawn(|| recipe.assemble()))
            .collect();
        jobs.into_iter()
            .map(|job| job.join().expect("the assembler does not panic"))
            .collect()
    });

    let (mut roms, mut errors) = (Vec::new(), BTreeSet::new());
    for result in results {
        match result {
            Ok(rom) => roms.push(rom),
            Err(found) => errors.extend(found),
        }
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    embed(&roms).map_err(|error| BTreeSet::from([format!("cannot write the ROMs: {error}")]))
}

fn embed(roms: &[Assembly]) -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut code = String::from("static BUILT_IN: &[BuiltIn] = &[\n");
    for rom in roms {
        let save = |extension: &str, bytes: &[u8]| {
            let path = out.join(rom.machine).with_extension(extension);
            fs::write(&path, bytes).map(|()| path)
        };
        writeln!(
            code,
            "BuiltIn {{ machine: {:?}, origin: {}, bytes: include_bytes!({:?}), symbols: include_str!({:?}), lines: include_str!({:?}) }},",
            rom.machine,
            rom.origin,
            save("bin", &rom.bytes)?,
            save("symbols", rom.symbols.as_bytes())?,
            save("lines", rom.lines.as_bytes())?,
        )?;
    }
    code += "];\nstatic SOURCES: &[(&str, &str)] = &[\n";
    for file in roms
        .iter()
        .flat_map(|rom| &rom.files)
        .collect::<BTreeSet<_>>()
    {
        writeln!(
            code,
            "({file:?}, include_str!({:?})),",
            env::current_dir()?.join(file)
        )?;
    }
    writeln!(
        code,
        "];\n/// The text of `--version`.\npub(crate) const VERSION: &str = {:?};",
        version(roms)
    )?;
    Ok(fs::write(out.join("roms.rs"), code)?)
}

fn version(roms: &[Assembly]) -> String {
    let identity = |rom: &Assembly| {
        format!(
            "\n{:6} ROM {:08x}, {} bytes",
            rom.machine,
            crc32fast::hash(&rom.bytes),
            rom.bytes.len()
        )
    };
    env!("CARGO_PKG_VERSION").to_owned() + &roms.iter().map(identity).collect::<String>()
}
