//! Holding a machine to a clock rate.

use std::str::FromStr;
use std::time::{Duration, Instant};

/// T-states between looks at the outside world at full speed: a few milliseconds.
const FULL_SPEED_SLICE: u64 = 2_000_000;

const SLICES_PER_SECOND: f64 = 200.0;

/// A machine that falls further behind than this does not hurry to catch up.
const MOST_LAG: Duration = Duration::from_millis(250);

/// The value of `--speed`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Speed {
    #[default]
    Max,
    Real,
    Megahertz(f64),
}

impl FromStr for Speed {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match (text, text.parse()) {
            ("max", _) => Ok(Self::Max),
            ("real", _) => Ok(Self::Real),
            (_, Ok(megahertz)) if (0.001..=1e6).contains(&megahertz) => {
                Ok(Self::Megahertz(megahertz))
            }
            _ => Err("expected `max`, `real` or a number of MHz from 0.001 to 1000000"),
        }
    }
}

/// Compares a machine's T-states with real time.
pub(crate) struct Pacer {
    hertz: Option<f64>,
    /// A moment at which the machine was on time, and its T-states then.
    on_time: (Instant, u64),
}

impl Pacer {
    pub fn new(speed: Speed, real_hertz: u64, t_states: u64) -> Self {
        let hertz = match speed {
            Speed::Max => None,
            Speed::Real => Some(real_hertz as f64),
            Speed::Megahertz(megahertz) => Some(megahertz * 1e6),
        };
        Self {
            hertz,
            on_time: (Instant::now(), t_states),
        }
    }

    /// How many T-states to run before looking up again.
    pub fn slice(&self) -> u64 {
        self.hertz.map_or(FULL_SPEED_SLICE, |hertz| {
            ((hertz / SLICES_PER_SECOND) as u64).clamp(1, FULL_SPEED_SLICE)
        })
    }

    /// How long to sleep, now that the machine has reached `t_states`.
    pub fn lead(&mut self, t_states: u64) -> Duration {
        let Some(hertz) = self.hertz else {
            return Duration::ZERO;
        };
        let (since, t_states_then) = self.on_time;
        let due =
            Duration::try_from_secs_f64(t_states.saturating_sub(t_states_then) as f64 / hertz)
                .unwrap_or_default();
        let elapsed = since.elapsed();
        if elapsed.saturating_sub(due) > MOST_LAG {
            self.restart(t_states);
        }
        due.saturating_sub(elapsed)
    }

    /// Takes the machine to be on time now.
    pub fn restart(&mut self, t_states: u64) {
        self.on_time = (Instant::now(), t_states);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_machine_that_is_ahead_is_told_to_wait() {
        let hour = Duration::from_secs(3600);
        for (speed, t_states) in [
            (Speed::Real, 4_000_000 * 3600),
            (Speed::Megahertz(0.5), 500_000 * 3600),
        ] {
            let lead = Pacer::new(speed, 4_000_000, 77).lead(77 + t_states);
            assert!(lead <= hour && lead > hour / 100 * 99, "{lead:?}");
        }
        assert_eq!(
            Pacer::new(Speed::Max, 4_000_000, 0).lead(u64::MAX),
            Duration::ZERO
        );
    }
}
