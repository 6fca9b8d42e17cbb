//! Rasterises a figure: Braille for curves and slopes, line characters where a line is level or upright.

use super::canvas::{Canvas, Layer, cell_of};
use super::fit::{Fit, Outline};
use super::labels;
use super::line::Line;
use crate::page::symbols::arrow_glyph;
use crate::page::{Detail, Figure, Pen, Role, Shape, Vector};

pub(super) fn set(figure: &Figure, outline: &Outline, size: (usize, usize)) -> Vec<Line> {
    let fit = outline.fit(figure, size);
    let mut canvas = Canvas::new(size.0, size.1);
    for (shape, role, _) in figure.shapes.iter().filter(|(.., detail)| [Detail::Always, fit.detail].contains(detail)) {
        draw(&mut canvas, &fit, shape, *role);
    }
    // In a thumbnail, labels would cover the drawing; only the lit nodes keep theirs.
    let is_thumbnail = fit.scale.component_mul(&outline.span).norm() < 30.0 && figure.pins.len() > 2;
    labels::place(&mut canvas, &fit, figure.labels.iter().filter(|label| !is_thumbnail || (label.role == Role::Lit && label.toward != Vector::zeros())));
    canvas.lines()
}

fn draw(canvas: &mut Canvas, fit: &Fit, shape: &Shape, role: Role) {
    match shape {
        Shape::Stroke { points, pen } => {
            let dots: Vec<Vector> = points.iter().map(|&spot| fit.dot(spot)).collect();
            for pair in dots.windows(2) {
                match pen {
                    Pen::Member => member(canvas, pair[0], pair[1], role),
                    Pen::Thin => canvas.line(pair[0], pair[1], 1, role, Layer::Dots),
                    Pen::Dotted => canvas.line(pair[0], pair[1], 3, role, Layer::Shading),
                }
            }
        }
        Shape::Arrow { tail, tip } => arrow(canvas, fit.dot(*tail), fit.dot(*tip), role),
        Shape::Arrows { ends, direction } => {
            let [from, to] = ends.map(|end| fit.dot(end));
            let count = ((to - from).amax() / 4.0).round().clamp(1.0, 400.0) as usize;
            let step = (to - from) * 4.0 / (to - from).amax().max(4.0);
            let first = (from + to - step * (count - 1) as f64) / 2.0;
            (0..count).for_each(|k| head(canvas, first + step * k as f64, *direction, role));
        }
        Shape::Glyph { at, glyph } => canvas.put(cell_of(fit.dot(*at)), *glyph, role, Layer::Symbol),
        Shape::Turn { at, counter_clockwise } => {
            canvas.put(cell_of(fit.dot(*at)), if *counter_clockwise { '↺' } else { '↻' }, role, Layer::Symbol);
        }
        Shape::Hatch { ribs } => {
            let ribs: Vec<[Vector; 2]> = ribs.iter().map(|&(base, tip)| [base, tip].map(|at| fit.dot(at.into()))).collect();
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

/// Draws a level or an upright line with characters; false for any other.
fn rule(canvas: &mut Canvas, from: Vector, to: Vector, role: Role) -> bool {
    let (start, end) = (cell_of(from), cell_of(to));
    let [level, upright] = if role >= Role::Lit { ['━', '┃'] } else { ['─', '│'] };
    if (from.y - to.y).abs() < 0.01 {
        (start.0.min(end.0).max(0)..=start.0.max(end.0).min(canvas.columns)).for_each(|column| canvas.put((column, start.1), level, role, Layer::Rule));
    } else if (from.x - to.x).abs() < 0.01 {
        (start.1.min(end.1).max(0)..=start.1.max(end.1).min(canvas.rows)).for_each(|row| canvas.put((start.0, row), upright, role, Layer::Rule));
    } else {
        return false;
    }
    true
}

fn member(canvas: &mut Canvas, from: Vector, to: Vector, role: Role) {
    if !rule(canvas, from, to, role) {
        canvas.line(from, to, 1, role, Layer::Dots);
        if role >= Role::Lit {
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
