//! An open lesson: the current step, and where the learner is looking in it.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::action::Way;
use crate::explain::{Facts, Quantity};
use crate::lesson::Stage;
use crate::page::{Block, Need, Page};
use crate::text::Numbers;
use crate::walkthrough::{Scene, Step, View, Worked};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Cursor {
    pub pane: usize,
    pub cell: (usize, usize),
}

/// What the key table needs to know of the current page, noted after each update so that it need not be built again.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Shape {
    pub can_inspect: bool,
    /// Whether the cursor's pane has anything to move over.
    pub has_cells: bool,
    pub under_cursor: Option<Quantity>,
}

pub(super) struct Tutor {
    pub worked: Arc<Worked>,
    pub steps: Vec<Step>,
    pub at: usize,
    /// Elements of a large model that the learner has asked to see.
    pub asked: BTreeSet<usize>,
    pub view: View,
    pub cursor: Option<Cursor>,
    pub is_zoomed: bool,
    pub shape: Shape,
}

impl Tutor {
    pub fn new(worked: Worked) -> Self {
        let asked = BTreeSet::new();
        let steps = worked.steps(&asked);
        Self { worked: worked.into(), steps, at: 0, asked, view: View::default(), cursor: None, is_zoomed: false, shape: Shape::default() }
    }

    pub fn step(&self) -> Step {
        self.steps[self.at]
    }

    pub fn go_to(&mut self, index: usize) {
        self.at = index.min(self.steps.len() - 1);
        (self.cursor, self.is_zoomed) = (None, false);
    }

    /// A mechanism's steps end early; a later stage leads to where they stop.
    pub fn go_to_stage(&mut self, stage: Stage) {
        self.go_to(self.steps.partition_point(|step| step.stage() < stage));
    }

    /// Takes another analysis of the lesson, and stays on the same step or the nearest that it has.
    pub fn replace(&mut self, worked: Arc<Worked>) {
        let steps = worked.steps(&self.asked);
        let kept = self.steps[..=self.at].iter().rev().find_map(|old| steps.iter().position(|new| new == old));
        let is_same = kept.is_some_and(|index| steps[index] == self.step());
        (self.worked, self.steps) = (worked, steps);
        if is_same { self.at = kept.unwrap_or(0) } else { self.go_to(kept.map_or(0, |index| index + 1)) }
    }

    /// Builds the current page and lends it out.
    pub fn with_page<T>(&self, numbers: Numbers, use_page: impl FnOnce(Page, Scene) -> T) -> T {
        let facts = Facts::new(&self.worked.lesson, &self.worked.analysis, numbers);
        let scene = Scene { spotlight: self.cursor.and(self.shape.under_cursor), view: self.view, ..Scene::new(&facts) };
        use_page(scene.page_among(&self.steps, self.at), scene)
    }

    /// The pane that fills the screen when zoomed.
    pub fn zoomed_pane(&self, page: &Page) -> usize {
        self.cursor.map_or_else(|| main_pane(page), |cursor| cursor.pane)
    }
}

/// The pane that a page is mostly about.
fn main_pane(page: &Page) -> usize {
    (0..page.panes.len()).rev().max_by_key(|&i| (page.panes[i].need == Need::Essential, page.panes[i].extent().0 * page.panes[i].extent().1)).unwrap_or(0)
}

impl Cursor {
    pub fn entering(page: &Page, pane: usize) -> Self {
        let own = &page.panes[pane];
        let named = || (0..own.extent().0.min(20)).flat_map(|row| (0..own.extent().1.min(20)).map(move |column| (row, column))).find(|&cell| own.quantity_at(cell).is_some());
        Self { pane, cell: own.as_grid().and_then(|grid| grid.highlight).or_else(named).unwrap_or((0, 0)) }
    }

    /// The next pane either way. Drawings take their turn only when the pane fills the screen.
    pub fn cycled(current: Option<Self>, page: &Page, forwards: bool, is_zoomed: bool) -> Option<Self> {
        let count = page.panes.len();
        let takes_cursor = |&pane: &usize| is_zoomed || (page.panes[pane].extent().0 > 0 && !matches!(page.panes[pane].block, Block::Figure(_)));
        let (start, skip) = current.map_or((main_pane(page), usize::from(is_zoomed)), |cursor| (cursor.pane, 1));
        let order = (skip..count + skip).map(|step| if forwards { (start + step) % count } else { (start + count * 2 - step) % count });
        order.into_iter().find(takes_cursor).map(|pane| Self::entering(page, pane))
    }

    pub fn moved(self, way: Way, distance: usize) -> Self {
        let (row, column) = self.cell;
        let cell = match way {
            Way::Up => (row.saturating_sub(distance), column),
            Way::Down => (row + distance, column),
            Way::Left => (row, column.saturating_sub(distance)),
            Way::Right => (row, column + distance),
        };
        Self { cell, ..self }
    }

    /// Back inside its pane, or gone with it.
    pub fn within(self, page: &Page) -> Option<Self> {
        let (rows, columns) = page.panes.get(self.pane)?.extent();
        Some(Self { cell: (self.cell.0.min(rows.saturating_sub(1)), self.cell.1.min(columns.saturating_sub(1))), ..self })
    }
}
