//! The Z80 core beside iz80 and z80emu, on flat RAM.

mod support;

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode, criterion_group, criterion_main};
use support::cores::{Core, Iz80, Lomem, Z80emu};
use support::workloads::Workload;

fn time<C: Core>(group: &mut BenchmarkGroup<WallTime>, workload: &Workload) {
    group.bench_function(C::NAME, |bencher| {
        bencher.iter_custom(|runs| (0..runs).map(|_| workload.time::<C>()).sum())
    });
}

fn cores(criterion: &mut Criterion) {
    for workload in Workload::all() {
        let mut group = criterion.benchmark_group(workload.name());
        group.sample_size(10).sampling_mode(SamplingMode::Flat);
        time::<Lomem>(&mut group, &workload);
        time::<Iz80>(&mut group, &workload);
        time::<Z80emu>(&mut group, &workload);
    }
}

criterion_group!(benches, cores);
criterion_main!(benches);
