//! Measures `konvolut check` and `import` on a `mets` package beside xmllint. `docs/performance.md` has the method and the results.

#[expect(dead_code, reason = "the other benchmarks choose among the layouts")]
mod holding;
mod race;
mod shell;

use std::fs;

use holding::{Holding, Layout};
use race::{race, report};
use shell::{Result, run};

fn main() -> Result<()> {
    for files in [10_000_u32, 100_000] {
        let holding = Holding::new(Layout::Spread, files as usize)?;
        holding.take_in()?;
        run(&holding.folder, "rm -rf out && \"$KONVOLUT\" export p.konvolut out --format mets")?;
        let document = fs::metadata(holding.folder.join("out/data/mets.xml"))?.len();
        println!("{files} files, {} bytes of METS for each", document / u64::from(files));
        let [xmllint, check, import] = race(
            &holding.folder,
            [
                ("xmllint", "", "xmllint --stream --noout out/data/mets.xml"),
                ("konvolut check", "", "\"$KONVOLUT\" check out"),
                (
                    "konvolut import",
                    "rm -f c.konvolut && \"$KONVOLUT\" new c.konvolut",
                    "\"$KONVOLUT\" import c.konvolut out",
                ),
            ],
        )?;
        report("CPU time of check against xmllint", |round| check[round].cpu / xmllint[round].cpu);
        report("CPU time of import against xmllint", |round| import[round].cpu / xmllint[round].cpu);
        run(&holding.folder, "rm -rf out c.konvolut")?;
    }
    Ok(())
}
