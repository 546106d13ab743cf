//! Measures how the time and memory of an appraisal grow with the number of files.
//! `docs/performance.md` has the method and the results.

#[expect(dead_code, reason = "the other benchmarks choose among the layouts")]
mod holding;
mod shell;

use holding::{Holding, Layout, SIZES};
use shell::{Cost, Result, run};

const CALLS: [(&str, &str); 2] =
    [("finding", "appraise p.konvolut --duplicates --preview"), ("discarding", "appraise p.konvolut --duplicates")];

fn main() -> Result<()> {
    let [_, middle, large] = SIZES;
    let holdings = [Holding::new(Layout::Doubled, middle)?, Holding::new(Layout::Doubled, large)?];
    holdings.iter().try_for_each(|holding| holding.take_in().map(drop))?;
    // The middle size runs on both sides of the large one, so that a slow hour of the machine hits both.
    let (before, costs, after) =
        (measure(&holdings[0], middle)?, measure(&holdings[1], large)?, measure(&holdings[0], middle)?);
    for (index, (name, _)) in CALLS.iter().enumerate() {
        let per_file = (before[index].wall + after[index].wall) / 2.0 / middle as f64;
        println!("{name}, time per file, {large} against {middle}: {:.2}", costs[index].wall / large as f64 / per_file);
    }
    Ok(())
}

fn measure(holding: &Holding, files: usize) -> Result<[Cost; CALLS.len()]> {
    let [finding, discarding] = CALLS.map(|(_, call)| run(&holding.folder, &format!("\"$KONVOLUT\" {call}")));
    let costs = [finding?, discarding?];
    let count = r#""$KONVOLUT" list p.konvolut --kind file --json | grep -c duplicate_of"#;
    run(&holding.folder, &format!("test $({count}) = {} && \"$KONVOLUT\" undo p.konvolut", files / 2))?;
    println!("{files} files, half of them copies");
    CALLS.iter().zip(&costs).for_each(|((name, _), cost)| println!("  {name:12} {cost}"));
    Ok(costs)
}
