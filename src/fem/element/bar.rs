//! The bar: it only stretches, and its displacement is linear along it.

use super::member::{Behaviour, Part, Rigidity};
use crate::model::Dof;

/// K̄ = EA/L · [1 −1; −1 1]
pub(super) const STRETCHING: Part = Part {
    rigidity: Rigidity::EA,
    dofs: &[Dof::Ux],
    power: 1,
    coefficients: &[
        &[1.0, -1.0], //
        &[-1.0, 1.0],
    ],
    // N₁ = 1 − ξ and N₂ = ξ
    shape: &[[1.0, -1.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]],
};

pub(super) const BAR: Behaviour = Behaviour { dofs: &[Dof::Ux], parts: &[STRETCHING] };
