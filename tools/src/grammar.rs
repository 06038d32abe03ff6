//! A small grammar notation, and random text from it.
//!
//! A rule is its name at the margin, then its choices, indented by two. A choice is a weight, perhaps
//! the one dialect that it suits (`v5` or `classic`), and text; further lines of it are indented by
//! four. Deep down only a rule's first choice is taken, so that must not lead back to the rule.
//!
//! | In the text | Becomes |
//! |---|---|
//! | `{name}` | a choice of that rule |
//! | `{3..9}` | a number in that range, ends included |
//! | `{id}` | a number that only this use of this choice has |
//! | `{:name}`, `{>name}` | a label at the start of a line, and that line's number |
//! | `{space}`, `{nothing}` | what they say |

use fastrand::Rng;
use std::collections::HashMap;

/// Marks where a label is set, in expanded text. The label ends with [`LABEL_END`].
pub const LABEL_HERE: char = '\u{1}';
/// Marks where a label is used.
pub const LABEL_USE: char = '\u{2}';
/// Ends a label.
pub const LABEL_END: char = '\u{3}';

/// Beyond this depth every rule takes its first choice.
const DEEPEST: usize = 7;

/// Which language a program may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Acorn's, with Acorn's memory layout.
    Classic,
    /// Russell's version 5, with Russell's layout.
    Version5,
}

struct Choice {
    weight: u32,
    text: String,
}

/// The rules, with the choices that suit one dialect.
pub struct Grammar(HashMap<&'static str, Vec<Choice>>);

impl Grammar {
    /// Reads rules. They are part of this program, so a malformed one panics.
    pub fn parse(sources: &[&'static str], dialect: Dialect) -> Self {
        let (wanted, unwanted) = match dialect {
            Dialect::Classic => ("classic ", "v5 "),
            Dialect::Version5 => ("v5 ", "classic "),
        };
        let mut rules = Vec::<(&str, Vec<Choice>)>::new();
        let lines = sources.iter().flat_map(|source| source.lines());
        for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let Some(indented) = line.strip_prefix("  ") else {
                rules.push((line, Vec::new()));
                continue;
            };
            let (_, choices) = rules.last_mut().expect("a rule's name comes first");
            if let Some(more) = indented.strip_prefix("  ") {
                let choice = choices.last_mut().expect("a choice to continue");
                choice.text = format!("{}\n{more}", choice.text);
            } else {
                let (weight, text) = indented.split_once(' ').expect("a weight, then text");
                let weight = weight.parse().expect("a weight");
                let text = text.strip_prefix(wanted).unwrap_or(text).to_owned();
                choices.push(Choice { weight, text });
            }
        }
        for (_, choices) in &mut rules {
            choices.retain(|choice| !choice.text.starts_with(unwanted));
        }
        Self(rules.into_iter().collect())
    }
}

/// A seeded source of text.
pub struct Expander<'a> {
    grammar: &'a Grammar,
    random: Rng,
    ids_used: u32,
}

impl<'a> Expander<'a> {
    /// The same seed gives the same text.
    pub fn new(grammar: &'a Grammar, seed: u64) -> Self {
        Self {
            grammar,
            random: Rng::with_seed(seed),
            ids_used: 0,
        }
    }

    /// Random text for a rule.
    pub fn expand(&mut self, rule: &str) -> String {
        self.expand_at(rule, 0)
    }

    fn expand_at(&mut self, rule: &str, depth: usize) -> String {
        let mut rest = self.choose(rule, depth);
        let mut own_id = None;
        let mut text = String::new();
        while let Some((before, after)) = rest.split_once('{') {
            let (name, after) = after.split_once('}').expect("a closing brace");
            text += before;
            text += &self.fill(name, &mut own_id, depth);
            rest = after;
        }
        text + rest
    }

    fn choose(&mut self, rule: &str, depth: usize) -> &'a str {
        let choices = self
            .grammar
            .0
            .get(rule)
            .unwrap_or_else(|| panic!("no rule {rule}"));
        let recursive = choices.iter().any(|choice| choice.text.contains('{'));
        if depth > DEEPEST && recursive {
            return &choices[0].text;
        }
        let mut ticket = self
            .random
            .u32(..choices.iter().map(|choice| choice.weight).sum::<u32>());
        let drawn = choices.iter().find(|choice| {
            let wins = ticket < choice.weight;
            ticket = ticket.saturating_sub(choice.weight);
            wins
        });
        &drawn.expect("the ticket is below the total").text
    }

    fn fill(&mut self, name: &str, own_id: &mut Option<u32>, depth: usize) -> String {
        let mut id = || {
            *own_id.get_or_insert_with(|| {
                self.ids_used += 1;
                self.ids_used
            })
        };
        if let Some(label) = name.strip_prefix(':') {
            format!("{LABEL_HERE}{label}{}{LABEL_END}", id())
        } else if let Some(label) = name.strip_prefix('>') {
            format!("{LABEL_USE}{label}{}{LABEL_END}", id())
        } else if let Some((low, high)) = name.split_once("..") {
            let bound = |text: &str| text.parse::<i64>().expect("a number in a range");
            self.random.i64(bound(low)..=bound(high)).to_string()
        } else {
            match name {
                "id" => id().to_string(),
                "space" => " ".to_owned(),
                "nothing" => String::new(),
                rule => self.expand_at(rule, depth + 1),
            }
        }
    }
}
