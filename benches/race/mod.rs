//! Runs commands side by side, and compares what they cost.

use std::path::Path;

use crate::shell::{Cost, Result, run};

const ROUNDS: usize = 5;

/// A name, a command that prepares and is not timed, and the command that is.
type Contender<'a> = (&'a str, &'a str, &'a str);

/// The contenders take turns, so that a slow minute of the machine hits them alike. One run of
/// the first warms the cache.
pub fn race<const N: usize>(folder: &Path, contenders: [Contender<'_>; N]) -> Result<[Vec<Cost>; N]> {
    let time = |(_, prepare, command): Contender<'_>| {
        run(folder, prepare).and_then(|_| run(folder, "sync")).and_then(|_| run(folder, command))
    };
    time(contenders[0])?;
    let mut costs = [const { Vec::new() }; N];
    for _ in 0..ROUNDS {
        for (contender, costs) in contenders.iter().zip(&mut costs) {
            costs.push(time(*contender)?);
        }
    }
    for ((name, ..), costs) in contenders.iter().zip(&costs) {
        let (cpu, wall) = (sorted(|round| costs[round].cpu), sorted(|round| costs[round].wall));
        let megabytes = sorted(|round| costs[round].megabytes)[ROUNDS - 1];
        println!("  {name:22} {}", Cost { cpu: cpu[ROUNDS / 2], wall: wall[ROUNDS / 2], megabytes });
    }
    Ok(costs)
}

fn sorted(of_round: impl Fn(usize) -> f64) -> [f64; ROUNDS] {
    let mut values = std::array::from_fn(of_round);
    values.sort_by(f64::total_cmp);
    values
}

pub fn report(name: &str, ratio: impl Fn(usize) -> f64) {
    let ratios = sorted(ratio);
    println!("  {name}: {:.2} (from {:.2} to {:.2})", ratios[ROUNDS / 2], ratios[0], ratios[ROUNDS - 1]);
}
