//! Measures bulk edits and spreadsheets at two sizes. `docs/performance.md` has the method and the results.

mod race;
mod shell;

use std::fmt::Write;
use std::fs;

use race::{race, report};
use shell::{Result, run};

/// A name, and the commands that prepare and that are timed. `N` stands for the size.
const WORK: [(&str, &str, &str, [u32; 2]); 5] = [
    ("set", "cp N.full p", "set p --kind object provenance=Bauamt", [1_000, 10_000]),
    ("sheet import, CSV", "cp N.full p", "sheet import p N.changed.csv", [10_000, 100_000]),
    ("sheet import, XLSX", "cp N.edited p", "sheet import p N.xlsx", [10_000, 100_000]),
    ("sheet export, CSV", "cp N.full p", "sheet export p out.csv", [10_000, 100_000]),
    ("sheet export, XLSX", "cp N.full p", "sheet export p out.xlsx", [10_000, 100_000]),
];

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    for size in [1_000, 10_000, 100_000] {
        let mut list = "Titel;Entstehungszeitraum;Beschreibung\n".to_owned();
        for number in 0..size {
            writeln!(list, "Bauakte {number};{}-1999;Neubau in der Müllerstraße {number}", 1900 + number % 90)?;
        }
        fs::write(scratch.path().join("list.csv"), list)?;
        let script = "k() { \"$KONVOLUT\" \"$@\"; }; k new N.konvolut && mv N.konvolut N.full \
            && k sheet import N.full list.csv --create && k sheet export N.full N.xlsx && k sheet export N.full N.csv \
            && sed s/Neubau/Umbau/ N.csv > N.changed.csv && cp N.full N.edited && k sheet import N.edited N.changed.csv";
        run(scratch.path(), &script.replace("N.", &format!("{size}.")))?;
    }
    for (name, prepare, command, sizes) in WORK {
        println!("{name}, {} and {} objects", sizes[0], sizes[1]);
        let sized = |text: &str, size: u32| text.replace("N.", &format!("{size}."));
        let scripts = sizes.map(|size| (sized(prepare, size), format!("\"$KONVOLUT\" {}", sized(command, size))));
        let [small, large] =
            race(scratch.path(), [("small", &scripts[0].0, &scripts[0].1), ("large", &scripts[1].0, &scripts[1].1)])?;
        report("Wall time per object, large against small", |round| large[round].wall / small[round].wall / 10.0);
    }
    Ok(())
}
