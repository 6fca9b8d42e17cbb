//! Sets the pattern of a large matrix: a square of dots, one wherever it has entries.

use super::canvas::{Canvas, Layer};
use super::line::Line;
use crate::page::{Pattern, Role, Vector};

pub(super) fn set(pattern: &Pattern, (columns, rows): (usize, usize)) -> Vec<Line> {
    let size = pattern.grid.rows.max(1) as f64;
    let room = (2 * columns.saturating_sub(2)).min(4 * rows).max(1) as f64;
    // A whole number of dots for each entry keeps equal blocks equal.
    let scale = if room >= size { (room / size).floor() } else { room / size };
    let (wide, tall) = ((size * scale / 2.0).ceil() as usize, (size * scale / 4.0).ceil() as usize);
    let mut canvas = Canvas::new(wide + 2, tall);
    for row in 0..tall as i32 {
        [0, wide as i32 + 1].into_iter().for_each(|column| canvas.put((column, row), '│', Role::Muted, Layer::Rule));
    }
    for &(row, column, length, role) in &pattern.blocks {
        let dots = |first: usize| {
            let start = (first as f64 * scale) as usize;
            start..(((first + length) as f64 * scale) as usize).max(start + 1)
        };
        for (x, y) in dots(column).flat_map(|x| dots(row).map(move |y| (x, y))) {
            canvas.dot(Vector::new(x as f64 + 2.0, y as f64), role, Layer::Dots);
        }
    }
    canvas.lines()
}
