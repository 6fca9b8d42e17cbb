//! Supports, springs and settlements on a drawing.

use super::Sketch;
use crate::explain::Quantity;
use crate::explain::print::magnitude;
use crate::lesson::Datum;
use crate::model::{Behaviour, Dof, Kind, Load, Point, Space, Support};
use crate::page::symbols::{Bearing, arrow_glyph, left_of};
use crate::page::{Role, Vector};
use crate::text::say;
use crate::walkthrough::survey;

/// Beyond this many supports each is drawn at half its size.
const MOST_IN_FULL: usize = 8;

impl Sketch<'_> {
    pub fn supports(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let model = self.facts.model;
        let is_crowded =
            model.supports.len() > MOST_IN_FULL || self.facts.mesh.has(Kind::is_continuum) && model.nodes.len() > 12;
        let size = if is_crowded { 0.5 } else { 1.0 };
        for (index, support) in model.supports.iter().enumerate().step_by(model.supports.len().div_ceil(60).max(1)) {
            if let Some((bearing, ground)) = bearing(&self, support, index == 0) {
                self.figure.bearing(self.at(support.node), ground * size, bearing, Role::Support);
                self.take(support.node, ground);
            }
        }
        for spring in model.springs.iter().take(60) {
            let axis = self.heading(Point::ith(spring.dof.axis(), 1.0));
            let is_hemmed_in = model.view() == Space::Line
                && [axis, -axis].iter().all(|&side| self.clearance(spring.node, side) < 0.1);
            let ground = if spring.dof.is_rotation() || is_hemmed_in {
                self.open_side(spring.node)
            } else {
                self.clearest(spring.node, &[-axis, axis])
            };
            if spring.dof.is_rotation() {
                self.figure.coil(self.at(spring.node), ground, Role::Support);
            } else {
                self.figure.spring(self.at(spring.node), ground, Role::Support);
            }
            self.take(spring.node, ground);
        }
        self
    }

    /// The penalty method's view: a short spring at every held DOF.
    pub fn stiff_springs(mut self) -> Self {
        let facts = self.facts;
        if facts.model.is_thermal() {
            return self.supports();
        }
        for i in survey::known_dofs(facts).into_iter().take(120) {
            let (node, dof) = facts.mesh.dofs.owner(i);
            let (c, s) = facts.model.support(node).map_or((1.0, 0.0), Support::turn);
            let axis = self.heading([Point::new(c, s, 0.0), Point::new(-s, c, 0.0), Point::z()][dof.axis()]);
            let ground = if dof.is_rotation() { self.open_side(node) } else { self.clearest(node, &[-axis, axis]) };
            self.figure.short_spring(self.at(node), ground, dof.is_rotation(), Role::Known);
            self.take(node, ground);
        }
        self
    }

    /// What each symbol of a support means, and where it stands.
    pub fn legend(&self) -> Vec<String> {
        let (facts, mut entries) = (self.facts, Vec::<(char, &'static str, Vec<String>, Vec<String>)>::new());
        let mut note = |glyph, key, held: Vec<Dof>, node| {
            let held: Vec<String> = held.into_iter().map(|dof| dof.name().into()).collect();
            let id = facts.node_id(node).to_string();
            match entries.iter_mut().find(|entry| (entry.0, entry.1, &entry.2) == (glyph, key, &held)) {
                Some(entry) => entry.3.push(id),
                None => entries.push((glyph, key, held, vec![id])),
            }
        };
        for (index, support) in facts.model.supports.iter().enumerate() {
            let Some((bearing, ground)) = bearing(self, support, index == 0) else { continue };
            let key = match bearing {
                _ if facts.model.view() == Space::Line || facts.model.is_thermal() => "legend-wall",
                Bearing::Pin => "legend-pin",
                Bearing::Roller => "legend-roller",
                Bearing::Clamp => "legend-clamp",
                Bearing::Slider => "legend-slider",
            };
            let held = facts.mesh.dofs.of_node(support.node).map(|(dof, _)| dof).filter(|&dof| support.holds(dof));
            note(bearing.glyph(ground), key, held.collect(), support.node);
        }
        for spring in &facts.model.springs {
            note(if spring.dof.is_rotation() { '↺' } else { '╱' }, "legend-spring", vec![spring.dof], spring.node);
        }
        let sentence = |(glyph, key, held, nodes): (char, &'static str, Vec<String>, Vec<String>)| {
            let glyphs = if key == "legend-spring" { format!("{glyph}╲╱") } else { glyph.into() };
            let nodes = say!(
                facts.lang,
                "legend-nodes",
                count = nodes.len(),
                many = nodes.len() > 5,
                nodes = nodes[..nodes.len().min(5)].to_vec()
            );
            format!("{glyphs}\u{a0}{}", say!(facts.lang, key, nodes = nodes, held = held))
        };
        let fluid = facts
            .model
            .loads
            .iter()
            .any(Load::is_convection)
            .then(|| format!("≈\u{a0}{}", say!(facts.lang, "legend-fluid")));
        let has = |test: fn(&Load) -> bool| facts.model.loads.iter().any(test);
        let inputs = [
            has(|load| matches!(load, Load::Source { .. })).then(|| say!(facts.lang, "legend-source")),
            has(|load| matches!(load, Load::Flux { .. })).then(|| say!(facts.lang, "legend-flux")),
        ];
        let is_twisted = facts.model.behaviour != Behaviour::Within || facts.mesh.has(Kind::twists);
        let vectors = is_twisted.then(|| format!("↺\u{a0}{}", say!(facts.lang, "legend-moment-vector")));
        entries
            .into_iter()
            .take(6)
            .map(sentence)
            .chain(fluid)
            .chain(inputs.into_iter().flatten())
            .chain(vectors)
            .collect()
    }

    /// Each prescribed displacement that is not zero, as an arrow with its size.
    pub fn settlements(mut self) -> Self {
        if self.is_skeleton {
            return self;
        }
        let facts = self.facts;
        if facts.model.is_thermal() {
            super::heat::held_temperatures(&mut self);
            return self;
        }
        let held = facts
            .model
            .supports
            .iter()
            .flat_map(|support| support.held.iter().map(move |(&dof, &value)| (support, dof, value)));
        for (support, dof, value) in held.filter(|&(.., value)| value != 0.0).take(8) {
            let quantity = Quantity::Given(Datum::Held { node: support.node, dof });
            let (c, s) = support.turn();
            let axis = [Point::new(c, s, 0.0), Point::new(-s, c, 0.0), Point::z()][dof.axis()];
            let glyph = if dof.is_rotation() {
                if value > 0.0 { '↺' } else { '↻' }
            } else {
                arrow_glyph(self.heading(axis * value))
            };
            let side = self.clearest(support.node, &[Vector::x(), -Vector::x(), Vector::y(), -Vector::y()]);
            let text = format!("{glyph}Δ={}", magnitude(facts, quantity.into(), &facts.unit(quantity)));
            let spot = crate::page::Spot { at: self.at(support.node), offset: side * 2.0 };
            self.figure.label(spot, side, text, Role::Known).quantity = Some(quantity);
            self.take(support.node, side);
        }
        self
    }
}

/// The symbol for what a support holds, and the side on which the ground lies.
fn bearing(sketch: &Sketch, support: &Support, is_first: bool) -> Option<(Bearing, Vector)> {
    let (node, dofs) = (support.node, &sketch.facts.mesh.dofs);
    let owned =
        |rotation: bool| dofs.of_node(node).map(|(dof, _)| dof).filter(move |dof| dof.is_rotation() == rotation);
    let held: Vec<Dof> = owned(false).filter(|&dof| support.holds(dof)).collect();
    let is_fixed = held.len() == owned(false).count();
    let is_clamped = owned(true).any(|dof| support.holds(dof));
    if sketch.facts.model.view() == Space::Line {
        return (!held.is_empty() || is_clamped)
            .then(|| (Bearing::Clamp, sketch.clearest(node, &[-Vector::x(), Vector::x(), -Vector::y()])));
    }
    if sketch.facts.model.is_thermal() {
        let sides = [-Vector::x(), Vector::x(), -Vector::y(), Vector::y()];
        return Some((Bearing::Clamp, sketch.clearest(node, &sides)));
    }
    let (c, s) = support.turn();
    let (x, y) = (Vector::new(c, s), left_of(Vector::new(c, s)));
    let ground = match held[..] {
        [] if !is_clamped => return None,
        [only] if sketch.facts.model.view() == Space::Plane && !(is_fixed && is_clamped) => {
            let axis = if only == Dof::Ux { x } else { y };
            if sketch.clearance(node, -axis) > 0.2 && only == Dof::Uy {
                -axis
            } else {
                sketch.clearest(node, &[-axis, axis])
            }
        }
        _ if !is_clamped && sketch.clearance(node, -y) > 0.2 && !is_wall(sketch, node) => -y,
        _ if is_clamped && sketch.facts.model.behaviour == Behaviour::Out => sketch
            .facts
            .mesh
            .elements_at(node)
            .first()
            .map_or(-y, |&e| (sketch.at(node) - sketch.along(e, 0.5)).normalize()),
        _ => sketch.clearest(node, &[-y, -x, x, y]),
    };
    let bearing = match (is_fixed, is_clamped) {
        (true, true) => Bearing::Clamp,
        (false, true) => Bearing::Slider,
        // A beam has no ux to hold; by custom it is drawn on one pin, and otherwise on rollers.
        (true, false) if held.len() > 1 || is_first => Bearing::Pin,
        _ => Bearing::Roller,
    };
    Some((bearing, ground))
}

/// Whether the node is one of several supports on an upright line at the side of the model.
fn is_wall(sketch: &Sketch, node: usize) -> bool {
    let model = sketch.facts.model;
    let x = model.nodes[node].at.x;
    model.view() == Space::Plane
        && model.supports.iter().take(40).all(|support| model.nodes[support.node].at.x == x)
        && model.supports.len() > 1
}
