//! Measures `konvolut examine` beside pdftotext. `docs/performance.md` has the method and the results.

mod race;
mod shell;

use std::fs;
use std::path::{Path, PathBuf};

use race::{race, report};
use shell::{Result, run};

fn main() -> Result<()> {
    let shared = std::env::var_os("KONVOLUT_SHARED")
        .map_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared"), PathBuf::from);
    for copies in [1, 50] {
        let scratch = tempfile::tempdir()?;
        fs::create_dir(scratch.path().join("in"))?;
        for (number, entry) in fs::read_dir(shared.join("corpus/contents/real/pdf"))?.enumerate() {
            let content = fs::read(entry?.path())?;
            for copy in 0..copies {
                // Equal files would be indexed only once.
                fs::write(
                    scratch.path().join(format!("in/{number}-{copy}.pdf")),
                    [content.clone(), vec![b'\n'; copy]].concat(),
                )?;
            }
        }
        run(scratch.path(), "\"$KONVOLUT\" new new.konvolut && \"$KONVOLUT\" add new.konvolut in")?;
        println!("The corpus's PDFs, {copies} of each");
        let [examine, pdftotext] = race(
            scratch.path(),
            [
                (
                    "konvolut examine",
                    "rm -f p.konvolut* && cp new.konvolut p.konvolut",
                    "PATH= \"$KONVOLUT\" examine p.konvolut",
                ),
                ("pdftotext", "pdftotext -v", "for file in in/*; do pdftotext $file - || true; done"),
            ],
        )?;
        report("CPU time against pdftotext", |round| examine[round].cpu / pdftotext[round].cpu);
    }
    Ok(())
}
