//! What makes a model unfit for analysis, short of being a mechanism.

use super::{Direction, Dof, DofSet, Hinge, Kind, Load, Model, Property, Space};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    Section(usize),
    Element(usize),
    Support(usize),
    Spring(usize),
    Load(usize),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Fault {
    OutOfRange(Property),
    /// A rigidity that differs from the product of its factors, which are given too.
    Contradiction(Property),
    Lacks {
        section: usize,
        kind: Kind,
        property: Property,
    },
    WrongSpace,
    CoincidingNodes(usize, usize),
    BeamOffAxis,
    HingeNotPossible,
    NoSuchDof {
        node: usize,
        dof: Dof,
    },
    AngleNotPossible,
    LoadNotPossible,
    DirectionNotPossible,
    BeyondMember {
        at: f64,
        length: f64,
    },
    EmptyRange,
    NothingWeighs,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Flaw {
    pub part: Part,
    pub fault: Fault,
}

/// A distance typed to four digits may overshoot a length such as √2 by this fraction.
const OVERSHOOT: f64 = 5e-4;

impl Model {
    pub fn flaws(&self) -> Vec<Flaw> {
        let dofs = self.node_dofs();
        let size = self.size();
        let mut flaws = Vec::new();
        let mut note = |part, faults: Vec<Fault>| flaws.extend(faults.into_iter().map(|fault| Flaw { part, fault }));
        let mut users = vec![[false; Kind::ALL.len()]; self.sections.len()];
        self.elements.iter().for_each(|element| users[element.section][element.kind as usize] = true);
        users.iter().enumerate().for_each(|(i, kinds)| note(Part::Section(i), self.section_faults(i, kinds)));
        (0..self.elements.len()).for_each(|i| note(Part::Element(i), self.element_faults(i, size)));
        (0..self.supports.len()).for_each(|i| note(Part::Support(i), self.support_faults(i, &dofs)));
        for (i, spring) in self.springs.iter().enumerate() {
            note(Part::Spring(i), missing(&dofs, spring.node, spring.dof, spring.stiffness).into_iter().collect());
        }
        self.loads.iter().enumerate().for_each(|(i, load)| note(Part::Load(i), self.load_faults(load, &dofs)));
        flaws
    }

    /// `kinds` tells, by [`Kind`], which elements use the section.
    fn section_faults(&self, index: usize, kinds: &[bool]) -> Vec<Fault> {
        let section = &self.sections[index];
        let mut faults = Vec::new();
        for property in Property::ALL {
            let Some(value) = section.given(property) else { continue };
            let fits = match property {
                Property::Nu => value > -1.0 && value < 0.5,
                Property::Alpha => true,
                Property::Gamma => value >= 0.0,
                _ => value > 0.0,
            };
            let product = property.factor().and_then(|f| Some(section.given(Property::E)? * section.given(f)?));
            if !fits {
                faults.push(Fault::OutOfRange(property));
            } else if product.is_some_and(|product| (product / value - 1.0).abs() > 1e-3) {
                faults.push(Fault::Contradiction(property));
            }
        }
        for kind in Kind::ALL.into_iter().filter(|&kind| kinds[kind as usize] && kind.lives_in(self.space)) {
            let lacking = kind.needs(self.space).iter().filter(|&&property| section.find(property).is_none());
            faults.extend(lacking.map(|&property| Fault::Lacks { section: index, kind, property }));
        }
        faults
    }

    fn element_faults(&self, index: usize, size: f64) -> Vec<Fault> {
        let element = &self.elements[index];
        if !element.kind.lives_in(self.space) {
            return vec![Fault::WrongSpace];
        }
        let mut faults = Vec::new();
        if element.kind.is_member() {
            let [start, end] = self.ends(index);
            let length = self.length(index);
            if length <= 1e-12 * size {
                faults.push(Fault::CoincidingNodes(element.nodes[0], element.nodes[1]));
            } else if element.kind == Kind::Beam && (end.y - start.y).abs() > 1e-12 * length {
                faults.push(Fault::BeamOffAxis);
            }
        }
        if element.hinge != Hinge::None && !(element.kind.bends() && self.space == Space::Plane) {
            faults.push(Fault::HingeNotPossible);
        }
        faults
    }

    fn support_faults(&self, index: usize, dofs: &[DofSet]) -> Vec<Fault> {
        let support = &self.supports[index];
        let node = support.node;
        let mut faults: Vec<_> =
            Dof::ALL.into_iter().filter_map(|dof| missing(dofs, node, dof, support.held[dof as usize]?)).collect();
        if support.angle != 0.0 && (self.space == Space::Spatial || !dofs[node].contains(Dof::Ux)) {
            faults.push(Fault::AngleNotPossible);
        }
        faults
    }

    fn load_faults(&self, load: &Load, dofs: &[DofSet]) -> Vec<Fault> {
        let Some(index) = load.element() else {
            return match *load {
                Load::Force { node, dof, value } => missing(dofs, node, dof, value).into_iter().collect(),
                _ => self.weight_faults(),
            };
        };
        let element = &self.elements[index];
        let kind = element.kind;
        let possible = match load {
            Load::Traction { .. } => !kind.is_member() && self.space == Space::Plane,
            Load::Couple { .. } => kind.bends() && self.space == Space::Plane,
            Load::Temperature { .. } => kind.stretches(),
            _ => kind.is_member(),
        };
        if !possible {
            return vec![Fault::LoadNotPossible];
        }
        let mut faults = Vec::new();
        let acts = |dir| match dir {
            Direction::X => kind != Kind::Beam,
            Direction::Y => true,
            Direction::Z => self.space == Space::Spatial,
            Direction::Axial => kind.stretches(),
            Direction::Transverse => kind.is_member(),
            Direction::Normal => !kind.is_member(),
        };
        if load.direction().is_some_and(|dir| !acts(dir)) {
            faults.push(Fault::DirectionNotPossible);
        }
        let positions = match *load {
            Load::Distributed { range: Some(range), .. } => range.to_vec(),
            Load::Point { at, .. } | Load::Couple { at, .. } => vec![at],
            _ => Vec::new(),
        };
        let length = self.length(index);
        let beyond = positions.iter().filter(|&&at| at < 0.0 || at > length * (1.0 + OVERSHOOT));
        faults.extend(beyond.map(|&at| Fault::BeyondMember { at, length }));
        if matches!(positions[..], [from, to] if from.min(length) == to.min(length)) && faults.is_empty() {
            faults.push(Fault::EmptyRange);
        }
        if matches!(load, Load::Temperature { .. }) && self.section(index).given(Property::Alpha).is_none() {
            faults.push(Fault::Lacks { section: element.section, kind, property: Property::Alpha });
        }
        faults
    }

    fn weight_faults(&self) -> Vec<Fault> {
        let mut heavy = self.elements.iter().filter(|e| self.sections[e.section].given(Property::Gamma).is_some());
        if heavy.clone().next().is_none() {
            return vec![Fault::NothingWeighs];
        }
        let bare = heavy.find(|e| e.kind.is_member() && self.sections[e.section].given(Property::A).is_none());
        bare.map(|e| Fault::Lacks { section: e.section, kind: e.kind, property: Property::A }).into_iter().collect()
    }
}

/// Zero at a DOF that the node lacks is harmless; anything else would be lost.
fn missing(dofs: &[DofSet], node: usize, dof: Dof, value: f64) -> Option<Fault> {
    (value != 0.0 && !dofs[node].contains(dof)).then_some(Fault::NoSuchDof { node, dof })
}
