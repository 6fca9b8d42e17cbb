//! What is worked out once for a page that shows many numbers of it, or for all the pages of an open lesson.

use std::cell::{Cell, OnceCell, RefCell};
use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use nalgebra::{DMatrix, DVector};

use super::print::Outline;
use super::{Place, Quantity};
use crate::fem::{Diagrams, Elimination};
use crate::math::Math;
use crate::text::Dimension;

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

/// Answers that have been given before.
pub(super) struct Table<Key, Answer>(RefCell<FxHashMap<Key, Answer>>);

impl<Key, Answer> Default for Table<Key, Answer> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<Key: Hash + Eq, Answer: Clone> Table<Key, Answer> {
    /// `work_out` may itself ask the table.
    pub fn get(&self, key: Key, work_out: impl FnOnce() -> Answer) -> Answer {
        if let Some(answer) = self.0.borrow().get(&key) {
            return answer.clone();
        }
        let (answer, mut known) = (work_out(), self.0.borrow_mut());
        // A handout of a large model asks about each of a million numbers once.
        if known.len() >= MOST_REMEMBERED {
            known.clear();
        }
        known.insert(key, answer.clone());
        answer
    }
}

const MOST_REMEMBERED: usize = 3000;

/// It holds for one analysis, in one language and one format of numbers.
#[derive(Default)]
pub(crate) struct Memo {
    pub(super) shown: Table<Quantity, f64>,
    pub(super) symbols: Table<Quantity, Math>,
    pub(super) units: Table<Dimension, String>,
    pub(super) links: Table<Quantity, Vec<Math>>,
    pub(super) outlines: Table<Quantity, Option<Rc<Outline>>>,
    /// The memo of the same model without the penalty method's error.
    pub(super) rigidly_held: OnceCell<Rc<Memo>>,
    arrays: Table<(usize, Array), Rc<Matrix>>,
    /// By element and bending plane.
    pub(super) diagrams: RefCell<FxHashMap<(usize, usize), Rc<Diagrams>>>,
    pub(super) elimination: OnceCell<Option<Elimination>>,
    pub(super) load_scale: OnceCell<f64>,
    /// What [`cancelling`](super::noise::cancelling) has found so far, and how deep it now is.
    pub(super) cancelling: RefCell<FxHashMap<Quantity, f64>>,
    pub(super) depth: Cell<usize>,
    /// Whether formulas are being written with their zero terms.
    pub(super) keeps_zeros: Cell<bool>,
}

impl Memo {
    pub(super) fn matrix(&self, e: usize, array: Array, work_out: impl FnOnce() -> DMatrix<f64>) -> Rc<Matrix> {
        let measured = |entries: DMatrix<f64>| Matrix { largest: entries.amax(), entries }.into();
        self.arrays.get((e, array), || measured(work_out()))
    }

    pub(super) fn vector(&self, e: usize, array: Array, work_out: impl FnOnce() -> DVector<f64>) -> Rc<Matrix> {
        self.matrix(e, array, || {
            let vector = work_out();
            DMatrix::from_column_slice(vector.len(), 1, vector.as_slice())
        })
    }
}
