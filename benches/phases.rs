//! How each phase grows with ten times the DOFs: `python benches/models.py && cargo bench --bench phases`.
//!
//! The public interface has no call for aggregation alone. A model with every node held stands in for it, since it is
//! aggregated in full and leaves nothing to factorise.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use femtutor::Lesson;

#[cfg(feature = "mimalloc")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const RUNS: usize = 9;
const PHASES: [&str; 4] = ["reading", "aggregation", "factorisation and solve", "recovery and JSON"];

/// The median in milliseconds. Preparing the input and dropping the result are not timed.
fn time<Input, Output>(prepare: impl Fn() -> Input, work: impl Fn(&Input) -> Output) -> f64 {
    let once = |_| {
        let (input, began) = (prepare(), Instant::now());
        let _output = black_box(work(&input));
        began.elapsed().as_secs_f64() * 1e3
    };
    let mut times: Vec<f64> = (0..RUNS).map(once).collect();
    times.sort_by(f64::total_cmp);
    times[RUNS / 2]
}

fn with_every_node_held(text: &str) -> Option<String> {
    let nodes = text.split_once("nodes: {")?.1.split_once('}')?.0.matches(':').count();
    let (before, rest) = text.split_once("supports: [")?;
    let supports: String = (1..=nodes).map(|node| format!("(node: {node}, ux: 0, uy: 0, rz: 0),")).collect();
    Some(format!("{before}supports: [{supports}]{}", rest.split_once(']')?.1))
}

fn phases(name: &str) -> Result<[f64; 4], Box<dyn Error>> {
    let text = std::fs::read_to_string(format!("target/bench/{name}.ron"))
        .map_err(|error| format!("{name}: {error}. Run `python benches/models.py` first"))?;
    let (lesson, held) = (Lesson::parse(&text)?, Lesson::parse(&with_every_node_held(&text).ok_or("no supports")?)?);
    let results = lesson.solve()?;
    held.solve()?;
    let aggregation = time(|| (), |()| held.solve());
    Ok([
        time(|| (), |()| Lesson::parse(&text)),
        aggregation,
        time(|| (), |()| lesson.solve()) - aggregation,
        time(|| results.clone(), |results| results.to_json()),
    ])
}

fn main() -> Result<(), Box<dyn Error>> {
    for model in ["frame", "plate"] {
        println!("{model:26}{:>10}{:>10}{:>8}", "tenth, ms", "whole, ms", "ratio");
        let (tenth, whole) = (phases(&format!("{model}-tenth"))?, phases(model)?);
        for ((phase, tenth), whole) in PHASES.into_iter().zip(tenth).zip(whole) {
            println!("  {phase:24}{tenth:10.1}{whole:10.1}{:8.1}", whole / tenth);
        }
    }
    Ok(())
}
