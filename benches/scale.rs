//! Measures how the time and memory of the main verbs grow with the number of files.
//! `docs/performance.md` has the method and the results.

mod holding;
mod shell;

use holding::{Holding, Layout, SIZES};
use shell::{Cost, Result, run};

const VERBS: [&str; 4] = ["add", "check", "export", "import"];

fn main() -> Result<()> {
    for layout in Layout::wanted() {
        let [small, middle, large] = SIZES;
        measure(layout, small)?;
        // The middle size runs on both sides of the large one, so that a slow hour of the machine hits both.
        let (before, costs, after) = (measure(layout, middle)?, measure(layout, large)?, measure(layout, middle)?);
        for (index, verb) in VERBS.iter().enumerate() {
            let per_file = (before[index].wall + after[index].wall) / 2.0 / middle as f64;
            println!(
                "  {verb}, time per file, {large} against {middle}: {:.2}",
                costs[index].wall / large as f64 / per_file
            );
        }
    }
    Ok(())
}

fn measure(layout: Layout, files: usize) -> Result<[Cost; VERBS.len()]> {
    let holding = Holding::new(layout, files)?;
    run(&holding.folder, "rm -rf out q.konvolut && \"$KONVOLUT\" new q.konvolut")?;
    let costs = [
        holding.take_in()?,
        holding.on_cold_files("in", "check p.konvolut")?,
        holding.on_cold_files("in", "export p.konvolut out --format mets")?,
        holding.on_cold_files("out", "import q.konvolut out")?,
    ];
    run(&holding.folder, &format!("test $(\"$KONVOLUT\" list q.konvolut --kind file | wc -l) = {files}"))?;
    run(&holding.folder, "rm -r out q.konvolut")?;
    println!("{layout:?}, {files} files");
    VERBS.iter().zip(&costs).for_each(|(verb, cost)| println!("  {verb:22} {cost}"));
    Ok(costs)
}
