//! The frame member: a bar and a beam in one. In space it also twists, and bends in a second plane.

use super::bar::STRETCHING;
use super::beam::BENDING;
use super::member::{Behaviour, Part, Rigidity};
use crate::model::Dof;

pub(super) const PLANE: Behaviour = Behaviour { dofs: &[Dof::Ux, Dof::Uy, Dof::Rz], parts: &[STRETCHING, BENDING] };

/// A positive rotation about y lowers z along the member, so the signs that couple the two are reversed.
const BENDING_ABOUT_Y: Part = Part {
    rigidity: Rigidity::EIy,
    dofs: &[Dof::Uz, Dof::Ry],
    power: 3,
    coefficients: &[
        &[12.0, -6.0, -12.0, -6.0], //
        &[-6.0, 4.0, 6.0, 2.0],
        &[-12.0, 6.0, 12.0, 6.0],
        &[-6.0, 2.0, 6.0, 4.0],
    ],
    shape: &[[1.0, 0.0, -3.0, 2.0], [0.0, -1.0, 2.0, -1.0], [0.0, 0.0, 3.0, -2.0], [0.0, 0.0, 1.0, -1.0]],
};

/// GJ/L, as a stiffness against translation would be written: GJ/L³ times L for each rotation.
const TWISTING: Part = Part { rigidity: Rigidity::GJ, dofs: &[Dof::Rx], power: 3, ..STRETCHING };

pub(super) const SPATIAL: Behaviour = Behaviour {
    dofs: &Dof::ALL,
    parts: &[STRETCHING, TWISTING, Part { rigidity: Rigidity::EIz, ..BENDING }, BENDING_ABOUT_Y],
};
