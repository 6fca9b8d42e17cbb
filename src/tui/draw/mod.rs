//! Draws the state. Everything is set as lines with roles first, and painted in one place.

mod chrome;
mod glossary;
mod help;
mod lesson;
mod menu;

use ratatui::buffer::Buffer;

pub(super) use self::help::overflow as help_overflow;
pub(super) use self::lesson::with_page;
use super::State;
use crate::page::Role;
use crate::text::say;
use crate::typeset::{Area, Line, width, wrap};

pub(super) const SMALLEST: (usize, usize) = (60, 16);

struct Painter<'a> {
    state: &'a State,
    buffer: &'a mut Buffer,
}

impl Painter<'_> {
    /// `cursor` is the cell to mark, and `is_grid` says whether cells are a table's.
    fn cells(&mut self, area: Area, lines: &[Line], is_grid: bool, cursor: Option<(usize, usize)>) {
        let (theme, screen) = (self.state.theme, self.buffer.area);
        let right = (area.x + area.width).min(screen.width.into());
        for (line, y) in lines.iter().zip(area.y..(area.y + area.height).min(screen.height.into())) {
            let mut x = area.x;
            for span in line.0.iter() {
                let style = if cursor.is_some() && span.cell == cursor {
                    theme.cursor()
                } else {
                    theme.style(span.role, is_grid && span.cell.is_some())
                };
                if x < right {
                    self.buffer.set_stringn(x as u16, y as u16, span.text.replace('\u{a0}', " "), right - x, style);
                }
                x += width(&span.text);
            }
        }
    }

    fn lines(&mut self, area: Area, lines: &[Line]) {
        self.cells(area, lines, false, None);
    }
}

fn prose(text: &str, role: Role, room: usize) -> Vec<Line> {
    wrap(text, room).into_iter().map(|line| Line::of(line, role)).collect()
}

pub(super) fn draw(state: &State, buffer: &mut Buffer) {
    let whole = Area { x: 0, y: 0, width: buffer.area.width.into(), height: buffer.area.height.into() };
    let mut painter = Painter { state, buffer };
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
    match (state.help, &state.tutor) {
        (Some(top), _) => help::draw(&mut painter, body, top),
        (_, Some(_)) => lesson::draw(&mut painter, body),
        _ => menu::draw(&mut painter, body),
    }
    let area = Area { y: whole.height.saturating_sub(footer.len()), height: footer.len(), ..whole };
    painter.lines(area, &footer);
}
