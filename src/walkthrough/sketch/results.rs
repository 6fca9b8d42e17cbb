//! Results on a drawing: the deformed shape, reactions and end forces.

use super::{MOST_LABELLED, Sketch, line};
use crate::explain::families::diagrams::diagrams;
use crate::explain::print::magnitude;
use crate::explain::{Expr, Item, Quantity};
use crate::fem::Field;
use crate::model::{Dof, Point, Space};
use crate::page::{Pen, Role, Spot, Vector};
use crate::walkthrough::survey;

/// The largest displacement is drawn as this share of the model's size.
const EXAGGERATION: f64 = 0.15;

/// Of more reactions than the first of these only the sums are written, and of more than the second only some are drawn.
const MOST_NAMED_REACTIONS: usize = 9;
const MOST_REACTIONS: usize = 60;

/// The nearest round number that is no larger.
pub(super) fn round_down(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    [8.0, 5.0, 4.0, 3.0, 2.0, 1.5, 1.0]
        .into_iter()
        .map(|step| step * power)
        .find(|&round| round <= value)
        .unwrap_or(power)
}

impl Sketch<'_> {
    pub(super) fn translation(&self, node: usize, d: &dyn Fn(usize) -> f64) -> Point {
        Point::from_fn(|axis, _| self.facts.mesh.dofs.index(node, Dof::TRANSLATIONS[axis]).map_or(0.0, d))
    }

    /// Draws the displaced structure, and returns how many times the displacements are magnified.
    pub fn displaced(&mut self, d: &dyn Fn(usize) -> f64, with_bending: bool, role: Role) -> f64 {
        let outlines: Vec<_> = self
            .drawn_lines()
            .into_iter()
            .map(|line| (line.0, displaced_outline(self, line, d, with_bending)))
            .collect();
        let largest =
            outlines.iter().flat_map(|(_, outline)| outline).map(|(_, moved)| moved.norm()).fold(0.0, f64::max);
        let scale = if largest.is_normal() { round_down(EXAGGERATION * self.facts.mesh.size / largest) } else { 1.0 };
        let pen = if outlines.len() > MOST_LABELLED { Pen::Thin } else { Pen::Curve };
        self.figure.is_of_model = false;
        // On a line the moved structure would cover the original, so it is drawn under it.
        let lanes = self.lanes.iter().max().copied().unwrap_or(0) - self.lanes.iter().min().copied().unwrap_or(0);
        let below = if self.facts.model.view() == Space::Line {
            Vector::y() * -8.0 * f64::from(1 + lanes)
        } else {
            Vector::zeros()
        };
        for (e, outline) in outlines {
            let spot = |(at, moved): (Point, Point)| Spot {
                at: self.flat(at + moved * scale * self.amplitude),
                offset: below,
            };
            let (points, role) = (
                outline.into_iter().map(spot).collect::<Vec<_>>(),
                if self.lit.elements.contains(&e) { Role::Lit } else { role },
            );
            match points[..] {
                [from, to] if self.facts.model.elements[e].kind.is_slender() => {
                    line::member(self, e, [from, to], if below == Vector::zeros() { pen } else { Pen::Member }, role)
                }
                _ => self.figure.stroke(points, pen, role),
            }
        }
        for node in self.marked_nodes() {
            let at = self.flat(self.facts.model.nodes[node].at + self.translation(node, d) * scale * self.amplitude);
            let (at, role) =
                (Spot { at, offset: below }, if self.node_role(node) == Role::Lit { Role::Lit } else { role });
            if below != Vector::zeros() {
                self.figure.stroke([self.at(node).into(), at], Pen::Dotted, Role::Muted);
            }
            self.figure.glyph(at, '●', role);
            self.figure.label(at, self.open_side(node), self.facts.node_id(node).to_string(), role);
        }
        scale
    }

    /// One plane or solid element in dots, and again with its nodes shifted.
    pub fn pushed(mut self, e: usize, shift: &dyn Fn(usize) -> Point) -> Self {
        let model = self.facts.model;
        for side in 0..self.side_count(e) {
            self.line(e, side, Pen::Dotted, Role::Muted);
            let points = self.along_side(e, side, |node| model.nodes[node].at + shift(node));
            self.figure.stroke(points.into_iter().map(|at| self.flat(at)).collect::<Vec<_>>(), Pen::Curve, Role::Lit);
        }
        for &node in &model.elements[e].nodes {
            self.figure.glyph(self.flat(model.nodes[node].at + shift(node)), '●', Role::Lit);
        }
        self
    }

    /// Each reaction with its size. Of many, each has its arrow, and a label gives the sum in each direction.
    pub fn reactions(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let (facts, first_label) = (self.facts, self.figure.labels.len());
        let reacting: Vec<usize> =
            survey::reacting_dofs(facts).into_iter().filter(|&i| facts.shown(Quantity::R(i)) != 0.0).collect();
        for &i in reacting.iter().step_by(reacting.len().div_ceil(MOST_REACTIONS).max(1)) {
            let (node, dof) = facts.mesh.dofs.owner(i);
            self.nodal_force(node, Point::ith(dof.axis(), 1.0), dof, Quantity::R(i), Role::Result);
        }
        if reacting.len() <= MOST_NAMED_REACTIONS {
            return self;
        }
        self.figure.labels.truncate(first_label);
        self.figure.left_out += reacting.len().saturating_sub(MOST_REACTIONS);
        for &dof in facts.model.physics.unknowns().iter().filter(|dof| !dof.is_rotation()) {
            let own: Vec<usize> = reacting.iter().copied().filter(|&i| facts.mesh.dofs.owner(i).1 == dof).collect();
            let Some(&middle) = own.get(own.len() / 2) else { continue };
            let values = own.iter().map(|&i| facts.shown(Quantity::R(i)));
            let (sum, gross) = (values.clone().sum::<f64>(), values.map(f64::abs).sum::<f64>());
            let sum = facts
                .numbers
                .with_unit(if sum.abs() > 1e-6 * gross { sum } else { 0.0 }, &facts.unit(Quantity::R(middle)));
            let (node, axis) = (facts.mesh.dofs.owner(middle).0, self.heading(Point::ith(dof.axis(), 1.0)));
            let side = axis
                * (self.at(node) - self.flat(facts.model.centre(facts.model.elements.len() / 2))).dot(&axis).signum();
            let text = format!("Σ{} = {sum}", dof.letters(facts.model.view()).reaction);
            self.figure.label(Spot { at: self.at(node), offset: side * 10.0 }, side, text, Role::Result);
        }
        self
    }

    /// One of a member's local vectors as arrows at its ends.
    pub fn at_ends(mut self, e: usize, item: impl Fn(usize) -> Item, role: Role) -> Self {
        if self.is_skeleton {
            return self;
        }
        let member = self.facts.mesh.member(e);
        for place in 0..member.size() {
            let (end, dof) = member.local_dof(place);
            self.nodal_force(
                self.facts.model.elements[e].nodes[end],
                member.axes.row(dof.axis()).transpose(),
                dof,
                Quantity::Of(e, item(place)),
                role,
            );
        }
        self
    }

    /// A node in its place, with a short piece of each element that meets there.
    pub fn stubs(mut self, node: usize) -> Self {
        let (facts, centre) = (self.facts, self.at(node));
        for &e in facts.mesh.elements_at(node) {
            let towards = self.flat(facts.model.centre(e));
            self.figure.stroke([centre, centre.lerp(&towards, 0.6)], Pen::Member, Role::Lit);
        }
        self.figure.glyph(centre, '◉', Role::Lit);
        self
    }

    /// A node cut out, with a stub of each element and the force that it exerts there.
    pub fn joint(mut self, node: usize) -> Self {
        let (facts, centre) = (self.facts, self.at(node));
        self.figure.pins.push(centre);
        for &e in facts.mesh.elements_at(node).iter().take(8) {
            let outwards = self.heading(facts.model.centre(e) - facts.model.nodes[node].at);
            let fanned = outwards + self.on(e, 0.0).offset / 24.0;
            let (end, dofs) = (centre + fanned * facts.mesh.size, facts.mesh.element_dofs(e));
            let named = |dof: Dof| {
                let place = dofs.iter().position(|&i| Some(i) == facts.mesh.dofs.index(node, dof));
                place.map(|a| Quantity::Of(e, Item::GlobalForce(a)))
            };
            let force = |dof: Dof| named(dof).map_or(0.0, |own| -facts.shown(own));
            let size = |dofs: &[Dof]| {
                let parts: Vec<Expr> = dofs.iter().filter_map(|&dof| named(dof)).map(Expr::from).collect();
                match &parts[..] {
                    [only] => magnitude(facts, only.clone(), ""),
                    _ => magnitude(facts, parts.iter().map(|part| part.clone().pow(2)).sum::<Expr>().sqrt(), ""),
                }
            };
            let push = Point::from_fn(|axis, _| force(Dof::TRANSLATIONS[axis]));
            self.figure.stroke([centre, end], Pen::Member, Role::Plain);
            let is_bar = facts.model.elements[e].kind.only_stretches();
            let pushes = if is_bar { vec![push] } else { (0..3).map(|axis| Point::ith(axis, push[axis])).collect() };
            for push in pushes.into_iter().filter(|&push| push != Point::zeros()) {
                let direction = self.heading(push);
                let pulls = direction.dot(&outwards) > -1e-6;
                let far = self.figure.force(end, direction, (0.0, 6.0), pulls, Role::Result);
                self.figure.label(
                    far,
                    if pulls { direction } else { -direction },
                    size(&Dof::TRANSLATIONS.into_iter().filter(|dof| push[dof.axis()] != 0.0).collect::<Vec<_>>()),
                    Role::Result,
                );
            }
            if force(Dof::Rz) != 0.0 && facts.model.view().dimensions() == 2 {
                let text = format!(" {}", size(&[Dof::Rz]));
                self.figure.turn(end, force(Dof::Rz) > 0.0, (outwards, text), Role::Result);
            }
            self.figure.label(
                centre.lerp(&end, 0.55),
                Vector::zeros(),
                format!("({})", facts.element_id(e)),
                Role::Plain,
            );
        }
        for (dof, i) in facts.mesh.dofs.of_node(node) {
            self.nodal_force(node, Point::ith(dof.axis(), 1.0), dof, Quantity::W(i), Role::Load);
            self.nodal_force(node, Point::ith(dof.axis(), 1.0), dof, Quantity::R(i), Role::Known);
        }
        self.figure.glyph(centre, '●', Role::Lit);
        self.figure.label(centre, self.open_side(node), facts.node_id(node).to_string(), Role::Lit);
        self
    }
}

/// Points along one side of an element, each with its displacement.
fn displaced_outline(
    sketch: &Sketch,
    (e, side): (usize, usize),
    d: &dyn Fn(usize) -> f64,
    with_bending: bool,
) -> Vec<(Point, Point)> {
    let (facts, element) = (sketch.facts, &sketch.facts.model.elements[e]);
    if !element.kind.is_slender() {
        return sketch
            .along_side(e, side, |node| facts.model.nodes[node].at)
            .into_iter()
            .zip(sketch.along_side(e, side, |node| sketch.translation(node, d)))
            .collect();
    }
    let [(start, from), (end, to)] =
        [0, 1].map(|k| (facts.model.nodes[element.nodes[k]].at, sketch.translation(element.nodes[k], d)));
    if !(with_bending && element.kind.bends()) || facts.model.elements.len() > 200 {
        return vec![(start, from), (end, to)];
    }
    let member = facts.mesh.member(e);
    let point = |k| {
        let t = f64::from(k) / 24.0;
        let deflection = |across: usize| {
            member.axes.row(across).transpose()
                * diagrams(facts, e, across).at(Field::Deflection, t * member.length, crate::fem::Side::After)
        };
        let axis = member.axes.row(0).transpose();
        (
            start.lerp(&end, t),
            axis * axis.dot(&from.lerp(&to, t)) + element.kind.bending_planes().map(deflection).sum::<Point>(),
        )
    };
    (0..=24).map(point).collect()
}
