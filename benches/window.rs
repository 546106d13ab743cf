//! Measures whether the window slows down as a project grows. It draws the real application's frames,
//! without a screen. `docs/performance.md` has the method and the results.

mod holding;
mod screen;
mod shell;

use std::time::Duration;

use egui::{Event, Key, Modifiers, MouseWheelSource, MouseWheelUnit, TouchPhase, pos2, vec2};
use holding::{Holding, Layout, SIZES};
use screen::Screen;
use shell::Result;

const ROUNDS: usize = 15;
const TASKS: [&str; 6] =
    ["open", "expand", "frame while scrolling", "save an edit", "search, a common word", "search, one file's name"];

fn main() -> Result<()> {
    for layout in Layout::wanted() {
        let mut holdings = Vec::new();
        for files in SIZES {
            let holding = Holding::new(layout, files)?;
            if !holding.folder.join("p.konvolut").exists() {
                holding.take_in()?;
            }
            holdings.push((holding, files, Vec::new()));
        }
        // The sizes take turns, so that a slow minute of the machine hits them alike.
        for round in 0..ROUNDS {
            for (holding, files, times) in &mut holdings {
                times.push(work(holding, *files, round)?);
            }
        }
        println!("{layout:?}: milliseconds at {SIZES:?} files, and the largest against the smallest");
        for (index, task) in TASKS.iter().enumerate() {
            let of_size = |times: &[[Duration; TASKS.len()]]| median(times.iter().map(|round| round[index]).collect());
            let times: Vec<f64> = holdings.iter().map(|(.., times)| of_size(times).as_secs_f64() * 1000.0).collect();
            println!("  {task:24} {times:7.2?} {:.2}", times[2] / times[0]);
        }
    }
    Ok(())
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort_unstable();
    times[times.len() / 2]
}

/// All happens right after opening, while the findings are still being surveyed.
fn work(holding: &Holding, files: usize, round: usize) -> Result<[Duration; TASKS.len()]> {
    let home = tempfile::tempdir()?;
    let mut screen = Screen::new(home.path())?;
    let open = screen.open(&holding.folder.join("p.konvolut"), "in")?;

    // Down to the first file. The slowest step is that which opens the widest node.
    let mut expand = Duration::ZERO;
    for _ in 0..10 {
        if !screen.shows("datei-0.txt") {
            expand = expand.max(screen.press(Modifiers::NONE, Key::ArrowRight));
        }
    }
    screen.until(Vec::new(), |screen| screen.shows("datei-0.txt"))?;
    screen.frame(vec![Event::PointerMoved(pos2(150.0, 400.0))]);
    screen.press(Modifiers::NONE, Key::End);
    let wheel = Event::MouseWheel {
        unit: MouseWheelUnit::Point,
        delta: vec2(0.0, 400.0),
        phase: TouchPhase::Move,
        source: MouseWheelSource::Trackpad,
        modifiers: Modifiers::NONE,
    };
    let scroll = median((0..40).map(|_| screen.frame(vec![wheel.clone()])).collect());

    let title = format!("Titel {}", uuid::Uuid::new_v4().as_fields().1);
    screen.press(Modifiers::NONE, Key::Home);
    screen.press(Modifiers::NONE, Key::F2);
    screen.frame(vec![Event::Text(title.clone())]);
    let save = screen
        .until(screen::key(Modifiers::NONE, Key::Enter), |screen| screen.title() == format!("{title} – Konvolut"))?;

    let mut search = |word: &str, wanted: &dyn Fn(&Screen) -> bool| {
        screen.press(Modifiers::COMMAND, Key::F);
        let time = screen.until(vec![Event::Text(word.to_owned())], wanted);
        screen.press(Modifiers::NONE, Key::Escape);
        time
    };
    let number = files - 1 - round * files / (2 * ROUNDS);
    let rare = search(&format!("datei-{number}"), &|screen| screen.shows(&format!("datei-{number}.txt")))?;
    let common =
        search("datei", &|screen| screen.shows("datei-0.txt") && screen.shows("datei-1.txt") && screen.is_filtered())?;
    Ok([open, expand, scroll, save, common, rare])
}
