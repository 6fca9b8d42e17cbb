//! Drawings of the model, built up in layers: `Sketch::new(scene).structure().supports().loads()`.

mod annotations;
mod diagrams;
pub(super) mod heat;
pub(super) mod line;
mod loads;
mod results;
mod stress;
mod supports;

use std::collections::HashMap;

use super::Scene;
use crate::explain::{Facts, Subject};
use crate::model::{Kind, Point, Space};
use crate::page::symbols::left_of;
use crate::page::{Figure, Graphic, Medium, Pane, Pen, Role, Spot, Vector};
use crate::text::say;

/// With more nodes or elements than this, only the lit ones are marked and numbered.
const MOST_LABELLED: usize = 30;

/// With more plane elements than this, their inner edges would fill the drawing.
const MOST_MESHED: usize = 160;

/// Among more members than this, one would be too small to show its forces.
const MOST_AROUND: usize = 8;

/// With more members than this, they are drawn in dots.
const MOST_RULED: usize = 400;

/// More lines than this only blacken a drawing.
const MOST_DRAWN: usize = 3000;

pub(crate) struct Sketch<'a> {
    facts: &'a Facts<'a>,
    /// Nobody will see it, so its elements, supports, loads and labels may be left out.
    is_skeleton: bool,
    /// The share of its displacements that a moving drawing has reached.
    amplitude: f64,
    pub figure: Figure,
    lit: Subject,
    /// The directions around each node that members, supports and arrows have taken.
    taken: HashMap<usize, Vec<Vector>>,
    /// What the page's right and up are in the model.
    axes: [Point; 2],
    lanes: Vec<i32>,
}

impl<'a> Sketch<'a> {
    pub fn new(scene: Scene<'a>) -> Self {
        let Scene { facts, is_skeleton, view, .. } = scene;
        let (turn, tilt) =
            (f64::from(25 + 15 * view.turn.0).to_radians(), f64::from(20 + 10 * view.turn.1).to_radians());
        let right = Point::new(turn.cos(), turn.sin(), 0.0);
        let up = Point::new(-turn.sin() * tilt.sin(), turn.cos() * tilt.sin(), tilt.cos());
        let axes = if facts.model.view() != Space::Spatial { [Point::x(), Point::y()] } else { [right, up] };
        let lit = scene.spotlight.map(|quantity| facts.subject(quantity)).unwrap_or_default();
        Sketch {
            facts,
            is_skeleton,
            amplitude: view.amplitude.unwrap_or(1.0),
            figure: Figure::default(),
            lit,
            taken: HashMap::new(),
            lanes: line::lanes(facts.model),
            axes,
        }
    }

    pub fn pane(self) -> Pane<'a> {
        let title = say!(self.facts.lang, "pane-structure");
        self.titled(title)
    }

    pub fn titled(self, title: String) -> Pane<'a> {
        Pane::figure(title, self.figure)
    }

    /// Lights elements, unless the cursor has already chosen what to light.
    pub fn lighting(mut self, elements: impl IntoIterator<Item = usize>) -> Self {
        if self.lit.elements.is_empty() {
            self.lit.elements.extend(elements);
        }
        self
    }

    pub fn lighting_nodes(mut self, nodes: impl IntoIterator<Item = usize>) -> Self {
        if self.lit.nodes.is_empty() {
            self.lit.nodes.extend(nodes);
        }
        self
    }

    pub fn flat(&self, point: Point) -> Vector {
        Vector::from(self.axes.map(|axis| axis.dot(&point)))
    }

    /// A direction of the model on the page; one that points at the viewer is drawn aslant.
    fn heading(&self, direction: Point) -> Vector {
        self.flat(direction).try_normalize(1e-6 * direction.norm()).unwrap_or_else(|| Vector::new(-0.6, -0.8))
    }

    pub fn at(&self, node: usize) -> Vector {
        self.flat(self.facts.model.nodes[node].at)
    }

    fn along(&self, e: usize, fraction: f64) -> Vector {
        let [start, end] = self.facts.model.ends(e);
        self.flat(start.lerp(&end, fraction))
    }

    fn direction_of(&self, e: usize) -> Vector {
        let [start, end] = self.facts.model.ends(e);
        self.heading(end - start)
    }

    /// The side of a member that faces away from the middle of the structure, or else upwards.
    fn outer_side(&self, e: usize) -> Vector {
        let (normal, model) = (left_of(self.direction_of(e)), self.facts.model);
        let sample = model.nodes.iter().step_by(model.nodes.len().div_ceil(50));
        let away: Vector = sample.map(|node| self.along(e, 0.5) - self.flat(node.at)).sum();
        let lean = normal.dot(&(away + Vector::new(-1e-7, 1e-6) * model.length(e)));
        if lean < 0.0 { -normal } else { normal }
    }

    /// How clear of everything else a direction from a node is: 2 when it is wide open, 0 when it is taken.
    fn clearance(&self, node: usize, direction: Vector) -> f64 {
        let facts = self.facts;
        let towards = facts.mesh.elements_at(node).iter().flat_map(|&e| {
            let others = facts.model.elements[e].nodes.iter().filter(move |&&other| other != node);
            others.map(move |&other| self.heading(facts.model.nodes[other].at - facts.model.nodes[node].at))
        });
        let taken = self.taken.get(&node).into_iter().flatten().copied();
        towards.chain(taken).map(|other| 1.0 - other.dot(&direction)).fold(2.0, f64::min)
    }

    /// The clearest of some directions; of nearly equal ones, the first.
    fn clearest(&self, node: usize, directions: &[Vector]) -> Vector {
        let better = |best: Vector, next: &Vector| {
            if self.clearance(node, *next) > self.clearance(node, best) + 0.05 { *next } else { best }
        };
        directions.iter().fold(directions[0], better)
    }

    fn open_side(&self, node: usize) -> Vector {
        if self.facts.model.view() == Space::Line {
            return self.clearest(node, &[-Vector::y(), Vector::y(), Vector::new(-0.7, -0.7)]);
        }
        let around =
            [(-1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 1.0), (1.0, 1.0), (0.0, -1.0), (-1.0, -1.0), (1.0, -1.0)];
        self.clearest(node, &around.map(|(x, y)| Vector::new(x, y).normalize()))
    }

    fn take(&mut self, node: usize, direction: Vector) {
        self.taken.entry(node).or_default().push(direction);
    }

    /// All elements, or an even sample of very many, and the lit ones.
    fn drawn_elements(&self) -> Vec<usize> {
        let count = self.facts.model.elements.len();
        (0..if self.is_skeleton { 0 } else { count })
            .step_by(count.div_ceil(MOST_DRAWN))
            .chain(self.lit.elements.iter().copied().filter(|_| count > MOST_DRAWN))
            .collect()
    }

    fn marked_nodes(&self) -> Vec<usize> {
        let model = self.facts.model;
        let of_lit = self
            .lit
            .elements
            .iter()
            .take(4)
            .filter(|&&e| model.elements[e].kind.is_slender())
            .flat_map(|&e| model.elements[e].nodes.iter().copied());
        let mut nodes: Vec<usize> = if model.nodes.len() <= MOST_LABELLED {
            (0..model.nodes.len()).collect()
        } else {
            of_lit.chain(self.lit.nodes.iter().copied().take(12)).collect()
        };
        nodes.sort_unstable();
        nodes.dedup();
        nodes
    }

    /// The elements and the nodes.
    pub fn structure(self) -> Self {
        self.structure_by(Pen::Member, |_| Role::Plain)
    }

    pub fn structure_by(mut self, pen: Pen, role: impl Fn(usize) -> Role) -> Self {
        // A line character fills its cell, so in a crowd the last member drawn would hide all that cross it.
        let is_crowded = pen == Pen::Member && self.facts.model.elements.len() > MOST_RULED;
        self.figure.is_of_model = true;
        for (e, side) in self.drawn_lines() {
            let role = if self.lit.elements.contains(&e) { Role::Lit } else { role(e) };
            self.line(e, side, if is_crowded && role != Role::Lit { Pen::Thin } else { pen }, role);
        }
        for node in self.marked_nodes() {
            self.figure.pins.push(self.at(node));
            if pen != Pen::Dotted {
                self.node_mark(node);
            }
        }
        self
    }

    fn side_count(&self, e: usize) -> usize {
        self.facts.model.elements[e].kind.parent().map_or(1, |shape| shape.sides.len())
    }

    /// The `(element, side)` pairs to draw; a member is its own one side. A fine mesh shows only its outline.
    fn drawn_lines(&self) -> Vec<(usize, usize)> {
        let (model, all_sides) = (self.facts.model, |e| (0..self.side_count(e)).map(move |side| (e, side)));
        if model.elements.len() <= MOST_MESHED || self.is_skeleton {
            return self.drawn_elements().into_iter().flat_map(all_sides).collect();
        }
        let rest = self
            .drawn_elements()
            .into_iter()
            .filter(|&e| model.elements[e].kind.is_slender() || self.lit.elements.contains(&e));
        let outline = &self.facts.analysis.outline().sides;
        outline
            .iter()
            .copied()
            .step_by(outline.len().div_ceil(MOST_DRAWN).max(1))
            .chain(rest.flat_map(all_sides))
            .collect()
    }

    /// Points along a side, made from a value at each node: straight between corners, or a parabola through three.
    fn along_side(&self, e: usize, side: usize, at_node: impl Fn(usize) -> Point) -> Vec<Point> {
        let element = &self.facts.model.elements[e];
        let points: Vec<Point> = element
            .kind
            .parent()
            .map_or(&[0, 1][..], |shape| shape.sides[side])
            .iter()
            .map(|&own| at_node(element.nodes[own]))
            .collect();
        let [start, end, middle] = points[..] else { return points };
        (0..=6)
            .map(|k| f64::from(k) / 6.0)
            .map(|t| start.lerp(&end, t) + (middle - (start + end) / 2.0) * 4.0 * t * (1.0 - t))
            .collect()
    }

    /// The two corners of a plane element's side, and the direction that leads out of it there.
    fn edge(&self, e: usize, side: usize) -> ([Vector; 2], Vector) {
        let points = self.along_side(e, side, |node| self.facts.model.nodes[node].at);
        let ends = [points[0], points[points.len() - 1]].map(|at| self.flat(at));
        let normal = left_of((ends[1] - ends[0]).normalize());
        (ends, normal * normal.dot(&(ends[0] - self.flat(self.facts.model.centre(e)))).signum())
    }

    fn line(&mut self, e: usize, side: usize, pen: Pen, role: Role) {
        let model = self.facts.model;
        if !model.elements[e].kind.is_slender() {
            let points: Vec<Vector> =
                self.along_side(e, side, |node| model.nodes[node].at).into_iter().map(|at| self.flat(at)).collect();
            return self.figure.stroke(
                points,
                if pen == Pen::Member && model.nodes.len() > MOST_LABELLED { Pen::Thin } else { pen },
                role,
            );
        }
        let ends = [0.0, 1.0].map(|fraction| self.along(e, fraction));
        line::member(self, e, ends.map(Spot::from), pen, role);
        self.figure.members.extend((model.elements.len() <= 2 * MOST_LABELLED).then_some(ends));
        for &end in self.facts.model.elements[e].hinge.ends().iter().filter(|_| pen != Pen::Dotted) {
            if !self.is_pinned(self.facts.model.elements[e].nodes[end]) {
                let inwards = self.direction_of(e) * if end == 0 { 1.0 } else { -1.0 };
                for (medium, gap) in [(Medium::Cells, 2.2 + 2.0 * inwards.y.abs()), (Medium::Picture, 2.1)] {
                    let at = Spot { at: ends[end], offset: inwards * gap };
                    self.figure.add_in(medium, Graphic::Glyph { at, glyph: '○' }, role);
                }
            }
        }
    }

    /// Whether every member that bends is hinged at this node, and there is one.
    fn is_pinned(&self, node: usize) -> bool {
        let elements = self.facts.mesh.elements_at(node).iter().map(|&e| &self.facts.model.elements[e]);
        let mut bending = elements.filter(|element| element.kind.bends()).peekable();
        bending.peek().is_some()
            && bending.all(|element| element.hinge.ends().iter().any(|&end| element.nodes[end] == node))
    }

    fn node_role(&self, node: usize) -> Role {
        let is_lit = self.lit.nodes.contains(&node)
            || (self.lit.nodes.is_empty()
                && self.lit.elements.iter().any(|&e| self.facts.model.elements[e].nodes.contains(&node)));
        if is_lit { Role::Lit } else { Role::Plain }
    }

    fn node_mark(&mut self, node: usize) {
        let glyph = match () {
            _ if self.lit.nodes.contains(&node) => '◉',
            _ if self.is_pinned(node) => '○',
            _ => '●',
        };
        self.figure.glyph(self.at(node), glyph, self.node_role(node));
    }

    /// Shades plane elements, so that a coarse mesh does not look like a truss.
    pub fn body(mut self) -> Self {
        let model = self.facts.model;
        for e in (0..model.elements.len()).filter(|&e| {
            model.nodes.len() <= MOST_LABELLED && model.view() == Space::Plane && !model.elements[e].kind.is_slender()
        }) {
            let corners = (0..self.side_count(e))
                .flat_map(|side| self.along_side(e, side, |node| model.nodes[node].at).into_iter().skip(1))
                .map(|at| self.flat(at))
                .collect();
            self.figure.add(Graphic::Shade { corners }, Role::Muted);
        }
        self
    }

    /// One element on its own. In a small structure of members it stays in its place, among the others in dots.
    pub fn only(mut self, e: usize) -> Self {
        self.lit = Subject { elements: vec![e], nodes: Vec::new() };
        let (mesh, count) = (self.facts.mesh, self.facts.model.elements.len());
        if count <= MOST_AROUND && !mesh.has(Kind::is_continuum) {
            self.figure.is_of_model = true;
            (0..count).filter(|&other| other != e).for_each(|other| self.line(other, 0, Pen::Dotted, Role::Muted));
        }
        (0..self.side_count(e)).for_each(|side| self.line(e, side, Pen::Member, Role::Lit));
        for &node in &self.facts.model.elements[e].nodes {
            self.figure.pins.push(self.at(node));
            self.node_mark(node);
        }
        self
    }
}
