//! The generated programs do test something: two interpreters would also agree on programs that
//! stopped at their first line.

use crate::support::Sandbox;
use lomem_tools::programs::{Dialect, Generator, Pokes};

const MACHINES: [(&str, Dialect); 2] = [("z80", Dialect::Version5), ("acorn4", Dialect::Classic)];

fn listings(generator: Generator) -> impl Iterator<Item = String> {
    (0..20).map(move |seed| generator.program(seed).to_string())
}

fn output(machine: &str, listing: &str) -> String {
    Sandbox::new().run(machine, listing).success()
}

#[test]
fn malformed_statements_raise_errors_and_the_program_goes_on() {
    for (machine, dialect) in MACHINES {
        let syntax_errors = |generator| -> usize {
            listings(generator)
                .map(|listing| output(machine, &listing).matches(" (16) at ").count())
                .sum()
        };
        let plain = || Generator::new(dialect, Pokes::Never);
        let without = syntax_errors(plain());
        let with = syntax_errors(plain().with_malformed_statements());
        assert!(with > without + 10, "{machine}: {without}, then {with}");
    }
}

#[test]
fn each_routine_of_machine_code_changes_what_is_printed() {
    for (machine, dialect) in MACHINES {
        for store in ["XOR 1:LD (HL),A", "(N%+2):LD (HL),A", "LD (IX+2),A"] {
            let harmless = store
                .replace("LD (HL),A", "NOP")
                .replace("LD (IX+2),A", "NOP");
            let matters = listings(Generator::new(dialect, Pokes::Often)).any(|listing| {
                output(machine, &listing) != output(machine, &listing.replace(store, &harmless))
            });
            assert!(matters, "{store} on {machine}");
        }
    }
}
