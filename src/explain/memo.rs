//! What is worked out once for a page that shows many numbers of it.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use nalgebra::{DMatrix, DVector};

use super::{Place, Quantity};
use crate::fem::{Diagrams, Elimination};

/// One of an element's matrices or vectors.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Array {
    Stiffness,
    Loads,
    LocalDisplacements,
    EndForces,
    GlobalForces,
    B(Place),
    Elasticity,
    Share(usize),
}

pub(super) struct Matrix {
    pub entries: DMatrix<f64>,
    /// The size of the largest entry.
    pub largest: f64,
}

#[derive(Default)]
pub(super) struct Memo {
    arrays: RefCell<FxHashMap<(usize, Array), Rc<Matrix>>>,
    /// By element and bending plane.
    pub diagrams: RefCell<FxHashMap<(usize, usize), Rc<Diagrams>>>,
    pub elimination: OnceCell<Option<Elimination>>,
    pub load_scale: OnceCell<f64>,
    /// What [`cancelling`](super::noise::cancelling) has found so far, and how deep it now is.
    pub cancelling: RefCell<FxHashMap<Quantity, f64>>,
    pub depth: Cell<usize>,
    /// Whether formulas are being written with their zero terms.
    pub keeps_zeros: Cell<bool>,
}

impl Memo {
    pub fn matrix(&self, e: usize, array: Array, work_out: impl FnOnce() -> DMatrix<f64>) -> Rc<Matrix> {
        let measured = |entries: DMatrix<f64>| Matrix { largest: entries.amax(), entries }.into();
        self.arrays.borrow_mut().entry((e, array)).or_insert_with(|| measured(work_out())).clone()
    }

    pub fn vector(&self, e: usize, array: Array, work_out: impl FnOnce() -> DVector<f64>) -> Rc<Matrix> {
        self.matrix(e, array, || {
            let vector = work_out();
            DMatrix::from_column_slice(vector.len(), 1, vector.as_slice())
        })
    }
}
