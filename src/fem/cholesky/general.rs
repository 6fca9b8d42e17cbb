//! faer's sparse Cholesky factorisation, in the order of approximate minimum degree.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::cholesky::{LltRef, SymbolicCholesky, SymmetricOrdering, factorize_symbolic_cholesky};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par, Side};

use super::Breakdown;
use crate::fem::sparse::Symmetric;

pub(in crate::fem) struct General {
    symbolic: SymbolicCholesky<u32>,
    values: Vec<f64>,
}

impl General {
    pub(super) fn new(matrix: &Symmetric) -> Result<Self, Breakdown> {
        let n = matrix.size();
        let pattern = SymbolicSparseColMatRef::new_checked(n, n, &matrix.starts, None, &matrix.rows);
        let symbolic = factorize_symbolic_cholesky(pattern, Side::Upper, SymmetricOrdering::Amd, Default::default())
            .map_err(|_| Breakdown::OutOfMemory)?;
        super::find_room(symbolic.len_val())?;
        let mut values = vec![0.0; symbolic.len_val()];
        let scratch = symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default());
        let mut scratch = MemBuffer::try_new(scratch).map_err(|_| Breakdown::OutOfMemory)?;
        symbolic
            .factorize_numeric_llt(
                &mut values,
                SparseColMatRef::new(pattern, &matrix.values),
                Side::Upper,
                Default::default(),
                Par::Seq,
                MemStack::new(&mut scratch),
                Default::default(),
            )
            .map_err(|_| Breakdown::NotPositive)?;
        Ok(Self { symbolic, values })
    }

    pub(super) fn solve(&self, sides: MatMut<f64>) {
        let mut scratch = MemBuffer::new(self.symbolic.solve_in_place_scratch::<f64>(sides.ncols(), Par::Seq));
        let stack = MemStack::new(&mut scratch);
        LltRef::new(&self.symbolic, &self.values).solve_in_place_with_conj(Conj::No, sides, Par::Seq, stack);
    }
}
