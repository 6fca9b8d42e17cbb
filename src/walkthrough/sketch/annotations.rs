//! Numbers, axes and dimensions on a drawing.

use super::{MOST_LABELLED, Sketch, line};
use crate::explain::print::{magnitude, stated};
use crate::explain::{Expr, Quantity};
use crate::lesson::Datum;
use crate::model::{Behaviour, Dof, Point, Property, Space};
use crate::page::symbols::arrow_glyph;
use crate::page::{Graphic, Medium, Role, Spot, Vector};
use crate::text::Dimension;

impl Sketch<'_> {
    pub fn numbers(self) -> Self {
        self.node_numbers().element_numbers()
    }

    pub fn node_numbers(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        self.marked_nodes().into_iter().for_each(|node| node_number(&mut self, node));
        self
    }

    /// The numbers of an element that is drawn on its own, on the side that its arrows leave free.
    pub fn own_node_numbers(mut self, e: usize) -> Self {
        self.facts.model.elements[e].nodes.iter().for_each(|&node| node_number(&mut self, node));
        self
    }

    /// A label on an element, which slides along a member if its middle is taken.
    pub(super) fn element_label(&mut self, e: usize, text: String, role: Role) -> &mut crate::page::Label {
        let model = self.facts.model;
        let spots = if model.elements[e].kind.is_slender() {
            [0.5, 0.33, 0.67, 0.25, 0.75].map(|t| self.on(e, t)).into()
        } else {
            vec![self.flat(model.centre(e)).into()]
        };
        let is_apart = model.view() == Space::Line || self.lanes.iter().any(|&lane| lane != 0);
        let member = (model.elements[e].kind.is_slender() && !is_apart).then(|| [0.0, 1.0].map(|t| self.along(e, t)));
        let toward = if model.elements[e].kind.is_spring() { self.outer_side(e) } else { Vector::zeros() };
        let label = self.figure.label(Vector::zeros(), toward, text, role);
        (label.spots, label.member) = (spots, member);
        label
    }

    pub fn element_numbers(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let mut elements = labelled_elements(&self);
        elements.sort_by_key(|e| !self.lit.elements.contains(e));
        for e in elements {
            let role = if self.lit.elements.contains(&e) { Role::Lit } else { Role::Plain };
            self.element_label(e, format!("({})", self.facts.element_id(e)), role);
        }
        self
    }

    /// An arrowhead on each member, from its first node to its second.
    pub fn directions(self) -> Self {
        labelled_elements(&self).into_iter().fold(self, Self::direction)
    }

    pub fn direction(mut self, e: usize) -> Self {
        if self.facts.model.elements[e].kind.is_slender() {
            let glyph = match arrow_glyph(self.direction_of(e)) {
                '→' => '▶',
                '↑' => '▲',
                '←' => '◀',
                '↓' => '▼',
                '↗' => '◥',
                '↖' => '◤',
                '↙' => '◣',
                _ => '◢',
            };
            self.figure.glyph(self.on(e, 0.82), glyph, Role::Result);
        }
        self
    }

    /// Each DOF as an arrow with its number.
    pub fn dofs(mut self, role: impl Fn(usize) -> Option<Role>) -> Self {
        if self.is_skeleton {
            return self;
        }
        let facts = self.facts;
        let nodes = if facts.mesh.dofs.len() <= 24 {
            (0..facts.model.nodes.len()).collect()
        } else {
            self.lit.nodes.iter().copied().take(2).collect::<Vec<_>>()
        };
        for node in nodes {
            for (dof, i) in facts.mesh.dofs.of_node(node) {
                let (at, text, Some(role)) = (self.at(node), (i + 1).to_string(), role(i)) else { continue };
                if dof == Dof::T {
                    let side = if facts.model.space == Space::Line { Vector::y() } else { self.open_side(node) };
                    self.figure.label(at, side, facts.symbol(Quantity::D(i)), role);
                    self.take(node, side);
                } else if facts.model.view() == Space::Line {
                    line::arrow_beside(&mut self, node, (1.0, 1.0), facts.symbol(Quantity::D(i)), role);
                } else if !dof.is_rotation() {
                    let direction = self.heading(Point::ith(dof.axis(), 1.0));
                    labelled_arrow(&mut self, at, direction, 4.0, text, role);
                    self.take(node, direction);
                } else if facts.model.behaviour == Behaviour::Out {
                    let direction = self.heading(Point::ith(dof.axis(), 1.0));
                    labelled_arrow(&mut self, at, direction, 4.0, format!("↺{text}"), role);
                } else if facts.model.view() == Space::Plane {
                    let side = self.clearest(
                        node,
                        &[
                            Vector::new(0.0, -1.0),
                            Vector::new(-0.7, -0.7),
                            Vector::new(-0.7, 0.7),
                            Vector::new(0.7, -0.7),
                        ],
                    );
                    self.figure.turn(at, true, (side, text), role);
                    self.take(node, side);
                }
            }
        }
        self
    }

    /// The points at which a plane element is integrated, if there are several.
    pub fn gauss_points(mut self, e: usize) -> Self {
        let (model, shape) = (self.facts.model, self.facts.mesh.continuum(e).parent);
        for (index, &(natural, _)) in shape.gauss.iter().enumerate().filter(|_| shape.gauss.len() > 1) {
            let at = self
                .flat(model.points(e).enumerate().map(|(node, point)| point * (shape.function)(node, natural).0).sum());
            self.figure.label(at, Vector::zeros(), format!("g{}", index + 1), Role::Result);
        }
        self
    }

    /// A member's local axes, from its first node.
    pub fn local_axes(mut self, e: usize) -> Self {
        let axes = self.facts.mesh.member(e).axes;
        let origin = Spot::from(self.along(e, 0.0));
        for axis in 0..self.facts.model.view().dimensions() {
            let direction = self.heading(axes.row(axis).transpose());
            let tip = origin.moved(direction * if axis == 0 { 10.0 } else { 5.0 });
            self.figure.add(Graphic::Arrow { tail: origin, tip }, Role::Result);
            self.take(self.facts.model.elements[e].nodes[0], direction);
            self.figure.label(tip, direction, ["x′", "y′", "z′"][axis].into(), Role::Result);
        }
        self
    }

    /// Each spring's stiffness, on the spring.
    pub fn stiffnesses(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let facts = self.facts;
        for e in labelled_elements(&self).into_iter().filter(|&e| facts.model.elements[e].kind.is_spring()) {
            let k = Quantity::Given(Datum::Property {
                section: facts.model.elements[e].section,
                property: Property::Spring,
            });
            let label = self.element_label(e, stated(facts, k), Role::Plain);
            label.toward = if label.spots[0].offset.y > 0.0 { label.toward } else { -label.toward };
        }
        self
    }

    /// The global axes, beside a spatial model.
    pub fn global_axes(mut self) -> Self {
        if self.facts.model.view() == Space::Spatial {
            let corners = self.figure.spots(crate::page::Medium::Cells);
            let at = corners.iter().fold(Vector::repeat(f64::MAX), |low, spot| low.inf(&spot.at));
            let origin = Spot { at, offset: Vector::new(-26.0, 0.0) };
            for axis in 0..3 {
                let direction = self.heading(Point::ith(axis, 1.0));
                let tip = origin.moved(self.flat(Point::ith(axis, 10.0)));
                self.figure.stroke([origin, tip], crate::page::Pen::Thin, Role::Muted);
                self.figure.label(tip, direction, ["x", "y", "z"][axis].into(), Role::Muted);
            }
        }
        self
    }

    /// Chains of dimensions below and to the right of a plane model, between its distinct coordinates.
    pub fn dimensions(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let facts = self.facts;
        if facts.model.view() == Space::Spatial {
            return self.global_axes();
        }
        if !facts.mesh.has(|kind| !(kind.is_spring() && kind.lies_along_x())) {
            return self;
        }
        let (low, high) = facts.model.bounds();
        let spots = [Medium::Cells, Medium::Picture].map(|medium| self.figure.spots(medium)).concat();
        let close = 1e-9 * facts.mesh.size;
        for axis in 0..2 {
            let mut marks: Vec<f64> = if facts.model.nodes.len() <= 200 {
                facts.model.nodes.iter().map(|node| node.at[axis]).collect()
            } else {
                vec![low[axis], high[axis]]
            };
            marks.sort_by(f64::total_cmp);
            marks.dedup_by(|a, b| (*a - *b).abs() <= close);
            if marks.len() > 7 || marks.windows(2).any(|pair| pair[1] - pair[0] < 0.08 * facts.mesh.size) {
                marks = vec![low[axis], high[axis]];
            }
            // The line stands clear of whatever sticks out on that side.
            let (edge, outwards) = if axis == 0 { (low.y, -Vector::y()) } else { (high.x, Vector::x()) };
            let beyond = spots
                .iter()
                .filter(|spot| (spot.at[1 - axis] - edge).abs() <= close)
                .map(|spot| spot.offset.dot(&outwards))
                .fold(0.0, f64::max);
            let offset = outwards * if axis == 0 { ((beyond - 3.0) / 4.0).ceil() * 4.0 + 5.4 } else { beyond + 8.0 };
            for pair in marks.windows(2).filter(|pair| pair[1] - pair[0] > close) {
                let ends = [pair[0], pair[1]]
                    .map(|mark| if axis == 0 { Vector::new(mark, edge) } else { Vector::new(edge, mark) });
                let [from, to] = [pair[0], pair[1]].map(|mark| {
                    let node = facts.model.nodes.iter().position(|node| node.at[axis] == mark).unwrap_or(0);
                    Expr::Of(Quantity::Given(Datum::Coordinate { node, axis }))
                });
                self.figure.dimension(ends, offset, magnitude(facts, to - from, &facts.units(Dimension::LENGTH)));
            }
        }
        self
    }
}

fn node_number(sketch: &mut Sketch, node: usize) {
    let role = if sketch.node_role(node) == Role::Lit { Role::Lit } else { Role::Label };
    sketch.figure.label(sketch.at(node), sketch.open_side(node), sketch.facts.node_id(node).to_string(), role);
}

fn labelled_elements(sketch: &Sketch) -> Vec<usize> {
    let count = sketch.facts.model.elements.len();
    if count <= MOST_LABELLED { (0..count).collect() } else { sketch.lit.elements.iter().copied().take(4).collect() }
}

fn labelled_arrow(sketch: &mut Sketch, at: Vector, direction: Vector, length: f64, text: String, role: Role) {
    let end = sketch.figure.force(at, direction, (0.0, length), true, role);
    sketch.figure.label(end, direction, text, role);
}
