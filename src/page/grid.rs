//! Tables and matrices. Cells are made on request, so a grid is a view and its size costs nothing.

use super::{Explanation, Role};
use crate::explain::Quantity;
use crate::explain::exactly::Closed;
use crate::math::Math;
use crate::text::{Format, Numbers, sup};

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) enum Content {
    #[default]
    Blank,
    /// A cell of a matrix that no element has touched.
    Untouched,
    Number(f64),
    /// Data or a count, shown with all its digits and no common factor.
    Exact(f64),
    /// Shown term by term where there is room, and otherwise as its total.
    Sum {
        terms: Vec<f64>,
        total: f64,
    },
    Text(String),
    Math(Math),
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Cell {
    pub content: Content,
    pub role: Role,
    pub quantity: Option<Quantity>,
    /// What stands in for the content where the grid would not fit otherwise.
    pub short: Option<String>,
    /// What to say under the cursor in place of the quantity's own working.
    pub remark: Option<String>,
    /// For a number that has no quantity.
    pub explanation: Option<Explanation>,
    pub form: Form,
}

/// How a cell's number is to be written.
#[derive(Debug, Clone, Default)]
pub(crate) enum Form {
    #[default]
    Decimal,
    Closed(Closed),
    /// As a decimal among exact values, since it has no such form.
    Rounded,
}

impl Cell {
    pub fn new(content: Content) -> Self {
        Self { content, ..Self::default() }
    }

    pub fn text(text: impl ToString) -> Self {
        Self::new(Content::Text(text.to_string()))
    }

    pub fn math(math: Math) -> Self {
        Self::new(Content::Math(math))
    }

    pub fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn role_if(self, condition: bool, role: Role) -> Self {
        if condition { self.role(role) } else { self }
    }

    pub fn naming(self, quantity: Quantity) -> Self {
        Self { quantity: Some(quantity), ..self }
    }

    pub fn explained(self, explanation: Explanation) -> Self {
        Self { explanation: Some(explanation), ..self }
    }

    /// Its exact value, less a common factor.
    pub fn closed(&self, factor: Option<&Closed>) -> Option<Closed> {
        match (&self.content, &self.form) {
            (Content::Number(_) | Content::Exact(_) | Content::Sum { .. }, Form::Closed(own)) => {
                factor.map_or(Some(own.clone()), |factor| own.over(factor))
            }
            _ => None,
        }
    }

    /// The value that a common factor applies to.
    pub fn scalable(&self) -> Option<f64> {
        match self.content {
            Content::Number(value) | Content::Sum { total: value, .. } => Some(value),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Heading {
    pub label: String,
    /// Shared by neighbouring rows or columns, such as their node.
    pub group: String,
    pub role: Role,
}

impl Heading {
    pub fn new(label: impl ToString) -> Self {
        Self { label: label.to_string(), group: String::new(), role: Role::Label }
    }
}

/// A common factor is chosen from no more rows and columns than this.
const SAMPLE: usize = 24;

/// A matrix, or one column of a table: columns that share a unit and a common factor.
pub(crate) struct Band<'a> {
    pub width: usize,
    pub heading: Box<dyn Fn(usize) -> Heading + 'a>,
    pub cell: Box<dyn Fn(usize, usize) -> Cell + 'a>,
    pub is_matrix: bool,
    /// A matrix's symbol, to say what a common factor belongs to when columns stand beside it.
    pub name: String,
    pub unit: String,
    /// The cells are shown divided by ten to this power.
    pub power: i32,
    /// Exact values are shown divided by this.
    pub factor: Option<Closed>,
    /// Set off from the band before it by a line.
    pub ruled: bool,
    pub flush_left: bool,
}

impl<'a> Band<'a> {
    pub fn matrix(
        width: usize,
        heading: impl Fn(usize) -> Heading + 'a,
        cell: impl Fn(usize, usize) -> Cell + 'a,
    ) -> Self {
        let (heading, cell) = (Box::new(heading), Box::new(cell));
        Self {
            width,
            heading,
            cell,
            is_matrix: true,
            name: String::new(),
            unit: String::new(),
            power: 0,
            factor: None,
            ruled: false,
            flush_left: false,
        }
    }

    pub fn column(label: impl ToString, cell: impl Fn(usize) -> Cell + 'a) -> Self {
        let heading = Heading::new(label);
        Self { is_matrix: false, ..Self::matrix(1, move |_| heading.clone(), move |row, _| cell(row)) }
    }

    /// A column of words.
    pub fn words(label: impl ToString, text: impl Fn(usize) -> String + 'a) -> Self {
        Self::column(label, move |row| Cell::text(text(row))).flush_left()
    }

    pub fn unit(self, unit: String) -> Self {
        Self { unit, ..self }
    }

    pub fn ruled(self) -> Self {
        Self { ruled: true, ..self }
    }

    pub fn flush_left(self) -> Self {
        Self { flush_left: true, ..self }
    }

    /// The cells with numbers among an even sample of its `rows`.
    fn sample(&self, rows: usize) -> Vec<Cell> {
        let step = if self.is_matrix { 1 } else { rows.div_ceil(SAMPLE).max(1) };
        let places = (0..rows)
            .step_by(step)
            .take(SAMPLE)
            .flat_map(|row| (0..self.width.min(SAMPLE)).map(move |column| (row, column)));
        places.map(|(row, column)| (self.cell)(row, column)).filter(|cell| cell.scalable().is_some()).collect()
    }

    /// Columns of one unit are read side by side, so they get one factor: −16 must not stand beside a larger −0.063.
    pub fn factored_alike(mut columns: Vec<Self>, rows: usize, numbers: Numbers) -> Vec<Self> {
        for alike in
            columns.chunk_by_mut(|one, other| one.unit == other.unit).filter(|_| numbers.format == Format::Factored)
        {
            let cells: Vec<Cell> = alike.iter().flat_map(|column| column.sample(rows)).collect();
            if cells.iter().all(|cell| matches!(cell.form, Form::Decimal)) {
                let power = numbers.common_power(&cells.iter().filter_map(Cell::scalable).collect::<Vec<_>>());
                alike.iter_mut().for_each(|column| column.power = power);
            }
        }
        columns
    }

    /// Pulls out the common factor that suits a sample of its `rows`.
    pub fn factored(self, rows: usize, numbers: Numbers) -> Self {
        if numbers.format != Format::Factored {
            return self;
        }
        let cells = self.sample(rows);
        if cells.iter().any(|cell| !matches!(cell.form, Form::Decimal)) {
            // Books pull a factor out of a matrix, and write each result in full.
            let is_whole = self.is_matrix && rows <= SAMPLE && self.width <= SAMPLE;
            let all: Option<Vec<Closed>> = cells.iter().map(|cell| cell.closed(None)).collect();
            return Self { factor: all.filter(|_| is_whole).and_then(|all| Closed::common_factor(&all)), ..self };
        }
        Self { power: numbers.common_power(&cells.iter().filter_map(Cell::scalable).collect::<Vec<_>>()), ..self }
    }

    pub fn unfactored(self) -> Self {
        Self { power: 0, factor: None, ..self }
    }

    /// `×10³ kN/m`
    pub fn measure(&self) -> String {
        let factor = match &self.factor {
            Some(closed) => format!("×{}", closed.math()),
            None if self.power != 0 => format!("×10{}", sup(self.power)),
            None => return self.unit.clone(),
        };
        format!("{factor} {}", self.unit).trim().into()
    }
}

pub(crate) struct Grid<'a> {
    pub rows: usize,
    /// Stands above the rows' labels.
    pub corner: String,
    pub row_heading: Box<dyn Fn(usize) -> Heading + 'a>,
    pub bands: Vec<Band<'a>>,
    /// The cell to keep in view, and where a cursor starts.
    pub highlight: Option<(usize, usize)>,
    /// The least width of a matrix's columns, which keeps it still while it fills up.
    pub steady_width: usize,
}

impl<'a> Grid<'a> {
    pub fn new(rows: usize, row_heading: impl Fn(usize) -> Heading + 'a, bands: Vec<Band<'a>>) -> Self {
        Self {
            rows,
            corner: String::new(),
            row_heading: Box::new(row_heading),
            bands,
            highlight: None,
            steady_width: 0,
        }
    }

    pub fn corner(self, corner: String) -> Self {
        Self { corner, ..self }
    }

    pub fn highlight(self, row: usize, column: usize) -> Self {
        Self { highlight: Some((row, column)), ..self }
    }

    pub fn columns(&self) -> usize {
        self.bands.iter().map(|band| band.width).sum()
    }

    /// The band of a column, and the column's place in it.
    pub fn band(&self, mut column: usize) -> (&Band<'a>, usize) {
        let mut index = 0;
        while index + 1 < self.bands.len() && column >= self.bands[index].width {
            column -= self.bands[index].width;
            index += 1;
        }
        (&self.bands[index], column)
    }

    pub fn cell(&self, row: usize, column: usize) -> Cell {
        let (band, column) = self.band(column);
        (band.cell)(row, column)
    }

    /// The matrix's common factor and unit, for the title.
    pub fn caption(&self) -> String {
        let Some(matrix) = self.bands.iter().find(|band| band.is_matrix && !band.measure().is_empty()) else {
            return String::new();
        };
        if let (Some(factor), 1) = (&matrix.factor, self.bands.len()) {
            format!("= {} ×", factor.math().with_unit(&matrix.unit))
        } else if self.bands.len() > 1 {
            format!("[{}: {}]", matrix.name, matrix.measure())
        } else {
            format!("[{}]", matrix.measure())
        }
    }
}

/// Where a square matrix has entries.
pub(crate) struct Pattern<'a> {
    /// Square blocks of entries as `(row, column, size, role)`. A huge matrix gives an even sample of them.
    pub blocks: Vec<(usize, usize, usize, Role)>,
    /// The same matrix with its numbers, shown when the pattern is entered.
    pub grid: Grid<'a>,
}
