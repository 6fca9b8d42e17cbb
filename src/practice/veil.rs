//! Hides an answer, and whatever gives it away, in a pane of the walkthrough.

use std::rc::Rc;

use crate::explain::Quantity;
use crate::page::{Block, Cell, Pane, Pattern, Role};

/// How far a grid is searched for the cell that is asked about.
const SEARCHED: usize = 20_000;

impl<'a> Pane<'a> {
    /// Passes every cell through `change`. A pattern becomes its numbers, which is what a question is about.
    pub(crate) fn with_cells(mut self, change: impl Fn((usize, usize), Cell) -> Cell + 'a) -> Self {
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

    /// Marks the cell of `asked` and keeps it in view. While `is_open` it shows a question mark, and the cells
    /// for which `hides` is true are shaded out.
    pub(super) fn veiled(self, asked: Quantity, is_open: bool, hides: impl Fn(Quantity) -> bool + 'a) -> Self {
        let mut pane = self.with_cells(move |_, cell| match cell.quantity {
            Some(quantity) if quantity == asked && is_open => Cell::text("?").role(Role::Overlap).naming(asked),
            Some(quantity) if quantity == asked => cell.role(Role::Lit),
            Some(quantity) if is_open && hides(quantity) => Cell::text("░").role(Role::Muted),
            _ => cell,
        });
        let (rows, columns) = pane.extent();
        let hinted = match asked {
            Quantity::K(i, j) | Quantity::ModifiedK(i, j) => Some((i, j)),
            _ => None,
        };
        let cells = hinted
            .into_iter()
            .chain((0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))).take(SEARCHED));
        let place = { cells }.find(|&cell| pane.quantity_at(cell) == Some(asked));
        if let Block::Grid(grid) = &mut pane.block {
            grid.highlight = place;
        }
        pane
    }
}
