//! Records the README's animation from the real program:
//! `cargo build && cargo run --example recording > docs/pictures/tour.svg`

use std::error::Error;
use std::io::{Read, Write};
use std::sync::mpsc;
use std::time::Duration;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use vt100::{Cell, Color, Screen};

/// The keys pressed before each frame.
const TOUR: [&str; 8] = ["", "4 ", " ", " ", "\t\x1b[B\x1b[C\r", "\x1b", "7 ", "8      "];
const SECONDS: usize = 3;
const SIZE: (u16, u16) = (96, 28);
/// A character's width and height in pixels.
const CELL: (u16, u16) = (9, 18);

fn colours(cell: &Cell) -> [String; 2] {
    let hex = |colour| if let Color::Rgb(r, g, b) = colour { format!("#{r:02x}{g:02x}{b:02x}") } else { "none".into() };
    let [ink, ground] = [cell.fgcolor(), cell.bgcolor()].map(hex);
    if cell.inverse() { [ground, ink] } else { [ink, ground] }
}

/// Braille and rules are drawn, since a viewer's font may lack them or leave gaps.
fn strokes(c: char, x: u16, y: u16) -> Option<String> {
    const DOTS: [(u16, u16); 8] = [(2, 2), (2, 7), (2, 11), (7, 2), (7, 7), (7, 11), (2, 16), (7, 16)];
    let dot = |(bit, (right, down)): (usize, &(u16, u16))| {
        (c as u32 >> bit & 1 == 1).then(|| format!("M{} {}h.1v.9", x + right, y + down))
    };
    match c {
        '─' | '━' => Some(format!("M{x} {}h9", y + 9)),
        '│' | '┃' => Some(format!("M{} {y}v18", x + 4)),
        '\u{2800}'..='\u{28ff}' => Some(DOTS.iter().enumerate().filter_map(dot).collect()),
        _ => None,
    }
}

fn frame(screen: &Screen) -> String {
    let mut svg = String::new();
    for row in 0..SIZE.1 {
        let cells: Vec<(u16, &Cell)> =
            (0..SIZE.0).filter_map(|column| Some((column * CELL.0, screen.cell(row, column)?))).collect();
        let y = row * CELL.1;
        for run in cells.chunk_by(|a, b| (colours(a.1), a.1.bold()) == (colours(b.1), b.1.bold())) {
            let ([ink, ground], mut path, mut text, mut places) =
                (colours(run[0].1), String::new(), String::new(), String::new());
            if ground != "#121212" {
                svg += &format!(
                    "<rect x=\"{}\" y=\"{y}\" width=\"{}\" height=\"18\" fill=\"{ground}\"/>",
                    run[0].0,
                    9 * run.len()
                );
            }
            for &(x, cell) in run.iter().filter(|(_, cell)| !cell.contents().trim().is_empty()) {
                match cell.contents().chars().next().and_then(|c| strokes(c, x, y)) {
                    Some(drawn) => path += &drawn,
                    None => {
                        text += &cell.contents().replace('&', "&amp;").replace('<', "&lt;");
                        places += &format!("{x} ").repeat(cell.contents().chars().count());
                    }
                }
            }
            if !path.is_empty() {
                svg += &format!("<path stroke=\"{ink}\" d=\"{path}\"/>");
            }
            if !text.is_empty() {
                let weight = if run[0].1.bold() { " font-weight=\"bold\"" } else { "" };
                svg += &format!("<text x=\"{}\" y=\"{}\" fill=\"{ink}\"{weight}>{text}</text>", places.trim(), y + 14);
            }
        }
        svg += "\n";
    }
    svg
}

fn main() -> Result<(), Box<dyn Error>> {
    let program =
        std::env::current_exe()?.with_file_name("..").join("femtutor").with_extension(std::env::consts::EXE_EXTENSION);
    let (pair, state) = (
        native_pty_system().openpty(PtySize { cols: SIZE.0, rows: SIZE.1, ..PtySize::default() })?,
        tempfile::tempdir()?,
    );
    let mut command = CommandBuilder::new(program);
    command.args(["truss-settlement", "--lang", "en", "--theme", "dark", "--unicode"]);
    [("COLORTERM", "truecolor"), ("TERM", "xterm-256color")]
        .into_iter()
        .for_each(|(name, value)| command.env(name, value));
    command.env("XDG_STATE_HOME", state.path());
    let mut child = pair.slave.spawn_command(command)?;
    let (mut keys, mut reader, (sender, output)) =
        (pair.master.take_writer()?, pair.master.try_clone_reader()?, mpsc::channel());
    std::thread::spawn(move || {
        let mut chunk = [0; 4096];
        while reader.read(&mut chunk).is_ok_and(|count| count > 0 && sender.send(chunk[..count].to_vec()).is_ok()) {}
    });

    let (width, height, whole) = (SIZE.0 * CELL.0 + 20, SIZE.1 * CELL.1 + 20, SECONDS * TOUR.len());
    println!("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-10 -10 {width} {height}\" width=\"{width}\">");
    println!(
        "<style>text{{font-size:15px;font-family:'DejaVu Sans Mono',Menlo,Consolas,monospace}}path{{stroke-width:1.5;stroke-linecap:round}}"
    );
    println!(
        "g{{opacity:0;animation:show {whole}s step-end infinite}}@keyframes show{{0%{{opacity:1}}{}%{{opacity:0}}}}</style>",
        100.0 / TOUR.len() as f64
    );
    println!("<rect x=\"-10\" y=\"-10\" width=\"100%\" height=\"100%\" rx=\"6\" fill=\"#121212\"/>");
    let mut terminal = vt100::Parser::new(SIZE.1, SIZE.0, 0);
    for (index, pressed) in TOUR.iter().enumerate() {
        keys.write_all(pressed.as_bytes())?;
        terminal.process(&output.recv_timeout(Duration::from_secs(20))?);
        std::iter::from_fn(|| output.recv_timeout(Duration::from_millis(700)).ok())
            .for_each(|bytes| terminal.process(&bytes));
        println!("<g style=\"animation-delay:{}s\">\n{}</g>", SECONDS * index, frame(terminal.screen()));
    }
    println!("</svg>");
    Ok(child.kill()?)
}
