//! Loads and other forces on a drawing. An arrow shows the direction, so its label gives the size without a sign.

use super::{Sketch, line};
use crate::explain::Quantity;
use crate::explain::print::{in_words, magnitude, with_unit};
use crate::fem::element::SpanLoad;
use crate::lesson::Datum;
use crate::model::kind::Family;
use crate::model::{Dof, Load, LoadField, Point, Space};
use crate::page::{Graphic, Medium, Pen, Role, Spot, Vector};
use crate::text::{abridged, say};

const MOST_LOADS: usize = 40;
const MOST_LABELS: usize = 12;

impl Sketch<'_> {
    pub fn loads(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let model = self.facts.model;
        let labels = self.figure.labels.len();
        for (index, load) in model.loads.iter().enumerate().step_by(model.loads.len().div_ceil(MOST_LOADS).max(1)) {
            match (load, load.element()) {
                (&Load::Force { node, dof, .. }, _) => self.nodal_force(
                    node,
                    Point::ith(dof.axis(), 1.0),
                    dof,
                    Quantity::Given(Datum::Load(index, LoadField::Value)),
                    Role::Load,
                ),
                (&Load::Aimed { node, angle, .. }, _) => {
                    let (s, c) = angle.to_radians().sin_cos();
                    let size = Quantity::Given(Datum::Load(index, LoadField::Value));
                    self.nodal_force(node, Point::new(c, s, 0.0), Dof::Ux, size, Role::Load)
                }
                (_, Some(e)) => span_load(&mut self, e, index),
                (Load::Source { .. }, _) => super::heat::load(&mut self, model.elements.len() / 2, index),
                _ => {
                    let at = self.flat(model.centre(model.elements.len() / 2));
                    self.figure.label(at, -Vector::y(), "↓γ".into(), Role::Load);
                }
            }
        }
        // Among many loads, equal ones share a label.
        let mut own = self.figure.labels.split_off(labels);
        if own.len() > MOST_LABELS {
            let mut seen = std::collections::HashSet::new();
            own.retain(|label| seen.insert(label.text.clone()));
        }
        self.figure.left_out += model.loads.len().saturating_sub(MOST_LOADS) + own.len().saturating_sub(MOST_LABELS);
        self.figure.labels.extend(own.into_iter().take(MOST_LABELS));
        self
    }

    /// The loads on one element alone.
    pub fn loads_on(mut self, e: usize) -> Self {
        if self.is_skeleton {
            return self;
        }
        self.facts.mesh.loads_on(e).iter().take(MOST_LABELS).for_each(|&index| span_load(&mut self, e, index));
        self
    }

    /// A force along `axis`, or a moment about it, of the quantity's value. It keeps to the clearer side of the node.
    pub fn nodal_force(&mut self, node: usize, axis: Point, dof: Dof, quantity: Quantity, role: Role) {
        let value = self.facts.shown(quantity);
        if value == 0.0 {
            return;
        }
        let (at, text) = (self.at(node), label(self, quantity));
        if dof == Dof::T {
            return super::heat::at_node(self, node, value > 0.0, text, role).quantity = Some(quantity);
        }
        if self.facts.model.view() == Space::Line {
            let row = if role == Role::Load { 1.0 } else { -1.0 };
            let text = if dof.is_rotation() { format!("↺{text}") } else { text };
            return line::arrow_beside(self, node, (row, axis.x * value), text, role).quantity = Some(quantity);
        }
        if dof.is_rotation() && self.facts.model.view() == Space::Plane {
            let side = self.open_side(node);
            self.figure.turn(at, value > 0.0, (side, format!(" {text}")), role).quantity = Some(quantity);
            return self.take(node, side);
        }
        let direction = self.heading(axis * value);
        let side = self.clearest(node, &[-direction, direction]);
        // A reaction stands beyond its support's symbol rather than along a member.
        let is_behind =
            |side: Vector| self.taken.get(&node).is_some_and(|taken| taken.iter().any(|other| other.dot(&side) > 0.9));
        let side = if self.clearance(node, side) < 0.1 {
            [side, -side].into_iter().find(|&side| is_behind(side)).unwrap_or(side)
        } else {
            side
        };
        let gap = if is_behind(side) { 4.0 + 2.0 * side.x.abs() } else { 0.0 };
        let end = self.figure.force(at, direction, (gap, 6.0 - 2.0 * direction.y.abs()), side == direction, role);
        let text = if dof.is_rotation() { format!("↺{text}") } else { text };
        self.figure.label(end, side, text, role).quantity = Some(quantity);
        self.take(node, side);
    }
}

fn label(sketch: &Sketch, quantity: Quantity) -> String {
    magnitude(sketch.facts, quantity.into(), &sketch.facts.unit(quantity))
}

fn span_load(sketch: &mut Sketch, e: usize, index: usize) {
    let facts = sketch.facts;
    match facts.model.elements[e].kind.family {
        _ if facts.model.is_thermal() => super::heat::load(sketch, e, index),
        Family::Line(_) => on_member(sketch, e, index),
        Family::Rod(_) => on_rod(sketch, e, index),
        Family::Domain(_) => traction(sketch, e, index),
    }
}

/// All that a rod takes acts along it.
fn on_rod(sketch: &mut Sketch, e: usize, index: usize) {
    let (facts, rod, load) = (sketch.facts, sketch.facts.mesh.rod(e), &sketch.facts.model.loads[index]);
    let quantity = Quantity::Given(Datum::Load(index, LoadField::Value));
    let sense =
        |xi: f64| rod.sense(load.direction()) * facts.model.load_at(index, LoadField::Value, rod.x(xi)).signum();
    let shares: Vec<f64> = load.positions().into_iter().map(|at| at / rod.run.abs()).collect();
    let above = |t: f64| sketch.on(e, t).moved(Vector::y() * 4.0);
    let (at, text) = match (load, &shares[..]) {
        (Load::SelfWeight, _) => return,
        (Load::Misfit { .. }, _) => (sketch.on(e, 0.35), format!("δ={}", with_unit(facts, quantity))),
        (Load::Temperature { .. }, _) => (sketch.on(e, 0.35), format!("ΔT={}", with_unit(facts, quantity))),
        (_, &[at]) => {
            let tail = above(at);
            sketch.figure.add(Graphic::Arrow { tail, tip: tail.moved(Vector::x() * 8.0 * sense(at)) }, Role::Load);
            (tail, label(sketch, quantity))
        }
        _ => {
            let [from, to] = shares[..].try_into().unwrap_or([0.08, 0.92]);
            let (ends, middle) = ([from, to].map(above), (from + to) / 2.0);
            let (at, end) = (above(middle), Quantity::Given(Datum::Load(index, LoadField::EndValue)));
            sketch.figure.add(Graphic::Arrows { ends, direction: Vector::x() * sense(middle) }, Role::Load);
            let text = match (in_words(facts, quantity), load) {
                (Some(formula), _) => format!("{} = {}", facts.symbol(quantity), abridged(&formula, 20)),
                (_, Load::Distributed { q, .. }) if q[0] != q[1] => {
                    format!("{}…{}", magnitude(facts, quantity.into(), ""), label(sketch, end))
                }
                _ => label(sketch, quantity),
            };
            (at, if rod.dof().is_rotation() { format!("↺{text}") } else { text })
        }
    };
    if sketch.figure.labels.iter().all(|label| label.text != text) {
        sketch.figure.label(at, Vector::y(), text, Role::Load).quantity = Some(quantity);
    }
}

fn on_member(sketch: &mut Sketch, e: usize, index: usize) {
    let facts = sketch.facts;
    let member = facts.mesh.member(e);
    let quantity = Quantity::Given(Datum::Load(index, LoadField::Value));
    let Some(load) = member.span_load(index).filter(|_| facts.model.loads[index] != Load::SelfWeight) else {
        return;
    };
    let (text, outside) = (label(sketch, quantity), sketch.outer_side(e));
    let (at, toward, text) = match load {
        SpanLoad::Spread { range, q, along } => {
            let (at, toward) =
                spread(sketch, e, index, range.map(|x| x / member.length), q, member.axes.tr_mul(&along));
            let end = label(sketch, Quantity::Given(Datum::Load(index, LoadField::EndValue)));
            let varying = format!("{}…{end}", magnitude(facts, quantity.into(), ""));
            let text = if q[0] == q[1] { text } else { varying };
            let is_projected = matches!(facts.model.loads[index], Load::Distributed { is_projected: true, .. });
            (at, toward, if is_projected { say!(facts.lang, "label-projected", q = text) } else { text })
        }
        SpanLoad::Point { at, p, along } => {
            let direction = sketch.heading(member.axes.tr_mul(&along) * if p < 0.0 { -1.0 } else { 1.0 });
            let is_under_spread = member.span_loads().any(|other| matches!(other, SpanLoad::Spread { .. }));
            (
                sketch.figure.force(
                    sketch.along(e, at / member.length),
                    direction,
                    (0.0, if is_under_spread { 16.0 } else { 5.0 }),
                    false,
                    Role::Load,
                ),
                -direction,
                text,
            )
        }
        SpanLoad::Couple { at, m } => {
            let at = Spot::from(sketch.along(e, at / member.length));
            sketch.figure.add(Graphic::Turn { at, counter_clockwise: m > 0.0 }, Role::Load);
            (at, outside, text)
        }
        SpanLoad::Twist { t } => {
            let (at, toward) = spread(sketch, e, index, [0.0, 1.0], [t; 2], member.axes.row(0).transpose());
            (at, toward, format!("↺{text}"))
        }
        SpanLoad::Thermal { .. } => {
            let at = sketch.along(e, 0.35);
            let value = |field| with_unit(facts, Quantity::Given(Datum::Load(index, field)));
            let top = sketch.heading(member.axes.row(1).transpose());
            match facts.model.loads[index] {
                Load::Gradient { .. } => {
                    sketch.figure.label(at, -top, format!("ΔT={}", value(LoadField::EndValue)), Role::Load);
                    (at.into(), top, format!("ΔT={}", value(LoadField::Value)))
                }
                Load::Misfit { .. } => (at.into(), outside, format!("δ={}", value(LoadField::Value))),
                _ => (at.into(), outside, format!("ΔT={}", value(LoadField::Value))),
            }
        }
    };
    sketch.figure.label(at, toward, text, Role::Load).quantity = Some(quantity);
}

/// A row of arrows outside one side of a plane element.
fn traction(sketch: &mut Sketch, e: usize, index: usize) {
    let model = sketch.facts.model;
    let Load::Traction { side, dir, q, .. } = model.loads[index] else { return };
    let (ends, outwards) = sketch.edge(e, side);
    let direction = dir.axis().map_or(outwards, |axis| sketch.heading(Point::ith(axis, 1.0))) * q.signum();
    let [start, end] = ends.map(|at| Spot { at, offset: outwards * 4.0 });
    let across = direction.dot(&outwards);
    if across.abs() < 0.3 {
        sketch.figure.add(Graphic::Arrows { ends: [start, end], direction }, Role::Load);
    } else {
        let [near, far] =
            [0.6, 6.0].map(|reach| ends.map(|at| Spot { at, offset: direction * across.signum() * reach }));
        let (tails, tips) = if across > 0.0 { (near, far) } else { (far, near) };
        sketch.figure.add_in(Medium::Cells, Graphic::Arrows { ends: [start, end], direction }, Role::Load);
        sketch.figure.add_in(Medium::Picture, Graphic::Comb { tails, tips }, Role::Load);
    }
    let text = label(sketch, Quantity::Given(Datum::Load(index, LoadField::Value)));
    if sketch.figure.labels.iter().all(|label| label.text != text) {
        sketch.figure.label(Spot { at: ends[0].lerp(&ends[1], 0.5), ..start }, outwards, text, Role::Load);
    }
}

/// A row of arrows between two fractions of a member's length. Returns where its label goes.
fn spread(
    sketch: &mut Sketch,
    e: usize,
    index: usize,
    range: [f64; 2],
    q: [f64; 2],
    direction: Point,
) -> (Spot, Vector) {
    let (direction, largest) = (sketch.heading(direction), q[0].abs().max(q[1].abs()).max(f64::MIN_POSITIVE));
    let is_axial = direction.dot(&sketch.direction_of(e)).abs() > 0.95;
    let side = if is_axial { sketch.outer_side(e) } else { -direction * (q[0] + q[1]).signum() };
    // Each further spread load on a member stands on top of those before it.
    let member = sketch.facts.mesh.member(e);
    let is_under = |other: &&usize| {
        **other < index
            && matches!(member.span_load(**other), Some(SpanLoad::Spread { range: [from, to], .. }) if from < range[1] * member.length && to > range[0] * member.length)
    };
    let base = (2.0 + 2.0 * side.y.abs()) * if is_axial && side.y.abs() < 0.5 { 2.0 } else { 1.0 }
        + 8.0 * member.loads.iter().filter(is_under).count().min(2) as f64;
    let at = |sketch: &Sketch, t: f64, height: f64| Spot {
        at: sketch.along(e, range[0] + t * (range[1] - range[0])),
        offset: sketch.on(e, 0.0).offset + side * (base + height),
    };
    let height = |t: f64| {
        if is_axial {
            0.0
        } else {
            1.0 + if q[0] == q[1] { 1.2 } else { 6.0 } * (q[0] + t * (q[1] - q[0])).abs() / largest
        }
    };
    let peak = height(0.0).max(height(1.0));
    let (first, last) = if is_axial { (0.12, 0.88) } else { (0.0, 1.0) };
    let stops = if q[0] * q[1] < 0.0 { vec![first, q[0] / (q[0] - q[1]), last] } else { vec![first, last] };
    for pair in stops.windows(2) {
        let middle = q[0] + (pair[0] + pair[1]) / 2.0 * (q[1] - q[0]);
        let (ends, direction) = ([pair[0], pair[1]], direction * middle.signum());
        let arrows = Graphic::Arrows { ends: ends.map(|t| at(sketch, t, 0.0)), direction };
        if is_axial {
            sketch.figure.add(arrows, Role::Load);
            continue;
        }
        // In a picture the arrows reach down to the member, and are as long as the load is great.
        let foot = -2.0 * side.y.abs() - 1.3;
        let top = |t: f64| foot + (height(t) - 1.0) / (peak - 1.0) * (peak - foot);
        let (near, far) = (ends.map(|t| at(sketch, t, foot)), ends.map(|t| at(sketch, t, top(t))));
        let (tails, tips) = if direction.dot(&side) < 0.0 { (far, near) } else { (near, far) };
        sketch.figure.add_in(Medium::Cells, arrows, Role::Load);
        sketch.figure.add_in(Medium::Picture, Graphic::Comb { tails, tips }, Role::Load);
        sketch.figure.add_in(Medium::Picture, Graphic::Stroke { points: far.into(), pen: Pen::Thin }, Role::Load);
    }
    if !is_axial {
        for (end, node) in
            sketch.facts.model.elements[e].nodes.iter().enumerate().filter(|&(end, _)| range[end] == end as f64)
        {
            let inwards = sketch.direction_of(e) * if end == 0 { 1.0 } else { -1.0 };
            sketch.take(*node, (side + inwards * 0.6).normalize());
        }
        let outline =
            [at(sketch, 0.0, -1.0), at(sketch, 0.0, height(0.0)), at(sketch, 1.0, height(1.0)), at(sketch, 1.0, -1.0)];
        if q[0] != q[1] {
            sketch.figure.add_in(Medium::Cells, Graphic::Stroke { points: outline.into(), pen: Pen::Thin }, Role::Load);
        }
    }
    (at(sketch, 0.5, if q[0] == q[1] { 0.0 } else { height(0.5) }), side)
}
