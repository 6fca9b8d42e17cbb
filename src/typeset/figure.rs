//! Rasterises a figure: Braille for curves and slopes, line characters where a line is level or upright.

use super::ascii::{self, spelt};
use super::canvas::{Canvas, Layer, cell_of};
use super::fit::Fit;
use super::labels;
use super::line::Line;
use crate::page::symbols::{arrow_glyph, zigzag};
use crate::page::{Extent, Figure, Graphic, Medium, Pen, Role, Vector};

/// The lines, and how many of the figure's loads and labels are left out.
pub(super) fn set(figure: &Figure, extent: &Extent, size: (usize, usize)) -> (Vec<Line>, usize) {
    let fit = Fit::new(figure, extent, size);
    let mut canvas = Canvas::new(size.0, size.1);
    figure.shapes_in(Medium::Cells).for_each(|(shape, role)| draw(&mut canvas, &fit, shape, role));
    let unplaced = labels::place(&mut canvas, &fit, figure);
    let is_outside = |(shape, _): &(&Graphic, Role)| matches!(shape, Graphic::Arrow { tip, .. } if canvas.layer(cell_of(fit.dot(*tip))).is_none());
    let outside = figure.shapes_in(Medium::Cells).filter(is_outside).count();
    (canvas.lines(), figure.left_out + unplaced + outside)
}

/// A member's own characters hide the dots in their cells, so a diagram is drawn at least this many dots tall.
fn least_ordinate(direction: Vector) -> f64 {
    2.4 + 1.2 * direction.y.abs()
}

fn draw(canvas: &mut Canvas, fit: &Fit, shape: &Graphic, role: Role) {
    match shape {
        Graphic::Stroke { points, pen } => {
            let dots: Vec<Vector> = points.iter().map(|&spot| fit.dot(spot)).collect();
            match pen {
                Pen::Member => dots.windows(2).for_each(|pair| member(canvas, pair[0], pair[1], role)),
                Pen::Thin | Pen::Curve => canvas.path(&dots, 1, role, Layer::Dots),
                Pen::Dotted => canvas.path(&dots, 3, role, Layer::Shading),
            }
        }
        Graphic::Arrow { tail, tip } => arrow(canvas, fit.dot(*tail), fit.dot(*tip), role),
        Graphic::Arrows { ends, direction } => {
            let [from, to] = ends.map(|end| fit.dot(end));
            let count = ((to - from).amax() / 4.0).round().clamp(1.0, 400.0) as usize;
            let step = (to - from) * 4.0 / (to - from).amax().max(4.0);
            let first = (from + to - step * (count - 1) as f64) / 2.0;
            (0..count).for_each(|k| head(canvas, first + step * k as f64, *direction, role));
        }
        Graphic::Zigzag { ends } => spring(canvas, ends.map(|end| fit.dot(end)), role),
        // Only pictures have these.
        Graphic::Comb { .. } | Graphic::Body { .. } => {}
        Graphic::Glyph { at, glyph } => canvas.put(cell_of(fit.dot(*at)), *glyph, role, Layer::Symbol),
        Graphic::Turn { at, counter_clockwise } => {
            let (column, row) = cell_of(fit.dot(*at));
            for (glyph, column) in spelt(if *counter_clockwise { "↺" } else { "↻" }).chars().zip(column..) {
                canvas.put((column, row), glyph, role, Layer::Symbol);
            }
        }
        Graphic::Shade { corners } => {
            let corners: Vec<(Vector, f64)> = corners.iter().map(|&at| (fit.dot(at.into()), 0.0)).collect();
            covered(&corners, (canvas.columns, canvas.rows), |(column, half), _| {
                let cell = (column, half.div_euclid(2));
                if canvas.layer(cell) == Some(Layer::Empty) {
                    canvas.put(cell, '░', role, Layer::Shading);
                }
            });
        }
        Graphic::Patch { corners, is_outlined } => {
            let corners: Vec<(Vector, f64)> = corners.iter().map(|&(at, level)| (fit.dot(at.into()), level)).collect();
            covered(&corners, (canvas.columns, canvas.rows), |cell, level| canvas.paint(cell, level));
            for (k, (from, _)) in corners.iter().enumerate().filter(|_| *is_outlined) {
                canvas.line(*from, corners[(k + 1) % corners.len()].0, 1, role, Layer::Dots);
            }
        }
        Graphic::Hatch { ribs } => {
            let mut ribs: Vec<[Vector; 2]> =
                ribs.iter().map(|&(base, tip)| [base, tip].map(|at| fit.dot(at.into()))).collect();
            let peak = ribs.iter().map(|[base, tip]| tip - base).max_by(|a, b| a.norm().total_cmp(&b.norm()));
            let gain = peak.and_then(|peak| Some(least_ordinate(peak.try_normalize(1e-9)?) / peak.norm()));
            ribs.iter_mut().for_each(|[base, tip]| *tip = base.lerp(tip, gain.unwrap_or(1.0).max(1.0)));
            let mut due = 0.0;
            for pair in ribs.windows(2) {
                let length = (pair[1][0] - pair[0][0]).norm().min(4000.0);
                while due < length {
                    let [base, tip] = [0, 1].map(|end| pair[0][end].lerp(&pair[1][end], due / length));
                    canvas.line(base, tip, 2, role, Layer::Shading);
                    due += 4.0;
                }
                due -= length;
                canvas.line(pair[0][1], pair[1][1], 1, role, Layer::Dots);
            }
            for [base, tip] in ribs.first().into_iter().chain(ribs.last()) {
                canvas.line(*base, *tip, 1, role, Layer::Dots);
            }
        }
    }
}

/// Visits the half cells of a polygon, each as a column and a half row, as a fan of triangles around its middle with levels blended across each.
fn covered(corners: &[(Vector, f64)], (columns, rows): (i32, i32), mut visit: impl FnMut((i32, i32), f64)) {
    let count = corners.len() as f64;
    let middle = corners
        .iter()
        .fold((Vector::zeros(), 0.0), |(at, level), corner| (at + corner.0 / count, level + corner.1 / count));
    // Even a patch smaller than a cell leaves its mark.
    let half_of = |dot: Vector| cell_of(Vector::new(dot.x, 2.0 * dot.y + 0.5));
    visit(half_of(middle.0), middle.1);
    let (low, high) = corners.iter().fold((middle.0, middle.0), |(low, high), (at, _)| (low.inf(at), high.sup(at)));
    if (high - low).amax() < 2.0 {
        return;
    }
    let (first, last) = (half_of(low), half_of(high));
    for (column, row) in (first.0.max(0)..=last.0.min(columns))
        .flat_map(|column| (first.1.max(0)..=last.1.min(2 * rows)).map(move |row| (column, row)))
    {
        let from_middle = Vector::new(2.0 * f64::from(column) + 0.5, 2.0 * f64::from(row) + 0.5) - middle.0;
        let within = |k: usize| {
            let (a, b) = (corners[k], corners[(k + 1) % corners.len()]);
            let (to_a, to_b) = (a.0 - middle.0, b.0 - middle.0);
            let (s, t) = (from_middle.perp(&to_b) / to_a.perp(&to_b), to_a.perp(&from_middle) / to_a.perp(&to_b));
            (s >= -1e-9 && t >= -1e-9 && s + t <= 1.0 + 1e-9)
                .then_some(middle.1 + s * (a.1 - middle.1) + t * (b.1 - middle.1))
        };
        (0..corners.len()).find_map(within).into_iter().for_each(|level| visit((column, row), level));
    }
}

/// Draws a level or an upright line with characters; false for any other.
fn rule(canvas: &mut Canvas, from: Vector, to: Vector, role: Role) -> bool {
    let (start, end) = (cell_of(from), cell_of(to));
    let [level, upright] = if role >= Role::Lit { ['━', '┃'] } else { ['─', '│'] };
    if (from.y - to.y).abs() < 0.01 {
        (start.0.min(end.0).max(0)..=start.0.max(end.0).min(canvas.columns))
            .for_each(|column| canvas.put((column, start.1), level, role, Layer::Rule));
    } else if (from.x - to.x).abs() < 0.01 {
        (start.1.min(end.1).max(0)..=start.1.max(end.1).min(canvas.rows))
            .for_each(|row| canvas.put((start.0, row), upright, role, Layer::Rule));
    } else {
        return false;
    }
    true
}

fn member(canvas: &mut Canvas, from: Vector, to: Vector, role: Role) {
    if !rule(canvas, from, to, role) {
        canvas.line(from, to, 1, role, Layer::Dots);
        if role >= Role::Lit && !ascii::is_in_force() {
            let beside = if (to.x - from.x).abs() > (to.y - from.y).abs() { Vector::y() } else { Vector::x() };
            canvas.line(from + beside, to + beside, 1, role, Layer::Dots);
        }
    }
}

fn arrow(canvas: &mut Canvas, tail: Vector, tip: Vector, role: Role) {
    if (tip - tail).norm() > 1.5 && !rule(canvas, tail, tip, role) {
        canvas.line(tail, tip, 1, role, Layer::Dots);
    }
    head(canvas, tip, Vector::new(tip.x - tail.x, tail.y - tip.y), role);
}

fn head(canvas: &mut Canvas, at: Vector, direction: Vector, role: Role) {
    if canvas.layer(cell_of(at)) < Some(Layer::Symbol) {
        canvas.put(cell_of(at), arrow_glyph(direction), role, Layer::Symbol);
    }
}

fn spring(canvas: &mut Canvas, [from, to]: [Vector; 2], role: Role) {
    if (from.y - to.y).abs() > 0.01 {
        return zigzag([from, to], 2.0).windows(2).for_each(|pair| canvas.line(pair[0], pair[1], 1, role, Layer::Dots));
    }
    rule(canvas, from, to, role);
    let ((middle, row), half) = (cell_of((from + to) / 2.0), ((to.x - from.x).abs() as i32 / 8).clamp(1, 4));
    for (column, glyph) in (middle - half..middle + half).zip(['╱', '╲'].into_iter().cycle()) {
        canvas.put((column, row), glyph, role, Layer::Symbol);
    }
}
