//! Turns each frame into the bytes that change the screen from the frame before.
//!
//! ratatui's own back end would do the same, but it measures every cell and formats every character on its own, which
//! takes a fifth of the time of a key.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

use crate::typeset::width;

const CLEAR: &[u8] = b"\x1b[0m\x1b[2J";
/// Plain text again, and no cursor.
const END_OF_FRAME: &[u8] = b"\x1b[0m\x1b[?25l";

const ATTRIBUTES: [(Modifier, &str); 6] = [
    (Modifier::BOLD, ";1"),
    (Modifier::DIM, ";2"),
    (Modifier::ITALIC, ";3"),
    (Modifier::UNDERLINED, ";4"),
    (Modifier::REVERSED, ";7"),
    (Modifier::CROSSED_OUT, ";9"),
];

/// A colour as one number: 0 for the terminal's own, or one of these plus a value.
const INDEXED: u32 = 1 << 24;
const RGB: u32 = 2 << 24;

fn code(colour: Color) -> u32 {
    match colour {
        Color::Reset => 0,
        Color::Rgb(red, green, blue) => RGB | u32::from_be_bytes([0, red, green, blue]),
        Color::Indexed(index) => INDEXED | u32::from(index),
        named => INDEXED | NAMED.iter().position(|&own| own == named).unwrap_or(0) as u32,
    }
}

/// The codes of the ink and the ground that a cell is written in, and its attributes.
type Pen = (u32, u32, Modifier);

const PLAIN: Pen = (0, 0, Modifier::empty());

/// What a cell of the terminal shows, in plain numbers. They are much quicker to compare than a [`Cell`].
#[derive(Clone, Copy, PartialEq)]
struct Shown {
    /// The bytes of its symbol, the first one lowest.
    symbol: u32,
    pen: Pen,
}

impl Shown {
    const BLANK: Self = Self { symbol: b' ' as u32, pen: PLAIN };
    /// Stands for any symbol of more than four bytes. Those are rare enough to be sent with every frame.
    const LONG: u32 = u32::MAX;

    fn of(cell: &Cell) -> Self {
        let symbol = match cell.symbol().as_bytes() {
            &[only] => only.into(),
            bytes if bytes.len() <= 4 => bytes.iter().rfold(0, |higher, &byte| higher << 8 | u32::from(byte)),
            _ => Self::LONG,
        };
        Self { symbol, pen: (code(cell.fg), code(cell.bg), cell.modifier) }
    }

    /// The columns that it covered, or may have.
    fn span(self) -> usize {
        if self.symbol <= 0xffff {
            return 1;
        }
        str::from_utf8(&self.symbol.to_le_bytes()).map_or(2, |symbol| span(symbol.trim_end_matches('\0')))
    }
}

#[derive(Default)]
pub(super) struct Frames {
    /// Empty if the screen must be cleared first.
    shown: Vec<Shown>,
    /// Blank between frames.
    sheet: Buffer,
}

impl Frames {
    /// Another program has had the screen, so the next frame starts by clearing it.
    pub fn forget(&mut self) {
        self.shown.clear();
    }

    /// A blank sheet for the next frame.
    pub fn blank(&mut self, (columns, rows): (u16, u16)) -> &mut Buffer {
        let area = Rect::new(0, 0, columns, rows);
        if self.sheet.area != area {
            self.sheet = Buffer::empty(area);
            self.forget();
        }
        &mut self.sheet
    }

    /// Adds the bytes that show what has been drawn on the sheet, and wipes the sheet. Cells that have not changed are left
    /// alone, and so are the pictures over them.
    pub fn send(&mut self, out: &mut Vec<u8>) {
        if self.shown.is_empty() {
            out.extend(CLEAR);
            self.shown.resize(self.sheet.content.len(), Shown::BLANK);
        }
        let (columns, mut pen) = (usize::from(self.sheet.area.width).max(1), PLAIN);
        for (y, (shown, cells)) in
            self.shown.chunks_mut(columns).zip(self.sheet.content.chunks_mut(columns)).enumerate()
        {
            // Where the terminal's cursor is, and the end of a wide character that has been written over.
            let (mut cursor, mut damaged) = (None, 0);
            for (x, (shown, cell)) in shown.iter_mut().zip(cells).enumerate() {
                let new = Shown::of(cell);
                if *shown != new || x < damaged || new.symbol == Shown::LONG {
                    damaged = damaged.max(x + std::mem::replace(shown, new).span());
                    // The cell after a wide character is covered by it.
                    if cursor <= Some(x) {
                        go_to(out, cursor, (x, y));
                        change_pen(out, std::mem::replace(&mut pen, new.pen), new.pen);
                        out.extend(cell.symbol().as_bytes());
                        cursor = Some(x + span(cell.symbol()));
                    }
                }
                if new != Shown::BLANK {
                    cell.reset();
                }
            }
        }
        out.extend(END_OF_FRAME);
    }
}

/// The columns that a cell's symbol covers.
fn span(symbol: &str) -> usize {
    width(symbol).max(1)
}

/// `cursor` is the cursor's column, if it is in that row already.
fn go_to(out: &mut Vec<u8>, cursor: Option<usize>, (x, y): (usize, usize)) {
    if cursor != Some(x) {
        out.extend(b"\x1b[");
        number(out, y + 1);
        parameters(out, &[x + 1]);
        out.push(b'H');
    }
}

fn change_pen(out: &mut Vec<u8>, old: Pen, new @ (ink, ground, modifiers): Pen) {
    if old == new {
        return;
    }
    out.extend(b"\x1b[0");
    for (modifier, code) in ATTRIBUTES {
        if modifiers.contains(modifier) {
            out.extend(code.as_bytes());
        }
    }
    for (layer, colour) in [(38, ink), (48, ground)].into_iter().filter(|&(_, colour)| colour != 0) {
        let [_, red, green, last] = colour.to_be_bytes().map(usize::from);
        // A terminal with only sixteen colours may know only their own codes: 30 to 37 and 90 to 97 for the ink.
        match last {
            _ if colour >= RGB => parameters(out, &[layer, 2, red, green, last]),
            ..8 => parameters(out, &[layer - 8 + last]),
            8..16 => parameters(out, &[layer + 44 + last]),
            _ => parameters(out, &[layer, 5, last]),
        }
    }
    out.push(b'm');
}

/// Continues an escape sequence.
fn parameters(out: &mut Vec<u8>, values: &[usize]) {
    for &value in values {
        out.push(b';');
        number(out, value);
    }
}

/// A frame has thousands of these, and `write!` is slow to start.
pub(super) fn number(out: &mut Vec<u8>, value: usize) {
    if value >= 10 {
        number(out, value / 10);
    }
    out.push(b'0' + (value % 10) as u8);
}

/// In the order of their numbers.
const NAMED: [Color; 16] = {
    use Color::*;
    [
        Black,
        Red,
        Green,
        Yellow,
        Blue,
        Magenta,
        Cyan,
        Gray,
        DarkGray,
        LightRed,
        LightGreen,
        LightYellow,
        LightBlue,
        LightMagenta,
        LightCyan,
        White,
    ]
};

#[cfg(test)]
mod tests {
    use ratatui::style::Style;

    use super::*;

    fn show(frames: &mut Frames, terminal: &mut vt100::Parser, text: &str, style: Style) -> Vec<u8> {
        let mut bytes = Vec::new();
        frames.blank((12, 2)).set_string(0, 1, text, style);
        frames.send(&mut bytes);
        terminal.process(&bytes);
        bytes
    }

    #[test]
    fn a_terminal_shows_each_frame_whatever_came_before() {
        let texts = [
            "K = 300",
            "梁と柱 beam",
            "a梁と柱",
            "",
            "a\u{301}\u{302}b",
            "o\u{301}\u{302}b",
            "e\u{301}⠑⢄─●",
            "K = 500",
        ];
        let (mut frames, mut terminal) = (Frames::default(), vt100::Parser::new(2, 12, 0));
        for (before, text) in texts.iter().flat_map(|before| texts.map(|text| (before, text))) {
            show(&mut frames, &mut terminal, before, Style::new().bg(Color::Blue));
            show(&mut frames, &mut terminal, text, Style::new());
            assert_eq!(terminal.screen().contents().trim(), text, "after {before}");
            assert!((0..12).all(|x| terminal.screen().cell(1, x).unwrap().bgcolor() == vt100::Color::Default));
        }
    }

    #[test]
    fn only_what_has_changed_is_sent() {
        let (mut frames, mut terminal) = (Frames::default(), vt100::Parser::new(2, 12, 0));
        show(&mut frames, &mut terminal, "K = 300", Style::new());
        assert_eq!(show(&mut frames, &mut terminal, "K = 500", Style::new()), [b"\x1b[2;5H5", END_OF_FRAME].concat());
        frames.forget();
        assert!(show(&mut frames, &mut terminal, "K = 500", Style::new()).starts_with(CLEAR));
    }

    #[test]
    fn colours_of_every_depth_arrive() {
        let (mut frames, mut terminal) = (Frames::default(), vt100::Parser::new(2, 12, 0));
        for (colour, seen) in [
            (Color::Red, vt100::Color::Idx(1)),
            (Color::LightBlue, vt100::Color::Idx(12)),
            (Color::White, vt100::Color::Idx(15)),
            (Color::Indexed(208), vt100::Color::Idx(208)),
            (Color::Rgb(1, 2, 3), vt100::Color::Rgb(1, 2, 3)),
        ] {
            show(&mut frames, &mut terminal, "K", Style::new().fg(colour).bg(colour).bold());
            let cell = terminal.screen().cell(1, 0).unwrap();
            assert_eq!((cell.fgcolor(), cell.bgcolor(), cell.bold()), (seen, seen, true));
        }
    }
}
