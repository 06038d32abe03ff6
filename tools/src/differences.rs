//! Finding the generated programs on which two interpreters disagree.

use crate::interpreter::{Interpreter, NO_END};
use crate::programs::{Generator, Program};
use anyhow::Result;
use std::fmt;
use std::ops::Range;

/// The shortest form of a program that two interpreters run differently.
#[derive(Debug)]
pub struct Difference {
    seed: u64,
    program: Program,
    outputs: [String; 2],
}

/// Runs the programs for some seeds on both interpreters, in one session of each.
pub fn find(
    generator: &Generator,
    seeds: Range<u64>,
    pair: &[Interpreter; 2],
) -> Result<Vec<Difference>> {
    let programs: Vec<Program> = seeds.clone().map(|seed| generator.program(seed)).collect();
    let (first, second) = (pair[0].run(&programs)?, pair[1].run(&programs)?);
    let run_alone = |program: &Program| -> Result<[String; 2]> {
        Ok([pair[0].run_alone(program)?, pair[1].run_alone(program)?])
    };
    // Two runs that were both cut off show nothing, so they do not agree either.
    let agree = |first: &str, second: &str| first == second && !first.ends_with(NO_END);
    let differs =
        |program: &Program| run_alone(program).is_ok_and(|[first, second]| !agree(&first, &second));
    let mut differences = Vec::new();
    for ((seed, program), (first, second)) in seeds.zip(programs).zip(first.iter().zip(&second)) {
        // A crash spoils the rest of a session, so each suspect has a fresh one.
        if (!agree(first, second) || first.is_empty()) && differs(&program) {
            let program = program.shrink(differs);
            differences.push(Difference {
                seed,
                outputs: run_alone(&program)?,
                program,
            });
        }
    }
    Ok(differences)
}

/// The listing, then the first line of output that differs.
impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, second] = self.outputs.each_ref().map(|output| output.split('\n'));
        let same = first
            .clone()
            .zip(second.clone())
            .take_while(|(a, b)| a == b && *a != NO_END)
            .count();
        write!(formatter, "seed {}\n{}", self.seed, self.program)?;
        for (mark, mut lines) in [('<', first), ('>', second)] {
            writeln!(
                formatter,
                "{mark} {}",
                lines.nth(same).unwrap_or("(no more output)")
            )?;
        }
        Ok(())
    }
}
