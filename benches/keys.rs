//! Times the real program in a 140×40 pseudo-terminal: `cargo bench --bench keys [LESSON...]`.
//!
//! Each time is the median of several runs, from writing the key to reading the last byte of its frame.

use std::error::Error;
use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const PROGRAM: &str = env!("CARGO_BIN_EXE_femtutor");
const LARGE: [&str; 2] = ["target/bench/frame.ron", "target/bench/plate.ron"];
const RUNS: usize = 5;
/// Every frame ends by hiding the cursor.
const END_OF_FRAME: &[u8] = b"\x1b[?25l";

type Outcome<T> = Result<T, Box<dyn Error>>;

struct Terminal {
    keys: Box<dyn Write + Send>,
    output: Box<dyn Read + Send>,
    parser: vt100::Parser,
}

impl Terminal {
    fn frame(&mut self, since: Instant) -> Outcome<Duration> {
        let (mut bytes, mut chunk) = (Vec::new(), [0; 1 << 14]);
        while !bytes.ends_with(END_OF_FRAME) {
            let count = self.output.read(&mut chunk)?;
            bytes.extend(chunk.get(..count).filter(|_| count > 0).ok_or("the program has ended")?);
        }
        let time = since.elapsed();
        self.parser.process(&bytes);
        Ok(time)
    }

    fn row(&self, row: usize) -> String {
        self.parser.screen().rows(0, 140).nth(row).unwrap_or_default()
    }

    /// The time, with the key and the step that it led to.
    fn press(&mut self, name: &str, key: &str) -> Outcome<(Duration, String)> {
        // The program saves progress after a frame; a hand is never fast enough to wait for that.
        std::thread::sleep(Duration::from_millis(10));
        let since = Instant::now();
        self.keys.write_all(key.as_bytes())?;
        let time = self.frame(since)?;
        Ok((time, format!("{name}: {}", self.row(0).trim().rsplit("  ").next().unwrap_or_default().trim())))
    }
}

/// The start, and then every key: Space through all steps, with Tab and an arrow wherever there is a table.
fn walk(lesson: &str) -> Outcome<Vec<(Duration, String)>> {
    let (pair, state) =
        (native_pty_system().openpty(PtySize { cols: 140, rows: 40, ..PtySize::default() })?, tempfile::tempdir()?);
    let mut command = CommandBuilder::new(PROGRAM);
    command.args([lesson, "--lang", "en", "--unicode"]);
    command.cwd(std::env::current_dir()?);
    command.env("TERM", "xterm-256color");
    command.env("XDG_STATE_HOME", state.path());
    let (keys, output) = (pair.master.take_writer()?, pair.master.try_clone_reader()?);
    let mut terminal = Terminal { keys, output, parser: vt100::Parser::new(40, 140, 0) };
    let since = Instant::now();
    let mut child = pair.slave.spawn_command(command)?;
    let mut times = vec![(terminal.frame(since)?, String::new())];
    while !terminal.row(39).contains("Space") {
        times[0].0 = terminal.frame(since)?;
    }
    loop {
        let has_next = terminal.row(39).contains("Space");
        if terminal.row(39).contains("Tab") {
            times.extend([terminal.press("Tab", "\t")?, terminal.press("Down", "\x1b[B")?]);
        }
        if !has_next {
            break;
        }
        times.push(terminal.press("Space", " ")?);
    }
    terminal.keys.write_all(b"q")?;
    child.wait()?;
    Ok(times)
}

fn worked_examples() -> Outcome<Vec<String>> {
    let listed = String::from_utf8(Command::new(PROGRAM).arg("list").output()?.stdout)?;
    let is_study =
        |name| std::fs::read_to_string(format!("lessons/{name}.ron")).is_ok_and(|text| text.contains(" study:"));
    let built_in = listed.lines().filter_map(|line| line.split(' ').next()).filter(|&name| !is_study(name));
    Ok(built_in.chain(LARGE.into_iter().filter(|path| Path::new(path).exists())).map(String::from).collect())
}

fn main() -> Outcome<()> {
    let asked: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    println!("{:26}{:>9}{:>7}{:>11}{:>12}", "milliseconds", "start", "keys", "median key", "slowest key");
    for lesson in if asked.is_empty() { worked_examples()? } else { asked.clone() } {
        let runs = (0..RUNS).map(|_| walk(&lesson)).collect::<Outcome<Vec<_>>>()?;
        let median = |key: usize| {
            let mut times: Vec<Duration> = runs.iter().map(|run| run[key].0).collect();
            times.sort();
            (times[RUNS / 2].as_secs_f64() * 1e3, &runs[0][key].1)
        };
        let mut keys: Vec<_> = (1..runs[0].len()).map(median).collect();
        keys.sort_by(|a, b| b.0.total_cmp(&a.0));
        let (start, count, middle) = (median(0).0, keys.len(), keys[keys.len() / 2].0);
        println!("{lesson:26}{start:9.1}{count:7}{middle:11.2}{:12.2}  {}", keys[0].0, keys[0].1);
        for (time, key) in keys.iter().skip(1).take(if asked.is_empty() { 0 } else { 14 }) {
            println!("{time:65.2}  {key}");
        }
    }
    Ok(())
}
