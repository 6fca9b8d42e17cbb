//! Solves the modified system and finds the reactions.

use super::boundary::{Condition, Method, PENALTY};
use super::cholesky::{Breakdown, Cholesky};
use super::sparse::Symmetric;
use super::stability::{self, Probe};
use super::{Analysis, Failure};
use crate::work::{self, Phase};

/// A scaled stiffness matrix whose smallest eigenvalue exceeds this is regular beyond doubt: rounding leaves a
/// singular one near 10⁻¹⁶, and a cantilever of 500 beam elements has 10⁻¹¹.
const SURELY_REGULAR: f64 = 1e-13;

#[derive(Debug, Clone)]
pub(crate) struct Solution {
    pub displacements: Vec<f64>,
    pub reactions: Vec<f64>,
    /// The DOF with the largest translation.
    pub farthest: Option<usize>,
    /// An estimate of the relative error that rounding may have left in the displacements.
    pub error: f64,
    /// The largest translation, with rotations counted as the movement they give over the model's size.
    pub displacement_scale: f64,
    /// The largest load or reaction, with moments counted as a force at the model's size.
    pub force_scale: f64,
    /// Forces below this are rounding noise, or the penalty method's error.
    pub force_noise: f64,
}

impl Solution {
    /// How many leading digits can be trusted.
    pub fn sure_digits(&self) -> u32 {
        (-self.error.log10()).clamp(0.0, 15.0) as u32
    }

    /// Whether rounding may have reached the four digits that pages show.
    pub fn is_doubtful(&self) -> bool {
        self.sure_digits() < 4
    }
}

pub(super) fn solve(analysis: &Analysis) -> Result<Solution, Failure> {
    let boundary = &analysis.boundary;
    let n = analysis.dofs.len();
    let kept: Vec<usize> = if boundary.method == Method::Eliminate { boundary.free.clone() } else { (0..n).collect() };
    let prescribed: Vec<f64> = (0..n).map(|i| boundary.known(i).unwrap_or(0.0)).collect();
    let forced = if boundary.has_settlement() {
        analysis.stiffness.times(&boundary.turn_back(&prescribed))
    } else {
        vec![0.0; n]
    };
    let settlement_force = |i| boundary.axes(i).map(|(a, weight)| weight * forced[a]).sum();
    let load: Vec<f64> = kept.iter().map(|&i| analysis.modify_load(i, settlement_force(i))).collect();
    let matrix = restrict(analysis, &analysis.stiffness, &kept, |i, j, value| analysis.modify(i, j, value));
    if matrix.values.iter().chain(&load).any(|value| !value.is_finite()) {
        return Err(Failure::Overflow);
    }

    let (solved, smallest) =
        if kept.is_empty() { (Vec::new(), 1.0) } else { solve_checked(analysis, &matrix, &kept, load)? };

    // The penalty method finds the prescribed values itself; the other two solve for what is added to them.
    let mut turned = if boundary.method == Method::Penalty { vec![0.0; n] } else { prescribed };
    kept.iter().zip(solved).for_each(|(&i, value)| turned[i] += value);
    let displacements = boundary.turn_back(&turned);
    let solution = finish(analysis, displacements, f64::EPSILON / smallest);
    let finite = solution.displacements.iter().chain(&solution.reactions).all(|value| value.is_finite());
    if finite { Ok(solution) } else { Err(Failure::Overflow) }
}

/// The rows and columns `kept` of RᵀAR, with each entry passed through `modify`.
pub(super) fn restrict(
    analysis: &Analysis,
    matrix: &Symmetric,
    kept: &[usize],
    modify: impl Fn(usize, usize, f64) -> f64,
) -> Symmetric {
    let mut place = vec![None; matrix.size()];
    kept.iter().enumerate().for_each(|(position, &i)| place[i] = Some(position as u32));
    let mut restricted = Symmetric::with_capacity(matrix.values.len());
    for &j in kept {
        let column = analysis.boundary.turn_column(matrix, j);
        restricted.push_column(column.filter_map(|(i, value)| Some((place[i]? as usize, modify(i, j, value)))));
    }
    restricted
}

/// The solution, and the smallest eigenvalue of the scaled matrix. One factorisation serves both: two steps of
/// inverse iteration ride along with the solve and its one refinement.
fn solve_checked(
    analysis: &Analysis,
    matrix: &Symmetric,
    kept: &[usize],
    load: Vec<f64>,
) -> Result<(Vec<f64>, f64), Failure> {
    let unsolvable = || stability::find_mechanism(analysis).map_or(Failure::IllConditioned, Failure::Mechanism);
    work::enter(Phase::Factorising);
    let factor = Cholesky::new(analysis, kept, matrix).map_err(|breakdown| match breakdown {
        Breakdown::NotPositive => unsolvable(),
        Breakdown::OutOfMemory => Failure::OutOfMemory,
    })?;
    work::enter(Phase::Solving);
    let n = kept.len();
    // At an inclined support a diagonal entry can be pure rounding noise, which must not set its own scale.
    let weight = |(position, &i): (usize, &usize)| {
        let unturned = analysis.boundary.axes(i).filter(|_| analysis.boundary.is_turned(i));
        matrix.diagonal(position).max(unturned.map(|(a, _)| analysis.stiffness.diagonal(a)).sum())
    };
    let mut probe = Probe::new(kept.iter().enumerate().map(weight).collect());
    let mut solved = vec![0.0; n];
    let mut sides = load.clone();
    let mut smallest = 0.0;
    for pass in 0..2 {
        if pass > 0 {
            sides = load.iter().zip(matrix.times(&solved)).map(|(f, resisted)| f - resisted).collect();
        }
        sides.extend(probe.load());
        factor.solve(n, &mut sides);
        solved.iter_mut().zip(&sides).for_each(|(value, change)| *value += change);
        smallest = probe.accept(&sides[n..]);
    }
    if smallest > SURELY_REGULAR {
        return Ok((solved, smallest));
    }
    drop(factor);
    match unsolvable() {
        Failure::IllConditioned if smallest > 4.0 * f64::EPSILON => Ok((solved, smallest)),
        failure => Err(failure),
    }
}

fn finish(analysis: &Analysis, displacements: Vec<f64>, error: f64) -> Solution {
    let (model, boundary) = (&analysis.model, &analysis.boundary);
    let mut reactions = analysis.stiffness.times(&displacements);
    for (i, reaction) in reactions.iter_mut().enumerate() {
        let held = matches!(boundary.conditions[i], Condition::Held(_)) || boundary.is_turned(i);
        *reaction = if held { *reaction - analysis.load(i) } else { 0.0 };
    }
    for spring in &model.springs {
        if let Some(i) = analysis.dofs.index(spring.node, spring.dof) {
            reactions[i] -= spring.stiffness * displacements[i];
        }
    }

    let size = analysis.size;
    let (mut displacement_scale, mut force_scale, mut force_noise) = (0.0_f64, 0.0_f64, 0.0_f64);
    let mut farthest: Option<usize> = None;
    for (dof, i) in (0..model.nodes.len()).flat_map(|node| analysis.dofs.of_node(node)) {
        let arm = if dof.is_rotation() { size } else { 1.0 };
        if !dof.is_rotation() && farthest.is_none_or(|other| displacements[i].abs() >= displacements[other].abs()) {
            farthest = Some(i);
        }
        displacement_scale = displacement_scale.max(displacements[i].abs() * arm);
        force_scale = force_scale.max(analysis.load(i).abs().max(reactions[i].abs()) / arm);
        let penalised = boundary.method == Method::Penalty && boundary.known(i).is_some();
        let share = if penalised { 10.0 / PENALTY } else { 16.0 * f64::EPSILON };
        force_noise = force_noise.max(share * (analysis.stiffness.diagonal(i) * displacements[i]).abs() / arm);
    }
    force_noise = force_noise.max(analysis.noise() * force_scale);
    Solution { displacements, reactions, farthest, error, displacement_scale, force_scale, force_noise }
}

impl Analysis {
    /// The fraction of the largest result below which another of its kind is no more than the method's own error.
    pub fn noise(&self) -> f64 {
        if self.method() == Method::Penalty { 20.0 / PENALTY } else { 1e-11 }
    }
}
