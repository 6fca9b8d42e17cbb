//! What a step shows, as plain data. A page knows no screen: emphasis is by role, and a figure is geometry.

mod account;
mod extent;
mod figure;
mod grid;
mod plot;
pub(crate) mod symbols;

pub(crate) use account::{Account, Explanation};
pub(crate) use extent::{Extent, is_nearest, nearest_point};
pub(crate) use figure::{Figure, Graphic, Label, Medium, Pen, Spot, Vector};
pub(crate) use grid::{Band, Cell, Content, Form, Grid, Heading, Pattern};

use std::rc::Rc;

use crate::explain::Quantity;
use crate::math::Math;

/// A map has this many colours.
pub(crate) const HEAT_LEVELS: usize = 8;
/// They run from dark to light, so that their order shows to any eye and on any printer.
pub(crate) const HEAT: [u32; HEAT_LEVELS] =
    [0x440154, 0x46327e, 0x365c8d, 0x2a94a0, 0x1fb08a, 0x4ac16d, 0xa0da39, 0xfde725];

/// The band of a map in which a level from 0 to 1 lies.
pub(crate) fn heat_band(level: f64) -> u8 {
    ((level * HEAT_LEVELS as f64) as usize).min(HEAT_LEVELS - 1) as u8
}

/// Why something stands out. Where two roles meet in one character cell, the later one wins.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub(crate) enum Role {
    Muted,
    /// Crossed out of the system.
    Struck,
    Support,
    #[default]
    Plain,
    /// The label of a row or a column.
    Label,
    Title,
    Load,
    /// A prescribed displacement, or what belongs to one.
    Known,
    Result,
    Tension,
    Compression,
    /// The lesson's own words.
    Note,
    Right,
    Wrong,
    /// What this step is about.
    Lit,
    /// Lit, and a sum of several.
    Overlap,
    /// A number that keeps its place but is not shown yet.
    Hidden,
    /// A cell of a map, by its level. Its character repeats the level, and need not show where the colour does.
    Heat(u8),
    /// The same where the cell's upper and lower halves differ, or only one lies in the map.
    HeatHalves(Option<u8>, Option<u8>),
    /// The same with a character that must show.
    HeatMark(u8),
}

/// A paragraph of prose.
#[derive(Debug, Clone, Default)]
pub(crate) struct Text {
    pub text: String,
    pub role: Role,
    /// Whether what stands before its first colon is a term, which a screen picks out.
    pub is_definition: bool,
}

impl Text {
    pub fn new(text: impl Into<String>, role: Role) -> Self {
        Self { text: text.into(), role, is_definition: false }
    }

    pub fn definition(term: &str, meaning: &str) -> Self {
        Self { text: [term, meaning].join(": "), role: Role::Plain, is_definition: true }
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::new(text, Role::Plain)
    }
}

/// A line of mathematics.
#[derive(Debug, Clone)]
pub(crate) struct Formula {
    pub math: Math,
    pub role: Role,
    /// The number that it works out.
    pub quantity: Option<Quantity>,
    /// Whether it is a chain that goes on from the line above, so that the place of its first link is left empty.
    pub continues: bool,
}

impl Formula {
    pub fn new(math: Math, role: Role) -> Self {
        Self { math, role, quantity: None, continues: false }
    }

    pub fn of(quantity: Quantity, math: Math) -> Self {
        Self { quantity: Some(quantity), ..math.into() }
    }
}

impl From<Math> for Formula {
    fn from(math: Math) -> Self {
        Self::new(math, Role::Plain)
    }
}

pub(crate) enum Block<'a> {
    Figure(Figure),
    Grid(Grid<'a>),
    /// A matrix too large to read, as the map of its entries.
    Pattern(Pattern<'a>),
    Formulas(Vec<Formula>),
    Prose(Vec<Text>),
}

/// How readily a pane gives way on a small screen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Essential,
    Helpful,
    Spare,
    /// It only fills room that a large screen has left over, and may be cut short to fit.
    Extra,
}

pub(crate) struct Pane<'a> {
    pub title: String,
    pub block: Block<'a>,
    pub need: Need,
}

impl<'a> Pane<'a> {
    pub fn new(title: String, block: Block<'a>) -> Self {
        Self { title, block, need: Need::Essential }
    }

    pub fn figure(title: String, figure: Figure) -> Self {
        Self::new(title, Block::Figure(figure))
    }

    pub fn grid(title: String, grid: Grid<'a>) -> Self {
        Self::new(title, Block::Grid(grid))
    }

    pub fn formulas(title: String, lines: Vec<Formula>) -> Self {
        Self::new(title, Block::Formulas(lines))
    }

    pub fn helpful(self) -> Self {
        Self { need: Need::Helpful, ..self }
    }

    pub fn spare(self) -> Self {
        Self { need: Need::Spare, ..self }
    }

    /// Passes every cell through `change`. A pattern becomes its numbers, which is what a question is about.
    pub fn with_cells(mut self, change: impl Fn((usize, usize), Cell) -> Cell + 'a) -> Self {
        let (Block::Grid(mut grid) | Block::Pattern(Pattern { mut grid, .. })) = self.block else { return self };
        let (change, mut first) = (Rc::new(change), 0);
        for band in &mut grid.bands {
            let (own, change) = (std::mem::replace(&mut band.cell, Box::new(|_, _| Cell::default())), change.clone());
            band.cell = Box::new(move |row, column| change((row, first + column), own(row, column)));
            first += band.width;
        }
        self.block = Block::Grid(grid);
        self
    }

    pub fn as_grid(&self) -> Option<&Grid<'a>> {
        match &self.block {
            Block::Grid(grid) | Block::Pattern(Pattern { grid, .. }) => Some(grid),
            _ => None,
        }
    }

    /// The rows and columns over which a cursor can move; none in a figure.
    pub fn extent(&self) -> (usize, usize) {
        match &self.block {
            Block::Formulas(lines) => (lines.len(), 1),
            Block::Prose(paragraphs) => (paragraphs.len(), 1),
            _ => self.as_grid().map_or((0, 0), |grid| (grid.rows, grid.columns())),
        }
    }

    pub fn explanation_at(&self, (row, column): (usize, usize)) -> Option<Explanation> {
        let (rows, columns) = self.extent();
        self.as_grid().filter(|_| row < rows && column < columns)?.cell(row, column).explanation
    }

    pub fn quantity_at(&self, (row, column): (usize, usize)) -> Option<Quantity> {
        let (rows, columns) = self.extent();
        match &self.block {
            Block::Formulas(lines) => lines.get(row)?.quantity,
            _ => self.as_grid().filter(|_| row < rows && column < columns)?.cell(row, column).quantity,
        }
    }
}

/// Something that the learner can turn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Dial {
    pub position: usize,
    pub count: usize,
    /// Whether a handout prints the page at every position.
    pub is_listed: bool,
}

impl Dial {
    /// A handout prints every position of this dial.
    pub fn listed(self) -> Self {
        Self { is_listed: true, ..self }
    }
}

/// A question whose choices are numbered.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Quiz {
    pub choices: usize,
    pub right: usize,
}

/// How a page shares the screen between its drawing and its tables.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Balance {
    /// The drawing may take the whole screen.
    Picture,
    #[default]
    Drawing,
    Even,
    Tables,
    /// Tables so wide that a small screen has only a thumbnail beside them.
    Matrices,
}

/// A movement that is worth watching, when the page comes up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Motion {
    Grow,
    Sway,
}

impl Motion {
    /// The share of its displacements that is drawn, at a time from 0 to 1.
    pub fn amplitude(self, time: f64) -> f64 {
        match self {
            Motion::Grow => time * time * (3.0 - 2.0 * time),
            Motion::Sway => (2.5 * std::f64::consts::PI * time).sin(),
        }
    }
}

/// Panes are in reading order; neighbours in the list stay neighbours on the screen.
pub(crate) struct Page<'a> {
    pub title: String,
    pub panes: Vec<Pane<'a>>,
    pub prose: Vec<Text>,
    pub dials: Vec<Dial>,
    pub quiz: Option<Quiz>,
    pub balance: Balance,
    pub motion: Option<Motion>,
    /// The built-in lesson or study to which it points.
    pub link: Option<String>,
}

impl<'a> Page<'a> {
    pub fn new(title: String, panes: Vec<Pane<'a>>, prose: String) -> Self {
        Self {
            title,
            panes,
            prose: vec![prose.into()],
            dials: Vec::new(),
            quiz: None,
            balance: Balance::default(),
            motion: None,
            link: None,
        }
    }

    /// Gives the drawing the whole screen.
    pub fn pictorial(self) -> Self {
        Self { balance: Balance::Picture, ..self }
    }

    pub fn pointing_to(self, name: &str) -> Self {
        Self { link: Some(name.into()), ..self }
    }

    pub fn moving(self, motion: Motion) -> Self {
        Self { motion: Some(motion), ..self }
    }

    /// Adds a dial, with a line that says what it turns and where it stands.
    pub fn with_dial(mut self, dial: Dial, label: String) -> Self {
        let keys = ["↑↓", "<\u{a0}>"][self.dials.len()];
        match self.prose.last_mut().filter(|_| !self.dials.is_empty()) {
            Some(line) => line.text += &format!("    {keys}\u{a0}{label}"),
            None => self.prose.push(Text::new(format!("{keys}\u{a0}{label}"), Role::Lit)),
        }
        self.dials.push(dial);
        self
    }
}
