//! Draws the state. Everything is set as lines with roles first, and painted in one place.

mod chrome;
mod glossary;
mod help;
mod lesson;
mod menu;

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::colour::Depth;
use super::cursor::Cursor;
use super::graphics::Graphics;
use super::{Look, State, Theme};
use crate::page::{Block, Role, Vector};
use crate::picture::Picture;
use crate::text::say;
use crate::typeset::{Area, Charset, Line, Placement, Setter, is_narrow, is_plain, spelt, width, wrap};

pub(super) use self::help::overflow as help_overflow;
pub(super) use self::lesson::{with_own_panes, with_skeleton};

pub(super) const SMALLEST: (usize, usize) = (60, 16);

/// What the mouse can pick.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Stage(usize),
    Cell(Cursor),
    Lesson(usize),
    /// One of the numbered or ticked choices in the prose.
    Choice(usize),
}

/// Whose cells some lines hold.
#[derive(Clone, Copy)]
enum Owner {
    Nobody,
    Heading,
    Menu,
    Prose,
    Pane { index: usize, is_grid: bool, cursor: Option<(usize, usize)> },
}

struct Painter<'a> {
    state: &'a State,
    buffer: &'a mut Buffer,
    paper: Style,
    pointer: Option<(usize, usize)>,
    under_pointer: Option<Target>,
    pictures: Vec<(Area, Picture)>,
}

impl Painter<'_> {
    fn cells(&mut self, area: Area, lines: &[Line], owner: Owner) {
        let (Look { theme, depth, background, charset, .. }, screen) = (self.state.look, self.buffer.area);
        let has_halves = depth != Depth::Sixteen && theme != Theme::Mono && charset == Charset::Unicode;
        let right = (area.x + area.width).min(screen.width.into());
        for (line, y) in lines.iter().zip(area.y..(area.y + area.height).min(screen.height.into())) {
            let mut x = area.x;
            for span in line.0.iter() {
                let is_cell = span.cell.is_some()
                    && !matches!(owner, Owner::Nobody | Owner::Prose | Owner::Pane { is_grid: false, .. });
                let role = match span.role {
                    Role::HeatHalves(upper, lower) if !has_halves => Role::Heat(upper.or(lower).unwrap_or(0)),
                    role => role,
                };
                let style = match owner {
                    Owner::Pane { cursor: Some(cursor), .. } if span.cell == Some(cursor) => {
                        theme.cursor((depth, background), role, is_cell)
                    }
                    _ => theme.style((depth, background), role, is_cell),
                };
                let length = width(&span.text);
                let text: Cow<str> = match span.role {
                    // The whole column's width is shaded, or a short zero would give itself away.
                    Role::Hidden if !span.text.trim().is_empty() => "░".repeat(length).into(),
                    Role::HeatHalves(upper, _) if has_halves => {
                        if upper.is_some() { "▀" } else { "▄" }.repeat(length).into()
                    }
                    _ if !span.text.is_ascii() && span.text.contains('\u{a0}') => {
                        span.text.replace('\u{a0}', " ").into()
                    }
                    _ => span.text.as_str().into(),
                };
                // Plain spaces, which are most of a drawing, are on the paper already.
                let ink = if style == self.paper { text.trim_start_matches(' ') } else { &text };
                let start = x + text.len() - ink.len();
                let ink = if style == self.paper { ink.trim_end_matches(' ') } else { ink };
                if start < right {
                    self.write((start, y), right, &spelt(ink), style);
                }
                if self.pointer.is_some_and(|(column, row)| row == y && (x..right.min(x + length)).contains(&column)) {
                    self.under_pointer = span.cell.and_then(|cell| match owner {
                        Owner::Nobody => None,
                        Owner::Heading => Some(Target::Stage(cell.1)),
                        Owner::Prose => Some(Target::Choice(cell.1)),
                        Owner::Menu => Some(Target::Lesson(cell.0)),
                        Owner::Pane { index, .. } => Some(Target::Cell(Cursor { pane: index, cell })),
                    });
                }
                x += length;
            }
        }
    }

    /// Writes text on blank cells, up to the column `right`.
    fn write(&mut self, (x, y): (usize, usize), right: usize, text: &str, style: Style) {
        if !is_plain(text) && !text.chars().all(is_narrow) {
            self.buffer.set_stringn(x as u16, y as u16, text, right - x, style);
            return;
        }
        let row = y * usize::from(self.buffer.area.width);
        for (cell, c) in self.buffer.content[row + x..row + right].iter_mut().zip(text.chars()) {
            cell.set_style(style);
            if c != ' ' {
                cell.set_char(c);
            }
        }
    }

    /// A pane under its title. Its drawing is a picture where the terminal can show one.
    fn pane(&mut self, setter: &Setter, Placement { pane, area, density }: Placement, cursor: Option<(usize, usize)>) {
        let graphics = self.state.look.graphics.filter(|_| self.pointer.is_none() && area.height > 1);
        if let (Block::Figure(figure), Some(Graphics { cell, largest, .. })) = (&setter.pane.block, graphics) {
            let (width, height) = (area.width.min(largest.0 / cell.0), (area.height - 1).min(largest.1 / cell.1));
            let inner = Area { x: area.x + (area.width - width) / 2, y: area.y + 1, width, height };
            let em = cell.1 as f64 * if height < 11 || width < 36 { 0.66 } else { 0.78 };
            // Sixel comes in bands of six rows, and a terminal may fill the last one up.
            let size = Vector::new((width * cell.0) as f64, (height * cell.1 / 6 * 6) as f64);
            let picture = Picture::new(figure, size, em.round());
            self.lines(area, &[setter.heading(area.width, "", picture.left_out)]);
            return self.pictures.push((inner, picture));
        }
        let owner = Owner::Pane { index: pane, is_grid: setter.pane.as_grid().is_some(), cursor };
        self.cells(area, &setter.set((area.width, area.height), density, cursor), owner);
    }

    fn lines(&mut self, area: Area, lines: &[Line]) {
        self.cells(area, lines, Owner::Nobody);
    }
}

fn prose(text: &str, role: Role, room: usize) -> Vec<Line> {
    wrap(text, room).into_iter().map(|line| Line::of(line, role)).collect()
}

/// Returns the pictures that belong over the cells.
pub(super) fn draw(state: &State, buffer: &mut Buffer) -> Vec<(Area, Picture)> {
    paint(state, buffer, None).pictures
}

/// Finds out by drawing, so the answer cannot differ from the screen.
pub(super) fn target_at(state: &State, pointer: (usize, usize)) -> Option<Target> {
    paint(state, &mut Buffer::empty(Rect::new(0, 0, state.size.0, state.size.1)), Some(pointer)).under_pointer
}

fn paint<'a>(state: &'a State, buffer: &'a mut Buffer, pointer: Option<(usize, usize)>) -> Painter<'a> {
    let Look { theme, depth, charset, background, .. } = state.look;
    let paper = if state.show.is_blank && theme != Theme::Mono { Theme::Dark } else { theme };
    let paper = paper.style((depth, background), Role::Plain, false);
    if paper != Style::new() {
        buffer.set_style(buffer.area, paper);
    }
    let mut painter = Painter { state, buffer, paper, pointer, under_pointer: None, pictures: Vec::new() };
    if !state.show.is_blank {
        charset.apply(|| screen(&mut painter));
    }
    painter
}

fn screen(painter: &mut Painter) {
    let (state, area) = (painter.state, painter.buffer.area);
    let whole = Area { x: 0, y: 0, width: area.width.into(), height: area.height.into() };
    if whole.width < SMALLEST.0 || whole.height < SMALLEST.1 {
        let plea = say!(
            state.lang,
            "too-small",
            columns = SMALLEST.0,
            rows = SMALLEST.1,
            width = whole.width,
            height = whole.height
        );
        return painter.lines(whole, &prose(&plea, Role::Plain, whole.width));
    }
    let footer = chrome::footer(state, whole.width);
    let body = Area { height: whole.height - footer.len(), ..whole };
    match (state.help, &state.tutor, &state.awaited) {
        (.., Some(name)) => painter.lines(body, &[chrome::heading(name, "", whole.width)]),
        (Some(top), ..) => help::draw(painter, body, top),
        (_, Some(_), _) => lesson::draw(painter, body),
        _ => menu::draw(painter, body),
    }
    let area = Area { y: whole.height.saturating_sub(footer.len()), height: footer.len(), ..whole };
    painter.lines(area, &footer);
}
