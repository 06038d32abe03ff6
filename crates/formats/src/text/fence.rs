//! Finding a program in Markdown, among prose and other blocks of code.

use super::RawLine;
use crate::Note;

const SHORTEST_FENCE: usize = 3;

/// Whether some text is a statement of the BASIC that is being read.
pub(crate) type IsStatement = fn(&str) -> bool;

/// The lines between two fences, or between a fence and an end of the file.
#[derive(Default)]
struct Block<'a> {
    /// The fence that opens it. Prose has none.
    fence: Option<Fence<'a>>,
    /// Those that are blank are left out.
    lines: Vec<RawLine<'a>>,
}

#[derive(Clone, Copy)]
struct Fence<'a> {
    marks: &'a str,
    /// What follows the marks, which is usually a language.
    label: &'a str,
}

/// How likely a block is to be the program, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Fenced,
    UnfencedStatements,
    FencedStatements,
    UnfencedListing,
    FencedListing,
    Labelled,
    LabelledListing,
}

/// The lines of the block that is most like a program, and of later ones that carry on its
/// numbers. A file that starts as a program is one, whatever rules are drawn across it.
pub(crate) fn unfenced<'a>(
    mut lines: Vec<RawLine<'a>>,
    is_statement: IsStatement,
    notes: &mut Vec<Note>,
) -> Vec<RawLine<'a>> {
    if !lines.iter().any(|line| Fence::of(line).is_some()) {
        return lines;
    }
    let blocks = blocks(&lines, is_statement);
    let first = blocks[0].lines.iter().find(|line| !line.is_remark());
    if first.is_some_and(|line| is_statement(line.text))
        && !blocks.iter().any(|block| block.is_labelled())
    {
        // Its opening fence was not copied.
        lines.retain(|line| !line.is_blank());
        lines.pop_if(|line| Fence::of(line).is_some());
        return lines;
    }

    let likeness: Vec<_> = blocks.iter().map(|it| it.likeness(is_statement)).collect();
    let Some(best) = likeness.iter().copied().max().flatten() else {
        return lines;
    };
    let mut program: Vec<RawLine> = Vec::new();
    for (block, likeness) in blocks.iter().zip(likeness) {
        if likeness == Some(best) && block.carries_on(&program) {
            program.extend(&block.lines);
        } else if let (Some(first), Some(last)) = (block.lines.first(), block.lines.last()) {
            note_skipped(first.source_line, last.source_line, &program, notes);
        }
    }
    program
}

/// Notes a run of lines, as part of the run before it if none of the program is between them.
fn note_skipped(first: u32, last: u32, program: &[RawLine], notes: &mut Vec<Note>) {
    let reached = program.last().map_or(0, |line| line.source_line);
    match notes.last_mut() {
        Some(Note::OutsideFence(run)) if *run.end() > reached => *run = *run.start()..=last,
        _ => notes.push(Note::OutsideFence(first..=last)),
    }
}

fn blocks<'a>(lines: &[RawLine<'a>], is_statement: IsStatement) -> Vec<Block<'a>> {
    let mut blocks = Vec::new();
    let mut block = Block::default();
    for &line in lines {
        let mut line = line;
        if let (None, Some(fence)) = (block.fence, Fence::of(&line)) {
            let fenced = Block {
                fence: Some(fence),
                lines: Vec::new(),
            };
            blocks.push(std::mem::replace(&mut block, fenced));
            // Chat programs let the code touch its fences.
            line = RawLine::new(line.source_line, fence.label);
            if line.digits.is_none() && !is_statement(fence.label) {
                continue;
            }
        }
        let before_closing = block.fence.and_then(|fence| fence.closing(&line));
        let line = before_closing.unwrap_or(line);
        block.lines.extend((!line.is_blank()).then_some(line));
        if before_closing.is_some() {
            blocks.push(std::mem::take(&mut block));
        }
    }
    blocks.push(block);
    blocks
}

impl<'a> Fence<'a> {
    fn of(line: &RawLine<'a>) -> Option<Self> {
        let text = line.trimmed();
        let mark = text.chars().next().filter(|mark| "`~".contains(*mark))?;
        let label = text.trim_start_matches(mark);
        let marks = &text[..text.len() - label.len()];
        (line.digits.is_none() && marks.len() >= SHORTEST_FENCE).then_some(Self { marks, label })
    }

    /// If a line closes this fence, what it holds before that.
    fn closing(self, line: &RawLine<'a>) -> Option<RawLine<'a>> {
        let before = line.whole.trim_end().strip_suffix(self.marks)?;
        let before = RawLine::new(line.source_line, before.trim_end_matches(['`', '~']));
        // A remark may well end in a row of tildes.
        (before.is_blank() || self.marks.starts_with('`')).then_some(before)
    }
}

impl Block<'_> {
    /// Whether its fence names a BASIC.
    fn is_labelled(&self) -> bool {
        let label = self.fence.map_or("", |fence| fence.label);
        let language = label.split_whitespace().next().unwrap_or_default();
        let language = language.to_lowercase();
        language == "bas"
            || ["basic", "bbc", "zx81"]
                .iter()
                .any(|it| language.contains(it))
    }

    fn likeness(&self, is_statement: IsStatement) -> Option<Likeness> {
        let statements = || {
            let lines = self.lines.iter();
            lines.filter(|line| line.has_text() && is_statement(line.text))
        };
        let is_listing = statements().any(|line| line.digits.is_some());
        let has_statements = statements().next().is_some();
        Some(match self.fence {
            Some(_) if self.is_labelled() && is_listing => Likeness::LabelledListing,
            Some(_) if self.is_labelled() && !self.lines.is_empty() => Likeness::Labelled,
            Some(_) if is_listing => Likeness::FencedListing,
            Some(_) if has_statements => Likeness::FencedStatements,
            Some(_) => Likeness::Fenced,
            None if is_listing => Likeness::UnfencedListing,
            None if has_statements => Likeness::UnfencedStatements,
            None => return None,
        })
    }

    /// Whether it is the start of the program, or its numbers go on from where that has got to.
    fn carries_on(&self, program: &[RawLine]) -> bool {
        let Some(last) = program.last() else {
            return true;
        };
        let next = self.lines.first().and_then(RawLine::number);
        last.number().is_some() && next > last.number()
    }
}
