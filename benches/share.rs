//! Counts the calls that Konvolut makes to a drive, and measures `add` on one where each takes long.
//! `docs/performance.md` has the method and the results.

mod race;
mod shell;

use std::fs;
use std::path::Path;

use race::{race, report};
use shell::{Result, run};

const FILES: u32 = 2000;
const DESCRIBE: &str = include_str!("describe.sh");
const NEW_PROJECT: &str = "rm -f p.konvolut && \"$KONVOLUT\" new p.konvolut";
const ADD: &str = "\"$KONVOLUT\" add p.konvolut in";
/// The calls that open a file or ask about one.
const ROUND_TRIPS: &str = "%%stat,open,openat,access,faccessat,faccessat2";

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    for number in 0..FILES {
        let folder = scratch.path().join(format!("in/akte-{}", number / 10));
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("datei-{number}.txt")), format!("Inhalt {number}\n").repeat(1000))?;
    }
    println!("Opens and stats for each of {FILES} files, ten to a folder");
    run(scratch.path(), NEW_PROJECT)?;
    count_calls(scratch.path(), "add", ADD)?;
    run(scratch.path(), DESCRIBE)?;
    count_calls(scratch.path(), "check of a project", "\"$KONVOLUT\" check p.konvolut")?;
    count_calls(scratch.path(), "export", "\"$KONVOLUT\" export p.konvolut out --format mets")?;
    count_calls(scratch.path(), "check of a package", "\"$KONVOLUT\" check out")?;

    println!("With 2 ms added to each");
    let slow =
        format!("strace -f --seccomp-bpf -o /dev/null -e trace={ROUND_TRIPS} -e inject={ROUND_TRIPS}:delay_enter=2000");
    let [add, sha256sum] = race(
        scratch.path(),
        [
            ("konvolut add", NEW_PROJECT, &format!("{slow} {ADD}")),
            ("sha256sum", "", &format!("{slow} sha256sum in/*/*")),
        ],
    )?;
    report("Wall time against sha256sum", |round| add[round].wall / sha256sum[round].wall);
    Ok(())
}

fn count_calls(folder: &Path, name: &str, command: &str) -> Result<()> {
    run(folder, &format!("strace -f -c -U calls,name -o calls -e trace={ROUND_TRIPS} {command}"))?;
    let table = fs::read_to_string(folder.join("calls"))?;
    let total =
        table.lines().last().and_then(|line| line.split_whitespace().next()).ok_or("strace has counted nothing")?;
    println!("  {name:22} {:.1}", total.parse::<f64>()? / f64::from(FILES));
    Ok(())
}
