//! Made-up deliveries of any size, and their projects.

use std::fs;
use std::path::{Path, PathBuf};

use crate::shell::{Cost, Result, run};

const DESCRIBE: &str = include_str!("../describe.sh");
pub const SIZES: [usize; 3] = [10_000, 100_000, 1_000_000];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Ten files to a folder, and a thousand of those to one above them.
    Spread,
    OneFolder,
    /// As `Spread`, but each file has a copy beside it.
    Doubled,
}

impl Layout {
    /// Of the layouts without copies, those named on the command line, or else both.
    pub fn wanted() -> Vec<Self> {
        let all = [Self::Spread, Self::OneFolder];
        let named: Vec<Self> =
            all.into_iter().filter(|layout| std::env::args().any(|word| word == format!("{layout:?}"))).collect();
        if named.is_empty() { all.into() } else { named }
    }
}

/// A folder that holds the delivery `in` and the project `p.konvolut`.
pub struct Holding {
    pub folder: PathBuf,
}

impl Holding {
    /// The delivery is kept for later runs, since a million files take long to write and to remove.
    pub fn new(layout: Layout, files: usize) -> Result<Self> {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{layout:?}-{files}"));
        if !folder.join("in").exists() {
            let unfinished = folder.join("unfinished");
            for number in 0..files {
                let place = match layout {
                    Layout::Spread | Layout::Doubled => {
                        unfinished.join(format!("serie-{}/akte-{}", number / 10_000, number / 10))
                    }
                    Layout::OneFolder => unfinished.clone(),
                };
                if number % 10 == 0 {
                    fs::create_dir_all(&place)?;
                }
                let content = if layout == Layout::Doubled { number / 2 } else { number };
                fs::write(place.join(format!("datei-{number}.txt")), format!("Inhalt {content}\n"))?;
            }
            fs::rename(unfinished, folder.join("in"))?;
        }
        Ok(Self { folder })
    }

    /// Makes the project anew, and describes it. Gives what `add` cost.
    pub fn take_in(&self) -> Result<Cost> {
        run(&self.folder, "rm -f p.konvolut && \"$KONVOLUT\" new p.konvolut")?;
        let cost = self.on_cold_files("in", "add p.konvolut in")?;
        run(&self.folder, DESCRIBE).map(|_| cost)
    }

    /// A million files do not stay in the cache, so at every size those in `folder` are first dropped from it.
    pub fn on_cold_files(&self, folder: &str, call: &str) -> Result<Cost> {
        run(&self.folder, "sync")?;
        let mut waiting = vec![self.folder.join(folder)];
        while let Some(folder) = waiting.pop() {
            for entry in fs::read_dir(folder)? {
                let entry = entry?;
                if entry.file_type()?.is_dir() {
                    waiting.push(entry.path());
                } else {
                    #[cfg(target_os = "linux")]
                    rustix::fs::fadvise(fs::File::open(entry.path())?, 0, None, rustix::fs::Advice::DontNeed)?;
                }
            }
        }
        run(&self.folder, &format!("\"$KONVOLUT\" {call}"))
    }
}
