//! One run of the method, with everything that it worked out on the way.

use std::sync::{Arc, OnceLock};

use super::assembly::{neighbours, pattern, scatter};
use super::boundary::{Boundary, Method};
use super::dofs::{DofMap, Lists};
use super::element::{Continuum, Finite, Member, Misshapen};
use super::solve::{Solution, solve};
use super::sparse::Symmetric;
use super::stability::Mechanism;
use super::stress_field::StressField;
use crate::model::{Load, Model, Property};

/// Why an analysis has no solution.
#[derive(Debug, Clone)]
pub(crate) enum Failure {
    Misshapen(Vec<(usize, Misshapen)>),
    Mechanism(Mechanism),
    /// The structure stands, but its stiffnesses differ by more than sixteen digits can hold.
    IllConditioned,
    Overflow,
    OutOfMemory,
}

/// Element matrices are not stored: [`Analysis::element`] works them out again by the code that aggregation used.
#[derive(Debug, Clone)]
pub(crate) struct Analysis {
    pub model: Arc<Model>,
    pub dofs: DofMap,
    /// K, with the springs, in global axes and before any boundary condition.
    pub stiffness: Symmetric,
    /// w: the loads applied at nodes.
    pub nodal_loads: Vec<f64>,
    /// z: the nodal equivalents of the loads on elements.
    pub equivalent_loads: Vec<f64>,
    pub boundary: Boundary,
    pub outcome: Result<Solution, Failure>,
    pub(super) meeting: Lists,
    element_loads: Lists,
    pub(super) stresses: OnceLock<StressField>,
    pub(super) outline: OnceLock<Vec<(usize, usize)>>,
}

impl Analysis {
    /// The model must be free of [`Model::flaws`].
    pub fn new(model: Arc<Model>, method: Method) -> Self {
        let dofs = DofMap::new(&model);
        let meeting = Lists::elements_at_nodes(&model);
        let element_loads = loads_by_element(&model);

        let mut stiffness = pattern(&model, &dofs, &meeting);
        let mut equivalent_loads = vec![0.0; dofs.len()];
        let mut misshapen = Vec::new();
        for e in 0..model.elements.len() {
            let element = Finite::new(&model, e, element_loads.get(e));
            if let Some(fault) = element.misshapen() {
                misshapen.push((e, fault));
                continue;
            }
            let indices = dofs.of_element(&model, e);
            scatter(&mut stiffness, &indices, &element.stiffness());
            if !element_loads.get(e).is_empty() {
                indices.iter().zip(&element.loads()).for_each(|(&i, z)| equivalent_loads[i] += z);
            }
        }
        for spring in &model.springs {
            if let Some(i) = dofs.index(spring.node, spring.dof) {
                stiffness.add(i, i, spring.stiffness);
            }
        }
        let mut nodal_loads = vec![0.0; dofs.len()];
        for load in &model.loads {
            if let Load::Force { node, dof, value } = *load
                && let Some(i) = dofs.index(node, dof)
            {
                nodal_loads[i] += value;
            }
        }

        let boundary = Boundary::new(&model, &dofs, &stiffness, &nodal_loads, method);
        let sound = misshapen.is_empty();
        let outcome = Err(Failure::Misshapen(misshapen));
        let mut analysis = Self {
            model,
            dofs,
            stiffness,
            nodal_loads,
            equivalent_loads,
            boundary,
            outcome,
            meeting,
            element_loads,
            stresses: OnceLock::new(),
            outline: OnceLock::new(),
        };
        if sound {
            analysis.outcome = solve(&analysis);
        }
        analysis
    }

    pub fn method(&self) -> Method {
        self.boundary.method
    }

    pub fn element(&self, element: usize) -> Finite<'_> {
        Finite::new(&self.model, element, self.loads_on(element))
    }

    /// An element known to be a member.
    pub fn member(&self, element: usize) -> Member<'_> {
        Member::new(&self.model, element, self.loads_on(element))
    }

    /// An element known to be plane or solid.
    pub fn continuum(&self, element: usize) -> Continuum<'_> {
        Continuum::new(&self.model, element, self.loads_on(element))
    }

    pub fn element_dofs(&self, element: usize) -> Vec<usize> {
        self.dofs.of_element(&self.model, element)
    }

    pub fn loads_on(&self, element: usize) -> &[usize] {
        self.element_loads.get(element)
    }

    pub fn elements_at(&self, node: usize) -> &[usize] {
        self.meeting.get(node)
    }

    /// The columns in which a row of K can hold anything.
    pub fn coupled(&self, row: usize) -> Vec<usize> {
        let mut near = Vec::new();
        neighbours(&self.model, &self.meeting, self.dofs.owner(row).0, &mut near);
        near.into_iter().flat_map(|node| self.dofs.range(node)).collect()
    }

    /// The element entries `(element, row, column)` that land in one cell of K.
    pub fn contributions(&self, i: usize, j: usize) -> Vec<(usize, usize, usize)> {
        let mut found = Vec::new();
        for &element in self.elements_at(self.dofs.owner(i).0) {
            let dofs = self.element_dofs(element);
            let places = |dof| dofs.iter().enumerate().filter(move |&(_, &d)| d == dof).map(|(place, _)| place);
            found.extend(places(i).flat_map(|a| places(j).map(move |b| (element, a, b))));
        }
        found
    }

    /// The springs at one DOF, added up.
    pub fn spring(&self, index: usize) -> f64 {
        let (node, dof) = self.dofs.owner(index);
        self.model.springs.iter().filter(|s| (s.node, s.dof) == (node, dof)).map(|s| s.stiffness).sum()
    }

    /// f = w + z.
    pub fn load(&self, i: usize) -> f64 {
        self.nodal_loads[i] + self.equivalent_loads[i]
    }

    /// An entry of d in global axes; not a number when there is no solution.
    pub fn displacement(&self, i: usize) -> f64 {
        self.outcome.as_ref().map_or(f64::NAN, |solution| solution.displacements[i])
    }

    /// An entry of r in global axes, the force of a spring included; not a number when there is no solution.
    pub fn reaction(&self, i: usize) -> f64 {
        self.outcome.as_ref().map_or(f64::NAN, |solution| solution.reactions[i])
    }

    pub fn is_supported(&self, node: usize) -> bool {
        self.model.support(node).is_some() || self.model.springs.iter().any(|spring| spring.node == node)
    }

    /// Diagonals of K from the main one to the farthest that holds an entry.
    pub fn half_bandwidth(&self) -> usize {
        let reach = |j| self.stiffness.column(j).next().map_or(1, |(top, _)| j - top + 1);
        (0..self.dofs.len()).map(reach).max().unwrap_or(0)
    }
}

fn loads_by_element(model: &Model) -> Lists {
    let count = model.elements.len();
    let pairs = model.loads.iter().enumerate().flat_map(|(index, load)| {
        let elements = match (load, load.element()) {
            (_, Some(element)) => element..element + 1,
            (Load::SelfWeight, _) => 0..count,
            _ => 0..0,
        };
        let acts = move |&e: &usize| *load != Load::SelfWeight || model.section(e).given(Property::Gamma).is_some();
        elements.filter(acts).map(move |element| (element, index))
    });
    Lists::new(count, pairs)
}
