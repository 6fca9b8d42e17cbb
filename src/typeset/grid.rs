//! Sets a table or a matrix: whole if it fits, and otherwise a window of it under fixed labels.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::line::{Line, Span, width};
use crate::page::{Band, Cell, Content, Form, Grid, Heading, Role};
use crate::text::{Numbers, sup};

/// How much is given up to save room.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Density {
    /// Sums term by term, and decimal points in line everywhere.
    Roomy,
    Normal,
    /// No groups over the columns, and stand-ins for long cells.
    Tight,
    /// The same with only three digits in a number, which lets a 12 × 12 matrix fit 80 columns.
    Terse,
}

/// A value for each density.
#[derive(Clone, Default)]
pub(super) struct ByDensity<T> {
    roomy: T,
    normal: T,
    tight: T,
    terse: T,
}

impl<T> ByDensity<T> {
    pub fn get(&self, density: Density) -> &T {
        match density {
            Density::Roomy => &self.roomy,
            Density::Normal => &self.normal,
            Density::Tight => &self.tight,
            Density::Terse => &self.terse,
        }
    }
}

/// Beyond this many rows or columns no screen would hold a grid whole, and it is measured by a sample at its start.
const MEASURED: usize = 48;
const SAMPLE: usize = 12;

type Cells = Rc<[(Cell, String)]>;

/// The cells and the columns' headings that have been asked for, since each density asks for the same ones.
#[derive(Default)]
pub(super) struct Made {
    cells: RefCell<FxHashMap<(usize, usize), Cells>>,
    headings: RefCell<FxHashMap<usize, Rc<Heading>>>,
}

pub(crate) fn cell_text(cell: &Cell, band: &Band, numbers: Numbers, density: Density) -> String {
    let digits = if density == Density::Terse { numbers.digits().min(3) } else { numbers.digits() };
    let sign = if matches!(cell.form, Form::Rounded) { "≈" } else { "" };
    let show = |value: f64| [sign, &numbers.with_digits(value / 10f64.powi(band.power), digits)].concat();
    if let Some(closed) = cell.closed(band.factor.as_ref()).filter(|_| cell.short.is_none() || density < Density::Tight)
    {
        return closed.math().to_string().replace(' ', "");
    }
    match (&cell.content, &cell.short) {
        (_, Some(short)) if density >= Density::Tight => short.clone(),
        (Content::Blank, _) => String::new(),
        (Content::Untouched, _) => "·".into(),
        (Content::Sum { terms, .. }, _) if density == Density::Roomy && terms.len() <= 3 => {
            terms.iter().map(|&term| show(term)).collect::<Vec<_>>().join("+").replace("+−", "−")
        }
        (Content::Number(value) | Content::Sum { total: value, .. }, _) => show(*value),
        (Content::Exact(value), _) if band.power == 0 => numbers.with_digits(*value, 7),
        (Content::Exact(value), _) => format!("{}×10{}", numbers.with_digits(*value, 7), sup(-band.power)),
        (Content::Text(text), _) => text.clone(),
        (Content::Math(math), _) => math.to_string(),
    }
}

fn padded(text: &str, before: usize, after: usize) -> String {
    let mut padded = String::with_capacity(before + text.len() + after);
    padded.extend(std::iter::repeat_n(' ', before));
    padded.push_str(text);
    padded.extend(std::iter::repeat_n(' ', after));
    padded
}

struct Column {
    index: usize,
    /// Each text with how many characters of it follow its units digit, if it is a number that lines up.
    cells: Vec<(String, Role, Option<usize>)>,
    tail: usize,
    width: usize,
    gap: usize,
    is_ruled: bool,
}

pub(super) struct GridSetter<'g, 'a> {
    pub grid: &'g Grid<'a>,
    pub numbers: Numbers,
    pub density: Density,
    pub made: &'g Made,
}

impl GridSetter<'_, '_> {
    fn heading(&self, column: usize) -> Rc<Heading> {
        let (band, own) = self.grid.band(column);
        self.made.headings.borrow_mut().entry(column).or_insert_with(|| (band.heading)(own).into()).clone()
    }

    /// A column's cells from the first of `rows`, each with its text at normal density. There may be more than asked.
    fn cells(&self, column: usize, rows: Range<usize>) -> Cells {
        let (band, own) = self.grid.band(column);
        let make = |row| {
            let cell = (band.cell)(row, own);
            let text = cell_text(&cell, band, self.numbers, Density::Normal);
            (cell, text)
        };
        let mut made = self.made.cells.borrow_mut();
        let cells = made.entry((column, rows.start)).or_default();
        if cells.len() < rows.len() {
            *cells = cells.iter().cloned().chain(rows.skip(cells.len()).map(make)).collect();
        }
        cells.clone()
    }

    /// The first column of each band that has any.
    fn first_headings(&self) -> impl Iterator<Item = Rc<Heading>> {
        let widths = self.grid.bands.iter().map(|band| band.width).filter(|&width| width > 0);
        widths.scan(0, |next, width| Some(self.heading(std::mem::replace(next, *next + width))))
    }

    fn has_matrix(&self) -> bool {
        self.grid.bands.iter().any(|band| band.is_matrix)
    }

    fn has_groups(&self) -> bool {
        self.density < Density::Tight && self.first_headings().any(|heading| !heading.group.is_empty())
    }

    fn has_labels(&self) -> bool {
        !self.grid.corner.is_empty() || self.first_headings().any(|heading| !heading.label.is_empty())
    }

    /// Beside a matrix there is no row of units, and a common factor joins the label.
    fn has_unit_row(&self) -> bool {
        !self.has_matrix() && self.grid.bands.iter().any(|band| !band.measure().is_empty())
    }

    fn header_rows(&self) -> usize {
        usize::from(self.has_groups()) + usize::from(self.has_labels()) + usize::from(self.has_unit_row())
    }

    fn label(&self, column: usize) -> String {
        let (band, label) = (self.grid.band(column).0, self.heading(column).label.clone());
        if self.has_matrix() && !band.is_matrix && band.power != 0 {
            format!("{label} {}", band.measure())
        } else {
            label
        }
    }

    /// The width that a column must have for its group's name to fit over the group.
    fn share_of_group(&self, column: usize) -> usize {
        let ((band, own), group) = (self.grid.band(column), &self.heading(column).group);
        if group.is_empty() || self.density >= Density::Tight {
            return 0;
        }
        let run = (own.saturating_sub(2)..band.width.min(own + 3))
            .filter(|&other| self.heading(column + other - own).group == *group)
            .count();
        (width(group) + 1).div_ceil(run) - 1
    }

    fn column(&self, index: usize, rows: Range<usize>) -> Column {
        let (band, own) = self.grid.band(index);
        let lines_up = self.density == Density::Roomy || (!band.is_matrix && self.density == Density::Normal);
        let set = |(cell, usual): &(Cell, String)| {
            let varies =
                self.density == Density::Terse || cell.short.is_some() || matches!(cell.content, Content::Sum { .. });
            let text = if varies { cell_text(cell, band, self.numbers, self.density) } else { usual.clone() };
            let is_number = matches!(cell.content, Content::Number(_) | Content::Exact(_))
                || (band.is_matrix && cell.content == Content::Untouched);
            let tail = (lines_up && is_number && !text.contains('×'))
                .then(|| text.find(self.numbers.point()).map_or(0, |at| width(&text[at..])));
            let role =
                if cell.content == Content::Untouched && cell.role == Role::Plain { Role::Muted } else { cell.role };
            (text, role, tail)
        };
        let cells: Vec<_> = self.cells(index, rows.clone()).iter().take(rows.len()).map(set).collect();
        let tail = cells.iter().filter_map(|(.., tail)| *tail).max().unwrap_or(0);
        let widest =
            cells.iter().map(|(text, _, own)| width(text) + own.map_or(0, |own| tail - own)).max().unwrap_or(0);
        let measure = if self.has_unit_row() { width(&band.measure()) } else { 0 };
        let least = if band.is_matrix && self.density < Density::Tight {
            self.grid.steady_width.max(self.share_of_group(index))
        } else {
            0
        };
        let is_ruled = band.ruled && own == 0;
        let gap = match self.density {
            Density::Tight | Density::Terse => 1,
            Density::Normal if band.is_matrix && !is_ruled => 1,
            _ => 2 + usize::from(is_ruled),
        };
        let gap = if is_ruled { gap.max(2) } else { gap };
        Column {
            index,
            cells,
            tail,
            width: widest.max(width(&self.label(index))).max(measure).max(least),
            gap,
            is_ruled,
        }
    }

    /// The widths of the rows' groups, with their gap, and of their labels.
    fn margin(&self, rows: Range<usize>) -> (usize, usize) {
        let headings: Vec<_> = rows.map(&self.grid.row_heading).collect();
        let group = headings
            .iter()
            .map(|heading| width(&heading.group))
            .max()
            .filter(|&widest| widest > 0)
            .map_or(0, |widest| widest + 1);
        (group, headings.iter().map(|heading| width(&heading.label)).max().unwrap_or(0).max(width(&self.grid.corner)))
    }

    /// The columns of a matrix get one width where the grid still fits, and always when it is roomy.
    fn even_out(&self, columns: &mut [Column], room: usize) {
        let is_matrix = |column: &Column| self.grid.band(column.index).0.is_matrix;
        let widest = columns.iter().filter(|column| is_matrix(column)).map(|column| column.width).max().unwrap_or(0);
        let total: usize =
            columns.iter().map(|column| column.gap + if is_matrix(column) { widest } else { column.width }).sum();
        if total <= room {
            columns.iter_mut().filter(|column| is_matrix(column)).for_each(|column| column.width = widest);
        }
    }

    /// Width and height when nothing is left out.
    pub fn natural_size(&self) -> (usize, usize) {
        let measured = |count: usize| 0..if count > MEASURED { SAMPLE } else { count };
        let (rows, count) = (measured(self.grid.rows), self.grid.columns());
        let mut columns: Vec<_> = measured(count).map(|index| self.column(index, rows.clone())).collect();
        let widest = columns.iter().map(|column| column.width).max().unwrap_or(0);
        if self.density < Density::Tight && widest <= 7 && count <= 10 {
            self.even_out(&mut columns, usize::MAX);
        }
        let (group, label) = self.margin(rows);
        let measured: usize = columns.iter().map(|column| column.gap + column.width).sum();
        (group + label + measured * count.max(1) / columns.len().max(1), self.header_rows() + self.grid.rows)
    }

    /// The lines, and the sides on which there is more: up, down, left, right.
    pub fn set(&self, (room, height): (usize, usize), cursor: Option<(usize, usize)>) -> (Vec<Line>, [bool; 4]) {
        let grid = self.grid;
        let count = grid.columns();
        if count == 0 {
            return (Vec::new(), [false; 4]);
        }
        let (row, column) = cursor.or(grid.highlight).unwrap_or((0, 0));
        let visible = height.saturating_sub(self.header_rows()).clamp(1, grid.rows.max(1)).min(grid.rows);
        let top = row.saturating_sub(visible.saturating_sub(1) / 2).min(grid.rows - visible);
        let rows = top..top + visible;
        let margin = self.margin(rows.clone());
        let room = room.saturating_sub(margin.0 + margin.1);

        // The window grows from the wanted column to either side in turn, and never cuts a number.
        let mut columns = std::collections::VecDeque::from([self.column(column.min(count - 1), rows.clone())]);
        let mut used = columns[0].gap + columns[0].width;
        let mut open = [true, true];
        while open != [false, false] {
            for side in [1, 0] {
                let next = if side == 0 {
                    columns[0].index.checked_sub(1)
                } else {
                    Some(columns[columns.len() - 1].index + 1)
                };
                let next =
                    next.filter(|&index| open[side] && index < count).map(|index| self.column(index, rows.clone()));
                match next.filter(|next| used + next.gap + next.width <= room) {
                    Some(next) => {
                        used += next.gap + next.width;
                        if side == 0 { columns.push_front(next) } else { columns.push_back(next) }
                    }
                    None => open[side] = false,
                }
            }
        }
        let mut columns = Vec::from(columns);
        self.even_out(&mut columns, room);
        let more = [top > 0, rows.end < grid.rows, columns[0].index > 0, columns[columns.len() - 1].index + 1 < count];
        let mut lines = self.header(&columns, margin.0 + margin.1);
        lines.extend(rows.map(|row| self.row(row, top, &columns, margin)));
        (lines, more)
    }

    fn gap(line: &mut Line, column: &Column) {
        if column.is_ruled {
            line.space(1);
            line.push("│", Role::Muted);
        }
        line.space(column.gap - 2 * usize::from(column.is_ruled));
    }

    fn header(&self, columns: &[Column], margin: usize) -> Vec<Line> {
        let heading = |column: &Column| self.heading(column.index);
        let mut lines = Vec::new();
        if self.has_groups() {
            let (mut line, mut at) = (Line::default(), margin);
            for run in columns.chunk_by(|a, b| heading(a).group == heading(b).group) {
                let span = run.iter().map(|column| column.gap + column.width).sum::<usize>();
                let text = Some(heading(&run[0]).group.clone()).filter(|group| width(group) < span).unwrap_or_default();
                line.reach(at + span - width(&text) - (span - run[0].gap).saturating_sub(width(&text)) / 3);
                line.push(text, if heading(&run[0]).role == Role::Label { Role::Muted } else { heading(&run[0]).role });
                at += span;
            }
            lines.push(line);
        }
        let row = |first: &str, text: &dyn Fn(&Column) -> (String, Role)| {
            let mut line = Line::default();
            line.space(margin - width(first));
            line.push(first, Role::Label);
            for column in columns {
                Self::gap(&mut line, column);
                let ((text, role), band) = (text(column), self.grid.band(column.index).0);
                let spare = column.width - width(&text);
                let after = if band.flush_left {
                    spare
                } else if band.is_matrix {
                    column.tail.min(spare)
                } else {
                    0
                };
                line.space(spare - after);
                line.push(text, role);
                line.space(after);
            }
            line
        };
        if self.has_labels() {
            lines.push(row(&self.grid.corner, &|column| (self.label(column.index), heading(column).role)));
        }
        if self.has_unit_row() {
            lines.push(row("", &|column| (self.grid.band(column.index).0.measure(), Role::Muted)));
        }
        lines
    }

    fn row(&self, row: usize, top: usize, columns: &[Column], (group, label): (usize, usize)) -> Line {
        let heading = (self.grid.row_heading)(row);
        let mut line = Line::default();
        if row == top || (self.grid.row_heading)(row - 1).group != heading.group {
            line.push(heading.group, Role::Muted);
        }
        let is_word = heading.label.starts_with(char::is_alphabetic) && width(&heading.label) > 3;
        line.reach(if is_word { group } else { group + label - width(&heading.label) });
        line.push(heading.label, heading.role);
        line.reach(group + label);
        let mut previous = None;
        for column in columns {
            let (text, role, tail) = &column.cells[row - top];
            // Neighbours with one role form one block of colour, or one stroke through a struck row.
            if previous.replace(*role) == Some(*role) && !column.is_ruled {
                line.0.push(Span { text: " ".repeat(column.gap), role: *role, cell: Some((row, usize::MAX)) });
            } else {
                Self::gap(&mut line, column);
            }
            let spare = column.width - width(text);
            let after = if self.grid.band(column.index).0.flush_left {
                spare
            } else {
                tail.map_or(0, |tail| column.tail - tail)
            };
            let text = padded(text, spare - after, after);
            line.0.push(Span { text, role: *role, cell: Some((row, column.index)) });
        }
        line
    }
}
