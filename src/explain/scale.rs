//! The unit of a quantity, and the size against which it counts as zero.

use super::facts::Sheet;
use super::{Facts, Item, Quantity};
use crate::fem::Field;
use crate::fem::element::Rigidity;
use crate::lesson::Datum;
use crate::model::{Dof, Property};
use crate::text::Dimension;

/// Sums of a few dozen terms leave less than this fraction of their terms behind.
const ROUNDING: f64 = 1e-12;

impl Facts<'_> {
    /// The global DOF of a row of an element's matrix.
    pub fn element_dof(&self, e: usize, i: usize) -> Dof {
        let dofs = self.model.elements[e].kind.dofs(self.model.space);
        dofs[i % dofs.len()]
    }

    pub fn dimension(&self, quantity: Quantity) -> Dimension {
        let dof = |i| self.analysis.dofs.owner(i).1;
        let stiffness = |row: Dof, column: Dof| (row.force_dimension() / column.dimension()).without_angle();
        let free = &self.analysis.boundary.free;
        match quantity {
            Quantity::Given(datum) => self.lesson.dimension(datum),
            Quantity::Count(_) => Dimension::NONE,
            Quantity::NodalStress(..) => Dimension::STRESS,
            Quantity::ModifiedK(i, _)
                if self.analysis.method() == crate::fem::Method::Identity
                    && self.analysis.boundary.known(i).is_some() =>
            {
                Dimension::NONE
            }
            Quantity::K(i, j) | Quantity::TurnedK(i, j) | Quantity::ModifiedK(i, j) => stiffness(dof(i), dof(j)),
            Quantity::Gauss { row, column, .. } => match free.get(column) {
                Some(&j) => stiffness(dof(free[row]), dof(j)),
                None => dof(free[row]).force_dimension(),
            },
            Quantity::TurnedD(i) | Quantity::D(i) | Quantity::Gap(i) => dof(i).dimension(),
            Quantity::W(i)
            | Quantity::Z(i)
            | Quantity::F(i)
            | Quantity::TurnedF(i)
            | Quantity::Settlement(i)
            | Quantity::ModifiedF(i)
            | Quantity::Kd(i)
            | Quantity::R(i)
            | Quantity::JointBalance(i) => dof(i).force_dimension(),
            Quantity::Resultant(_, component) | Quantity::Balance(component) => component.force_dimension(),
            Quantity::Of(e, item) => {
                let (local, global) = (|i| self.analysis.member(e).local_dof(i).1, |i| self.element_dof(e, i));
                match item {
                    Item::Node(_)
                    | Item::DofNumber(_)
                    | Item::Cosine(..)
                    | Item::T(..)
                    | Item::Strain
                    | Item::StrainAt(..) => Dimension::NONE,
                    Item::Jacobian(..) => Dimension::LENGTH,
                    Item::Determinant(_) | Item::Measure => Dimension::of(0, self.model.space.dimensions() as i32),
                    Item::B(..) => Dimension::of(0, -1),
                    Item::Share(..) => Dimension::PER_LENGTH,
                    Item::Length
                    | Item::Elongation
                    | Item::Position { .. }
                    | Item::Diagram { field: Field::Deflection, .. } => Dimension::LENGTH,
                    Item::Rigidity(rigidity) => Dimension::of(1, if rigidity == Rigidity::EA { 0 } else { 2 }),
                    Item::LocalK { i, j, .. } => stiffness(local(i), local(j)),
                    Item::K(i, j) => stiffness(global(i), global(j)),
                    Item::LoadIntegral { power, .. } => Dimension::of(1, power as i32),
                    Item::LocalZ { i, .. } | Item::Elastic(i) | Item::EndForce(i) => local(i).force_dimension(),
                    Item::Z(i) | Item::GlobalForce(i) => global(i).force_dimension(),
                    Item::D(i) => global(i).dimension(),
                    Item::LocalD(i) => local(i).dimension(),
                    Item::OwnRotation(_) => Dimension::ANGLE,
                    Item::Stress | Item::Elasticity(..) | Item::StressAt(..) | Item::Invariant(_) => Dimension::STRESS,
                    Item::Diagram { field: Field::Moment, .. } => Dimension::MOMENT,
                    Item::Diagram { .. } => Dimension::FORCE,
                }
            }
        }
    }

    pub fn unit(&self, quantity: Quantity) -> String {
        match quantity {
            Quantity::Given(Datum::Angle { .. }) => "°".into(),
            _ => self.lesson.units.label(self.dimension(quantity)),
        }
    }

    /// Data and counts, which are not rounded for showing.
    pub fn is_exact(&self, quantity: Quantity) -> bool {
        matches!(
            quantity,
            Quantity::Given(_) | Quantity::Count(_) | Quantity::Of(_, Item::Node(_) | Item::DofNumber(_))
        )
    }

    pub fn model_size(&self) -> f64 {
        self.analysis.size
    }

    /// The largest entry of w, z or K d₀.
    fn load_scale(&self) -> f64 {
        *self.load_scale.get_or_init(|| {
            let analysis = self.analysis;
            let settled = (0..analysis.dofs.len())
                .filter_map(|i| Some(analysis.boundary.known(i)? * analysis.stiffness.diagonal(i)));
            let loads = analysis.nodal_loads.iter().chain(&analysis.equivalent_loads).copied();
            loads.chain(settled).fold(0.0, |largest, value| value.abs().max(largest))
        })
    }

    /// The size of its neighbours, and the size below which it is only noise.
    pub fn scale_and_noise(&self, quantity: Quantity) -> (f64, f64) {
        let analysis = self.analysis;
        let exact = |scale: f64| (scale, ROUNDING * scale);
        let solution = analysis.outcome.as_ref().ok();
        let dimension = self.dimension(quantity);
        let arm = if matches!(dimension, Dimension::MOMENT | Dimension::ANGLE) { self.model_size() } else { 1.0 };
        let force = |per: f64| solution.map_or((0.0, 0.0), |s| (s.force_scale * arm / per, s.force_noise * arm / per));
        // A displacement that is tiny beside the others still counts if it takes a real force to make it.
        let movement = |stiffness: f64| {
            solution.map_or((0.0, 0.0), |s| {
                (
                    s.displacement_scale / arm,
                    (analysis.noise() * s.displacement_scale / arm).min(s.force_noise * arm / stiffness),
                )
            })
        };
        // A body that only moves rigidly has stresses of pure noise, so the forces' noise sets a floor.
        let stress = |per: f64| {
            let (largest, size) = (analysis.stresses().largest, self.model_size());
            let thickness = self
                .model
                .sections
                .iter()
                .filter_map(|section| section.given(Property::Thickness))
                .fold(size, f64::min);
            (largest / per, (analysis.noise() * largest).max(force(size * thickness).1 * 10.0) / per)
        };
        let at_node = |i: usize| {
            let (node, dof) = analysis.dofs.owner(i);
            let peers = analysis.dofs.of_node(node).filter(|(other, _)| other.is_rotation() == dof.is_rotation());
            peers.map(|(_, j)| analysis.stiffness.diagonal(j)).fold(0.0, f64::max)
        };
        let free = &analysis.boundary.free;
        match quantity {
            Quantity::Given(_) | Quantity::Count(_) => (0.0, 0.0),
            Quantity::Gap(i) => force(analysis.modified_stiffness(i, i)),
            Quantity::ModifiedK(i, j) if i == j => (at_node(i), 0.0),
            Quantity::K(i, j) | Quantity::TurnedK(i, j) | Quantity::ModifiedK(i, j) => {
                exact((at_node(i) * at_node(j)).sqrt())
            }
            Quantity::Gauss { row, column, .. } if column < free.len() => {
                exact((at_node(free[row]) * at_node(free[column])).sqrt())
            }
            Quantity::W(_)
            | Quantity::Z(_)
            | Quantity::F(_)
            | Quantity::TurnedF(_)
            | Quantity::Settlement(_)
            | Quantity::ModifiedF(_)
            | Quantity::Gauss { .. } => exact(self.load_scale()),
            Quantity::TurnedD(i) | Quantity::D(i) => movement(analysis.stiffness.diagonal(i)),
            Quantity::Kd(_) | Quantity::R(_) | Quantity::JointBalance(_) => force(1.0),
            Quantity::NodalStress(..) => stress(1.0),
            Quantity::Resultant(..) | Quantity::Balance(_) => {
                // Moments are taken about the origin, which may lie far from the structure.
                let reach = if arm == 1.0 { 1.0 } else { 1.0 + self.model.nodes[0].at.norm() / arm };
                let (scale, noise) = force(1.0 / reach);
                (
                    scale,
                    if matches!(quantity, Quantity::Balance(_)) {
                        noise * (analysis.dofs.len() as f64).sqrt()
                    } else {
                        noise
                    },
                )
            }
            Quantity::Of(e, item) => match item {
                Item::Node(_) | Item::DofNumber(_) | Item::Length | Item::Rigidity(_) => (0.0, 0.0),
                Item::Cosine(..) | Item::T(..) => exact(1.0),
                Item::LocalK { .. } => (self.sheet(e, Sheet::Stiffness).largest, 0.0),
                Item::K(..) => {
                    let largest = self.sheet(e, Sheet::Stiffness).largest;
                    (largest, largest * if self.model.elements[e].kind.is_member() { 1e-14 } else { ROUNDING })
                }
                Item::LoadIntegral { .. } | Item::LocalZ { .. } | Item::Z(_) => {
                    exact(self.sheet(e, Sheet::Loads).largest)
                }
                Item::D(i) => self.scale_and_noise(Quantity::D(analysis.element_dofs(e)[i])),
                Item::LocalD(i) => movement(self.value(Quantity::Of(e, Item::local_k(i, i)))),
                Item::OwnRotation(_) => movement(0.0),
                Item::Diagram { field: Field::Deflection, .. } => {
                    let own = self.diagrams(e, 1).extremes(Field::Deflection).map(|extreme| extreme.value.abs());
                    let (scale, noise) = movement(0.0);
                    (scale.max(own[0]).max(own[1]), noise.max(ROUNDING * own[0].max(own[1])))
                }
                Item::Elastic(_) | Item::EndForce(_) | Item::GlobalForce(_) | Item::Diagram { .. } => force(1.0),
                Item::Elongation => force(self.model.section(e).get(Property::EA) / self.model.length(e)),
                Item::Strain => force(self.model.section(e).get(Property::EA)),
                Item::Stress => force(self.model.section(e).get(Property::EA) / self.model.section(e).get(Property::E)),
                Item::Determinant(_) | Item::Measure => (0.0, 0.0),
                Item::Jacobian(..) => exact(self.model.points(e).map(|point| point.amax()).fold(0.0, f64::max)),
                Item::B(at, ..) => exact(self.sheet(e, Sheet::B(at)).largest),
                Item::Elasticity(..) => (self.sheet(e, Sheet::Elasticity).largest, 0.0),
                Item::Share(point, ..) => exact(self.sheet(e, Sheet::Share(point)).largest),
                Item::StrainAt(..) => stress(self.model.section(e).get(Property::E)),
                Item::StressAt(..) | Item::Invariant(_) => stress(1.0),
                Item::Position { .. } => exact(self.model.length(e)),
            },
        }
    }

    /// The value as a page shows it: noise is zero.
    pub fn shown(&self, quantity: Quantity) -> f64 {
        let value = self.value(quantity);
        if value == 0.0 || value.abs() <= self.scale_and_noise(quantity).1 { 0.0 } else { value }
    }
}
