//! What one byte belongs to.

use std::fmt;

use serde::Serialize;

use crate::address::Address;
use crate::model::{Kind, Line, Memory, Problem, Region, Span};
use crate::show;

/// The answer to `lomem inspect --at`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Explanation<'a> {
    pub address: Address,
    pub byte: u8,
    pub region: &'a Region,
    pub span: &'a Span,
    pub line: Option<&'a Line>,
    /// The value of the variable that owns the byte, as BASIC would write it.
    pub value: Option<String>,
    /// Those that were found in the span.
    pub problems: Vec<&'a Problem>,
}

impl Memory {
    /// All that is known about one byte.
    pub fn explain(&self, address: Address) -> Explanation<'_> {
        let span = self.at(address);
        let in_span = |problem: &&Problem| span.range().contains(&problem.address.index());
        Explanation {
            address,
            byte: self.image.byte(address.index()),
            region: self.region_at(address),
            span,
            line: self.line_at(address),
            value: self
                .variable(&span.owner)
                .map(|variable| variable.value.to_string()),
            problems: self.problems.iter().filter(in_span).collect(),
        }
    }
}

impl fmt::Display for Explanation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            address,
            byte,
            region,
            span,
            ..
        } = self;
        writeln!(
            f,
            "{address} holds &{byte:02X} ({byte}) and belongs to {}",
            span.owner
        )?;
        if !span.detail.is_empty() {
            writeln!(f, "  {}", show::printable(&span.detail))?;
        }
        if let (Some(value), Kind::Link | Kind::Header | Kind::Spare) = (&self.value, span.kind) {
            writeln!(f, "  {} = {value}", span.owner)?;
        }
        if let Some(line) = self.line {
            writeln!(
                f,
                "  {} {}",
                line.number,
                show::printable(line.text.trim_start())
            )?;
        }
        if span.size > 1 {
            let offset = address.index() - span.address.index();
            writeln!(f, "  offset {offset} in {}", show::range(span.range()))?;
        }
        writeln!(
            f,
            "  region: {} ({})",
            region.name,
            show::range(region.range())
        )?;
        (self.problems.iter())
            .try_for_each(|problem| writeln!(f, "  problem: {}", show::printable(&problem.message)))
    }
}
