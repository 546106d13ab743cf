//! Measures `konvolut check` on a bag beside bagit.py. `docs/performance.md` has the method and the results.

mod corpus;
mod race;
mod shell;

use corpus::copy_many;
use race::{race, report};
use shell::{Result, run};

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    copy_many(&scratch.path().join("many"))?;
    for algorithms in ["--sha256 --md5", "--sha256 --sha512", "--sha256"] {
        run(scratch.path(), &format!("rm -rf bag && cp -rl many bag && python3 -m bagit --quiet {algorithms} bag"))?;
        println!("A bag made with {algorithms}");
        let [check, bagit] = race(
            scratch.path(),
            [
                ("konvolut check", "", "\"$KONVOLUT\" check bag"),
                ("bagit.py", "", "python3 -m bagit --quiet --validate --processes 2 bag"),
            ],
        )?;
        report("Wall time against bagit.py", |round| check[round].wall / bagit[round].wall);
    }
    Ok(())
}
