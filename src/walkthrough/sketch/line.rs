//! What is special to springs and to models on a line: elements side by side are drawn apart, and arrows run beside the line.

use super::{MOST_LABELLED, Sketch};
use crate::model::{Behaviour, Model, Property, Space};
use crate::page::symbols::left_of;
use crate::page::{Figure, Graphic, Label, Medium, Pen, Role, Spot, Vector};

/// How far apart the lanes are.
const LANE: f64 = 8.0;

/// From this share of the greatest thickness on, a bar among cells has all four rows of dots.
const FULL: f64 = 0.875;

/// For each element, 0 if it lies on its own axis, and otherwise 1, −1, 2 and so on, clear of those that it would cover.
pub(super) fn lanes(model: &Model) -> Vec<i32> {
    let count = model.elements.len();
    if count > MOST_LABELLED {
        return Vec::new();
    }
    let range = |e: usize| {
        let [from, to] = model.ends(e).map(|end| end.x);
        [from.min(to), from.max(to)]
    };
    let covers = |a: usize, b: usize| {
        let (one, other) = (&model.elements[a], &model.elements[b]);
        let are_members = one.kind.is_slender() && other.kind.is_slender();
        let overlap = model.space == Space::Line && range(a)[0] < range(b)[1] && range(b)[0] < range(a)[1];
        are_members && (overlap || one.nodes.iter().all(|node| other.nodes.contains(node)))
    };
    // A long one would pass through the nodes of the short ones, so those take the axis.
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| (range(a)[1] - range(a)[0]).total_cmp(&(range(b)[1] - range(b)[0])));
    let mut lanes = vec![0; count];
    for (index, &e) in order.iter().enumerate() {
        let is_free = |&lane: &i32| order[..index].iter().all(|&other| lanes[other] != lane || !covers(e, other));
        lanes[e] = (1..).map(|k| k / 2 * if k % 2 == 0 { 1 } else { -1 }).find(is_free).unwrap_or(0);
    }
    lanes
}

impl Sketch<'_> {
    /// A point along a member as it is drawn, in its lane.
    pub(super) fn on(&self, e: usize, fraction: f64) -> Spot {
        let across = left_of(self.direction_of(e));
        let across = if (across.y, across.x) < (0.0, 0.0) { -across } else { across };
        Spot { at: self.along(e, fraction), offset: across * LANE * f64::from(self.lanes.get(e).copied().unwrap_or(0)) }
    }
}

/// A member between two points, with a link from each to its lane.
pub(super) fn member(sketch: &mut Sketch, e: usize, nodes: [Spot; 2], pen: Pen, role: Role) {
    let (model, aside) = (sketch.facts.model, sketch.on(e, 0.0).offset);
    let ends = nodes.map(|node| node.moved(aside));
    for (node, end) in nodes.into_iter().zip(ends).filter(|_| aside != Vector::zeros()) {
        sketch.figure.stroke([node, end], pen, role);
    }
    if model.elements[e].kind.is_spring() && pen != Pen::Dotted {
        return sketch.figure.add(Graphic::Zigzag { ends }, role);
    }
    if model.space != Space::Line || pen != Pen::Member || model.elements.len() > MOST_LABELLED {
        return sketch.figure.stroke(ends, pen, role);
    }
    // In a picture a bar is as thick as it is rigid.
    let rigidity = |e: usize, end: usize| {
        let section = model.section_at(e, model.ends(e)[end].x);
        [Property::A, Property::EA, Property::GJ]
            .into_iter()
            .filter(|&own| model.is_thermal() || own != Property::A)
            .find_map(|own| section.find(own))
            .unwrap_or(0.0)
    };
    let largest =
        (0..model.elements.len()).map(|e| rigidity(e, 0).max(rigidity(e, 1))).fold(f64::MIN_POSITIVE, f64::max);
    let corner =
        |(end, side): (usize, f64)| ends[end].moved(Vector::y() * side * (0.6 + 1.2 * rigidity(e, end) / largest));
    let corners = [(0, 1.0), (1, 1.0), (1, -1.0), (0, -1.0)].map(corner);
    sketch.figure.add_in(Medium::Picture, Graphic::Body { corners: corners.into() }, role);
    let is_uneven = (0..model.elements.len())
        .filter(|&e| !model.elements[e].kind.is_spring())
        .any(|e| rigidity(e, 0).min(rigidity(e, 1)) < FULL * largest);
    if is_uneven && role < Role::Lit {
        in_dots(&mut sketch.figure, ends, [0, 1].map(|end| rigidity(e, end) / largest), role);
    } else {
        sketch.figure.add_in(Medium::Cells, Graphic::Stroke { points: ends.into(), pen }, role);
    }
}

/// A tapering or stepped bar among cells: from one to four rows of dots, as its ends have these shares of the greatest thickness.
fn in_dots(figure: &mut Figure, ends: [Spot; 2], shares: [f64; 2], role: Role) {
    let thick = usize::from(shares[1] > shares[0]);
    let (from, to, most, least) = (ends[thick], ends[1 - thick], shares[thick], shares[1 - thick]);
    for (row, needed) in [(0.0, 0.0), (-1.0, 0.375), (1.0, 0.625), (-2.0, FULL)].into_iter().filter(|row| most >= row.1)
    {
        let reach = if least >= needed { 1.0 } else { (most - needed) / (most - least) };
        let end = Spot { at: from.at.lerp(&to.at, reach), ..from };
        let points = [from, end].map(|spot| spot.moved(Vector::y() * row)).into();
        figure.add_in(Medium::Cells, Graphic::Stroke { points, pen: Pen::Thin }, role);
    }
}

/// An arrow that starts over a node if `row` is 1, or under it if it is −1, and points along x if `sense` is positive.
pub(in crate::walkthrough) fn arrow_beside<'s>(
    sketch: &'s mut Sketch,
    node: usize,
    (row, sense): (f64, f64),
    text: String,
    role: Role,
) -> &'s mut Label {
    let direction = Vector::x() * sense.signum();
    let tail = Spot { at: sketch.at(node), offset: Vector::y() * 4.0 * row };
    let tip = tail.moved(direction * 8.0);
    sketch.take(node, Vector::y() * row);
    sketch.figure.add(Graphic::Arrow { tail, tip }, role);
    let turns = sketch.facts.model.behaviour == Behaviour::Out && !text.is_empty() && !text.starts_with('↺');
    sketch.figure.label(tip, direction, if turns { format!("↺{text}") } else { text }, role)
}
