//! Interrupts, HALT and wait states, cycle by cycle.

use std::collections::VecDeque;

use Cycle::*;
use lomem_z80::flags::PARITY;
use lomem_z80::{Boundary, Bus, Cpu, InterruptMode, t_states};

const ORIGIN: u16 = 0x1234;
const STACK: u16 = 0x9000;
const NOP: u8 = 0x00;
const HALT: u8 = 0x76;
const EI: u8 = 0xFB;
const DI: u8 = 0xF3;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cycle {
    Fetch(u16, u16),
    Acknowledge(u16, u16),
    Read(u16),
    Write(u16, u8),
    Input(u16),
    Output(u16, u8),
    Idle(u16, u8),
    HaltPin(bool),
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Board {
    memory: Vec<u8>,
    /// What an interrupting device puts on the bus, from its acknowledge on.
    device: VecDeque<u8>,
    device_is_driving: bool,
    int: bool,
    nmi: bool,
    /// Added to every cycle that samples WAIT.
    wait_states: u64,
    t_states: u64,
    cycles: Vec<Cycle>,
}

impl Board {
    fn log(&mut self, cycle: Cycle, length: u64) {
        self.cycles.push(cycle);
        self.t_states += length + self.wait_states;
    }
}

impl Bus for Board {
    fn fetch(&mut self, address: u16, refresh: u16) -> u8 {
        self.log(Fetch(address, refresh), t_states::FETCH);
        self.memory[usize::from(address)]
    }

    fn read(&mut self, address: u16) -> u8 {
        self.log(Read(address), t_states::MEMORY);
        let driven = self.device_is_driving.then(|| self.device.pop_front());
        driven
            .flatten()
            .unwrap_or(self.memory[usize::from(address)])
    }

    fn write(&mut self, address: u16, value: u8) {
        self.log(Write(address, value), t_states::MEMORY);
        self.memory[usize::from(address)] = value;
    }

    fn input(&mut self, port: u16) -> u8 {
        self.log(Input(port), t_states::PORT);
        0xFF
    }

    fn output(&mut self, port: u16, value: u8) {
        self.log(Output(port, value), t_states::PORT);
    }

    fn idle(&mut self, address: u16, t_states: u8) {
        self.cycles.push(Idle(address, t_states));
        self.t_states += u64::from(t_states);
    }

    fn acknowledge(&mut self, address: u16, refresh: u16) -> u8 {
        self.log(Acknowledge(address, refresh), t_states::ACKNOWLEDGE);
        self.device_is_driving = true;
        self.device.pop_front().unwrap_or(0xFF)
    }

    fn int(&mut self) -> bool {
        self.int
    }

    fn take_nmi(&mut self) -> bool {
        std::mem::take(&mut self.nmi)
    }

    fn set_halted(&mut self, halted: bool) {
        self.cycles.push(HaltPin(halted));
    }
}

#[derive(Clone, PartialEq)]
struct Rig {
    cpu: Cpu,
    board: Board,
}

impl Rig {
    /// `program` at ORIGIN, with interrupts enabled in mode 1, I = 0x40 and R = 0.
    fn new(program: &[u8]) -> Self {
        let mut memory = vec![NOP; 0x10000];
        memory[ORIGIN.into()..][..program.len()].copy_from_slice(program);
        let mut cpu = Cpu::new();
        let r = &mut cpu.registers;
        (r.pc, r.sp, r.i, r.iff1, r.iff2) = (ORIGIN, STACK, 0x40, true, true);
        r.interrupt_mode = InterruptMode::One;
        Self {
            cpu,
            board: Board {
                memory,
                ..Board::default()
            },
        }
    }

    fn interrupted(mode: InterruptMode, device: &[u8]) -> Self {
        let mut rig = Self::new(&[]);
        rig.cpu.registers.interrupt_mode = mode;
        rig.board.device.extend(device);
        rig.board.int = true;
        rig
    }

    /// One step's cycles and its length.
    fn step(&mut self) -> (Vec<Cycle>, u64) {
        let start = self.board.t_states;
        self.cpu.step(&mut self.board);
        (
            std::mem::take(&mut self.board.cycles),
            self.board.t_states - start,
        )
    }

    /// PC after each of the next steps.
    fn path<const N: usize>(&mut self) -> [u16; N] {
        [(); N].map(|()| {
            self.step();
            self.cpu.registers.pc
        })
    }

    fn flip_flops(&self) -> (bool, bool) {
        (self.cpu.registers.iff1, self.cpu.registers.iff2)
    }
}

/// `first`, an M1 with refresh address 0x4000, and then ORIGIN being pushed.
fn call_after(first: Cycle) -> Vec<Cycle> {
    vec![
        first,
        Idle(0x4000, 1),
        Write(STACK - 1, 0x12),
        Write(STACK - 2, 0x34),
    ]
}

#[test]
fn mode_1_calls_0038_whatever_is_on_the_bus() {
    let mut rig = Rig::interrupted(InterruptMode::One, &[0xC7]);
    assert_eq!(rig.step(), (call_after(Acknowledge(ORIGIN, 0x4000)), 13));
    let r = rig.cpu.registers;
    assert_eq!((r.pc, r.wz, r.r()), (0x38, 0x38, 1));
    assert_eq!(rig.flip_flops(), (false, false));
}

#[test]
fn mode_2_uses_all_eight_bits_of_the_vector() {
    let mut rig = Rig::interrupted(InterruptMode::Two, &[0xFF]);
    rig.board.memory[0x40FF..=0x4100].copy_from_slice(&[0xCD, 0xAB]);
    let mut expected = call_after(Acknowledge(ORIGIN, 0x4000));
    expected.extend([Read(0x40FF), Read(0x4100)]);
    assert_eq!(rig.step(), (expected, 19));
    assert_eq!(
        (rig.cpu.registers.pc, rig.cpu.registers.wz),
        (0xABCD, 0xABCD)
    );
}

#[test]
fn mode_0_executes_a_restart() {
    let mut rig = Rig::interrupted(InterruptMode::Zero, &[0xD7]);
    assert_eq!(rig.step(), (call_after(Acknowledge(ORIGIN, 0x4000)), 13));
    assert_eq!(rig.cpu.registers.pc, 0x10);
}

#[test]
fn mode_0_reads_operands_without_advancing_pc() {
    let mut rig = Rig::interrupted(InterruptMode::Zero, &[0xCD, 0x78, 0x56]);
    let expected = vec![
        Acknowledge(ORIGIN, 0x4000),
        Read(ORIGIN),
        Read(ORIGIN),
        Idle(ORIGIN, 1),
        Write(STACK - 1, 0x12),
        Write(STACK - 2, 0x34),
    ];
    assert_eq!(rig.step(), (expected, 19));
    assert_eq!(rig.cpu.registers.pc, 0x5678);
}

#[test]
fn mode_0_acknowledges_each_opcode_of_a_prefixed_instruction() {
    let mut rig = Rig::interrupted(InterruptMode::Zero, &[0xED, 0x5E]);
    let expected = vec![Acknowledge(ORIGIN, 0x4000), Acknowledge(ORIGIN, 0x4001)];
    assert_eq!(rig.step(), (expected, 12));
    assert_eq!(rig.cpu.registers.interrupt_mode, InterruptMode::Two);
    assert_eq!(rig.cpu.registers.pc, ORIGIN);
}

#[test]
fn nmi_beats_int_and_keeps_iff2() {
    let mut rig = Rig::new(&[]);
    (rig.board.nmi, rig.board.int) = (true, true);
    assert_eq!(rig.step(), (call_after(Fetch(ORIGIN, 0x4000)), 11));
    assert_eq!((rig.cpu.registers.pc, rig.cpu.registers.wz), (0x66, 0x66));
    assert_eq!(rig.flip_flops(), (false, true));

    rig.board.nmi = true;
    assert_eq!(rig.path(), [0x66, 0x67]);
    assert_eq!(
        rig.flip_flops(),
        (false, true),
        "a nested NMI keeps IFF2 too"
    );
}

#[test]
fn retn_enables_int_one_instruction_late() {
    let mut rig = Rig::new(&[]);
    rig.board.memory[0x66..0x68].copy_from_slice(&[0xED, 0x45]);
    (rig.board.nmi, rig.board.int) = (true, true);
    assert_eq!(rig.path(), [0x66, ORIGIN, ORIGIN + 1, 0x38]);
}

#[test]
fn int_waits_for_the_instruction_after_the_last_ei() {
    let mut rig = Rig::new(&[DI, NOP, EI, EI, NOP]);
    rig.step();
    rig.board.int = true;
    assert_eq!(
        rig.path(),
        [ORIGIN + 2, ORIGIN + 3, ORIGIN + 4, ORIGIN + 5, 0x38]
    );
}

#[test]
fn ei_then_di_lets_nothing_in() {
    let mut rig = Rig::new(&[EI, DI]);
    rig.step();
    rig.board.int = true;
    assert_eq!(rig.path(), [ORIGIN + 2, ORIGIN + 3]);
}

#[test]
fn ei_does_not_delay_nmi() {
    let mut rig = Rig::new(&[EI]);
    rig.step();
    rig.board.nmi = true;
    assert_eq!(rig.path(), [0x66]);
}

#[test]
fn halt_fetches_the_next_address_until_interrupted() {
    let mut rig = Rig::new(&[HALT, 0x3C]);
    assert_eq!(rig.step(), (vec![Fetch(ORIGIN, 0x4000), HaltPin(true)], 4));
    assert_eq!(rig.step(), (vec![Fetch(ORIGIN + 1, 0x4001)], 4));
    assert_eq!(rig.step(), (vec![Fetch(ORIGIN + 1, 0x4002)], 4));
    assert_eq!(
        rig.cpu.registers.a, 0xFF,
        "the byte that is fetched does not run"
    );

    rig.board.int = true;
    let (cycles, length) = rig.step();
    assert_eq!(
        cycles[..2],
        [HaltPin(false), Acknowledge(ORIGIN + 1, 0x4003)]
    );
    assert_eq!((cycles[4], length), (Write(STACK - 2, 0x35), 13));
    assert!(!rig.cpu.is_halted());
}

#[test]
fn only_nmi_ends_a_halt_with_interrupts_disabled() {
    let mut rig = Rig::new(&[DI, HALT]);
    rig.step();
    rig.board.int = true;
    assert_eq!(rig.path(), [ORIGIN + 2; 3]);
    rig.board.nmi = true;
    assert_eq!(rig.path(), [0x66, 0x67]);
}

#[test]
fn nothing_interrupts_a_chain_of_prefixes_and_the_last_one_counts() {
    let mut rig = Rig::new(&[0xDD, 0xDD, 0xFD, 0x21, 0xCD, 0xAB]);
    rig.step();
    (rig.board.nmi, rig.board.int) = (true, true);
    assert_eq!(rig.path(), [ORIGIN + 3, ORIGIN + 6]);
    let r = rig.cpu.registers;
    assert_eq!((r.ix, r.iy, r.r(), rig.board.t_states), (0, 0xABCD, 4, 22));
    assert_eq!(rig.path(), [0x66]);
}

#[test]
fn a_step_ends_in_memory_full_of_prefixes() {
    let mut rig = Rig::new(&[]);
    rig.board.memory.fill(0xFD);
    assert_eq!((rig.step().1, rig.step().1), (8, 4));
    assert_eq!(rig.cpu.boundary, Boundary::PrefixIy);
}

#[test]
fn ed_cancels_an_index_prefix() {
    let mut rig = Rig::new(&[0xDD, 0xED, 0x6B, 0x34, 0x12]);
    assert_eq!(rig.step().1, 24);
    assert_eq!((rig.cpu.registers.hl(), rig.cpu.registers.ix), (0xEDDD, 0));
}

#[test]
fn undefined_ed_opcodes_take_eight_t_states_and_do_nothing() {
    let is_block = |opcode: u8| opcode & 0xE4 == 0xA0;
    for opcode in (0x00..0x40)
        .chain(0x80..=0xFF)
        .filter(|&opcode| !is_block(opcode))
    {
        let mut rig = Rig::new(&[0xED, opcode]);
        let mut expected = rig.cpu;
        expected.registers.pc += 2;
        expected.registers.set_r(2);
        assert_eq!((rig.step().1, rig.cpu), (8, expected), "ED {opcode:02X}");
    }
}

#[test]
fn int_just_after_ld_a_i_clears_the_parity_flag() {
    for (steps_before_int, parity) in [(1, 0), (2, PARITY)] {
        let mut rig = Rig::new(&[0xED, 0x57]);
        for _ in 0..steps_before_int {
            rig.step();
        }
        rig.board.int = true;
        assert_eq!(rig.path(), [0x38]);
        assert_eq!(rig.cpu.registers.f & PARITY, parity);
    }
}

#[test]
fn a_block_move_is_interrupted_between_passes() {
    let mut rig = Rig::new(&[0xED, 0xB0]);
    rig.cpu.registers.set_bc(3);
    assert_eq!(rig.step().1, 21);
    rig.board.int = true;
    assert_eq!(rig.step().0[3], Write(STACK - 2, 0x34));
    assert_eq!(rig.cpu.registers.bc(), 2);
}

#[test]
fn an_interrupt_clears_q() {
    let mut rig = Rig::new(&[0x37]);
    rig.step();
    assert_ne!(rig.cpu.q, 0);
    rig.board.nmi = true;
    rig.step();
    assert_eq!(rig.cpu.q, 0);
}

#[test]
fn refresh_counts_in_seven_bits() {
    for (before, after) in [(0x7F, 0x00), (0xFF, 0x80)] {
        let mut rig = Rig::new(&[]);
        rig.cpu.registers.set_r(before);
        assert_eq!(rig.step().0, [Fetch(ORIGIN, 0x4000 | u16::from(before))]);
        assert_eq!(rig.cpu.registers.r(), after);
    }
}

#[test]
fn wait_states_stretch_each_access_and_no_internal_cycle() {
    let programs: [(&[u8], u64, u64); 5] = [
        (&[NOP], 4, 1),
        (&[0x09], 11, 1),             // add hl,bc
        (&[0xDD, 0x34, 0x01], 23, 5), // inc (ix+1)
        (&[0xD3, 0xFE], 11, 3),       // out (n),a
        (&[0xED, 0xA2], 16, 4),       // ini
    ];
    for (program, length, accesses) in programs {
        let mut rig = Rig::new(program);
        rig.board.wait_states = 2;
        assert_eq!(rig.step().1, length + 2 * accesses, "{program:02X?}");
    }
    let mut rig = Rig::interrupted(InterruptMode::Two, &[0]);
    rig.board.wait_states = 1;
    assert_eq!(rig.step().1, 19 + 5);
}

#[test]
fn a_run_takes_interrupts_exactly_as_steps_do() {
    // ei; ld a,i; halt; ldir; dd fd inc hl; jr to the start
    let program = [
        EI, 0xED, 0x57, HALT, 0xED, 0xB0, 0xDD, 0xFD, 0x23, 0x18, 0xF5,
    ];
    let drive_lines = |board: &mut Board| {
        board.int = board.t_states % 97 < 30;
        board.nmi |= board.t_states.is_multiple_of(53);
        board.t_states < 20_000
    };
    let mut stepped = Rig::new(&program);
    // ld bc,2; ei; ret, and retn
    stepped.board.memory[0x38..0x3D].copy_from_slice(&[0x01, 2, 0, EI, 0xC9]);
    stepped.board.memory[0x66..0x68].copy_from_slice(&[0xED, 0x45]);
    stepped.cpu.registers.set_de(0x6000);
    let mut run = stepped.clone();

    while drive_lines(&mut stepped.board) {
        stepped.cpu.step(&mut stepped.board);
    }
    run.cpu
        .run_while(&mut run.board, |_, board| drive_lines(board));

    assert!(run == stepped, "{:?} {:?}", run.cpu, stepped.cpu);
    let is_acknowledge = |cycle: &&Cycle| matches!(cycle, Acknowledge(..));
    assert!(run.board.cycles.iter().filter(is_acknowledge).count() > 50);
}
