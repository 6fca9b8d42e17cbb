//! Packs panes into an area, each as high up and as far left as it fits.

use super::grid::Density;
use super::line::width;
use super::pane::Setter;
use crate::page::{Block, Need};

pub(super) const GUTTER: usize = 2;

/// Text is not wrapped narrower than this.
const NARROWEST: usize = 32;
/// The least that is of any use to a drawing or a pattern.
const SMALLEST_FIGURE: (usize, usize) = (24, 7);
/// A drawing takes this many columns where there are as many.
const AMPLE_FIGURE: usize = 46;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Area {
    pub fn right(self) -> usize {
        self.x + self.width
    }

    pub fn bottom(self) -> usize {
        self.y + self.height
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Placement {
    pub pane: usize,
    pub area: Area,
    pub density: Density,
}

#[derive(Clone)]
pub(super) struct Packing {
    pub area: Area,
    pub density: Density,
    /// Blank rows between panes that stand one above another.
    pub leading: usize,
    pub placed: Vec<Placement>,
}

impl Packing {
    pub fn put(&mut self, pane: usize, area: Area) {
        self.placed.push(Placement { pane, area, density: self.density });
    }

    /// The free rectangles, from the highest to the lowest.
    pub fn gaps(&self) -> Vec<Area> {
        let taken = || self.placed.iter().map(|placement| placement.area);
        let lefts = taken().map(|own| own.right() + GUTTER).chain([self.area.x]);
        let rights = || taken().map(|own| own.x.saturating_sub(GUTTER)).chain([self.area.right()]);
        let mut gaps = Vec::new();
        for (x, right) in lefts.flat_map(|x| rights().map(move |right| (x, right))).filter(|(x, right)| x < right) {
            let mut across: Vec<Area> =
                taken().filter(|own| own.x < right + GUTTER && x < own.right() + GUTTER).collect();
            across.sort_by_key(|own| own.y);
            let mut y = self.area.y;
            for own in across {
                gaps.push(Area { x, y, width: right - x, height: own.y.saturating_sub(y + self.leading) });
                y = y.max(own.bottom() + self.leading);
            }
            gaps.push(Area { x, y, width: right - x, height: self.area.bottom().saturating_sub(y) });
        }
        gaps.retain(|gap| gap.height > 1);
        gaps.sort_by_key(|gap| (gap.y, gap.x, usize::MAX - gap.width));
        gaps.dedup();
        gaps
    }

    /// The part of a gap that a pane takes, if it fits there whole.
    fn within(&self, setter: &Setter, gap: Area) -> Option<Area> {
        let title = setter.title_width();
        let (width, height) = match (&setter.pane.block, setter.grid_size(self.density)) {
            (_, Some((columns, rows))) => (columns.max(title.min(gap.width).max(title.min(26))), rows),
            (Block::Figure(_), _) => (gap.width.clamp(SMALLEST_FIGURE.0, AMPLE_FIGURE), SMALLEST_FIGURE.1),
            (Block::Pattern(_), _) => SMALLEST_FIGURE,
            (block, _) => {
                let longest = match block {
                    Block::Formulas(_) => setter.formulas().iter().map(|line| width(line)).max().unwrap_or(0),
                    _ => usize::MAX,
                };
                let room = longest.max(title).min(gap.width.max(NARROWEST));
                let ends = setter.wrapped(room).scan(1, |end, (_, lines)| {
                    *end += lines.len();
                    Some(*end)
                });
                let may_stop = |&end: &usize| setter.pane.need != Need::Extra || end <= gap.height;
                (room, ends.take_while(may_stop).last()?)
            }
        };
        (width <= gap.width && height <= gap.height).then_some(Area { width, height, ..gap })
    }

    /// Adds a pane where it ends highest. False if there is no room for all of it.
    pub fn add(&mut self, setters: &[Setter], pane: usize) -> bool {
        let places = self.gaps().into_iter().filter_map(|gap| self.within(&setters[pane], gap));
        places.min_by_key(|area| area.bottom()).map(|area| self.put(pane, area)).is_some()
    }

    /// Puts each of these panes into the first gap that can hold any of it. Tables stand side by side, and text has its gap's
    /// whole width. The first pane goes next to the drawing, in its column or its row.
    pub fn fill_gaps(&mut self, setters: &[Setter], panes: impl Iterator<Item = usize>) {
        (self.density, self.leading) = (Density::Normal, 1);
        for (index, pane) in panes.enumerate() {
            let (setter, mut gaps) = (&setters[pane], self.gaps());
            let is_text = setter.grid().is_none();
            if index == 0 && is_text {
                gaps.sort_by_key(|gap| (gap.y != self.area.y && gap.x != self.area.x, gap.width));
            }
            let narrowest = if !is_text {
                0
            } else if index == 0 {
                44
            } else {
                60
            };
            let fitted = |gap: Area| {
                self.within(setter, gap).map(|own| Area { width: if is_text { gap.width } else { own.width }, ..own })
            };
            gaps.into_iter()
                .filter(|gap| gap.width >= narrowest)
                .find_map(fitted)
                .into_iter()
                .for_each(|area| self.put(pane, area));
        }
    }

    /// Lets each pane's title run on to its neighbour, and each drawing take what is free beside and below it. The pane
    /// `fixed` keeps its size.
    pub fn spread(&mut self, setters: &[Setter], fixed: Option<usize>) {
        for index in (0..self.placed.len()).filter(|&index| Some(self.placed[index].pane) != fixed).collect::<Vec<_>>()
        {
            let (pane, mut own) = (self.placed[index].pane, self.placed[index].area);
            let others = || self.placed.iter().filter(|other| other.pane != pane).map(|other| other.area);
            let beside = others().filter(|other| other.x > own.x && other.y < own.bottom() && own.y < other.bottom());
            own.width = beside.map(|other| other.x - GUTTER).fold(self.area.right(), usize::min) - own.x;
            if setters[pane].grid().is_none()
                && matches!(setters[pane].pane.block, Block::Figure(_) | Block::Pattern(_))
            {
                let below = others().filter(|other| other.y > own.y && other.x < own.right() && own.x < other.right());
                own.height = below.map(|other| other.y).fold(self.area.bottom(), usize::min) - own.y;
            }
            self.placed[index].area = own;
        }
    }
}
