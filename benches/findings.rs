//! Measures how long the findings take to renew after an edit, in a small project and in a large one.
//! `docs/performance.md` has the method and the results.

#[expect(dead_code, reason = "the other benchmarks choose among the layouts")]
mod holding;
mod shell;

use std::fs;
use std::time::Instant;

use holding::{Holding, Layout};
use konvolut::actions::Project;
use konvolut::actions::appraise::appraise;
use konvolut::actions::arrange::delete::delete_nodes;
use konvolut::actions::arrange::moving::{move_nodes, step_aside};
use konvolut::actions::check::renewing::RenewedSurvey;
use konvolut::actions::describe::values::set_values;
use konvolut::model::{Appraisal, Kind, NodeNo, Progress, Surroundings};
use shell::Result;

const SIZES: [usize; 2] = [10_000, 1_000_000];
const ROUNDS: usize = 15;

/// Gets an object of ten files.
type Edit = fn(&mut Project, NodeNo) -> konvolut::model::Result<()>;

const EDITS: [(&str, Edit); 7] = [
    ("description of the root", |project, object| {
        set_values(project, NodeNo::ROOT, "description", &[object.0.to_string().into()], None).map(drop)
    }),
    ("title of an object", |project, object| set_values(project, object, "title", &["Akte".into()], None).map(drop)),
    ("closure of an object", |project, object| {
        set_values(project, object, "restricted_until", &["110".into()], None).map(drop)
    }),
    ("moving it", |project, object| {
        let gap = step_aside(project, &[object], true)?;
        gap.map_or(Ok(()), |gap| move_nodes(project, &[object], gap))
    }),
    ("discarding it", |project, object| {
        appraise(project, &[object], Appraisal::Discard, "", &Progress::default()).map(drop)
    }),
    ("deleting it", |project, object| delete_nodes(project, &[object]).map(drop)),
    ("undoing that", |project, _| project.undo().map(drop)),
];

fn told(error: konvolut::model::Error) -> String {
    format!("{error:?}")
}

struct Subject {
    project: Project,
    objects: Vec<NodeNo>,
    findings: RenewedSurvey,
    /// For each edit, the milliseconds of each round.
    times: [Vec<f64>; EDITS.len()],
}

impl Subject {
    fn new(files: usize) -> Result<Self> {
        let holding = Holding::new(Layout::Spread, files)?;
        holding.take_in()?;
        let project =
            Project::open(&holding.folder.join("p.konvolut"), Surroundings::real("bench".to_owned())).map_err(told)?;
        let objects = project.store().numbers(Some(Kind::Object), NodeNo::ROOT, u64::MAX).map_err(told)?;
        let mut subject = Self { project, objects, findings: RenewedSurvey::default(), times: Default::default() };
        println!("{files} files: the first check takes {:.0} ms", subject.renew()?);
        Ok(subject)
    }

    /// On a connection of its own, as in the window. Gives the milliseconds.
    fn renew(&mut self) -> Result<f64> {
        let started = Instant::now();
        self.project.reopen().and_then(|project| self.findings.renew(&project, &Progress::default())).map_err(told)?;
        Ok(started.elapsed().as_secs_f64() * 1000.0)
    }
}

fn main() -> Result<()> {
    let mut subjects = [Subject::new(SIZES[0])?, Subject::new(SIZES[1])?];
    // The sizes take turns, so that a slow minute of the machine hits them alike.
    for round in 0..ROUNDS {
        for subject in &mut subjects {
            let object = subject.objects[round * subject.objects.len() / ROUNDS];
            for (index, (_, edit)) in EDITS.iter().enumerate() {
                edit(&mut subject.project, object).map_err(told)?;
                let time = subject.renew()?;
                subject.times[index].push(time);
            }
        }
    }
    println!("Milliseconds at {SIZES:?} files, and their ratio");
    for (index, (name, _)) in EDITS.iter().enumerate() {
        let [small, large] = subjects.each_mut().map(|subject| {
            subject.times[index].sort_by(f64::total_cmp);
            subject.times[index][ROUNDS / 2]
        });
        println!("  {name:24} {small:6.2} {large:6.2} {:.2}", large / small);
    }
    let status = fs::read_to_string("/proc/self/status")?;
    println!("{}", status.lines().find(|line| line.starts_with("VmHWM")).unwrap_or_default());
    Ok(())
}
