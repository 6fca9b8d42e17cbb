//! Finds each label of a drawing a place that covers no other label, and as little ink as it can.

use std::f64::consts::FRAC_PI_4;

use super::class;
use super::svg::Drawing;
use super::words::escaped;
use crate::page::{HEAT, Label, Role, Vector};
use crate::typeset::width;

/// Half of a character's box, in pixels.
const HALF: (f64, f64) = (3.5, 6.5);

/// The least and the greatest corner of what it holds.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Bounds(Option<(Vector, Vector)>);

impl Bounds {
    pub fn hold(&mut self, point: Vector) {
        self.0 = Some(self.0.map_or((point, point), |(low, high)| (low.inf(&point), high.sup(&point))));
    }

    pub fn corner(self) -> Vector {
        self.0.unwrap_or_default().0
    }

    pub fn size(self) -> Vector {
        self.0.unwrap_or_default().1 - self.corner()
    }
}

pub(super) fn place(drawing: &mut Drawing, labels: &[Label]) {
    let mut taken: Vec<(Vector, Vector)> = Vec::new();
    for label in labels.iter().filter(|label| !label.text.is_empty()) {
        let half = Vector::new(HALF.0 * width(&label.text) as f64, HALF.1);
        let wanted = Vector::new(label.toward.x, -label.toward.y).try_normalize(1e-9);
        let mut places = Vec::new();
        for (rank, &spot) in label.spots.iter().enumerate() {
            let anchor = drawing.pixel(spot);
            for (side, gap) in (0..16).map(|k| {
                (
                    Vector::new((f64::from(k) * FRAC_PI_4).cos(), (f64::from(k) * FRAC_PI_4).sin()),
                    if k < 8 { 4.0 } else { 13.0 },
                )
            }) {
                let centre = anchor + side.map(f64::round).component_mul(&half) + side * gap;
                let turning = wanted.map_or(0.3 * (1.0 + side.y) + 4.0 * (side.x * side.y).abs(), |wanted| {
                    1.5 * (1.0 - wanted.dot(&side))
                });
                places.push((0.6 * rank as f64 + gap / 8.0 + turning, centre));
            }
            places.extend(wanted.is_none().then_some((0.6 * rank as f64, anchor)));
        }
        let covers = |centre: Vector, other: Vector, reach: Vector| (centre - other).abs() < reach;
        let free = places
            .into_iter()
            .filter(|&(_, centre)| !taken.iter().any(|&(other, own)| covers(centre, other, own + half)));
        let inked = free.map(|(cost, centre)| {
            (cost + 0.5 * drawing.ink.iter().filter(|&&dot| covers(centre, dot, half)).count() as f64, centre)
        });
        let Some((_, centre)) = inked.min_by(|a, b| a.0.total_cmp(&b.0)) else { continue };
        taken.push((centre, half));
        [centre - half, centre + half].into_iter().for_each(|corner| drawing.bounds.hold(corner));
        let look = match label.role {
            Role::Heat(level) | Role::HeatMark(level) => format!("style=\"color:#{:06x}\"", HEAT[usize::from(level)]),
            role => format!("class=\"{}\"", class(role)),
        };
        drawing.markup +=
            &format!("<text {look} x=\"{:.1}\" y=\"{:.1}\">{}</text>\n", centre.x, centre.y, escaped(&label.text));
    }
}
