//! The sparse Cholesky factorisation, by faer.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::cholesky::{LltRef, SymbolicCholesky, SymmetricOrdering, factorize_symbolic_cholesky};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par, Side};

use super::sparse::Symmetric;

pub(super) enum Breakdown {
    NotPositive,
    OutOfMemory,
}

pub(super) struct Cholesky {
    symbolic: SymbolicCholesky<u32>,
    values: Vec<f64>,
}

impl Cholesky {
    /// Success does not prove that the matrix is regular: rounding can leave a tiny positive pivot.
    pub fn new(matrix: &Symmetric) -> Result<Self, Breakdown> {
        let n = matrix.size();
        let pattern = SymbolicSparseColMatRef::new_checked(n, n, &matrix.starts, None, &matrix.rows);
        let symbolic = factorize_symbolic_cholesky(pattern, Side::Upper, SymmetricOrdering::Amd, Default::default())
            .map_err(|_| Breakdown::OutOfMemory)?;
        let mut values = Vec::new();
        values.try_reserve_exact(symbolic.len_val()).map_err(|_| Breakdown::OutOfMemory)?;
        values.resize(symbolic.len_val(), 0.0);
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

    /// Solves for one or more right-hand sides laid end to end.
    pub fn solve(&self, sides: &mut [f64]) {
        let n = self.symbolic.nrows();
        let count = sides.len() / n;
        let mut scratch = MemBuffer::new(self.symbolic.solve_in_place_scratch::<f64>(count, Par::Seq));
        let sides = MatMut::from_column_major_slice_mut(sides, n, count);
        let stack = MemStack::new(&mut scratch);
        LltRef::new(&self.symbolic, &self.values).solve_in_place_with_conj(Conj::No, sides, Par::Seq, stack);
    }
}
