//! Advice on commands that were typed as other systems would have them.

use crate::hint::in_capitals;

/// The words that are obeyed at the prompt.
const COMMANDS: [&str; 11] = [
    "AUTO", "CHAIN", "DELETE", "EDIT", "LIST", "LISTO", "LOAD", "NEW", "OLD", "RENUMBER", "SAVE",
];

/// The words that people follow with a file's name, their abbreviations, and the word that takes it.
const NAMING_A_FILE: [(&str, &str); 7] = [
    ("CHAIN", "CHAIN"),
    ("CH.", "CHAIN"),
    ("LOAD", "LOAD"),
    ("LO.", "LOAD"),
    ("RUN", "CHAIN"),
    ("SAVE", "SAVE"),
    ("SA.", "SAVE"),
];

/// A hint for a line, spelt out, that has ended in an error.
pub(crate) fn hint(line: &str) -> Option<String> {
    let line = line.trim();
    let letters = line.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (word, rest) = line.split_at(letters + usize::from(line[letters..].starts_with('.')));
    let is_variable = (rest.trim_start_matches([' ', '+', '-'])).starts_with(['=', '%', '$', '(']);
    if is_variable {
        return None;
    }
    let capitals = word.to_ascii_uppercase();
    unquoted_name(word, &capitals, rest.trim()).or_else(|| {
        (word != capitals && COMMANDS.contains(&&*capitals)).then(|| in_capitals(word, &capitals))
    })
}

fn unquoted_name(word: &str, capitals: &str, argument: &str) -> Option<String> {
    let (_, command) = NAMING_A_FILE.iter().find(|(it, _)| *it == capitals)?;
    let name = argument.trim_matches(['\'', '`']);
    let is_expression = name.contains(['"', '$', ':']) || name.starts_with("FN");
    let is_line = capitals == "RUN" && name.bytes().all(|byte| byte.is_ascii_digit());
    let also = if word == capitals {
        ""
    } else {
        ", and keywords must be in capitals (upper case)"
    };
    (!name.is_empty() && !is_expression && !is_line)
        .then(|| format!("a file's name needs double quotes{also}: {command} \"{name}\""))
}
