//! Random BASIC programs that always end, from the rules in `tools/grammar`.

pub use crate::grammar::Dialect;
use crate::grammar::{Expander, Grammar, LABEL_END, LABEL_HERE, LABEL_USE};
use crate::slips;
use fastrand::Rng;
use std::fmt;

const RULES: [&str; 5] = [
    include_str!("../grammar/expressions.txt"),
    include_str!("../grammar/statements.txt"),
    include_str!("../grammar/pokes.txt"),
    include_str!("../grammar/machine_code.txt"),
    include_str!("../grammar/malformed.txt"),
];
const BLOCKS: usize = 10;
/// Every prompt takes a line of this length, with its number.
const LONGEST_LINE: usize = 200;
const LINE_STEP: usize = 10;

/// Whether programs may poke their own text and their variables' records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pokes {
    /// They only poke a block of their own.
    Never,
    /// Every other block is a poke, from BASIC or from machine code.
    Often,
}

/// Makes programs.
pub struct Generator {
    grammar: Grammar,
    pokes: Pokes,
    malformed: bool,
}

/// A program whose blocks can be taken out one by one.
#[derive(Clone, Debug)]
pub struct Program {
    opening: String,
    blocks: Vec<String>,
    closing: String,
}

impl Generator {
    /// A generator for one dialect.
    pub fn new(dialect: Dialect, pokes: Pokes) -> Self {
        Self {
            grammar: Grammar::parse(&RULES, dialect),
            pokes,
            malformed: false,
        }
    }

    /// The same, but three blocks of each program have a statement with a slip in it.
    pub fn with_malformed_statements(self) -> Self {
        Self {
            malformed: true,
            ..self
        }
    }

    /// The program that a seed stands for.
    pub fn program(&self, seed: u64) -> Program {
        let mut expander = Expander::new(&self.grammar, seed);
        let mut typist = Rng::with_seed(!seed);
        let mut expand = |rule: &str| loop {
            let text = slips::make(&expander.expand(rule), &mut typist);
            if text.lines().all(|line| line.len() <= LONGEST_LINE) {
                break text;
            }
        };
        let poking = self.pokes == Pokes::Often;
        let mut opening = expand("opening");
        let blocks = (0..BLOCKS)
            .map(|index| match index % 4 {
                1 | 3 if poking => expand("poking_block"),
                0 if self.malformed => expand("malformed_block"),
                _ => expand("block"),
            })
            .collect();
        let mut closing = expand("closing");
        for (wanted, kind) in [(poking, "poking"), (self.malformed, "malformed")] {
            if wanted {
                opening = format!("{opening}\n{}", expand(&format!("{kind}_opening")));
                closing = format!("{closing}\n{}", expand(&format!("{kind}_routines")));
            }
        }
        Program {
            opening,
            blocks,
            closing,
        }
    }
}

impl Program {
    /// Takes out every block that `still_interesting` can do without.
    pub fn shrink(mut self, mut still_interesting: impl FnMut(&Self) -> bool) -> Self {
        for index in (0..self.blocks.len()).rev() {
            let mut shorter = self.clone();
            shorter.blocks.remove(index);
            if still_interesting(&shorter) {
                self = shorter;
            }
        }
        self
    }

    /// The lines, unnumbered. Each block starts by saying where to go on after an error.
    fn lines(&self) -> Vec<String> {
        let resume_at = |index: usize| format!("R%={LABEL_USE}block{index}{LABEL_END}");
        let label = |index: usize| format!("{LABEL_HERE}block{index}{LABEL_END}");
        let mut parts = vec![self.opening.clone()];
        for (index, block) in self.blocks.iter().enumerate() {
            parts.push(format!("{}{}\n{block}", label(index), resume_at(index + 1)));
        }
        parts.push(format!(
            "{}ON ERROR OFF\n{}",
            label(self.blocks.len()),
            self.closing
        ));
        parts
            .iter()
            .flat_map(|part| part.lines())
            .map(str::to_owned)
            .collect()
    }
}

/// The numbered listing.
impl fmt::Display for Program {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut listing = String::new();
        let mut labels = Vec::new();
        for (line, number) in self.lines().iter().zip((LINE_STEP..).step_by(LINE_STEP)) {
            let labelled = line
                .strip_prefix(LABEL_HERE)
                .and_then(|rest| rest.split_once(LABEL_END));
            if let Some((label, _)) = labelled {
                labels.push((format!("{LABEL_USE}{label}{LABEL_END}"), number.to_string()));
            }
            listing += &format!(
                "{number}{}\n",
                labelled.map_or(line.as_str(), |(_, text)| text)
            );
        }
        let resolve =
            |listing: String, (label, number): &(String, String)| listing.replace(label, number);
        formatter.write_str(&labels.iter().fold(listing, resolve))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seed_always_gives_the_same_plain_listing() {
        for dialect in [Dialect::Classic, Dialect::Version5] {
            let generator = Generator::new(dialect, Pokes::Often).with_malformed_statements();
            for seed in 0..50 {
                let listing = generator.program(seed).to_string();
                assert_eq!(listing, generator.program(seed).to_string());
                assert_ne!(listing, generator.program(seed + 1).to_string());
                let stray = |c: char| c == '{' || !c.is_ascii() || (c.is_control() && c != '\n');
                assert!(!listing.contains(stray), "{listing}");
            }
        }
    }

    #[test]
    fn shrinking_keeps_only_the_block_that_matters() {
        let program = Generator::new(Dialect::Version5, Pokes::Never).program(1);
        let wanted = program.blocks[3].clone();
        assert_eq!(
            program
                .shrink(|shorter| shorter.blocks.contains(&wanted))
                .blocks,
            [wanted]
        );
    }
}
