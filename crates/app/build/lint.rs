//! Mistakes that the assembler would accept in silence.

use std::collections::HashSet;

const MNEMONICS: &str = "adc add and bit call ccf cp cpd cpdr cpi cpir cpl daa dec di djnz ei ex exx halt im in \
    inc ind indr ini inir jp jr ld ldd lddr ldi ldir neg nop or otdr otir out outd outi pop push res ret reti retn \
    rl rla rlc rlca rld rr rra rrc rrca rrd rst sbc scf set sla sll sra srl sub xor";

const DIRECTIVES: &str = ".error .shift .warning db defb defm defs defw ds dw else end endif endm endp exitm if \
    ifdef ifndef incbin include irp irpc local org proc rept";

/// What may follow a name that has no colon.
const DEFINITIONS: [&str; 3] = ["equ", "defl", "macro"];

const BYTE_REGISTERS: [&str; 12] = [
    "a", "b", "c", "d", "e", "h", "l", "ixh", "ixl", "iyh", "iyl", "(hl)",
];

/// Checks the files of one ROM, given as paths and contents.
pub fn check(sources: &[(&str, String)]) -> Vec<String> {
    let lines = || {
        sources.iter().flat_map(|(path, text)| {
            (1..)
                .zip(text.lines())
                .map(move |(number, line)| (path, number, line))
        })
    };
    // A macro's parameter may stand for an instruction too.
    let macros = lines()
        .filter(|(_, _, line)| line.split_whitespace().nth(1) == Some("macro"))
        .flat_map(|(_, _, line)| line.split([' ', ',']))
        .filter(|word| !word.is_empty());
    let operations: HashSet<&str> = MNEMONICS
        .split(' ')
        .chain(DIRECTIVES.split(' '))
        .chain(macros)
        .collect();
    lines()
        .filter_map(|(path, number, line)| {
            Some(format!(
                "{path}:{number}: {}",
                mistake_in(line, &operations)?
            ))
        })
        .collect()
}

fn mistake_in(line: &str, operations: &HashSet<&str>) -> Option<String> {
    // Nothing that is checked holds a quote or follows one.
    let code = line.split([';', '"', '\'']).next()?;
    let (mut word, mut rest) = split_word(code)?;
    if word.ends_with(':') {
        (word, rest) = split_word(rest)?;
    }
    if DEFINITIONS.contains(&word) {
        return mistake_in_operands(word, rest);
    }
    match split_word(rest) {
        Some((next, value)) if DEFINITIONS.contains(&next) => mistake_in_operands(next, value),
        _ if operations.contains(word) => mistake_in_operands(word, rest),
        _ if word.contains(':') => None,
        _ => Some(format!(
            "`{word}` is not an instruction or a macro; a label needs a colon"
        )),
    }
}

fn mistake_in_operands(operation: &str, operands: &str) -> Option<String> {
    let operands: Vec<&str> = operands.split(',').map(str::trim).collect();
    if let Some(operand) = operands.iter().find(|operand| negates_a_sum(operand)) {
        return Some(format!(
            "the first minus of `{operand}` negates all of it; start with 0 or use brackets"
        ));
    }
    let bytes = match (operation, &operands[..]) {
        ("db" | "defb" | "and" | "or" | "xor" | "cp" | "sub", all) => all,
        ("ld" | "add" | "adc" | "sbc", [target, value @ ..]) if BYTE_REGISTERS.contains(target) => {
            value
        }
        _ => &[],
    };
    let too_big = bytes
        .iter()
        .find(|operand| literal(operand).is_some_and(|value| value > 255))?;
    Some(format!("{too_big} does not fit in a byte"))
}

/// Whether an operand is like `-1+2`, which assembles as -3.
fn negates_a_sum(operand: &str) -> bool {
    let Some(rest) = operand.strip_prefix('-') else {
        return false;
    };
    let mut depth = 0;
    rest.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && matches!(c, '+' | '-')
    })
}

fn literal(operand: &str) -> Option<u32> {
    operand
        .strip_prefix('$')
        .map_or_else(|| operand.parse(), |hex| u32::from_str_radix(hex, 16))
        .ok()
}

fn split_word(text: &str) -> Option<(&str, &str)> {
    let text = text.trim();
    (!text.is_empty()).then(|| text.split_once(char::is_whitespace).unwrap_or((text, "")))
}
