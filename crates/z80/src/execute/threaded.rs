//! The fast way to run: threaded code.
//!
//! Each opcode is compiled into a function of its own, which ends by fetching the next opcode and
//! calling its function. An optimised build turns those calls into jumps, so an instruction costs
//! the host one branch. Rust does not promise that, so a chain is cut short before it could fill
//! the stack.
//!
//! A host predicts conditional branches far better than jumps through a table. So a function
//! first tests for the opcodes that usually follow its own, and jumps straight to those.

use super::opcodes::{self, Page};
use super::operands::{Hl, Ix, Iy};
use super::successors::usual_successors;
use super::{Execution, Hot, interrupts};
use crate::registers::Refresh;
use crate::{Boundary, Bus, Cpu};
use core::ops::ControlFlow;

/// The most instructions in one chain of calls.
const LONGEST_CHAIN: u32 = 100;

/// Says before each step whether to take it.
pub(crate) trait Condition<B>: FnMut(&Cpu, &mut B) -> bool {}

impl<B, F: FnMut(&Cpu, &mut B) -> bool> Condition<B> for F {}

struct Run<F> {
    cpu: Cpu,
    keep_going: F,
}

/// The function for one opcode. [`Hot`] is spread out so that each part gets a register. The last
/// argument is how many more instructions the chain may have.
type Handler<B, F> = fn(&mut Run<F>, &mut B, u16, Refresh, u8, u32) -> ControlFlow<()>;

pub(crate) fn run_while<B: Bus>(cpu: &mut Cpu, bus: &mut B, keep_going: impl Condition<B>) {
    let mut run = Run {
        cpu: *cpu,
        keep_going,
    };
    while (run.keep_going)(&run.cpu, bus) {
        if let Some(page) = interrupts::cross_boundary(&mut run.cpu, bus) {
            run.cpu.boundary = Boundary::Ordinary;
            let hot = Hot::of(&run.cpu);
            if dispatch(&mut run, bus, page, None, hot, LONGEST_CHAIN).is_break() {
                break;
            }
        }
    }
    *cpu = run.cpu;
}

/// Fetches an opcode and goes to its handler.
#[inline(always)]
fn dispatch<B: Bus, F: Condition<B>>(
    run: &mut Run<F>,
    bus: &mut B,
    page: Page,
    usual: Option<[u8; 2]>,
    hot: Hot,
    chain: u32,
) -> ControlFlow<()> {
    let mut z80 = Execution::new(&mut run.cpu, bus, hot);
    let opcode = z80.next_opcode();
    let Hot { pc, r, .. } = z80.hot();
    let handlers = handlers(page);
    match usual {
        Some([first, _]) if opcode == first => {
            handlers[usize::from(first)](run, bus, pc, r, hot.q, chain)
        }
        Some([_, second]) if opcode == second => {
            handlers[usize::from(second)](run, bus, pc, r, hot.q, chain)
        }
        _ => handlers[usize::from(opcode)](run, bus, pc, r, hot.q, chain),
    }
}

/// Goes on from an instruction that has ended.
#[inline(always)]
fn proceed<B: Bus, F: Condition<B>>(
    run: &mut Run<F>,
    bus: &mut B,
    usual: Option<[u8; 2]>,
    hot: Hot,
    boundary: Boundary,
    chain: u32,
) -> ControlFlow<()> {
    let chain = chain.wrapping_sub(1);
    if chain == 0 || boundary != Boundary::Ordinary {
        core::hint::cold_path();
        hot.store(&mut run.cpu);
        run.cpu.boundary = boundary;
        return ControlFlow::Continue(());
    }

    // The copy costs nothing once the condition has been inlined.
    let mut cpu = run.cpu;
    hot.store(&mut cpu);
    if !(run.keep_going)(&cpu, bus) {
        core::hint::cold_path();
        hot.store(&mut run.cpu);
        return ControlFlow::Break(());
    }
    if let Some(interrupt) = interrupts::sample(bus, cpu.registers.iff1) {
        core::hint::cold_path();
        hot.store(&mut run.cpu);
        interrupts::accept(&mut run.cpu, bus, interrupt);
        return ControlFlow::Continue(());
    }
    dispatch(run, bus, Page::Main, usual, hot, chain)
}

/// `[handler::<0>, ... handler::<255>]` for a page.
macro_rules! table {
    ($page:ident, $opcodes:ident, $x:ident) => {{
        #[inline(never)]
        fn handler<B: Bus, F: Condition<B>, const OPCODE: u8>(run: &mut Run<F>, bus: &mut B, pc: u16, r: Refresh, q: u8, chain: u32) -> ControlFlow<()> {
            let usual = const { usual_successors(Page::$page, OPCODE) };
            let before = Hot { pc, r, q };
            let mut z80 = Execution::new(&mut run.cpu, bus, before);
            if let Some(page) = opcodes::$opcodes::one::<OPCODE, _>(&mut z80, $x) {
                return dispatch(run, bus, page, usual, before, chain);
            }
            let (hot, boundary) = (z80.hot(), z80.boundary);
            proceed(run, bus, usual, hot, boundary, chain)
        }
        const { &table!(@rows [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]) }
    }};
    (@rows [$($row:literal)*]) => {
        [$(table!(@row $row [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15])),*]
    };
    (@row $row:literal [$($column:literal)*]) => {
        [$(handler::<B, F, { 16 * $row + $column }> as Handler<B, F>),*]
    };
}

#[inline(always)]
fn handlers<'a, B: Bus, F: Condition<B>>(page: Page) -> &'a [Handler<B, F>] {
    let rows: &[[Handler<B, F>; 16]; 16] = match page {
        Page::Main => table!(Main, main, Hl),
        Page::Ix => table!(Ix, main, Ix),
        Page::Iy => table!(Iy, main, Iy),
        Page::Bits => table!(Bits, bits, Hl),
        Page::Extended => table!(Extended, extended, Hl),
    };
    rows.as_flattened()
}
