//! The elements. Members have closed-form matrices; plane and solid elements integrate BᵀDB.

mod bar;
mod beam;
mod continuum;
mod frame;
mod member;
mod quad4;
mod quad8;
mod span_load;
mod tet4;
mod tri3;

use nalgebra::{DMatrix, DVector};

pub(crate) use continuum::{Continuum, Misshapen, Natural, Shape};
pub(crate) use member::{Member, Rigidity, Term};
pub(crate) use span_load::SpanLoad;

use crate::model::{Kind, Model};

/// The shape functions of a plane or solid element.
pub(crate) fn shape(kind: Kind) -> Option<&'static Shape> {
    match kind {
        Kind::Bar | Kind::Beam | Kind::Frame => None,
        Kind::Tri3 => Some(&tri3::SHAPE),
        Kind::Quad4 => Some(&quad4::SHAPE),
        Kind::Quad8 => Some(&quad8::SHAPE),
        Kind::Tet4 => Some(&tet4::SHAPE),
    }
}

/// All that aggregation needs of an element, whatever its kind.
pub(crate) enum Finite<'a> {
    Member(Member<'a>),
    Continuum(Continuum<'a>),
}

impl<'a> Finite<'a> {
    /// `loads` are the positions in the model of the loads on this element.
    pub(super) fn new(model: &'a Model, element: usize, loads: &'a [usize]) -> Self {
        if model.elements[element].kind.is_member() {
            Finite::Member(Member::new(model, element, loads))
        } else {
            Finite::Continuum(Continuum::new(model, element, loads))
        }
    }

    /// Kᵉ, in global axes.
    pub fn stiffness(&self) -> DMatrix<f64> {
        match self {
            Finite::Member(member) => member.to_global(&member.local_stiffness()),
            Finite::Continuum(continuum) => continuum.stiffness(),
        }
    }

    /// zᵉ, in global axes.
    pub fn loads(&self) -> DVector<f64> {
        match self {
            Finite::Member(member) => member.global_loads(),
            Finite::Continuum(continuum) => continuum.loads(),
        }
    }

    /// A matrix with the zero-energy motions of Kᵉ in which a unit translation meets a force of about one.
    pub(super) fn unit_stiffness(&self) -> DMatrix<f64> {
        match self {
            Finite::Member(member) => member.to_global(&member.unit_stiffness()),
            Finite::Continuum(continuum) => {
                let stiffness = continuum.stiffness();
                let largest = stiffness.diagonal().max();
                stiffness / largest
            }
        }
    }

    pub(super) fn misshapen(&self) -> Option<Misshapen> {
        match self {
            Finite::Member(_) => None,
            Finite::Continuum(continuum) => continuum.misshapen(),
        }
    }
}
