//! Sets one pane of any kind under its title.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::formula::{in_one_line, wrap_formula};
use super::grid::{ByDensity, Density, GridSetter, Made};
use super::line::{Line, Span, clip, width, wrap};
use super::{figure, fit, pattern};
use crate::page::{Block, Extent, Figure, Grid, Medium, Pane, Role};
use crate::text::{Numbers, say};

/// `─ Title ─────── note ─`
pub(crate) fn rule(title: &str, note: &str, room: usize, role: Role) -> Line {
    let mut line = Line::of("─", Role::Muted);
    let note = if note.is_empty() { String::new() } else { format!(" {note} ") };
    if !title.is_empty() {
        line.push(format!(" {} ", clip(title, room.saturating_sub(3 + width(&note)))), role);
    }
    line.push("─".repeat(room.saturating_sub(line.width() + width(&note))), Role::Muted);
    line.push(note, Role::Lit);
    line
}

/// The lines of each paragraph or formula, by its place and by each width that has been tried.
type Wrapped = FxHashMap<(usize, usize), Rc<[String]>>;

/// A pane with its measurements, each of which is taken once.
pub(crate) struct Setter<'p, 'a> {
    pub pane: &'p Pane<'a>,
    numbers: Numbers,
    /// Whether the cursor is in it, which opens a pattern into its numbers.
    is_entered: bool,
    title_width: OnceCell<usize>,
    extent: OnceCell<Extent>,
    /// Each formula on one line.
    formulas: OnceCell<Vec<String>>,
    wrapped: RefCell<Wrapped>,
    grid_sizes: ByDensity<OnceCell<(usize, usize)>>,
    made: Made,
}

impl<'p, 'a> Setter<'p, 'a> {
    pub fn new(pane: &'p Pane<'a>, numbers: Numbers, is_entered: bool) -> Self {
        Self {
            pane,
            numbers,
            is_entered,
            title_width: OnceCell::new(),
            extent: OnceCell::new(),
            formulas: OnceCell::new(),
            wrapped: RefCell::default(),
            grid_sizes: Default::default(),
            made: Made::default(),
        }
    }

    pub(super) fn grid(&self) -> Option<&'p Grid<'a>> {
        self.pane.as_grid().filter(|_| self.is_entered || matches!(self.pane.block, Block::Grid(_)))
    }

    pub(super) fn extent(&self, figure: &Figure) -> &Extent {
        self.extent.get_or_init(|| Extent::new(figure, Medium::Cells))
    }

    /// A common factor is never cut from the title, since the numbers mean nothing without it.
    fn title(&self, room: usize) -> String {
        let caption = self.grid().map(Grid::caption).unwrap_or_default();
        format!("{} {caption}", clip(&self.pane.title, room.saturating_sub(4 + width(&caption)))).trim().into()
    }

    pub fn title_width(&self) -> usize {
        *self.title_width.get_or_init(|| width(&self.title(usize::MAX)) + 4)
    }

    /// The size of a grid with nothing left out, title included.
    pub fn grid_size(&self, density: Density) -> Option<(usize, usize)> {
        let setter = GridSetter { grid: self.grid()?, numbers: self.numbers, density, made: &self.made };
        let (width, height) = *self.grid_sizes.get(density).get_or_init(|| setter.natural_size());
        Some((width, height + 1))
    }

    pub(super) fn formulas(&self) -> &[String] {
        self.formulas.get_or_init(|| match &self.pane.block {
            Block::Formulas(lines) => lines.iter().map(in_one_line).collect(),
            _ => Vec::new(),
        })
    }

    /// The lines of each paragraph or formula at a width. Those that nobody asks for are never wrapped.
    pub(super) fn wrapped(&self, room: usize) -> impl Iterator<Item = (Role, Rc<[String]>)> {
        (0..).map_while(move |index| {
            let (role, text, wrap): (_, _, fn(&str, usize) -> Vec<String>) = match &self.pane.block {
                Block::Formulas(lines) => (lines.get(index)?.role, &self.formulas()[index], wrap_formula),
                Block::Prose(paragraphs) => (paragraphs.get(index)?.role, &paragraphs[index].text, wrap),
                _ => return None,
            };
            Some((
                role,
                self.wrapped.borrow_mut().entry((index, room)).or_insert_with(|| wrap(text, room).into()).clone(),
            ))
        })
    }

    /// The columns and the rows that a figure has any use for, out of these.
    pub fn figure_size(&self, most: (usize, usize)) -> Option<(usize, usize)> {
        let Block::Figure(figure) = &self.pane.block else { return None };
        let size = self.extent(figure).size(self.extent(figure).scale(fit::room(most)));
        Some((((size.x / 2.0).ceil() as usize + 3).min(most.0), ((size.y / 4.0).ceil() as usize + 2).min(most.1)))
    }

    /// The line over the pane. A figure's says how many of its loads and labels are `left_out`.
    pub fn heading(&self, room: usize, arrows: &str, left_out: usize) -> Line {
        let note =
            if left_out > 0 { say!(self.numbers.lang, "figure-left-out", count = left_out) } else { arrows.into() };
        let title = self.title(room.saturating_sub(if note.is_empty() { 0 } else { width(&note) + 2 }));
        rule(&title, &note, room, if self.is_entered { Role::Lit } else { Role::Title })
    }

    /// The title and at most `size.1 − 1` lines under it.
    pub fn set(&self, size: (usize, usize), density: Density, cursor: Option<(usize, usize)>) -> Vec<Line> {
        let inner = (size.0, size.1.saturating_sub(1));
        let mut left_out = 0;
        let (mut lines, more) = match (&self.pane.block, self.grid()) {
            (_, Some(grid)) => GridSetter { grid, numbers: self.numbers, density, made: &self.made }.set(inner, cursor),
            (Block::Figure(drawing), _) => {
                let (lines, missing) = figure::set(drawing, self.extent(drawing), inner);
                left_out = missing;
                (lines, [false; 4])
            }
            (Block::Pattern(entries), _) => (pattern::set(entries, inner), [false; 4]),
            _ => self.set_text(inner, cursor),
        };
        lines.truncate(inner.1);
        let arrows: String = "↑↓←→".chars().zip(more).filter(|&(_, is_more)| is_more).map(|(arrow, _)| arrow).collect();
        lines.insert(0, self.heading(size.0, &arrows, left_out));
        lines
    }

    fn set_text(&self, (room, height): (usize, usize), cursor: Option<(usize, usize)>) -> (Vec<Line>, [bool; 4]) {
        let mut lines = Vec::new();
        let mut top = 0;
        for (index, (role, pieces)) in self.wrapped(room).enumerate() {
            if cursor.is_none() && lines.len() > height {
                break;
            }
            let first = lines.len();
            lines.extend(
                pieces.iter().map(|piece| Line(vec![Span { text: piece.clone(), role, cell: Some((index, 0)) }])),
            );
            if matches!(&self.pane.block, Block::Prose(paragraphs) if paragraphs[index].is_definition) {
                lines[first..].iter_mut().take(1).for_each(pick_out_term);
            }
            if cursor.is_some_and(|(row, _)| row == index) {
                top = lines.len().saturating_sub(height).min(first);
            }
        }
        let more = [top > 0, top + height < lines.len(), false, false];
        (lines.split_off(top), more)
    }
}

/// Gives the start of a definition, up to its colon, the colour of a label.
fn pick_out_term(line: &mut Line) {
    let Some(whole) = line.0.first_mut() else { return };
    let meaning = whole.text.split_off(whole.text.find(':').map_or(whole.text.len(), |colon| colon + 1));
    let rest = Span { text: meaning, role: std::mem::replace(&mut whole.role, Role::Label), cell: whole.cell };
    line.0.push(rest);
}
