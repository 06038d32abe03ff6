//! The commands that say where to stop.

use crate::debugger::Debugger;
use crate::debugger::operands::{self, is_variable_name};
use crate::debugger::points::{LineBreak, Point};
use crate::debugger::watch::{VariableWatch, Wanted};
use anyhow::{Context, Result, bail, ensure};
use lomem_inspect::{Line, Memory};

impl Debugger {
    pub(super) fn add_breakpoint(&mut self, text: &str) -> Result<()> {
        let line = text.strip_prefix("line ").map(str::trim);
        let is_line =
            text.bytes().all(|byte| byte.is_ascii_digit()) && self.monitor.lines.is_some();
        let is_routine = self.map.symbol(text).is_none()
            && ["PROC", "FN"].iter().any(|word| text.starts_with(word));
        let point = if line.is_some() || is_line || is_routine {
            Point::Line(self.line_break(line.unwrap_or(text))?)
        } else {
            let address = self.address(text.trim_start_matches('*'))?;
            Point::Address {
                address,
                place: self.map.place(address),
            }
        };
        self.add_point(point, "")
    }

    fn line_break(&self, text: &str) -> Result<LineBreak> {
        let lines = self.memory()?.lines;
        let number = text.parse::<u16>().ok();
        let index = lines
            .iter()
            .position(|line| Some(line.number) == number || defines(line, text));
        match (index, number) {
            (Some(index), _) => {
                LineBreak::at_first_of(&lines[index..]).context("nothing runs there")
            }
            // At the prompt, the program may be yet to come.
            (None, Some(number)) if self.session.setup.file.is_none() => {
                Ok(LineBreak::at_start_of(number))
            }
            (None, Some(number)) => bail!("there is no line {number}"),
            (None, None) => bail!("the program has no line or routine `{text}`"),
        }
    }

    pub(super) fn add_watchpoint(&mut self, text: &str) -> Result<()> {
        let (target, value) = target_and_value(text);
        match &self.memory().ok().filter(|_| is_variable_name(&target)) {
            Some(memory) if memory.value(&target).is_some() => {
                self.watch_variable(target, value, memory)
            }
            Some(memory) if let Some(field) = memory.field(&target) => {
                self.watch_bytes(field.address.0, field.size as u16, value)
            }
            Some(memory) if self.map.symbol(&target).is_none() => {
                self.watch_variable(target, value, memory)
            }
            _ => {
                let address = self.address(target.trim_start_matches(['?', '!', '*']))?;
                self.watch_bytes(address, if target.starts_with('!') { 4 } else { 1 }, value)
            }
        }
    }

    fn watch_bytes(&mut self, first: u16, count: u16, value: Option<&str>) -> Result<()> {
        ensure!(
            count == 1 || value.is_none(),
            "only a variable or a single byte can be watched for a value"
        );
        let point = Point::Bytes {
            addresses: first..=first.saturating_add(count - 1),
            wanted: value.map(operands::byte).transpose()?,
        };
        self.add_point(point, "")
    }

    fn watch_variable(&mut self, name: String, value: Option<&str>, memory: &Memory) -> Result<()> {
        let wanted = value.map(operands::wanted).transpose()?;
        let is_string = name.contains('$');
        ensure!(
            wanted
                .as_ref()
                .is_none_or(|wanted| matches!(wanted, Wanted::Text(_)) == is_string),
            "{name} can only hold {}",
            if is_string {
                "a string in quotes"
            } else {
                "a number"
            }
        );
        let watch = VariableWatch::new(name, wanted, memory);
        let note = if watch.exists() {
            ""
        } else {
            " (it does not exist yet)"
        };
        self.add_point(Point::Variable(watch), note)
    }

    fn add_point(&mut self, point: Point, note: &str) -> Result<()> {
        self.points_made += 1;
        self.say(format_args!("{}: {point}{note}", self.points_made));
        self.monitor.points.insert(self.points_made, point);
        Ok(())
    }

    pub(super) fn list_points(&mut self, _: &str) -> Result<()> {
        if self.monitor.points.is_empty() {
            self.say("There are no breakpoints or watchpoints.");
        }
        self.monitor
            .points
            .iter()
            .for_each(|(number, point)| self.say(format_args!("{number}: {point}")));
        Ok(())
    }

    pub(super) fn delete_point(&mut self, text: &str) -> Result<()> {
        if text.is_empty() {
            self.monitor.points.clear();
        } else {
            let removed = text
                .parse()
                .ok()
                .and_then(|number| self.monitor.points.remove(&number));
            removed.with_context(|| format!("there is no point `{text}`; `points` lists them"))?;
        }
        Ok(())
    }
}

/// Splits `name = value`, or `name value`. The name loses its spaces.
fn target_and_value(text: &str) -> (String, Option<&str>) {
    let spaced = || {
        text.split_once(' ')
            .filter(|(name, _)| !name.ends_with(','))
    };
    match text.split_once('=').or_else(spaced) {
        Some((name, value)) => (
            name.replace(' ', ""),
            Some(value.trim_start_matches('=').trim()),
        ),
        None => (text.replace(' ', ""), None),
    }
}

/// Whether a line is the DEF of a routine, named with its PROC or FN.
fn defines(line: &Line, routine: &str) -> bool {
    let after = line
        .text
        .trim_start()
        .strip_prefix("DEF")
        .and_then(|rest| rest.trim_start().strip_prefix(routine));
    after.is_some_and(|after| !after.starts_with(|c: char| c.is_alphanumeric() || c == '_'))
}
