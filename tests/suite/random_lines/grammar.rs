//! Lines that a careless person might type: mostly BASIC, often mangled.
//!
//! None pokes memory, moves its bounds, calls machine code or leaves BASIC, so none may crash it.

use fastrand::Rng;

/// Alternatives are separated by `¦`, and `{x}` stands for one of rule x's.
const RULES: [(&str, &str); 20] = [
    (
        "line",
        "{number} {statements}¦{number} {statements}¦{statements}¦{statements}¦{number} {definition}¦RUN¦{command}¦{soup}¦{number} {soup}",
    ),
    (
        "number",
        "10¦20¦30¦40¦50¦60¦70¦80¦90¦10¦20¦30¦0¦32767¦65535",
    ),
    (
        "statements",
        "{statement}¦{statement}¦{statement}:{statements}",
    ),
    (
        "definition",
        "DEF PROCp:{statements}:ENDPROC¦DEF PROCq({parameter},{parameter}):{statements}¦DEF FNf={n}¦DEF FNg({parameter})={n}¦\
         DEF FNs(s$):{statements}:={s}¦DATA {n},{s},x y,¦DEF FNf:LOCAL {parameter}:{statements}:=FNf",
    ),
    (
        "parameter",
        "a¦b%¦s$¦A%¦v()¦t$()¦RETURN a¦RETURN s$¦RETURN w%()¦c&¦v(1)",
    ),
    (
        "command",
        "LIST¦LIST {number},{number}¦LISTO {small}¦LIST IF {statement}¦RENUMBER¦RENUMBER {number},{small}¦DELETE {number},{number}¦NEW¦OLD¦\
         AUTO {number}¦EDIT {number}¦SAVE {file}¦LOAD {file}¦CHAIN {file}¦{number}",
    ),
    (
        "statement",
        "{real}={n}¦{real}={n}¦{text}={s}¦{text}={s}¦{real}+={n}¦{text}+={s}¦LET {real}={n}¦{real} DIV={n}¦MID$({text},{n},{n})={s}¦\
         RIGHT$({text})={s}¦PRINT {n}¦PRINT {s};{n},~{n}'TAB({n})SPC({small})¦@%={n}¦WIDTH {small}¦FOR {real}={n} TO {n}¦\
         FOR {real}=1 TO {small} STEP {n}¦NEXT¦NEXT {real}¦NEXT ,¦REPEAT¦UNTIL {n}¦WHILE {n}¦ENDWHILE¦EXIT FOR¦EXIT REPEAT¦EXIT WHILE¦\
         IF {n} THEN {statement} ELSE {statement}¦IF {n} {statement}¦IF {n} THEN {number}¦IF {n} THEN¦ELSE¦ENDIF¦CASE {n} OF¦\
         CASE {s} OF¦WHEN {n},{n}¦WHEN {s}¦OTHERWISE¦ENDCASE¦GOTO {number}¦GOTO ({n})¦GOSUB {number}¦RETURN¦\
         ON {n} GOTO {number},{number} ELSE {statement}¦ON {small} GOSUB {number},{number}¦ON {small} PROCp,PROCq({n},{n})¦PROCp¦\
         PROCq({any},{any})¦ENDPROC¦={any}¦LOCAL {parameter}¦LOCAL DATA¦RESTORE DATA¦RESTORE LOCAL¦RESTORE ERROR¦RESTORE¦\
         RESTORE {number}¦RESTORE +{n}¦READ {real},{text}¦INPUT {real},{text}¦INPUT LINE {text}¦DIM v({small})¦DIM w%({n},{small})¦\
         DIM t$({small})¦DIM b% {n}¦DIM z% -1:DIM z% HIMEM-z%-{gap}¦DIM a LOCAL {n}¦{array}={any}¦{array}={array}+{array}*{n}¦{array}={array}.{array}¦{array}={n},{n}¦\
         SWAP {any},{any}¦SWAP {array},{array}¦ON ERROR {statement}¦ON ERROR LOCAL {statement}¦ON ERROR OFF¦ERROR {small},{s}¦REPORT¦\
         CLEAR¦END¦STOP¦RUN¦TRACE ON¦TRACE {number}¦TIME={n}¦REM {s}¦VDU {n},{n};¦COLOUR {n}¦PLOT {small},{n},{n}¦CLS¦\
         F%=OPENOUT {file}¦F%=OPENUP {file}¦PRINT#F%,{any}¦INPUT#F%,{real},{text}¦BPUT#F%,{any}¦PTR#F%={small}¦CLOSE#F%¦\
         OSCLI {s}¦*KEY {small} {s}¦*FX 138,0,{small}¦*TYPE {file}¦*SPOOL {file}¦*EXEC {file}",
    ),
    (
        "n",
        "{small}¦{small}¦{constant}¦{constant}¦{real}¦{real}¦{real}¦{n}+{n}¦{n}-{n}¦{n}*{n}¦{n}/{n}¦{n}^{small}¦({n})¦-{n}¦{n} DIV {n}¦\
         {n} MOD {n}¦{n} AND {n}¦{n}<{n}¦{s}={s}¦{n}<<{n}¦NOT {n}¦{function}({n})¦{function}({n})¦LEN {s}¦ASC {s}¦VAL {s}¦EVAL {s}¦\
         INSTR({s},{s},{n})¦FNf¦FNg({any})¦SUM({array})¦MOD({array})¦DIM({array},{n})¦^{real}¦BGET#F%¦EOF#F%¦INKEY(0)¦ERL¦TOP¦END",
    ),
    (
        "soup",
        "{word}¦{word}{soup}¦{word} {soup}¦{word}{soup}¦{word} {any}{soup}",
    ),
    (
        "word",
        "(¦)¦,¦;¦:¦=¦#¦\"¦'¦~¦+¦-¦^¦.¦1¦a¦s$¦v(¦AND¦MOD¦ERROR¦LINE¦OFF¦STEP¦SPC¦TAB(¦ELSE¦THEN¦OPENIN¦PTR¦TIME¦ADVAL¦BGET¦COUNT¦\
         EVAL¦EXT¦FN¦GET¦GET$¦INKEY¦INSTR(¦LEN¦NOT¦POINT(¦RND¦TO¦LEFT$(¦MID$(¦STR$¦STRING$(¦SOUND¦BPUT¦CLEAR¦CLOSE¦DATA¦DEF¦DIM¦\
         END¦ENDPROC¦ENVELOPE¦FOR¦GOSUB¦GOTO¦GCOL¦IF¦INPUT¦LET¦LOCAL¦MODE¦NEXT¦ON¦VDU¦PRINT¦PROC¦READ¦REPEAT¦REPORT¦RESTORE¦\
         RETURN¦TRACE¦UNTIL¦WIDTH¦CIRCLE¦ELLIPSE¦FILL¦MOUSE¦ORIGIN¦RECTANGLE¦SWAP¦SYS¦TINT¦INSTALL¦BY¦EXIT¦SUM¦WHILE¦CASE¦WHEN¦\
         OF¦ENDCASE¦OTHERWISE¦ENDIF¦ENDWHILE¦LIST¦EDIT¦RENUMBER¦DELETE¦AUTO",
    ),
    ("gap", "100¦250¦270¦280¦300¦330¦400¦520¦560¦800"),
    ("small", "0¦1¦1¦2¦3¦5¦10¦100¦255"),
    (
        "constant",
        "-1¦256¦0.5¦PI¦1E38¦1E-38¦32767¦65536¦2147483647¦&80000000¦&FFFFFFFF¦4294967296¦%101¦1E99¦.¦9000",
    ),
    (
        "function",
        "SIN¦COS¦TAN¦ATN¦ASN¦ACS¦LN¦LOG¦EXP¦SQR¦INT¦ABS¦SGN¦RND¦DEG",
    ),
    (
        "s",
        "\"\"¦\"x\"¦\"a+1\"¦\"FNf\"¦\"EVAL s$\"¦\"q\"\"q\"¦{text}¦{text}¦{text}¦{s}+{s}¦STRING$({n},{s})¦STRING$(255,\"(\")¦STR$({n})¦STR$~{n}¦\
         CHR$({small})¦LEFT$({s},{n})¦MID$({s},{n},{n})¦RIGHT$({s})¦FNs({s})¦REPORT$¦GET$#F%¦SUM(t$())",
    ),
    (
        "real",
        "a¦a¦b%¦b%¦A%¦I%¦c&¦long_name¦v({n})¦w%({small},{small})",
    ),
    ("text", "s$¦s$¦u$¦t$({small})"),
    ("array", "v()¦w%()¦t$()"),
    ("file", "\"F.DAT\"¦\"P.BBC\"¦\"T.BAS\""),
    ("any", "{n}¦{s}¦{real}¦{text}¦{array}"),
];

/// What a slip of the finger adds.
const SLIPS: &str = "(¦)¦,¦\"¦:¦;¦'¦=¦#¦%¦&¦.¦~¦ ¦-¦^¦FN¦PROC¦ELSE¦THEN¦TO¦((((((((¦99999999999¦\u{E9}¦\u{8D}¦\u{FF}¦\u{1B}";

/// What would turn a line into a poke, or one that moves memory's bounds or leaves.
const UNSAFE: [&str; 9] = ["CA.", "US.", "PA.", "H.", "LO.", "LOM.", "Q.", "PU.", "*B"];

const DEEPEST: u32 = 7;

pub fn line(rng: &mut Rng) -> String {
    loop {
        let mut line: Vec<char> = expand("{line}", 0, rng).chars().collect();
        while rng.u8(..5) == 0 {
            let at = rng.usize(..=line.len());
            match rng.u8(..3) {
                0 => line.truncate(at),
                1 => drop(line.drain(at..rng.usize(at..=line.len()))),
                _ => drop(line.splice(at..at, choose(SLIPS, rng).chars())),
            }
        }
        let line: String = line.into_iter().collect();
        if is_safe(&line) {
            return line;
        }
    }
}

/// Whether a line has no way to write where it should not. A `$` that ends no name is a poke.
pub fn is_safe(line: &str) -> bool {
    let names = [
        "s", "u", "t", "STRING", "STR", "CHR", "LEFT", "MID", "RIGHT", "REPORT", "GET",
    ];
    let dollars_end_names = line
        .match_indices('$')
        .all(|(at, _)| names.iter().any(|name| line[..at].ends_with(name)));
    dollars_end_names && !UNSAFE.iter().any(|word| line.contains(word))
}

fn expand(template: &str, depth: u32, rng: &mut Rng) -> String {
    let Some((before, rest)) = template.split_once('{') else {
        return template.to_owned();
    };
    let (name, after) = rest.split_once('}').unwrap();
    let alternatives = RULES.iter().find(|(rule, _)| *rule == name).unwrap().1;
    // A rule's first alternative leads to an end.
    let chosen = if depth < DEEPEST {
        choose(alternatives, rng)
    } else {
        alternatives.split('¦').next().unwrap()
    };
    format!(
        "{before}{}{}",
        expand(chosen, depth + 1, rng),
        expand(after, depth, rng)
    )
}

fn choose<'a>(alternatives: &'a str, rng: &mut Rng) -> &'a str {
    rng.choice(alternatives.split('¦').collect::<Vec<_>>())
        .unwrap()
}
