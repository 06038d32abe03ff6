//! Snapshots, reset, and the two ways to run.

use lomem_z80::{Boundary, Cpu, FlatBus, InterruptMode};

/// Memory full of seeded noise, without the HALTs that would end a run.
fn noise() -> FlatBus {
    let mut bus = FlatBus::new();
    let mut state = 1_u32;
    bus.memory.fill_with(|| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        Some((state >> 24) as u8)
            .filter(|&byte| byte != 0x76)
            .unwrap_or(0xDD)
    });
    bus
}

#[test]
fn stepping_through_snapshots_matches_one_run() {
    for start in (0..=u16::MAX).step_by(997) {
        let mut fast = (Cpu::new(), noise());
        fast.0.registers.pc = start;
        let mut slow = fast.clone();

        fast.0.run_while(&mut fast.1, |_, bus| bus.t_states < 5_000);
        while slow.1.t_states < 5_000 {
            slow.0 = Cpu::from_bytes(&slow.0.to_bytes()).unwrap();
            slow.0.step(&mut slow.1);
        }
        assert!(fast == slow, "from {start:04X}: {:?} {:?}", fast.0, slow.0);
    }
}

#[test]
fn the_snapshot_layout_is_fixed() {
    let bytes: Vec<u8> = (1..=28).chain([1, 0, 2, 0x28, 4]).collect();
    let cpu = Cpu::from_bytes(&bytes).unwrap();
    let r = cpu.registers;
    assert_eq!(
        [r.af(), r.bc(), r.de(), r.hl()],
        [0x0201, 0x0403, 0x0605, 0x0807]
    );
    assert_eq!(
        [r.af_alt, r.bc_alt, r.de_alt, r.hl_alt],
        [0x0A09, 0x0C0B, 0x0E0D, 0x100F]
    );
    assert_eq!(
        [r.ix, r.iy, r.sp, r.pc, r.wz],
        [0x1211, 0x1413, 0x1615, 0x1817, 0x1A19]
    );
    assert_eq!((r.i, r.r(), r.iff1, r.iff2), (27, 28, true, false));
    assert_eq!(
        (r.interrupt_mode, cpu.q, cpu.boundary),
        (InterruptMode::Two, 0x28, Boundary::Halted)
    );
    assert_eq!(cpu.to_bytes()[..], bytes);
}

#[test]
fn impossible_snapshots_are_refused() {
    let good = Cpu::new().to_bytes();
    assert_eq!(Cpu::from_bytes(&good[1..]), None);
    assert_eq!(Cpu::from_bytes(&[]), None);
    for (offset, value) in [(28, 2), (29, 2), (30, 3), (32, 7)] {
        let mut bytes = good;
        bytes[offset] = value;
        assert_eq!(Cpu::from_bytes(&bytes), None, "byte {offset}");
    }
}

#[test]
fn reset_ends_a_halt_and_spares_the_general_registers() {
    let mut bus = FlatBus::new();
    // ld hl,$1234; ld i,a; im 2; ei; halt
    bus.memory[..9].copy_from_slice(&[0x21, 0x34, 0x12, 0xED, 0x47, 0xED, 0x5E, 0xFB, 0x76]);
    let mut cpu = Cpu::new();
    while !cpu.is_halted() {
        cpu.step(&mut bus);
    }
    cpu.reset();

    let mut expected = Cpu::new();
    expected.registers.set_hl(0x1234);
    assert_eq!(cpu, expected);
}
