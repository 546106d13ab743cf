//! Measures `konvolut export` beside copying and bagging by hand, and tries ZIP files past the limits
//! of the old format. `docs/performance.md` has the method and the results.

mod corpus;
mod race;
mod shell;

use race::{race, report};
use shell::{Result, run};

const DESCRIBE: &str = include_str!("describe.sh");
const TAKE_IN: &str = "rm -f p.konvolut && \"$KONVOLUT\" new p.konvolut && \"$KONVOLUT\" add p.konvolut in";
const ZIP: &str = "\"$KONVOLUT\" export p.konvolut out.zip --format mets --zip";

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let folder = scratch.path();
    corpus::copy_many(&folder.join("in"))?;
    run(folder, &format!("{TAKE_IN} && {DESCRIBE}"))?;
    let by_hand = "cp -r in out && python3 -m bagit --quiet --sha256 --md5 --processes 2 out && sync";
    let [export, by_hand] = race(
        folder,
        [
            ("konvolut export", "rm -rf out", "\"$KONVOLUT\" export p.konvolut out --format mets && sync"),
            ("cp and bagit.py", "rm -rf out", by_hand),
        ],
    )?;
    report("Wall time against cp + bagit.py", |round| export[round].wall / by_hand[round].wall);

    println!("ZIP of 70,000 small files behind one of 4.5 GB");
    run(folder, "rm -r in out && mkdir in && truncate -s 4500000000 in/a.bin && seq 70000 | split -l 1 -a 4 - in/f")?;
    run(folder, &format!("{TAKE_IN} && {DESCRIBE}"))?;
    println!("  {:22} {}", "konvolut export --zip", run(folder, ZIP)?);
    run(folder, "7z t out.zip && test $(python3 -m zipfile -l out.zip | grep -c data/objects/) = 70001")?;
    println!("  7z finds every entry whole, and Python lists them all");
    Ok(())
}
