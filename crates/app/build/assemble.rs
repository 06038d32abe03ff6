//! One ROM, from source to bytes, symbols and a line map.

use crate::lint;
use asm198x::debug198x::SymbolKind;
use asm198x::source::FsLoader;
use asm198x::{AssemblyResult, MultiFileError, PasmoNextOptions};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// How to assemble one machine's ROM.
pub struct Recipe {
    pub machine: &'static str,
    pub source: &'static str,
    /// The value of `MACHINE`.
    pub variant: Option<u8>,
}

pub struct Assembly {
    pub machine: &'static str,
    pub origin: u16,
    pub bytes: Vec<u8>,
    /// A line for each symbol: hex value, `L` for a label or `C` for a constant, name.
    pub symbols: String,
    /// A line for each run of bytes: hex address, line number, file.
    pub lines: String,
    /// The source files, from the root of the package.
    pub files: Vec<String>,
}

impl Recipe {
    pub const fn basic(machine: &'static str, variant: u8) -> Self {
        Self {
            machine,
            source: "roms-src/basic/basic.asm",
            variant: Some(variant),
        }
    }

    /// Warnings and lint are errors too.
    pub fn assemble(&self) -> Result<Assembly, Vec<String>> {
        let folder = Path::new(self.source).parent().unwrap_or(Path::new("."));
        let loader = FsLoader::new(folder, vec!["asm".into(), folder.into()]);
        let options = PasmoNextOptions {
            automatic_locals: true,
            predefined: self
                .variant
                .iter()
                .map(|variant| format!("MACHINE={variant}"))
                .collect(),
            ..PasmoNextOptions::default()
        };
        let source = fs::read_to_string(self.source)
            .map_err(|error| vec![format!("{}: {error}", self.source)])?;
        let result =
            asm198x::assemble_pasmo_files_with(&source, self.source, &loader, false, &options)
                .map_err(|failure| vec![self.describe(&failure)])?;

        let paths: Vec<String> = result.files.iter().map(|path| relative(path)).collect();
        let sources: Vec<(&str, String)> = paths
            .iter()
            .filter_map(|path| Some((path.as_str(), fs::read_to_string(path).ok()?)))
            .collect();
        let mut errors = lint::check(&sources);
        errors.extend(result.warnings.iter().map(|warning| {
            format!(
                "{}:{}: {}",
                paths[warning.file.0 as usize], warning.line, warning.message
            )
        }));
        if !errors.is_empty() {
            return Err(errors);
        }

        let origin = result.origin.unwrap_or(0);
        let line_of = |line: &asm198x::LineRec| {
            format!(
                "{:04X} {} {}\n",
                u64::from(origin) + line.offset,
                line.line,
                paths[line.file.0 as usize]
            )
        };
        Ok(Assembly {
            machine: self.machine,
            origin,
            symbols: symbol_table(&result),
            lines: result
                .debug
                .lines
                .iter()
                .filter(|line| line.length > 0)
                .map(line_of)
                .collect(),
            files: sources.iter().map(|(path, _)| (*path).to_owned()).collect(),
            bytes: result.bytes,
        })
    }

    fn describe(&self, MultiFileError { error, source_map }: &MultiFileError) -> String {
        // An error inside a macro is reported where the macro was used.
        let span = error.span.as_ref().map(|span| {
            span.expansion_frames
                .last()
                .map_or(span, |frame| &frame.invoked_at)
        });
        let file = span.and_then(|span| source_map.path(span.file));
        let line = span.map_or(error.line, |span| span.line as usize);
        format!(
            "{}:{line}: {} (for {})",
            relative(file.unwrap_or(self.source)),
            error.message,
            self.machine
        )
    }
}

fn symbol_table(result: &AssemblyResult) -> String {
    let labels: BTreeSet<&str> = (result.debug.symbols.iter())
        .filter(|symbol| {
            matches!(
                symbol.kind,
                SymbolKind::Label { .. } | SymbolKind::Entry { .. }
            )
        })
        .map(|symbol| symbol.name.as_str())
        .collect();
    // Locals come out under made-up names, which begin with a digit or a mark.
    let mut symbols: Vec<(u16, char, &str)> = (result.symbols.iter())
        .filter(|(name, _)| name.starts_with(|c: char| c.is_ascii_alphabetic()))
        .filter(|(name, _)| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
        .map(|(name, &value)| {
            (
                value as u16,
                if labels.contains(name.as_str()) {
                    'L'
                } else {
                    'C'
                },
                name.as_str(),
            )
        })
        .collect();
    symbols.sort_unstable();
    symbols
        .iter()
        .map(|(value, kind, name)| format!("{value:04X} {kind} {name}\n"))
        .collect()
}

/// A path from the root of the package, with forward slashes.
fn relative(path: &str) -> String {
    let inside = || {
        Some(
            fs::canonicalize(path)
                .ok()?
                .strip_prefix(fs::canonicalize(".").ok()?)
                .ok()?
                .to_str()?
                .to_owned(),
        )
    };
    inside()
        .unwrap_or_else(|| path.to_owned())
        .replace('\\', "/")
}
