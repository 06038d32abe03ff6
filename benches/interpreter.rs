//! The interpreter's inner loop, in host time and in T-states. An iteration is one pass of a
//! FOR loop around a few statements, so subtract `for_next` to get the statements alone.

use criterion::measurement::{Measurement, ValueFormatter};
use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use lomem::{Computer, Model};
use std::time::{Duration, Instant};

const SET_UP: &str = r#"count%=7:total=2.5:rate=1.0625:word$="interpreter":DIM cell%(9),grid(9,9)"#;
const ROUTINES: [&str; 3] = ["DEF PROCtake(n%):ENDPROC", "DEF FNsame(n)=n", "RETURN"];

const BODIES: [(&str, &str); 15] = [
    ("for_next", ""),
    ("dispatch", "IF 0 ELSE A%=0:B%=0:C%=0"),
    ("goto", "GOTO 40"),
    ("variables", "total=rate:count%=count%"),
    ("arrays", "cell%(count%)=grid(count%,3)"),
    ("integer_expression", "A%=(count%*3+1) DIV 2 AND 255"),
    ("real_add", "A=total+rate"),
    ("real_multiply", "A=total*rate"),
    ("real_divide", "A=total/rate"),
    ("real_functions", "A=SIN(total)+SQR(rate)"),
    ("strings", r#"a$=LEFT$(word$,5)+"val":A%=INSTR(word$,"t")"#),
    ("number_to_text", "a$=STR$(rate)"),
    ("gosub", "GOSUB 52"),
    ("proc", "PROCtake(count%)"),
    ("fn", "A=FNsame(total)"),
];

/// A machine that holds the loop for `body`.
fn prepared(body: &str) -> Computer {
    let mut computer = Computer::boot(Model::Z80).unwrap();
    computer.set_t_state_limit(u64::MAX);
    let lines = [
        (10, SET_UP),
        (20, "FOR I%=1 TO N%"),
        (30, body),
        (40, "NEXT:END"),
    ];
    for (number, text) in lines.into_iter().chain((50..).zip(ROUTINES)) {
        computer.enter(&format!("{number} {text}")).unwrap();
    }
    computer
}

/// Makes some passes, and returns their host time and T-states.
fn run(computer: &mut Computer, passes: u64) -> (Duration, u64) {
    computer.enter(&format!("N%={passes}")).unwrap();
    let (began, start) = (Instant::now(), computer.t_states());
    assert_eq!(computer.enter("RUN").unwrap(), "");
    (began.elapsed(), computer.t_states() - start)
}

fn measure<M: Measurement>(
    criterion: &mut Criterion<M>,
    name: &str,
    pick: fn((Duration, u64)) -> M::Value,
) {
    let mut group = criterion.benchmark_group(name);
    group
        .sample_size(20)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1));
    for (name, body) in BODIES {
        let mut computer = prepared(body);
        group.bench_function(name, |bencher| {
            bencher.iter_custom(|passes| pick(run(&mut computer, passes)))
        });
    }
}

/// The guest's clock, for use with `iter_custom` alone.
struct TStates;

impl Measurement for TStates {
    type Intermediate = ();
    type Value = u64;

    fn start(&self) {}

    fn end(&self, (): ()) -> u64 {
        0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        a + b
    }

    fn zero(&self) -> u64 {
        0
    }

    fn to_f64(&self, value: &u64) -> f64 {
        *value as f64
    }

    fn formatter(&self) -> &dyn ValueFormatter {
        self
    }
}

impl ValueFormatter for TStates {
    fn scale_values(&self, _typical: f64, _values: &mut [f64]) -> &'static str {
        "T"
    }

    fn scale_throughputs(
        &self,
        _typical: f64,
        _throughput: &Throughput,
        _values: &mut [f64],
    ) -> &'static str {
        "T"
    }

    fn scale_for_machines(&self, _values: &mut [f64]) -> &'static str {
        "T"
    }
}

fn host_time(criterion: &mut Criterion) {
    measure(criterion, "host_time", |(time, _)| time);
}

fn t_states(criterion: &mut Criterion<TStates>) {
    measure(criterion, "t_states", |(_, t_states)| t_states);
}

criterion_group!(host, host_time);
criterion_group! {
    name = guest;
    config = Criterion::default().with_measurement(TStates);
    targets = t_states
}
criterion_main!(host, guest);
