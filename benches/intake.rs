//! Measures `konvolut add` beside the tools that archivists use for the same work.
//! `docs/performance.md` has the method and the results.

mod corpus;
mod race;
mod shell;

use std::fs::{self, File};
use std::io::{self, Read};

use corpus::copy_many;
use race::{race, report};
use shell::Result;

const LARGE_FILE: u64 = 1_000_000_000;
const NEW_PROJECT: &str = "rm -f p.konvolut && \"$KONVOLUT\" new p.konvolut";
const SIEGFRIED: &str = "python3 -c 'import os, pygfried
pygfried.identify_many([os.path.join(d, f) for d, _, fs in os.walk(\"many\") for f in fs])'";

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    copy_many(&scratch.path().join("many"))?;
    fs::create_dir(scratch.path().join("large"))?;
    io::copy(
        &mut File::open("/dev/urandom")?.take(LARGE_FILE),
        &mut File::create(scratch.path().join("large/random.bin"))?,
    )?;

    let [add, sha256, md5, siegfried, bagit] = race(
        scratch.path(),
        [
            ("konvolut add", NEW_PROJECT, "\"$KONVOLUT\" add p.konvolut many"),
            ("openssl dgst -sha256", "", "find many -type f -exec openssl dgst -sha256 {} +"),
            ("md5sum", "", "find many -type f -exec md5sum {} +"),
            ("Siegfried", "", SIEGFRIED),
            ("bagit.py", "rm -rf bag && cp -rl many bag", "python3 -m bagit --quiet --sha256 --md5 bag"),
        ],
    )?;
    report("CPU time against Siegfried + bagit.py", |round| add[round].cpu / (siegfried[round].cpu + bagit[round].cpu));
    report("CPU time against openssl + md5sum", |round| add[round].cpu / (sha256[round].cpu + md5[round].cpu));

    println!("One file, {} MB", LARGE_FILE / 1_000_000);
    let [add, md5] = race(
        scratch.path(),
        [
            ("konvolut add", NEW_PROJECT, "\"$KONVOLUT\" add p.konvolut large"),
            ("md5sum", "", "md5sum large/random.bin"),
        ],
    )?;
    report("Wall time against md5sum", |round| add[round].wall / md5[round].wall);
    Ok(())
}
