//! Chooses the scale and the position at which a figure fills its pane.

use super::line::width;
use crate::page::{Detail, Figure, Spot, Vector};

/// From model coordinates to dots.
#[derive(Debug, Clone, Copy)]
pub(super) struct Fit {
    pub scale: Vector,
    origin: Vector,
    /// How much larger than their smallest the symbols are drawn.
    pub zoom: f64,
    pub detail: Detail,
}

/// Along one axis: model coordinates with the dots that are needed beyond each.
struct Reach(Vec<(f64, f64)>);

impl Reach {
    /// Of the points with one offset, only the two outermost can matter.
    fn new(points: impl Iterator<Item = (f64, f64)>) -> Self {
        let mut outermost: Vec<(f64, f64, f64)> = Vec::new();
        for (at, offset) in points.filter(|(at, _)| at.is_finite()) {
            let offset = (offset * 2.0).round() / 2.0;
            match outermost.iter_mut().find(|(known, ..)| *known == offset) {
                Some((_, low, high)) => (*low, *high) = (low.min(at), high.max(at)),
                None => outermost.push((offset, at, at)),
            }
        }
        Self(outermost.into_iter().flat_map(|(offset, low, high)| [(low, offset), (high, offset)]).collect())
    }

    fn bounds(&self, scale: f64) -> (f64, f64) {
        self.0
            .iter()
            .map(|(at, offset)| at * scale + offset)
            .fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)))
    }

    /// The largest scale at which everything stays within `room` dots.
    fn largest_scale(&self, room: f64) -> f64 {
        let pairs = self.0.iter().flat_map(|low| self.0.iter().map(move |high| (high.0 - low.0, high.1 - low.1)));
        let widest = pairs.clone().map(|(span, _)| span).fold(0.0, f64::max);
        pairs
            .filter(|&(span, _)| span > 0.3 * widest)
            .map(|(span, extra)| (room - extra).max(0.2 * room) / span)
            .fold(f64::INFINITY, f64::min)
    }
}

/// What a figure needs of its pane, gathered once so that many pane sizes can be tried.
pub(super) struct Outline {
    /// By level of detail, then without and with the labels, then by axis.
    reaches: [[[Reach; 2]; 2]; 2],
    pub span: Vector,
    stretches: bool,
}

const LARGE_ZOOM: f64 = 1.25;

impl Outline {
    pub fn new(figure: &Figure) -> Self {
        let reaches = [(Detail::Small, 1.0), (Detail::Large, LARGE_ZOOM)].map(|(detail, zoom)| {
            let mut spots: Vec<Spot> =
                figure.spots(detail).into_iter().map(|spot| Spot { offset: spot.offset * zoom, ..spot }).collect();
            let along = |spots: &[Spot]| {
                [0, 1].map(|axis| Reach::new(spots.iter().map(|spot| (spot.at[axis], spot.offset[axis]))))
            };
            let bare = along(&spots);
            for label in &figure.labels {
                let (spot, half) = (label.spots[0], width(&label.text) as f64);
                let side =
                    label.toward.map(|part| if part.abs() > 0.38 * label.toward.norm() { part.signum() } else { 0.0 });
                let centre = spot.offset * zoom + Vector::new(side.x * (half + 2.0), side.y * 4.0);
                spots.extend(
                    [-1.0, 1.0].map(|end| Spot { at: spot.at, offset: centre + Vector::x() * end * (half - 1.0) }),
                );
            }
            [bare, along(&spots)]
        });
        let span = Vector::from([0, 1].map(|axis| {
            let (low, high) = reaches[0][0][axis]
                .0
                .iter()
                .fold((f64::MAX, f64::MIN), |(low, high), &(at, _)| (low.min(at), high.max(at)));
            (high - low).max(0.0)
        }));
        Self { reaches, span, stretches: figure.stretches }
    }

    fn scale_at(&self, level: usize, (columns, rows): (usize, usize)) -> Vector {
        let room = [1.9 * columns as f64 - 3.0, 4.0 * rows as f64 - 4.0].map(|room| room.max(0.5));
        let [bare, labelled] = &self.reaches[level];
        // Labels can move, so they may take only so much from the drawing.
        let along = |axis: usize| {
            labelled[axis]
                .largest_scale(room[axis])
                .max(if rows < 8 { 1.0 } else { 0.62 } * bare[axis].largest_scale(room[axis]))
        };
        let scale = Vector::new(along(0), along(1));
        let scale = if self.stretches { scale } else { Vector::repeat(scale.min()) };
        scale.map(|scale| if scale.is_finite() { scale } else { 1.0 })
    }

    /// Full symbols are drawn once the structure is several times their size.
    fn level(&self, size: (usize, usize)) -> usize {
        let drawn = self.scale_at(1, size).component_mul(&self.span);
        usize::from(size.1 >= 20 && (drawn.y >= 64.0 || drawn.x >= 150.0))
    }

    /// The dots that the structure spans each way in a pane of this size, with small symbols.
    pub fn drawn(&self, size: (usize, usize)) -> Vector {
        self.scale_at(0, size).component_mul(&self.span)
    }

    /// The rows that symbols and labels take, beside the structure itself.
    pub fn spare_rows(&self) -> usize {
        let (low, high) = self.reaches[0][1][1].bounds(0.0);
        ((high - low).max(0.0) / 4.0).round() as usize + 1
    }

    pub fn fit(&self, figure: &Figure, size: (usize, usize)) -> Fit {
        let level = self.level(size);
        let mut scale = self.scale_at(level, size);
        let pin = figure.pins.first().copied();
        if let Some(pin) = pin.filter(|_| !self.stretches) {
            // A slightly smaller scale often puts every node in the middle of a cell.
            let miss = |scale: f64| {
                let off = |distance: f64, cell: f64| {
                    (distance * scale / cell - (distance * scale / cell).round()).abs() * cell
                };
                figure
                    .pins
                    .iter()
                    .take(40)
                    .map(|at| off(at.x - pin.x, 2.0).max(off(at.y - pin.y, 4.0)))
                    .fold(0.0, f64::max)
            };
            let cost = |&share: &f64| miss(scale.x * share) + 7.0 * (1.0 - share);
            scale *= (0..80)
                .map(|step| 1.0 - f64::from(step) / 400.0)
                .min_by(|a, b| cost(a).total_cmp(&cost(b)))
                .unwrap_or(1.0);
        }
        let middle = |axis: usize, room: f64| {
            let [(bare_low, bare_high), (low, high)] =
                [0, 1].map(|labelled| self.reaches[level][labelled][axis].bounds(scale[axis]));
            let slack = (room - (bare_high - bare_low)).max(0.0) / 2.0;
            let centre = (bare_low + bare_high) / 2.0;
            centre + ((low + high) / 2.0 - centre).max(-slack).min(slack)
        };
        let (columns, rows) = (size.0 as f64, size.1 as f64);
        let origin =
            Vector::new(columns - 0.5 - middle(0, 2.0 * columns - 2.0), 2.0 * rows - 0.5 + middle(1, 4.0 * rows - 4.0));
        let mut fit =
            Fit { scale, origin, zoom: [1.0, LARGE_ZOOM][level], detail: [Detail::Small, Detail::Large][level] };
        if let Some(pin) = pin {
            let at = fit.dot(pin.into());
            // Just short of the centre, so that a level line takes the upper of the two middle rows of dots.
            fit.origin +=
                Vector::new(((at.x - 0.51) / 2.0).round() * 2.0 + 0.4, ((at.y - 1.51) / 4.0).round() * 4.0 + 1.4) - at;
        }
        fit
    }
}

impl Fit {
    pub fn dot(&self, spot: Spot) -> Vector {
        let up = spot.at.component_mul(&self.scale) + spot.offset * self.zoom;
        self.origin + Vector::new(up.x, -up.y)
    }
}
