//! The Euler–Bernoulli beam: it only bends, and its deflection is cubic along it.

use super::member::{Behaviour, Part, Rigidity};
use crate::model::Dof;

/// K̄ = EI/L³ times these numbers, with one more L for each rotation in the row or the column.
pub(super) const BENDING: Part = Part {
    rigidity: Rigidity::EI,
    dofs: &[Dof::Uy, Dof::Rz],
    power: 3,
    coefficients: &[
        &[12.0, 6.0, -12.0, 6.0], //
        &[6.0, 4.0, -6.0, 2.0],
        &[-12.0, -6.0, 12.0, -6.0],
        &[6.0, 2.0, -6.0, 4.0],
    ],
    // Hermite's cubics: 1 − 3ξ² + 2ξ³, L(ξ − 2ξ² + ξ³), 3ξ² − 2ξ³ and L(−ξ² + ξ³)
    shape: &[[1.0, 0.0, -3.0, 2.0], [0.0, 1.0, -2.0, 1.0], [0.0, 0.0, 3.0, -2.0], [0.0, 0.0, -1.0, 1.0]],
};

pub(super) const BEAM: Behaviour = Behaviour { dofs: &[Dof::Uy, Dof::Rz], parts: &[BENDING] };
